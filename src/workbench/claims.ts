import { isRefusal, type Problem, problemsOf } from '../errors/errors.ts';
import type { Language } from '../language.ts';
import { isLexiconFile, readLexLines, unescape } from '../morphology/lex-file.ts';
import type { DerivationNode } from '../trees/analysis.ts';

const alternativesIn = ({ alternatives = [], children }: DerivationNode): string[] => [
  ...alternatives,
  ...children.flatMap(alternativesIn),
];

function takes(language: Language, example: string, alternative: string): boolean {
  try {
    const { status, analyses } = language.parse(example.replace(/^\*/, ''));
    const [{ derivation, errors }] = analyses;
    const flagged = errors.length > 0;
    return (
      status === 'complete' && flagged === example.startsWith('*') && alternativesIn(derivation).includes(alternative)
    );
  } catch (error) {
    if (isRefusal(error)) return false;
    throw error;
  }
}

/** An alternative's example has to show it: a complete parse that takes it, and is flagged just if it has a star. */
function falseExamples(language: Language): Problem[] {
  return Object.entries(language.glossary).flatMap(([name, { kind, examples }]) => {
    if (kind !== 'alternative') return [];
    const definition = language.grammar.names.declarations.get(name)!.child('Definition')!;
    if (examples.length === 0) return definition.problem(`${name} has no line "## example: …" above it.`);
    return examples.flatMap((example) => {
      const parse = example.startsWith('*') ? 'a flagged parse' : 'a clean parse';
      return takes(language, example, name)
        ? []
        : definition.problem(`The tree of "${example}" is not ${parse} that takes ${name}.`);
    });
  });
}

/** A misspelt member of a word class would never be met. */
function unknownMembers({ source: { files }, morphology }: Language): Problem[] {
  const { declarations } = morphology.dictionary;
  const isKnown = (word: string): boolean =>
    morphology.dictionary.entries(word).length > 0 ||
    morphology.recognise(word).readings.some(({ origin }) => origin !== 'guessed');
  return Object.keys(files)
    .filter(isLexiconFile)
    .flatMap((path) => readLexLines(path, files[path], declarations))
    .filter(({ category }) => declarations.isWordClass(category))
    .flatMap(({ words, fail }) =>
      words
        .map(unescape)
        .flatMap((word, cell) =>
          isKnown(word) ? [] : problemsOf(() => fail(`The dictionary does not know ${word}.`, cell)),
        ),
    );
}

/** Warnings of what a grammar says about words and sentences, and is not so. Too slow to follow each keystroke. */
export function falseClaims(language: Language): Problem[] {
  return [...falseExamples(language), ...unknownMembers(language)];
}
