<!-- @component Takes the text from a file, chosen or dropped on the page. -->
<script lang="ts">
  import { causeIn } from '../frame/causes.ts';
  import { MAX_TEXT } from '../parsing/sentence.svelte.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';

  /** No encoding needs more bytes for a character. */
  const MAX_BYTES = 4 * MAX_TEXT;

  let chooser: HTMLInputElement;

  async function open(file: File | undefined): Promise<void> {
    if (!file) return;
    try {
      if (file.size > MAX_BYTES) throw new Error(t.tooLarge(file.name));
      const { decode } = await import('../../text/decode.ts');
      const text = decode(new Uint8Array(await file.arrayBuffer()), file.name).trim();
      if (text.length > MAX_TEXT) throw new Error(t.tooLarge(file.name));
      if (text === '') throw new Error(t.empty(file.name));
      workspace.complaint = undefined;
      workspace.openSentences({ s: text });
    } catch (error) {
      workspace.complaint = causeIn(workspace.locale, (error as Error).message);
    }
    chooser.value = '';
  }

  function catchFile(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop') void open(event.dataTransfer.files[0]);
  }
</script>

<svelte:window ondragover={catchFile} ondrop={catchFile} />

<button onclick={() => chooser.click()}>{t.open}</button>
<input type="file" hidden bind:this={chooser} onchange={() => open(chooser.files?.[0])} />
