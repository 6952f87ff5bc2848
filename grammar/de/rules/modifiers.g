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
condition Gradable = Plain & ^Extended & ^Focused & Ordinary;
## de: Eine Zeitspanne oder ein Maß im Akkusativ: drei Jahre, einen Meter.
## en: A span of time or a measure in the accusative: drei Jahre, einen Meter.
condition Extent = Plain & Agr * Acc & (Time | Measure) & (Counted | Det | Modified | Agr * Pl) & ^Elliptic & ^Unclosed & ^Rel;

## de: Was auf an folgt, um den Superlativ zu bilden: (a)m besten, (a)m meisten.
## en: What follows an to form the superlative: (a)m besten, (a)m meisten.
condition Superlative = Elliptic & (Degree == Sup | Lemma in? ["meist", "wenig"]) & ^Ordinal & Det & Agr * DatN & ^Extended & ^Focused;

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
  VP ( Plain & Vform == Ptcp & ^Subj & ^Args & ^Cluster & ^Auxiliar & ^Correlate & ^Coordinated & Ordinary )
  --> AJP {
    Head = VP; Tag = Tag(VP); Needs = Needs(VP) * AccObj; +Participial; Degree = Pos; avoid ParticipleAsAdjective 2.5;
    if (Middle(VP)) { +Expanded; +Focused; }
  }

## de: Der Superlativ mit am: am besten.
## en: The superlative with am: am besten.
AJPwAm:
  PREP ( Lemma == "an" )
  NP ( Plain & Superlative )
  --> AJP { Head = NP; Tag = "ADJD"; Degree = Sup; Role = Preposition; }

## de: Ein Adverb stuft ein Adjektiv ab oder bestimmt es näher: sehr groß, die dort wohnenden.
## en: An adverb grades or modifies an adjective: sehr groß, die dort wohnenden.
AJPwAVP:
  AVP ( Plain & ^Rel & ^Extended & (Grading | Focus | Tag == "PTKNEG" | Agr(AJP) | Weak(AJP) | Lemma == "noch" | Prep & Participial(AJP)) )
  AJP ( Gradable )
  --> AJP {
    %%AJP; Role = Adverb; PiedPipe(AVP); Correlated(AVP);
    if (Lemma(AVP) == "immer" & ^Prmods(AVP) & Degree != Cmp) avoid ImmerAsDegree 2;
    if (Lemma(AVP) == "noch" & Degree != Cmp & ^Infld) avoid NochAsDegree 1.5;
    if (Lemma(AVP) == "mehr") avoid MehrOnAdjective 3;
    if (Grading(AVP) | Approx(AVP) & Digits & ^Ordinal) prefer Graded 1;
    else { avoid AdverbOnAdjective 1.5; require ^Dependent(AVP) & ^Wh(AVP); }
  }

## de: Merkt sich je, desto und so, die einen Vergleich ankündigen.
## en: Notes je, desto and so, which announce a comparison.
action Correlated(adverb) {
  if (Lemma(adverb) == "je") { require Degree == Cmp | Head in? ["mehr", "weniger", "eher", "öfter", "lieber"]; +Proportional; +Wh; }
  if (Lemma(adverb) == "so" & Wh(adverb)) +Proportional;
  if (Lemma(adverb) in? ["desto", "umso"]) +Resumptive;
  if (So(adverb) | Lemma(adverb) in? ["so", "derart", "dermaßen"]) +So;
}

## de: Ein ungebeugtes Adjektiv bestimmt ein anderes näher: extrem teuer, frisch gestrichene.
## en: An uninflected adjective modifies another: extrem teuer, frisch gestrichene.
AJPwAJP:
  AJP ( Plain & ^Agr & ^Weak & ^Rel & ^Extended & ^Expanded )
  AJP ( Gradable & ^Ordinal )
  --> AJP {
    %%AJP#2; Role = Adverb; PiedPipe(AJP#1);
    if (Grading(AJP#1)) prefer Graded 1;
    else if (^Participial) avoid AdjectiveOnAdjective 1.5;
  }

## de: Das erweiterte Attribut: der von allen bewunderte Sänger.
## en: The extended attribute: der von allen bewunderte Sänger.
AJPwPPl:
  PP ( Plain & Ordinary & ^Unclosed )
  AJP ( Gradable & (Infld | Prep(PP) in? Preps) & ^Ordinal & Upos == "ADJ" )
  --> AJP {
    %%AJP; +Expanded; Role = Adverbial;
    if (Prep(PP) in? Preps & ^(Participial & (Prep(PP) == "von" | Time(PP) | Place(PP)))) { Role = PrepObject; prefer AdjectivePreposition 1; }
    else if (^Participial) avoid PPOnAdjective 2.5;
  }

## de: Ein Maß oder ein Objekt vor dem Adjektiv: drei Jahre alt, die sie begleitende Ärztin.
## en: A measure or an object before the adjective: drei Jahre alt, die sie begleitende Ärztin.
AJPwNP:
  NP ( Plain & Whole & Ordinary & ^Unclosed )
  AJP ( Gradable & ^Ordinal & Upos == "ADJ" )
  --> AJP {
    %%AJP;
    either (Extent(NP) & ^Heavy(NP) | Degree(AJP) == Cmp & Agr(NP) * Acc & (Det(NP) | Counted(NP)) & Lemma(NP) in? ["Kopf", "Nummer", "Spur", "Tick", "Klasse", "Stufe", "Etage"]) {
      Role = NounModifier;
      if (Degree == Cmp | Lemma in? ["alt", "lang", "groß", "hoch", "breit", "tief", "schwer", "weit", "dick", "entfernt", "wert", "teuer"]) prefer Measured 1.5;
      else { require Participial & Infld; avoid ObjectOnAdjective 1; }
    } or (Infld(AJP) & Participial(AJP) & Year(NP)) {
      +Expanded; Role = Adverbial;
    } or (Infld(AJP) & Agr(NP) * Dat & ^Elliptic(NP) & Subcat(AJP) * DatObj & (Det(NP) | Proper(NP)) & ^LikeDeterminer(NP)) {
      +Expanded; Subcat -= DatObj; Role = DatObject; avoid ObjectOnAdjective 1;
    } or (Infld(AJP) & Agr(NP) * Acc & ^Elliptic(NP) & Subcat(AJP) * (AccObj + ReflAcc)) {
      +Expanded; Subcat -= AccObj + ReflAcc; Role = AccObject; avoid AccusativeOnAdjective 2.5;
    }
  }

## de: Das Gerundivum mit zu: die zu lösende Aufgabe.
## en: The gerundive with zu: die zu lösende Aufgabe.
AJPwZu:
  PART ( Tag == "PTKZU" )
  AJP ( Plain & Participial & Infld & ^Prmods & ^Psmods )
  --> AJP { %%AJP; Role = Marker; }

## de: Ein Vergleich oder ein Präpositionalobjekt hinter dem Adjektiv: größer als er, stolz auf sie.
## en: A comparison or a prepositional object after the adjective: größer als er, stolz auf sie.
AJPwPPr:
  AJP ( Plain & ^Agr & ^Weak & ^Extended & ^Expanded & Ordinary )
  PP ( Plain & Ordinary )
  --> AJP {
    %%AJP; +Extended; EndsWith(PP);
    either (Prep(PP) == "als" & Degree(AJP) == Cmp | Prep(PP) == "wie" & Degree(AJP) == Pos) {
      Role = Standard; prefer Compared 1;
    } or (Prep(PP) in? Preps(AJP) & ^Manner(AJP)) {
      Role = PrepObject;
    } or (Tag(AJP) == "VVPP" & Prep(PP) in? ["von", "mit", "durch", "auf"]) {
      +Expanded; Role = Adverbial; avoid PhraseAfterParticiple 1;
    }
  }

## de: genug folgt seinem Adjektiv: groß genug.
## en: genug follows its adjective: groß genug.
AJPwGenug:
  AJP ( Plain & ^Agr & ^Weak & ^Extended & Degree == Pos )
  AVP ( Plain & Lemma == "genug" & ^Prmods )
  --> AJP { %%AJP; +Extended; Role = Adverb; prefer Graded 1; }

## de: Ein Adverb bestimmt ein anderes näher: sehr oft, immer noch, gar nicht.
## en: An adverb modifies another: sehr oft, immer noch, gar nicht.
AVPwAVPl:
  AVP ( Plain & ^Rel & ^Extended & (Grading | Focus | Approx | Tag == "PTKNEG" | Lemma in? ["immer", "noch", "schon", "nie"]) )
  AVP ( Gradable & (Dependent -> Grading & Lemma(AVP#1) in? ["viel", "etwas", "wenig", "bisschen", "allzu", "so", "um"]) )
  --> AVP {
    %%AVP#2; Role = Adverb; PiedPipe(AVP#1); Correlated(AVP#1);
    if (Lemma == "mehr" & Lemma(AVP#1) in? ["nicht", "nie", "kaum"]) { +NoLonger; -Grading; prefer NoMore 1.5; }
    else if (^Grading(AVP#1)) avoid AdverbOnAdverb 1;
    # schon sehr gut: the particle is the verb's, or belongs to the whole phrase.
    if (Lemma in? ["sehr", "ganz", "ziemlich", "recht", "etwas"]) require ^(Lemma(AVP#1) in? ["schon", "auch", "immer", "erst", "bereits"]);
    if (Lemma(AVP#1) == "nie") require NoLonger | Lemma == "wieder";
    if (Lemma(AVP#1) == "immer" & ^(Lemma in? ["noch", "wieder", "mehr", "wenig", "oft", "schon"])) avoid ImmerAsDegree 2;
  }

## de: Ein Adverb, Adjektiv oder Vergleich hinter dem Adverb: dort oben, morgen früh, anders als er.
## en: An adverb, an adjective or a comparison after the adverb: dort oben, morgen früh, anders als er.
AVPwModifierr:
  AVP ( Plain & ^Extended & ^Dependent & ^Rel )
  ADJUNCT ( Plain & Ordinary & ^Infld )
  --> AVP {
    %%AVP; +Extended; EndsWith(ADJUNCT);
    either (^Gov(ADJUNCT) & (Time(AVP) & (Time(ADJUNCT) | Lemma(ADJUNCT) == "früh") | Place(AVP) & Place(ADJUNCT))) {
      Role = Adverb; avoid AdverbPair 1;
    } or (Lemma(ADJUNCT) in? ["aber", "jedoch", "allerdings", "genau", "immer"] & (Wh(AVP) | Time(AVP))) {
      Role = Adverb; avoid AdverbPair 1;
    } or (Lemma(AVP) == "nach" & Prep(ADJUNCT) == "wie" & Lemma(ADJUNCT) == "vor") {
      Role = FixedPart; -Stative; prefer Idiom 6;
    } or (Tag(AVP) == "PAV" & Lemma(ADJUNCT) in? ["hinaus", "hin", "herum", "hinweg"] | Time(AVP) & Lemma(ADJUNCT) in? ["mal", "einmal"]) {
      Role = Adverb; avoid AdverbPair 1;
    } or (Gov(ADJUNCT) & Prep(ADJUNCT) in? ["als", "wie"] & Lemma(AVP) in? ["anders", "mehr", "weniger", "eher", "lieber", "so", "ebenso", "genauso", "oft", "öfter", "viel"]) {
      Role = Standard;
    }
  }

## de: Ein Maß oder ein Adjektiv vor dem Adverb: zwei Tage zuvor, kurz danach.
## en: A measure or an adjective before the adverb: zwei Tage zuvor, kurz danach.
AVPwExtent:
  PHRASE ( Plain & ^Gov & ^Heavy & Upos != "ADV" & ^Rel )
  AVP ( Gradable & ^Dependent )
  --> AVP {
    %%AVP;
    either (Extent(PHRASE) & Lemma(AVP) in? ["zuvor", "vorher", "danach", "darauf", "davor", "nachher", "her", "mehr", "weniger", "lang"]) {
      Role = NounModifier;
    } or (Extent(PHRASE) & Measure(PHRASE) & Head(AVP) in? ["früher", "später", "eher"]) {
      Role = NounModifier; prefer Measured 1.5;
    } or (Tag(PHRASE) == "ADJD" & (Grading(PHRASE) | Approx(PHRASE) | Time(AVP) | Place(AVP) | Prep(AVP))) {
      Role = Adverb; avoid AdjectiveOnAdverb 1.5;
    } or (Lemma(PHRASE) in? ["doppelt", "halb"] & ^Infld(PHRASE) & Lemma(AVP) == "so") {
      Role = Adverb; prefer Times 2;
    } or (Tag(PHRASE) == "CARD" & Lemma(AVP) == "mal") {
      Role = Numeral; prefer Times 2;
    }
  }

## de: Eine ungefähre Zahl: etwa drei, rund 500.
## en: An approximate number: etwa drei, rund 500.
QUANPwApprox:
  ADJUNCT ( Plain & ^Gov & ^Infld & Ordinary & (Approx | Focus) )
  QUANP ( Plain )
  --> QUANP {
    %%QUANP; Role = Adverb; +Focused;
    if (Approx(ADJUNCT)) prefer Approximate 1;
  }

## de: Ein Gradwort aus zwei Teilen: mehr als, bis zu.
## en: A degree word in two parts: mehr als, bis zu.
AVPwFixed:
  ADV ( Lemma in? ["mehr", "weniger", "bis"] )
  PREP ( Tag != "APPO" & (Lemma == "als" & Lemma(ADV) != "bis" | Lemma == "zu" & Lemma(ADV) == "bis") )
  --> AVP { Head = ADV; Tag = "ADV"; Upos = "ADV"; +Approx; +Grading; +Dependent; +Unstressed; Role = FixedPart; prefer DegreeWord 1.5; }

## de: Eine Partikel hebt eine Nominalphrase hervor oder stuft sie ab: nur das Buch, fast alle, heute Abend.
## en: A particle puts a noun phrase in focus or grades it: nur das Buch, fast alle, heute Abend.
NPwAVPl:
  AVP ( Plain & ^Rel & ^Extended )
  NP ( Plain & Whole & ^Extended & Ordinary & Lemma != "man" & Lemma != "es" )
  --> NP {
    %%NP; +Focused; Role = Adverb;
    either (Lemma(AVP) in? ["ganz", "halb"] & Place(NP) & Proper(NP) & ^Det(NP)) {
      prefer WholePlace 2;
    } or (^Wh(AVP) & (Focus(AVP) | Tag(AVP) == "PTKNEG" | Lemma(AVP) in? ["so", "also", "z.B.", "vgl.", "darunter", "davon", "ebenso"])) {
      if (Lemma(AVP) == "so" & Det & ^Pronoun & ^Human) prefer SuchA 0.5;
      else avoid FocusOnNoun 0.5;
      So = Lemma(AVP) == "so" & Human;
    } or (^Wh(AVP) & ^Focus(AVP) & Time(AVP) & Trailing(AVP) & Lemma(NP) in? ["Morgen", "Vormittag", "Mittag", "Nachmittag", "Abend", "Nacht", "Früh"] & BareNoun(NP)) {
      +Det; prefer TimeOfDay 1;
    } or (^Focus(AVP) & Lemma(AVP) != "so" & (Approx(AVP) | Grading(AVP)) & Det(NP) & Tag(NP) != "PPER") {
      PiedPipe(AVP); Correlated(AVP);
      if (Wh(AVP)) prefer HowMuch 3;
      else if (Lemma(AVP) in? ["immer", "so", "zu", "sehr"]) prefer GradedAmount 1;
      else avoid GradedNoun 1.5;
      if (Grading(AVP) & ^Approx(AVP)) require Quantified | Lemma in? ["viel", "wenig", "mehr", "nichts", "etwas"];
    }
  }

## de: Beginnt mit viel, wenig, mehr oder kein und lässt sich daher abstufen.
## en: Opens with viel, wenig, mehr or kein, and so can be graded.
flag Quantified;

## de: Eine feste Präpositionalphrase wirkt wie eine Fokuspartikel: vor allem die Küche, zum Beispiel in Bonn.
## en: A fixed prepositional phrase works like a focus particle: vor allem die Küche, zum Beispiel in Bonn.
PHRASEwFocusPP:
  PP ( Plain & Focus & ^Extended )
  PHRASE ( Plain & Ordinary & ^Focused & ^Truncated & ^Hyphen & ^Dependent & Tag != "PPER" & ^Reflexive )
  --> PHRASE { %%PHRASE; +Focused; Role = NounModifier; avoid FocusPhrase 1; }

## de: ein wenig und ein bisschen sind Adverbien aus zwei Wörtern.
## en: ein wenig and ein bisschen are adverbs of two words.
AVPwEin:
  DET ( Lemma == "ein" & ^Infld )
  ADV ( Lemma in? ["wenig", "bisschen", "bißchen"] )
  --> AVP { %%ADV; Role = Determiner; prefer Graded 1; }

## de: Ein Adverb wie dadurch oder dort nimmt den Nebensatz zu sich, den es ankündigt: Dadurch, dass er liest, …
## en: An adverb like dadurch or dort takes the clause that it announces: Dadurch, dass er liest, …
AVPwClause:
  AVP ( Plain & Ordinary & ^Unclosed & (Prep | Lemma in? ["dort", "da", "überall", "dann", "jetzt", "so", "deshalb", "damals"]) )
  XP ( Lead == ByComma & ^Comma & Vfinal & ^Subcat & ^Sepfix & ^Aux & Prep != "der" & (Prep(AVP) -> Kind) )
  --> AVP {
    %%AVP; +Extended; -Prep; EndsWith(XP); avoid AnnouncedClause 1.5;
    if (Prep(AVP)) Role = ContentClause;
    else Role = AdverbialClause;
  }

## de: je nachdem kündigt eine indirekte Frage an: je nachdem, wie das Wetter wird.
## en: je nachdem announces an indirect question: je nachdem, wie das Wetter wird.
AVPwNachdem:
  ADV ( Lemma == "je" )
  SCONJ ( Lemma == "nachdem" )
  --> AVP { Head = ADV; Tag = "ADV"; Upos = "ADV"; Prep = "nachdem"; Role = FixedPart; prefer Idiom 2; }

## de: Eine ungefähre Zahl in einem Nomen: die über 65-Jährigen.
## en: An approximate number inside a noun: die über 65-Jährigen.
NPwApprox:
  AVP ( Plain & Approx & Dependent )
  NP ( BareNoun & Nominalised & Weak * Pl )
  --> NP { %%NP; +Modified; Role = Adverb; avoid ApproximateNoun 1.5; }

## de: Ein Partizip sagt, wie der Satz gemeint ist: ehrlich gesagt, genau genommen.
## en: A participle says how the sentence is meant: ehrlich gesagt, genau genommen.
AVPwParticiple:
  ADJUNCT ( Plain & Ordinary & ^Gov & ^Infld & Lemma in? ["ehrlich", "offen", "kurz", "genau", "streng", "grob", "anders", "nebenbei", "allgemein", "insgesamt", "realistisch", "langfristig"] )
  VERB ( Vform == Ptcp & Lemma in? ["sagen", "gestehen", "nehmen", "sehen", "betrachten", "ausdrücken"] )
  --> AVP { Head = VERB; Tag = "VVPP"; Upos = "VERB"; +Extended; Role = Adverb; avoid ManneredParticiple 0.5; }

## de: Eine Nummer in mehreren Gruppen: 0176 234567.
## en: A number in several groups: 0176 234567.
QUANPwGroup:
  QUANP ( Plain & Digits & ^Focused & ^Coordinated )
  NUM ( Digits & ^Year )
  --> QUANP { %%QUANP; +Extended; -Year; Role = NamePart; avoid NumberGroup 3.5; }

## de: am meisten gibt eine Menge an: Am meisten Spaß macht das Baden.
## en: am meisten gives an amount: Am meisten Spaß macht das Baden.
NPwAmount:
  AJP ( Plain & ^Infld & Degree == Sup & Head in? ["meisten", "wenigsten"] & ^Extended )
  NP ( BareNoun & (Mass | Agr * Pl) & ^Proper )
  --> NP { %%NP; +Det; -Weak; -Own; Role = Adverb; avoid GreatestAmount 1; }
