# The categories, attributes, roles, fields and errors.

## de: Nomen. Ein Substantiv, ein Name oder ein Pronomen.
## en: Noun. A common noun, a name or a pronoun.
category NOUN;
## de: Artikel. de, het oder een.
## en: Determiner. de, het or een.
category DET;
## de: Verb. Auch ein abgetrenntes Präfix zählt als Verb.
## en: Verb. A separated prefix counts as a verb too.
category VERB;
## de: Adverb. Sagt, wann, wo oder wie.
## en: Adverb. Says when, where or how.
category ADV;
## de: Subjunktion. Leitet einen Nebensatz ein.
## en: Subordinator. Opens a subordinate clause.
category SCONJ;
## de: Partikel. Das te des Infinitivs.
## en: Particle. The te of the infinitive.
category PART;
## de: Satzzeichen. Punkt oder Fragezeichen.
## en: Punctuation. A full stop or a question mark.
category CHAR;
## de: Nominalphrase. Ein Nomen mit seinem Artikel.
## en: Noun phrase. A noun with its determiner.
category NP;
## de: Verbalphrase. Ein Verb mit dem, was es schon aufgenommen hat.
## en: Verb phrase. A verb with what it has taken so far.
category VP;
## de: Hauptsatz. Das finite Verb steht an zweiter Stelle.
## en: Main clause. The finite verb comes second.
category MAINCL;
## de: Nebensatz. Ein Satz mit dat, oder ein Infinitiv mit te.
## en: Subordinate clause. A clause with dat, or an infinitive with te.
category SUBCL;
## de: Aussagesatz. Ein Hauptsatz mit Punkt.
## en: Statement. A main clause with a full stop.
sentence DECL;

type Person = S1 S2 S3 Pl;
type Genus = Common Neuter;
type VerbForm = Fin Inf TeInf Part;
type Complement = Object DatClause TeClause Participle;

## de: Die Personen, zu denen die Form passt.
## en: The persons that the form fits.
set Pers: Person;
## de: de-Wort oder het-Wort.
## en: A de word or a het word.
set Gender: Genus;
## de: Finit, Infinitiv, Infinitiv mit te oder Partizip.
## en: Finite, infinitive, infinitive with te, or participle.
set Vform: VerbForm;
## de: Die Ergänzungen, die das Verb erlaubt.
## en: The complements that the verb allows.
set Subcat: Complement;
## de: Die Ergänzungen, die die Phrase schon hat.
## en: The complements that the phrase already has.
set Args: Complement;
## de: Die Präfixe, mit denen der Stamm ein Verb bildet.
## en: The prefixes with which the stem forms a verb.
list Vptc;
## de: Hat einen Artikel oder braucht keinen.
## en: Has a determiner, or needs none.
flag Determined;
## de: Hat sein Subjekt.
## en: Has its subject.
flag Subj;
## de: Das finite Verb steht in der linken Klammer.
## en: The finite verb stands in the left bracket.
flag Vsecond;
## de: Hat eine rechte Klammer oder ein Nachfeld und nimmt rechts keine Phrase mehr auf.
## en: Has a right bracket or a clause at its end, and takes no more phrases on its right.
flag Closed;
## de: Ein trennbares Verb, in einem Wort geschrieben.
## en: A separable verb that is written as one word.
flag Separable;
## de: Ein abgetrenntes Präfix, das seinen Stamm noch sucht.
## en: A separated prefix that has yet to find its stem.
flag Sepfix;

## de: Subjekt. Wer oder was handelt.
## en: Subject. Who or what acts.
role Subject = "nsubj";
## de: Objekt. Wen oder was es betrifft.
## en: Object. Whom or what it concerns.
role DirectObject = "obj";
## de: Objektsatz. Ein Satz mit dat als Objekt.
## en: Object clause. A clause with dat as the object.
role ObjectClause = "ccomp";
## de: Infinitivsatz. Ein Infinitiv mit te als Objekt.
## en: Infinitive clause. An infinitive with te as the object.
role InfinitiveClause = "xcomp";
## de: Adverbial. Wann, wo oder wie.
## en: Adverbial. When, where or how.
role Adverbial = "advmod";
## de: Artikel. Bestimmt das Nomen.
## en: Determiner. Determines the noun.
role Determiner = "det";
## de: Hilfsverb. Bildet das Perfekt.
## en: Auxiliary. Forms the perfect.
role Auxiliary = "aux";
## de: Einleitewort. dat oder te.
## en: Marker. dat or te.
role Marker = "mark";
## de: Stamm. Der Teil des trennbaren Verbs, der flektiert.
## en: Stem. The part of a separable verb that inflects.
role Stem = "compound:prt" inverted;
## de: Satzzeichen. Beendet den Satz.
## en: Punctuation. Ends the sentence.
role Punctuation = "punct";

## de: Vorfeld. Das eine Satzglied vor dem finiten Verb.
## en: First position. The one constituent before the finite verb.
field VF;
## de: Linke Klammer. Das finite Verb des Hauptsatzes, oder dat.
## en: Left bracket. The finite verb of a main clause, or dat.
field LK;
## de: Mittelfeld. Alles zwischen den Klammern.
## en: Middle field. All that stands between the brackets.
field MF;
## de: Rechte Klammer. Das Präfix oder das Verb am Ende.
## en: Right bracket. The prefix or the verb at the end.
field RK;
## de: Nachfeld. Ein Satz hinter der rechten Klammer.
## en: Final field. A clause after the right bracket.
field NF;

## de: Das Verb passt in Person oder Zahl nicht zum Subjekt.
## en: The verb does not agree with the subject in person or number.
error SubjectVerb = 3;
## de: Der Artikel passt nicht zum Nomen.
## en: The determiner does not fit the noun.
error DeterminerNoun = 3;
