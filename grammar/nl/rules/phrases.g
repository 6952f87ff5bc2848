# Noun phrases, and verb phrases with what stands between the brackets.

## de: Ein Nomen bildet eine Phrase.
## en: A noun forms a phrase.
NOUNtoNP:
  NOUN
  --> NP { %%NOUN; }

## de: Setzt den Artikel vor das Nomen: het boek.
## en: Puts the determiner before the noun: het boek.
NPwDet:
  DET
  NP ( ^Determined )
  --> NP {
    %%NP; +Determined; Role = Determiner;
    if (^(Gender * Gender(DET))) error DeterminerNoun;
  }

## de: Ein Verb oder Präfix am Ende des Satzes.
## en: A verb or a prefix at the end of the clause.
VERBtoVP:
  VERB
  --> VP { %%VERB; Field(VERB) = RK; }

## de: Ein finites Verb in der linken Klammer.
## en: A finite verb in the left bracket.
VERBtoVsecond:
  VERB ( Vform * Fin & ^Separable )
  --> VP { %%VERB; +Vsecond; Vform = Fin; Field(VERB) = LK; }

## de: Nimmt eine Nominalphrase als Subjekt oder als Objekt. Ein Präfix nimmt sie, ehe das Verb bekannt ist.
## en: Takes a noun phrase as the subject or the object. A prefix takes it before the verb is known.
action Argument(phrase, verb) {
  either AsSubject(phrase, verb) or AsObject(verb);
}

## de: Die Phrase ist das Subjekt, und ein finites Verb richtet sich nach ihr.
## en: The phrase is the subject, and a finite verb agrees with it.
## example: Claudia houdt nu op.
alternative AsSubject(phrase, verb)
  when ^Subj(verb)
{
  +Subj; Role = Subject;
  if (Vform * Fin & ^(Pers * Pers(phrase))) error SubjectVerb;
  Pers = Pers(phrase);
}

## de: Die Phrase ist das Objekt.
## en: The phrase is the object.
## example: Wij lezen het boek niet.
alternative AsObject(verb)
  when verb ( ^(Args * Object) & (Subcat * Object | Sepfix) )
{
  Args += Object; Role = DirectObject;
}

## de: Hängt eine Nominalphrase links an: het boek leest.
## en: Attaches a noun phrase on the left: het boek leest.
VPwNPl:
  NP ( Determined )
  VP ( ^Vsecond & ^Subj )
  --> VP { %%VP; Field(NP) = MF; Argument(NP, VP); }

## de: Hängt ein Adverb links an: nu op.
## en: Attaches an adverb on the left: nu op.
VPwADVl:
  ADV
  VP ( ^Vsecond )
  --> VP { %%VP; Field(ADV) = MF; Role = Adverbial; }

## de: Hängt eine Nominalphrase rechts an, wo die rechte Klammer leer ist: leest het boek.
## en: Attaches a noun phrase on the right, where the right bracket is empty: leest het boek.
VPwNPr:
  VP ( Vsecond & ^Closed )
  NP ( Determined )
  --> VP { %%VP; Field(NP) = MF; Argument(NP, VP); require Subj & ^Subj(VP) -> ^Args; }

## de: Hängt ein Adverb rechts an, wo die rechte Klammer leer ist: slaapt nu.
## en: Attaches an adverb on the right, where the right bracket is empty: slaapt nu.
VPwADVr:
  VP ( Vsecond & ^Closed )
  ADV
  --> VP { %%VP; Field(ADV) = MF; Role = Adverbial; }
