import { translate } from '../translate.ts';

export const t = translate({
  en: {
    home: 'Sentences',
    navigation: 'Views',
    loading: 'Loading the grammar and the dictionary',
    failed: 'This could not be loaded:',
    reload: 'Reload',
    dismiss: 'Dismiss',
    troubles: {
      newer: 'This link comes from a newer version of Satzklammer. Some of it may not show.',
      damaged: 'This link is damaged, perhaps cut short. What could be read of it is shown.',
      long: 'This is too long for a link, so the address does not hold it.',
    },
    updated: 'A new version is ready.',
    otherLanguage: 'Auf Deutsch umschalten',
    dark: 'Dark theme',
    present: 'Present',
    stopPresenting: 'Leave presentation',
    openWhole: 'Open in Satzklammer',
  },
  de: {
    home: 'Sätze',
    navigation: 'Ansichten',
    loading: 'Grammatik und Wörterbuch werden geladen',
    failed: 'Das ließ sich nicht laden:',
    reload: 'Neu laden',
    dismiss: 'Ausblenden',
    troubles: {
      newer: 'Dieser Link stammt aus einer neueren Version von Satzklammer. Vielleicht wird nicht alles angezeigt.',
      damaged: 'Dieser Link ist beschädigt, vielleicht abgeschnitten. Angezeigt wird, was sich lesen ließ.',
      long: 'Das ist zu lang für einen Link und steht deshalb nicht in der Adresse.',
    },
    updated: 'Eine neue Version liegt bereit.',
    otherLanguage: 'Switch to English',
    dark: 'Dunkle Darstellung',
    present: 'Präsentieren',
    stopPresenting: 'Präsentation beenden',
    openWhole: 'In Satzklammer öffnen',
  },
});
