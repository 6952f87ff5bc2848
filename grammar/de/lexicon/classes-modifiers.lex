# Adjectives and adverbs, by the classes that rules/word-classes.g declares and explains. Model-labelled.

[ParticipleWithObject]
gewohnt gewöhnt

[MannerAdjective]
allmählich angeblich anschließend ausschließlich dauernd direkt dringend endgültig früh gelegentlich gemeinsam genau
gleichzeitig häufig hauptsächlich jährlich kurz lang langsam monatlich natürlich offensichtlich plötzlich pünktlich
rasch rechtzeitig regelmäßig schnell selten sicher spät ständig stündlich täglich tatsächlich überwiegend umgehend
vermutlich völlig vorwiegend wahrscheinlich weltweit wirklich wöchentlich zufällig zügig

[AdverbInDisguise]
absolut einfach lange

# Not those that often give a result after a container: die Flasche kalt stellen.
[DimensionAdjective]
alt breit dick entfernt groß hoch jung lang nördlich nordöstlich nordwestlich östlich schmal schwer südlich südöstlich
südwestlich teuer tief weit wert westlich

[WholeOrHalf]
ganz gesamt halb komplett

[WholeOfPlace]
ganz halb

[Multiple]
doppelt dreifach halb vierfach zehnfach

[SuperlativeQuantifier]
meist wenig

[MostOrLeast]
meisten wenigsten

[QuantifierAfterEin]
bisschen bißchen paar

[AdverbAfterEin]
bisschen bißchen paarmal wenig

[AnnouncesResult]
derart dermaßen so solchermaßen

[AnnouncesComparison]
anders Anders eher Eher lieber Lieber mehr Mehr öfter Öfter weniger Weniger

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
kaum nicht nie niemals nimmer

[Intensifier]
äußerst etwas ganz höchst recht sehr überaus ziemlich

[ClauseParticle]
auch bereits erst immer schon

[FollowsImmer]
mehr noch oft schon wenig wieder

[FollowsQuestionOrTime]
aber allerdings genau hingegen immer indes indessen jedoch

[FollowsPronominalAdverb]
herum hin hinaus hinweg

[FollowsTimeAdverb]
darauf einmal mal

[AdverbWithExtent]
danach darauf davor her hinterher lang mehr nachher vorher weniger zuvor

[EarlierOrLater]
eher früher später

[OpensDegreePhrase]
bis mehr weniger

[IntroducesNoun]
also darunter davon ebenso so vgl. z.B.

[GradesAmount]
allzu immer sehr so zu

[AnnouncesClause]
da dahin damals dann deshalb deswegen dort dorthin einmal früher heute hier insofern jetzt nun so später überall

[MannerOfRemark]
allgemein anders bildlich ehrlich einfach gelinde genau grob gut historisch insgesamt kurz kurzfristig langfristig
mittelfristig nebenbei nüchtern objektiv offen realistisch rückblickend salopp statistisch streng vereinfacht vorsichtig

[EndsList]
etc. u.a.m. u.v.m. usf. usw.

[AdverbAfterPreposition]
allein alleine daher ewig fern früh klein links nah rechts schräg selber selbst spät vornherein weit

[Nearness]
dicht direkt gleich kurz lange mitten rund unmittelbar weit

[Frequency]
achtmal dreimal einmal elfmal fünfmal hundertmal mehrmals neunmal sechsmal siebenmal tausendmal viermal zehnmal
zwanzigmal zweimal zwölfmal

[TakesUpInVorfeld]
also da dann der deshalb deswegen dort so

[BeforeImperative]
also bitte daher danach dann darum deshalb deswegen jetzt nun so zuerst zunächst

[FreePrefix]
herum rum weiter zurück

[BeforeConjunction]
also direkt egal gleich immer kaum kurz lange sofort so unmittelbar

[MakesClauseAdverbial]
egal kaum so

[RestOfCondition]
doch ja nein nicht schon überhaupt

[Explanatory]
also beispielsweise bspw. d.h. etwa insbesondere namentlich nämlich sprich u.a. v.a. z.B.

[ExplanatoryAdjective]
amtlich arabisch englisch französisch genauer griechisch italienisch kurz lateinisch offiziell russisch spanisch
umgangssprachlich wörtlich

[OpensAddition]
allerdings allesamt außerdem bisweilen dafür dagegen damals danach daneben dann dazu diesmal ehemals eigentlich einst
ferner früher gelegentlich gleichsam häufig heute hingegen inzwischen jedenfalls jedoch jeweils leider mancherorts
manchmal mittlerweile mitunter möglichst normalerweise notfalls oft selten somit sonst später trotzdem überwiegend
übrigens ursprünglich vermutlich vorwiegend wahrscheinlich zudem zuerst zuletzt zunächst zusätzlich zuweilen

[MarksTopic]
aber allerdings also andererseits beispielsweise bspw. dagegen etwa freilich hingegen immerhin indes indessen
insbesondere jedenfalls jedoch nämlich schließlich wenigstens wiederum z.B. zumindest übrigens

[ContinuesList]
fort weiter

[ParentOfStranded]
da hier wo

[FocusOnComplement]
also auch nicht nur nämlich selbst sogar

[LeftOrRight]
links rechts

[Ease]
gut leicht

[Worldwide]
angeblich bundesweit deutschlandweit europaweit historisch landesweit vermutlich wahrscheinlich weltweit

[QualifiesNumber]
aktuell anfangs angeblich bisher bislang brutto damals derzeit durchschnittlich ehemals einst früher gegenwärtig heute
inzwischen jährlich jetzt maximal mittlerweile monatlich mutmaßlich netto nominal nun nunmehr offiziell real später
täglich umrechnen unverändert ursprünglich vermutlich voraussichtlich weltweit wöchentlich zeitweise zuletzt zunächst
zurzeit zusammen zuvor

[ByHowMuch]
bedeutend deutlich erheblich knapp ungleich weit wesentlich

[Together]
gemeinsam hintereinander miteinander nacheinander nebeneinander zusammen übereinander

[OpensVerdict]
absolut allerdings also ansonsten auch außerdem bestimmt dafür daher dazu definitiv dennoch deshalb echt eigentlich
einfach endlich immer insgesamt jedenfalls jederzeit jedoch leider möglicherweise natürlich nochmal nochmals rundum
selbstverständlich sicherlich sicher somit sonst stets trotzdem vielleicht wahrscheinlich wieder wirklich zudem

[FollowsNoun]
bisher bislang derzeit heutzutage insgesamt überhaupt weltweit zurzeit

[ColourOrLanguage]
bar blau braun deutsch englisch französisch gelb grau grün italienisch rot russisch schwarz spanisch türkisch violett
weiß

[BeforeNumber]
erst ganz letzt nächst restlich übrig weit

[CommentAdjective]
allgemein angeblich bestimmt eigentlich endlich grundsätzlich letztlich natürlich offenbar persönlich prinzipiell
tatsächlich traditionell ursprünglich vermutlich wirklich zufällig

[StrengthensKein]
absolut gar überhaupt

[GradesComparative]
bisschen bißchen desto etwas immer je noch umso viel weitaus wenig

[AnswersInGap]
auch ebenfalls ebenso genauso kaum nicht nie schon wenig

[GroupSize]
dritt fünft sechst viert zweit

[FollowsBareNoun]
pur

[FollowsVerdict]
aber allerdings also auch bloß eigentlich jedoch nur übrigens

[BeforeWieder]
gern jederzeit nie niemals
