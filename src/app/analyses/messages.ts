import { translate } from '../translate.ts';

export const t = translate({
  en: {
    title: 'How the analyses differ',
    close: 'Hide the differences',
    of: 'of',
    root: 'centre of the sentence',
    loose: 'stands loose beside',
    error: 'error',
    more: (count: number) => `and ${count} more`,
    all: (count: number) => `Show all ${count}`,
    punctuation: 'The same but for the punctuation.',
    analysis: (index: number, count: number) => `analysis ${index} of ${count}`,
    previousAnalysis: 'Previous analysis',
    nextAnalysis: 'Next analysis',
    differences: 'Show how the analyses differ',
  },
  de: {
    title: 'Worin sich die Analysen unterscheiden',
    close: 'Unterschiede ausblenden',
    of: 'zu',
    root: 'Zentrum des Satzes',
    loose: 'steht lose neben',
    error: 'Fehler',
    more: (count) => `und ${count} weitere`,
    all: (count) => `Alle ${count} zeigen`,
    punctuation: 'Bis auf die Satzzeichen gleich.',
    analysis: (index, count) => `Analyse ${index} von ${count}`,
    previousAnalysis: 'Vorige Analyse',
    nextAnalysis: 'Nächste Analyse',
    differences: 'Zeigen, worin sich die Analysen unterscheiden',
  },
});
