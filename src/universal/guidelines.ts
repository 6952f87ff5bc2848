import { type Node, placeMarks } from './marks.ts';
import type { Permits } from './permits.ts';

interface Word extends Node {
  upos: string;
  feats: string;
}

const oneOf = (list: string): ReadonlySet<string> => new Set(list.split(' '));

/** The parts of speech that can bear a relation, where not all can. */
const BEARERS = new Map(
  Object.entries({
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
  }),
);
/** All that may depend on a function word. */
const DEPENDENTS = new Map(
  Object.entries({
    aux: oneOf('cc conj fixed punct'),
    case: oneOf('advmod cc conj fixed obl punct'),
    cc: oneOf('conj fixed punct'),
    cop: oneOf('cc conj fixed punct'),
    det: oneOf('advmod case cc compound conj det discourse fixed flat obl parataxis punct'),
    fixed: oneOf('conj punct'),
    mark: oneOf('advmod cc conj fixed obl punct'),
    punct: new Set<string>(),
  }),
);
const AFTER_HEAD = oneOf('appos conj fixed flat');
const NOMINALS = oneOf('NOUN PRON PROPN');
const ARGUMENTS = oneOf('dislocated expl iobj nmod nsubj obj obl vocative');
const CLAUSES = oneOf('acl advcl ccomp conj csubj parataxis root');
const SUBJECTS = oneOf('csubj nsubj');
const OBJECTS = oneOf('obj');
const EXTERNAL_CLASSES = ['ADV', 'ADP', 'CCONJ', 'SCONJ', 'DET', 'PRON'];

const typeOf = ({ relation }: Node): string =>
  relation.includes(':') ? relation.slice(0, relation.indexOf(':')) : relation;
const bears = (upos: string, type: string): boolean => BEARERS.get(type)?.has(upos) ?? true;

/** What a fixed expression is as a whole, if the language has such expressions with this first word. */
function externalClass(first: Word, permits: Permits): string | undefined {
  return [first.upos, ...EXTERNAL_CLASSES].find(
    (whole) => permits.allows(first.upos, 'ExtPos', whole) && bears(whole, typeOf(first)),
  );
}

/** The relation that a word can have in its place: its own, or else a vaguer one. */
function relationOf(words: readonly Word[], at: number, permits: Permits): string {
  const word = words[at];
  const type = typeOf(word);
  const head = words[word.head];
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
  const single = SUBJECTS.has(type) ? SUBJECTS : OBJECTS.has(type) ? OBJECTS : undefined;
  for (let i = 0; single && i < at; i++) if (words[i].head === word.head && single.has(typeOf(words[i]))) return 'dep';
  return word.relation;
}

function addExternalClass(first: Word, permits: Permits): void {
  const pairs = first.feats === '_' ? [] : first.feats.split('|');
  if (pairs.some((pair) => pair.startsWith('ExtPos='))) return;
  const later = pairs.findIndex((pair) => pair.toLowerCase() > 'extpos');
  pairs.splice(later < 0 ? pairs.length : later, 0, `ExtPos=${externalClass(first, permits)}`);
  first.feats = pairs.join('|');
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
    for (let at = 0; at < words.length; at++) {
      const word = words[at];
      const head = word.head < 0 ? undefined : words[word.head];
      if (!head || (DEPENDENTS.get(typeOf(head))?.has(typeOf(word)) ?? true)) continue;
      if (typeOf(word) === 'advmod' && word.feats === 'Polarity=Neg' && head.relation !== 'punct') continue;
      word.head = head.head;
      changed = true;
    }
  }
  placeMarks(words);
  words.forEach((word) => (word.feats = permits.allowed(word.upos, word.feats)));
  words.forEach((word) => word.head >= 0 && typeOf(word) === 'fixed' && addExternalClass(words[word.head], permits));
}
