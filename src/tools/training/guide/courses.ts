// The guide learns in two courses: a long one on the parser's own trees, and a short one that dwells on the labelled ones.
import type { Language } from '../../../language.ts';
import { packLearnt } from '../../../neural/learnt.ts';
import type { LearntGuide } from '../../../parser/ranking/guide/outputs.ts';
import type { Example } from '../gold.ts';
import { Textbook } from './lessons.ts';
import { parsedLesson, proseOf } from './reading.ts';
import { type Material, outlineOf, teach } from './schooling.ts';

const FIRST_COURSE = { tokens: 18e6, rate: 0.003, checked: 0 };
/** What is sent to the page is rounded coarsely. */
const SECOND_COURSE = { tokens: 4e6, rate: 0.0015, checked: 0.6, rounding: { rows: 7, weights: 9 } };
/** The second course has one of so many sentences of the texts. */
const SECOND_SAMPLE = 6;

export interface Sources {
  readonly corpora: string;
  readonly examples: readonly Example[];
  readonly likelihoods?: ReadonlyMap<Example, Float64Array>;
}

type Report = (progress: string) => void;

function materialOf(
  language: Language,
  { corpora, examples, likelihoods }: Sources,
  every: number,
  report: Report,
): Material {
  const textbook = new Textbook();
  const parsed = proseOf(language, corpora, every).flatMap((sentence) => parsedLesson(language, sentence, textbook));
  const labelled = examples.map((example) => textbook.labelled(language.parser, example, likelihoods?.get(example)));
  report(`Guide: ${parsed.length} parsed and ${labelled.length} labelled sentences`);
  return { words: textbook.words, roles: language.grammar.names.roles, lessons: [...parsed, ...labelled] };
}

export function begunGuide(language: Language, sources: Sources, report: Report): Uint8Array {
  const material = materialOf(language, sources, 1, report);
  return packLearnt(teach(outlineOf(material), material, FIRST_COURSE, report).learnt);
}

export function finishedGuide(begun: LearntGuide, language: Language, sources: Sources, report: Report): Uint8Array {
  const material = materialOf(language, sources, SECOND_SAMPLE, report);
  return packLearnt(teach(begun, material, SECOND_COURSE, report).learnt);
}
