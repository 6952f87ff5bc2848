// An exercise as plain data. It holds all that checking and feedback need, so no later grammar changes it.

/** The values of the link parameter `task`. */
export const TASKS = ['parts', 'classes', 'cases', 'fields', 'clauses', 'tenses', 'rephrase', 'commas'] as const;
export type Task = (typeof TASKS)[number];

/** What a pupil does: finds words and names them, names given words, sorts all words, sets commas, or writes. */
export type Manner = 'mark' | 'name' | 'sort' | 'punctuate' | 'write';
export const MANNERS: Readonly<Record<Task, Manner>> = {
  parts: 'mark',
  classes: 'name',
  cases: 'name',
  fields: 'sort',
  clauses: 'mark',
  tenses: 'name',
  rephrase: 'write',
  commas: 'punctuate',
};

export const LIMITS = {
  sentences: 50,
  /** In a sentence, with its punctuation. */
  tokens: 78,
  /** The right answers of a sentence. */
  keys: 4,
  /** Characters in a title or a pupil's name. */
  name: 100,
  /** Characters in a sentence that a pupil writes. */
  written: 600,
  /** In one table. */
  results: 200,
} as const;

/** The one label of the task `commas`. */
export const COMMA = ',';

export type Wording = Readonly<Record<'de' | 'en', string>>;

export function wording(text: (lang: keyof Wording) => string | undefined): Wording {
  return { de: text('de') ?? '', en: text('en') ?? '' };
}

export interface Label {
  readonly name: string;
  readonly title: Wording;
  readonly about?: Wording;
  /** The same words take one label of each facet: a tense, a mood and a voice. */
  readonly facet?: string;
}

/** Words with a label. A comma is marked on the word before it. */
export interface Mark {
  /** Indices into `Item.words`, in order and without punctuation. */
  readonly tokens: readonly number[];
  readonly label: string;
}

/** What helps with a question, and explains its answer. */
export interface Help {
  /** The question that these words answer. */
  readonly ask?: string;
  /** The sentence with them in front: what is before them, they, and the rest. */
  readonly moved?: readonly string[];
  /** The tokens that decide it: a preposition, a finite verb. */
  readonly cue?: readonly number[];
  readonly why?: Wording;
}

export interface Question extends Help {
  readonly tokens: readonly number[];
  /** Each is right. The first is shown as the solution. */
  readonly labels: readonly string[];
  /** These are true, but less exact than is asked. */
  readonly near?: readonly string[];
  /** A comma that may be left out. */
  readonly optional?: boolean;
}

export interface Item {
  /** The tokens as the pupil sees them, each with the space that follows it. */
  readonly words: readonly string[];
  /** The solution, and other ways to divide the sentence that count too. */
  readonly keys: readonly (readonly Question[])[];
  /** The tokens that are not scored. */
  readonly free: readonly number[];
  /** The solutions of a rewriting. */
  readonly texts: readonly string[];
  /** For the way to a corrected tree: the link parameters `s` and `s.pins`. */
  readonly pinned?: readonly string[];
}

export interface Exercise {
  readonly task: Task;
  readonly title: string;
  /** The code of the sentences' language. */
  readonly lang: string;
  /** Those that the class knows; of a rewriting, the form that is asked for. */
  readonly labels: readonly Label[];
  readonly items: readonly Item[];
}

export function labelOf({ labels }: Pick<Exercise, 'labels'>, name: string): Label | undefined {
  return labels.find((label) => label.name === name);
}

/** A key as the answer that a pupil would give. */
export function marksOf(key: readonly Question[]): Mark[] {
  return key.flatMap(({ tokens, labels, optional }) => (optional ? [] : { tokens, label: labels[0] }));
}
