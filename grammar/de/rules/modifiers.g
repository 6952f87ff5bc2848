# Adjective, adverb and number phrases, and the particles that put a phrase in focus.

## de: Ein Adjektiv mit einer Phrase links davon: von allen bewundert.
## en: An adjective with a phrase on its left: von allen bewundert.
flag Expanded;
## de: Eröffnet mit je oder so einen Nebensatz: je mehr, so schnell.
## en: Opens a subordinate clause with je or so: je mehr, so schnell.
flag Proportional;
## de: Nimmt im Vorfeld etwas Vorangestelltes wieder auf: dann, so, der, desto.
## en: In the Vorfeld it takes up what stands before: dann, so, der, desto.
flag Resumptive;

## de: nicht mehr oder nie mehr.
## en: nicht mehr or nie mehr.
flag NoLonger;

## de: Kann links noch erweitert werden.
## en: Can still be extended on the left.
condition OpenOnLeft = Unpunctuated & ^Extended & ^Focused & NotWhOrRel;
## de: Eine Zeitspanne oder ein Maß im Akkusativ: drei Jahre, einen Meter.
## en: A span of time or a measure in the accusative: drei Jahre, einen Meter.
condition TimeSpanOrMeasure =
  Unpunctuated & Agr * Acc & (Time | Measure) & (Counted | Det | Modified | Agr * Pl) & ^Elliptic & ^Unclosed & ^Rel &
  ^SaysWhen;
## de: Sagt, wann etwas geschieht, und nicht, wie lange: jedes Jahr, nächste Woche.
## en: Says when something happens, and not for how long: jedes Jahr, nächste Woche.
condition SaysWhen = Time & ^Counted & ^Throughout & ^Indefinite & (Det | Measure & Modified & ^(Agr * Pl));

## de: Was auf an folgt, um den Superlativ zu bilden: (a)m besten, (a)m meisten.
## en: What follows an to form the superlative: (a)m besten, (a)m meisten.
condition SuperlativeAfterAm =
  Elliptic & (Degree == Sup | SuperlativeQuantifier) & ^Ordinal & Det & Agr * DatN & ^Extended & ^Focused;

## de: Macht ein Adjektiv zur Adjektivphrase.
## en: Makes an adjective an adjective phrase.
ADJtoAJP:
  ADJ --> AJP { %%ADJ; }

## de: Macht ein Adverb zur Adverbphrase.
## en: Makes an adverb an adverb phrase.
ADVtoAVP:
  ADV --> AVP { %%ADV; if (Rel & ^Ante) Ante = AnyAgr; }

## de: Macht ein Zahlwort zur Zahlphrase.
## en: Makes a numeral a number phrase.
NUMtoQUANP:
  NUM --> QUANP { %%NUM; }

## de: Ein Partizip wird wie ein Adjektiv gebraucht: Er fühlt sich gut beraten.
## en: A participle is used like an adjective: Er fühlt sich gut beraten.
VPtoAJP:
  VP ( Unpunctuated & Vform == Ptcp & ^Subj & (Args -> ParticipleKeepsObject) & ^Cluster & ^Auxiliar &
       ^Correlate & ^Coordinated & ^Stranded & NotWhOrRel )
  --> AJP {
    Head = VP; copy Tag from VP; Needs = Needs(VP) * AccObj; +Participial; Degree = Pos;
    if (Middle(VP)) { +Expanded; +Focused; }
    ranking { avoid ParticipleAsAdjective 2.5; }
  }

## de: Was ein solches Partizip bei sich behält: Niki genannt, gutes Wetter vorausgesetzt.
## en: What such a participle keeps with it: Niki genannt, gutes Wetter vorausgesetzt.
condition ParticipleKeepsObject = Args == SecondAcc & TakesName | Args == AccObj & AbsoluteParticiple;

## de: Der Superlativ mit am: am besten.
## en: The superlative with am: am besten.
AJPwAm:
  PREP ( Lemma == "an" )
  NP ( Unpunctuated & SuperlativeAfterAm )
  --> AJP { Head = NP; Tag = "ADJD"; Degree = Sup; Role = Preposition; }

## de: Ein Adverb stuft ein Adjektiv ab oder bestimmt es näher: sehr groß, die dort wohnenden.
## en: An adverb grades or modifies an adjective: sehr groß, die dort wohnenden.
AJPwAVP:
  AVP ( Unpunctuated & ^Rel & ^Extended & ^Stative &
        (Grading | Focus | Tag == "PTKNEG" | Lemma == "noch" | AJP ( Agr | Weak ) | Prep & Participial(AJP)) )
  AJP ( OpenOnLeft )
  --> AJP {
    %%AJP; Role = Adverb; PassUpWhOrRel(AVP); NoteCorrelative(AVP);
    if (^GivesDegree(AVP)) require AVP ( ^Dependent & ^Wh );
    ranking {
      avoid ImmerAsDegree 2 when AVP ( Lemma == "immer" & ^Prmods ) & Degree != Cmp;
      avoid NochAsDegree 1.5 when Lemma(AVP) == "noch" & Degree != Cmp & ^Infld;
      avoid MehrOnAdjective 3 when Lemma(AVP) == "mehr";
      if (GivesDegree(AVP)) prefer Graded 1;
      else avoid AdverbOnAdjective 1.5;
    }
  }

## de: Das Adverb stuft das Adjektiv ab oder rundet seine Zahl: sehr groß, etwa 20-jährig.
## en: The adverb grades the adjective, or rounds its number: sehr groß, etwa 20-jährig.
condition GivesDegree(adverb) = Grading(adverb) | Approx(adverb) & Digits & ^Ordinal;

## de: Merkt sich je, desto und so, die einen Vergleich ankündigen.
## en: Notes je, desto and so, which announce a comparison.
action NoteCorrelative(adverb) {
  if (Lemma(adverb) == "je") {
    require Degree == Cmp | Head in? ComparativeAdverb | Comparing;
    +Proportional; +Wh;
  }
  if (Lemma(adverb) == "so" & Wh(adverb)) +Proportional;
  if (AnswersJe(adverb)) +Resumptive;
  if (So(adverb) | AnnouncesResult(adverb)) +So;
}

## de: Ein ungebeugtes Adjektiv bestimmt ein anderes näher: extrem teuer, frisch gestrichene.
## en: An uninflected adjective modifies another: extrem teuer, frisch gestrichene.
AJPwAJP:
  AJP ( Unpunctuated & ^Agr & ^Weak & ^Rel & ^Extended & ^Expanded )
  AJP ( OpenOnLeft & (Ordinal -> Worldwide(AJP#1)) )
  --> AJP {
    %%AJP#2; Role = Adverb; PassUpWhOrRel(AJP#1);
    ranking {
      if (Grading(AJP#1)) prefer Graded 1;
      else avoid AdjectiveOnAdjective 1.5 when ^Participial;
    }
  }

## de: Zwei Adjektive sind durch einen frei stehenden Strich verbunden: deutsch - französische.
## en: A free-standing dash joins two adjectives: deutsch - französische.
AJPwHyphenated:
  ADJ ( ^Agr & ^Weak & Degree == Pos )
  AJP ( Lead == ByDash & ^Comma & Infld & nvalues(Prmods) == 1 & ^Psmods )
  --> AJP {
    %%AJP; -Lead; Role = CompoundPart;
    ranking { avoid DashAsHyphen 2; }
  }

## de: Das erweiterte Attribut: der von allen bewunderte Sänger.
## en: The extended attribute: der von allen bewunderte Sänger.
AJPwPPl:
  PP ( Unpunctuated & NotWhOrRel & ^Unclosed )
  AJP ( OpenOnLeft & (Infld | Prep(PP) in? Preps | Degree == Cmp & Difference(PP)) & ^Ordinal & Upos == "ADJ" )
  --> AJP {
    %%AJP; +Expanded;
    if (ObjectOfAdjective(PP)) Role = PrepObject;
    else Role = Adverbial;
    ranking {
      if (ObjectOfAdjective(PP)) prefer AdjectivePreposition 1;
      else if (Degree == Cmp & Difference(PP)) prefer Measured 1.5;
      else avoid PPOnAdjective 2.5 when ^Participial;
    }
  }

## de: Sagt mit um, wie groß ein Unterschied ist: um zwei Meter (länger), um einiges (besser).
## en: Says with um how large a difference is: um zwei Meter (länger), um einiges (besser).
condition Difference = Prep == "um" & ^Heavy & ^ClockNoun & (Counted | Fraction | AmountOrNumber);

## de: Das Adjektiv verlangt die Präposition. Bei einem Partizip sind Urheber, Zeit und Ort trotzdem Angaben.
## en: The adjective asks for the preposition. With a participle the agent, a time and a place are still adverbials.
condition ObjectOfAdjective(pp) = Prep(pp) in? Preps & ^(Participial & pp ( Prep == "von" | Time | Place ));

## de: Ein Maß oder ein Objekt vor dem Adjektiv: drei Jahre alt, die sie begleitende Ärztin.
## en: A measure or an object before the adjective: drei Jahre alt, die sie begleitende Ärztin.
AJPwNP:
  NP ( Unpunctuated & CanBeArgument & NotWhOrRel & ^Unclosed )
  AJP ( OpenOnLeft & ^Ordinal & Upos == "ADJ" )
  --> AJP {
    %%AJP;
    either MeasureOfAdjective
    or YearOfParticiple
    or DativeOfAdjective
    or AccusativeOfAdjective
    or GenitiveOfAdjective;
  }

## de: Ein Maß sagt, wie alt, wie lang oder um wie viel mehr.
## en: A measure says how old, how long, or how much more.
## example: Das Kind ist drei Jahre alt.
alternative MeasureOfAdjective
  when NP ( TimeSpanOrMeasure & ^Heavy ) | Degree(AJP) == Cmp & NP ( Agr * Acc & (Det | Counted) & DegreeNoun )
{
  Role = NounModifier;
  require Degree == Cmp | DimensionAdjective | Participial & Infld;
  ranking {
    if (Degree == Cmp | DimensionAdjective) prefer Measured 1.5;
    else avoid ObjectOnAdjective 1;
  }
}

## de: Eine Jahreszahl oder eine Zeitangabe steht vor einem flektierten Partizip.
## en: A year or a time stands before an inflected participle.
## example: Das 1900 gebaute Haus steht noch.
alternative YearOfParticiple
  when AJP ( Infld & Participial ) & NP ( Year | Agr * Acc & SaysWhen & ^Heavy )
{
  +Expanded; Role = Adverbial;
}

## de: Ein gebeugtes Adjektiv nimmt sein Dativobjekt auf.
## en: An inflected adjective picks up its dative object.
## example: Ein mir unbekannter Mann klingelte.
alternative DativeOfAdjective
  when AJP ( Infld & Subcat * DatObj ) & NP ( ShowsDative & ^Elliptic & ^LikeDeterminer & (Det | Proper | Agr * DatP) )
{
  +Expanded; Subcat -= DatObj; Role = DatObject;
  ranking { avoid ObjectOnAdjective 1; }
}

## de: Ein gebeugtes Adjektiv oder Partizip nimmt sein Akkusativobjekt auf.
## en: An inflected adjective or participle picks up its accusative object.
## example: Die ihn begleitende Ärztin schweigt.
alternative AccusativeOfAdjective
  when AJP ( Infld & Subcat * (AccObj + ReflAcc) ) & NP ( Agr * Acc & ^Elliptic )
{
  +Expanded; Subcat -= AccObj + ReflAcc; Role = AccObject;
  ranking { avoid AccusativeOnAdjective 2.5; }
}

## de: Ein flektiertes Adjektiv nimmt sein Genitivobjekt auf.
## en: An inflected adjective picks up its genitive object.
## example: Der des Mordes verdächtige Mann schweigt.
alternative GenitiveOfAdjective
  when AJP ( Infld & Subcat * GenObj ) & NP ( ShowsGenitive & Det & ^Pronoun )
{
  +Expanded; Subcat -= GenObj; Role = GenObject;
  ranking { avoid ObjectOnAdjective 1; }
}

## de: Das Gerundivum mit zu: die zu lösende Aufgabe.
## en: The gerundive with zu: die zu lösende Aufgabe.
AJPwZu:
  PART ( Tag == "PTKZU" )
  AJP ( Unpunctuated & Participial & Infld & ^Prmods & ^Psmods )
  --> AJP { %%AJP; Role = Marker; }

## de: Ein Vergleich oder ein Präpositionalobjekt hinter dem Adjektiv: größer als er, stolz auf sie.
## en: A comparison or a prepositional object after the adjective: größer als er, stolz auf sie.
AJPwPPr:
  AJP ( Unpunctuated & ^Agr & ^Weak & ^Extended & ^Expanded & NotWhOrRel )
  PP ( Unpunctuated & NotWhOrRel )
  --> AJP {
    %%AJP; +Extended; EndsWith(PP);
    either ComparisonAfterAdjective or ObjectAfterAdjective or AdverbialAfterParticiple;
  }

## de: als folgt einem Komparativ, wie einem Positiv.
## en: als follows a comparative, and wie a positive.
## example: Anna ist größer als er.
alternative ComparisonAfterAdjective
  when Prep(PP) == "als" & Degree(AJP) == Cmp | Prep(PP) == "wie" & Degree(AJP) == Pos
{
  Role = Standard;
  ranking { prefer Compared 1; }
}

## de: Das Adjektiv verlangt die Präposition.
## en: The adjective asks for the preposition.
## example: Stolz auf ihn war niemand.
alternative ObjectAfterAdjective
  when Prep(PP) in? Preps(AJP) & ^UsuallyAdverbial(AJP)
{
  Role = PrepObject;
}

## de: Eine Angabe folgt einem Partizip, das wie ein Adjektiv gebraucht wird.
## en: An adverbial follows a participle that is used like an adjective.
## example: Begleitet von seinem Hund verließ er das Haus.
alternative AdverbialAfterParticiple
  when Tag(AJP) == "VVPP" & Prep(PP) in? AfterParticiple
{
  +Expanded; Role = Adverbial;
  ranking { avoid PhraseAfterParticiple 1; }
}

## de: Ein Wort wie dafür folgt seinem Adjektiv oder Partizip: Verantwortlich dafür ist er.
## en: A word like dafür follows its adjective or participle: Verantwortlich dafür ist er.
AJPwPrepAdverb:
  AJP ( Unpunctuated & ^Agr & ^Weak & ^Extended & NotWhOrRel )
  AVP ( Unpunctuated & Tag == "PAV" & Prep & (Prep in? Preps(AJP) | Tag(AJP) == "VVPP") )
  --> AJP {
    %%AJP; +Extended; Lead = ForVorfeld; Role = PrepAdverb;
    ranking { avoid AdverbAfterAdjective 1; }
  }

## de: genug folgt seinem Adjektiv: groß genug.
## en: genug follows its adjective: groß genug.
AJPwGenug:
  AJP ( Unpunctuated & ^Agr & ^Weak & ^Extended & Degree == Pos )
  AVP ( Unpunctuated & Lemma == "genug" & ^Prmods )
  --> AJP {
    %%AJP; +Extended; Role = Adverb;
    ranking { prefer Graded 1; }
  }

## de: Ein Adverb bestimmt ein anderes näher: sehr oft, immer noch, gar nicht.
## en: An adverb modifies another: sehr oft, immer noch, gar nicht.
AVPwAVPl:
  AVP ( Unpunctuated & ^Rel & ^Extended & (Grading | Focus | Approx | Tag == "PTKNEG" | ModifiesAdverb) )
  AVP ( OpenOnLeft & (Dependent -> (Grading | Approx) & ModifiesDegreeWord(AVP#1)) )
  --> AVP {
    %%AVP#2; Role = Adverb; PassUpWhOrRel(AVP#1); NoteCorrelative(AVP#1);
    if (NegatedMehr) { +NoLonger; -Grading; }
    # nicht mal der Chef
    if (Tag(AVP#1) == "PTKNEG" & Lemma == "mal") +Focus;
    # schon sehr gut: the particle is the verb's, or belongs to the whole phrase.
    require Intensifier -> ^ClauseParticle(AVP#1);
    require Lemma(AVP#1) == "nie" -> NoLonger | Lemma == "wieder";
    ranking {
      if (NegatedMehr) prefer NoMore 1.5;
      else avoid AdverbOnAdverb 1 when ^Grading(AVP#1);
      avoid ImmerAsDegree 2 when Lemma(AVP#1) == "immer" & ^FollowsImmer;
    }
  }

## de: Die beiden Adverbien sagen, dass etwas vorbei ist: nicht mehr, nie mehr.
## en: The two adverbs say that something has ended: nicht mehr, nie mehr.
condition NegatedMehr = NegationBeforeMehr(AVP#1) & Lemma(AVP#2) == "mehr";

## de: Ein Adverb, Adjektiv oder Vergleich hinter dem Adverb: dort oben, morgen früh, anders als er.
## en: An adverb, an adjective or a comparison after the adverb: dort oben, morgen früh, anders als er.
AVPwModifierr:
  AVP ( Unpunctuated & ^Extended & ^Dependent & ^Rel )
  ADJUNCT ( Unpunctuated & NotWhOrRel & ^Infld )
  --> AVP {
    %%AVP; +Extended; EndsWith(ADJUNCT);
    either TwoTimesOrPlaces or PlaceInQuestion or ParticleAfterAdverb or NachWieVor or CompletedAdverb
    or ComparisonAfterAdverb;
  }

## de: Eine zweite Zeit oder ein zweiter Ort bestimmt die erste Angabe genauer.
## en: A second time or place makes the first one more exact.
## example: Dort oben wohnt meine Tante.
alternative TwoTimesOrPlaces
  when ^Gov(ADJUNCT) &
    (Time(AVP) & ADJUNCT ( Time | Lemma == "früh" ) | Place(AVP) & ADJUNCT ( Place | Tag == "PAV" & Prep in? OfPlace ))
{
  Role = Adverb;
  ranking { avoid AdverbPair 1; }
}

## de: Eine Präpositionalphrase grenzt die Frage nach dem Ort ein.
## en: A prepositional phrase narrows down the question of where.
## example: Wo in Europa liegt Malta?
alternative PlaceInQuestion
  when AVP ( Wh & Place ) & ADJUNCT ( Gov & Prep in? TimeOrPlacePreposition | Gov & Prep == "auf" )
{
  Role = NounModifier;
  ranking { avoid NarrowedQuestion 2.5; }
}

## de: Eine Partikel folgt einem Fragewort oder einer Zeit.
## en: A particle follows a question word or a time.
## example: Wann genau kommt der Zug?
alternative ParticleAfterAdverb
  when AVP ( Wh | Time ) & FollowsQuestionOrTime(ADJUNCT)
{
  Role = Adverb;
  ranking { avoid AdverbPair 1; }
}

## de: Die feste Wendung nach wie vor.
## en: The idiom nach wie vor.
## example: Er raucht nach wie vor.
alternative NachWieVor
  when Lemma(AVP) == "nach" & ADJUNCT ( Prep == "wie" & Lemma == "vor" )
{
  Role = FixedPart; -Stative;
  ranking { prefer Idiom 6; }
}

## de: Ein zweites Wort ergänzt das Adverb zu einer Wendung.
## en: A second word completes the adverb to an idiom.
## example: Darüber hinaus fehlt das Geld.
alternative CompletedAdverb
  when Tag(AVP) == "PAV" & FollowsPronominalAdverb(ADJUNCT) | Time(AVP) & FollowsTimeAdverb(ADJUNCT)
{
  Role = Adverb;
  ranking { avoid AdverbPair 1; }
}

## de: Ein Vergleich mit als oder wie folgt dem Adverb.
## en: A comparison with als or wie follows the adverb.
## example: Anders als sein Bruder raucht er nicht.
alternative ComparisonAfterAdverb
  when AdverbWithStandard(AVP) & ADJUNCT ( Gov & Prep in? ComparisonParticle )
{
  Role = Standard;
}

## de: Ein Maß oder ein Adjektiv vor dem Adverb: zwei Tage zuvor, kurz danach.
## en: A measure or an adjective before the adverb: zwei Tage zuvor, kurz danach.
AVPwExtent:
  PHRASE ( Unpunctuated & ^Gov & ^Heavy & Upos != "ADV" & ^Rel )
  AVP ( OpenOnLeft & (Dependent -> Approx & ByHowMuch(PHRASE)) )
  --> AVP { %%AVP; either ExtentOfAdverb or HowMuchLater or AdjectiveOnAdverb or MultipleOfSo or NumberOfTimes; }

## de: Eine Zeitspanne oder ein Maß sagt, wie lange vorher, wie lange her oder wie viel mehr.
## en: A span of time or a measure says how long before, how long ago, or how much more.
## example: Zwei Tage zuvor war er krank.
alternative ExtentOfAdverb
  when TimeSpanOrMeasure(PHRASE) & AdverbWithExtent(AVP)
{
  Role = NounModifier;
}

## de: Ein Zeitmaß sagt, um wie viel früher oder später.
## en: A measure of time says how much earlier or later.
## example: Zwei Stunden eher kam Anna.
alternative HowMuchLater
  when PHRASE ( TimeSpanOrMeasure & Measure ) & Head(AVP) in? EarlierOrLater
{
  Role = NounModifier;
  ranking { prefer Measured 1.5; }
}

## de: Ein ungebeugtes Adjektiv stuft das Adverb ab oder bestimmt es genauer.
## en: An uninflected adjective grades the adverb, or makes it more exact.
## example: Kurz danach kam der Bus.
alternative AdjectiveOnAdverb
  when Tag(PHRASE) == "ADJD" & (PHRASE ( Grading | Approx ) | AVP ( Time | Place | Prep | Dependent ))
{
  Role = Adverb;
  ranking { avoid AdjectiveOnAdverb 1.5; }
}

## de: doppelt oder halb steht vor so.
## en: doppelt or halb stands before so.
## example: Der Turm ist doppelt so hoch.
alternative MultipleOfSo
  when PHRASE ( Multiple & ^Infld | Lemma == "Mal" & Counted ) & Lemma(AVP) == "so"
{
  Role = Adverb;
  ranking { prefer Times 2; }
}

## de: Eine Zahl steht vor einem getrennt geschriebenen mal.
## en: A number stands before a mal that is written apart.
## example: Er hat drei mal geklingelt.
alternative NumberOfTimes
  when Tag(PHRASE) == "CARD" & Lemma(AVP) == "mal"
{
  Role = Numeral;
  ranking { prefer Times 2; }
}

## de: Eine ungefähre Zahl: etwa drei, rund 500.
## en: An approximate number: etwa drei, rund 500.
QUANPwApprox:
  ADJUNCT ( Unpunctuated & ^Gov & ^Infld & NotWhOrRel & (Approx | Focus) )
  QUANP ( Unpunctuated )
  --> QUANP {
    %%QUANP; Role = Adverb; +Focused;
    # über 1000 is an amount.
    if (Dependent(ADJUNCT)) -Year;
    ranking { prefer Approximate 1 when Approx(ADJUNCT); }
  }

## de: Ein Gradwort aus zwei Teilen: mehr als, bis zu.
## en: A degree word in two parts: mehr als, bis zu.
AVPwFixed:
  ADV ( OpensDegreePhrase )
  PREP ( Tag != "APPO" & (Lemma == "als" & Lemma(ADV) != "bis" | Lemma == "zu" & Lemma(ADV) == "bis") )
  --> AVP {
    Head = ADV; Tag = "ADV"; Upos = "ADV"; +Approx; +Grading; +Dependent; +Unstressed; Role = FixedPart;
    ranking { prefer DegreeWord 1.5; }
  }

## de: Ein Gradwort gehört zum Mengenwort, und nicht zu dessen Nomen: sehr viel (Zeit), immer mehr, gar keine.
## en: A degree word belongs to the quantifier, and not to its noun: sehr viel (Zeit), immer mehr, gar keine.
DETwDegree:
  ADJUNCT ( Unpunctuated & ^Gov & ^Infld & ^Rel & ^Extended & ^Expanded )
  DET ( GradableDeterminer & ^Prmods )
  --> DET {
    %%DET; Role = Adverb; Comparing = Head(DET) in? ComparativeDeterminer;
    if (Lemma == "kein") require StrengthensKein(ADJUNCT);
    else if (Comparing) require ADJUNCT ( GradesComparative | ByHowMuch );
    else require Lemma != "mehr" & ADJUNCT ( Grading & ^Focus & ^GradesComparative & Lemma != "mehr" );
    PassUpWhOrRel(ADJUNCT); NoteCorrelative(ADJUNCT);
    ranking {
      if (Wh(ADJUNCT)) prefer HowMuch 3;
      else prefer GradedAmount 1;
      prefer GradedQuantifier 2;
    }
  }

## de: Eine Partikel hebt eine Nominalphrase hervor oder stuft sie ab: nur das Buch, fast alle, heute Abend.
## en: A particle puts a noun phrase in focus or grades it: nur das Buch, fast alle, heute Abend.
NPwAVPl:
  AVP ( Unpunctuated & ^Rel & ^Extended )
  NP ( Unpunctuated & CanBeArgument & ^Extended & NotWhOrRel & Lemma != "man" & Lemma != "es" )
  --> NP { %%NP; +Focused; Role = Adverb; either AllOfPlace or FocusOnNoun or PartOfDay or DegreeOfAmount; }

## de: ganz oder halb steht ungebeugt vor einem Ortsnamen.
## en: ganz or halb stands uninflected before the name of a place.
## example: Ganz Europa feiert.
alternative AllOfPlace
  when WholeOfPlace(AVP) & NP ( Proper & ^Human & ^Det )
{
  ranking { prefer WholePlace 2; }
}

## de: Eine Partikel hebt die Nominalphrase hervor oder verneint sie.
## en: A particle puts the noun phrase in focus, or negates it.
## example: Nur der Hund schläft.
alternative FocusOnNoun
  when AVP ( ^Wh & (Focus | Tag == "PTKNEG" | NoLonger | IntroducesNoun) )
{
  require Lemma(AVP) == "so" -> ^Quantified;
  So = Lemma(AVP) == "so" & (Human | Proper | Det & ^Indefinite & ^Pronoun);
  if (Explaining(AVP)) +Explaining;
  ranking {
    if (Lemma(AVP) == "so" & Det & (^Pronoun | Lemma == "etwas") & ^Human) prefer SuchA 0.5;
    else avoid FocusOnNoun 0.5;
  }
}

## de: heute, gestern oder morgen bestimmt eine Tageszeit, so wie es ein Artikel täte.
## en: heute, gestern or morgen determines a part of the day, as a determiner would.
## example: Heute Abend kommt Besuch.
alternative PartOfDay
  when AVP ( ^Wh & ^Focus & Time & Trailing ) & NP ( TimeOfDay & BareNoun )
{
  +Det;
  ranking { prefer TimeOfDay 1; }
}

## de: Ein Gradwort stuft eine Menge ab oder rundet sie.
## en: A degree word grades an amount, or rounds it.
## example: Wie viel kostet das?
alternative DegreeOfAmount
  when AVP ( ^Focus & Lemma != "so" & (Approx | Grading) ) & NP ( Det & Tag != "PPER" )
{
  PassUpWhOrRel(AVP); NoteCorrelative(AVP);
  require AVP ( Grading & ^Approx ) -> GradableAmount;
  ranking {
    if (Wh(AVP)) prefer HowMuch 3;
    else if (GradesAmount(AVP) | AVP ( Approx & Dependent ) & NP ( Measure & Indefinite )) prefer GradedAmount 1;
    else avoid GradedNoun 1.5;
  }
}

## de: Ein Adjektiv sagt, um wie viel mehr oder weniger: (Er verdient) deutlich mehr.
## en: An adjective says by how much more or less: (Er verdient) deutlich mehr.
NPwDifference:
  AJP ( Unpunctuated & ^Infld & ^Extended & NotWhOrRel & ByHowMuch )
  NP ( Unpunctuated & CanBeArgument & ^Extended & ^Focused & NotWhOrRel & Head in? ComparativeDeterminer )
  --> NP {
    %%NP; +Focused; Role = Adverb;
    ranking { prefer GradedAmount 1; }
  }

## de: Ein Adjektiv stuft viel oder wenig ab: (Es kamen) erstaunlich viele.
## en: An adjective grades viel or wenig: (Es kamen) erstaunlich viele.
NPwDegreeAdjective:
  AJP ( Unpunctuated & ^Infld & ^Extended & NotWhOrRel & Grading )
  NP ( Unpunctuated & CanBeArgument & ^Extended & ^Focused & NotWhOrRel & Pronoun & AmountOrNumber )
  --> NP {
    %%NP; +Focused; Role = Adverb;
    ranking { avoid GradedNoun 1.5; }
  }

## de: alles in allem ist ein Adverb aus drei Wörtern.
## en: alles in allem is an adverb of three words.
AVPwInAllem:
  PRON ( Lemma == "alle" & Agr * NomN )
  PP ( Unpunctuated & Prep == "in" & Lemma == "alle" & Agr * DatN & ^Heavy )
  --> AVP {
    Head = PRON; Tag = "PIS"; +Extended; Role = NounModifier;
    ranking { prefer Idiom 2; }
  }

## de: Beginnt mit viel, wenig, mehr oder kein und lässt sich daher abstufen.
## en: Opens with viel, wenig, mehr or kein, and so can be graded.
flag Quantified;

## de: Eine feste Präpositionalphrase wirkt wie eine Fokuspartikel: vor allem die Küche, zum Beispiel in Bonn.
## en: A fixed prepositional phrase works like a focus particle: vor allem die Küche, zum Beispiel in Bonn.
PHRASEwFocusPP:
  PP ( Unpunctuated & Focus & ^Extended )
  PHRASE ( Unpunctuated & NotWhOrRel & ^Focused & NoWordPart & ^Dependent & Tag != "PPER" & ^Reflexive )
  --> PHRASE {
    %%PHRASE; +Focused; +Explaining; Role = NounModifier;
    ranking { avoid FocusPhrase 1; }
  }

## de: ein wenig und ein bisschen sind Adverbien aus zwei Wörtern.
## en: ein wenig and ein bisschen are adverbs of two words.
AVPwEin:
  DET ( Lemma == "ein" & ^Infld )
  ADV ( AdverbAfterEin )
  --> AVP {
    %%ADV; Role = Determiner;
    ranking { prefer Graded 1; }
  }

## de: Ein Adverb wie dadurch oder dort nimmt den Nebensatz zu sich, den es ankündigt: Dadurch, dass er liest, …
## en: An adverb like dadurch or dort takes the clause that it announces: Dadurch, dass er liest, …
AVPwClause:
  AVP ( Unpunctuated & NotWhOrRel & ^Unclosed & (Prep | AnnouncesClause) )
  XP ( Lead == ByComma & ^Comma & Vfinal & ^Subcat & ^Sepfix & ^Aux & Prep != "der" & (Prep(AVP) -> Kind) )
  --> AVP {
    %%AVP; +Extended; -Prep; EndsWith(XP);
    if (Prep(AVP)) Role = ContentClause;
    else Role = AdverbialClause;
    ranking { avoid AnnouncedClause 1.5; }
  }

## de: je nachdem kündigt eine indirekte Frage an: je nachdem, wie das Wetter wird.
## en: je nachdem announces an indirect question: je nachdem, wie das Wetter wird.
AVPwNachdem:
  ADV ( Lemma == "je" )
  SCONJ ( Lemma == "nachdem" )
  --> AVP {
    Head = ADV; Tag = "ADV"; Upos = "ADV"; Prep = "nachdem"; Role = FixedPart;
    ranking { prefer Idiom 2; }
  }

## de: Eine ungefähre Zahl in einem Nomen: die über 65-Jährigen.
## en: An approximate number inside a noun: die über 65-Jährigen.
NPwApprox:
  AVP ( Unpunctuated & Approx & Dependent )
  NP ( BareNoun & Nominalised & Weak * Pl )
  --> NP {
    %%NP; +Modified; Role = Adverb;
    ranking { avoid ApproximateNoun 1.5; }
  }

## de: Ein Partizip sagt, wie der Satz gemeint ist: ehrlich gesagt, genau genommen.
## en: A participle says how the sentence is meant: ehrlich gesagt, genau genommen.
AVPwParticiple:
  ADJUNCT ( Unpunctuated & NotWhOrRel & ^Infld &
            (^Gov & (MannerOfRemark | Tag == "ADJD" & Viewing(VERB)) |
             Prep == "von" & Gov & ^Human & Viewing(VERB)) )
  VERB ( Vform == Ptcp & ParticipleOfRemark )
  --> AVP {
    Head = VERB; Tag = "VVPP"; Upos = "VERB"; +Extended; Explaining = Lemma == "sagen";
    if (Gov(ADJUNCT) & ^Adverbal(ADJUNCT)) Role = Adverbial;
    else Role = Adverb;
    ranking {
      if (Gov(ADJUNCT)) avoid PointOfView 2;
      else avoid ManneredParticiple 0.5;
    }
  }

## de: Eine Nummer in mehreren Gruppen: 0176 234567.
## en: A number in several groups: 0176 234567.
QUANPwGroup:
  QUANP ( Unpunctuated & Digits & ^Focused & ^Coordinated )
  NUM ( Digits & ^Year )
  --> QUANP {
    %%QUANP; +Extended; -Year; Role = NamePart;
    ranking { avoid NumberGroup 3.5; }
  }

## de: am meisten gibt eine Menge an: Am meisten Spaß macht das Baden.
## en: am meisten gives an amount: Am meisten Spaß macht das Baden.
NPwAmount:
  AJP ( Unpunctuated & ^Infld & Degree == Sup & Head in? MostOrLeast & ^Extended )
  NP ( BareNoun & (Mass | Agr * Pl) & ^Proper )
  --> NP {
    %%NP; +Det; -Weak; -Own; Role = Adverb;
    ranking { avoid GreatestAmount 1; }
  }

## de: so gut wie heißt fast: so gut wie nichts.
## en: so gut wie means nearly: so gut wie nichts.
AVPwAsGoodAs:
  AJP ( Unpunctuated & Lemma == "gut" & Degree == Pos & So & ^Infld & ^Extended )
  PREP ( Lemma == "wie" )
  --> AVP {
    Head = AJP; Tag = "ADV"; Upos = "ADV"; +Approx; +Grading; +Dependent; +Unstressed; Role = FixedPart;
    ranking { avoid AsGoodAs 1.5; }
  }

## de: ein ist vor oder und bis eine Zahl: ein oder zwei Tage.
## en: Before oder and bis, ein is a number: ein oder zwei Tage.
QUANPwEin:
  DET ( Lemma == "ein" )
  QUANP ( ^Comma & (Lead == ByConjunction & Link != "und" | Lead == ByComma & Lemma == "zwei") )
  --> QUANP { Head = DET; Tag = "CARD"; Upos = "NUM"; +Coordinated; Role = Conjunct; }

## de: Nach einer Präposition oder einem Artikel sagt ein Adverb, wann oder wie eine Zahl gilt: (die) früher 400 Gäste.
## en: After a preposition or a determiner an adverb says when or how a number holds: (die) früher 400 Gäste.
NPwQualifier:
  ADJUNCT ( Unpunctuated & ^Gov & ^Infld & ^Focus & ^Approx & QualifiesNumber )
  NP ( Unpunctuated & Counted & ^Det & CanBeArgument & NotWhOrRel )
  --> NP { %%NP; Lead = Qualified; Role = Adverb; }

## de: mit verstärkt dabei oder dazu: Sie ist mit dabei.
## en: mit strengthens dabei or dazu: Sie ist mit dabei.
AVPwAlong:
  PREP ( Lemma == "mit" & ^Coordinated )
  AVP ( OpenOnLeft & Tag == "PAV" & Prep in? AfterMit )
  --> AVP {
    %%AVP; Role = Adverb;
    ranking { avoid Along 1; }
  }

## de: wie folgt ist ein Adverb aus zwei Wörtern: Der Satz lautet wie folgt.
## en: wie folgt is an adverb of two words: Der Satz lautet wie folgt.
AVPwFolgt:
  SCONJ ( Lemma == "wie" )
  VERB ( Head == "folgt" & Pers * S3 )
  --> AVP {
    Head = VERB; Tag = "VVFIN"; Upos = "VERB"; +Extended; Role = Marker;
    ranking { prefer Idiom 2; }
  }
