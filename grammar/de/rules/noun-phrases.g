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
## de: Hat ein unbestimmtes Artikelwort: ein, kein, einige.
## en: Has an indefinite determiner: ein, kein, einige.
flag Indefinite;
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
## de: Die Präposition des letzten Attributs, wenn das Nomen sie nicht verlangt.
##     Verlangt das Verb sie, gehört die Phrase eher zu ihm.
## en: The preposition of the last attribute, unless the noun asks for it.
##     If the verb does, the phrase is more likely its.
text LoosePrep;
## de: Ein Zeitnomen, das so kaum eine Zeitangabe ist: meinen Geburtstag, den Frühling.
## en: A noun of time that is hardly an adverbial in this shape: meinen Geburtstag, den Frühling.
flag NamedTime;
## de: Endet mit einem Pronomen, das auch ein Artikel sein könnte: dem, keinen.
## en: Ends with a pronoun that could also be a determiner: dem, keinen.
flag LikeDeterminer in ClauseNotes;
## de: Hat eine Nummer hinter sich: Zimmer 12.
## en: Has a number after it: Zimmer 12.
flag Numbered;
## de: Endet mit einem Bindestrich zwischen Leerzeichen.
## en: Ends with a hyphen between spaces.
flag Hyphen;

## de: Kann links noch Attribute und einen Artikel aufnehmen.
## en: Can still take attributes and a determiner on the left.
condition NounOpenOnLeft = Unpunctuated & ^Det & ^Extended & ^Focused & NoWordPart;
## de: Ein Nomen oder Name ohne jedes Attribut.
## en: A noun or name with no attribute at all.
condition BareNoun = NounOpenOnLeft & ^Modified & ^Counted & ^Elliptic;
## de: Kann so, wie sie ist, Satzglied oder Ergänzung sein.
## en: Can be an argument just as it is.
condition CanBeArgument = Agr & NoWordPart & ^Mentioned & ^OnlyAfter;
## de: Kann rechts noch erweitert werden.
## en: Can still be extended on the right.
condition NounOpenOnRight = Unpunctuated & NoWordPart & ^Rel & ^Reflexive;
## de: Ein Genitiv, der als solcher zu erkennen ist: des Hauses, neuer Häuser, Annas.
## en: A genitive that shows its case: des Hauses, neuer Häuser, Annas.
condition ShowsGenitive = Agr * Gen & ^Foreign & (Det | Modified | Agr in? Gen | Nominalised & ^(Agr * SgN));

## de: Ein zählbares Nomen im Singular, dem der Artikel fehlt.
## en: A singular count noun that lacks its determiner.
condition LacksArticle =
  ^Det & ^Proper & ^Mass & ^Counted & ^Elliptic & ^Coordinated & ^Named & ^Quoted & ^Month & ^(Agr * Pl) & ^Pers;

## de: Vor einer Personenbezeichnung ist viele ein Plural, anders als in viele Mühe.
## en: Before a word for people viele is a plural, unlike in viele Mühe.
condition CountsPeople(amount) =
  (Human | Nominalised | Elliptic) & amount ( AmountOrNumber & Agr != AnyAgr ) & Agr(amount) * Agr * Pl;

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
    LikeDeterminer = Tag in? ["PDS", "PIS", "PPOSS"] & (PronounOrDeterminer | Tag == "PPOSS");
  }

## de: Ein gebeugtes Adjektiv vertritt sein ausgelassenes Nomen: die kleinen, am besten.
## en: An inflected adjective stands for its missing noun: die kleinen, am besten.
AJPtoNP:
  AJP ( Unpunctuated & (Infld | Ordinal) & NotWhOrRel & ^Expanded )
  --> NP {
    %%AJP; +Elliptic; +Modified; Own = Agr + Weak; Referent = Own; -Coordinated;
    ranking { avoid Ellipsis 2.5; }
  }

## de: Eine Zahl steht für sich: 1997, um drei, zwei von ihnen.
## en: A number stands alone: 1997, um drei, zwei von ihnen.
QUANPtoNP:
  QUANP ( Unpunctuated )
  --> NP {
    %%QUANP; +Elliptic; +Counted; -Coordinated; -Focused; -Extended;
    Agr = AnyAgr - Gen; Weak = AnyAgr; Own = AnyAgr; Referent = AnyAgr;
    if (Year) +Time;
    ranking { avoid LoneNumber 1.5 when ^Year; }
  }

## de: Setzt ein Adjektiv vor das Nomen. Beide stimmen in Kasus, Genus und Numerus überein.
## en: Puts an adjective before the noun. They agree in case, gender and number.
NPwAJP:
  AJP ( (^Lead | Lead == InBrackets & Infld) & ^Comma & ^Rel )
  NP ( NounOpenOnLeft &
       (^Elliptic | Ordinal | Tag(AJP) == "PIAT" | Lemma == "beide" | Degree == Sup | Counted & BeforeNumber(AJP)) )
  --> NP {
    %%NP; +Modified; -Mentioned; PassUpWhOrRel(AJP); copy AfterEin Proportional Resumptive from AJP;
    Throughout = WholeOrHalf(AJP);
    if (Upos(AJP) == "DET") Role = Determiner;
    else Role = Attribute;
    Most = Head(AJP) in? MostOrLeast & ^(Own * Pl);
    if (CountsPeople(AJP)) { Agr *= Pl; Weak *= Pl; }
    either AgreeingAdjective or AdjectiveWithWrongEnding;
    ranking {
      avoid AdjectiveBeforeNumber 1 when Counted;
      prefer Date 3 when Month & Ordinal(AJP);
    }
  }

## de: Die Endung des Adjektivs passt zum Nomen, als starke oder als schwache.
## en: The adjective's ending fits the noun, as a strong or as a weak one.
## example: Der kleine Hund bellt.
alternative AgreeingAdjective
  when Agr(AJP) * Agr(NP) | Weak(AJP) * Weak(NP) | Modified(NP) & Agr(AJP) * Weak(NP) * (DatM + DatN)
{
  # After -em a second adjective may be weak: bei starkem inneren Druck.
  if (Modified(NP)) Agr += Weak * (DatM + DatN) * Agr(AJP) - Weak(AJP);
  Agr *= Agr(AJP); Weak *= Weak(AJP);
}

## de: Ein Fehler: Das Adjektiv hat die falsche Endung oder keine.
## en: An error: the adjective has the wrong ending, or none.
## example: *Er hat einen neues Wagen.
alternative AdjectiveWithWrongEnding
  when ^(Agr(AJP) * Agr(NP)) & AJP ( ^Expanded & Tag != "VVPP" ) & NP ( ^Elliptic & ^Proper & ^Counted ) &
    (Modified(NP) -> Infld(AJP))
{
  error AdjectiveEnding(Head(AJP)); Agr = Own; Weak = Own;
  ranking { avoid NoEnding 1.5 when ^Infld(AJP); }
}

## de: Setzt eine Zahl vor das Nomen. Maße bleiben dabei im Singular: drei Euro.
## en: Puts a number before the noun. Measures stay singular: drei Euro.
NPwQUANP:
  QUANP ( Unpunctuated )
  NP ( NounOpenOnLeft & ^Counted & (Elliptic -> Modified & ^Ordinal & Agr * Pl) )
  --> NP {
    %%NP; +Counted; Role = Numeral;
    if (SameAfterAnyNumber) { Agr = AnyAgr; Weak = AnyAgr; Own = AnyAgr; }
    else if (PlaceWithPostcode) ranking { avoid Postcode 2; }
    else if (OrderedByPortion(NP) & Lemma(QUANP) != "1") {
      Agr = NomP + AccP + DatP; Weak = Agr; Own = Agr;
      ranking { avoid Portions 0.5; }
    } else if (Lemma(QUANP) != "1") { Agr *= Pl; Weak *= Pl; Own *= Pl; require Agr | Weak; }
  }

## de: Ein Maß, das nach jeder Zahl dieselbe Form haben kann: drei Euro, acht Uhr. Nicht so: drei Tassen.
## en: A measure that can have one form after any number: drei Euro, acht Uhr. Not so: drei Tassen.
condition SameAfterAnyNumber =
  Measure & ^Time & (Gender != Fem | UninflectedFeminineMeasure | Agr * Pl) | Lemma == "Uhr" | Lemma == "Mal";
## de: Die Zahl vor dem Ortsnamen ist eine Postleitzahl: 53111 Bonn.
## en: The number before the name of a place is a postcode: 53111 Bonn.
condition PlaceWithPostcode = Proper & Place & ^Modified & QUANP ( Digits & ^Year );
## de: Was in Portionen bestellt wird, bleibt im Singular: zwei Bier, drei Eis.
## en: What is ordered in portions stays singular: zwei Bier, drei Eis.
condition OrderedByPortion = BareNoun & ^(Agr * Pl) & (Beverage | PortionedFood);

## de: Setzt den Artikel vor das Nomen. Nach einem gebeugten Artikel sind die Adjektive schwach.
## en: Puts the determiner before the noun. After an inflected determiner the adjectives are weak.
NPwDET:
  DET
  NP ( Lead in? Qualified & ^Comma & ^Det & ^Extended & ^Focused & NoWordPart )
  --> NP {
    %%NP; +Det; -Lead; PassUpWhOrRel(DET);
    if (Prmods(DET)) copy Proportional Resumptive So from DET;
    NamedTime = Time & (Tag(DET) == "PPOSAT" | Lemma(DET) == "der" & ^Modified & ^Counted);
    Quantified = GradableDeterminer(DET); Indefinite = IndefiniteDeterminer(DET);
    Comparing = Head(DET) in? ComparativeDeterminer; Distributive = DistributiveDeterminer(DET);
    if (Tag(DET) == "PPOSAT") Role = Possessive;
    else Role = Determiner;
    AgreeWithDeterminer;
    if (^Agr) DisagreeWithDeterminer;
    Referent = Agr; -Weak; -Own; -AfterEin; -Mentioned;
    ranking {
      # Mann and Buch are surnames too, but a surname rarely has an article.
      avoid ArticleOnSurname 4.5 when NP ( Proper & Human & ^Modified & Own * SgM & Own * SgF );
      avoid OneOClock 1 when OneOClock;
      # vor allem Gemälde
      avoid AllemAsDeterminer 2.5 when Head(DET) == "allem" & ^Nominalised & ^Elliptic;
    }
  }

## de: Das ein in ein Uhr ist eine Zahl.
## en: The ein of ein Uhr is a number.
condition OneOClock = DET ( Lemma == "ein" & ^Infld ) & NP ( Lemma == "Uhr" & BareNoun );

## de: Behält die Werte, die zum Artikel passen: nach einer Endung die schwachen, sonst die starken.
## en: Keeps the values that fit the determiner: the weak ones after an ending, else the strong ones.
action AgreeWithDeterminer {
  # manche gute and manche guten Freunde are both right.
  if (DET ( Tag == "PIAT" & ^WeakAdjectiveOnly )) { Weak += Agr * Pl; Agr += Weak * GenP; }
  if (OneOClock) { Agr = AnyAgr - Gen - Pl; +Counted; Role = Numeral; }
  else if (Infld(DET)) Agr = Agr(DET) * Weak;
  else if (Lemma(DET) != "ein" | ^AfterEin) Agr *= Agr(DET);
  if (CountsPeople(DET)) Agr *= Pl;
}

## de: Kein Wert passt zum Artikel. Ein Name darf jeden haben; sonst ist das Adjektiv oder der Artikel falsch.
## en: No value fits the determiner. A name may have any; otherwise the adjective or the determiner is wrong.
action DisagreeWithDeterminer {
  if (Proper & ^Human & (Place -> Own * NomN & ^Modified) | Quoted | Named & Proper) {
    copy Agr from DET;
    ranking { avoid NameAgreement 3; }
  }
  if (^Agr) {
    require ^Elliptic;
    Agr = Agr(DET) * Own;
    if (Agr & (Modified | Nominalised)) error AdjectiveEnding(NP);
    else { error DeterminerNoun(DET, Head(NP)); Agr = Own; }
  }
}

## de: Ein zweites Artikelwort vor dem Artikel: all die Jahre, alle meine Freunde.
## en: A second determiner before the article: all die Jahre, alle meine Freunde.
NPwPredeterminer:
  DET ( Predeterminer & (Lemma == "alle" | ^Infld) )
  NP ( Unpunctuated & Det & ^Extended & ^Focused & NotWhOrRel & Agr * Agr(DET) &
       (Pronoun -> Tag == "PDS" | Lemma == "ein" & ^Infld(DET)) )
  --> NP {
    %%NP; +Focused; PassUpWhOrRel(DET); Agr *= Agr(DET); Role = Determiner;
    ranking { avoid Predeterminer 0.5; }
  }

## de: Ein Name im Genitiv steht an der Stelle des Artikels: Annas Buch.
## en: A name in the genitive takes the place of the determiner: Annas Buch.
NPwGenitivel:
  NP ( Unpunctuated & Agr * Gen & Agr in? Gen & ^Heavy & ^Pronoun & (Proper | Det) & NotWhOrRel )
  NP ( NounOpenOnLeft & Agr & ^Elliptic )
  --> NP {
    %%NP#2; +Det; -Weak; -Own; Role = GenAttribute;
    require Det(NP#1) -> ^Proper;
    ranking {
      # des Vaters Haus is poetic.
      avoid EarlyGenitive 2.5 when Det(NP#1);
    }
  }

## de: Fügt rechts ein Genitivattribut an: das Buch des Lehrers.
## en: Adds a genitive on the right: das Buch des Lehrers.
NPwGenitiver:
  NP ( NounOpenOnRight & (Heavy -> Joint & ^Listing) & ^Unclosed &
       (Pronoun -> Tag in? ["PIS", "PDS", "PWS"] & Lemma != "man") )
  NP ( Unpunctuated & CanBeArgument & NotWhOrRel & ^Focused & ShowsGenitive &
       (Pronoun -> Tag == "PIS" & ^OneOfSeveral | Heavy | Lemma == "derselbe") )
  --> NP {
    %%NP#1; +Extended; +Heavy; -Joint; Role = GenAttribute; EndsWith(NP#2);
    require Pronoun & OneOfSeveral -> Agr(NP#2) * GenP & Det(NP#2);
    if (Collective & Agr(NP#2) * GenP) Pers = S3 + P3;
    # Ende des Jahres
    if (PartOfPeriod & ^Det & Time(NP#2)) +Time;
    ranking {
      avoid DemonstrativeWithGenitive 3 when Pronoun & Lemma == "der";
      avoid SharedGenitive 0.5 when Joint(NP#1);
      avoid GenitiveOnName 2.5 when Proper & Human & ^Det;
    }
  }

## de: Fügt rechts eine Präpositionalphrase an: das Buch über Rom.
## en: Adds a prepositional phrase on the right: das Buch über Rom.
NPwPP:
  NP ( NounOpenOnRight & ^Unclosed & (Pronoun -> Lemma != "man" & Lemma != "es") )
  PP ( Unpunctuated & NotWhOrRel )
  --> NP {
    %%NP; +Extended; +Heavy; -Joint; Role = NounModifier; EndsWith(PP);
    require Sort(PP) -> Lemma == "was";
    if (RepeatedNoun) { +Throughout; +Det; }
    if (OneAfterAnother) { +Throughout; -Pronoun; Agr += AccM; }
    # für sets no case here.
    if (WasFuer) { Agr = AnyAgr - Gen; -Pers; }
    if (Collective & PP ( Prep == "von" & Agr * DatP )) Pers = S3 + P3;
    Towards = PP ( Directional | Prep in? GoalPreposition ) & ^NounAsksForIt;
    if (NounAsksForIt | Prep(PP) in? CommonOnNoun) -LoosePrep;
    else LoosePrep = Prep(PP);
    ranking { PhraseOnNoun; }
  }

## de: Das Nomen verlangt diese Präposition: die Angst vor Hunden.
## en: The noun asks for this preposition: die Angst vor Hunden.
condition NounAsksForIt = Prep(PP) in? Preps(NP);
## de: Dasselbe Nomen steht auf beiden Seiten der Präposition: Schritt für Schritt, Hand in Hand.
## en: The same noun stands on both sides of the preposition: Schritt für Schritt, Hand in Hand.
condition RepeatedNoun = NP ( BareNoun & ^Proper ) & Lemma(NP) == Lemma(PP);
## de: Die Wendung einer nach dem anderen.
## en: The idiom einer nach dem anderen.
condition OneAfterAnother = NP ( Pronoun & Lemma == "ein" ) & PP ( Prep == "nach" & Lemma == "anderer" );
## de: Die Frage nach der Art: was für ein Auto.
## en: The question of what sort: was für ein Auto.
condition WasFuer = NP ( Wh & Lemma == "was" ) & Prep(PP) == "für";

## de: Wie wahrscheinlich die Präpositionalphrase zum Nomen gehört, und nicht zum Verb.
## en: How likely the prepositional phrase is the noun's, and not the verb's.
ranking PhraseOnNoun {
  if (NounAsksForIt) prefer NounPreposition 1;
  else {
    avoid NounPP 0.5 when Prep(PP) != "von";
    avoid IdiomOnNoun 1.5 when PP ( BareObject & Prep in? IdiomPreposition );
    avoid DirectionOnNoun 1 when Directional(PP);
    avoid TimeOnNoun 1 when Time(PP) != Time(NP) & PP ( Prep != "von" | Human );
  }
  # 500 nach Christus
  prefer Era 4 when NP ( Time | Counted ) & PP ( BeforeOrAfter & Lemma == "Christus" );
  prefer Repeated 2 when RepeatedNoun | OneAfterAnother;
  prefer WhatSort 1.5 when WasFuer;
  # ein Rabatt von zehn Prozent
  prefer Amount 1.5 when PP ( Prep == "von" & Counted & ^Time & ^Extended );
  # eine Stunde vor dem Spiel
  avoid PhraseOnSpan 2.5 when NP ( TimeSpanOrMeasure & Time & Measure ) & PP ( BeforeOrAfter & ^Place );
  avoid PronounPP 3 when Tag == "PPER" | Pronoun & Lemma == "der";
  avoid PhraseOnAllem 2 when Lemma == "alle" & Agr in? DatN;
  avoid ComparisonOnNoun 2 when PP ( Prep == "als" & ^Agr ) & ^Comparing;
}
