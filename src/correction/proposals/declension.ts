import { decapitalise } from '../../morphology/rewrite.ts';
import type { Change } from '../draft.ts';
import { like, type Shape } from '../lexis.ts';
import type { Sketch } from '../sketch.ts';
import type { Agreeing, Chunk } from './chunks.ts';

/** A phrase in other forms, with the agreement values that it has then. */
export interface Declined {
  readonly changes: readonly Change[];
  values: number;
  /** A letter for each word that changes: Determiner, Adjective, Noun, Pronoun. */
  readonly changed: string;
}

/** What a phrase is to get besides other endings. */
export interface Additions {
  readonly preposition?: string;
  readonly determiner?: Agreeing;
}

export function valuesOfWord({ members }: Agreeing, weak: boolean): number {
  let values = 0;
  for (const { own } of members) values |= weak ? own.weak : own.strong;
  return values;
}

/** The values on which the determiner and these words agree. */
export function agreed(sketch: Sketch, determiner: Agreeing | undefined, words: readonly Agreeing[]): number {
  const common = (weak: boolean): number =>
    words.reduce((values, word) => values & valuesOfWord(word, weak), sketch.lexis.agreement.all);
  if (!determiner) return common(false);
  return determiner.members.reduce((values, { own }) => values | (own.strong & common(own.weakens)), 0);
}

/** The word itself if it has the value, or else its form that does. */
function shapeFor(
  { lexis }: Sketch,
  { word, members, test }: Agreeing,
  value: number,
  weak: boolean,
): Shape | undefined {
  const has = (shape: Shape): boolean => !!((weak ? shape.weak : shape.strong) & value);
  const own = members.find((member) => has(member.own))?.own;
  if (own) return { ...own, text: word };
  for (const member of members) {
    const shape = lexis.declension(word, member, test).find(has);
    if (shape) return { ...shape, text: like(word, shape.text) };
  }
  return undefined;
}

function contraction({ lexis }: Sketch, preposition: string, article: string): string | undefined {
  const wanted = `${decapitalise(preposition)},${article}`;
  const found = lexis.vocabulary.settings.contractions.find((word) => lexis.known(word).parts.join() === wanted);
  return found && like(preposition, found);
}

/** The changes to the preposition and the determiner, which may be one token before or afterwards. */
function opening(sketch: Sketch, chunk: Chunk, article: string | undefined, added: Additions): Change[] {
  const { forms } = sketch;
  const { preposition: at, determiner, from } = chunk;
  const fused = determiner?.at === at;
  const old = at < 0 ? '' : fused ? sketch.known[at].parts[0] : forms[at];
  const preposition = added.preposition ? like(forms[at], added.preposition) : old && like(forms[at], old);
  const joined = article && preposition ? contraction(sketch, preposition, article) : undefined;
  const changes: Change[] = [];
  if (fused || (joined && !determiner)) changes.push({ at, text: joined ?? `${preposition} ${article}` });
  else if (joined && article !== determiner!.word) changes.push({ at, text: joined }, { at: determiner!.at, text: '' });
  else {
    if (at >= 0) changes.push({ at, text: preposition });
    if (article)
      changes.push(
        determiner ? { at: determiner.at, text: article } : { before: at < 0 ? from : at + 1, text: article },
      );
  }
  return changes.filter((change) => change.at === undefined || change.text !== forms[change.at]);
}

/** All ways to put a phrase into one of the `allowed` values, but for the one in which it stands. */
export function declined(sketch: Sketch, chunk: Chunk, allowed: number, added: Additions = {}): Declined[] {
  const determiner = added.determiner ?? chunk.determiner;
  const found = new Map<string, Declined>();
  for (const value of sketch.lexis.agreement.values) {
    if (!(value & allowed)) continue;
    const article = determiner && shapeFor(sketch, determiner, value, false);
    if (determiner && !article) continue;
    const shapes = chunk.rest.map((word) => shapeFor(sketch, word, value, article?.weakens ?? false));
    if (shapes.includes(undefined)) continue;
    const changes = opening(sketch, chunk, article?.text, added);
    let changed = article && article.text !== chunk.determiner?.word ? 'D' : '';
    chunk.rest.forEach(({ at, word, test }, i) => {
      if (shapes[i]!.text === word) return;
      changes.push({ at, text: shapes[i]!.text });
      changed += test[0].toUpperCase();
    });
    if (changes.length === 0) continue;
    const key = changes.map(({ at, text }) => `${at} ${text}`).join();
    if (!found.has(key)) found.set(key, { changes, values: 0, changed });
    found.get(key)!.values |= value;
  }
  return [...found.values()];
}
