# What a dependent clause can be to a verb, in whichever field it stands.

## de: Das Subjekt des Verbs ist auch das dieses Infinitivsatzes: *Ich versuche, sich zu erholen.
## en: The verb's subject is also that of this infinitive clause: *Ich versuche, sich zu erholen.
condition SharesSubject(clause) =
  clause ( Zu & Pers != AnyPers ) & ^Passive &
  (SubjectControl | Prep(clause) in? SameSubjectConjunction | clause ( Prep == "um" & Pers != S3 + P3 ) & ^Auxiliar);

## de: Was ein Nebensatz oder Infinitivsatz für das Verb sein kann.
## en: What a subordinate clause or an infinitive clause can be to the verb.
action RoleOfClause(clause) {
  if (SharesSubject(clause)) Refl += Pers(clause);
  either AsObjectClause(clause) or AsSubjectClause(clause) or AsAdverbialClause(clause);
}

## de: Ein Satz mit dass, ob, einem Fragewort oder zu steht an der Stelle eines Objekts.
## en: A clause with dass, ob, a question word or zu takes the place of an object.
## example: Ich weiß, dass er kommt.
alternative AsObjectClause(clause)
  when Kind(clause) & Lacks(DassObj + WhObj + MainObj) & (Zu(clause) & Modal(VP) -> Lemma(VP) == "mögen" & Lead(clause))
{
  Args += Kind(clause);
  if (BridgeVerb & Vsecond & ^(Args * AccObj)) copy Gap from clause;
  if (Kind(clause) == ZuObj) Role = Infinitive;
  else Role = ObjectClause;
  ranking {
    # Was glaubst du, wer kommt?
    if (Takes(Kind(clause)) | BridgeVerb & Kind(clause) == WhObj & Subj & Vsecond) prefer ListedClause 1;
    else avoid UnlistedClause 2.5;
    avoid SecondObjectClause 2 when Kind(clause) == WhObj & Args * AccObj & ^PersonBesideQuestion;
  }
}

## de: Nach einem Satz mit was richtet sich sein nach dem Prädikativ im Plural.
## en: After a clause with was, sein agrees with a predicative in the plural.
condition SetsOffPlural(clause) =
  clause ( Prep == "was" & Comma ) & VP ( Lemma == "sein" & Pers * P3 & PluralPredicate );

## de: Ein solcher Satz steht an der Stelle des Subjekts, und das Verb in der dritten Person Singular.
## en: Such a clause takes the place of the subject, and the verb is in the third person singular.
## example: Dass du kommst, freut mich.
## example: Was uns fehlt, sind gute Ideen.
alternative AsSubjectClause(clause)
  when Kind(clause) & VP ( ^Subj & Mood != Imp ) & Lacks(ClauseSubj) & (Pers(VP) * S3 | SetsOffPlural(clause))
{
  Args += ClauseSubj; Role = SubjectClause;
  if (Pers * S3) Pers = S3;
  ranking {
    avoid AnnouncedAsSubject 2 when Announcing & ^Takes(ClauseSubj);
    avoid UnlistedSubjectClause 2 when ^Takes(ClauseSubj) & ^Copula & Prep(clause) != "wer";
  }
}

## de: Jeder andere Nebensatz ist eine Angabe, ebenso einer mit Fragewort, und einer mit dass nach so.
## en: Any other clause is an adverbial, and so is one with a question word, and one with dass after so.
## example: Wir bleiben hier, weil es regnet.
alternative AsAdverbialClause(clause)
  when ^Kind(clause) | Kind(clause) == WhObj | Kind(clause) == DassObj & So(VP)
{
  Role = AdverbialClause;
  ranking {
    if (clause ( Prep in? OpensClauseOfPlace & ^Lead ) & Vsecond) prefer ClauseOfPlace 0.5;
    else avoid ConcessiveQuestion 2.5 when Kind(clause) == WhObj;
    prefer Result 1.5 when Kind(clause) == DassObj;
  }
}
