import { toConllu } from '../../formats/conllu.ts';
import type { Language } from '../../language.ts';
import { leavesOf } from '../../parser/edge.ts';
import type { Pin } from '../../pins/pin.ts';
import { lemmaOf } from '../../pins/signature.ts';
import type { Token } from '../../text/token.ts';
import { addExample } from '../../workbench/examples.ts';
import { treeOf } from '../../workbench/notation.ts';
import { parseChosen } from '../parsing/marked-parse.ts';
import type { Said, Stretch } from '../parsing/marks.ts';

/** The ways to read a token, each as the pin that asks for it. */
export function readings(language: Language, tokens: readonly Token[], token: number): Pin[] {
  const { size, arcs } = language.morphology.lattice(tokens);
  const { states } = language.parser;
  const own = arcs.filter((arc) => arc.token === token);
  // The words of a contraction all stand together, so only the first is a choice.
  const leaves = leavesOf({ size, arcs: own.filter(({ from }) => from === own[0].from) }, states).flat();
  const pins = leaves
    .sort((a, b) => b.preference - a.preference)
    .map((leaf) => ({ tokens: [token], category: leaf.state.category.name, lemma: lemmaOf(leaf, states) }));
  return [...new Map(pins.map((pin) => [`${pin.category} ${pin.lemma}`, pin])).values()];
}

/** The parameters of the Grammar view that bear on a pin: a rule that gives its function, or else its cell of the chart. */
export function whyNot(language: Language, tokens: readonly Token[], pin: Pin): Record<string, string | undefined> {
  const role = pin.function && (language.school?.meaningOf(pin.function)?.roles[0] ?? pin.function);
  const givers = Object.entries(language.glossary).filter(([, { source }]) =>
    [...source.matchAll(/\bRole\s*=\s*([\p{L}\w]+)/gu)].some(([, name]) => name === role),
  );
  // Alternatives are what several rules share, so one of them is the usual way to a role.
  const [[rule] = []] = ['alternative', 'rule'].flatMap((wanted) => givers.filter(([, { kind }]) => kind === wanted));
  const arcs = language.morphology.lattice(tokens).arcs.filter(({ token }) => pin.tokens.includes(token));
  const span = `${arcs[0].from + 1}-${Math.max(...arcs.map(({ to }) => to))}`;
  return rule ? { rule, tab: undefined, span: undefined, file: undefined } : { tab: 'chart', span };
}

/** One corrected sentence of a text, as a block of CoNLL-U or as an example of the grammar. */
export function corrected(
  language: Language,
  text: string,
  sentence: Stretch,
  id: number,
  said: Said,
  format: 'conllu' | 'examples',
): string {
  const { parse, analysis, pins } = parseChosen(language, text, sentence, 1, said);
  if (format === 'conllu') return toConllu(language, parse, analysis, id);
  const met = pins.flatMap(({ pin, unmet }) => (unmet ? [] : language.notation.write(pin, parse.tokens)));
  const heading = met.length > 0 ? `Corrected: ${met.join('; ')}` : 'Chosen among the analyses';
  return `${addExample('', heading, parse.text, treeOf({ ...parse, analyses: [analysis] }))}\n`;
}
