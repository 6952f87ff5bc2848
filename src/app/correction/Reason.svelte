<!-- @component Why something is wrong, with the words that it cites set apart. -->
<script lang="ts">
  import type { ErrorFlag } from '../../trees/analysis.ts';
  import { workspace } from '../workspace.svelte.ts';

  const { flag }: { flag: ErrorFlag } = $props();

  /** Every second one is cited. */
  const parts = $derived.by(() => {
    const { reason = {}, cited = {} } = flag;
    const language = workspace.locale in reason ? workspace.locale : Object.keys(reason)[0];
    const cuts = [0, ...(cited[language] ?? []).flat()];
    return cuts.map((cut, index) => reason[language]?.slice(cut, cuts[index + 1]));
  });
</script>

{#each parts as part, index (index)}{#if index % 2}<span class="cited" lang={workspace.grammarName}>
      {part}
    </span>{:else}{part}{/if}{/each}
