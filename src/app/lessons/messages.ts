import { translate } from '../translate.ts';

export const t = translate({
  en: {
    examples: 'Examples',
    none: 'This grammar brings no lessons.',
    credits: 'Credits and licences',
    lesson: 'Lesson',
    previous: 'Previous example',
    next: 'Next example',
    close: 'Close the lesson',
  },
  de: {
    examples: 'Beispiele',
    none: 'Diese Grammatik bringt keine Lektionen mit.',
    credits: 'Quellen und Lizenzen',
    lesson: 'Lektion',
    previous: 'Voriges Beispiel',
    next: 'Nächstes Beispiel',
    close: 'Lektion schließen',
  },
});
