# Whole sentences. Each kind may lack its final mark, as in a heading or while it is being typed.

## de: Hat sein Schlusszeichen.
## en: Has its final mark.
flag Ended;

## de: Ein Hauptsatz, der für sich stehen kann, auch nach und oder aber.
## en: A main clause that can stand alone, also after und or aber.
condition CanBeSentence =
  (^Lead | Lead * (ByConjunction + ByDash + InBrackets + ByBullet) & ^(Link in? SecondOfPair)) & ^Comma & ^Reporting;
## de: Ein Imperativ, oder die Aufforderung mit Sie oder wir: Kommen Sie!
## en: An imperative, or a request with Sie or wir: Kommen Sie!
condition IsCommand = Mood == Imp | ^Dropped & Tense == Pres & Pers * (P1 + P3) & Addressing;
## de: Das Subjekt ist Sie oder wir und folgt dem Verb.
## en: The subject is Sie or wir, and follows the verb.
flag Addressing;

## de: Ein Aussagesatz mit seinem Schlusszeichen.
## en: A statement with its final mark.
Statement:
  MAINCL ( CanBeSentence & ^IsCommand & (Wh -> Lemma(CHAR) == "!" | Coordinated) )
  CHAR ( EndsStatement | Aside )
  --> DECL {
    Head = MAINCL; +Ended; Role = Punctuation;
    ranking {
      avoid DroppedObject 3 when Vfirst(MAINCL) & ^Dropped(MAINCL);
      avoid DroppedExclamation 2 when Dropped(MAINCL) & Lemma(CHAR) == "!";
    }
  }

## de: Ein Fragesatz mit seinem Schlusszeichen.
## en: A question with its final mark.
Question:
  MAINCL ( CanBeSentence & ^Dropped & (Mood != Imp | Coordinated) )
  CHAR ( Lemma == "?" | Lemma == "." & Wh(MAINCL) )
  --> QUES {
    Head = MAINCL; +Ended; Role = Punctuation;
    ranking { avoid UnusualQuestion 1 when ^Vfirst(MAINCL) & ^Wh(MAINCL) | Lemma(CHAR) == "."; }
  }

## de: Ein Aufforderungssatz mit seinem Schlusszeichen.
## en: A command with its final mark.
Command:
  MAINCL ( CanBeSentence & IsCommand )
  CHAR ( EndsStatement )
  --> IMPR { Head = MAINCL; +Ended; Role = Punctuation; }

## de: Ein Aussagesatz ohne Schlusszeichen.
## en: A statement with no final mark.
MAINCLtoDECL:
  MAINCL ( CanBeSentence & ^Wh & Mood != Imp & (Vfirst -> Dropped) )
  --> DECL {
    Head = MAINCL;
    ranking { avoid NoFinalMark 1; }
  }

## de: Ein Fragesatz ohne Schlusszeichen.
## en: A question with no final mark.
MAINCLtoQUES:
  MAINCL ( CanBeSentence & Mood != Imp & (Wh | Vfirst & ^Dropped) )
  --> QUES {
    Head = MAINCL;
    ranking { avoid NoFinalMark 1; }
  }

## de: Ein Aufforderungssatz ohne Schlusszeichen.
## en: A command with no final mark.
MAINCLtoIMPR:
  MAINCL ( CanBeSentence & Mood == Imp & (Prmods | Psmods) )
  --> IMPR {
    Head = MAINCL;
    ranking { avoid NoFinalMark 1; }
  }

## de: Ein Nebensatz steht allein, als Antwort oder als Beispiel: dass Hans heute abfährt.
## en: A subordinate clause stands alone, as an answer or as an example: dass Hans heute abfährt.
SUBCLtoDECL:
  SUBCL ( CanBeSentence & ^Elliptic & (Kind == WhObj -> Prep == "ob") & ^Proportional )
  --> DECL {
    Head = SUBCL; +Elliptic;
    ranking { avoid LoneSubordinate 3; }
  }

## de: Ein Infinitiv ohne zu und ohne Subjekt, in dem nichts mehr auf einen zweiten Teil wartet.
## en: An infinitive without zu and without a subject, in which nothing waits for a second part.
condition LoneInfinitive =
  Vform == Inf & ^Zu & ^Subj & ^Auxiliar & ^Correlate & ^FreeDative & ^Inserted & ^Split & ^SecondWh;

## de: Eine Anweisung im Infinitiv: Bitte nicht stören!
## en: An instruction in the infinitive: Bitte nicht stören!
Instruction:
  VP ( Unpunctuated & Vfinal & LoneInfinitive & (Cluster -> Lemma == "lassen") & (Middle | Coordinated) )
  CHAR ( EndsInstruction )
  --> IMPR {
    Head = VP; +Ended; Role = Punctuation;
    require VP ( Refl -> Refl * S3 );
    ranking {
      avoid InfinitiveCommand 3;
      avoid UnusualObject 3 when VP ( RareObject & Args * AccObj );
    }
  }

## de: Ein Ausruf mit dem Verb am Ende: Wie schön das ist!
## en: An exclamation with its verb last: Wie schön das ist!
Exclamation:
  SUBCL ( CanBeSentence & Kind == WhObj & Prep != "ob" )
  CHAR ( Lemma == "!" )
  --> DECL {
    Head = SUBCL; +Ended; Role = Punctuation;
    ranking { avoid LoneQuestion 1; }
  }

## de: Eine Rückfrage am Ende: Du kommst mit, oder?
## en: A question tag: Du kommst mit, oder?
MAINCLwTag:
  MAINCL ( ^Lead & Comma & ^Vfirst & ^Wh )
  CONJ ( Lemma == "oder" )
  --> MAINCL { %%MAINCL; -Comma; +Wh; Role = Interjection; }

## de: Ein weiteres Zeichen am Satzende: ein Anführungszeichen, ein zweites Ausrufezeichen.
## en: A further mark at the end: a quotation mark, a second exclamation mark.
SENTENCEwMark:
  SENTENCE ( Ended | Elliptic )
  CHAR ( Lemma != "," )
  --> SENTENCE { %%SENTENCE; +Ended; Role = Punctuation; }

## de: Eine Frage im Infinitiv: Was tun? Warum nicht fragen?
## en: A question in the infinitive: Was tun? Warum nicht fragen?
InfinitiveQuestion:
  PHRASE ( Unpunctuated & Wh & ^Rel & ^Proportional & ^Dependent & ^Infld )
  VP ( NonFiniteVerb & LoneInfinitive & ^Cluster )
  --> MAINCL {
    Head = VP; +Wh; Field(PHRASE) = VF;
    either AskingForObject or AskingForAdverbial;
    ranking { avoid InfinitiveAsQuestion 3; }
  }

## de: Das Fragewort ist das Objekt des Infinitivs.
## en: The question word is the infinitive's object.
## example: Was tun?
alternative AskingForObject
  when PHRASE ( ^Gov & Agr * Acc ) & VP ( Subcat * AccObj - Args )
{
  Role = AccObject;
}

## de: Das Fragewort ist eine Angabe.
## en: The question word is an adverbial.
## example: Warum nicht fragen?
alternative AskingForAdverbial
  when Upos(PHRASE) == "ADV" & ^Refl(VP)
{
  Role = Adverb;
}
