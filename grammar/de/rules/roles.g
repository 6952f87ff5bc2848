# What a modifier is to its head, with the relation that Universal Dependencies (German GSD) gives it,
# and the topological fields.

## de: Subjekt. Wer oder was? Steht im Nominativ und bestimmt die Verbform.
## en: Subject. Who or what? It is nominative and sets the verb's form.
role Subject = "nsubj";
## de: Akkusativobjekt. Wen oder was?
## en: Accusative object. Whom or what?
role AccObject = "obj";
## de: Dativobjekt. Wem?
## en: Dative object. To or for whom?
role DatObject = "obl:arg";
## de: Genitivobjekt. Wessen?
## en: Genitive object. Of whom or what?
role GenObject = "obl:arg";
## de: Akkusativobjekt. Es steht im Vorfeld und gehört zum Nebensatz.
## en: Accusative object. It stands in the Vorfeld, and belongs to the subordinate clause.
role ExtractedObject = "obj" seeks Gap * Agr;
## de: Dativobjekt. Es steht im Vorfeld und gehört zum Nebensatz.
## en: Dative object. It stands in the Vorfeld, and belongs to the subordinate clause.
role ExtractedDative = "obl:arg" seeks Gap * Agr;
## de: Reflexivpronomen. Weist auf das Subjekt zurück.
## en: Reflexive pronoun. Refers back to the subject.
role ReflObject = "obj";
## de: Präpositionalobjekt. Das Verb verlangt gerade diese Präposition: warten auf.
## en: Prepositional object. The verb asks for this very preposition: warten auf.
role PrepObject = "obl";
## de: Prädikativ. Sagt mit sein, was oder wie das Subjekt ist.
## en: Predicative. With sein, it says what the subject is or is like.
role Predicate = "cop" inverted;
## de: Prädikativ. Sagt, was oder wie jemand wird, bleibt oder gefunden wird.
## en: Predicative. Says what someone becomes, stays or is found to be.
role Predicative = "xcomp";
## de: Adverbiale Bestimmung. Wann, wo, wie oder warum?
## en: Adverbial. When, where, how or why?
role Adverbial = "obl";
## de: Adverbiale Bestimmung. Ein Adverb, eine Partikel oder ein ungebeugtes Adjektiv.
## en: Adverbial. An adverb, a particle or an uninflected adjective.
role Adverb = "advmod";
## de: Negation. Verneint den Satz.
## en: Negation. Negates the clause.
role Negation = "advmod";
## de: Präpositionalobjekt. Ein Wort wie darauf oder worauf vertritt die Phrase.
## en: Prepositional object. A word like darauf or worauf stands for the phrase.
role PrepAdverb = "advmod";
## de: Vergleich. Das, womit verglichen wird: größer als er.
## en: Comparison. What something is compared with: größer als er.
role Standard = "obl" seeks Degree * Degree;
## de: Platzhalter. Ein es, das nur eine Stelle besetzt oder auf einen Nebensatz vorausweist.
## en: Placeholder. An es that only fills a position or points ahead to a clause.
role Expletive = "expl";
## de: Hilfsverb. Auch ein Modalverb.
## en: Auxiliary. Also a modal verb.
role Auxiliary = "aux";
## de: Hilfsverb des Passivs.
## en: Passive auxiliary.
role PassiveAuxiliary = "aux:pass";
## de: Verbstamm. Der gebeugte Teil eines trennbaren Verbs.
## en: Verb stem. The inflected part of a separable verb.
role Stem = "compound:prt" inverted;
## de: Infinitivergänzung. Ein Infinitiv, der von einem anderen Wort abhängt.
## en: Infinitive complement. An infinitive that depends on another word.
role Infinitive = "xcomp";
## de: Objektsatz. Ein Satz an der Stelle eines Objekts.
## en: Object clause. A clause in the place of an object.
role ObjectClause = "ccomp";
## de: Subjektsatz. Ein Satz an der Stelle des Subjekts.
## en: Subject clause. A clause in the place of the subject.
role SubjectClause = "csubj";
## de: Adverbialsatz. Nennt Zeit, Grund, Bedingung, Zweck oder Folge.
## en: Adverbial clause. Gives a time, reason, condition, purpose or result.
role AdverbialClause = "advcl";
## de: Attributsatz. Bestimmt ein Nomen näher.
## en: Attributive clause. Describes a noun.
role AttributeClause = "acl";
## de: Inhaltssatz. Gibt den Inhalt eines Nomens an: die Frage, ob er kommt.
## en: Content clause. Gives the content of a noun: die Frage, ob er kommt.
role ContentClause = "ccomp" seeks Awaits * Kind;
## de: Ausgeklammerter Relativsatz. Steht im Nachfeld, getrennt von seinem Nomen.
## en: Extraposed relative clause. Stands in the Nachfeld, apart from its noun.
role Extraposed = "acl" seeks Referent * Ante else RelativeAgreement;
## de: Einleitewort. Eine Subjunktion oder das zu des Infinitivs.
## en: Marker. A subordinating conjunction or the zu of an infinitive.
role Marker = "mark";
## de: Artikel.
## en: Determiner.
role Determiner = "det";
## de: Possessivartikel.
## en: Possessive determiner.
role Possessive = "det:poss";
## de: Adjektivattribut.
## en: Attributive adjective.
role Attribute = "amod";
## de: Genitivattribut. Wessen?
## en: Genitive attribute. Whose?
role GenAttribute = "nmod";
## de: Attribut. Eine Phrase, die ein Nomen näher bestimmt.
## en: Attribute. A phrase that describes a noun.
role NounModifier = "nmod";
## de: Zahlattribut. Wie viele?
## en: Numeral. How many?
role Numeral = "nummod";
## de: Apposition. Benennt dasselbe noch einmal.
## en: Apposition. Names the same thing again.
role Apposition = "appos";
## de: Namensteil.
## en: Part of a name.
role NamePart = "flat";
## de: Wortteil. Der erste Teil einer getrennt geschriebenen Zusammensetzung, oder eine Anrede.
## en: Part of a compound. The first part of a compound that is written apart, or a form of address.
role CompoundPart = "compound";
## de: Teil einer festen Wendung.
## en: Part of a fixed expression.
role FixedPart = "fixed";
## de: Präposition.
## en: Preposition.
role Preposition = "case";
## de: Konjunktion.
## en: Conjunction.
role Conjunction = "cc";
## de: Gereihtes Glied. Gleichrangig mit dem ersten.
## en: Conjunct. Of equal rank with the first.
role Conjunct = "conj";
## de: Beigeordneter Satz. Eingeschoben oder ohne Konjunktion angefügt.
## en: Parallel clause. Inserted, or added without a conjunction.
role Parataxis = "parataxis";
## de: Restglied. Ein Satzglied, dessen Verb ausgelassen ist: und mein Mann Bier.
## en: Remnant. A phrase whose verb is left out: und mein Mann Bier.
role Remnant = "orphan";
## de: Anrede.
## en: Form of address.
role Vocative = "vocative";
## de: Ausruf oder Antwortwort.
## en: Interjection or answer word.
role Interjection = "discourse";
## de: Herausgestellte Phrase. Ein Pronomen nimmt sie wieder auf.
## en: Dislocated phrase. A pronoun takes it up again.
role Dislocated = "dislocated";
## de: Satzzeichen.
## en: Punctuation.
role Punctuation = "punct";

## de: Vorfeld. Das eine Satzglied vor dem finiten Verb.
## en: Vorfeld. The one constituent before the finite verb.
field VF;
## de: Linke Klammer. Das finite Verb des Hauptsatzes oder das Einleitewort des Nebensatzes.
## en: Left bracket. The finite verb of a main clause, or what opens a subordinate clause.
field LK;
## de: Mittelfeld. Alles zwischen den beiden Klammern.
## en: Mittelfeld. All that stands between the two brackets.
field MF;
## de: Rechte Klammer. Das Präfix oder die Verben am Ende.
## en: Right bracket. The prefix or the verbs at the end.
field RK;
## de: Nachfeld. Was hinter der rechten Klammer steht, meist ein Nebensatz.
## en: Nachfeld. What follows the right bracket, mostly a clause.
field NF;
## de: Anschluss. Eine Konjunktion vor dem Satz.
## en: Coordinator. A conjunction before the clause.
field KOORD;
## de: Linksversetzung. Eine Phrase vor dem Vorfeld.
## en: Left dislocation. A phrase before the Vorfeld.
field LV;
