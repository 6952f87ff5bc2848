# Punctuation marks, by the classes that rules/word-classes.g declares and explains. Model-labelled.

[OpeningMark]
, – - \: ; / & ...

[ClosingMark]
, – - \:

[ColonOrSemicolon]
\: ;

[ConjunctionSign]
/ &

[Dash]
– -

[QuotationMark]
" '

[OpeningBracket]
( \[

[ClosingBracket]
) ]

[BornOrDied]
* †

[TaggedAsFinal]
. ! ? \: ;

[EndsStatement]
. ! \: ; ...

[EndsInstruction]
! .

[EndsQuotation]
. ! ? ... ,
