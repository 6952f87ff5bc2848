<!-- @component Where an answer is made by tapping: the sentence, and the names to give its words. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { COMMA, type Exercise, type Item, labelOf, MANNERS, type Mark } from '../../exercises/exercise.ts';
  import { isWord, ordered, quote, same, spanned, stretchesOf } from '../../exercises/words.ts';
  import { moveFocus } from './arrows.ts';
  import FieldTable from './FieldTable.svelte';
  import Line from './Line.svelte';
  import { t } from './messages.ts';
  import { titleOf } from './notes.ts';
  import { said } from './speech.ts';

  interface Props {
    exercise: Exercise;
    item: Item;
    marks: readonly Mark[];
    wrong?: readonly Mark[];
    /** A teacher may take a name away from given words, and give any facet. */
    editing?: boolean;
    onchange: (marks: readonly Mark[]) => void;
  }

  const { exercise, item, marks, wrong, editing, onchange }: Props = $props();
  const manner = $derived(MANNERS[exercise.task]);
  const facetOf = (name: string): string | undefined => labelOf(exercise, name)?.facet;
  const asked = $derived(item.keys.flat());
  const targets = $derived(
    manner === 'name' ? [...new Map(asked.map(({ tokens }) => [tokens.join(), tokens])).values()] : undefined,
  );
  const allFacets = $derived([...new Set(exercise.labels.map(({ facet }) => facet))]);

  const facetsAt = (tokens: readonly number[]): (string | undefined)[] =>
    allFacets.filter((facet) => asked.some((one) => same(one.tokens, tokens) && facetOf(one.labels[0]) === facet));
  const lacksName = (tokens: readonly number[], all: readonly Mark[]): boolean =>
    facetsAt(tokens).some((facet) => !all.some((mark) => same(mark.tokens, tokens) && facetOf(mark.label) === facet));

  let chosen = $state.raw<readonly number[]>();
  /** The mark whose words were picked to be changed. */
  let opened: Mark | undefined;
  let status = $state('');
  let urging = $state(false);
  let line: Line;

  const picked = $derived(chosen ?? targets?.find((tokens) => lacksName(tokens, marks)) ?? targets?.[0] ?? []);
  const facets = $derived(targets && !editing ? facetsAt(picked) : allFacets);
  const between = $derived(
    spanned(item.words, picked).filter((token) => manner === 'mark' || !item.free.includes(token)),
  );
  const removable = $derived(
    (!targets || editing) && marks.some(({ tokens }) => tokens.some((token) => picked.includes(token))),
  );

  // After a check, the first wrong name is the one to change.
  $effect.pre(() => {
    if (wrong?.length) chosen = manner === 'name' ? wrong[0].tokens : undefined;
  });

  function ontap(token: number): void {
    const own = marks.find(({ tokens }) => tokens.includes(token));
    urging = false;
    if (manner === 'punctuate') {
      onchange(own ? marks.filter((mark) => mark !== own) : [...marks, { tokens: [token], label: COMMA }]);
    } else if (targets) chosen = targets.find((tokens) => tokens.includes(token));
    else if (picked.length === 0) {
      opened = manner === 'mark' ? own : undefined;
      chosen = opened?.tokens ?? [token];
    } else chosen = picked.includes(token) ? picked.filter((other) => other !== token) : ordered([...picked, token]);
  }

  /** In the field table, neighbours in one field are one mark. */
  function merged(all: readonly Mark[]): Mark[] {
    return exercise.labels.flatMap(({ name: label }) => {
      const own = ordered(all.flatMap((mark) => (mark.label === label ? mark.tokens : [])));
      return stretchesOf(item.words, own).map((tokens) => ({ tokens, label }));
    });
  }

  function nameTarget(label: string | undefined): void {
    const tokens = picked;
    const stays = (mark: Mark): boolean =>
      !same(mark.tokens, tokens) || (label !== undefined && facetOf(mark.label) !== facetOf(label));
    const rank = (mark: Mark): number => allFacets.indexOf(facetOf(mark.label));
    const all = [...marks.filter(stays), ...(label ? [{ tokens, label }] : [])].sort((a, b) => rank(a) - rank(b));
    const isWrong = (own: readonly number[]): boolean =>
      all.some(
        (mark) => same(mark.tokens, own) && wrong?.some((old) => same(old.tokens, own) && old.label === mark.label),
      );
    const at = targets!.findIndex((own) => same(own, tokens));
    const ahead = editing ? [] : [...targets!.slice(at), ...targets!.slice(0, at)];
    chosen = ahead.find((own) => lacksName(own, all) || isWrong(own)) ?? tokens;
    if (!same(chosen, tokens)) status += ` ${t.next}: ${quote(item.words, chosen)}`;
    onchange(all);
  }

  async function name(label: string | undefined): Promise<void> {
    const tokens = picked;
    urging = tokens.length === 0;
    status = urging ? t.pickFirst : label ? `${quote(item.words, tokens)}: ${titleOf(exercise, label)}.` : t.removed;
    if (urging) return;
    if (targets) return nameTarget(label);
    const others = marks
      .filter((mark) => !opened || !same(mark.tokens, opened.tokens))
      .map((mark) => ({ ...mark, tokens: mark.tokens.filter((token) => !tokens.includes(token)) }))
      .filter((mark) => mark.tokens.length > 0);
    const all = label ? [...others, { tokens, label }] : others;
    [chosen, opened] = [undefined, undefined];
    onchange(manner === 'sort' ? merged(all) : all);
    await tick();
    const open = [...item.words.keys()].filter(
      (token) =>
        isWord(item.words[token]) && !item.free.includes(token) && !all.some((mark) => mark.tokens.includes(token)),
    );
    if (open.length > 0 || !label) line.focus(label ? open[0] : tokens[0]);
  }
</script>

<Line {exercise} {item} {marks} {targets} {picked} {wrong} {ontap} bind:this={line} />
{#if manner !== 'punctuate'}
  {#if !targets || editing}
    <p class="tools">
      {#if !targets && between.length > picked.length}
        <button
          onclick={() => {
            chosen = between;
            line.focus(between[between.length - 1]);
          }}
        >
          {t.between}
        </button>
      {/if}
      {#if removable}<button onclick={() => name(undefined)}>{t.remove}</button>{/if}
      {#if urging}<span aria-hidden="true">{t.pickFirst}</span>{/if}
    </p>
  {/if}
  {#each facets as facet (facet)}
    {@const heading = t.facets[facet ?? '']}
    {#if heading}<p class="caption" aria-hidden="true">{heading}</p>{/if}
    <div role="toolbar" tabindex="-1" aria-label={heading ?? t.names} onkeydown={moveFocus}>
      {#each exercise.labels.filter((label) => label.facet === facet) as label, at (label.name)}
        <button
          class="outlined"
          tabindex={at === 0 ? 0 : -1}
          aria-current={marks.some((mark) => mark.label === label.name && same(mark.tokens, picked))}
          onclick={() => name(label.name)}
        >
          {said(label.title)}
        </button>
      {/each}
    </div>
  {/each}
  <p class="unseen" role="status">{status}</p>
{/if}
{#if manner === 'sort'}<FieldTable {exercise} {item} {marks} />{/if}

<style>
  .tools {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.8rem;
    min-height: 2.25rem;
    margin: 0 0 0.2rem;
  }
  .tools button {
    min-height: 2.25rem;
    padding-inline: 0.1rem;
    color: var(--accent);
    font-size: 0.95rem;
  }
  [role='toolbar'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4rem;
    margin: 0.2rem 0 0.4rem;
    outline: none;
  }
  [role='toolbar'] button {
    min-height: 2.5em;
    padding-inline: 0.7em;
  }
  [role='toolbar'] [aria-current='true'] {
    border-color: var(--accent);
    background: var(--accent-wash);
  }
</style>
