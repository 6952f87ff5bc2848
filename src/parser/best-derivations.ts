import { Edge } from './edge.ts';

const byScore = (a: Edge, b: Edge): number => b.score - a.score;

/** The `count` best derivations that are packed into some edges, best first. */
export function bestDerivations(edges: readonly Edge[], count: number): Edge[] {
  const unpacked = new Map<Edge, readonly Edge[]>();

  function unpack(edge: Edge): readonly Edge[] {
    const known = unpacked.get(edge);
    if (known) return known;
    // Unary rules can pack a derivation into one of its own parts; inside such a circle only the best one counts.
    unpacked.set(edge, [edge]);
    const packed: Edge[] = [];
    for (let rival: Edge | undefined = edge; rival; rival = rival.rival) packed.push(rival);
    const derivations = packed.sort(byScore).slice(0, count).flatMap(vary).sort(byScore).slice(0, count);
    unpacked.set(edge, derivations);
    return derivations;
  }

  function vary(edge: Edge): Edge[] {
    const { state, from, to, head, errors, outcome, left, right } = edge;
    if (!left) return [edge];
    const own = edge.score - left.score - (right?.score ?? 0);
    const rights = right ? unpack(right) : [undefined];
    // The pair (i, j) has (i + 1)(j + 1) - 1 pairs above it, so those further out cannot be among the best.
    return unpack(left).flatMap((l, i) =>
      rights
        .slice(0, Math.floor(count / (i + 1)))
        .map((r) => new Edge(state, from, to, head, own + l.score + (r?.score ?? 0), errors, outcome, l, r)),
    );
  }

  return edges.flatMap(unpack).sort(byScore).slice(0, count);
}
