# The Mittelfeld. A verb in the right bracket picks it up on its left (rules ending in l): the same rules build
# [sein Buch verloren] and [sein Buch ab]. A finite verb with no right bracket picks it up on its right (r).

## de: Beginnt mit einem Einschub, dessen erstes Komma am finiten Verb hängt.
## en: Opens with an insertion whose first comma hangs on the finite verb.
flag Inserted;
## de: Beginnt mit dem Komma eines Nebensatzes. Gleich hinter dem finiten Verb gehört es zu diesem.
## en: Opens with the comma of a clause. Right after the finite verb it belongs to that verb.
flag CommaFirst;
## de: Hat ein Fragewort im Mittelfeld, und braucht darum auch eines am Anfang.
## en: Has a question word in the Mittelfeld, and so needs one in front too.
flag SecondWh;
## de: Das Relativpronomen ist das Subjekt.
## en: The relative pronoun is the subject.
flag RelSubject;

## de: Ein Verb in der rechten Klammer, das links noch etwas aufnehmen kann.
## en: A verb in the right bracket that can still take something on its left.
condition OpenLeft = Plain & Vfinal & ^Late & Ordinary & ^Inserted;
## de: Ein finites Verb in der linken Klammer, dessen Mittelfeld noch weitergehen kann.
## en: A finite verb in the left bracket whose Mittelfeld can still go on.
condition OpenRight = Plain & Vsecond & ^Bracket & ^Late;
## de: Hat kein Satzzeichen und keine Konjunktion vor sich und kein überzähliges Komma nach sich.
## en: Has no mark or conjunction before it, and no stray comma after it.
condition Unmarked = ^(Lead - InPlace) & ^StrayComma;
## de: Eine Phrase, die im Mittelfeld stehen kann: ohne Satzzeichen davor, oder ganz eingeschoben.
## en: A phrase that can stand in the Mittelfeld: with no mark before it, or set off on both sides.
condition Inner = Unmarked | Lead * Separated & Comma | Lead == InBrackets;

## de: Nimmt eine Phrase ins Mittelfeld. Eine Frage- oder Relativphrase besetzt dagegen die linke Klammer.
## en: Takes a phrase into the Mittelfeld. A question phrase or relative phrase fills the left bracket instead.
action OnTheLeft(phrase) {
  +Middle; Field(phrase) = MF;
  if (BareFirst & Severable(phrase)) avoid SeveredDeterminer 3;
  BareFirst = Undetermined(phrase); -CommaFirst;
  if (Unclosed(phrase)) avoid MissingComma 2;
  if (Lead(phrase) == InPlace) +SecondWh;
  else if (Lead(phrase)) avoid Insertion 1;
  if (^Ordinary(phrase)) {
    require Vform == Fin;
    if (Lemma(phrase) == "was") -Sort;
    PiedPipe(phrase); Field(phrase) = LK; Proportional = Proportional(phrase); So = So(phrase); Prep = Lemma(phrase);
  }
}

## de: Das Mittelfeld beginnt mit einem Nomen ohne Artikel.
## en: The Mittelfeld opens with a noun that has no determiner.
flag BareFirst;
## de: Ein Nomen, vor dem noch ein Artikel stehen könnte.
## en: A noun that could still take a determiner.
condition Undetermined = Weak & ^Det & ^Proper & ^Focused & ^Elliptic;
## de: Wäre vor einem Nomen eher dessen falscher Artikel: *Sie hat keinen Geld. Nicht so ein Subjekt: Ist das Kaffee?
## en: Before a noun it would more likely be its wrong determiner: *Sie hat keinen Geld. Not so a subject: Ist das Kaffee?
condition Severable(phrase) = LikeDeterminer(phrase) & ^Extended(phrase) & ^(Subj & ^Subj(VP) & Agr(phrase) * NomN);

## de: Nimmt eine Phrase rechts vom finiten Verb ins Mittelfeld.
## en: Takes a phrase to the right of the finite verb into the Mittelfeld.
action OnTheRight(phrase) {
  if (Unclosed) avoid MissingComma 2;
  if (Lead(phrase) == InPlace) +SecondWh;
  else if (Lead(phrase)) avoid Insertion 1;
  +Middle; Field(phrase) = MF; EndsWith(phrase); Unfinished = Comma(phrase);
  if (LikeDeterminer & Undetermined(phrase)) avoid SeveredDeterminer 3;
  LikeDeterminer = Severable(phrase);
  NounLast = Agr(phrase) & Tag(phrase) in? ["NN", "NE"];
  LoosePrefix = (Lemma(phrase) in? Vptc | Lemma(phrase) in? ["zurück", "weiter", "herum", "rum"] & ^Vptc) & ^Prmods(phrase) & ^Psmods(phrase) & ^Auxiliar & ^Agr(phrase);
  Directional = LoosePrefix & Directional(phrase);
}

## de: Das Mittelfeld endet mit einem Wort, das auch ein Präfix des Verbs sein könnte: wirft es weg.
## en: The Mittelfeld ends with a word that could also be a prefix of the verb: wirft es weg.
flag LoosePrefix;
## de: Das Mittelfeld endet mit einem Nomen, an das ein Relativsatz unmittelbar anschließen kann.
## en: The Mittelfeld ends with a noun, which a relative clause can follow directly.
flag NounLast;

## de: Nimmt links vom Verb oder Präfix eine Nominalphrase auf.
## en: Picks up a noun phrase to the left of a verb or prefix.
VPwNPl:
  NP ( Unmarked & Whole )
  VP ( OpenLeft )
  --> VP {
    %%VP; Argument(NP); OnTheLeft(NP);
    RelSubject = Rel(NP) & Pronoun(NP) & Subj & ^Subj(VP);
    # Pronouns come first, and the subject before the objects.
    if (Subj(VP) & Ordinary(NP) & Tag(NP) != "PPER" & ^Reflexive(NP)) avoid BeforeSubject 1;
    if (Subj(VP) & Ordinary(NP) & UnmarkedObject & ^UnmarkedObject(VP) & ^MarkedSubject & ^HumanSubject) avoid UnmarkedObjectFirst 3;
    require PronounSubject(VP) -> ^Ordinary(NP);
    PronounSubject = Subj & ^Subj(VP) & Clitic(NP) & Ordinary(NP);
    Addressing = PronounSubject & Sepfix & Lemma(NP) in? ["Sie", "wir"];
  }

## de: Das Mittelfeld beginnt mit einem unbetonten Subjektpronomen, vor dem nichts mehr stehen kann.
## en: The Mittelfeld opens with an unstressed subject pronoun, which nothing can precede.
flag PronounSubject;
## de: Ein unbetontes Pronomen.
## en: An unstressed pronoun.
condition Clitic = Pronoun & ^Focused & ^Extended & (Tag == "PPER" | Lemma == "man");

## de: Nimmt links vom Verb oder Präfix eine Präpositionalphrase auf.
## en: Picks up a prepositional phrase to the left of a verb or prefix.
VPwPPl:
  PP ( Inner )
  VP ( OpenLeft & (PronounSubject -> ^Ordinary(PP)) )
  --> VP { %%VP; Prepositional(PP); OnTheLeft(PP); }

## de: Nimmt links vom Verb oder Präfix ein Adverb auf.
## en: Picks up an adverb to the left of a verb or prefix.
VPwAVPl:
  AVP ( Inner )
  VP ( OpenLeft & (PronounSubject -> ^Ordinary(AVP)) )
  --> VP { %%VP; Adverbially(AVP); OnTheLeft(AVP); }

## de: Nimmt links vom Verb oder Präfix ein Adjektiv auf.
## en: Picks up an adjective to the left of a verb or prefix.
VPwAJPl:
  AJP ( Inner )
  VP ( OpenLeft & (PronounSubject -> ^Ordinary(AJP)) )
  --> VP { %%VP; Adjectival(AJP); OnTheLeft(AJP); }

## de: Nimmt einen eingeschobenen Nebensatz ins Mittelfeld.
## en: Takes an inserted clause into the Mittelfeld.
VPwClausel:
  CLAUSE ( Comma & (^Lead | Lead * Separated) & (^Kind | Kind == ZuObj & Lead) | Lead == InBrackets & ^Kind | Plain & Kind == ZuObj )
  VP ( OpenLeft & (Plain(CLAUSE) -> Sepfix & ^Middle) )
  --> VP {
    %%VP; Clausally(CLAUSE); +Middle; Field(CLAUSE) = MF; avoid InsertedClause 1;
    Inserted = ^Lead(CLAUSE) & Comma(CLAUSE); CommaFirst = Lead(CLAUSE) == ByComma; -BareFirst;
  }

## de: Nimmt einen eingeschobenen Hauptsatz ins Mittelfeld: Er hat, glaube ich, recht gehabt.
## en: Takes an inserted main clause into the Mittelfeld: Er hat, glaube ich, recht gehabt.
VPwParenthesisl:
  MAINCL ( Parenthetical )
  VP ( OpenLeft )
  --> VP { %%VP; +Middle; Role = Parataxis; Field(MAINCL) = MF; avoid Parenthesis 2; }

## de: Ein Hauptsatz zwischen Strichen oder Klammern, oder eine Redeformel zwischen Kommas.
## en: A main clause between dashes or brackets, or a reporting clause between commas.
condition Parenthetical = Lead == InBrackets | Comma & (Lead == ByDash | Lead == ByComma & Reporting);

## de: Nimmt rechts vom finiten Verb eine Nominalphrase auf.
## en: Picks up a noun phrase to the right of the finite verb.
VPwNPr:
  VP ( OpenRight )
  NP ( Unmarked & Whole & Ordinary )
  --> VP {
    %%VP; Argument(NP); OnTheRight(NP);
    if (Subj & ^Subj(VP)) {
      require Middle(VP) -> ^Clitic(NP) | Lemma(NP) == "es" & Lemma == "sein";
      if (FullObject(VP)) avoid BeforeSubject 1;
      Addressing = Tag(NP) == "PPER" & Lemma(NP) in? ["Sie", "sie", "wir"] & ^Auxiliar | Lemma(NP) == "Sie" & Mood == Sbjv;
    } else if (Args != Args(VP) & Tag(NP) != "PPER" & ^Reflexive(NP) & ^Subj) +FullObject;
  }

## de: Hat ein Objekt, das kein Pronomen ist, aber noch kein Subjekt.
## en: Has an object that is no pronoun, but no subject yet.
flag FullObject;

## de: Nimmt rechts vom finiten Verb eine Präpositionalphrase auf.
## en: Picks up a prepositional phrase to the right of the finite verb.
VPwPPr:
  VP ( OpenRight )
  PP ( Inner & Ordinary )
  --> VP {
    %%VP; Prepositional(PP); OnTheRight(PP);
    if (Prep(PP) == "wie") Role = Standard;
    if (Prep(PP) == "als" & Comparing & ^(Prep(PP) in? Preps)) { Role = Standard; -Comparing; prefer Compared 1; }
  }

## de: Nimmt rechts vom finiten Verb ein Adverb auf.
## en: Picks up an adverb to the right of the finite verb.
VPwAVPr:
  VP ( OpenRight )
  AVP ( Inner & Ordinary )
  --> VP { %%VP; Adverbially(AVP); OnTheRight(AVP); }

## de: Nimmt rechts vom finiten Verb ein Adjektiv auf.
## en: Picks up an adjective to the right of the finite verb.
VPwAJPr:
  VP ( OpenRight )
  AJP ( Inner & Ordinary )
  --> VP { %%VP; Adjectival(AJP); OnTheRight(AJP); }

## de: Nimmt rechts vom finiten Verb einen eingeschobenen Nebensatz auf.
## en: Picks up an inserted clause to the right of the finite verb.
VPwClauser:
  VP ( OpenRight )
  CLAUSE ( Lead * Separated & Comma & ^Kind )
  --> VP { %%VP; Role = AdverbialClause; OnTheRight(CLAUSE); }

## de: Nimmt rechts vom finiten Verb einen eingeschobenen Hauptsatz auf.
## en: Picks up an inserted main clause to the right of the finite verb.
VPwParenthesisr:
  VP ( OpenRight )
  MAINCL ( Parenthetical & Comma )
  --> VP { %%VP; Role = Parataxis; OnTheRight(MAINCL); avoid Parenthesis 2; }

## de: Endet mit dem Komma eines Einschubs, sodass das Mittelfeld weitergehen muss.
## en: Ends with the comma of an insertion, so that the Mittelfeld has to go on.
flag Unfinished;

## de: Ein zweites Fragewort bleibt im Mittelfeld: Wer hat wen gesehen?
## en: A second question word stays in the Mittelfeld: Wer hat wen gesehen?
QuestionInPlace:
  PHRASE ( Plain & Wh & ^Rel & ^Proportional & ^Dependent & ^Infld )
  --> PHRASE { %%PHRASE; -Wh; Lead = InPlace; avoid SecondQuestionWord 2; }
