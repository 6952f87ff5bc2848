import { translate } from '../translate.ts';

export const t = translate({
  en: { compareAs: 'compare as', typed: 'own sentence', cannot: 'Cannot be rephrased.' },
  de: { compareAs: 'vergleichen als', typed: 'eigener Satz', cannot: 'Keine Umformung.' },
});
