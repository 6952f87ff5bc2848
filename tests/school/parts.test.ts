import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { judgeParts, readLabelled } from '../../src/evaluation/parts.ts';
import { branchesOf, isMarkToken, piecesOf, stepsOf } from '../../src/school/line.ts';
import { german, partsOf, written } from './written.ts';

const kinds = Object.keys(german.school!.terms.adverbials);

test('the contract’s example', () => {
  const [clause] = german.parse('Am Montag räumt Tim sein Zimmer auf.').analyses[0].clauses!;
  expect(clause).toMatchObject({
    type: 'main',
    tense: 'present',
    mood: 'indicative',
    voice: 'active',
    parts: [
      { function: 'adverbial', kind: 'temporal', tokens: [0, 1] },
      { function: 'predicate', tokens: [2, 6] },
      { function: 'subject', tokens: [3] },
      { function: 'accusative', tokens: [4, 5] },
    ],
  });
});

test.each([
  // The predicate is one part.
  ['Er hat das Auto reparieren lassen.', '[subject Er] [predicate hat … reparieren lassen] [accusative das Auto]'],
  ['Sie scheint zu schlafen.', '[subject Sie] [predicate scheint zu schlafen]'],
  ['Wir gehen heute schwimmen.', '[subject Wir] [predicate gehen … schwimmen] [temporal heute]'],
  ['Sie versucht zu schlafen.', '[subject Sie] [predicate versucht] [accusative zu schlafen]'],
  // A correlate next to its clause belongs to it.
  ['Ich rechne damit, dass er kommt.', '[subject Ich] [predicate rechne] [prepositional damit, dass er kommt]'],
  [
    'Ich habe darauf gewartet, dass er kommt.',
    '[subject Ich] [predicate habe … gewartet] [prepositional darauf] [prepositional dass er kommt]',
  ],
  ['Es freut mich, dass du kommst.', '(placeholder Es) [predicate freut] [accusative mich] [subject dass du kommst]'],
  [
    'Ich freue mich, dass du kommst.',
    '[subject Ich] [predicate freue] (reflexive mich) [prepositional dass du kommst]',
  ],
  // Relative clauses.
  ['Ich kenne den Mann, der dort steht.', '[subject Ich] [predicate kenne] [accusative den Mann, der dort steht]'],
  [
    'Ich habe den Mann gesehen, der dort steht.',
    '[subject Ich] [predicate habe … gesehen] [accusative den Mann] (relative der dort steht)',
  ],
  // Predicatives.
  ['Sie ist auf ihn stolz.', '[subject Sie] [predicate ist] [prepositional auf ihn] [predicative stolz]'],
  ['Sie ist stolz auf ihn.', '[subject Sie] [predicate ist] [predicative stolz] [prepositional auf ihn]'],
  ['Sie arbeitet als Ärztin.', '[subject Sie] [predicate arbeitet] [predicative als Ärztin]'],
  ['Die Wale sind in Gefahr.', '[subject Die Wale] [predicate sind] [predicative in Gefahr]'],
  ['Die Wale sind im Meer.', '[subject Die Wale] [predicate sind] [local im Meer]'],
  // A direction is an adverbial.
  ['Wir fahren nach Bonn.', '[subject Wir] [predicate fahren] [local nach Bonn]'],
  ['Wir fragen nach dem Weg.', '[subject Wir] [predicate fragen] [prepositional nach dem Weg]'],
  ['Es geht um die Erde.', '[subject Es] [predicate geht] [prepositional um die Erde]'],
  ['Er fliegt um die Erde.', '[subject Er] [predicate fliegt] [local um die Erde]'],
  ['Durch die Hitze schmilzt das Eis.', '[causal Durch die Hitze] [predicate schmilzt] [subject das Eis]'],
  ['Er wurde vom Sturm überrascht.', '[subject Er] [predicate wurde … überrascht] [prepositional vom Sturm]'],
  // What is no Satzglied.
  ['Er wäscht sich.', '[subject Er] [predicate wäscht] [accusative sich]'],
  ['Er beeilt sich nicht.', '[subject Er] [predicate beeilt] (reflexive sich) (negation nicht)'],
  ['Er isst sogar Spinat.', '[subject Er] [predicate isst] (particle sogar) [accusative Spinat]'],
  ['Sogar Spinat isst er.', '[accusative Sogar Spinat] [predicate isst] [subject er]'],
  ['Ja, Anna, das stimmt.', '(interjection Ja) (address Anna) [subject das] [predicate stimmt]'],
  ['Er liest „Momo“.', '[subject Er] [predicate liest] [accusative Momo]'],
  ['Er liest den Roman „Momo“.', '[subject Er] [predicate liest] [accusative den Roman „Momo“]'],
])('%s', (sentence, parts) => expect(partsOf(sentence)).toBe(parts));

test.each([
  ['temporal', ['jeden Abend', 'nach der Schule', 'um acht', 'beim Aufstehen', 'in der Pause', 'oft', 'seit 1990']],
  ['local', ['im Garten', 'dort', 'bei seiner Tante', 'vor der Schule in Bonn', 'auf dem Sofa', 'wo er will']],
  ['modal', ['laut', 'mit Freude', 'ohne Brille', 'auf Englisch', 'auf diese Weise', 'gern']],
  ['causal', ['wegen der Prüfung', 'aus Neugier', 'deshalb', 'vor Langeweile']],
  ['final', ['zur Entspannung', 'zum Einschlafen']],
  ['conditional', ['bei Regen', 'im Notfall', 'notfalls']],
  ['concessive', ['trotz des Lärms', 'trotzdem']],
])('an adverbial is %s', (kind, phrases) => {
  const fronted = phrases.map((phrase) => phrase[0].toUpperCase() + phrase.slice(1));
  const found = fronted.map((phrase) => partsOf(`${phrase}${/^Wo /.test(phrase) ? ',' : ''} schläft er.`));
  expect(found).toEqual(fronted.map((phrase) => `[${kind} ${phrase}] [predicate schläft] [subject er]`));
});

test.each(['Außerdem', 'Vielleicht'])('%s names no circumstance, and has no kind', (word) => {
  expect(partsOf(`${word} schläft er.`)).toBe(`[adverbial ${word}] [predicate schläft] [subject er]`);
});

test('a part has its attributes, and these theirs', () => {
  const parse = german.parse('Die drei alten Hunde des neuen Försters, die niemand mag, bellen.');
  const [{ attributes }] = parse.analyses[0].clauses![0].parts;
  expect(written(parse, attributes!)).toBe(
    '[numeral drei] [adjective alten] [genitive des neuen Försters] [relative die niemand mag]',
  );
  expect(written(parse, attributes![2].attributes!)).toBe('[adjective neuen]');
});

test('a clause without its verb has parts too', () => {
  expect(partsOf('Das Zimmer ist hell und das Bett bequem.', 1)).toBe(
    '(conjunction und) [subject das Bett] [predicative bequem]',
  );
});

test('a label overrules the tables, but only where the role allows it', () => {
  const parse = german.parse('Bei Regen schläft er.');
  const labelled = (label: { tokens: number[]; function: string; kind?: string }) =>
    written(parse, german.school!.clauses(parse.analyses[0], [label])[0].parts);
  expect(labelled({ tokens: [0, 1], function: 'adverbial', kind: 'temporal' })).toContain('[temporal Bei Regen]');
  expect(labelled({ tokens: [0, 1], function: 'prepositional' })).toContain('[prepositional Bei Regen]');
  expect(labelled({ tokens: [0, 1], function: 'dative' })).toContain('[conditional Bei Regen]');
});

describe('scoring', () => {
  const judge = (line: string) => {
    const labelled = readLabelled(line);
    const { tokens, analyses } = german.parse(labelled.text);
    const judged = judgeParts(labelled, tokens, analyses[0].clauses![0], kinds);
    return judged.map(({ part, rightKind }) => (part ? (rightKind ?? 'right') : 'wrong'));
  };

  test('tells a wrong function, a wrong extent and a wrong kind', () => {
    expect(judge('[subject Tim] [predicate räumt] [temporal|local heute] [predicate auf].')).toEqual([
      'right',
      'right',
      true,
      'right',
    ]);
    expect(judge('[dative Tim] [predicate räumt] [modal heute] [predicative auf].')).toEqual([
      'wrong',
      'wrong',
      false,
      'wrong',
    ]);
    expect(judge('[subject Der Hund] [genitive des Försters] bellt.')).toEqual(['wrong', 'wrong']);
    expect(judge('[subject Der Hund] des Försters bellt.')).toEqual(['right']);
  });

  test('refuses a bracket that is not closed', () => {
    expect(() => readLabelled('[subject Tim schläft.')).toThrow('A bracket reads');
  });
});

const labelled = readFileSync('tests/school/parts.txt', 'utf8').trim().split('\n').map(readLabelled);

test('the views show every token once, and no word is in two parts, in any order of words', () => {
  const shuffled = fc
    .constantFrom(...labelled.map(({ text }) => text.split(' ')))
    .chain((words) => fc.oneof(fc.constant(words), fc.shuffledSubarray(words, { minLength: 1 })));
  const check = (words: string[]) => {
    const parse = german.parse(words.join(' '));
    const [analysis] = parse.analyses;
    const all = [...parse.tokens.keys()];
    expect(piecesOf(parse, all, branchesOf(analysis)).flatMap(({ tokens, marks }) => [...tokens, ...marks])).toEqual(
      all,
    );
    if (analysis.clauses!.length > 0) expect(stepsOf(parse, analysis).flatMap(({ tokens }) => tokens)).toEqual(all);
    for (const { parts, others, words: own, parent, depth, tokens } of analysis.clauses!) {
      const held = [...parts, ...others].flatMap((part) => part.words);
      expect(new Set(held).size).toBe(held.length);
      expect(depth).toBe(parent === undefined ? 0 : analysis.clauses![parent].depth + 1);
      const loose = own.filter((word) => !held.includes(word) && !isMarkToken(parse, analysis.words[word].token));
      expect({ tokens, loose }).toEqual({ tokens, loose: [] });
    }
  };
  fc.assert(fc.property(shuffled, check), { numRuns: 300, seed: 12 });
});
