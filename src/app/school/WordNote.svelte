<!-- @component The class and the form of a token's words, with the way to their records. -->
<script lang="ts">
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import { translate } from '../translate.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { Described } from './described.svelte.ts';
  import { school } from './school.svelte.ts';

  const t = translate({
    en: { lemma: 'from', record: 'Record', recordOf: (word: string) => `Record of “${word}”` },
    de: { lemma: 'von', record: 'Merkmale', recordOf: (word) => `Merkmale von „${word}“` },
  });

  const { sentence, token }: { sentence: Sentence; token: number } = $props();
  const described = new Described(() => sentence);
  const leaves = $derived(
    [...sentence.nodes.values()].filter(
      ({ children, head }) => children.length === 0 && sentence.analysis?.words[head].token === token,
    ),
  );
  const lang = $derived(workspace.grammarName);
</script>

{#each leaves as { id, head } (id)}
  {@const word = described.words[head]}
  {@const form = leaves.length > 1 ? sentence.analysis!.words[head].form : sentence.parse!.tokens[token].text}
  <p aria-busy={described.pending}>
    {#if word}<strong>{school.name('word classes', word.class)}</strong>{/if}
    <span class="cited" {lang}>{form}</span>
    {#if word}
      {#if word.lemma.toLowerCase() !== form.toLowerCase()}
        <span class="muted">{t.lemma}</span> <span class="cited" {lang}>{word.lemma}</span>
      {/if}
      <br />{school.wordForm(word)}
    {/if}
    {#if workspace.slot('selection').length > 0}
      <button class="screen-only" aria-label={t.recordOf(form)} onclick={() => sentence.select(id)}>{t.record}</button>
    {/if}
  </p>
{/each}

<style>
  p {
    margin: 0 0 0.3rem;
  }
  strong {
    margin-right: 0.4rem;
  }
  .cited {
    font-size: 1.15rem;
  }
  button {
    padding: 0 0.2rem;
    color: var(--accent);
    font-size: 0.9rem;
    text-decoration: underline;
  }
</style>
