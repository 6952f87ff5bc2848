// Compares a pupil's marks with the key. It needs no grammar.
import { type Exercise, type Item, labelOf, MANNERS, type Mark, type Question } from './exercise.ts';
import { ordered, overlap, same, stretchesOf } from './words.ts';

export interface Fault {
  /** `extent`: too few words or too many. `near`: true, but not exact. `stray`: marked where nothing is. */
  readonly kind: 'missing' | 'extent' | 'label' | 'near' | 'stray';
  /** A stray mark has none. */
  readonly question?: Question;
  /** What the pupil marked there. */
  readonly marks: readonly Mark[];
}

export interface Outcome {
  /** The key that the answer is nearest to. */
  readonly key: readonly Question[];
  readonly faults: readonly Fault[];
  /** How much is right, from 0 to 1. */
  readonly share: number;
}

type Setting = Pick<Exercise, 'task' | 'labels'>;

function byLabel(question: Question, marks: readonly Mark[]): Fault[] {
  if (marks.length === 0) return question.optional ? [] : [{ kind: 'missing', question, marks }];
  const wrong = marks.filter(({ label }) => !question.labels.includes(label));
  if (wrong.length === 0) return [];
  return [{ kind: question.near?.includes(wrong[0].label) ? 'near' : 'label', question, marks: wrong }];
}

/** The pieces of a predicate or of an interrupted clause may be marked together or one by one. */
function marking({ words, free }: Item, key: readonly Question[], marks: readonly Mark[]): Fault[] {
  const pieces = marks
    .flatMap(({ tokens, label }) =>
      stretchesOf(words, tokens).map((own) => ({ label, tokens: own.filter((token) => !free.includes(token)) })),
    )
    .filter(({ tokens }) => tokens.length > 0);
  const faults = key.flatMap((question): Fault[] => {
    const own = pieces.filter(({ tokens }) => overlap(tokens, question.tokens));
    const exact = same(ordered(own.flatMap(({ tokens }) => tokens)), question.tokens);
    const uncut = stretchesOf(words, question.tokens).every((stretch) =>
      own.some(({ tokens }) => stretch.every((token) => tokens.includes(token))),
    );
    return own.length === 0 || (exact && uncut) ? byLabel(question, own) : [{ kind: 'extent', question, marks: own }];
  });
  return [...faults, ...strays(key, pieces)];
}

function strays(key: readonly Question[], marks: readonly Mark[]): Fault[] {
  const unasked = marks.filter((mark) => !key.some(({ tokens }) => overlap(tokens, mark.tokens)));
  return unasked.map((mark) => ({ kind: 'stray', marks: [mark] }));
}

function sorting(key: readonly Question[], marks: readonly Mark[]): Fault[] {
  return key.flatMap((question): Fault[] => {
    const own = marks
      .map(({ tokens, label }) => ({ label, tokens: tokens.filter((token) => question.tokens.includes(token)) }))
      .filter(({ tokens }) => tokens.length > 0);
    const faults = byLabel(question, own);
    const whole = own.flatMap(({ tokens }) => tokens).length === question.tokens.length;
    return faults.length > 0 || whole ? faults : [{ kind: 'missing', question, marks: [] }];
  });
}

function faultsOf(setting: Setting, item: Item, key: readonly Question[], marks: readonly Mark[]): Fault[] {
  const manner = MANNERS[setting.task];
  if (manner === 'mark') return marking(item, key, marks);
  if (manner === 'sort') return sorting(key, marks);
  const facetOf = (label: string): string | undefined => labelOf(setting, label)?.facet;
  const faults = key.flatMap((question) => {
    const here = marks.filter(({ tokens }) => same(tokens, question.tokens));
    return byLabel(
      question,
      here.filter(({ label }) => facetOf(label) === facetOf(question.labels[0])),
    );
  });
  return manner === 'punctuate' ? [...faults, ...strays(key, marks)] : faults;
}

export function check(setting: Setting, item: Item, marks: readonly Mark[]): Outcome {
  const outcomes = item.keys.map((key) => {
    const place = ({ question, marks: [mark] }: Fault): number => (question ?? mark).tokens[0];
    const faults = faultsOf(setting, item, key, marks).sort((a, b) => place(a) - place(b));
    const all = key.filter(({ optional }) => !optional).length + faults.filter(({ question }) => !question).length;
    return { key, faults, share: all === 0 ? 1 : 1 - faults.length / all };
  });
  return outcomes.reduce((best, outcome) => (outcome.share > best.share ? outcome : best));
}

/** The marks to cross, in the order of their faults. In the field table, only their misplaced words are. */
export function wrongMarks({ task }: Setting, marks: readonly Mark[], faults: readonly Fault[]): Mark[] {
  const pieces = faults.flatMap((fault) => fault.marks);
  if (MANNERS[task] === 'sort') return pieces;
  return pieces.flatMap(({ label, tokens }) =>
    marks.filter((mark) => mark.label === label && overlap(mark.tokens, tokens)),
  );
}
