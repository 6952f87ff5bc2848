# A conjunction or a comma joins the phrase that follows it. That phrase then joins the first conjunct, which is the head.

## de: Die Konjunktion, mit der die Phrase beginnt.
## en: The conjunction that the phrase opens with.
text Link;
## de: Eine Reihung, in der bisher nur Kommas stehen.
## en: A coordination that has only commas so far.
flag Listing;

## de: Kann als weiteres Glied an eine Reihung treten.
## en: Can join a coordination as a further conjunct.
condition Further = Lead * (ByComma + ByConjunction) & ^Comma & (^Coordinated | Quoted | Link in? ["sondern", "aber", "sowie", "denn", "doch"]);

## de: Fügt ein Glied an die Reihung.
## en: Adds a conjunct to the coordination.
action Coordinate(next) {
  if (Coordinated & ^Listing) avoid SecondConjunction 1;
  if (Listing & Lead(next) == ByConjunction) prefer ClosedList 1;
  Role = Conjunct; +Coordinated; Listing = Lead(next) == ByComma; Unclosed = Unclosed(next);
  if (Link(next) in? ["sondern", "aber"]) +Contrast;
  if (Listing) avoid CommaOnly 1;
  # als, wie and noch join only after sowohl or weder.
  if (Link(next) in? ["als", "wie", "noch"] & ^Paired) Lead = Unpaired;
}

## de: Eine Reihung mit sondern oder aber, der ein Komma folgen darf.
## en: A coordination with sondern or aber, which a comma may follow.
flag Contrast;
## de: Beginnt mit sowohl, weder oder entweder.
## en: Opens with sowohl, weder or entweder.
flag Paired;

## de: Eine Konjunktion eröffnet das nächste Glied einer Reihung.
## en: A conjunction opens the next conjunct.
XPwCONJ:
  CONJ ( ^Partner )
  XP ( ^Lead & ^Comma & ^Hyphen & (Sepfix -> Middle | Lemma(CONJ) == "und") )
  --> XP {
    %%XP; Lead = ByConjunction; Link = Lemma(CONJ); Role = Conjunction;
    if (Vform | Kind) Field(CONJ) = KOORD;
    if (Link in? ["denn", "doch"]) require Vform == Fin | Link == "doch" & Degree;
    if (Link in? ["als", "wie"]) require ^Vsecond;
    if (Link == "bis") require (Tag == "CARD" | Ordinal) & ^Gov | Time & ^Gov & ^Det;
  }

## de: Der erste Teil einer Doppelkonjunktion: sowohl … als auch, weder … noch.
## en: The first part of a paired conjunction: sowohl … als auch, weder … noch.
XPwPairedCONJ:
  CONJ ( Partner )
  XP ( (Lead == Unpaired | ^Lead & Lemma(CONJ) == "entweder") & ^Comma & Coordinated & ^Listing )
  --> XP {
    %%XP; -Lead; -Vfirst; -Addressing; +Focused; +Paired; Role = Conjunction; prefer Pair 3;
    if (Vform | Kind) Field(CONJ) = KOORD;
  }

## de: Reiht Nominalphrasen im selben Kasus. Mit und werden sie zum Plural.
## en: Coordinates noun phrases of the same case. With und they make a plural.
NPwNP:
  NP ( Plain & Whole & ^Rel )
  NP ( Further & ^Truncated & ^Hyphen & ^Rel & (Wh -> Wh(NP#1)) )
  --> NP {
    %%NP#1; Coordinate(NP#2); +Extended; +Heavy;
    # The second may share the determiner of the first: die alten Männer und jungen Frauen.
    Own = Agr(NP#2);
    if (Det) Own += Weak(NP#2);
    if (^(Own * Nom)) Agr -= Nom;
    if (^(Own * Acc)) Agr -= Acc;
    if (^(Own * Dat)) Agr -= Dat;
    if (^(Own * Gen)) Agr -= Gen;
    require Agr;
    if (Agr * Nom) Agr += NomP;
    if (Agr * Acc) Agr += AccP;
    if (Agr * Dat) Agr += DatP;
    if (Agr * Gen) Agr += GenP;
    if (Pers * (S1 + P1) | Pers(NP#2) * (S1 + P1)) Pers = P1;
    else if (Pers * (S2 + P2) | Pers(NP#2) * (S2 + P2)) Pers = P2 + P3;
    else Pers = P3;
    # One thing under two names, a choice or two abstract nouns can take a singular verb.
    if (Agr(NP#1) * Sg & (Link(NP#2) != "und" | ^Det(NP#2) & ^Proper(NP#2) & Own * Sg | ^Human(NP#1) & ^Det(NP#1) & ^Proper(NP#1))) Pers += S3;
    if (Link(NP#2) != "und") Pers += Pers(NP#1) + Pers(NP#2);
    Referent += Pl; -Own; -Weak;
  }

## de: Ein Wortteil mit Ergänzungsstrich teilt sich den Rest mit dem folgenden Wort: Ein- und Ausgang.
## en: A part with a suspended hyphen shares the rest of the following word: Ein- und Ausgang.
NPwTruncated:
  NP ( Plain & (Truncated | Hyphen) )
  NP ( Further & ^Det & ^Extended & ^Focused & ^Elliptic )
  --> NP {
    %%NP#1; Role = Conjunct; -Hyphen; Truncated = Truncated(NP#2) | Hyphen(NP#2); prefer Suspended 1;
    Agr = Agr(NP#2); Weak = Weak(NP#2); Own = Own(NP#2); Gender = Gender(NP#2);
    if (^Det & Agr * Nom) Pers = S3 + P3;
  }

## de: Ein Wortteil mit Ergänzungsstrich vor einem Adjektiv oder Verb: in- und ausländische, ein- und aussteigen.
## en: A part with a suspended hyphen before an adjective or a verb: in- und ausländische, ein- und aussteigen.
XPwTruncated:
  NOUN ( Truncated )
  XP ( Lead == ByConjunction & ^Comma & (Degree | Vfinal) & ^Gov & ^Elliptic & ^Sepfix & ^Middle & ^Cluster & ^Psmods )
  --> XP { %%XP; -Lead; -Link; Role = CompoundPart; }

## de: Reiht Adjektive mit derselben Endung.
## en: Coordinates adjectives with the same ending.
AJPwConjunct:
  AJP ( Plain & ^Rel & ^Unclosed )
  AJP ( Further & Ordinary & Infld == Infld(AJP#1) )
  --> AJP {
    %%AJP#1; Coordinate(AJP#2); +Extended;
    if (Agr | Weak) { Agr *= Agr(AJP#2); Weak *= Weak(AJP#2); require Agr | Weak; }
    else require ^Agr(AJP#2) & ^Weak(AJP#2);
    if (Infld & Listing) prefer AdjectiveList 1;
  }

## de: Die Phrasen und Sätze, die sich ohne weitere Bedingung reihen lassen.
## en: The phrases and clauses that coordinate with no further condition.
group LIKE = PP AVP QUANP SUBCL RELCL INFCL;

## de: Reiht zwei Phrasen oder Nebensätze derselben Art.
## en: Coordinates two phrases or dependent clauses of the same kind.
XPwConjunct:
  LIKE ( Plain & ^Rel & ^Dependent )
  LIKE ( Further & ^Rel & ^Dependent & (Wh -> Wh(LIKE#1)) )
  --> LIKE {
    %%LIKE#1; Coordinate(LIKE#2); +Extended;
    if (Ante) { Ante *= Ante(LIKE#2); require Ante; }
    if (Prep & Prep == Prep(LIKE#2)) prefer SameOpening 1;
    else if (Vform & Listing) avoid UnlikeClauses 2;
    if (Zu) require Kind(LIKE#2) | ^Kind;
    # ab und zu, nach und nach
    if (Stative & Stative(LIKE#2)) prefer Idiom 4;
    else require ^Stative & ^Stative(LIKE#2);
  }

## de: Die zweite Phrase einer Reihung von Ungleichem.
## en: The second phrase in a coordination of unlike phrases.
group UNLIKE = PP AJP AVP NP;

## de: Reiht ungleiche Angaben oder Prädikative: schnell und ohne Mühe.
## en: Coordinates unlike adverbials or predicatives: schnell und ohne Mühe.
XPwUnlike:
  ADJUNCT ( Plain & Ordinary & ^Infld & ^Dependent & ^Unstressed & Tag != "ADJA" & ^Unclosed )
  UNLIKE ( Lead == ByConjunction & ^Comma & ^Coordinated & Ordinary & ^Infld & ^Dependent & ^Unstressed & Tag != "ADJA" & ^Truncated & ^Pronoun )
  --> ADJUNCT {
    %%ADJUNCT; Coordinate(UNLIKE); +Extended; avoid UnlikeConjuncts 2;
    require ^Gov != ^Gov(UNLIKE) | ^Gov & Tag != Tag(UNLIKE);
    if (Agr(UNLIKE) & ^Gov(UNLIKE)) require Agr(UNLIKE) * Nom & Tag == "ADJD";
  }

## de: Reiht Verben in der rechten Klammer. Sie teilen sich, was links von beiden steht.
## en: Coordinates verbs in the right bracket. They share what stands to the left of both.
VPwConjunct:
  VP ( Plain & Vfinal & ^Inserted & (Ordinary | Late) )
  VP ( Further & Vfinal & Ordinary & ^Inserted & Vform == Vform(VP#1) & Zu == Zu(VP#1) & Sepfix == Sepfix(VP#1) & (Subj -> Subj(VP#1) | Vform == Ptcp & ^Sepfix) )
  --> VP {
    %%VP#1; Coordinate(VP#2);
    require ^Correlate(VP#2) | Args(VP#2) * (Clausal + ClauseSubj);
    # Viele wurden gerettet, der Rest vermisst: the first subject is still to come.
    if (Subj(VP#2) & ^Subj) avoid SharedAuxiliary 2;
    if (^Subj(VP#2)) {
      if (Pers * Pers(VP#2)) Pers *= Pers(VP#2);
      else error SubjectVerb(Head(VP#2));
      Refl += Refl(VP#2);
    }
    if (Late(VP#2)) +Late;
    Aux += Aux(VP#2);
  }

## de: Reiht Hauptsätze.
## en: Coordinates main clauses.
MAINCLwMAINCL:
  MAINCL ( Plain & ^Reporting )
  MAINCL ( Lead * (Separated + ByConjunction + InBrackets) & ^Comma & (Coordinated -> Lead != ByComma & Link != "und") )
  --> MAINCL {
    %%MAINCL#1; Coordinate(MAINCL#2); -Resumptive;
    if (Vfirst(MAINCL#2) & Mood(MAINCL#2) != Imp & ^Vfirst) {
      require ^Dropped(MAINCL#2) | Lead(MAINCL#2) != ByConjunction;
      avoid LateVerbFirst 3;
    }
    if (Mood(MAINCL#2) == Imp & Mood != Imp & Vfirst(MAINCL#2) & Lead(MAINCL#2) == ByConjunction) avoid LateCommand 4;
    if (Reporting(MAINCL#2)) avoid LateReport 2;
    if (Listing & Wh(MAINCL#2) & Mood != Imp) avoid QuestionAfterComma 3;
    if (Link(MAINCL#2) == "noch") -Lead;
    if (Lead(MAINCL#2) * (ByDash + ByColon + InBrackets) | Reporting(MAINCL#2)) Role = Parataxis;
  }

## de: Reiht Prädikate, die sich das Subjekt teilen: Sie steht auf und macht das Fenster zu.
## en: Coordinates predicates that share their subject: Sie steht auf und macht das Fenster zu.
MAINCLwVP:
  MAINCL ( Plain & ^Reporting )
  VP ( Further & Vsecond & ^Subj & ^(Args * ClauseSubj) & (Mood == Imp) == (Mood(MAINCL) == Imp) )
  --> MAINCL {
    %%MAINCL; Coordinate(VP); -Resumptive;
    require ^EarlyObject(VP) & ^SecondWh(VP) & ^Split(VP) & ^Bound(VP) & ^Crowded(VP) & ^Unfinished(VP) & ^Correlate(VP) & (FreeDative(VP) -> Args(VP) * AccObj);
    # Gehen Sie geradeaus und biegen Sie ab: the second request has its own subject.
    if (Addressing & Vfirst & Pers * P3) avoid RequestWithoutSubject 2;
    if (^(Pers * Pers(VP))) error SubjectVerb(Head(VP));
    else if (Refl(VP) & ^(Refl(VP) * Pers * Pers(VP)) | Needs(VP) == ReflAcc & RareObject(VP) & Args(VP) * AccObj & Other(VP)) error ReflexiveAgreement(VP);
  }

## de: Ein Subjekt und ein weiteres Satzglied, deren Verb im Satz davor steht: …, und der Service freundlich.
## en: A subject and one more phrase, whose verb is in the clause before: …, und der Service freundlich.
Gapping:
  NP ( Lead * (ByComma + ByConjunction) & ^Comma & Agr * Nom & Ordinary & (Det | Proper) & ^Unclosed & ^Truncated & ^Hyphen & ^Coordinated & Link != "bis" )
  PHRASE ( Plain & Ordinary & ^Infld & ^Ordinal & ^Dependent & ^Truncated & ^Hyphen & ^Reflexive & ^Unclosed & ^Stative & ^(Directional & ^Gov) )
  --> GAPCL {
    either (Tag(PHRASE) in? ["ADJD", "ADJA"] & ^Gov(PHRASE) & ^Elliptic(PHRASE)) { Head = PHRASE; Role = Subject; }
    or (Gov(PHRASE) | Agr(PHRASE) * (Nom + Acc) & ^Elliptic(PHRASE) | Upos(PHRASE) in? ["ADV", "PART"]) { Head = NP; Role = Remnant; }
  }

## de: Eine Angabe und eine Nominalphrase, deren Verb im Satz davor steht: …, am Dienstag Englisch.
## en: An adverbial and a noun phrase, whose verb is in the clause before: …, am Dienstag Englisch.
GappingAfterAdverbial:
  ADJUNCT ( Lead * (ByComma + ByConjunction) & ^Comma & Ordinary & (Gov | Time & ^Focus) & ^Focus & ^Unclosed & ^Coordinated & Link != "bis" )
  NP ( Plain & Whole & Ordinary & Agr * (Nom + Acc) & ^Pronoun & ^Elliptic & ^Unclosed )
  --> GAPCL { Head = NP; Role = Remnant; avoid AdverbialGap 1; }

## de: Reiht einen Satz ohne Verb an einen Hauptsatz.
## en: Coordinates a clause without a verb with a main clause.
MAINCLwGap:
  MAINCL ( Plain & ^Reporting & ^Dropped & Mood != Imp )
  GAPCL
  --> MAINCL { %%MAINCL; +Coordinated; -Resumptive; Role = Conjunct; avoid Gap 3; }

## de: Ein Adverb zwischen der Konjunktion und dem nächsten Glied: die Suppe und danach den Fisch.
## en: An adverb between the conjunction and the next conjunct: die Suppe und danach den Fisch.
PHRASEwLinkAdverb:
  AVP ( Lead == ByConjunction & ^Comma & (^Focus | Lemma == "zwar") & ^Dependent & ^Unstressed & Ordinary & ^Extended & ^Grading & Link in? ["und", "oder", "aber", "sowie"] )
  PHRASE ( Plain & Ordinary & ^Pronoun & ^Truncated & ^Hyphen & ^Coordinated & (Agr | Gov | Place | Lemma(AVP) == "zwar") )
  --> PHRASE { %%PHRASE; Lead = ByConjunction; Link = Link(AVP); Role = Adverb; avoid AdverbInConjunct 1.5; }
