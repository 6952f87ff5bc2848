import { SLOT, type Subject, type Values } from './subject.ts';
import { admits, apply, type Condition, holds, type Rewrite } from './tag-rules.ts';

/** These have too many values to remember. Of any other name, only so many are. */
const OPEN = [SLOT.form, SLOT.lookup, SLOT.lemma];
const MOST_VALUES = 200;

/** A set of lines: a bit for each, 32 in a number. */
type Lines = Int32Array;

const asksFor = ({ path }: Condition, slot: number): boolean =>
  path.slot === slot && path.steps.length === 0 && !path.records;

/** The lines that can hold of a word, by what they ask of one of its own names. */
class Sieve {
  private readonly absent: Lines;
  private readonly present: Lines;
  private readonly byValue = new Map<string, Lines>();

  /** `asked` has those conditions of each line. */
  constructor(
    readonly slot: number,
    private readonly asked: readonly (readonly Condition[])[],
  ) {
    this.absent = this.linesWhere((condition) => admits(condition, undefined));
    this.present = this.linesWhere(({ patterns, negated }) => !!patterns || !negated);
  }

  passing(values: Values): Lines {
    if (values === undefined) return this.absent;
    return values.length === 1 ? (this.byValue.get(values[0]) ?? this.learn(values)) : this.present;
  }

  private learn(values: readonly string[]): Lines {
    if (this.byValue.size >= MOST_VALUES) return this.present;
    const lines = this.linesWhere((condition) => admits(condition, values));
    this.byValue.set(values[0], lines);
    return lines;
  }

  private linesWhere(passes: (condition: Condition) => boolean): Lines {
    const lines = new Int32Array((this.asked.length + 31) >> 5);
    for (let line = 0; line < this.asked.length; line++) {
      if (this.asked[line].length === 0 || this.asked[line].every(passes)) lines[line >> 5] |= 1 << line;
    }
    return lines;
  }
}

/** Lines that apply in order. Few hold of any one word, so most are sifted out by the word's own names. */
export class Section {
  private readonly sieves: Sieve[];
  /** For each line, whether it changes anything but features. */
  private readonly renames: readonly boolean[];
  private readonly open: Lines;

  constructor(private readonly lines: readonly Rewrite[]) {
    const asked = new Map<number, Condition[][]>();
    lines.forEach(({ conditions }, line) => {
      for (const condition of conditions) {
        const { slot } = condition.path;
        if (OPEN.includes(slot) || !asksFor(condition, slot)) continue;
        if (!asked.has(slot)) asked.set(slot, new Array<Condition[]>(lines.length).fill([]));
        asked.get(slot)![line] = [...asked.get(slot)![line], condition];
      }
    });
    // To ask a single line takes no longer than to ask a sieve.
    const shared = [...asked].filter(([, conditions]) => conditions.filter(({ length }) => length > 0).length > 1);
    this.sieves = shared.map(([slot, conditions]) => new Sieve(slot, conditions));
    this.renames = lines.map(({ changes }) => changes.some(({ kind }) => kind !== 'feature'));
    this.open = new Int32Array((lines.length + 31) >> 5);
  }

  rewrite(subject: Subject): void {
    const { lines } = this;
    this.sift(subject);
    for (let line = this.next(0); line < lines.length; line = this.next(line + 1)) {
      if (!holds(lines[line], subject)) continue;
      apply(lines[line], subject);
      if (this.renames[line]) this.sift(subject);
    }
  }

  private sift(subject: Subject): void {
    const { open, sieves } = this;
    for (let at = 0; at < open.length; at++) open[at] = -1;
    for (let i = 0; i < sieves.length; i++) {
      const passing = sieves[i].passing(subject.get(sieves[i].slot));
      for (let at = 0; at < open.length; at++) open[at] &= passing[at];
    }
  }

  /** The first open line from this one on, or a number past the last. */
  private next(line: number): number {
    for (; line < this.lines.length; line = (line | 31) + 1) {
      const bits = this.open[line >> 5] >> line;
      if (bits !== 0) return line + 31 - Math.clz32(bits & -bits);
    }
    return line;
  }
}
