# The phrases, and what all of them have in common.

## de: Nominalphrase. Ein Nomen oder Pronomen mit allem, was dazugehört: das neue Buch.
## en: Noun phrase. A noun or pronoun with all that belongs to it: das neue Buch.
category NP;
## de: Präpositionalphrase. Eine Präposition mit ihrer Ergänzung: auf dem Tisch.
## en: Prepositional phrase. A preposition with its complement: auf dem Tisch.
category PP;
## de: Adjektivphrase. Ein Adjektiv mit seinen Erweiterungen: sehr stolz.
## en: Adjective phrase. An adjective with its modifiers: sehr stolz.
category AJP;
## de: Adverbphrase. Ein Adverb mit seinen Erweiterungen: heute, sehr oft.
## en: Adverb phrase. An adverb with its modifiers: heute, sehr oft.
category AVP;
## de: Zahlphrase. Eine Zahl mit ihren Erweiterungen: etwa drei.
## en: Number phrase. A number with its modifiers: etwa drei.
category QUANP;
## de: Verbalphrase. Ein Verb oder Präfix mit dem, was es schon aufgenommen hat: heute ab, heute abgefahren.
## en: Verb phrase. A verb or prefix with what it has picked up so far: heute ab, heute abgefahren.
category VP;
## de: Hauptsatz. Das finite Verb steht an erster oder zweiter Stelle.
## en: Main clause. The finite verb comes first or second.
category MAINCL;
## de: Nebensatz. Beginnt mit einer Subjunktion oder einem Fragewort; das finite Verb steht am Ende.
## en: Subordinate clause. Opens with a conjunction or a question word; the finite verb comes last.
category SUBCL;
## de: Relativsatz. Ein Nebensatz, der ein Nomen näher bestimmt: die nebenan wohnt.
## en: Relative clause. A subordinate clause that describes a noun: die nebenan wohnt.
category RELCL;
## de: Infinitivsatz. Ein Infinitiv mit zu und seinen Ergänzungen: das Buch zu lesen.
## en: Infinitive clause. An infinitive with zu and its complements: das Buch zu lesen.
category INFCL;
## de: Satzrest. Ein gereihter Satz, dessen Verb ausgelassen ist: und mein Mann Bier.
## en: Gapped clause. A coordinated clause whose verb is left out: und mein Mann Bier.
category GAPCL;
## de: Kurzsatz. Eine Äußerung, die ohne Verb auskommt: Guten Morgen!
## en: Verbless clause. An utterance that does without a verb: Guten Morgen!
category SHORTCL;
## de: Aussagesatz.
## en: Statement.
sentence DECL;
## de: Fragesatz.
## en: Question.
sentence QUES;
## de: Aufforderungssatz.
## en: Command.
sentence IMPR;

## de: Jede Phrase und jeder Teilsatz.
## en: Any phrase or clause.
group XP = NP PP AJP AVP VP MAINCL SUBCL RELCL INFCL QUANP;
## de: Die Phrasen ohne Verb.
## en: The phrases without a verb.
group PHRASE = NP PP AJP AVP;
## de: Die Phrasen, die als Angabe stehen.
## en: The phrases that serve as adverbials.
group ADJUNCT = PP AJP AVP;
## de: Die Nebensätze, die Satzglied sein können.
## en: The dependent clauses that can be an argument or an adverbial.
group CLAUSE = SUBCL INFCL;
## de: Die ganzen Sätze.
## en: The whole sentences.
group SENTENCE = DECL QUES IMPR;

type Leads =
  ByComma ByDash ByColon ByConjunction ByQuote ByBracket InBrackets Unpaired ByBullet InPlace
  Introduced    # also in Bonn: it needs a mark before it
  ForVorfeld    # der Wal beispielsweise
  Qualified     # (mit) früher 400 Einwohnern: it needs a preposition or a determiner before it
  Suspended     # im Nah-: it needs the phrase that completes it
  BeforeClause  # schade nur: it needs the clause that it judges
  WithRelative; # den zu füttern
value Separated = ByComma ByDash ByColon;

## de: Womit die Phrase beginnt: Komma, Strich, Konjunktion, Klammer.
## en: What the phrase opens with: a comma, a dash, a conjunction, a bracket.
set Lead: Leads;
## de: Endet mit einem Komma oder Gedankenstrich.
## en: Ends with a comma or a dash.
flag Comma;
## de: Endet in einem Einschub, dessen schließendes Komma noch fehlt.
## en: Ends in an insertion that still lacks its closing comma.
flag Unclosed;
## de: Steht in Anführungszeichen.
## en: Stands in quotation marks.
flag Quoted;
## de: Eine Reihung mit und, oder, aber oder Komma.
## en: A coordination with und, oder, aber or a comma.
flag Coordinated in ClauseNotes;
## de: Nach rechts erweitert; links tritt nichts mehr hinzu.
## en: Extended to the right; nothing more is added on the left.
flag Extended;
## de: Durch eine Partikel oder ein Adverb links abgeschlossen: nur das Buch.
## en: Closed on the left by a particle or an adverb: nur das Buch.
flag Focused;

## de: Ohne Satzzeichen oder Konjunktion an den Rändern.
## en: With no punctuation or conjunction at its edges.
condition Unpunctuated = ^Lead & ^Comma;
## de: Weder Frage- noch Relativphrase.
## en: Neither a question phrase nor a relative phrase.
condition NotWhOrRel = ^Wh & ^Rel;

## de: Eine Frage- oder Relativphrase.
## en: A question phrase or a relative phrase.
condition WhOrRel = Wh | Rel;

## de: Kein bloßer Wortteil, der noch auf seinen Rest wartet: Ein- (und Ausgang), Jojo - (Effekt).
## en: No mere part of a word that still waits for its rest: Ein- (und Ausgang), Jojo - (Effekt).
condition NoWordPart = ^Truncated & ^Hyphen;

## de: Beginnt mit Komma, Strich oder Doppelpunkt und endet ohne Komma.
## en: Opens with a comma, a dash or a colon, and ends without a comma.
condition FollowsMark = Lead * Separated & ^Comma;

## de: Die Phrase endet so wie ihre rechte Tochter.
## en: The phrase ends as its right daughter does.
action EndsWith(last) {
  Unclosed = Unclosed(last) | (Lead(last) * Separated & ^Comma(last));
}

## de: Ein Frage- oder Relativwort macht die ganze Phrase zur Frage- oder Relativphrase.
## en: A question word or relative word makes the whole phrase one.
action PassUpWhOrRel(part) {
  if (Wh(part)) +Wh;
  if (Rel(part)) { +Rel; Ante = Ante(part); }
}
