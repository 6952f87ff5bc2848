<script lang="ts">
  import { escapes } from './frame/escape.ts';
  import Failure from './frame/Failure.svelte';
  import Header from './frame/Header.svelte';
  import { t } from './frame/messages.ts';
  import Notices from './frame/Notices.svelte';
  import ViewLink from './frame/ViewLink.svelte';
  import Tooltip from './glossary/Tooltip.svelte';
  import Panes from './sentences/Panes.svelte';
  import SentencesView from './sentences/SentencesView.svelte';
  import { HOME, workspace } from './workspace.svelte.ts';

  const { view, embedded, presenting } = $derived(workspace);
  const visited = $derived(workspace.views.find(({ name }) => name === view));

  $effect.pre(() => {
    const root = document.documentElement;
    root.lang = workspace.locale;
    root.dataset.theme = workspace.theme;
    root.classList.toggle('presenting', presenting);
  });

  // A new title has the browser paint its tab, so it waits for a pause in the typing.
  $effect(() => {
    const { typing, parse } = workspace.first;
    if (!typing) document.title = [parse?.text.slice(0, 60), 'Satzklammer'].filter(Boolean).join(' · ');
  });

  const stopPresenting = (): void => workspace.link.set({ present: undefined });

  /** Escape first closes whatever is open within the presentation. */
  function onkeydowncapture(event: KeyboardEvent): void {
    const busy = workspace.sentences.some(
      ({ selected, correcting, step }) => selected || correcting || step !== undefined,
    );
    if (escapes(event) && presenting && !busy) stopPresenting();
  }
</script>

<svelte:window {onkeydowncapture} />

{#snippet failed(error: unknown)}<Failure cause={error} />{/snippet}

{#if !embedded && !presenting}<Header />{/if}
<main>
  {#if embedded || presenting}<h1 class="unseen">Satzklammer</h1>{/if}
  {#if presenting && !embedded}
    <div class="aside screen-only">
      {#if view === HOME}<Panes>
          {#if !workspace.compares}<button onclick={() => workspace.link.set({ b: '' })}>{t.second}</button>{/if}
        </Panes>{/if}
      <button onclick={stopPresenting}>{t.stopPresenting}</button>
    </div>
  {/if}
  <Notices />
  {#if view === HOME}<SentencesView />{/if}
  {#if workspace.failure && workspace.needsGrammar}
    <Failure cause={workspace.failure} />
  {:else if !workspace.builtIn && workspace.needsGrammar}
    <label class="loading">{t.loading}<progress value={workspace.progress}></progress></label>
  {:else if visited}
    {#await visited.load() then { default: View }}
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
    font-size: 14px;
  }
  .aside :global(button:not(.menu *)) {
    min-height: 24px;
    padding-block: 0;
  }
</style>
