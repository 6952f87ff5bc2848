import type { Lexis } from '../../correction/lexis.ts';
import { MAX_TOKENS } from '../../correction/reader/reader.ts';
import type { Judge } from '../../correction/trial.ts';
import { edited, type EditedSentence, typed } from '../../evaluation/edits.ts';
import type { Language } from '../../language.ts';
import { readExamples } from '../../workbench/examples.ts';
import { correctTexts, learnerSentences, linesOf, ownPairs, practicePairs, textbookSentences } from './corpus.ts';
import type { Text } from './count.ts';
import type { Wordings } from './reader/mistakes.ts';
import { Schooling } from './reader/schooling.ts';
import { Words } from './reader/words.ts';
import type { Pair } from './training.ts';

/** How much one of the grammar's own examples counts beside a learner's sentence. */
const OWN_WEIGHT = 3;
/** The most tokens in a sentence that mistakes are put into. */
const [LONGEST, LONGEST_OF_WIKIPEDIA] = [40, 32];

/** One in so many of Wikipedia's sentences is trained on as it stands. */
const HARDER = 40;

const pairOf = (sentence: EditedSentence): Pair => ({
  written: typed(sentence.tokens),
  meant: typed(edited(sentence)),
  weight: 1,
});
const correct = (sentence: string): Pair => ({ written: sentence, meant: sentence, weight: 1 });

/** Which texts each part of the corrections is trained on. */
export class Material {
  private readonly learners: Record<'trained' | 'aside', readonly Pair[]>;
  private readonly texts: ReturnType<typeof correctTexts>;

  constructor(
    private readonly folder: string,
    private readonly grammar: string,
    private readonly language: Language,
    private readonly judge: Judge,
  ) {
    const { trained, aside } = learnerSentences(folder);
    this.learners = { trained: trained.map(pairOf), aside: aside.map(pairOf) };
    this.texts = correctTexts(folder);
  }

  counted(): Text[] {
    return [
      { sentences: linesOf(this.folder, 'wikipedia'), weight: 1, least: 1 },
      { sentences: this.texts.counted, weight: 2, least: 1 },
      { sentences: this.learners.trained.map(({ meant }) => meant), weight: 4, least: 4 },
    ];
  }

  /** Sentences as someone wrote them. The grammar's examples show the rare constructions that are right all the same. */
  pairs(): Pair[] {
    const examples = readExamples(this.language.source.files).map(({ sentence }) => sentence);
    return [
      ...this.learners.trained,
      ...this.texts.trained.map(correct),
      ...textbookSentences(this.grammar).map(correct),
      ...examples.filter((sentence) => this.judge.outline(sentence).status === 'clean').map(correct),
      ...practicePairs().map(([written, meant]) => ({ written, meant, weight: 1 })),
      ...ownPairs(this.grammar).flatMap(([written, meant]) => [
        { written, meant, weight: OWN_WEIGHT },
        ...(written === meant ? [] : [correct(meant)]),
      ]),
    ];
  }

  /** Correct text with many names and long phrases. The reader has hardly met it, and the odds learn to bear with it. */
  harder(): Pair[] {
    const lines = linesOf(this.folder, 'wikipedia').filter((line, i) => i % HARDER === 0 && line.length < 140);
    return lines.map(correct);
  }

  /** A pair stands here as often as its weight says. */
  wordings(pairs: readonly Pair[]): Wordings[] {
    return pairs.flatMap(({ weight, ...pair }) => {
      const [written, meant] = [this.formsOf(pair.written), this.formsOf(pair.meant)];
      const fits = [written, meant].every(({ length }) => length > 0 && length <= MAX_TOKENS);
      return fits ? Array<Wordings>(weight).fill({ written, meant }) : [];
    });
  }

  schooling(lexis: Lexis, report: (line: string) => void): Schooling {
    const within = (lines: readonly string[], most: number): string[][] =>
      lines.map((line) => this.formsOf(line)).filter(({ length }) => length > 1 && length <= most);
    const learners = this.wordings(this.learners.trained);
    const sources = [
      {
        share: 36,
        sentences: within(
          linesOf(this.folder, 'wikipedia').filter(({ length }) => length < 200),
          LONGEST_OF_WIKIPEDIA,
        ),
      },
      { share: 38, sentences: within(this.texts.counted, LONGEST) },
      { share: 16, sentences: learners.map(({ meant }) => meant) },
      { share: 10, sentences: within(textbookSentences(this.grammar), LONGEST) },
    ];
    return new Schooling(new Words(lexis), sources, learners, this.wordings(this.learners.aside), report);
  }

  private formsOf(sentence: string): string[] {
    return this.language.tokenizer.tokenize(sentence).map(({ form }) => form);
  }
}
