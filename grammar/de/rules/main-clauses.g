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

## de: Ein finites Verb in der linken Klammer mit allem, was ihm folgt.
## en: A finite verb in the left bracket with all that follows it.
condition Headless = Plain & Vsecond;

## de: Besetzt das Vorfeld und schließt den Satz ab.
## en: Fills the Vorfeld and finishes the clause.
action InFront(phrase) {
  Field(phrase) = VF; Wh = Wh(phrase);
  Resumptive = Resumptive(phrase) | ^Gov(phrase) & Lemma(phrase) in? ["dann", "so", "da", "der", "dort", "deshalb", "also"] | Tag(phrase) == "PAV";
  if (Unclosed(phrase)) avoid MissingComma 2;
  if (StrayComma(phrase)) avoid CommaAfterVorfeld 3;
  if (Mood == Imp) require Lemma(phrase) in? ["bitte", "dann", "jetzt", "nun", "also", "so", "deshalb"] | Comma(phrase);
  Addressing = Addressing & Lemma(phrase) == "bitte";
  if (Lemma(phrase) == "was") -Sort;
  NeedSubject; Saturate;
}

## de: Setzt eine Nominalphrase ins Vorfeld.
## en: Puts a noun phrase in the Vorfeld.
VPwNPfront:
  NP ( ^Lead & Whole & ^Rel & ^Proportional & (Supplemented -> ^Unclosed) )
  VP ( Headless )
  --> MAINCL {
    %%VP; Argument(NP);
    if (Subj & ^Subj(VP)) prefer SubjectFirst 1;
    # es cannot open a clause as an object, but it can hold the place for a late subject: Es kommen Gäste.
    else if (Lemma(NP) == "es") {
      require Correlate & ^Correlate(VP) | Args * PredNom - Args(VP);
      if (Subj | Passive) { -Correlate; avoid Placeholder 1; }
    } else if (Args * AccObj - Args(VP) & ^(Args * DatObj) & ^MarkedSubject & Agr(NP) * Nom & ^Pronoun(NP) & ^Wh(NP) & (Human(NP) | ^HumanSubject)) {
      # Nothing shows that this is the object, and so it may be a subject that does not agree.
      avoid UnmarkedObjectFirst 3;
    }
    if (Lemma(NP) == "es" & Subj & ^Subj(VP)) {
      if (Passive & ^Needs) avoid PassiveEs 1.5;
      # Es besteht die Gefahr: more likely a placeholder and a subject.
      if (UnmarkedObject & ^Needs & Lemma != "geben") avoid EsBeforeSubject 2;
    }
    if (Undetermined(NP) & (Mass(NP) | Agr(NP) * Pl) & ^Counted(NP)) -Split;
    InFront(NP);
  }

## de: Setzt eine Präpositionalphrase ins Vorfeld.
## en: Puts a prepositional phrase in the Vorfeld.
VPwPPfront:
  PP ( ^Lead & ^Rel )
  VP ( Headless )
  --> MAINCL { %%VP; Prepositional(PP); InFront(PP); }

## de: Setzt ein Adverb ins Vorfeld.
## en: Puts an adverb in the Vorfeld.
VPwAVPfront:
  AVP ( ^Lead & ^Rel & ^Proportional & (^Unstressed | Prmods | Psmods) )
  VP ( Headless )
  --> MAINCL {
    %%VP; Adverbially(AVP);
    # Die Firma, so hieß es, zieht um.
    either { } or (Lemma(AVP) == "so" & Subcat(VP) * MainObj & ^(Args(VP) * (AccObj + Clausal))) { +Reporting; Args += MainObj; }
    if (Lemma(AVP) == "kaum" & Tense == Past) +Subordinating;
    InFront(AVP);
  }

## de: Setzt ein Adjektiv ins Vorfeld.
## en: Puts an adjective in the Vorfeld.
VPwAJPfront:
  AJP ( ^Lead & ^Rel & ^Proportional )
  VP ( Headless )
  --> MAINCL { %%VP; Adjectival(AJP); InFront(AJP); }

## de: Setzt einen Nebensatz oder Infinitivsatz ins Vorfeld.
## en: Puts a subordinate clause or an infinitive clause in the Vorfeld.
VPwClausefront:
  CLAUSE ( ^Lead )
  VP ( Headless )
  --> MAINCL {
    %%VP; Clausally(CLAUSE);
    if (^Comma(CLAUSE) & Kind(CLAUSE) != ZuObj) avoid MissingComma 2;
    InFront(CLAUSE); -Wh;
  }

## de: Setzt einen Hauptsatz ins Vorfeld: wiedergegebene Rede, oder eine Bedingung ohne wenn.
## en: Puts a main clause in the Vorfeld: reported speech, or a condition without wenn.
VPwMAINCLfront:
  MAINCL ( (^Lead | Lead == ByConjunction) & (Comma | Quoted) & ^Reporting )
  VP ( Headless & Mood != Imp )
  --> MAINCL {
    %%VP;
    either (^(Args(VP) * (DassObj + WhObj + MainObj)) & (Subcat(VP) * (MainObj + DassObj) | Quoted(MAINCL) | Mood(MAINCL) == Sbjv)) {
      Args += MainObj; Role = ObjectClause;
      if (EsSubject & ^(Lemma in? ["heißen", "scheinen", "lauten", "tönen"])) avoid EsAsSpeaker 4;
      if (Subcat * MainObj) prefer Speech 1;
      else avoid UnlistedSpeech 1.5;
    } or (Vfirst(MAINCL) & ^Dropped(MAINCL) & Mood(MAINCL) != Imp & ^Quoted(MAINCL)) {
      Role = AdverbialClause;
    } or (Subordinating(MAINCL)) {
      Role = AdverbialClause; prefer SubordinateInSense 4;
    }
    InFront(MAINCL); -Wh; -Resumptive;
  }

## de: Setzt ein Partizip oder einen Infinitiv ins Vorfeld: Gelesen hat sie das Buch nicht.
## en: Puts a participle or an infinitive in the Vorfeld: Gelesen hat sie das Buch nicht.
VPwVPfront:
  VP ( Governable & ^Subj & ^Correlate & ^Inserted )
  VP ( Headless & (Auxiliar | Args * InfObj) & ^Bracket & ^(Args * Args(VP#1)) & Lemma in? ["haben", "sein", "werden"] | Headless & Modal & ^Bracket )
  --> MAINCL {
    %%VP#1; Field(VP#1) = VF; avoid FrontedVerb 1.5;
    # The auxiliary has taken the complements of the verb, as if it were a full verb.
    Other += Other(VP#2); Args += Args(VP#2); Subj = Subj(VP#2); Refl += Refl(VP#2); Correlate = Correlate(VP#2);
    Unfinished = Unfinished(VP#2); Unclosed = Unclosed(VP#2);
    require Args - (DatObj + Clausal + ClauseSubj) in? Subcat;
    Govern(VP#2, VP#1); CloseBracket(VP#2); NeedSubject; Saturate;
  }

## de: Ein Infinitiv ohne zu im Vorfeld ist Subjekt oder hängt von einem Vollverb ab: Sport treiben ist gesund.
## en: An infinitive without zu in the Vorfeld is the subject, or depends on a full verb: Sport treiben ist gesund.
VPwInfinitivefront:
  VP ( Governable & Vform == Inf & ^Zu & ^Subj & ^Correlate & ^Inserted & ^FreeDative & ^Auxiliar )
  VP ( Headless & Mood != Imp & ^Crowded )
  --> MAINCL {
    %%VP#2; Field(VP#1) = VF; avoid FrontedInfinitive 2;
    either (Middle(VP#1) & ^Subj(VP#2) & Pers(VP#2) * S3 & ^(Args(VP#2) * ClauseSubj)) {
      Args += ClauseSubj; Role = SubjectClause; Pers = S3;
    } or (Subcat(VP#2) * InfObj - Args(VP#2) & ^Auxiliar(VP#2)) {
      Args += InfObj; Role = Infinitive; -Needs;
    }
    -Addressing; NeedSubject; Saturate;
  }

## de: Ein Satz ohne Vorfeld: Frage, Aufforderung, Bedingung oder Redeformel.
## en: A clause with no Vorfeld: a question, a command, a condition or a reporting clause.
VPtoMAINCL:
  VP ( Headless & ^Crowded )
  --> MAINCL {
    %%VP; +Vfirst;
    either (Subj(VP) | Mood(VP) == Imp | Passive(VP) | Args(VP) * (ClauseSubj + DatObj)) {
      NeedSubject;
    } or (Subj(VP) & Subcat(VP) * MainObj & ^(Args(VP) * (AccObj + Clausal))) {
      +Reporting; Args += MainObj;
    } or (^Subj(VP) & Mood(VP) != Imp & Pers(VP) * (S1 + S3 + P1) & (Mood(VP) == Sbjv -> Tense(VP) == Past) & (Middle(VP) | Bracket(VP))) {
      +Dropped; avoid DroppedSubject 3;
    }
    Saturate;
  }

## de: Eine Phrase steht vor dem Vorfeld, das sie wieder aufnimmt: Wenn es regnet, dann …; je …, desto …
## en: A phrase stands before the Vorfeld, which takes it up again: Wenn es regnet, dann …; je …, desto …
MAINCLwClause:
  CLAUSE ( ^Lead & (Comma | Resumptive(MAINCL)) )
  MAINCL ( Plain & ^Coordinated & ^Dropped & ^Reporting )
  --> MAINCL {
    %%MAINCL; Field(CLAUSE) = LV; Role = AdverbialClause;
    if (^Comma(CLAUSE)) avoid MissingComma 2;
    if (Kind(CLAUSE) & Resumptive) Role = SubjectClause;
    # Only a concession leaves the Vorfeld to another phrase: Was er auch sagt, ich bleibe.
    if (^Resumptive) {
      require ^Vfirst & (Wh | Kind(CLAUSE) == WhObj | Focused(CLAUSE) | Proportional(CLAUSE) & So(CLAUSE) | Prep(CLAUSE) in? ["um", "wie"] & (Zu(CLAUSE) -> Lemma(CLAUSE) in? ["sein", "sagen"]));
      avoid DetachedClause 2;
    }
    -Resumptive;
  }

## de: Eine Bedingung ohne wenn, die mit so oder dann wieder aufgenommen wird.
## en: A condition without wenn that so or dann takes up again.
MAINCLwCondition:
  MAINCL ( ^Lead & Comma & Vfirst & ^Dropped & ^Reporting & Mood != Imp )
  MAINCL ( Plain & Resumptive & ^Coordinated )
  --> MAINCL { %%MAINCL#2; Field(MAINCL#1) = LV; Role = AdverbialClause; -Resumptive; }

## de: Eine Phrase mit Komma vor dem Satz: herausgestellt, als Anrede oder als Auftakt.
## en: A phrase with a comma before the clause: dislocated, a form of address, or an opening remark.
MAINCLwPhrase:
  PHRASE ( ^Lead & Comma & Ordinary & ^Infld & ^Truncated & ^Hyphen & ^Reflexive & ^Dependent & (Pronoun -> Extended | Lemma == "du") )
  MAINCL ( Plain & ^Reporting & ^Dropped & (Vfirst -> ^Gov(PHRASE)) )
  --> MAINCL {
    %%MAINCL; Field(PHRASE) = LV; avoid Detached 2;
    if (Resumptive & Agr(PHRASE)) { Role = Dislocated; prefer Resumed 1.5; }
    else if (Gov(PHRASE)) Role = Adverbial;
    else if (^Agr(PHRASE)) Role = Adverb;
    else if (Lemma(PHRASE) in? ["Morgen", "Tag", "Abend", "Nacht", "Dank", "Glückwunsch", "Entschuldigung", "Verzeihung", "Achtung", "Vorsicht"]) Role = Interjection;
    else {
      require Agr(PHRASE) * Nom & (Heavy(PHRASE) -> Coordinated(PHRASE) | ^Det(PHRASE)); Role = Vocative;
      if (Det(PHRASE) & ^Modified(PHRASE) | ^Human(PHRASE)) avoid OddAddress 3;
    }
    # Heute, ich gehe is a learner's comma; Ehrlich gesagt, ich gehe is an opening remark.
    if (^Resumptive & ^Vfirst & ^Wh & Time(PHRASE) & ^Modified(PHRASE)) error VerbNotSecond(PHRASE, Infld);
    -Resumptive;
  }

## de: Ein Ausruf oder Antwortwort vor dem Satz: Ja, das stimmt.
## en: An interjection or answer word before the clause: Ja, das stimmt.
MAINCLwInterjection:
  PART ( Tag != "PTKZU" )
  MAINCL ( (^Lead | Lead * (Separated + ByConjunction)) & ^Comma & ^Reporting )
  --> MAINCL {
    %%MAINCL; -Lead; Role = Interjection; Field(PART) = LV;
    if (^Lead(MAINCL)) avoid MissingComma 2;
  }

## de: Eine Redeformel zwischen Vorfeld und Verb: Das Haus, sagte sie, ist alt.
## en: A reporting clause between the Vorfeld and the verb: Das Haus, sagte sie, ist alt.
VPwParenthesis:
  MAINCL ( Parenthetical )
  VP ( Headless )
  --> VP { %%VP; +Late; +Bracket; Role = Parataxis; Field(MAINCL) = VF; avoid Parenthesis 2; }

## de: Zwei Satzglieder stehen vor dem finiten Verb: *Heute Hans fährt ab.
## en: Two constituents stand before the finite verb: *Heute Hans fährt ab.
VPwSecondFront:
  PHRASE ( Plain & Ordinary & ^Infld & ^Dependent & ^Reflexive & ^Truncated & ^Hyphen )
  VP ( Headless & ^Crowded & Mood != Imp )
  --> VP {
    %%VP; +Crowded; +Late; +Bracket; Field(PHRASE) = VF; error VerbNotSecond(PHRASE, Infld);
    either (^Gov(PHRASE) & Agr(PHRASE) * Nom & ^Elliptic(PHRASE) & SubjectFree(VP) & ^Unarticled(PHRASE) & ^Unclosed(PHRASE) & ^Focused(PHRASE) & (Heavy(PHRASE) -> ^Pronoun(PHRASE))) {
      +Subj; Role = Subject; AgreeWith(PHRASE);
      if (Tag(PHRASE) == "PPER") prefer PronounSecond 1;
    } or (^Gov(PHRASE) & ^Agr(PHRASE) & ^Weak(PHRASE) & ^Subj(VP) & ^Extended(PHRASE)) {
      Role = Adverb; avoid AdverbSecond 1;
    } or (Gov(PHRASE) & ^Subj(VP) & ^Heavy(PHRASE)) {
      Role = Adverbial; avoid PhraseSecond 2;
    }
  }

## de: Ein Satzglied steht schon vor dem finiten Verb, und ein zweites folgt noch.
## en: One constituent already stands before the finite verb, and a second is still to come.
flag Crowded;

## de: Das finite Verb eines Hauptsatzes steht am Ende: *Ich heute Fußball spiele.
## en: The finite verb of a main clause stands last: *Ich heute Fußball spiele.
VPfinaltoMAINCL:
  VP ( Plain & Vfinal & Vform == Fin & PronounSubject & nvalues(Prmods) > 1 & ^Late & Ordinary )
  --> MAINCL { %%VP; error VerbNotSecond(Head(VP)); Saturate; }

## de: Ein Adjektiv mit seinem Subjektsatz, ohne es ist: Schön, dass du da bist.
## en: An adjective with its subject clause, without es ist: Schön, dass du da bist.
AJPwClause:
  AJP ( Plain & Uninflected & Tag != "VVPP" & Ordinary & ^Extended & ^Expanded )
  CLAUSE ( Lead == ByComma & ^Comma & Kind * (DassObj + ZuObj) )
  --> MAINCL { Head = AJP; Role = SubjectClause; Field(CLAUSE) = NF; avoid MissingCopula 2; }

## de: Eine Nominalphrase kündigt mit Doppelpunkt einen Satz an: Das Problem: Niemand hilft.
## en: A noun phrase announces a clause with a colon: Das Problem: Niemand hilft.
NPwAnnounced:
  NP ( Plain & Agr * Nom & Ordinary & ^Pronoun & ^Unclosed & ^Truncated & ^Hyphen )
  MAINCL ( Lead == ByColon & ^Comma & ^Reporting & ^Dropped )
  --> MAINCL { Head = NP; Tag = Tag(NP); Wh = Wh(MAINCL); Role = Apposition; avoid Announcement 0.5; }
