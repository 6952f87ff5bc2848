<script lang="ts">
  import type { Component } from 'svelte';
  import { escapes } from './frame/escape.ts';
  import Failure from './frame/Failure.svelte';
  import Header from './frame/Header.svelte';
  import { t } from './frame/messages.ts';
  import Notices from './frame/Notices.svelte';
  import Tooltip from './glossary/Tooltip.svelte';
  import ViewLink from './link/ViewLink.svelte';
  import Panes from './sentences/Panes.svelte';
  import SentencesView from './sentences/SentencesView.svelte';
  import { workspace } from './workspace.svelte.ts';

  // These views are fetched when they are opened.
  const views = import.meta.glob<Component>(['./words/WordsView.svelte', './grammar/GrammarView.svelte'], {
    import: 'default',
  });
  const FILES = { words: './words/WordsView.svelte', grammar: './grammar/GrammarView.svelte' };

  const { view, embedded, presenting } = $derived(workspace);

  $effect.pre(() => {
    const root = document.documentElement;
    root.lang = workspace.locale;
    root.dataset.theme = workspace.theme;
    root.classList.toggle('presenting', presenting);
  });

  const stopPresenting = (): void => workspace.link.set({ present: undefined });

  /** Escape first closes whatever is open within the presentation. */
  function onkeydowncapture(event: KeyboardEvent): void {
    const busy = workspace.sentences.some(({ selected, step }) => selected || step !== undefined);
    if (escapes(event) && presenting && !busy) stopPresenting();
  }
</script>

<svelte:window {onkeydowncapture} />
<svelte:head>
  <title>{[workspace.first.parse?.text.slice(0, 60), 'Satzklammer'].filter(Boolean).join(' · ')}</title>
</svelte:head>

{#snippet failed(error: unknown)}<Failure cause={error} />{/snippet}

{#if !embedded && !presenting}<Header />{/if}
<main>
  {#if embedded || presenting}<h1 class="unseen">Satzklammer</h1>{/if}
  {#if presenting && !embedded}
    <div class="aside screen-only">
      {#if view === 'sentences'}<Panes />{/if}
      <button onclick={stopPresenting}>{t.stopPresenting}</button>
    </div>
  {/if}
  <Notices />
  {#if view === 'sentences'}<SentencesView />{/if}
  {#if workspace.failure}
    <Failure cause={workspace.failure} />
  {:else if !workspace.builtIn}
    <label class="loading">{t.loading}<progress value={workspace.progress}></progress></label>
  {:else if view !== 'sentences'}
    {#await views[FILES[view]]?.() then View}
      <svelte:boundary {failed}><View /></svelte:boundary>
    {:catch error}
      <Failure cause={error} />
    {/await}
  {/if}
  {#if embedded}<p class="aside screen-only"><ViewLink {view}>{t.openWhole}</ViewLink></p>{/if}
</main>
<Tooltip />

<style>
  main {
    padding: 0 var(--gutter) 0.25rem;
  }
  .aside {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 2px;
    margin: 0.2rem 0 0;
    color: var(--muted);
    font-size: 13px;
  }
  .aside :global(button) {
    min-height: 24px;
    padding-block: 0;
  }
</style>
