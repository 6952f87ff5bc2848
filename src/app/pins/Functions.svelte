<!-- @component All that can be said of some words. What needs a second step is handed to `onstep`. -->
<script lang="ts">
  import type { Pin } from '../../pins/pin.ts';
  import { ADVERBIAL, PREDICATE } from '../../school/naming.ts';
  import { runsOf } from '../../school/text.ts';
  import type { Token } from '../../text/token.ts';
  import { Query } from '../engine/query.svelte.ts';
  import { titleOf } from '../glossary/terms.ts';
  import { workspace } from '../workspace.svelte.ts';
  import Claim from './Claim.svelte';
  import { t } from './messages.ts';
  import { pinner } from './pinner.ts';
  import { school } from '../school/school.svelte.ts';
  import { functionName } from './wording.ts';

  interface Props {
    tokens: readonly Token[];
    picked: readonly number[];
    onpin: (pin: Pin) => void;
    onstep: (step: 'kind' | 'host' | 'verbs') => void;
  }

  const { tokens, picked, onpin, onstep }: Props = $props();

  const functions = $derived(Object.keys(school.terms?.functions ?? {}));
  const roles = $derived(Object.keys(workspace.glossary).filter((name) => workspace.glossary[name].kind === 'role'));
  const disabled = $derived(runsOf(picked).length > 1);
  const readings = new Query(
    (): [readonly Token[], number] | undefined => (picked.length === 1 ? [tokens, picked[0]] : undefined),
    pinner.readings,
  );
  let role = $state('');
</script>

<div class="options">
  {#each functions as name (name)}
    {#if name === PREDICATE}
      <button class="outlined" onclick={() => onstep('verbs')}>{functionName(name)} …</button>
    {:else if name === ADVERBIAL}
      <button class="outlined" {disabled} onclick={() => onstep('kind')}>{functionName(name)} …</button>
    {:else}
      <button class="outlined" {disabled} onclick={() => onpin({ tokens: picked, function: name })}>
        {functionName(name)}
      </button>
    {/if}
  {/each}
  <button class="outlined" {disabled} onclick={() => onstep('host')}>{t.belongs} …</button>
  <button class="outlined" {disabled} onclick={() => onpin({ tokens: picked })}>{t.phrase}</button>
  {#if !workspace.school || functions.length === 0}
    <span class="role">
      <select aria-label={t.role} {disabled} bind:value={role}>
        <option value="" disabled>{t.role}</option>
        {#each roles as name (name)}
          <option value={name}>{name}{titleOf(name) === name ? '' : `: ${titleOf(name)}`}</option>
        {/each}
      </select>
      {#if role}<button class="outlined" onclick={() => onpin({ tokens: picked, function: role })}>
          {t.setRole}
        </button>{/if}
    </span>
  {/if}
</div>
{#if !readings.pending && readings.value && readings.value.length > 1}
  <div class="options" role="group" aria-label={t.reading}>
    <span class="muted">{t.reading}</span>
    {#each readings.value as pin, index (index)}
      <button class="outlined" onclick={() => onpin(pin)}><Claim {pin} {tokens} /></button>
    {/each}
  </div>
{/if}

<style>
  .role {
    display: flex;
    gap: 0.4rem;
  }
  select {
    width: 12.5rem;
  }
</style>
