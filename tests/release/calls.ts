/** A call of the command, on a grammar that the release exported. */
export interface Call {
  readonly grammar: 'de' | 'nl';
  readonly args: readonly string[];
  readonly input?: string;
  /** The file that has the release's output. Reports for people have none: their wording may improve. */
  readonly output?: string;
}

// Model-written. They use the edits, the ranking, the dictionary and word formation, and the last ones are FITTED.
const GERMAN = `Hans fährt heute ab.
Er gibt ihr das Buch.
Hans heute Fußball spielt.
Sie lacht blorf.
Er sieht den Mann mit dem Fernglas.
Weil es regnete, haben die Kinder im Wohnzimmer gespielt.
Die Sonnenblumenölflasche, die sie gekauft hat, steht auf dem Küchentisch.
Kannst du mir morgen beim Umzug helfen?
Heute Hans fährt ab.
Er bestellt zwei Kakao.
Sie ist angeln.
Er flarpt den Wug ab.
Und gestern hat hat er dass weil gelesen worden.
Wenn du das Buch der gelesen hast ob dann.
`;

const DUTCH = `Claudia houdt nu op.
Anna belt straks de man op.
Ik geloof dat hij slaapt.
Anna heeft de de krant gelezen.
Dat hij het de boek leest.
`;

const TREEBANK = `1 Sie sie PRON PPER _ 2 nsubj _ _
2 lacht lachen VERB VVFIN VerbForm=Fin 0 root _ SpaceAfter=No
3 . . PUNCT $. _ 2 punct _ _
`.replaceAll(' ', '\t');

const lines = (format: string): string[] => ['parse', '--lines', '--format', format];
const SHORT = 'Hans fährt heute ab. Heute Hans fährt ab. Sie ist angeln.';

export const CALLS: readonly Call[] = [
  { grammar: 'de', args: lines('conllu'), input: GERMAN, output: 'de.conllu' },
  { grammar: 'de', args: [...lines('conllu'), '--jobs', '2'], input: GERMAN, output: 'de.conllu' },
  { grammar: 'de', args: lines('derivation'), input: GERMAN, output: 'de-derivation.txt' },
  { grammar: 'de', args: lines('brackets'), input: GERMAN, output: 'de-brackets.txt' },
  { grammar: 'de', args: ['parse', '--format', 'json', '--text', SHORT], output: 'de.jsonl' },
  { grammar: 'de', args: ['parse', '--disable', 'VPwSepfix', '--text', SHORT], output: 'de-tree.txt' },
  {
    grammar: 'de',
    args: ['word', '--format', 'tsv', 'Kakao', 'angeln', 'Sonnenblumenöl', 'blorf'],
    output: 'word.tsv',
  },
  { grammar: 'de', args: ['prefixes', '--format', 'tsv'], input: 'angeben ausixen', output: 'prefixes.tsv' },
  { grammar: 'de', args: ['rephrase', '--as', 'perfect', 'Hans fährt heute ab.'], output: 'rephrase.txt' },
  { grammar: 'de', args: ['forms', 'aufhören'] },
  { grammar: 'de', args: ['automaton', '--depth', '2', '--max-states', '1000', '--seed', '2', '--examples', '1'] },
  { grammar: 'de', args: ['eval', '--errors', '0'], input: TREEBANK },
  { grammar: 'de', args: ['check'] },
  { grammar: 'nl', args: lines('conllu'), input: DUTCH, output: 'nl.conllu' },
  { grammar: 'nl', args: lines('derivation'), input: DUTCH, output: 'nl-derivation.txt' },
  { grammar: 'nl', args: lines('forest'), input: DUTCH },
  { grammar: 'nl', args: lines('svg'), input: DUTCH },
  { grammar: 'nl', args: ['why', '--rule', 'VPwSepfix', '--words', '2-4', '--limit', '1', 'Claudia houdt nu op.'] },
  { grammar: 'nl', args: ['test', '--new', 'probeert'] },
];

/** The flags and the choices of their values that a command's help lists. */
export function optionsIn(help: string): string[] {
  const text = help.slice(help.indexOf('Options:')).replace(/\s+/g, ' ');
  const choices = /\(choices: (.*?)(?:, default|\))/.exec(text)?.[1].match(/\w+/g) ?? [];
  return [
    ...new Set([...text.matchAll(/ (--[a-z-]+(?: <)?)/g)].map(([, flag]) => flag.replace('<', 'VALUE'))),
    ...choices,
  ];
}

/** The path and the type of each field in JSON, apart from the attributes, which the grammar names. */
export function fieldsIn(value: unknown, path = ''): string[] {
  if (Array.isArray(value)) return [...new Set(value.flatMap((item) => fieldsIn(item, `${path}[]`)))];
  if (typeof value !== 'object' || value === null || /\.(attributes|record)$/.test(path)) {
    return [`${path}: ${typeof value}`];
  }
  // Children are nodes like their parents, at any depth.
  return Object.entries(value).flatMap(([key, field]) =>
    key === 'children'
      ? [`${path}.children: ${typeof field}`, ...(field as unknown[]).flatMap((child) => fieldsIn(child, path))]
      : fieldsIn(field, `${path}.${key}`),
  );
}

/** Sentences that bring out every field of the JSON output: a separated verb, an error flag and a refusal. */
export const JSON_SAMPLE = `Hans fährt heute ab.\nHeute Hans fährt ab.\n${'ja '.repeat(5000)}\n`;
