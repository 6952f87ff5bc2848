# The noun heads a prepositional phrase, as in the flattened trees of Gamon & Reutter and in UD.

## de: Hält die Präposition fest und vergisst, was nur innerhalb der Phrase zählt.
## en: Notes the preposition, and forgets what matters only inside the phrase.
action Governed(preposition, object) {
  Head = object; Role = Preposition; Prep = Lemma(preposition); Partner = Partner(preposition);
  Tag = Tag(object); Time = Time(object); Place = Place(object); Human = Human(object); Proper = Proper(object);
  Gov = Gov(preposition); Sort = Sort(preposition); Unclosed = Unclosed(object); Counted = Counted(object) & Measure(object); Heavy = Heavy(object); LoosePrep = LoosePrep(object); LikeDeterminer = LikeDeterminer(object) & ^Extended(object); Referent = Referent(object); PiedPipe(object);
  if (Prep == "als") Degree = Cmp;
  if (Prep == "wie") Degree = Pos;
}

## de: Eine Präposition mit ihrer Nominalphrase, im Kasus, den sie verlangt.
## en: A preposition with its noun phrase, in the case that it governs.
PPwNP:
  PREP ( Tag != "APPO" & Tag != "APZR" )
  NP ( Plain & Whole & (Lemma != "man" | Tag(PREP) == "KOKOM") )
  --> PP {
    Governed(PREP, NP);
    Agr = Agr(NP) * Gov;
    if (^Agr) {
      # A bare noun shows no genitive: wegen Umbau, laut Gesetz.
      if (Gov * Gen & ^Det(NP) & ^Modified(NP)) avoid BareAfterGenitive 0.5;
      else error CaseAfterPreposition(PREP, NP);
      Agr = Agr(NP);
    }
    if (Prep == "an" & Most(NP)) avoid MostOfNoun 4;
    if (Focused(NP)) avoid FocusInsidePP 1;
    require ^(Prep == "an" & Superlative(NP));
    BareObject = Unarticled(NP) & ^Modified(NP) | Mass(NP) & BareNoun(NP);
    Directional = Gov * Dat & Agr in? Acc;
    if (Prep == "mit" & Towards(NP)) avoid GoalOfMeans 1.5;
    if (Listing(NP)) avoid OpenList 1.5;
    Focus = ^Extended(NP) & (Prep == "vor" & Lemma == "alle" | Prep == "unter" & Lemma == "anderer" | Prep == "zu" & ^Modified(NP) & Lemma in? ["Beispiel", "Teil"]);
  }

## de: Eine Präposition vor einem Adverb, einem Adjektiv oder einer weiteren Präposition: nach oben, bis zum Mai, als früher.
## en: A preposition before an adverb, an adjective or another preposition: nach oben, bis zum Mai, als früher.
PPwAdjunct:
  PREP ( Tag != "APPO" & Tag != "APZR" )
  ADJUNCT ( Plain & ^Infld & ^Dependent & ^Rel )
  --> PP {
    Governed(PREP, ADJUNCT);
    either (Tag(PREP) == "KOKOM" & (Unstressed(ADJUNCT) -> Lemma(ADJUNCT) == "vor") & ^Wh(ADJUNCT)) {
      avoid ComparedAdjunct 0.5;
    } or (Gov(ADJUNCT) & ^Focused(ADJUNCT) & (Lemma(PREP) in? ["bis", "außer"] | Lemma(PREP) in? ["von", "seit"] & Prep(ADJUNCT) in? ["vor", "nach", "außerhalb", "zu"] | Gov(PREP) * GenM & ^(Gov(PREP) * DatM) & Prep(ADJUNCT) == "von")) {
      Agr = Agr(ADJUNCT);
    } or (^Gov(ADJUNCT) & Lemma(PREP) in? ["von", "nach", "bis", "seit", "ab", "für", "vor", "auf"] & (Time(ADJUNCT) | Place(ADJUNCT) | Wh(ADJUNCT) | Lemma(ADJUNCT) in? ["früh", "spät", "links", "rechts", "klein", "selbst", "allein", "alleine"])) {
      +Adverbal;
    } or (Tag(ADJUNCT) in? ["ADJD", "VVPP"] & Lemma(PREP) == "für" & ^Wh(ADJUNCT)) {
      avoid PrepositionWithAdjective 1;
    }
  }

## de: Der Kopf der Präpositionalphrase ist ein Adverb: nach oben.
## en: The head of the prepositional phrase is an adverb: nach oben.
flag Adverbal;
## de: Das für in was für ein, das keinen Kasus verlangt und sein was braucht.
## en: The für of was für ein, which governs no case and needs its was.
flag Sort;
## de: Nennt eine Richtung: in die Stadt, hinein.
## en: Names a direction: in die Stadt, hinein.
flag Directional;
## de: Die Ergänzung der Präposition ist ein bloßes Nomen im Singular: mit Erfolg.
## en: The preposition's complement is a bare singular noun: mit Erfolg.
flag BareObject;

## de: Eine Postposition folgt ihrer Nominalphrase: meiner Meinung nach.
## en: A postposition follows its noun phrase: meiner Meinung nach.
PPwPostposition:
  NP ( Plain & Whole & ^Unclosed & (Det | Modified | Proper | Counted | Agr * Pl) )
  PREP ( Tag == "APPO" & Gov * Agr(NP) & (Lemma in? ["über", "lang"] -> Time(NP) | Measure(NP) | Throughout(NP)) )
  --> PP { Governed(PREP, NP); Agr = Agr(NP) * Gov; +Extended; avoid Postposition 1; }

## de: Der zweite Teil einer Zirkumposition: von hier aus, um des Friedens willen.
## en: The second part of a circumposition: von hier aus, um des Friedens willen.
PPwCircumposition:
  PP ( Plain & ^Extended & ^Focused & ^Unclosed )
  PREP ( Tag == "APZR" & ^Lead & Lemma in? Partner(PP) )
  --> PP { %%PP; +Extended; -Partner; Role = Preposition; avoid Circumposition 0.5; if (Lemma(PREP) == "zu") avoid ZuAfterPhrase 2; }

## de: Eine Partikel, ein Adverb oder ein Maß vor der Phrase: nur für dich, kurz vor acht, zwei Tage nach dem Fest.
## en: A particle, an adverb or a measure before the phrase: nur für dich, kurz vor acht, zwei Tage nach dem Fest.
PPwModifier:
  PHRASE ( Plain & Ordinary & ^Gov & ^Infld & ^Dependent & ^Heavy )
  PP ( Plain & Ordinary & ^Coordinated )
  --> PP {
    %%PP; +Focused; Role = Adverb;
    either (Upos(PHRASE) in? ["ADV", "PART"] & (Focus(PHRASE) | Approx(PHRASE) | Tag(PHRASE) == "PTKNEG")) {
      avoid FocusOnPP 0.5;
    } or (^Focus(PHRASE) & ^Approx(PHRASE) & ^Focused(PP) & (Upos(PHRASE) == "ADV" & (Time(PHRASE) | Place(PHRASE) | Grading(PHRASE)) | Tag(PHRASE) == "ADJD")) {
      if (Lemma(PHRASE) in? ["kurz", "direkt", "mitten", "gleich", "unmittelbar", "weit", "lange"] | Lemma(PHRASE) == "gemeinsam" & Prep(PP) == "mit") prefer Distance 0.5;
      else avoid AdverbOnPP 2;
    } or ((Lemma(PHRASE) == "mitten" | Lemma(PHRASE) == "zusammen" & Prep(PP) == "mit") & Upos(PHRASE) == "ADV" & ^Place(PHRASE)) {
      prefer Distance 0.5;
    } or (Lemma(PHRASE) in? ["einmal", "zweimal", "dreimal", "viermal", "mehrmals"] & Prep(PP) in? ["an", "in", "pro"] & Lemma(PP) in? ["Stunde", "Tag", "Woche", "Monat", "Jahr"]) {
      prefer Frequency 2;
    } or (Extent(PHRASE) & Prep(PP) in? ["vor", "nach", "hinter", "über", "unter", "von", "nördlich", "südlich", "östlich", "westlich", "nordöstlich", "nordwestlich", "südöstlich", "südwestlich", "außerhalb", "oberhalb", "unterhalb"] & ^Focused(PP)) {
      Role = NounModifier; avoid ExtentOnPP 1;
    }
  }

## de: Zwei Phrasen nennen Anfang und Ende: von Montag bis Freitag.
## en: Two phrases give a start and an end: von Montag bis Freitag.
PPwRange:
  PP ( Plain & Prep == "von" & Ordinary & ^Extended & ^Unclosed )
  PP ( Plain & (Prep in? ["bis", "nach", "zu"] | Prep == "auf" & Adverbal & Adverbal(PP#1)) & Ordinary & ^Focused )
  --> PP { %%PP#1; +Extended; Role = NounModifier; EndsWith(PP#2); avoid Range 1; }

## de: Eine Konjunktion vor der zweiten von zwei Präpositionen.
## en: A conjunction before the second of two prepositions.
PREPwCONJ:
  CONJ ( Lemma in? ["und", "oder", "bzw."] )
  PREP ( Tag == "APPR" & ^Lead & ^Coordinated )
  --> PREP { %%PREP; Lead = ByConjunction; Role = Conjunction; Tag = "APZR"; }

## de: Zwei Präpositionen teilen sich eine Phrase, und die zweite bestimmt den Kasus: mit und ohne Leine.
## en: Two prepositions share a phrase, and the second sets its case: mit und ohne Leine.
PREPwPREP:
  PREP ( Tag == "APPR" & ^Coordinated )
  PREP ( Lead )
  --> PREP { %%PREP#1; +Coordinated; Gov = Gov(PREP#2); Role = Conjunct; }
