// From the parser's draft of a sentence, the labels that the class knows and the teacher's word, to an item.
import type { Draft } from './draft.ts';
import { type Exercise, type Item, labelOf, LIMITS, MANNERS, type Mark, type Question } from './exercise.ts';
import type { Candidate } from './questions.ts';
import { ordered, overlap, same } from './words.ts';

/** How one answer differs from another. It outlasts a change of the labels, and of other parts of the tree. */
export interface Patch {
  readonly gone: readonly Mark[];
  readonly added: readonly Mark[];
  /** Of a rewriting. */
  readonly text?: string;
}

/** What the teacher has said about a sentence, apart from pins. */
export interface Revision {
  readonly dropped?: boolean;
  readonly key?: Patch;
  /** Further right answers, each as it differs from the key. */
  readonly also?: readonly Patch[];
}

type Setting = Pick<Exercise, 'task' | 'labels'>;

export function patchOf(before: readonly Mark[], after: readonly Mark[]): Patch {
  const lacking = (from: readonly Mark[], others: readonly Mark[]): Mark[] =>
    from.filter((mark) => !others.some(({ tokens, label }) => label === mark.label && same(tokens, mark.tokens)));
  return { gone: lacking(before, after), added: lacking(after, before) };
}

function patched(setting: Setting, candidates: readonly Candidate[], patch: Patch | undefined): readonly Candidate[] {
  if (!patch) return candidates;
  const added = patch.added.map(({ tokens, label }): Candidate => {
    // The question and the reason were those of another label. The Umstellprobe holds for any.
    const { moved } = candidates.find((old) => same(old.tokens, tokens)) ?? {};
    return { tokens, tiers: [[label]], facet: labelOf(setting, label)?.facet, moved };
  });
  const stays = ({ tokens, tiers, facet }: Candidate): boolean =>
    !patch.gone.some((mark) => same(mark.tokens, tokens) && tiers.flat().includes(mark.label)) &&
    !added.some((other) => other.facet === facet && overlap(other.tokens, tokens));
  return [...candidates.filter(stays), ...added].sort((a, b) => a.tokens[0] - b.tokens[0]);
}

/** A candidate is asked by the most exact of its labels that the class knows. */
function keyOf(setting: Setting, candidates: readonly Candidate[]): Question[] {
  return candidates.flatMap(({ tokens, tiers, facet, ask, moved, cue, why, optional }) => {
    const known = tiers.map((tier) => tier.filter((name) => labelOf(setting, name)));
    const [labels, ...broader] = known.filter((tier) => tier.length > 0);
    const choices = setting.labels.filter((label) => label.facet === facet).length;
    if (!labels || (facet && choices < 2)) return [];
    const near = broader.flat().filter((name) => !labels.includes(name));
    return { tokens, labels, near, ask, moved, cue, why, optional };
  });
}

/** Another label for the same words joins their question, and a comma that one answer lacks becomes optional. */
function withAlternative(setting: Setting, [first, ...rest]: Question[][], other: Question[]): Question[][] {
  const facetOf = ({ labels }: Question): string | undefined => labelOf(setting, labels[0])?.facet;
  const twin = (question: Question, key: readonly Question[]): Question | undefined =>
    key.find((one) => same(one.tokens, question.tokens) && facetOf(one) === facetOf(question));
  if (setting.task === 'commas') {
    const all = [...first, ...other.filter((comma) => !twin(comma, first))].sort((a, b) => a.tokens[0] - b.tokens[0]);
    return [all.map((comma) => (twin(comma, first) && twin(comma, other) ? comma : { ...comma, optional: true }))];
  }
  const changed = first.filter((question) => twin(question, other)?.labels[0] !== question.labels[0]);
  // Subject and object that change places are right only together.
  const alone = changed.length <= 1 && other.length === first.length && first.every((one) => twin(one, other));
  if (!alone) return [first, ...rest, other];
  const joined = first.map((one) => ({ ...one, labels: [...new Set([...one.labels, ...twin(one, other)!.labels])] }));
  return [joined, ...rest];
}

/** None where nothing is left to ask. */
export function itemOf(setting: Setting, draft: Draft, { key, also = [] }: Revision = {}): Item | undefined {
  const { words } = draft;
  const others = also.slice(0, LIMITS.keys - 1);
  if (setting.task === 'rephrase') {
    const texts = [key?.text ?? draft.text, ...others.map(({ text }) => text)].flatMap((text) => text || []);
    return texts.length > 0 ? { words, keys: [[]], free: [], texts: [...new Set(texts)] } : undefined;
  }
  const fits = ({ tokens }: Candidate): boolean => tokens.every((token) => token < words.length);
  const candidates = patched(setting, draft.candidates, key).filter(fits);
  const keys = others
    .map((patch) => keyOf(setting, patched(setting, candidates, patch).filter(fits)))
    .reduce((all, other) => withAlternative(setting, all, other), [keyOf(setting, candidates)]);
  if (keys[0].length === 0 && setting.task !== 'commas') return undefined;
  const asked = keys.flat().flatMap(({ tokens }) => tokens);
  // Where words have to be found, it is wrong to mark those of an unknown label. Else nobody is asked about them.
  const unasked = draft.candidates.filter(({ vague }) => vague || MANNERS[setting.task] === 'sort');
  const free = ordered([...draft.free, ...unasked.flatMap(({ tokens }) => tokens)]);
  const scored = ['mark', 'sort'].includes(MANNERS[setting.task]);
  return { words, keys, free: scored ? free.filter((token) => !asked.includes(token)) : [], texts: [] };
}
