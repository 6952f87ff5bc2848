<!-- @component Saves the sentences of the first text that have a pin or a chosen tree, as one file. -->
<script lang="ts">
  import { saveFile } from '../frame/save-file.ts';
  import { liesIn, treeFor } from '../parsing/marks.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';
  import { pinner } from './pinner.ts';

  const FILES = { conllu: 'corrected.conllu', examples: 'corrected.txt' } as const;
  const FORMATS = ['conllu', 'examples'] as const;

  const { passage, choices } = $derived(workspace.first);
  const corrected = $derived(
    [...(passage?.sentences.entries() ?? [])].filter(
      ([, stretch]) => treeFor(choices.trees, stretch) || choices.pins.some((mark) => liesIn(mark, stretch)),
    ),
  );
  let failure = $state('');

  async function save(format: keyof typeof FILES): Promise<void> {
    const [text, said] = [passage!.text, { pins: choices.pins, trees: choices.trees }];
    failure = '';
    try {
      const blocks = corrected.map(([index, stretch]) => pinner.corrected(text, stretch, index + 1, said, format));
      saveFile(FILES[format], new Blob(await Promise.all(blocks), { type: 'text/plain' }));
    } catch (error) {
      failure = `${t.failed} ${(error as Error).message}`;
    }
  }
</script>

{#if corrected.length > 0}
  <div role="group" aria-label={t.corrected}>
    <span>{t.corrected} ({corrected.length})</span>
    {#each FORMATS as format (format)}
      <button class="outlined" onclick={() => save(format)}>{t.files[format]}</button>
    {/each}
    {#if failure}<span class="notice error" role="alert">{failure}</span>{/if}
  </div>
{/if}

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4rem;
    margin-top: 0.6rem;
    padding-top: 0.5rem;
    border-top: 1px solid var(--hairline);
  }
  span {
    flex-basis: 100%;
  }
</style>
