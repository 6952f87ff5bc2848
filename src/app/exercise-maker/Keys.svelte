<!-- @component The keys of all sentences, the unsure ones first. -->
<script lang="ts">
  import { CONCERNS, type Concern } from '../../exercises/draft.ts';
  import { t as shared } from '../exercises/messages.ts';
  import type { Entry, Plan } from '../exercises/plan.svelte.ts';
  import KeyRow from './KeyRow.svelte';
  import { t } from './messages.ts';

  const { plan }: { plan: Plan } = $props();
  let asking = $state(false);
  const finer = $derived(
    plan.offers.some(({ name, usual }) => !usual && plan.labels.some((label) => label.name === name)),
  );

  /** What the teacher has corrected or dropped needs no second look. */
  function concernOf({ drafted, item, said, revision }: Entry): Concern | undefined {
    if (!item || said.pins.length > 0 || revision.key || revision.also?.length || revision.dropped) return undefined;
    return (
      drafted?.draft?.concern ?? (finer && drafted?.draft?.candidates.some(({ vague }) => vague) ? 'vague' : undefined)
    );
  }

  // A sentence keeps its place when it is corrected.
  const ranks: Record<string, number> = {};
  function rankOf(entry: Entry): number {
    const concern = concernOf(entry);
    const own = concern ? CONCERNS.indexOf(concern) - entry.drafted!.draft!.doubt / 2 : CONCERNS.length;
    return (ranks[entry.id] = Math.min(own, ranks[entry.id] ?? own));
  }

  const entries = $derived([...plan.entries].sort((a, b) => rankOf(a) - rankOf(b)));
  const unsure = $derived(plan.entries.filter(concernOf).length);
  const touched = $derived(entries.some((entry) => rankOf(entry) < CONCERNS.length));
</script>

<section aria-label={t.key}>
  <div class="head">
    <h3>{t.key}</h3>
    <p class="muted" role="status">
      {plan.pending ? `${shared.working} …` : unsure > 0 ? t.unsure(unsure) : touched ? '' : t.sure}
    </p>
    {#if plan.exercise.items.some(({ keys }) => keys[0].some(({ ask }) => ask))}
      <button aria-pressed={asking} onclick={() => (asking = !asking)}>{t.questions}</button>{/if}
  </div>
  <ul>
    {#each entries as entry (entry.id)}<KeyRow {plan} {entry} {asking} concern={concernOf(entry)} />{/each}
  </ul>
</section>

<style>
  .head {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 1rem;
    margin-top: 1.2rem;
    padding-bottom: 0.2rem;
    border-bottom: 1px solid var(--line);
  }
  h3,
  p,
  ul {
    margin: 0;
    padding: 0;
  }
  h3 {
    font-size: 1.25rem;
  }
  button {
    margin: 0 -0.55rem 0 auto;
    color: var(--accent);
    font-size: 0.9rem;
  }
</style>
