# Word rules complete each reading before it is parsed. They run in the order in which they are written.

## de: Die Werte des Nomens selbst, ohne Rücksicht auf Adjektivendungen.
## en: The values of the noun itself, whatever the adjectives' endings.
set Own: Agreement;
## de: Ein Hilfs- oder Modalverb.
## en: An auxiliary or a modal verb.
flag Auxiliar;
## de: Ein Modalverb.
## en: A modal verb.
flag Modal;
## de: Kann im Perfekt als Infinitiv stehen: hat lesen wollen, hat kommen lassen.
## en: Can stand as an infinitive in the perfect: hat lesen wollen, hat kommen lassen.
flag Substitute in ClauseNotes;
## de: Tritt nur zu einem anderen Wort und ist allein keine Angabe: zu, über, je.
## en: Only modifies another word, and is no adverbial by itself: zu, über, je.
flag Dependent;
## de: Steht allein nur bei sein, haben und lassen: Die Tür ist zu.
## en: Stands alone only with sein, haben and lassen: Die Tür ist zu.
flag Stative;
## de: Ein Funktionswort als Nomen. Es steht nur mit Artikel: das Ich, das Heute.
## en: A function word as a noun. It needs a determiner: das Ich, das Heute.
flag Mentioned;
## de: Folgt einem ungebeugten ein: ein paar, ein bisschen, ein wenig.
## en: Follows an uninflected ein: ein paar, ein bisschen, ein wenig.
flag AfterEin;

## de: Ein Verb ohne Valenzangabe darf die üblichen Objekte haben und beide Hilfsverben.
## en: A verb with no stated valency may have the usual objects and either auxiliary.
action CompleteValency {
  if (^Aux) {
    Aux = Haben + Sein;
    if (^Subcat) Subcat = AccObj + DatObj;
  }
  if (Subcat * AccObj) Subcat += ReflAcc;
  if (Subcat * (AccObj + DatObj + DassObj + ZuObj)) Subcat += ReflDat;
}

## de: Wortart und Kongruenzwerte eines Nomens.
## en: A noun's word class and agreement values.
word NounReading:
  NOUN {
    if (^Agr & ^Weak) Agr = AnyAgr;
    if (^Weak & ^Nominalised | ^Weak & Agr * SgN == Agr) Weak = Agr;
    Own = Agr + Weak; Awaits = Subcat * (DassObj + WhObj + ZuObj);
    if (^Tag) {
      if (Truncated) Tag = "TRUNC";
      else if (Proper) Tag = "NE";
      else Tag = "NN";
    }
    if (PronounAsNoun | Agr in? SgN & FunctionWordAsNeuter) +Mentioned;
    if (^Upos) {
      if (Proper) Upos = "PROPN";
      else Upos = "NOUN";
    }
    ranking {
      # das Ich, das Heute: far rarer than the function words that they come from.
      avoid QuotedWord 3 when Mentioned;
    }
  }

## de: Wortart eines Adjektivs.
## en: An adjective's word class.
word AdjectiveReading:
  ADJ {
    if (QuantifierAfterEin | Lemma == "wenig" & Agr == AnyAgr) +AfterEin;
    if (^Tag) {
      if (Agr | Weak) Tag = "ADJA";
      else Tag = "ADJD";
    }
    if (^Upos) Upos = "ADJ";
    if (Head in? ExplanatoryAdjective) +Explaining;
  }

## de: Wortart und Valenz eines Verbs. Formen ohne Person passen zu jedem Subjekt.
## en: A verb's word class and valency. Forms without a person go with any subject.
word VerbReading:
  VERB ( ^Sepfix ) {
    Upos = "VERB";
    CompleteValency;
    if (Vform != Fin) Pers = AnyPers;
    if (ModalVerb) {
      +Auxiliar; +Modal; +Substitute;
      if (Vform == Fin) Tag = "VMFIN";
      else if (Vform == Inf) Tag = "VMINF";
      else Tag = "VMPP";
    } else if (AuxiliaryVerb) {
      +Auxiliar;
      if (Mood == Imp) Tag = "VAIMP";
      else if (Vform == Fin) Tag = "VAFIN";
      else if (Vform == Inf) Tag = "VAINF";
      else Tag = "VAPP";
    } else if (Mood == Imp) Tag = "VVIMP";
    else if (Vform == Fin) Tag = "VVFIN";
    else if (Vform == Inf) Tag = "VVINF";
    else Tag = "VVPP";
    if (InfinitiveForParticiple) +Substitute;
  }

## de: Ein Präfix ist ein Verb, das zu jedem Subjekt passt.
## en: A prefix is a verb that goes with any subject.
word PrefixReading:
  VERB ( Sepfix ) { Tag = "PTKVZ"; Upos = "ADP"; Pers = AnyPers; }

## de: Wortart eines Adverbs.
## en: An adverb's word class.
word AdverbReading:
  ADV {
    if (^Tag) Tag = "ADV";
    if (^Upos) Upos = "ADV";
    if (Explanatory) +Explaining;
  }

## de: Wortart einer Zahl.
## en: A number's word class.
word NumberReading:
  NUM { Tag = "CARD"; Upos = "NUM"; }

## de: Wortart eines Artikels.
## en: A determiner's word class.
word DeterminerReading:
  DET ( ^Upos ) { Upos = "DET"; }

## de: Wortart eines Pronomens.
## en: A pronoun's word class.
word PronounReading:
  PRON ( ^Upos ) { Upos = "PRON"; }

## de: Wortart einer Präposition.
## en: A preposition's word class.
word PrepositionReading:
  PREP ( ^Upos ) { Upos = "ADP"; }

## de: Wortart einer Konjunktion.
## en: A conjunction's word class.
word ConjunctionReading:
  CONJ ( ^Upos ) { Upos = "CCONJ"; }

## de: Wortart einer Subjunktion.
## en: A subordinating conjunction's word class.
word SubjunctionReading:
  SCONJ ( ^Upos ) { Upos = "SCONJ"; }

## de: Wortart einer Partikel.
## en: A particle's word class.
word ParticleReading:
  PART ( ^Upos ) { Upos = "PART"; }

## de: Wortart eines Satzzeichens.
## en: A punctuation mark's word class.
word MarkReading:
  CHAR {
    Upos = "PUNCT";
    if (Lemma == ",") Tag = "$,";
    else if (TaggedAsFinal) Tag = "$.";
    else Tag = "$(";
  }
