import { translate } from '../translate.ts';

export const t = translate({
  en: {
    examples: 'Examples',
    none: 'This grammar brings no lessons.',
    lesson: 'Lesson',
    previous: 'Previous example',
    next: 'Next example',
    close: 'Close the lesson',
  },
  de: {
    examples: 'Beispiele',
    none: 'Diese Grammatik bringt keine Lektionen mit.',
    lesson: 'Lektion',
    previous: 'Voriges Beispiel',
    next: 'Nächstes Beispiel',
    close: 'Lektion schließen',
  },
});
