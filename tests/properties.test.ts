import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadLanguage } from '../src/cli/load.ts';
import { readTreebank } from '../src/evaluation/treebank.ts';
import { WRITERS } from '../src/formats/writers.ts';
import { InputError } from '../src/errors/errors.ts';

const language = loadLanguage({ grammar: 'de' });
const SENTENCES = readFileSync('tests/data/textbook-practice.txt', 'utf8').trim().split('\n').slice(1);
const ODD = `im zum geht's aufzuhören z.\u00A0B. 20\u00A0000 E-Mail-Adresse Ein- -ausgang 3. Lehrer:innen _ | # \\ [ ] ( ) " , . ? – - / & < % __proto__ constructor 😀 a\u0308 ﬁ \u00AD \u200B \u202E \x1b \ud800 \t \n`;

const odd = fc.constantFrom(...ODD.split(' '));
const word = fc.oneof(fc.constantFrom(...new Set(SENTENCES.join(' ').split(' '))), odd);
const spoilt = fc
  .tuple(fc.constantFrom(...SENTENCES), fc.nat(6), fc.nat(1), word)
  .map(([sentence, at, dropped, added]) => sentence.split(' ').toSpliced(at, dropped, added).join(' '));
const strings = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: odd }),
  fc.array(word, { maxLength: 25, size: 'max' }).map((words) => words.join(' ')),
  spoilt,
);

/** Any string gives a parse, of which `check` holds, or a refusal because it has no word. */
function forAnyParse(seed, check) {
  const property = fc.property(strings, (text) => {
    if (language.tokenizer.tokenize(text).length > 0) check(language.parse(text, { analyses: 3 }));
    else expect(() => language.parse(text)).toThrow(InputError);
  });
  fc.assert(property, { seed, numRuns: 400 });
}

const leaves = (node) => (node.children.length > 0 ? node.children.flatMap(leaves) : [node.from]);

test("the leaves of both trees are exactly the input's tokens", () => {
  forAnyParse(1, ({ tokens, analyses }) => {
    expect(analyses).not.toHaveLength(0);
    for (const { words, derivation, flattened } of analyses) {
      expect(leaves(derivation)).toEqual([...words.keys()]);
      expect(leaves(flattened)).toEqual([...words.keys()]);
      expect(words.map(({ token }) => token).filter((token, at, all) => token !== all[at - 1])).toEqual([
        ...tokens.keys(),
      ]);
    }
  });
});

test('CoNLL-U reads back, with one root, no cycle and the text that its tokens spell', () => {
  forAnyParse(2, (parse) => {
    const [sentence, ...others] = readTreebank(WRITERS.conllu.write(language, parse, 1), 'output');
    const { words, text, comments } = sentence;
    expect(others).toEqual([]);
    expect(text).toBe(comments.text);
    expect(words.filter(({ head }) => head === -1).map(({ relation }) => relation)).toEqual(['root']);
    expect(words.filter(({ relation }) => relation === 'root')).toHaveLength(1);
    for (const word of words) {
      let [{ head }, steps] = [word, 0];
      while (head >= 0 && steps++ < words.length) head = words[head].head;
      expect(head).toBe(-1);
      expect(word.feats).toMatch(/^(_|([A-Z][\w[\]]+=[A-Z\d][\w,]*\|?)+)$/);
    }
  });
});

test('every format writes any parse without a control character', () => {
  forAnyParse(3, (parse) => {
    const texts = Object.values(WRITERS).map(({ write }) => write(language, parse, 1));
    for (const text of texts.filter((output) => typeof output === 'string')) {
      expect(text).not.toMatch(/[^\P{Cc}\t\n]|\p{Bidi_Control}|\p{Cs}/u);
    }
    expect(JSON.parse(WRITERS.json.write(language, parse, 1))).toEqual({ version: 1, ...parse });
  });
});
