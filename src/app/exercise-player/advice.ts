// The player runs without a grammar, and a link has to fit a QR code. So the build takes the advice from the grammars.
import { type Advice, ADVICE_FILE, readAdvice } from '../../exercises/advice.ts';
import type { Exercise, Label } from '../../exercises/exercise.ts';
import { said } from './speech.ts';

const FILES = import.meta.glob<string>('../../../grammar/*/school/advice.txt', {
  eager: true,
  query: '?raw',
  import: 'default',
});

const BY_GRAMMAR = new Map<string | undefined, Advice>(
  Object.entries(FILES).map(([path, text]) => [path.split('/').at(-3), readAdvice({ [ADVICE_FILE]: text })]),
);

/** How to recognise a label. */
export function adviceOn({ task, lang }: Exercise, label: Label | undefined): string {
  return said(label && (label.about ?? BY_GRAMMAR.get(lang)?.[task].get(label.name)));
}
