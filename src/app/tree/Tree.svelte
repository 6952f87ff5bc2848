<!-- @component Any tree, drawn as the sentences' trees are. It shrinks to the width that it is given. -->
<script lang="ts">
  import type { Figure } from '../../drawing/figure.ts';
  import { layoutTree } from '../../drawing/tree-layout.ts';
  import type { Behaviour } from './Canvas.svelte';
  import Plate from './Plate.svelte';

  interface Props extends Figure, Behaviour {
    /** For screen readers. */
    label: string;
    caption?: string;
    /** The scale where there is room for it. */
    largest?: number;
  }

  const { root, brackets, ...rest }: Props = $props();
  const drawing = $derived(layoutTree({ root, brackets }));
</script>

<Plate {drawing} {...rest} />
