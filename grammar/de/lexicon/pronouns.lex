# Pronouns as full forms. Model-labelled.

[PRON Tag=PPER]
ich : Agr=NomM,NomF,NomN Pers=S1 Human
mich>ich : Agr=AccM,AccF,AccN Pers=S1 Human
mir>ich : Agr=DatM,DatF,DatN Pers=S1 Human
meiner>ich : Agr=GenM,GenF,GenN Pers=S1 Human cost=3
du : Agr=NomM,NomF,NomN Pers=S2 Human
dich>du : Agr=AccM,AccF,AccN Pers=S2 Human
dir>du : Agr=DatM,DatF,DatN Pers=S2 Human
deiner>du : Agr=GenM,GenF,GenN Pers=S2 Human cost=3
er : Agr=NomM Pers=S3 Human
ihn>er : Agr=AccM Pers=S3
ihm>er : Agr=DatM,DatN Pers=S3 Human
seiner>er : Agr=GenM,GenN Pers=S3 cost=3
sie : Agr=NomF,AccF,NomP,AccP Pers=S3,P3 Human
ihr>sie : Agr=DatF Pers=S3 Human
ihnen>sie : Agr=DatP Pers=P3 Human
ihrer>sie : Agr=GenF,GenP Pers=S3,P3 cost=3
es 's>es : Agr=NomN,AccN Pers=S3
wir : Agr=NomP Pers=P1 Human
uns>wir : Agr=AccP,DatP Pers=P1 Human
ihr : Agr=NomP Pers=P2 Human
euch>ihr : Agr=AccP,DatP Pers=P2 Human
Sie : Agr=NomP,AccP Pers=P3 Human
Ihnen>Sie : Agr=DatP Pers=P3 Human

[PRON Tag=PRF Reflexive]
mich>ich : Agr=AccM,AccF,AccN Pers=S1
mir>ich : Agr=DatM,DatF,DatN Pers=S1
dich>du : Agr=AccM,AccF,AccN Pers=S2
dir>du : Agr=DatM,DatF,DatN Pers=S2
sich : Agr=Acc,Dat Pers=S3,P3
uns>wir : Agr=AccP,DatP Pers=P1
euch>ihr : Agr=AccP,DatP Pers=P2
# S3 as in: man hilft einander.
einander : Agr=Acc,Dat Pers=P1,P2,P3,S3

[PRON Tag=PDS]
das>der : Agr=NomN,AccN Pers=S3
der : Agr=NomM,DatF Pers=S3 cost=2
die>der : Agr=NomF,AccF,NomP,AccP Pers=S3,P3 cost=2
den>der : Agr=AccM Pers=S3 cost=2
dem>der : Agr=DatM,DatN Pers=S3 cost=2
denen>der : Agr=DatP Pers=P3 cost=1
dessen>der : Agr=GenM,GenN Pers=S3 cost=2
deren>der derer>der : Agr=GenF,GenP Pers=S3,P3 cost=2
dergleichen : Agr=NomN,AccN,DatN Pers=S3
[PRON Tag=PDS Upos=DET]
dies>dieser ebendies>ebendieser : Agr=NomN,AccN Pers=S3
dieser jener : Agr=NomM,DatF,GenF,GenP Pers=S3,P3 cost=1
diese>dieser jene>jener : Agr=NomF,AccF,NomP,AccP Pers=S3,P3 cost=1
dieses>dieser jenes>jener : Agr=NomN,AccN Pers=S3 cost=1
diesem>dieser jenem>jener : Agr=DatM,DatN Pers=S3 cost=1
diesen>dieser jenen>jener : Agr=AccM,DatP Pers=S3,P3 cost=1
derselbe derjenige : Agr=NomM Pers=S3
dieselbe>derselbe diejenige>derjenige : Agr=NomF,AccF Pers=S3
dasselbe>derselbe dasjenige>derjenige : Agr=NomN,AccN Pers=S3
denselben>derselbe denjenigen>derjenige : Agr=AccM,DatP Pers=S3,P3
demselben>derselbe demjenigen>derjenige : Agr=DatM,DatN Pers=S3
desselben>derselbe desjenigen>derjenige : Agr=GenM,GenN Pers=S3
derselben>derselbe derjenigen>derjenige : Agr=DatF,GenF,GenP Pers=S3,P3
dieselben>derselbe diejenigen>derjenige : Agr=NomP,AccP Pers=P3

[PRON Tag=PIS]
man : Agr=NomM Pers=S3 Human
jemand niemand irgendjemand : Agr=NomM,AccM,DatM Pers=S3 Human
jemanden>jemand niemanden>niemand irgendjemanden>irgendjemand irgendwen>irgendwer : Agr=AccM Pers=S3 Human
jemandem>jemand niemandem>niemand irgendjemandem>irgendjemand irgendwem>irgendwer : Agr=DatM Pers=S3 Human
jemandes>jemand niemandes>niemand jedermanns>jedermann : Agr=GenM Pers=S3 Human
jedermann : Agr=NomM,AccM,DatM Pers=S3 Human
irgendwer unsereiner unsereins : Agr=NomM Pers=S3 Human
etwas nichts nix>nichts irgendetwas irgendwas sowas : Agr=NomN,AccN,DatN Pers=S3
was : Agr=NomN,AccN,DatN Pers=S3 cost=2
meinesgleichen deinesgleichen seinesgleichen ihresgleichen unseresgleichen : Agr=NomP,AccP,DatP Pers=P3
[PRON Tag=PIS Upos=DET]
alles>alle beides>beide vieles>viel weniges>wenig einiges>einige etliches>etliche manches>mancher : Agr=NomN,AccN Pers=S3
allem>alle beidem>beide vielem>viel wenigem>wenig einigem>einige etlichem>etliche alledem : Agr=DatN Pers=S3
alle beide viele>viel wenige>wenig einige etliche mehrere>mehr : Agr=NomP,AccP Pers=P3 Human
allen>alle beiden>beide vielen>viel wenigen>wenig einigen>einige etlichen>etliche mehreren>mehr : Agr=DatP Pers=P3 Human
aller>alle beider>beide vieler>viel weniger>wenig einiger>einige : Agr=GenP Pers=P3 Human cost=2
jeder : Agr=NomM,DatF,GenF Pers=S3 Human cost=1
jede>jeder : Agr=NomF,AccF Pers=S3 Human cost=1
jedes>jeder : Agr=NomN,AccN Pers=S3 Human cost=1
jedem>jeder : Agr=DatM,DatN Pers=S3 Human cost=1
jeden>jeder : Agr=AccM Pers=S3 Human cost=1
keiner>kein : Agr=NomM,DatF,GenF,GenP Pers=S3,P3 cost=1
keine>kein : Agr=NomF,AccF,NomP,AccP Pers=S3,P3 cost=1
keines>kein : Agr=NomN,AccN Pers=S3 cost=1
keinem>kein : Agr=DatM,DatN Pers=S3 cost=1
keinen>kein : Agr=AccM,DatP Pers=S3,P3 cost=1
mancher : Agr=NomM,DatF,GenF,GenP Pers=S3,P3 cost=1
manche>mancher : Agr=NomF,AccF,NomP,AccP Pers=S3,P3 cost=1
manchem>mancher : Agr=DatM,DatN Pers=S3 cost=1
manchen>mancher : Agr=AccM,DatP Pers=S3,P3 cost=1
solcher : Agr=NomM,DatF,GenF,GenP Pers=S3,P3 cost=2
solche>solcher : Agr=NomF,AccF,NomP,AccP Pers=S3,P3 cost=2
solches>solcher : Agr=NomN,AccN Pers=S3 cost=2
solchem>solcher : Agr=DatM,DatN Pers=S3 cost=2
solchen>solcher : Agr=AccM,DatP Pers=S3,P3 cost=2
einer>ein irgendeiner>irgendein : Agr=NomM,DatF Pers=S3 cost=1
eine>ein irgendeine>irgendein : Agr=NomF,AccF Pers=S3 cost=2
eines>ein irgendeines>irgendein : Agr=NomN,AccN,GenM,GenN Pers=S3 cost=2
einem>ein irgendeinem>irgendein : Agr=DatM,DatN Pers=S3 cost=2
einen>ein irgendeinen>irgendein : Agr=AccM Pers=S3 cost=2
eins>ein keins>kein irgendeins>irgendein : Agr=NomN,AccN Pers=S3 cost=1
# Hast du welche?
welche>welcher irgendwelche>irgendwelcher : Agr=NomF,AccF,NomP,AccP Pers=S3,P3 cost=3
welchen>welcher : Agr=AccM Pers=S3 cost=3
welches>welcher : Agr=NomN,AccN Pers=S3 cost=3
viel wenig mehr weniger>wenig : Agr=NomN,AccN,DatN Pers=S3 cost=1
mehr weniger>wenig : Agr=NomP,AccP Pers=P3 cost=2.5
genug soviel zuviel zuwenig : Agr=NomN,AccN Pers=S3 Upos=ADV cost=1
allerlei allerhand mancherlei vielerlei zweierlei : Agr=NomN,AccN Pers=S3 cost=1

[PRON Tag=PPOSS Upos=DET]
meiner>mein deiner>dein seiner>sein ihrer>ihr Ihrer>Ihr unserer>unser eurer>euer : Agr=NomM,DatF Pers=S3 cost=3
meine>mein deine>dein seine>sein ihre>ihr Ihre>Ihr unsere>unser eure>euer : Agr=NomF,AccF,NomP,AccP Pers=S3,P3 cost=3
meines>mein deines>dein seines>sein ihres>ihr Ihres>Ihr unseres>unser eures>euer : Agr=NomN,AccN Pers=S3 cost=3
meinem>mein deinem>dein seinem>sein ihrem>ihr Ihrem>Ihr unserem>unser eurem>euer : Agr=DatM,DatN Pers=S3 cost=3
meinen>mein deinen>dein seinen>sein ihren>ihr Ihren>Ihr unseren>unser euren>euer : Agr=AccM,DatP Pers=S3,P3 cost=3
meins>mein deins>dein seins>sein : Agr=NomN,AccN Pers=S3

[PRON Tag=PRELS Rel]
der : Agr=NomM Ante=SgM Pers=S3
der : Agr=DatF Ante=SgF Pers=S3
die>der : Agr=NomF,AccF,NomP,AccP Ante=SgF,Pl Pers=S3,P3
das>der : Agr=NomN,AccN Ante=SgN Pers=S3
den>der : Agr=AccM Ante=SgM Pers=S3
dem>der : Agr=DatM,DatN Ante=SgM,SgN Pers=S3
denen>der : Agr=DatP Ante=Pl Pers=P3
dessen>der : Agr=GenM,GenN Ante=SgM,SgN Pers=S3 cost=2
deren>der derer>der : Agr=GenF,GenP Ante=SgF,Pl Pers=S3,P3 cost=2
was : Agr=NomN,AccN Ante=SgN Pers=S3
[PRON Tag=PRELS Upos=DET Rel]
welcher : Agr=NomM Ante=SgM Pers=S3
welcher : Agr=DatF Ante=SgF Pers=S3
welche>welcher : Agr=NomF,AccF,NomP,AccP Ante=SgF,Pl Pers=S3,P3
welches>welcher : Agr=NomN,AccN Ante=SgN Pers=S3
welchen>welcher : Agr=AccM Ante=SgM Pers=S3
welchen>welcher : Agr=DatP Ante=Pl Pers=P3
welchem>welcher : Agr=DatM,DatN Ante=SgM,SgN Pers=S3

[PRON Tag=PWS Wh]
wer : Agr=NomM Pers=S3 Human
wen>wer : Agr=AccM Pers=S3 Human
wem>wer : Agr=DatM Pers=S3 Human
wessen>wer : Agr=GenM,GenN Pers=S3 cost=2
was : Agr=NomN,AccN Pers=S3
[PRON Tag=PWS Upos=DET Wh]
welcher : Agr=NomM,DatF Pers=S3 cost=1
welche>welcher : Agr=NomF,AccF,NomP,AccP Pers=S3,P3 cost=1
welches>welcher : Agr=NomN,AccN Pers=S3 cost=1
welchem>welcher : Agr=DatM,DatN Pers=S3 cost=1
welchen>welcher : Agr=AccM,DatP Pers=S3,P3 cost=1
wieviel : Agr=NomN,AccN Pers=S3
wieviele>wieviel : Agr=NomP,AccP Pers=P3
