import { translate } from '../translate.ts';

export const t = translate({
  en: {
    apply: 'Apply',
    compare: 'Compare',
    compareTitle: 'Show the repaired sentence as the second one',
    reveal: 'Show repair',
    hide: 'Hide repairs',
    unhide: 'Show all repairs',
    hideTitle: 'A shared link keeps this choice',
    hint: 'Hint',
    applied: 'Repaired:',
    appliedAll: 'All repairs are applied.',
    undo: 'Undo',
    applyAll: 'Apply all',
    essay: (errors: number, hints: number) =>
      `In the whole text: ${errors} ${errors === 1 ? 'error' : 'errors'}, ${hints} ${hints === 1 ? 'hint' : 'hints'}`,
    unrepaired: 'Without a repair',
    soFar: 'so far',
    caveat: 'Many errors are not found, and some repairs are wrong.',
  },
  de: {
    apply: 'Übernehmen',
    compare: 'Vergleichen',
    compareTitle: 'Den verbesserten Satz als zweiten zeigen',
    reveal: 'Verbesserung zeigen',
    hide: 'Verbesserungen verbergen',
    unhide: 'Alle Verbesserungen zeigen',
    hideTitle: 'Ein geteilter Link behält diese Wahl',
    hint: 'Hinweis',
    applied: 'Verbessert:',
    appliedAll: 'Alle Verbesserungen sind übernommen.',
    undo: 'Rückgängig',
    applyAll: 'Alle übernehmen',
    essay: (errors: number, hints: number) =>
      `Im ganzen Text: ${errors} Fehler, ${hints} ${hints === 1 ? 'Hinweis' : 'Hinweise'}`,
    unrepaired: 'Ohne Verbesserung',
    soFar: 'bisher',
    caveat: 'Viele Fehler bleiben unentdeckt, und manche Verbesserung ist falsch.',
  },
});
