# A mark that opens a phrase hangs on it, and so does the mark that closes it, as in UD.

## de: Ein Komma, Strich oder Doppelpunkt eröffnet einen Nebensatz, einen Einschub oder das nächste Glied.
## en: A comma, a dash or a colon opens a clause, an insertion or the next conjunct.
XPwMarkl:
  CHAR ( OpeningMark )
  XP ( (^Lead | Lead * (ByConjunction + Introduced)) & ^Comma & (Wh | Rel -> ^Vfinal) & (Sepfix -> Middle) )
  --> XP {
    %%XP; Role = Punctuation;
    if (Lead == ByConjunction) require Lemma(CHAR) != "/" & Lemma(CHAR) != "&";
    else if (Lemma(CHAR) == ",") Lead = ByComma;
    else if (ColonOrSemicolon(CHAR)) Lead = ByColon;
    else if (ConjunctionSign(CHAR) | Tag == "CARD") { Lead = ByConjunction; Link = Lemma(CHAR); }
    else Lead = ByDash;
  }

## de: Ein Komma oder Strich schließt einen Einschub, oder einen Satz im Vorfeld.
## en: A comma or a dash closes an insertion, or a clause in the Vorfeld.
XPwMarkr:
  XP ( ^Comma & Lead in? ByComma + ByDash + ByConjunction + InBrackets &
       (Lead == ByConjunction -> Vsecond) & NoWordPart & ^Rel & ^Sepfix & ^Middle & ^Bracket &
       (Vform -> ^Subcat & ^Aux) )
  CHAR ( ClosingMark )
  --> XP {
    %%XP; +Comma; -Unclosed; Role = Punctuation;
    require Lead == ByComma -> Lemma(CHAR) == ",";
    require Lead == ByDash -> Dash(CHAR);
    if (NothingToClose(XP)) +StrayComma;
    ranking { avoid CommaAfterPhrase 1 when NothingToClose(XP); }
  }

## de: Eine Phrase, die weder ein Einschub noch ein Satz ist und auch nicht mit einem endet.
## en: A phrase that is neither an insertion nor a clause, and does not end with one.
condition NothingToClose = ^Lead & ^Unclosed & ^Vform & ^Contrast;

## de: Endet mit einem Komma, das keinen Einschub schließt.
## en: Ends with a comma that closes no insertion.
flag StrayComma;

## de: Ein öffnendes Anführungszeichen. Sein Gegenstück kann auch in einem anderen Satz oder Satzglied stehen.
## en: An opening quotation mark. Its partner may also stand in another sentence or phrase.
XPwQuotel:
  CHAR ( QuotationMark )
  XP ( ^Comma & (^Lead | Lead == ByConjunction & Vsecond) & ^Quoted )
  --> XP { %%XP; Role = Punctuation; either QuoteClosedHere or QuoteClosedElsewhere; }

## de: Das Gegenstück folgt am Ende dieser Phrase.
## en: Its partner follows at the end of this phrase.
## example: Wir lesen „Momo“.
alternative QuoteClosedHere {
  Lead = ByQuote;
}

## de: Das Gegenstück steht anderswo, oder es fehlt.
## en: Its partner stands elsewhere, or is missing.
## example: „Wir kommen morgen.
alternative QuoteClosedElsewhere {
  ranking {
    avoid LoneQuote 1.5;
    avoid QuoteOnFirstPart 2.5 when ^Vsecond(XP);
  }
}

## de: Ein schließendes Anführungszeichen.
## en: A closing quotation mark.
XPwQuoter:
  XP ( (^Lead | Lead == ByQuote) & ^Quoted & (Comma -> Vsecond) )
  CHAR ( QuotationMark )
  --> XP {
    %%XP; Role = Punctuation;
    if (Lead & ^Gov & Tag in? ["NN", "NE"]) AsWording;
    if (Lead) { +Quoted; -Lead; -Unclosed; }
    else Quoted = Vsecond & ^Aux;
    ranking { avoid LoneQuote 1.5 when ^Lead(XP); }
  }

## de: Zitierte Wörter behalten in jedem Kasus ihre Form, gelten als ein Ding und nehmen noch einen Artikel an.
## en: Quoted words keep their form in any case, count as one thing, and still take a determiner.
action AsWording {
  # Das bedeutet „großer Fuß“.
  if (Agr * NomM) Agr += AccM + DatM;
  # „Die Räuber“ ist ein Drama.
  if (Det & Agr * NomP) Pers = S3 + P3;
  # das „Reden über das Leben“
  if (^Det & Own) -Extended;
}

## de: Ein Satz behält sein Schlusszeichen, wenn er zitiert oder eingeklammert wird: „Kommst du?“, fragte sie.
## en: A clause keeps its final mark when it is quoted or bracketed: „Kommst du?“, fragte sie.
MAINCLwEnd:
  MAINCL ( Lead * (ByQuote + ByBracket) & ^Comma | Unpunctuated & ^Quoted & Lemma(CHAR) != "." )
  CHAR ( EndsQuotation & (Lemma == "," -> Lead(MAINCL) == ByQuote) )
  --> MAINCL {
    %%MAINCL; Role = Punctuation; -Unclosed;
    if (^Lead) +Comma;
    ranking { avoid InnerEnd 2 when ^Lead; }
  }

## de: Eine öffnende Klammer.
## en: An opening bracket.
XPwBracketl:
  CHAR ( OpeningBracket )
  XP ( (^Lead | Lead * (ByConjunction + Introduced)) & ^Comma & ^Rel & ^Sepfix & ^Aux )
  --> XP { %%XP; Lead = ByBracket; Role = Punctuation; }

## de: Eine schließende Klammer.
## en: A closing bracket.
XPwBracketr:
  XP ( Lead == ByBracket )
  CHAR ( ClosingBracket )
  --> XP { %%XP; Lead = InBrackets; -Unclosed; Role = Punctuation; }

## de: Was in Klammern steht, erläutert die Phrase davor: die Europäische Union (EU).
## en: What stands in brackets explains the phrase before it: die Europäische Union (EU).
PHRASEwBrackets:
  PHRASE ( Unpunctuated & ^Gov & ^Rel & ^Hyphen )
  XP ( Lead == InBrackets & ^Comma & (Tag == "CARD" -> Elliptic) )
  --> PHRASE { %%PHRASE; +Extended; Role = Apposition; }

## de: Eine Fußnotenziffer oder ein Emoji hängt an der Phrase davor: Bern[2].
## en: A footnote mark or an emoji hangs on the phrase before it: Bern[2].
XPwAside:
  XP ( ^Lead & NoWordPart & (Vform -> ^Prmods & ^Psmods & Vfinal) )
  CHAR ( Aside )
  --> XP { %%XP; Role = Punctuation; }

## de: Das Zeichen für geboren oder gestorben vor einem Datum: (* 1900; † 1980).
## en: The sign for born or died before a date: (* 1900; † 1980).
NPwSign:
  CHAR ( BornOrDied )
  NP ( Unpunctuated & Time & ^Focused & ^Heavy )
  --> NP { %%NP; +Focused; Role = Punctuation; }

## de: Ein Aufzählungszeichen oder eine Nummer vor dem Satz: a) Er kommt.
## en: A bullet or a number before the sentence: a) Er kommt.
MAINCLwBullet:
  CHAR ( Bullet )
  MAINCL ( CanBeSentence & Lead != ByBullet )
  --> MAINCL {
    %%MAINCL; Lead = ByBullet; Role = Punctuation;
    ranking { prefer ListItem 5; }
  }

## de: Die Wortarten, die sonst keine Nominalphrase bilden.
## en: The parts of speech that otherwise form no noun phrase.
group WORD = VERB ADJ ADV DET PRON PREP CONJ SCONJ PART;

## de: Ein Wort in Anführungszeichen, über das gesprochen wird, ist ein Nomen: Nach „mit“ steht der Dativ.
## en: A word in quotation marks that is talked about is a noun: Nach „mit“ steht der Dativ.
CitedWord:
  CHAR ( QuotationMark )
  WORD ( ^Lead & ^Coordinated & ^Sepfix )
  --> NP {
    Head = WORD; Tag = Tag(WORD); Lead = ByQuote; Agr = SgN; Weak = SgN; Own = SgN; Referent = SgN;
    Role = Punctuation;
    ranking { avoid Citation 2.5; }
  }

## de: Ein Satz in Anführungszeichen ist ein Titel oder eine Wendung: das Lied „Es tanzt ein Bär“.
## en: A clause in quotation marks is a title or a saying: das Lied „Es tanzt ein Bär“.
NPwQuotedClause:
  NP ( NounOpenOnRight & CanBeArgument & ^Pronoun & ^Proper & ^Heavy & ^Named & WorkOrSaying )
  MAINCL ( Unpunctuated & Quoted & ^Reporting )
  --> NP {
    %%NP; +Extended; +Named; +Heavy; Role = Apposition;
    ranking { avoid ClauseAsTitle 1; }
  }

## de: Ein Satz oder ein Infinitiv in Anführungszeichen steht als Titel oder als Wendung für ein Nomen.
## en: A clause or an infinitive in quotation marks stands for a noun, as a title or a saying.
CitedClause:
  XP ( Lead == ByQuote & ^Comma & ^Reporting & (Vsecond & ^Aux & ^Subcat | Vfinal & LoneInfinitive & Middle) )
  CHAR ( QuotationMark )
  --> NP {
    Head = XP; Tag = Tag(XP); +Quoted; +Det; +Extended; Agr = SgN - GenN; Role = Punctuation;
    ranking { avoid ClauseAsNoun 3; }
  }
