<!-- @component The panel for pins, for the sentence that has asked for it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import Failure from '../frame/Failure.svelte';
  import { workspace } from '../workspace.svelte.ts';

  const load = () => Promise.all([import('../pins/PinPanel.svelte'), import('../pins/Unmet.svelte')]);

  // One is open at a time, and it stays in its view.
  for (const sentence of workspace.sentences) {
    $effect(() => {
      if (!sentence.correcting) return;
      untrack(() => workspace.sentences.find((other) => other !== sentence)?.correct(undefined));
    });
    // The inspector of a selected node would lie under it.
    const selected = $derived(sentence.selected?.id);
    $effect(() => {
      if (selected !== undefined) untrack(() => workspace.sentences.forEach((one) => one.correct(undefined)));
    });
  }
  $effect(() => {
    void workspace.view;
    return () => workspace.sentences.forEach((sentence) => sentence.correct(undefined));
  });
</script>

{#each workspace.sentences as sentence (sentence.key)}
  {#if sentence.correcting && sentence.parse}
    {#await load() then [{ default: PinPanel }, { default: Unmet }]}
      <div aria-live="off">
        <PinPanel
          parse={sentence.parse}
          shown={sentence.analysisIndex}
          tokens={sentence.correcting}
          onpin={(pin) => sentence.pin(pin)}
          onclose={() => sentence.correct(undefined)}
        >
          <div aria-live="polite"><Unmet {sentence} /></div>
        </PinPanel>
      </div>
    {:catch error}
      <Failure cause={error} />
    {/await}
  {/if}
{/each}
