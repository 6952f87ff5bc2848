// Counts the words of running text, and for each noun the determiners that it follows.
import type { Morphology } from '../../morphology/morphology.ts';

const TOKEN = /[\p{L}\p{N}][\p{L}\p{N}'’-]*|\S/gu;
const PLAIN = /^\p{L}\p{Ll}+$/u;
const ATTRIBUTIVE = /^\p{Ll}{2,}e[mnrs]?$/u;

export interface Occurrences {
  /** How often each form stands within a sentence, where a capital means something. */
  readonly counts: ReadonlyMap<string, number>;
  /** By capitalised form: how often it follows each determiner, directly or after one adjective. */
  readonly determined: ReadonlyMap<string, ReadonlyMap<string, number>>;
  /** The values of `Agr` that a determiner allows. */
  readonly agreement: (determiner: string) => readonly string[];
}

/** The forms that occur at least so often, together with those that differ from them only in an ending or an umlaut. */
export function recurring({ counts }: Occurrences, least: number): string[] {
  const stemOf = (form: string): string =>
    form
      .normalize('NFD')
      .replace(/\u0308/g, '')
      .replace(/(?:nen|ern|t?e[mnrs]?|[nst])$/, '')
      .replace(/e?[nrst]?$/, '');
  const stems = new Map([...counts.keys()].map((form) => [form, stemOf(form)]));
  const totals = new Map<string, number>();
  for (const [form, stem] of stems) totals.set(stem, (totals.get(stem) ?? 0) + counts.get(form)!);
  return [...stems].flatMap(([form, stem]) => (totals.get(stem)! >= least ? form : []));
}

/** Also the article in a contraction such as "zum". */
function agreementOf(morphology: Morphology, word: string): string[] {
  const { readings, splits } = morphology.recognise(word);
  const all = [...readings, ...splits.flatMap((parts) => parts.at(-1)!.readings)];
  const determiners = all.filter(({ category, origin, cost }) => category === 'DET' && origin === 'listed' && cost < 1);
  const values = [...new Set(determiners.flatMap(({ attributes }) => attributes.Agr))];
  // "viel" and "etwas" show nothing.
  return values.length > 5 ? [] : values;
}

export function occurrencesIn(lines: Iterable<string>, morphology: Morphology): Occurrences {
  const counts = new Map<string, number>();
  const determined = new Map<string, Map<string, number>>();
  const agreements = new Map<string, string[]>();
  const agreement = (word: string): string[] => {
    if (word.length > 8 || !PLAIN.test(word)) return [];
    return agreements.get(word) ?? agreements.set(word, agreementOf(morphology, word)).get(word)!;
  };
  const isDeterminer = (word: string): boolean => /^[adeijkmsuvzb]/.test(word) && agreement(word).length > 0;
  for (const line of lines) {
    const words: string[] = line.match(TOKEN) ?? [];
    if (words.length > 0) words[0] = words[0].toLowerCase();
    for (let at = 1; at < words.length; at++) {
      const word = words[at];
      if (!PLAIN.test(word)) continue;
      counts.set(word, (counts.get(word) ?? 0) + 1);
      if (word[0] === word[0].toLowerCase()) continue;
      const skips = at > 1 && !isDeterminer(words[at - 1]) && ATTRIBUTIVE.test(words[at - 1]);
      const first = at - (skips ? 2 : 1);
      // After a comma it may be a relative pronoun, and before a capital the word may be an adjective or a genitive.
      if (!isDeterminer(words[first]) || words[first - 1] === ',' || /^\p{Lu}/u.test(words[at + 1] ?? '')) continue;
      const own = determined.get(word) ?? determined.set(word, new Map()).get(word)!;
      own.set(words[first], (own.get(words[first]) ?? 0) + 1);
    }
  }
  return { counts, determined, agreement };
}
