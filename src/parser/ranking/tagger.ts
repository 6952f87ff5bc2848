import { hashText } from '../../strings/hash.ts';
import type { Leaf } from '../edge.ts';
import type { Templates } from './templates.ts';
import { mix, type Weights } from './weights.ts';
import { wordContexts } from './word-context.ts';

const ORIGINS = { listed: 1, derived: 2, guessed: 3 };
const [ORIGIN, COST] = [hashText('origin'), hashText('cost')];

/** Two readings in a row, by their indices. */
export interface Link {
  readonly first: number;
  readonly second: number;
}

/** The readings of a sentence as a graph, with a score on each reading and each link. */
export interface Trellis {
  readonly spans: readonly { readonly from: number; readonly to: number }[];
  /** Sorted by their second reading. */
  readonly links: readonly Link[];
  readonly size: number;
}

export interface Marginals {
  readonly readings: Float64Array;
  readonly links: Float64Array;
}

function addLogs(a: number, b: number): number {
  return a === -Infinity ? b : a > b ? a + Math.log1p(Math.exp(b - a)) : b + Math.log1p(Math.exp(a - b));
}

/** The log probability of each reading and link over all paths, by the forward-backward algorithm. */
export function marginals(
  { spans, links, size }: Trellis,
  readings: readonly number[],
  linked: readonly number[],
): Marginals {
  const forward = new Float64Array(spans.length).fill(-Infinity);
  const backward = forward.slice();
  for (let i = 0; i < spans.length; i++) {
    if (spans[i].from === 0) forward[i] = readings[i];
    if (spans[i].to === size) backward[i] = 0;
  }
  for (let l = 0; l < links.length; l++) {
    const { first, second } = links[l];
    forward[second] = addLogs(forward[second], forward[first] + linked[l] + readings[second]);
  }
  let total = -Infinity;
  for (let i = 0; i < spans.length; i++) if (spans[i].to === size) total = addLogs(total, forward[i]);
  const ofLinks = new Float64Array(links.length);
  for (let l = links.length - 1; l >= 0; l--) {
    const { first, second } = links[l];
    const onward = linked[l] + readings[second] + backward[second];
    backward[first] = addLogs(backward[first], onward);
    ofLinks[l] = forward[first] + onward - total;
  }
  for (let i = 0; i < spans.length; i++) forward[i] += backward[i] - total;
  return { readings: forward, links: ofLinks };
}

/** How likely each reading of a sentence is in its context: a linear-chain conditional random field. */
export class Tagging implements Trellis {
  readonly leaves: readonly Leaf[];
  readonly spans: Trellis['spans'];
  readonly links: Link[] = [];
  private readonly contexts: (readonly number[])[] = [];

  constructor(
    arcs: readonly (readonly Leaf[])[],
    readonly size: number,
    private readonly templates: Templates,
    private readonly weights: Weights,
  ) {
    this.leaves = ([] as Leaf[]).concat(...arcs);
    this.spans = this.leaves.map(({ arc }) => arc);
    const ending = Array.from({ length: size + 1 }, (): number[] => []);
    for (let i = 0; i < this.leaves.length; i++) {
      const { word, state, reading } = this.leaves[i];
      this.leaves[i].tag = word.tag ||= templates.class.sum(state, state, state) | 0 || hashText(reading.category);
    }
    const contexts = wordContexts(arcs);
    for (let arc = 0, second = 0; arc < arcs.length; arc++) {
      const { from, to } = arcs[arc][0].arc;
      for (let i = 0; i < arcs[arc].length; i++, second++) {
        for (let j = 0; j < ending[from].length; j++) this.links.push({ first: ending[from][j], second });
        ending[to].push(second);
        this.contexts.push(contexts[arc]);
      }
    }
  }

  readingScore(index: number): number {
    const { weights } = this;
    const leaf = this.leaves[index];
    let score = leaf.preference + this.templates.reading.sum(leaf.state, leaf.state, leaf.state, weights);
    score += weights.get(mix(mix(ORIGIN, ORIGINS[leaf.reading.origin]), leaf.tag));
    score += weights.get(mix(mix(COST, Math.round(leaf.preference)), leaf.tag));
    return weights.add(score, leaf.tag, this.contexts[index]);
  }

  linkScore({ first, second }: Link): number {
    const { state } = this.leaves[first];
    return this.templates.neighbours.sum(state, this.leaves[second].state, state, this.weights);
  }

  /** Sets the likelihood of every leaf. */
  run(): void {
    // What lies on every path adds the same to all, and need not be weighed.
    const rivals = new Int32Array(this.size);
    for (const { from, to } of this.spans) for (let at = from; at < to; at++) rivals[at]++;
    const sure = this.spans.map(({ from }) => rivals[from] === 1);
    const readings = sure.map((certain, i) => (certain ? 0 : this.readingScore(i)));
    const links = this.links.map((link) => (sure[link.first] && sure[link.second] ? 0 : this.linkScore(link)));
    this.assume(marginals(this, readings, links).readings);
  }

  assume(likelihoods: Float64Array): void {
    this.leaves.forEach((leaf, i) => (leaf.likelihood = likelihoods[i]));
    this.templates.vocabulary.describe(this.leaves);
  }
}
