import type { Language } from '../../language.ts';
import type { Pin } from '../../pins/pin.ts';
import type { Unmet } from '../../pins/pinning.ts';
import { signatureOf } from '../../pins/signature.ts';
import type { Token } from '../../text/token.ts';
import type { Analysis, Parse } from '../../trees/analysis.ts';
import { type Check, unchecked } from './checking.ts';
import { ANALYSES, liesIn, type Mark, type Range, type Said, type Stretch, treeFor } from './marks.ts';

/** A pin of one sentence. */
export interface Placed {
  readonly pin: Pin;
  readonly mark: Mark;
  readonly unmet?: Omit<Unmet, 'index'>;
}

export interface MarkedParse {
  readonly parse: Parse;
  /** One for each analysis. */
  readonly signatures: readonly string[];
  readonly pins: readonly Placed[];
  /** Where the grammar no longer gives the chosen tree: its signature, and the analysis that is most like it. */
  readonly lost?: { readonly signature: string; readonly nearest: number };
}

/** A word that is being typed on is still the word of its pin. */
function pinOf(mark: Mark, tokens: readonly Token[], offset: number): Pin {
  const within = ([from, to]: Range): number[] =>
    tokens.flatMap(({ start, end }, index) => (offset + start < to && from < offset + end ? index : []));
  const { ranges, host, function: name, category, lemma, apart } = mark;
  return {
    function: name,
    category,
    lemma,
    apart,
    tokens: [...new Set(ranges.flatMap(within))],
    ...(host && { host: within(host)[0] }),
  };
}

/** Two analyses with one signature could not be told apart in a link. */
function bySignature(parse: Parse): Map<string, Analysis> {
  const analyses = new Map<string, Analysis>();
  for (const analysis of parse.analyses) {
    const signature = signatureOf(analysis);
    if (!analyses.has(signature)) analyses.set(signature, analysis);
  }
  return analyses;
}

/** Parses a sentence of a text under its pins. The tree that was chosen for it is among the analyses. */
export function parseMarked(
  language: Language,
  text: string,
  sentence: Stretch,
  count: number,
  said: Said,
  check: Check = unchecked,
): MarkedParse {
  // A check may bring other trees, those of what is meant. Pins are met by those of what is written.
  if (!said.pins.some((mark) => liesIn(mark, sentence))) {
    const free = language.parse(text.slice(sentence.start, sentence.end), { analyses: count });
    const parse = check(language, free, { analyses: count });
    const [analyses, wanted] = [bySignature(parse), treeFor(said.trees, sentence)];
    if (wanted === undefined || analyses.has(wanted)) {
      return { parse: { ...parse, analyses: [...analyses.values()] }, signatures: [...analyses.keys()], pins: [] };
    }
  }
  const pinned = parsePinned(language, text, sentence, count, said);
  return { ...pinned, parse: check(language, pinned.parse, { fixed: true }) };
}

/** The same, with the analysis that was chosen, or else the best. */
export function parseChosen(...values: Parameters<typeof parseMarked>): MarkedParse & { analysis: Analysis } {
  const [, , sentence, , said] = values;
  const marked = parseMarked(...values);
  const index = marked.lost?.nearest ?? Math.max(0, marked.signatures.indexOf(treeFor(said.trees, sentence) ?? ''));
  return { ...marked, analysis: marked.parse.analyses[index] };
}

/** A sentence by itself, with what was said about it. */
export type Case = readonly [sentence: string, said: Said];

export function parseCase(language: Language, [sentence, said]: Case, check: Check): ReturnType<typeof parseChosen> {
  const count = said.trees.length > 0 ? ANALYSES : 1;
  return parseChosen(language, sentence, { start: 0, end: sentence.length }, count, said, check);
}

function parsePinned(language: Language, text: string, sentence: Stretch, count: number, said: Said): MarkedParse {
  const pinning = language.pinning(text.slice(sentence.start, sentence.end), count);
  const given = said.pins
    .flatMap((mark) => (liesIn(mark, sentence) ? { pin: pinOf(mark, pinning.tokens, sentence.start), mark } : []))
    .filter(({ pin }) => pin.tokens.length > 0);
  const { parse, unmet } = pinning.attempt(given.map(({ pin }) => pin));
  const pins = given.map((own, at): Placed => ({ ...own, unmet: unmet.find(({ index }) => index === at) }));
  const analyses = bySignature(parse);
  const result = (status = parse.status): MarkedParse => ({
    parse: { ...parse, status, analyses: [...analyses.values()] },
    signatures: [...analyses.keys()],
    pins,
  });

  const wanted = treeFor(said.trees, sentence);
  if (wanted === undefined || analyses.has(wanted)) return result();
  const nearest = pinning.nearest(
    wanted,
    pins.flatMap(({ pin, unmet }) => (unmet ? [] : pin)),
  );
  if (!nearest) return { ...result(), lost: { signature: wanted, nearest: 0 } };
  const signature = signatureOf(nearest);
  if (parse.status === 'fitted') analyses.clear();
  if (!analyses.has(signature)) analyses.set(signature, nearest);
  const found = result('complete');
  return signature === wanted
    ? found
    : { ...found, lost: { signature: wanted, nearest: found.signatures.indexOf(signature) } };
}
