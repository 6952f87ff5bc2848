<!-- @component The grammar as a whole: out to a zip, in from one, back to the built-in one; and its files. -->
<script lang="ts">
  import { readManifest } from '../../source/manifest.ts';
  import { MAX_ZIP_BYTES, unzipGrammar, zipGrammar } from '../../workbench/archive.ts';
  import { isGrammarPath, textOf } from '../../workbench/edits.ts';
  import { saveFile } from '../frame/save-file.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { bench } from './bench.svelte.ts';
  import { draft } from './draft.svelte.ts';
  import { EDITIONS } from './editions.ts';
  import { t } from './messages.ts';
  import { t as notices } from './notices.ts';

  /** The files that the engine looks for under any name. */
  const ADDABLE = /^(?:rules\/.+\.g|lexicon\/[^/]+\.lex|morphology\/[^/]+\.(?:wf|txt|lex)|tests\/.+\.txt)$/;

  let chooser: HTMLInputElement;
  let report = $state<{ text: string; failed?: boolean }>();
  let path = $state('');

  function exportZip(): void {
    const folder = `satzklammer-${workspace.grammarName}`;
    saveFile(`${folder}.zip`, new Blob([zipGrammar(draft.files, folder)], { type: 'application/zip' }));
    report = {
      text: t.exported([`--grammar ${folder}`, ...draft.disabled.map((rule) => `--disable ${rule}`)].join(' ')),
    };
  }

  async function importZip(file: File | undefined): Promise<void> {
    if (!file) return;
    try {
      // One byte past the limit is enough to be refused.
      const { files, binaries } = unzipGrammar(new Uint8Array(await file.slice(0, MAX_ZIP_BYTES + 1).arrayBuffer()));
      const { dictionary = workspace.grammarName } = readManifest(files, EDITIONS);
      if (dictionary !== workspace.grammarName) throw new Error(t.otherGrammar(dictionary));
      await draft.adopt(files);
      report = {
        text: [t.imported(file.name), ...(binaries.length > 0 ? [t.passedOver(binaries.join(', '))] : [])].join(' '),
      };
    } catch (error) {
      report = { text: `${file.name}: ${(error as Error).message}`, failed: true };
    }
    chooser.value = '';
  }

  function addFile(event: SubmitEvent): void {
    event.preventDefault();
    const file = path.trim();
    report = ADDABLE.test(file) && isGrammarPath(file) ? undefined : { text: t.badPath, failed: true };
    if (report) return;
    if (textOf(draft.files, file) === undefined) draft.write(file, '');
    bench.show({ file, line: 1, focus: true });
    path = '';
  }
</script>

<div>
  <button class="outlined" onclick={exportZip}>{t.exportZip}</button>
  <button class="outlined" onclick={() => chooser.click()}>{t.importZip}</button>
  <input type="file" accept=".zip" hidden bind:this={chooser} onchange={() => importZip(chooser.files?.[0])} />
  {#if !draft.visiting}
    <button class="outlined" disabled={!draft.edited} onclick={() => draft.reset()}>
      {notices.reset}
    </button>
    {#if draft.previous}<button class="outlined" onclick={() => draft.restorePrevious()}>{t.restore}</button>{/if}
  {/if}
  <form onsubmit={addFile}>
    <input aria-label={t.newPath} placeholder="rules/mine.g" size="13" bind:value={path} />
    <button class="outlined">{t.addFile}</button>
  </form>
</div>
<div role="status">
  {#if report}<p class="notice" class:error={report.failed}>{report.text}</p>{/if}
</div>

<style>
  div,
  form {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4rem;
  }
  [role='status'] {
    margin-bottom: 0.5rem;
  }
</style>
