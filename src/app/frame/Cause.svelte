<!-- @component The message of an error, in the language of the page where it has a translation. -->
<script lang="ts">
  import { workspace } from '../workspace.svelte.ts';
  import { inGerman } from './causes.ts';

  const { message }: { message: string } = $props();
  const german = $derived(workspace.locale === 'de' ? inGerman(message) : undefined);
</script>

<span lang={german ? 'de' : 'en'}>{german ?? message}</span>
