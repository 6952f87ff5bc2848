import type { SchoolWord } from '../../school/words.ts';
import type { Analysis, Parse } from '../../trees/analysis.ts';
import { annotator } from '../annotation/annotator.ts';
import { Query } from '../engine/query.svelte.ts';
import { school } from './school.svelte.ts';

type Words = readonly (SchoolWord | undefined)[];

export async function describe(parse: Parse, analysis: Analysis): Promise<Words> {
  const tagged = await annotator.annotate(parse, analysis);
  return school.words?.describe(analysis, tagged) ?? [];
}

/** The words of an analysis in the school's terms. Their classes are there at once, and their forms a moment later. */
export class Described {
  readonly #source: () => { readonly parse?: Parse; readonly analysis?: Analysis } | undefined;
  readonly #query: Query<[Parse, Analysis], { readonly analysis: Analysis; readonly words: Words }>;

  readonly words: Words = $derived.by(() => {
    const [analysis, known] = [this.#source()?.analysis, this.#query.value];
    return (known?.analysis === analysis ? known?.words : analysis && school.words?.describe(analysis)) ?? [];
  });

  constructor(source: () => { readonly parse?: Parse; readonly analysis?: Analysis } | undefined) {
    this.#source = source;
    this.#query = new Query(
      (): [Parse, Analysis] | undefined => {
        const { parse, analysis } = source() ?? {};
        return parse && analysis && [parse, analysis];
      },
      async (parse, analysis) => ({ analysis, words: await describe(parse, analysis) }),
    );
  }

  get pending(): boolean {
    return this.#query.pending;
  }
}
