// Roles and fields against the annotation of Ortmann, Roussel and Dipper.
import type { Count } from '../../evaluation/interval.ts';
import type { Note } from '../../evaluation/sample.ts';
import { Tally } from '../../evaluation/score.ts';
import type { TreebankSentence } from '../../evaluation/treebank.ts';
import type { Language } from '../../language.ts';
import { universal, type UniversalWord } from '../../universal/sentence.ts';
import { pooledShare, pooledTable } from './lines.ts';

const LABELS: Readonly<Record<string, string>> = { nsubj: 'subj', 'nsubj:pass': 'subj', obj: 'obj', 'obl:arg': 'iobj' };

interface Compared {
  readonly words: readonly UniversalWord[];
  /** For each of the parser's words, the annotated one in which it begins. The annotation splits no token. */
  readonly places: readonly number[];
}

function compare(language: Language, gold: TreebankSentence): Compared {
  const parse = language.parse(gold.text);
  const [analysis] = parse.analyses;
  const { words } = universal(language, parse, analysis);
  const starts = words.map(({ word }) => parse.tokens[analysis.words[word].token].start);
  return { words, places: starts.map((start) => gold.words.findIndex(({ end }) => end > start)) };
}

export function roles(language: Language, sentences: readonly TreebankSentence[], note: Note): string[] {
  const tallies = sentences.map((gold) => {
    const [labelled, attached] = [new Tally(), new Tally()];
    const single = Object.fromEntries(Object.values(LABELS).map((label) => [label, new Tally()]));
    const { words, places } = compare(language, gold);
    const found = new Map<number, { label: string; verb: number }>();
    words.forEach(({ relation, head }, index) => {
      // The annotation hangs a subject on the copula, where UD hangs it on the predicate.
      const copula = words.findIndex((word) => word.head === head && word.relation === 'cop');
      const label = LABELS[relation];
      if (label) found.set(places[index], { label, verb: places[copula < 0 ? head : copula] });
    });
    gold.words.forEach(({ form, relation, head }, index) => {
      const { label, verb } = found.get(index) ?? {};
      const wanted = relation in single ? relation : undefined;
      if (wanted) for (const tally of [labelled, attached, single[wanted]]) tally.gold++;
      if (label) for (const tally of [labelled, attached, single[label]]) tally.system++;
      if (label !== wanted) note(`${form}: ${wanted ?? 'none'} → ${label ?? 'none'}  ${gold.text}`);
      else if (label)
        for (const tally of [labelled, single[label], ...(verb === head ? [attached] : [])]) tally.correct++;
    });
    return { labelled, attached, single };
  });
  return pooledTable({
    'Subjects and objects': tallies.map(({ labelled }) => labelled),
    '  subjects': tallies.map(({ single }) => single.subj),
    '  accusative objects': tallies.map(({ single }) => single.obj),
    '  dative and genitive objects': tallies.map(({ single }) => single.iobj),
    '  with the right verb too': tallies.map(({ attached }) => attached),
  });
}

/** Punctuation and fragments are left out. */
export function fields(language: Language, sentences: readonly TreebankSentence[], note: Note): string[] {
  const [innermostCounts, pathCounts]: Count[][] = [[], []];
  for (const gold of sentences) {
    let [all, innermost, whole] = [0, 0, 0];
    const { words, places } = compare(language, gold);
    const wrong: string[] = [];
    gold.words.forEach(({ form, xpos, more: { TopF: wanted } }, index) => {
      if (xpos.startsWith('$') || wanted.endsWith('FRAG')) return;
      const path = words[places.findLastIndex((place) => place <= index)].fields;
      all++;
      if (path.join('-') === wanted.replace('FRAG-', '')) whole++;
      if (path.at(-1) === wanted.split('-').at(-1)) innermost++;
      else wrong.push(`${form} ${wanted}→${path.join('-') || 'none'}`);
    });
    if (wrong.length > 0) note(`${gold.text}\n        ${wrong.join(', ')}`);
    innermostCounts.push({ part: innermost, whole: all });
    pathCounts.push({ part: whole, whole: all });
  }
  return [pooledShare('The innermost field', innermostCounts), pooledShare('The whole path of fields', pathCounts)];
}
