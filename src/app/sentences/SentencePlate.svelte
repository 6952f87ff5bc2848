<!-- @component A drawing of a sentence, tied to the other drawings of it. -->
<script lang="ts">
  import type { Part, Text } from '../../drawing/drawing.ts';
  import { FITTED } from '../../trees/analysis.ts';
  import { narrow } from '../frame/narrow.ts';
  import { type Meaning, meaningOf } from '../glossary/terms.ts';
  import { counterpartOf } from '../parsing/nodes.ts';
  import type { Focus, Sentence } from '../parsing/sentence.svelte.ts';
  import { isVerbless } from '../parsing/verdict.ts';
  import type { Emphasis } from '../tree/scene.ts';
  import Plate from '../tree/Plate.svelte';
  import { localised } from '../translate.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';
  import type { Plate as Content } from './plates.ts';

  interface Props extends Content {
    sentence: Sentence;
    /** Whether it is set as a list, where the user can choose. */
    listed?: boolean;
    largest: number;
    width?: number;
    lowered?: number;
  }

  const { sentence, kind, drawing, listed, largest, width, lowered }: Props = $props();
  const { analysis, nodes, selected, steps, step } = $derived(sentence);

  /** The id that a node of the derivation has in this drawing. */
  function idHere(id: number | undefined): number | undefined {
    const node = nodes.get(id ?? -1);
    if (!node || !analysis) return undefined;
    return kind === 'flattened' ? counterpartOf(analysis.flattened, node).id : id;
  }

  const focus: Focus | undefined = $derived(sentence.pointed ?? (step ? steps[step - 1] : selected));
  const markedId = $derived(idHere(focus?.id));
  const selectedId = $derived(idHere(selected?.id));
  const unbuilt = $derived(new Set(step === undefined ? [] : steps.slice(step).map(({ id }) => id)));
  const shaded = $derived(kind === 'derivation' ? workspace.marked(sentence, 'shaded') : undefined);

  function emphasisOf({ kind, id, from, to }: Part): Emphasis | undefined {
    if (kind === 'word') return focus && from < focus.to && focus.from < to ? 'marked' : undefined;
    if (unbuilt.has(id!)) return 'unbuilt';
    if (id === selectedId) return 'selected';
    if (id === markedId) return 'marked';
    return shaded?.has(id!) ? 'shared' : undefined;
  }

  const nodeOf = ({ kind, id }: Part): Focus | undefined => (kind === 'word' ? undefined : nodes.get(id!));

  function explain(part: Part, style: Text['style']): Meaning | undefined {
    const word = analysis?.words[part.from];
    if (style === 'label' && part.name === FITTED) {
      return sentence.parse && analysis && isVerbless(sentence.parse, analysis)
        ? { name: FITTED, title: t.phraseTitle, text: t.verdictsAbout.phrase }
        : { name: FITTED, title: t.fittedTitle, text: t.fittedText };
    }
    if (style === 'note') return meaningOf(nodes.get(part.id!)?.role);
    if (style === 'word') {
      const error = analysis?.errors.find(({ words }) => words.some((index) => part.from <= index && index < part.to));
      return (
        error && {
          name: part.name,
          text: error.label ? localised(error.label) : (meaningOf(error.name)?.text ?? error.name),
        }
      );
    }
    if (style !== 'gloss') return undefined;
    const guessed = word?.origin === 'guessed' || word?.separated?.guessed;
    return { name: part.name, text: guessed ? t.guessedText : t.splitText };
  }

  function onpick(part: Part): void {
    const id = nodeOf(part)?.id;
    if (id !== undefined) sentence.select(id === selected?.id ? undefined : id);
    else if (!analysis || !sentence.parse) return;
    else {
      const triangle = [...sentence.folded].find(
        (id) => nodes.get(id)?.from === part.from && nodes.get(id)?.to === part.to,
      );
      if (triangle !== undefined) sentence.toggleFold(triangle);
      else if (!workspace.embedded) workspace.openWord(sentence.parse.tokens[analysis.words[part.from].token].form);
    }
  }

  function onfold({ id }: Part): void {
    if (id !== undefined && nodes.get(id)?.children.length) sentence.toggleFold(id);
  }
</script>

<Plate
  {drawing}
  {largest}
  {width}
  {lowered}
  fleeting={sentence.typing}
  follow={idHere((step ? steps[step - 1] : selected)?.id)}
  caption={t.panes[kind]}
  about={t.about[kind]}
  legend={kind === 'flattened' ? t.star : undefined}
  label="{t.panes[kind]}: {sentence.parse?.text}"
  bind:zoom={() => sentence.zoomOf(kind), (scale) => sentence.setZoom(kind, scale)}
  onpoint={(part) => (sentence.pointed = part && (nodeOf(part) ?? { from: part.from, to: part.to }))}
  {emphasisOf}
  {explain}
  {onpick}
  {onfold}
>
  {#if listed !== undefined}
    <button onclick={() => workspace.link.set({ list: Number(!listed) })}>{listed ? t.asTree : t.asList}</button>
  {/if}
  {#if kind === 'derivation' && narrow.current && !workspace.embedded}
    {#each workspace.slot('ofDerivation') as Control (Control)}<Control {sentence} />{/each}
  {/if}
</Plate>
