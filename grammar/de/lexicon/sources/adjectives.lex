# Adjectives that are not regular, and those that the packages lack. Model-labelled.

[ADJ class=adjective-umlaut]
alt arg arm dumm grob hart jung kalt klug krank kurz lang scharf schwach schwarz stark warm gesund ungesund

[ADJ class=adjective]
gut : comparative=besser superlative=best
groß : comparative=größer superlative=größt
hoch : attributive=hoh comparative=höher superlative=höchst
nah : comparative=näher superlative=nächst
fidel parallel

[ADJ Degree=Pos]
leis>leise nahe>nah lange>lang bange>bang
[ADJ Degree=Sup]
äußerst höchst

[ADJ class=attributive]
ober : superlative=oberst
unter : superlative=unterst
inner : superlative=innerst
äußer : superlative=äußerst
vorder : superlative=vorderst
hinter : superlative=hinterst
mittler : superlative=mittelst
letzt vorletzt allerletzt allererst nächst übernächst besonder link nieder sonstig obig hiesig dortig
heutig gestrig morgig jetzig damalig bisherig vorig vorherig jeweilig etwaig diesjährig letztjährig allerbest
sogenannt baldig sofortig ehemalig einstig derzeitig

[ADJ class=ungraded]
ganz halb einzig tot eigen übrig gesamt

[ADJ class=invariable]
lila rosa prima super klasse extra spitze pink beige orange gratis online offline

[ADJ class=adjective]
gesondert iberisch pommersch hannoversch texanisch vorgelagert ungeschlagen neugegründet privilegiert vielgepriesen lanzettlich

[ADV Tag=ADV]
andermal andersrum väterlicherseits mütterlicherseits vornherein ehesten undercover

[NUM]
anderthalb eineinhalb null

# Only as a predicate
[ADJ Degree=Pos]
egal schuld schade scheißegal pleite quitt wurscht parat zugegen unwohl live down okay
leid feind remis : cost=1

[ADJ class=adjective]
leck plan wund licht : cost=1.5

[ADJ class=none]
leis zu in not rauch frank mittel champagner dutzend expert gell high junior senior juwelen null trans paar blad brut cis dun
melk neger nordend spezial stier viertel waise zig meist scheiße egal schuld schade scheißegal pleite quitt wurscht parat
zugegen unwohl live down okay leid feind remis

# These are determiners too: genügend Schnee.
[ADJ class=adjective]
ausreichend genügend reichlich

[ADJ class=adjective]
abgeplattet biogen dichtbesiedelt gesinnt gezackt gezähnt hochentwickelt nachgeordnet neugebaut neugebildet neugewählt
schützenswert transzendent ummauert vergletschert verkarstet vorgenannt überrepräsentiert übersät
