# What a prepositional phrase can be to a verb.
# The rules for the Vorfeld and both sides of the Mittelfeld share these actions.

## de: Was eine Präpositionalphrase für das Verb sein kann.
## en: What a prepositional phrase can be to the verb.
action RoleOfPrepositionalPhrase(pp) {
  if (Sort(pp)) +Sort;
  ranking { StolenPreposition(pp); }
  either AsPrepositionalAdverbial(pp) or AsPrepositionalObject(pp) or AsObjectOfPrefix(pp);
}

## de: Jede Präpositionalphrase kann eine Angabe sein.
## en: Any prepositional phrase can be an adverbial.
## example: Die Katze schläft im Garten.
alternative AsPrepositionalAdverbial(pp) {
  if (Adverbal(pp)) Role = Adverb;
  else Role = Adverbial;
  if (pp ( BodyPart & Prep != "mit" )) +BodyPartNamed;
  ranking { prefer Agent 1 when pp ( Prep == "von" & Human ) & (Vform == Ptcp | Passive) & Subcat * AccObj; }
}

## de: Sie ist ein Objekt, wenn das Verb ihre Präposition verlangt.
## en: It is an object where the verb asks for its preposition.
## example: Wir warten auf den Bus.
alternative AsPrepositionalObject(pp)
  when Prep(pp) in? Preps(VP) & CanBePrepObject(pp)
{
  Role = PrepObject;
  if (ImpersonalWithPreposition) +HasPrepObject;
  ranking {
    prefer VerbPreposition 1.5;
    prefer RequiredPreposition 2.5 when NeedsPreposition & ^Time(pp);
    MoreLikelyAdverbial(pp);
    avoid SpatialVerb 2 when VerbOfPlaceOrMeans & ^(Args * PredAdj);
  }
}

## de: Ein Präfix nimmt sie als Objekt auf und merkt sich die Präposition, bis VPwSepfix das Verb kennt.
## en: A prefix takes it as an object, and notes the preposition until VPwSepfix knows the verb.
## example: Sie denkt über den Vorschlag nach.
alternative AsObjectOfPrefix(pp)
  when VP ( Sepfix & ^Prep ) & CanBePrepObject(pp)
{
  Role = PrepObject; copy Prep from pp;
  ranking { MoreLikelyAdverbial(pp); }
}

## de: Die Präposition kann hier ein Objekt einleiten: auf und über fast nur mit dem Akkusativ.
## en: The preposition can open an object here: auf and über nearly only with the accusative.
condition CanBePrepObject = ^Adverbal & ^Focus & (Prep in? AccusativeInObject -> Agr * Acc | DativeAfterAuf(VP));

## de: Eine Präpositionalphrase, die eine Zeit oder einen Ort nennt: am Montag, in Bonn, um acht.
## en: A prepositional phrase that names a time or a place: am Montag, in Bonn, um acht.
condition NamesTimeOrPlace =
  Prep in? TimeOrPlacePreposition & (Time & ^Directional | Place) | Prep == "um" & (Tag == "CARD" | ClockNoun);

## de: Eine Zeit, ein Ort oder ein Mittel ist selten ein Objekt: am Montag, in der Küche, mit Karte.
## en: A time, a place or a means is seldom an object: am Montag, in der Küche, mit Karte.
ranking MoreLikelyAdverbial(pp) {
  if (TimeOrPlaceAsObject & (Time(pp) -> ^NeedsPreposition)) prefer BoundPreposition 1;
  else if (NamesTimeOrPlace(pp)) avoid CircumstanceAsObject 2.5;
  else if (pp ( Prep in? PlaceWithDative & ^(Agr * Acc) ) & ^Sepfix & ^DativeAfterAnOrIn) avoid PlaceAsObject 2.5;
  else if (pp ( Prep == "an" & ^Human ) & WritingVerb) avoid PlaceAsObject 2.5;
  else if (pp ( Prep == "mit" & BareObject )) avoid MannerAsObject 2;
}
