# What a verb notes about its complements while its clause is being built.

## de: Was ein Satz sich merkt, solange er gebaut wird. Saturate vergisst es, sodass fertige Sätze einander gleichen.
## en: What a clause notes while it is being built. Saturate forgets it, so that finished clauses are alike.
bundle ClauseNotes;

## de: Die Ergänzungen, die das Verb schon hat.
## en: The complements that the verb already has.
set Args: Complements in ClauseNotes;
## de: Welche Ergänzung ein Nebensatz sein kann.
## en: Which complement a dependent clause can be.
set Kind: Complements;
## de: Person und Numerus des Reflexivpronomens.
## en: Person and number of the reflexive pronoun.
set Refl: Persons in ClauseNotes;
## de: Person und Numerus der Objekte, die nicht reflexiv sind.
## en: Person and number of the objects that are not reflexive.
set Other: Persons in ClauseNotes;
## de: Das Subjekt bezeichnet Menschen.
## en: The subject denotes people.
flag HumanSubject in ClauseNotes;
## de: Die Form des Subjekts zeigt den Nominativ: der Hund, ich.
## en: The subject's form shows that it is nominative: der Hund, ich.
flag MarkedSubject in ClauseNotes;
## de: Das Subjekt ist es.
## en: The subject is es.
flag EsSubject in ClauseNotes;
## de: Mit es hebt sein hervor, was ein Relativsatz näher bestimmt: Er war es, der rief.
## en: With es, sein sets off what a relative clause describes: Er war es, der rief.
flag Cleft in ClauseNotes;
## de: Hat ein Adverb wie darauf, das einen Nebensatz ankündigen kann.
## en: Has an adverb like darauf, which can announce a clause.
flag Announcing in ClauseNotes;
## de: Hat das Präpositionalobjekt, mit dem das Verb unpersönlich steht: Es kommt zum Streit.
## en: Has the prepositional object with which the verb is impersonal: Es kommt zum Streit.
flag HasPrepObject in ClauseNotes;
## de: Das Akkusativobjekt bezeichnet Menschen und könnte der Form nach auch Subjekt sein.
## en: The accusative object denotes people, and by its form could be the subject too.
flag HumanObject in ClauseNotes;
## de: Das Akkusativobjekt ist ein Nomen, das der Form nach auch Subjekt sein könnte.
## en: The accusative object is a noun that by its form could be the subject too.
flag UnmarkedObject in ClauseNotes;
## de: Das Objekt von nennen ist ein Pronomen oder hat einen bestimmten Artikel.
## en: The object of nennen is a pronoun, or has a definite determiner.
flag DefiniteObject in ClauseNotes;
## de: Hat ein so, das einen Folgesatz ankündigen kann: so laut, dass …
## en: Has a so that can announce a clause of result: so laut, dass …
flag So in ClauseNotes;
## de: Hat ein Wort, das einen Vergleich mit als ankündigt: lieber, eher, mehr.
## en: Has a word that announces a comparison with als: lieber, eher, mehr.
flag Comparing in ClauseNotes;
## de: Hat ein Subjekt.
## en: Has a subject.
flag Subj;
## de: Hat einen Dativ, den das Verb nicht verlangt: Er trägt ihr die Tasche.
## en: Has a dative that the verb does not ask for: Er trägt ihr die Tasche.
flag FreeDative in ClauseNotes;
## de: Nennt einen Körperteil, dessen Besitzer im Dativ stehen kann: Sie fressen ihm aus der Hand.
## en: Names a part of the body, whose owner can be a dative: Sie fressen ihm aus der Hand.
flag BodyPartNamed in ClauseNotes;
## de: Hat ein es, das auf einen Nebensatz vorausweist.
## en: Has an es that points ahead to a clause.
flag Correlate in ClauseNotes;
## de: Das Akkusativobjekt bezeichnet Menschen, und das Verb erlaubt auch einen Dativ.
## en: The accusative object denotes people, and the verb allows a dative too.
flag PersonObject in ClauseNotes;
## de: Der Infinitiv bei lassen hat ein eigenes Akkusativobjekt.
## en: The infinitive after lassen has an accusative object of its own.
flag InnerObject in ClauseNotes;
## de: Hat einen Akkusativ, den erst das folgende Adjektiv erlaubt: Ich bin den Lärm gewohnt.
## en: Has an accusative that only the adjective to come allows: Ich bin den Lärm gewohnt.
flag EarlyObject;
## de: Hat ein Mengenwort, dessen Nomen im Vorfeld steht: Geld habe ich keins.
## en: Has a quantifier whose noun stands in the Vorfeld: Geld habe ich keins.
flag Split;
## de: Das Subjekt ist das, dies oder es, und sein richtet sich nach dem Prädikativ: Das sind meine Eltern.
## en: The subject is das, dies or es, and sein agrees with the predicative: Das sind meine Eltern.
flag Identifying in ClauseNotes;
## de: Das Verb und sein Prädikativ stehen im Plural.
## en: The verb and its predicative are plural.
flag PluralPredicate in ClauseNotes;

value Clausal = DassObj WhObj ZuObj MainObj;
value Predicates = PredNom PredAdj;

## de: Das Verb erlaubt diese Ergänzung. Ein Präfix erlaubt jede, bis sein Stamm bekannt ist.
## en: The verb allows this complement. A prefix allows any until its stem is known.
condition Takes(complement) = Sepfix(VP) | Subcat(VP) * complement;
## de: Das Verb hat noch keine dieser Ergänzungen.
## en: The verb has none of these complements yet.
condition Lacks(complement) = ^(Args(VP) * complement);
## de: Die Stelle des Subjekts ist noch frei. Mit zu gibt es eines nur im Passiv: (ist) der Brief zu schreiben.
## en: The subject's place is still free. With zu there is one only in the passive: (ist) der Brief zu schreiben.
condition SubjectFree =
  ^Subj & ^Impersonal & ^(Args * ClauseSubj) & (Zu -> Vfinal & Subcat * AccObj - Args & ^Cluster);
