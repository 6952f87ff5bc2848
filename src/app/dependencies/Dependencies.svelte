<!-- @component The arc diagram of a sentence, tied to its trees. -->
<script lang="ts">
  import type { Part, Text } from '../../drawing/drawing.ts';
  import type { Analysis, Parse } from '../../trees/analysis.ts';
  import { Query } from '../engine/query.svelte.ts';
  import Cause from '../frame/Cause.svelte';
  import type { Meaning } from '../glossary/terms.ts';
  import type { Focus, Sentence } from '../parsing/sentence.svelte.ts';
  import { school } from '../school/school.svelte.ts';
  import type { Emphasis } from '../tree/scene.ts';
  import Plate from '../tree/Plate.svelte';
  import { workspace } from '../workspace.svelte.ts';
  import { type Diagram, diagramOf } from './diagram.ts';
  import { t } from './messages.ts';

  const { sentence, largest }: { sentence: Sentence; largest: number } = $props();

  /** The wordings of the relations are long, so they come only with the first diagram. */
  async function explainedDiagram(
    parse: Parse,
    analysis: Analysis,
  ): Promise<Diagram & typeof import('./relations.ts')> {
    const [diagram, wordings] = await Promise.all([diagramOf(parse, analysis), import('./relations.ts')]);
    return { ...diagram, ...wordings };
  }

  const query = new Query((): [Parse, Analysis] | undefined => {
    const { parse, analysis } = sentence;
    return parse && analysis && [parse, analysis];
  }, explainedDiagram);
  const words = $derived(query.value?.words ?? []);
  const focus = $derived(sentence.pointed ?? sentence.selected);

  /** An arc stands for its dependent with all that hangs on it, and for the node over just these words. */
  function focusOf({ kind, from: index }: Part): Focus {
    const within = (at: number): boolean => at === index || (kind === 'node' && at >= 0 && within(words[at].head));
    const covered = words.filter((_, at) => within(at)).map(({ word }) => word);
    const [from, to] = [Math.min(...covered), Math.max(...covered) + 1];
    const node = [...sentence.nodes.values()].find((node) => node.from === from && node.to === to);
    return { id: kind === 'node' ? node?.id : undefined, from, to };
  }

  function emphasisOf({ kind, from }: Part): Emphasis | undefined {
    const marked = (at: number): boolean => !!focus && focus.from <= words[at]?.word && words[at].word < focus.to;
    return marked(from) && (kind === 'word' || !marked(words[from].head)) ? 'marked' : undefined;
  }

  function explain({ name, from }: Part, style: Text['style']): Meaning | undefined {
    if (style === 'note') return query.value?.relationMeaning(name);
    const { upos, xpos, lemma } = words[from];
    const form = sentence.analysis && school.taggedForm(sentence.analysis, words[from]);
    const details = [lemma, form, xpos].filter((detail) => detail && detail !== '_');
    return style === 'gloss'
      ? { name: upos, title: query.value?.tagTitle(upos), text: details.join(' · ') }
      : undefined;
  }

  function onpick(part: Part): void {
    if (part.kind === 'node') sentence.select(focusOf(part).id);
    else if (!workspace.embedded) workspace.openWord(part.name);
  }
</script>

<div aria-busy={query.pending}>
  {#if query.error}
    <p class="notice error"><Cause message={query.error.message} /></p>
  {:else if query.value}
    <Plate
      drawing={query.value.drawing}
      {largest}
      caption={t.title}
      about={t.about}
      label="{t.title}: {sentence.parse?.text}"
      bind:zoom={() => sentence.zoomOf('arcs'), (scale) => sentence.setZoom('arcs', scale)}
      onpoint={(part) => (sentence.pointed = part && focusOf(part))}
      {emphasisOf}
      {explain}
      {onpick}
    />
  {/if}
</div>
