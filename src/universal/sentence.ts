import type { Language } from '../language.ts';
import type { Reading } from '../morphology/reading.ts';
import type { Attributes } from '../rules/attributes.ts';
import type { Token } from '../text/token.ts';
import { type Analysis, type DerivationNode, FITTED, type Parse, range } from '../trees/analysis.ts';
import { fieldPaths } from '../trees/fields.ts';
import { meetGuidelines } from './guidelines.ts';
import { rehang } from './rehang.ts';
import { SLOT, type Subject } from './subject.ts';
import { type Tags, Tagset } from './tagset.ts';

/** A word of Universal Dependencies. It may be several of the analysis's words, or a part of one. */
export interface UniversalWord extends Tags {
  readonly form: string;
  /** An index among the universal words, or -1 for the root. */
  readonly head: number;
  readonly relation: string;
  /** The index of the analysis's word that it comes from. */
  readonly word: number;
  readonly fields: readonly string[];
  /** On a stem whose prefix is separated. */
  readonly lexeme?: string;
}

/** A token of Universal Dependencies, with the words `from` up to but not including `to`. */
export interface UniversalToken {
  readonly form: string;
  readonly spaceAfter: boolean;
  readonly from: number;
  readonly to: number;
}

export interface UniversalSentence {
  readonly tokens: readonly UniversalToken[];
  readonly words: readonly UniversalWord[];
}

/** A word before it has its place in the sentence. Its head is another draft, or a word of the analysis. */
interface Draft {
  readonly form: string;
  readonly tags: Tags;
  readonly relation: string;
  readonly word: number;
  head: Draft | number;
  readonly spaceAfter: boolean;
}

const tagsets = new WeakMap<Language, Tagset>();

/** Throws a GrammarError if the grammar's universal.txt has a fault. */
export function tagsetOf(language: Language): Tagset {
  let tagset = tagsets.get(language);
  if (!tagset) tagsets.set(language, (tagset = new Tagset(language.source.files)));
  return tagset;
}

/** A reading as the grammar's word rules complete it. */
export function completed(
  language: Language,
  reading: Reading,
  form: string,
): Pick<Reading, 'lemma' | 'category' | 'attributes'> {
  const { states } = language.parser;
  const record = states.record(states.stateOf(states.word(reading, form)));
  const attributes = { ...reading.attributes, ...record };
  return { lemma: record.Lemma?.[0] ?? reading.lemma, category: reading.category, attributes };
}

function subjectOfReading(language: Language, reading: Reading, form: string): Subject {
  return tagsetOf(language).subjectOf(completed(language, reading, form), form, form);
}

/** The tags of a reading without context: one set for each case, person and so on that the form can be. */
export function tagsOfReading(language: Language, reading: Reading, form: string): Tags[] {
  const tagset = tagsetOf(language);
  const all = tagset.alternatives(subjectOfReading(language, reading, form)).map((subject) => tagset.tag(subject));
  return [...new Map(all.map((tags) => [tags.feats, tags])).values()];
}

/** The words of an analysis, linked to their phrases and heads, and narrowed from the root down. */
function subjectsOf(language: Language, { tokens }: Parse, { words, dependencies, derivation }: Analysis): Subject[] {
  const tagset = tagsetOf(language);
  const subjects = words.map((word, index) => {
    const whole = (index === 0 || words[index - 1].token !== word.token) && words.at(index + 1)?.token !== word.token;
    const form = whole ? language.tokenizer.spelling(tokens[word.token]) : word.form;
    const subject = tagset.subjectOf(word, form, word.form);
    subject.set(SLOT.deprel, [dependencies[index].relation]);
    if (form.includes(' ')) subject.set(SLOT.spaced, []);
    if (index < dependencies[index].head) subject.set(SLOT.early, []);
    return subject;
  });
  const visit = (phrase: DerivationNode, host?: readonly Attributes[]): void => {
    const subject = subjects[phrase.head];
    const records: Attributes[] = [];
    for (let node: DerivationNode | undefined = phrase; node;) {
      const children: readonly DerivationNode[] = node.children;
      records.push(node.record);
      node = undefined;
      for (let i = 0; i < children.length; i++) {
        if (children[i].isHead) node = children[i];
        else visit(children[i], records);
      }
    }
    subject.phrase = records;
    subject.host = host;
    subject.set(SLOT.role, phrase.role ? [phrase.role] : undefined);
  };
  // A FITTED root has no record, and its pieces modify nothing.
  if (derivation.category !== FITTED) visit(derivation);
  else {
    for (const piece of derivation.children) visit(piece);
    dependencies.forEach(({ head }, word) => {
      const { from, to } = derivation.children.find((piece) => word < piece.to) ?? derivation;
      if (head < from || head >= to) subjects[word].set(SLOT.loose, []);
    });
  }

  const queue: Subject[] = [];
  dependencies.forEach(({ head }, index) => {
    if (head >= 0) subjects[index].head = subjects[head];
    (head >= 0 ? subjects[head].children : queue).push(subjects[index]);
  });
  for (let at = 0; at < queue.length; at++) {
    const { children } = queue[at];
    tagset.settle(queue[at]);
    for (let i = 0; i < children.length; i++) queue.push(children[i]);
  }
  return subjects;
}

/** The tags of a part of a hyphenated word that is not its head: those of its likeliest reading as a word. */
function tagsOfPart(language: Language, form: string, whole: Subject, relation: string): Tags {
  const { arcs, size } = language.morphology.lattice([
    { text: form, form, start: 0, end: form.length, spaceAfter: true },
  ]);
  const doubt = ({ cost, category }: Reading): number => cost + (category === whole.first(SLOT.category) ? 0 : 2);
  const readings = arcs.find(({ from, to }) => from === 0 && to === size)?.readings ?? [];
  const reading = readings.toSorted((a, b) => doubt(a) - doubt(b)).at(0);
  if (!reading) return { lemma: form, upos: 'X', xpos: '_', feats: '_' };
  const subject = subjectOfReading(language, reading, form);
  subject.set(SLOT.deprel, [relation]);
  subject.head = whole;
  const tags = tagsetOf(language).tag(subject);
  return { ...tags, ...(reading.origin === 'guessed' && { lemma: form }) };
}

/** Splits a word at its hyphens and spaces where the table says so. The first of the two results is its head. */
function partsOf(language: Language, whole: Draft, subject: Subject, conjunct: number): [Draft, Draft[]] {
  const split = tagsetOf(language).split(subject);
  const matches = [...whole.form.matchAll(/-|[^- ]+/g)];
  const named = matches.filter(([form]) => form !== '-');
  if (!split || named.length === 0) return [whole, [whole]];
  const top = named[split.headFirst ? 0 : named.length - 1];
  const lemmas = whole.tags.lemma.split('-').filter(Boolean);
  const parts = matches.map((match): Draft => {
    const [form] = match;
    const after = whole.form[match.index + form.length];
    const part = { ...whole, form, spaceAfter: after === undefined ? whole.spaceAfter : after === ' ' };
    const lemma = lemmas.length === named.length ? lemmas[named.indexOf(match)] : form;
    if (form === '-') return { ...part, tags: tagsOfPart(language, form, subject, 'punct'), relation: 'punct' };
    const tags = { ...whole.tags, lemma };
    if (match === top) return { ...part, tags };
    const { relation } = split;
    if (split.headFirst || subject.get(SLOT.spaced)) return { ...part, tags, relation };
    const own = tagsOfPart(language, form, subject, relation);
    // It has the features of the whole, but UD wants the type of a pronoun or article: Ein-Euro-Job.
    const typed = tagsetOf(language).permits && own.feats.includes('PronType=');
    return { ...part, tags: typed ? own : { ...own, feats: tags.feats }, relation };
  });
  const head = parts[matches.indexOf(top)];
  parts.forEach((part, index) => {
    if (part === head) return;
    // A hyphen belongs to the part beside it that is not the head, and a suspended one to the word that completes it.
    const neighbour = parts[split.headFirst ? index + 1 : index - 1];
    if (part.form !== '-') part.head = head;
    else if (index === parts.length - 1 && conjunct >= 0) part.head = conjunct;
    else part.head = neighbour && neighbour.form !== '-' ? neighbour : head;
  });
  return [head, parts];
}

/** An analysis in the words, tags and relations of Universal Dependencies. */
export function universal(language: Language, parse: Parse, analysis: Analysis): UniversalSentence {
  const { words, dependencies } = analysis;
  const tagset = tagsetOf(language);
  const subjects = subjectsOf(language, parse, analysis);
  const drafts: Draft[] = [];
  const tokens: UniversalToken[] = [];
  /** For each word of the analysis, the draft that its dependents hang on. */
  const anchors: Draft[] = [];
  const addToken = (form: string, spaceAfter: boolean, members: readonly Draft[]): void => {
    tokens.push({ form, spaceAfter, from: drafts.length, to: drafts.push(...members) });
  };

  const draftOf = (word: number, form: string, spaceAfter: boolean): Draft => {
    const subject = subjects[word];
    const tags = tagset.tag(subject);
    let { head } = dependencies[word];
    if (subject.first(SLOT.head) === 'up' && dependencies[head]?.head >= 0) head = dependencies[head].head;
    return { form, tags, relation: subject.first(SLOT.deprel) ?? 'dep', word, head, spaceAfter };
  };
  const addWord = (word: number, form: string, spaceAfter: boolean): void => {
    anchors[word] = draftOf(word, form, spaceAfter);
    if (!/[- ]/.test(form)) return addToken(form, spaceAfter, [anchors[word]]);
    const conjunct = dependencies.findIndex(
      ({ head, relation }, at) => head === word && at > word && relation === 'conj',
    );
    const [head, parts] = partsOf(language, anchors[word], subjects[word], conjunct);
    anchors[word] = head;
    for (const part of parts) addToken(part.form, part.spaceAfter, [part]);
  };
  const addSeveral = (members: readonly number[], token: Token): void => {
    // Only a part that depends on another part, and has no dependents, can vanish without harm to the tree.
    const kept = members.filter(
      (word) =>
        !members.includes(dependencies[word].head) ||
        subjects[word].children.length > 0 ||
        !tagset.joins(subjects[word]),
    );
    if (kept.length < members.length) for (const word of kept) subjects[word].set(SLOT.joined, []);
    const spelling = language.tokenizer.spelling(token);
    if (kept.length === 1) return addWord(kept[0], spelling, token.spaceAfter);
    const own = kept.map((word) => (anchors[word] = draftOf(word, words[word].form, token.spaceAfter)));
    addToken(spelling, token.spaceAfter, own);
  };

  for (let from = 0, to = 1; from < words.length; from = to++) {
    const token = parse.tokens[words[from].token];
    while (to < words.length && words[to].token === words[from].token) to++;
    if (to - from > 1) addSeveral(range({ from, to }), token);
    else addWord(from, subjects[from].first(SLOT.form) ?? '', token.spaceAfter);
  }

  const fields = fieldPaths(language.topology, analysis);
  const placed = drafts.map((draft) => {
    const { form, tags, relation, word, head } = draft;
    const { lemma, upos, xpos, feats } = tags;
    const lexeme = anchors[word] === draft ? words[word].separated?.lexeme : undefined;
    const governor = head === -1 ? head : drafts.indexOf(typeof head === 'number' ? anchors[head] : head);
    return { form, lemma, upos, xpos, feats, head: governor, relation, word, fields: fields[word], lexeme };
  });
  for (let at = drafts.length - 1; at >= 0; at--) {
    const { word } = drafts[at];
    if (anchors[word] === drafts[at]) rehang(placed, at, subjects[word].first(SLOT.head));
  }
  if (tagset.permits) meetGuidelines(placed, tagset.permits);
  return { tokens, words: placed };
}
