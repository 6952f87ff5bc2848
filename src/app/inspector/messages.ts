import { translate } from '../translate.ts';

export const t = translate({
  en: {
    close: 'Close',
    role: 'Role',
    field: 'Field',
    joinedBy: 'Joined by',
    word: 'Head word',
    form: 'Form',
    rule: 'Rule',
    source: 'As it is written',
    openRule: 'Open in the grammar',
    record: 'Record',
    fold: 'Fold into a triangle',
    unfold: 'Unfold',
    origins: { listed: '', derived: 'built from listed parts', guessed: 'guessed' },
  },
  de: {
    close: 'Schließen',
    role: 'Funktion',
    field: 'Feld',
    joinedBy: 'Angefügt durch',
    word: 'Kopfwort',
    form: 'Form',
    rule: 'Regel',
    source: 'Wortlaut',
    openRule: 'In der Grammatik öffnen',
    record: 'Merkmale',
    fold: 'Zum Dreieck falten',
    unfold: 'Entfalten',
    origins: { listed: '', derived: 'aus bekannten Teilen gebildet', guessed: 'geraten' },
  },
});
