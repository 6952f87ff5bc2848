# Verbs that are not regular. A verb with an inseparable prefix follows its base, unless it has a line here.
# Each homograph has a line: writing one replaces all that the packages have for the lemma. Model-labelled.

[VERB class=strong]
sein : first=bin second=bist third=ist we=sind you=seid colloquial=- subjunctive=sei subjunctive-long=seie subjunctive-we=seien past=war perfect=wes command=sei command-other=- active=seiend
werden : second=wirst third=wird past=wurde past-second=wurdest past-second-other=- past-you=wurdet conditional=würde perfect=word participle-other=worden
tun : subjunctive-we=tuen past=tat perfect=ta active=tuend command-other=tue

[VERB class=weak]
haben : second=hast third=hat past=hatte conditional=hätte
bringen : past=brachte conditional=brächte perfect=brach
denken : past=dachte conditional=dächte perfect=dach
brennen : past=brannte conditional=brennte perfect=brann
kennen : past=kannte conditional=kennte perfect=kann
nennen : past=nannte conditional=nennte perfect=nann
rennen : past=rannte conditional=rennte perfect=rann
senden : past=sandte conditional=sendete perfect=sand
wenden : past=wandte conditional=wendete perfect=wand
mahlen : participle=gemahlen
salzen : participle=gesalzen participle-other=gesalzt
spalten : participle=gespalten participle-other=gespaltet
winken : participle-other=gewunken
knien : root=knie first=knie colloquial=- subjunctive-long=knie command-other=- active=kniend
# The weak twins of irregular verbs
senden wenden schaffen hängen wiegen schleifen weichen scheren schrecken löschen saugen weben gären
bleichen glimmen melken quellen schwellen sieden triefen stecken
wachsen : Aux=Haben Subcat=AccObj cost=4
# Rare verbs whose forms are far more often another word: einen, kosten, rechte
einen kosen rechen rechten weißen schönen : cost=3
backen : participle=gebacken
hauen : participle=gehauen
schinden : participle=geschunden
recyceln : participle=recycelt
gendern
uraufführen : participle=uraufgeführt


[VERB class=weak,no-ge]
bewegen erschrecken verwenden entwenden verschaffen beschaffen verhängen behängen erweichen bescheren verschrecken
bereiten begleiten verleiden bemitleiden beauftragen beantragen veranlassen beinhalten bevorzugen umringen verringern
interviewen malochen miauen frohlocken kasteien palavern mäandern designen obsiegen obwalten willfahren liebkosen
prophezeien posaunen trompeten rumoren krakeelen offenbaren schmarotzen stibitzen spektakeln ergattern reinfizieren
verwenden : past=verwandte conditional=verwendete perfect=verwand cost=1

[VERB class=preterite-present]
dürfen : present=darf past=durfte conditional=dürfte perfect=durf
können : present=kann past=konnte conditional=könnte perfect=konn
mögen : present=mag past=mochte conditional=möchte perfect=moch
müssen : present=muss past=musste conditional=müsste perfect=muss
sollen : present=soll
wollen : present=will
wissen : present=weiß past=wusste conditional=wüsste perfect=wuss command=wisse command-you=wisst

[VERB class=strong]
beißen : past=biss perfect=biss
biegen : past=bog perfect=bog
bieten : past=bot perfect=bot
binden : past=band perfect=bund
bitten : past=bat perfect=bet
bleiben : past=blieb perfect=blieb
bleichen : past=blich perfect=blich cost=1
dingen : past=dang perfect=dung cost=2
dringen : past=drang perfect=drung
finden : past=fand perfect=fund
fliegen : past=flog perfect=flog
fliehen : past=floh perfect=floh
fließen : past=floss perfect=floss
frieren : past=fror perfect=fror
gären : past=gor perfect=gor
gehen : past=ging perfect=gang
gießen : past=goss perfect=goss
gleichen : past=glich perfect=glich
gleiten : past=glitt perfect=glitt
glimmen : past=glomm perfect=glomm
greifen : past=griff perfect=griff
hängen : past=hing perfect=hang
hauen : past=hieb perfect=hau cost=0.5
heben : past=hob perfect=hob
heißen : past=hieß perfect=heiß
klimmen : past=klomm perfect=klomm
klingen : past=klang perfect=klung
kneifen : past=kniff perfect=kniff
kommen : past=kam perfect=komm
kriechen : past=kroch perfect=kroch
leiden : past=litt perfect=litt
leihen : past=lieh perfect=lieh
liegen : past=lag perfect=leg
lügen : past=log perfect=log
meiden : past=mied perfect=mied
melken : past=molk perfect=molk
pfeifen : past=pfiff perfect=pfiff
preisen : past=pries perfect=pries
reiben : past=rieb perfect=rieb
reißen : past=riss perfect=riss
reiten : past=ritt perfect=ritt
riechen : past=roch perfect=roch
ringen : past=rang perfect=rung
rinnen : past=rann perfect=ronn
rufen : past=rief perfect=ruf
saugen : past=sog perfect=sog
schaffen : past=schuf perfect=schaff cost=0.1
scheiden : past=schied perfect=schied
scheinen : past=schien perfect=schien
scheißen : past=schiss perfect=schiss
scheren : past=schor perfect=schor
schieben : past=schob perfect=schob
schießen : past=schoss perfect=schoss
schinden : past=schund perfect=schund cost=2
schleichen : past=schlich perfect=schlich
schleifen : past=schliff perfect=schliff
schleißen : past=schliss perfect=schliss
schließen : past=schloss perfect=schloss
schlingen : past=schlang perfect=schlung
schmeißen : past=schmiss perfect=schmiss
schneiden : past=schnitt perfect=schnitt
schreiben : past=schrieb perfect=schrieb
schreien : past=schrie perfect=schrie
schreiten : past=schritt perfect=schritt
schweigen : past=schwieg perfect=schwieg
schwimmen : past=schwamm perfect=schwomm
schwinden : past=schwand perfect=schwund
schwingen : past=schwang perfect=schwung
schwören : past=schwor perfect=schwor conditional=schwüre
sieden : past=sott perfect=sott cost=1
singen : past=sang perfect=sung
sinken : past=sank perfect=sunk
sinnen : past=sann perfect=sonn
sitzen : past=saß perfect=sess
speien : past=spie perfect=spie
spinnen : past=spann perfect=sponn
spleißen : past=spliss perfect=spliss
sprießen : past=spross perfect=spross
springen : past=sprang perfect=sprung
stehen : past=stand perfect=stand conditional=stünde
steigen : past=stieg perfect=stieg
stieben : past=stob perfect=stob
stinken : past=stank perfect=stunk
streichen : past=strich perfect=strich
streiten : past=stritt perfect=stritt
treiben : past=trieb perfect=trieb
triefen : past=troff perfect=troff cost=1
trinken : past=trank perfect=trunk
trügen : past=trog perfect=trog
wägen : past=wog perfect=wog cost=1
weben : past=wob perfect=wob
weichen : past=wich perfect=wich
weisen : past=wies perfect=wies
wiegen : past=wog perfect=wog
winden : past=wand perfect=wund
wringen : past=wrang perfect=wrung
zeihen : past=zieh perfect=zieh cost=2
ziehen : past=zog perfect=zog
zwingen : past=zwang perfect=zwung

[VERB class=strong,no-ge]
obliegen : past=oblag perfect=obleg
bedingen : past=bedang perfect=bedung cost=3
beginnen : past=begann perfect=begonn
bewegen : past=bewog perfect=bewog cost=1
gedeihen : past=gedieh perfect=gedieh
gelingen : past=gelang perfect=gelung
misslingen : past=misslang perfect=misslung
genesen : past=genas perfect=genes
genießen : past=genoss perfect=genoss
gewinnen : past=gewann perfect=gewonn
verdrießen : past=verdross perfect=verdross
verlieren : past=verlor perfect=verlor
erschaffen : past=erschuf perfect=erschaff
erwägen : past=erwog perfect=erwog
erkiesen : past=erkor perfect=erkor

[VERB class=weak,no-ge]
bedingen

[VERB class=strong-umlaut]
backen : past=buk perfect=back conditional=büke
blasen : past=blies perfect=blas
braten : past=briet perfect=brat
fahren : past=fuhr perfect=fahr
fallen : past=fiel perfect=fall
fangen : past=fing perfect=fang
graben : past=grub perfect=grab
halten : past=hielt perfect=halt
laden : past=lud perfect=lad
lassen : past=ließ perfect=lass
laufen : past=lief perfect=lauf
raten : past=riet perfect=rat
saufen : past=soff perfect=soff
schlafen : past=schlief perfect=schlaf
schlagen : past=schlug perfect=schlag
stoßen : past=stieß perfect=stoß
tragen : past=trug perfect=trag
wachsen : past=wuchs perfect=wachs
waschen : past=wusch perfect=wasch

[VERB class=strong-i]
bergen : present=birg past=barg perfect=borg
bersten : present=birst past=barst perfect=borst second=birst
brechen : present=brich past=brach perfect=broch
dreschen : present=drisch past=drosch perfect=drosch
essen : present=iss past=aß perfect=gess
fechten : present=ficht past=focht perfect=focht
flechten : present=flicht past=flocht perfect=flocht
fressen : present=friss past=fraß perfect=fress
geben : present=gib past=gab perfect=geb
gelten : present=gilt past=galt perfect=golt
helfen : present=hilf past=half perfect=holf conditional=hülfe
lesen : present=lies past=las perfect=les
messen : present=miss past=maß perfect=mess
nehmen : present=nimm past=nahm perfect=nomm
quellen : present=quill past=quoll perfect=quoll
schelten : present=schilt past=schalt perfect=scholt
schmelzen : present=schmilz past=schmolz perfect=schmolz
schrecken : present=schrick past=schrak perfect=schrock cost=2
schwellen : present=schwill past=schwoll perfect=schwoll
sehen : present=sieh past=sah perfect=seh command-other=siehe
sprechen : present=sprich past=sprach perfect=sproch
stechen : present=stich past=stach perfect=stoch
stehlen : present=stiehl past=stahl perfect=stohl
sterben : present=stirb past=starb perfect=storb conditional=stürbe
treffen : present=triff past=traf perfect=troff
treten : present=tritt past=trat perfect=tret
werben : present=wirb past=warb perfect=worb conditional=würbe
werfen : present=wirf past=warf perfect=worf conditional=würfe

[VERB class=strong-i,no-ge]
befehlen : present=befiehl past=befahl perfect=befohl
empfehlen : present=empfiehl past=empfahl perfect=empfohl
erlöschen : present=erlisch past=erlosch perfect=erlosch
verlöschen : present=verlisch past=verlosch perfect=verlosch
erschrecken : present=erschrick past=erschrak perfect=erschrock
gebären : present=gebier past=gebar perfect=gebor
geschehen : present=geschieh past=geschah perfect=gescheh
verderben : present=verdirb past=verdarb perfect=verdorb conditional=verdürbe
vergessen : present=vergiss past=vergaß perfect=vergess

[VERB class=none]
dazwischenzureden dazwischenzurufen ineinanderzufügen engsetzen hinteressen hintergießen hinterhaken hinterkauen abern
rumhüsern abpimmeln abpölen anspeiben aufmandeln aufpudeln einenglischen einkaufsbummeln einkästen einmargerieren einrexen
mittagessen zungenküssen bergsteigen brustschwimmen ehebrechen rechtschreiben segelfliegen dazwischengerufen
durchsuchten abhinfallen vertuen

# Forms beside the usual ones
[VERB Vform=Fin Tense=Past Infld]
ward>werden : Mood=Ind Pers=S1,S3 Aux=Sein cost=1
stände>stehen bräuchte>brauchen : Mood=Sbjv Pers=S1,S3
ständen>stehen bräuchten>brauchen : Mood=Sbjv Pers=P1,P3
bräuchtest>brauchen wärst>sein : Mood=Sbjv Pers=S2
bräuchtet>brauchen wärt>sein : Mood=Sbjv Pers=P2
wär>sein hätt>haben würd>werden könnt>können möcht>mögen müsst>müssen : Mood=Sbjv Pers=S1,S3 cost=2
[VERB Vform=Fin Tense=Pres Infld]
seist>sein : Mood=Sbjv Pers=S2
gehn>gehen sehn>sehen stehn>stehen : Mood=Ind Pers=P1,P3 cost=2
[VERB Vform=Inf]
gehn>gehen sehn>sehen stehn>stehen verstehn>verstehen : cost=2

[VERB class=weak]
covern dimmen touren
# Inseparable beside their separable twins: Der Pfeil durchschlug die Rüstung.
[VERB class=weak,no-ge]
durchlüften
[VERB class=strong-umlaut,no-ge]
durchschlagen : past=durchschlug perfect=durchschlag
umschlingen : past=umschlang perfect=umschlung
durchstoßen : past=durchstieß perfect=durchstoß
[VERB]
ein|dicken ein|gravieren weg|driften durch|lüften durch|schlagen durch|stoßen
# Without its -e, the first person would hide a missing sein: *Ich krank.
[VERB class=weak colloquial=-]
kranken fertigen
# The short forms are the conjunction.
[VERB class=weak]
weilen : colloquial=- command=weile command-other=-
