# Prepositions, postpositions and the second parts of circumpositions, with the cases they govern. Model-labelled.
# Contractions such as im and zum are split before they are looked up.

[PREP Tag=APPR]
für ohne wider : Gov=Acc
gegen : Gov=Acc Partner=hin
# Was für ein Vogel ist das? Mit was für einem Stift?
für : Gov=Nom,Dat Sort cost=2
durch : Gov=Acc Partner=hindurch
um : Gov=Acc Partner=herum
# um des Friedens willen
um : Gov=Gen Partner=willen cost=3
bis : Gov=Acc
mit bei seit nebst samt mitsamt gegenüber : Gov=Dat
aus : Gov=Dat Partner=heraus,hinaus
nach : Gov=Dat Partner=hin,zu
von : Gov=Dat Partner=aus,an,ab,her,auf,weg,wegen
zu : Gov=Dat Partner=hin
außer ausser>außer : Gov=Dat
ab : Gov=Dat,Acc
entgegen gemäß : Gov=Dat
entsprechend getreu : Gov=Dat cost=1
nahe : Gov=Dat,Gen cost=1

an : Gov=Dat,Acc Partner=vorbei,entlang,heran,vorüber
auf : Gov=Dat,Acc Partner=hin,zu,hinauf
hinter : Gov=Dat,Acc Partner=her,hervor
in : Gov=Dat,Acc Partner=hinein
neben vor : Gov=Dat,Acc Partner=her
über : Gov=Dat,Acc Partner=hinaus,hinweg,hin
unter : Gov=Dat,Acc Partner=hindurch,hervor
zwischen : Gov=Dat,Acc Partner=hindurch

# The dative is common too: wegen dem Wetter, laut Berichten.
wegen trotz während statt anstatt dank laut binnen mangels mittels : Gov=Gen,Dat
inklusive exklusive einschließlich zuzüglich abzüglich bezüglich inkl. exkl. zzgl. bzgl. : Gov=Gen,Dat
entlang längs : Gov=Gen,Dat cost=1
# Plurals that don't show the genitive take the dative: innerhalb fünf Tagen.
innerhalb außerhalb ausserhalb>außerhalb : Gov=Gen,DatP
aufgrund infolge angesichts anhand anlässlich anläßlich anstelle mithilfe hinsichtlich seitens vonseiten aufseiten : Gov=Gen
oberhalb unterhalb diesseits jenseits beiderseits beidseits abseits inmitten unweit fernab : Gov=Gen
zugunsten zuungunsten zulasten zwecks ungeachtet unbeschadet vorbehaltlich betreffs eingedenk vermittels : Gov=Gen
nördlich südlich östlich westlich nordöstlich nordwestlich südöstlich südwestlich : Gov=Gen cost=1
links rechts seitlich kraft vermöge namens ausschließlich : Gov=Gen cost=2
ob zeit : Gov=Gen cost=3
per pro via à kontra contra versus vs. : Gov=Acc,Dat
je : Gov=Acc,Dat,Nom cost=1
plus minus : Gov=AnyAgr cost=1
# ein Korb voller Äpfel, voller Stolz
voller : Gov=Nom,Gen,Dat cost=1
gen : Gov=Acc cost=1

[PREP Tag=KOKOM]
als wie : Gov=AnyAgr
# mehr denn je
denn : Gov=AnyAgr cost=3

[PREP Tag=APPO]
zufolge zuliebe gegenüber : Gov=Dat
nach gemäß entsprechend entgegen zuwider : Gov=Dat cost=1
wegen : Gov=Gen cost=1
halber ungeachtet : Gov=Gen
entlang : Gov=Acc,Dat
lang hindurch : Gov=Acc cost=1
über : Gov=Acc cost=2

[PREP Tag=APZR]
aus an ab her hin auf zu weg wegen willen
herum hindurch heraus hinaus hinein hinauf hinweg hervor heran vorbei vorüber entlang
