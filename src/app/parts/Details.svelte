<!-- @component The part that is open with the school's tests on it, and the word that was clicked. -->
<script lang="ts">
  import type { Probed } from '../../rephrase/probes.ts';
  import type { Branch } from '../../school/line.ts';
  import { PREDICATE } from '../../school/naming.ts';
  import { textOf } from '../../school/text.ts';
  import type { Analysis, Parse } from '../../trees/analysis.ts';
  import { Query } from '../engine/query.svelte.ts';
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import { inkOf } from '../school/ink.ts';
  import { school } from '../school/school.svelte.ts';
  import WordNote from '../school/WordNote.svelte';
  import { localised } from '../translate.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';
  import { prober, showBeside, targetOf } from './probing.ts';
  import Segments from './Segments.svelte';
  import { select } from './selection.ts';
  import type { Request } from './service.ts';

  interface Props {
    sentence: Sentence;
    parse: Parse;
    analysis: Analysis;
    branch: Branch | undefined;
    token: number | undefined;
  }

  const { sentence, parse, analysis, branch, token }: Props = $props();
  const tokens = $derived(branch?.part.tokens ?? [token!]);
  const isPredicate = $derived(branch?.part.function === PREDICATE);

  async function test(
    of: Analysis,
    own: Branch | undefined,
    word: number | undefined,
  ): Promise<(Probed & { name: string })[]> {
    const attribute = own && !own.whole && !own.clause.others.includes(own.part);
    const kinds = (['question', 'front', 'replace', 'omit'] as const).filter(
      (kind) =>
        kind === 'front' || (own?.whole && (kind === 'question' || !isPredicate)) || (attribute && kind !== 'replace'),
    );
    const requests: Request[] = own ? kinds.map((kind) => [kind, targetOf(of, own)]) : [];
    const names: string[] = requests.map(([kind]) => kind);
    // A word that is only a piece of its part shows by its refusal what a Satzglied is.
    if (word !== undefined && own?.part.tokens.length !== 1) requests.push(['front', { tokens: [word] }]);
    const results = await prober.probes(parse, of, requests);
    return results.map((result, at) => ({ ...result, name: names[at] ?? 'alone' }));
  }

  const tests = new Query((): Parameters<typeof test> => [analysis, branch, token], test);
  const nameOf = (name: string): string => (name === 'alone' ? t.alone : t.probes[name as keyof typeof t.probes]);
  const rows = (alone: boolean): (Probed & { name: string })[] =>
    tests.value?.filter(({ name }) => (name === 'alone') === alone) ?? [];
</script>

{#snippet results(alone: boolean)}
  {#each rows(alone) as result (result.name)}
    <dt>{nameOf(result.name)}</dt>
    <dd>
      {#if result.text === undefined}
        <span class="muted">{localised(result.reason)}</span>
      {:else}
        {#if result.complete === false}<span class="cited" aria-hidden="true">
            *
          </span>{/if}{#if result.name === 'question' || result.complete === false || workspace.embedded}<Segments
            segments={result.segments}
          />{:else}<button class="result" title={t.beside} onclick={() => showBeside(sentence, result.text)}>
            <Segments segments={result.segments} /> <span class="screen-only" aria-hidden="true">↓</span>
          </button>{/if}
        <span class="muted">
          {#if result.remark}{localised(result.remark)}{/if}
        </span>
      {/if}
    </dd>
  {/each}
{/snippet}

<div
  class="details inked"
  style={inkOf(branch?.part)}
  role="group"
  aria-label={t.about(textOf(parse, tokens))}
  aria-live="polite"
  aria-busy={tests.pending}
>
  <button class="close screen-only" aria-label={t.close} onclick={() => select(sentence)}>×</button>
  {#if branch}
    {@const { title, text } = school.meaning(branch.part)}
    <div>
      <p>
        <strong>{title}</strong>
        <span class="cited" lang={workspace.grammarName}>{textOf(parse, tokens)}</span>
      </p>
      <p class="muted">{text}</p>
      {#if isPredicate}<p>
          {[...school.clauseNames(branch.clause), school.verbForm(branch.clause)].filter(Boolean).join(' · ')}
        </p>{/if}
      <dl>{@render results(false)}</dl>
      {#if !workspace.embedded}
        <button class="correct screen-only" onclick={() => sentence.correct(tokens)}>{t.correct}</button>
      {/if}
      {#if tests.error}<p class="notice error">{tests.error.message}</p>{/if}
    </div>
  {/if}
  {#if token !== undefined}
    <div>
      <WordNote {sentence} {token} />
      <dl>{@render results(true)}</dl>
    </div>
  {/if}
</div>

<style>
  .details {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    gap: 0.6rem 2.5rem;
    margin-top: 0.7rem;
    padding: 0.6rem 2rem 0.3rem 1rem;
    border-left: 2px solid var(--mark, var(--line));
  }
  .details > div {
    flex: 1 1 13rem;
    min-width: 0;
  }
  .details > div:first-of-type {
    flex: 4 1 26rem;
  }
  .close {
    position: absolute;
    top: 0.3rem;
    right: 0;
  }
  p {
    margin: 0 0 0.15rem;
  }
  strong {
    margin-right: 0.4rem;
    color: var(--mark);
  }
  p .cited,
  dd :global(.cited) {
    font-size: 1.15rem;
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 0.3rem 1.25rem;
    margin: 0.5rem 0 0;
  }
  dt {
    padding-top: 0.2rem;
    color: var(--muted);
  }
  dd {
    min-width: 0;
    margin: 0;
  }
  .correct {
    margin: 0.3rem 0 0 -0.55rem;
    color: var(--accent);
    font-size: 0.9rem;
    text-decoration: underline;
  }
  .result {
    margin: 0 -0.3rem;
    padding: 0 0.3rem;
    text-align: left;
  }
  .result > span:last-child {
    color: var(--accent);
  }
  @media (max-width: 40rem) {
    .details {
      padding: 0.4rem 0 0 0.7rem;
    }
    p:first-child {
      margin-right: 2rem;
    }
    dl {
      grid-template-columns: 1fr;
      gap: 0;
    }
    dd {
      margin-bottom: 0.4rem;
    }
  }
</style>
