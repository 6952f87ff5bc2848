import { translate } from '../translate.ts';

export const t = translate({
  en: {
    zoomIn: 'Zoom in',
    zoomOut: 'Zoom out',
    whole: 'Show all',
    usual: 'Usual size',
    rule: (name: string) => `rule ${name}`,
    head: 'head',
    flagged: 'marked as an error',
  },
  de: {
    zoomIn: 'Vergrößern',
    zoomOut: 'Verkleinern',
    whole: 'Alles zeigen',
    usual: 'Normale Größe',
    rule: (name) => `Regel ${name}`,
    head: 'Kopf',
    flagged: 'als Fehler markiert',
  },
});
