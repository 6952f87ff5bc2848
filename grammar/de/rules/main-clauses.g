# Main clauses: one constituent in the Vorfeld, or none.

## de: Das finite Verb steht an erster Stelle.
## en: The finite verb comes first.
flag Vfirst;
## de: Eine Redeformel, deren Objekt die Rede ringsum ist: sagte sie.
## en: A reporting clause whose object is the speech around it: sagte sie.
flag Reporting;
## de: Das Subjekt im Vorfeld ist weggelassen: Komme gleich.
## en: The subject in the Vorfeld is dropped: Komme gleich.
flag Dropped;
## de: Der Form nach ein Hauptsatz, dient aber als Adverbialsatz: kaum war er da; es sei denn.
## en: A main clause in form that serves as an adverbial clause: kaum war er da; es sei denn.
flag Subordinating;
## de: Was das Vorfeld wieder aufnimmt, ist ein Objekt: (Dass er kommt,) das weiß ich.
## en: What the Vorfeld takes up again is an object: (Dass er kommt,) das weiß ich.
flag ResumesObject;

## de: Ein finites Verb in der linken Klammer mit allem, was ihm folgt.
## en: A finite verb in the left bracket with all that follows it.
condition AwaitsVorfeld = Unpunctuated & Vsecond;

## de: Kann im Vorfeld stehen: Kein Satzzeichen und keine Konjunktion geht voraus.
## en: Can stand in the Vorfeld: no mark or conjunction comes before it.
condition ComesFirst = ^Lead | Lead == ForVorfeld;

## de: Besetzt das Vorfeld und schließt den Satz ab.
## en: Fills the Vorfeld and finishes the clause.
action IntoVorfeld(phrase) {
  Field(phrase) = VF; copy Wh from phrase;
  Resumptive = phrase ( Resumptive | ^Gov & TakesUpInVorfeld | Tag == "PAV" );
  ResumesObject = Resumptive & ^BecameSubject & (Args != Args(VP) & ^(Args * Predicates - Args(VP)) | Prep(phrase));
  require Mood == Imp -> phrase ( BeforeImperative | Comma );
  require Sought -> Sought * Referent(phrase);
  Addressing = Addressing & Lemma(phrase) == "bitte";
  if (Lemma(phrase) == "was") -Sort;
  NeedSubject; Saturate; -Gap; -Sought;
  ranking {
    avoid MissingComma 2 when Unclosed(phrase);
    avoid CommaAfterVorfeld 3 when StrayComma(phrase);
    # *Die Kinder, die dort sind, lacht: rather a wrong verb than a command.
    avoid ObjectBeforeCommand 4 when Mood == Imp & phrase ( Agr & ^Gov & ^BeforeImperative );
  }
}

## de: Die Phrase, die diese Regel aufnimmt, ist das Subjekt geworden.
## en: The phrase that this rule picks up has become the subject.
condition BecameSubject = Subj & ^Subj(VP);

## de: Setzt eine Nominalphrase ins Vorfeld.
## en: Puts a noun phrase in the Vorfeld.
VPwNPfront:
  NP ( ComesFirst & CanBeArgument & ^Rel & ^Proportional & (Supplemented -> ^Unclosed) )
  VP ( AwaitsVorfeld )
  --> MAINCL {
    %%VP; Argument(NP);
    # es cannot open a clause as an object, but it can hold the place for a late subject: Es kommen Gäste.
    if (Lemma(NP) == "es" & ^BecameSubject) {
      require Correlate & ^Correlate(VP) | Args * PredNom - Args(VP);
      if (Subj | Passive) -Correlate;
    }
    if (NP ( CouldTakeDeterminer & (Mass | Agr * Pl) & ^Counted )) -Split;
    if (Args * AccObj - Args(VP) & NotWhOrRel(NP)) -LatePronoun;
    ranking { FirstNounPhrase(NP); }
    IntoVorfeld(NP);
  }

## de: Im Vorfeld steht am ehesten das Subjekt.
## en: The Vorfeld most likely holds the subject.
ranking FirstNounPhrase(np) {
  # Diese Strecke nennt man Radius: what is known comes first, and is the object.
  if (TakesName & Args * SecondAcc - Args(VP)) {
    avoid NameFirst 2.5 when ^Wh(np) & (np ( Det & ^Indefinite ) | ^DefiniteObject);
  } else avoid NameAsObject 2.5 when Args * SecondAcc & TakesName & Args * AccObj - Args(VP) & np ( ^Det & ^Proper );
  if (BecameSubject) {
    prefer SubjectFirst 1;
    avoid PassiveEs 1.5 when Lemma(np) == "es" & Passive & ^Needs;
    # Es besteht die Gefahr: more likely a placeholder and a subject.
    avoid EsBeforeSubject 2 when Lemma(np) == "es" & UnmarkedObject & ^Needs & Lemma != "geben";
  } else if (Lemma(np) == "es") avoid Placeholder 1 when Subj | Passive;
  else if (Args * AccObj - Args(VP) & ^(Args * DatObj) & ^MarkedSubject) {
    # Nothing shows that this is the object, and so it may be a subject that does not agree.
    avoid UnmarkedObjectFirst 3 when np ( Agr * Nom & ^Pronoun & ^Wh ) & (Human(np) | ^HumanSubject);
  }
}

## de: Setzt eine Präpositionalphrase ins Vorfeld.
## en: Puts a prepositional phrase in the Vorfeld.
VPwPPfront:
  PP ( ComesFirst & ^Rel )
  VP ( AwaitsVorfeld )
  --> MAINCL { %%VP; RoleOfPrepositionalPhrase(PP); IntoVorfeld(PP); }

## de: Setzt ein Adverb ins Vorfeld.
## en: Puts an adverb in the Vorfeld.
VPwAVPfront:
  AVP ( ComesFirst & ^Rel & ^Proportional & (^Unstressed | Prmods | Psmods) )
  VP ( AwaitsVorfeld )
  --> MAINCL {
    %%VP; RoleOfAdverb(AVP);
    either OwnStatement or ReportWithSo;
    if (Lemma(AVP) == "kaum" & Tense == Past) +Subordinating;
    IntoVorfeld(AVP);
  }

## de: Der Satz steht für sich und ist keine Redeformel.
## en: The clause stands for itself, and is no reporting clause.
## example: Heute regnet es.
alternative OwnStatement { }

## de: Mit so im Vorfeld ist der Satz eine Redeformel.
## en: With so in the Vorfeld the clause is a reporting clause.
## example: Die Firma, so hieß es, zieht um.
alternative ReportWithSo
  when Lemma(AVP) == "so" & AwaitsSpeech(VP)
{
  +Reporting; Args += MainObj;
}

## de: Ein Verb des Sagens, das noch kein Objekt hat.
## en: A verb of saying that has no object yet.
condition AwaitsSpeech = Subcat * MainObj & ^(Args * (AccObj + Clausal));

## de: Setzt ein Adjektiv ins Vorfeld.
## en: Puts an adjective in the Vorfeld.
VPwAJPfront:
  AJP ( ComesFirst & ^Rel & ^Proportional )
  VP ( AwaitsVorfeld )
  --> MAINCL { %%VP; RoleOfAdjective(AJP); IntoVorfeld(AJP); }

## de: Setzt einen Nebensatz oder Infinitivsatz ins Vorfeld.
## en: Puts a subordinate clause or an infinitive clause in the Vorfeld.
VPwClausefront:
  CLAUSE ( ^Lead )
  VP ( AwaitsVorfeld )
  --> MAINCL {
    %%VP; RoleOfClause(CLAUSE);
    IntoVorfeld(CLAUSE); -Wh;
    ranking { avoid MissingComma 2 when ^Comma(CLAUSE) & Kind(CLAUSE) != ZuObj; }
  }

## de: Setzt einen Hauptsatz ins Vorfeld: wiedergegebene Rede, oder eine Bedingung ohne wenn.
## en: Puts a main clause in the Vorfeld: reported speech, or a condition without wenn.
VPwMAINCLfront:
  MAINCL ( (^Lead | Lead == ByConjunction) & (Comma | Quoted) & ^Reporting )
  VP ( AwaitsVorfeld & Mood != Imp )
  --> MAINCL {
    %%VP;
    either SpeechInFront or ConditionInFront or KaumInFront;
    IntoVorfeld(MAINCL); -Wh; -Resumptive;
  }

## de: Der erste Satz ist das Objekt: was gesagt oder gedacht wird.
## en: The first clause is the object: what is said or thought.
## example: Er komme morgen, sagte er.
alternative SpeechInFront
  when ^(Args(VP) * (DassObj + WhObj + MainObj)) & (Subcat(VP) * (MainObj + DassObj) | MAINCL ( Quoted | Mood == Sbjv ))
{
  Args += MainObj; Role = ObjectClause;
  ranking {
    avoid EsAsSpeaker 4 when EsSubject & ^SpeechWithEs;
    if (Subcat * MainObj) prefer Speech 1;
    else avoid UnlistedSpeech 1.5;
  }
}

## de: Der erste Satz beginnt mit seinem Verb und nennt eine Bedingung.
## en: The first clause begins with its verb, and gives a condition.
## example: Regnet es, bleiben wir zu Hause.
alternative ConditionInFront
  when MAINCL ( Vfirst & ^Dropped & Mood != Imp & ^Quoted )
{
  Role = AdverbialClause;
}

## de: Der erste Satz beginnt mit kaum und nennt eine Zeit.
## en: The first clause begins with kaum, and gives a time.
## example: Kaum war er da, klingelte das Telefon.
alternative KaumInFront
  when Subordinating(MAINCL)
{
  Role = AdverbialClause;
  ranking { prefer SubordinateInSense 4; }
}

## de: Setzt ein Partizip oder einen Infinitiv ins Vorfeld: Gelesen hat sie das Buch nicht.
## en: Puts a participle or an infinitive in the Vorfeld: Gelesen hat sie das Buch nicht.
VPwVPfront:
  VP ( NonFiniteVerb & ^Subj & ^Correlate & ^Inserted )
  VP ( AwaitsVorfeld & ^Bracket & (Modal | AuxiliaryVerb & (Auxiliar | Args * InfObj) & ^(Args * Args(VP#1))) )
  --> MAINCL {
    %%VP#1; Field(VP#1) = VF;
    # The auxiliary has taken the complements of the verb, as if it were a full verb.
    Other += Other(VP#2); Args += Args(VP#2); Refl += Refl(VP#2);
    copy Subj Correlate Unfinished Unclosed from VP#2;
    require VP#2 ( ^Stranded & ^LatePronoun );
    require Args - (DatObj + Clausal + ClauseSubj) in? Subcat;
    GovernAsAuxiliary(VP#2, VP#1); CloseBracket(VP#2); NeedSubject; Saturate;
    ranking { avoid FrontedVerb 1.5; }
  }

## de: Ein Infinitiv ohne zu im Vorfeld ist Subjekt oder hängt von einem Vollverb ab: Sport treiben ist gesund.
## en: An infinitive without zu in the Vorfeld is the subject, or depends on a full verb: Sport treiben ist gesund.
VPwInfinitivefront:
  VP ( NonFiniteVerb & Vform == Inf & ^Zu & ^Subj & ^Correlate & ^Inserted & ^FreeDative & ^Auxiliar )
  VP ( AwaitsVorfeld & Mood != Imp & ^Crowded )
  --> MAINCL {
    %%VP#2; Field(VP#1) = VF;
    either InfinitiveAsSubject or InfinitiveAsComplement;
    -Addressing; NeedSubject; Saturate;
    ranking { avoid FrontedInfinitive 2; }
  }

## de: Der Infinitiv mit seinen Ergänzungen ist das Subjekt.
## en: The infinitive with its complements is the subject.
## example: Sport treiben ist gesund.
alternative InfinitiveAsSubject
  when Middle(VP#1) & VP#2 ( ^Subj & Pers * S3 & ^(Args * ClauseSubj) )
{
  Args += ClauseSubj; Role = SubjectClause; Pers = S3;
}

## de: Der Infinitiv hängt von einem Vollverb ab.
## en: The infinitive depends on a full verb.
## example: Schwimmen gehen wir morgen.
alternative InfinitiveAsComplement
  when VP#2 ( Subcat * InfObj - Args & ^Auxiliar )
{
  Args += InfObj; Role = Infinitive; -Needs;
}

## de: Ein Satz ohne Vorfeld: Frage, Aufforderung, Bedingung oder Redeformel.
## en: A clause with no Vorfeld: a question, a command, a condition or a reporting clause.
VPtoMAINCL:
  VP ( AwaitsVorfeld & ^Crowded & ^Sought )
  --> MAINCL {
    %%VP; +Vfirst; either VerbFirst or ReportingClause or SubjectDropped; Saturate;
    require VerbLikeDeterminer -> VP ( Subj & Mood == Ind | Tense == Past );
  }

## de: Eine Frage, eine Aufforderung oder eine Bedingung beginnt mit dem Verb.
## en: A question, a command or a condition begins with the verb.
## example: Kommst du morgen?
alternative VerbFirst
  when VP ( Subj | Mood == Imp | Passive | Args * (ClauseSubj + DatObj) )
{
  NeedSubject;
}

## de: Eine Redeformel, deren Objekt der Satz ringsum ist.
## en: A reporting clause, whose object is the clause around it.
## example: Das Haus, sagte sie, ist alt.
alternative ReportingClause
  when VP ( Subj & AwaitsSpeech )
{
  +Reporting; Args += MainObj;
}

## de: Das Subjekt im Vorfeld ist weggelassen, wie in einer kurzen Nachricht.
## en: The subject in the Vorfeld is dropped, as in a short message.
## example: Bin gleich zurück.
alternative SubjectDropped
  when VP ( ^Subj & Mood != Imp & Pers * (S1 + S3 + P1) & (Mood == Sbjv -> Tense == Past) & (Middle | Bracket) )
{
  +Dropped;
  ranking { avoid DroppedSubject 3; }
}

## de: Eine Phrase steht vor dem Vorfeld, das sie wieder aufnimmt: Wenn es regnet, dann …; je …, desto …
## en: A phrase stands before the Vorfeld, which takes it up again: Wenn es regnet, dann …; je …, desto …
MAINCLwClause:
  CLAUSE ( ^Lead & (Comma | Resumptive(MAINCL)) )
  MAINCL ( Unpunctuated & ^Coordinated & ^Dropped & ^Reporting )
  --> MAINCL {
    %%MAINCL; Field(CLAUSE) = LV; -Resumptive;
    if (^Kind(CLAUSE) | ^Resumptive(MAINCL)) Role = AdverbialClause;
    else if (ResumesObject) Role = ObjectClause;
    else Role = SubjectClause;
    if (^Resumptive(MAINCL)) require ^Vfirst & (Wh | ConcessionOrRemark(CLAUSE));
    ranking {
      avoid MissingComma 2 when ^Comma(CLAUSE);
      avoid DetachedClause 2 when ^Resumptive(MAINCL);
    }
  }

## de: Ein Nebensatz, der das Vorfeld einer anderen Phrase überlässt: Was er auch sagt, ich bleibe.
## en: A clause that leaves the Vorfeld to another phrase: Was er auch sagt, ich bleibe.
condition ConcessionOrRemark =
  Kind == WhObj | Focused | Proportional & So | Prep in? OpensRemark & (Zu -> VerbOfRemark);

## de: Eine Bedingung ohne wenn, die mit so oder dann wieder aufgenommen wird.
## en: A condition without wenn that so or dann takes up again.
MAINCLwCondition:
  MAINCL ( ^Lead & Comma & Vfirst & ^Dropped & ^Reporting & Mood != Imp )
  MAINCL ( Unpunctuated & Resumptive & ^Coordinated )
  --> MAINCL { %%MAINCL#2; Field(MAINCL#1) = LV; Role = AdverbialClause; -Resumptive; }

## de: Eine Phrase mit Komma vor dem Satz: herausgestellt, als Anrede oder als Auftakt.
## en: A phrase with a comma before the clause: dislocated, a form of address, or an opening remark.
MAINCLwPhrase:
  PHRASE ( ^Lead & Comma & NotWhOrRel & ^Infld & NoWordPart & ^Reflexive & ^Dependent &
           (Pronoun -> Extended | Lemma == "du") )
  MAINCL ( Unpunctuated & ^Reporting & ^Dropped & (Vfirst -> ^Gov(PHRASE)) )
  --> MAINCL {
    %%MAINCL; Field(PHRASE) = LV;
    if (Resumptive & Agr(PHRASE)) Role = Dislocated;
    else if (Gov(PHRASE)) Role = Adverbial;
    else if (^Agr(PHRASE)) Role = Adverb;
    else if (Greeting(PHRASE)) Role = Interjection;
    else {
      require PHRASE ( Agr * Nom & (Heavy -> Coordinated | ^Det) ); Role = Vocative;
      ranking { avoid OddAddress 3 when PHRASE ( Det & ^Modified | ^Human ); }
    }
    # Heute, ich gehe is a learner's comma; Ehrlich gesagt, ich gehe is an opening remark.
    if (^Resumptive & ^Vfirst & ^Wh & PHRASE ( Time & ^Modified & Lemma != "nun" )) {
      error VerbNotSecond(PHRASE, Infld);
    }
    -Resumptive;
    ranking {
      avoid Detached 2;
      prefer Resumed 1.5 when Resumptive(MAINCL) & Agr(PHRASE);
    }
  }

## de: Ein Ausruf oder Antwortwort vor dem Satz: Ja, das stimmt.
## en: An interjection or answer word before the clause: Ja, das stimmt.
MAINCLwInterjection:
  PART ( Tag != "PTKZU" )
  MAINCL ( (^Lead & ^Psmods(PART) | Lead * (Separated + ByConjunction)) & ^Comma & ^Reporting )
  --> MAINCL {
    %%MAINCL; -Lead; Role = Interjection; Field(PART) = LV;
    ranking { avoid MissingComma 2 when ^Lead(MAINCL); }
  }

## de: Eine Redeformel zwischen Vorfeld und Verb: Das Haus, sagte sie, ist alt.
## en: A reporting clause between the Vorfeld and the verb: Das Haus, sagte sie, ist alt.
VPwParenthesis:
  MAINCL ( Parenthetical )
  VP ( AwaitsVorfeld )
  --> VP {
    %%VP; +Late; +Bracket; Role = Parataxis; Field(MAINCL) = VF;
    ranking { avoid Parenthesis 2; }
  }

## de: Mit so ist eingeschoben, wer etwas gesagt hat. Das steht, wo eine Redeformel steht: …, so der Chef, …
## en: An insertion with so names who said something. It stands where a reporting clause does: …, so der Chef, …
SourcetoMAINCL:
  NP ( NamesSource & Lead * (ByComma + ByDash) & Comma )
  --> MAINCL {
    Head = NP; copy Tag Lead Comma from NP; +Reporting;
    ranking { prefer InsertedSource 4; }
  }

## de: Ein Nebensatz ist zwischen Vorfeld und Verb eingeschoben: Die Bahn, wenn sie fährt, ist laut.
## en: A subordinate clause is inserted between the Vorfeld and the verb: Die Bahn, wenn sie fährt, ist laut.
VPwClauseAfterVorfeld:
  CLAUSE ( Lead * (ByComma + ByDash) & Comma & ^Kind )
  VP ( AwaitsVorfeld & ^Crowded & Mood != Imp )
  --> VP {
    %%VP; +Late; +Bracket; Role = AdverbialClause; Field(CLAUSE) = VF;
    ranking { avoid ClauseAfterVorfeld 2.5; }
  }

## de: Zwei Satzglieder stehen vor dem finiten Verb: *Heute Hans fährt ab.
## en: Two constituents stand before the finite verb: *Heute Hans fährt ab.
VPwSecondFront:
  PHRASE ( Unpunctuated & NotWhOrRel & ^Infld & ^Dependent & ^Reflexive & NoWordPart )
  VP ( AwaitsVorfeld & ^Crowded & Mood != Imp )
  --> VP {
    %%VP; +Crowded; +Late; +Bracket; Field(PHRASE) = VF; error VerbNotSecond(PHRASE, Infld);
    either SubjectSecond or AdverbSecond or PrepositionalPhraseSecond;
  }

## de: Ein Fehler: Das Subjekt steht zwischen dem Vorfeld und dem Verb.
## en: An error: the subject stands between the Vorfeld and the verb.
## example: *Heute Hans fährt ab.
alternative SubjectSecond
  when PHRASE ( ^Gov & Agr * Nom & ^Elliptic & ^LacksArticle & ^Unclosed & ^Focused & (Heavy -> ^Pronoun) ) &
    SubjectFree(VP)
{
  +Subj; Role = Subject; AgreeWith(PHRASE);
  ranking { prefer PronounSecond 1 when Tag(PHRASE) == "PPER"; }
}

## de: Ein Fehler: Ein Adverb steht zwischen dem Subjekt und dem Verb.
## en: An error: an adverb stands between the subject and the verb.
## example: *Ich oft trinke Tee.
alternative AdverbSecond
  when PHRASE ( ^Gov & ^Agr & ^Weak & ^Extended ) & ^Subj(VP)
{
  Role = Adverb;
  ranking { avoid AdverbSecond 1; }
}

## de: Ein Fehler: Eine Präpositionalphrase steht zwischen dem Subjekt und dem Verb.
## en: An error: a prepositional phrase stands between the subject and the verb.
## example: *Man am Sonntag schläft lange.
alternative PrepositionalPhraseSecond
  when PHRASE ( Gov & ^Heavy ) & ^Subj(VP)
{
  Role = Adverbial;
  ranking { avoid PhraseSecond 2; }
}

## de: Ein Satzglied steht schon vor dem finiten Verb, und ein zweites folgt noch.
## en: One constituent already stands before the finite verb, and a second is still to come.
flag Crowded in ClauseNotes;

## de: Das finite Verb eines Hauptsatzes steht am Ende: *Ich heute Fußball spiele.
## en: The finite verb of a main clause stands last: *Ich heute Fußball spiele.
VPfinaltoMAINCL:
  VP ( Unpunctuated & Vfinal & Vform == Fin & PronounSubject & nvalues(Prmods) > 1 & ^Late & NotWhOrRel )
  --> MAINCL { %%VP; error VerbNotSecond(Head(VP)); Saturate; }

## de: Ein Adjektiv mit seinem Subjektsatz, ohne es ist: Schön, dass du da bist.
## en: An adjective with its subject clause, without es ist: Schön, dass du da bist.
AJPwClause:
  AJP ( Lead in? BeforeClause & ^Comma & Uninflected & Tag != "VVPP" & NotWhOrRel & ^Extended & ^Expanded )
  CLAUSE ( Lead == ByComma & ^Comma & Kind )
  --> MAINCL {
    Head = AJP; Role = SubjectClause; Field(CLAUSE) = NF;
    ranking { avoid MissingCopula 2; }
  }

## de: Einem solchen Adjektiv folgt eine Partikel: Schade nur, (dass es regnet).
## en: A particle follows such an adjective: Schade nur, (dass es regnet).
AJPwLateParticle:
  AJP ( Unpunctuated & Judges & ^Extended )
  ADV ( FollowsVerdict )
  --> AJP { %%AJP; Lead = BeforeClause; Role = Adverb; }

## de: Eine Nominalphrase kündigt mit Doppelpunkt einen Satz an: Das Problem: Niemand hilft.
## en: A noun phrase announces a clause with a colon: Das Problem: Niemand hilft.
NPwAnnounced:
  NP ( Unpunctuated & Agr * Nom & NotWhOrRel & ^Pronoun & ^Unclosed & NoWordPart )
  MAINCL ( Lead == ByColon & ^Comma & ^Reporting & ^Dropped )
  --> MAINCL {
    Head = NP; Tag = Tag(NP); Wh = Wh(MAINCL); Role = Apposition;
    ranking { avoid Announcement 0.5; }
  }

## de: Ein Doppelpunkt trennt die Konjunktion von ihrem Satz: Denn: Das Geld fehlt.
## en: A colon parts the conjunction from its clause: Denn: Das Geld fehlt.
MAINCLwColonCONJ:
  CONJ ( BeforeColon )
  MAINCL ( Lead == ByColon & ^Comma & ^Reporting & ^Dropped )
  --> MAINCL {
    %%MAINCL; Lead = ByConjunction; Link = Lemma(CONJ); Role = Conjunction; Field(CONJ) = KOORD;
    ranking { avoid ColonAfterConjunction 0.5; }
  }
