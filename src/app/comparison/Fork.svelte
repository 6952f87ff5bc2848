<!-- @component A note for the margin: the two rules at which the derivations part. -->
<script lang="ts">
  import Term from '../glossary/Term.svelte';
  import { workspace } from '../workspace.svelte.ts';
  import { comparison } from './comparison.svelte.ts';
  import { contrast } from './contrast.svelte.ts';
  import Forms from './Forms.svelte';
  import { t } from './messages.ts';

  const { fork, alignment } = $derived(comparison);
</script>

{#if fork && alignment && workspace.panes.includes('derivation')}
  <h2 class="caption">{t.difference}</h2>
  {#if contrast.value?.forms}<p class="forms"><Forms forms={contrast.value.forms} /></p>{/if}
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
  .forms {
    margin-bottom: 0.3rem;
    font-size: 1.1em;
  }
  .cited {
    color: var(--accent);
    font-size: 1.1em;
  }
</style>
