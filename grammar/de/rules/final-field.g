# The Nachfeld: what follows the right bracket.

## de: Ein finites Verb oder ein zu-Infinitiv, dessen Mittelfeld fertig ist.
## en: A finite verb or a zu-infinitive whose Mittelfeld is done.
condition Closable = Plain & (Vform == Fin | Zu) & ^Unfinished & ^Inserted;
## de: Steht hinter Komma, Strich oder Doppelpunkt, oder ohne Zeichen.
## en: Follows a comma, a dash or a colon, or no mark at all.
condition Following = (^Lead | Lead * Separated) & ^Comma;

## de: Nimmt eine Phrase ins Nachfeld.
## en: Takes a phrase into the Nachfeld.
action Behind(phrase) {
  +Late; Field(phrase) = NF; EndsWith(phrase);
}

## de: Nimmt einen Nebensatz oder Infinitivsatz ins Nachfeld.
## en: Takes a subordinate clause or an infinitive clause into the Nachfeld.
VPwClause:
  VP ( Plain & (Vform == Fin | Zu) & ^Inserted & (Unfinished -> ^Lead(CLAUSE)) )
  CLAUSE ( Following | Lead == ByConjunction & ^Kind & ^Comma )
  --> VP {
    %%VP; Clausally(CLAUSE); Behind(CLAUSE);
    if (Unfinished) -Unfinished;
    else if (^Lead(CLAUSE) & Kind(CLAUSE) != ZuObj) avoid MissingComma 2;
    else if (^Lead(CLAUSE)) { require Bracket | Vfinal | Middle; avoid InfinitiveWithoutComma 1; }
    # Die Tür ist leise zu schließen: sein is the auxiliary here.
    if (Lemma == "sein" & ^Lead(CLAUSE) & Zu(CLAUSE) & ^(Args * Predicates)) avoid InfinitiveAfterSein 2.5;
    if (Lead(CLAUSE) == ByConjunction) avoid AddedClause 2.5;
  }

## de: Ein Relativsatz steht hinter der Klammer, getrennt von seinem Nomen.
## en: A relative clause stands behind the bracket, apart from its noun.
VPwRELCL:
  VP ( Closable & (Middle | Prep(RELCL) != "der") )
  RELCL ( Following )
  --> VP {
    %%VP; Role = Extraposed; Behind(RELCL);
    if (^Lead(RELCL)) avoid MissingComma 2;
    if (Prep(RELCL) != "der" & Prep(RELCL) != "welcher") {
      Role = AttributeClause;
      if (Subcat * WhObj & ^(Args * Clausal) & (Announcing | ^(Args * AccObj))) avoid RelativeForQuestion 2.5;
    } else if (NounLast & ^Bracket & ^Late(VP)) avoid RelativeAfterNoun 6;
    else if (Vsecond & ^Bracket) avoid RelativeWithoutBracket 2;
    else avoid Extraposition 0.5;
  }

## de: Wiedergegebene Rede im Nachfeld: Er sagt, er komme morgen.
## en: Reported speech in the Nachfeld: Er sagt, er komme morgen.
VPwSpeech:
  VP ( Closable & ^(Args * (DassObj + WhObj + MainObj)) )
  MAINCL ( Lead * Separated & ^Comma & ^Reporting & (Vfirst -> Quoted | Lead == ByColon | Mood == Imp) )
  --> VP {
    %%VP; Behind(MAINCL);
    either {
      Args += MainObj; Role = ObjectClause;
      if (Vfirst(MAINCL) & Lead(MAINCL) == ByComma & ^Quoted(MAINCL)) avoid UnquotedCommand 3;
      if (Resumptive(MAINCL) & Lead(MAINCL) == ByComma & Mood(MAINCL) == Ind & ^Quoted(MAINCL)) avoid ConsequenceAsSpeech 1;
      if (Subcat * MainObj) prefer Speech 1;
      else { require Quoted(MAINCL) | Mood(MAINCL) == Sbjv | Subcat * DassObj; avoid UnlistedSpeech 1.5; }
      # An indirect question has its verb last: *Weißt du, wo ist der Bahnhof?
      if (Wh(MAINCL) & Lead(MAINCL) == ByComma & ^Quoted(MAINCL) & Mood != Imp & Mood(MAINCL) == Ind & (Lemma == "wissen" | Subcat * WhObj & Bracket)) error VerbNotLast(MAINCL);
    } or (Subordinating(MAINCL) & Mood(MAINCL) == Sbjv) {
      Role = AdverbialClause; prefer SubordinateInSense 4;
    } or ((Lead(MAINCL) == ByColon | Mood(MAINCL) == Sbjv & ^Passive(VP) & Subcat(VP) * MainObj) & ^Subj(VP) & Pers(VP) * S3 & ^(Args(VP) * ClauseSubj)) {
      # Sicher ist: Er kommt.
      Args += ClauseSubj; Role = SubjectClause; avoid MainClauseAsSubject 1.5;
    }
  }

## de: Ein Vergleich oder eine Präpositionalphrase hinter der Klammer: Sie sieht jünger aus als er.
## en: A comparison or a prepositional phrase behind the bracket: Sie sieht jünger aus als er.
VPwPPlate:
  VP ( Closable & (Bracket | Vfinal) & ^Unclosed )
  PP ( Plain & Ordinary )
  --> VP {
    %%VP; Behind(PP);
    if (Degree(PP)) Role = Standard;
    else {
      if (Prep(PP) in? Preps & ObjectLike(PP) & ^Spatial) { Role = PrepObject; avoid LateObject 2; }
      else {
        Role = Adverbial;
        # A phrase is moved out to lighten the Mittelfeld, never to leave it empty.
        if (Vsecond & ^Middle & ^Heavy(PP)) error OutsideBracket(PP);
        else if (Vfinal & Vform == Fin & ^Cluster & nvalues(Prmods) == 1 & ^Late(VP)) error VerbNotLast(Infld);
        else avoid LatePP 3;
      }
    }
  }

## de: Ein Nachtrag hinter Komma, Strich, Doppelpunkt oder Konjunktion: Er kam spät, wie immer.
## en: An addition after a comma, a dash, a colon or a conjunction: Er kam spät, wie immer.
VPwAddition:
  VP ( Closable & (Middle | Bracket | Late | Mood == Imp) )
  PHRASE ( Lead * (Separated + ByConjunction + InBrackets) & ^Comma & Ordinary & ^Dependent & ^Truncated & ^Hyphen & ^Reflexive & (Infld -> Elliptic) )
  --> VP {
    %%VP; Behind(PHRASE); avoid Addition 2.5;
    if (Tag(PHRASE) == "PPER" & ^Gov(PHRASE)) require Lead(PHRASE) == ByConjunction | Focused(PHRASE);
    if (Lead(PHRASE) == ByConjunction) {
      Role = Conjunct;
      if (Vsecond & ^Bracket) avoid AdditionWithoutBracket 2;
    } else if (Gov(PHRASE)) Role = Adverbial;
    else if (So(PHRASE) & Agr(PHRASE) * Nom) { Role = Parataxis; prefer Source 2; }
    else if (^Agr(PHRASE)) { Role = Adverb; require ^Weak(PHRASE); }
    else if (Lead(PHRASE) == ByComma & Human(PHRASE) & ^Det(PHRASE) & Pers * (S2 + P2 + S1)) Role = Vocative;
    else Role = Apposition;
  }

## de: Ein Objekt ist hinter die rechte Klammer geraten: *Ich habe gelesen das Buch.
## en: An object has slipped behind the right bracket: *Ich habe gelesen das Buch.
VPwStrayNP:
  VP ( Closable & Bracket & ^Late )
  NP ( Plain & Whole & Ordinary & ^Elliptic & (Agr * Acc & Subcat(VP) * AccObj - Args(VP) | Agr * Dat & Subcat(VP) * DatObj - Args(VP) | Time) )
  --> VP {
    %%VP; Field(NP) = NF; EndsWith(NP); error OutsideBracket(NP);
    if (Time(NP)) Role = Adverbial;
    else if (Agr(NP) * Acc) { Args += AccObj; Role = AccObject; }
    else { Args += DatObj; Role = DatObject; }
  }

## de: Ein Adverb ist hinter die rechte Klammer geraten: *Ich habe gearbeitet gestern.
## en: An adverb has slipped behind the right bracket: *Ich habe gearbeitet gestern.
VPwStrayAVP:
  VP ( Closable & Bracket & ^Late )
  AVP ( Plain & Ordinary & ^Dependent & (Time | Place | Tag == "PTKNEG") )
  --> VP { %%VP; Field(AVP) = NF; Role = Adverb; error OutsideBracket(AVP); }

## de: Von einer indirekten Frage bleibt nur das Fragewort: Ich weiß nicht, warum.
## en: Only the question word is left of an indirect question: Ich weiß nicht, warum.
VPwQuestionWord:
  VP ( Closable & Middle & Subcat * WhObj & ^(Args * Clausal) )
  PHRASE ( Wh & ^Rel & ^Proportional & ^Dependent & ^Infld & (^Lead | Lead == ByComma) & ^Comma )
  --> VP { %%VP; Args += WhObj; Role = ObjectClause; Behind(PHRASE); avoid BareQuestion 3; }
