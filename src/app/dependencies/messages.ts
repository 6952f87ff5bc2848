import { translate } from '../translate.ts';

export const t = translate({
  en: {
    title: 'Dependencies',
    about: 'An arrow leads from each word to the words that depend on it, named as in Universal Dependencies.',
  },
  de: {
    title: 'Dependenzen',
    about: 'Von jedem Wort führen Pfeile zu den Wörtern, die von ihm abhängen, benannt wie in Universal Dependencies.',
  },
});
