<!-- @component All right answers of a sentence. -->
<script lang="ts">
  import { type Exercise, type Item, marksOf } from '../../exercises/exercise.ts';
  import { punctuated, quote } from '../../exercises/words.ts';
  import Line from './Line.svelte';
  import { t } from './messages.ts';
  import { titleOf } from './notes.ts';

  const { exercise, item }: { exercise: Exercise; item: Item } = $props();
  const { task, lang } = $derived(exercise);
  const sentences = $derived(task === 'commas' ? [punctuated(item.words, item.keys[0])] : item.texts);
  const seconds = $derived(item.keys[0].filter(({ labels }) => labels.length > 1));
</script>

{#each sentences as sentence, at (at)}
  {#if at > 0}<p class="caption">{t.alsoRight}</p>{/if}
  <p class="sentence" {lang}>{sentence}</p>
{:else}
  {#each item.keys as key, at (at)}
    {@const targets = task === 'tenses' ? key.map(({ tokens }) => tokens) : undefined}
    {#if at > 0}<p class="caption">{t.alsoRight}</p>{/if}
    <Line {exercise} {item} marks={marksOf(key)} {targets} />
  {/each}
{/each}
{#each seconds as { tokens, labels }, at (at)}
  <p class="muted">
    {t.alsoRight}: <span class="cited" {lang}>{quote(item.words, tokens)}</span> –
    {labels
      .slice(1)
      .map((name) => titleOf(exercise, name))
      .join(', ')}
  </p>
{/each}

<style>
  p {
    margin: 0;
    overflow-wrap: anywhere;
  }
  .sentence {
    margin: 0.1rem 0 0.3rem;
    font: var(--type, 1.25rem) / 1.35 var(--serif);
  }
</style>
