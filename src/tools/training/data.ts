import { grammarFolder, readBytes, readGrammar } from '../../cli/folder.ts';
import { Language } from '../../language.ts';
import { Parser } from '../../parser/parser.ts';
import { Associations } from '../../parser/ranking/associations.ts';
import { planOfGuide, unpackGuide } from '../../parser/ranking/guide/guide.ts';
import type { LearntGuide } from '../../parser/ranking/guide/outputs.ts';
import { Model, Weights } from '../../parser/ranking/weights.ts';
import { WEIGHTS } from '../../source/manifest.ts';
import { expectedTrees } from './expected.ts';
import type { Example } from './gold.ts';
import { finishedGuide } from './guide/courses.ts';
import { type HeadsItem, ownHeads } from './heads.ts';
import type { LabelledItem } from './labelled.ts';
import { ownParts, partsExamples } from './parts.ts';
import { insist, train } from './train.ts';
import { type CorpusSentence, exampleOf, trainingSentences } from './treebanks.ts';
import { ownTrees } from './trees.ts';

export const associationsPath = (grammar: string): string => `${grammarFolder(grammar)}/ranking/associations.bin`;
export const guidePath = (grammar: string): string => `${grammarFolder(grammar)}/ranking/guide.bin`;

/** All that a grammar is trained on. */
export class TrainingData {
  readonly language: Language;
  readonly treebanks: readonly CorpusSentence[];
  readonly written: readonly LabelledItem[];
  readonly real: readonly LabelledItem[];
  readonly headed: readonly HeadsItem[];
  private readonly trees: readonly Example[];
  private readonly associations: Associations;
  private readonly begun: LearntGuide | undefined;

  constructor(
    grammar: string,
    private readonly corpora: string,
  ) {
    const { files, binaries } = readGrammar(grammar);
    const folder = grammarFolder(grammar);
    this.language = new Language({ files, binaries: { ...binaries, [WEIGHTS]: new Model().encode() } });
    this.treebanks = trainingSentences(this.language, corpora);
    ({ written: this.written, real: this.real } = ownParts(folder, corpora));
    this.headed = ownHeads(this.language, folder, corpora);
    this.trees = [...ownTrees(this.language, folder), ...expectedTrees(this.language)];
    const counted = readBytes(associationsPath(grammar));
    this.associations = counted ? Associations.decode(counted, 'associations.bin').associations : new Associations();
    const begun = readBytes(guidePath(grammar));
    this.begun = begun && unpackGuide(begun, 'guide.bin');
  }

  /** All labelled sentences but those `without`. */
  examples(without: ReadonlySet<unknown>): Example[] {
    const { language } = this;
    const kept = <T>(items: readonly T[]): T[] => items.filter((item) => !without.has(item));
    return [
      ...kept(this.treebanks).map((sentence) => exampleOf(sentence, language)),
      ...kept(this.headed).map(({ example }) => example),
      ...this.trees,
      ...partsExamples(kept([...this.written, ...this.real]), language),
    ];
  }

  /** The bytes of a model that has learnt from all but the sentences `without`. */
  weights(report: (progress: string) => void, without: ReadonlySet<unknown> = new Set()): Uint8Array {
    const { language, associations } = this;
    const parserOf = (model: Model): Parser => new Parser(language.grammar, language.source.files, model);
    const model = new Model(new Weights(), new Weights(), associations);
    const examples = this.examples(without);
    const likelihoods = train(parserOf(model), examples, report);
    const guide =
      this.begun &&
      finishedGuide(
        this.begun,
        this.languageWith(model.encode()),
        { corpora: this.corpora, examples, likelihoods },
        report,
      );
    const guided = new Model(
      model.tagger,
      model.ranker,
      associations,
      guide && planOfGuide(unpackGuide(guide, WEIGHTS)),
    );
    insist(
      parserOf(guided),
      examples.filter(({ steps }) => steps),
    );
    return model.encode(guide);
  }

  languageWith(weights: Uint8Array): Language {
    const { files, binaries } = this.language.source;
    return new Language({ files, binaries: { ...binaries, [WEIGHTS]: weights } });
  }
}
