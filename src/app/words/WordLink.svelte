<!-- @component A word that leads to its own article. -->
<script lang="ts">
  import ViewLink from '../frame/ViewLink.svelte';
  import { workspace } from '../workspace.svelte.ts';

  const { word, text = word }: { word: string; text?: string } = $props();
</script>

<ViewLink view="words" parameters={{ w: word }} class="cited" lang={workspace.grammarName}>{text}</ViewLink>
