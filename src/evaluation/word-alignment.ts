/** What alignment needs of a sentence, from the treebank or from the parser. */
export interface Tokenised {
  readonly tokens: readonly { readonly form: string; readonly from: number; readonly to: number }[];
  readonly words: readonly { readonly form: string }[];
}

/** A word with the span of its token among the characters that are not spaces. */
interface Placed {
  readonly form: string;
  readonly start: number;
  readonly end: number;
  readonly multiword: boolean;
}

/** Invisible characters and ligatures count as they do in the parser's output. */
const lengthOf = (form: string): number =>
  form.normalize('NFKC').replace(/[\s\p{Cc}\p{Default_Ignorable_Code_Point}]/gu, '').length;

function place({ tokens, words }: Tokenised): Placed[] {
  let end = 0;
  return tokens.flatMap(({ form, from, to }) => {
    const start = end;
    end += lengthOf(form);
    return words
      .slice(from, to)
      .map((word) => ({ form: word.form.toLowerCase(), start, end, multiword: to - from > 1 }));
  });
}

/** The pairs of a longest common subsequence of forms. */
function commonForms(gold: readonly Placed[], system: readonly Placed[]): [number, number][] {
  const lengths = Array.from({ length: gold.length + 1 }, () => new Array<number>(system.length + 1).fill(0));
  for (let g = gold.length - 1; g >= 0; g--) {
    for (let s = system.length - 1; s >= 0; s--) {
      const together = gold[g].form === system[s].form ? lengths[g + 1][s + 1] + 1 : 0;
      lengths[g][s] = Math.max(together, lengths[g + 1][s], lengths[g][s + 1]);
    }
  }
  const pairs: [number, number][] = [];
  for (let [g, s] = [0, 0]; g < gold.length && s < system.length;) {
    if (gold[g].form === system[s].form) pairs.push([g++, s++]);
    else if (lengths[g][s] === lengths[g + 1][s]) g++;
    else s++;
  }
  return pairs;
}

/**
 * For each gold word, the index of the system's word that is the same, as the CoNLL 2018 shared task defines it:
 * the two cover the same characters, or have the same form within a stretch of multiword tokens.
 */
export function align(goldSentence: Tokenised, systemSentence: Tokenised): (number | undefined)[] {
  const [gold, system] = [place(goldSentence), place(systemSentence)];
  const aligned = new Array<number | undefined>(gold.length).fill(undefined);
  let [g, s] = [0, 0];
  while (g < gold.length && s < system.length) {
    if (!gold[g].multiword && !system[s].multiword) {
      if (gold[g].start === system[s].start && gold[g].end === system[s].end) aligned[g++] = s++;
      else if (gold[g].start <= system[s].start) g++;
      else s++;
      continue;
    }
    let { end } = gold[g].multiword ? gold[g] : system[s];
    if (!system[s].multiword && system[s].start < gold[g].start) s++;
    else if (!gold[g].multiword && gold[g].start < system[s].start) g++;
    const [goldFrom, systemFrom] = [g, s];
    const within = (word: Placed | undefined): boolean =>
      !!word && (word.multiword ? word.start < end : word.end <= end);
    while (within(gold[g]) || within(system[s])) {
      const word =
        g < gold.length && (s >= system.length || gold[g].start <= system[s].start) ? gold[g++] : system[s++];
      if (word.multiword) end = Math.max(end, word.end);
    }
    for (const [goldAt, systemAt] of commonForms(gold.slice(goldFrom, g), system.slice(systemFrom, s))) {
      aligned[goldFrom + goldAt] = systemFrom + systemAt;
    }
  }
  return aligned;
}
