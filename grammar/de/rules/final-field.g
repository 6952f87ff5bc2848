# The Nachfeld: what follows the right bracket.

## de: Ein finites Verb oder ein zu-Infinitiv, dessen Mittelfeld fertig ist.
## en: A finite verb or a zu-infinitive whose Mittelfeld is done.
condition MittelfeldDone = Unpunctuated & (Vform == Fin | Zu) & ^Unfinished & ^Inserted;
## de: Steht hinter Komma, Strich oder Doppelpunkt, oder ohne Zeichen.
## en: Follows a comma, a dash or a colon, or no mark at all.
condition AfterMarkOrNone = (^Lead | Lead * Separated) & ^Comma;

## de: Nimmt eine Phrase ins Nachfeld.
## en: Takes a phrase into the Nachfeld.
action IntoNachfeld(phrase) {
  +Late; Field(phrase) = NF; EndsWith(phrase);
}

## de: Nimmt einen Nebensatz oder Infinitivsatz ins Nachfeld.
## en: Takes a subordinate clause or an infinitive clause into the Nachfeld.
VPwClause:
  VP ( Unpunctuated & (Vform == Fin | Zu) & ^Inserted & (Unfinished -> ^Lead(CLAUSE)) )
  CLAUSE ( AfterMarkOrNone | Lead == ByConjunction & ^Kind & ^Comma )
  --> VP {
    %%VP; RoleOfClause(CLAUSE); IntoNachfeld(CLAUSE); -Unfinished;
    # Without its comma an infinitive does not follow the finite verb directly.
    if (NoCommaBefore(CLAUSE) & Kind(CLAUSE) == ZuObj) require Bracket | Vfinal | Middle;
    ranking {
      avoid MissingComma 2 when NoCommaBefore(CLAUSE) & Kind(CLAUSE) != ZuObj;
      avoid InfinitiveWithoutComma 1 when NoCommaBefore(CLAUSE) & Kind(CLAUSE) == ZuObj;
      # Die Tür ist leise zu schließen: sein is the auxiliary here.
      avoid InfinitiveAfterSein 2.5 when Lemma == "sein" & CLAUSE ( ^Lead & Zu ) & ^(Args * Predicates);
      avoid AddedClause 2.5 when Lead(CLAUSE) == ByConjunction;
    }
  }

## de: Vor dem Nebensatz steht kein Komma, weder sein eigenes noch das eines Einschubs.
## en: No comma stands before the clause, neither its own nor that of an insertion.
condition NoCommaBefore(clause) = ^Lead(clause) & ^Unfinished(VP);

## de: Ein Relativsatz steht hinter der Klammer, getrennt von seinem Nomen.
## en: A relative clause stands behind the bracket, apart from its noun.
VPwRELCL:
  VP ( MittelfeldDone & (Middle | Bracket & Vsecond | Prep(RELCL) != "der") )
  RELCL ( AfterMarkOrNone )
  --> VP {
    %%VP; IntoNachfeld(RELCL);
    if (RefersToNoun(RELCL) & ^(Cleft & ^NounLast & ^Bracket & ^(Args * PredAdj))) Role = Extraposed;
    else Role = AttributeClause;
    if (RefersToNoun(RELCL) & ^Middle) Sought = Ante(RELCL);
    ranking {
      avoid MissingComma 2 when ^Lead(RELCL);
      if (^RefersToNoun(RELCL)) {
        avoid RelativeForQuestion 2.5 when Subcat * WhObj & ^(Args * Clausal) & (Announcing | ^(Args * AccObj));
      } else if (NounLast & ^Bracket & ^Late(VP)) avoid RelativeAfterNoun 6;
      else if (Vsecond & ^Bracket) avoid RelativeWithoutBracket 2;
      else avoid Extraposition 0.5;
    }
  }

## de: Genus und Numerus, die das Vorfeld haben muss, weil nur dort das Bezugswort eines Relativsatzes stehen kann.
## en: The gender and number that the Vorfeld must have, since only there can the noun of a relative clause stand.
set Sought: Agreement;

## de: Der Relativsatz bezieht sich auf ein Nomen, und nicht wie einer mit was auf den ganzen Satz.
## en: The relative clause refers to a noun, and not to the whole clause as one with was does.
condition RefersToNoun = Prep == "der" | Prep == "welcher";

## de: Wiedergegebene Rede im Nachfeld: Er sagt, er komme morgen.
## en: Reported speech in the Nachfeld: Er sagt, er komme morgen.
VPwSpeech:
  VP ( MittelfeldDone & ^(Args * (DassObj + WhObj + MainObj)) )
  MAINCL ( FollowsMark & ^Reporting & (Vfirst -> Quoted | Lead == ByColon | Mood == Imp) )
  --> VP { %%VP; IntoNachfeld(MAINCL); either LateSpeech or LateException or LateSubjectMainClause; }

## de: Vor dem Gesagten oder Gedachten fehlt das Komma: Ich finde du hast recht.
## en: The comma is missing before what is said or thought: Ich finde du hast recht.
VPwSpeechWithoutComma:
  VP ( FiniteVerbOpenOnRight & Mood != Imp & BridgeVerb & Subcat * MainObj & ^Args & ^Unclosed & ^Unfinished )
  MAINCL ( Unpunctuated & ^Vfirst & ^Wh & ^Reporting & ^Quoted & Mood != Imp )
  --> VP {
    %%VP; IntoNachfeld(MAINCL); Args += MainObj; Role = ObjectClause;
    ranking {
      avoid MissingComma 2;
      avoid RunOnSpeech 1;
    }
  }

## de: Ein Hauptsatz hinter einem bloßen Komma, ohne Anführungszeichen.
## en: A main clause after a mere comma, without quotation marks.
condition Unquoted = Lead == ByComma & ^Quoted;

## de: Der Hauptsatz ist das Objekt: was gesagt oder gedacht wird.
## en: The main clause is the object: what is said or thought.
## example: Er sagt, er komme morgen.
alternative LateSpeech {
  Args += MainObj; Role = ObjectClause;
  require Subcat * (MainObj + DassObj) | MAINCL ( Quoted | Mood == Sbjv );
  # An indirect question has its verb last: *Weißt du, wo ist der Bahnhof?
  if (MAINCL ( Wh & Unquoted & Mood == Ind ) & Mood != Imp & (Lemma == "wissen" | Subcat * WhObj & Bracket)) {
    error VerbNotLast(MAINCL);
  }
  ranking {
    avoid UnquotedCommand 3 when MAINCL ( Vfirst & Unquoted );
    avoid ConsequenceAsSpeech 1 when MAINCL ( Resumptive & Unquoted & Mood == Ind );
    if (Subcat * MainObj) prefer Speech 1;
    else avoid UnlistedSpeech 1.5;
  }
}

## de: Der Hauptsatz nennt mit es sei denn eine Ausnahme und ist eine Angabe.
## en: The main clause names an exception with es sei denn, and is an adverbial.
## example: Wir wandern, es sei denn, es regnet.
alternative LateException
  when MAINCL ( Subordinating & Mood == Sbjv )
{
  Role = AdverbialClause;
  ranking { prefer SubordinateInSense 4; }
}

## de: Der Hauptsatz ist das Subjekt.
## en: The main clause is the subject.
## example: Sicher ist: Er kommt.
alternative LateSubjectMainClause
  when VP ( ^Subj & Pers * S3 & ^(Args * ClauseSubj) ) &
    (Lead(MAINCL) == ByColon | Mood(MAINCL) == Sbjv & VP ( ^Passive & Subcat * MainObj ))
{
  Args += ClauseSubj; Role = SubjectClause;
  ranking { avoid MainClauseAsSubject 1.5; }
}

## de: Ein Vergleich oder eine Präpositionalphrase hinter der Klammer: Sie sieht jünger aus als er.
## en: A comparison or a prepositional phrase behind the bracket: Sie sieht jünger aus als er.
VPwPPlate:
  VP ( MittelfeldDone & (Bracket | Vfinal) & ^Unclosed )
  PP ( Unpunctuated & NotWhOrRel )
  --> VP {
    %%VP; IntoNachfeld(PP);
    if (Degree(PP)) Role = Standard;
    else if (Prep(PP) in? Preps & CanBePrepObject(PP) & ^VerbOfPlaceOrMeans) {
      Role = PrepObject;
      ranking { avoid LateObject 2; }
    } else {
      Role = Adverbial;
      # A phrase is moved out to lighten the Mittelfeld, never to leave it empty.
      if (Vsecond & ^Middle & PP ( ^Heavy & ^Coordinated & ^(Prep in? OftenAddedLate) )) error OutsideBracket(PP);
      else if (Vfinal & Vform == Fin & ^Cluster & nvalues(Prmods) == 1 & ^Late(VP)) error VerbNotLast(Infld);
      else ranking { avoid LatePP 3; }
    }
  }

## de: Ein Nachtrag hinter Komma, Strich, Doppelpunkt oder Konjunktion: Er kam spät, wie immer.
## en: An addition after a comma, a dash, a colon or a conjunction: Er kam spät, wie immer.
VPwAddition:
  VP ( MittelfeldDone & (Middle | Bracket | Late | Mood == Imp) )
  PHRASE ( Lead * (Separated + ByConjunction + InBrackets) & ^Comma & NotWhOrRel & ^Dependent & NoWordPart &
           ^Reflexive & (Infld -> Elliptic) )
  --> VP {
    %%VP; IntoNachfeld(PHRASE);
    require PHRASE ( Tag == "PPER" & ^Gov -> Lead == ByConjunction | Focused );
    # After an insertion, a phrase that the verb still lacks is its object: Ich gebe dem Mann, der dort steht, das Buch.
    if (PHRASE ( Lead == ByComma & ^Gov & Agr & ^Focused )) {
      require ^Rel & (Unclosed(VP) & ^Bracket -> ^StillWanted(PHRASE));
    }
    either AddedPart or AddedVerdict;
    ranking {
      avoid Addition 2.5;
      avoid AdditionWithoutBracket 2 when Lead(PHRASE) == ByConjunction & Vsecond & ^Bracket;
      prefer Source 2 when NamesSource(PHRASE);
      # dem Mann, der dort steht, das Buch: the comma closes the insertion, and the outer clause goes on.
      if (PHRASE ( Lead == ByComma & ^Focused & Prep != "wie" )) {
        avoid AdditionInDependentClause 2.9 when Vfinal;
        avoid AdditionAfterInsertion 2.9 when VP ( Unclosed & Vsecond & ^Bracket & ^Late );
      }
    }
  }

## de: Der Nachtrag gehört zum Satz: als Angabe, als Apposition, als Anrede oder als gereihtes Glied.
## en: The addition is a part of the clause: an adverbial, an apposition, a form of address or a conjunct.
## example: Er kam spät, wie immer.
alternative AddedPart {
  if (Lead(PHRASE) == ByConjunction) Role = Conjunct;
  else if (Gov(PHRASE)) Role = Adverbial;
  else if (NamesSource(PHRASE)) Role = Parataxis;
  else if (^Agr(PHRASE)) { Role = Adverb; require ^Weak(PHRASE); }
  else if (PHRASE ( Lead == ByComma & Human & ^Det ) & Pers * (S2 + P2 + S1)) Role = Vocative;
  else Role = Apposition;
}

## de: Der Nachtrag ist ein Urteil über den ganzen Satz und steht neben ihm.
## en: The addition is a verdict on the whole clause, and stands beside it.
## example: Der Zug ist schon wieder ausgefallen, eine Frechheit.
alternative AddedVerdict
  when Vsecond(VP) & PHRASE ( Lead * Separated & (Judges | Formula | ^Gov & NamesSomething & ^Proper & ^So) )
{
  Role = Parataxis;
  ranking {
    if (PHRASE ( Formula | VerdictNoun )) prefer VerdictAdded 1.5;
    else avoid RemarkAdded 1;
  }
}

## de: Hat den Kasus eines Objekts, das dem Verb noch fehlt.
## en: Has the case of an object that the verb still lacks.
condition StillWanted(np) =
  Agr(np) * Acc & Subcat(VP) * AccObj - Args(VP) | Agr(np) * Dat & Subcat(VP) * DatObj - Args(VP);

## de: Nennt mit so, wer etwas gesagt hat: …, so der Minister.
## en: Names with so who said something: …, so der Minister.
condition NamesSource = So & ^Quantified & Agr * Nom & ^Gov & Lead != ByConjunction;

## de: Ein Objekt ist hinter die rechte Klammer geraten: *Ich habe gelesen das Buch.
## en: An object has slipped behind the right bracket: *Ich habe gelesen das Buch.
VPwStrayNP:
  VP ( MittelfeldDone & Bracket & ^Late )
  NP ( Unpunctuated & CanBeArgument & NotWhOrRel & ^Elliptic &
       (StillWanted(NP) | Time) )
  --> VP {
    %%VP; Field(NP) = NF; EndsWith(NP); error OutsideBracket(NP);
    if (Time(NP)) Role = Adverbial;
    else if (Agr(NP) * Acc) { Args += AccObj; Role = AccObject; }
    else { Args += DatObj; Role = DatObject; }
  }

## de: Ein Adverb ist hinter die rechte Klammer geraten: *Ich habe gearbeitet gestern.
## en: An adverb has slipped behind the right bracket: *Ich habe gearbeitet gestern.
VPwStrayAVP:
  VP ( MittelfeldDone & Bracket & ^Late )
  AVP ( Unpunctuated & NotWhOrRel & ^Dependent & (Time | Place | Tag == "PTKNEG") )
  --> VP { %%VP; Field(AVP) = NF; Role = Adverb; error OutsideBracket(AVP); }

## de: Von einer indirekten Frage bleibt nur das Fragewort: Ich weiß nicht, warum.
## en: Only the question word is left of an indirect question: Ich weiß nicht, warum.
VPwQuestionWord:
  VP ( MittelfeldDone & Middle & Subcat * WhObj & ^(Args * Clausal) )
  PHRASE ( Wh & ^Rel & ^Proportional & ^Dependent & ^Infld & (^Lead | Lead == ByComma) & ^Comma )
  --> VP {
    %%VP; Args += WhObj; Role = ObjectClause; IntoNachfeld(PHRASE);
    ranking { avoid BareQuestion 3; }
  }

## de: Ein weiteres Fragewort wird mit und nachgetragen: Wer kommt und warum?
## en: A further question word is added with und: Wer kommt und warum?
VPwAddedQuestion:
  VP ( MittelfeldDone & ^Unclosed )
  ADJUNCT ( Lead == ByConjunction & ^Comma & Wh & ^Rel & ^Proportional & ^Dependent & ^Infld )
  --> VP {
    %%VP; IntoNachfeld(ADJUNCT); +SecondWh; Role = Conjunct;
    ranking { avoid Addition 2.5; }
  }

## de: Ein zweiter Infinitiv oder ein zweites Partizip folgt dem Nachfeld des ersten: Sie will wissen, was passiert, und
##     mitreden.
## en: A second infinitive or participle follows the Nachfeld of the first: Sie will wissen, was passiert, und mitreden.
VPwLateConjunct:
  VP ( MittelfeldDone & Vsecond & Bracket & Late & ^SepfixVerb )
  VP ( Lead == ByConjunction & ^Comma & Vfinal & ^Sepfix & ^Subj & ^Zu & NotWhOrRel & NothingPending & ComplementsFit &
       ^FreeDative & (Refl -> Refl * Pers(VP#1)) )
  --> VP {
    %%VP#1; IntoNachfeld(VP#2); Role = Conjunct;
    require Vform(VP#2) == Ptcp & (Perfect | Passive) | Vform(VP#2) == Inf & ^Perfect & ^Passive;
    ranking { avoid LateConjunct 1.5; }
  }
