<!-- @component Whether the text compiles, with its errors and warnings. -->
<script lang="ts">
  import type { Problem } from '../../errors/errors.ts';
  import type { Findings } from '../../workbench/check.ts';
  import { StuckError } from '../engine/engine.svelte.ts';
  import { draft } from './draft.svelte.ts';
  import { t } from './messages.ts';
  import { t as notices } from './notices.ts';
  import PlaceLink from './PlaceLink.svelte';

  const { findings }: { findings: Findings } = $props();
  const { failing, fault } = $derived(draft.compiler);
  const MOST = 200;
</script>

{#snippet list(problems: readonly Problem[])}
  <ul lang="en">
    {#each problems.slice(0, MOST) as problem, index (index)}
      <li><PlaceLink place={problem} /> {problem.message}</li>
    {/each}
  </ul>
{/snippet}

<section class:failing aria-label={t.problems}>
  <p role="status">{failing ? notices.failing : draft.edited ? t.inUse : t.unedited}</p>
  {#if fault instanceof StuckError}
    <p>{notices.stuck}</p>
  {:else if fault}
    <p lang="en">{fault.message}</p>
  {/if}
  {#if findings.errors.length > 0}{@render list(findings.errors)}{/if}
  {#if findings.warnings.length > 0}
    <details>
      <summary>{t.warnings(findings.warnings.length)}</summary>
      {@render list(findings.warnings)}
    </details>
  {/if}
</section>

<style>
  section {
    max-height: 28%;
    padding-left: 0.75rem;
    overflow-y: auto;
    border-left: 2px solid var(--hairline);
    color: var(--muted);
    font-size: 0.9rem;
    overflow-wrap: anywhere;
  }
  .failing {
    border-color: var(--error);
  }
  .failing [role='status'] {
    color: var(--error);
  }
  p,
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    color: var(--ink);
  }
</style>
