<!-- @component The choice of a form in which the first sentence is shown as the second. -->
<script lang="ts">
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import { localised } from '../translate.ts';
  import { t } from './messages.ts';
  import { rephrasing } from './rephrasing.svelte.ts';

  const { sentence }: { sentence: Sentence } = $props();
</script>

{#if sentence.key === 'b' && rephrasing.choices.length > 0}
  <div class="screen-only">
    <label for="compare-as">{t.compareAs}</label>
    <select id="compare-as" bind:value={() => rephrasing.form ?? '', (form) => rephrasing.choose(form || undefined)}>
      <option value="">{t.typed}</option>
      {#each rephrasing.choices as { name, label }, index (index)}<option value={name}>
          {localised(label)}
        </option>{/each}
    </select>
  </div>
{/if}

<style>
  div {
    display: flex;
    align-items: center;
    gap: 0.4rem;
    color: var(--muted);
    font-size: 0.92rem;
    white-space: nowrap;
  }
  select {
    min-height: 1.75rem;
    padding: 0.1rem 0.25rem;
    color: var(--ink);
  }
</style>
