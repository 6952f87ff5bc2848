<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { TreeNeighbour } from '../announcement.ts';
  import Failure from '../frame/Failure.svelte';

  interface Props {
    load: () => Promise<{ readonly default: TreeNeighbour }>;
    props: ComponentProps<TreeNeighbour>;
  }

  const { load, props }: Props = $props();
</script>

{#await load()}
  <div aria-busy="true"></div>
{:then { default: Pane }}
  <Pane {...props} />
{:catch error}
  <Failure cause={error} />
{/await}
