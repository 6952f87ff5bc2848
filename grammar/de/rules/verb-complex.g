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
flag Cluster in ClauseNotes;
## de: Hat ein Mittelfeld.
## en: Has a Mittelfeld.
flag Middle in ClauseNotes;
## de: Beide Klammern sind besetzt.
## en: Both brackets are filled.
flag Bracket in ClauseNotes;
## de: Hat ein Nachfeld.
## en: Has a Nachfeld.
flag Late in ClauseNotes;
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
condition AloneInLeftBracket = Vsecond & ^Prmods & (Psmods -> nvalues(Psmods) == 1 & (Comma | Twinned));
## de: Ein einzelnes Verb in der rechten Klammer, höchstens mit zu.
## en: A single verb in the right bracket, at most with zu.
condition SingleFinalVerb = Unpunctuated & Vfinal & ^Middle & ^Late & ^Cluster & ^Sepfix & ^Coordinated;
## de: Ein Infinitiv oder Partizip, das ein anderes Verb regieren kann. Ein Präfix ist keines: *wurde ab.
## en: An infinitive or participle that another verb can govern. A prefix is neither: *wurde ab.
condition NonFiniteVerb = Unpunctuated & Vfinal & Vform * (Inf + Ptcp) & ^Sepfix & ^SepfixVerb & ^Late & NotWhOrRel;

## de: Macht ein Verb oder ein Präfix zur Verbalphrase, in der linken oder in der rechten Klammer.
## en: Makes a verb or a prefix a verb phrase, in the left or in the right bracket.
VERBtoVP:
  VERB --> VP { %%VERB; either InLeftBracket or InRightBracket; }

## de: Ein finites Verb steht in der linken Klammer. Sein Präfix muss es dann abtrennen.
## en: A finite verb stands in the left bracket. It then has to separate its prefix.
## example: Hans schläft.
alternative InLeftBracket
  when Vform(VERB) == Fin
{
  +Vsecond; Field(VERB) = LK;
  if (Separable) error UnseparatedPrefix(VERB);
}

## de: Ein Präfix oder eine Verbform außer dem Imperativ steht in der rechten Klammer.
## en: A prefix, or any form of a verb but the imperative, stands in the right bracket.
## example: Hans fährt heute ab.
alternative InRightBracket
  when VERB ( Mood != Imp & ^Bound )
{
  +Vfinal; Field(VERB) = RK;
}

## de: Setzt zu vor den Infinitiv.
## en: Puts zu before the infinitive.
VPwZu:
  PART ( Tag == "PTKZU" )
  VP ( SingleFinalVerb & Vform == Inf & ^Zu )
  --> VP { %%VP; +Zu; Role = Marker; Field(PART) = RK; }

## de: Das Subjekt, das schon im Mittelfeld steht, muss zum finiten Verb passen.
## en: A subject that is already in the Mittelfeld has to agree with the finite verb.
action TakeInflection(verb) {
  copy Vform Tense Mood Infld from verb;
  if (Pers * Pers(verb)) Pers *= Pers(verb);
  else error SubjectVerb(Subject, Head(verb));
}

## de: Im Passiv wird das Akkusativobjekt zum Subjekt.
## en: In the passive the accusative object becomes the subject.
action Passivise {
  require ^Passive & ^Perfect & ^(Args * (ReflAcc + ReflDat));
  require (Args * AccObj -> Subcat * SecondAcc) & (Subj -> Subcat * AccObj);
  +Passive; Role = PassiveAuxiliary; -Needs; Subcat -= ReflDat;
  if (Subcat * Clausal) Subcat += ClauseSubj;
  if (^(Subcat * AccObj) | PersonDative & ImpersonalInPassive) +Impersonal;
  if (Subcat * SecondAcc) Subcat += PredNom;
  else Subcat -= AccObj + ReflAcc;
}

## de: Das Perfekt mit haben ist nur richtig, wenn noch ein Objekt kommt.
## en: The perfect with haben is right only if there turns out to be an object.
flag WantsObject in ClauseNotes;
## de: Ein Passiv ohne Subjekt: Ihm wird geholfen.
## en: A passive without a subject: Ihm wird geholfen.
flag Impersonal in ClauseNotes;

## de: Was ein Hilfs- oder Modalverb aus dem Verb macht, das es regiert: Perfekt, Passiv, Futur.
## en: What an auxiliary or modal makes of the verb that it governs: a perfect, a passive, a future.
action GovernAsAuxiliary(auxiliary, verb) {
  Role = Auxiliary;
  either HabenPerfect(auxiliary, verb)
  or SeinPerfect(auxiliary, verb)
  or SeinInPlaceOfHaben(auxiliary, verb)
  or StatePassive(auxiliary, verb)
  or WerdenPassive(auxiliary, verb)
  or ModalOrFuture(auxiliary, verb)
  or SeinWithZu(auxiliary, verb)
  or WrongFormAfterAuxiliary(auxiliary, verb);
  TakeInflection(auxiliary);
  copy Zu Aux from auxiliary; Substitute = Modal(auxiliary);
}

## de: haben bildet das Perfekt mit einem Partizip, oder mit einem Infinitiv an dessen Stelle: hat lesen wollen.
## en: haben forms the perfect with a participle, or with an infinitive in its place: hat lesen wollen.
## example: Er hat sein Buch verloren.
alternative HabenPerfect(auxiliary, verb)
  when Lemma(auxiliary) == "haben" & verb ( ^Perfect & ^Zu & (Vform == Ptcp | Substitute & (Cluster | Args * InfObj)) )
{
  +Perfect; require Mood(auxiliary) != Imp;
  if (^(Aux * Haben)) error PerfectWithSein(Head(auxiliary));
  else WantsObject = HabenIfObject & Vform == Ptcp;
}

## de: sein bildet das Perfekt mit dem Partizip eines Verbs, das sein verlangt.
## en: sein forms the perfect with the participle of a verb that takes sein.
## example: Hans ist heute abgefahren.
alternative SeinPerfect(auxiliary, verb)
  when Lemma(auxiliary) == "sein" & verb ( Vform == Ptcp & ^Perfect & Aux * Sein )
{
  +Perfect;
}

## de: Ein Fehler: Das Perfekt steht mit sein, aber das Verb verlangt haben.
## en: An error: the perfect has sein, but the verb takes haben.
## example: *Ich bin gut geschlafen.
alternative SeinInPlaceOfHaben(auxiliary, verb)
  when Lemma(auxiliary) == "sein" & verb ( Vform == Ptcp & ^Perfect & ^(Aux * Sein) )
{
  +Perfect; error PerfectWithHaben(Head(auxiliary));
}

## de: sein bildet mit einem Partizip das Zustandspassiv, auch von einem reflexiven Verb: Er ist verliebt.
## en: sein forms the passive of state with a participle, also of a reflexive verb: Er ist verliebt.
## example: Die Tür ist geöffnet.
alternative StatePassive(auxiliary, verb)
  when Lemma(auxiliary) == "sein" &
    verb ( Vform == Ptcp & Aux * Haben & ^HabenIfObject & ^Auxiliar & Subcat * (AccObj + ReflAcc + DatObj) )
{
  if (Subcat * ReflAcc) Subcat += AccObj;
  Passivise;
  ranking {
    avoid UnusualState 3 when RareObject;
    avoid StatePassive 0.5;
  }
}

## de: werden bildet mit einem Partizip das Passiv.
## en: werden forms the passive with a participle.
## example: Die Tür wird geöffnet.
alternative WerdenPassive(auxiliary, verb)
  when Lemma(auxiliary) == "werden" & verb ( Vform == Ptcp & ^Auxiliar )
{
  Passivise;
}

## de: Ein Modalverb, oder das werden des Futurs, regiert einen Infinitiv ohne zu.
## en: A modal, or the werden of the future, governs an infinitive without zu.
## example: Hans muss heute abfahren.
alternative ModalOrFuture(auxiliary, verb)
  when auxiliary ( Modal | Lemma == "werden" & Vform == Fin ) & verb ( Vform == Inf & ^Zu )
{
  require Vform(auxiliary) != Ptcp;
}

## de: sein sagt mit einem zu-Infinitiv, was getan werden kann oder muss.
## en: sein says with a zu-infinitive what can or must be done.
## example: Der Brief ist kaum zu lesen.
alternative SeinWithZu(auxiliary, verb)
  when Lemma(auxiliary) == "sein" & Zu(verb)
{
  Passivise;
  ranking { avoid ModalPassive 0.5; }
}

## de: Ein Fehler: Auf ein Modalverb folgt kein reiner Infinitiv, oder auf haben folgt einer.
## en: An error: a modal is not followed by a bare infinitive, or haben is.
## example: *Ich kann gut kocht.
alternative WrongFormAfterAuxiliary(auxiliary, verb)
  when Vform(auxiliary) == Fin & verb ( ^Auxiliar & ^Cluster ) &
    (Modal(auxiliary) & verb ( Vform != Inf | Zu ) | Lemma(auxiliary) == "haben" & verb ( Vform == Inf & ^Zu ))
{
  error VerbForm(Head(auxiliary), Head(verb));
  if (^Subj) Pers = AnyPers;
}

## de: Verbindet das finite Hilfs- oder Modalverb mit der Phrase seines Partizips oder Infinitivs.
## en: Joins a finite auxiliary or modal with the phrase of its participle or infinitive.
VPwAux:
  VP ( AloneInLeftBracket & Auxiliar )
  VP ( NonFiniteVerb | Modal(VP#1) & Unpunctuated & Vfinal & Vform == Fin & ^Late & NotWhOrRel )
  --> VP { %%VP#2; GovernAsAuxiliary(VP#1, VP#2); CloseBracket(VP#1); -Addressing; }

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
  VP ( Unpunctuated & Sepfix & ^Infld & ^SepfixVerb & (Lemma in? Vptc(VP#1) | Productive & ^Auxiliar(VP#1)) )
  --> VP {
    %%VP#2; Role = Stem; TakeInflection(VP#1); CloseBracket(VP#1);
    Lemma = add_prefix(Lemma(VP#2), Lemma(VP#1));
    copy Subcat Needs Preps Aux RareObject PersonDative from lex_get(Lemma);
    -Sepfix; +SepfixVerb;
    if (^Aux & ^Subcat) Subcat = Subcat(VP#1) + AccObj + DatObj;
    CompleteValency;
    CheckComplementsOfPrefix(VP#2);
    ranking {
      if (Lemma(VP#2) in? Vptc(VP#1)) prefer ListedPrefix 1.5;
      else if (Vptc(VP#1)) avoid UnlistedPrefix 1.5;
      else prefer NewVerb 1;
    }
  }

## de: Das Präfix hat seine Ergänzungen aufgenommen, bevor das Verb bekannt war. Jetzt werden sie geprüft.
## en: The prefix took its complements before the verb was known. Now they are checked.
action CheckComplementsOfPrefix(prefix) {
  Subcat += Subcat(prefix) - AccObj - DatObj;
  require Args - (AccObj + DatObj + ReflAcc) in? Subcat & (Prep -> Prep in? Preps);
  if (Args * (AccObj + ReflAcc) - Subcat) { error CaseAfterVerb(AccObject, ReflObject); -Needs; }
  if (Args * DatObj - Subcat) +FreeDative;
  -Prep;
  ranking {
    prefer PrefixPreposition 3 when Prep(prefix);
    prefer PrefixPredicative 2.5 when Args * PredAdj & LinkingVerb;
    avoid UnlistedDative 1.5 when Args * DatObj - Subcat;
  }
}

## de: Ein Hilfs- oder Modalverb folgt seinem Verb in der rechten Klammer: gelesen hat, lesen können.
## en: An auxiliary or modal follows its verb in the right bracket: gelesen hat, lesen können.
VPwAuxr:
  VP ( NonFiniteVerb & (^Middle | Coordinated) )
  VP ( SingleFinalVerb & Auxiliar )
  --> VP { %%VP#1; GovernAsAuxiliary(VP#2, VP#1); +Cluster; -Middle; -Coordinated; }

## de: Vor zwei Infinitiven steht das Hilfsverb zuerst: dass er es hat lesen wollen, er wird es haben lesen wollen.
## en: Before two infinitives the auxiliary comes first: dass er es hat lesen wollen, er wird es haben lesen wollen.
VPwAuxl:
  VP ( SingleFinalVerb & LeadsVerbCluster & (Vform == Fin | Vform == Inf & Lemma == "haben" & ^Zu) )
  VP ( NonFiniteVerb & Cluster & Substitute & Vform == Inf & ^Subj )
  --> VP {
    %%VP#2; GovernAsAuxiliary(VP#1, VP#2);
    ranking { avoid SplitCluster 2 when Middle; }
  }

## de: Ein Vollverb regiert einen Infinitiv oder ein Partizip und übernimmt dessen offene Objekte.
## en: A full verb governs an infinitive or a participle, and takes over the objects that it still lacks.
action GovernAsFullVerb(matrix, verb) {
  Role = Infinitive;
  either BareInfinitive(matrix, verb)
  or InfinitiveWithZu(matrix, verb)
  or PostureWithHaben(matrix, verb)
  or EasilySaid(matrix, verb)
  or AwayForActivity(matrix, verb)
  or RecipientPassive(matrix, verb);
  require verb ( ^SecondWh & ^Split & ^Stranded & ^Correlate & (FreeDative -> (Args + Subcat) * AccObj) );
  if (Vsecond & ^(Args * (AccObj + DatObj)) & Mood != Imp) Refl += Refl(verb);
  -Needs; copy Preps from verb;
  Subcat += (Subcat(verb) - Args(verb)) * (AccObj + DatObj + ReflAcc + ReflDat + Clausal);
  if (Subcat(matrix) * AccObj & Subcat(verb) * AccObj - Args(verb)) Subcat += SecondAcc;
}

## de: Ein Verb wie lassen, sehen oder gehen regiert einen Infinitiv ohne zu.
## en: A verb like lassen, sehen or gehen governs an infinitive without zu.
## example: Wir gehen heute schwimmen.
alternative BareInfinitive(matrix, verb)
  when verb ( Vform == Inf & ^Zu ) & matrix ( Subcat * InfObj & ^Auxiliar )
{
  Args += InfObj;
  InnerObject = Lemma(matrix) == "lassen" & Args(verb) * AccObj;
  ranking {
    prefer BareInfinitive 0.5;
    # An adverbial belongs to the going, not to the swimming.
    avoid AdverbialOfGoal 1.5 when verb ( Middle & ^Args ) & GoingVerb(matrix);
  }
}

## de: Ein Verb bildet mit seinem zu-Infinitiv eine Klammer, statt ihn ins Nachfeld zu stellen.
## en: A verb forms one bracket with its zu-infinitive, rather than put it in the Nachfeld.
## example: Er scheint zu schlafen.
alternative InfinitiveWithZu(matrix, verb)
  when Zu(verb) & matrix ( Subcat * ZuObj & Lemma != "sein" & ^Modal | TakesZuOfNecessity )
{
  Args += ZuObj;
  ranking { avoid CoherentInfinitive 0.5 when ^CoherentWithZu; }
}

## de: haben sagt mit einem Infinitiv, wo etwas liegt oder steht.
## en: haben says with an infinitive where something lies or stands.
## example: Ich habe Wein im Keller liegen.
alternative PostureWithHaben(matrix, verb)
  when verb ( Vform == Inf & ^Zu & PostureVerb ) & Lemma(matrix) == "haben"
{
  Args += InfObj;
}

## de: haben sagt mit gut oder leicht und einem Infinitiv, dass jemand es einfach hat.
## en: haben says with gut or leicht and an infinitive that someone has it easy.
## example: Du hast leicht reden.
alternative EasilySaid(matrix, verb)
  when verb ( Vform == Inf & ^Zu & WithEase & ^Args ) & matrix ( Lemma == "haben" & ^Args )
{
  Args += InfObj;
}

## de: sein sagt mit einem Infinitiv, wozu jemand weggegangen ist.
## en: sein says with an infinitive what someone has gone off to do.
## example: Sie ist einkaufen.
alternative AwayForActivity(matrix, verb)
  when verb ( Vform == Inf & ^Zu & Activity ) & matrix ( Lemma == "sein" & ^(Args * Predicates) )
{
  Args += InfObj;
  ranking { avoid Absentive 1.5; }
}

## de: bekommen macht mit einem Partizip den Empfänger zum Subjekt.
## en: bekommen with a participle makes the recipient the subject.
## example: Sie bekommt ein Buch geschenkt.
alternative RecipientPassive(matrix, verb)
  when Vform(verb) == Ptcp & ReceivingVerb(matrix)
{
  Args += InfObj;
}

## de: Ein finites Vollverb bildet die Klammer mit einem Infinitiv: lässt das Auto reparieren, geht schwimmen.
## en: A finite full verb forms the bracket with an infinitive: lässt das Auto reparieren, geht schwimmen.
VPwInfinitiver:
  VP ( Unpunctuated & Vsecond & ^Bracket & ^Late & ^Unclosed )
  VP ( NonFiniteVerb & ^Subj )
  --> VP { %%VP#1; GovernAsFullVerb(VP#1, VP#2); +Bracket; }

## de: Ein Vollverb folgt seinem Infinitiv in der rechten Klammer: reparieren lassen, zu schlafen scheint.
## en: A full verb follows its infinitive in the right bracket: reparieren lassen, zu schlafen scheint.
VPwInfinitivel:
  VP ( NonFiniteVerb & ^Subj )
  VP ( Unpunctuated & Vfinal & ^Middle & ^Late & ^Sepfix & ^Coordinated & ^(Args * (InfObj + ZuObj)) )
  --> VP {
    %%VP#2; GovernAsFullVerb(VP#2, VP#1); +Cluster;
    if (Middle(VP#1)) +Middle;
  }

## de: Ein Komma hinter dem finiten Verb eröffnet einen Einschub: Er gab, ohne zu zögern, …
## en: A comma after the finite verb opens an insertion: Er gab, ohne zu zögern, …
VPwComma:
  VP ( Vsecond & ^Prmods & ^Psmods & (Vptc | Auxiliar) )
  CHAR ( Lemma == "," )
  --> VP { %%VP; +Comma; Role = Punctuation; Field(CHAR) = MF; }
