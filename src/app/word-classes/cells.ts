import type { Drawing } from '../../drawing/drawing.ts';
import { type Cell, layoutRow } from '../../drawing/row-layout.ts';
import { isMarkToken } from '../../school/line.ts';
import type { SchoolWord } from '../../school/words.ts';
import type { Sentence } from '../parsing/sentence.svelte.ts';
import { describe } from '../school/described.svelte.ts';
import { school } from '../school/school.svelte.ts';

/** A cell for each token. A contraction such as "im" has the classes of both its words. */
export function cellsOf(
  { parse, analysis }: Sentence,
  words: readonly (SchoolWord | undefined)[],
): (Cell & { readonly token: number })[] {
  const cells: { token: number; text: string; after: string; labels: string[] }[] = [];
  parse?.tokens.forEach(({ text }, token) => {
    const last = cells.at(-1);
    const mark = isMarkToken(parse, token);
    if (mark && last && !parse.tokens[token - 1].spaceAfter) return void (last.after += text);
    const own = words.filter((word, index) => word && !mark && analysis?.words[index].token === token);
    const labels = own.flatMap((word, at) => [
      (at > 0 ? '+ ' : '') + school.name('word classes', word!.class),
      ...word!.form.map((value) => school.name('word forms', value)),
    ]);
    cells.push({ token, text, after: '', labels });
  });
  return cells;
}

export async function drawClasses(sentence: Sentence): Promise<Drawing> {
  const { parse, analysis } = sentence;
  return layoutRow(cellsOf(sentence, parse && analysis ? await describe(parse, analysis) : []));
}
