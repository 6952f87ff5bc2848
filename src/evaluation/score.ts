import type { TreebankSentence, TreebankWord } from './treebank.ts';
import type { Language } from '../language.ts';
import { isRefusal } from '../errors/errors.ts';
import type { Parse } from '../trees/analysis.ts';
import { universal, type UniversalSentence, type UniversalWord } from '../universal/sentence.ts';
import { align } from './word-alignment.ts';

export const METRICS = ['Words', 'UPOS', 'XPOS', 'UFeats', 'Lemmas', 'UAS', 'LAS', 'Separated prefixes'] as const;
export type Metric = (typeof METRICS)[number];

/** The features that the CoNLL 2018 shared task scored. */
const UNIVERSAL_FEATURES = new Set(
  'PronType NumType Poss Reflex Foreign Abbr Gender Animacy Number Case Definite Degree VerbForm Mood Tense Aspect Voice Evident Polarity Person Polite'.split(
    ' ',
  ),
);
const PREFIX = 'compound:prt';
const EXAMPLES = 3;

export class Tally {
  correct = 0;
  gold = 0;
  system = 0;

  get precision(): number {
    return (100 * this.correct) / (this.system || 1);
  }

  get recall(): number {
    return (100 * this.correct) / (this.gold || 1);
  }

  get f1(): number {
    return (200 * this.correct) / (this.gold + this.system || 1);
  }
}

/** A kind of error, such as "obl → nmod", with the treebank's side first. */
export interface Mistake {
  readonly metric: Metric;
  readonly kind: string;
  count: number;
  /** Words of the treebank, with the line on which their sentence begins. */
  readonly examples: string[];
}

const baseRelation = (relation: string): string => relation.split(':')[0];
const featuresOf = (feats: string): string[] =>
  feats.split('|').filter((feature) => UNIVERSAL_FEATURES.has(feature.split('=')[0]));

/** How two words disagree in each column, or undefined where they agree. */
function disagreements(gold: TreebankWord, system: UniversalWord, sameHead: boolean): [Metric, string | undefined][] {
  const differ = (expected: string, found: string): string | undefined =>
    expected === found ? undefined : `${expected} → ${found}`;
  const [wanted, given] = [featuresOf(gold.feats), featuresOf(system.feats)];
  const only = (these: string[], those: string[]): string =>
    these.filter((one) => !those.includes(one)).join('|') || '_';
  const relation = differ(baseRelation(gold.relation), baseRelation(system.relation));
  const attachment = sameHead ? undefined : `${relation ?? baseRelation(gold.relation)}, wrong head`;
  return [
    ['Words', undefined],
    ['UPOS', differ(gold.upos, system.upos)],
    ['XPOS', differ(gold.xpos, system.xpos)],
    ['UFeats', differ(only(wanted, given), only(given, wanted))],
    ['Lemmas', gold.lemma === '_' ? undefined : differ(gold.lemma, system.lemma)],
    ['UAS', attachment],
    ['LAS', attachment ?? relation],
  ];
}

/** Sums up how parses compare with a treebank, by the measures of the CoNLL 2018 shared task. */
export class Scores {
  readonly metrics = Object.fromEntries(METRICS.map((metric) => [metric, new Tally()])) as Record<Metric, Tally>;
  readonly sentences = { all: 0, complete: 0, flagged: 0, refused: 0, finite: 0, finiteComplete: 0 };
  private readonly kinds = new Map<string, Mistake>();

  /** Parses a sentence from its raw text and scores the result. A sentence that is refused counts as all wrong. */
  evaluate(language: Language, gold: TreebankSentence): Parse | undefined {
    let parse: Parse | undefined;
    try {
      parse = language.parse(gold.text);
    } catch (error) {
      if (!isRefusal(error)) throw error;
    }
    const { sentences } = this;
    const complete = Number(parse?.status === 'complete');
    const finite = Number(gold.words.some(({ feats }) => /VerbForm=Fin|Mood=/.test(feats)));
    sentences.all++;
    sentences.complete += complete;
    sentences.finite += finite;
    sentences.finiteComplete += finite * complete;
    if (!parse) sentences.refused++;
    else if (parse.analyses[0].errors.length > 0) sentences.flagged++;
    this.add(gold, parse ? universal(language, parse, parse.analyses[0]) : { tokens: [], words: [] });
    return parse;
  }

  add(gold: TreebankSentence, system: UniversalSentence): void {
    const aligned = align(gold, system);
    for (const metric of METRICS) {
      const counts = ({ relation }: { relation: string }): boolean =>
        metric !== 'Separated prefixes' || relation === PREFIX;
      this.metrics[metric].gold += gold.words.filter(counts).length;
      this.metrics[metric].system += system.words.filter(counts).length;
    }
    gold.words.forEach((word, index) => {
      const example = `${word.form} (line ${gold.line})`;
      const found = system.words[aligned[index] ?? -1];
      if (!found) return this.note('Words', `no such word: ${word.form}`, example);
      const sameHead = word.head !== undefined && found.head === (word.head < 0 ? -1 : aligned[word.head]);
      const verdicts = disagreements(word, found, sameHead);
      if (word.relation === PREFIX || found.relation === PREFIX) {
        const wrong = word.relation === found.relation ? 'wrong stem' : `${word.relation} → ${found.relation}`;
        verdicts.push(['Separated prefixes', word.relation === found.relation && sameHead ? undefined : wrong]);
      }
      for (const [metric, kind] of verdicts) {
        if (kind === undefined) this.metrics[metric].correct++;
        else this.note(metric, kind, example);
      }
    });
  }

  /** The kinds of error of a metric, the most frequent first. */
  mistakes(metric: Metric): Mistake[] {
    return [...this.kinds.values()].filter((mistake) => mistake.metric === metric).sort((a, b) => b.count - a.count);
  }

  private note(metric: Metric, kind: string, example: string): void {
    const mistake = this.kinds.get(`${metric} ${kind}`) ?? { metric, kind, count: 0, examples: [] };
    this.kinds.set(`${metric} ${kind}`, mistake);
    if (++mistake.count <= EXAMPLES) mistake.examples.push(example);
  }
}
