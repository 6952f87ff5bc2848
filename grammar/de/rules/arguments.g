# What a phrase can be to a verb. The rules for the Vorfeld and both sides of the Mittelfeld share these actions.

## de: Die Ergänzungen, die das Verb schon hat.
## en: The complements that the verb already has.
set Args: Complements;
## de: Welche Ergänzung ein Nebensatz sein kann.
## en: Which complement a dependent clause can be.
set Kind: Complements;
## de: Person und Numerus des Reflexivpronomens.
## en: Person and number of the reflexive pronoun.
set Refl: Persons;
## de: Person und Numerus der Objekte, die nicht reflexiv sind.
## en: Person and number of the objects that are not reflexive.
set Other: Persons;
## de: Das Subjekt bezeichnet Menschen.
## en: The subject denotes people.
flag HumanSubject;
## de: Die Form des Subjekts zeigt den Nominativ: der Hund, ich.
## en: The subject's form shows that it is nominative: der Hund, ich.
flag MarkedSubject;
## de: Das Subjekt ist es.
## en: The subject is es.
flag EsSubject;
## de: Hat ein Adverb wie darauf, das einen Nebensatz ankündigen kann.
## en: Has an adverb like darauf, which can announce a clause.
flag Announcing;
## de: Das Akkusativobjekt bezeichnet Menschen und könnte der Form nach auch Subjekt sein.
## en: The accusative object denotes people, and by its form could be the subject too.
flag HumanObject;
## de: Das Akkusativobjekt ist ein Nomen, das der Form nach auch Subjekt sein könnte.
## en: The accusative object is a noun that by its form could be the subject too.
flag UnmarkedObject;
## de: Hat ein so, das einen Folgesatz ankündigen kann: so laut, dass …
## en: Has a so that can announce a clause of result: so laut, dass …
flag So;
## de: Hat ein Wort, das einen Vergleich mit als ankündigt: lieber, eher, mehr.
## en: Has a word that announces a comparison with als: lieber, eher, mehr.
flag Comparing;
## de: Hat ein Subjekt.
## en: Has a subject.
flag Subj;
## de: Hat einen Dativ, den das Verb nicht verlangt: Er trägt ihr die Tasche.
## en: Has a dative that the verb does not ask for: Er trägt ihr die Tasche.
flag FreeDative;
## de: Hat ein es, das auf einen Nebensatz vorausweist.
## en: Has an es that points ahead to a clause.
flag Correlate;
## de: Das Akkusativobjekt bezeichnet Menschen, und das Verb erlaubt auch einen Dativ.
## en: The accusative object denotes people, and the verb allows a dative too.
flag PersonObject;
## de: Hat einen Akkusativ, den erst das folgende Adjektiv erlaubt: Ich bin den Lärm gewohnt.
## en: Has an accusative that only the adjective to come allows: Ich bin den Lärm gewohnt.
flag EarlyObject;
## de: Hat ein Mengenwort, dessen Nomen im Vorfeld steht: Geld habe ich keins.
## en: Has a quantifier whose noun stands in the Vorfeld: Geld habe ich keins.
flag Split;
## de: Das Subjekt ist das, dies oder es, und sein richtet sich nach dem Prädikativ: Das sind meine Eltern.
## en: The subject is das, dies or es, and sein agrees with the predicative: Das sind meine Eltern.
flag Identifying;

value Clausal = DassObj WhObj ZuObj MainObj;
value Predicates = PredNom PredAdj;

## de: Das Verb erlaubt diese Ergänzung. Ein Präfix erlaubt jede, bis sein Stamm bekannt ist.
## en: The verb allows this complement. A prefix allows any until its stem is known.
condition Takes(complement) = Sepfix(VP) | Subcat(VP) * complement;
## de: Das Verb hat noch keine dieser Ergänzungen.
## en: The verb has none of these complements yet.
condition Lacks(complement) = ^(Args(VP) * complement);
## de: Die Stelle des Subjekts ist noch frei. Mit zu gibt es eines nur im Passiv: (ist) der Brief zu schreiben.
## en: The subject's place is still free. With zu there is one only in the passive: (ist) der Brief zu schreiben.
condition SubjectFree = ^Subj & ^Impersonal & ^(Args * ClauseSubj) & (Zu -> Vfinal & Subcat * AccObj - Args & ^Cluster);
## de: Eine Nominalphrase, die Objekt sein kann. Eine bloße Jahreszahl kann es nicht.
## en: A noun phrase that can be an object. A bare year cannot.
condition Referring = ^Reflexive & ^(Year & Elliptic);

## de: Das Subjekt und das Verb stimmen in Person und Numerus überein.
## en: The subject and the verb agree in person and number.
action AgreeWith(np) {
  if (Pers(np) & (Pers(np) != S3 + P3 | ^Pronoun(np) | Coordinated(np))) Pers *= Pers(np);
  else {
    Pers *= S3 + P3;
    if (^(Agr(np) * NomP)) Pers -= P3;
    if (^(Agr(np) * (Nom - NomP))) Pers -= S3;
  }
  if (Pers(VP) * P3 & ^(Pers * P3) & Lemma == "sein" & Pronoun(np) & Lemma(np) in? ["der", "es", "dies", "dieser", "was", "wer", "welcher"] & (Agr(np) * NomN | Wh(np))) {
    if (^Pers) +Identifying;
    Pers += P3;
  }
  if (^Pers) { error SubjectVerb(Head(np), Infld); Pers = AnyPers; }
}

## de: Ein Prädikativ bringt seine eigenen Ergänzungen mit: froh, dass …
## en: A predicative brings its own complements along: froh, dass …
action Predicating(phrase) {
  Subcat += Subcat(phrase) - AccObj - ReflAcc;
  # A participle has its verb's object only before a noun.
  if (Subcat(phrase) * AccObj & (Participial(phrase) -> Lemma(phrase) in? ["gewohnt", "gewöhnt"])) {
    Subcat += AccObj;
    if (EarlyObject) { -EarlyObject; prefer AdjectiveObject 1; }
  }
  require ^EarlyObject;
  if (Lemma == "sein") { Role = Predicate; Preps = Preps(phrase); prefer Copula 1; }
  else Role = Predicative;
}

## de: Die Rollen einer Nominalphrase: Subjekt, Objekt, Prädikativ, Zeitangabe oder Platzhalter.
## en: The roles of a noun phrase: subject, object, predicative, adverbial of time, or placeholder.
action Argument(np) {
  either (Agr(np) * Nom & Referring(np) & SubjectFree(VP)) {
    +Subj; Role = Subject; AgreeWith(np); HumanSubject = Human(np); MarkedSubject = ^(Agr(np) * Acc);
    EsSubject = Lemma(np) == "es"; Unusual(np);
    if (Mood == Imp) require Tag(np) == "PPER";
    if (Lemma(np) == "es" & Lemma == "geben") prefer EsGibt 3;
    if (Wh(np) & Pronoun(np) & Args * PredNom | Lemma(np) == "was" & Args * AccObj & ^(Subcat * ClauseSubj)) avoid QuestionWordAsSubject 2;
  } or (Agr(np) * Acc & Referring(np) & Lacks(AccObj + ReflAcc + PredNom) & Takes(AccObj)) {
    Args += AccObj; Role = AccObject; Subcat += Subcat(np) * Clausal; Unusual(np); NotReflexive(np);
    if (LoosePrep(np) in? Preps & ^Spatial) avoid ObjectOnNoun 1.5;
    if (Lemma(np) in? ["jemand", "niemand"] & Agr(np) * Nom) avoid UninflectedObject 1.5;
    if (Distance(np) & Moving) avoid DistanceAsObject 2.5;
    if (Comparing(np) & ^Extended(np)) +Comparing;
    PersonObject = Human(np) & Subcat * DatObj;
    UnmarkedObject = Agr(np) * Nom & ^Pronoun(np); HumanObject = Human(np) & Agr(np) * Nom;
    if (Lemma(np) == "es" & Lemma == "geben" & ^(Args * DatObj) & Vsecond & ^Subj) avoid EsGivenAway 3;
    if (Time(np) & Circumstantial(np) & ^NamedTime(np) | Throughout(np)) {
      if (Needs | Sepfix) avoid TimeAsObject 0.5;
      else avoid TimeAsOptionalObject 2;
    }
    if (PersonDative & ^(Args * (DatObj + InfObj)) & (Human(np) | Lemma(np) == "er")) { error CaseAfterVerb(np); -Needs; }
  } or (Lemma(VP) == "sein" & Vsecond(VP) & Agr(np) * Acc & Referring(np) & Lacks(AccObj + Predicates) & Lemma(np) != "es") {
    Args += AccObj; +EarlyObject; Role = AccObject; Unusual(np);
  } or (Agr(np) * Dat & Referring(np) & Lacks(DatObj + ReflDat) & (Det(np) | Tag(np) == "PIAT" | ^Elliptic(np) & (Modified(np) | Proper(np) | Agr(np) * DatP))) {
    Args += DatObj; Role = DatObject; avoid Dative 0.5; Unusual(np); NotReflexive(np);
    if (Agr(np) * Acc & ^Pronoun(np) & ^Proper(np)) avoid UnmarkedDative 2;
    if (^Takes(DatObj)) { +FreeDative; avoid UnlistedDative 1.5; }
    if (^Human(np) & ^Pronoun(np) & (FreeDative | Auxiliar)) avoid ThingAsDative 3;
  } or (Genitive(np) & Referring(np) & Lacks(GenObj) & Takes(GenObj) & (Pronoun(np) -> Tag(np) != "PPER")) {
    Args += GenObj; Role = GenObject;
    if (Auxiliar & Lemma(np) in? ["Meinung", "Ansicht", "Auffassung", "Überzeugung"]) { Role = Predicate; prefer Opinion 2; }
    else if (Sepfix | Auxiliar | Takes(DatObj)) avoid GenitiveObject 2;
  } or (Reflexive(np) & Agr(np) * Acc & Lacks(ReflAcc + ReflDat + AccObj) & Takes(ReflAcc)) {
    Args += ReflAcc; Refl = Pers(np); Role = ReflObject; prefer Reflexivity 0.5;
  } or (Reflexive(np) & Agr(np) * Dat & Lacks(ReflAcc + ReflDat + DatObj) & Takes(ReflDat)) {
    Args += ReflDat; Refl = Pers(np); Role = DatObject;
  } or (Agr(np) * Nom & ^Reflexive(np) & Lacks(Predicates + AccObj) & Subcat(VP) * PredNom) {
    Args += PredNom; Predicating(np);
    if (Pronoun(np) & ^Wh(np) & ^Extended(np)) avoid PronounPredicate 1.5;
    if (Tag(np) == "PPER" & Lemma(np) != "es" & ^Subj | Unarticled(np) & ^Human(np) & ^Time(np) & Lemma != "heißen") avoid OddPredicate 3;
    if (Time(np) & Agr(np) * Acc & Modified(np)) avoid TimeAsPredicate 1.5;
  } or (Agr(np) * Acc & Referring(np) & Args(VP) * (AccObj + ReflAcc) & Lacks(SecondAcc) & Takes(SecondAcc) & (Naming(VP) -> Vsecond(VP))) {
    Args += SecondAcc; Role = AccObject; avoid DoubleAccusative 1;
    if (Vsecond & Naming(VP)) Role = Predicative;
  } or (Agr(np) * Acc & ^Pronoun(np) & Vfinal(VP) & Naming(VP) & Lacks(AccObj + SecondAcc + Predicates)) {
    Args += SecondAcc; Role = Predicative; avoid DoubleAccusative 1;
  } or (Circumstantial(np)) {
    Role = Adverbial;
    if (Distance(np) & Moving) prefer DistanceAdverbial 0.5;
    else if (^Time(np) | ^(Agr(np) * Acc)) avoid MeasureAdverbial 2;
    else if (NamedTime(np) & ^Throughout(np)) avoid NamedTimeAsAdverbial 2.5;
    else prefer TimeAdverbial 1;
    if (Agr(np) in? Gen) prefer FixedGenitive 2;
  } or (Lemma(np) == "es" & Agr(np) * Nom & ^Extended(np) & ^Correlate(VP)) {
    +Correlate; Role = Expletive;
  } or (Lemma(np) in? ["alle", "beide"] & Pronoun(np) & ^Extended(np) & Agr(np) * (NomP + NomN)) {
    # A quantifier apart from its noun: Wir sind alle müde.
    Role = Determiner; avoid FloatingQuantifier 2.5;
  } or (Pronoun(np) & Lemma(np) in? ["kein", "viel", "wenig", "einige", "etliche"] & Agr(np) * (Nom + Acc) & ^Extended(np) & ^Split(VP)) {
    +Split; Role = Determiner; avoid SplitPhrase 2.5;
  } or (Agr(np) * Acc & ^(Agr(np) * (Dat + Nom)) & Human(np) & Referring(np) & Lacks(DatObj + ReflDat) & Subcat(VP) * DatObj & Needs(VP) * AccObj) {
    # *Er gibt mich das Buch.
    error CaseAfterVerb(np); Args += DatObj; Role = DatObject;
  } or (Referring(np) & ^Elliptic(np) & (Det(np) | Modified(np)) & ^Heavy(np) & Lacks(AccObj) & WrongCase(np)) {
    error CaseAfterVerb(np); -Needs; Args += AccObj;
    if (Agr(np) * Dat & ^(Agr(np) * Acc)) Role = DatObject;
    else Role = AccObject;
    if (^Takes(AccObj + DatObj + GenObj + PredNom)) avoid ObjectOfIntransitive 2;
  } or (^(Agr(np) * Nom) & Det(np) & ^Pronoun(np) & ^Elliptic(np) & ^Proper(np) & SubjectFree(VP) & Mood(VP) != Imp) {
    error SubjectCase(np); +Subj; Role = Subject;
    if (Agr(np) * Sg) Pers *= S3;
    else Pers *= P3;
    require Pers;
  }
}

## de: Nennt eine Zeit oder ein Maß im Akkusativ, oder ist ein fester Genitiv: jeden Tag, eines Tages, meines Wissens.
## en: Names a time or a measure in the accusative, or is a fixed genitive: jeden Tag, eines Tages, meines Wissens.
condition Circumstantial = ^Pronoun & (Quantified -> Time & Agr * AccP) & (
  Lemma == "Richtung" & Named & ^Det |
  Agr * Acc & Time & (Det | Counted | Extended | Month | Proper | Modified & Agr * Sg | Measure & Agr * Pl) |
  Agr * Acc & (Measure & (Counted | Det) | Throughout) |
  Genitive & (Det & Time | Agr in? Gen & Lemma in? ["Erachten", "Wissen", "Herz", "Ende", "Gewissen", "Mut", "Schritt", "Weg"]) |
  Genitive & Modified & ^Det & Lemma == "Klasse" |
  Agr * GenN & Det & Head in? ["Weiteren", "weiteren", "Öfteren", "öfteren"]);

## de: Nennt eine Strecke.
## en: Names a distance.
condition Distance = Lemma in? ["Meter", "Kilometer", "km", "m", "Meile", "Schritt"];

## de: Ein Verb der Bewegung: Es bildet das Perfekt mit sein.
## en: A verb of motion: it forms its perfect with sein.
condition Moving = Aux * Sein & ^Auxiliar | Perfect & RareObject;

## de: Der zweite Akkusativ dieses Verbs ist ein Prädikativ: Sie nennt ihn einen Helden.
## en: This verb's second accusative is a predicative: Sie nennt ihn einen Helden.
condition Naming = Lemma in? ["nennen", "heißen", "schimpfen", "taufen"] & Subcat * SecondAcc;

## de: Steht in einem Kasus, den das Verb nicht nimmt.
## en: Has a case that the verb does not take.
condition WrongCase(np) =
  Agr(np) * Acc & ^Takes(AccObj) |
  ^(Agr(np) * Acc) & Agr(np) * Dat & ^Takes(DatObj) & Lacks(DatObj) |
  ^(Agr(np) * (Acc + Dat)) & Agr(np) * Nom & Takes(AccObj) & ^(Subcat(VP) * PredNom);

## de: Formen, die als Subjekt oder Objekt selten sind und oft einen Fehler verdecken.
## en: Shapes that are rare as a subject or an object, and often hide an error.
action Unusual(np) {
  if (Unarticled(np)) avoid NoArticle 3;
  if (Elliptic(np) & ^Det(np) & Tag(np) != "PIAT" & ^Extended(np) & ^(Counted(np) & Modified(np))) avoid BareEllipsis 3;
  if (Listing(np)) avoid OpenList 3;
  if (Foreign(np) & Named(np) & ^Quoted(np)) avoid PartOfName 3;
}

## de: Merkt sich die Person eines Objekts wie mich oder uns. Hat das Subjekt dieselbe, ist es reflexiv.
## en: Notes the person of an object like mich or uns. If the subject has the same, it is reflexive.
action NotReflexive(np) {
  if (Tag(np) == "PPER" & ^Extended(np)) Other += Pers(np) - S3 - P3;
}

## de: Die Präposition kann hier ein Objekt einleiten: auf und über fast nur mit dem Akkusativ.
## en: The preposition can open an object here: auf and über nearly only with the accusative.
condition ObjectLike = ^Adverbal & ^Focus & (Prep in? ["auf", "über"] -> Agr * Acc | Lemma(VP) in? ["bestehen", "beruhen", "basieren", "beharren"]);
## de: Ein Verb, dessen Präpositionen meist einen Ort, ein Mittel oder einen Anlass nennen.
## en: A verb whose prepositions mostly name a place, a means or an occasion.
condition Spatial = Lemma in? ["liegen", "stehen", "sitzen", "hängen", "legen", "stellen", "setzen", "stecken", "bleiben", "wohnen", "leben", "gehen", "kommen", "fahren", "laufen", "fliegen", "steigen", "fallen", "ziehen", "bringen", "sein", "nehmen", "machen", "schenken", "zahlen", "bezahlen", "werfen", "treten", "klopfen", "kleben", "tragen", "übernachten", "einsteigen", "aussteigen", "umsteigen", "einbiegen", "einziehen", "ausziehen"];

## de: Die Rollen einer Präpositionalphrase: Objekt, wenn das Verb die Präposition verlangt, sonst Angabe.
## en: The roles of a prepositional phrase: an object where the verb asks for the preposition, else an adverbial.
action Prepositional(pp) {
  if (Sort(pp)) +Sort;
  if (LoosePrep(pp) in? Preps & ^Spatial) avoid ObjectOnNoun 1.5;
  either {
    if (Adverbal(pp)) Role = Adverb;
    else Role = Adverbial;
    if (Prep(pp) == "von" & Human(pp) & (Vform == Ptcp | Passive) & Subcat * AccObj) prefer Agent 1;
  } or (Prep(pp) in? Preps(VP) & ObjectLike(pp)) {
    Role = PrepObject; prefer VerbPreposition 1.5; Circumstance(pp);
    if (Spatial & ^(Args * PredAdj)) avoid SpatialVerb 2;
  } or (Sepfix(VP) & ^Prep(VP) & ObjectLike(pp)) {
    Role = PrepObject; Prep = Prep(pp); Circumstance(pp);
  }
}

## de: Ein Verb, dessen Objekt mit an oder in im Dativ steht.
## en: A verb whose object has an or in with the dative.
condition DativeWithAn = Lemma in? [
  "teilnehmen", "arbeiten", "leiden", "sterben", "erkranken", "zweifeln", "liegen", "fehlen", "mangeln", "beteiligen", "hindern",
  "festhalten", "orientieren", "erkennen", "ändern", "mitwirken", "scheitern", "verlieren", "gewinnen", "rächen", "stören", "erfreuen",
  "bestehen", "irren", "täuschen", "unterscheiden", "auskennen", "gipfeln", "üben"];

## de: Nennt nach um eine Uhrzeit: um acht, um Mitternacht.
## en: After um it tells the time: um acht, um Mitternacht.
condition Clock = Tag == "CARD" | Lemma in? ["Uhr", "Mitternacht", "Zeit", "Uhrzeit", "Viertel"];

## de: Eine Zeit, ein Ort oder ein Mittel ist selten ein Objekt: am Montag, in der Küche, mit Karte.
## en: A time, a place or a means is seldom an object: am Montag, in der Küche, mit Karte.
action Circumstance(pp) {
  if (Lemma in? ["stammen", "gratulieren", "sehnen"]) prefer BoundPreposition 1;
  else if (Prep(pp) in? ["an", "in", "aus", "nach", "zu", "vor", "bei"] & (Time(pp) & ^Directional(pp) | Place(pp)) | Prep(pp) == "um" & Clock(pp)) avoid CircumstanceAsObject 2.5;
  else if (Prep(pp) in? ["in", "an"] & ^(Agr(pp) * Acc) & ^Sepfix & ^DativeWithAn) avoid PlaceAsObject 2.5;
  else if (Prep(pp) == "an" & Lemma in? ["schreiben", "malen", "zeichnen"] & ^Human(pp)) avoid PlaceAsObject 2.5;
  else if (Prep(pp) == "mit" & BareObject(pp)) avoid MannerAsObject 2;
}

## de: Ein Adverb ist Angabe. Eines wie darauf kann einen Nebensatz ankündigen.
## en: An adverb is an adverbial. One like darauf can announce a clause.
action Adverbially(avp) {
  require ^Dependent(avp) & (Stative(avp) -> Lemma in? ["sein", "haben", "lassen", "bleiben"] | Coordinated(avp));
  if (So(avp) | Lemma(avp) in? ["so", "derart", "dermaßen"]) +So;
  if (Head(avp) in? ["lieber", "Lieber", "eher", "öfter", "mehr", "weniger", "anders"] & ^Extended(avp) & ^NoLonger(avp)) +Comparing;
  if (Lemma(avp) == "denn" & Lemma == "sein" & Mood == Sbjv & Tense == Pres) { +Subordinating; Subcat += MainObj + DassObj; }
  if (Lemma(avp) == "etwas") avoid EtwasAsAdverb 1.5;
  either {
    if (Tag(avp) == "PTKNEG" | NoLonger(avp)) Role = Negation;
    else if (Prep(avp) & Prep(avp) in? Preps) Role = PrepAdverb;
    else Role = Adverb;
  } or (Sepfix(VP) & ^Prep(VP) & Prep(avp)) {
    Role = PrepAdverb; Prep = Prep(avp);
  }
  # dadurch, dass gives the means, and is no object.
  if (Prep(avp) == "durch" & ^(Prep(avp) in? Preps)) +So;
  else if (Prep(avp)) { Subcat += DassObj + WhObj + ZuObj; +Announcing; }
}

## de: Ein Vollverb, bei dem ein Adjektiv meist Prädikativ ist.
## en: A full verb with which an adjective is mostly a predicative.
condition Linking = Lemma in? ["finden", "machen", "halten", "aussehen", "wirken", "klingen", "fühlen", "bleiben", "scheinen", "erscheinen", "schmecken", "riechen", "nennen", "zeigen", "anfühlen", "anhören", "vorkommen", "gestalten"];
## de: Ein Adjektiv, das bei einem Vollverb fast immer Angabe ist.
## en: An adjective that is nearly always an adverbial with a full verb.
condition Manner = Lemma in? ["schnell", "langsam", "plötzlich", "selten", "häufig", "regelmäßig", "ständig", "täglich", "pünktlich", "früh", "spät", "direkt", "wirklich", "natürlich", "wahrscheinlich", "weltweit", "gemeinsam", "zufällig", "genau", "dringend", "lang", "kurz", "endgültig", "sicher", "völlig", "umgehend", "überwiegend", "vorwiegend", "hauptsächlich", "ausschließlich"] | Degree == Sup;

## de: Ein Adjektiv ohne Endung, auch eines, das nie eine hat: lila, super.
## en: An adjective without an ending, also one that never has any: lila, super.
condition Uninflected = ^Infld & ^Ordinal & (Tag == "ADJA" -> ^Place);

## de: Die Rollen eines ungebeugten Adjektivs: Prädikativ oder Angabe.
## en: The roles of an uninflected adjective: predicative or adverbial.
action Adjectival(ajp) {
  # Beside an auxiliary a participle is its verb: *Ich habe gelesen das Buch.
  require Tag(ajp) != "VVPP" | Coordinated(ajp) | Lead(ajp) | Comma(ajp) | ^Auxiliar | Lemma == "sein" & Needs(ajp) & Prmods(ajp) |
    Extended(ajp) & Lemma(ajp) in? ["vergleichen", "messen", "beziehen"];
  if (So(ajp)) +So;
  if (Degree(ajp) == Cmp & ^Extended(ajp)) +Comparing;
  if (Participial(ajp) & Lemma == "haben") avoid ParticipleWithHaben 3;
  either (Uninflected(ajp) & Lacks(Predicates) & Takes(PredAdj)) {
    Args += PredAdj; Predicating(ajp);
    if (Manner(ajp) & ^Auxiliar | Head(ajp) in? ["lange", "einfach", "absolut"] & (^Auxiliar | So(ajp))) avoid MannerAsPredicative 2.5;
    if (Linking) prefer ListedPredicative 1;
    else if (^Auxiliar & ^Sepfix) avoid Resultative 1;
  } or (Uninflected(ajp)) {
    Role = Adverb;
    if (Expanded(ajp)) Role = AdverbialClause;
  }
}

## de: Das Subjekt des Verbs ist auch das seines zu-Infinitivs.
## en: The verb's subject is also that of its zu-infinitive.
condition SubjectControl = Lemma in? ["versuchen", "versprechen", "vergessen", "beschließen", "hoffen", "planen", "vorhaben", "anfangen", "beginnen", "aufhören", "lernen", "wagen", "behaupten", "scheinen", "beabsichtigen"];

## de: Die Rollen eines Nebensatzes: Objekt, Subjekt oder Angabe.
## en: The roles of a dependent clause: object, subject or adverbial.
action Clausally(clause) {
  # The infinitive's subject is the verb's own: *Ich versuche, sich zu erholen.
  if (Zu(clause) & Pers(clause) != AnyPers & ^Passive & (SubjectControl | Prep(clause) in? ["ohne", "statt", "anstatt"] | Prep(clause) == "um" & ^Auxiliar & Pers(clause) != S3 + P3)) Refl += Pers(clause);
  either (Kind(clause) & Lacks(DassObj + WhObj + MainObj) & (Zu(clause) -> ^Modal(VP))) {
    Args += Kind(clause);
    if (Kind(clause) == ZuObj) Role = Infinitive;
    else Role = ObjectClause;
    if (Takes(Kind(clause))) prefer ListedClause 1;
    else avoid UnlistedClause 2.5;
    if (Kind(clause) == WhObj & Args * AccObj & ^(Lemma in? ["fragen", "informieren", "lehren"])) avoid SecondObjectClause 2;
  } or (Kind(clause) & ^Subj(VP) & Lacks(ClauseSubj) & Pers(VP) * S3 & Mood(VP) != Imp) {
    Args += ClauseSubj; Role = SubjectClause; Pers = S3;
    if (Announcing & ^Takes(ClauseSubj)) avoid AnnouncedAsSubject 2;
    if (^Takes(ClauseSubj) & ^(Lemma in? ["sein", "werden", "bleiben"]) & Prep(clause) != "wer") avoid UnlistedSubjectClause 2;
  } or (^Kind(clause) | Kind(clause) == WhObj | Kind(clause) == DassObj & So(VP)) {
    Role = AdverbialClause;
    if (Prep(clause) in? ["wo", "wohin"] & Vsecond & ^Lead(clause)) prefer ClauseOfPlace 0.5;
    else if (Kind(clause) == WhObj) avoid ConcessiveQuestion 2.5;
    if (Kind(clause) == DassObj) prefer Result 1.5;
  }
}

## de: Prüft am Ende des Satzes, ob die Ergänzungen zusammenpassen, und vergisst sie dann.
## en: Checks at the end of a clause that its complements fit together, and then forgets them.
action Saturate {
  require ^Bound & ^Sort & ^Unfinished & ^Inserted & (Identifying -> Args * PredNom) & (Correlate -> Args * (Clausal + ClauseSubj));
  require (SecondWh -> Wh) & ^Split & ^EarlyObject & (^Other | ^(Pers in? Other));
  if (FreeDative & ^(Args * (AccObj + Predicates + Clausal + ClauseSubj + InfObj + ReflAcc)) & ^Passive) {
    error CaseAfterVerb(DatObject); -Needs;
  }
  if (Refl & ^(Refl * Pers)) {
    error ReflexiveAgreement(Reflexive);
    # mich for mir is the likelier slip, unless the verb is reflexive.
    if (^(Refl * S3) & ^(Needs * (ReflAcc + ReflDat))) avoid WrongPerson 2;
  }
  if (Zu & Refl) Pers *= Refl;
  if (WantsObject & ^(Args * (AccObj + ReflAcc + InfObj))) error PerfectWithSein(Infld);
  if (Args * PredAdj & Needs * AccObj & ^(Args * (AccObj + ReflAcc + Clausal))) avoid PredicateOfNothing 2;
  if (Listing) avoid OpenList 3;
  # Er hat uns empfohlen, …: beside a clause the person is dative where the verb has one.
  if (Args * AccObj & Args * Clausal & Subcat * DatObj - Args & (Other | PersonObject)) avoid AccusativeBesideClause 2;
  # Die Suppe kocht die Mutter. With verbs of feeling it is the other way round: Der Lärm stört die Mutter.
  if (HumanObject & Subj & ^HumanSubject & ^(Subcat * ClauseSubj)) avoid ThingActsOnPerson 3;
  if (LoosePrefix & ^Bracket) avoid UnjoinedPrefix 2.5;
  if (Directional & ^Bracket) avoid UnjoinedDirection 2.5;
  require Args * SecondAcc -> Args * (AccObj + ReflAcc) | Passive;
  if (Args * ReflDat & ^(Args * (AccObj + Clausal + InfObj))) avoid LoneReflexiveDative 1.5;
  if (Args * ReflAcc & Args * Clausal & Lemma in? ["überlegen", "vorstellen", "merken", "wünschen", "vornehmen", "denken", "einbilden", "sagen"]) avoid AccusativeBesideClause 2;
  if (RareObject & Args * AccObj & ^(Args * InfObj)) avoid UnusualObject 3;
  if (Needs == ReflAcc & Args * AccObj & Other) {
    if (RareObject | HumanSubject & Lemma in? ["kümmern", "freuen"]) error ReflexiveAgreement(AccObject);
    else if (^(Subcat * ClauseSubj)) avoid ObjectOfReflexive 3;
  }
  # Es lohnt sich, das zu lesen: es stands for the clause.
  if (EsSubject & Args * (ZuObj + DassObj) & (Subcat * ClauseSubj | Lemma == "sein" & Args * Predicates) & ^Announcing & Lemma != "scheinen") avoid EsBesideClause 2.5;
  if (Args * ReflAcc) Args += AccObj;
  if (Args * ReflDat) Args += DatObj;
  if (Args * Clausal) Args += AccObj;
  if (Needs == ReflAcc & Args * AccObj) -Needs;
  if (Needs == ReflAcc & HumanSubject & ^(Args * ClauseSubj)) error MissingReflexive(Infld);
  else if (Needs & ^(Needs * Args)) avoid MissingComplement 1.5;
  if (Lemma == "haben" & ^(Args - PredAdj)) avoid HabenAlone 3;
  else if (Lemma == "werden" & ^Args) avoid WerdenAlone 2;
  else if (Auxiliar & ^Args) avoid AuxiliaryAlone 1;
  -Args; -Subcat; -Needs; -Preps; -Vptc; -Refl; -Aux; -FreeDative; -Correlate; -Identifying;
  -Middle; -Late; -Bracket; -Cluster; -Coordinated; -Substitute; -PronounSubject; -FullObject;
  -Other; -PersonObject; -SecondWh; -So; -Comparing; -HumanSubject; -MarkedSubject; -HumanObject; -UnmarkedObject; -WantsObject; -HabenIfObject; -Listing; -NounLast; -CommaFirst; -BareFirst; -LikeDeterminer; -LoosePrefix; -Directional; -PersonDative; -RareObject; -EsSubject; -Announcing; -Crowded; -Separable; -Impersonal;
}

## de: Ein finiter Satz hat ein Subjekt, außer im Imperativ, im Passiv und in wenigen Wendungen: Mir ist kalt.
## en: A finite clause has a subject, but for imperatives, passives and a few idioms: Mir ist kalt.
action NeedSubject {
  if (^Subj & Mood != Imp & ^(Args * ClauseSubj)) {
    require Pers * S3 & (Passive | Args * DatObj & Args * PredAdj | Lemma == "sein" & Args * DatObj & Late | Lemma in? ["grauen", "frieren", "ekeln", "dürsten", "schaudern", "schwindeln"] & Args | Lemma == "scheinen" & Late);
    if (^Impersonal) avoid NoSubject 2;
  }
}
