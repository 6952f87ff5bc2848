import { InputError } from '../../../errors/errors.ts';
import type { Shape } from '../../../neural/shape.ts';
import { CHECKED, isNaming } from '../../../parser/ranking/guide/clues.ts';
import { COLUMNS, type LearntGuide, MOST_POSITIONS, ROLES } from '../../../parser/ranking/guide/outputs.ts';
import type { Role } from '../../../rules/names.ts';
import { type Course, takeCourse } from '../../neural/course.ts';
import type { Fineness } from '../../neural/learner.ts';
import { Tally } from '../../neural/tally.ts';
import { diceOf } from '../../shuffle.ts';
import type { Lesson, Word } from './lessons.ts';
import { type Outline, Pupil } from './pupil.ts';

const SHAPE: Shape = { word: 64, memory: 64, layers: 3, outputs: [COLUMNS] };
/** Each clue takes about 25 bytes of the page's download. */
const NAMING_CLUES = 3800;
const GENERAL_CLUES = 1300;
/** What a word of a labelled sentence counts in choosing them. */
const CHECKED_WEIGHT = 4;

/** A course, and how many of its sentences are labelled ones. */
export interface MixedCourse extends Course {
  readonly checked: number;
  readonly rounding?: Fineness;
}

/** The lessons that there are, with their words and roles. */
export interface Material {
  readonly words: readonly Word[];
  readonly roles: readonly Role[];
  readonly lessons: readonly Lesson[];
}

export function outlineOf({ words, roles, lessons }: Material): Outline {
  const counts = new Float64Array(words.length);
  for (const { words, checked } of lessons) for (const word of words) counts[word] += checked ? CHECKED_WEIGHT : 1;
  const [naming, general] = [new Tally<number>(), new Tally<number>([[CHECKED, Infinity]])];
  words.forEach(({ clues }, word) =>
    clues.forEach((clue) => (isNaming(clue) ? naming : general).add(clue, counts[word])),
  );
  const clues = Int32Array.from([...naming.commonest(NAMING_CLUES), ...general.commonest(GENERAL_CLUES)]).sort();
  return { shape: SHAPE, clues, roles: roles.slice(0, ROLES).map(({ name }) => name) };
}

export function teach(
  start: Outline | LearntGuide,
  { words, roles, lessons }: Material,
  course: MixedCourse,
  report: (progress: string) => void,
): Pupil {
  const dice = diceOf(1);
  const columns = roles.map(({ name }) => start.roles.indexOf(name));
  const pupil = new Pupil(start, words, columns, dice, course.rounding);
  const [parsed, checked] = [false, true].map((wanted) =>
    lessons.filter(({ checked, words }) => checked === wanted && words.length <= MOST_POSITIONS),
  );
  if (parsed.length === 0 && course.checked < 1)
    throw new InputError(
      'The guide has no parsed sentences to learn from. Name texts under [prose] in ranking/treebanks.txt.',
    );
  const next = (): Lesson => {
    const pile = dice() < course.checked ? checked : parsed;
    return pile[Math.floor(dice() * pile.length)];
  };
  takeCourse(
    course,
    { next, lengthOf: ({ words }) => words.length, study: (batch, rate) => pupil.study(batch, rate) },
    (tokens, loss) => report(`Guide: ${tokens} words, loss ${loss.toFixed(3)} each`),
  );
  return pupil;
}
