import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, foldKeymap, indentOnInput } from '@codemirror/language';
import { lintKeymap, setDiagnostics } from '@codemirror/lint';
import { highlightSelectionMatches, search, searchKeymap } from '@codemirror/search';
import { Annotation, EditorState, type Transaction } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  type ViewUpdate,
} from '@codemirror/view';
import type { Findings } from '../../../workbench/check.ts';
import { fitsThePage, TOO_LARGE } from '../../../workbench/edits.ts';
import { workspace } from '../../workspace.svelte.ts';
import { bench, type Place } from '../bench.svelte.ts';
import { draft } from '../draft.svelte.ts';
import { t } from '../messages.ts';
import { assistance, diagnosticOf, rangeOf } from './assistance.ts';
import { languageOf } from './languages.ts';
import { look } from './look.ts';
import { type Mark, marks, setMarks } from './marks.ts';
import { shadowRootOf } from './shadow-root.ts';

/** On a change that came from the draft and so need not go back to it. */
const fromOutside = Annotation.define<boolean>();

function report(path: string, { docChanged, selectionSet, state, transactions }: ViewUpdate): void {
  const byUser = !transactions.some((transaction) => transaction.annotation(fromOutside));
  if (docChanged && byUser) draft.write(path, state.doc.toString());
  if (docChanged || selectionSet) bench.moveCursor(state.selection.main.head, byUser);
}

/** Refuses a paste that would make the grammar too large to open again. */
function admits(path: string, transaction: Transaction): boolean {
  if (transaction.newDoc.length <= transaction.startState.doc.length || transaction.annotation(fromOutside))
    return true;
  const fits = fitsThePage(Object.values({ ...draft.files, [path]: transaction.newDoc.toString() }));
  if (!fits) workspace.complaint = TOO_LARGE;
  return fits;
}

function stateOf(path: string, doc: string): EditorState {
  const keys = [closeBracketsKeymap, defaultKeymap, searchKeymap, historyKeymap, foldKeymap, lintKeymap].flat();
  const extensions = [
    [lineNumbers(), highlightActiveLineGutter(), highlightSpecialChars(), EditorView.lineWrapping, look, marks],
    [history(), bracketMatching(), indentOnInput(), search({ top: true }), highlightSelectionMatches()],
    path.endsWith('.g') ? closeBrackets() : [],
    [languageOf(path), assistance(path), keymap.of(keys), EditorState.phrases.of(t.phrases)],
    EditorView.contentAttributes.of({ 'aria-label': path, tabindex: '0' }),
    EditorState.changeFilter.of((transaction) => admits(path, transaction)),
    EditorView.updateListener.of((update) => report(path, update)),
  ];
  return EditorState.create({ doc, extensions });
}

/** The smallest single change from one text to another, so that the cursor and the undo history keep their places. */
function difference(before: string, after: string): { from: number; to: number; insert: string } {
  const most = Math.min(before.length, after.length);
  let [from, tail] = [0, 0];
  while (from < most && before[from] === after[from]) from++;
  while (tail < most - from && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return { from, to: before.length - tail, insert: after.slice(from, after.length - tail) };
}

/** CodeMirror over one file at a time. Each file keeps its cursor and its undo history. */
export class Editor {
  private readonly view: EditorView;
  private readonly states = new Map<string, EditorState>();
  private path: string | undefined;

  constructor(host: HTMLElement) {
    const root = shadowRootOf(host);
    this.view = new EditorView({ parent: root, root });
  }

  open(path: string, text: string): void {
    const { view } = this;
    if (path !== this.path) {
      if (this.path !== undefined) this.states.set(this.path, view.state);
      this.path = path;
      view.setState(this.states.get(path) ?? stateOf(path, text));
      const { head } = view.state.selection.main;
      view.dispatch({ effects: EditorView.scrollIntoView(head, { y: 'center' }) });
      bench.moveCursor(head, false);
    }
    const shown = view.state.doc.toString();
    if (shown !== text) view.dispatch({ changes: difference(shown, text), annotations: fromOutside.of(true) });
  }

  reveal(place: Place): void {
    const { view } = this;
    const { from, to } = rangeOf(view.state.doc, place);
    const effects = EditorView.scrollIntoView(from, { y: 'start', yMargin: view.dom.clientHeight / 5 });
    view.dispatch({ selection: { anchor: from, head: to }, effects, annotations: fromOutside.of(true) });
    if (place.focus) view.focus();
  }

  diagnose({ errors, warnings }: Findings): void {
    const { state } = this.view;
    const diagnostics = [
      ...errors.filter(({ file }) => file === this.path).map((error) => diagnosticOf(state.doc, error, 'error')),
      ...warnings
        .filter(({ file }) => file === this.path)
        .map((warning) => diagnosticOf(state.doc, warning, 'warning')),
    ];
    this.view.dispatch(setDiagnostics(state, diagnostics));
  }

  mark(all: readonly Mark[]): void {
    this.view.dispatch({ effects: setMarks.of(all) });
  }

  destroy(): void {
    this.view.destroy();
  }
}
