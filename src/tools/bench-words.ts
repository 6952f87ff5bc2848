import { loadLanguage } from '../cli/load.ts';

const LENGTHS = [20, 30, 45, 60, 75, 90];
const SAMPLES = 200;
/** Each can be read in many ways, and so can every run of them. */
const AMBIGUOUS = ['ver', 'ein', 'bar', 'ung', 'un', 'er', 'in', 'aus', 'sicht', 'los', 'haft', 'bau'];

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** How the time for an unlisted word grows with its length. No word is analysed twice. */
export function longWords(): void {
  const { morphology } = loadLanguage({ grammar: 'de' });
  const nouns = [...morphology.dictionary.all()]
    .filter(({ lemma, frequency }) => /^\p{Lu}\p{Ll}+(ung|heit|keit|schaft|ion)$/u.test(lemma) && frequency > 0)
    .map(({ lemma }) => `${lemma.toLowerCase()}s`);
  let seed = 1;
  const wordOf = (parts: readonly string[], length: number): string => {
    let text = '';
    while (text.length < length - 11) text += parts[(seed = (seed * 48_271) % 0x7fffffff) % parts.length];
    const word = `Haupt${text}gesetz`;
    return word.length <= length + 2 ? word : wordOf(parts, length);
  };
  const measure = (parts: readonly string[], length: number): number => {
    const words = new Set(Array.from({ length: SAMPLES }, () => wordOf(parts, length)));
    return median(
      Array.from(words, (word) => {
        const start = performance.now();
        morphology.recognise(word);
        return performance.now() - start;
      }),
    );
  };

  for (let round = 0; round < 5; round++) measure(nouns, 50);
  console.log('\nUnlisted words in a warm process, median ms\n  letters  compound  ambiguous');
  for (const length of LENGTHS) {
    const times = [nouns, AMBIGUOUS].map((parts) => measure(parts, length).toFixed(2));
    console.log([length, ...times].map((cell) => `${cell}`.padStart(9)).join(' '));
  }
}
