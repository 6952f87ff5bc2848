# Verbs, the verbs that govern them, and the two halves of the sentence bracket.
#
# A verb phrase starts as one verb, either in the left bracket (Vsecond) or in the right (Vfinal). A Vfinal phrase
# takes the other final verbs, then its Mittelfeld from right to left. A finite auxiliary or stem on its left closes
# the bracket and makes it Vsecond. The Nachfeld comes next, and the Vorfeld last.

## de: Das finite Verb steht in der linken Klammer.
## en: The finite verb stands in the left bracket.
flag Vsecond;
## de: Das Verb steht in der rechten Klammer, und die linke ist noch frei.
## en: The verb stands in the right bracket, and the left one is still empty.
flag Vfinal;
## de: Mehrere Verben stehen zusammen in der rechten Klammer.
## en: Several verbs stand together in the right bracket.
flag Cluster;
## de: Hat ein Mittelfeld.
## en: Has a Mittelfeld.
flag Middle;
## de: Beide Klammern sind besetzt.
## en: Both brackets are filled.
flag Bracket;
## de: Hat ein Nachfeld.
## en: Has a Nachfeld.
flag Late;
## de: Stamm und abgetrenntes Präfix sind verbunden.
## en: The stem and its separated prefix are joined.
flag SepfixVerb;
## de: Ein Infinitiv mit zu.
## en: An infinitive with zu.
flag Zu;
## de: Steht im Passiv.
## en: Is passive.
flag Passive;
## de: Steht im Perfekt oder Plusquamperfekt.
## en: Is in the perfect or pluperfect.
flag Perfect;
## de: Das Verb in der linken Klammer.
## en: The verb in the left bracket.
text FrstV;

## de: Ein finites Verb allein in der linken Klammer, höchstens mit einem Komma.
## en: A finite verb alone in the left bracket, at most with a comma.
condition LeftBracket = Vsecond & ^Prmods & (Psmods -> (nvalues(Psmods) == 1 & Comma));
## de: Ein einzelnes Verb in der rechten Klammer, höchstens mit zu.
## en: A single verb in the right bracket, at most with zu.
condition SingleFinal = Plain & Vfinal & ^Middle & ^Late & ^Cluster & ^Sepfix & ^Coordinated;
## de: Ein Infinitiv oder Partizip, das ein anderes Verb regieren kann. Ein Präfix ist keines: *wurde ab.
## en: An infinitive or participle that another verb can govern. A prefix is neither: *wurde ab.
condition Governable = Plain & Vfinal & Vform * (Inf + Ptcp) & ^Sepfix & ^SepfixVerb & ^Late & Ordinary;

## de: Macht ein Verb oder ein Präfix zur Verbalphrase, in der linken oder in der rechten Klammer.
## en: Makes a verb or a prefix a verb phrase, in the left or in the right bracket.
VERBtoVP:
  VERB --> VP {
    %%VERB;
    either (Vform(VERB) == Fin) {
      +Vsecond; Field(VERB) = LK;
      if (Separable) error UnseparatedPrefix(VERB);
    } or (Mood(VERB) != Imp & ^Bound(VERB)) {
      +Vfinal; Field(VERB) = RK;
    }
  }

## de: Setzt zu vor den Infinitiv.
## en: Puts zu before the infinitive.
VPwZu:
  PART ( Tag == "PTKZU" )
  VP ( SingleFinal & Vform == Inf & ^Zu )
  --> VP { %%VP; +Zu; Role = Marker; Field(PART) = RK; }

## de: Das Subjekt, das schon im Mittelfeld steht, muss zum finiten Verb passen.
## en: A subject that is already in the Mittelfeld has to agree with the finite verb.
action Inflect(verb) {
  Vform = Vform(verb); Tense = Tense(verb); Mood = Mood(verb); Infld = Infld(verb);
  if (Pers * Pers(verb)) Pers *= Pers(verb);
  else error SubjectVerb(Subject, Head(verb));
}

## de: Im Passiv wird das Akkusativobjekt zum Subjekt.
## en: In the passive the accusative object becomes the subject.
action Passivise {
  require ^Passive & ^Perfect & ^(Args * (ReflAcc + ReflDat)) & (Args * AccObj -> Subcat * SecondAcc) & (Subj -> Subcat * AccObj);
  +Passive; Role = PassiveAuxiliary; -Needs; Subcat -= ReflDat;
  if (Subcat * (DassObj + WhObj + MainObj + ZuObj)) Subcat += ClauseSubj;
  if (^(Subcat * AccObj) | PersonDative & Lemma in? ["helfen", "danken", "antworten", "schaden"]) +Impersonal;
  if (Subcat * SecondAcc) Subcat += PredNom;
  else Subcat -= AccObj + ReflAcc;
}

## de: Das Perfekt mit haben ist nur richtig, wenn noch ein Objekt kommt.
## en: The perfect with haben is right only if there turns out to be an object.
flag WantsObject;
## de: Ein Passiv ohne Subjekt: Ihm wird geholfen.
## en: A passive without a subject: Ihm wird geholfen.
flag Impersonal;

## de: Was ein Hilfs- oder Modalverb aus dem Verb macht, das es regiert: Perfekt, Passiv, Futur.
## en: What an auxiliary or modal makes of the verb that it governs: a perfect, a passive, a future.
action Govern(auxiliary, verb) {
  Role = Auxiliary;
  either (Lemma(auxiliary) == "haben" & ^Perfect(verb) & ^Zu(verb) & (Vform(verb) == Ptcp | Substitute(verb) & (Cluster(verb) | Args(verb) * InfObj))) {
    +Perfect; require Mood(auxiliary) != Imp;
    if (^(Aux * Haben)) error PerfectWithSein(Head(auxiliary));
    else WantsObject = HabenIfObject & Vform == Ptcp;
  } or (Lemma(auxiliary) == "sein" & Vform(verb) == Ptcp & ^Perfect(verb) & Aux(verb) * Sein) {
    +Perfect;
  } or (Lemma(auxiliary) == "sein" & Vform(verb) == Ptcp & ^Perfect(verb) & ^(Aux(verb) * Sein)) {
    +Perfect; error PerfectWithHaben(Head(auxiliary));
  } or (Lemma(auxiliary) == "sein" & Vform(verb) == Ptcp & Aux(verb) * Haben & ^HabenIfObject(verb) & ^Auxiliar(verb) & Subcat(verb) * (AccObj + ReflAcc + DatObj)) {
    # The passive of state: Die Tür ist geöffnet. Er ist verliebt.
    if (Subcat * ReflAcc) Subcat += AccObj;
    if (RareObject) avoid UnusualState 3;
    Passivise; avoid StatePassive 0.5;
  } or (Lemma(auxiliary) == "werden" & Vform(verb) == Ptcp & ^Auxiliar(verb)) {
    Passivise;
  } or ((Modal(auxiliary) | Lemma(auxiliary) == "werden" & Vform(auxiliary) == Fin) & Vform(verb) == Inf & ^Zu(verb)) {
    require Vform(auxiliary) != Ptcp;
  } or (Lemma(auxiliary) == "sein" & Zu(verb)) {
    Passivise; avoid ModalPassive 0.5;
  } or (Vform(auxiliary) == Fin & ^Auxiliar(verb) & ^Cluster(verb) & (Modal(auxiliary) & (Vform(verb) != Inf | Zu(verb)) | Lemma(auxiliary) == "haben" & Vform(verb) == Inf & ^Zu(verb))) {
    error VerbForm(Head(auxiliary), Head(verb));
    if (^Subj) Pers = AnyPers;
  }
  Inflect(auxiliary);
  Zu = Zu(auxiliary); Aux = Aux(auxiliary); Substitute = Modal(auxiliary);
}

## de: Verbindet das finite Hilfs- oder Modalverb mit der Phrase seines Partizips oder Infinitivs.
## en: Joins a finite auxiliary or modal with the phrase of its participle or infinitive.
VPwAux:
  VP ( LeftBracket & Auxiliar )
  VP ( Governable | Modal(VP#1) & Plain & Vfinal & Vform == Fin & ^Late & Ordinary )
  --> VP { %%VP#2; Govern(VP#1, VP#2); CloseBracket(VP#1); -Addressing; }

## de: Das finite Verb besetzt die linke Klammer.
## en: The finite verb fills the left bracket.
action CloseBracket(finite) {
  require Comma(finite) == Inserted & ^CommaFirst;
  FrstV = Head(finite); +Vsecond; -Vfinal; +Bracket; -Coordinated; -Inserted; -PronounSubject; -BareFirst;
}

## de: Verbindet den finiten Stamm mit der Phrase seines abgetrennten Präfixes.
## en: Joins a finite stem with the phrase of its separated prefix.
VPwSepfix:
  VP ( Vsecond & ^Separable & ^Prmods & (Psmods -> (nvalues(Psmods) == 1 & Comma)) )
  VP ( Plain & Sepfix & ^Infld & ^SepfixVerb & (Lemma in? Vptc(VP#1) | Productive & ^Auxiliar(VP#1)) )
  --> VP {
    %%VP#2; Role = Stem; Inflect(VP#1); CloseBracket(VP#1);
    Lemma = add_prefix(Lemma(VP#2), Lemma(VP#1));
    Subcat = Subcat(lex_get(Lemma)); Needs = Needs(lex_get(Lemma));
    Preps = Preps(lex_get(Lemma)); Aux = Aux(lex_get(Lemma));
    RareObject = RareObject(lex_get(Lemma)); PersonDative = PersonDative(lex_get(Lemma));
    -Sepfix; +SepfixVerb;
    if (Lemma(VP#2) in? Vptc(VP#1)) prefer ListedPrefix 1.5;
    else if (Vptc(VP#1)) avoid UnlistedPrefix 1.5;
    else prefer NewVerb 1;
    if (^Aux & ^Subcat) Subcat = Subcat(VP#1) + AccObj + DatObj;
    CompleteValency;
    # The phrase took its complements before the verb was known. Now they are checked.
    Subcat += Subcat(VP#2) - AccObj - DatObj;
    require Args - (AccObj + DatObj + ReflAcc) in? Subcat & (Prep -> Prep in? Preps);
    if (Prep) prefer PrefixPreposition 3;
    if (Args * PredAdj & Linking) prefer PrefixPredicative 2.5;
    if (Args * (AccObj + ReflAcc) - Subcat) { error CaseAfterVerb(AccObject, ReflObject); -Needs; }
    if (Args * DatObj - Subcat) { +FreeDative; avoid UnlistedDative 1.5; }
    -Prep;
  }

## de: Ein Hilfs- oder Modalverb folgt seinem Verb in der rechten Klammer: gelesen hat, lesen können.
## en: An auxiliary or modal follows its verb in the right bracket: gelesen hat, lesen können.
VPwAuxr:
  VP ( Governable & (^Middle | Coordinated) )
  VP ( SingleFinal & Auxiliar )
  --> VP { %%VP#1; Govern(VP#2, VP#1); +Cluster; -Middle; -Coordinated; }

## de: Vor zwei Infinitiven steht das finite Hilfsverb zuerst: dass er es hat lesen wollen.
## en: Before two infinitives the finite auxiliary comes first: dass er es hat lesen wollen.
VPwAuxl:
  VP ( SingleFinal & Vform == Fin & Lemma in? ["haben", "werden"] )
  VP ( Governable & Cluster & Substitute & Vform == Inf & ^Subj )
  --> VP {
    %%VP#2; Govern(VP#1, VP#2);
    if (Middle) avoid SplitCluster 2;
  }

## de: Ein Vollverb regiert einen Infinitiv oder ein Partizip und übernimmt dessen offene Objekte.
## en: A full verb governs an infinitive or a participle, and takes over the objects that it still lacks.
action Embed(matrix, verb) {
  Role = Infinitive;
  either (Vform(verb) == Inf & ^Zu(verb) & Subcat(matrix) * InfObj & ^Auxiliar(matrix)) {
    Args += InfObj; prefer BareInfinitive 0.5;
    # An adverbial belongs to the going, not to the swimming.
    if (Middle(verb) & ^Args(verb) & Lemma(matrix) in? ["gehen", "fahren", "kommen"]) avoid AdverbialOfGoal 1.5;
  } or (Zu(verb) & Subcat(matrix) * ZuObj & Lemma(matrix) != "sein" & ^Modal(matrix) | Zu(verb) & Lemma(matrix) in? ["haben", "bleiben", "geben"]) {
    Args += ZuObj;
    if (^(Lemma in? ["scheinen", "brauchen", "haben", "drohen", "pflegen", "wissen", "vermögen"])) avoid CoherentInfinitive 0.5;
  } or (Vform(verb) == Inf & ^Zu(verb) & Lemma(matrix) == "haben" & Lemma(verb) in? ["liegen", "stehen", "hängen", "sitzen"]) {
    Args += InfObj;
  } or (Vform(verb) == Inf & ^Zu(verb) & Lemma(matrix) == "sein" & Lemma(verb) in? ["essen", "einkaufen", "schwimmen", "spazieren", "arbeiten", "wandern", "tanzen", "joggen", "baden", "spielen", "frühstücken"] & ^(Args(matrix) * Predicates)) {
    # Away for an activity: Sie ist einkaufen.
    Args += InfObj; avoid Absentive 1.5;
  } or (Vform(verb) == Ptcp & Lemma(matrix) in? ["bekommen", "kriegen", "erhalten"]) {
    Args += InfObj;
  }
  require ^SecondWh(verb) & ^Split(verb) & ^Correlate(verb) & (FreeDative(verb) -> Args(verb) * AccObj | Subcat(verb) * AccObj);
  if (Vsecond & ^(Args * (AccObj + DatObj)) & Mood != Imp) Refl += Refl(verb);
  -Needs; Preps = Preps(verb);
  Subcat += (Subcat(verb) - Args(verb)) * (AccObj + DatObj + ReflAcc + ReflDat + DassObj + WhObj + ZuObj + MainObj);
  if (Subcat(matrix) * AccObj & Subcat(verb) * AccObj - Args(verb)) Subcat += SecondAcc;
}

## de: Ein finites Vollverb bildet die Klammer mit einem Infinitiv: lässt das Auto reparieren, geht schwimmen.
## en: A finite full verb forms the bracket with an infinitive: lässt das Auto reparieren, geht schwimmen.
VPwInfinitiver:
  VP ( Plain & Vsecond & ^Bracket & ^Late & ^Unclosed )
  VP ( Governable & ^Subj )
  --> VP { %%VP#1; Embed(VP#1, VP#2); +Bracket; }

## de: Ein Vollverb folgt seinem Infinitiv in der rechten Klammer: reparieren lassen, zu schlafen scheint.
## en: A full verb follows its infinitive in the right bracket: reparieren lassen, zu schlafen scheint.
VPwInfinitivel:
  VP ( Governable & ^Subj )
  VP ( Plain & Vfinal & ^Middle & ^Late & ^Sepfix & ^Coordinated & ^(Args * (InfObj + ZuObj)) )
  --> VP {
    %%VP#2; Embed(VP#2, VP#1); +Cluster;
    if (Middle(VP#1)) +Middle;
  }

## de: Ein Komma hinter dem finiten Verb eröffnet einen Einschub: Er gab, ohne zu zögern, …
## en: A comma after the finite verb opens an insertion: Er gab, ohne zu zögern, …
VPwComma:
  VP ( Vsecond & ^Prmods & ^Psmods & (Vptc | Auxiliar) )
  CHAR ( Lemma == "," )
  --> VP { %%VP; +Comma; Role = Punctuation; Field(CHAR) = MF; }
