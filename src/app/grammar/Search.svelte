<!-- @component Finds a text in all files. Declarations come first. -->
<script lang="ts">
  import { bench, type Place } from './bench.svelte.ts';
  import { draft } from './draft.svelte.ts';
  import { t } from './messages.ts';

  const MOST = 100;
  const CONTEXT = 30;

  let wanted = $state('');
  let open = $state(false);
  let box: HTMLElement;

  const hits = $derived.by(() => {
    const lower = wanted.trim().toLowerCase();
    if (!open || lower === '') return undefined;
    const declared = bench.definition(wanted.trim());
    const found = [...bench.ruleFiles, ...bench.paths.filter((path) => !path.endsWith('.g'))].flatMap((file) =>
      draft.files[file].split('\n').flatMap((text, index) => {
        const at = text.toLowerCase().indexOf(lower);
        if (at < 0) return [];
        const first = declared?.file === file && declared.line === index + 1;
        return { file, line: index + 1, column: at + 1, length: lower.length, text, first };
      }),
    );
    return found.sort((a, b) => Number(b.first) - Number(a.first));
  });

  function go(place: Place | undefined): void {
    open = false;
    bench.show(place && { ...place, focus: true });
  }

  function onkeydown({ key }: KeyboardEvent): void {
    if (key === 'Escape') open = false;
  }
</script>

<svelte:window {onkeydown} onclick={({ target }) => (open &&= box.contains(target as Node))} />

<form role="search" bind:this={box} onsubmit={(event) => (event.preventDefault(), go(hits?.[0]))}>
  <input
    type="search"
    aria-label={t.search}
    placeholder={t.search}
    bind:value={wanted}
    oninput={() => (open = true)}
    onfocus={() => (open = true)}
  />
  {#if hits}
    <div class="hits">
      <p class="muted" role="status">{t.hits(hits.length, MOST)}</p>
      {#each hits.slice(0, MOST) as hit (`${hit.file}:${hit.line}`)}
        {@const [from, to] = [hit.column - 1, hit.column - 1 + hit.length]}
        <button type="button" onclick={() => go(hit)}>
          <span class="muted">{hit.file}:{hit.line}</span>
          <code>
            {hit.text.slice(Math.max(0, from - CONTEXT), from)}<mark>{hit.text.slice(from, to)}</mark>{hit.text.slice(
              to,
              to + 3 * CONTEXT,
            )}
          </code>
        </button>
      {/each}
    </div>
  {/if}
</form>

<style>
  form {
    flex: 1 1 9rem;
  }
  input {
    width: 100%;
  }
  .hits {
    position: absolute;
    z-index: 4;
    inset: calc(100% + 0.3rem) 0 auto;
    max-height: 50vh;
    padding: 0.3rem;
    overflow-y: auto;
    border: 1px solid var(--hairline);
    border-radius: 5px;
    background: var(--raised);
    box-shadow: var(--shadow);
  }
  p {
    margin: 0.2rem 0.55rem;
  }
  button {
    display: block;
    width: 100%;
    overflow: hidden;
    text-align: left;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  mark {
    background: var(--marker);
    color: inherit;
  }
</style>
