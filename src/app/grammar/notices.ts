import { translate } from '../translate.ts';

export const t = translate({
  en: {
    own: 'The grammar has your edits.',
    visiting: 'The grammar has the edits of this link. Your own are untouched.',
    failing: 'The edited grammar has errors, so the last good one stays in use.',
    stuck: 'It took too long to compile, and the parser was restarted. Is a pattern in the morphology too slow?',
    show: 'Show the edits',
    reset: 'Reset the grammar',
    keep: 'Keep as my edits',
    leave: 'Leave these edits',
    dismiss: 'Dismiss',
    link: {
      damaged: 'The grammar edits in this link are damaged, perhaps cut short. They are not applied.',
      newer: 'The grammar edits in this link come from a newer version of Satzklammer. They are not applied.',
      large: 'The grammar edits in this link unpack to more than a grammar may hold. They are not applied.',
      other: 'The edits in this link belong to another grammar. They are not applied.',
    },
    storage: {
      full: 'The browser’s storage is full, so your edits are not saved. Export them, or keep this page’s address.',
      blocked: 'The browser blocks storage, so your edits are not saved. Export them, or keep this page’s address.',
      unreadable:
        'The saved edits are damaged or from a newer version. They stay as they are, and new ones are not saved.',
      clash: 'Another tab changed the same rule. Its version is under Edits, as the previous edits.',
    },
  },
  de: {
    own: 'Die Grammatik enthält Ihre Änderungen.',
    visiting: 'Die Grammatik enthält die Änderungen aus diesem Link. Ihre eigenen bleiben unberührt.',
    failing: 'Die geänderte Grammatik hat Fehler, deshalb gilt weiter die letzte fehlerfreie.',
    stuck:
      'Das Übersetzen dauerte zu lange, der Parser wurde neu gestartet. Ist ein Muster der Morphologie zu langsam?',
    show: 'Änderungen zeigen',
    reset: 'Grammatik zurücksetzen',
    keep: 'Als meine Änderungen behalten',
    leave: 'Diese Änderungen verlassen',
    dismiss: 'Ausblenden',
    link: {
      damaged:
        'Die Änderungen der Grammatik in diesem Link sind beschädigt, vielleicht abgeschnitten. Sie gelten nicht.',
      newer: 'Die Änderungen der Grammatik in diesem Link stammen aus einer neueren Version. Sie gelten nicht.',
      large: 'Die Änderungen in diesem Link sind entpackt größer, als eine Grammatik sein darf. Sie gelten nicht.',
      other: 'Die Änderungen in diesem Link gehören zu einer anderen Grammatik. Sie gelten nicht.',
    },
    storage: {
      full: 'Der Speicher des Browsers ist voll, Ihre Änderungen werden nicht gesichert. Exportieren Sie sie, oder heben Sie die Adresse dieser Seite auf.',
      blocked:
        'Der Browser sperrt den Speicher, Ihre Änderungen werden nicht gesichert. Exportieren Sie sie, oder heben Sie die Adresse dieser Seite auf.',
      unreadable:
        'Die gesicherten Änderungen sind beschädigt oder aus einer neueren Version. Sie bleiben erhalten, und neue werden nicht gesichert.',
      clash:
        'Ein anderer Tab hat dieselbe Regel geändert. Seine Fassung steht unter Änderungen als die vorigen Änderungen.',
    },
  },
});
