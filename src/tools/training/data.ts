import { grammarFolder, readBytes, readGrammar } from '../../cli/folder.ts';
import { Language } from '../../language.ts';
import { Parser } from '../../parser/parser.ts';
import { Associations } from '../../parser/ranking/associations.ts';
import { Model, Weights } from '../../parser/ranking/weights.ts';
import { WEIGHTS } from '../../source/manifest.ts';
import { expectedTrees } from './expected.ts';
import type { Example } from './gold.ts';
import { type HeadsItem, ownHeads } from './heads.ts';
import type { LabelledItem } from './labelled.ts';
import { ownParts, partsExamples } from './parts.ts';
import { train } from './train.ts';
import { type CorpusSentence, exampleOf, trainingSentences } from './treebanks.ts';
import { ownTrees } from './trees.ts';

export const associationsPath = (grammar: string): string => `${grammarFolder(grammar)}/ranking/associations.bin`;

/** All that a grammar is trained on. */
export class TrainingData {
  readonly language: Language;
  readonly treebanks: readonly CorpusSentence[];
  readonly written: readonly LabelledItem[];
  readonly real: readonly LabelledItem[];
  readonly headed: readonly HeadsItem[];
  private readonly trees: readonly Example[];
  private readonly associations: Associations;

  constructor(grammar: string, corpora: string) {
    const { files, binaries } = readGrammar(grammar);
    const folder = grammarFolder(grammar);
    this.language = new Language({ files, binaries: { ...binaries, [WEIGHTS]: new Model().encode() } });
    this.treebanks = trainingSentences(this.language, corpora);
    ({ written: this.written, real: this.real } = ownParts(folder, corpora));
    this.headed = ownHeads(this.language, folder, corpora);
    this.trees = [...ownTrees(this.language, folder), ...expectedTrees(this.language)];
    const counted = readBytes(associationsPath(grammar));
    this.associations = counted ? Associations.decode(counted, 'associations.bin').associations : new Associations();
  }

  /** The bytes of a model that has learnt from all but the sentences `without`. */
  weights(report: (progress: string) => void, without: ReadonlySet<unknown> = new Set()): Uint8Array {
    const { language } = this;
    const kept = <T>(items: readonly T[]): T[] => items.filter((item) => !without.has(item));
    const model = new Model(new Weights(), new Weights(), this.associations);
    const examples = [
      ...kept(this.treebanks).map((sentence) => exampleOf(sentence, language)),
      ...kept(this.headed).map(({ example }) => example),
      ...this.trees,
      ...partsExamples(kept([...this.written, ...this.real]), language),
    ];
    train(new Parser(language.grammar, language.source.files, model), examples, report);
    return model.encode();
  }

  languageWith(weights: Uint8Array): Language {
    const { files, binaries } = this.language.source;
    return new Language({ files, binaries: { ...binaries, [WEIGHTS]: weights } });
  }
}
