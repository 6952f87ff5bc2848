# What a noun phrase can be to a verb.
# The rules for the Vorfeld and both sides of the Mittelfeld share these actions.

## de: Was eine Nominalphrase für das Verb sein kann. Jede Alternative, die passt, ergibt eine eigene Analyse.
## en: What a noun phrase can be to the verb. Each alternative that fits gives an analysis of its own.
action Argument(np) {
  either AsSubject(np)
  or AsAccusative(np)
  or AsWordUsed(np)
  or AsAccusativeOfAdjective(np)
  or AsDative(np)
  or AsGenitive(np)
  or AsReflexiveAccusative(np)
  or AsReflexiveDative(np)
  or AsMiddleMarker(np)
  or AsPredicateNoun(np)
  or AsSecondAccusative(np)
  or AsNameGiven(np)
  or AsTimeAdverbial(np)
  or AsPlaceholder(np)
  or AsFloatingQuantifier(np)
  or AsSplitQuantifier(np)
  or AsAccusativeForDative(np)
  or AsObjectInWrongCase(np)
  or AsSubjectInWrongCase(np);
}

## de: Ein Nominativ ist das Subjekt, und das Verb richtet sich nach ihm.
## en: A nominative is the subject, and the verb agrees with it.
## example: Der Hund bellt.
alternative AsSubject(np)
  when np ( Agr * Nom & CanBeSubjectOrObject ) & SubjectFree(VP)
{
  +Subj; Role = Subject; AgreeWith(np);
  HumanSubject = Human(np); MarkedSubject = ^(Agr(np) * Acc); EsSubject = Lemma(np) == "es";
  require Mood == Imp -> Tag(np) == "PPER";
  ranking {
    UnusualShape(np);
    prefer EsGibt 3 when EsSubject & Lemma == "geben";
    avoid QuestionWordAsSubject 2
      when np ( Wh & Pronoun ) & Args * PredNom | Lemma(np) == "was" & Args * AccObj & ^(Subcat * ClauseSubj);
  }
}

## de: Ein Akkusativ ist das Objekt eines Verbs, das eines erlaubt.
## en: An accusative is the object of a verb that allows one.
## example: Sie liest den Brief.
alternative AsAccusative(np)
  when np ( Agr * Acc & CanBeSubjectOrObject ) & Lacks(AccObj + ReflAcc + PredNom) & Takes(AccObj)
{
  Args += AccObj; Role = AccObject; Subcat += Subcat(np) * Clausal; NoteObjectPerson(np);
  if (np ( Comparing & ^Extended )) +Comparing;
  PersonObject = Human(np) & Subcat * DatObj;
  UnmarkedObject = np ( Agr * Nom & ^Pronoun );
  HumanObject = np ( Agr * Nom & Human );
  DefiniteObject = TakesName & np ( Det & ^Indefinite );
  # *Ich antworte ihn.
  if (PersonDative & ^(Args * (DatObj + InfObj)) & np ( Human | Lemma == "er" ) &
      (Needs * AccObj & Subcat * ZuObj -> Pronoun(np))) { error CaseAfterVerb(np); -Needs; }
  ranking {
    UnusualShape(np);
    StolenPreposition(np);
    avoid UninflectedObject 1.5 when np ( OptionalEnding & Agr * Nom );
    avoid DistanceAsObject 2.5 when DistanceUnit(np) & VerbOfMotion;
    avoid EsGivenAway 3 when Lemma(np) == "es" & Lemma == "geben" & ^(Args * DatObj) & Vsecond & ^Subj;
    if (np ( Time & AdverbialNounPhrase & ^NamedTime | Throughout )) {
      if (VP ( Needs | Sepfix )) avoid TimeAsObject 0.5;
      else avoid TimeAsOptionalObject 2;
      avoid SpanAsObject 4 when np ( Counted & Measure & ^Heavy ) & VP ( ^Sepfix & ^SpendsTime );
    }
  }
}

## de: Nach sagen oder bedeuten steht ein Nomen ohne Artikel für das Wort selbst.
## en: After sagen or bedeuten, a noun without a determiner stands for the word itself.
## example: Man sagt auch Familienname.
alternative AsWordUsed(np)
  when np ( (LacksArticle | ^Det & ^Proper & Human) & ^Modified & ^Counted & ^Extended & Agr * Nom ) &
    MentionsWord(VP) & Lacks(AccObj + Clausal + Predicates)
{
  Args += AccObj; Role = AccObject;
  ranking { avoid WordUsed 1.5; }
}

## de: Ein Akkusativ nach sein gehört zu einem Adjektiv, das noch kommt.
## en: An accusative after sein belongs to an adjective that is still to come.
## example: Ich bin den Lärm gewohnt.
alternative AsAccusativeOfAdjective(np)
  when VP ( Lemma == "sein" & Vsecond ) & np ( Agr * Acc & CanBeSubjectOrObject & Lemma != "es" ) &
    Lacks(AccObj + Predicates)
{
  Args += AccObj; +EarlyObject; Role = AccObject;
  ranking { UnusualShape(np); }
}

## de: Ist als Dativ zu erkennen: an einem Artikel, einem Adjektiv oder dem Plural, oder als Pronomen oder Name.
## en: Can be told for a dative: by a determiner, an adjective or the plural, or as a pronoun or a name.
condition ShowsDative = Agr * Dat & (Det | Tag == "PIAT" | ^Elliptic & (Modified | Proper | Agr * DatP));

## de: Ein Dativ ist ein Objekt. Verlangt das Verb keinen, ist es ein freier: Er trägt ihr die Tasche.
## en: A dative is an object. If the verb asks for none, it is a free one: Er trägt ihr die Tasche.
## example: Er gibt ihr das Buch.
alternative AsDative(np)
  when np ( ShowsDative & CanBeSubjectOrObject ) & Lacks(DatObj + ReflDat)
{
  Args += DatObj; Role = DatObject; NoteObjectPerson(np);
  # CheckFreeDative judges it once the clause is complete.
  if (^Takes(DatObj)) +FreeDative;
  ranking {
    avoid Dative 0.5;
    UnusualShape(np);
    avoid UnmarkedDative 2 when np ( Agr * Acc & ^Pronoun & ^Proper );
    avoid UnlistedDative 1.5 when ^Takes(DatObj);
    avoid ThingAsDative 3 when np ( ^Human & ^Pronoun ) & (FreeDative | Auxiliar);
    avoid NameAsDative 3 when np ( ^Det & Agr * Acc ) & (TakesName | PersonDative & Args * AccObj);
  }
}

## de: Ein Genitiv ist das Objekt eines Verbs, das einen erlaubt, oder das Prädikativ von sein.
## en: A genitive is the object of a verb that allows one, or the predicative of sein.
## example: Wir gedenken der Opfer.
## example: Ich bin deiner Meinung.
alternative AsGenitive(np)
  when np ( ShowsGenitive & CanBeSubjectOrObject & (Pronoun -> Tag != "PPER" & (OneOfSeveral -> Heavy)) ) &
    Lacks(GenObj) & Takes(GenObj)
{
  Args += GenObj;
  if (Auxiliar & GenitivePredicative(np)) Role = Predicate;
  else Role = GenObject;
  ranking {
    if (Auxiliar & GenitivePredicative(np)) prefer Opinion 2;
    else avoid GenitiveObject 2 when Sepfix | Auxiliar | Takes(DatObj);
  }
}

## de: Ein Reflexivpronomen im Akkusativ. Seine Person wird am Ende mit der des Subjekts verglichen.
## en: A reflexive pronoun in the accusative. Its person is compared with the subject's at the end.
## example: Wir freuen uns.
alternative AsReflexiveAccusative(np)
  when np ( Reflexive & Agr * Acc ) & Lacks(ReflAcc + ReflDat + AccObj) & Takes(ReflAcc)
{
  Args += ReflAcc; Refl = Pers(np); Role = ReflObject;
  ranking { prefer Reflexivity 0.5; }
}

## de: Ein Reflexivpronomen im Dativ.
## en: A reflexive pronoun in the dative.
## example: Ich merke mir die Nummer.
alternative AsReflexiveDative(np)
  when np ( Reflexive & Agr * Dat ) & Lacks(ReflAcc + ReflDat + DatObj) & Takes(ReflDat)
{
  Args += ReflDat; Refl = Pers(np); Role = DatObject;
}

## de: Mit es und sich sagt ein Verb ohne Objekt, wie etwas geht.
## en: With es and sich, a verb without an object says how well something can be done.
## example: Hier wohnt es sich gut.
alternative AsMiddleMarker(np)
  when Lemma(np) == "sich" & VP ( EsSubject & Vsecond & ^Auxiliar & ^Args ) & ^Takes(ReflAcc)
{
  Args += ReflAcc; Refl = S3; Role = ReflObject;
  ranking { avoid MiddleVoice 2; }
}

## de: Ein zweiter Nominativ sagt, was das Subjekt ist, wird oder bleibt.
## en: A second nominative says what the subject is, becomes or stays.
## example: Mein Onkel wird Pilot.
alternative AsPredicateNoun(np)
  when np ( Agr * Nom & ^Reflexive ) & Lacks(Predicates + AccObj) & Subcat(VP) * PredNom
{
  Args += PredNom; BecomePredicative(np); PluralPredicate = Pers * P3 & Agr(np) * NomP;
  ranking {
    avoid PronounPredicate 1.5 when np ( Pronoun & ^Wh & ^Extended );
    avoid OddPredicate 3
      when np ( Tag == "PPER" & Lemma != "es" ) & ^Subj | np ( LacksArticle & ^Human & ^Time ) & Lemma != "heißen";
    avoid SpanAsPredicate 3 when np ( Time & Measure & Counted & ^Heavy ) & Lemma == "bleiben";
    avoid TimeAsPredicate 1.5 when np ( Time & Agr * Acc & Modified );
  }
}

## de: Ein zweiter Akkusativ ist ein Objekt, oder nach nennen ein Prädikativ.
## en: A second accusative is an object, or after nennen a predicative.
## example: Sie nennt ihn einen Helden.
alternative AsSecondAccusative(np)
  when np ( (Agr * Acc | TakesName(VP) & BareNoun & Agr * Nom) & CanBeSubjectOrObject ) &
    VP ( Args * (AccObj + ReflAcc) ) &
    (TakesName(VP) -> Vsecond(VP) & np ( Pronoun -> Wh | Extended )) &
    Lacks(SecondAcc) & Takes(SecondAcc)
{
  Args += SecondAcc;
  if (Vsecond & TakesName(VP)) Role = Predicative;
  else Role = AccObject;
  ranking { avoid DoubleAccusative 1; }
}

## de: nennen nimmt zuerst den Namen auf, wenn es am Ende steht oder sein Objekt im Vorfeld.
## en: nennen picks up the name first where it stands last, or where its object is in the Vorfeld.
## example: Das nennt man den Durchmesser.
## example: Sie hat ihn einen Helden genannt.
alternative AsNameGiven(np)
  when np ( (Agr * Acc | BareNoun & Agr * Nom) & ^Pronoun ) & TakesName(VP) &
    Lacks(AccObj + ReflAcc + SecondAcc + Predicates)
{
  Args += SecondAcc; Role = Predicative;
  ranking { avoid DoubleAccusative 1; }
}

## de: Eine Zeit, ein Maß oder ein fester Genitiv ist eine Angabe ohne Präposition.
## en: A time, a measure or a fixed genitive is an adverbial without a preposition.
## example: Er schwimmt jeden Tag.
alternative AsTimeAdverbial(np)
  when AdverbialNounPhrase(np)
{
  Role = Adverbial;
  ranking {
    if (DistanceUnit(np) & VerbOfMotion) prefer DistanceAdverbial 0.5;
    else if (np ( ^Time | ^(Agr * Acc) )) avoid MeasureAdverbial 2;
    else if (np ( NamedTime & ^Throughout )) avoid NamedTimeAsAdverbial 2.5;
    else prefer TimeAdverbial 1;
    prefer FixedGenitive 2 when Agr(np) in? Gen;
  }
}

## de: es weist auf einen Nebensatz voraus, oder hält im Vorfeld den Platz des Subjekts frei.
## en: es points ahead to a clause, or holds the subject's place in the Vorfeld.
## example: Es freut mich, dass du kommst.
alternative AsPlaceholder(np)
  when np ( Lemma == "es" & Agr * Nom & ^Extended ) & ^Correlate(VP)
{
  +Correlate; Role = Expletive;
}

## de: alle oder beide steht getrennt von dem, was es zählt.
## en: alle or beide stands apart from what it counts.
## example: Die Kinder haben gestern alle geschlafen.
alternative AsFloatingQuantifier(np)
  when np ( FloatingQuantifier & Pronoun & ^Extended & Agr * (NomP + NomN) )
{
  Role = Determiner;
  ranking { avoid FloatingQuantifier 2.5; }
}

## de: Ein Mengenwort bleibt im Mittelfeld, und sein Nomen steht im Vorfeld.
## en: A quantifier stays in the Mittelfeld, and its noun stands in the Vorfeld.
## example: Geld habe ich keins.
alternative AsSplitQuantifier(np)
  when np ( Pronoun & SplitQuantifier & Agr * (Nom + Acc) & ^Extended ) & ^Split(VP)
{
  +Split; Role = Determiner;
  ranking { avoid SplitPhrase 2.5; }
}

## de: Ein Fehler: Der Empfänger steht im Akkusativ statt im Dativ.
## en: An error: the recipient is accusative, and should be dative.
## example: *Er gibt mich das Buch.
alternative AsAccusativeForDative(np)
  when np ( Agr * Acc & ^(Agr * (Dat + Nom)) & Human & CanBeSubjectOrObject ) &
    Lacks(DatObj + ReflDat) & VP ( Subcat * DatObj & Needs * AccObj )
{
  error CaseAfterVerb(np); Args += DatObj; Role = DatObject;
}

## de: Ein Fehler: Das Objekt steht in einem Kasus, den das Verb nicht nimmt.
## en: An error: the object has a case that the verb does not take.
## example: *Ich sehe der Hund.
alternative AsObjectInWrongCase(np)
  when np ( CanBeSubjectOrObject & ^Elliptic & (Det | Modified) & ^Heavy ) & Lacks(AccObj) & WrongCase(np)
{
  error CaseAfterVerb(np); -Needs; Args += AccObj;
  if (np ( Agr * Dat & ^(Agr * Acc) )) Role = DatObject;
  else Role = AccObject;
  ranking { avoid ObjectOfIntransitive 2 when ^Takes(AccObj + DatObj + GenObj + PredNom); }
}

## de: Ein Fehler: Der Artikel des Subjekts steht nicht im Nominativ.
## en: An error: the subject's determiner is not nominative.
## example: *Den Hund schläft.
alternative AsSubjectInWrongCase(np)
  when np ( ^(Agr * Nom) & Det & ^Pronoun & ^Elliptic & ^Proper ) & VP ( SubjectFree & Mood != Imp )
{
  error SubjectCase(np); +Subj; Role = Subject;
  if (Agr(np) * Sg) Pers *= S3;
  else Pers *= P3;
  require Pers;
}

## de: Weder ein Reflexivpronomen noch eine bloße Jahreszahl.
## en: Neither a reflexive pronoun nor a bare year.
condition CanBeSubjectOrObject = ^Reflexive & ^(Year & Elliptic);

## de: Das Subjekt und das Verb stimmen in Person und Numerus überein.
## en: The subject and the verb agree in person and number.
action AgreeWith(np) {
  if (np ( Pers & (Pers != S3 + P3 | ^Pronoun | Coordinated) )) Pers *= Pers(np);
  else {
    Pers *= S3 + P3;
    if (^(Agr(np) * NomP)) Pers -= P3;
    if (^(Agr(np) * (Nom - NomP))) Pers -= S3;
    # Ein Viertel sind Kinder.
    if (np ( Fraction & ^Extended )) Pers += Pers(VP) * P3;
  }
  # Das sind meine Eltern: the verb agrees with the predicative.
  if (Copula & Pers(VP) * P3 & ^(Pers * P3) & np ( Pronoun & IdentifyingPronoun & (Agr * NomN | Wh) )) {
    if (^Pers) +Identifying;
    Pers += P3;
  }
  if (^Pers) { error SubjectVerb(Head(np), Infld); Pers = AnyPers; }
}

## de: Erlaubt als Prädikativ einen Akkusativ. Ein Partizip hat das Objekt seines Verbs sonst nur vor einem Nomen.
## en: Allows an accusative as a predicative. A participle otherwise has its verb's object only before a noun.
condition BringsAccusative = Subcat * AccObj & (Participial -> ParticipleWithObject);

## de: Ein Prädikativ bringt seine eigenen Ergänzungen mit: froh, dass …
## en: A predicative brings its own complements along: froh, dass …
action BecomePredicative(phrase) {
  require EarlyObject -> BringsAccusative(phrase);
  -EarlyObject;
  Subcat += Subcat(phrase) - AccObj - ReflAcc;
  if (BringsAccusative(phrase)) Subcat += AccObj;
  if (Lemma == "sein") { Role = Predicate; copy Preps from phrase; }
  else Role = Predicative;
  ranking {
    prefer AdjectiveObject 1 when EarlyObject(VP);
    prefer Copula 1 when Lemma == "sein";
  }
}

## de: Kann ohne Präposition eine Angabe sein.
## en: Can be an adverbial without a preposition.
condition AdverbialNounPhrase =
  ^Pronoun & (Quantified -> Time & (Agr * AccP | Modified)) &
    (GoalWithRichtung | TimeInAccusative | MeasureInAccusative | FixedGenitive);

## de: Nennt mit Richtung ein Ziel: Richtung Norden.
## en: Names a goal with Richtung: Richtung Norden.
condition GoalWithRichtung = Lemma == "Richtung" & Named & ^Det;
## de: Nennt eine Zeit im Akkusativ: jeden Tag, nächste Woche.
## en: Names a time in the accusative: jeden Tag, nächste Woche.
condition TimeInAccusative =
  Agr * Acc & Time &
  (Det | Counted | Extended | Month | Proper | (Modified | Weekday) & Agr * Sg | Measure & Agr * Pl);
## de: Nennt ein Maß oder eine Dauer im Akkusativ: zwei Kilometer, die ganze Fahrt.
## en: Names a measure or a duration in the accusative: zwei Kilometer, die ganze Fahrt.
condition MeasureInAccusative = Agr * Acc & (Measure & (Counted | Det) | Throughout | Lemma == "Strecke" & Modified);
## de: Ein Genitiv, der eine feste Angabe ist: eines Tages, meines Wissens, erster Klasse, des Weiteren.
## en: A genitive that is a fixed adverbial: eines Tages, meines Wissens, erster Klasse, des Weiteren.
condition FixedGenitive =
  ShowsGenitive & (Det & Time | Agr in? Gen & GenitiveAdverbialNoun | Modified & ^Det & Lemma == "Klasse") |
  Agr * GenN & Det & Head in? GenitiveAdverbialForm;

## de: Ein Verb der Bewegung: Es bildet das Perfekt mit sein.
## en: A verb of motion: it forms its perfect with sein.
condition VerbOfMotion = Aux * Sein & ^Auxiliar | Perfect & RareObject;

## de: Der zweite Akkusativ dieses Verbs ist ein Prädikativ: Sie nennt ihn einen Helden.
## en: This verb's second accusative is a predicative: Sie nennt ihn einen Helden.
condition TakesName = NamingVerb & Subcat * SecondAcc;

## de: Steht in einem Kasus, den das Verb nicht nimmt.
## en: Has a case that the verb does not take.
condition WrongCase(np) =
  Agr(np) * Acc & ^Takes(AccObj) |
  ^(Agr(np) * Acc) & Agr(np) * Dat & ^Takes(DatObj) & Lacks(DatObj) |
  ^(Agr(np) * (Acc + Dat)) & Agr(np) * Nom & Takes(AccObj) & ^(Subcat(VP) * PredNom);

## de: Formen, die als Subjekt oder Objekt selten sind und oft einen Fehler verdecken.
## en: Shapes that are rare as a subject or an object, and often hide an error.
ranking UnusualShape(np) {
  avoid NoArticle 3 when LacksArticle(np);
  avoid BareEllipsis 3 when np ( Elliptic & ^Det & Tag != "PIAT" & ^Extended & ^(Counted & Modified) );
  avoid OpenList 3 when Listing(np);
  avoid PartOfName 3 when np ( Foreign & Named & ^Quoted );
}

## de: Am Nomen der Phrase hängt eine Präposition, die das Verb verlangt und die darum eher zu ihm gehört.
## en: The phrase's noun has a preposition that the verb asks for, and that is therefore more likely the verb's.
ranking StolenPreposition(phrase) {
  avoid ObjectOnNoun 1.5 when LoosePrep(phrase) in? Preps & ^VerbOfPlaceOrMeans;
}

## de: Merkt sich die Person eines Objekts wie mich oder uns. Hat das Subjekt dieselbe, ist es reflexiv.
## en: Notes the person of an object like mich or uns. If the subject has the same, it is reflexive.
action NoteObjectPerson(np) {
  if (np ( Tag == "PPER" & ^Extended )) Other += Pers(np) - S3 - P3;
}
