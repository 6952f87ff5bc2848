import { translate } from '../translate.ts';

export const t = translate({
  en: {
    zoomIn: 'Zoom in',
    zoomOut: 'Zoom out',
    whole: 'Show all',
    usual: 'Usual size',
    keys: 'Arrow down reads on, arrow up goes to the parent, left and right to the neighbours. Enter selects, F folds.',
    head: 'head',
    flagged: 'marked as an error',
  },
  de: {
    zoomIn: 'Vergrößern',
    zoomOut: 'Verkleinern',
    whole: 'Alles zeigen',
    usual: 'Normale Größe',
    keys: 'Pfeil ab liest weiter, Pfeil auf geht zum Mutterknoten, links und rechts zu den Nachbarn. Die Eingabetaste wählt aus, F faltet.',
    head: 'Kopf',
    flagged: 'als Fehler markiert',
  },
});
