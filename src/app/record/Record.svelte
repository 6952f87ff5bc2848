<!-- @component A record, with what differs from the one that it was copied from. -->
<script lang="ts">
  import type { Attributes } from '../../rules/attributes.ts';
  import Term from '../glossary/Term.svelte';
  import { t } from './messages.ts';

  const { record, before = record }: { record: Attributes; before?: Attributes } = $props();

  const rows = $derived(
    Object.entries({ ...before, ...record })
      .map(([name, values]) => {
        const same = Object.hasOwn(before, name) && before[name].join() === values.join();
        return {
          name,
          values,
          change: !Object.hasOwn(record, name) ? 'removed' : same ? undefined : 'changed',
        } as const;
      })
      .sort((a, b) => Number(!a.change) - Number(!b.change)),
  );
</script>

<table>
  <tbody>
    {#each rows as { name, values, change } (name)}
      <tr class={change}>
        <th scope="row"><Term {name} /></th>
        <td>
          {values.length > 0 ? values.join(' ') : '+'}
          {#if change}<span class="unseen">({t[change]})</span>{/if}
        </td>
      </tr>
    {/each}
  </tbody>
</table>
{#if rows.some(({ change }) => change)}<p class="muted">{t.legend}</p>{/if}

<style>
  table {
    position: relative;
    border-collapse: collapse;
    font-size: 0.9rem;
  }
  th,
  td {
    padding: 0.15rem 0;
    vertical-align: baseline;
  }
  th {
    padding-right: 0.9rem;
    color: var(--muted);
    font-weight: inherit;
    text-align: left;
  }
  td {
    overflow-wrap: anywhere;
  }
  .changed {
    font-weight: 600;
  }
  .changed th {
    color: inherit;
  }
  .removed td,
  .removed :global(button) {
    color: var(--muted);
    text-decoration: line-through;
  }
  p {
    margin: 0.3rem 0 0;
    font-size: 0.82rem;
  }
</style>
