<!-- @component What concerns the whole page: another grammar than the usual, a bad link or file, a new release. -->
<script lang="ts">
  import { DEFAULT_GRAMMAR, workspace } from '../workspace.svelte.ts';
  import Cause from './Cause.svelte';
  import { t } from './messages.ts';
  import { keepOffline } from './offline.ts';

  const languages = $derived(new Intl.DisplayNames(workspace.locale, { type: 'language' }));

  let updated = $state(false);
  let asked = false;

  // The rest of the site is only fetched once the first trees stand.
  $effect(() => {
    if (asked || !workspace.builtIn || workspace.first.pending) return;
    asked = true;
    keepOffline(() => (updated = true));
  });
</script>

{#if workspace.grammarName !== DEFAULT_GRAMMAR}
  <p class="notice grammar">
    {t.otherGrammar(languages.of(workspace.grammarName)!)}
    {#if !workspace.embedded}
      <button class="outlined screen-only" onclick={() => workspace.leaveGrammar()}>
        {t.backTo(languages.of(DEFAULT_GRAMMAR)!)}
      </button>
    {/if}
  </p>
{/if}
<div class="screen-only" aria-live="polite">
  {#if workspace.link.trouble}
    <p class="notice error">
      {t.troubles[workspace.link.trouble]}
      <button class="outlined" onclick={() => (workspace.link.trouble = undefined)}>{t.dismiss}</button>
    </p>
  {/if}
  {#if workspace.complaint}
    <p class="notice error">
      {workspace.complaint}
      <button class="outlined" onclick={() => (workspace.complaint = undefined)}>{t.dismiss}</button>
    </p>
  {/if}
  {#if workspace.builtIn}
    {#each workspace.features.flatMap(({ notice }) => notice ?? []) as load (load)}
      {#await load() then { default: Notice }}
        <Notice />
      {:catch error}
        <p class="notice error">{t.failed} <Cause message={error.message} /></p>
      {/await}{/each}
  {/if}
  {#if updated}
    <p class="notice">
      {t.updated} <button class="outlined" onclick={() => workspace.link.reload()}>{t.reload}</button>
    </p>
  {/if}
</div>

<style>
  .grammar {
    margin-bottom: 0;
    border-color: var(--accent);
  }
</style>
