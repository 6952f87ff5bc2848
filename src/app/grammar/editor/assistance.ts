import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import type { Diagnostic } from '@codemirror/lint';
import type { EditorState, Extension, Text } from '@codemirror/state';
import { EditorView, hoverTooltip, keymap, type Tooltip } from '@codemirror/view';
import type { Problem } from '../../../errors/errors.ts';
import type { Term } from '../../../rules/term.ts';
import { termOf } from '../../glossary/terms.ts';
import { localised } from '../../translate.ts';
import { workspace } from '../../workspace.svelte.ts';
import { bench, type Place } from '../bench.svelte.ts';
import { t } from '../messages.ts';
import { ACTING, DECLARING } from './languages.ts';

const SOURCE_LINES = 8;

function nameAt(state: EditorState, position: number): { name: string; from: number; to: number } | undefined {
  const word = state.wordAt(position);
  return word ? { name: state.sliceDoc(word.from, word.to), from: word.from, to: word.to } : undefined;
}

/** The kinds of name that make sense after what stands before the cursor. */
const CONTEXTS: readonly (readonly [RegExp, readonly Term['kind'][]])[] = [
  [/\bRole ?= ?$/, ['role']],
  [/\bField\([^()]*\) ?= ?$/, ['field']],
  [/\berror $/, ['error']],
  [/(?:--> |%%)$/, ['category', 'group']],
  [/[;{ ][+-]$/, ['attribute', 'bundle']],
  [/\b(?:either|or) $/, ['alternative']],
];

function complete(context: CompletionContext, path: string): CompletionResult | null {
  const word = context.matchBefore(/[\p{L}\w]*/u);
  if (!word || (word.text === '' && !context.explicit)) return null;
  const line = context.state.doc.lineAt(word.from);
  const before = context.state.sliceDoc(Math.max(line.from, word.from - 200), word.from);
  const inRules = path.endsWith('.g');
  // Outside the rule files, a line begins with words of the language, and names follow a sign.
  if (/(^|\s)#/.test(before) || before.split('"').length % 2 === 0 || !(inRules || /[:[=/]/.test(before))) return null;
  const kinds = inRules ? CONTEXTS.find(([pattern]) => pattern.test(before))?.[1] : undefined;
  const options: Completion[] = Object.entries(workspace.glossary)
    .filter(([, { kind }]) => kinds?.includes(kind) ?? (kind !== 'rule' || !inRules))
    .map(([label, { kind, explanation }]) => ({
      label,
      detail: t.kinds[kind],
      info: localised(explanation) || undefined,
    }));
  if (inRules && !kinds) {
    options.push(...(before === '' ? DECLARING : ACTING).split(' ').map((label) => ({ label })));
    options.push(...Object.entries(t.builtIn).map(([label, info]) => ({ label, info })));
  }
  return { from: word.from, options, validFor: /^[\p{L}\w]*$/u };
}

function help({ state }: EditorView, position: number): Tooltip | null {
  const found = nameAt(state, position);
  if (!found) return null;
  const term = termOf(found.name);
  const builtIn = Object.entries(t.builtIn).find(([name]) => name === found.name)?.[1];
  if (!term && !builtIn) return null;
  const lines = term?.source.split('\n') ?? [];
  const parts = {
    div: term ? [localised(term.explanation), ...term.examples].join(' ') : builtIn,
    pre: [...lines.slice(0, SOURCE_LINES), ...(lines.length > SOURCE_LINES ? ['…'] : [])].join('\n'),
    small: term && `${term.file}:${term.line} · ${t.toDefinition}`,
  };
  const dom = Object.assign(document.createElement('div'), { className: 'help' });
  for (const [tag, textContent] of Object.entries(parts)) {
    if (textContent) dom.append(Object.assign(document.createElement(tag), { textContent }));
  }
  return { pos: found.from, end: found.to, above: true, create: () => ({ dom }) };
}

function goToDefinition({ state }: EditorView, position: number | null): boolean {
  const found = position === null ? undefined : nameAt(state, position);
  const place = found && bench.definition(found.name);
  bench.show(place && { ...place, focus: true });
  return place !== undefined;
}

/** Completion, help on hover, and the way to a name's definition. */
export function assistance(path: string): Extension {
  return [
    autocompletion({ override: [(context) => complete(context, path)], icons: false }),
    hoverTooltip(help, { hideOnChange: true }),
    keymap.of([{ key: 'F12', run: (view) => goToDefinition(view, view.state.selection.main.head) }]),
    EditorView.domEventHandlers({
      mousedown: (event, view) => (event.ctrlKey || event.metaKey) && goToDefinition(view, view.posAtCoords(event)),
    }),
  ];
}

export function rangeOf(doc: Text, { line, column = 1, length = 0 }: Place): { from: number; to: number } {
  const { from: start, to: end } = doc.line(Math.max(1, Math.min(doc.lines, line)));
  const from = Math.min(end, start + column - 1);
  return { from, to: Math.min(doc.length, from + length) };
}

/** A problem that suggests a name gets a button which puts it in. */
export function diagnosticOf(doc: Text, problem: Problem, severity: Diagnostic['severity']): Diagnostic {
  const { message, length } = problem;
  const insert = length ? /Did you mean (\S+)\?$/.exec(message)?.[1] : undefined;
  const range = rangeOf(doc, problem);
  // In a lexicon the mark covers a whole cell, such as Agr=Dta, of which the suggestion is only a part.
  const fits = insert && /^[\p{L}\w]+$/u.test(doc.sliceString(range.from, range.to));
  const apply = (view: EditorView, from: number, to: number): void => view.dispatch({ changes: { from, to, insert } });
  return { ...range, severity, message, actions: fits ? [{ name: insert, apply }] : [] };
}
