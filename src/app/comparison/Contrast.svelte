<!-- @component Heads the second sentence: its verb form against that of the first, and which part became which. -->
<script lang="ts">
  import grammars from 'virtual:grammars';
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import { localised } from '../translate.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { contrast } from './contrast.svelte.ts';
  import Forms from './Forms.svelte';
  import { t } from './messages.ts';
  import type { NamedPart } from './service.ts';

  const { sentence }: { sentence: Sentence } = $props();
  const { forms, parts = [] } = $derived(contrast.value ?? { parts: [], forms: undefined });
  const opening = $derived(grammars[workspace.grammarName]?.opening);
  /** The opening example has this in the margin, and leaves the room to its trees. */
  const wanted = $derived(
    workspace.school || ['s', 'b', 'as'].some((name) => workspace.link.get(name) !== opening?.[name]),
  );
</script>

{#snippet named(part: NamedPart | undefined, none: string)}
  {#if part}
    <span class="part">
      <span class="name">{localised(part.name)}</span>
      <span class="cited" lang={workspace.grammarName}>{part.words}</span>
    </span>
  {:else}<span class="name">{none}</span>{/if}
{/snippet}

{#if sentence.key === 'b' && wanted && (forms || parts.length > 0)}
  <div class="contrast" role="group" aria-label={t.contrast}>
    {#if forms}<p><Forms {forms} /></p>{/if}
    {#if parts.length > 0}
      <ul>
        {#each parts as [before, after], index (index)}
          <li>
            {@render named(before, t.added)}
            <span role="img" aria-label={t.becomes}>→</span>
            {@render named(after, t.dropped)}
          </li>
        {/each}
      </ul>
    {/if}
  </div>
{/if}

<style>
  .contrast {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0.2rem 2rem;
    margin-top: 0.4rem;
  }
  p {
    margin: 0;
    font-size: 1.1em;
  }
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem 0.6rem;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    padding: 0.05rem 0.5rem;
    border-radius: 4px;
    background: var(--wash);
    overflow-wrap: anywhere;
  }
  .part {
    display: inline-block;
  }
  .name {
    color: var(--muted);
    font-size: 0.92em;
  }
</style>
