// The Satzglieder of the main clause, against model-labelled brackets.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { judgeParts, type Labelled, readLabelled } from '../../evaluation/parts.ts';
import type { Item, Note, Sample } from '../../evaluation/sample.ts';
import { corrected } from '../../evaluation/teacher.ts';
import type { Language } from '../../language.ts';
import { pooledShare, shareOf } from './lines.ts';

const MOST_PINS = 3;

export type LabelledItem = Item & Labelled;

export function labelledSample(path: string, heldOut: boolean): Sample<LabelledItem> {
  const items = readFileSync(path, 'utf8')
    .split(/\r?\n/)
    .flatMap((line, index) => {
      if (!line.trim() || line.startsWith('#')) return [];
      const labelled = readLabelled(line);
      return { ...labelled, place: `${basename(path)}:${index + 1}`, sentences: [labelled.text] };
    });
  return { name: basename(path), heldOut, items };
}

/** `folder` holds the treebanks, and the texts are beside it. */
export function encyclopediaSample(folder: string): Sample<LabelledItem> {
  return labelledSample(join(folder, '../text/klexikon-dev-parts.txt'), false);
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
