// The Satzglieder of the main clause, against model-labelled brackets.
import { judgeParts } from '../../evaluation/parts.ts';
import type { Note, Sample } from '../../evaluation/sample.ts';
import { corrected } from '../../evaluation/teacher.ts';
import type { Language } from '../../language.ts';
import { bracketedItems, type LabelledItem, readText, textPath } from '../training/labelled.ts';
import { encyclopediaSample } from '../training/own-sets.ts';
import { pooledShare, shareOf } from './lines.ts';

const MOST_PINS = 3;

/** The sentences whose errors may be read, and the held-out ones. */
export function encyclopediaSamples(corpora: string): Sample<LabelledItem>[] {
  const name = 'klexikon-dev-parts.txt';
  const open = { name, heldOut: false, items: bracketedItems(textPath(corpora, name)) };
  return [open, encyclopediaSample(readText(corpora, 'klexikon-dev'))];
}

export function parts(language: Language, items: readonly LabelledItem[], note: Note): string[] {
  const kinds = Object.keys(language.school?.terms.adverbials ?? {});
  const sentences = items.map((item) => {
    const { tokens, analyses } = language.parse(item.text);
    const clause = analyses[0].clauses?.[0];
    const judged = judgeParts(item, tokens, clause, kinds);
    const wrong = judged.filter(({ part, rightKind }) => !part || rightKind === false);
    if (wrong.length > 0) {
      const shown = (label: string, own: readonly number[]): string =>
        `[${label} ${own.map((token) => tokens[token].text).join(' ')}]`;
      const found = clause?.parts.map((part) => shown(part.kind ?? part.function, part.tokens)) ?? [];
      note(`${wrong.map(({ bracket, tokens }) => shown(bracket.labels.join('|'), tokens)).join(' ')}
        found: ${found.join(' ') || item.text}`);
    }
    return judged;
  });
  const mended = items.map((item, index) => {
    if (sentences[index].every(({ part }) => part)) return true;
    const { wrong } = corrected(language, item, MOST_PINS);
    const left = wrong.map(({ bracket }) => `[${item.text.slice(bracket.start, bracket.end)}]`);
    if (wrong.length > 0) note(`wrong after pins: ${left.join(' ')} in ${item.text}`);
    return wrong.length === 0;
  });
  const counts = (
    holds: (judged: (typeof sentences)[0][0]) => boolean | undefined,
  ): { part: number; whole: number }[] =>
    sentences.map((all) => ({
      part: all.filter(holds).length,
      whole: all.filter((judged) => holds(judged) !== undefined).length,
    }));
  return [
    shareOf('Every part right', sentences, (all) => all.every(({ part }) => part)),
    shareOf('Right after at most three pins', mended, (right) => right),
    pooledShare(
      'Parts found',
      counts(({ part }) => !!part),
    ),
    pooledShare(
      'Kinds of the adverbials found',
      counts(({ rightKind }) => rightKind),
    ),
  ];
}
