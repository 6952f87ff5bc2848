import { translate } from '../translate.ts';

export const t = translate({
  en: {
    input: { s: 'Sentence', b: 'Sentence to compare' },
    placeholder: { s: 'Type a sentence, or paste a paragraph', b: 'Type a second sentence to compare' },
    panes: {
      derivation: 'Derivation',
      flattened: 'Flattened tree',
    },
    about: {
      derivation: 'How the grammar built the sentence, two parts at a time. The rule stands to the right of each node.',
      flattened: 'Each phrase with its parts side by side. A star marks the head, the word that the others depend on.',
    },
    names: 'Full names',
    namesAbout: 'Noun phrase in place of NP',
    asList: 'As a list',
    asTree: 'As a tree',
    show: 'Show',
    insert: (letter: string) => `Insert ${letter}`,
    verdicts: { complete: 'complete', flagged: 'complete, with an error', fitted: 'in pieces', refused: 'not parsed' },
    guessed: 'guessed',
    guessedText: 'The word is not in the dictionary. What it is was guessed from its shape.',
    splitText: 'One written word that stands for several.',
    fittedTitle: 'In pieces',
    fittedText:
      'No rule joins these pieces into a sentence. It may be a fragment, a mistake, or something that the grammar lacks.',
    fitted: 'The analysis breaks off between these pieces:',
    fittedWhole: 'The grammar finds a phrase here, but no whole sentence.',
    fittedCaveat: 'That need not mean that it is wrong.',
    exhausted: (rule: string) => `The parser ran out of steps, most of them spent on the rule ${rule}.`,
    tooLong: (length: number, limit: number) =>
      `The text has ${length.toLocaleString('en')} characters, and the page takes ${limit.toLocaleString('en')}. Shorten it, or use the command line.`,
    refused: 'No tree:',
    bracket: 'The bracket',
    bracketText: 'The coloured words enclose the middle of their clause.',
    hint: 'Point at a label to see what it means. Click a node for its rule, or a word to look it up.',
    notes: 'Notes',
  },
  de: {
    input: { s: 'Satz', b: 'Satz zum Vergleich' },
    placeholder: { s: 'Satz eingeben oder Absatz einfügen', b: 'Zweiten Satz zum Vergleich eingeben' },
    panes: {
      derivation: 'Ableitung',
      flattened: 'Flacher Baum',
    },
    about: {
      derivation:
        'Wie die Grammatik den Satz aus je zwei Teilen aufgebaut hat. Rechts neben jedem Knoten steht die Regel.',
      flattened:
        'Jede Phrase mit ihren Teilen nebeneinander. Ein Stern markiert den Kopf: das Wort, von dem die anderen abhängen.',
    },
    names: 'Schulbegriffe',
    namesAbout: 'Nominalphrase statt NP',
    asList: 'Als Liste',
    asTree: 'Als Baum',
    show: 'Anzeigen',
    insert: (letter) => `${letter} einfügen`,
    verdicts: {
      complete: 'vollständig',
      flagged: 'vollständig, mit Fehler',
      fitted: 'in Stücken',
      refused: 'nicht analysiert',
    },
    guessed: 'geraten',
    guessedText: 'Das Wort steht nicht im Wörterbuch. Was es ist, wurde aus seiner Form erraten.',
    splitText: 'Ein geschriebenes Wort, das für mehrere steht.',
    fittedTitle: 'In Stücken',
    fittedText:
      'Keine Regel verbindet diese Stücke zu einem Satz. Es kann ein Fragment sein, ein Fehler oder etwas, das der Grammatik fehlt.',
    fitted: 'Die Analyse bricht zwischen diesen Stücken ab:',
    fittedWhole: 'Die Grammatik findet hier eine Wortgruppe, aber keinen ganzen Satz.',
    fittedCaveat: 'Das muss kein Fehler sein.',
    exhausted: (rule) => `Dem Parser sind die Schritte ausgegangen; die meisten hat die Regel ${rule} verbraucht.`,
    tooLong: (length, limit) =>
      `Der Text hat ${length.toLocaleString('de')} Zeichen, die Seite nimmt ${limit.toLocaleString('de')}. Kürzen Sie ihn oder nutzen Sie die Kommandozeile.`,
    refused: 'Kein Baum:',
    bracket: 'Die Klammer',
    bracketText: 'Die farbigen Wörter umschließen die Mitte ihres Satzes.',
    hint: 'Zeigen Sie auf eine Beschriftung, und sie erklärt sich. Ein Klick auf einen Knoten zeigt seine Regel, ein Klick auf ein Wort schlägt es nach.',
    notes: 'Anmerkungen',
  },
});
