<!-- @component A note for the margin: the two rules at which the derivations part. -->
<script lang="ts">
  import Term from '../glossary/Term.svelte';
  import { workspace } from '../workspace.svelte.ts';
  import { comparison } from './comparison.svelte.ts';
  import { t } from './messages.ts';

  const { fork, alignment } = $derived(comparison);
</script>

{#if fork && alignment && workspace.panes.includes('derivation')}
  <h2 class="caption">{t.difference}</h2>
  <p>
    <span class="cited"><Term name={fork[0].rule!} /></span>
    {t.against}
    <span class="cited"><Term name={fork[1].rule!} /></span>.
    {alignment.own.flat().length === 2 ? t.onlyThis : t.andMore}
  </p>
{/if}

<style>
  p {
    margin: 0 0 1.4rem;
  }
  .cited {
    color: var(--accent);
    font-size: 1.1em;
  }
</style>
