// The rules of UD's validator (github.com/UniversalDependencies/tools) for levels 3 and 4, with its warnings.
// Each fault has the validator's name for it.

/** The classes that may have a feature in German, as registered in the validator's data/feats.json. */
const NOMINAL = 'ADJ ADV DET NOUN NUM PRON PROPN SYM X';
const FEATURES = {
  Case: `${NOMINAL} ADP`,
  'Case=Gen': 'ADJ ADP ADV DET NOUN NUM PRON PROPN X',
  Definite: 'DET',
  Degree: 'ADJ ADV DET PRON',
  'ExtPos=ADV': 'ADP ADV DET',
  'ExtPos=DET': 'DET PRON',
  'ExtPos=NOUN': 'ADJ ADV DET',
  'ExtPos=SCONJ': 'SCONJ',
  Gender: `${NOMINAL} PART`,
  'Gender[psor]': 'DET',
  Mood: 'AUX VERB',
  'NumType=Card': 'ADJ ADV DET NOUN NUM PROPN X',
  'NumType=Ord': 'ADJ NUM',
  Number: `${NOMINAL} AUX VERB`,
  'Number[psor]': 'DET PRON',
  Person: 'AUX DET PRON VERB',
  Polarity: 'PART',
  Polite: 'AUX DET PRON VERB',
  Poss: 'DET PRON PROPN',
  PronType: 'ADV DET PRON',
  'PronType=Art': 'DET PRON',
  'PronType=Prs': 'DET PRON',
  'PronType=Rcp': 'PRON',
  Reflex: 'ADV PRON',
  Tense: 'AUX VERB',
  VerbForm: 'ADJ ADV AUX NOUN PROPN VERB X',
  Voice: 'AUX VERB',
};
const VALUES =
  'Nom Acc Dat Gen Def Ind Pos Cmp Sup ADV DET NOUN SCONJ Masc Fem Neut Imp Sub Card Ord Sing Plur 1 2 3 Neg Form Yes ' +
  'Art Dem Int Prs Rcp Rel Tot Past Pres Fin Inf Part Pass';
const RELATIONS =
  'acl advcl advmod amod appos aux case cc ccomp compound conj cop csubj dep det discourse dislocated expl fixed flat ' +
  'iobj mark nmod nsubj nummod obj obl orphan parataxis punct root vocative xcomp ' +
  'aux:pass compound:prt csubj:pass det:poss nsubj:pass obl:agent obl:arg';

const ONLY = {
  det: 'DET PRON',
  nummod: 'NUM NOUN SYM',
  advmod: 'ADV ADJ CCONJ DET PART SYM',
  expl: 'PRON DET PART',
  aux: 'AUX',
  cop: 'AUX PRON DET SYM',
  punct: 'PUNCT',
};
const NEVER = {
  case: 'PROPN ADJ PRON DET NUM AUX',
  mark: 'NOUN PROPN ADJ PRON DET NUM AUX INTJ',
  cc: 'NOUN PROPN ADJ PRON DET NUM VERB AUX INTJ',
};
const UNDER = {
  mark: 'advmod obl fixed conj cc punct',
  case: 'advmod obl fixed conj cc punct',
  aux: 'fixed conj cc punct',
  cop: 'fixed conj cc punct',
  det: 'det case advmod obl fixed flat compound discourse parataxis conj cc punct',
  cc: 'fixed conj punct',
  fixed: 'conj punct',
  punct: 'punct',
};

const among = (list, item) => list.split(' ').includes(item);
const between = (a, x, b) => Math.min(a, b) < x && x < Math.max(a, b);

function wordsOf(conllu) {
  const words = conllu
    .split('\n')
    .filter((line) => /^\d+\t/.test(line))
    .map((line) => {
      const [id, form, lemma, upos, , feats, head, relation] = line.split('\t');
      const features = Object.fromEntries(feats === '_' ? [] : feats.split('|').map((pair) => pair.split('=')));
      return { id: +id, form, lemma, upos, features, head: +head, relation, type: relation.split(':')[0] };
    });
  return words.map((word) => {
    const above = [];
    for (let id = word.head; id > 0 && !above.includes(id); id = words[id - 1].head) above.push(id);
    return { ...word, above };
  });
}

function* classFaults({ upos, features, type }, children) {
  const acts = features.ExtPos ?? upos;
  const leadsFixed = children.some((child) => child.type === 'fixed');
  if (type in ONLY && !among(ONLY[type], acts)) yield `rel-upos-${type}`;
  if (type in NEVER && among(NEVER[type], acts)) yield `rel-upos-${type}`;
  if (acts === 'PUNCT' && !among('punct root', type)) yield 'upos-rel-punct';
  if (acts === 'PROPN' && (type === 'fixed' || leadsFixed)) yield 'rel-upos-fixed';
  if (leadsFixed && !features.ExtPos) yield 'fixed-without-extpos';
  if (among('PRON DET', upos) && !features.PronType) yield 'pron-det-without-prontype';
  if (features.VerbForm === 'Fin' && !features.Mood) yield 'verbform-fin-without-mood';
  for (const [name, values] of Object.entries(features)) {
    for (const value of values.split(',')) {
      if (!among(VALUES, value)) yield 'feature-value-unknown';
      if (!among(FEATURES[`${name}=${value}`] ?? FEATURES[name] ?? '', upos))
        yield `feature-upos-not-permitted:${name}`;
    }
  }
}

function* treeFaults(word, children, words) {
  const { id, head, type, features } = word;
  const parent = words[head - 1];
  const count = (types, parentId = id) => words.filter((w) => w.head === parentId && among(types, w.type)).length;
  if (word.above.includes(id)) yield 'non-tree';
  if ((head === 0) !== (type === 'root')) yield 'root-is-not-0';
  if (head === 0 && words.some((other) => other.head === 0 && other !== word)) yield 'multiple-roots';
  if (among('conj fixed flat appos', type) && id < head) yield `right-to-left-${type}`;
  if (count('nsubj csubj') > 1) yield 'too-many-subjects';
  if (count('obj') > 1) yield 'too-many-objects';
  if (type === 'obl' && among('NOUN PROPN PRON', parent.upos) && count('cop nsubj csubj', head) === 0) {
    if (among('nsubj obj iobj obl vocative dislocated expl nmod', parent.type)) yield 'obl-should-be-nmod';
  }
  if (type === 'orphan' && !among('conj parataxis root csubj ccomp advcl acl', parent.type)) yield 'orphan-parent';
  for (const child of type in UNDER ? children : []) {
    const negates = type !== 'punct' && child.type === 'advmod' && child.features.Polarity === 'Neg';
    const ofOwner = type === 'det' && features.Poss && among('appos acl nmod', child.type);
    if (!negates && !ofOwner && !among(UNDER[type], child.type)) yield `leaf-${type}`;
  }
  if (type === 'fixed') {
    const skipped = words.filter((other) => between(head, other.id, id) && other.type !== 'punct');
    if (skipped.some((other) => other.type !== 'fixed' || other.head !== head)) yield 'fixed-gap';
  }
  if (type === 'punct') {
    if (words.some((other) => between(head, other.id, id) && !other.above.includes(head))) yield 'punct-is-nonproj';
    const crosses = (other) =>
      other.head > 0 &&
      !word.above.includes(other.head) &&
      between(other.id, id, other.head) &&
      other.id !== head &&
      !between(other.id, head, other.head);
    if (words.some(crosses)) yield 'punct-causes-nonproj';
  }
}

/** The faults of one sentence of CoNLL-U, each as "name at ID form". */
export function faultsOf(conllu) {
  const words = wordsOf(conllu);
  return words.flatMap((word) => {
    const children = words.filter(({ head }) => head === word.id);
    const faults = [...classFaults(word, children), ...treeFaults(word, children, words)];
    if (/\s/.test(word.form + word.lemma)) faults.push('invalid-word-with-space');
    if (!among(RELATIONS, word.relation)) faults.push('unknown-deprel');
    return faults.map((fault) => `${fault} at ${word.id} ${word.form}`);
  });
}
