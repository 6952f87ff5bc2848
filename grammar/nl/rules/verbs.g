# Verbs in two parts.

## de: Die Phrase am Ende übernimmt die Stelle des finiten Verbs.
## en: The phrase at the end takes over from the finite verb.
action CloseBracket(finite) {
  +Vsecond; +Closed; Vform = Fin;
  if (Subj & ^(Pers * Pers(finite))) error SubjectVerb;
  Pers = Pers(finite);
}

## de: Die Phrase des Präfixes wird die des ganzen Verbs, und ihre Ergänzungen werden geprüft.
## en: The phrase of the prefix becomes that of the whole verb, and its complements are checked.
action JoinStem(prefix, stem) {
  -Sepfix; Role = Stem;
  Lemma = add_prefix(Lemma(prefix), Lemma(stem));
  Subcat = Subcat(lex_get(Lemma));
  require Args in? Subcat;
}

## de: Verbindet den finiten Stamm mit der Phrase seines abgetrennten Präfixes: houdt … op.
## en: Joins a finite stem with the phrase of its separated prefix: houdt … op.
VPwSepfix:
  VP ( Vsecond & ^Psmods & ^Prmods )
  VP ( Sepfix & Lemma in? Vptc(VP#1) )
  --> VP { %%VP#2; JoinStem(VP#2, VP#1); CloseBracket(VP#1); }

## de: Verbindet das Hilfsverb mit der Phrase des Partizips: heeft … opgebeld.
## en: Joins the auxiliary with the phrase of the participle: heeft … opgebeld.
VPwAux:
  VP ( Vsecond & ^Psmods & ^Prmods & Subcat * Participle )
  VP ( Vform * Part )
  --> VP { %%VP#2; Role = Auxiliary; CloseBracket(VP#1); }

## de: Setzt te vor den Infinitiv.
## en: Puts te before the infinitive.
VPwTe:
  PART
  VP ( Vform * Inf & ^Separable & ^Prmods )
  --> VP { %%VP; Vform = TeInf; Role = Marker; Field(PART) = RK; }

## de: Das te trennt Präfix und Stamm: op te houden.
## en: te separates the prefix from the stem: op te houden.
VPwSepfixTe:
  VP ( Sepfix & ^Prmods & Lemma in? Vptc(VP#2) )
  VP ( Vform == TeInf & nvalues(Prmods) == 1 )
  --> VP { %%VP#1; JoinStem(VP#1, VP#2); Vform = TeInf; }
