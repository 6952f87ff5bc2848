<!-- @component A text of several sentences with its findings in place, under their count by kind. -->
<script lang="ts">
  import type { Finding } from '../../correction/finding.ts';
  import { saidOf } from '../parsing/marks.ts';
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import type { Passage } from '../parsing/service.ts';
  import { localised } from '../translate.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { type Editing, isHidden } from './editing.svelte.ts';
  import { Marking } from './marking.svelte.ts';
  import { t } from './messages.ts';

  const { sentence, passage, editing }: { sentence: Sentence; passage: Passage; editing: Editing } = $props();

  const texts = $derived(passage.sentences.map(({ start, end }) => passage.text.slice(start, end)));
  const marking = new Marking(() => texts.map((text, at) => [text, saidOf(sentence.choices, passage.sentences[at])]));
  const parts = $derived(
    texts.map((text, index) => ({
      gap: passage.text.slice(passage.sentences[index - 1]?.end ?? 0, passage.sentences[index].start),
      ...(marking.marked[index] ?? { runs: [{ text }], findings: [] }),
    })),
  );
  const complete = $derived(marking.marked.every(Boolean));
  const findings = $derived(parts.flatMap((part) => part.findings));
  const unrepaired = $derived(marking.marked.reduce((sum, marked) => sum + (marked?.unrepaired ?? 0), 0));
  const errors = $derived(findings.filter(({ level }) => level === 'error').length);
  const kinds = $derived(
    findings
      .filter(({ kind }, index) => findings.findIndex((other) => other.kind === kind) === index)
      .map(({ kind, label, level }) => ({
        kind,
        label,
        level,
        count: findings.filter((other) => other.kind === kind).length,
      }))
      .sort((a, b) => a.level.localeCompare(b.level) || b.count - a.count),
  );
  const open = $derived(workspace.link.get('essay') === '1');

  const about = (found: readonly Finding[] = []): string =>
    found.map(({ label, reason }) => localised(isHidden() ? label : reason)).join('\n');

  function applyAll(): void {
    const repaired = parts.map(({ gap, runs }) => gap + runs.map((run) => run.repaired ?? run.text).join(''));
    editing.apply(repaired.join('') + passage.text.slice(passage.sentences.at(-1)?.end));
  }
</script>

{#if findings.length + unrepaired > 0}
  <details {open} ontoggle={({ currentTarget }) => workspace.link.set({ essay: currentTarget.open ? 1 : undefined })}>
    <summary>{t.essay(errors + unrepaired, findings.length - errors)}{complete ? '' : ` ${t.soFar}`}</summary>
    {#if open}
      <p class="text" lang={workspace.grammarName}>
        {#each parts as { gap, runs }, index (index)}{gap}<span class={{ current: index === passage.index }}>
            {#each runs as run, at (at)}{#if run.repaired === undefined}{run.text}{:else}<button
                  class={{ error: run.findings?.some(({ level }) => level === 'error') }}
                  title={about(run.findings)}
                  onclick={() => sentence.pickSentence(index)}
                >
                  {#if isHidden()}<u>{run.text.trim() ? run.text : `${run.text}‸`}</u>{:else}{#if run.text}<del>
                        {run.text}
                      </del>{/if}{#if run.repaired}<ins>{run.repaired}</ins>{/if}{/if}
                </button>{/if}{/each}
          </span>{/each}
      </p>
      <ul>
        {#each kinds as { kind, label, level, count } (kind)}<li class={level}>{localised(label)}: {count}</li>{/each}
        {#if unrepaired > 0}<li class="error">{t.unrepaired}: {unrepaired}</li>{/if}
      </ul>
      <p class="muted">
        {t.caveat}
        {#if complete && findings.length > 0 && !isHidden() && passage.text === sentence.text}
          <button class="all screen-only" onclick={applyAll}>{t.applyAll}</button>
        {/if}
      </p>
    {/if}
  </details>
{/if}

<style>
  details {
    margin: 0.3rem 0;
    font-size: 0.92rem;
  }
  summary {
    color: var(--accent);
    line-height: 1.75rem;
  }
  p {
    margin: 0.3rem 0;
  }
  .text {
    max-width: 46rem;
    font: 1.15rem/1.7 var(--serif);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .current {
    background: var(--wash);
  }
  .text button {
    min-width: 0;
    min-height: 0;
    padding: 0;
    border: 0;
    border-radius: 2px;
    text-align: left;
    white-space: pre-wrap;
    --mark: var(--accent);
  }
  .text .error {
    --mark: var(--error);
  }
  del {
    color: var(--muted);
    text-decoration-color: var(--mark);
  }
  del + ins {
    margin-left: 0.2em;
  }
  ins {
    border-bottom: 2px solid;
    color: var(--mark);
    text-decoration: none;
  }
  u {
    text-decoration: underline wavy var(--mark);
    text-underline-offset: 0.2em;
  }
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1.2rem;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li.error {
    color: var(--error);
  }
  .all {
    color: var(--accent);
  }
</style>
