import { expect, test } from 'vitest';
import { readLessons } from '../../src/source/lessons.ts';
import { loadLanguage } from '../../src/cli/load.ts';
import { rephrase } from '../../src/rephrase/rephrase.ts';
import { align } from '../../src/trees/comparison.ts';
import type { Analysis } from '../../src/trees/analysis.ts';
import { inFields } from './fields.ts';

const german = loadLanguage({ grammar: 'de' });
const examples = readLessons(german.source.files).flatMap(({ name, examples }) =>
  examples.map((example, index) => ({ name: `${name}.${index + 1}`, ...example })),
);

/** Each sentence of an example in its fields, with its flags, or "fitted". */
const EXPECTED: Record<string, string[]> = {
  'bracket.1': ['VF(Hans) LK(fährt) MF(heute) RK(ab)', 'VF(Hans) LK(ist) MF(heute) RK(abgefahren)'],
  'bracket.2': ['VF(Hans) LK(fährt) MF(heute) RK(ab)', 'VF(Hans) LK(wird) MF(heute) RK(abfahren)'],
  'bracket.3': [
    'VF(Hans) LK(fährt) MF(heute mit seiner Schwester von dem Hauptbahnhof) RK(ab)',
    'VF(Hans) LK(muss) MF(heute mit seiner Schwester von dem Hauptbahnhof) RK(abfahren)',
  ],
  'bracket.4': ['VF(Hans) LK(liest) MF(heute ein Buch)', 'VF(Hans) LK(hat) MF(heute ein Buch) RK(gelesen)'],
  'bracket.5': [
    'VF(Sie) LK(sieht) MF(jünger) RK(aus) NF(als ihre Schwester)',
    'VF(Sie) LK(hat) RK(gesagt) NF(LK(dass) MF(sie) RK(kommt))',
  ],
  'verb-positions.1': [
    'VF(Wir) LK(räumen) MF(heute die Küche) RK(auf)',
    'VF(Heute) LK(räumen) MF(wir die Küche) RK(auf)',
  ],
  'verb-positions.2': [
    'VF(Die Frau aus dem dritten Stock) LK(lädt) MF(uns) RK(ein)',
    'VF(LK(Wenn) MF(sie Zeit) RK(hat)) LK(lädt) MF(sie uns) RK(ein)',
  ],
  'verb-positions.3': ['VF(Du) LK(kommst) MF(morgen) RK(mit)', 'LK(Kommst) MF(du morgen) RK(mit)'],
  'verb-positions.4': ['VF(Wann) LK(kommt) MF(der Zug in Basel) RK(an)', 'LK(Ruf) MF(mich morgen) RK(an)'],
  'verb-positions.5': ['VF(Hans) LK(fährt) MF(heute) RK(ab)', 'LK(dass) MF(Hans heute) RK(abfährt)'],
  'separable.1': ['VF(Sie) LK(steht) MF(früh) RK(auf)', 'VF(Sie) LK(versteht) MF(die Frage)'],
  'separable.2': ['VF(Der Fährmann) LK(setzt) MF(uns) RK(über)', 'VF(Sie) LK(übersetzt) MF(den Roman)'],
  'separable.3': ['VF(Der Fährmann) LK(hat) MF(uns) RK(übergesetzt)', 'VF(Sie) LK(hat) MF(den Roman) RK(übersetzt)'],
  'separable.4': [
    'VF(Er) LK(hat) RK(versucht) NF(MF(früh) RK(zu aufstehen))',
    'VF(Er) LK(hat) RK(versucht) NF(MF(die Frage) RK(zu verstehen))',
  ],
  'prefix-or-preposition.1': [
    'VF(Claudia) LK(hört) MF(jetzt) RK(auf)',
    'VF(Der Hund) LK(hört) MF(auf den Namen Wurzel)',
  ],
  'prefix-or-preposition.2': [
    'VF(Er) LK(kommt) MF(an der Haltestelle) RK(an)',
    'VF(Er) LK(ist) MF(an der Haltestelle) RK(angekommen)',
  ],
  'prefix-or-preposition.3': ['VF(Ich) LK(komme) MF(mit dem Fahrrad)', 'VF(Ich) LK(komme) RK(mit)'],
  'verb-groups.1': ['VF(Das Haus) LK(wird) RK(verkauft)', 'VF(Das Haus) LK(ist) RK(verkauft worden)'],
  'verb-groups.2': ['VF(Ich) LK(will) MF(das Buch) RK(lesen)', 'VF(Ich) LK(habe) MF(das Buch) RK(lesen wollen)'],
  'verb-groups.3': [
    'VF(Ich) LK(habe) MF(das Buch) RK(lesen wollen)',
    'LK(dass) MF(ich das Buch) RK(habe lesen wollen)',
  ],
  'verb-groups.4': [
    'VF(Sie) LK(steht) RK(auf) | KOORD(und) LK(macht) MF(das Fenster) RK(zu)',
    'VF(Sie) LK(ist) RK(aufgestanden) | KOORD(und) LK(hat) MF(das Fenster) RK(zugemacht)',
  ],
  'ambiguity.1': ['VF(Sie) LK(sieht) MF(den Mann mit dem Fernglas)'],
  'ambiguity.2': ['VF(Welche Frau) LK(ruft) MF(die Lehrerin) RK(an)'],
  'ambiguity.3': ['VF(Der Vater) LK(ruft) MF(den Sohn) RK(an)', 'VF(Den Vater) LK(ruft) MF(der Sohn) RK(an)'],
  'ambiguity.4': [
    'VF(Er) LK(hat) MF(der Frau des Nachbarn) RK(geholfen)',
    'VF(Er) LK(hat) MF(die Tasche der Frau) RK(gegeben)',
  ],
  'errors.1': ['VF(Hans) LK(abfährt) MF(heute) UnseparatedPrefix', 'VF(Hans) LK(fährt) MF(heute) RK(ab)'],
  'errors.2': ['VF(Heute wir) LK(fahren) RK(ab) VerbNotSecond', 'VF(Heute) LK(fahren) MF(wir) RK(ab)'],
  'errors.3': ['VF(Ich) LK(habe) RK(gelesen) NF(das Buch) OutsideBracket', 'VF(Ich) LK(habe) MF(das Buch) RK(gelesen)'],
  'errors.4': [
    'VF(Ich) LK(bleibe) MF(zu Hause) NF(LK(weil) | VF(ich) LK(bin) MF(müde)) VerbNotLast',
    'VF(Ich) LK(bleibe) MF(zu Hause) NF(LK(weil) MF(ich müde) RK(bin))',
  ],
  'errors.5': [
    'VF(Wir) LK(haben) MF(gestern) RK(angekommen) PerfectWithSein',
    'VF(Wir) LK(sind) MF(gestern) RK(angekommen)',
  ],
  'errors.6': ['VF(Ich) LK(fahre) MF(mit den Bus) CaseAfterPreposition', 'VF(Ich) LK(fahre) MF(mit dem Bus)'],
  'papers.1': ['VF(Er) LK(gibt) MF(sein Buch) RK(ab)', 'VF(Er) LK(hat) MF(sein Buch) RK(verloren)'],
  'papers.2': ['VF(Hans) LK(fährt) MF(heute) RK(ab)'],
  'papers.3': [
    'LK(Fahrt) MF(doch heute) RK(ab)',
    'VF(LK(Fahren) MF(sie heute) RK(ab)) LK(können) MF(wir morgen unsere Ruhe) RK(haben)',
  ],
  'papers.4': ['VF(Er) LK(gab) MF(LK(ohne) RK(zu zögern) seine Schlüssel) RK(ab)'],
  'papers.5': ['fitted'],
  'papers.6': ['VF(Anna) LK(glaubt) NF(LK(dass) MF(Bernard) RK(aufhört))', 'VF(Daniel) LK(versucht) RK(zu aufhören)'],
};

function sentencesOf({ s, b, as }: Record<string, string>): string[] {
  return [s, as ? rephrase(german, german.parse(s), as).text! : b].filter((text) => text !== undefined);
}

function described(sentence: string): string {
  const { status, analyses } = german.parse(sentence);
  return status === 'fitted'
    ? status
    : [inFields(german.topology, analyses[0]), ...analyses[0].errors.map(({ name }) => name)].join(' ');
}

// Those in the school's terms are in school-lessons.test.ts.
const ofTrees = examples.filter(({ parameters }) => parameters.mode !== 'school');

test.each(ofTrees)('$name parses as its note says', ({ name, parameters, note }) => {
  expect(sentencesOf(parameters).map(described)).toEqual(EXPECTED[name]);
  expect(Object.values(note)).not.toContain('');
});

/** The analyses of a sentence that a lesson has, as far as the page shows them. */
function analysesOf(name: string, key = 's'): readonly Analysis[] {
  return german.parse(examples.find((example) => example.name === name)!.parameters[key], { analyses: 10 }).analyses;
}

function attachment({ words, dependencies }: Analysis, form: string): string {
  const { head, role } = dependencies[words.findIndex((word) => word.form === form)];
  return `${role} of ${words[head].form}`;
}

test.each([
  ['ambiguity.1', 's', 'Fernglas', ['Adverbial of sieht', 'NounModifier of Mann']],
  ['ambiguity.2', 's', 'Frau', ['Subject of ruft', 'AccObject of ruft']],
  ['ambiguity.3', 's', 'Vater', ['Subject of ruft']],
  ['ambiguity.3', 'b', 'Vater', ['AccObject of ruft']],
  ['ambiguity.4', 'b', 'Frau', ['DatObject of gegeben', 'GenAttribute of Tasche']],
])('%s has its readings among the first few analyses', (name, key, form, readings) => {
  const first = analysesOf(name, key).slice(0, readings.length * 2 - 1);
  expect(first.map((analysis) => attachment(analysis, form))).toEqual(expect.arrayContaining(readings));
});

test.each(['bracket.1', 'papers.1'])('in %s only the rule that closes the bracket differs', (name) => {
  const { own } = align(analysesOf(name)[0], analysesOf(name, 'b')[0]);
  expect(own.map((steps) => steps.map(({ rule }) => rule))).toEqual([['VPwSepfix'], ['VPwAux']]);
});
