// How to recognise a label, for those that the grammar's terms do not explain. None gives the label's name away.
import type { Label, Task } from '../../exercises/exercise.ts';
import { locale, said } from './speech.ts';

type Advice = Readonly<Record<string, readonly [de: string, en: string]>>;

const CLASSES: Advice = {
  noun: ['Es wird großgeschrieben und kann einen Artikel haben.', 'It has a capital and can take an article.'],
  verb: [
    'Es lässt sich konjugieren oder gehört zu einem solchen Wort.',
    'It can be conjugated, or is a piece of such a word.',
  ],
  adjective: [
    'Es passt zwischen Artikel und Nomen und sagt, wie etwas ist.',
    'It fits between an article and a noun, and says what something is like.',
  ],
  article: [
    'Es begleitet ein Nomen und zeigt nur dessen Genus, Zahl und Fall.',
    'It goes with a noun, and only shows its gender, number and case.',
  ],
  pronoun: [
    'Es steht für ein Nomen, oder es begleitet eines und sagt, welches oder wessen.',
    'It stands for a noun, or goes with one and says which or whose.',
  ],
  numeral: ['Es sagt, wie viele es sind oder das wievielte.', 'It says how many, or which in a row.'],
  adverb: [
    'Es verändert sich nie und kann allein vor dem finiten Verb stehen.',
    'It never changes, and can stand alone before the finite verb.',
  ],
  preposition: [
    'Es verändert sich nie und bestimmt den Fall eines Nomens.',
    'It never changes, and decides the case of a noun.',
  ],
  conjunction: [
    'Es verändert sich nie und verbindet Wörter oder Sätze.',
    'It never changes, and joins words or clauses.',
  ],
  particle: [
    'Es verändert sich nie, und man kann nicht danach fragen.',
    'It never changes, and no question asks for it.',
  ],
  interjection: [
    'Es ist ein Ausruf und steht außerhalb des Satzes.',
    'It is an exclamation, and stands outside the clause.',
  ],
  name: ['So heißt eine bestimmte Person, ein Ort oder ein Ding.', 'It is what one person, place or thing is called.'],
  nominalised: [
    'Es stammt aus einer anderen Wortart und wird hier großgeschrieben.',
    'It comes from another class, and has a capital here.',
  ],
  'full-verb': [
    'Es lässt sich konjugieren und sagt selbst, was geschieht.',
    'It can be conjugated, and says by itself what happens.',
  ],
  auxiliary: [
    'Es bildet mit einem anderen Verb eine Zeitform oder das Passiv.',
    'With another verb it forms a tense or the passive.',
  ],
  modal: ['Es sagt, ob man etwas kann, muss, darf, soll oder will.', 'It says whether one can, must, may or wants to.'],
  copula: [
    'Es verbindet das Subjekt mit dem, was es ist, wird oder bleibt.',
    'It ties the subject to what that is, becomes or stays.',
  ],
  prefix: ['Bilde den Infinitiv: Gehört das Wort dazu?', 'Form the infinitive: does this word belong to it?'],
  definite: ['Es ist eine Form von der, die, das vor einem Nomen.', 'It is a form of der, die, das before a noun.'],
  indefinite: ['Es ist eine Form von ein, eine vor einem Nomen.', 'It is a form of ein, eine before a noun.'],
  personal: [
    'Es ist eine Form von ich, du, er, sie, es, wir oder ihr.',
    'It is a form of ich, du, er, sie, es, wir or ihr.',
  ],
  reflexive: ['Es weist auf das Subjekt zurück.', 'It points back to the subject.'],
  possessive: ['Es sagt, wem etwas gehört.', 'It says whose something is.'],
  demonstrative: ['Es zeigt auf etwas.', 'It points at something.'],
  relative: [
    'Es leitet einen Nebensatz ein und steht dort für ein Nomen.',
    'It opens a dependent clause, and stands for a noun in it.',
  ],
  interrogative: ['Es fragt nach einer Person oder Sache.', 'It asks for a person or a thing.'],
  quantifier: ['Es lässt offen, wer oder wie viele genau.', 'It leaves open who or how many exactly.'],
  cardinal: ['Es antwortet auf: Wie viele?', 'It answers: Wie viele?'],
  ordinal: ['Es antwortet auf: Der wievielte?', 'It answers: Der wievielte?'],
  'wh-adverb': ['Es fragt nach Ort, Zeit, Art oder Grund.', 'It asks for a place, time, manner or reason.'],
  'rel-adverb': [
    'Es verändert sich nie und leitet einen Relativsatz ein.',
    'It never changes, and opens a relative clause.',
  ],
  'pro-adverb': [
    'Es besteht aus da, hier oder wo und einer Präposition.',
    'It is made of da, hier or wo and a preposition.',
  ],
  subjunction: [
    'Es leitet einen Nebensatz ein und ist dort kein Satzglied.',
    'It opens a dependent clause, and is no Satzglied in it.',
  ],
  negation: ['Es verneint.', 'It negates.'],
  'infinitive-zu': [
    'Es steht direkt vor der Grundform eines Verbs.',
    'It stands right before the base form of a verb.',
  ],
};

const CASES: Advice = {
  nominative: ['Man fragt: Wer oder was?', 'Its question is: Wer oder was?'],
  genitive: ['Man fragt: Wessen?', 'Its question is: Wessen?'],
  dative: ['Man fragt: Wem?', 'Its question is: Wem?'],
  accusative: ['Man fragt: Wen oder was?', 'Its question is: Wen oder was?'],
};

const VERB_FORMS: Advice = {
  present: [
    'Das finite Verb steht wie in: sie lobt, sie wird gelobt.',
    'The finite verb is as in: sie lobt, sie wird gelobt.',
  ],
  past: [
    'Das finite Verb steht wie in: sie lobte, sie wurde gelobt.',
    'The finite verb is as in: sie lobte, sie wurde gelobt.',
  ],
  perfect: [
    'Es ist gebildet wie: hat gelobt, ist gegangen, ist gelobt worden.',
    'It is formed like: hat gelobt, ist gegangen, ist gelobt worden.',
  ],
  pluperfect: [
    'Es ist gebildet wie: hatte gelobt, war gegangen, war gelobt worden.',
    'It is formed like: hatte gelobt, war gegangen, war gelobt worden.',
  ],
  future: [
    'Es ist gebildet wie: wird loben, wird gelobt werden.',
    'It is formed like: wird loben, wird gelobt werden.',
  ],
  'future-perfect': [
    'Es ist gebildet wie: wird gelobt haben, wird gegangen sein.',
    'It is formed like: wird gelobt haben, wird gegangen sein.',
  ],
  indicative: [
    'Das finite Verb hat die gewöhnliche Form: sie kommt, sie kam.',
    'The finite verb has its plain form: sie kommt, sie kam.',
  ],
  subjunctive1: [
    'Das finite Verb steht wie in der indirekten Rede: sie komme, sie sei.',
    'The finite verb is as in reported speech: sie komme, sie sei.',
  ],
  subjunctive2: [
    'Das finite Verb steht wie bei etwas nur Gedachtem: sie käme, sie würde.',
    'The finite verb is as for something only imagined: sie käme, sie würde.',
  ],
  imperative: ['Das Verb fordert auf: Komm! Kommt! Kommen Sie!', 'The verb gives an order: Komm! Kommt! Kommen Sie!'],
  active: [
    'Tut das Subjekt selbst etwas, oder wird etwas mit ihm getan?',
    'Does the subject do something itself, or is something done to it?',
  ],
  passive: [
    'Eine Form von werden steht beim Partizip II: Mit dem Subjekt wird etwas getan.',
    'A form of werden stands with the past participle: something is done to the subject.',
  ],
  'state-passive': [
    'sein mit dem Partizip II nennt ein Ergebnis: Die Tür ist geöffnet.',
    'sein with the past participle names a result: Die Tür ist geöffnet.',
  ],
};

const CLAUSES: Advice = {
  statement: [
    'Er teilt etwas mit, und das finite Verb steht an zweiter Stelle.',
    'It tells something, and its finite verb comes second.',
  ],
  question: ['Er will eine Antwort.', 'It wants an answer.'],
  command: ['Er will, dass jemand etwas tut.', 'It wants someone to do something.'],
  relative: ['Sein erstes Wort weist auf ein Wort davor zurück.', 'Its first word points back to a word before it.'],
  'indirect-question': ['Er beginnt mit ob oder einem Fragewort.', 'It begins with ob or a question word.'],
  infinitive: ['Er hat kein finites Verb, sondern eines mit zu.', 'It has no finite verb, but one with zu.'],
  speech: ['Er gibt wieder, was jemand sagt oder denkt.', 'It gives what someone says or thinks.'],
  subject: ['Er antwortet auf: Wer oder was?', 'It answers: Wer oder was?'],
  accusative: [
    'Das Verb des Satzes darüber verlangt ihn als Ergänzung.',
    'The verb of the clause above needs it as a complement.',
  ],
  predicative: ['Er sagt, was oder wie das Subjekt ist.', 'It says what or how the subject is.'],
  attribute: ['Er bestimmt ein Nomen näher.', 'It describes a noun.'],
  adverbial: ['Er nennt die Umstände des Geschehens.', 'It gives the circumstances of what happens.'],
  temporal: ['Er sagt, wann oder wie lange.', 'It says when or how long.'],
  local: ['Er sagt, wo, wohin oder woher.', 'It says where, where to or where from.'],
  modal: ['Er sagt, wie oder wodurch.', 'It says how or by what means.'],
  causal: ['Er sagt, warum.', 'It says why.'],
  final: ['Er sagt, wozu.', 'It says what for.'],
  conditional: ['Er sagt, in welchem Fall.', 'It says in which case.'],
  concessive: ['Er nennt einen Gegengrund, der nicht wirkt.', 'It gives a reason against, which has no effect.'],
  consecutive: ['Er sagt, was daraus folgt.', 'It says what comes of it.'],
  adversative: ['Er stellt etwas dagegen.', 'It sets something against it.'],
};

const FORMS: Advice = {
  present: ['So geht es: sie lobt, sie geht.', 'Like this: sie lobt, sie geht.'],
  past: ['So geht es: sie lobte, sie ging.', 'Like this: sie lobte, sie ging.'],
  perfect: [
    'haben oder sein im Präsens, dazu das Partizip II: hat gelobt, ist gegangen.',
    'haben or sein in the present, with the past participle: hat gelobt, ist gegangen.',
  ],
  pluperfect: [
    'haben oder sein im Präteritum, dazu das Partizip II: hatte gelobt, war gegangen.',
    'haben or sein in the past, with the past participle: hatte gelobt, war gegangen.',
  ],
  future: [
    'werden im Präsens, dazu der Infinitiv: wird loben.',
    'werden in the present, with the infinitive: wird loben.',
  ],
  'future-perfect': [
    'werden, dazu das Partizip II und haben oder sein: wird gelobt haben.',
    'werden, with the past participle and haben or sein: wird gelobt haben.',
  ],
  reported: [
    'Nimm den Konjunktiv I: sie gehe. Wo er wie der Indikativ aussieht, nimm den Konjunktiv II: sie gingen.',
    'Take Konjunktiv I: sie gehe. Where it looks like the indicative, take Konjunktiv II: sie gingen.',
  ],
  subjunctive2: [
    'Geh vom Präteritum aus, oft mit Umlaut: sie käme, sie wäre gekommen.',
    'Start from the past, often with an umlaut: sie käme, sie wäre gekommen.',
  ],
  would: [
    'Eine Form von würde, dazu der Infinitiv: sie würde kommen.',
    'A form of würde, with the infinitive: sie würde kommen.',
  ],
  passive: [
    'Das Akkusativobjekt wird zum Subjekt, das Subjekt bekommt von. Das Tempus bleibt: Er wird von ihr gelobt.',
    'The accusative object becomes the subject, and the subject takes von. The tense stays: Er wird von ihr gelobt.',
  ],
  active: [
    'Wer handelt, wird zum Subjekt, und das Subjekt zum Akkusativobjekt. Das Tempus bleibt.',
    'Who acts becomes the subject, and the subject the accusative object. The tense stays.',
  ],
  modal: [
    'müssen wird das finite Verb, und der Infinitiv steht am Ende.',
    'müssen becomes the finite verb, and the infinitive comes last.',
  ],
  subordinate: ['Beginne mit dass. Das finite Verb steht am Ende.', 'Begin with dass. The finite verb comes last.'],
  question: ['Das finite Verb steht am Anfang.', 'The finite verb comes first.'],
};

const ADVICE: Partial<Record<Task, Advice>> = {
  classes: CLASSES,
  cases: CASES,
  tenses: VERB_FORMS,
  clauses: CLAUSES,
  rephrase: FORMS,
};

export function adviceOn(task: Task, label: Label | undefined): string {
  const advice = ADVICE[task] ?? {};
  if (!label || label.about || !Object.hasOwn(advice, label.name)) return said(label?.about);
  return advice[label.name][locale() === 'de' ? 0 : 1];
}
