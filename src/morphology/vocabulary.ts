import type { Vocabulary } from '../text/stops.ts';
import type { Morphology } from './morphology.ts';

/** What the tokenizer may ask about words. Of a word that is several, such as "aufzuhören", the last one counts. */
export function vocabularyOf(morphology: () => Morphology): Vocabulary {
  return {
    senses(word) {
      const { readings, splits } = morphology().recognise(word, 'start');
      return [...readings, ...splits.flatMap((parts) => parts.at(-1)!.readings)].filter(
        ({ origin }) => origin !== 'guessed',
      );
    },
    continues(letters) {
      return !!morphology().dictionary.keyTree.following(letters.toLowerCase());
    },
  };
}
