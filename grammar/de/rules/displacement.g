# Words that stand apart from what they belong to: a prefix in the Vorfeld, a preposition without its da, an infinitive
# that goes with its relative pronoun, a question word outside its clause, a clause in the Nachfeld without its noun.

## de: Setzt ein Präfix ins Vorfeld: Fest steht, dass er kommt.
## en: Puts a prefix in the Vorfeld: Fest steht, dass er kommt.
VPwSepfixfront:
  VP ( Unpunctuated & Sepfix & ^Prmods & ^Psmods )
  VP ( AwaitsVorfeld & ^Bracket & ^Crowded & ^Separable & ^Auxiliar & ^LatePronoun & Mood != Imp &
       Lemma(VP#1) in? Vptc )
  --> MAINCL {
    %%VP#1; Role = Stem; Field(VP#1) = VF; TakeInflection(VP#2);
    # The stem has taken the complements, as if it were the whole verb.
    copy Subj Args Refl Other Correlate Unfinished Unclosed Split SecondWh Stranded HasDa from VP#2;
    Lemma = add_prefix(Lemma(VP#1), Lemma(VP#2));
    copy Subcat Needs from lex_get(Lemma);
    -Sepfix; +SepfixVerb; CloseBracket(VP#2);
    require Args * AccObj -> Subcat * AccObj;
    NeedSubject; Saturate;
    ranking {
      if (StressedPrefix(VP#1)) prefer FrontedPrefix 4;
      else avoid UnstressedPrefixFirst 2.5;
    }
  }

## de: Hat eine Präposition, deren da oder wo weiter vorn steht.
## en: Has a preposition whose da or wo stands further to the left.
flag Stranded in ClauseNotes;
## de: Hat ein da, hier oder wo.
## en: Has da, hier or wo.
flag HasDa in ClauseNotes;

## de: Eine Präposition, die das Verb verlangt und die sich von ihrem da trennen lässt.
## en: A preposition that the verb asks for, and that can part from its da.
condition CanBeStranded(preposition) =
  preposition ( Tag == "APPR" & ^Sort & ^Coordinated & Strandable ) &
  (Lemma(preposition) in? Preps(VP) | Sepfix(VP) | StrandedAfterAnyVerb(preposition));

## de: Am Ende des Mittelfelds bleibt die Präposition von davon oder dafür zurück: Da halte ich nichts von.
## en: The preposition of davon or dafür stays behind at the end of the Mittelfeld: Da halte ich nichts von.
VPwStrandedr:
  VP ( FiniteVerbOpenOnRight & Middle & ^Stranded & ^Unfinished )
  PREP ( CanBeStranded(PREP) & ^(Lemma in? Vptc(VP) & Lemma != "von" & ^(Lemma in? Preps(VP))) )
  --> VP {
    %%VP; +Stranded; +Late; Role = PrepAdverb; Field(PREP) = MF;
    ranking { avoid StrandedPreposition 2.5; }
  }

## de: Die Präposition bleibt vor der rechten Klammer zurück: Da habe ich nichts von gewusst.
## en: The preposition stays behind before the right bracket: Da habe ich nichts von gewusst.
VPwStrandedl:
  PREP ( CanBeStranded(PREP) & Lemma != "zu" )
  VP ( FinalVerbOpenOnLeft & ^Middle & ^Coordinated )
  --> VP {
    %%VP; +Stranded; +Middle; Role = PrepAdverb; Field(PREP) = MF;
    ranking { avoid StrandedPreposition 2.5; }
  }

## de: Das Relativpronomen nimmt seinen Infinitiv mit: der Hund, den zu füttern sie vergessen hat.
## en: The relative pronoun carries its infinitive along: der Hund, den zu füttern sie vergessen hat.
VPwCarriedInfinitive:
  INFCL ( Lead == WithRelative & ^Comma )
  VP ( FinalVerbOpenOnLeft & Vform == Fin & ^Sepfix )
  --> VP {
    %%VP; RoleOfClause(INFCL); +Middle; +Rel; copy Ante from INFCL; Prep = "der"; Field(INFCL) = LK;
    ranking { avoid CarriedInfinitive 1.5; }
  }

## de: Der Kasus des Objekts, das einem dass-Satz noch fehlen kann.
## en: The case of the object that a clause with dass may still lack.
set Gap: Agreement;

## de: Ein Fragewort im Vorfeld ist das Objekt des dass-Satzes: Wen glaubst du, dass er eingeladen hat?
## en: A question word in the Vorfeld is the object of the clause with dass: Wen glaubst du, dass er eingeladen hat?
VPwExtracted:
  NP ( Unpunctuated & Wh & ^Rel & ^Proportional & CanBeArgument )
  VP ( AwaitsVorfeld & Subj & Gap * Agr(NP) )
  --> MAINCL {
    %%VP; -Gap;
    if (Gap(VP) * Agr(NP) * Acc) Role = ExtractedObject;
    else Role = ExtractedDative;
    IntoVorfeld(NP);
    ranking { prefer LongExtraction 2; }
  }

## de: Die Sätze, die den Inhalt eines Nomens angeben können. Ein Verb merkt sich die seines Mittelfelds.
## en: The clauses that can give a noun's content. A verb notes those of its Mittelfeld.
set Awaits: Complements in ClauseNotes;
## de: Hat ein Pronomen, auf das sich was beziehen kann: etwas, nichts, alles.
## en: Has a pronoun that was can refer to: etwas, nichts, alles.
flag NeuterNamed in ClauseNotes;
## de: Nennt ein Ziel, auf das sich wo beziehen kann.
## en: Names a goal that wo can refer to.
flag GoalNamed in ClauseNotes;

## de: Merkt sich, was ein Satz im Nachfeld an dieser Phrase noch ergänzen kann, und ob sie eine Folge ankündigt.
## en: Notes what a clause in the Nachfeld can still add to this phrase, and whether it announces a result.
action NoteForNachfeld(phrase) {
  if (^Unclosed(phrase)) {
    Awaits += Awaits(phrase);
    if (phrase ( Tag == "PIS" & Referent * SgN & NeuterBeforeWas & ^Heavy )) +NeuterNamed;
    if (phrase ( Gov & Referent & (Directional | Place & Prep in? GoalPreposition) )) +GoalNamed;
    if (phrase ( So & Quantified )) +So;
  }
}

## de: Zwischen dem Nachfeld und dem letzten Nomen steht die rechte Klammer oder ein anderes Wort.
## en: The right bracket or some other word stands between the Nachfeld and the last noun.
condition PartedFromNoun = MittelfeldDone & ^Late & (Bracket | Vfinal | ^NounLast);

## de: Ein Satz im Nachfeld gibt den Inhalt eines Nomens im Mittelfeld an: Sie hat den Wunsch geäußert, zu bleiben.
## en: A clause in the Nachfeld gives the content of a noun in the Mittelfeld: Sie hat den Wunsch geäußert, zu bleiben.
VPwContentClause:
  VP ( PartedFromNoun & Awaits )
  CLAUSE ( FollowsMark & Kind * Awaits(VP) )
  --> VP {
    %%VP; IntoNachfeld(CLAUSE); Role = ContentClause;
    ranking { prefer LateContent 1; }
  }

## de: Ein Relativsatz mit was oder wo gehört zu einem Wort im Mittelfeld: Sie hat etwas gesagt, was stimmt.
## en: A relative clause with was or wo belongs to a word in the Mittelfeld: Sie hat etwas gesagt, was stimmt.
VPwPartedRELCL:
  VP ( PartedFromNoun & (NeuterNamed | GoalNamed) )
  RELCL ( FollowsMark & (Prep == "was" & NeuterNamed(VP) | Prep == "wo" & GoalNamed(VP)) )
  --> VP {
    %%VP; IntoNachfeld(RELCL); Role = Extraposed;
    ranking { prefer PartedRelative 0.5; }
  }
