# What an adverb or an uninflected adjective can be to a verb.
# The rules for the Vorfeld and both sides of the Mittelfeld share these actions.

## de: Was ein Adverb für das Verb sein kann. Eines wie darauf kann einen Nebensatz ankündigen.
## en: What an adverb can be to the verb. One like darauf can announce a clause.
action RoleOfAdverb(avp) {
  require ^Dependent(avp) & (Stative(avp) -> TakesStateAdverb | Coordinated(avp));
  if (ParentOfStranded(avp)) +HasDa;
  if (avp ( So | AnnouncesResult )) +So;
  if (avp ( Head in? AnnouncesComparison & ^Extended & ^NoLonger )) +Comparing;
  # es sei denn, …
  if (Lemma(avp) == "denn" & Lemma == "sein" & Mood == Sbjv & Tense == Pres) {
    +Subordinating; Subcat += MainObj + DassObj;
  }
  either AsAdverb(avp) or AsAdverbialObjectOfPrefix(avp);
  # dadurch, dass gives the means, and is no object.
  if (Prep(avp) == "durch" & ^(Prep(avp) in? Preps)) +So;
  else if (Prep(avp)) { Subcat += DassObj + WhObj + ZuObj; +Announcing; }
  ranking { avoid EtwasAsAdverb 1.5 when Lemma(avp) == "etwas"; }
}

## de: Ein Adverb ist eine Angabe, die Negation, oder vertritt ein Präpositionalobjekt.
## en: An adverb is an adverbial or the negation, or stands for a prepositional object.
## example: Hans kommt heute.
alternative AsAdverb(avp) {
  if (avp ( Tag == "PTKNEG" | NoLonger )) Role = Negation;
  else if (Prep(avp) & Prep(avp) in? Preps) Role = PrepAdverb;
  else Role = Adverb;
}

## de: Ein Präfix nimmt ein Wort wie darüber als Objekt auf und merkt sich die Präposition.
## en: A prefix takes a word like darüber as its object, and notes the preposition.
## example: Sie denkt darüber nach.
alternative AsAdverbialObjectOfPrefix(avp)
  when VP ( Sepfix & ^Prep ) & Prep(avp)
{
  Role = PrepAdverb; copy Prep from avp;
}

## de: Was ein ungebeugtes Adjektiv für das Verb sein kann.
## en: What an uninflected adjective can be to the verb.
action RoleOfAdjective(ajp) {
  # Beside an auxiliary a participle is its verb: *Ich habe gelesen das Buch.
  require Auxiliar & Tag(ajp) == "VVPP" ->
    ajp ( Coordinated | Lead | Comma | Extended & ParticipleOfReference ) | Lemma == "sein" & ajp ( Needs & Prmods );
  if (So(ajp)) +So;
  if (ajp ( Degree == Cmp & ^Extended )) +Comparing;
  either AsPredicateAdjective(ajp) or AsMannerAdverbial(ajp);
  ranking { avoid ParticipleWithHaben 3 when Participial(ajp) & Lemma == "haben"; }
}

## de: Das Adjektiv sagt, wie das Subjekt oder das Objekt ist.
## en: The adjective says what the subject or the object is like.
## example: Die Suppe ist heiß.
alternative AsPredicateAdjective(ajp)
  when Uninflected(ajp) & Lacks(Predicates) & Takes(PredAdj)
{
  Args += PredAdj; BecomePredicative(ajp);
  ranking {
    avoid MannerAsPredicative 2.5
      when UsuallyAdverbial(ajp) & ^Auxiliar | Head(ajp) in? AdverbInDisguise & (^Auxiliar | So(ajp));
    avoid CommentAsPredicative 2 when ajp ( CommentAdjective & ^Prmods & ^Psmods );
    if (LinkingVerb) prefer ListedPredicative 1;
    else avoid Resultative 1 when ^Auxiliar & ^Sepfix;
  }
}

## de: Das Adjektiv sagt, wie etwas geschieht.
## en: The adjective says how something is done.
## example: Der Zug fährt langsam.
alternative AsMannerAdverbial(ajp)
  when Uninflected(ajp)
{
  if (Expanded(ajp)) Role = AdverbialClause;
  else Role = Adverb;
}

## de: Ein Adjektiv, das bei einem Vollverb fast immer Angabe ist. Dazu gehört jeder Superlativ.
## en: An adjective that is nearly always an adverbial with a full verb, as any superlative is.
condition UsuallyAdverbial = MannerAdjective | Degree == Sup;

## de: Ein Adjektiv ohne Endung, auch eines, das nie eine hat: lila, super.
## en: An adjective without an ending, also one that never has any: lila, super.
condition Uninflected = ^Infld & ^Ordinal & (Tag == "ADJA" -> ^Place);
