import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const highlighting = HighlightStyle.define([
  { tag: [tags.keyword, tags.operator], color: 'var(--accent)' },
  { tag: [tags.definition(tags.name), tags.heading, tags.typeName], fontWeight: '700' },
  { tag: tags.literal, color: 'var(--literal)' },
  { tag: tags.comment, color: 'var(--muted)' },
  { tag: tags.docComment, color: 'var(--muted)', fontStyle: 'italic' },
]);

const raised = { backgroundColor: 'var(--raised)', color: 'var(--ink)', border: '1px solid var(--hairline)' };

/** The page's variables reach into the shadow root, so one theme serves light and dark. */
const theme = EditorView.theme({
  '&': { height: '100%', backgroundColor: 'var(--raised)', fontSize: '0.82rem' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.5' },
  '.cm-content': { caretColor: 'var(--ink)' },
  '.cm-gutters': { backgroundColor: 'var(--raised)', color: 'var(--muted)', border: 'none' },
  '.cm-activeLineGutter': { backgroundColor: 'var(--wash)' },
  '.cm-line': { paddingLeft: '7ch', borderLeft: '2px solid transparent', textIndent: '-6ch' },
  '.cm-line.changed': { borderLeftColor: 'var(--accent)' },
  '.cm-line.off': { textDecoration: 'line-through var(--line)' },
  '.cm-selectionMatch, &.cm-focused .cm-matchingBracket': { backgroundColor: 'var(--accent-wash)' },
  '.cm-searchMatch': { backgroundColor: 'var(--marker)' },
  '.cm-searchMatch-selected': { backgroundColor: 'var(--marker)', outline: '1px solid var(--accent)' },
  // CodeMirror's own underlines are images in data: addresses, which the content security policy forbids.
  '.cm-lintRange': {
    backgroundImage: 'none',
    textDecoration: 'underline wavy var(--error)',
    textDecorationSkipInk: 'none',
  },
  '.cm-lintRange-warning': { textDecoration: 'underline dotted var(--line)' },
  '.cm-foldPlaceholder': raised,
  '.cm-panels': {
    backgroundColor: 'var(--wash)',
    color: 'var(--ink)',
    fontFamily: 'var(--sans)',
    fontSize: '1.1rem',
    zIndex: '1',
  },
  '.cm-textfield, .cm-button': { ...raised, backgroundImage: 'none', borderRadius: '4px' },
  '.cm-panel button[name=close]': { color: 'inherit' },
  '.cm-tooltip': { ...raised, borderRadius: '5px', boxShadow: 'var(--shadow)' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': { backgroundColor: 'var(--accent-wash)', color: 'var(--ink)' },
  '.help, .cm-diagnostic, .cm-completionInfo': {
    maxWidth: '28rem',
    padding: '0.3rem 0.6rem',
    font: '0.9rem/1.35 var(--sans)',
  },
  '.help pre': { margin: '0.3rem 0', font: '0.78rem/1.4 var(--mono)', whiteSpace: 'pre-wrap' },
  '.help small': { color: 'var(--muted)' },
});

export const look = [theme, syntaxHighlighting(highlighting)];
