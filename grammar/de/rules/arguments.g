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
## de: Hat ein Subjekt.
## en: Has a subject.
flag Subj;
## de: Hat einen Dativ, den das Verb nicht verlangt: Er trägt ihr die Tasche.
## en: Has a dative that the verb does not ask for: Er trägt ihr die Tasche.
flag FreeDative;
## de: Hat ein es, das auf einen Nebensatz vorausweist.
## en: Has an es that points ahead to a clause.
flag Correlate;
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
## de: Die Stelle des Subjekts ist noch frei.
## en: The subject's place is still free.
condition SubjectFree = ^Subj & ^Impersonal & ^(Args * ClauseSubj) & ^Zu;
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
  if (^Pers) { error SubjectVerb(Head(np), Head(VP)); Pers = AnyPers; }
}

## de: Ein Prädikativ bringt seine eigenen Ergänzungen mit: froh, dass …
## en: A predicative brings its own complements along: froh, dass …
action Predicating(phrase) {
  Subcat += Subcat(phrase);
  if (Lemma == "sein") { Role = Predicate; Preps = Preps(phrase); prefer Copula 1; }
  else Role = Predicative;
}

## de: Die Rollen einer Nominalphrase: Subjekt, Objekt, Prädikativ, Zeitangabe oder Platzhalter.
## en: The roles of a noun phrase: subject, object, predicative, adverbial of time, or placeholder.
action Argument(np) {
  either (Agr(np) * Nom & Referring(np) & SubjectFree(VP)) {
    +Subj; Role = Subject; AgreeWith(np);
    if (Mood == Imp) require Tag(np) == "PPER";
  } or (Agr(np) * Acc & Referring(np) & Lacks(AccObj + ReflAcc + PredNom) & Takes(AccObj)) {
    Args += AccObj; Role = AccObject; Subcat += Subcat(np) * Clausal;
  } or (Agr(np) * Dat & Referring(np) & Lacks(DatObj + ReflDat) & (Det(np) | Modified(np) | Proper(np) | Agr(np) * DatP)) {
    Args += DatObj; Role = DatObject; avoid Dative 0.5;
    if (^Takes(DatObj)) { +FreeDative; avoid UnlistedDative 1.5; }
  } or (Genitive(np) & Referring(np) & Lacks(GenObj) & Takes(GenObj) & (Pronoun(np) -> Tag(np) != "PPER")) {
    Args += GenObj; Role = GenObject; avoid GenitiveObject 2;
  } or (Reflexive(np) & Agr(np) * Acc & Lacks(ReflAcc + ReflDat + AccObj) & Takes(ReflAcc)) {
    Args += ReflAcc; Refl = Pers(np); Role = ReflObject; prefer Reflexivity 0.5;
  } or (Reflexive(np) & Agr(np) * Dat & Lacks(ReflAcc + ReflDat + DatObj) & Takes(ReflDat)) {
    Args += ReflDat; Refl = Pers(np); Role = DatObject;
  } or (Agr(np) * Nom & ^Reflexive(np) & Lacks(Predicates + AccObj) & Subcat(VP) * PredNom) {
    Args += PredNom; Predicating(np);
    if (Pronoun(np) & ^Wh(np) & ^Extended(np)) avoid PronounPredicate 1.5;
  } or (Agr(np) * Acc & Referring(np) & Args(VP) * (AccObj + ReflAcc) & Lacks(SecondAcc) & Subcat(VP) * SecondAcc) {
    Args += SecondAcc; Role = AccObject; avoid DoubleAccusative 1;
    if (Lemma in? ["nennen", "heißen", "schimpfen", "taufen"]) Role = Predicative;
  } or (^Pronoun(np) & (Time(np) & (Agr(np) * Acc & (Det(np) | Modified(np) | Counted(np) | Extended(np) | Agr(np) * Pl | Month(np) | Proper(np)) | Genitive(np) & Det(np)) | Measure(np) & Agr(np) * Acc & (Counted(np) | Det(np)))) {
    Role = Adverbial;
    if (^Time(np) | ^(Agr(np) * Acc)) avoid MeasureAdverbial 2;
  } or (Lemma(np) == "es" & Agr(np) * Nom & ^Extended(np) & ^Correlate(VP)) {
    +Correlate; Role = Expletive;
  } or (Lemma(np) in? ["alle", "beide"] & Pronoun(np) & ^Extended(np) & Agr(np) * (NomP + NomN)) {
    # A quantifier apart from its noun: Wir sind alle müde.
    Role = Determiner; avoid FloatingQuantifier 2.5;
  } or (Referring(np) & ^Elliptic(np) & ^Sepfix(VP) & Det(np) & (Agr(np) * Acc & ^Takes(AccObj) & Lacks(AccObj) | Agr(np) * Dat & ^(Agr(np) * Acc) & ^Takes(DatObj) & Lacks(DatObj))) {
    error CaseAfterVerb(np); -Needs; Args += AccObj;
    if (Agr(np) * Acc) Role = AccObject;
    else Role = DatObject;
    if (^(Subcat * (AccObj + DatObj + GenObj + PredNom))) avoid ObjectOfIntransitive 2;
  }
}

## de: Die Präposition kann hier ein Objekt einleiten: auf und über nur mit dem Akkusativ, und keine Zeitangabe.
## en: The preposition can open an object here: auf and über only with the accusative, and not with a time.
condition ObjectLike = ^Time & ^Adverbal & (Prep in? ["auf", "über"] -> Agr * Acc | Lemma(VP) in? ["bestehen", "beruhen", "basieren", "beharren"]);

## de: Die Rollen einer Präpositionalphrase: Objekt, wenn das Verb die Präposition verlangt, sonst Angabe.
## en: The roles of a prepositional phrase: an object where the verb asks for the preposition, else an adverbial.
action Prepositional(pp) {
  either {
    if (Prep(pp) in? Preps & ObjectLike(pp)) { Role = PrepObject; prefer VerbPreposition 1; }
    else if (Adverbal(pp)) Role = Adverb;
    else Role = Adverbial;
  } or (Sepfix(VP) & ^Prep(VP) & ObjectLike(pp)) {
    Role = PrepObject; Prep = Prep(pp);
  }
}

## de: Ein Adverb ist Angabe. Eines wie darauf kann einen Nebensatz ankündigen.
## en: An adverb is an adverbial. One like darauf can announce a clause.
action Adverbially(avp) {
  require ^Dependent(avp) & (Stative(avp) -> Lemma in? ["sein", "haben", "lassen", "bleiben"] | Coordinated(avp));
  Role = Adverb;
  if (Prep(avp)) Subcat += DassObj + WhObj + ZuObj;
}

## de: Die Rollen eines ungebeugten Adjektivs: Prädikativ oder Angabe.
## en: The roles of an uninflected adjective: predicative or adverbial.
action Adjectival(ajp) {
  either (^Infld(ajp) & Tag(ajp) != "ADJA" & Lacks(Predicates) & Takes(PredAdj)) {
    Args += PredAdj; Predicating(ajp);
  } or (^Infld(ajp) & Tag(ajp) != "ADJA") {
    Role = Adverb;
    if (Expanded(ajp)) Role = AdverbialClause;
  }
}

## de: Die Rollen eines Nebensatzes: Objekt, Subjekt oder Angabe.
## en: The roles of a dependent clause: object, subject or adverbial.
action Clausally(clause) {
  either (Kind(clause) & Lacks(DassObj + WhObj + MainObj)) {
    Args += Kind(clause);
    if (Kind(clause) == ZuObj) Role = Infinitive;
    else Role = ObjectClause;
    if (^Takes(Kind(clause))) avoid UnlistedClause 2.5;
  } or (Kind(clause) & ^Subj(VP) & Lacks(ClauseSubj) & Pers(VP) * S3 & Mood(VP) != Imp) {
    Args += ClauseSubj; Role = SubjectClause; Pers = S3;
    if (^Takes(ClauseSubj) & ^(Lemma in? ["sein", "werden", "bleiben"]) & Prep(clause) != "wer") avoid UnlistedSubjectClause 2;
  } or (^Kind(clause) | Kind(clause) == WhObj) {
    Role = AdverbialClause;
    if (Kind(clause)) avoid ConcessiveQuestion 2.5;
  }
}

## de: Prüft am Ende des Satzes, ob die Ergänzungen zusammenpassen, und vergisst sie dann.
## en: Checks at the end of a clause that its complements fit together, and then forgets them.
action Saturate {
  require ^Bound & ^Unfinished & ^Inserted & (Identifying -> Args * PredNom) & (Correlate -> Args * (Clausal + ClauseSubj));
  require FreeDative -> Args * (AccObj + Predicates + Clausal + ClauseSubj + InfObj + ReflAcc) | Passive;
  if (Refl & ^(Refl * Pers)) error ReflexiveAgreement;
  if (Args * ReflDat & ^(Args * (AccObj + Clausal + InfObj))) avoid LoneReflexiveDative 1.5;
  if (Args * ReflAcc) Args += AccObj;
  if (Args * ReflDat) Args += DatObj;
  if (Args * Clausal) Args += AccObj;
  if (Needs & ^(Needs * Args)) avoid MissingComplement 1.5;
  if (Auxiliar & ^Args) avoid AuxiliaryAlone 1;
  -Args; -Subcat; -Needs; -Preps; -Vptc; -Refl; -Aux; -FreeDative; -Correlate; -Identifying;
  -Middle; -Late; -Bracket; -Cluster; -Coordinated; -Substitute; -PronounSubject; -FullObject;
}

## de: Ein finiter Satz hat ein Subjekt, außer im Imperativ, im Passiv und in wenigen Wendungen: Mir ist kalt.
## en: A finite clause has a subject, but for imperatives, passives and a few idioms: Mir ist kalt.
action NeedSubject {
  if (^Subj & Mood != Imp & ^(Args * ClauseSubj)) {
    require Pers * S3 & (Passive | Args * DatObj & Args * PredAdj | Lemma in? ["grauen", "frieren", "ekeln", "scheinen"] & Args);
    if (^Impersonal) avoid NoSubject 2;
  }
}
