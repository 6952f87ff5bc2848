import type { Exercise, Item } from '../../exercises/exercise.ts';
import type { Judgement } from '../../exercises/progress.ts';
import { punctuated } from '../../exercises/words.ts';
import { writeFragment } from '../link/fragment.ts';

/** What the player needs of the place where it runs: the page, or a SCORM package. */
export interface Host {
  /** The address of the page, for the way to a tree. */
  readonly site: string;
  readonly judge: (item: Item, text: string) => Promise<Judgement>;
}

const PANES: Partial<Record<Exercise['task'], string>> = {
  classes: 'classes',
  fields: 'fields',
  clauses: 'clauses',
  tenses: 'clauses',
  commas: 'clauses',
};

/** The link to a sentence's tree, under the teacher's pins. */
export function treeLink(site: string, { task, lang }: Exercise, { words, keys, texts, pinned }: Item): string {
  const commas = task === 'commas' ? keys[0].filter(({ optional }) => !optional) : [];
  const [s, pins] = pinned ?? [punctuated(words, commas)];
  const parameters = { g: lang === 'de' ? undefined : lang, mode: 'school', s, 's.pins': pins, b: texts.at(0) };
  const given = Object.entries(parameters).filter((entry): entry is [string, string] => !!entry[1]);
  return site + writeFragment([...given, ['show', `${PANES[task] ?? 'parts'},flattened`]]);
}
