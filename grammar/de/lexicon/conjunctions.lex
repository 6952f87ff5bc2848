# Coordinating and subordinating conjunctions. Model-labelled.

[CONJ Tag=KON]
und oder aber sondern denn sowie beziehungsweise respektive bzw. u. & und/oder
doch jedoch : cost=1
# drei bis vier Tage, zwei plus zwei
bis : cost=1
plus minus mal geschweige : cost=2
entweder : Partner=oder
weder : Partner=noch
sowohl : Partner=als,wie
# Second parts of a pair, and wie in: Männer wie Frauen.
noch als wie : cost=2

[SCONJ Tag=KOUS]
dass daß weil wenn ob obwohl obgleich obschon obzwar wenngleich wiewohl falls sofern
als nachdem bevor ehe während sobald solange sooft indem sodass sodaß
da damit bis seit seitdem wie soweit zumal wohingegen : cost=1
solang>solange soviel sosehr insofern insoweit : cost=1
sowie indes indessen trotzdem gleichwie : cost=3

[SCONJ Tag=KOUI Upos=ADP]
um ohne statt anstatt
# außer wenn, außer um zu
außer : cost=1
