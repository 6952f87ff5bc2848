import { translate } from '../translate.ts';

export const t = translate({
  en: {
    title: 'Shared rules',
    needsTwo: 'Type a second sentence or choose a form, and the rules that the two share are marked.',
    shared: (count: number) => `In both (${count === 1 ? '1 step' : `${count} steps`}, shaded)`,
    only: ['Only in the first', 'Only in the second'],
    same: 'The two are built by exactly the same rules.',
    difference: 'The difference',
    against: 'against',
    contrast: 'What has changed',
    becomes: 'becomes',
    added: 'new',
    dropped: 'left out',
    onlyThis: 'All other steps use the same rules.',
    andMore: 'The two derivations part here.',
  },
  de: {
    title: 'Gemeinsame Regeln',
    needsTwo:
      'Geben Sie einen zweiten Satz ein oder wählen Sie eine Form, dann werden die gemeinsamen Regeln markiert.',
    shared: (count) => `In beiden (${count === 1 ? '1 Schritt' : `${count} Schritte`}, hinterlegt)`,
    only: ['Nur im ersten', 'Nur im zweiten'],
    same: 'Beide sind mit genau denselben Regeln gebaut.',
    difference: 'Der Unterschied',
    against: 'gegenüber',
    contrast: 'Was sich ändert',
    becomes: 'wird zu',
    added: 'neu',
    dropped: 'fällt weg',
    onlyThis: 'Alle anderen Schritte nutzen dieselben Regeln.',
    andMore: 'Hier trennen sich die beiden Ableitungen.',
  },
});
