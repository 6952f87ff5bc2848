import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadLanguage } from '../../src/cli/load.ts';
import { satisfies } from '../../src/rules/attributes.ts';
import { isConverted } from '../../src/morphology/inflection.ts';
import { periphrasesOf, separatedForms } from '../../src/morphology/periphrasis.ts';
import { paradigmsOf } from '../../src/lookup/paradigm.ts';

const language = loadLanguage({ grammar: 'de' });
const { morphology, tokenizer } = language;
const { dictionary } = morphology;

const attributes = (text) =>
  Object.fromEntries(text.split(' ').map((cell) => [cell.split('=')[0], cell.split('=')[1]?.split(',') ?? []]));
const generate = (lemma, ...cells) =>
  cells.map((cell) => morphology.generate(lemma, attributes(cell)) ?? '-').join(' ');

describe('generation', () => {
  const THIRD = ['Tense=Pres Mood=Ind', 'Tense=Past Mood=Ind', 'Tense=Past Mood=Sbjv'].map((cell) => `${cell} Pers=S3`);
  test.each([
    ['sein', 'bist ist war wäre gewesen'],
    ['haben', 'hast hat hatte hätte gehabt'],
    ['werden', 'wirst wird wurde würde geworden'],
    ['tun', 'tust tut tat täte getan'],
    ['wissen', 'weißt weiß wusste wüsste gewusst'],
    ['müssen', 'musst muss musste müsste gemusst'],
    ['bedürfen', 'bedarfst bedarf bedurfte bedürfte bedurft'],
    ['arbeiten', 'arbeitest arbeitet arbeitete arbeitete gearbeitet'],
    ['rechnen', 'rechnest rechnet rechnete rechnete gerechnet'],
    ['wohnen', 'wohnst wohnt wohnte wohnte gewohnt'],
    ['tanzen', 'tanzt tanzt tanzte tanzte getanzt'],
    ['studieren', 'studierst studiert studierte studierte studiert'],
    ['halten', 'hältst hält hielt hielte gehalten'],
    ['laden', 'lädst lädt lud lüde geladen'],
    ['lassen', 'lässt lässt ließ ließe gelassen'],
    ['treten', 'trittst tritt trat träte getreten'],
    ['essen', 'isst isst aß äße gegessen'],
    ['schreien', 'schreist schreit schrie schriee geschrien'],
    ['verstehen', 'verstehst versteht verstand verstünde verstanden'],
    ['missverstehen', 'missverstehst missversteht missverstand missverstünde missverstanden'],
    ['verbringen', 'verbringst verbringt verbrachte verbrächte verbracht'],
    ['beauftragen', 'beauftragst beauftragt beauftragte beauftragte beauftragt'],
    ['unterstützen', 'unterstützt unterstützt unterstützte unterstützte unterstützt'],
    ['teilnehmen', 'teilnimmst teilnimmt teilnahm teilnähme teilgenommen'],
    ['anerkennen', 'anerkennst anerkennt anerkannte anerkennte anerkannt'],
    ['abschaffen', 'abschaffst abschafft abschaffte abschaffte abgeschafft'],
    ['zurückgoogeln', 'zurückgoogelst zurückgoogelt zurückgoogelte zurückgoogelte zurückgegoogelt'],
  ])('the verb %s', (lemma, forms) => {
    expect(generate(lemma, 'Tense=Pres Mood=Ind Pers=S2', ...THIRD, 'Vform=Ptcp')).toBe(forms);
  });

  test.each([
    ['Tag', 'M', 'Tag Tages Tage Tagen'],
    ['Kind', 'N', 'Kind Kindes Kinder Kindern'],
    ['Punkt', 'M', 'Punkt Punktes Punkte Punkten'],
    ['Zeitpunkt', 'M', 'Zeitpunkt Zeitpunktes Zeitpunkte Zeitpunkten'],
    ['Laden', 'M', 'Laden Ladens Läden Läden'],
    ['Student', 'M', 'Studenten Studenten Studenten Studenten'],
    ['Herr', 'M', 'Herrn Herrn Herren Herren'],
    ['Name', 'M', 'Namen Namens Namen Namen'],
    ['Fluss', 'M', 'Fluss Flusses Flüsse Flüssen'],
    ['Bus', 'M', 'Bus Busses Busse Bussen'],
    ['Ergebnis', 'N', 'Ergebnis Ergebnisses Ergebnisse Ergebnissen'],
    ['Museum', 'N', 'Museum Museums Museen Museen'],
    ['Monat', 'M', 'Monat Monats Monate Monaten'],
    ['König', 'M', 'König Königs Könige Königen'],
    ['Gesetz', 'N', 'Gesetz Gesetzes Gesetze Gesetzen'],
    ['Auto', 'N', 'Auto Autos Autos Autos'],
    ['Ding', 'N', 'Ding Dinges Dinge Dingen'],
    ['Lehrerin', 'F', 'Lehrerin Lehrerin Lehrerinnen Lehrerinnen'],
    ['Innenstadt', 'F', 'Innenstadt Innenstadt Innenstädte Innenstädten'],
    ['Milch', 'F', 'Milch Milch - -'],
  ])('the noun %s', (lemma, gender, forms) => {
    expect(generate(lemma, `Agr=Dat${gender}`, `Agr=Gen${gender}`, 'Agr=NomP', 'Agr=DatP')).toBe(forms);
  });

  test.each([
    ['gut', 'gute bessere beste'],
    ['hoch', 'hohe höhere höchste'],
    ['groß', 'große größere größte'],
    ['alt', 'alte ältere älteste'],
    ['teuer', 'teure teurere teuerste'],
    ['dunkel', 'dunkle dunklere dunkelste'],
    ['müde', 'müde müdere müdeste'],
    ['typisch', 'typische typischere typischste'],
    ['letzt', 'letzte - -'],
  ])('the adjective %s', (lemma, forms) => {
    expect(generate(lemma, ...['Pos', 'Cmp', 'Sup'].map((degree) => `Degree=${degree} Agr=NomF`))).toBe(forms);
  });

  test('a paradigm marks where other words may come between', () => {
    const texts = paradigmsOf(language, 'aufhören')[0].forms.map(({ text }) => text);
    expect(texts).toEqual(expect.arrayContaining(['hört … auf', 'aufhört', 'aufgehört', 'aufzuhören', 'hör … auf']));
    expect(texts).not.toContain('gehört … auf');
  });

  test('an unlisted compound has the paradigm of its last part', () => {
    const [{ origin, forms }] = paradigmsOf(language, 'Giraffenhaus');
    expect(origin).toBe('derived');
    expect(forms.map(({ text }) => text)).toContain('Giraffenhäusern');
  });

  test("the article's table has one form in each cell", () => {
    const [{ rows }] = paradigmsOf(language, 'der').find(({ category }) => category === 'DET').tables;
    const written = rows.map(({ cells }) => cells.map((cell) => cell.map(({ text }) => text).join('/')).join(' '));
    expect(written).toEqual(['der die das die', 'den die das die', 'dem der dem den', 'des der des der']);
  });
});

describe('every generated form is analysed back to its lemma and features', () => {
  const entries = [...dictionary.all()];
  const some = (list) => fc.nat(list.length - 1).map((index) => list[index]);
  const FEATURES = ['Agr', 'Weak', 'Gender', 'Degree', 'Vform', 'Pers', 'Tense', 'Mood'];
  const featuresOf = (form) => FEATURES.flatMap((name) => form.attributes[name]?.map((value) => [name, value]) ?? []);
  // "wir hören" is reported as an indicative only.
  const has = (reading, [name, value]) =>
    reading.attributes[name]?.includes(value === 'Sbjv' ? reading.attributes.Mood[0] : value);

  test.each(['NOUN', 'VERB', 'ADJ', 'the other categories'])('%s, in one word', (category) => {
    const open = ['NOUN', 'VERB', 'ADJ'];
    const own = entries.filter((entry) =>
      open.includes(category) ? entry.category === category : !open.includes(entry.category),
    );
    const property = fc.property(some(own), (entry) => {
      for (const form of dictionary.inflect(entry)) {
        // The recogniser keeps each cell as it was generated.
        const cells = dictionary
          .forms(form.text)
          .filter(({ text, lemma }) => text === form.text && lemma === form.lemma);
        expect(
          cells.map((cell) => cell.attributes),
          form.text,
        ).toContainEqual(form.attributes);
        // The readings merge cells, and put a listed word in the place of one that is made from another.
        const readings = morphology
          .listed(form.text)
          .filter((one) => one.lemma === form.lemma && one.category === form.category);
        const fits = (reading) => isConverted(form) || featuresOf(form).every((feature) => has(reading, feature));
        expect(readings.some(fits), `${form.text} of ${entry.lemma}`).toBe(true);
      }
    });
    fc.assert(property, { numRuns: category === 'NOUN' ? 1500 : 150, seed: 1 });
  });

  test('a separable verb, in two words and with an infix', () => {
    const property = fc.property(some(entries.filter(({ prefix }) => prefix)), (entry) => {
      for (const form of separatedForms(dictionary, entry)) {
        const lattice = morphology.lattice(tokenizer.tokenize(form.text.replace('…', 'Hans')));
        expect(
          periphrasesOf(dictionary, lattice).map(({ reading }) => reading.lemma),
          form.text,
        ).toContain(entry.lemma);
        const stems = lattice.arcs[0].readings;
        expect(
          stems.some((reading) => featuresOf(form).every((feature) => has(reading, feature))),
          form.text,
        ).toBe(true);
      }
      const [{ text }] = morphology.recogniser.clitics.join(
        entry.prefix,
        entry.lemma,
        'VERB',
        attributes('Vform=Inf Separable'),
      );
      const verbs = morphology.recognise(text).splits.flatMap((parts) => parts[1].readings);
      expect(
        verbs.some((verb) => verb.lemma === entry.lemma && satisfies(verb.attributes, { Vform: ['Inf'] })),
        text,
      ).toBe(true);
    });
    fc.assert(property, { numRuns: 150, seed: 1 });
  });
});
