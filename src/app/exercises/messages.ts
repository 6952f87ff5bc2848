import { LIMITS, TASKS } from '../../exercises/exercise.ts';
import { translate } from '../translate.ts';

export const t = translate({
  en: {
    troubles: {
      damaged: 'This link is damaged, perhaps cut short. Ask for it again, and copy all of it.',
      newer: 'This link comes from a newer version of Satzklammer. Reload the page, or ask for a new link.',
      large: 'This link holds more than an exercise may have.',
    },
    noSchool: 'This grammar has no school terms, and so no exercises.',
    unknownTask: (task: string) => `There is no task “${task}”. Name one of: ${TASKS.join(', ')}.`,
    unknownForm: (forms: string) => `A rewriting needs its form in the parameter “as”. Name one of: ${forms}.`,
    tooMany: `An exercise has at most ${LIMITS.sentences} sentences. The rest of the text is left out.`,
    working: 'Working out the key',
    copy: 'Copy',
    copied: 'Copied.',
    notCopied: 'The browser would not copy it. Select it and copy it yourself.',
  },
  de: {
    troubles: {
      damaged: 'Dieser Link ist beschädigt, vielleicht abgeschnitten. Er muss noch einmal ganz kopiert werden.',
      newer:
        'Dieser Link stammt aus einer neueren Version von Satzklammer. Vielleicht hilft es, die Seite neu zu laden.',
      large: 'Dieser Link enthält mehr, als eine Übung haben darf.',
    },
    noSchool: 'Diese Grammatik hat keine Schulbegriffe und deshalb keine Übungen.',
    unknownTask: (task) => `Die Aufgabe „${task}“ gibt es nicht. Möglich sind: ${TASKS.join(', ')}.`,
    unknownForm: (forms) => `Zum Umformen gehört die Form im Parameter „as“. Möglich sind: ${forms}.`,
    tooMany: `Eine Übung hat höchstens ${LIMITS.sentences} Sätze. Der Rest des Textes bleibt weg.`,
    working: 'Die Lösung wird erstellt',
    copy: 'Kopieren',
    copied: 'Kopiert.',
    notCopied: 'Der Browser hat das Kopieren abgelehnt. Der Link lässt sich markieren und selbst kopieren.',
  },
});
