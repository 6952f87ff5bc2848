# Whole sentences. Each kind may lack its final mark, as in a heading or while it is being typed.

## de: Hat sein Schlusszeichen.
## en: Has its final mark.
flag Ended;

## de: Ein Hauptsatz, der für sich stehen kann, auch nach und oder aber.
## en: A main clause that can stand alone, also after und or aber.
condition Independent = (^Lead | Lead * (ByConjunction + ByDash + InBrackets + ByBullet) & ^(Link in? ["als", "wie", "noch"])) & ^Comma & ^Reporting;
## de: Ein Imperativ, oder die Aufforderung mit Sie oder wir: Kommen Sie!
## en: An imperative, or a request with Sie or wir: Kommen Sie!
condition Commanding = Mood == Imp | ^Dropped & Tense == Pres & Pers * (P1 + P3) & Addressing;
## de: Das Subjekt ist Sie oder wir und folgt dem Verb.
## en: The subject is Sie or wir, and follows the verb.
flag Addressing;

## de: Ein Aussagesatz mit seinem Schlusszeichen.
## en: A statement with its final mark.
Statement:
  MAINCL ( Independent & ^Commanding & (Wh -> Lemma(CHAR) == "!" | Coordinated) )
  CHAR ( Lemma in? [".", "!", ":", ";", "..."] | Aside )
  --> DECL {
    Head = MAINCL; +Ended; Role = Punctuation;
    if (Vfirst(MAINCL) & ^Dropped(MAINCL)) avoid DroppedObject 3;
    if (Dropped(MAINCL) & Lemma(CHAR) == "!") avoid DroppedExclamation 2;
  }

## de: Ein Fragesatz mit seinem Schlusszeichen.
## en: A question with its final mark.
Question:
  MAINCL ( Independent & ^Dropped & (Mood != Imp | Coordinated) )
  CHAR ( Lemma == "?" | Lemma == "." & Wh(MAINCL) )
  --> QUES {
    Head = MAINCL; +Ended; Role = Punctuation;
    if (^Vfirst(MAINCL) & ^Wh(MAINCL) | Lemma(CHAR) == ".") avoid UnusualQuestion 1;
  }

## de: Ein Aufforderungssatz mit seinem Schlusszeichen.
## en: A command with its final mark.
Command:
  MAINCL ( Independent & Commanding )
  CHAR ( Lemma in? ["!", ".", ":", ";", "..."] )
  --> IMPR { Head = MAINCL; +Ended; Role = Punctuation; }

## de: Ein Aussagesatz ohne Schlusszeichen.
## en: A statement with no final mark.
MAINCLtoDECL:
  MAINCL ( Independent & ^Wh & Mood != Imp & (Vfirst -> Dropped) )
  --> DECL { Head = MAINCL; avoid NoFinalMark 1; }

## de: Ein Fragesatz ohne Schlusszeichen.
## en: A question with no final mark.
MAINCLtoQUES:
  MAINCL ( Independent & Mood != Imp & (Wh | Vfirst & ^Dropped) )
  --> QUES { Head = MAINCL; avoid NoFinalMark 1; }

## de: Ein Aufforderungssatz ohne Schlusszeichen.
## en: A command with no final mark.
MAINCLtoIMPR:
  MAINCL ( Independent & Mood == Imp & (Prmods | Psmods) )
  --> IMPR { Head = MAINCL; avoid NoFinalMark 1; }

## de: Ein Nebensatz steht allein, als Antwort oder als Beispiel: dass Hans heute abfährt.
## en: A subordinate clause stands alone, as an answer or as an example: dass Hans heute abfährt.
SUBCLtoDECL:
  SUBCL ( Independent & ^Elliptic & (Kind == WhObj -> Prep == "ob") & ^Proportional )
  --> DECL { Head = SUBCL; +Elliptic; avoid LoneSubordinate 3; }

## de: Eine Anweisung im Infinitiv: Bitte nicht stören!
## en: An instruction in the infinitive: Bitte nicht stören!
Instruction:
  VP ( Plain & Vfinal & Vform == Inf & ^Zu & ^Subj & ^Auxiliar & (Cluster -> Lemma == "lassen") & ^Correlate & ^FreeDative & ^Inserted & ^Split & ^SecondWh & (Middle | Coordinated) )
  CHAR ( Lemma in? ["!", "."] )
  --> IMPR {
    Head = VP; +Ended; Role = Punctuation; avoid InfinitiveCommand 3;
    if (RareObject(VP) & Args(VP) * AccObj) avoid UnusualObject 3;
    require ^Refl(VP) | Refl(VP) * S3;
  }

## de: Ein Ausruf mit dem Verb am Ende: Wie schön das ist!
## en: An exclamation with its verb last: Wie schön das ist!
Exclamation:
  SUBCL ( Independent & Kind == WhObj & Prep != "ob" )
  CHAR ( Lemma == "!" )
  --> DECL { Head = SUBCL; +Ended; Role = Punctuation; avoid LoneQuestion 1; }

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
  PHRASE ( Plain & Wh & ^Rel & ^Proportional & ^Dependent & ^Infld )
  VP ( Governable & Vform == Inf & ^Zu & ^Subj & ^Auxiliar & ^Cluster & ^Correlate & ^FreeDative & ^Inserted & ^Split & ^SecondWh )
  --> MAINCL {
    Head = VP; +Wh; Field(PHRASE) = VF; avoid InfinitiveAsQuestion 3;
    either (^Gov(PHRASE) & Agr(PHRASE) * Acc & Subcat(VP) * AccObj - Args(VP)) { Role = AccObject; }
    or (Upos(PHRASE) == "ADV" & ^Refl(VP)) { Role = Adverb; }
  }
