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
    unreadablePrevious: 'The previous edits are damaged or from a newer version. They stay as they are.',
    edition: {
      own: 'Your edits run on the earlier edition of the grammar that they were made on.',
      visiting: 'The edits of this link run on the earlier edition of the grammar that they were made on.',
      loading: 'Loading the earlier edition of the grammar that these edits were made on …',
      unfetched:
        'The earlier edition of the grammar that these edits were made on could not be loaded. They stay as they are, but are not applied.',
      retry: 'Try again',
      move: 'Move to the current grammar',
      moved: 'The edits are on trial on the current grammar. Their earlier version is untouched.',
      misfit: 'They do not compile here, so they are not applied:',
      back: 'Back to the earlier edition',
    },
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
      clash:
        'Another tab changed the same rule, or uses another edition. Its version is under Edits, as the previous edits.',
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
    unreadablePrevious: 'Die vorigen Änderungen sind beschädigt oder aus einer neueren Version. Sie bleiben erhalten.',
    edition: {
      own: 'Ihre Änderungen laufen auf der früheren Ausgabe der Grammatik, mit der sie entstanden sind.',
      visiting: 'Die Änderungen aus diesem Link laufen auf einer früheren Ausgabe der Grammatik.',
      loading: 'Die frühere Ausgabe der Grammatik, mit der diese Änderungen entstanden sind, wird geladen …',
      unfetched:
        'Die frühere Ausgabe der Grammatik, mit der diese Änderungen entstanden sind, ließ sich nicht laden. Sie bleiben erhalten, gelten aber nicht.',
      retry: 'Noch einmal versuchen',
      move: 'In die aktuelle übertragen',
      moved: 'Die Änderungen stehen zur Probe in der aktuellen Grammatik. Ihre frühere Fassung bleibt unberührt.',
      misfit: 'Hier haben sie Fehler und gelten deshalb nicht:',
      back: 'Zurück zur früheren Ausgabe',
    },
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
        'Ein anderer Tab hat dieselbe Regel geändert oder nutzt eine andere Ausgabe. Seine Fassung steht unter Änderungen als die vorigen Änderungen.',
    },
  },
});
