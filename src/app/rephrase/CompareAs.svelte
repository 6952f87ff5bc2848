<!-- @component The choice of a form in which the first sentence is shown as the second. -->
<script lang="ts">
  import type { Choice } from '../parsing/forms.ts';
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import { localised } from '../translate.ts';
  import { t } from './messages.ts';
  import { rephrasing } from './rephrasing.svelte.ts';

  const { sentence }: { sentence: Sentence } = $props();
  const groupOf = ({ group }: Choice): string => (group ? localised(group) : '');
  const groups = $derived([...new Set(rephrasing.choices.map(groupOf))]);
</script>

{#snippet options(group: string)}
  {#each rephrasing.choices.filter((choice) => groupOf(choice) === group) as { name, label } (name)}
    <option value={name}>{localised(label)}</option>
  {/each}
{/snippet}

{#if sentence.key === 'b' && rephrasing.choices.length > 0}
  <div class="screen-only">
    <label for="compare-as">{t.compareAs}</label>
    <select id="compare-as" bind:value={() => rephrasing.form ?? '', (form) => rephrasing.choose(form || undefined)}>
      <option value="">{t.typed}</option>
      {#each groups as group (group)}
        {#if group}<optgroup label={group}>{@render options(group)}</optgroup>{:else}{@render options(group)}{/if}
      {/each}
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
