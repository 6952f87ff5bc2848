<!-- @component What a pin says of its words. -->
<script lang="ts">
  import type { Pin } from '../../pins/pin.ts';
  import type { Token } from '../../text/token.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { claimOf } from './wording.ts';

  const { pin, tokens }: { pin: Pin; tokens: readonly Token[] } = $props();
  const [text, word] = $derived(claimOf(pin, tokens));
</script>

{text}
{#if word}<span class="cited" lang={workspace.grammarName}>{word}</span>{/if}
