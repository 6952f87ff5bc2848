# Adverbs that are not also adjectives. Model-labelled.

[ADV Tag=PTKNEG Upos=PART]
nicht : Focus Unstressed
[ADV Tag=PTKA]
zu allzu : Grading Unstressed Dependent

# Focus particles
[ADV Tag=ADV]
nur : Focus Approx Grading
auch : Focus
schon bereits erst : Focus Approx Time
noch : Focus Approx Grading Time
sogar : Focus Approx Unstressed
selbst : Focus Trailing
selber : Trailing
allein : Focus Trailing
lediglich bloß : Focus Approx
gerade grade>gerade eben : Focus Time
ausgerechnet insbesondere vornehmlich zumal namentlich einzig : Focus
besonders : Focus Grading
wenigstens zumindest mindestens höchstens immerhin allenfalls bestenfalls : Focus Approx
spätestens frühestens : Focus Time
ebenfalls gleichfalls beispielsweise vielleicht möglicherweise wiederum ausschließlich hauptsächlich : Focus
größtenteils großenteils großteils teilweise teils meist meistens zumeist keineswegs keinesfalls vorzugsweise : Focus
etwa : Focus Approx Trailing
insgesamt jeweils nochmals : Approx
je : Approx Time Grading
# gut 100 Gäste
gut : Approx Unstressed Dependent cost=2
desto umso : Grading Dependent
# bis zu drei Tage
bis : Approx Unstressed Dependent cost=2
wohl : Focus Approx
# oder gar Menschen, gleich zwei
gar gleich : Focus Unstressed Dependent cost=2
# genau das
genau : Focus Approx Unstressed Dependent cost=2

# Degree
sehr gar : Grading Unstressed
so : Grading Approx
# so schnell er kann, so sehr ich ihn schätze
so : Grading Dependent Unstressed Wh cost=2.5
ganz ziemlich recht äußerst höchst überaus zutiefst durchaus geradezu einigermaßen halbwegs : Grading
ebenso genauso derart dermaßen gleichermaßen möglichst weitaus vollends gänzlich allzusehr : Grading
etwas viel wenig weniger>wenig mehr minder bisschen bißchen : Grading
eher überhaupt vergleichsweise verhältnismäßig denkbar : Grading
immer : Grading Time
fast beinahe beinah nahezu kaum : Grading Approx Focus
viertel dreiviertel : Approx Dependent Unstressed
ungefähr circa zirka schätzungsweise annähernd : Approx
rund knapp halb ca. ca rd. max. mind. : Approx Unstressed Dependent
# über 100 Gäste, gegen 300 Leute
über unter : Approx Unstressed Dependent cost=1
gegen : Approx Unstressed Dependent cost=3
genug : Trailing
mitten : Focus Place Unstressed
irgend : Focus Unstressed cost=2

# Modal particles
ja halt mal eh : Unstressed
denn : Unstressed cost=1
aber : Trailing Unstressed cost=1
doch bitte eigentlich sowieso ohnehin ohnedies schließlich freilich zwar

# Connectives
sprich : Unstressed Dependent cost=2
jedoch allerdings hingegen indes indessen also jedenfalls : Trailing
nämlich : Trailing Focus Unstressed
dennoch gleichwohl nichtsdestotrotz nichtsdestoweniger vielmehr sonst ansonsten andernfalls anderenfalls
somit folglich mithin demnach demzufolge dementsprechend infolgedessen insofern insoweit soweit stattdessen
zudem überdies ferner weiterhin obendrein desgleichen übrigens
einerseits andererseits anderseits andrerseits demgegenüber dahingegen hinwiederum sodann alsdann
meinerseits deinerseits seinerseits ihrerseits unsererseits eurerseits : Trailing
meinetwegen deinetwegen seinetwegen ihretwegen unseretwegen euretwegen
erstens zweitens drittens viertens fünftens sechstens letztens letztlich letztendlich schlussendlich
gegebenenfalls notfalls nötigenfalls schlimmstenfalls günstigstenfalls

# Time
heute heut>heute gestern morgen vorgestern übermorgen damals : Time Trailing
jetzt nun nunmehr dann bald alsbald sofort sogleich gleich soeben vorhin neulich kürzlich unlängst jüngst : Time
vorher nachher hinterher zuvor : Time Trailing
einst einstmals dereinst ehemals vormals ehedem seinerzeit früher später anfangs eingangs zuerst zunächst zuletzt : Time
bisher bislang seither seitdem fortan hinfort demnächst nächstens derzeit zurzeit heutzutage neuerdings : Time
inzwischen mittlerweile unterdessen währenddessen derweil einstweilen vorerst vorab zwischendurch zugleich : Time
längst lange solange endlich erstmals letztmals abermals wieder nochmal vorweg hernach nachmals beizeiten : Time
nie niemals nimmer jemals stets immerzu immerfort allezeit allzeit jederzeit jedesmal zeitlebens allemal : Time
oft oftmals öfter>oft öfters manchmal mitunter bisweilen zuweilen zeitweise mehrmals vielmals irgendwann : Time
einmal : Time Focus
zweimal dreimal viermal fünfmal sechsmal siebenmal achtmal neunmal zehnmal elfmal zwölfmal zwanzigmal : Time Grading
hundertmal tausendmal zigmal x-mal paarmal keinmal diesmal erstmal : Time
morgens vormittags mittags nachmittags abends nachts tagsüber frühmorgens spätabends mitternachts : Time Trailing
montags dienstags mittwochs donnerstags freitags samstags sonnabends sonntags werktags wochentags feiertags : Time
tags tagaus tagein jahraus jahrein jeher alters sommers winters : Time cost=1
# Montag früh
früh : Time Unstressed cost=2
# gestern abend, in the spelling before 1996
abend mittag nachmittag vormittag nacht : Time Trailing Unstressed cost=3

# Place and direction
hier da dort oben unten vorn vorne hinten links rechts draußen drinnen drüben nebenan : Place Trailing
daheim zuhause innen außen droben drunten hüben gegenüber ringsum ringsherum rundum rundherum : Place Trailing
überall nirgends nirgendwo irgendwo anderswo woanders sonstwo allenthalben allerorten vielerorts andernorts : Place
mancherorts hierzulande dortzulande unterwegs auswärts abseits obenauf mittendrin zuoberst zuunterst hie : Place
hierher hierhin dahin dorthin dorther : Place Trailing
irgendwohin irgendwoher nirgendwohin überallhin woandershin anderswohin : Place
aufwärts abwärts vorwärts rückwärts seitwärts heimwärts nordwärts südwärts ostwärts westwärts : Place Trailing
bergauf bergab flussaufwärts flussabwärts stromaufwärts stromabwärts landeinwärts stadteinwärts stadtauswärts : Place
längs außerhalb innerhalb oberhalb unterhalb weltweit : Place cost=2
geradeaus querfeldein kopfüber vornüber hintenüber weithin : Place
hin her zurück weg fort heim vorbei vorüber voran voraus umher empor beiseite : Place Directional cost=1
hinaus heraus hinein herein hinauf herauf hinab herab hinunter herunter hinüber herüber hindurch herum : Place Directional cost=1
raus rein rauf runter rüber rum : Place Directional cost=1
# Die Tür ist auf, der Film ist aus, was ist los?
auf aus an zu ab um durch : Unstressed Stative cost=3
# nach und nach, nach wie vor
nach vor : Unstressed Stative cost=4
# Weder kam er, noch rief er an.
weder entweder : Upos=CCONJ cost=2
los weiter : cost=1

# Manner and the speaker's view
gern gerne>gern lieber>gern ungern anders irgendwie zusammen beisammen umsonst vergebens nebenbei nebenher
allesamt alleine : Trailing
leider hoffentlich sicherlich bekanntlich gewissermaßen gleichsam sozusagen quasi schlechterdings schwerlich wahrlich
schlechthin : Trailing
anscheinend womöglich zweifellos zweifelsohne mitnichten beileibe partout schlichtweg durchweg rundweg kurzum
kurzerhand geradewegs schnurstracks flugs eilends unversehens zusehends blindlings rücklings hinterrücks insgeheim
folgendermaßen solchermaßen zugegebenermaßen bekanntermaßen erwiesenermaßen gezwungenermaßen notgedrungen
glücklicherweise unglücklicherweise normalerweise üblicherweise erfreulicherweise bedauerlicherweise dummerweise
interessanterweise erstaunlicherweise überraschenderweise seltsamerweise komischerweise merkwürdigerweise
verständlicherweise logischerweise notwendigerweise natürlicherweise typischerweise idealerweise sinnvollerweise
freundlicherweise netterweise fälschlicherweise irrtümlicherweise zufälligerweise ironischerweise paradoxerweise
ausnahmsweise stellenweise schrittweise stufenweise stückweise paarweise reihenweise massenweise scharenweise
probeweise versuchsweise wahlweise zwangsweise ersatzweise leihweise ansatzweise auszugsweise stundenweise tageweise
bestens wärmstens strengstens schnellstens schleunigst tunlichst gefälligst baldmöglichst weitestgehend
gemeinhin schlichthin ohnegleichen sondergleichen allerseits beiderseits ausschnittsweise
online offline live gratis extra solo inkognito netto brutto barfuß auswendig zuhauf zuviel soviel
zunutze zurecht zugrunde zustande zuwege zunichte zugute zutage zumute infrage instand imstande außerstande vonnöten abhanden : cost=1
# zu zweit
zweit dritt viert fünft sechst : Unstressed cost=2

# Abbreviations
z.B. bspw. u.a. v.a. z.T. insb. insbes. d.h. : Focus
evtl. ggf. u.U. i.d.R. z.Z. z.Zt. m.E. o.g. s.o. s.u. vgl. eigtl.
usw. etc. usf. u.ä. u.Ä. o.ä. o.Ä. u.v.m. u.a.m. ff. v.Chr. n.Chr. : Trailing Unstressed

# Reciprocals
aneinander : Prep=an
aufeinander : Prep=auf
auseinander : Prep=aus
beieinander : Prep=bei
durcheinander : Prep=durch
füreinander : Prep=für
gegeneinander : Prep=gegen
hintereinander : Prep=hinter
ineinander : Prep=in
miteinander : Prep=mit
nacheinander : Prep=nach
nebeneinander : Prep=neben
übereinander : Prep=über
umeinander : Prep=um
untereinander : Prep=unter
voneinander : Prep=von
voreinander : Prep=vor
zueinander : Prep=zu
zwischeneinander : Prep=zwischen

[ADV Tag=PAV]
daran hieran dran : Prep=an
darauf hierauf drauf : Prep=auf
daraus hieraus draus : Prep=aus
dabei hierbei : Prep=bei
dadurch hierdurch : Prep=durch
dafür hierfür : Prep=für
dagegen hiergegen : Prep=gegen Trailing
dahinter hierhinter : Prep=hinter
darin hierin drin : Prep=in
damit hiermit : Prep=mit
danach hiernach : Prep=nach Time Trailing
daneben hierneben : Prep=neben
darüber hierüber drüber : Prep=über
darum hierum drum : Prep=um
darunter hierunter drunter : Prep=unter
davon hiervon : Prep=von
davor hiervor : Prep=vor Time Trailing
dazu hierzu : Prep=zu
dazwischen hierzwischen : Prep=zwischen
drinne>drin : Prep=in cost=1
deshalb deswegen daher trotzdem außerdem ausserdem>außerdem daraufhin

[ADV Tag=PWAV Wh]
wo wohin woher : Place
wann : Time
wie : Grading
warum wieso weshalb weswegen inwiefern inwieweit wieweit
woran : Prep=an
worauf : Prep=auf
woraus : Prep=aus
wobei : Prep=bei
wodurch : Prep=durch
wofür : Prep=für
wogegen : Prep=gegen
wohinter : Prep=hinter
worin : Prep=in
womit : Prep=mit
wonach : Prep=nach
woneben : Prep=neben
worüber : Prep=über
worum : Prep=um
worunter : Prep=unter
wovon : Prep=von
wovor : Prep=vor
wozu : Prep=zu
wozwischen : Prep=zwischen

# The same words as relatives: die Stadt, wo ich wohne; alles, wofür wir kämpfen.
[ADV Tag=PWAV Rel Ante=AnyAgr]
wo wohin woher : Place
warum weshalb weswegen wieso woraufhin
wie wann : cost=2
woran : Prep=an
worauf : Prep=auf
woraus : Prep=aus
wobei : Prep=bei
wodurch : Prep=durch
wofür : Prep=für
wogegen : Prep=gegen
wohinter : Prep=hinter
worin : Prep=in
womit : Prep=mit
wonach : Prep=nach
woneben : Prep=neben
worüber : Prep=über
worum : Prep=um
worunter : Prep=unter
wovon : Prep=von
wovor : Prep=vor
wozu : Prep=zu
wozwischen : Prep=zwischen
