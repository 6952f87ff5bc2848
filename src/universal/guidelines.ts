import { type Node, placeMarks } from './marks.ts';

/** Whether a part of speech may have a value of a feature. */
export type Permits = (upos: string, feature: string, value: string) => boolean;

interface Word extends Node {
  upos: string;
  feats: string;
}

const oneOf = (list: string): ReadonlySet<string> => new Set(list.split(' '));

/** The parts of speech that can bear a relation, where not all can. */
const BEARERS: Readonly<Record<string, ReadonlySet<string>>> = {
  advmod: oneOf('ADV ADJ CCONJ DET PART SYM'),
  aux: oneOf('AUX'),
  case: oneOf('ADP ADV CCONJ INTJ NOUN PART SCONJ SYM VERB X'),
  cc: oneOf('ADP ADV CCONJ PART SCONJ SYM X'),
  cop: oneOf('AUX DET PRON SYM'),
  det: oneOf('DET PRON'),
  expl: oneOf('DET PART PRON'),
  mark: oneOf('ADP ADV CCONJ PART SCONJ SYM VERB X'),
  nummod: oneOf('NOUN NUM SYM'),
  punct: oneOf('PUNCT'),
};
/** All that may depend on a function word. */
const DEPENDENTS: Readonly<Record<string, ReadonlySet<string>>> = {
  aux: oneOf('cc conj fixed punct'),
  case: oneOf('advmod cc conj fixed obl punct'),
  cc: oneOf('conj fixed punct'),
  cop: oneOf('cc conj fixed punct'),
  det: oneOf('advmod case cc compound conj det discourse fixed flat obl parataxis punct'),
  fixed: oneOf('conj punct'),
  mark: oneOf('advmod cc conj fixed obl punct'),
  punct: new Set(),
};
const AFTER_HEAD = oneOf('appos conj fixed flat');
const NOMINALS = oneOf('NOUN PRON PROPN');
const ARGUMENTS = oneOf('dislocated expl iobj nmod nsubj obj obl vocative');
const CLAUSES = oneOf('acl advcl ccomp conj csubj parataxis root');
const SUBJECTS = oneOf('csubj nsubj');
const OBJECTS = oneOf('obj');
const EXTERNAL_CLASSES = ['ADV', 'ADP', 'CCONJ', 'SCONJ', 'DET', 'PRON'];

const typeOf = ({ relation }: Node): string => (relation.includes(':') ? relation.split(':')[0] : relation);
const bears = (upos: string, type: string): boolean => BEARERS[type]?.has(upos) ?? true;

/** What a fixed expression is as a whole, if the language has such expressions with this first word. */
function externalClass(first: Word, permits: Permits): string | undefined {
  return [first.upos, ...EXTERNAL_CLASSES].find(
    (whole) => permits(first.upos, 'ExtPos', whole) && bears(whole, typeOf(first)),
  );
}

/** The relation that a word can have in its place: its own, or else a vaguer one. */
function relationOf(words: readonly Word[], at: number, permits: Permits): string {
  const word = words[at];
  const [type, head] = [typeOf(word), words[word.head]];
  const siblings = (types: ReadonlySet<string>): Word[] =>
    words.filter((other) => other.head === word.head && types.has(typeOf(other)));
  if (word.upos === 'PUNCT') return 'punct';
  if (!bears(word.upos, type)) {
    if (word.upos === 'NUM' && type === 'det') return 'nummod';
    return NOMINALS.has(word.upos) && type === 'advmod' ? (NOMINALS.has(head.upos) ? 'nmod' : 'obl') : 'dep';
  }
  if (AFTER_HEAD.has(type) && at < word.head) return 'dep';
  if (type === 'fixed') {
    const belongs = (other: Word): boolean =>
      other.relation === 'punct' || (other.head === word.head && typeOf(other) === 'fixed');
    if (!words.slice(word.head + 1, at).every(belongs)) return 'dep';
    if (word.upos === 'PROPN' || !externalClass(head, permits)) return 'flat';
  }
  if (type === 'orphan' && !CLAUSES.has(typeOf(head))) return 'dep';
  if (type === 'obl' && NOMINALS.has(head.upos) && ARGUMENTS.has(typeOf(head))) return 'nmod';
  for (const single of [SUBJECTS, OBJECTS]) if (single.has(type) && siblings(single)[0] !== word) return 'dep';
  return word.relation;
}

function featuresOf(word: Word, leadsFixed: boolean, permits: Permits): string {
  const pairs = word.feats === '_' ? [] : word.feats.split('|');
  const kept = pairs.filter((pair) => {
    const [name, values] = pair.split('=');
    return values.split(',').every((value) => permits(word.upos, name, value));
  });
  if (leadsFixed && !kept.some((pair) => pair.startsWith('ExtPos='))) {
    const later = kept.findIndex((pair) => pair.toLowerCase() > 'extpos');
    kept.splice(later < 0 ? kept.length : later, 0, `ExtPos=${externalClass(word, permits)}`);
  }
  return kept.join('|') || '_';
}

/**
 * Changes a tree just where it breaks the guidelines of Universal Dependencies, as a FITTED or a wrong one can.
 * Each step moves a word up or makes its relation vaguer, so this ends.
 */
export function meetGuidelines(words: readonly Word[], permits: Permits): void {
  for (let changed = true; changed;) {
    changed = false;
    words.forEach((word, at) => {
      const relation = word.head < 0 ? word.relation : relationOf(words, at, permits);
      changed ||= relation !== word.relation;
      word.relation = relation;
    });
    // A word that has just lost the relation of a function word keeps its dependents.
    if (changed) continue;
    for (const word of words) {
      const head = words[word.head];
      if (!head || (DEPENDENTS[typeOf(head)]?.has(typeOf(word)) ?? true)) continue;
      if (typeOf(word) === 'advmod' && word.feats === 'Polarity=Neg' && head.relation !== 'punct') continue;
      word.head = head.head;
      changed = true;
    }
  }
  placeMarks(words);
  const leaders = new Set(words.map((word) => (typeOf(word) === 'fixed' ? word.head : -1)));
  words.forEach((word, at) => (word.feats = featuresOf(word, leaders.has(at), permits)));
}
