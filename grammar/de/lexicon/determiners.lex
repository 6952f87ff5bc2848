# Determiners as full forms. Model-labelled.
# Infld marks those after which an adjective has its weak ending: der alte Mann, but ein alter Mann, viele alte Männer.

[DET Tag=ART]
der : Agr=NomM,DatF,GenF,GenP Infld
die>der : Agr=NomF,AccF,NomP,AccP Infld
das>der : Agr=NomN,AccN Infld
den>der : Agr=AccM,DatP Infld
dem>der : Agr=DatM,DatN Infld
des>der : Agr=GenM,GenN Infld
ein : Agr=NomM,NomN,AccN
eine>ein : Agr=NomF,AccF Infld
einen>ein : Agr=AccM Infld
einem>ein : Agr=DatM,DatN Infld
einer>ein : Agr=DatF,GenF Infld
eines>ein : Agr=GenM,GenN Infld
# Colloquial: 'ne Frage, so nen Hunger.
ne>ein 'ne>ein : Agr=NomF,AccF Infld cost=2
nen>ein 'nen>ein : Agr=AccM Infld cost=2
nem>ein 'nem>ein : Agr=DatM,DatN Infld cost=2
ner>ein 'ner>ein : Agr=DatF,GenF Infld cost=2
'n>ein : Agr=NomM,NomN,AccN cost=2

[DET Tag=PDAT]
dieser jener ebendieser ebenjener : Agr=NomM,DatF,GenF,GenP Infld
diese>dieser jene>jener ebendiese>ebendieser ebenjene>ebenjener : Agr=NomF,AccF,NomP,AccP Infld
dieses>dieser jenes>jener ebendieses>ebendieser ebenjenes>ebenjener : Agr=NomN,AccN,GenM,GenN Infld
diesem>dieser jenem>jener ebendiesem>ebendieser ebenjenem>ebenjener : Agr=DatM,DatN Infld
diesen>dieser jenen>jener ebendiesen>ebendieser ebenjenen>ebenjener : Agr=AccM,DatP Infld
dies>dieser : Agr=NomN,AccN Infld cost=3
derselbe derjenige : Agr=NomM Infld
dieselbe>derselbe diejenige>derjenige : Agr=NomF,AccF Infld
dasselbe>derselbe dasjenige>derjenige : Agr=NomN,AccN Infld
denselben>derselbe denjenigen>derjenige : Agr=AccM,DatP Infld
demselben>derselbe demjenigen>derjenige : Agr=DatM,DatN Infld
desselben>derselbe desjenigen>derjenige : Agr=GenM,GenN Infld
derselben>derselbe derjenigen>derjenige : Agr=DatF,GenF,GenP Infld
dieselben>derselbe diejenigen>derjenige : Agr=NomP,AccP Infld
dessen>der deren>der : Agr=AnyAgr Upos=PRON cost=1

[DET Tag=PPOSAT]
mein dein sein ihr Ihr unser : Agr=NomM,NomN,AccN
meine>mein deine>dein seine>sein ihre>ihr Ihre>Ihr unsere>unser : Agr=NomF,AccF,NomP,AccP Infld
meinen>mein deinen>dein seinen>sein ihren>ihr Ihren>Ihr unseren>unser : Agr=AccM,DatP Infld
meinem>mein deinem>dein seinem>sein ihrem>ihr Ihrem>Ihr unserem>unser : Agr=DatM,DatN Infld
meiner>mein deiner>dein seiner>sein ihrer>ihr Ihrer>Ihr unserer>unser : Agr=DatF,GenF,GenP Infld
meines>mein deines>dein seines>sein ihres>ihr Ihres>Ihr unseres>unser : Agr=GenM,GenN Infld
euer : Agr=NomM,NomN,AccN
eure>euer : Agr=NomF,AccF,NomP,AccP Infld
euren>euer : Agr=AccM,DatP Infld
eurem>euer : Agr=DatM,DatN Infld
eurer>euer : Agr=DatF,GenF,GenP Infld
eures>euer : Agr=GenM,GenN Infld
unsre>unser euere>euer : Agr=NomF,AccF,NomP,AccP Infld cost=1
unsren>unser eueren>euer : Agr=AccM,DatP Infld cost=1
unsrem>unser euerem>euer : Agr=DatM,DatN Infld cost=1
unsrer>unser euerer>euer : Agr=DatF,GenF,GenP Infld cost=1
unsres>unser eueres>euer : Agr=GenM,GenN Infld cost=1
unsern>unser euern>euer : Agr=AccM,DatP Infld cost=1
unserm>unser euerm>euer : Agr=DatM,DatN Infld cost=1
unsers>unser : Agr=GenM,GenN Infld cost=2

[DET Tag=PIAT]
kein : Agr=NomM,NomN,AccN
keine>kein : Agr=NomF,AccF,NomP,AccP Infld
keinen>kein : Agr=AccM,DatP Infld
keinem>kein : Agr=DatM,DatN Infld
keiner>kein : Agr=DatF,GenF,GenP Infld
keines>kein : Agr=GenM,GenN Infld
irgendein : Agr=NomM,NomN,AccN
irgendeine>irgendein : Agr=NomF,AccF Infld
irgendeinen>irgendein : Agr=AccM Infld
irgendeinem>irgendein : Agr=DatM,DatN Infld
irgendeiner>irgendein : Agr=DatF,GenF Infld
irgendeines>irgendein : Agr=GenM,GenN Infld
jeder jedweder : Agr=NomM,DatF,GenF Infld
jede>jeder jedwede>jedweder : Agr=NomF,AccF Infld
jedes>jeder jedwedes>jedweder : Agr=NomN,AccN,GenM,GenN Infld
jedem>jeder jedwedem>jedweder : Agr=DatM,DatN Infld
jeden>jeder jedweden>jedweder : Agr=AccM,GenM,GenN Infld
aller>alle sämtlicher jeglicher mancher solcher irgendwelcher : Agr=NomM,DatF,GenF,GenP Infld
alle sämtliche>sämtlicher jegliche>jeglicher manche>mancher solche>solcher irgendwelche>irgendwelcher : Agr=NomF,AccF,NomP,AccP Infld
alles>alle sämtliches>sämtlicher jegliches>jeglicher manches>mancher solches>solcher irgendwelches>irgendwelcher : Agr=NomN,AccN,GenM,GenN Infld
allem>alle sämtlichem>sämtlicher jeglichem>jeglicher manchem>mancher solchem>solcher irgendwelchem>irgendwelcher : Agr=DatM,DatN Infld
allen>alle sämtlichen>sämtlicher jeglichen>jeglicher manchen>mancher solchen>solcher irgendwelchen>irgendwelcher : Agr=AccM,DatP,GenM,GenN Infld
beider>beide : Agr=GenP Infld
beide : Agr=NomP,AccP Infld
beiden>beide : Agr=DatP Infld
# Followed by strong adjectives: viele gute Freunde.
viele>viel wenige>wenig einige etliche : Agr=NomF,AccF,NomP,AccP
vielen>viel wenigen>wenig einigen>einige etlichen>etliche : Agr=AccM,GenM,GenN,DatP
vieler>viel weniger>wenig einiger>einige etlicher>etliche : Agr=DatF,GenF,GenP
vieles>viel weniges>wenig einiges>einige etliches>etliche : Agr=NomN,AccN
vielem>viel wenigem>wenig einigem>einige etlichem>etliche : Agr=DatM,DatN
mehrerer>mehr : Agr=GenP
mehrere>mehr : Agr=NomP,AccP
mehreren>mehr : Agr=DatP
# Both endings occur after these in the plural: manche gute(n) Freunde. The weak one is above.
manche>mancher solche>solcher irgendwelche>irgendwelcher sämtliche>sämtlicher beide : Agr=NomP,AccP cost=1
mancher solcher irgendwelcher sämtlicher beider>beide : Agr=GenP cost=1
# vieles andere
vieles>viel einiges>einige : Agr=NomN,AccN Infld cost=1
vielem>viel einigem>einige : Agr=DatN Infld cost=1
# Without an ending.
viel wenig mehr weniger>wenig : Agr=AnyAgr
etwas : Agr=Sg Upos=PRON
nichts : Agr=NomN,AccN,DatN Upos=PRON
was : Agr=NomN,AccN,DatN Upos=PRON cost=2
genug soviel zuviel zuwenig ebensoviel genausoviel : Agr=AnyAgr Upos=ADV cost=1
allerlei allerhand keinerlei mancherlei vielerlei zweierlei dreierlei derlei solcherlei jederlei : Agr=AnyAgr
genügend ausreichend reichlich : Agr=AnyAgr Upos=ADJ cost=1.5
lauter : Agr=AnyAgr cost=2
all>alle manch>mancher solch>solcher : Agr=AnyAgr cost=1

[DET Tag=PWAT Wh]
welcher : Agr=NomM,DatF,GenF,GenP Infld
welche>welcher : Agr=NomF,AccF,NomP,AccP Infld
welches>welcher : Agr=NomN,AccN,GenM,GenN Infld
welchem>welcher : Agr=DatM,DatN Infld
welchen>welcher : Agr=AccM,DatP,GenM,GenN Infld
welch>welcher : Agr=AnyAgr cost=1
wessen>wer : Agr=AnyAgr Upos=PRON
wieviel : Agr=AnyAgr
wievieler>wieviel : Agr=GenP
wieviele>wieviel : Agr=NomP,AccP
wievielen>wieviel : Agr=DatP

[DET Tag=PRELAT Upos=PRON Rel]
dessen>der : Agr=AnyAgr Ante=SgM,SgN
deren>der : Agr=AnyAgr Ante=SgF,Pl

# Quantifiers that can follow an article and then inflect like adjectives: die vielen, ein solcher, alle beide.
[ADJ Tag=PIAT Upos=DET Degree=Pos]
andere>anderer : Agr=NomF,AccF,NomP,AccP Weak=NomM,NomF,NomN,AccF,AccN Infld
anderen>anderer : Agr=AccM,GenM,GenN,DatP Weak=AccM,Dat,Gen,NomP,AccP Infld
anderer : Agr=NomM,DatF,GenF,GenP Infld
anderes>anderer : Agr=NomN,AccN Infld
anderem>anderer : Agr=DatM,DatN Infld
andre>anderer : Agr=NomF,AccF,NomP,AccP Weak=NomM,NomF,NomN,AccF,AccN Infld cost=1
andren>anderer : Agr=AccM,GenM,GenN,DatP Weak=AccM,Dat,Gen,NomP,AccP Infld cost=1
andrer>anderer : Agr=NomM,DatF,GenF,GenP Infld cost=1
andres>anderer : Agr=NomN,AccN Infld cost=1
andrem>anderer : Agr=DatM,DatN Infld cost=1
andern>anderer : Agr=AccM,GenM,GenN,DatP Weak=AccM,Dat,Gen,NomP,AccP Infld cost=1
anderm>anderer : Agr=DatM,DatN Infld cost=1
viele>viel wenige>wenig solche>solcher : Agr=NomF,AccF,NomP,AccP Weak=NomM,NomF,NomN,AccF,AccN Infld cost=1
vielen>viel wenigen>wenig solchen>solcher : Agr=AccM,GenM,GenN,DatP Weak=AccM,Dat,Gen,NomP,AccP Infld cost=1
vieler>viel weniger>wenig solcher : Agr=NomM,DatF,GenF,GenP Infld cost=1
vieles>viel weniges>wenig solches>solcher : Agr=NomN,AccN Infld cost=1
vielem>viel wenigem>wenig solchem>solcher : Agr=DatM,DatN Infld cost=1
zweier>zwei dreier>drei : Agr=GenP Infld
meiste>meist allermeiste>allermeister wenigste>wenig : Agr=NomF,AccF,NomP,AccP Weak=NomM,NomF,NomN,AccF,AccN Infld
meisten>meist allermeisten>allermeister wenigsten>wenig : Agr=AccM,GenM,GenN,DatP Weak=AccM,Dat,Gen,NomP,AccP Infld
beiden>beide : Agr=DatP Weak=Pl Infld
beide : Agr=NomP,AccP Infld cost=2
# der eine Sohn, die einen; ein jeder
eine>ein : Weak=NomM,NomF,NomN,AccF,AccN Infld cost=2
einen>ein : Weak=AccM,Dat,Gen,NomP,AccP Infld cost=2
jede>jeder : Weak=NomF,AccF Infld cost=3
jeden>jeder : Weak=AccM,DatM,DatF,DatN,GenM,GenF,GenN Infld cost=3
jeder : Agr=NomM,DatF,GenF,GenP Infld cost=3
jedes>jeder : Agr=NomN,AccN Infld cost=3
jedem>jeder : Agr=DatM,DatN Infld cost=3
[ADJ Tag=PDAT Upos=DET Degree=Pos]
# am selben Tag
selbe>selber : Agr=NomF,AccF,NomP,AccP Weak=NomM,NomF,NomN,AccF,AccN Infld
selben>selber : Agr=AccM,GenM,GenN,DatP Weak=AccM,Dat,Gen,NomP,AccP Infld
[ADJ Tag=PIAT Degree=Pos Agr=AnyAgr Weak=AnyAgr Infld]
paar bisschen bißchen : Upos=ADJ
wenig : Upos=DET cost=2

# am ehesten
[ADJ Degree=Sup Infld]
ehesten>eher öftesten>oft : Weak=DatN
