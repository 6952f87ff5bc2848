<script lang="ts">
  import type { Attachment } from 'svelte/attachments';
  import { tooltip, TOOLTIP_ID } from './tooltip.svelte.ts';

  const EDGE = 8;

  let scrolls = $state(0);

  /** Above its anchor where there is room, since what a node spans lies below it. */
  const place: Attachment<HTMLElement> = (element) => {
    void scrolls;
    if (!tooltip.shown) return;
    const anchor = tooltip.shown.anchor.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height } = element;
    const most = document.documentElement.clientWidth - width - EDGE;
    const above = anchor.top - height - EDGE;
    element.style.left = `${Math.max(EDGE, Math.min(most, anchor.left + (anchor.width - width) / 2))}px`;
    element.style.top = `${above >= EDGE ? above : anchor.bottom + EDGE}px`;
  };
</script>

<svelte:window
  onkeydown={({ key }) => key === 'Escape' && tooltip.hide()}
  oninput={() => tooltip.hide()}
  onpointerdown={() => tooltip.hide()}
  onhashchange={() => tooltip.hide()}
  onscrollcapture={() => tooltip.shown && scrolls++}
/>

{#if tooltip.shown}
  <div id={TOOLTIP_ID} role="tooltip" class="screen-only" {@attach place}>
    {#each tooltip.shown.meanings as { name, title, text }, index (index)}
      <p><strong>{title ?? name}</strong> {text}</p>
    {/each}
  </div>
{/if}

<style>
  div {
    position: fixed;
    z-index: 20;
    width: max-content;
    max-width: min(22rem, 100vw - 1rem);
    padding: 0.3rem 0.7rem;
    border: 1px solid var(--hairline);
    border-radius: 6px;
    background: var(--raised);
    box-shadow: var(--shadow);
    font-size: 0.92rem;
    pointer-events: none;
  }
  p {
    margin: 0.2rem 0;
  }
  strong {
    margin-right: 0.25em;
    font-weight: 600;
  }
</style>
