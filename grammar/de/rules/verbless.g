# Utterances that do without a verb: a greeting, a verdict, a list. They are sentences only with a final mark.
# A subject with its predicative is none, since there the verb is missing: *Der Mann müde.

## de: Eine Nominalphrase im Nominativ, deren Kopf ein Nomen ist.
## en: A noun phrase in the nominative whose head is a noun.
condition NamesSomething = Agr * Nom & ^Pronoun & ^Elliptic & CanBeArgument;
## de: Stellt etwas mit einem Adjektiv, einem Relativsatz oder kein als neu vor: guter Service.
## en: Presents something as new, with an adjective, a relative clause or kein: guter Service.
condition Appraises =
  NamesSomething &
  (Modified & (^Det | Indefinite) | Indefinite & Unclosed | Quantified & ^Human | VerdictNoun & (Det -> Indefinite));
## de: Ein ungebeugtes Adjektiv, das ein Urteil sein kann: sehr empfehlenswert.
## en: An uninflected adjective that can be a verdict: sehr empfehlenswert.
condition Judges = Tag == "ADJD" & ^Gov & ^Agr & ^Infld & NotWhOrRel;
## de: Eine Angabe, mit der ein Urteil beginnen kann: insgesamt, für mich, auf jeden Fall.
## en: An adverbial that a verdict can open with: insgesamt, für mich, auf jeden Fall.
condition FramesVerdict =
  Unpunctuated & NotWhOrRel &
  (^Gov & ^Infld & (OpensVerdict | Tag == "PIS") | Gov & (Prep == "für" | NounBeforeVerdict));

## de: Eine Nominalphrase ist eine Äußerung für sich.
## en: A noun phrase is an utterance by itself.
NPtoSHORTCL:
  NP ( Unpunctuated & NotWhOrRel )
  --> SHORTCL {
    Head = NP; Tag = Tag(NP);
    either Appraisal or GreetingAlone or Enumeration;
    ranking { avoid Verbless 3; }
  }

## de: Ein Nomen mit einem Adjektiv oder mit kein beurteilt etwas.
## en: A noun with an adjective or with kein appraises something.
## example: Ein wunderbarer Abend!
alternative Appraisal
  when Appraises(NP)
{ }

## de: Ein Gruß, ein Dank oder ein Wunsch steht im Akkusativ.
## en: A greeting, thanks or a wish is in the accusative.
## example: Guten Morgen!
alternative GreetingAlone
  when NP ( Greeting & ^Appraises & Agr * Acc & (Modified | Quantified | ^Det & ^Time) )
{ }

## de: Eine Aufzählung oder eine Anzahl steht ohne Artikel, oder sie ist ein Nachtrag zum Satz davor.
## en: A list or a number of things has no determiner, or it adds to the sentence before.
## example: Sonne, Strand und Meer.
alternative Enumeration
  when NP ( NamesSomething & ^Appraises & (^Det & (Coordinated | Counted) | Explanation) )
{ }

## de: Ein Adjektiv ist ein Urteil für sich: Sehr lecker!
## en: An adjective is a verdict by itself: Sehr lecker!
AJPtoSHORTCL:
  AJP ( Unpunctuated & Judges )
  --> SHORTCL {
    Head = AJP; Tag = Tag(AJP);
    ranking { avoid Verbless 3; }
  }

## de: Ein Ausruf oder ein Antwortwort ist eine Äußerung für sich: Hallo!
## en: An interjection or an answer word is an utterance by itself: Hallo!
PARTtoSHORTCL:
  PART ( Tag != "PTKZU" )
  --> SHORTCL {
    Head = PART; Tag = Tag(PART);
    ranking { avoid Verbless 3; }
  }

## de: Ein zu-Infinitiv rät zu etwas oder bietet es an: Sehr zu empfehlen!
## en: A zu-infinitive recommends something, or offers it: Sehr zu empfehlen!
VPtoSHORTCL:
  VP ( NonFiniteVerb & Zu & VerbOfNotice & ^Subj & ^Args & ^Cluster & NothingPending & ComplementsFit )
  --> SHORTCL {
    Head = VP; Tag = Tag(VP);
    ranking { avoid Verbless 3; }
  }

## de: Eine feste Formel aus zwei Adverbien.
## en: A set phrase of two adverbs.
flag Formula;

## de: Zwei Adverbien bilden eine Formel. Sie steht allein oder nach einem Satzzeichen: Gerne wieder! Weiter so!
## en: Two adverbs form a set phrase. It stands alone or after a mark: Gerne wieder! Weiter so!
AVPwFormula:
  AVP ( Unpunctuated & NotWhOrRel & ^Extended & (BeforeWieder | Lemma == "wieder" & Prmods | Lemma == "weiter") )
  AVP ( Unpunctuated & NotWhOrRel & ^Extended &
        (Lemma == "wieder" & BeforeWieder(AVP#1) | Lemma == "gern" & Lemma(AVP#1) == "wieder" |
         Lemma == "so" & ^Prmods & Lemma(AVP#1) == "weiter") )
  --> AVP { %%AVP#2; +Formula; Lead = Introduced; Role = Adverb; }

## de: Eine solche Formel ist eine Äußerung für sich.
## en: Such a phrase is an utterance by itself.
AVPtoSHORTCL:
  AVP ( Formula & Lead == Introduced )
  --> SHORTCL {
    Head = AVP; Tag = Tag(AVP);
    ranking { avoid Verbless 3; }
  }

## de: Das Subjekt eines Urteils ist alles: Alles gut!
## en: The subject of a verdict is alles: Alles gut!
VerdictOnAll:
  PRON ( Lemma == "alle" & Agr * NomN )
  ADJUNCT ( Unpunctuated & (Judges | Lemma == "bestens" | Prep == "in" & Lemma == "Ordnung") )
  --> SHORTCL {
    Head = ADJUNCT; Tag = "ADJD"; Role = Subject;
    ranking { avoid Verbless 3; }
  }

## de: Ein abgestuftes Urteil steht vor seinem Subjekt: Sehr lehrreich, das Ganze.
## en: A graded verdict comes before its subject: Sehr lehrreich, das Ganze.
VerdictFirst:
  AJP ( Unpunctuated & Judges & Prmods & ^UsuallyAdverbial & ^Extended )
  NP ( Lead in? ByComma & ^Comma & NotWhOrRel & NamesSomething & Det & ^Indefinite )
  --> SHORTCL {
    Head = AJP; Tag = Tag(AJP); Role = Subject;
    ranking { avoid Verbless 3; }
  }

## de: Ein Stichwort kündigt mit Doppelpunkt ein Urteil an: Fazit: sehr empfehlenswert.
## en: A keyword announces a verdict with a colon: Fazit: sehr empfehlenswert.
AnnouncedVerdict:
  NP ( Unpunctuated & NotWhOrRel & NamesSomething & ^Unclosed )
  PHRASE ( Lead == ByColon & ^Comma & NotWhOrRel & (Judges | Formula | ^Gov & NamesSomething) )
  --> SHORTCL {
    Head = NP; Tag = Tag(NP); Role = Apposition;
    ranking { avoid Verbless 3; }
  }

## de: Ein Ausruf mit was für: Was für ein Tag!
## en: An exclamation with was für: Was für ein Tag!
ShortExclamation:
  NP ( Unpunctuated & Wh & ^Rel & Lemma == "was" & Heavy & Agr * Dat )
  CHAR ( Lemma == "!" )
  --> DECL {
    Head = NP; +Ended; Role = Punctuation;
    ranking { avoid Verbless 3; }
  }

## de: Einem Gruß folgt ohne Komma, wem er gilt: Hallo Anna, … Hallo zusammen!
## en: A greeting is followed without a comma by whom it is for: Hallo Anna, … Hallo zusammen!
PARTwAddressee:
  PART ( Hello & ^Psmods )
  PHRASE ( Unpunctuated & NotWhOrRel & ^Gov & (Agr * Nom & Human & ^Det & (Heavy -> Coordinated) | Together & ^Degree) )
  --> PART {
    %%PART;
    if (Agr(PHRASE)) Role = Vocative;
    else Role = Adverb;
    ranking { prefer Greeted 1.5; }
  }

## de: Eine Angabe steht vor dem Kurzsatz: Insgesamt ein gelungener Abend.
## en: An adverbial stands before the verbless clause: Insgesamt ein gelungener Abend.
SHORTCLwAdverbial:
  ADJUNCT ( FramesVerdict )
  SHORTCL ( ^Lead & ^Extended & Tag in? ["NN", "NE", "ADJD"] )
  --> SHORTCL { %%SHORTCL; BeforeVerdict(ADJUNCT); }

## de: Nach einer solchen Angabe darf das Nomen auch den bestimmten Artikel haben: Für mich das beste Café der Stadt.
## en: After such an adverbial the noun may have the definite article too: Für mich das beste Café der Stadt.
DefiniteVerdict:
  ADJUNCT ( FramesVerdict )
  NP ( Unpunctuated & NotWhOrRel & ^Appraises &
       (NamesSomething & Det & (Modified | Indefinite) | Pronoun & OneOfSeveral & Heavy & Agr * Nom) )
  --> SHORTCL {
    Head = NP; Tag = Tag(NP); BeforeVerdict(ADJUNCT);
    ranking { avoid Verbless 3; }
  }

## de: Gibt der Angabe ihre Rolle.
## en: Gives the adverbial its role.
action BeforeVerdict(adverbial) {
  if (Gov(adverbial)) Role = Adverbial;
  else Role = Adverb;
}

## de: Der Dank nennt, wofür oder wem er gilt: Danke für die Blumen!
## en: Thanks name what or whom they are for: Danke für die Blumen!
SHORTCLwThanked:
  SHORTCL ( ^Lead & ^Extended & Thanks )
  PP ( Unpunctuated & NotWhOrRel & (Prep == "für" | Prep == "an") )
  --> SHORTCL { %%SHORTCL; Role = NounModifier; }

## de: Ein Urteil nennt, wofür oder für wen es gilt: Ideal für Familien!
## en: A verdict names what or whom it holds for: Ideal für Familien!
SHORTCLwPurpose:
  SHORTCL ( ^Lead & ^Extended & Tag == "ADJD" )
  PP ( Unpunctuated & NotWhOrRel & Prep == "für" )
  --> SHORTCL {
    %%SHORTCL; Role = Adverbial;
    ranking { avoid VerdictWithPurpose 0.5; }
  }

## de: Eine Konjunktion schließt den Kurzsatz an den Satz davor an: Aber sehr gemütlich.
## en: A conjunction links the verbless clause to the sentence before: Aber sehr gemütlich.
SHORTCLwCONJ:
  CONJ ( Lemma == "und" | Lemma == "aber" )
  SHORTCL ( ^Lead & ^Extended )
  --> SHORTCL { %%SHORTCL; +Extended; Role = Conjunction; Field(CONJ) = KOORD; }

## de: In einer Reihe von Urteilen darf sein fehlen. Das erste braucht ein zweites: Das Zimmer hell, (das Bett weich).
## en: A series of verdicts may do without sein. The first waits for a second: Das Zimmer hell, (das Bett weich).
FirstVerdict:
  NP ( Unpunctuated & NotWhOrRel & NamesSomething & Det & ^Heavy )
  AJP ( Unpunctuated & Judges )
  --> SHORTCL {
    Head = AJP; Tag = Tag(AJP); Lead = Unpaired; Role = Subject;
    ranking { avoid Verbless 3; }
  }

## de: Reiht ein Subjekt mit seinem Adjektiv an den Kurzsatz: Schöne Lage, das Personal freundlich.
## en: Coordinates a subject and its adjective with the verbless clause: Schöne Lage, das Personal freundlich.
SHORTCLwGap:
  SHORTCL
  GAPCL ( Tag == "ADJD" )
  --> SHORTCL { %%SHORTCL; -Lead; +Extended; Role = Conjunct; }

## de: Reiht ein weiteres Urteil an: Schnelle Lieferung, sehr zufrieden.
## en: Coordinates a further verdict: Schnelle Lieferung, sehr zufrieden.
SHORTCLwVerdict:
  SHORTCL ( ^Lead )
  PHRASE ( Lead * (Separated + ByConjunction) & ^Comma & NotWhOrRel & (Judges | Formula | ^Gov & Appraises) )
  --> SHORTCL {
    %%SHORTCL; +Extended; Role = Conjunct;
    ranking { avoid SecondVerdict 1; }
  }

## de: Reiht einen Hauptsatz an den Kurzsatz: Tolle Aussicht und das Essen schmeckt.
## en: Coordinates a main clause with the verbless clause: Tolle Aussicht und das Essen schmeckt.
SHORTCLwMAINCL:
  SHORTCL ( ^Lead & Tag in? ["NN", "ADJD", "VVINF"] & ^Greeting )
  MAINCL ( Lead * (ByComma + ByDash + ByConjunction) & ^Comma & ^Reporting & ^Resumptive & (Vfirst -> Dropped) & ^Wh )
  --> SHORTCL {
    %%SHORTCL; +Extended;
    if (Lead(MAINCL) == ByDash) Role = Parataxis;
    else Role = Conjunct;
    ranking {
      # *Kleine Kinder und ein Hund spielt: more likely one subject, and a verb that does not agree.
      avoid ClauseAfterVerdict 1.5 when Lead(MAINCL) == ByConjunction;
    }
  }

## de: Ein Adverbialsatz folgt dem Kurzsatz: Ein guter Tipp, wenn es regnet.
## en: An adverbial clause follows the verbless clause: Ein guter Tipp, wenn es regnet.
SHORTCLwClause:
  SHORTCL ( ^Lead )
  CLAUSE ( FollowsMark & ^Kind )
  --> SHORTCL { %%SHORTCL; +Extended; Role = AdverbialClause; Field(CLAUSE) = NF; }

## de: Ein Kurzsatz mit seinem Schlusszeichen.
## en: A verbless clause with its final mark.
ShortStatement:
  SHORTCL ( ^Lead )
  CHAR ( EndsStatement & ^ColonOrSemicolon )
  --> DECL { Head = SHORTCL; +Ended; Role = Punctuation; }
