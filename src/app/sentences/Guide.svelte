<!-- @component The notes in the margin while no node is selected. -->
<script lang="ts">
  import { bracketsOf } from '../../drawing/sentence-bracket.ts';
  import { quoteSome } from '../parsing/nodes.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';

  const brackets = $derived(
    workspace.sentences.flatMap(({ parse, analysis }) =>
      parse && analysis
        ? bracketsOf(workspace.topology, analysis).map(({ left, right }) =>
            [left, right].map((side) => quoteSome(parse, analysis, side)).join(' … '),
          )
        : [],
    ),
  );
</script>

<div class="guide">
  {#if brackets.length > 0}
    <h2 class="caption">{t.bracket}</h2>
    <ul class="cited" lang={workspace.grammarName}>
      {#each brackets as bracket, index (index)}<li>{bracket}</li>{/each}
    </ul>
    <p>{t.bracketText}</p>
  {/if}
  {#each workspace.slot('note') as Note (Note)}<Note />{/each}
  <p class="screen-only">{t.hint}</p>
</div>

<style>
  .guide {
    color: var(--muted);
    font-size: 0.95rem;
  }
  ul {
    margin: 0;
    padding: 0;
    color: var(--accent);
    font-size: 1.2rem;
    list-style: none;
  }
  p {
    margin: 0.3rem 0 1.4rem;
  }
</style>
