# The noun heads a prepositional phrase, as in the flattened trees of Gamon & Reutter and in UD.

## de: Hält die Präposition fest und vergisst, was nur innerhalb der Phrase zählt.
## en: Notes the preposition, and forgets what matters only inside the phrase.
action JoinPreposition(preposition, object) {
  Head = object; Role = Preposition; Prep = Lemma(preposition);
  copy Partner Gov Sort from preposition;
  copy Tag Time Place Human Proper Unclosed Heavy LoosePrep Referent Awaits from object;
  Counted = object ( Counted & Measure );
  LikeDeterminer = object ( LikeDeterminer & ^Extended );
  PassUpWhOrRel(object);
  if (Prep == "als") Degree = Cmp;
  if (Prep == "wie") Degree = Pos;
}

## de: Eine Präposition mit ihrer Nominalphrase, im Kasus, den sie verlangt.
## en: A preposition with its noun phrase, in the case that it governs.
PPwNP:
  PREP ( Tag != "APPO" & Tag != "APZR" )
  NP ( Lead in? Qualified & ^Comma & (CanBeArgument | OnlyAfter == Lemma(PREP) & Det & ^Modified) &
       (Lemma != "man" | Tag(PREP) == "KOKOM") )
  --> PP {
    JoinPreposition(PREP, NP);
    Agr = Agr(NP) * Gov;
    if (^Agr) {
      # A bare noun shows no genitive: wegen Umbau, laut Gesetz.
      # A title in quotation marks keeps its nominative: in „Der Traum“.
      if (NP ( Quoted & Agr * Nom )) ranking { avoid UninflectedTitle 1; }
      else if (^(Gov * Gen) & ^BareWeakNoun(NP) | NP ( Det | Modified )) error CaseAfterPreposition(PREP, NP);
      else ranking { avoid BareAfterGenitive 0.5; }
      copy Agr from NP;
    }
    require ^(Prep == "an" & SuperlativeAfterAm(NP));
    BareObject = NP ( LacksArticle & ^Modified | Mass & BareNoun );
    Directional = Gov * Dat & Agr in? Acc;
    Focus = ^Extended(NP) & FocusIdiom; Explaining = Focus;
    ranking {
      avoid MostOfNoun 4 when Prep == "an" & Most(NP);
      avoid FocusInsidePP 1 when Focused(NP);
      avoid GoalOfMeans 1.5 when Prep == "mit" & Towards(NP);
      avoid OpenList 1.5 when Listing(NP);
    }
  }

## de: Ohne Artikel verliert ein schwaches Nomen seine Endung: aus Diamant, zwischen Mensch und Tier.
## en: Without a determiner a weak noun drops its ending: aus Diamant, zwischen Mensch und Tier.
condition BareWeakNoun = Agr * NomM & ^Proper & ^Nominalised & ^Counted & (^Human | Coordinated | Lemma == "Mensch");

## de: Eine feste Phrase, die wie eine Fokuspartikel wirkt: vor allem, unter anderem, zum Beispiel.
## en: A fixed phrase that works like a focus particle: vor allem, unter anderem, zum Beispiel.
condition FocusIdiom =
  Prep == "vor" & Lemma == "alle" |
  Prep == "unter" & Lemma == "anderer" |
  Prep == "zu" & ^Modified(NP) & FocusNounAfterZu;

## de: Eine Präposition vor einem Adverb, einem Adjektiv oder einer weiteren Präposition:
##     nach oben, bis zum Mai, als früher.
## en: A preposition before an adverb, an adjective or another preposition: nach oben, bis zum Mai, als früher.
PPwAdjunct:
  PREP ( Tag != "APPO" & Tag != "APZR" )
  ADJUNCT ( Unpunctuated & ^Infld & ^Dependent & ^Rel )
  --> PP {
    JoinPreposition(PREP, ADJUNCT);
    either ComparedWithAdverbial or TwoPrepositions or PrepositionOnAdverb or PrepositionOnAdjective;
  }

## de: als oder wie vergleicht mit einer Angabe.
## en: als or wie compares with an adverbial.
## example: Heute ist es wärmer als gestern.
alternative ComparedWithAdverbial
  when Tag(PREP) == "KOKOM" & ADJUNCT ( (Unstressed -> Lemma == "vor") & ^Wh )
{
  ranking { avoid ComparedAdjunct 0.5; }
}

## de: Eine Präposition steht vor einer weiteren. Statt eines Genitivs kann von folgen: innerhalb von Tagen.
## en: A preposition stands before another. In place of a genitive, von can follow: innerhalb von Tagen.
## example: Wir bleiben bis zum Abend.
alternative TwoPrepositions
  when ADJUNCT ( Gov & (Focused -> BeforeAnyPreposition(PREP)) ) & (
    BeforeAnyPreposition(PREP) |
    Lemma(PREP) == "für" & ADJUNCT ( Prep == "zu" & Lemma == "Haus" ) |
    StartingPoint(PREP) & Prep(ADJUNCT) in? AfterStartingPoint |
    PREP ( Gov * GenM & ^(Gov * DatM) ) & Prep(ADJUNCT) == "von")
{
  copy Agr from ADJUNCT;
}

## de: Eine Präposition steht vor einem Adverb der Zeit oder des Orts.
## en: A preposition stands before an adverb of time or place.
## example: Wir gehen nach oben.
alternative PrepositionOnAdverb
  when PrepositionWithAdverb(PREP) & ADJUNCT ( ^Gov & (Time | Place | Wh | AdverbAfterPreposition) ) |
    Lemma(PREP) == "mit" & LeftOrRight(ADJUNCT) | Lemma(PREP) == "in" & ADJUNCT ( Lemma == "etwa" & ^Prmods ) |
    Lemma(PREP) == "zu" & ADJUNCT ( GroupSize & Upos == "ADV" ) |
    PrepositionOfTopic(PREP) & ADJUNCT ( ^Gov & Time & (Trailing | Lemma == "früher") )
{
  +Adverbal;
}

## de: für steht vor einem ungebeugten Adjektiv, und in oder auf vor einer Farbe oder einer Sprache.
## en: für stands before an uninflected adjective, and in or auf before a colour or a language.
## example: Ich halte das für falsch.
alternative PrepositionOnAdjective
  when Lemma(PREP) == "für" & ADJUNCT ( Tag in? ["ADJD", "VVPP"] & ^Wh ) |
    PrepositionWithColour(PREP) & ADJUNCT ( Tag == "ADJD" & Degree == Pos & ColourOrLanguage )
{
  ranking { avoid PrepositionWithAdjective 1; }
}

## de: Der Kopf der Präpositionalphrase ist ein Adverb: nach oben.
## en: The head of the prepositional phrase is an adverb: nach oben.
flag Adverbal;
## de: Das für in was für ein, das keinen Kasus verlangt und sein was braucht.
## en: The für of was für ein, which governs no case and needs its was.
flag Sort;
## de: Nennt eine Richtung: in die Stadt, hinein.
## en: Names a direction: in die Stadt, hinein.
flag Directional in ClauseNotes;
## de: Die Ergänzung der Präposition ist ein bloßes Nomen im Singular: mit Erfolg.
## en: The preposition's complement is a bare singular noun: mit Erfolg.
flag BareObject;

## de: Eine Postposition folgt ihrer Nominalphrase: meiner Meinung nach.
## en: A postposition follows its noun phrase: meiner Meinung nach.
PPwPostposition:
  NP ( Unpunctuated & CanBeArgument & ^Unclosed & (Det | Modified | Proper | Counted | Agr * Pl) )
  PREP ( Tag == "APPO" & Gov * Agr(NP) &
         (PostpositionOfExtent -> NP ( Time | Measure | Throughout | Lemma == "Leben" )) )
  --> PP {
    JoinPreposition(PREP, NP); Agr = Agr(NP) * Gov; +Extended;
    ranking { avoid Postposition 1; }
  }

## de: Der zweite Teil einer Zirkumposition: von hier aus, um des Friedens willen.
## en: The second part of a circumposition: von hier aus, um des Friedens willen.
PPwCircumposition:
  PP ( Unpunctuated & ^Extended & ^Focused & ^Unclosed )
  PREP ( Tag == "APZR" & ^Lead & Lemma in? Partner(PP) )
  --> PP {
    %%PP; +Extended; -Partner; Role = Preposition;
    ranking {
      avoid Circumposition 0.5;
      avoid ZuAfterPhrase 2 when Lemma(PREP) == "zu";
    }
  }

## de: Eine Partikel, ein Adverb oder ein Maß vor der Phrase: nur für dich, kurz vor acht, zwei Tage nach dem Fest.
## en: A particle, an adverb or a measure before the phrase: nur für dich, kurz vor acht, zwei Tage nach dem Fest.
PPwModifier:
  PHRASE ( Unpunctuated & NotWhOrRel & ^Gov & ^Infld & ^Dependent & ^Heavy )
  PP ( Unpunctuated & NotWhOrRel & ^Coordinated )
  --> PP {
    %%PP; +Focused; Role = Adverb;
    either FocusOnPhrase or AdverbOnPhrase or MittenOrZusammen or TimesPerPeriod or ExtentOfPhrase;
  }

## de: Eine Partikel hebt die Phrase hervor, rundet oder verneint sie.
## en: A particle puts the phrase in focus, rounds it or negates it.
## example: Nur für dich singe ich.
alternative FocusOnPhrase
  when PHRASE ( Upos in? ["ADV", "PART"] & (Focus | Approx | Tag == "PTKNEG") )
{
  if (Explaining(PHRASE)) +Explaining;
  ranking { avoid FocusOnPP 0.5; }
}

## de: Ein Adverb oder Adjektiv bestimmt die Zeit oder den Ort genauer.
## en: An adverb or an adjective makes the time or the place more exact.
## example: Kurz vor dem Essen kam er.
alternative AdverbOnPhrase
  when PHRASE ( ^Focus & ^Approx & (Upos == "ADV" & (Time | Place | Grading) | Tag == "ADJD") ) & ^Focused(PP)
{
  ranking {
    if (Nearness(PHRASE) | Lemma(PHRASE) == "gemeinsam" & Prep(PP) == "mit") prefer Distance 0.5;
    else avoid AdverbOnPP 2;
  }
}

## de: zusammen steht vor mit, oder mitten vor irgendeiner Präposition.
## en: zusammen stands before mit, or mitten before any preposition.
## example: Zusammen mit Anna kocht er.
alternative MittenOrZusammen
  when PHRASE ( Upos == "ADV" & ^Place ) & (Lemma(PHRASE) == "mitten" | Lemma(PHRASE) == "zusammen" & Prep(PP) == "mit")
{
  ranking { prefer Distance 0.5; }
}

## de: Ein Adverb sagt, wie oft etwas in einem Zeitraum geschieht.
## en: An adverb says how often something happens in a period.
## example: Zweimal pro Woche schwimmt sie.
alternative TimesPerPeriod
  when Frequency(PHRASE) & PP ( Prep in? PerPeriod & CalendarUnit )
{
  ranking { prefer Frequency 2; }
}

## de: Eine Zeitspanne oder ein Maß nennt den Abstand.
## en: A span of time or a measure gives the distance.
## example: Das Haus steht zehn Meter hinter der Kirche.
alternative ExtentOfPhrase
  when TimeSpanOrMeasure(PHRASE) & PP ( Prep in? PrepositionWithExtent & ^Focused )
{
  Role = NounModifier;
  ranking {
    if (PHRASE ( Time & Measure ) & PP ( BeforeOrAfter & ^Place & ^Directional )) prefer TimeBeforeOrAfter 2.5;
    else avoid ExtentOnPP 1;
  }
}

## de: Die Präposition ist vor oder nach.
## en: The preposition is vor or nach.
condition BeforeOrAfter = Prep == "vor" | Prep == "nach";

## de: Zwei Phrasen nennen Anfang und Ende: von Montag bis Freitag.
## en: Two phrases give a start and an end: von Montag bis Freitag.
PPwRange:
  PP ( Unpunctuated & Prep == "von" & NotWhOrRel & ^Extended & ^Unclosed )
  PP ( Unpunctuated & (Prep in? EndOfRange | Prep == "auf" & Adverbal & Adverbal(PP#1)) & NotWhOrRel & ^Focused )
  --> PP {
    %%PP#1; +Extended; Role = NounModifier; EndsWith(PP#2);
    ranking {
      # von Ort zu Ort
      if (Lemma(PP#1) == Lemma(PP#2)) prefer Repeated 2;
      else avoid Range 1;
    }
  }

## de: Eine Konjunktion vor der zweiten von zwei Präpositionen.
## en: A conjunction before the second of two prepositions.
PREPwCONJ:
  CONJ ( JoinsPrepositions )
  PREP ( Tag == "APPR" & ^Lead & ^Coordinated )
  --> PREP { %%PREP; Lead = ByConjunction; Role = Conjunction; Tag = "APZR"; }

## de: Zwei Präpositionen teilen sich eine Phrase, und die zweite bestimmt den Kasus: mit und ohne Leine.
## en: Two prepositions share a phrase, and the second sets its case: mit und ohne Leine.
PREPwPREP:
  PREP ( Tag == "APPR" & ^Coordinated )
  PREP ( Lead )
  --> PREP { %%PREP#1; +Coordinated; Gov = Gov(PREP#2); Role = Conjunct; }

## de: mit vor einem Ziel sagt, dass jemand oder etwas dabei ist: mit nach Hause, mit ins Kino.
## en: mit before a goal says that someone or something comes along: mit nach Hause, mit ins Kino.
PPwAlong:
  PREP ( Lemma == "mit" & ^Coordinated )
  PP ( Unpunctuated & NotWhOrRel & ^Focused & (Directional | Prep in? GoalPreposition) )
  --> PP {
    %%PP; +Focused; Role = Adverb;
    ranking { avoid Along 1; }
  }
