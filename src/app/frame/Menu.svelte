<!-- @component A button with a panel that drops from it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    wide?: boolean;
    /** A short list, which opens below its button. */
    small?: boolean;
    /** Runs within the click, which the clipboard insists on. */
    onopen?: () => void;
    content: Snippet<[close: () => void]>;
  }

  const { label, wide, small, onopen, content }: Props = $props();
  const id = $props.id();
  let panel: HTMLElement;
  let open = $state(false);
  let top = $state(0);
  let left = $state(0);

  function onclick({ currentTarget }: { currentTarget: HTMLElement }): void {
    top = currentTarget.getBoundingClientRect().bottom + 6;
    left = currentTarget.getBoundingClientRect().left;
    if (!open) onopen?.();
  }
</script>

<button popovertarget={id} {onclick}>{label}</button>
<div
  {id}
  popover="auto"
  role="dialog"
  aria-label={label}
  class:wide
  class:small
  style:--left="{left}px"
  style:--top="{top}px"
  bind:this={panel}
  onbeforetoggle={({ newState }) => (open = newState === 'open')}
>
  {#if open}{@render content(() => panel.hidePopover())}{/if}
</div>

<style>
  div {
    inset: var(--top) var(--gutter) auto auto;
    width: min(25rem, 100% - 2 * var(--gutter));
    max-height: calc(100dvh - var(--top) - 1rem);
    padding: 1rem 1.25rem;
    border: 1px solid var(--hairline);
    border-radius: 8px;
    background: var(--raised);
    box-shadow: var(--shadow);
    color: var(--ink);
    font-size: 1rem;
  }
  .small {
    inset: var(--top) auto auto min(var(--left), 100% - 13rem - var(--gutter));
    width: 13rem;
    padding: 0.4rem;
  }
  .wide {
    width: min(68rem, 100% - 2 * var(--gutter));
  }
</style>
