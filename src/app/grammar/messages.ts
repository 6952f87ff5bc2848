import type { Term } from '../../rules/term.ts';
import { MOST_WORDS } from '../../workbench/verdicts.ts';
import { english, points } from '../../workbench/wording.ts';
import { translate } from '../translate.ts';

const german: typeof english = {
  verdicts: {
    used: 'im Baum',
    outranked: 'gebaut, aber unterlegen',
    pruned: 'verworfen',
    unused: 'gebaut, aber ohne Anschluss',
    failed: 'gescheitert',
  },

  cause(cause) {
    const { holds } = cause;
    if (cause.kind === 'test') return `${cause.text} ist ${holds ? 'wahr' : 'falsch'}`;
    if (cause.kind === 'class') return `${cause.item} gehört ${holds ? '' : 'nicht '}zur Klasse ${cause.name}`;
    const { attribute, owner = 'Ergebnis' } = cause.kind === 'member' ? cause.list : cause.seen;
    if (cause.kind === 'member') return `${cause.item} steht ${holds ? '' : 'nicht '}in ${attribute} von ${owner}`;
    return `${owner} hat ${holds ? '' : 'kein '}${attribute}`;
  },

  fate(fate) {
    if (!('by' in fate)) return fate.verdict === 'used' ? '' : 'Keine vollständige Analyse enthält die Kante.';
    if (!('score' in fate)) {
      return {
        daughter: 'Die Regel würde greifen, aber eine Tochter fiel aus dem Suchstrahl.',
        reading: 'Die Regel würde greifen, aber der Tagger hat diese Lesart als unwahrscheinlich weggelassen.',
        flags: 'Das bräuchte eine Fehlermarke. Der Parser fand eine Analyse ohne sie oder erlaubt keine weitere.',
        budget: 'Das Budget an Schritten war vorher erschöpft.',
      }[fate.by];
    }
    const [score, best] = [points(fate.score), points(fate.best)];
    if (fate.by === 'beam')
      return `Die Kante fiel mit ${score} aus dem Suchstrahl. Die beste ihrer Kategorie hat ${best}.`;
    if (fate.by === 'parse') return `Die beste Analyse mit dieser Kante erreicht ${score}, der Baum ${best}.`;
    return `Die Kante erreicht ${score}, und ${fate.winner ?? 'eine andere Lesart'} ergibt dieselbe Phrase mit ${best}.`;
  },

  untried({ rule, kind, wanted }) {
    if (wanted.length === 0)
      return kind === 'rule' ? `${rule} ist abgeschaltet.` : `Keine eingeschaltete Regel verwendet ${rule}.`;
    const [left, right] = wanted.map((categories) => categories.join(' oder '));
    return `${rule} wurde nicht versucht: Über diesen Wörtern fehlt ${right ? `${left} gefolgt von ${right}` : left}.`;
  },

  completing: 'Jede dieser Bedingungen verhindert für sich allein eine vollständige Analyse.',
  joining: 'Keine Bedingung ließ sich allein verantwortlich machen. Jede von diesen trennt zwei Stücke.',
  tooLong: `Knapp verfehlte Regeln werden in Sätzen bis ${MOST_WORDS} Wörter gesucht. Versuchen Sie einen Teil des Satzes.`,
  noMisses:
    'Keiner Regel fehlt nur eine Bedingung, um die Stücke zu verbinden. Vielleicht fehlt eine Regel oder eine Lesart.',
};

export const t = translate({
  en: {
    why: english,
    grammar: 'Grammar',
    file: 'File',
    search: 'Search all files',
    hits: (count: number, most: number) =>
      count > most ? `The first ${most} of ${count} lines` : `${count} ${count === 1 ? 'line' : 'lines'}`,
    atCursor: 'At the cursor',
    switchedOn: 'Switched on',
    switchOn: 'Switch on',
    ask: 'Where was it tried?',
    exampleCount: (count: number) => (count === 1 ? '1 example' : `${count} examples`),
    revert: 'Revert',
    problems: 'Problems',
    inUse: 'The edited grammar is in use.',
    unedited: 'This is the built-in grammar. Edit it, and the sentence is parsed again.',
    warnings: (count: number) => (count === 1 ? '1 warning' : `${count} warnings`),
    sentence: 'The sentence and its tree',
    makeTest: 'Make it a test',
    isTest: 'It is a test',
    record: 'Record',
    tools: 'Tools',
    tabs: { why: 'Why not?', chart: 'Chart', examples: 'Tests', edits: 'Edits' },
    rule: 'Rule',
    pickRule: 'Pick a rule',
    askable: { rule: 'Rules', alternative: 'Alternatives' },
    stretch: 'Stretch of words',
    pickStretch: 'Click a first and a last word.',
    anywhere: 'Any words',
    whyHint: 'Pick a rule here, in the editor or in the tree, to see each pair of edges that it was tried on.',
    misses: 'Nearest misses',
    offRules: 'These rules are switched off:',
    attempts: 'Attempts',
    score: (score: string) => `score ${score}`,
    more: (count: number) => `Show more (${count} left)`,
    chartHint: 'A row for the first word of a span, a column for its last. The categories of the tree stand out.',
    chartCut: 'This chart is too large to draw whole, so it shows only the spans of the tree.',
    edges: 'Edges',
    showRule: 'Show the rule',
    running: 'Running the examples',
    trialSummary: (passed: number, failed: number) => `${passed} passed, ${failed} failed`,
    trialVerdicts: { passed: 'passed', changed: 'changed', new: 'no tree yet', refused: 'refused' },
    notOnly: (rule: string) => `Not only those of ${rule}`,
    expected: 'Expected',
    actual: 'Now',
    accept: 'Accept the new tree',
    acceptAll: 'Accept all new trees',
    noEdits:
      'Nothing differs from the built-in grammar. Edits are kept in this browser, and the page’s link carries them.',
    changeKinds: { added: 'added', changed: 'changed', removed: 'removed', off: 'switched off' },
    exportZip: 'Export zip',
    importZip: 'Import zip',
    restore: 'Restore previous edits',
    exported: (options: string) => `Unpack it, and add this to any command: ${options}`,
    imported: (name: string) => `${name} is now your grammar.`,
    passedOver: (names: string) => `The page uses its own compiled data in place of ${names}.`,
    otherGrammar: (name: string) => `It builds on the grammar “${name}”. Switch to that one, and import it there.`,
    newPath: 'Name of a new file',
    addFile: 'Add file',
    badPath: 'Name it rules/….g, lexicon/….lex, morphology/….wf or tests/….txt.',
    toDefinition: 'F12 or Ctrl-click goes there',
    kinds: {
      category: 'category',
      group: 'group',
      attribute: 'attribute',
      type: 'type',
      value: 'value',
      role: 'role',
      field: 'field',
      error: 'error',
      condition: 'condition',
      action: 'action',
      ranking: 'ranking',
      alternative: 'alternative',
      bundle: 'bundle',
      class: 'word class',
      rule: 'rule',
    } satisfies Record<Term['kind'], string>,
    builtIn: {
      Lemma: 'The lemma of the head word.',
      Head: 'In a condition, the form of the head word. Head = X; makes X the head without copying its record.',
      Prmods: 'How many modifiers stand before the head.',
      Psmods: 'How many modifiers stand after the head.',
      Role: 'Role = Name; says what the other daughter is to the head.',
      Field: 'Field(X) = Name; puts a daughter in a topological field.',
      nvalues: 'nvalues(x) is the number of values in a set or list, or of modifiers.',
      add_prefix: 'add_prefix(a, b) joins two texts.',
      lex_get: 'lex_get(lemma) is the dictionary’s record for a lemma: Subcat(lex_get(Lemma)).',
    },
    phrases: {} as Record<string, string>,
  },
  de: {
    why: german,
    grammar: 'Grammatik',
    file: 'Datei',
    search: 'Alle Dateien durchsuchen',
    hits: (count, most) =>
      count > most ? `Die ersten ${most} von ${count} Zeilen` : `${count} ${count === 1 ? 'Zeile' : 'Zeilen'}`,
    atCursor: 'An der Schreibmarke',
    switchedOn: 'Eingeschaltet',
    switchOn: 'Einschalten',
    ask: 'Wo versucht?',
    exampleCount: (count) => (count === 1 ? '1 Beispiel' : `${count} Beispiele`),
    revert: 'Zurücknehmen',
    problems: 'Probleme',
    inUse: 'Die geänderte Grammatik gilt.',
    unedited: 'Das ist die mitgelieferte Grammatik. Nach jeder Änderung wird der Satz neu analysiert.',
    warnings: (count) => (count === 1 ? '1 Warnung' : `${count} Warnungen`),
    sentence: 'Der Satz und sein Baum',
    makeTest: 'Zum Test machen',
    isTest: 'Ist ein Test',
    record: 'Merkmale',
    tools: 'Werkzeuge',
    tabs: { why: 'Warum nicht?', chart: 'Chart', examples: 'Tests', edits: 'Änderungen' },
    rule: 'Regel',
    pickRule: 'Regel wählen',
    askable: { rule: 'Regeln', alternative: 'Alternativen' },
    stretch: 'Wortfolge',
    pickStretch: 'Erstes und letztes Wort anklicken.',
    anywhere: 'Alle Wörter',
    whyHint:
      'Wählen Sie hier, im Editor oder im Baum eine Regel, um jedes Kantenpaar zu sehen, an dem sie versucht wurde.',
    misses: 'Knapp verfehlt',
    offRules: 'Diese Regeln sind abgeschaltet:',
    attempts: 'Versuche',
    score: (score) => `Wert ${score}`,
    more: (count) => `Mehr zeigen (noch ${count})`,
    chartHint:
      'Eine Zeile für das erste Wort einer Spanne, eine Spalte für ihr letztes. Die Kategorien des Baums sind hervorgehoben.',
    chartCut: 'Diese Chart ist zu groß, um ganz gezeichnet zu werden. Sie zeigt nur die Spannen des Baums.',
    edges: 'Kanten',
    showRule: 'Regel zeigen',
    running: 'Die Beispiele laufen',
    trialSummary: (passed, failed) => `${passed} bestanden, ${failed} gescheitert`,
    trialVerdicts: { passed: 'bestanden', changed: 'verändert', new: 'noch ohne Baum', refused: 'abgelehnt' },
    notOnly: (rule) => `Nicht nur die von ${rule}`,
    expected: 'Erwartet',
    actual: 'Jetzt',
    accept: 'Neuen Baum übernehmen',
    acceptAll: 'Alle neuen Bäume übernehmen',
    noEdits:
      'Nichts weicht von der mitgelieferten Grammatik ab. Änderungen bleiben in diesem Browser, und der Link der Seite trägt sie mit.',
    changeKinds: { added: 'neu', changed: 'geändert', removed: 'entfernt', off: 'abgeschaltet' },
    exportZip: 'Zip exportieren',
    importZip: 'Zip importieren',
    restore: 'Vorige Änderungen zurückholen',
    exported: (options) => `Entpacken Sie die Datei, und ergänzen Sie einen Befehl um: ${options}`,
    imported: (name) => `${name} ist jetzt Ihre Grammatik.`,
    passedOver: (names) => `Die Seite verwendet ihre eigenen Daten statt ${names}.`,
    otherGrammar: (name) =>
      `Sie baut auf der Grammatik „${name}“ auf. Wechseln Sie dorthin, und importieren Sie sie dort.`,
    newPath: 'Name einer neuen Datei',
    addFile: 'Datei anlegen',
    badPath: 'Nennen Sie sie rules/….g, lexicon/….lex, morphology/….wf oder tests/….txt.',
    toDefinition: 'F12 oder Strg-Klick führt hin',
    kinds: {
      category: 'Kategorie',
      group: 'Gruppe',
      attribute: 'Merkmal',
      type: 'Typ',
      value: 'Wert',
      role: 'Funktion',
      field: 'Feld',
      error: 'Fehler',
      condition: 'Bedingung',
      action: 'Aktion',
      ranking: 'Gewichtung',
      alternative: 'Alternative',
      bundle: 'Bündel',
      class: 'Wortklasse',
      rule: 'Regel',
    },
    builtIn: {
      Lemma: 'Das Lemma des Kopfworts.',
      Head: 'In einer Bedingung die Form des Kopfworts. Head = X; macht X zum Kopf, ohne seine Merkmale zu kopieren.',
      Prmods: 'Wie viele Begleiter vor dem Kopf stehen.',
      Psmods: 'Wie viele Begleiter nach dem Kopf stehen.',
      Role: 'Role = Name; sagt, was die andere Tochter für den Kopf ist.',
      Field: 'Field(X) = Name; stellt eine Tochter in ein topologisches Feld.',
      nvalues: 'nvalues(x) ist die Zahl der Werte einer Menge oder Liste, oder die der Begleiter.',
      add_prefix: 'add_prefix(a, b) fügt zwei Texte zusammen.',
      lex_get: 'lex_get(lemma) ist der Wörterbucheintrag eines Lemmas: Subcat(lex_get(Lemma)).',
    },
    phrases: {
      Find: 'Suchen',
      Replace: 'Ersetzen',
      next: 'weiter',
      previous: 'zurück',
      all: 'alle',
      'match case': 'Groß/klein',
      regexp: 'Muster',
      'by word': 'ganzes Wort',
      replace: 'ersetzen',
      'replace all': 'alle ersetzen',
      close: 'schließen',
      'Go to line': 'Gehe zu Zeile',
      go: 'los',
      Completions: 'Vorschläge',
      Diagnostics: 'Meldungen',
      'No diagnostics': 'Keine Meldungen',
    },
  },
});
