# A noun phrase grows to the left first (adjectives, a number, the determiner), then to the right
# (a name, a genitive, prepositional phrases, clauses). So one structure has one derivation.

## de: Genus und Numerus, auf die sich ein ausgeklammerter Relativsatz beziehen kann.
## en: The gender and number that an extraposed relative clause can refer to.
set Referent: Agreement;
## de: Hat einen Artikel, oder braucht als Pronomen keinen.
## en: Has a determiner, or as a pronoun needs none.
flag Det;
## de: Hat ein Attribut links vom Nomen.
## en: Has an attribute to the left of the noun.
flag Modified;
## de: Hat ein Zahlattribut.
## en: Has a numeral.
flag Counted;
## de: Der Kopf ist ein Pronomen.
## en: The head is a pronoun.
flag Pronoun;
## de: Das Nomen ist ausgelassen: die kleinen.
## en: The noun is left out: die kleinen.
flag Elliptic;
## de: Hat einen Namen oder eine enge Apposition bei sich.
## en: Has a name or a close apposition.
flag Named;
## de: Hat rechts eine Präpositionalphrase oder einen Satz; ein Genitiv kann nicht mehr folgen.
## en: Has a prepositional phrase or a clause on the right; no genitive can follow.
flag Heavy;
## de: Hat ganz oder halb bei sich und kann so eine Dauer nennen: die ganze Fahrt.
## en: Has ganz or halb, and so can name a duration: die ganze Fahrt.
flag Throughout;
## de: Endet mit einem Ziel, das eher zum Verb gehört: (mit) dem Bus zur Arbeit.
## en: Ends with a goal that more likely belongs to the verb: (mit) dem Bus zur Arbeit.
flag Towards;
## de: Ein Singular nach meist oder wenigst. Nach am ist das eher eine Mengenangabe: am meisten Spaß.
## en: A singular after meist or wenigst. After am that is more likely an amount: am meisten Spaß.
flag Most;
## de: Hat ein nachgestelltes Attribut nach einem Komma. Vor dem Verb darf das zweite Komma nicht fehlen.
## en: Has an attribute that follows after a comma. Before the verb the second comma cannot be missing.
flag Supplemented;
## de: Die Präposition des letzten Attributs, wenn das Nomen sie nicht verlangt. Verlangt das Verb sie, gehört die Phrase eher zu ihm.
## en: The preposition of the last attribute, unless the noun asks for it. If the verb does, the phrase is more likely its.
text LoosePrep;
## de: Ein Zeitnomen, das so kaum eine Zeitangabe ist: meinen Geburtstag, den Frühling.
## en: A noun of time that is hardly an adverbial in this shape: meinen Geburtstag, den Frühling.
flag NamedTime;
## de: Endet mit einem Pronomen, das auch ein Artikel sein könnte: dem, keinen.
## en: Ends with a pronoun that could also be a determiner: dem, keinen.
flag LikeDeterminer;
## de: Hat eine Nummer hinter sich: Zimmer 12.
## en: Has a number after it: Zimmer 12.
flag Numbered;
## de: Endet mit einem Bindestrich zwischen Leerzeichen.
## en: Ends with a hyphen between spaces.
flag Hyphen;

## de: Kann links noch Attribute und einen Artikel aufnehmen.
## en: Can still take attributes and a determiner on the left.
condition Nominal = Plain & ^Det & ^Extended & ^Focused & ^Truncated & ^Hyphen;
## de: Ein Nomen oder Name ohne jedes Attribut.
## en: A noun or name with no attribute at all.
condition BareNoun = Nominal & ^Modified & ^Counted & ^Elliptic;
## de: Kann so, wie sie ist, Satzglied oder Ergänzung sein.
## en: Can be an argument just as it is.
condition Whole = Agr & ^Truncated & ^Hyphen & ^Mentioned;
## de: Kann rechts noch erweitert werden.
## en: Can still be extended on the right.
condition Extensible = Plain & ^Truncated & ^Hyphen & ^Rel & ^Reflexive;
## de: Ein Genitiv, der als solcher zu erkennen ist: des Hauses, neuer Häuser, Annas.
## en: A genitive that shows its case: des Hauses, neuer Häuser, Annas.
condition Genitive = Agr * Gen & ^Foreign & (Det | Modified | Agr in? Gen | Nominalised & ^(Agr * SgN));

## de: Ein zählbares Nomen im Singular, dem der Artikel fehlt.
## en: A singular count noun that lacks its determiner.
condition Unarticled = ^Det & ^Proper & ^Mass & ^Counted & ^Elliptic & ^Coordinated & ^Named & ^Quoted & ^Month & ^(Agr * Pl) & ^Pers;

## de: Mit einem Plural dahinter kann das Verb im Plural stehen: Eine Reihe von Gästen kamen.
## en: With a plural after it the verb may be plural: Eine Reihe von Gästen kamen.
condition Collective = Lemma in? ["Reihe", "Menge", "Mehrzahl", "Mehrheit", "Vielzahl", "Anzahl", "Gruppe", "Handvoll", "Hälfte", "Drittel", "Viertel", "Großteil"];
## de: Vor einer Personenbezeichnung ist viele ein Plural, anders als in viele Mühe.
## en: Before a word for people viele is a plural, unlike in viele Mühe.
condition CountsPeople(amount) = (Human | Nominalised | Elliptic) & Lemma(amount) in? ["viel", "wenig", "einige", "etliche"] & Agr(amount) != AnyAgr & Agr(amount) * Agr * Pl;

## de: Macht ein Nomen zur Nominalphrase.
## en: Makes a noun a noun phrase.
NOUNtoNP:
  NOUN --> NP { %%NOUN; Referent = Own; }

## de: Macht ein Pronomen zur Nominalphrase.
## en: Makes a pronoun a noun phrase.
PRONtoNP:
  PRON --> NP {
    %%PRON; +Det; +Pronoun;
    if (Tag != "PPER" & ^Reflexive & ^Rel & ^(Tag == "PDS" & Agr in? SgN)) Referent = Agr;
    LikeDeterminer = Tag in? ["PDS", "PIS", "PPOSS"] & (Lemma in? ["der", "dieser", "ein", "kein", "jeder"] | Tag == "PPOSS");
  }

## de: Ein gebeugtes Adjektiv vertritt sein ausgelassenes Nomen: die kleinen, am besten.
## en: An inflected adjective stands for its missing noun: die kleinen, am besten.
AJPtoNP:
  AJP ( Plain & (Infld | Ordinal) & Ordinary & ^Expanded )
  --> NP { %%AJP; +Elliptic; +Modified; Own = Agr + Weak; Referent = Own; -Coordinated; avoid Ellipsis 2.5; }

## de: Eine Zahl steht für sich: 1997, um drei, zwei von ihnen.
## en: A number stands alone: 1997, um drei, zwei von ihnen.
QUANPtoNP:
  QUANP ( Plain )
  --> NP {
    %%QUANP; +Elliptic; +Counted; -Coordinated; -Focused; -Extended;
    Agr = AnyAgr - Gen; Weak = AnyAgr; Own = AnyAgr; Referent = AnyAgr;
    if (Year) +Time;
    else avoid LoneNumber 1.5;
  }

## de: Setzt ein Adjektiv vor das Nomen. Beide stimmen in Kasus, Genus und Numerus überein.
## en: Puts an adjective before the noun. They agree in case, gender and number.
NPwAJP:
  AJP ( Plain & ^Rel )
  NP ( Nominal & (^Elliptic | Ordinal | Tag(AJP) == "PIAT" | Degree == Sup) )
  --> NP {
    %%NP; +Modified; -Mentioned; PiedPipe(AJP); AfterEin = AfterEin(AJP); Throughout = Lemma(AJP) in? ["ganz", "gesamt", "halb"];
    if (Upos(AJP) == "DET") Role = Determiner;
    else Role = Attribute;
    if (Counted) avoid AdjectiveBeforeNumber 1;
    Most = Head(AJP) in? ["meisten", "wenigsten"] & ^(Own * Pl);
    if (Month & Ordinal(AJP)) prefer Date 3;
    if (CountsPeople(AJP)) { Agr *= Pl; Weak *= Pl; }
    either (Agr(AJP) * Agr(NP) | Weak(AJP) * Weak(NP) | Modified(NP) & Agr(AJP) * Weak(NP) * (DatM + DatN)) {
      # After -em a second adjective may be weak: bei starkem inneren Druck.
      if (Modified(NP)) Agr += Weak * (DatM + DatN) * Agr(AJP) - Weak(AJP);
      Agr *= Agr(AJP); Weak *= Weak(AJP);
    } or (^(Agr(AJP) * Agr(NP)) & ^Elliptic(NP) & ^Expanded(AJP) & ^Proper(NP) & Tag(AJP) != "VVPP" & ^Counted(NP) & (Modified(NP) -> Infld(AJP))) {
      error AdjectiveEnding(Head(AJP)); Agr = Own; Weak = Own;
      if (^Infld(AJP)) avoid NoEnding 1.5;
    }
  }

## de: Setzt eine Zahl vor das Nomen. Maße bleiben dabei im Singular: drei Euro.
## en: Puts a number before the noun. Measures stay singular: drei Euro.
NPwQUANP:
  QUANP ( Plain )
  NP ( Nominal & ^Counted & (Elliptic -> Modified & ^Ordinal & Agr * Pl) )
  --> NP {
    %%NP; +Counted; Role = Numeral;
    if (Measure & ^Time & (Gender != Fem | Lemma in? ["Mark", "Mio.", "Mrd.", "Handvoll"] | Agr * Pl) | Lemma == "Uhr") { Agr = AnyAgr; Weak = AnyAgr; Own = AnyAgr; }
    else if (Proper & Place & Digits(QUANP) & ^Year(QUANP) & ^Modified) avoid Postcode 2;
    else if (Lemma in? ["Bier", "Kaffee", "Tee", "Wasser", "Cola", "Wein", "Espresso", "Cappuccino", "Eis"] & BareNoun(NP) & ^(Agr * Pl) & Lemma(QUANP) != "1") {
      # What is ordered by the glass stays singular: zwei Bier.
      Agr = NomP + AccP + DatP; Weak = Agr; Own = Agr; avoid Portions 0.5;
    } else if (Lemma(QUANP) != "1") { Agr *= Pl; Weak *= Pl; Own *= Pl; require Agr | Weak; }
  }

## de: Setzt den Artikel vor das Nomen. Nach einem gebeugten Artikel sind die Adjektive schwach.
## en: Puts the determiner before the noun. After an inflected determiner the adjectives are weak.
NPwDET:
  DET
  NP ( Nominal )
  --> NP {
    %%NP; +Det; PiedPipe(DET);
    NamedTime = Time & (Tag(DET) == "PPOSAT" | Lemma(DET) == "der" & ^Modified & ^Counted);
    Quantified = Lemma(DET) in? ["viel", "wenig", "mehr", "kein"];
    Comparing = Head(DET) in? ["mehr", "weniger"];
    if (Tag(DET) == "PPOSAT") Role = Possessive;
    else Role = Determiner;
    # manche gute and manche guten Freunde are both right.
    if (Tag(DET) == "PIAT" & ^(Lemma(DET) in? ["kein", "alle"])) { Weak += Agr * Pl; Agr += Weak * GenP; }
    if (Lemma(DET) == "ein" & ^Infld(DET) & Lemma == "Uhr" & BareNoun(NP)) { Agr = AnyAgr - Gen - Pl; +Counted; Role = Numeral; avoid OneOClock 1; }
    else if (Infld(DET)) Agr = Agr(DET) * Weak;
    else if (Lemma(DET) != "ein" | ^AfterEin) Agr *= Agr(DET);
    if (CountsPeople(DET)) Agr *= Pl;
    # Mann and Buch are surnames too, but a surname rarely has an article.
    if (Proper & Human & ^Modified & Own * SgM & Own * SgF) avoid ArticleOnSurname 4.5;
    if (^Agr & (Proper & ^Place & ^Human | Quoted | Named & Proper)) { Agr = Agr(DET); avoid NameAgreement 3; }
    if (^Agr) {
      require ^Elliptic;
      Agr = Agr(DET) * Own;
      if (Agr & (Modified | Nominalised)) error AdjectiveEnding(NP);
      else { error DeterminerNoun(DET, Head(NP)); Agr = Own; }
    }
    Referent = Agr; -Weak; -Own; -AfterEin; -Mentioned;
  }

## de: Ein zweites Artikelwort vor dem Artikel: all die Jahre, alle meine Freunde.
## en: A second determiner before the article: all die Jahre, alle meine Freunde.
NPwPredeterminer:
  DET ( Lemma in? ["alle", "solcher", "mancher", "welcher"] & (Lemma == "alle" | ^Infld) )
  NP ( Plain & Det & ^Extended & ^Focused & Ordinary & Agr * Agr(DET) & (Pronoun -> Tag == "PDS" | Lemma == "ein" & ^Infld(DET)) )
  --> NP { %%NP; +Focused; PiedPipe(DET); Agr *= Agr(DET); Role = Determiner; avoid Predeterminer 0.5; }

## de: Ein Name im Genitiv steht an der Stelle des Artikels: Annas Buch.
## en: A name in the genitive takes the place of the determiner: Annas Buch.
NPwGenitivel:
  NP ( Plain & Agr * Gen & Agr in? Gen & ^Heavy & ^Pronoun & (Proper | Det) & Ordinary )
  NP ( Nominal & Agr & ^Elliptic )
  --> NP {
    %%NP#2; +Det; -Weak; -Own; Role = GenAttribute;
    # des Vaters Haus is poetic.
    if (Det(NP#1)) { require ^Proper; avoid EarlyGenitive 2.5; }
  }

## de: Fügt rechts ein Genitivattribut an: das Buch des Lehrers.
## en: Adds a genitive on the right: das Buch des Lehrers.
NPwGenitiver:
  NP ( Extensible & ^Heavy & ^Unclosed & (Pronoun -> Tag in? ["PIS", "PDS", "PWS"] & Lemma != "man") )
  NP ( Plain & Whole & Ordinary & ^Focused & Genitive & (Pronoun -> Tag == "PIS" & Lemma != "ein" | Heavy | Lemma == "derselbe") )
  --> NP {
    %%NP#1; +Extended; +Heavy; Role = GenAttribute; EndsWith(NP#2);
    if (Pronoun & Lemma == "der") avoid DemonstrativeWithGenitive 3;
    require Pronoun & Lemma in? ["ein", "kein", "jeder"] -> Agr(NP#2) * GenP & Det(NP#2);
    if (Proper & Human & ^Det) avoid GenitiveOnName 2.5;
    if (Collective & Agr(NP#2) * GenP) Pers = S3 + P3;
  }

## de: Fügt rechts eine Präpositionalphrase an: das Buch über Rom.
## en: Adds a prepositional phrase on the right: das Buch über Rom.
NPwPP:
  NP ( Extensible & ^Unclosed & (Pronoun -> Lemma != "man" & Lemma != "es") )
  PP ( Plain & Ordinary )
  --> NP {
    %%NP; +Extended; +Heavy; Role = NounModifier; EndsWith(PP);
    if (Prep(PP) in? Preps(NP)) prefer NounPreposition 1;
    else if (Prep(PP) != "von") avoid NounPP 0.5;
    require Sort(PP) -> Lemma == "was";
    # in Betracht, zu Fuß: such idioms belong to the verb.
    if (BareObject(PP) & Prep(PP) in? ["in", "zu", "außer", "unter"] & ^(Prep(PP) in? Preps(NP))) avoid IdiomOnNoun 1.5;
    # Schritt für Schritt, Hand in Hand
    if (BareNoun(NP) & Lemma == Lemma(PP) & ^Proper) { +Throughout; +Det; prefer Repeated 2; }
    if (Pronoun & Lemma == "ein" & Prep(PP) == "nach" & Lemma(PP) == "anderer") { +Throughout; -Pronoun; Agr += AccM; prefer Repeated 2; }
    if (Tag == "PPER" | Pronoun & Lemma == "der") avoid PronounPP 3;
    Towards = (Directional(PP) | Prep(PP) in? ["nach", "zu"]) & ^(Prep(PP) in? Preps(NP));
    if (Prep(PP) in? Preps(NP) | Prep(PP) in? ["von", "in", "als"]) -LoosePrep;
    else LoosePrep = Prep(PP);
    # ein Rabatt von zehn Prozent
    if (Prep(PP) == "von" & Counted(PP) & ^Time(PP) & ^Extended(PP)) prefer Amount 1.5;
    if (Lemma == "alle" & Agr in? DatN) avoid PhraseOnAllem 2;
    if (Prep(PP) == "als" & ^Agr(PP) & ^Comparing) avoid ComparisonOnNoun 2;
    if (Directional(PP) & ^(Prep(PP) in? Preps(NP))) avoid DirectionOnNoun 1;
    if (Time(PP) != Time(NP) & ^(Prep(PP) in? Preps(NP)) & (Prep(PP) != "von" | Human(PP))) avoid TimeOnNoun 1;
    if (Collective & Agr(PP) * DatP & Prep(PP) == "von") Pers = S3 + P3;
    # was für ein Auto: für sets no case here.
    if (Wh & Lemma == "was" & Prep(PP) == "für") { Agr = AnyAgr - Gen; -Pers; prefer WhatSort 1.5; }
  }

## de: Verbindet die Teile eines Namens: Angela Merkel.
## en: Joins the parts of a name: Angela Merkel.
NPwName:
  NP ( BareNoun & Proper & (^(Agr in? Gen) | FirstName) )
  NP ( BareNoun & ^Named & ^Nominalised )
  --> NP {
    %%NP#1; +Named; Role = NamePart;
    if (FirstName & Proper(NP#2)) prefer FullName 1;
    if (^Proper(NP#2)) avoid NounInName 2;
    # Only the last part shows the genitive: Angela Merkels.
    if (Agr(NP#2) in? Gen) Agr = Gen - Pl;
  }

## de: Eine Anrede vor dem Namen: Herr Müller, Dr. Weber.
## en: A form of address before a name: Herr Müller, Dr. Weber.
NPwTitle:
  NP ( BareNoun & ^Named & Lemma in? ["Herr", "Frau", "Fräulein", "Dr.", "Prof.", "St.", "Sankt", "Mr.", "Mrs."] )
  NP ( BareNoun & ^Nominalised )
  --> NP {
    %%NP#2; +Named; +Human; Role = CompoundPart;
    if (Proper) prefer Address 1;
    else avoid NounInName 2;
    if (^(Agr in? Gen)) { Agr = Agr(NP#1); Weak = Agr; Own = Agr; }
    +Proper;
  }

## de: Eine enge Apposition: die Stadt Basel, Kanzlerin Merkel, eine Tasse Kaffee, Zimmer 12, Mai 1997.
## en: A close apposition: die Stadt Basel, Kanzlerin Merkel, eine Tasse Kaffee, Zimmer 12, Mai 1997.
NPwCloseApposition:
  NP ( Extensible & ^Pronoun & ^Unclosed & ^Coordinated & (^Elliptic | Ordinal) )
  NP ( Plain & Whole & Ordinary & ^Focused & (Det -> Quoted | Nominalised | Elliptic & Ordinal | Quantified) )
  --> NP {
    %%NP#1; +Extended; Role = Apposition; EndsWith(NP#2);
    if (Heavy) avoid LateApposition 1.5;
    either (^Proper(NP#1) & (Proper(NP#2) & ^Modified(NP#2) & ^Counted(NP#2) | Quoted(NP#2))) {
      require ^Named & (Time -> Det) & (Foreign(NP#2) -> Quoted(NP#2) | Named(NP#2)); +Named;
      if (Agr(NP#2) in? Gen) { require ^Det & Title; Agr = Gen - Pl; +Proper; }
      if (Title) prefer TitleName 1;
    } or ((Counted(NP#1) | Det(NP#1) & Time(NP#1) & Measure(NP#1)) & ^Extended(NP#1) & Lemma(NP#2) in? ["Vorsprung", "Rückstand", "Abstand", "Unterschied", "Verspätung", "Pause", "Haft"] & BareNoun(NP#2)) {
      +Heavy; -Time; -Measure; prefer MeasuredAbstract 2;
    } or (Measure(NP#1) & ^Heavy(NP#1) & ^Proper(NP#2) & ^Elliptic(NP#2) & ^Counted(NP#2) & (Det(NP#2) -> Counted(NP#1) & Quantified(NP#2))) {
      +Heavy; require Det | Counted | Modified | Agr * Pl;
      if (Agr(NP#2) * Pl) Pers = S3 + P3;
      if (Coordinated(NP#2)) avoid MeasureOfSeveral 1.5;
      if (Time(NP#2)) +Time;
    } or (Tag(NP#2) == "CARD" & ^Extended(NP#2)) {
      if (Year(NP#2)) Role = NounModifier;
      if (^Time & ^Month) { avoid NumberedNoun 1; +Named; +Numbered; }
    } or (Proper(NP#1) & ^Extended(NP#2) & (Ordinal(NP#2) & Elliptic(NP#2) | FirstName(NP#1) & Det(NP#2) & Agr(NP#1) * Agr(NP#2))) {
      prefer Regnal 2;
    } or (^Proper(NP#1) & ^Named(NP#1) & ^Heavy(NP#1) & (Title(NP#1) | Human(NP#1) & Det(NP#1)) & ^Proper(NP#2) & Named(NP#2) & ^Numbered(NP#2) & ^Heavy(NP#2) & ^Det(NP#2) & ^Modified(NP#2) & ^Counted(NP#2)) {
      # The name begins with a title, or with a word that is a noun too: Premierminister Lord North.
      +Named; avoid NounBeforeName 1;
    } or (Numbered(NP#1) & Numbered(NP#2)) {
      avoid Subsection 1;
    } or (^Proper(NP#1) & ^Heavy(NP#1) & ^Measure(NP#1) & ^Proper(NP#2) & BareNoun(NP#2) & ^Named(NP#1)) {
      +Named;
      if (^Time(NP#1) | ^Time(NP#2)) {
        require (Det | Lemma in? ["Richtung", "Sache", "Thema"]) & ^(Agr(NP#2) in? Gen);
        if (Lemma in? ["Name", "Wort", "Begriff", "Thema", "Titel", "Fach", "Bereich", "Firma", "Marke", "Hotel", "Richtung", "Sache", "Faktor", "Projekt", "Farbe", "Stichwort", "Motto"]) prefer Label 1;
        else avoid NounAsName 4;
      }
    } or (Lemma(NP#1) in? ["Anfang", "Mitte", "Ende"] & ^Extended(NP#1) & Time(NP#2) & ^Counted(NP#2)) {
      +Time; +Heavy; Role = NounModifier; prefer PartOfPeriod 2;
    }
  }

## de: Eine Zahl, die als Nomen geschrieben wird: drei Millionen Euro.
## en: A number that is written as a noun: drei Millionen Euro.
NPwLargeNumber:
  NP ( Plain & ^Extended & Lemma in? ["Million", "Milliarde", "Billion", "Mio.", "Mrd.", "Mill.", "Dutzend", "Hundert", "Tausend"] )
  NP ( Nominal & ^Counted & ^Elliptic & (Measure | Agr * Pl) )
  --> NP {
    %%NP#2; +Counted; Det = Det(NP#1); Role = NounModifier; prefer LargeNumber 2;
    Agr = AnyAgr; Weak = AnyAgr; Own = AnyAgr;
  }

## de: Ein Nomen mit frei stehendem Bindestrich.
## en: A noun with a free-standing hyphen.
NPwHyphen:
  NP ( Nominal & ^Modified )
  CHAR ( Lemma == "-" )
  --> NP { %%NP; +Hyphen; Role = Punctuation; }

## de: Eine Zusammensetzung, deren Teile getrennt geschrieben sind: Jojo - Effekt, Apple Store.
## en: A compound whose parts are written apart: Jojo - Effekt, Apple Store.
NPwCompoundPart:
  NP ( Plain & ^Det & ^Modified & ^Extended & ^Focused & (Hyphen | Truncated | Proper & ^FirstName | Quoted) )
  NP ( BareNoun & ^Named & (Proper -> Hyphen(NP#1)) )
  --> NP {
    %%NP#2; Role = CompoundPart;
    if (^Hyphen(NP#1)) avoid OpenCompound 3.5;
    if (Place(NP#1) & ^Hyphen(NP#1)) avoid PlaceInCompound 2;
  }

## de: Ein Adverb hinter der Phrase: das Haus dort, er selbst.
## en: An adverb after the phrase: das Haus dort, er selbst.
NPwAVPr:
  NP ( Plain & Whole & ^Unclosed & ^Rel )
  AVP ( Plain & Ordinary & ^Dependent & (Trailing | Tag == "PAV" & Prep | Time & Time(NP) | Lemma == "immer" & Wh(NP) & Pronoun(NP)) )
  --> NP {
    %%NP; +Extended; +Heavy; Role = Adverb; avoid TrailingAdverb 1.5;
    if (Listing & Lemma(AVP) in? ["usw.", "etc."]) { -Listing; prefer ClosedList 3; }
    if (Collective & Prep(AVP) == "von") Pers = S3 + P3;
    if (Tag == "PPER" & (Time(AVP) | Place(AVP) | Prep(AVP))) avoid AdverbOnPronoun 2;
  }

## de: Ein Quantor oder ein Nomen hinter dem Pronomen: wir alle, wir Lehrer, jemand anderes.
## en: A quantifier or a noun after a pronoun: wir alle, wir Lehrer, jemand anderes.
NPwQuantifier:
  NP ( Plain & Pronoun & ^Extended & ^Rel )
  NP ( Plain & Ordinary & ^Focused & ^Extended )
  --> NP {
    %%NP#1; +Extended;
    either (Lemma(NP#2) in? ["alle", "beide"] & Pronoun(NP#2) & Agr(NP#1) * Agr(NP#2)) {
      Agr *= Agr(NP#2); Role = Determiner;
    } or (Lemma(NP#1) in? ["wir", "ihr"] & Tag(NP#1) == "PPER" & Human(NP#2) & ^Det(NP#2) & Agr(NP#1) * Own(NP#2) * Pl) {
      Role = Apposition; avoid PronounApposition 2.5;
    } or (Lemma(NP#1) in? ["jemand", "niemand", "was", "wer"] & ^Det(NP#2) & (Elliptic(NP#2) | Nominalised(NP#2)) & Agr(NP#2) * AccN) {
      Role = Apposition;
    }
  }

## de: Fügt einen Relativsatz an. Das Relativpronomen hat Genus und Numerus des Nomens.
## en: Adds a relative clause. Its pronoun has the gender and number of the noun.
NPwRELCL:
  NP ( Extensible & Whole )
  RELCL ( (^Lead | Lead * Separated) & ^Comma & (Tag(NP) == "PPER" -> Prep == "der") )
  --> NP {
    %%NP; +Extended; +Heavy; Role = AttributeClause; EndsWith(RELCL);
    if (^Lead(RELCL)) avoid MissingComma 2;
    if (Unclosed(NP)) avoid StackedClause 1;
    if (Agr * Ante(RELCL)) Agr *= Ante(RELCL);
    else if (Coordinated | Counted | Pers(NP) * P3) avoid LooseRelative 1;
    else error RelativeAgreement(Head(NP));
  }

## de: Fügt einen Satz an, der den Inhalt des Nomens angibt: die Frage, ob er kommt; der Wunsch zu bleiben.
## en: Adds a clause that gives the noun's content: die Frage, ob er kommt; der Wunsch zu bleiben.
NPwClause:
  NP ( Extensible & Whole & (Pronoun -> Lemma in? ["etwas", "nichts", "was", "viel"] & Kind(CLAUSE) == ZuObj & ^Lead(CLAUSE)) & ^Proper & ^Elliptic & ^Unclosed )
  CLAUSE ( (^Lead | Lead * Separated) & ^Comma & (Kind | Prep in? ["als", "wie", "wenn", "nachdem", "bevor"] & Time(NP)) )
  --> NP {
    %%NP; +Extended; +Heavy; EndsWith(CLAUSE);
    if (Kind(CLAUSE) == ZuObj) Role = Infinitive;
    else if (Kind(CLAUSE)) Role = ContentClause;
    else Role = AttributeClause;
    if (Subcat * Kind(CLAUSE)) prefer NounClause 0.5;
    else if (^Pronoun) { require Lead(CLAUSE); avoid UnlistedNounClause 2.5; }
    if (^Lead(CLAUSE)) avoid MissingComma 2;
  }

## de: Eine lockere Apposition zwischen Kommas: Anna, meine Schwester, …
## en: A loose apposition between commas: Anna, meine Schwester, …
NPwApposition:
  NP ( Extensible & Whole & ^Unclosed & (Pronoun -> Tag != "PPER" | Human) )
  NP ( Lead * Separated & ^Comma & Whole & Ordinary & (Pronoun -> Extended) )
  --> NP {
    %%NP#1; +Extended; +Heavy; Role = Apposition; EndsWith(NP#2); avoid LooseApposition 1.5;
    if (So(NP#2)) avoid SourceAsApposition 2;
    if (^SameCase(Agr(NP#1), Agr(NP#2))) { require Agr(NP#2) * Nom | Time(NP#2); avoid AppositionCase 1; }
  }

## de: Ein nachgestelltes Attribut zwischen Kommas: das Haus, 1900 gebaut, …
## en: An attribute that follows between commas: das Haus, 1900 gebaut, …
NPwAfterthought:
  NP ( Extensible & Whole & ^Unclosed & ^Pronoun )
  ADJUNCT ( Lead * Separated & ^Comma & Ordinary & ^Infld & Tag != "ADV" )
  --> NP {
    %%NP; +Extended; +Heavy; +Supplemented; EndsWith(ADJUNCT); avoid Afterthought 2;
    if (Prep(ADJUNCT)) Role = NounModifier;
    else Role = AttributeClause;
  }

## de: Zwei Phrasen können im selben Kasus stehen.
## en: Two phrases can have the same case.
condition SameCase(a, b) = a * Nom & b * Nom | a * Acc & b * Acc | a * Dat & b * Dat | a * Gen & b * Gen;

## de: Ein Satz im Konjunktiv nennt den Inhalt des Nomens: die Begründung, er sei krank.
## en: A clause in the subjunctive gives the noun's content: die Begründung, er sei krank.
NPwSpeech:
  NP ( Extensible & Whole & ^Pronoun & ^Unclosed & Subcat * (DassObj + MainObj) )
  MAINCL ( Lead == ByComma & ^Comma & Mood == Sbjv & ^Vfirst & ^Wh & ^Reporting )
  --> NP { %%NP; +Extended; +Heavy; Role = ContentClause; EndsWith(MAINCL); prefer NounClause 0.5; }
