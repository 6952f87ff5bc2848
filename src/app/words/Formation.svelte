<!-- @component How a word is formed, drawn as the sentences' trees are. -->
<script lang="ts">
  import type { Part, Text } from '../../drawing/drawing.ts';
  import { wordFigure } from '../../drawing/word-figure.ts';
  import type { WordTree } from '../../wordformation/tree.ts';
  import { engine } from '../engine/engine.svelte.ts';
  import { Query } from '../engine/query.svelte.ts';
  import { type Meaning, titled } from '../glossary/terms.ts';
  import { localised } from '../translate.ts';
  import Tree from '../tree/Tree.svelte';
  import { t } from './messages.ts';

  const { tree }: { tree: WordTree } = $props();

  const service = engine.service<typeof import('./service.ts')>('words');
  const terms = new Query((): [] => [], service.formationTerms);
  const root = $derived(wordFigure(tree));

  function explain(part: Part, style: Text['style']): Meaning | undefined {
    const name = style === 'label' ? part.name : style === 'rule' ? part.rule : undefined;
    const wordings = terms.value?.find((term) => term.name === name)?.wordings;
    return name && wordings ? { name, ...titled(localised(wordings)) } : undefined;
  }
</script>

<Tree {root} {explain} label={t.formed(tree.lemma)} caption={t.formation} largest={1.15} />
