<!-- @component What stands beside the trees. Its code may have to be fetched first. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { Pane, TreeNeighbour } from '../announcement.ts';
  import Failure from '../frame/Failure.svelte';

  const { component: Given, ...props }: ComponentProps<TreeNeighbour> & Pick<Pane, 'component'> = $props();
</script>

{#if 'load' in Given}
  {#await Given.load()}
    <div aria-busy="true"></div>
  {:then { default: Fetched }}
    <Fetched {...props} />
  {:catch error}
    <Failure cause={error} />
  {/await}
{:else}<Given {...props} />{/if}
