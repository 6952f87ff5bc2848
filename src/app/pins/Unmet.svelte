<!-- @component The pins of a sentence that no tree meets, each with the way to the reason. -->
<script lang="ts">
  import { quoted } from '../../pins/pin.ts';
  import ViewLink from '../frame/ViewLink.svelte';
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import { workspace } from '../workspace.svelte.ts';
  import Claim from './Claim.svelte';
  import { t } from './messages.ts';
  import { pinner } from './pinner.ts';

  const { sentence }: { sentence: Sentence } = $props();
  const tokens = $derived(sentence.parse?.tokens ?? []);
</script>

{#each sentence.pins.filter(({ unmet }) => unmet) as { pin, unmet }, index (index)}
  <p class="notice error">
    {unmet?.clashes ? t.clashes : t.unmet}
    <span class="cited" lang={workspace.grammarName}>{quoted(pin.tokens, tokens)}</span>: <Claim {pin} {tokens} />
    <!-- The Grammar view has only the first sentence. -->
    {#if sentence.key === 's' && workspace.hasView('grammar')}
      {#await pinner.whyNot(tokens, pin) then parameters}
        · <ViewLink view="grammar" {parameters}>{t.whyNot}</ViewLink>
      {:catch}
        · <ViewLink view="grammar">{t.whyNot}</ViewLink>
      {/await}
    {/if}
  </p>
{/each}
