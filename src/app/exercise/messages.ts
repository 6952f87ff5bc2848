import { translate } from '../translate.ts';

export const t = translate({
  en: {
    name: 'Your name',
    link: 'A link with your answers, for your teacher',
    send: 'Send …',
    restart: 'Start again',
    sure: 'Delete my answers and start again',
    footnote: 'This is for practice: the key is in the link. Nothing is sent anywhere.',
    parsed: 'The parser made this key, and it can be wrong.',
    leftOut: (sentences: string) => `Left out, since there is no key or nothing to ask: ${sentences}`,
    nothing: 'This link has no sentence that the task can ask about.',
    make: 'Make an exercise',
  },
  de: {
    name: 'Dein Name',
    link: 'Ein Link mit deinen Antworten, für deine Lehrkraft',
    send: 'Senden …',
    restart: 'Von vorn beginnen',
    sure: 'Meine Antworten löschen und neu beginnen',
    footnote: 'Das ist zum Üben: Die Lösung steckt im Link. Nichts wird irgendwohin gesendet.',
    parsed: 'Diese Lösung stammt vom Parser und kann falsch sein.',
    leftOut: (sentences) => `Weggelassen, weil es keine Lösung oder nichts zu fragen gibt: ${sentences}`,
    nothing: 'In diesem Link steht kein Satz, zu dem die Aufgabe passt.',
    make: 'Eine Übung erstellen',
  },
});
