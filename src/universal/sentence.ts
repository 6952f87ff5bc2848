import type { Language } from '../language.ts';
import type { Reading } from '../morphology/reading.ts';
import type { Attributes } from '../rules/attributes.ts';
import { type Analysis, type DerivationNode, FITTED, type Parse } from '../trees/analysis.ts';
import { fieldPaths } from '../trees/fields.ts';
import { projection } from '../trees/flatten.ts';
import { meetGuidelines } from './guidelines.ts';
import { rehang } from './rehang.ts';
import type { Subject } from './tag-rules.ts';
import { subjectOf, type Tags, Tagset } from './tagset.ts';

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
  const tagset = tagsets.get(language) ?? new Tagset(language.source.files);
  tagsets.set(language, tagset);
  return tagset;
}

/** A reading as the grammar's word rules complete it. */
function subjectOfReading({ parser: { states } }: Language, reading: Reading, form: string): Subject {
  const record = states.record(states.stateOf(states.word(reading, form)));
  const attributes = { ...reading.attributes, ...record };
  return subjectOf({ lemma: record.Lemma?.[0] ?? reading.lemma, category: reading.category, attributes }, form, form);
}

/** The tags of a reading without context: one set for each case, person and so on that the form can be. */
export function tagsOfReading(language: Language, reading: Reading, form: string): Tags[] {
  const tagset = tagsetOf(language);
  const all = tagset.alternatives(subjectOfReading(language, reading, form)).map((subject) => tagset.tag(subject));
  return [...new Map(all.map((tags) => [tags.feats, tags])).values()];
}

/** The words of an analysis, linked to their phrases and heads, and narrowed from the root down. */
function subjectsOf(language: Language, { tokens }: Parse, { words, dependencies, derivation }: Analysis): Subject[] {
  const subjects = words.map((word, index) => {
    const whole = words[index - 1]?.token !== word.token && words[index + 1]?.token !== word.token;
    const form = whole ? language.tokenizer.spelling(tokens[word.token]) : word.form;
    const subject = subjectOf(word, form, word.form);
    subject.values.set('deprel', [dependencies[index].relation]);
    if (form.includes(' ')) subject.values.set('spaced', []);
    if (index < dependencies[index].head) subject.values.set('early', []);
    return subject;
  });
  const visit = (phrase: DerivationNode, host?: readonly Attributes[]): void => {
    const subject = subjects[phrase.head];
    const records: Attributes[] = [];
    for (let node: DerivationNode | undefined = phrase; node; node = node.children.find(({ isHead }) => isHead)) {
      records.push(node.record);
    }
    subject.phrase = records;
    subject.host = host;
    subject.values.set('role', phrase.role ? [phrase.role] : undefined);
    const { prmods, psmods } = projection(phrase);
    for (const modifier of [...prmods, ...psmods]) visit(modifier, records);
  };
  // A FITTED root has no record, and its pieces modify nothing.
  if (derivation.category !== FITTED) visit(derivation);
  else {
    for (const piece of derivation.children) visit(piece);
    dependencies.forEach(({ head }, word) => {
      const { from, to } = derivation.children.find((piece) => word < piece.to) ?? derivation;
      if (head < from || head >= to) subjects[word].values.set('loose', []);
    });
  }

  const queue: Subject[] = [];
  dependencies.forEach(({ head }, index) => {
    subjects[index].head = subjects[head];
    (subjects[head]?.children ?? queue).push(subjects[index]);
  });
  for (const subject of queue) {
    tagsetOf(language).settle(subject);
    queue.push(...subject.children);
  }
  return subjects;
}

/** The tags of a part of a hyphenated word that is not its head: those of its likeliest reading as a word. */
function tagsOfPart(language: Language, form: string, whole: Subject, relation: string): Tags {
  const { arcs, size } = language.morphology.lattice([
    { text: form, form, start: 0, end: form.length, spaceAfter: true },
  ]);
  const doubt = ({ cost, category }: Reading): number =>
    cost + (category === whole.values.get('category')?.[0] ? 0 : 2);
  const readings = arcs.find(({ from, to }) => from === 0 && to === size)?.readings ?? [];
  const reading = readings.toSorted((a, b) => doubt(a) - doubt(b)).at(0);
  if (!reading) return { lemma: form, upos: 'X', xpos: '_', feats: '_' };
  const subject = subjectOfReading(language, reading, form);
  subject.values.set('deprel', [relation]);
  const tags = tagsetOf(language).tag({ ...subject, head: whole });
  return { ...tags, ...(reading.origin === 'guessed' && { lemma: form }) };
}

/** Splits a word at its hyphens and spaces where the table says so. The first of the two results is its head. */
function partsOf(language: Language, whole: Draft, subject: Subject, conjunct: number): [Draft, Draft[]] {
  const split = /[- ]/.test(whole.form) && tagsetOf(language).split(subject);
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
    if (split.headFirst || subject.values.get('spaced')) return { ...part, tags, relation };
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

  for (let first = 0, end; first < words.length; first = end) {
    const token = parse.tokens[words[first].token];
    const members = [first];
    for (end = first + 1; words[end]?.token === words[first].token; end++) members.push(end);
    // Only a part that depends on another part, and has no dependents, can vanish without harm to the tree.
    const kept = members.filter(
      (word) =>
        !members.includes(dependencies[word].head) ||
        subjects[word].children.length > 0 ||
        !tagset.joins(subjects[word]),
    );
    const spelling =
      members.length === 1 ? (subjects[first].values.get('form')?.[0] ?? '') : language.tokenizer.spelling(token);
    const own = kept.map((word) => {
      const subject = subjects[word];
      if (kept.length < members.length) subject.values.set('joined', []);
      const tags = tagset.tag(subject);
      const [form, relation] = [
        kept.length > 1 ? words[word].form : spelling,
        subject.values.get('deprel')?.[0] ?? 'dep',
      ];
      let { head } = dependencies[word];
      if (subject.values.get('head')?.[0] === 'up' && dependencies[head]?.head >= 0) head = dependencies[head].head;
      return (anchors[word] = { form, tags, relation, word, head, spaceAfter: token.spaceAfter });
    });
    if (own.length > 1) addToken(spelling, token.spaceAfter, own);
    else {
      const [word] = kept;
      const conjunct = dependencies.findIndex(
        ({ head, relation }, at) => head === word && at > word && relation === 'conj',
      );
      const [head, parts] = partsOf(language, own[0], subjects[word], conjunct);
      anchors[word] = head;
      for (const part of parts) addToken(part.form, part.spaceAfter, [part]);
    }
  }

  const fields = fieldPaths(language.topology, analysis);
  const placed = drafts.map((draft) => {
    const { form, tags, relation, word, head } = draft;
    const lexeme = anchors[word] === draft ? words[word].separated?.lexeme : undefined;
    const governor = drafts.indexOf(typeof head === 'number' ? anchors[head] : head);
    return { form, ...tags, head: governor, relation, word, fields: fields[word], ...(lexeme && { lexeme }) };
  });
  for (let at = drafts.length - 1; at >= 0; at--) {
    const { word } = drafts[at];
    if (anchors[word] === drafts[at]) rehang(placed, at, subjects[word].values.get('head')?.[0]);
  }
  if (tagset.permits) meetGuidelines(placed, tagset.permits);
  return { tokens, words: placed };
}
