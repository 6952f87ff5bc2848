import { translate } from '../translate.ts';

export const t = translate({
  en: {
    title: 'Fields',
    within: (field: string) => `${field}, taken apart`,
    none: 'has no verb, and so no fields.',
    tentative: 'The analysis is in pieces, so these fields are only a guess.',
  },
  de: {
    title: 'Felder',
    within: (field) => `${field}, weiter zerlegt`,
    none: 'hat kein Verb und deshalb keine Felder.',
    tentative: 'Die Analyse besteht aus Stücken, deshalb sind diese Felder nur eine Vermutung.',
  },
});
