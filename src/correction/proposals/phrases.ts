import { like } from '../lexis.ts';
import { type Facts, type Proposal, type Spot, yes } from '../proposal.ts';
import type { Sketch } from '../sketch.ts';
import type { Frame } from '../vocabulary.ts';
import type { Chunk } from './chunks.ts';
import { agreed, type Declined, declined, valuesOfWord } from './declension.ts';

/** A word in the stretch that asks for a preposition. */
interface Governor {
  readonly at: number;
  readonly frames: readonly Frame[];
}

function governorsOf(sketch: Sketch, { from, to }: Chunk): Governor[] {
  const governors: Governor[] = [];
  const stretch = sketch.stretches[from];
  for (let at = stretch.from; at < stretch.to; at++) {
    const frames = sketch.lexis.vocabulary.frames.get(sketch.seen[at].lemma);
    // A noun has its phrase right behind it.
    if (frames && (at < from || at >= to) && (!sketch.is('noun', at) || (at < from && at >= from - 2)))
      governors.push({ at, frames });
  }
  return governors;
}

/** The values that a preposition can take in any of its common readings. */
function governedBy({ lexis, seen }: Sketch, at: number): number {
  const { agreement } = lexis;
  const members = lexis.members(lexis.known(seen[at].lemma), 'preposition');
  return (
    members.reduce((values, { reading }) => values | agreement.of(reading.attributes, 'governs'), 0) || agreement.all
  );
}

/** A noun phrase with what it and its surroundings say about its case. */
class Phrase {
  /** The values on which its words agree, and those of them that its preposition takes. */
  readonly values: number;
  readonly fitting: number;
  readonly governed: number;
  private readonly head: number;
  private readonly governors: readonly Governor[];
  private readonly frame: Frame | undefined;
  readonly facts: Facts;
  private readonly pointers: Record<string, number>;

  constructor(
    private readonly sketch: Sketch,
    readonly chunk: Chunk,
    /** The phrase that it seems to be coordinated with. */
    private readonly partner: Phrase | undefined,
  ) {
    const { agreement } = sketch.lexis;
    const { preposition, determiner, numeral, rest, from, to } = chunk;
    const head = rest[rest.length - 1];
    this.head = head.at;
    this.values = agreed(sketch, determiner, rest);
    this.governed = preposition < 0 ? agreement.all : governedBy(sketch, preposition);
    const possible = this.values & this.governed;
    this.fitting = (numeral >= 0 && possible & agreement.number(-1)) || possible;
    this.governors = preposition < 0 ? [] : governorsOf(sketch, chunk);
    const asks = ({ preposition: word }: Frame): boolean => word === sketch.seen[preposition].lemma;
    const governor = this.governors.findLast(({ frames }) => frames.some(asks));
    this.frame = governor?.frames.find(asks);
    const own = valuesOfWord(head, false) | valuesOfWord(head, true);
    let [flag, broken] = ['', false];
    for (let at = from; at < to; at++) {
      flag ||= sketch.seen[at].flag;
      broken ||=
        at > from &&
        (sketch.seen[at].opens[0] === '*' || sketch.seen[at - 1].head < from || sketch.seen[at - 1].head >= to);
    }
    const clash = this.values ? '' : determiner && !agreed(sketch, determiner, [head]) ? 'determiner' : 'adjective';
    this.facts = {
      shape: `${preposition < 0 ? '' : 'P'}${determiner ? 'D' : ''}${numeral < 0 ? '' : '#'}${rest.length > 1 ? 'A' : ''}${head.test[0]}`,
      clash:
        clash ||
        (!this.fitting ? 'preposition' : numeral >= 0 && !(this.fitting & agreement.number(-1)) ? 'numeral' : ''),
      governs: preposition < 0 ? '' : agreement.names(this.governed, 'cases'),
      cases: agreement.names(this.fitting || this.values, 'cases'),
      numbers: agreement.names(own, 'numbers'),
      frame: this.frame?.case ?? '',
      framed: this.verdict(this.fitting, this.frame && agreement.case(this.frame.case)),
      shared: this.verdict(this.values, this.sharedValues),
      bare: yes(rest.length > 1 && !sketch.is('inflected', rest[rest.length - 2].at)),
      name: yes(sketch.lexis.vocabulary.passes('name', head.members[0].reading)),
      headword: head.members[0].reading.lemma,
      flag,
      beside: '',
      broken: yes(broken),
    };
    this.pointers = {
      first: from,
      preposition,
      determiner: determiner?.at ?? -1,
      adjective: rest.length > 1 ? rest[0].at : -1,
      numeral,
      governor: governor?.at ?? -1,
    };
  }

  spots(): Spot[] {
    const { sketch, chunk, facts, pointers, head: at } = this;
    const { agreement } = sketch.lexis;
    const spots: Spot[] = [{ family: 'phrase', at, facts, pointers, proposals: () => this.inOtherForms() }];
    const noun = chunk.rest[chunk.rest.length - 1];
    const singular = valuesOfWord(noun, false) & agreement.number(0);
    if (!chunk.determiner && chunk.numeral < 0 && noun.test === 'noun' && (singular || chunk.rest.length > 1)) {
      spots.push({ family: 'article', at, facts, pointers, proposals: () => this.withArticle() });
    }
    for (const { at: governor, frames } of this.frame ? [] : this.governors) {
      const { from, to } = sketch.stretches[at];
      const served = (frame: Frame): boolean =>
        sketch.seen.slice(from, to).some(({ lemma }) => lemma === frame.preposition);
      if (frames.some(served)) continue;
      for (const frame of frames) {
        if (!frame.slips.includes(sketch.seen[chunk.preposition].lemma)) continue;
        spots.push({
          family: 'preposition',
          at,
          facts: { ...facts, wanted: frame.preposition, frame: frame.case },
          pointers: { ...pointers, governor },
          proposals: () => this.withPreposition(frame),
        });
      }
    }
    return spots;
  }

  private get sharedValues(): number | undefined {
    const { partner, chunk, sketch } = this;
    if (!partner?.fitting || chunk.preposition >= 0) return undefined;
    const values = partner.fitting & (partner.sharedValues ?? partner.fitting) || partner.fitting;
    return sketch.lexis.agreement.widen(values, 'cases');
  }

  private verdict(values: number, wanted: number | undefined): string {
    return wanted === undefined ? '' : values & wanted ? 'fits' : 'against';
  }

  private inOtherForms(): Proposal[] {
    const { sketch, chunk } = this;
    const { agreement } = sketch.lexis;
    const counted = this.facts.clash === 'numeral' ? agreement.number(-1) : agreement.all;
    return [...this.proposals(declined(sketch, chunk, this.governed & counted)), ...this.withoutEnding()];
  }

  /** An adjective that has no noun may be meant to have no ending. */
  private withoutEnding(): Proposal[] {
    const { sketch, head: at } = this;
    const { word, members, test } = this.chunk.rest[this.chunk.rest.length - 1];
    if (test !== 'adjective' || this.chunk.determiner) return [];
    const plain =
      sketch.lexis.declension(word, members[0], test).find(({ strong }) => !strong)?.text ?? members[0].reading.lemma;
    const text = like(word, plain);
    return text === word ? [] : [{ changes: [{ at, text }], from: at, to: at + 1, facts: { changed: 'ending' } }];
  }

  private withArticle(): Proposal[] {
    const { lexis } = this.sketch;
    return lexis.vocabulary.settings.articles.flatMap((word) => {
      const members = lexis.members(lexis.known(word), 'determiner');
      const determiner = { at: -1, word, test: 'determiner', members } as const;
      const options = declined(this.sketch, this.chunk, this.governed, { determiner });
      return this.proposals(
        options.filter(({ changed }) => !changed.includes('N')),
        { article: word },
      );
    });
  }

  private withPreposition({ preposition, case: name }: Frame): Proposal[] {
    const { sketch, chunk } = this;
    const { agreement } = sketch.lexis;
    const allowed = agreement.case(name) & agreement.widen(this.values || agreement.all, 'genders');
    return this.proposals(declined(sketch, chunk, allowed, { preposition }));
  }

  private proposals(options: readonly Declined[], more: Facts = {}): Proposal[] {
    const { sketch, chunk, frame } = this;
    const { agreement } = sketch.lexis;
    const fewest = Math.min(...options.map(({ changed }) => changed.length));
    const noun = chunk.rest[chunk.rest.length - 1];
    const own = valuesOfWord(noun, false) | valuesOfWord(noun, true);
    const article = chunk.determiner && valuesOfWord(chunk.determiner, false);
    return options.map(({ changes, values, changed }) => ({
      changes,
      from: chunk.from,
      to: chunk.to,
      facts: Object.assign({}, more, {
        changed,
        extra: String(changed.length - fewest),
        rivals: String(Math.min(3, options.filter((other) => other.changed.length <= changed.length).length)),
        case: agreement.names(values, 'cases'),
        ambiguous: yes(agreement.names(values, 'cases').includes(',')),
        gender: agreement.names(values, 'genders'),
        number: agreement.names(values, 'numbers'),
        renumbered: yes(!(agreement.widen(values, 'numbers') & (this.values || own))),
        // Whether the old determiner has a form like this for the noun's gender, and in this case.
        sameGender: yes(!article || article & agreement.widen(values, 'genders')),
        sameCase: yes(!article || article & agreement.widen(values, 'cases')),
        nowFramed: this.verdict(values, frame && agreement.case(frame.case)),
        nowShared: this.verdict(values, this.sharedValues),
      }),
    }));
  }
}

/** The places where a noun phrase may have wrong endings, no article, or the wrong preposition. */
export function phraseSpots(sketch: Sketch, chunks: readonly Chunk[]): Spot[] {
  let last: Phrase | undefined;
  const phrases = chunks.map((chunk) => {
    const between = chunk.from - 1;
    const listed =
      sketch.is('boundary', between) && (sketch.is('conjunction', chunk.to) || sketch.is('boundary', chunk.to));
    const joined = last?.chunk.to === between && (listed || sketch.is('conjunction', between));
    return (last = new Phrase(sketch, chunk, joined ? last : undefined));
  });
  // The cases of the other phrases in a stretch whose prepositions leave a choice.
  const choosing = phrases.filter(({ facts }) => facts.governs.includes(','));
  for (const { chunk, facts } of choosing) {
    const others = choosing.filter(
      (other) => other.chunk !== chunk && sketch.stretches[other.chunk.from] === sketch.stretches[chunk.from],
    );
    facts.beside = others.flatMap(({ facts: { cases } }) => (cases.includes(',') ? [] : cases)).join();
  }
  return phrases.flatMap((phrase) => phrase.spots());
}
