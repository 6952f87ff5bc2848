import type { Probed, Target } from '../../rephrase/probes.ts';
import type { Branch } from '../../school/line.ts';
import type { Analysis, Parse } from '../../trees/analysis.ts';
import type { Part } from '../../trees/clause.ts';
import { engine } from '../engine/engine.svelte.ts';
import type { Sentence } from '../parsing/sentence.svelte.ts';
import { workspace } from '../workspace.svelte.ts';

export const prober = engine.service<typeof import('./service.ts')>('parts');

function pathTo(wanted: Part, parts: readonly Part[]): number[] | undefined {
  for (const [index, part] of parts.entries()) {
    const rest = part === wanted ? [] : pathTo(wanted, part.attributes ?? []);
    if (rest) return [index, ...rest];
  }
  return undefined;
}

export function targetOf({ clauses = [] }: Analysis, { clause, part: own }: Branch): Target {
  const [part, ...attribute] = pathTo(own, clause.parts) ?? [];
  if (part === undefined) return { tokens: own.tokens };
  return { clause: clauses.indexOf(clause), part, ...(attribute.length > 0 && { attribute }) };
}

export interface Question {
  readonly text: string;
  readonly segments: NonNullable<Probed & { text: string }>['segments'];
  readonly branch: Branch;
}

/** The question for each Satzglied that has one. */
export async function questionsFor(parse: Parse, analysis: Analysis, branches: readonly Branch[]): Promise<Question[]> {
  const asked = branches.filter(({ whole }) => whole);
  const requests = asked.map((branch) => ['question', targetOf(analysis, branch)] as const);
  const answers = await prober.probes(parse, analysis, requests);
  return answers.flatMap((answer, at) => (answer.text === undefined ? [] : { ...answer, branch: asked[at] }));
}

/** Unasked, the questions are shown where one sentence has the page to itself. */
export function showsQuestions(): boolean {
  const { link, second, presenting, embedded, panes } = workspace;
  const chosen = link.number('questions');
  return chosen === undefined ? !second.parse && !presenting && !embedded && panes.length === 1 : chosen > 0;
}

/** Puts a result in the place of the other sentence. A test on the second sentence makes that the first. */
export function showBeside(sentence: Sentence, text: string): void {
  const { link, first, second } = workspace;
  if (sentence === second) {
    const moved = Object.keys(link.without('b.')).map((name) => [`s.${name.slice(2)}`, link.get(name)]);
    link.go({ ...link.without('s.'), ...Object.fromEntries(moved), [first.key]: second.text });
  }
  link.go({ ...link.without('b.'), as: undefined, b: text, 's.part': undefined, 's.word': undefined });
}
