<!-- @component Says on every view that the grammar is edited, and offers the way back. It needs no worker. -->
<script lang="ts">
  import ViewLink from '../link/ViewLink.svelte';
  import { workspace } from '../workspace.svelte.ts';
  import { draft } from './draft.svelte.ts';
  import { t } from './notices.ts';

  const { linkTrouble, storageTrouble, visiting, edited } = $derived(draft);
  // The Grammar view speaks of the user's own edits itself, where a line that comes and goes would move the editor.
  const elsewhere = $derived(workspace.view !== 'grammar');
</script>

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
        <button class="outlined" onclick={() => draft.replace(draft.original)}>{t.reset}</button>
      {:else if storageTrouble === 'clash'}
        <button class="outlined" onclick={() => (draft.storageTrouble = undefined)}>{t.dismiss}</button>
      {/if}
    </p>
  {/if}
  {#if edited && (visiting || elsewhere)}
    <p class="notice" class:error={elsewhere && draft.compiler.failing}>
      {visiting ? t.visiting : t.own}
      {#if elsewhere}
        {#if draft.compiler.failing}{t.failing}{/if}
        <ViewLink view="grammar" parameters={{ tab: 'edits' }}>{t.show}</ViewLink>
      {/if}
      {#if visiting && !workspace.embedded}
        <button class="outlined" onclick={() => draft.replace(draft.files, draft.disabled)}>{t.keep}</button>
        <button class="outlined" onclick={() => draft.leave()}>{t.leave}</button>
      {:else if !visiting}
        <button class="outlined" onclick={() => draft.replace(draft.original)}>{t.reset}</button>
      {/if}
    </p>
  {/if}
</div>

<style>
  p {
    font-size: 0.92rem;
  }
  button {
    margin-left: 0.3rem;
  }
</style>
