<!-- @component The choice of what to show of the sentences. -->
<script lang="ts">
  import { localised } from '../translate.ts';
  import { TREES, workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';

  const labels = $derived([
    ...TREES.map((name) => ({ name, label: t.panes[name] })),
    ...workspace.addedPanes.map(({ name, label }) => ({ name, label: localised(label) })),
  ]);
  const panes = $derived(
    workspace.paneChoices
      .filter(({ name, standing }) => standing || workspace.panes.includes(name))
      .map(({ name }) => labels.find((other) => other.name === name)!),
  );
</script>

<div role="group" aria-label={t.show}>
  {#each panes as { name, label } (name)}
    <button aria-pressed={workspace.panes.includes(name)} onclick={() => workspace.togglePane(name)}>
      {label}
    </button>
  {/each}
  <button
    aria-pressed={workspace.spelledOut}
    title={t.namesAbout}
    onclick={() => workspace.link.set({ names: Number(!workspace.spelledOut) })}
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
