import { translate } from '../translate.ts';

export const t = translate({
  en: {
    title: 'Satzglieder',
    questions: 'Questions',
    about: (words: string) => `About “${words}”`,
    close: 'Close',
    probes: { question: 'Question', front: 'Move it', replace: 'Replace it', omit: 'Leave it out' },
    beside: 'Show it beside this sentence',
    alone: 'Move it alone',
    correct: 'Not right? Correct it',
    drop: 'Into the Vorfeld',
    hint: 'Click a word or a name to test it, or drag a part to the front.',
  },
  de: {
    title: 'Satzglieder',
    questions: 'Fragen',
    about: (words) => `Zu „${words}“`,
    close: 'Schließen',
    probes: { question: 'Frageprobe', front: 'Umstellprobe', replace: 'Ersatzprobe', omit: 'Weglassprobe' },
    beside: 'Neben diesem Satz zeigen',
    alone: 'Allein umstellen',
    correct: 'Stimmt nicht? Korrigieren',
    drop: 'Ins Vorfeld',
    hint: 'Ein Klick auf ein Wort oder einen Namen zeigt die Proben. Satzglieder lassen sich nach vorn ziehen.',
  },
});
