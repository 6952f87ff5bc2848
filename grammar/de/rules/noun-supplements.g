# Names, appositions and clauses that join a noun phrase.

## de: Verbindet die Teile eines Namens: Angela Merkel.
## en: Joins the parts of a name: Angela Merkel.
NPwName:
  NP ( BareNoun & Proper & (^(Agr in? Gen) | FirstName) )
  NP ( BareNoun & ^Named & ^Nominalised )
  --> NP {
    %%NP#1; +Named; Role = NamePart;
    # Only the last part shows the genitive: Angela Merkels.
    if (Agr(NP#2) in? Gen) Agr = Gen - Pl;
    ranking {
      prefer FullName 1 when FirstName & Proper(NP#2);
      avoid NounInName 2 when ^Proper(NP#2);
    }
  }

## de: Eine Anrede vor dem Namen: Herr Müller, Dr. Weber.
## en: A form of address before a name: Herr Müller, Dr. Weber.
NPwTitle:
  NP ( BareNoun & ^Named & FormOfAddress )
  NP ( BareNoun & ^Nominalised )
  --> NP {
    %%NP#2; +Named; +Human; +Proper; Role = CompoundPart;
    if (^(Agr in? Gen)) { copy Agr from NP#1; Weak = Agr; Own = Agr; }
    ranking {
      if (Proper(NP#2)) prefer Address 1;
      else avoid NounInName 2;
    }
  }

## de: Eine enge Apposition: die Stadt Basel, Kanzlerin Merkel, eine Tasse Kaffee, Zimmer 12, Mai 1997.
## en: A close apposition: die Stadt Basel, Kanzlerin Merkel, eine Tasse Kaffee, Zimmer 12, Mai 1997.
NPwCloseApposition:
  NP ( NounOpenOnRight & ^Pronoun & ^Unclosed & ^Coordinated & (^Elliptic | Ordinal) )
  NP ( Unpunctuated & CanBeArgument & NotWhOrRel & ^Focused &
       (Det -> Quoted | Nominalised | Elliptic & Ordinal | Quantified) )
  --> NP {
    %%NP#1; +Extended; Role = Apposition; EndsWith(NP#2);
    either NameAfterNoun
    or AbstractAfterCount
    or ContentOfMeasure
    or NumberAfterNoun
    or EpithetAfterName
    or TitledNameAfterNoun
    or Subsection
    or NounAsLabel
    or PeriodAfterItsPart;
    ranking { avoid LateApposition 1.5 when Heavy(NP#1); }
  }

## de: Ein Name oder ein Titel in Anführungszeichen benennt das Nomen.
## en: A name, or a title in quotation marks, names the noun.
## example: Die Stadt Basel liegt am Rhein.
alternative NameAfterNoun
  when ^Proper(NP#1) & NP#2 ( Proper & ^Modified & ^Counted | Quoted )
{
  require ^Named & (Time -> Det & (Measure -> Quoted(NP#2))) & NP#2 ( Foreign -> Quoted | Named );
  +Named;
  # Only the name shows the genitive: Kanzlerin Merkels Rede.
  if (Agr(NP#2) in? Gen) { require ^Det & Title; Agr = Gen - Pl; +Proper; }
  ranking { prefer TitleName 1 when Title; }
}

## de: Etwas Gezähltes misst einen Abstand oder eine Dauer.
## en: Something that is counted measures a distance or a duration.
## example: Der Zug hat zehn Minuten Verspätung.
alternative AbstractAfterCount
  when NP#1 ( (Counted | Det & Time & Measure) & ^SaysWhen & ^Extended ) & NP#2 ( MeasuredAbstract & BareNoun )
{
  +Heavy; -Time; -Measure;
  ranking { prefer MeasuredAbstract 4.5; }
}

## de: Auf ein Maß folgt, was gemessen wird.
## en: A measure is followed by what is measured.
## example: Ich trinke eine Tasse Kaffee.
alternative ContentOfMeasure
  when NP#1 ( Measure & ^Heavy & ^SaysWhen ) &
    NP#2 ( ^Proper & ^Elliptic & ^Counted & (Det -> Counted(NP#1) & Quantified) )
{
  +Heavy;
  require Det | Counted | Modified | Agr * Pl;
  if (Agr(NP#2) * Pl) Pers = S3 + P3;
  if (Time(NP#2)) +Time;
  ranking {
    avoid MeasureOfSeveral 1.5 when Coordinated(NP#2);
    # zwei Wochen Urlaub, but zwei Jahre Deutsch lernen
    avoid SpanOfThing 2 when Time(NP#1) & NP#2 ( ^Time & ^Lasting );
  }
}

## de: Eine Nummer oder eine Jahreszahl folgt dem Nomen.
## en: A number or a year follows the noun.
## example: Wir wohnen in Zimmer 12.
alternative NumberAfterNoun
  when NP#2 ( Tag == "CARD" & ^Extended )
{
  if (Year(NP#2)) Role = NounModifier;
  if (^Time & ^Month) { +Named; +Numbered; }
  ranking { avoid NumberedNoun 1 when ^Time & ^Month; }
}

## de: Eine Ordnungszahl oder ein Beiname folgt dem Namen.
## en: An ordinal or an epithet follows the name.
## example: Karl der Große starb in Aachen.
alternative EpithetAfterName
  when Proper(NP#1) & NP#2 ( ^Extended & (Ordinal & Elliptic | FirstName(NP#1) & Det & Agr * Agr(NP#1)) )
{
  ranking { prefer Regnal 2; }
}

## de: Der Name einer Person beginnt mit einem Titel oder mit einem Wort, das auch ein Nomen ist.
## en: A person's name begins with a title, or with a word that is a noun too.
## example: Premierminister Lord North trat zurück.
alternative TitledNameAfterNoun
  when NP#1 ( ^Proper & ^Named & ^Heavy & (Title | Human & Det) ) &
    NP#2 ( ^Proper & Named & ^Numbered & ^Heavy & ^Det & ^Modified & ^Counted )
{
  +Named;
  ranking { avoid NounBeforeName 1; }
}

## de: Ein nummerierter Teil folgt dem nummerierten Ganzen.
## en: A numbered part follows the numbered whole.
## example: Das steht in Artikel 3 Absatz 2.
alternative Subsection
  when Numbered(NP#1) & Numbered(NP#2)
{
  ranking { avoid Subsection 1; }
}

## de: Ein bloßes Nomen benennt das erste, so wie es ein Name täte.
## en: A bare noun names the first one, as a name would.
## example: Das Fach Mathematik gefällt mir.
alternative NounAsLabel
  when NP#1 ( ^Proper & ^Heavy & ^Measure & ^Named ) &
    NP#2 ( ^Proper & (BareNoun | LabelNoun(NP#1) & Joint & ^Listing & ^Det & ^Modified & ^Counted) )
{
  +Named;
  # Two times need no more than to stand together: Montag Abend.
  if (^Time(NP#1) | ^Time(NP#2)) {
    require (Det | BareLabelNoun) & ^(Agr(NP#2) in? Gen);
    ranking {
      if (LabelNoun) prefer Label 1;
      else avoid NounAsName 4;
    }
  }
}

## de: Auf Anfang, Mitte oder Ende folgt eine Zeit.
## en: Anfang, Mitte or Ende is followed by a time.
## example: Ende Mai fahren wir weg.
alternative PeriodAfterItsPart
  when NP#1 ( PartOfPeriod & ^Extended ) & NP#2 ( Time & (Counted -> Year) )
{
  +Time; +Heavy; Role = NounModifier;
  ranking { prefer PartOfPeriod 2; }
}

## de: Eine Zahl, die als Nomen geschrieben wird: drei Millionen Euro.
## en: A number that is written as a noun: drei Millionen Euro.
NPwLargeNumber:
  NP ( Unpunctuated & ^Extended & NumberNoun )
  NP ( NounOpenOnLeft & ^Counted & ^Elliptic & (Measure | Agr * Pl) )
  --> NP {
    %%NP#2; +Counted; Det = Det(NP#1); Role = NounModifier;
    Agr = AnyAgr; Weak = AnyAgr; Own = AnyAgr;
    ranking { prefer LargeNumber 2; }
  }

## de: Ein Nomen mit frei stehendem Bindestrich.
## en: A noun with a free-standing hyphen.
NPwHyphen:
  NP ( NounOpenOnLeft & ^Modified )
  CHAR ( Dash )
  --> NP {
    %%NP; +Hyphen; Role = Punctuation;
    ranking { avoid DashAsHyphen 2 when Lemma(CHAR) != "-"; }
  }

## de: Eine Zusammensetzung, deren Teile getrennt geschrieben sind: Jojo - Effekt, Apple Store.
## en: A compound whose parts are written apart: Jojo - Effekt, Apple Store.
NPwCompoundPart:
  NP ( Unpunctuated & ^Det & ^Modified & ^Extended & ^Focused &
       (Hyphen | Truncated | Proper & ^FirstName | Quoted | EndsEnglishName(NP#2) & ^Counted & ^Elliptic) )
  NP ( BareNoun & ^Named & (Proper -> Hyphen(NP#1)) )
  --> NP {
    %%NP#2; Role = CompoundPart;
    ranking {
      if (EndsEnglishName) avoid EnglishName 1;
      else avoid OpenCompound 3.5 when ^Hyphen(NP#1);
      avoid PlaceInCompound 2 when Place(NP#1) & ^Hyphen(NP#1);
    }
  }

## de: Ein Adverb hinter der Phrase: das Haus dort, er selbst.
## en: An adverb after the phrase: das Haus dort, er selbst.
NPwAVPr:
  NP ( Unpunctuated & CanBeArgument & ^Unclosed & ^Rel )
  AVP ( Unpunctuated & NotWhOrRel & (Dependent -> Lemma == "genau") &
        (Trailing | Tag == "PAV" & Prep | Time & Time(NP) | FollowsQuestionOrTime & NP ( Wh & Pronoun ) |
         Directional & Journey(NP) | Lemma == "mehr" & NP ( Pronoun & Lemma == "viel" | Lemma == "anderer" ) |
         (Place & ^Directional | FollowsNoun) & ^Pronoun(NP) |
         Lemma == "anders" & NP ( Pronoun & PronounWithAdjective )) )
  --> NP {
    %%NP; +Extended; +Heavy; Role = Adverb;
    if (EndsList(AVP)) -Listing;
    if (Collective & Prep(AVP) == "von") Pers = S3 + P3;
    ranking {
      if (Prep(AVP) & Prep(AVP) in? Preps) prefer NounPreposition 1;
      else avoid TrailingAdverb 1.5;
      prefer ClosedList 3 when Listing(NP) & EndsList(AVP);
      avoid DirectionOnJourney 1 when Directional(AVP);
      avoid AdverbOnPronoun 2 when Tag == "PPER" & AVP ( Time | Place | Prep );
    }
  }

## de: Ein Quantor oder ein Nomen hinter dem Pronomen: wir alle, wir Lehrer, jemand anderes.
## en: A quantifier or a noun after a pronoun: wir alle, wir Lehrer, jemand anderes.
NPwQuantifier:
  NP ( Unpunctuated & Pronoun & ^Extended & ^Rel )
  NP ( Unpunctuated & NotWhOrRel & ^Focused & ^Extended )
  --> NP { %%NP#1; +Extended; either QuantifierAfterPronoun or NounAfterPronoun or AdjectiveAfterPronoun; }

## de: alle oder beide folgt dem Pronomen.
## en: alle or beide follows the pronoun.
## example: Wir alle kennen ihn.
alternative QuantifierAfterPronoun
  when NP#2 ( FloatingQuantifier & Pronoun ) & Agr(NP#1) * Agr(NP#2)
{
  Agr *= Agr(NP#2); Role = Determiner;
}

## de: Eine Personenbezeichnung folgt auf wir oder ihr.
## en: A noun for people follows wir or ihr.
## example: Wir Lehrer haben Ferien.
alternative NounAfterPronoun
  when NP#1 ( PronounWithNoun & Tag == "PPER" ) & NP#2 ( Human & ^Det ) & Agr(NP#1) * Own(NP#2) * Pl
{
  Role = Apposition;
  ranking { avoid PronounApposition 2.5; }
}

## de: Ein Adjektiv im Neutrum folgt einem unbestimmten Pronomen.
## en: A neuter adjective follows an indefinite pronoun.
## example: Jemand anderes hat angerufen.
alternative AdjectiveAfterPronoun
  when PronounWithAdjective(NP#1) & NP#2 ( ^Det & (Elliptic | Nominalised) & Agr * AccN )
{
  Role = Apposition;
}

## de: Fügt einen Relativsatz an. Das Relativpronomen hat Genus und Numerus des Nomens.
## en: Adds a relative clause. Its pronoun has the gender and number of the noun.
NPwRELCL:
  NP ( NounOpenOnRight & CanBeArgument )
  RELCL ( AfterMarkOrNone & (Tag(NP) == "PPER" -> Prep == "der") )
  --> NP {
    %%NP; +Extended; +Heavy; Role = AttributeClause; EndsWith(RELCL);
    if (Agr * Ante(RELCL)) Agr *= Ante(RELCL);
    else if (^Coordinated & ^Counted & ^(Pers * P3)) error RelativeAgreement(Head(NP));
    else ranking { avoid LooseRelative 1; }
    ranking {
      avoid MissingComma 2 when ^Lead(RELCL);
      avoid StackedClause 1 when Unclosed(NP);
    }
  }

## de: Fügt einen Satz an, der den Inhalt des Nomens angibt: die Frage, ob er kommt; der Wunsch zu bleiben.
## en: Adds a clause that gives the noun's content: die Frage, ob er kommt; der Wunsch zu bleiben.
NPwClause:
  NP ( NounOpenOnRight & CanBeArgument & ^Proper & ^Elliptic & ^Unclosed &
       (Pronoun -> PronounWithInfinitive & CLAUSE ( Kind == ZuObj & ^Lead )) )
  CLAUSE ( AfterMarkOrNone & (Kind | Prep in? AfterNounOfTime & Time(NP)) )
  --> NP {
    %%NP; +Extended; +Heavy; EndsWith(CLAUSE);
    require Subcat * Kind(CLAUSE) | Pronoun | Lead(CLAUSE);
    if (Kind(CLAUSE) == ZuObj) Role = Infinitive;
    else if (Kind(CLAUSE)) Role = ContentClause;
    else Role = AttributeClause;
    ranking {
      if (Subcat * Kind(CLAUSE)) prefer NounClause 0.5;
      else avoid UnlistedNounClause 2.5 when ^Pronoun;
      avoid MissingComma 2 when ^Lead(CLAUSE);
    }
  }

## de: Eine lockere Apposition zwischen Kommas: Anna, meine Schwester, …
## en: A loose apposition between commas: Anna, meine Schwester, …
NPwApposition:
  NP ( NounOpenOnRight & CanBeArgument & (Pronoun -> Tag != "PPER" | Human) )
  NP ( FollowsMark & CanBeArgument & NotWhOrRel & (Pronoun -> Extended) &
       (Unclosed(NP#1) -> Explanation | Lead == ByColon) )
  --> NP {
    %%NP#1; +Extended; +Heavy; Role = Apposition; EndsWith(NP#2);
    require SameCase(Agr(NP#1), Agr(NP#2)) | NP#2 ( Agr * Nom | Time );
    # Ihre Familie, die Habsburger, regierten lange.
    if (Collective & NP#2 ( Agr * NomP & Det )) Pers = S3 + P3;
    ranking {
      avoid HyphenAsDash 2 when NP#2 ( Lead == ByDash & ^Det & ^Modified & ^Counted );
      if (Explanation(NP#2)) prefer Explained 2;
      else avoid LooseApposition 1.5;
      avoid AppositionAfterInsertion 0.5 when Unclosed(NP#1);
      avoid SourceAsApposition 2 when So(NP#2);
      avoid AppositionCase 1 when ^SameCase(Agr(NP#1), Agr(NP#2));
    }
  }

## de: Ein nachgestelltes Attribut zwischen Kommas: das Haus, 1900 gebaut, …
## en: An attribute that follows between commas: das Haus, 1900 gebaut, …
NPwAfterthought:
  NP ( NounOpenOnRight & CanBeArgument & ^Unclosed & ^Pronoun )
  ADJUNCT ( FollowsMark & NotWhOrRel & ^Infld & Tag != "ADV" )
  --> NP {
    %%NP; +Extended; +Heavy; +Supplemented; EndsWith(ADJUNCT);
    if (Prep(ADJUNCT)) Role = NounModifier;
    else Role = AttributeClause;
    ranking { avoid Afterthought 2; }
  }

## de: Zwei Phrasen können im selben Kasus stehen.
## en: Two phrases can have the same case.
condition SameCase(a, b) = a * Nom & b * Nom | a * Acc & b * Acc | a * Dat & b * Dat | a * Gen & b * Gen;

## de: Ein Satz im Konjunktiv nennt den Inhalt des Nomens: die Begründung, er sei krank.
## en: A clause in the subjunctive gives the noun's content: die Begründung, er sei krank.
NPwSpeech:
  NP ( NounOpenOnRight & CanBeArgument & ^Pronoun & ^Unclosed & Subcat * (DassObj + MainObj) )
  MAINCL ( Lead == ByComma & ^Comma & Mood == Sbjv & ^Vfirst & ^Wh & ^Reporting )
  --> NP {
    %%NP; +Extended; +Heavy; Role = ContentClause; EndsWith(MAINCL);
    ranking { prefer NounClause 0.5; }
  }

## de: Auf ein Nomen wie Wort oder Farbe folgt, welches gemeint ist: das Wort katholisch, die Farbe grün.
## en: A noun like Wort or Farbe is followed by the one that is meant: das Wort katholisch, die Farbe grün.
NPwCitedWord:
  NP ( NounOpenOnRight & Det & ^Extended & NamesWord )
  WORD ( Tag in? ["ADJD", "VVINF"] )
  --> NP {
    %%NP; +Extended; +Named; Role = Apposition;
    ranking { avoid Citation 2.5; }
  }

## de: Einige Adjektive folgen ungebeugt einem bloßen Nomen: Erholung pur.
## en: A few adjectives follow a bare noun with no ending: Erholung pur.
NPwLateAdjective:
  NP ( BareNoun & ^Proper & ^Named )
  ADJ ( ^Infld & Degree == Pos & FollowsBareNoun )
  --> NP {
    %%NP; +Extended; +Modified; Role = Attribute;
    ranking { prefer LateAdjective 1; }
  }
