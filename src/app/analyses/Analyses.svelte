<!-- @component The analyses of a sentence to choose from, each with what sets it apart. -->
<script lang="ts">
  import type { Analysis } from '../../trees/analysis.ts';
  import Failure from '../frame/Failure.svelte';
  import { titleOf } from '../glossary/terms.ts';
  import { quote, quoteSome } from '../parsing/nodes.ts';
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { type Claim, differences } from './differences.ts';
  import { t } from './messages.ts';

  const { sentence }: { sentence: Sentence } = $props();
  const { parse } = $derived(sentence);

  const MOST_CLAIMS = 4;
  const MOST_WORDS = 6;
  /** More would push the trees out of the window. */
  const FIRST_ROWS = 4;

  const lang = $derived(workspace.grammarName);
  const rows = $derived(differences(parse?.analyses ?? [], sentence.analysisIndex || 1));
  let all = $state(false);
  // The row after the chosen one is always there, for the arrow keys.
  const listed = $derived(all ? rows.length : Math.max(FIRST_ROWS, sentence.analysisIndex + 2));

  function excerpt(analysis: Analysis, words: readonly number[]): string {
    return quoteSome(parse!, analysis, words.length > MOST_WORDS ? [...words.slice(0, 3), ...words.slice(-2)] : words);
  }

  /** What is said of the words, and the word that it ends with. */
  function wording(analysis: Analysis, claim: Claim): [string, string?] {
    if (claim.kind === 'error') return [t.error];
    if (claim.kind === 'reading') return [titleOf(claim.category), claim.lemma];
    if (claim.host === undefined) return [t.root];
    const host = quote(parse!, analysis, claim.host, claim.host + 1);
    return [claim.role ? `${titleOf(claim.role)} ${t.of}` : t.loose, host];
  }

  /** Only the words of the analysis that is drawn can be marked. */
  function point(index: number, { words }: Claim): void {
    if (index === sentence.analysisIndex) sentence.pointed = { from: words[0], to: words[words.length - 1] + 1 };
  }
</script>

{#if parse && sentence.showsDifferences}<div class="analyses screen-only">
    <div class="choices">
      {#await import('../pins/Questions.svelte') then { default: Questions }}
        <Questions
          {parse}
          shown={sentence.analysisIndex}
          onpin={(pin) => sentence.pin(pin)}
          onother={(tokens) => sentence.correct(tokens)}
        />
      {:catch error}
        <Failure cause={error} />
      {/await}
      <div role="radiogroup" aria-label={t.title}>
        {#each rows.slice(0, listed) as claims, index (index)}
          {@const analysis = parse.analyses[index]}
          <label>
            <input
              type="radio"
              name="analysis-{sentence.key}"
              checked={index === sentence.analysisIndex}
              onchange={() => sentence.pickAnalysis(index)}
            />
            <span class="muted">{index + 1}</span>
            <span class="claims">
              {#each claims.slice(0, MOST_CLAIMS) as claim, at (at)}
                {@const [text, word] = wording(analysis, claim)}
                <span
                  role="presentation"
                  class={claim.kind}
                  onpointerenter={() => point(index, claim)}
                  onpointerleave={() => (sentence.pointed = undefined)}
                >
                  <span class="cited" {lang}>{excerpt(analysis, claim.words)}</span>: {text}
                  {#if word}<span class="cited" {lang}>{word}</span>{/if}
                </span>
              {:else}
                <span class="muted">{t.punctuation}</span>
              {/each}
              {#if claims.length > MOST_CLAIMS}<span class="muted">{t.more(claims.length - MOST_CLAIMS)}</span>{/if}
            </span>
          </label>
        {/each}
      </div>
      {#if listed < rows.length}<button class="muted" onclick={() => (all = true)}>{t.all(rows.length)}</button>{/if}
    </div>
    <button aria-label={t.close} onclick={() => sentence.showDifferences(false)}>×</button>
  </div>{/if}

<style>
  .analyses {
    display: flex;
    align-items: start;
    margin-top: 0.4rem;
    font-size: 0.95rem;
  }
  .choices {
    flex: 1;
    min-width: 0;
  }
  label {
    display: flex;
    align-items: baseline;
    gap: 0.6rem;
    padding: 0.2rem 0.5rem;
    border-radius: 4px;
    cursor: pointer;
  }
  label:hover {
    background: var(--wash);
  }
  label:has(:checked) {
    background: var(--accent-wash);
  }
  input {
    flex: none;
    margin: 0;
    translate: 0 0.12em;
    accent-color: var(--accent);
  }
  .claims {
    display: flex;
    flex-wrap: wrap;
    column-gap: 1.6rem;
    overflow-wrap: anywhere;
  }
  .error {
    color: var(--error);
  }
</style>
