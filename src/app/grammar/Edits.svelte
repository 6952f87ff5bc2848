<!-- @component Everything that differs from the built-in grammar, and the ways to carry it elsewhere. -->
<script lang="ts">
  import { diffLines } from 'diff';
  import { blocksOf, END } from '../../workbench/blocks.ts';
  import { type Change, textOf } from '../../workbench/edits.ts';
  import { bench } from './bench.svelte.ts';
  import { draft } from './draft.svelte.ts';
  import Folder from './Folder.svelte';
  import { t } from './messages.ts';
  import PlaceLink from './PlaceLink.svelte';

  const FIRST = 30;
  const LONGEST = 2000;
  const MOST_DIFFERENT_LINES = 200;

  let limit = $state(FIRST);

  function differingLines({ file, name, text = '' }: Change): { added: boolean; value: string }[] {
    const before = blocksOf(file, textOf(draft.original, file) ?? '').find((block) => block.name === name)?.text ?? '';
    const parts = diffLines(before, text, { maxEditLength: MOST_DIFFERENT_LINES }) ?? [];
    return parts.filter(({ added, removed, value }) => (added || removed) && value.trim() !== '');
  }

  function excerpt(lines: string): string {
    const text = lines.replace(/^\n+/, '').trimEnd();
    return text.length > LONGEST ? `${text.slice(0, LONGEST)} …` : text;
  }

  function kindOf({ file, name, text, after }: Change): keyof typeof t.changeKinds {
    if (text === undefined) return 'removed';
    return after !== undefined || (name === END && textOf(draft.original, file) === undefined) ? 'added' : 'changed';
  }
</script>

<Folder />
{#if !draft.edited}<p class="muted">{t.noEdits}</p>{/if}
<ul class="rows" aria-label={t.tabs.edits}>
  {#each draft.disabled.slice(0, limit) as rule (rule)}
    <li>
      <b class="verdict">{t.changeKinds.off}</b>
      <span class="cited">{rule}</span>
      <button class="outlined" aria-label="{t.switchOn}: {rule}" onclick={() => draft.switchRule(rule, true)}>
        {t.switchOn}
      </button>
    </li>
  {/each}
  {#each draft.changes.slice(0, limit) as change (`${change.file}\n${change.name}`)}
    {@const place = bench.placeOf(change.file, change.name)}
    {@const name = change.name || change.file}
    <li>
      <b class="verdict">{t.changeKinds[kindOf(change)]}</b>
      <span class="cited">{name}</span>
      {#if place && change.text !== undefined}<PlaceLink {place} />{/if}
      <button class="outlined" aria-label="{t.revert}: {name}" onclick={() => draft.revert(change)}>{t.revert}</button>
      {#each differingLines(change) as { added, value }, index (index)}
        <svelte:element this={added ? 'ins' : 'del'}>{excerpt(value)}</svelte:element>
      {/each}
    </li>
  {/each}
</ul>
{#if draft.changes.length > limit}
  <button class="outlined" onclick={() => (limit *= 4)}>{t.more(draft.changes.length - limit)}</button>
{/if}

<style>
  li::after {
    display: block;
    clear: both;
    content: '';
  }
  li > button {
    float: right;
    margin-bottom: 0.2rem;
  }
  .cited {
    margin-right: 0.4rem;
  }
  li :global(:is(ins, del)) {
    display: block;
    clear: both;
    padding: 0.1rem 0.4rem;
    background: var(--wash);
    font: 0.78rem/1.45 var(--mono);
    white-space: pre-wrap;
  }
  li :global(ins) {
    background: var(--accent-wash);
    text-decoration: none;
  }
</style>
