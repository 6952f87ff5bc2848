import type { Role } from '../rules/names.ts';
import type { Chart } from './chart.ts';
import type { Edge } from './edge.ts';
import type { Scorer } from './ranking/scorer.ts';

/** The pieces of a FITTED tree, in order, or the one sentence node of a complete parse. */
export interface Cover {
  readonly pieces: readonly Edge[];
  readonly score: number;
}

/** Where a piece hangs in the dependency view: on the head of a phrase in another piece. */
export interface Attachment {
  readonly host: Edge;
  readonly role: Role;
}

/** The best sequence of unflagged edges over the input. Each piece costs, so large ones win. */
export function bestCover(chart: Chart, scorer: Pick<Scorer, 'piece'>): Cover {
  const best = new Float64Array(chart.size + 1).fill(-Infinity);
  const last: Edge[] = [];
  best[0] = 0;
  for (let to = 1; to <= chart.size; to++) {
    for (let from = 0; from < to; from++) {
      for (const edge of chart.edges(from, to)) {
        if (edge.errors > 0 || (edge.state.category.sentence && to - from === chart.size)) continue;
        const score = best[from] + edge.score + scorer.piece(edge);
        if (score > best[to]) [best[to], last[to]] = [score, edge];
      }
    }
  }
  // A grammar may list a word as a sentence by itself, which leaves nothing else to cover it with.
  if (!last[chart.size]) return { pieces: chart.edges(0, chart.size).slice(0, 1), score: -Infinity };
  const pieces: Edge[] = [];
  for (let to = chart.size; to > 0; to = last[to].from) pieces.unshift(last[to]);
  return { pieces, score: best[chart.size] };
}

export function bestOf<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  let [winner, best]: [T | undefined, number] = [undefined, -Infinity];
  for (const item of items) {
    const value = score(item);
    if (value > best) [winner, best] = [item, value];
  }
  return winner;
}

export function mainPiece(pieces: readonly Edge[], scorer: Scorer): number {
  return pieces.indexOf(bestOf(pieces, (piece) => scorer.root(piece)) ?? pieces[0]);
}

/** The phrases along one side of an edge, the largest for each head. */
function flank(edge: Edge, side: 'left' | 'right'): Edge[] {
  const phrases: Edge[] = [];
  for (let below: Edge | undefined = edge; below; below = below[side] ?? below.left) {
    if (below.head !== phrases.at(-1)?.head) phrases.push(below);
  }
  return phrases;
}

/** How many pieces away a piece looks for its host, besides the main piece. */
const REACH = 4;

/** The phrases that a piece could hang on: in the pieces towards the main one, and in `outward` pieces beyond itself. */
export function possibleHosts(pieces: readonly Edge[], index: number, main: number, outward: number): Edge[] {
  const after = index > main;
  const between = after ? pieces.slice(main + 1, index).slice(-REACH) : pieces.slice(index + 1, main).slice(0, REACH);
  const beyond = after
    ? pieces.slice(index + 1, index + 1 + outward)
    : pieces.slice(Math.max(0, index - outward), index);
  return [pieces[main], ...between, ...beyond].flatMap((piece) =>
    flank(piece, piece.from < pieces[index].from ? 'right' : 'left'),
  );
}

/** Each role with each host. */
export function waysToHang(hosts: readonly Edge[], roles: readonly Role[]): Attachment[] {
  const ways: Attachment[] = [];
  for (let r = 0; r < roles.length; r++)
    for (let h = 0; h < hosts.length && !roles[r].inverted; h++) ways.push({ host: hosts[h], role: roles[r] });
  return ways;
}

/** Where each piece but the main one hangs. None hangs inward on a piece that hangs outward, so they form a tree. */
export function attachments(
  pieces: readonly Edge[],
  main: number,
  roles: readonly Role[],
  scorer: Scorer,
): (Attachment | undefined)[] {
  const found = pieces.map((): Attachment | undefined => undefined);
  const leaning: Edge[] = [];
  const places = [...pieces.keys()];
  for (const index of [...places.slice(0, main).reverse(), ...places.slice(main + 1)]) {
    const piece = pieces[index];
    const hosts = possibleHosts(pieces, index, main, scorer.outward).filter(
      (host) => !leaning.some(({ from, to }) => from <= host.from && host.to <= to),
    );
    const best = (found[index] = bestOf(scorer.plausible(piece, waysToHang(hosts, roles)), ({ host, role }) =>
      scorer.attachment(piece, host, role),
    ));
    if (best && best.host.from > piece.from === index > main) leaning.push(piece);
  }
  return found;
}
