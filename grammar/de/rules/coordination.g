# A conjunction or a comma joins the phrase that follows it. That phrase then joins the first conjunct, which is the
# head.

## de: Die Konjunktion, mit der die Phrase beginnt.
## en: The conjunction that the phrase opens with.
text Link;
## de: Eine Reihung, in der bisher nur Kommas stehen.
## en: A coordination that has only commas so far.
flag Listing in ClauseNotes;

## de: Kann als weiteres Glied an eine Reihung treten.
## en: Can join a coordination as a further conjunct.
condition CanBeNextConjunct =
  Lead * (ByComma + ByConjunction) & ^Comma & (^Coordinated | Quoted | Link in? JoinsCoordinations);

## de: Fügt ein Glied an die Reihung.
## en: Adds a conjunct to the coordination.
action Coordinate(next) {
  ranking {
    avoid SecondConjunction 1 when Coordinated & ^Listing;
    prefer ClosedList 1 when Listing & Lead(next) == ByConjunction;
    avoid CommaOnly 1 when Lead(next) == ByComma;
  }
  Role = Conjunct; +Coordinated; Listing = Lead(next) == ByComma; copy Unclosed from next;
  if (Link(next) in? Contrasting) +Contrast;
  if (Link(next) in? SecondOfPair & ^Paired) Lead = Unpaired;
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
  XP ( (^Lead | Lead == ByComma & Vfinal & ^Aux & ^Sepfix & Prep != "der") & ^Comma & ^Hyphen &
       (Sepfix -> Middle | Lemma(CONJ) == "und") )
  --> XP {
    %%XP; Lead = ByConjunction; Link = Lemma(CONJ); Role = Conjunction;
    if (Vform | Kind) Field(CONJ) = KOORD;
    if (Link in? JoinsClauses) require Vform == Fin | Link == "doch" & Degree;
    if (Link in? ComparisonParticle) require ^Vsecond;
    if (Link in? Arithmetic) require Tag in? ["CARD", "NN", "NE"] & ^Gov;
    if (Link == "bis") require (Tag == "CARD" | Ordinal | Degree & ^Elliptic) & ^Gov | Time & ^Gov & ^Det;
  }

## de: Der erste Teil einer Doppelkonjunktion: sowohl … als auch, weder … noch.
## en: The first part of a paired conjunction: sowohl … als auch, weder … noch.
XPwPairedCONJ:
  CONJ ( Partner )
  XP ( (Lead == Unpaired | ^Lead & Lemma(CONJ) == "entweder") & ^Comma & Coordinated & ^Listing )
  --> XP {
    %%XP; -Lead; -Vfirst; -Addressing; +Focused; +Paired; Role = Conjunction;
    if (Vform | Kind) Field(CONJ) = KOORD;
    ranking { prefer Pair 3; }
  }

## de: Beginnt mit jeder, kein oder mancher.
## en: Opens with jeder, kein or mancher.
flag Distributive;

## de: Zwei Nomen erlauben ein Verb im Singular: eine Wahl, ein Ding mit zwei Namen, zwei Abstrakta, jedes für sich.
## en: Two nouns allow a singular verb: a choice, one thing under two names, two abstract nouns, each by itself.
condition CountsAsOne(first, second) =
  Agr(first) * Sg &
  (Link(second) != "und" | second ( ^Det & ^Proper ) & Own * Sg | first ( ^Human & ^Det & ^Proper ) |
   first ( Quantified & Mass ) & second ( Quantified & Mass ) |
   Distributive(first) & second ( Distributive & Agr * Sg ));

## de: Reiht Nominalphrasen im selben Kasus. Mit und werden sie zum Plural.
## en: Coordinates noun phrases of the same case. With und they make a plural.
NPwNP:
  NP ( Unpunctuated & CanBeArgument & (Rel -> ^Pronoun) )
  NP ( CanBeNextConjunct & NoWordPart & ^Rel & (Wh -> Wh(NP#1)) & (Rel(NP#1) -> ^Det & Lead == ByConjunction) )
  --> NP {
    %%NP#1; Coordinate(NP#2); +Extended; +Heavy;
    # The second may share the determiner of the first: die alten Männer und jungen Frauen.
    Own = Agr(NP#2);
    if (Det) Own += Weak(NP#2);
    KeepIfShared(Nom); KeepIfShared(Acc); KeepIfShared(Dat); KeepIfShared(Gen);
    require Agr;
    if (Pers * (S1 + P1) | Pers(NP#2) * (S1 + P1)) Pers = P1;
    else if (Pers * (S2 + P2) | Pers(NP#2) * (S2 + P2)) Pers = P2 + P3;
    else Pers = P3;
    if (CountsAsOne(NP#1, NP#2)) Pers += S3;
    if (Link(NP#2) != "und") Pers += Pers(NP#1) + Pers(NP#2);
    # sich und seiner Frau: the reflexive pronoun keeps its person.
    if (Reflexive) copy Pers from NP#1;
    # von Anna und mir: where the personal pronoun has the same form, it is that.
    require Reflexive(NP#2) -> Pers(NP#2) * (S3 + P3);
    Referent += Pl; -Own; -Weak;
    Joint = NP#1 ( ^Heavy | Joint ) & NP#2 ( ^Det & ^Extended & ^Proper );
    ranking { avoid ReflexiveConjunct 2 when Reflexive(NP#2); }
  }

## de: Gereihte Nomen mit höchstens einem Artikel. Sie können sich einen Genitiv teilen: Form und Größe des Hauses.
## en: Coordinated nouns with at most one determiner. They can share a genitive: Form und Größe des Hauses.
flag Joint;

## de: Die Reihung behält einen Kasus nur, wenn auch das zweite Glied ihn hat, und hat ihn dann auch im Plural.
## en: The coordination keeps a case only if the second conjunct has it too, and then has it in the plural as well.
action KeepIfShared(case) {
  if (^(Own * case)) Agr -= case;
  if (Agr * case) Agr += case * Pl;
}

## de: Ein Wortteil mit Ergänzungsstrich teilt sich den Rest mit dem folgenden Wort: Ein- und Ausgang.
## en: A part with a suspended hyphen shares the rest of the following word: Ein- und Ausgang.
NPwTruncated:
  NP ( Unpunctuated & (Truncated | Hyphen) )
  NP ( CanBeNextConjunct & ^Det & ^Extended & ^Focused & ^Elliptic )
  --> NP {
    %%NP#1; Role = Conjunct; -Hyphen; Truncated = Truncated(NP#2) | Hyphen(NP#2);
    Agr = Agr(NP#2); Weak = Weak(NP#2); Own = Own(NP#2); Gender = Gender(NP#2);
    if (^Det & Agr * Nom) Pers = S3 + P3;
    ranking { prefer Suspended 1; }
  }

## de: Ein Wortteil mit Ergänzungsstrich hat seinen eigenen Artikel: die Plastik- (und die Alufolie).
## en: A part with a suspended hyphen has a determiner of its own: die Plastik- (und die Alufolie).
TruncatedwDET:
  DET ( Tag == "ART" )
  NP ( Unpunctuated & Truncated & ^Det & ^Psmods )
  --> NP { %%NP; +Det; Lead = Suspended; copy Agr from DET; Role = Determiner; }

## de: Ein solcher Wortteil hat seine eigene Präposition: im Nah- (und im Fernverkehr).
## en: Such a part has a preposition of its own: im Nah- (und im Fernverkehr).
TruncatedwPREP:
  PREP ( Tag == "APPR" )
  NP ( Lead in? Suspended & ^Comma & Truncated & ^Psmods & Agr * Gov(PREP) )
  --> PP { JoinPreposition(PREP, NP); Agr = Agr(NP) * Gov; Lead = Suspended; }

## de: Die nächste Phrase ergänzt den Wortteil: die Plastik- und die Alufolie, im Nah- und im Fernverkehr.
## en: The next phrase completes the part: die Plastik- und die Alufolie, im Nah- und im Fernverkehr.
PHRASEwCompletion:
  PHRASE ( Lead == Suspended )
  PHRASE ( Lead == ByConjunction & ^Comma & NotWhOrRel & NoWordPart & ^Pronoun & (Gov | Det) )
  --> PHRASE {
    %%PHRASE#1; -Lead; -Truncated; -Weak; -Own; Coordinate(PHRASE#2); +Extended; +Heavy;
    if (^Gov) { Agr *= Agr(PHRASE#2); require Agr; Pers = S3 + P3; }
    ranking { prefer Suspended 1; }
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
  AJP ( Unpunctuated & ^Rel & ^Unclosed )
  AJP ( CanBeNextConjunct & NotWhOrRel & Infld == Infld(AJP#1) )
  --> AJP {
    %%AJP#1; Coordinate(AJP#2); +Extended;
    if (Agr | Weak) { Agr *= Agr(AJP#2); Weak *= Weak(AJP#2); require Agr | Weak; }
    else require ^Agr(AJP#2) & ^Weak(AJP#2);
    ranking { prefer AdjectiveList 1 when Infld & Listing; }
  }

## de: Die Phrasen und Sätze, die sich ohne weitere Bedingung reihen lassen.
## en: The phrases and clauses that coordinate with no further condition.
group LIKE = PP AVP QUANP SUBCL RELCL INFCL;

## de: Reiht zwei Phrasen oder Nebensätze derselben Art.
## en: Coordinates two phrases or dependent clauses of the same kind.
XPwConjunct:
  LIKE ( Unpunctuated & ^Rel & ^Dependent )
  LIKE ( CanBeNextConjunct & ^Rel & ^Dependent & (Wh -> Wh(LIKE#1)) )
  --> LIKE {
    %%LIKE#1; Coordinate(LIKE#2); +Extended;
    if (Ante) { Ante *= Ante(LIKE#2); require Ante; }
    if (Zu) require Kind(LIKE#2) | ^Kind;
    # Bare prepositions join only each other: ab und zu, nach und nach.
    require Stative == Stative(LIKE#2);
    ranking {
      if (Prep & Prep == Prep(LIKE#2)) prefer SameOpening 1;
      else avoid UnlikeClauses 2 when Vform & Listing;
      prefer Idiom 4 when Stative;
    }
  }

## de: Die zweite Phrase einer Reihung von Ungleichem.
## en: The second phrase in a coordination of unlike phrases.
group UNLIKE = PP AJP AVP NP;

## de: Reiht ungleiche Angaben oder Prädikative: schnell und ohne Mühe.
## en: Coordinates unlike adverbials or predicatives: schnell und ohne Mühe.
XPwUnlike:
  ADJUNCT ( Unpunctuated & NotWhOrRel & ^Infld & ^Dependent & ^Unstressed & Tag != "ADJA" & ^Unclosed )
  UNLIKE ( Lead == ByConjunction & ^Comma & ^Coordinated & NotWhOrRel & ^Infld & ^Dependent & ^Unstressed &
           Tag != "ADJA" & ^Truncated & ^Pronoun )
  --> ADJUNCT {
    %%ADJUNCT; Coordinate(UNLIKE); +Extended;
    require ^Gov != ^Gov(UNLIKE) | ^Gov & Tag != Tag(UNLIKE);
    if (Agr(UNLIKE) & ^Gov(UNLIKE)) require Agr(UNLIKE) * Nom & Tag == "ADJD";
    ranking { avoid UnlikeConjuncts 2; }
  }

## de: Das letzte Konjunkt hat ein eigenes Subjekt. Nach bloßem Komma ist es eher ein Hauptsatz: *Wenn ich Zeit habe,
##     ich lese.
## en: The last conjunct has a subject of its own. After a mere comma it is rather a main clause: *Wenn ich Zeit habe,
##     ich lese.
flag SecondSubject in ClauseNotes;

## de: Reiht Verben in der rechten Klammer. Sie teilen sich, was links von beiden steht.
## en: Coordinates verbs in the right bracket. They share what stands to the left of both.
VPwConjunct:
  VP ( Unpunctuated & Vfinal & ^Inserted & (NotWhOrRel | Late) )
  VP ( CanBeNextConjunct & Vfinal & NotWhOrRel & ^Inserted & Vform == Vform(VP#1) & Zu == Zu(VP#1) &
       Sepfix == Sepfix(VP#1) & (Subj -> Subj(VP#1) | Vform == Ptcp & ^Sepfix) )
  --> VP {
    %%VP#1; Coordinate(VP#2);
    require ^Correlate(VP#2) | Args(VP#2) * (Clausal + ClauseSubj);
    if (^Subj(VP#2)) {
      if (Pers * Pers(VP#2)) Pers *= Pers(VP#2);
      else error SubjectVerb(Head(VP#2));
      Refl += Refl(VP#2);
    }
    if (Late(VP#2)) +Late;
    # mehr geschadet als genützt
    if (Link(VP#2) == "als" & Comparing) { -Lead; -Comparing; }
    SecondSubject = Subj(VP#2) & Vform == Fin;
    Aux += Aux(VP#2);
    ranking {
      # Viele wurden gerettet, der Rest vermisst: the first subject is still to come.
      avoid SharedAuxiliary 2 when Subj(VP#2) & ^Subj;
    }
  }

## de: Zwei finite Verben teilen sich die linke Klammer und alles danach: Dort lebten und arbeiteten sie.
## en: Two finite verbs share the left bracket, and all that follows it: Dort lebten und arbeiteten sie.
VPwFiniteConjunct:
  VP ( Unpunctuated & Vsecond & ^Prmods & ^Psmods )
  VP ( Lead == ByConjunction & ^Comma & Vsecond & nvalues(Prmods) == 1 & ^Psmods & Mood == Mood(VP#1) &
       Pers * Pers(VP#1) & Auxiliar == Auxiliar(VP#1) & Link in? JoinsPrepositions )
  --> VP {
    %%VP#1; +Twinned; Pers *= Pers(VP#2); Role = Conjunct;
    ranking { avoid SharedBracket 2.5; }
  }

## de: Die linke Klammer hat ein zweites finites Verb.
## en: The left bracket has a second finite verb.
flag Twinned in ClauseNotes;

## de: Reiht Hauptsätze.
## en: Coordinates main clauses.
MAINCLwMAINCL:
  MAINCL ( Unpunctuated & ^Reporting )
  MAINCL ( Lead * (Separated + ByConjunction + InBrackets) & ^Comma &
           (Coordinated -> Lead != ByComma & Link != "und" | OneSubject & ^(Pers * Pers(MAINCL#1))) )
  --> MAINCL {
    %%MAINCL#1; Coordinate(MAINCL#2); -Resumptive; -OneSubject;
    require Vfirst | ^MAINCL#2 ( Vfirst & Mood != Imp & Dropped & Lead == ByConjunction );
    if (Link(MAINCL#2) == "noch") -Lead;
    if (MAINCL#2 ( Lead * (ByDash + ByColon + InBrackets) | Reporting )) Role = Parataxis;
    ranking {
      avoid LateVerbFirst 3 when MAINCL#2 ( Vfirst & Mood != Imp ) & ^Vfirst;
      avoid LateCommand 4 when MAINCL#2 ( Mood == Imp & Vfirst & Lead == ByConjunction ) & Mood != Imp;
      avoid LateReport 2 when Reporting(MAINCL#2);
      avoid QuestionAfterComma 3 when Listing & Wh(MAINCL#2) & Mood != Imp;
    }
  }

## de: Seine gereihten Prädikate haben ein Subjekt: (Die Kinder spielen,) er liest und schreibt.
## en: Its coordinated predicates have one subject: (Die Kinder spielen,) er liest und schreibt.
flag OneSubject;

## de: Reiht Prädikate, die sich das Subjekt teilen: Sie steht auf und macht das Fenster zu.
## en: Coordinates predicates that share their subject: Sie steht auf und macht das Fenster zu.
MAINCLwVP:
  MAINCL ( Unpunctuated & ^Reporting )
  VP ( CanBeNextConjunct & Vsecond & ^Subj & ^(Args * ClauseSubj) & (Mood == Imp) == (Mood(MAINCL) == Imp) )
  --> MAINCL {
    %%MAINCL; Coordinate(VP); -Resumptive; OneSubject = OneSubject | ^Coordinated(MAINCL);
    require VP ( ^EarlyObject & ^SecondWh & ^Stranded & ^Split & ^Bound & ^Crowded & ^Unfinished & ^Correlate );
    require VP ( FreeDative -> Args * AccObj | DativeOfAffected );
    if (^(Pers * Pers(VP))) error SubjectVerb(Head(VP));
    else if (VP ( Refl & ^(Refl * Pers * Pers(MAINCL)) | Needs == ReflAcc & RareObject & Args * AccObj & Other )) {
      error ReflexiveAgreement(VP);
    }
    ranking {
      # Gehen Sie geradeaus und biegen Sie ab: the second request has its own subject.
      avoid RequestWithoutSubject 2 when Addressing & Vfirst & Pers * P3;
    }
  }

## de: Eine Nominalphrase vor und nennt eine Bedingung: Ein Schritt und du bist im Wasser.
## en: A noun phrase before und gives a condition: Ein Schritt und du bist im Wasser.
NPwConsequence:
  NP ( Unpunctuated & Agr * (Nom + Acc) & (Indefinite | Counted & ^Det) & ^Human & ^Coordinated & NotWhOrRel &
       (BriefEvent | Time & Measure | Focused) )
  MAINCL ( Lead == ByConjunction & Link == "und" & ^Comma & ^Vfirst & ^Wh & ^Reporting & Mood != Imp )
  --> MAINCL {
    %%MAINCL; -Lead; -Link; -Resumptive; +Coordinated; Role = AdverbialClause; Field(NP) = LV;
    ranking {
      avoid NounAsCondition 2;
      # Noch eine Minute und …: the particle says that something is still to come.
      prefer ConditionLeft 3 when NP ( Focused & (BriefEvent | Time & Measure) );
    }
  }

## de: Ein Subjekt und ein weiteres Satzglied, deren Verb im Satz davor steht: …, und der Service freundlich.
## en: A subject and one more phrase, whose verb is in the clause before: …, und der Service freundlich.
Gapping:
  NP ( OpensGap & Agr * Nom & (Det | Proper | Modified & Agr * NomP) & NoWordPart )
  PHRASE ( (^Lead | Lead == Introduced & Judges) & ^Comma & NotWhOrRel & ^Infld & ^Ordinal & ^Dependent & NoWordPart &
           ^Reflexive & ^Unclosed & ^Stative & ^(Directional & ^Gov) )
  --> GAPCL { either GapWithAdjective or GapWithPhrase; }

## de: Kann als erstes Satzglied eines gereihten Satzes ohne Verb stehen.
## en: Can be the first phrase of a coordinated clause without a verb.
condition OpensGap = Lead * (ByComma + ByConjunction) & ^Comma & NotWhOrRel & ^Unclosed & ^Coordinated & Link != "bis";

## de: Das zweite Satzglied ist ein Adjektiv. Es ist das Prädikativ und wird der Kopf.
## en: The second phrase is an adjective. It is the predicative, and becomes the head.
## example: Das Zimmer ist hell und das Bett bequem.
alternative GapWithAdjective
  when PHRASE ( Tag in? ["ADJD", "ADJA"] & ^Gov & ^Elliptic )
{
  Head = PHRASE; Tag = "ADJD"; Role = Subject;
}

## de: Das zweite Satzglied ist ein Objekt oder eine Angabe, und das Subjekt wird der Kopf.
## en: The second phrase is an object or an adverbial, and the subject becomes the head.
## example: Ich fahre nach Bonn und mein Bruder nach Köln.
alternative GapWithPhrase
  when PHRASE ( Gov | Agr * (Nom + Acc) & (Elliptic -> Counted & ^Year) | Upos in? ["ADV", "PART"] )
{
  Head = NP; Role = Remnant; AdverbLeft = PHRASE ( ^Gov & ^Agr & ^AnswersInGap );
}

## de: Das zweite Satzglied ist ein Adverb, dem noch ein drittes folgen kann.
## en: The second phrase is an adverb, which a third can still follow.
flag AdverbLeft;

## de: Dem Subjekt und einem Adverb folgt ein drittes Satzglied: …, das Bad leider nicht.
## en: A third phrase follows the subject and an adverb: …, das Bad leider nicht.
GAPCLwRemnant:
  GAPCL ( AdverbLeft )
  ADJUNCT ( Unpunctuated & NotWhOrRel & ^Unclosed & (Gov | AnswersInGap & ^Dependent) )
  --> GAPCL {
    %%GAPCL; -AdverbLeft; Role = Remnant;
    ranking { avoid ThirdRemnant 1; }
  }

## de: Zwei Satzglieder ohne das Subjekt, deren Verb im Satz davor steht: …, im Winter um acht; …, dem Gast nicht.
## en: Two phrases without the subject, whose verb is in the clause before: …, im Winter um acht; …, dem Gast nicht.
GappingWithoutSubject:
  PHRASE ( OpensGap & ^Focus & (Gov | Det & Agr & ^(Agr * Nom) & ^Elliptic & NoWordPart) )
  ADJUNCT ( Unpunctuated & NotWhOrRel & ^Unclosed & (Gov & ^Degree | AnswersInGap & ^Dependent) )
  --> GAPCL {
    Head = PHRASE; Role = Remnant;
    ranking { avoid SubjectlessGap 1.5; }
  }

## de: Ein Dativ und ein Akkusativ, deren Verb im Satz davor steht: (Sie gibt dem Hund Wasser,) der Katze Milch.
## en: A dative and an accusative, whose verb is in the clause before: (Sie gibt dem Hund Wasser,) der Katze Milch.
GappingOfObjects:
  NP ( OpensGap & Det & Agr * Dat & ^(Agr * (Nom + Acc)) & ^Elliptic & ^LikeDeterminer & NoWordPart )
  NP ( Unpunctuated & CanBeArgument & NotWhOrRel & Agr * Acc & ^Pronoun & ^LacksArticle & ^Elliptic & ^Unclosed )
  --> GAPCL {
    Head = NP#1; Role = Remnant;
    ranking { avoid SubjectlessGap 1.5; }
  }

## de: Eine Angabe und eine Nominalphrase, deren Verb im Satz davor steht: …, am Dienstag Englisch.
## en: An adverbial and a noun phrase, whose verb is in the clause before: …, am Dienstag Englisch.
GappingAfterAdverbial:
  PHRASE ( OpensGap & (Gov | ^Agr & (Time | Place) | Year & Elliptic) & ^Focus )
  NP ( Unpunctuated & CanBeArgument & NotWhOrRel & Agr * (Nom + Acc) & ^Pronoun & (Elliptic -> Det) & ^Unclosed )
  --> GAPCL {
    Head = NP; Role = Remnant;
    ranking { avoid AdverbialGap 1; }
  }

## de: Reiht einen Satz ohne Verb an einen Hauptsatz.
## en: Coordinates a clause without a verb with a main clause.
MAINCLwGap:
  MAINCL ( Unpunctuated & ^Reporting & ^Dropped & Mood != Imp )
  GAPCL
  --> MAINCL {
    %%MAINCL; +Coordinated; -Resumptive; Role = Conjunct;
    ranking { avoid Gap 3; }
  }

## de: Ein Adverb zwischen der Konjunktion und dem nächsten Glied: die Suppe und danach den Fisch.
## en: An adverb between the conjunction and the next conjunct: die Suppe und danach den Fisch.
PHRASEwLinkAdverb:
  ADJUNCT ( Lead == ByConjunction & ^Comma & (^Focus | Lemma == "zwar") & ^Dependent & ^Unstressed & NotWhOrRel &
            ^Extended & ^Grading & Link in? AdverbMayFollow & ^Gov & ^Infld &
            (Degree -> MannerAdjective | CommentAdjective | Head in? AdverbInDisguise) )
  PHRASE ( Unpunctuated & NotWhOrRel & ^Pronoun & NoWordPart & ^Coordinated &
           (Agr | Gov | Place | Judges & ^Degree(ADJUNCT) | Lemma(ADJUNCT) == "zwar") )
  --> PHRASE {
    %%PHRASE; Lead = ByConjunction; Link = Link(ADJUNCT); Role = Adverb;
    ranking { avoid AdverbInConjunct 1.5; }
  }

## de: Ein weiteres Prädikativ hat seine eigene Angabe: (Das Haus ist alt) und im Winter kalt.
## en: A further predicative has an adverbial of its own: (Das Haus ist alt) und im Winter kalt.
AJPwLinkPhrase:
  PP ( Lead == ByConjunction & ^Comma & Link in? AdverbMayFollow & NotWhOrRel & ^Unclosed & ^Degree )
  AJP ( Unpunctuated & Judges & ^Coordinated & ^Expanded & ^UsuallyAdverbial )
  --> AJP {
    %%AJP; copy Lead Link from PP; Role = Adverbial;
    ranking { avoid PhraseInConjunct 2; }
  }

## de: Von einer zweiten indirekten Frage bleiben das Fragewort und nicht: wer kommt und wer nicht.
## en: Of a second indirect question, the question word and nicht are left: wer kommt und wer nicht.
GappedQuestion:
  PHRASE ( Lead == ByConjunction & ^Comma & Wh & ^Rel & ^Proportional & ^Dependent & ^Infld )
  ADV ( Tag == "PTKNEG" )
  --> SUBCL { Head = PHRASE; copy Lead Link from PHRASE; Kind = WhObj; +Elliptic; Role = Negation; }
