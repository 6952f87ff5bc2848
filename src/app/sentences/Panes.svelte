<!-- @component The choice of what to show of the sentences. -->
<script lang="ts">
  import { PANES, workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';
</script>

<div role="group" aria-label={t.show}>
  {#each PANES as pane (pane)}
    <button aria-pressed={workspace.panes.includes(pane)} onclick={() => workspace.togglePane(pane)}>
      {t.panes[pane]}
    </button>
  {/each}
  <button
    aria-pressed={workspace.spelledOut}
    title={t.namesAbout}
    onclick={() => workspace.link.set({ names: workspace.spelledOut ? undefined : 1 })}
  >
    {t.names}
  </button>
</div>

<style>
  /* On a phone they share their lines with the buttons after them. */
  div {
    display: contents;
  }
  button:last-child {
    margin-right: auto;
  }
</style>
