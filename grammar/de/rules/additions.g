# Phrases that are added to another with also, zum Beispiel or das heißt, and particles that mark the Vorfeld.

## de: Leitet eine Erläuterung ein oder beginnt mit einem solchen Wort: also, zum Beispiel, das heißt.
## en: Introduces an explanation, or opens with such a word: also, zum Beispiel, das heißt.
flag Explaining;
## de: Eine Erläuterung mit ihrem Signalwort: also in Bonn.
## en: An explanation with its signal: also in Bonn.
condition Explanation = Explaining & Focused & ^Focus;

## de: Ein Adverb leitet einen Nachtrag ein. Davor muss ein Satzzeichen treten: (…,) also in Bonn; (…,) oft nachts.
## en: An adverb introduces an addition, which still needs a mark before it: (…,) also in Bonn; (…,) oft nachts.
PHRASEwIntroducer:
  ADJUNCT ( ^Lead & (Comma -> Explaining & ^Focus) & ^Gov & ^Infld & NotWhOrRel & (Explaining | OpensAddition) )
  PHRASE ( Unpunctuated & NotWhOrRel & NoWordPart & ^Dependent & ^Reflexive & Tag != "PPER" & (Infld -> Elliptic) )
  --> PHRASE {
    %%PHRASE; Lead = Introduced; Role = Adverb; +Focused;
    if (Explaining(ADJUNCT)) +Explaining;
    # A focus particle has its own rules.
    require PHRASE ( ^Gov & Agr ) -> ADJUNCT ( ^Focus & ^IntroducesNoun );
    require Gov(PHRASE) -> ^Focus(ADJUNCT);
    ranking { avoid AdverbInAddition 1.5 when ^Explaining(ADJUNCT); }
  }

## de: das heißt leitet eine Erläuterung ein wie also.
## en: das heißt introduces an explanation, as also does.
AVPwHeisst:
  PRON ( Tag == "PDS" & Lemma == "der" & Agr * NomN )
  VERB ( Lemma == "heißen" & Tense == Pres & Mood == Ind & Pers * S3 )
  --> AVP {
    Head = VERB; Tag = "VVFIN"; Upos = "VERB"; +Explaining; +Dependent; +Extended; Role = Subject;
  }

## de: Eine Phrase nach einem Komma erläutert die Angabe davor: in Nordamerika, also in Kanada.
## en: A phrase after a comma explains the adverbial before it: in Nordamerika, also in Kanada.
ADJUNCTwExplanation:
  ADJUNCT ( Unpunctuated & NotWhOrRel & ^Infld & ^Dependent & ^Unstressed & NoWordPart )
  UNLIKE ( FollowsMark & NotWhOrRel & ^Infld & ^Dependent & NoWordPart & ^Pronoun )
  --> ADJUNCT {
    %%ADJUNCT; +Extended; Role = Apposition; EndsWith(UNLIKE);
    either ExplainedAlike or TimeMadeExact or PlaceMadeExact;
  }

## de: Die Erläuterung hat ihr Signalwort und ist von gleicher Art wie das Erläuterte.
## en: The explanation has its signal, and is of the same kind as what it explains.
## example: Sie leben im Grasland, also in Savannen.
alternative ExplainedAlike
  when Explanation(UNLIKE) & (Gov(ADJUNCT) -> Gov(UNLIKE) | Upos(UNLIKE) == "ADV") & (Agr(UNLIKE) -> Gov(UNLIKE))
{
  ranking {
    prefer Explained 2;
    prefer SameOpening 1 when Prep & Prep == Prep(UNLIKE);
  }
}

## de: Einem Adverb der Zeit oder des Ortes folgt die genaue Angabe.
## en: An adverb of time or place is followed by the exact one.
## example: Damals, nach dem Krieg, war vieles zerstört.
alternative TimeMadeExact
  when ADJUNCT ( Upos == "ADV" & (Time | Place) ) & UNLIKE ( (Gov | Year) & ^Explaining )
{
  ranking { avoid LooseApposition 1.5; }
}

## de: Eine zweite Präpositionalphrase sagt genauer, wo oder wann, oder wiederholt die Präposition mit einem Adverb.
## en: A second prepositional phrase says more exactly where or when, or repeats the preposition with an adverb.
## example: Im Süden, an der Küste, ist es warm.
alternative PlaceMadeExact
  when Gov(ADJUNCT) & ^Coordinated(ADJUNCT) & UNLIKE ( Gov & ^Explaining & Lead == ByComma & ^Coordinated ) &
    (Prep(ADJUNCT) in? Locating & Prep(UNLIKE) in? Locating | Prep(ADJUNCT) == Prep(UNLIKE) & Focused(UNLIKE))
{
  ranking { avoid SecondPlace 2; }
}

## de: Eine Partikel hebt das Vorfeld hervor und gehört noch dazu: Der Wal beispielsweise ist kein Fisch.
## en: A particle sets off the Vorfeld, and is still a part of it: Der Wal beispielsweise ist kein Fisch.
PHRASEwTopicParticle:
  PHRASE ( Unpunctuated & NotWhOrRel & (Infld -> Elliptic) & ^Dependent & ^Unstressed & ^Unclosed & ^Reflexive &
           NoWordPart & Lemma != "es" & Lemma != "man" )
  ADV ( MarksTopic | Together )
  --> PHRASE {
    %%PHRASE; Lead = ForVorfeld; Role = Adverb;
    require PHRASE ( ^Gov & Agr -> ^Trailing(ADV) );
    if (Together(ADV)) require SeveralInVorfeld(PHRASE);
    ranking { avoid TopicParticle 1.5; }
  }

## de: Nennt mehrere, die man zusammen nehmen kann. Ein bloßes Personalpronomen genügt nicht: *Wir zusammen gehen.
## en: Names several that can be taken together. A bare personal pronoun will not do: *Wir zusammen gehen.
condition SeveralInVorfeld = ^Gov & (Tag == "PPER" -> Extended) & (Agr * Pl | Pronoun);

## de: Auch gemeinsam kann noch zum Vorfeld gehören: Alle Stimmen gemeinsam ergeben den Klang.
## en: gemeinsam too can be a part of the Vorfeld: Alle Stimmen gemeinsam ergeben den Klang.
NPwJointly:
  NP ( Unpunctuated & NotWhOrRel & CanBeArgument & ^Unclosed & SeveralInVorfeld )
  ADJ ( Together & ^Infld )
  --> NP {
    %%NP; Lead = ForVorfeld; Role = Adverb;
    ranking { avoid TopicParticle 1.5; }
  }

## de: Eine Aufzählung endet mit und so weiter.
## en: A list ends with und so weiter.
NPwAndSoOn:
  NP ( Unpunctuated & CanBeArgument & ^Unclosed & ^Rel )
  AVP ( Lead == ByConjunction & Link == "und" & ^Comma & So & ContinuesList )
  --> NP {
    %%NP; +Extended; +Heavy; +Coordinated; -Listing; Role = Conjunct;
    if (Agr * Nom) Pers = S3 + P3;
    ranking { prefer ClosedList 3; }
  }

## de: Nach einem Doppelpunkt folgt, was dem Verb noch fehlt: Das Fachwort lautet: Fäkalien.
## en: What the verb still lacks follows a colon: Das Fachwort lautet: Fäkalien.
VPwAnnouncedNP:
  VP ( MittelfeldDone & Vsecond & ^Late )
  NP ( Lead == ByColon & ^Comma & CanBeArgument & NotWhOrRel & ^Pronoun )
  --> VP {
    %%VP; IntoNachfeld(NP);
    either AsPredicateNoun(NP) or AsAccusative(NP) or AsSecondAccusative(NP) or AsSubject(NP);
    ranking {
      avoid AfterColon 1;
      avoid SubjectAfterColon 2 when BecameSubject;
    }
  }

## de: Ein Infinitiv gibt an, was ein Wort bedeutet oder wie etwas heißt: Das Wort bedeutet: sich drehen.
## en: An infinitive says what a word means, or what something is called: Das Wort bedeutet: sich drehen.
VPwDefinition:
  VP ( MittelfeldDone & Vsecond & ^Late & ^Bracket & Defining & ^(Args * (Clausal + Predicates + SecondAcc)) )
  VP ( (^Lead | Lead == ByColon) & ^Comma & Vfinal & LoneInfinitive & ^Sepfix & ^Cluster & NotWhOrRel )
  --> VP {
    %%VP#1; IntoNachfeld(VP#2); -Needs; Role = Infinitive;
    ranking { avoid Definition 2; }
  }

## de: Ein Partizip führt einen weiteren Namen ein. Davor muss noch ein Satzzeichen treten: (Nikolaus,) genannt Niki.
## en: A participle introduces a further name, which still needs a mark before it: (Nikolaus,) genannt Niki.
NPwNaming:
  VERB ( Vform == Ptcp & IntroducesName )
  NP ( (^Lead | Lead == ByColon) & ^Comma & CanBeArgument & NotWhOrRel & ^Pronoun )
  --> NP { %%NP; Lead = Introduced; +Focused; +Explaining; Role = AttributeClause; }
