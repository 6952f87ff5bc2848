import { decapitalise } from '../../morphology/rewrite.ts';
import type { Change } from '../draft.ts';
import { like } from '../lexis.ts';
import { type Filter, type Proposal, type Spot, tokenAt, yes } from '../proposal.ts';
import type { Sketch } from '../sketch.ts';
import type { Chunk } from './chunks.ts';

/** A verb moves over this many phrases at most, unless it goes to the end. */
const REACH = 3;

/** A verb in its stretch, whose phrases and other words each count as one unit. */
class Position {
  /** Where the units begin, and last the end of the stretch. */
  private readonly starts: number[] = [];
  private readonly index: number;

  constructor(
    private readonly sketch: Sketch,
    chunks: readonly Chunk[],
    private readonly at: number,
  ) {
    const { from, to } = sketch.stretches[at];
    for (let start = from; start <= to; start++) {
      if (start === at || start === to || !chunks.some((chunk) => chunk.from < start && start < chunk.to))
        this.starts.push(start);
    }
    this.index = this.starts.indexOf(at);
  }

  spot(): Spot {
    const { sketch, at, index, starts } = this;
    const { subject, finite } = sketch.stretches[at];
    const facts = {
      before: String(Math.min(index, 4)),
      after: String(Math.min(starts.length - index - 2, 3)),
      side:
        subject < 0
          ? ''
          : subject === at - 1
            ? 'just-before'
            : subject < at
              ? 'before'
              : subject === at + 1
                ? 'just-after'
                : 'after',
      second: yes(finite >= 0 && finite < at),
    };
    return { family: 'order', at, facts, proposals: () => [...this.moves(), ...this.separations()] };
  }

  /** The ends of the stretch, or of what may be a clause within it. */
  private get ends(): number[] {
    const { sketch, at, starts } = this;
    const end = starts[starts.length - 1];
    const closes = (start: number): boolean =>
      start === end || sketch.is('conjunction', start) || sketch.is('verb', start) || sketch.is('verb', start - 1);
    return starts.filter((start) => start > at + 1 && closes(start));
  }

  private moves(): Proposal[] {
    const { sketch, at, index, starts } = this;
    const near = sketch.is('finite', at)
      ? starts.filter((_, i) => (i < index ? i <= REACH || i === index - 1 : i - index <= REACH))
      : [];
    const { prefix } = sketch.seen[at];
    return [...new Set([...near, ...this.ends])]
      .filter((before) => before !== at && before !== at + 1)
      .map((before) => {
        const text = decapitalise(sketch.forms[at]);
        if (prefix === before - 1 && sketch.lexis.counts.word(sketch.seen[at].lemma) > 0) {
          return this.proposal(
            [
              { at, text: '' },
              { at: prefix, text: sketch.forms[prefix] + text },
            ],
            before,
            'joined',
          );
        }
        return this.proposal([{ at, before, text }], before, before < at ? 'left' : 'right');
      });
  }

  private separations(): Proposal[] {
    const { sketch, at, starts } = this;
    const word = sketch.forms[at];
    const forms = sketch.lexis.relatives(word, sketch.seen[at]);
    const own = forms.find(
      (form) => form.text === decapitalise(word) && sketch.lexis.vocabulary.passes('finite', form),
    );
    const prefix = own?.entry.prefix;
    if (!prefix) return [];
    const stem = { at, text: like(word, own.text.slice(prefix.length)) };
    const ends = new Set([...this.ends, starts[starts.length - 1]]);
    return [...ends].map((before) => this.proposal([stem, { before, text: prefix }], before, 'separated', prefix));
  }

  private proposal(changes: Change[], before: number, move: string, prefix = ''): Proposal {
    const { sketch, at, index, starts } = this;
    const { subject, opener } = sketch.stretches[at];
    const target = starts.indexOf(before);
    const [from, to] = before < at ? [before, at + 1] : [at, before];
    const facts = {
      move,
      prefix,
      over: String(Math.min(4, before < at ? index - target : target - index - 1)),
      position: String(Math.min(3, before < at ? target : target - 1)),
      atEnd: yes(target === starts.length - 1),
      overSubject: yes(subject >= from && subject < to),
      overVerb: yes(sketch.find('verb', before < at ? from : at + 1, before < at ? at : to) >= 0),
    };
    const start =
      opener >= 0 && opener < from && from - opener <= REACH
        ? opener
        : target === 1 && before <= REACH
          ? starts[0]
          : from;
    return { changes, from: start, to, facts, pointers: { target: before } };
  }
}

/** The places where a verb may stand in the wrong position. */
export function orderSpots(sketch: Sketch, chunks: readonly Chunk[], wanted: Filter): Spot[] {
  const spots: Spot[] = [];
  for (let at = 0; at < sketch.size; at++)
    if (sketch.is('verb', at) && wanted('order', tokenAt(at))) spots.push(new Position(sketch, chunks, at).spot());
  return spots;
}
