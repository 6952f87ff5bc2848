# Pronouns, determiners, prepositions and conjunctions, by the classes that rules/word-classes.g declares and explains. Model-labelled.

[IdentifyingPronoun]
der dies dieser es was welcher wer

[OptionalEnding]
irgendjemand jemand niemand

[FloatingQuantifier]
alle beide

[SplitQuantifier]
einige etliche kein mehrere viel wenig

[PronounOfRequest]
Sie wir

[GradableAmount]
etwas mehr nichts viel wenig

[AmountOrNumber]
einige etliche viel wenig

[PronounOrDeterminer]
der dieser ein jeder kein

[GradableDeterminer]
kein mehr viel wenig

[ComparativeDeterminer]
mehr Mehr weniger Weniger

[WeakAdjectiveOnly]
alle kein

[Predeterminer]
alle mancher solcher welcher

[OneOfSeveral]
ein jeder kein

[DistributiveDeterminer]
jeder jeglicher kein mancher

[PronounWithNoun]
ihr wir

[PronounWithAdjective]
irgendjemand irgendwas irgendwer jemand niemand was wer

[PronounWithInfinitive]
etwas genug irgendetwas irgendwas nichts viel was wenig

[AccusativeInObject]
auf über

[TimeOrPlacePreposition]
an aus bei in nach vor zu

[PlaceWithDative]
an in

[ComparisonParticle]
als wie

[AfterParticiple]
an auf aus durch für in mit nach von zu

[IdiomPreposition]
außer in unter zu

[GoalPreposition]
nach zu

[CommonOnNoun]
als in von

[BeforeAnyPreposition]
anstatt außer bis statt

[StartingPoint]
seit von

[AfterStartingPoint]
außerhalb innerhalb jenseits nach vor zu

[PrepositionWithAdverb]
ab auf bis für nach seit von vor

[PostpositionOfExtent]
lang über

[PerPeriod]
an in je pro

[PrepositionWithExtent]
abseits außerhalb diesseits hinter jenseits nach neben nördlich nordöstlich nordwestlich oberhalb östlich südlich
südöstlich südwestlich über unter unterhalb von vor westlich

[EndOfRange]
bis nach zu

[Contrasting]
aber sondern

[JoinsCoordinations]
aber denn doch jedoch sondern sowie

[SecondOfPair]
als noch wie

[JoinsClauses]
denn doch

[AdverbMayFollow]
aber oder sowie und

[JoinsPrepositions]
beziehungsweise bzw. oder sowie und

[Dass]
dass daß

[SameSubjectConjunction]
anstatt ohne statt

[OpensClauseOfPlace]
wo wohin

[OpensRemark]
um wie

[AfterNounOfTime]
als bevor ehe nachdem wenn wie

[OpensShortenedClause]
falls obgleich obschon obwohl sobald sofern solange soweit weil wenn wenngleich wie

[Conditional]
falls sofern wenn

[FirstOfTwoConjunctions]
als anstatt außer bis ohne statt wie

[SecondOfTwoConjunctions]
dass daß ob wenn

[Strandable]
bei für gegen mit nach von vor zu

[StrandedAfterAnyVerb]
für gegen von

[OftenAddedLate]
anlässlich aufgrund außer betreffs bezüglich hinsichtlich infolge trotz wegen zwecks

[IndefiniteDeterminer]
ein einige etliche etwas irgendein kein mehr viel wenig wieviel

[AfterMit]
an auf bei in zu

[Thanks]
danke dankeschön

[OfPlace]
an auf hinter in neben über unter von vor

[PrepositionWithColour]
auf bis in von

[NeuterBeforeWas]
alle einige etwas irgendetwas mancher nichts viel

[BeforeColon]
aber denn doch jedoch oder und

[Locating]
an auf bei in

[PrepositionOfTopic]
über wegen

[Hello]
ciao hallo hey hi moin servus tschüs tschüss

[Arithmetic]
mal minus plus
