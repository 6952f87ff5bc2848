<!-- @component Words with the line of their part below them. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { markOf } from '../../drawing/marks.ts';
  import type { Part } from '../../trees/clause.ts';
  import { inkOf } from './ink.ts';

  const { part, children }: { part: Pick<Part, 'function'> | undefined; children: Snippet } = $props();
</script>

<span class={part && ['inked', markOf(part).line]} style={inkOf(part)}>{@render children()}</span>

<style>
  span {
    padding-bottom: 0.04em;
    border-bottom: max(2px, 0.085em) solid transparent;
  }
  .inked {
    border-color: var(--mark);
  }
  .double {
    border-bottom: max(4px, 0.16em) double var(--mark);
  }
  .dashed {
    border-bottom-style: dashed;
  }
  .dotted {
    border-bottom: max(3px, 0.1em) dotted var(--mark);
  }
  .thin {
    border-bottom-width: 1px;
  }
</style>
