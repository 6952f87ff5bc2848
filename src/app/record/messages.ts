import { translate } from '../translate.ts';

export const t = translate({
  en: {
    changed: 'set by this rule',
    removed: 'removed by this rule',
    legend: 'Bold is what this rule set, struck out what it removed.',
  },
  de: {
    changed: 'von dieser Regel gesetzt',
    removed: 'von dieser Regel entfernt',
    legend: 'Fett ist, was diese Regel gesetzt, durchgestrichen, was sie entfernt hat.',
  },
});
