<!-- @component The strings of words that the clitic and periphrastic rules make of a sentence. -->
<script lang="ts">
  import { hasAlphanumeric } from '../../strings/letters.ts';
  import { engine } from '../engine/engine.svelte.ts';
  import { Query } from '../engine/query.svelte.ts';
  import Cause from '../frame/Cause.svelte';
  import { workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';

  const service = engine.service<typeof import('./service.ts')>('words');
  const sentence = $derived(workspace.link.get('w.s') ?? workspace.first.parse?.text ?? '');
  const query = new Query(() => (sentence.trim() ? [sentence] : undefined), service.alternatives);
  const lang = $derived(workspace.grammarName);
</script>

<section aria-busy={query.pending} aria-label={t.alternatives}>
  <h3>{t.alternatives}</h3>
  <p class="muted hint">{t.alternativesHint}</p>
  <input
    aria-label={t.sentence}
    placeholder={t.sentence}
    {lang}
    spellcheck="false"
    value={sentence}
    oninput={({ currentTarget }) => workspace.link.set({ 'w.s': currentTarget.value })}
  />
  {#if query.error}<p class="notice error" role="alert"><Cause message={query.error.message} /></p>{/if}
  {#if query.value}
    <ol type="a">
      {#each query.value.alternatives as { words, chosen }, index (index)}
        <li class:chosen>
          <div class="words" {lang}>
            {#each words.filter(({ form }) => hasAlphanumeric(form)) as { form, lemma, category, from }, index (index)}
              <span class="word">
                <span class="form" class:made={from} title={from}>{form}</span>
                <small>{lemma}</small><small class="muted">{category}</small>
              </span>
            {/each}
          </div>
          {#if chosen}<strong>✓ {t.chosen}</strong>{/if}
        </li>
      {/each}
    </ol>
    {#if query.value.status === 'fitted'}<p class="notice">{t.noChoice}</p>{/if}
    <button class="outlined" onclick={() => workspace.openSentences({ s: sentence, 'w.s': undefined })}>
      {t.showTrees}
    </button>
  {/if}
</section>

<style>
  input {
    width: 100%;
    font: 1.1rem var(--serif);
  }
  ol {
    margin: 0.5rem 0;
    padding-left: 1.5rem;
  }
  li {
    padding: 0.4rem 0;
  }
  li + li {
    border-top: 1px solid var(--hairline);
  }
  .words {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4rem 0.7rem;
  }
  .word {
    display: grid;
    align-content: start;
    line-height: 1.25;
    overflow-wrap: anywhere;
  }
  .form {
    font: 1.1rem/1.3 var(--serif);
  }
  .made,
  strong {
    color: var(--accent);
  }
  strong {
    font-size: 0.9rem;
    font-weight: 600;
  }
</style>
