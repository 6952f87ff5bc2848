<!-- @component The editor, kept in step with the draft. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Findings } from '../../workbench/check.ts';
  import { textOf } from '../../workbench/edits.ts';
  import { bench } from './bench.svelte.ts';
  import { draft } from './draft.svelte.ts';
  import { Editor } from './editor/editor.ts';

  const { findings }: { findings: Findings } = $props();
  const { file, text } = $derived(bench);
  let editor = $state.raw<Editor>();

  function mount(host: HTMLElement): () => void {
    const made = (editor = new Editor(host));
    return () => made.destroy();
  }

  $effect(() => {
    const [open, path, doc] = [editor, file, text];
    if (path !== undefined) untrack(() => open?.open(path, doc));
  });

  $effect(() => {
    const { target } = bench;
    if (!editor || !target || target.file !== file) return;
    untrack(() => editor?.reveal(target));
    bench.target = undefined;
  });

  // While the compiler is behind the text, the marks that stand move along with it.
  $effect(() => {
    const compiled = draft.compiler.compiled ?? draft.files;
    if (file !== undefined && textOf(compiled, file) === text) editor?.diagnose(findings);
  });

  $effect(() => {
    if (file === undefined) return;
    const changed = new Set(draft.changes.filter((change) => change.file === file).map(({ name }) => name));
    const marks = bench
      .blocks(file)
      .flatMap(({ name, from, start, text: { length } }) => [
        ...(name && changed.has(name) ? [{ from: start, to: from + length, style: 'changed' as const }] : []),
        ...(file.endsWith('.g') && draft.disabled.includes(name)
          ? [{ from: start, to: from + length, style: 'off' as const }]
          : []),
      ]);
    editor?.mark(marks);
  });
</script>

<div class="editor" {@attach mount}></div>

<style>
  .editor {
    flex: 1;
    min-height: 0;
    overflow: hidden;
    border: 1px solid var(--hairline);
    border-radius: 5px;
  }
  .editor:focus-within {
    border-color: var(--accent);
  }
</style>
