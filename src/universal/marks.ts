/** A word's place in a tree. The root has the head -1. */
export interface Node {
  readonly form: string;
  head: number;
  relation: string;
}

function lineage(words: readonly Node[], word: number): number[] {
  const line: number[] = [];
  for (let at = word; at >= 0 && at < words.length; at = words[at].head) line.push(at);
  return line;
}

/** Whether a word is the other, or below it. */
function descends(words: readonly Node[], word: number, other: number): boolean {
  for (let at = word; at >= 0 && at < words.length; at = words[at].head) if (at === other) return true;
  return false;
}

const passes = (a: number, b: number, word: number): boolean => a < word !== b < word;

/** Whether a mark's arc passes over no word from outside its head's phrase, and cuts no other arc. */
function isProjective(words: readonly Node[], mark: number): boolean {
  const { head } = words[mark];
  for (let at = 0; at < words.length; at++) {
    if (at === head || at === mark) continue;
    if (passes(head, mark, at) && !descends(words, at, head)) return false;
    const other = words[at].head;
    if (other >= 0 && passes(at, other, mark) && !passes(at, other, head) && !descends(words, head, other))
      return false;
  }
  return true;
}

/**
 * The heads that a mark could take, the best first: the phrases that begin after it and those that end before it,
 * from the largest down. A mark belongs to the phrase that it sets off, which is the dependent one.
 */
function hostsOf(words: readonly Node[], mark: number, before: number, after: number): number[] {
  const [left, right] = [lineage(words, before), lineage(words, after)];
  const ending = left.filter((word) => word < mark && !right.includes(word)).reverse();
  const beginning = right.filter((word) => word > mark && !left.includes(word)).reverse();
  const closes = /^[\p{Pe}.!?]/u.test(words[mark].form) || words[ending[0]]?.head > mark;
  const shared = left.filter((word) => right.includes(word));
  return closes ? [...ending, ...shared, ...beginning] : [...beginning, ...ending, ...shared];
}

/** Hangs each mark whose arc crosses another on a phrase beside it. No mark may have dependents. */
export function placeMarks(words: readonly Node[]): void {
  const isMark = (at: number): boolean => words[at]?.relation === 'punct';
  const crosses = (at: number): boolean => isMark(at) && !isProjective(words, at);
  const neighbour = (at: number, step: number): number => (isMark(at) ? neighbour(at + step, step) : at);
  const places = words.map((_, at) => at);
  const crossing = places.filter(crosses);
  if (crossing.length === 0) return;
  for (const mark of crossing) {
    if (!crosses(mark)) continue;
    const hosts = hostsOf(words, mark, neighbour(mark, -1), neighbour(mark, 1));
    const own = words[mark].head;
    const fits = (host: number): boolean => {
      words[mark].head = host;
      return !crosses(mark);
    };
    words[mark].head = hosts.find(fits) ?? own;
  }
  // Marks can stand in each other's way. A run of them that hangs on the word beside it crosses nothing, for good.
  for (let mark; (mark = places.find(crosses)) !== undefined;) {
    const [before, after] = [neighbour(mark, -1), neighbour(mark, 1)];
    for (let at = before + 1; at < after; at++) words[at].head = before >= 0 ? before : after;
  }
}
