<!-- @component Which grammar and which of its files is open, and the search through all of them. -->
<script lang="ts">
  import { GRAMMAR_NAMES, workspace } from '../workspace.svelte.ts';
  import { bench } from './bench.svelte.ts';
  import { draft } from './draft.svelte.ts';
  import { t } from './messages.ts';
  import Search from './Search.svelte';

  const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);
  const ORDER = ['rules/', 'lexicon/', 'morphology/', 'tests/'];
  const rank = (folder: string): number => (ORDER.includes(folder) ? ORDER.indexOf(folder) : ORDER.length);
  const folders = $derived([...new Set(bench.paths.map(folderOf))].sort((a, b) => rank(a) - rank(b)));
  const changed = $derived(new Set(draft.changes.map(({ file }) => file)));
  const languages = $derived(new Intl.DisplayNames(workspace.locale, { type: 'language' }));

  function switchGrammar(g: string): void {
    draft.flush();
    const own = ['s', 'b', 'as', 'lesson', 'edits', 'rule', 'file', 'span'].map((name) => [name, undefined]);
    const { link } = workspace;
    location.assign(link.href({ ...Object.fromEntries(own), ...link.without('s.'), ...link.without('b.'), g }));
  }
</script>

<div class="bar">
  <select aria-label={t.grammar} bind:value={() => workspace.grammarName, switchGrammar}>
    {#each GRAMMAR_NAMES as name (name)}<option value={name}>{languages.of(name)}</option>{/each}
  </select>
  <select class="file" aria-label={t.file} bind:value={() => bench.file, (file) => workspace.link.set({ file })}>
    {#each folders as folder (folder)}
      <optgroup label={folder || './'}>
        {#each bench.paths.filter((path) => folderOf(path) === folder) as path (path)}
          <option value={path}>{path}{changed.has(path) ? ' •' : ''}</option>
        {/each}
      </optgroup>
    {/each}
  </select>
  <Search />
</div>

<style>
  .bar {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    gap: 0.4rem;
    font-size: 0.92rem;
  }
  .file {
    flex: 1 1 10rem;
    min-width: 0;
  }
</style>
