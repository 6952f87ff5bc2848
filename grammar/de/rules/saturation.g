# The checks at the end of a clause, when all its complements are known.

## de: Prüft am Ende des Satzes, ob die Ergänzungen zusammenpassen, und vergisst sie dann.
## en: Checks at the end of a clause that its complements fit together, and then forgets them.
action Saturate {
  require NothingPending & ComplementsFit;
  CheckFreeDative;
  CheckReflexivePerson;
  CheckPerfectWithHaben;
  ranking { UnlikelyComplements; UnlikelyLeftovers; }
  CheckReflexiveVerb;
  -ClauseNotes;
}

## de: Nichts wartet mehr auf einen zweiten Teil: kein Stamm auf sein Präfix, kein Komma auf seinen Einschub.
## en: Nothing still waits for a second part: no stem for its prefix, no comma for its insertion.
condition NothingPending =
  ^Bound & ^Sort & ^Unfinished & ^Inserted & ^Split & ^EarlyObject & ^LatePronoun & (SecondWh -> Wh);

## de: Jede Ergänzung, die eine andere voraussetzt, hat sie, und kein Objekt wie mich meint das Subjekt.
## en: Each complement that presupposes another has it, and no object like mich means the subject.
condition ComplementsFit =
  (Identifying -> Args * PredNom) & (Stranded -> HasDa) &
  (Args * PredAdj & LinksOnlyWithReflexive -> Args * ReflAcc) &
  (Correlate -> Args * (Clausal + ClauseSubj)) &
  (Args * SecondAcc -> Args * (AccObj + ReflAcc) | Passive) &
  (^Other | ^(Pers in? Other));

## de: Ein freier Dativ nennt den, um dessen Körper es geht oder dem etwas zustößt.
## en: A free dative names the one whose body is concerned, or to whom something happens.
condition DativeOfAffected = BodyPartNamed | Mishap & ^HumanSubject;

## de: Ein freier Dativ braucht eine weitere Ergänzung: Er trägt ihr die Tasche, aber nicht *Er sieht ihr.
## en: A free dative needs a further complement: Er trägt ihr die Tasche, but not *Er sieht ihr.
action CheckFreeDative {
  if (FreeDative & ^(Args * (AccObj + Predicates + Clausal + ClauseSubj + InfObj + ReflAcc)) & ^Passive &
      ^DativeOfAffected) {
    error CaseAfterVerb(DatObject); -Needs;
  }
}

## de: Das Reflexivpronomen hat die Person des Subjekts. Ein Infinitiv gibt sie an sein übergeordnetes Verb weiter.
## en: The reflexive pronoun has the subject's person. An infinitive hands it on to the verb above it.
action CheckReflexivePerson {
  if (Refl & ^(Refl * Pers)) {
    error ReflexiveAgreement(Reflexive);
    # mich for mir is the likelier slip, unless the verb is reflexive.
    ranking { avoid WrongPerson 2 when ^(Refl * S3) & ^(Needs * (ReflAcc + ReflDat)); }
  }
  # The clause is the accusative: Ich wünsche mir, dass es schneit.
  if (Args * ReflAcc & Args * Clausal & DativeReflexiveWithClause & ^(Args * (Predicates + DatObj)) & ^Announcing) {
    error CaseAfterVerb(ReflObject);
  }
  if (Zu & Refl) Pers *= Refl;
}

## de: Manche Verben bilden das Perfekt nur mit einem Objekt mit haben: Er hat ihn gefahren, *Er hat gefahren.
## en: Some verbs take haben in the perfect only with an object: Er hat ihn gefahren, *Er hat gefahren.
action CheckPerfectWithHaben {
  if (WantsObject & ^(Args * (AccObj + ReflAcc + InfObj))) error PerfectWithSein(Infld);
}

## de: Ein reflexives Verb hat sein Pronomen, und keines in einer anderen Person: *Ich freue dich.
## en: A reflexive verb has its pronoun, and none of another person: *Ich freue dich.
action CheckReflexiveVerb {
  if (Needs == ReflAcc & Args * AccObj & Other) {
    if (RareObject | HumanSubject & ReflexiveWithPerson) error ReflexiveAgreement(AccObject);
    else ranking { avoid ObjectOfReflexive 3 when ^(Subcat * ClauseSubj); }
  }
  # A reflexive or a clause fills the place of an object.
  if (Args * (ReflAcc + Clausal)) Args += AccObj;
  if (Args * ReflDat) Args += DatObj;
  if (Needs == ReflAcc & Args * AccObj) -Needs;
  if (Needs == ReflAcc & HumanSubject & ^(Args * ClauseSubj)) { error MissingReflexive(Infld); -Needs; }
  ranking { TooFewComplements; }
}

## de: Ergänzungen, die zusammen möglich, aber selten sind.
## en: Complements that are possible together, but rare.
ranking UnlikelyComplements {
  prefer ImpersonalIdiom 3 when EsSubject & HasPrepObject;
  avoid PredicateOfNothing 2 when Args * PredAdj & Needs * AccObj & ^(Args * (AccObj + ReflAcc + Clausal));
  # Er hat uns empfohlen, …: beside a clause the person is dative where the verb has one.
  avoid AccusativeBesideClause 2 when Args * AccObj & Args * Clausal & Subcat * DatObj - Args & (Other | PersonObject);
  # Die Suppe kocht die Mutter. With verbs of feeling it is the other way round: Der Lärm stört die Mutter.
  avoid ThingActsOnPerson 3 when HumanObject & Subj & ^HumanSubject & ^(Subcat * ClauseSubj);
  avoid LoneReflexiveDative 1.5 when Args * ReflDat & ^(Args * (AccObj + Clausal + InfObj));
  avoid UnusualObject 3 when RareObject & Args * AccObj & ^(Args * InfObj);
  # Es lohnt sich, das zu lesen: es stands for the clause.
  avoid EsBesideClause 2.5
    when EsSubject & Args * (ZuObj + DassObj) & ^Announcing & Lemma != "scheinen" &
      (Subcat * ClauseSubj | Lemma == "sein" & Args * Predicates);
}

## de: Was eher noch weitergehen oder zum Verb gehören würde: eine offene Reihung, ein mögliches Präfix.
## en: What would more likely go on, or belong to the verb: an open list, a word that could be a prefix.
ranking UnlikelyLeftovers {
  avoid OpenList 3 when Listing;
  avoid UnjoinedPrefix 2.5 when LoosePrefix & ^Bracket;
  avoid UnjoinedDirection 2.5 when Directional & ^Bracket;
}

## de: Dem Verb fehlt eine Ergänzung, die es fast immer hat, oder ein Hilfsverb steht allein.
## en: The verb lacks a complement that it nearly always has, or an auxiliary stands alone.
ranking TooFewComplements {
  avoid MissingComplement 1.5 when Needs & ^(Needs * Args);
  # *Der Kapelle gibt ein Konzert: more likely a subject with the wrong article.
  avoid DativeWithoutObject 3 when Needs * AccObj & Args * DatObj & ^(Needs * Args);
  if (Lemma == "haben" & ^(Args - PredAdj)) avoid HabenAlone 3;
  else if (Lemma == "werden" & ^Args) avoid WerdenAlone 2;
  else avoid AuxiliaryAlone 1 when Auxiliar & ^Args;
}

## de: Eine Wendung, die ohne Subjekt auskommt: Mir ist kalt. Mir ist, als ob … Mir graut. Mir scheint, dass …
## en: An idiom that does without a subject: Mir ist kalt. Mir ist, als ob … Mir graut. Mir scheint, dass …
condition SubjectlessIdiom =
  Args * DatObj & (Args * PredAdj | Lemma == "sein" & Late) | SubjectlessVerb & Args | Lemma == "scheinen" & Late |
  Lemma == "verlauten" & Args * MainObj |
  Lemma == "lassen" & Args * InfObj & Args * ReflAcc & ^(Args * AccObj) & ^InnerObject;

## de: Ein finiter Satz hat ein Subjekt, außer im Imperativ, im Passiv und in wenigen Wendungen.
## en: A finite clause has a subject, but for imperatives, passives and a few idioms.
action NeedSubject {
  if (^Subj & Mood != Imp & ^(Args * ClauseSubj)) {
    require Pers * S3 & (Passive | SubjectlessIdiom);
    ranking { avoid NoSubject 2 when ^Impersonal; }
  }
}
