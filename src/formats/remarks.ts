import type { Glossary } from '../rules/term.ts';
import type { Analysis, ErrorFlag } from '../trees/analysis.ts';

/** A line for each error flag and each hint. */
export function flagLines(
  { words, errors, hints = [] }: Analysis,
  glossary: () => Glossary,
  language = 'en',
): string[] {
  const line = (level: string, { name, words: marked, reason }: ErrorFlag): string => {
    const explanation = (reason ?? glossary()[name]?.explanation)?.[language] ?? '';
    return `${level} ${name} at "${marked.map((word) => words[word].form).join(' ')}": ${explanation}`;
  };
  return [...errors.map((flag) => line('error', flag)), ...hints.map((flag) => line('hint', flag))];
}
