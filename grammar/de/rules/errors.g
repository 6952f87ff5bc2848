# Errors that a sentence may have and still parse. The number is what one costs in the ranking.
# A clean parse wins over a flagged one unless it needs something that a rule avoids by 3 or more.

## de: Das Verb passt in Person oder Zahl nicht zum Subjekt.
## en: The verb does not agree with the subject in person or number.
error SubjectVerb = 3;
## de: Das Reflexivpronomen passt nicht zum Subjekt.
## en: The reflexive pronoun does not agree with the subject.
error ReflexiveAgreement = 3;
## de: Der Artikel passt in Genus, Zahl oder Kasus nicht zum Nomen.
## en: The determiner does not agree with the noun in gender, number or case.
error DeterminerNoun = 4;
## de: Das Adjektiv hat nicht die Endung, die Artikel und Nomen verlangen.
## en: The adjective lacks the ending that the determiner and the noun call for.
error AdjectiveEnding = 3.5;
## de: Das Relativpronomen passt in Genus oder Zahl nicht zu seinem Nomen.
## en: The relative pronoun does not agree with its noun in gender or number.
error RelativeAgreement = 5;
## de: Diese Präposition verlangt einen anderen Kasus.
## en: This preposition takes another case.
error CaseAfterPreposition = 3;
## de: Das Verb nimmt kein Objekt in diesem Kasus.
## en: The verb takes no object in this case.
error CaseAfterVerb = 4;
## de: Dieses Verb bildet das Perfekt mit sein, nicht mit haben.
## en: This verb forms its perfect with sein, not with haben.
error PerfectWithSein = 3;
## de: Dieses Verb bildet das Perfekt hier mit haben, nicht mit sein.
## en: Here this verb forms its perfect with haben, not with sein.
error PerfectWithHaben = 3;
## de: Das Präfix muss abgetrennt werden und ans Ende des Satzes.
## en: The prefix has to be separated and go to the end of the clause.
error UnseparatedPrefix = 3;
## de: Im Hauptsatz steht das finite Verb an zweiter Stelle, nach genau einem Satzglied.
## en: In a main clause the finite verb comes second, after exactly one constituent.
error VerbNotSecond = 5;
## de: Im Nebensatz steht das finite Verb am Ende.
## en: In a subordinate clause the finite verb comes last.
error VerbNotLast = 4;
## de: Dieses Satzglied gehört in die Klammer, vor das Präfix, das Partizip oder den Infinitiv.
## en: This phrase belongs inside the bracket, before the prefix, participle or infinitive.
error OutsideBracket = 5;
## de: Das Subjekt steht im Nominativ. Der Artikel passt dazu nicht.
## en: The subject is nominative, and this determiner is not.
error SubjectCase = 5;
## de: Diese Verbform passt nicht zum Hilfsverb: Modalverben nehmen den Infinitiv ohne zu, haben das Partizip.
## en: This form of the verb does not go with the auxiliary: a modal takes an infinitive without zu, haben a participle.
error VerbForm = 4.5;
## de: Vor diesem Infinitiv fehlt zu.
## en: This infinitive lacks its zu.
error MissingZu = 5;
## de: Dieses Verb braucht ein Reflexivpronomen: mich, dich, sich …
## en: This verb needs a reflexive pronoun: mich, dich, sich …
error MissingReflexive = 4;
