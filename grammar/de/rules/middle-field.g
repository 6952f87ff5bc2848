# The Mittelfeld. A verb in the right bracket picks it up on its left (rules ending in l): the same rules build
# [sein Buch verloren] and [sein Buch ab]. A finite verb with no right bracket picks it up on its right (r).

## de: Beginnt mit einem Einschub, dessen erstes Komma am finiten Verb hängt.
## en: Opens with an insertion whose first comma hangs on the finite verb.
flag Inserted;
## de: Beginnt mit dem Komma eines Nebensatzes. Gleich hinter dem finiten Verb gehört es zu diesem.
## en: Opens with the comma of a clause. Right after the finite verb it belongs to that verb.
flag CommaFirst in ClauseNotes;
## de: Hat ein Fragewort im Mittelfeld, und braucht darum auch eines am Anfang.
## en: Has a question word in the Mittelfeld, and so needs one in front too.
flag SecondWh in ClauseNotes;
## de: Das Relativpronomen ist das Subjekt.
## en: The relative pronoun is the subject.
flag RelSubject;

## de: Ein Verb in der rechten Klammer, das links noch etwas aufnehmen kann.
## en: A verb in the right bracket that can still take something on its left.
condition FinalVerbOpenOnLeft = Unpunctuated & Vfinal & ^Late & NotWhOrRel & ^Inserted;
## de: Ein finites Verb in der linken Klammer, dessen Mittelfeld noch weitergehen kann.
## en: A finite verb in the left bracket whose Mittelfeld can still go on.
condition FiniteVerbOpenOnRight = Unpunctuated & Vsecond & ^Bracket & ^Late;
## de: Hat kein Satzzeichen und keine Konjunktion vor sich und kein überzähliges Komma nach sich.
## en: Has no mark or conjunction before it, and no stray comma after it.
condition NotSetOff = ^(Lead - InPlace) & ^StrayComma;
## de: Eine Phrase, die im Mittelfeld stehen kann: ohne Satzzeichen davor, oder ganz eingeschoben.
## en: A phrase that can stand in the Mittelfeld: with no mark before it, or set off on both sides.
condition FitsMittelfeld = NotSetOff | Lead * Separated & Comma | Lead == InBrackets;

## de: Nimmt eine Phrase ins Mittelfeld. Eine Frage- oder Relativphrase besetzt dagegen die linke Klammer.
## en: Takes a phrase into the Mittelfeld. A question phrase or relative phrase fills the left bracket instead.
action IntoMittelfeldLeft(phrase) {
  +Middle; Field(phrase) = MF; BareFirst = CouldTakeDeterminer(phrase); -CommaFirst; NoteForNachfeld(phrase);
  if (Lead(phrase) == InPlace) +SecondWh;
  if (WhOrRel(phrase)) {
    require Vform == Fin | Zu & phrase ( Rel & ^Adverbal & Upos != "ADV" & Lemma != "was" );
    if (Lemma(phrase) == "was") -Sort;
    PassUpWhOrRel(phrase); Field(phrase) = LK; copy Proportional So from phrase; Prep = Lemma(phrase);
  }
  ranking {
    avoid SeveredDeterminer 3 when BareFirst(VP) & SeemsDeterminer(phrase) & ^TakesName;
    avoid MissingComma 2 when Unclosed(phrase);
    avoid Insertion 1 when phrase ( Lead & Lead != InPlace );
  }
}

## de: Das Mittelfeld beginnt mit einem Nomen ohne Artikel.
## en: The Mittelfeld opens with a noun that has no determiner.
flag BareFirst in ClauseNotes;
## de: Ein Nomen, vor dem noch ein Artikel stehen könnte.
## en: A noun that could still take a determiner.
condition CouldTakeDeterminer = Weak & ^Det & ^Proper & ^Focused & ^Elliptic;
## de: Wäre vor einem Nomen eher dessen falscher Artikel: *Sie hat keinen Geld. Nicht so ein Subjekt: Ist das Kaffee?
## en: Before a noun it would more likely be its wrong determiner: *Sie hat keinen Geld.
##     Not so a subject: Ist das Kaffee?
condition SeemsDeterminer(phrase) = phrase ( LikeDeterminer & ^Extended ) & ^(BecameSubject & Agr(phrase) * NomN);

## de: Nimmt eine Phrase rechts vom finiten Verb ins Mittelfeld.
## en: Takes a phrase to the right of the finite verb into the Mittelfeld.
action IntoMittelfeldRight(phrase) {
  +Middle; Field(phrase) = MF; EndsWith(phrase); Unfinished = Comma(phrase); NoteForNachfeld(phrase);
  if (Lead(phrase) == InPlace) +SecondWh;
  LikeDeterminer = SeemsDeterminer(phrase);
  NounLast = phrase ( Agr & Tag in? ["NN", "NE"] );
  LoosePrefix = CouldBePrefix(phrase);
  Directional = LoosePrefix & Directional(phrase);
  ranking {
    avoid MissingComma 2 when Unclosed(VP);
    avoid Insertion 1 when phrase ( Lead & Lead != InPlace );
    avoid SeveredDeterminer 3 when LikeDeterminer(VP) & CouldTakeDeterminer(phrase) & ^TakesName;
  }
}

## de: Die Phrase ist ein einzelnes Wort, das auch ein Präfix dieses Verbs sein könnte.
## en: The phrase is a single word that could also be a prefix of this verb.
condition CouldBePrefix(phrase) =
  (Lemma(phrase) in? Vptc | FreePrefix(phrase) & ^Vptc) & phrase ( ^Prmods & ^Psmods & ^Agr ) & ^Auxiliar;

## de: Das Mittelfeld endet mit einem Wort, das auch ein Präfix des Verbs sein könnte: wirft es weg.
## en: The Mittelfeld ends with a word that could also be a prefix of the verb: wirft es weg.
flag LoosePrefix in ClauseNotes;
## de: Das Mittelfeld endet mit einem Nomen, an das ein Relativsatz unmittelbar anschließen kann.
## en: The Mittelfeld ends with a noun, which a relative clause can follow directly.
flag NounLast in ClauseNotes;

## de: Nimmt links vom Verb oder Präfix eine Nominalphrase auf.
## en: Picks up a noun phrase to the left of a verb or prefix.
VPwNPl:
  NP ( NotSetOff & CanBeArgument )
  VP ( FinalVerbOpenOnLeft )
  --> VP {
    %%VP; Argument(NP); IntoMittelfeldLeft(NP);
    require PronounSubject(VP) -> WhOrRel(NP);
    RelSubject = BecameSubject & NP ( Rel & Pronoun );
    PronounSubject = BecameSubject & NP ( UnstressedPronoun & NotWhOrRel );
    Addressing = PronounSubject & Sepfix & PronounOfRequest(NP);
    ranking {
      # Pronouns come first, and the subject before the objects.
      if (Subj(VP) & NotWhOrRel(NP)) {
        avoid BeforeSubject 1 when NP ( Tag != "PPER" & ^Reflexive );
        avoid UnmarkedObjectFirst 3 when UnmarkedObject & ^UnmarkedObject(VP) & ^MarkedSubject & ^HumanSubject;
      }
    }
  }

## de: Das Mittelfeld beginnt mit einem unbetonten Subjektpronomen, vor dem nichts mehr stehen kann.
## en: The Mittelfeld opens with an unstressed subject pronoun, which nothing can precede.
flag PronounSubject in ClauseNotes;
## de: Ein unbetontes Pronomen.
## en: An unstressed pronoun.
condition UnstressedPronoun = Pronoun & ^Focused & ^Extended & (Tag == "PPER" | Lemma == "man");

## de: Nimmt links vom Verb oder Präfix eine Präpositionalphrase auf.
## en: Picks up a prepositional phrase to the left of a verb or prefix.
VPwPPl:
  PP ( FitsMittelfeld )
  VP ( FinalVerbOpenOnLeft & (PronounSubject -> WhOrRel(PP)) )
  --> VP { %%VP; RoleOfPrepositionalPhrase(PP); IntoMittelfeldLeft(PP); }

## de: Nimmt links vom Verb oder Präfix ein Adverb auf.
## en: Picks up an adverb to the left of a verb or prefix.
VPwAVPl:
  AVP ( FitsMittelfeld )
  VP ( FinalVerbOpenOnLeft & (PronounSubject -> WhOrRel(AVP)) )
  --> VP { %%VP; RoleOfAdverb(AVP); IntoMittelfeldLeft(AVP); }

## de: Nimmt links vom Verb oder Präfix ein Adjektiv auf.
## en: Picks up an adjective to the left of a verb or prefix.
VPwAJPl:
  AJP ( FitsMittelfeld )
  VP ( FinalVerbOpenOnLeft & (PronounSubject -> WhOrRel(AJP)) )
  --> VP {
    %%VP; RoleOfAdjective(AJP); IntoMittelfeldLeft(AJP);
    if (Ease(AJP) & VP ( ^Middle & TalkOfOnlooker )) +WithEase;
  }

## de: Vor dem Verb steht gut oder leicht: gut lachen, leicht reden.
## en: gut or leicht stands before the verb: gut lachen, leicht reden.
flag WithEase in ClauseNotes;

## de: Nimmt einen eingeschobenen Nebensatz ins Mittelfeld.
## en: Takes an inserted clause into the Mittelfeld.
VPwClausel:
  CLAUSE ( Comma & (^Lead | Lead * Separated) & (^Kind | Kind == ZuObj & Lead) | Lead == InBrackets & ^Kind |
           Unpunctuated & Kind == ZuObj )
  VP ( FinalVerbOpenOnLeft & (Unpunctuated(CLAUSE) -> Sepfix & ^Middle) )
  --> VP {
    %%VP; RoleOfClause(CLAUSE); +Middle; Field(CLAUSE) = MF;
    Inserted = ^Lead(CLAUSE) & Comma(CLAUSE); CommaFirst = Lead(CLAUSE) == ByComma; -BareFirst;
    ranking { avoid InsertedClause 1; }
  }

## de: Nimmt einen eingeschobenen Hauptsatz ins Mittelfeld: Er hat, glaube ich, recht gehabt.
## en: Takes an inserted main clause into the Mittelfeld: Er hat, glaube ich, recht gehabt.
VPwParenthesisl:
  MAINCL ( Parenthetical )
  VP ( FinalVerbOpenOnLeft )
  --> VP {
    %%VP; +Middle; Role = Parataxis; Field(MAINCL) = MF;
    ranking { avoid Parenthesis 2; }
  }

## de: Ein Hauptsatz zwischen Strichen oder Klammern, oder eine Redeformel zwischen Kommas.
## en: A main clause between dashes or brackets, or a reporting clause between commas.
condition Parenthetical = Lead == InBrackets | Comma & (Lead == ByDash | Lead == ByComma & Reporting);

## de: Nimmt rechts vom finiten Verb eine Nominalphrase auf.
## en: Picks up a noun phrase to the right of the finite verb.
VPwNPr:
  VP ( FiniteVerbOpenOnRight )
  NP ( NotSetOff & CanBeArgument & NotWhOrRel )
  --> VP {
    %%VP; Argument(NP); IntoMittelfeldRight(NP);
    if (Lemma == "sein" & Lemma(NP) == "es" & ^Correlate) +Cleft;
    # In the Mittelfeld the name follows the object.
    require Args(VP) * SecondAcc & TakesName -> Args * AccObj == Args(VP) * AccObj;
    if (BecameSubject) {
      # An unstressed subject follows the verb directly.
      if (Middle(VP) & UnstressedPronoun(NP) & ^(Lemma(NP) == "es" & Lemma == "sein")) {
        require NP ( Tag == "PPER" & ^(Agr * Acc) ) & ^Args;
        +LatePronoun;
        ranking { avoid StressedPronoun 2; }
      }
      # sie counts too, since Sie is often written so.
      Addressing =
        NP ( Tag == "PPER" & (PronounOfRequest | Lemma == "sie") ) & ^Auxiliar | Lemma(NP) == "Sie" & Mood == Sbjv;
    } else if (Args != Args(VP) & NP ( Tag != "PPER" & ^Reflexive ) & ^Subj) +FullObject;
    ranking { avoid BeforeSubject 1 when BecameSubject & FullObject(VP); }
  }

## de: Das Subjekt ist ein betontes Pronomen weit hinten. Das setzt ein Objekt im Vorfeld voraus: Das zahle heute ich.
## en: The subject is a stressed pronoun that comes late. That needs an object in the Vorfeld: Das zahle heute ich.
flag LatePronoun;

## de: Hat ein Objekt, das kein Pronomen ist, aber noch kein Subjekt.
## en: Has an object that is no pronoun, but no subject yet.
flag FullObject in ClauseNotes;

## de: Nimmt rechts vom finiten Verb eine Präpositionalphrase auf.
## en: Picks up a prepositional phrase to the right of the finite verb.
VPwPPr:
  VP ( FiniteVerbOpenOnRight )
  PP ( FitsMittelfeld & NotWhOrRel )
  --> VP {
    %%VP; RoleOfPrepositionalPhrase(PP); IntoMittelfeldRight(PP);
    if (Prep(PP) == "wie") Role = Standard;
    if (Prep(PP) == "als" & Comparing & ^(Prep(PP) in? Preps)) {
      Role = Standard; -Comparing;
      ranking { prefer Compared 1; }
    }
  }

## de: Nimmt rechts vom finiten Verb ein Adverb auf.
## en: Picks up an adverb to the right of the finite verb.
VPwAVPr:
  VP ( FiniteVerbOpenOnRight )
  AVP ( FitsMittelfeld & NotWhOrRel )
  --> VP { %%VP; RoleOfAdverb(AVP); IntoMittelfeldRight(AVP); }

## de: Nimmt rechts vom finiten Verb ein Adjektiv auf.
## en: Picks up an adjective to the right of the finite verb.
VPwAJPr:
  VP ( FiniteVerbOpenOnRight )
  AJP ( FitsMittelfeld & NotWhOrRel )
  --> VP { %%VP; RoleOfAdjective(AJP); IntoMittelfeldRight(AJP); }

## de: Nimmt rechts vom finiten Verb einen eingeschobenen Nebensatz auf.
## en: Picks up an inserted clause to the right of the finite verb.
VPwClauser:
  VP ( FiniteVerbOpenOnRight )
  CLAUSE ( Lead * Separated & Comma & ^Kind )
  --> VP { %%VP; Role = AdverbialClause; IntoMittelfeldRight(CLAUSE); }

## de: Nimmt rechts vom finiten Verb einen eingeschobenen Hauptsatz auf.
## en: Picks up an inserted main clause to the right of the finite verb.
VPwParenthesisr:
  VP ( FiniteVerbOpenOnRight )
  MAINCL ( Parenthetical & Comma )
  --> VP {
    %%VP; Role = Parataxis; IntoMittelfeldRight(MAINCL);
    ranking { avoid Parenthesis 2; }
  }

## de: Endet mit dem Komma eines Einschubs, sodass das Mittelfeld weitergehen muss.
## en: Ends with the comma of an insertion, so that the Mittelfeld has to go on.
flag Unfinished;

## de: Ein zweites Fragewort bleibt im Mittelfeld: Wer hat wen gesehen?
## en: A second question word stays in the Mittelfeld: Wer hat wen gesehen?
QuestionInPlace:
  PHRASE ( Unpunctuated & Wh & ^Rel & ^Proportional & ^Dependent & ^Infld )
  --> PHRASE {
    %%PHRASE; -Wh; Lead = InPlace;
    ranking { avoid SecondQuestionWord 2; }
  }

## de: mit vor dem Verb oder Präfix sagt, dass jemand oder etwas dabei ist: Das fließt mit ein.
## en: mit before the verb or prefix says that someone or something is included: Das fließt mit ein.
VPwAlong:
  PREP ( Lemma == "mit" & ^Coordinated )
  VP ( FinalVerbOpenOnLeft & ^Middle & ^Auxiliar & Lemma != "mit" & ^("mit" in? Preps) &
       (Sepfix | Separable | Vform == Ptcp | Subcat * AccObj) )
  --> VP {
    %%VP; +Middle; Role = Adverb; Field(PREP) = MF;
    ranking { avoid AlongBeforeVerb 2.5; }
  }

## de: mehr als stuft das Verb in der rechten Klammer ab: Der Preis hat sich mehr als verdoppelt.
## en: mehr als grades the verb in the right bracket: Der Preis hat sich mehr als verdoppelt.
VPwDegree:
  AVP ( Unpunctuated & Lemma == "mehr" & Dependent )
  VP ( FinalVerbOpenOnLeft & ^Middle & ^Coordinated & Surpassable )
  --> VP {
    %%VP; +Middle; Role = Adverb; Field(AVP) = MF;
    ranking { prefer GradedVerb 2; }
  }
