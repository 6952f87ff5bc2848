<script lang="ts">
  import { workspace } from '../workspace.svelte.ts';
  import Cause from './Cause.svelte';
  import { t } from './messages.ts';

  const { cause }: { cause: unknown } = $props();
</script>

<div class="loading" role="alert">
  <p>{t.failed} <Cause message={cause instanceof Error ? cause.message : String(cause)} /></p>
  <button class="outlined" onclick={() => workspace.link.reload()}>{t.reload}</button>
</div>
