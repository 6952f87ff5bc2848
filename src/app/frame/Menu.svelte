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
  let opener: HTMLElement;
  let panel: HTMLElement;
  let open = $state(false);
  let top = $state(0);
  let left = $state(0);

  function toggle(): void {
    top = opener.getBoundingClientRect().bottom + 6;
    left = opener.getBoundingClientRect().left;
    if (!open) onopen?.();
    open = !open;
  }

  function close(): void {
    if (panel.contains(document.activeElement)) opener.focus({ preventScroll: true });
    open = false;
  }

  /** A click as well as a pointer, since a key can press another button. */
  function closeFromOutside({ target }: Event): void {
    if (open && ![opener, panel].some((part) => part.contains(target as Node))) open = false;
  }

  function onkeydowncapture(event: KeyboardEvent): void {
    if (!open || event.key !== 'Escape') return;
    event.preventDefault();
    close();
  }
</script>

<svelte:window {onkeydowncapture} onpointerdowncapture={closeFromOutside} onclickcapture={closeFromOutside} />

<button aria-haspopup="dialog" aria-expanded={open} aria-controls={id} bind:this={opener} onclick={toggle}>
  {label}
</button>
<div
  {id}
  role="dialog"
  aria-label={label}
  hidden={!open}
  class="menu"
  class:wide
  class:small
  style:--left="{left}px"
  style:--top="{top}px"
  bind:this={panel}
>
  {#if open}{@render content(close)}{/if}
</div>

<style>
  div {
    position: fixed;
    z-index: 15;
    inset: var(--top) var(--gutter) auto auto;
    width: min(25rem, 100% - 2 * var(--gutter));
    max-height: calc(100dvh - var(--top) - 1rem);
    padding: 1rem 1.25rem;
    overflow: auto;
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
