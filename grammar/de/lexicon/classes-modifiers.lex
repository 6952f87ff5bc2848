# Adjectives and adverbs, by the classes that rules/word-classes.g declares and explains. Model-labelled.

[ParticipleWithObject]
gewohnt gewöhnt

[MannerAdjective]
ausschließlich direkt dringend endgültig früh gemeinsam genau häufig hauptsächlich kurz lang langsam natürlich plötzlich
pünktlich regelmäßig schnell selten sicher spät ständig täglich überwiegend umgehend völlig vorwiegend wahrscheinlich
weltweit wirklich zufällig

[AdverbInDisguise]
absolut einfach lange

[DimensionAdjective]
alt breit dick entfernt groß hoch lang schwer teuer tief weit wert

[WholeOrHalf]
ganz gesamt halb

[WholeOfPlace]
ganz halb

[Multiple]
doppelt halb

[SuperlativeQuantifier]
meist wenig

[MostOrLeast]
meisten wenigsten

[QuantifierAfterEin]
bisschen bißchen paar

[AdverbAfterEin]
bisschen bißchen wenig

[AnnouncesResult]
derart dermaßen so

[AnnouncesComparison]
anders eher lieber Lieber mehr öfter weniger

[ComparativeAdverb]
eher lieber mehr öfter weniger

[AnswersJe]
desto umso

[AdverbWithStandard]
anders ebenso eher genauso lieber mehr oft öfter so viel weniger

[ModifiesAdverb]
immer nie noch schon

[ModifiesDegreeWord]
allzu bisschen etwas so um viel wenig

[NegationBeforeMehr]
kaum nicht nie

[Intensifier]
etwas ganz recht sehr ziemlich

[ClauseParticle]
auch bereits erst immer schon

[FollowsImmer]
mehr noch oft schon wenig wieder

[FollowsQuestionOrTime]
aber allerdings genau immer jedoch

[FollowsPronominalAdverb]
herum hin hinaus hinweg

[FollowsTimeAdverb]
einmal mal

[AdverbWithExtent]
danach darauf davor her lang mehr nachher vorher weniger zuvor

[EarlierOrLater]
eher früher später

[OpensDegreePhrase]
bis mehr weniger

[IntroducesNoun]
also darunter davon ebenso so vgl. z.B.

[GradesAmount]
immer sehr so zu

[AnnouncesClause]
da damals dann deshalb dort jetzt so überall

[MannerOfRemark]
allgemein anders ehrlich genau grob insgesamt kurz langfristig nebenbei offen realistisch streng

[EndsList]
etc. usw.

[AdverbAfterPreposition]
allein alleine früh klein links rechts selbst spät

[Nearness]
direkt gleich kurz lange mitten unmittelbar weit

[Frequency]
dreimal einmal mehrmals viermal zweimal

[TakesUpInVorfeld]
also da dann der deshalb dort so

[BeforeImperative]
also bitte dann deshalb jetzt nun so

[FreePrefix]
herum rum weiter zurück

[BeforeConjunction]
egal gleich immer kaum kurz lange so

[MakesClauseAdverbial]
egal kaum so

[RestOfCondition]
doch ja nicht schon überhaupt
