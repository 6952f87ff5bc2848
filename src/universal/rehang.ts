import type { Node } from './marks.ts';

/** The word takes its head's place, and the head gets the word's relation. What stands between them stays. */
function swap(words: readonly Node[], at: number): void {
  const word = words[at];
  const old = word.head;
  const head = words[old];
  words.forEach((other, place) => {
    if (other.head === old && place !== at && place < at === place < old) other.head = at;
  });
  [word.head, word.relation, head.head, head.relation] = [head.head, head.relation, at, word.relation];
}

/** Follows a table's `head=swap` or `head=next` for one word. */
export function rehang(words: readonly Node[], at: number, how: string | undefined): void {
  if (words[at].head < 0) return;
  if (how === 'swap') swap(words, at);
  // A word with dependents could come to hang on one of them.
  else if (how === 'next' && at + 1 < words.length && words.every(({ head }) => head !== at)) words[at].head = at + 1;
}
