<!-- @component What to show of the sentences, and help with getting text in. -->
<script lang="ts">
  import { narrow } from '../frame/narrow.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';
  import Panes from './Panes.svelte';

  const LETTERS = ['ä', 'ö', 'ü', 'ß'];

  let lastField: HTMLTextAreaElement | undefined;

  /** With the shift key it is a capital. */
  function insert(letter: string, { shiftKey }: MouseEvent): void {
    const field = lastField ?? (document.getElementById('text-s') as HTMLTextAreaElement);
    if (!lastField) field.selectionStart = field.value.length;
    const capital = letter.toUpperCase();
    field.focus();
    field.setRangeText(
      shiftKey && capital.length === 1 ? capital : letter,
      field.selectionStart,
      field.selectionEnd,
      'end',
    );
    field.dispatchEvent(new Event('input', { bubbles: true }));
  }
</script>

<svelte:document
  onfocusin={({ target }) => {
    if (target instanceof HTMLTextAreaElement && target.id.startsWith('text-')) lastField = target;
  }}
/>

{#snippet tools()}
  {#each workspace.slot('tool') as Tool (Tool)}<Tool />{/each}
{/snippet}

<div class="toolbar screen-only">
  <!-- A phone's keyboard has the letters itself. -->
  {#if narrow.current}<Panes>{@render tools()}</Panes>{:else}
    <Panes />
    {@render tools()}
    {#each LETTERS as letter (letter)}
      <!-- A press must not take the focus, or a tablet would put its keyboard away. -->
      <button
        class="letter"
        aria-label={t.insert(letter)}
        onmousedown={(event) => event.preventDefault()}
        onclick={(event) => insert(letter, event)}
      >
        {letter}
      </button>
    {/each}
  {/if}
</div>

<style>
  .toolbar {
    display: flex;
    flex-wrap: wrap;
    gap: 0.2rem;
    padding-top: 0.45rem;
    color: var(--muted);
    font-size: 0.92rem;
  }
  .letter {
    padding: 0;
    font: 1.1rem/1 var(--serif);
  }
  @media (max-width: 44rem) {
    .toolbar {
      padding: 0.1rem 0 0.3rem;
      border-bottom: 1px solid var(--hairline);
      font-size: clamp(0.78rem, 3.7vw, 0.9rem);
    }
    .toolbar :global([role='group'] > button) {
      padding-inline: clamp(0.3rem, 2vw, 0.55rem);
    }
  }
</style>
