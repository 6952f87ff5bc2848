<!-- @component Says on every view that the grammar is edited, and offers the way back. It needs no worker. -->
<script lang="ts">
  import { describeProblem } from '../../errors/errors.ts';
  import ViewLink from '../frame/ViewLink.svelte';
  import { workspace } from '../workspace.svelte.ts';
  import { draft } from './draft.svelte.ts';
  import { t } from './notices.ts';

  const { linkTrouble, storageTrouble, visiting, edited, dated, waiting, unfetched, movedFrom } = $derived(draft);
  // The Grammar view speaks of the user's own edits itself, where a line that comes and goes would move the editor.
  const elsewhere = $derived(workspace.view !== 'grammar');
  const failing = $derived(draft.compiler.failing && (elsewhere || movedFrom !== undefined));
  const cause = $derived(draft.compiler.problems.map(describeProblem).at(0) ?? draft.compiler.fault?.message);
  const standing = $derived(movedFrom ? t.edition.moved : (dated ? t.edition : t)[visiting ? 'visiting' : 'own']);
</script>

{#snippet wayOut()}
  {#if !visiting}
    <button class="outlined" onclick={() => draft.reset()}>{t.reset}</button>
  {:else if movedFrom}
    <button class="outlined" onclick={() => draft.moveBack()}>{t.edition.back}</button>
  {:else if !workspace.embedded}
    <button class="outlined" onclick={() => draft.leave()}>{t.leave}</button>
  {/if}
{/snippet}

<div aria-busy={draft.busy}>
  {#if linkTrouble}
    <p class="notice error">
      {t.link[linkTrouble]}
      <button class="outlined" onclick={() => (draft.linkTrouble = undefined)}>{t.dismiss}</button>
    </p>
  {/if}
  {#if storageTrouble && !visiting}
    <p class="notice error">
      {t.storage[storageTrouble]}
      {#if storageTrouble === 'unreadable'}
        <button class="outlined" onclick={() => draft.reset()}>{t.reset}</button>
      {:else if storageTrouble === 'clash'}
        <button class="outlined" onclick={() => (draft.storageTrouble = undefined)}>{t.dismiss}</button>
      {/if}
    </p>
  {/if}
  {#if waiting}
    <p class="notice" class:error={unfetched !== undefined}>
      {#if unfetched === undefined}
        {t.edition.loading}
      {:else}
        {t.edition.unfetched}
        <span lang="en">({unfetched})</span>
        <button class="outlined" onclick={() => draft.fetchEdition()}>{t.edition.retry}</button>
      {/if}
      {@render wayOut()}
    </p>
  {:else if movedFrom || dated || (edited && (visiting || elsewhere))}
    <p class="notice" class:error={failing}>
      {standing}
      {#if failing}
        {movedFrom ? t.edition.misfit : t.failing}
        {#if movedFrom && cause}<span lang="en">{cause}</span>{/if}
      {/if}
      {#if elsewhere}<ViewLink view="grammar" parameters={{ tab: 'edits' }}>{t.show}</ViewLink>{/if}
      {#if !workspace.embedded}
        {#if dated}<button class="offer" onclick={() => draft.move()}>{t.edition.move}</button>{/if}
        {#if visiting}<button class="outlined" onclick={() => draft.keep()}>{t.keep}</button>{/if}
      {/if}
      {#if visiting || elsewhere}{@render wayOut()}{/if}
    </p>
  {/if}
</div>

<style>
  p {
    font-size: 0.92rem;
  }
  button {
    margin: 0.1rem 0 0.1rem 0.3rem;
  }
  /* It belongs to the sentence, like the link before it: the edits work as they are. */
  .offer {
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    font-size: inherit;
    text-decoration: underline;
  }
</style>
