import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadLanguage } from '../../src/cli/load.ts';
import { readTreebank } from '../../src/evaluation/treebank.ts';
import { WRITERS } from '../../src/formats/writers.ts';
import { Tagset } from '../../src/universal/tagset.ts';

const language = loadLanguage({ grammar: 'de' });
const write = (text) => WRITERS.conllu.write(language, language.parse(text), 1);
const read = (text) => readTreebank(write(text), 'output')[0];

test("the manual's example is what is written", () => {
  const [, example] = /```conllu\n([^]*?)```/.exec(readFileSync('docs/conllu.md', 'utf8'));
  expect(write('Hans fährt heute ab.')).toBe(`${example}\n`);
});

test.each([
  ['Er wohnt im Haus.', 'dem', 'der DET ART det ^Haus Case=Dat Gender=Neut Number=Sing'],
  ['Er versucht aufzuhören.', 'aufzuhören', 'aufhören VERB VVIZU xcomp ^versucht'],
  ['Der SPD-Parteitag beginnt.', 'SPD', 'SPD PROPN compound ^Parteitag'],
  ['Sie ist Ärztin.', 'ist', 'sein AUX VAFIN cop ^Ärztin'],
  ['Sie hat Zeit.', 'hat', 'haben VERB VAFIN root'],
  ['Das Haus wird gebaut.', 'Haus', 'nsubj:pass ^gebaut Case=Nom'],
  ['Ich gebe dem Kind einen Ball.', 'Kind', 'obl:arg Case=Dat'],
  ['Die alten Lehrer schlafen.', 'Lehrer', 'Case=Nom Number=Plur'],
  ['Die alten Lehrer schlafen.', 'alten', 'ADJA amod Case=Nom Number=Plur Degree=Pos'],
  ['Sie wohnt in Berlin.', 'Berlin', 'PROPN NE Case=Dat Gender=Neut'],
  ['Wir haben geschlafen.', 'haben', 'AUX Person=1 Number=Plur'],
  ['Er ist mit dem Essen zufrieden.', 'Essen', 'nmod ^zufrieden'],
  ['Er kommt am Montag.', 'Montag', 'PROPN NN obl'],
  ['Das Bett war weich und das Bad sauber.', 'und', 'cc ^sauber'],
  ['Der Wal hingegen frisst Krebse.', 'hingegen', 'advmod ^frisst'],
  ['Der Raum ist für Feiern geeignet.', 'ist', 'cop ^geeignet'],
  ['Der Raum ist für Feiern geeignet.', 'Raum', 'nsubj'],
  ['Er ist überrascht worden.', 'worden', 'aux:pass'],
  ['Sie wurde mit dem Auftrag entsandt, Frieden zu stiften.', 'stiften', 'xcomp ^Auftrag'],
  ['Er hofft, kommen zu können.', 'zu', 'PART mark ^kommen'],
  ['Wir lernen etwas Neues.', 'etwas', 'obj ^lernen'],
  ['Wir lernen etwas Neues.', 'Neues', 'nmod ^etwas'],
  ['Der Apple Store öffnet.', 'Store', 'flat ^Apple'],
  ['Der Apple Store öffnet.', 'Der', 'det ^Apple'],
  ['Wir bleiben bis Ende Mai.', 'Ende', 'compound ^Mai'],
  ['Wir bleiben bis Ende Mai.', 'bis', 'case ^Mai'],
  ['Rund 40 000 Gäste kamen.', 'Rund', 'advmod ^40'],
  ['Die Fahrt dauert zwei Tage.', 'Tage', 'obj ^dauert'],
  ['Ich halte das für falsch.', 'falsch', 'amod ^halte'],
  ['Wir wohnen in Zimmer 12.', '12', 'nummod ^Zimmer'],
])('%s %s: %s', (text, form, expected) => {
  const { words } = read(text);
  const { lemma, upos, xpos, relation, head, feats } = words.find((word) => word.form === form);
  const found = [lemma, upos, xpos, relation, `^${words[head]?.form}`, ...feats.split('|')];
  expect(found).toEqual(expect.arrayContaining(expected.split(' ')));
});

test.each([
  ['Sie kennt Anna.', 'NOUN'],
  ['Sie kennt die Stadt.', 'X'],
])('a condition on children asks whether any of them has the attribute: %s', (text, upos) => {
  const table = '[parts of speech]\nchild.Proper deprel=root -> upos=NOUN\n^child.Proper deprel=root -> upos=X\n';
  const edited = {
    ...language,
    source: { ...language.source, files: { ...language.source.files, 'universal.txt': table } },
  };
  const [{ words }] = readTreebank(WRITERS.conllu.write(edited, language.parse(text), 1), 'output');
  expect(words[1].upos).toBe(upos);
});

test('only a stem whose prefix is separated has a lexeme, and fields nest', () => {
  const { words } = read('Er gibt zu, dass sie abfährt.');
  expect(words.map(({ misc }) => misc.replace(/\|?SpaceAfter=No/, '')).filter((misc) => /=/.test(misc))).toEqual([
    'Field=VF',
    'Field=LK|Lexeme=zugeben',
    'Field=RK',
    'Field=NF-LK',
    'Field=NF-MF',
    'Field=NF-RK',
  ]);
});

test('a clause that is a piece of a FITTED tree keeps its own subject', () => {
  const { words } = read('Was soll ich sagen es scheint schlecht um das alte Haus zu stehen.');
  const heads = words.filter(({ relation }) => relation === 'nsubj').map(({ head }) => words[head].form);
  expect(heads).toEqual(['sagen', 'scheint']);
});

test('errors are named with their words, and only where there are any', () => {
  expect(read('Im Garten spielt die Kinder.').comments.errors).toBe('SubjectVerb(4,6)');
  expect(read('Im Garten spielen die Kinder.').comments).not.toHaveProperty('errors');
});

test.each([
  ['[features]\ncolour=red -> Case=Nom', 'universal.txt:2:1: "colour" is neither an attribute'],
  ['[features]\nAgr -> form=x', 'universal.txt:2:8: Only features and lemma'],
  ['[feature]', 'Expected one of the headings'],
])('a fault in the table is named: %j', (text, message) => {
  expect(() => new Tagset({ 'universal.txt': text })).toThrow(message);
});
