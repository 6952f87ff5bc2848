# Subordinate, relative and infinitive clauses. Prep holds the word that opens the clause.

## de: Ein finites Verb in der rechten Klammer mit allem, was zu ihm gehört.
##     Ein Präfix allein ist keines: *weil Hans ab.
## en: A finite verb in the right bracket with all that belongs to it. A prefix alone is none: *weil Hans ab.
condition FiniteVerbLast = Unpunctuated & Vfinal & Vform == Fin & ^Sepfix;

## de: Die Subjunktion besetzt die linke Klammer und bestimmt die Art des Satzes.
## en: The conjunction fills the left bracket and sets the kind of the clause.
action Subordinate(conjunction) {
  Role = Marker; Field(conjunction) = LK; Prep = Lemma(conjunction);
  if (Prep in? Dass) Kind = DassObj;
  if (Prep == "ob") Kind = WhObj;
}

## de: Eine Subjunktion leitet einen Satz mit dem finiten Verb am Ende ein.
## en: A subordinating conjunction opens a clause with its finite verb last.
SUBCLwSCONJ:
  SCONJ ( Tag == "KOUS" )
  VP ( FiniteVerbLast & NotWhOrRel & ^(Listing & SecondSubject) )
  --> SUBCL {
    %%VP; Subordinate(SCONJ);
    # A comparison may leave out its subject: mehr, als nötig ist.
    if (Subj | ^(Prep in? ComparisonParticle)) NeedSubject;
    else ranking { avoid NoSubject 2; }
    if (Kind == DassObj & Subj & ^Passive & ^(Args * (Clausal + ReflAcc + Predicates))) {
      if ((Subcat - Args) * AccObj & ^RareObject) Gap += Acc;
      if ((Subcat - Args) * DatObj) Gap += Dat;
    }
    Saturate;
  }

## de: Ein verkürzter Nebensatz ohne finites Verb: wenn nötig, wie erwartet.
## en: A shortened clause with no finite verb: wenn nötig, wie erwartet.
SUBCLwAJP:
  SCONJ ( OpensShortenedClause | Lemma == "ob" & Coordinated(AJP) )
  AJP ( Unpunctuated & ^Infld & NotWhOrRel & Tag != "ADJA" )
  --> SUBCL {
    Head = AJP; Tag = Tag(AJP); Role = Marker; Prep = Lemma(SCONJ); +Elliptic; Focused = Prep == "ob";
    ranking { avoid VerblessClause 1.5; }
  }

## de: Nach als steht das Verb im Konjunktiv vorn: als wäre nichts geschehen.
##     Nach anderen Subjunktionen ist das ein Fehler.
## en: After als a subjunctive comes first: als wäre nichts geschehen. After other conjunctions that is an error.
SUBCLwMAINCL:
  SCONJ ( Tag == "KOUS" )
  MAINCL ( Unpunctuated & ^Wh & ^Dropped & ^Reporting & ^Coordinated & Mood != Imp )
  --> SUBCL {
    %%MAINCL; Subordinate(SCONJ); -Resumptive; -Vfirst;
    if (Prep != "als" | ^Vfirst(MAINCL) | Mood != Sbjv & Tense != Past) error VerbNotLast(SCONJ, Infld);
  }

## de: Ein Satz mit einem Fragewort vorn und dem Verb am Ende: wann er kommt, je länger wir warten.
## en: A clause with a question word first and the verb last: wann er kommt, je länger wir warten.
VPtoSUBCL:
  VP ( FiniteVerbLast & Wh & ^Rel )
  --> SUBCL {
    %%VP; NeedSubject; Saturate; -Wh;
    if (Proportional) copy So from VP;
    else if (^NamesTopic) Kind = WhObj;
    ranking { prefer AsFor 1 when NamesTopic & ^Proportional; }
  }

## de: Der Satz nennt ein Thema und ist keine Frage: was mich betrifft.
## en: The clause names a topic, and is no question: was mich betrifft.
condition NamesTopic = Prep == "was" & VerbOfConcern;

## de: Ein Satz mit einem Relativwort vorn und dem Verb am Ende. Als Subjekt hat es den Numerus des Verbs.
## en: A clause with a relative word first and the verb last. As the subject, the word has the verb's number.
VPtoRELCL:
  VP ( FiniteVerbLast & Rel )
  --> RELCL {
    # das heißt introduces an explanation.
    require VP ( Lemma == "heißen" & RelSubject & Ante in? SgN -> nvalues(Prmods) > 1 );
    %%VP; NeedSubject; Saturate; -Rel; -Wh;
    if (RelSubject & ^(Pers * P3)) Ante -= Pl;
    if (RelSubject & ^(Pers * S3)) Ante *= Pl;
    # Behind a preposition or as an article it is still the pronoun der: mit dem, dessen Buch.
    if (^(Prep == "was" | Ante == AnyAgr)) Prep = "der";
    -RelSubject;
  }

## de: Ein zu-Infinitiv mit seinen Ergänzungen bildet einen Satz ohne Subjekt.
## en: A zu-infinitive with its complements forms a clause without a subject.
VPtoINFCL:
  VP ( Unpunctuated & Vfinal & Vform == Inf & ^Subj & (Zu | Middle & ^Cluster & ^Auxiliar & ^Coordinated) )
  --> INFCL {
    %%VP; Kind = ZuObj;
    if (Rel) { Lead = WithRelative; -Rel; -Prep; }
    if (^Zu) { error MissingZu(Head(VP)); +Zu; }
    Saturate;
  }

## de: um, ohne oder statt macht den Infinitivsatz zur Angabe.
## en: um, ohne or statt makes the infinitive clause an adverbial.
INFCLwSCONJ:
  SCONJ ( Tag == "KOUI" | Lemma == "als" )
  INFCL ( Unpunctuated & Kind )
  --> INFCL { %%INFCL; Subordinate(SCONJ); -Kind; -Coordinated; }

## de: Eine Subjunktion aus zwei Wörtern: ohne dass, als ob, als wenn.
## en: A conjunction of two words: ohne dass, als ob, als wenn.
SUBCLwSecondSCONJ:
  SCONJ ( FirstOfTwoConjunctions )
  SUBCL ( Unpunctuated & Prep in? SecondOfTwoConjunctions & ^Focused )
  --> SUBCL { %%SUBCL; Subordinate(SCONJ); -Kind; +Focused; }

## de: Eine Partikel vor dem Nebensatz: auch wenn, nur um … zu, so dass, kurz bevor.
## en: A particle before the clause: auch wenn, nur um … zu, so dass, kurz bevor.
CLAUSEwParticle:
  ADJUNCT ( Unpunctuated & NotWhOrRel & ^Infld & (Focus | ^Gov & (Tag == "PTKNEG" | BeforeConjunction)) |
            ^Lead & Comma & (Lemma == "egal" | Focus & Explaining) )
  CLAUSE ( Unpunctuated & ^Focused )
  --> CLAUSE {
    %%CLAUSE; Field(ADJUNCT) = LK;
    if (Gov(ADJUNCT)) Role = Adverbial;
    else Role = Adverb;
    # nur wer übt, auch dass er kommt: the clause stays a complement.
    if (Kind & ^MakesClauseAdverbial(ADJUNCT)) {
      require Kind != ZuObj & ADJUNCT ( FocusOnComplement & ^Prmods | Explaining );
      ranking { avoid FocusOnComplement 1.5; }
    } else { require Kind != ZuObj; -Kind; }
    +Focused;
    ranking { prefer FocusBeforeComma 2 when Comma(ADJUNCT); }
  }

## de: ob teilt sich den Satz mit einem Fragewort: ob und wann er kommt.
## en: ob shares its clause with a question word: ob und wann er kommt.
SUBCLwOb:
  SCONJ ( Lemma == "ob" )
  SUBCL ( Lead == ByConjunction & ^Comma & Kind == WhObj & Prep != "ob" )
  --> SUBCL { %%SUBCL; -Lead; -Link; Subordinate(SCONJ); }

## de: Von einem Bedingungssatz bleibt nur ein Adverb: wenn überhaupt, falls nicht.
## en: Only an adverb is left of a condition: wenn überhaupt, falls nicht.
SUBCLwAVP:
  SCONJ ( Conditional )
  ADV ( RestOfCondition )
  --> SUBCL {
    Head = ADV; Tag = Tag(ADV); Role = Marker; Prep = Lemma(SCONJ); +Elliptic;
    ranking { avoid VerblessClause 1.5; }
  }

## de: Nach je kann das Verb sein fehlen: Je größer die Welle, desto …
## en: After je the verb sein may be left out: Je größer die Welle, desto …
SUBCLwProportion:
  AJP ( Unpunctuated & Proportional & ^So & ^Infld )
  NP ( Unpunctuated & Agr * Nom & Det & ^Pronoun & NotWhOrRel )
  --> SUBCL {
    Head = AJP; Tag = Tag(AJP); +Elliptic; +Proportional; Role = Subject; Field(AJP) = LK;
    ranking { avoid VerblessClause 1.5; }
  }

## de: Von einer Einräumung bleibt nur eine Präpositionalphrase: wenn auch mit Mühe.
## en: Only a prepositional phrase is left of a concession: wenn auch mit Mühe.
SUBCLwPP:
  SCONJ ( Lemma == "wenn" )
  PP ( Unpunctuated & Focused & NotWhOrRel & ^Unclosed )
  --> SUBCL {
    Head = PP; Tag = Tag(PP); Role = Marker; Prep = "wenn"; +Elliptic;
    ranking { avoid VerblessClause 1.5; }
  }
