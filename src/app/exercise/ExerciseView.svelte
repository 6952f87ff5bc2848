<!-- @component The exercise of a link: the one that `x` holds, or one that is made of `s` by parsing. -->
<script lang="ts">
  import { workspace } from '../workspace.svelte.ts';
  import Parsed from './Parsed.svelte';
  import Sitting from './Sitting.svelte';

  const x = $derived(workspace.link.get('x'));
</script>

{#if x === undefined}<Parsed />{:else}{#key x}<Sitting {x} />{/key}{/if}
