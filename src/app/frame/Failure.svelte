<script lang="ts">
  import { workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';

  const { cause }: { cause: unknown } = $props();
</script>

<div class="loading" role="alert">
  <p>{t.failed} <span lang="en">{cause instanceof Error ? cause.message : cause}</span></p>
  <button class="outlined" onclick={() => workspace.link.reload()}>{t.reload}</button>
</div>
