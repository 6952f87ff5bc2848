import { StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';

export interface Mark {
  readonly from: number;
  readonly to: number;
  readonly style: 'changed' | 'off';
}

export const setMarks = StateEffect.define<readonly Mark[]>();

function decorate(doc: Text, marks: readonly Mark[]): DecorationSet {
  const lines = marks.flatMap(({ from, to, style }) => {
    const [first, last] = [from, Math.max(from, to - 1)].map((at) => doc.lineAt(Math.min(at, doc.length)).number);
    const decoration = Decoration.line({ class: style });
    return Array.from({ length: last - first + 1 }, (_, i) => decoration.range(doc.line(first + i).from));
  });
  return Decoration.set(lines, true);
}

/** A bar beside what differs from the built-in grammar, and a line through a rule that is switched off. */
export const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(decorations, { effects, changes, newDoc }) {
    const effect = effects.find((other) => other.is(setMarks));
    return effect ? decorate(newDoc, effect.value) : decorations.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});
