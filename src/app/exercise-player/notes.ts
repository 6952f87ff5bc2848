// What the pupil is told: a hint after the first wrong answer, and the reason after the second.
import type { Fault } from '../../exercises/check.ts';
import { type Exercise, type Item, labelOf, type Question } from '../../exercises/exercise.ts';
import type { Judgement } from '../../exercises/progress.ts';
import { ordered, quote } from '../../exercises/words.ts';
import { adviceOn } from './advice.ts';
import { t } from './messages.ts';
import { said } from './speech.ts';

export interface Note {
  /** The words of the sentence that it is about. */
  readonly words?: string;
  readonly text: string;
  /** In the language of the sentences. Of three pieces, the second stands out. */
  readonly cited?: readonly string[];
}

/** All that is said about some words: each text once, with all that it cites. */
interface Paragraph {
  readonly words: string | undefined;
  readonly lines: Map<string, (readonly string[])[]>;
}

export function paragraphsOf(notes: readonly Note[]): Paragraph[] {
  const paragraphs = new Map<string, Paragraph>();
  for (const { words, text, cited } of notes) {
    const id = words ?? `\n${text}`;
    if (!paragraphs.has(id)) paragraphs.set(id, { words, lines: new Map() });
    const { lines } = paragraphs.get(id)!;
    lines.set(text, [...(lines.get(text) ?? []), ...(cited ? [cited] : [])]);
  }
  return [...paragraphs.values()];
}

const joined = (...texts: (string | false | undefined)[]): string => texts.filter(Boolean).join(' ');

export function titleOf(exercise: Exercise, name: string): string {
  return said(labelOf(exercise, name)?.title);
}

/** "Subjekt or Prädikativ" */
export function solutionOf(exercise: Exercise, { labels }: Question): string {
  return labels.map((name) => titleOf(exercise, name)).join(` ${t.or} `);
}

export function headingOf({ title, task }: Exercise): string {
  return title || t.tasks[task];
}

/** What is to be done, in words that hold on paper too. */
export function orderOf({ task, labels, items }: Exercise): string {
  const form = task === 'rephrase' && `${said(labels[0].title)}.`;
  const complex = task === 'rephrase' || items.some(({ words }) => words.some((word) => word.includes(',')));
  return joined(t.orders[task], form, complex && t.rules[task]);
}

export function hintOf(exercise: Exercise, item: Item, { kind, question, marks }: Fault): Note {
  const { task } = exercise;
  const tokens = ordered(marks.flatMap((mark) => mark.tokens));
  const marked = quote(item.words, tokens);
  if (!question) {
    const label = labelOf(exercise, marks[0].label);
    const text = task === 'commas' ? t.noComma : joined(t.notThis(said(label?.title)), adviceOn(exercise, label));
    return { words: marked, text };
  }
  const { ask, moved, why } = question;
  const cue = question.cue?.length ? [quote(item.words, question.cue)] : undefined;
  const label = labelOf(exercise, question.labels[0]);
  const advice = adviceOn(exercise, label);
  const asking = (opening?: string): Note =>
    ask ? { text: joined(opening, t.ask), cited: [ask] } : { text: joined(opening, advice) };

  if (task === 'commas') return { text: joined(t.missingComma, said(why)) };
  if (task === 'parts' || task === 'clauses') {
    const inside = tokens.every((token) => question.tokens.includes(token));
    const extent = !inside ? t.tooMany : tokens.length < question.tokens.length ? t.tooFew : t.cut;
    const opening = kind === 'extent' ? extent : task === 'parts' ? t.missingPart : t.missingClause;
    const words = marked || undefined;
    if (kind === 'label' || kind === 'near') {
      const start = kind === 'near' ? t.near : t.otherName;
      // The question tells the kinds of dependent clause apart, but not a dependent clause from a main one.
      return { words, ...(task === 'clauses' && label?.about ? { text: joined(start, advice) } : asking(start)) };
    }
    if (task === 'clauses' && cue) return { words, text: joined(opening, t.verbOfClause), cited: cue };
    if (moved && (kind === 'extent' || !ask)) return { words, text: joined(opening, t.move), cited: moved };
    return { words, ...(kind === 'extent' ? { text: joined(opening, advice) } : asking(opening)) };
  }
  const words = marked || quote(item.words, question.tokens);
  if (task === 'fields') return { words, text: joined(kind === 'missing' ? t.unplaced : t.misplaced, advice) };
  if (cue) return { words: quote(item.words, ordered([...question.cue!, ...question.tokens])), text: t.governed };
  return { words, ...asking(kind === 'near' ? t.near : undefined) };
}

/** Why the key is as it is. */
export function reasonOf(exercise: Exercise, item: Item, { question, marks }: Pick<Fault, 'question' | 'marks'>): Note {
  const { task } = exercise;
  const words = quote(item.words, (question ?? marks[0]).tokens);
  if (!question)
    return { words, text: task === 'commas' ? t.noCommaReason : t.notThis(titleOf(exercise, marks[0].label)) };
  const { ask, cue, optional } = question;
  const why = said(question.why);
  if (task === 'commas') return { words: `${words},`, text: why || (optional ? t.optional : '') };
  const solution = solutionOf(exercise, question);
  const named = `${solution.charAt(0).toUpperCase()}${solution.slice(1)}${why && why !== solution ? ` (${why})` : ''}.`;
  if (task === 'cases' && cue) return { words, text: joined(named, t.follows), cited: [quote(item.words, cue)] };
  const advice = adviceOn(exercise, labelOf(exercise, question.labels[0]));
  return { words, text: joined(named, advice), cited: ask ? [ask] : undefined };
}

export function notesOn({ kind, details }: Judgement): Note[] {
  const texts = details.map(said);
  if (kind === 'finding') return texts.map((text) => ({ text }));
  if (kind === 'form') return [{ text: `${t.judgements.form} ${texts.join()}.` }];
  return kind === 'right'
    ? []
    : [{ text: t.judgements[kind], cited: texts.length > 0 ? [texts.join(', ')] : undefined }];
}
