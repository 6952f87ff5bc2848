import { translate } from '../translate.ts';

export const t = translate({
  en: { caption: 'Word formation', label: (lemma: string) => `How ${lemma} is formed` },
  de: { caption: 'Wortbildung', label: (lemma) => `Wie ${lemma} gebildet ist` },
});
