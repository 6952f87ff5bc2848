import { expect, test } from 'vitest';
import { loadLanguage } from '../../src/cli/load.ts';
import { rephrase } from '../../src/rephrase/rephrase.ts';

const german = loadLanguage({ grammar: 'de' });
const parses = new Map();
const parse = (sentence) => parses.get(sentence) ?? parses.set(sentence, german.parse(sentence)).get(sentence);
const into = (sentence, ...forms) =>
  forms.reduce((text, form) => {
    const result = rephrase(german, parse(text), form);
    return result.text ?? expect.fail(`${text} as ${form}: ${result.reason.en}`);
  }, sentence);
const named = (sentence) => {
  const { status, analyses } = parse(sentence);
  const { tense, mood, voice } = analyses[0].clauses[0];
  return `${sentence} ${status} ${analyses[0].errors.length} ${tense} ${mood} ${voice}`;
};

/** Each person in the present indicative. These are written out, so that the way back is compared with real German. */
const ACTIVE = {
  strong:
    'Ich lese den Brief|Du liest den Brief|Er liest den Brief|Wir lesen den Brief|Ihr lest den Brief|Die Gäste lesen den Brief',
  weak: 'Ich lache laut|Du lachst laut|Er lacht laut|Wir lachen laut|Ihr lacht laut|Die Gäste lachen laut',
  'with sein': 'Ich komme spät|Du kommst spät|Er kommt spät|Wir kommen spät|Ihr kommt spät|Die Gäste kommen spät',
  modal:
    'Ich kann gut singen|Du kannst gut singen|Er kann gut singen|Wir können gut singen|Ihr könnt gut singen|Die Gäste können gut singen',
  reflexive: 'Ich wasche mich|Du wäschst dich|Er wäscht sich|Wir waschen uns|Ihr wascht euch|Die Gäste waschen sich',
  separable:
    'Ich schlafe früh ein|Du schläfst früh ein|Er schläft früh ein|Wir schlafen früh ein|Ihr schlaft früh ein|Die Gäste schlafen früh ein',
};
const PASSIVE = {
  plain: 'Ich werde gelobt|Du wirst gelobt|Er wird gelobt|Wir werden gelobt|Ihr werdet gelobt|Die Gäste werden gelobt',
  separable:
    'Ich werde abgeholt|Du wirst abgeholt|Er wird abgeholt|Wir werden abgeholt|Ihr werdet abgeholt|Die Gäste werden abgeholt',
  modal:
    'Ich muss gefragt werden|Du musst gefragt werden|Er muss gefragt werden|Wir müssen gefragt werden|Ihr müsst gefragt werden|Die Gäste müssen gefragt werden',
};
const TENSES = ['present', 'past', 'perfect', 'pluperfect', 'future', 'future-perfect'];
/** For each tense that both subjunctives have, the name of its form in Konjunktiv II. */
const SECOND = { present: 'past', perfect: 'pluperfect', future: 'future', 'future-perfect': 'future-perfect' };

const sentencesOf = (verbs) => Object.values(verbs).flatMap((persons) => persons.split('|').map((text) => `${text}.`));

test.each([
  ...sentencesOf(ACTIVE).map((text) => [text, 'active']),
  ...sentencesOf(PASSIVE).map((text) => [text, 'passive']),
])('%s is named rightly in every tense and mood, and comes back', (present, voice) => {
  const expected = (text, tense, mood) => `${text} complete 0 ${tense} ${mood} ${voice}`;
  const indicatives = Object.fromEntries(TENSES.map((tense) => [tense, into(present, tense)]));
  for (const [tense, text] of Object.entries(indicatives)) {
    expect.soft(named(text)).toBe(expected(text, tense, 'indicative'));
    expect.soft(into(text, 'present')).toBe(present);
  }
  for (const [tense, secondTense] of Object.entries(SECOND)) {
    const [first, second] = ['reported', 'subjunctive2'].map((form) => into(indicatives[tense], form));
    // A form that reads like the indicative is taken for it.
    if (second === indicatives[secondTense]) continue;
    expect.soft(named(second)).toBe(expected(second, secondTense, 'subjunctive2'));
    expect.soft(into(second, 'present')).toBe(into(into(present, 'would'), 'subjunctive2'));
    if (first === second) continue;
    expect.soft(named(first)).toBe(expected(first, tense, 'subjunctive1'));
    expect.soft(into(first, 'future', 'would')).toBe(into(present, 'would'));
  }
});

test.each(sentencesOf(PASSIVE))('%s comes back from the active in every tense', (present) => {
  for (const tense of TENSES) {
    const passive = into(present, tense);
    const active = into(passive, 'active');
    expect.soft(named(active)).toBe(`${active} complete 0 ${tense} indicative active`);
    expect.soft(into(active, 'passive')).toBe(passive);
  }
});
