<!-- @component A link as a QR code, which fills the screen on a click. -->
<script lang="ts">
  import { encode } from 'uqr';
  import { t } from './messages.ts';

  /** The bytes of the largest code, with the least error correction. */
  const MOST = 2953;
  /** A longer link has squares too small for a phone at the back of a room. */
  const DENSE = 1500;

  const { link, title }: { link: string; title: string } = $props();
  const length = $derived(new TextEncoder().encode(link).length);
  const code = $derived(length > MOST ? undefined : encode(link, { ecc: 'L', border: 4, maskPattern: -1 }));
  const path = $derived(
    code?.data.map((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')).join('')).join(''),
  );
  let dialog = $state<HTMLDialogElement>();
</script>

{#snippet picture(size: number)}
  <svg viewBox="0 0 {size} {size}" role="img" aria-label={t.qr}>
    <rect width={size} height={size} fill="#fff" />
    <path d={path} fill="#000" />
  </svg>
{/snippet}

{#if code}
  <button class="small" aria-label={t.enlarge} onclick={() => dialog?.showModal()}>
    {@render picture(code.size)}
    {t.enlarge}
  </button>
  {#if length > DENSE}<p class="muted">{t.dense}</p>{/if}
  <dialog aria-label={title} bind:this={dialog}>
    <button class="outlined" onclick={() => dialog?.close()}>{t.close}</button>
    {@render picture(code.size)}
  </dialog>
{:else}
  <p class="notice">{t.noQr(length, MOST)}</p>
{/if}

<style>
  .small {
    display: grid;
    gap: 0.2rem;
    padding: 0;
    color: var(--accent);
    text-align: left;
  }
  .small:hover {
    background: none;
  }
  .small svg {
    width: 11rem;
    border: 1px solid var(--hairline);
  }
  p {
    margin: 0.2rem 0;
    font-size: 0.9rem;
  }
  dialog {
    width: 100%;
    max-width: none;
    height: 100%;
    max-height: none;
    padding: 0;
    border: 0;
    background: #fff;
  }
  dialog svg {
    display: block;
    width: 100%;
    height: 100%;
    shape-rendering: crispEdges;
  }
  dialog button {
    position: absolute;
    inset: 0.5rem 0.5rem auto auto;
    color: var(--ink);
  }
</style>
