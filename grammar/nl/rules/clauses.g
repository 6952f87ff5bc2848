# Main clauses, subordinate clauses and the sentence.

## de: Setzt eine Nominalphrase an die erste Stelle.
## en: Puts a noun phrase in the first position.
VPwNPfront:
  NP ( Determined )
  VP ( Vsecond )
  --> MAINCL {
    %%VP; Field(NP) = VF; Argument(NP, VP);
    require Subj;
    ranking { prefer SubjectFirst 1 when ^Subj(VP); }
  }

## de: Setzt ein Adverb an die erste Stelle.
## en: Puts an adverb in the first position.
VPwADVfront:
  ADV
  VP ( Vsecond & Subj )
  --> MAINCL { %%VP; Field(ADV) = VF; Role = Adverbial; }

## de: Ein Nebensatz mit dat und dem Verb am Ende.
## en: A subordinate clause with dat, and with its verb at the end.
VPwDat:
  SCONJ
  VP ( ^Vsecond & Vform * Fin & Subj )
  --> SUBCL { %%VP; Vform = Fin; Field(SCONJ) = LK; Role = Marker; }

## de: Ein Infinitiv mit te bildet einen Satz ohne Subjekt.
## en: An infinitive with te forms a clause without a subject.
VPtoSUBCL:
  VP ( Vform == TeInf & ^Subj )
  --> SUBCL { %%VP; }

## de: Hängt einen Nebensatz als Objekt ans Ende.
## en: Attaches a subordinate clause at the end, as the object.
VPwClause:
  VP ( Vsecond & ^(Args * (DatClause + TeClause)) )
  SUBCL
  --> VP {
    %%VP; +Closed; Field(SUBCL) = NF;
    either AsDatClause or AsTeClause;
  }

## de: Das Verb nimmt einen Satz mit dat.
## en: The verb takes a clause with dat.
## example: Anna gelooft dat Bernard ophoudt.
alternative AsDatClause
  when Vform(SUBCL) == Fin & Subcat(VP) * DatClause
{
  Args += DatClause; Role = ObjectClause;
}

## de: Das Verb nimmt einen Infinitiv mit te.
## en: The verb takes an infinitive with te.
## example: Daniel probeert op te houden.
alternative AsTeClause
  when Vform(SUBCL) == TeInf & Subcat(VP) * TeClause
{
  Args += TeClause; Role = InfinitiveClause;
}

## de: Ein Hauptsatz mit Punkt.
## en: A main clause with a full stop.
Statement:
  MAINCL
  CHAR ( Lemma == "." )
  --> DECL { Head = MAINCL; Role = Punctuation; }
