<!-- @component The choice of what to show of the sentences: a button for what the mode offers, and More for the rest. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Menu from '../frame/Menu.svelte';
  import { narrow } from '../frame/narrow.ts';
  import { localised } from '../translate.ts';
  import { TREES, workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';

  /** Further entries for More. */
  const { children }: { children?: Snippet } = $props();

  /** So many buttons fit in one row of a phone, beside More. */
  const ON_PHONE = 3;

  const labels: Record<string, string> = $derived(
    Object.fromEntries([
      ...TREES.map((name) => [name, t.panes[name]]),
      ...workspace.addedPanes.map(({ name, label }) => [name, localised(label)]),
    ]),
  );
  const offered = $derived(
    workspace.paneChoices.filter(({ standing }) => standing).slice(0, narrow.current ? ON_PHONE : undefined),
  );
  const others = $derived(workspace.paneChoices.filter((choice) => !offered.includes(choice)));
</script>

{#snippet toggle(name: string)}
  <button aria-pressed={workspace.panes.includes(name)} onclick={() => workspace.togglePane(name)}>
    {labels[name]}
  </button>
{/snippet}

<div
  class="panes"
  class:hiding={others.some(({ name }) => workspace.panes.includes(name))}
  role="group"
  aria-label={t.show}
>
  {#each offered as { name } (name)}{@render toggle(name)}{/each}
  <Menu label={t.more} small>
    {#snippet content()}
      <div class="more">
        {#each others as { name } (name)}{@render toggle(name)}{/each}
        <button
          aria-pressed={workspace.spelledOut}
          title={t.namesAbout}
          onclick={() => workspace.link.set({ names: Number(!workspace.spelledOut) })}
        >
          {t.names}
        </button>
        {@render children?.()}
      </div>
    {/snippet}
  </Menu>
</div>

<style>
  .panes {
    display: flex;
    flex-wrap: wrap;
    gap: 0.2rem;
    margin-right: auto;
  }
  .panes > :global(button[aria-haspopup]::after) {
    display: inline-block;
    margin: 0 0 0.2em 0.45em;
    padding: 0.17em;
    border: solid;
    border-width: 0 1px 1px 0;
    content: '';
    transform: rotate(45deg);
  }
  .hiding > :global(button[aria-haspopup]) {
    background: var(--wash);
    color: var(--ink);
  }
  .more {
    display: grid;
    gap: 2px;
  }
  .more :global(button) {
    min-height: 2.1rem;
    padding-left: 1.7rem;
    text-align: left;
  }
  .more button[aria-pressed='true']::before {
    position: absolute;
    width: 0.35rem;
    height: 0.7rem;
    margin: 0.25rem 0 0 -1rem;
    border: solid;
    border-width: 0 1.5px 1.5px 0;
    content: '';
    transform: rotate(45deg);
  }
</style>
