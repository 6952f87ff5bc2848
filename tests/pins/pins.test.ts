import { describe, expect, test } from 'vitest';
import { readGrammar } from '../../src/cli/folder.ts';
import { loadLanguage } from '../../src/cli/load.ts';
import { InputError } from '../../src/errors/errors.ts';
import { readLabelled } from '../../src/evaluation/parts.ts';
import { corrected } from '../../src/evaluation/teacher.ts';
import { Language } from '../../src/language.ts';
import { doubtOf } from '../../src/pins/doubt.ts';
import { phrasesOf } from '../../src/pins/phrases.ts';
import { quoted } from '../../src/pins/pin.ts';
import { questionsOf } from '../../src/pins/questions.ts';
import { signatureOf } from '../../src/pins/signature.ts';

const german = loadLanguage({ grammar: 'de' });
const GIFT = 'Am Montag schenkt der kleine Junge seiner Oma aus Dankbarkeit im Garten einen bunten Blumenstrauß.';
const SCOPE = 'Er sieht den Mann mit dem Fernglas.';

function parts(sentence: string, ...pins: string[]) {
  const { tokens, analyses } = german.parse(sentence, { pins });
  return analyses[0].clauses![0].parts.map((part) => `${quoted(part.tokens, tokens)}=${part.kind ?? part.function}`);
}

function roles(sentence: string, pins: string[], language = german) {
  const { tokens, analyses } = language.parse(sentence, { pins });
  return phrasesOf(analyses[0], tokens).map((phrase) => `${quoted(phrase.tokens, tokens)}=${phrase.node.role}`);
}

describe('a pin', () => {
  test.each([
    [GIFT, ['seiner Oma=dative', 'aus Dankbarkeit=causal'], ['der kleine Junge=subject', 'im Garten=local']],
    ['Die Mutter sieht die Tochter.', ['die Tochter=subject'], ['Die Mutter=accusative']],
    [SCOPE, ['den Mann mit dem Fernglas=accusative'], []],
    [SCOPE, ['mit dem Fernglas=modal'], ['den Mann=accusative']],
    ['Er wartet auf dem Bahnsteig.', ['auf dem Bahnsteig=prepositional'], []],
    ['Er wartet auf den Bus.', ['auf den Bus=final'], []],
    ['Sie kommt am Montag.', ['am Montag=causal'], []],
    ['Er ist stolz auf ihn.', ['stolz=predicative', 'auf ihn=prepositional'], []],
    ['Wir rechnen damit, dass es regnet.', ['damit, dass es regnet=prepositional'], []],
    ['Tim räumt sein Zimmer auf.', ['räumt … auf=predicate'], []],
    ['Die Tür ist geschlossen.', ['ist geschlossen=predicate'], []],
  ])('makes Satzglieder: %s %j', (sentence, pins, following) => {
    expect(parts(sentence, ...pins)).toEqual(expect.arrayContaining([...pins, ...following]));
  });

  test.each([
    ['den Mann', 'den Mann=AccObject'],
    ['den Mann mit dem Fernglas', 'mit dem Fernglas=NounModifier'],
    ['mit dem Fernglas=NounModifier', 'den Mann mit dem Fernglas=AccObject'],
    ['mit dem Fernglas=@Mann', 'mit dem Fernglas=NounModifier'],
    ['mit dem Fernglas=Adverbial@sieht', 'den Mann=AccObject'],
    ['den Mann=apart', 'den Mann mit dem Fernglas=AccObject'],
    ['den Mann mit dem Fernglas=apart', 'den Mann=AccObject'],
  ])('shapes the tree: %s', (pin, phrase) => expect(roles(SCOPE, [pin])).toContain(phrase));

  test('that names an auxiliary or a stem means the whole verb', () => {
    expect(roles('Er hat den Mann mit dem Hut gesehen.', ['mit dem Hut=@hat'])).toContain('den Mann=AccObject');
    expect(roles('Er holt den Mann mit dem Hut ab.', ['mit dem Hut=@holt'])).toContain('den Mann=AccObject');
  });

  test('takes a mere node for a phrase where it can be no more', () => {
    const sentence = 'Der kleine Hund bellt.';
    expect(german.parse(sentence, { pins: ['kleine Hund'] })).toEqual(german.parse(sentence));
  });

  test('chooses a reading', () => {
    const lemma = (pin: string) => german.parse('Sie fällt.', { pins: [pin] }).analyses[0].words[1].lemma;
    expect(['fällt=VERB:fällen', 'fällt=:fallen'].map(lemma)).toEqual(['fällen', 'fallen']);
  });

  test('reaches a tree that is not among the best fifty', () => {
    const sentence = 'Nach der Pause warten die Kinder mit dem Ball an der Tür zum Hof auf den Lehrer aus der Stadt.';
    const pins = ['zum Hof=@Kinder', 'auf den Lehrer=@Kinder', 'aus der Stadt=@Kinder', 'an der Tür=@Ball'];
    const [pinned] = german.parse(sentence, { pins }).analyses;
    expect(german.parse(sentence, { analyses: 50 }).analyses.map(signatureOf)).not.toContain(signatureOf(pinned));
  });

  test('holds in every analysis, and changes nothing where it only confirms', () => {
    const { tokens, analyses } = german.parse(GIFT, { analyses: 10, pins: ['seiner Oma=dative'] });
    const datives = analyses.map(({ clauses }) => clauses![0].parts.find((part) => part.function === 'dative')!);
    expect(datives.length).toBeGreaterThan(1);
    expect(new Set(datives.map((part) => quoted(part.tokens, tokens)))).toEqual(new Set(['seiner Oma']));
    expect(german.parse(GIFT, { pins: ['Am Montag=adverbial'] })).toEqual(german.parse(GIFT));
  });

  test('leaves an error flagged', () => {
    const sentence = 'Die Kinder spielt mit dem Ball im Garten.';
    for (const pin of ['im Garten=local', 'im Garten=@Ball']) {
      expect(german.parse(sentence, { pins: [pin] }).analyses[0].errors).toMatchObject([{ name: 'SubjectVerb' }]);
    }
  });

  test('holds in a FITTED tree', () => {
    const sentence = `Weil dass ob ${SCOPE.replace('Er', 'er')}`;
    for (const pin of ['den Mann mit dem Fernglas', 'den Mann']) {
      expect(german.parse(sentence, { pins: [pin] }).status).toBe('fitted');
      expect(roles(sentence, [pin]).map((phrase) => phrase.split('=')[0])).toContain(pin);
    }
  });

  test('works by roles in a grammar without school terms', () => {
    const dutch = loadLanguage({ grammar: 'nl' });
    expect(roles('Anna belt de man op.', ['de man=subject'], dutch)).toContain('de man=Subject');
    expect(() => dutch.parse('Anna belt de man op.', { pins: ['de man=dative'] })).toThrow('unknown function');
  });
});

describe('the notation', () => {
  test.each([
    ['Er gab der Frau, die dort saß, Geld.', 'der Frau, die dort saß,=dative', 'der Frau, die dort saß=dative'],
    ['Er gab der Frau, die dort saß, Geld.', 'der Frau die dort saß = Dativobjekt', 'der Frau, die dort saß=dative'],
    ['Sie liest „das Buch“.', '"das Buch".=accusative', 'das Buch=accusative'],
    ['Am Montag kommt er.', 'am montag=Temporal', 'Am Montag=temporal'],
    ['Er hört die Vögel.', 'die Vo\u0308gel=accusative', 'die Vögel=accusative'],
    ['Tim räumt sein Zimmer auf.', 'räumt auf=predicate', 'räumt … auf=predicate'],
    ['Sie sieht sie.', 'sie=subject', 'sie=subject'],
    ['Heute sieht die Frau die Frau.', 'die Frau#1=accusative', 'die Frau=accusative'],
    ['Dort kauft das kleine Kind das.', 'das=accusative', 'das=accusative'],
  ])('%s with %s', (sentence, pin, part) => expect(parts(sentence, pin)).toContain(part));

  test('takes an equals sign for a word where it is one', () => {
    const tokens = german.tokenizer.tokenize('Es gilt x = 3 immer.');
    const read = (pin: string) => german.notation.read(pin, tokens);
    expect(['x = 3', 'x = 3=', 'x = 3=subject'].flatMap(read)).toEqual([
      { tokens: [2, 3, 4] },
      { tokens: [2, 3, 4] },
      { tokens: [2, 3, 4], function: 'subject' },
    ]);
  });

  test.each([
    [['den Mann=subject'], 'The pin "den Mann=subject" is met by no analysis.'],
    [['sieht den'], 'The pin "sieht den" is met by no analysis.'],
    [
      ['den Mann', 'mit dem Fernglas=@Mann'],
      '"mit dem Fernglas=@Mann" is met by no analysis that also meets "den Mann"',
    ],
    [['die Frau=dative'], 'not in the sentence'],
    [['Fern=dative'], 'not in the sentence'],
    [['Er#2'], 'not in the sentence'],
    [['Er=subjetc'], 'Did you mean subject?'],
    [['Er=constructor'], 'Name one of: subject,'],
    [['=subject'], 'names no word'],
    [['.'], 'names no word'],
    [['den … Fernglas=accusative'], 'Only a predicate can have a gap'],
    [['den Mann=@Hund'], '"Hund", which is not in the sentence'],
    [['den Mann=@Mann'], 'one of its own words'],
    [['den Mann=NOUN'], 'belongs to one word'],
    [[{ tokens: [9] }], 'numbers from 0 to 7'],
    [[{ tokens: [7] }], 'Punctuation is not enough'],
    [[{ tokens: [0], function: 'dative' }], 'The pin "Er=dative" is met by no analysis.'],
  ])('refuses %j', (pins, message) => {
    const parse = () => german.parse(SCOPE, { pins });
    expect(parse).toThrow(InputError);
    expect(parse).toThrow(message);
  });

  test('asks which words are meant, where both could be', () => {
    expect(() => parts('Heute sieht die Frau die Frau.', 'die Frau=subject')).toThrow(
      '"die Frau#1=subject" or "die Frau#2=subject"',
    );
  });
});

test('a pin that cannot be met is left out, and the others hold', () => {
  const pins = [{ tokens: [2, 3] }, { tokens: [0], function: 'dative' }, { tokens: [4, 5, 6], host: 3 }];
  const { parse, unmet } = german.pinning(SCOPE).attempt(pins);
  expect(unmet).toEqual([
    { index: 1, clashes: false },
    { index: 2, clashes: true },
  ]);
  expect(parse.analyses[0].dependencies[6].head).toBe(1);
});

test.each([true, false])('each answer to a question leaves just its analyses (school: %s)', (school) => {
  const parse = german.parse(GIFT, { analyses: 10 });
  const questions = questionsOf(parse, school, 2);
  expect(questions).toHaveLength(2);
  const all = parse.analyses.map(signatureOf);
  for (const { pin, analyses } of questions.flatMap(({ answers }) => answers)) {
    const left = german.parse(GIFT, { analyses: 50, pins: [pin] }).analyses.map(signatureOf);
    expect(left).toContain(all[analyses[0]]);
    expect(analyses).toEqual(expect.arrayContaining(all.flatMap((one, index) => (left.includes(one) ? index : []))));
  }
});

describe('a signature', () => {
  test('is the same in every release', () => {
    expect(signatureOf(german.parse('Sie lacht.').analyses[0])).toBe('65028vkg0000yp02g7');
  });

  test('finds its tree again without any weights', () => {
    const { files, binaries } = readGrammar('de');
    const untrained = new Language({ files, binaries: { ...binaries, 'weights.bin': undefined! } });
    const chosen = german.parse(GIFT, { analyses: 10 }).analyses.map(signatureOf);
    const pinning = untrained.pinning(GIFT);
    expect(chosen.map((signature) => signatureOf(pinning.nearest(signature, [])!))).toEqual(chosen);
  });

  test('leads to the nearest tree where its own is gone', () => {
    const [chosen] = german.parse(GIFT, { pins: ['seiner Oma=dative', 'im Garten=@Dankbarkeit'] }).analyses;
    const poorer = loadLanguage({ grammar: 'de', disable: ['NPwPP'] });
    const nearest = poorer.pinning(GIFT).nearest(signatureOf(chosen), [])!;
    expect(signatureOf(nearest)).not.toBe(signatureOf(chosen));
    expect(nearest.dependencies.map(({ role }) => role)).toContain('DatObject');
  });
});

test('doubt is about the parts that the analyses disagree on', () => {
  const parse = german.parse(SCOPE, { analyses: 10 });
  const [subject] = parse.analyses[0].clauses![0].parts;
  expect(doubtOf(parse)).toBeGreaterThan(0.02);
  expect(doubtOf(parse, [subject])).toBe(0);
  expect(doubtOf(german.parse('Der Hund bellt.', { analyses: 10 }))).toBe(0);
});

describe('the simulated teacher', () => {
  const teach = (line: string) => corrected(german, readLabelled(line), 3);

  test('mends a tree within three pins', () => {
    const line =
      '[temporal Am Montag] [predicate schenkt] [subject der kleine Junge] [dative seiner Oma] ' +
      '[causal aus Dankbarkeit] [local im Garten] [accusative einen bunten Blumenstrauß].';
    expect(teach(line).wrong).toEqual([]);
  });

  test('pins only what is wrong, and gives up on what cannot be', () => {
    expect(teach('[accusative Die Mutter] [predicate sieht] [subject die Tochter].')).toEqual({
      pins: [{ tokens: [0, 1], function: 'accusative' }],
      wrong: [],
    });
    expect(teach('[dative Er] [predicate lacht].').wrong).toHaveLength(1);
  });
});
