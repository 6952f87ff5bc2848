<!-- @component A name of the grammar that explains itself on hover, focus and touch. -->
<script lang="ts">
  import { type Meaning, meaningOf } from './terms.ts';
  import { tooltip } from './tooltip.svelte.ts';

  interface Props {
    name: string;
    /** Shown in place of the name. */
    text?: string;
    /** For a name that the grammar does not declare. */
    meaning?: Meaning;
  }

  const { name, text = name, meaning }: Props = $props();
  const meanings = $derived([meaning ?? meaningOf(name)]);
</script>

{#if meanings[0]}
  <button
    type="button"
    onpointerenter={({ currentTarget }) => tooltip.showSoon(currentTarget, meanings)}
    onfocus={({ currentTarget }) => tooltip.show(currentTarget, meanings)}
    onclick={({ currentTarget }) => tooltip.show(currentTarget, meanings)}
    onpointerleave={() => tooltip.hide()}
    onblur={() => tooltip.hide()}
  >
    {text}
  </button>
{:else}{text}{/if}

<style>
  button,
  button:hover {
    min-width: 0;
    min-height: 0;
    padding: 0;
    border: 0;
    border-radius: 2px;
    background: none;
    letter-spacing: inherit;
    text-align: inherit;
    text-transform: inherit;
    text-decoration: underline dotted var(--line) 1px;
    text-underline-offset: 0.22em;
    cursor: help;
  }
</style>
