import { InputError } from '../errors/errors.ts';
import type { Language } from '../language.ts';
import type { Attributes } from '../rules/attributes.ts';
import { hasAlphanumeric } from '../strings/letters.ts';
import { type Parse, range } from '../trees/analysis.ts';
import { Declension } from './declension.ts';
import { findNode, Original, type Refused } from './original.ts';
import { type Piece, sourceOf, type Unit } from './predicates.ts';
import { type Outcome, Question } from './question.ts';
import { Refusal, type Wording } from './recipe.ts';
import { Site } from './site.ts';
import { locate, type Located, occurrences, quoted, type Target } from './target.ts';
import { COMMA } from './word-order.ts';
import { type Segment, textOf } from './writing.ts';

export type { Target } from './target.ts';

/** Moving a part to the Vorfeld, asking for it, putting one word in its place, and leaving it out. */
export type ProbeKind = 'front' | 'question' | 'replace' | 'omit';

export interface ProbeResult {
  readonly text: string;
  /** The tokens of `text` that have moved, that ask, or that stand in. */
  readonly marked: readonly number[];
  /** `text`, cut at the edges of those. */
  readonly segments: readonly Segment[];
  /** Of an omission: whether the rest is still a sentence. */
  readonly complete?: boolean;
  readonly remark?: Wording;
  readonly reason?: undefined;
}

export type Probed = ProbeResult | Refused;

class Probe {
  private readonly site: Site;
  private readonly facts: Attributes;
  /** The part as it was typed. */
  private readonly words: string;

  constructor(
    private readonly original: Original,
    private readonly located: Located,
  ) {
    const { part, owners } = located;
    this.site = new Site(original, owners[0] ?? part);
    this.facts = { ...this.site.facts, ...(owners.length > 0 && { attribute: [] }) };
    this.words = quoted(original, part.tokens);
  }

  run(kind: ProbeKind): ProbeResult {
    const { original, site, located } = this;
    const reason = original.recipe.refusal([`${kind}-probe`], this.facts);
    if (reason)
      throw new Refusal(reason, this.words, quoted(original, (located.owners.at(-1) ?? located.clause).tokens));
    if (kind === 'omit') return this.omit();
    if (kind === 'question') {
      const question = new Question(original, site);
      return this.result(located.owners.length > 0 ? question.forAttribute(located.part) : question.forPart(), true);
    }
    if (!site.unit) throw new Refusal('unplaced');
    return kind === 'front' ? this.front(site.unit) : this.replace(site.unit);
  }

  private front(unit: Unit): ProbeResult {
    const { site } = this;
    const { conjunct } = site;
    const { layout } = conjunct;
    const { pointer } = site;
    const moved = layout.front.includes(unit) ? unit : { ...layout.take(unit) };
    const marked = site.trimmed(moved.pieces);
    const setOff = moved.pieces.at(-1) === COMMA || layout.is('set-off', unit);
    for (const gone of [unit, pointer ?? []].flat()) layout.replace(gone);
    if (moved !== unit) conjunct.clearFront({ displaced: [] });
    layout.front = [{ ...unit, pieces: setOff ? [...marked, COMMA] : marked }];
    const result = this.result({ pieces: site.sentence(), marked });
    const same = result.text === this.original.parse.text.trim();
    return same ? { ...result, remark: this.original.recipe.text('in-front', this.words) } : result;
  }

  private replace(unit: Unit): ProbeResult {
    const { original, site } = this;
    const { conjunct } = site;
    const { layout, person } = conjunct;
    const declension = new Declension(original);
    const agreeing = layout.is('subject', unit) ? person : undefined;
    const template = original.recipe.first('replacements', { ...this.facts, ...declension.factsOf(unit, agreeing) });
    if (!template) throw new Refusal('irreplaceable', this.words);
    const marked = declension.fill(template, unit, { person: agreeing });
    const standIn = { pieces: marked, facts: { ...this.facts, standIn: [template.join(' ')] } };
    const pronoun = layout.is('pronoun', standIn);
    // A pronoun as the subject leaves no room for a placeholder: Es kommen Gäste, sie kommen.
    const holder = site.pointer ?? (pronoun && agreeing && layout.front.find((other) => conjunct.holdsPlace(other)));
    const stays = layout.front.includes(unit) || (layout.middle.includes(unit) && !pronoun);
    if (holder) layout.replace(holder, standIn);
    else if (stays) layout.replace(unit, standIn, unit);
    site.dropCompanions();
    layout.take(unit);
    if (!stays && !holder)
      layout.place({ ...standIn, facts: { ...standIn.facts, category: [], role: this.rolesOf(standIn) } });
    return this.result({ pieces: site.sentence(), marked });
  }

  /** A word in the place of a clause is ordered like a phrase with that function. */
  private rolesOf({ facts }: Unit): readonly string[] {
    return this.original.recipe.words('role', facts) ?? facts.role;
  }

  private omit(): ProbeResult {
    const { original, facts, words } = this;
    const result = this.result({ pieces: this.rest(), marked: [] });
    const [needed] = original.recipe.first('needed', facts) ?? [];
    const parse = needed || !hasAlphanumeric(result.text) ? undefined : original.language.parse(result.text);
    const complete = parse?.status === 'complete' && parse.analyses[0].errors.length === 0;
    const remark = original.recipe.text(needed ?? (complete ? 'optional' : 'broken'), words, facts['verb.lemma'][0]);
    return { ...result, complete, remark };
  }

  private rest(): Piece[] {
    const { original, site } = this;
    const { part, owners } = this.located;
    const { derivation, words } = original.analysis;
    const { unit, conjunct } = site;
    const { layout } = conjunct;
    if (!unit) return range(derivation).filter((word) => !part.words.includes(word));
    if (owners.length > 0) {
      const node = findNode(derivation, ({ id }) => id === part.node);
      const gone = node ? range(node) : [...part.words];
      const isComma = (word: number): boolean => words[word]?.form === COMMA;
      const closing = gone.at(-1)! + 1;
      if (isComma(gone[0]) && isComma(closing) && unit.pieces.map(sourceOf).includes(closing)) gone.push(closing);
      return range(derivation).filter((word) => !gone.includes(word));
    }
    const refills = layout.front.includes(unit) && !layout.is('subject', unit) && !layout.is('asking', unit);
    layout.take(unit);
    const detached = refills && layout.lead.find(({ field }) => field === 'outside');
    if (detached) [layout.lead, layout.front] = [layout.lead.filter((other) => other !== detached), [detached]];
    else if (refills && layout.find('subject')) layout.fillFront();
    else if (refills) layout.refillFront();
    return site.sentence();
  }

  private result({ pieces, marked }: Outcome, capital = this.original.capital): ProbeResult {
    const segments = this.original.write(pieces, capital, marked);
    const text = textOf(segments);
    const flags = segments.flatMap((segment) => Array<boolean>(segment.text.length).fill(segment.marked));
    const tokens = this.original.language.tokenizer.tokenize(text);
    return { text, segments, marked: tokens.flatMap(({ start }, index) => (flags[start] ? index : [])) };
  }
}

function originalOf(language: Language, parse: Parse, analysis = parse.analyses[0]): Original {
  const original = new Original(language, parse, analysis);
  if (!analysis.clauses || !original.recipe.words('mark')) {
    throw new InputError('This grammar cannot test the parts of a sentence: it has no school grammar with probes.');
  }
  return original;
}

/** Tries one of the tests that schools use on a part of a parsed sentence. */
export function probe(
  language: Language,
  parse: Parse,
  kind: ProbeKind,
  target: Target,
  analysis = parse.analyses[0],
): Probed {
  const original = originalOf(language, parse, analysis);
  return original.attempt(() => new Probe(original, locate(original, target)).run(kind));
}

/** Moves the words, as they are written, to the Vorfeld. Where they occur twice, the first that can move does. */
export function front(language: Language, parse: Parse, words: string): Probed {
  const original = originalOf(language, parse);
  const results = occurrences(original, words).map((tokens) => probe(language, parse, 'front', { tokens }));
  return results.find(({ reason }) => !reason) ?? results[0] ?? { reason: original.recipe.text('absent', words) };
}
