import type { Language } from '../language.ts';
import type { Parse, Wording } from '../trees/analysis.ts';
import { outlineOf } from './outline.ts';
import { searchOf } from './proofreader.ts';
import { fits } from './proposal.ts';
import { reasonOf } from './report.ts';
import { Sketch } from './sketch.ts';

const COMMA = ',';

/** A comma of a correct sentence, or a place where one more may stand. */
export interface Comma {
  /** The token before it, as an index into `Parse.tokens`. */
  readonly after: number;
  readonly present: boolean;
  /** Otherwise it may be put or left out. */
  readonly required: boolean;
  readonly reason: Wording;
}

/** The commas of a sentence that is taken to be correct. It needs no trained data. Undefined for a grammar without corrections. */
export function commasOf(language: Language, parse: Parse): Comma[] | undefined {
  const search = searchOf(language);
  if (!search) return undefined;
  const { catalogue, lexis } = search;
  const forms = parse.tokens.map(({ form }) => form);
  const sketch = new Sketch(forms, outlineOf(parse), lexis);
  return forms.flatMap((form, after) => {
    const present = forms[after + 1] === COMMA;
    const at = after + (present ? 2 : 1);
    if (form === COMMA || at >= forms.length) return [];
    const place = { at, facts: { present: present ? 'yes' : '' }, pointers: { before: after, gap: after + 1 } };
    const rule = catalogue.commas.find(
      ({ required, requirements }) => (present || !required) && fits(requirements, sketch, place),
    );
    return rule
      ? { after, present, required: rule.required, reason: reasonOf(catalogue, rule, sketch, place).reason }
      : [];
  });
}
