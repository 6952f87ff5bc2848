import { hashText } from '../../strings/hash.ts';
import { hasAlphanumeric } from '../../strings/letters.ts';
import type { Edge, Leaf } from '../edge.ts';
import { mix } from './mixing.ts';

export function isPunctuation(form: string): boolean {
  return !hasAlphanumeric(form);
}

/** The feature that every place has. */
export const ANYWHERE = 0;

function bucket(count: number): number {
  return count < 6 ? count : count < 8 ? 6 : count < 11 ? 7 : count < 16 ? 8 : 9;
}

/** The likeliest word class and the form at each position of a sentence, for the features that look around an edge. */
export class Surroundings {
  /** Shifted by one: index 0 is what lies before the first word. */
  private readonly tags: Int32Array;
  private readonly forms: Int32Array;
  /** How many punctuation marks stand before each position. */
  private readonly marks: Int32Array;

  constructor(
    readonly size: number,
    leaves: readonly Leaf[],
  ) {
    this.tags = new Int32Array(size + 2);
    this.forms = new Int32Array(size + 2);
    this.marks = new Int32Array(size + 1);
    const likeliest = new Array<Leaf>(size);
    for (let i = 0; i < leaves.length; i++) {
      const leaf = leaves[i];
      for (let at = leaf.arc.from; at < leaf.arc.to; at++) {
        if (!likeliest[at] || leaf.likelihood > likeliest[at].likelihood) likeliest[at] = leaf;
      }
    }
    likeliest.forEach(({ tag, arc }, at) => {
      this.tags[at + 1] = tag;
      this.forms[at + 1] = hashText(arc.form.toLowerCase());
      this.marks[at + 1] = this.marks[at] + Number(isPunctuation(arc.form));
    });
  }

  /** The features of the place between the words at `at - 1` and `at`. */
  between(at: number): number[] {
    const { tags, forms } = this;
    const pair = mix(tags[at], tags[at + 1]);
    return [
      ANYWHERE,
      mix(1, tags[at]),
      mix(2, tags[at + 1]),
      mix(3, pair),
      mix(mix(4, tags[at - 1]), tags[at]),
      mix(mix(5, tags[at + 1]), tags[at + 2]),
      mix(6, forms[at]),
      mix(7, forms[at + 1]),
    ];
  }

  /** Fills `values` in the order of PLACES. "Near" is an edge's word on the side of the other edge. */
  measure(head: Edge, mod: Edge, values: Int32Array): void {
    const { tags, forms, marks } = this;
    const h = head.head.arc.from;
    const m = mod.head.arc.from;
    const follows = mod.from >= head.to;
    const from = follows ? head.from : mod.from;
    const to = follows ? mod.to : head.to;
    const headNear = follows ? head.to : head.from + 1;
    const modNear = follows ? mod.from + 1 : mod.to;
    values[0] = bucket(Math.abs(h - m));
    values[1] = bucket(Math.abs(modNear - 1 - h));
    values[2] = Math.min(3, Math.abs(marks[m] - marks[h]));
    values[3] = bucket(Math.abs(head.to - head.from - (mod.to - mod.from)));
    values[4] = bucket(head.to - head.from);
    values[5] = bucket(mod.to - mod.from);
    values[6] = tags[from];
    values[7] = tags[to + 1];
    values[8] = forms[from];
    values[9] = forms[to + 1];
    values[10] = tags[headNear];
    values[11] = tags[follows ? head.from + 1 : head.to];
    values[12] = tags[modNear];
    values[13] = tags[follows ? mod.to : mod.from + 1];
    values[14] = tags[mod.from];
    values[15] = tags[mod.to + 1];
    values[16] = forms[headNear];
    values[17] = forms[modNear];
    values[18] = forms[mod.from];
    values[19] = head.from < h ? forms[head.from + 1] : 0;
    values[20] = mod.from < m ? forms[mod.from + 1] : 0;
    values[21] = mod.from + 1 < m ? forms[mod.from + 2] : 0;
    values[22] = head.head.lexeme;
    values[23] = mod.head.lexeme;
    values[24] = head.head.sense;
    values[25] = mod.head.sense;
  }
}
