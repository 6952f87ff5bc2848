# Auxiliaries, complements and prepositions of simple and inseparable verbs. Model-labelled.
# Subcat lists what a verb allows in any common sense; of Needs one is nearly always present.
# ReflAcc and ReflDat mark reflexive uses of their own: any object may be a reflexive pronoun besides.
# Verbs with the same frame share a line.

[VERB]
albern amtieren ankern beben bellen bimmeln blinken blinzeln blubbern boomen brodeln campen chillen : Aux=Haben Subcat=
dämmern dampfen debütieren dösen dröhnen existieren fasten faulenzen fiebern flackern flimmern : Aux=Haben Subcat=
florieren frösteln funkeln funktionieren furzen gackern gaffen gähnen gärtnern gastieren glitzern : Aux=Haben Subcat=
glotzen glühen grasen grassieren grunzen hallen hausen hexen hungern hupen jobben kapitulieren : Aux=Haben Subcat=
kegeln keimen klaffen klappern klimpern klirren knarren knistern krähen kribbeln kriseln kursieren : Aux=Haben Subcat=
lärmen lispeln lodern meditieren miauen musizieren niesen nisten patzen pausieren pennen pfuschen : Aux=Haben Subcat=
picknicken piepen piepsen pinkeln pissen plätschern poltern prangen prasseln pulsieren quaken : Aux=Haben Subcat=
qualmen quietschen randalieren rascheln rasseln rasten rattern residieren resignieren rosten : Aux=Haben Subcat=
rotieren rülpsen schallen schellen scheppern schimmern schlafwandeln schlummern schmatzen schmollen : Aux=Haben Subcat=
schnarchen schnauben schnaufen schnurren schwelen schwelgen shoppen siedeln sieden sprudeln spuken : Aux=Haben Subcat=
stagnieren stocken streiken streunen stutzen sündigen surren tagen thronen ticken toben tosen : Aux=Haben Subcat=
triefen trödeln tuten überwintern verweilen vibrieren wackeln walten weiden weilen wiehern : Aux=Haben Subcat=
wirtschaften wuchern wüten zappeln zechen zelten zwitschern : Aux=Haben Subcat=
agieren firmieren fungieren : Aux=Haben Subcat= Preps=als
kandidieren : Aux=Haben Subcat= Preps=als,für
taugen : Aux=Haben Subcat= Preps=als,für,zu
grenzen knabbern kranken nagen nippen partizipieren rütteln schnüffeln schnuppern tüfteln : Aux=Haben Subcat= Preps=an
zehren : Aux=Haben Subcat= Preps=an
forschen : Aux=Haben Subcat= Preps=an,nach,über
basieren beharren beruhen fußen insistieren lasten lauern pochen reagieren ruhen starren : Aux=Haben Subcat= Preps=auf
zielen : Aux=Haben Subcat= Preps=auf
ragen resultieren stammen : Aux=Haben Subcat= Preps=aus
übernachten : Aux=Haben Subcat= Preps=bei
bürgen haften spionieren : Aux=Haben Subcat= Preps=für
intervenieren opponieren polemisieren prozessieren rebellieren : Aux=Haben Subcat= Preps=gegen
siegen triumphieren : Aux=Haben Subcat= Preps=gegen,über
gipfeln wurzeln : Aux=Haben Subcat= Preps=in
chatten experimentieren fechten flirten hadern hantieren harmonieren interagieren : Aux=Haben Subcat= Preps=mit
knutschen kokettieren konkurrieren kontrastieren kooperieren korrelieren korrespondieren : Aux=Haben Subcat= Preps=mit
kuscheln liebäugeln prahlen protzen punkten schmusen skypen spaßen sympathisieren : Aux=Haben Subcat= Preps=mit
telefonieren wetteifern zwinkern : Aux=Haben Subcat= Preps=mit
dürsten fahnden schielen trachten : Aux=Haben Subcat= Preps=nach
bangen buhlen feilschen trauern : Aux=Haben Subcat= Preps=um
profitieren : Aux=Haben Subcat= Preps=von
wimmeln : Aux=Haben Subcat= Preps=von,vor
schweigen : Aux=Haben Subcat= Preps=von,zu,über
glänzen schaudern strahlen strotzen : Aux=Haben Subcat= Preps=vor
tendieren : Aux=Haben Subcat= Preps=zu
herrschen wachen : Aux=Haben Subcat= Preps=über
addieren angeln atmen blechen bleichen blenden blitzen bloggen bluten boxen brauen bremsen : Aux=Haben Subcat=AccObj
brüten büffeln dekorieren dichten dirigieren dividieren dolmetschen dominieren donnern drucken : Aux=Haben Subcat=AccObj
empfangen erben ernten exportieren falten feiern feilen filmen fischen flechten fliesen : Aux=Haben Subcat=AccObj
fotografieren fräsen frühstücken funken futtern garen gebären geigen googeln grillen hacken : Aux=Haben Subcat=AccObj
hageln häkeln hämmern härten heiraten hobeln husten hüten impfen importieren improvisieren : Aux=Haben Subcat=AccObj
jäten kassieren kauen kehren kellnern keltern kicken knacken kneten kommandieren kompensieren : Aux=Haben Subcat=AccObj
komponieren konsumieren kotzen kritzeln kühlen lackieren lagern lecken löchern löschen löten : Aux=Haben Subcat=AccObj
lüften lutschen mähen mahlen massieren mauern melken mixen mobben moderieren mogeln morden : Aux=Haben Subcat=AccObj
multiplizieren nageln naschen nieseln operieren ordern packen parken pauken pfeifen pflügen : Aux=Haben Subcat=AccObj
pinseln posten praktizieren pressen proben produzieren programmieren provozieren publizieren : Aux=Haben Subcat=AccObj
pusten rappen rauchen regieren regnen reimen reinigen renovieren rezitieren ritzen rösten säen : Aux=Haben Subcat=AccObj
sägen salzen saufen scannen schaben schaufeln scheißen schlachten schlucken schlürfen schmoren : Aux=Haben Subcat=AccObj
schmuggeln schneien schrauben schrecken schrubben schummeln schwänzen schweißen schwitzen : Aux=Haben Subcat=AccObj
selektieren sieben sortieren speichern speisen spinnen sprengen spucken spulen spülen stapeln : Aux=Haben Subcat=AccObj
stempeln stiften stillen stopfen streamen streuen studieren subtrahieren summen süßen tackern : Aux=Haben Subcat=AccObj
tanken texten toasten trommeln turnen überholen überleben überwiegen unterzeichnen : Aux=Haben Subcat=AccObj
verallgemeinern verdauen verkleben verschlafen walzen weben wedeln widerrufen würfeln würzen : Aux=Haben Subcat=AccObj
zapfen zaubern zimmern zocken zuckern zünden zupfen : Aux=Haben Subcat=AccObj
abonnieren absolvieren absorbieren ächten adeln ahnden akkreditieren aktivieren : Aux=Haben Subcat=AccObj Needs=AccObj
aktualisieren akzentuieren alarmieren annektieren annullieren archivieren : Aux=Haben Subcat=AccObj Needs=AccObj
asphaltieren attackieren automatisieren bändigen bannen bearbeiten beatmen : Aux=Haben Subcat=AccObj Needs=AccObj
beaufsichtigen beäugen bebauen bedrängen bedrucken beeinträchtigen beenden : Aux=Haben Subcat=AccObj Needs=AccObj
beerben beerdigen befahren befallen befehligen befeuern befolgen befriedigen : Aux=Haben Subcat=AccObj Needs=AccObj
befristen befruchten befüllen begehen begießen beglaubigen begleichen begleiten : Aux=Haben Subcat=AccObj Needs=AccObj
beglücken begnadigen begraben begradigen begünstigen begutachten beheben beheizen : Aux=Haben Subcat=AccObj Needs=AccObj
behelligen beherbergen beherzigen bekämpfen beklatschen beklauen bekleben : Aux=Haben Subcat=AccObj Needs=AccObj
bekochen bekriegen belächeln belagern belästigen belauschen beleidigen beleuchten : Aux=Haben Subcat=AccObj Needs=AccObj
belichten belügen bemalen bemitleiden benachteiligen benoten benötigen benützen : Aux=Haben Subcat=AccObj Needs=AccObj
beordern bepflanzen bereinigen bereisen bergen besänftigen beschädigen beschatten : Aux=Haben Subcat=AccObj Needs=AccObj
beschauen bescheißen beschichten beschießen beschildern beschlagnahmen : Aux=Haben Subcat=AccObj Needs=AccObj
beschleichen beschmieren beschmutzen beschneiden beschönigen beschreiten : Aux=Haben Subcat=AccObj Needs=AccObj
beschriften beschwichtigen beseitigen besichtigen besiedeln besiegeln besiegen : Aux=Haben Subcat=AccObj Needs=AccObj
besingen besitzen bespannen bespielen bestatten bestäuben bestaunen bestehlen : Aux=Haben Subcat=AccObj Needs=AccObj
besteigen besteuern besticken bestrahlen bestreuen bestücken bestürmen besuchen : Aux=Haben Subcat=AccObj Needs=AccObj
betasten betäuben beträufeln betreffen betreiben betreten betreuen betten : Aux=Haben Subcat=AccObj Needs=AccObj
beurkunden beurlauben bevölkern bevormunden bewachen bewachsen bewältigen : Aux=Haben Subcat=AccObj Needs=AccObj
bewässern beweinen bewerkstelligen bewirten bewirtschaften bewohnen bezaubern : Aux=Haben Subcat=AccObj Needs=AccObj
bezuschussen bezwingen blockieren bombardieren boykottieren brandmarken breiten : Aux=Haben Subcat=AccObj Needs=AccObj
codieren dämmen dämpfen deaktivieren degradieren demolieren demontieren : Aux=Haben Subcat=AccObj Needs=AccObj
denunzieren deponieren deportieren desinfizieren dezimieren diffamieren : Aux=Haben Subcat=AccObj Needs=AccObj
digitalisieren dimensionieren diskreditieren diskriminieren dotieren downloaden : Aux=Haben Subcat=AccObj Needs=AccObj
dritteln drosseln dünsten durchbohren durchbrechen durchdenken durchdringen : Aux=Haben Subcat=AccObj Needs=AccObj
durchfahren durchfließen durchforsten durchkämmen durchkreuzen durchlaufen : Aux=Haben Subcat=AccObj Needs=AccObj
durchleben durchleiden durchleuchten durchlöchern durchnässen durchqueren : Aux=Haben Subcat=AccObj Needs=AccObj
durchschauen durchschreiten durchschwimmen durchstöbern durchstreifen : Aux=Haben Subcat=AccObj Needs=AccObj
durchströmen durchtrennen durchwandern durchwühlen durchziehen durchzucken : Aux=Haben Subcat=AccObj Needs=AccObj
ehelichen eichen einen elektrifizieren eliminieren emeritieren enteignen : Aux=Haben Subcat=AccObj Needs=AccObj
entfachen enthaupten entkernen entkorken entkräften entlehnen entleihen entlohnen : Aux=Haben Subcat=AccObj Needs=AccObj
entmachten entmutigen entrichten entrümpeln entschärfen entschlüsseln entsenden : Aux=Haben Subcat=AccObj Needs=AccObj
entsichern entsorgen entsperren entstellen entwaffnen entwerfen entwerten : Aux=Haben Subcat=AccObj Needs=AccObj
entwurzeln entzaubern entziffern erbeuten erblicken erbringen erden erdenken : Aux=Haben Subcat=AccObj Needs=AccObj
erdrosseln erdrücken erdulden ereilen erfragen ergattern ergreifen erhaschen : Aux=Haben Subcat=AccObj Needs=AccObj
erhören erklettern erklimmen erlangen erledigen erlegen erleiden erlernen : Aux=Haben Subcat=AccObj Needs=AccObj
erleuchten ermäßigen ermorden erobern erpressen erproben errichten erringen : Aux=Haben Subcat=AccObj Needs=AccObj
erschaffen erschlagen ersehnen ersinnen erspähen erstechen ersteigen ersteigern : Aux=Haben Subcat=AccObj Needs=AccObj
erstreben erstürmen ertappen erwählen erwecken erweichen erwirtschaften erwürgen : Aux=Haben Subcat=AccObj Needs=AccObj
erzeugen erzielen erzürnen evakuieren evaluieren exekutieren exhumieren : Aux=Haben Subcat=AccObj Needs=AccObj
extrahieren fällen fälschen favorisieren fertigen filtern fixieren flankieren : Aux=Haben Subcat=AccObj Needs=AccObj
fluten foltern forcieren formatieren frankieren frequentieren fristen garnieren : Aux=Haben Subcat=AccObj Needs=AccObj
gefährden geißeln geleiten generieren gewahren gewichten handhaben heften hegen : Aux=Haben Subcat=AccObj Needs=AccObj
hemmen hintergehen hinterlegen hintertreiben hinterziehen horten hypnotisieren : Aux=Haben Subcat=AccObj Needs=AccObj
idealisieren imitieren immatrikulieren implementieren indizieren induzieren : Aux=Haben Subcat=AccObj Needs=AccObj
inhaftieren initiieren instrumentalisieren inszenieren internieren interviewen : Aux=Haben Subcat=AccObj Needs=AccObj
involvieren isolieren kanalisieren kapern kappen karikieren katalogisieren : Aux=Haben Subcat=AccObj Needs=AccObj
katalysieren kategorisieren killen klonen knebeln kompilieren komplettieren : Aux=Haben Subcat=AccObj Needs=AccObj
komprimieren konfigurieren konfiszieren konservieren konstruieren konsultieren : Aux=Haben Subcat=AccObj Needs=AccObj
kontaktieren kontaminieren konzipieren koordinieren köpfen kräftigen kreieren : Aux=Haben Subcat=AccObj Needs=AccObj
kultivieren lähmen legalisieren leiten liberalisieren liebkosen limitieren : Aux=Haben Subcat=AccObj Needs=AccObj
lindern liquidieren listen lokalisieren lotsen managen manipulieren marinieren : Aux=Haben Subcat=AccObj Needs=AccObj
markieren maximieren maßregeln meiden meistern mimen mindern minimieren : Aux=Haben Subcat=AccObj Needs=AccObj
missachten misshandeln missverstehen mobilisieren möblieren modellieren : Aux=Haben Subcat=AccObj Needs=AccObj
modernisieren modifizieren montieren mustern neutralisieren normen normieren : Aux=Haben Subcat=AccObj Needs=AccObj
nummerieren ohrfeigen ölen optimieren ordinieren orten pachten panieren panzern : Aux=Haben Subcat=AccObj Needs=AccObj
parodieren patentieren pensionieren pfänden pflanzen plündern polieren : Aux=Haben Subcat=AccObj Needs=AccObj
porträtieren prägen prämieren präparieren privatisieren projizieren propagieren : Aux=Haben Subcat=AccObj Needs=AccObj
pürieren quittieren raffen rahmen rammen ratifizieren reaktivieren recyceln : Aux=Haben Subcat=AccObj Needs=AccObj
reformieren regulieren rehabilitieren reklamieren rekonstruieren rekrutieren : Aux=Haben Subcat=AccObj Needs=AccObj
relativieren reorganisieren repräsentieren restaurieren revidieren : Aux=Haben Subcat=AccObj Needs=AccObj
revolutionieren rezensieren rezipieren roden röntgen rupfen sabotieren salben : Aux=Haben Subcat=AccObj Needs=AccObj
sanieren sanktionieren sättigen säubern säumen schädigen schänden schärfen : Aux=Haben Subcat=AccObj Needs=AccObj
schichten schikanieren schleusen schlichten schmälern schmieden schnitzen : Aux=Haben Subcat=AccObj Needs=AccObj
schnüren schubsen schultern schüren schwächen segnen separieren sichten : Aux=Haben Subcat=AccObj Needs=AccObj
skizzieren spezifizieren spicken sponsern staffeln standardisieren stationieren : Aux=Haben Subcat=AccObj Needs=AccObj
steinigen stigmatisieren stilisieren stimulieren stornieren strafen straffen : Aux=Haben Subcat=AccObj Needs=AccObj
strapazieren strukturieren stülpen substituieren subsumieren subventionieren : Aux=Haben Subcat=AccObj Needs=AccObj
sühnen suspendieren symbolisieren synthetisieren tangieren tapezieren tätigen : Aux=Haben Subcat=AccObj Needs=AccObj
tätowieren terrorisieren tilgen torpedieren tradieren tränken transferieren : Aux=Haben Subcat=AccObj Needs=AccObj
transformieren transportieren trimmen tunken typisieren überbauen überblicken : Aux=Haben Subcat=AccObj Needs=AccObj
überbrücken überdauern überdecken überdehnen überdenken übereilen überfahren : Aux=Haben Subcat=AccObj Needs=AccObj
überfallen überfliegen überfluten überfordern übergehen überkommen überladen : Aux=Haben Subcat=AccObj Needs=AccObj
überlaufen überlesen übermalen überqueren überragen überrennen überrollen : Aux=Haben Subcat=AccObj Needs=AccObj
überschauen überschlafen überschreiten überspannen überspielen überspringen : Aux=Haben Subcat=AccObj Needs=AccObj
überstehen übersteigen überstimmen übertreten überwältigen umfahren umfassen : Aux=Haben Subcat=AccObj Needs=AccObj
umgehen umhüllen umklammern umkreisen umranden umreißen umringen umrunden : Aux=Haben Subcat=AccObj Needs=AccObj
umsäumen umschließen umschreiben umsorgen umspannen umstellen umwerben umwickeln : Aux=Haben Subcat=AccObj Needs=AccObj
umzingeln unterbauen unterbieten unterbinden unterdrücken unterfordern : Aux=Haben Subcat=AccObj Needs=AccObj
untergraben untermauern unterqueren unterschreiten unterwandern updaten : Aux=Haben Subcat=AccObj Needs=AccObj
verabscheuen verachten veranstalten verärgern verarschen veräußern verblenden : Aux=Haben Subcat=AccObj Needs=AccObj
verbrauchen verbrechen verbüßen verdünnen veredeln verehren vereinfachen : Aux=Haben Subcat=AccObj Needs=AccObj
vereinheitlichen vereiteln verfälschen verfassen verfehlen verfeinern verfilmen : Aux=Haben Subcat=AccObj Needs=AccObj
vergeigen vergewaltigen vergießen verglasen vergöttern verharmlosen verherrlichen : Aux=Haben Subcat=AccObj Needs=AccObj
verhexen verhöhnen verifizieren verjagen verklären verkörpern verladen verleben : Aux=Haben Subcat=AccObj Needs=AccObj
verleugnen verleumden verlosen vermummen vernachlässigen vernichten : Aux=Haben Subcat=AccObj Needs=AccObj
veröffentlichen verpachten verpacken verpfänden verpfeifen verpflanzen verplanen : Aux=Haben Subcat=AccObj Needs=AccObj
verprügeln verputzen verreißen verrichten verriegeln verrücken versalzen : Aux=Haben Subcat=AccObj Needs=AccObj
verschießen verschiffen verschleppen verschlingen verschlüsseln verschmutzen : Aux=Haben Subcat=AccObj Needs=AccObj
verschönern verschrauben verschrotten verschütten verschweißen verschwitzen : Aux=Haben Subcat=AccObj Needs=AccObj
verseuchen versiegeln verspeisen verspotten verspüren verstaatlichen verstauen : Aux=Haben Subcat=AccObj Needs=AccObj
versteigern versteuern verstimmen verstreuen verströmen verstümmeln vertilgen : Aux=Haben Subcat=AccObj Needs=AccObj
vertonen verüben verunsichern verunstalten vervielfältigen vervollständigen : Aux=Haben Subcat=AccObj Needs=AccObj
verwalten verwerfen verwerten verwirken verwunden verwünschen verwüsten : Aux=Haben Subcat=AccObj Needs=AccObj
verzaubern verzeichnen verzieren vierteln visualisieren vollbringen vollenden : Aux=Haben Subcat=AccObj Needs=AccObj
vollführen vollstrecken wahren wecken wittern würgen zähmen zensieren zerbomben : Aux=Haben Subcat=AccObj Needs=AccObj
zerdrücken zerfressen zerkleinern zerkratzen zerlassen zermürben zerpflücken : Aux=Haben Subcat=AccObj Needs=AccObj
zerquetschen zerreiben zerschmettern zerschneiden zerstückeln zerteilen zertreten : Aux=Haben Subcat=AccObj Needs=AccObj
zertrümmern zieren züchten zücken zwängen : Aux=Haben Subcat=AccObj Needs=AccObj
beschimpfen betiteln charakterisieren deklarieren gebrauchen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=als
klassifizieren titulieren verbuchen werten : Aux=Haben Subcat=AccObj Needs=AccObj Preps=als
kennen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=als,aus,von
missbrauchen nominieren : Aux=Haben Subcat=AccObj Needs=AccObj Preps=als,für
benutzen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=als,für,zu
behandeln kennzeichnen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=als,mit
adressieren befestigen delegieren übertreffen verschenken verschicken : Aux=Haben Subcat=AccObj Needs=AccObj Preps=an
versenden : Aux=Haben Subcat=AccObj Needs=AccObj Preps=an
vergeuden verschwenden : Aux=Haben Subcat=AccObj Needs=AccObj Preps=an,auf,für
behindern : Aux=Haben Subcat=AccObj Needs=AccObj Preps=an,bei
begrenzen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=auf
beziffern : Aux=Haben Subcat=AccObj Needs=AccObj Preps=auf,mit
verklagen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=auf,wegen
entlassen verbannen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=aus
erwischen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=bei
belohnen bestrafen entschädigen honorieren würdigen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=für,mit
belangen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=für,wegen
unternehmen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=gegen
schulen unterteilen unterweisen verankern zerlegen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=in
assoziieren bedrohen behängen bekleiden beladen beliefern bepacken : Aux=Haben Subcat=AccObj Needs=AccObj Preps=mit
bereden beschenken besetzen bestreichen betrauen bewerfen konfrontieren : Aux=Haben Subcat=AccObj Needs=AccObj Preps=mit
koppeln übergießen überschütten überziehen verbringen verflechten : Aux=Haben Subcat=AccObj Needs=AccObj Preps=mit
verknüpfen verkuppeln vermengen verrühren verschonen vertauschen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=mit
verwechseln verwöhnen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=mit
benennen durchsuchen ordnen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=nach
beneiden : Aux=Haben Subcat=AccObj Needs=AccObj Preps=um
entlasten erlösen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=von
beschützen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=vor
verhaften : Aux=Haben Subcat=AccObj Needs=AccObj Preps=wegen
befördern beglückwünschen ernennen erziehen krönen küren verarbeiten : Aux=Haben Subcat=AccObj Needs=AccObj Preps=zu
verhängen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=über
deuten : Aux=Haben Subcat=AccObj Preps=als,auf
saugen : Aux=Haben Subcat=AccObj Preps=an
gewinnen : Aux=Haben Subcat=AccObj Preps=an,aus,für,gegen
achten feuern klicken lenken : Aux=Haben Subcat=AccObj Preps=auf
datieren : Aux=Haben Subcat=AccObj Preps=auf,aus,von
rangieren : Aux=Haben Subcat=AccObj Preps=auf,hinter,vor
schöpfen : Aux=Haben Subcat=AccObj Preps=aus
bestechen : Aux=Haben Subcat=AccObj Preps=durch
büßen trainieren : Aux=Haben Subcat=AccObj Preps=für
werben : Aux=Haben Subcat=AccObj Preps=für,mit,um
verstoßen : Aux=Haben Subcat=AccObj Preps=gegen
tauschen : Aux=Haben Subcat=AccObj Preps=gegen,mit
blättern investieren : Aux=Haben Subcat=AccObj Preps=in
bumsen ficken füttern heizen übertreiben vögeln : Aux=Haben Subcat=AccObj Preps=mit
ringen : Aux=Haben Subcat=AccObj Preps=mit,nach,um
betrügen : Aux=Haben Subcat=AccObj Preps=mit,um
verhandeln : Aux=Haben Subcat=AccObj Preps=mit,über
kramen stöbern tasten wühlen : Aux=Haben Subcat=AccObj Preps=nach
zeugen : Aux=Haben Subcat=AccObj Preps=von
laden : Aux=Haben Subcat=AccObj Preps=zu
differenzieren variieren : Aux=Haben Subcat=AccObj Preps=zwischen
referieren reflektieren : Aux=Haben Subcat=AccObj Preps=über
befremden bekümmern belustigen betrüben beunruhigen deprimieren enttäuschen : Aux=Haben Subcat=AccObj,ClauseSubj
entzücken erheitern erschüttern erstaunen faszinieren frustrieren irritieren jucken : Aux=Haben Subcat=AccObj,ClauseSubj
kränken schmerzen schocken schockieren stressen verblüffen verwirren : Aux=Haben Subcat=AccObj,ClauseSubj
bedrücken berühren bestürzen fördern : Aux=Haben Subcat=AccObj,ClauseSubj Needs=AccObj
ehren : Aux=Haben Subcat=AccObj,ClauseSubj Needs=AccObj Preps=für,mit
beeindrucken klappen locken nerven überraschen : Aux=Haben Subcat=AccObj,ClauseSubj Preps=mit
simulieren : Aux=Haben Subcat=AccObj,DassObj
akzeptieren arrangieren beinhalten bejubeln bewundern billigen : Aux=Haben Subcat=AccObj,DassObj Needs=AccObj,DassObj
dulden erfinden erzwingen gewährleisten implizieren missbilligen : Aux=Haben Subcat=AccObj,DassObj Needs=AccObj,DassObj
respektieren tolerieren überhören verfluchen verkennen vermissen : Aux=Haben Subcat=AccObj,DassObj Needs=AccObj,DassObj
verschmerzen verursachen widerlegen : Aux=Haben Subcat=AccObj,DassObj Needs=AccObj,DassObj
verdrängen : Aux=Haben Subcat=AccObj,DassObj Needs=AccObj,DassObj Preps=aus,von
unterstützen : Aux=Haben Subcat=AccObj,DassObj Needs=AccObj,DassObj Preps=bei,in,mit
benachrichtigen : Aux=Haben Subcat=AccObj,DassObj Needs=AccObj,DassObj Preps=von,über
leiden : Aux=Haben Subcat=AccObj,DassObj Preps=an,unter
bestehen : Aux=Haben Subcat=AccObj,DassObj Preps=auf,aus,in
kommunizieren : Aux=Haben Subcat=AccObj,DassObj Preps=mit,über
verfügen : Aux=Haben Subcat=AccObj,DassObj Preps=über
bewirken : Aux=Haben Subcat=AccObj,DassObj,ClauseSubj Needs=AccObj,DassObj
wollen : Aux=Haben Subcat=AccObj,DassObj,InfObj Preps=von
bilanzieren formulieren kommentieren predigen zitieren : Aux=Haben Subcat=AccObj,DassObj,MainObj
besagen postulieren proklamieren vermelden : Aux=Haben Subcat=AccObj,DassObj,MainObj Needs=AccObj,DassObj,MainObj
vermerken : Aux=Haben Subcat=AccObj,DassObj,MainObj Needs=AccObj,DassObj,MainObj
bestärken : Aux=Haben Subcat=AccObj,DassObj,MainObj Needs=AccObj,DassObj,MainObj Preps=in
begrüßen : Aux=Haben Subcat=AccObj,DassObj,MainObj Needs=AccObj,DassObj,MainObj Preps=mit
wetten : Aux=Haben Subcat=AccObj,DassObj,MainObj Preps=auf,mit,um
folgern schlussfolgern : Aux=Haben Subcat=AccObj,DassObj,MainObj Preps=aus
loben preisen rügen rühmen tadeln : Aux=Haben Subcat=AccObj,DassObj,MainObj Preps=für
beten : Aux=Haben Subcat=AccObj,DassObj,MainObj Preps=für,um,zu
schimpfen : Aux=Haben Subcat=AccObj,DassObj,MainObj Preps=mit,über
bedauern befürchten beteuern : Aux=Haben Subcat=AccObj,DassObj,MainObj,ZuObj Needs=AccObj,DassObj,MainObj,ZuObj
fordern : Aux=Haben Subcat=AccObj,DassObj,MainObj,ZuObj Needs=AccObj,DassObj,MainObj,ZuObj Preps=von
hoffen : Aux=Haben Subcat=AccObj,DassObj,MainObj,ZuObj Preps=auf
meinen : Aux=Haben Subcat=AccObj,DassObj,MainObj,ZuObj Preps=mit,zu
bitten : Aux=Haben Subcat=AccObj,DassObj,MainObj,ZuObj Preps=um
warnen : Aux=Haben Subcat=AccObj,DassObj,MainObj,ZuObj Preps=vor
ermahnen mahnen : Aux=Haben Subcat=AccObj,DassObj,MainObj,ZuObj Preps=zu
verlangen : Aux=Haben Subcat=AccObj,DassObj,MainObj,ZuObj,ClauseSubj Preps=nach,von
checken kapieren : Aux=Haben Subcat=AccObj,DassObj,WhObj
analysieren beachten beeinflussen berücksichtigen : Aux=Haben Subcat=AccObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj
bezweifeln diagnostizieren entdecken erahnen erfassen : Aux=Haben Subcat=AccObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj
erforschen erkunden erörtern erraten errechnen : Aux=Haben Subcat=AccObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj
ignorieren illustrieren kontrollieren realisieren : Aux=Haben Subcat=AccObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj
übersehen unterschätzen vernehmen verschleiern : Aux=Haben Subcat=AccObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj
vertuschen : Aux=Haben Subcat=AccObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj
definieren interpretieren : Aux=Haben Subcat=AccObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj Preps=als
ersehen : Aux=Haben Subcat=AccObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj Preps=aus
bedenken : Aux=Haben Subcat=AccObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj Preps=mit
begreifen : Aux=Haben Subcat=AccObj,DassObj,WhObj Preps=als
warten : Aux=Haben Subcat=AccObj,DassObj,WhObj Preps=auf,mit
ermitteln : Aux=Haben Subcat=AccObj,DassObj,WhObj Preps=gegen
unterrichten : Aux=Haben Subcat=AccObj,DassObj,WhObj Preps=in,von,über
belegen : Aux=Haben Subcat=AccObj,DassObj,WhObj,ClauseSubj Needs=AccObj,DassObj,WhObj Preps=mit
beobachten : Aux=Haben Subcat=AccObj,DassObj,WhObj,InfObj
spüren : Aux=Haben Subcat=AccObj,DassObj,WhObj,InfObj Needs=AccObj,DassObj,WhObj,InfObj
erleben : Aux=Haben Subcat=AccObj,DassObj,WhObj,InfObj Needs=AccObj,DassObj,WhObj,InfObj Preps=als
ahnen : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj
beanstanden bejahen bekräftigen bemängeln : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj Needs=AccObj,DassObj,WhObj,MainObj
bemerken bezeugen dementieren erwähnen konstatieren : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj Needs=AccObj,DassObj,WhObj,MainObj
kritisieren präzisieren prognostizieren protokollieren : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj Needs=AccObj,DassObj,WhObj,MainObj
registrieren resümieren thematisieren unterstreichen : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj Needs=AccObj,DassObj,WhObj,MainObj
verneinen : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj Needs=AccObj,DassObj,WhObj,MainObj
erkennen : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj Needs=AccObj,DassObj,WhObj,MainObj Preps=als,an
begründen : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj Needs=AccObj,DassObj,WhObj,MainObj Preps=mit
erfahren : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj Preps=aus,von,über
hören : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj,InfObj Preps=auf,von,über
betonen vereinbaren vermuten : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj,ZuObj Needs=AccObj,DassObj,WhObj,MainObj,ZuObj
bestimmen : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj,ZuObj Preps=für,zu,über
beschließen : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj,ZuObj Preps=über
vergessen : Aux=Haben Subcat=AccObj,DassObj,WhObj,ZuObj
lernen : Aux=Haben Subcat=AccObj,DassObj,WhObj,ZuObj,InfObj Preps=aus,für,von
beabsichtigen beanspruchen beantragen befürworten : Aux=Haben Subcat=AccObj,DassObj,ZuObj Needs=AccObj,DassObj,ZuObj
bekunden bereuen bestreiten bevorzugen bezwecken : Aux=Haben Subcat=AccObj,DassObj,ZuObj Needs=AccObj,DassObj,ZuObj
erreichen ertragen erwirken geloben genießen hassen : Aux=Haben Subcat=AccObj,DassObj,ZuObj Needs=AccObj,DassObj,ZuObj
leugnen lieben riskieren verkraften vermeiden : Aux=Haben Subcat=AccObj,DassObj,ZuObj Needs=AccObj,DassObj,ZuObj
versäumen : Aux=Haben Subcat=AccObj,DassObj,ZuObj Needs=AccObj,DassObj,ZuObj
verurteilen : Aux=Haben Subcat=AccObj,DassObj,ZuObj Needs=AccObj,DassObj,ZuObj Preps=wegen,zu
veranlassen : Aux=Haben Subcat=AccObj,DassObj,ZuObj Needs=AccObj,DassObj,ZuObj Preps=zu
erfordern verhindern : Aux=Haben Subcat=AccObj,DassObj,ZuObj,ClauseSubj Needs=AccObj,DassObj,ZuObj
amputieren blasen buchstabieren bügeln gewähren gießen injizieren kneifen kopieren : Aux=Haben Subcat=AccObj,DatObj
kündigen pflücken schälen schmieren schütten stricken stunden : Aux=Haben Subcat=AccObj,DatObj
entführen entreißen entwenden erlassen erstellen erteilen installieren : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
reparieren überbringen überliefern überreichen überschreiben übersenden : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
unterbreiten verabreichen verdecken verdenken verdrehen verheißen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
verleiden vermachen verordnen verschlagen versohlen versperren weihen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
zerstören zollen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
verleihen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj Preps=an
ersetzen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj Preps=durch
unterlegen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj Preps=mit
kleben senden vergeben vermieten : Aux=Haben Subcat=AccObj,DatObj Preps=an
klopfen überweisen : Aux=Haben Subcat=AccObj,DatObj Preps=an,auf
klingeln läuten : Aux=Haben Subcat=AccObj,DatObj Preps=an,bei
zahlen : Aux=Haben Subcat=AccObj,DatObj Preps=an,für
schieben tippen weisen : Aux=Haben Subcat=AccObj,DatObj Preps=auf
brennen : Aux=Haben Subcat=AccObj,DatObj Preps=auf,für
übersetzen : Aux=Haben Subcat=AccObj,DatObj Preps=aus,in
bezahlen : Aux=Haben Subcat=AccObj,DatObj Preps=für,mit
schmeißen winken : Aux=Haben Subcat=AccObj,DatObj Preps=mit
grauen grausen : Aux=Haben Subcat=AccObj,DatObj Preps=vor
klatschen : Aux=Haben Subcat=AccObj,DatObj Preps=über
langen nützen : Aux=Haben Subcat=AccObj,DatObj,ClauseSubj
bereiten : Aux=Haben Subcat=AccObj,DatObj,ClauseSubj Needs=AccObj
nutzen : Aux=Haben Subcat=AccObj,DatObj,ClauseSubj Preps=als,für,zu
reichen : Aux=Haben Subcat=AccObj,DatObj,ClauseSubj Preps=bis,für,zu
unterschreiben : Aux=Haben Subcat=AccObj,DatObj,DassObj
unterschlagen verdanken : Aux=Haben Subcat=AccObj,DatObj,DassObj Needs=AccObj,DassObj
flüstern : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj
verkündigen : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj Needs=AccObj,DassObj,MainObj
entgegnen erwidern : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj Needs=AccObj,DassObj,MainObj Preps=auf
klagen : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj Preps=auf,gegen,über
antworten : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj Preps=auf,mit
danken : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj Preps=für
befehlen : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj,ZuObj
unterstellen : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj,ZuObj Needs=AccObj,DassObj,MainObj,ZuObj
garantieren : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj,ZuObj Preps=für
träumen : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj,ZuObj Preps=von
bedeuten : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj,ZuObj,ClauseSubj Needs=AccObj,DassObj,MainObj,ZuObj
berechnen verschweigen : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj
entnehmen : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj Preps=aus
vermitteln : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj Preps=an,zwischen
demonstrieren : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj Preps=für,gegen
beichten enthüllen erläutern prophezeien schildern : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj,MainObj Needs=AccObj,DassObj,WhObj,MainObj
signalisieren suggerieren übermitteln veranschaulichen : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj,MainObj Needs=AccObj,DassObj,WhObj,MainObj
verdeutlichen : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj,MainObj Needs=AccObj,DassObj,WhObj,MainObj
beschreiben : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj,MainObj Needs=AccObj,DassObj,WhObj,MainObj Preps=als
gestehen : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj,MainObj,ZuObj
verkünden : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj,MainObj,ZuObj Needs=AccObj,DassObj,WhObj,MainObj,ZuObj
berichten : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj,MainObj,ZuObj Preps=von,über
attestieren bescheinigen : Aux=Haben Subcat=AccObj,DatObj,DassObj,ZuObj Needs=AccObj,DassObj,ZuObj
ermöglichen : Aux=Haben Subcat=AccObj,DatObj,DassObj,ZuObj,ClauseSubj Needs=AccObj,DassObj,ZuObj
versichern : Aux=Haben Subcat=AccObj,DatObj,GenObj,ReflAcc,DassObj,MainObj,ZuObj Needs=AccObj,GenObj,ReflAcc,DassObj,MainObj,ZuObj Preps=gegen
knurren : Aux=Haben Subcat=AccObj,DatObj,MainObj
singen : Aux=Haben Subcat=AccObj,DatObj,MainObj Preps=von
malen : Aux=Haben Subcat=AccObj,DatObj,PredAdj
hinterlassen : Aux=Haben Subcat=AccObj,DatObj,PredAdj Needs=AccObj
zeichnen : Aux=Haben Subcat=AccObj,DatObj,PredAdj Preps=für
schmecken : Aux=Haben Subcat=AccObj,DatObj,PredAdj Preps=nach
dauern : Aux=Haben Subcat=AccObj,DatObj,PredAdj,ClauseSubj
glauben : Aux=Haben Subcat=AccObj,DatObj,PredAdj,DassObj,MainObj,ZuObj Preps=an
gelten : Aux=Haben Subcat=AccObj,DatObj,PredAdj,ZuObj,ClauseSubj Preps=als,für
hauen stechen stehlen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc
entziehen erschließen ruinieren schütteln unterwerfen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc
unterziehen verschreiben verstellen verweigern widmen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc
übergeben : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc Preps=an
übertragen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc Preps=auf
entfernen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc Preps=aus,von
bieten : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc Preps=für
versetzen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc Preps=in
füllen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc Preps=mit
verschließen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc Preps=vor
beugen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc Preps=vor,über
verkaufen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Preps=als,an
tragen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Preps=an
richten : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Preps=an,auf,gegen,nach,über
drehen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Preps=an,um
setzen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Preps=auf
fügen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Preps=in
verbinden : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Preps=mit
werfen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Preps=mit,nach
führen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ClauseSubj Preps=zu
ergeben : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,DassObj,ClauseSubj Needs=AccObj,ReflAcc,DassObj Preps=aus
eröffnen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,DassObj,MainObj
empfehlen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,DassObj,MainObj,ZuObj,ClauseSubj Needs=AccObj,ReflAcc,DassObj,MainObj,ZuObj
offenbaren : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,DassObj,WhObj Needs=AccObj,ReflAcc,DassObj,WhObj
verbergen verheimlichen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,DassObj,WhObj Needs=AccObj,ReflAcc,DassObj,WhObj Preps=vor
beweisen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,DassObj,WhObj,ClauseSubj Needs=AccObj,ReflAcc,DassObj,WhObj
verraten : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,DassObj,WhObj,MainObj Needs=AccObj,ReflAcc,DassObj,WhObj,MainObj
bestätigen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,DassObj,WhObj,MainObj,ZuObj,ClauseSubj
verbieten : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,DassObj,ZuObj,ClauseSubj Needs=AccObj,ReflAcc,DassObj,ZuObj
schicken : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,InfObj Needs=AccObj,ReflAcc,InfObj Preps=an,nach
korrigieren : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,MainObj
geben : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,PredAdj Needs=AccObj,ReflAcc
präsentieren : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,PredAdj Needs=AccObj,ReflAcc Preps=als
legen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,PredAdj Needs=AccObj,ReflAcc Preps=auf
halten : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,PredAdj Preps=an,auf,für,von,zu
drücken : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,PredAdj Preps=auf,vor
erweisen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,PredAdj,ClauseSubj Needs=AccObj,ReflAcc Preps=als
tun : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,PredAdj,ClauseSubj Preps=für,gegen,mit
melden : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,PredAdj,DassObj,MainObj Needs=AccObj,ReflAcc,DassObj,MainObj Preps=bei,zu
finden : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,PredAdj,DassObj,MainObj Preps=an,zu
zeigen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,PredAdj,DassObj,WhObj,ClauseSubj Preps=auf
schreiben : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,PredAdj,DassObj,WhObj,MainObj Preps=an,über
sehen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,PredAdj,DassObj,WhObj,MainObj,InfObj Preps=als,auf,in,nach
fesseln opfern wärmen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat
kämmen öffnen organisieren rasieren schminken : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat Needs=AccObj,ReflAcc
erfüllen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat Needs=AccObj,ReflAcc Preps=mit
binden : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat Preps=an
beißen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat Preps=auf,in
verletzen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat,ClauseSubj Needs=AccObj,ReflAcc
versprechen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat,DassObj,MainObj,ZuObj Needs=AccObj,ReflAcc,DassObj,MainObj,ZuObj Preps=von
schneiden waschen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat,PredAdj
stellen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat,PredAdj Needs=AccObj,ReflAcc
erhalten : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat,PredAdj Needs=AccObj,ReflAcc Preps=von
reiben : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat,PredAdj Preps=an
machen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat,PredAdj,ClauseSubj Preps=an,aus,mit,zu,über
erklären : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat,PredAdj,DassObj,WhObj,MainObj,ZuObj,ClauseSubj Needs=AccObj,ReflAcc,DassObj,WhObj,MainObj,ZuObj Preps=für,mit,zu
lassen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat,PredAdj,InfObj Preps=von
trauen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat,ZuObj Needs=AccObj,ReflAcc,ZuObj
messen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,WhObj Preps=an,mit
lohnen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ZuObj,ClauseSubj
backen basteln braten buchen bürsten faxen kitzeln klauen kraulen mieten nähen : Aux=Haben Subcat=AccObj,DatObj,ReflDat
pumpen schnappen simsen streicheln verpfuschen versagen : Aux=Haben Subcat=AccObj,DatObj,ReflDat
bahnen beschaffen bescheren besorgen bewilligen borgen ebnen : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
entlocken erstatten erträumen genehmigen holen kürzen rauben : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
reservieren retten schulden servieren spendieren verbauen vererben : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
vergüten vermasseln verrenken versauen verschaffen verstauchen : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
vertreten : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
vertreiben : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj Preps=aus
sichern : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj Preps=gegen,vor
leihen : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj Preps=von
schenken : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj Preps=zu
liefern : Aux=Haben Subcat=AccObj,DatObj,ReflDat Preps=an
bauen : Aux=Haben Subcat=AccObj,DatObj,ReflDat Preps=an,auf
spenden : Aux=Haben Subcat=AccObj,DatObj,ReflDat Preps=an,für
stecken : Aux=Haben Subcat=AccObj,DatObj,ReflDat Preps=hinter,in
sparen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,ClauseSubj Preps=an,auf,für,mit
verzeihen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,DassObj
bestellen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,DassObj Preps=bei,zu
wünschen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,DassObj,MainObj,ZuObj Needs=AccObj,DassObj,MainObj,ZuObj
schwören : Aux=Haben Subcat=AccObj,DatObj,ReflDat,DassObj,MainObj,ZuObj Preps=auf,bei
notieren : Aux=Haben Subcat=AccObj,DatObj,ReflDat,DassObj,WhObj,MainObj
erzählen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,DassObj,WhObj,MainObj Preps=von,über
sagen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,DassObj,WhObj,MainObj,ZuObj Preps=von,zu,über
erlauben gestatten leisten schaffen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,DassObj,ZuObj Needs=AccObj,DassObj,ZuObj
mailen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,MainObj
putzen wischen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,PredAdj
nehmen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,PredAdj Needs=AccObj Preps=von
kaufen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,PredAdj Preps=bei,für,von
kochen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,PredAdj Preps=vor
ersparen gönnen verpassen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,ZuObj Needs=AccObj,ZuObj
suchen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,ZuObj Preps=nach
erleichtern erschweren : Aux=Haben Subcat=AccObj,DatObj,ReflDat,ZuObj,ClauseSubj Needs=AccObj,ZuObj
lehren : Aux=Haben Subcat=AccObj,DatObj,SecondAcc,DassObj,WhObj,ZuObj,InfObj
rufen : Aux=Haben Subcat=AccObj,DatObj,SecondAcc,MainObj Preps=nach,um
kosten : Aux=Haben Subcat=AccObj,DatObj,SecondAcc,PredAdj,ZuObj,ClauseSubj Needs=AccObj,ZuObj
nennen : Aux=Haben Subcat=AccObj,DatObj,SecondAcc,ReflAcc,PredNom,PredAdj Needs=AccObj,ReflAcc,PredNom Preps=als,nach
beantworten : Aux=Haben Subcat=AccObj,DatObj,WhObj Needs=AccObj,WhObj
raten : Aux=Haben Subcat=AccObj,DatObj,WhObj,MainObj,ZuObj Preps=zu
überlassen : Aux=Haben Subcat=AccObj,DatObj,WhObj,ZuObj Needs=AccObj,WhObj,ZuObj
untersagen verwehren : Aux=Haben Subcat=AccObj,DatObj,ZuObj Needs=AccObj,ZuObj
gebieten : Aux=Haben Subcat=AccObj,DatObj,ZuObj Preps=über
bringen : Aux=Haben Subcat=AccObj,DatObj,ZuObj,ClauseSubj Needs=AccObj,ZuObj Preps=auf,um,zu
helfen : Aux=Haben Subcat=AccObj,DatObj,ZuObj,InfObj,ClauseSubj Preps=bei,gegen,mit
berauben entbehren entheben überführen : Aux=Haben Subcat=AccObj,GenObj Needs=AccObj,GenObj
verweisen : Aux=Haben Subcat=AccObj,GenObj Preps=an,auf
entbinden : Aux=Haben Subcat=AccObj,GenObj Preps=von
belehren : Aux=Haben Subcat=AccObj,GenObj,MainObj Needs=AccObj,GenObj,MainObj Preps=über
enthalten : Aux=Haben Subcat=AccObj,GenObj,ReflAcc Needs=AccObj,GenObj,ReflAcc
bedienen : Aux=Haben Subcat=AccObj,GenObj,ReflAcc Preps=an,mit
beschuldigen bezichtigen verdächtigen : Aux=Haben Subcat=AccObj,GenObj,ZuObj Needs=AccObj,GenObj,ZuObj
dürfen können müssen sollen : Aux=Haben Subcat=AccObj,InfObj
brüllen brummen fauchen grölen hauchen johlen keuchen krächzen kreischen lallen : Aux=Haben Subcat=AccObj,MainObj
murmeln nuscheln raunen schluchzen seufzen stammeln stöhnen stottern tönen wispern : Aux=Haben Subcat=AccObj,MainObj
zischen : Aux=Haben Subcat=AccObj,MainObj
unterbrechen : Aux=Haben Subcat=AccObj,MainObj Needs=AccObj,MainObj
plaudern quatschen schwatzen tratschen : Aux=Haben Subcat=AccObj,MainObj Preps=mit,über
schreien : Aux=Haben Subcat=AccObj,MainObj Preps=nach,um,vor
betteln flehen : Aux=Haben Subcat=AccObj,MainObj Preps=um
heulen weinen : Aux=Haben Subcat=AccObj,MainObj Preps=um,vor,über
grüßen : Aux=Haben Subcat=AccObj,MainObj Preps=von
beginnen : Aux=Haben Subcat=AccObj,MainObj,ZuObj Preps=mit
essen fegen : Aux=Haben Subcat=AccObj,PredAdj
kriegen räumen : Aux=Haben Subcat=AccObj,PredAdj Needs=AccObj
erachten : Aux=Haben Subcat=AccObj,PredAdj Needs=AccObj Preps=als,für
belassen : Aux=Haben Subcat=AccObj,PredAdj Needs=AccObj Preps=bei
wirken : Aux=Haben Subcat=AccObj,PredAdj Preps=als,auf,gegen
blicken schalten trinken : Aux=Haben Subcat=AccObj,PredAdj Preps=auf
leben : Aux=Haben Subcat=AccObj,PredAdj Preps=für,mit,von
spielen : Aux=Haben Subcat=AccObj,PredAdj Preps=gegen,mit,um
reden : Aux=Haben Subcat=AccObj,PredAdj Preps=mit,von,über
stimmen : Aux=Haben Subcat=AccObj,PredAdj,ClauseSubj Preps=für,gegen,mit
empfinden : Aux=Haben Subcat=AccObj,PredAdj,DassObj Needs=AccObj,DassObj Preps=als,für
riechen : Aux=Haben Subcat=AccObj,PredAdj,DassObj Preps=an,nach
schätzen : Aux=Haben Subcat=AccObj,PredAdj,DassObj,WhObj,MainObj Needs=AccObj,DassObj,WhObj,MainObj Preps=als,an,auf
wissen : Aux=Haben Subcat=AccObj,PredAdj,DassObj,WhObj,MainObj,ZuObj Preps=um,von,über
mögen : Aux=Haben Subcat=AccObj,PredAdj,DassObj,ZuObj,InfObj
sprechen : Aux=Haben Subcat=AccObj,PredAdj,MainObj,ClauseSubj Preps=für,gegen,mit,von,zu,über
bewerten : Aux=Haben Subcat=AccObj,PredAdj,WhObj Needs=AccObj,WhObj Preps=als,mit
beurteilen : Aux=Haben Subcat=AccObj,PredAdj,WhObj Needs=AccObj,WhObj Preps=als,nach
gucken schauen : Aux=Haben Subcat=AccObj,PredAdj,WhObj Preps=auf,nach
heißen : Aux=Haben Subcat=AccObj,PredNom,PredAdj,DassObj,MainObj,ZuObj,InfObj,ClauseSubj Preps=nach
baden bilden duschen entspannen erbrechen fressen kratzen kreuzen küssen schlängeln : Aux=Haben Subcat=AccObj,ReflAcc
spannen spiegeln verspielen : Aux=Haben Subcat=AccObj,ReflAcc
artikulieren assimilieren ballen beherrschen beleben bereichern : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
beschleunigen bessern betragen blamieren bündeln dehnen demütigen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
disqualifizieren duzen entblößen entfalten entkleiden entladen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
entleeren entsetzen enttarnen erbauen erbinden erfrischen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
erhängen erhellen erhitzen erhöhen erneuern erniedrigen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
erschießen etablieren fangen festigen formen formieren frisieren : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
glätten gruppieren halbieren häufen häuten heben intensivieren : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
kleiden konkretisieren konsolidieren konstituieren krallen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
kräuseln krümmen leeren legitimieren lichten lockern : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
manifestieren maskieren mäßigen mehren mildern normalisieren : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
platzieren positionieren pudern quetschen radikalisieren ranken : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
regenerieren reproduzieren runden scharen schinden schleppen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
schlingen schonen siezen spitzen stabilisieren stärken stauen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
steigern stemmen strecken summieren tarnen töten trüben türmen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
überanstrengen überarbeiten überlagern überlappen überschätzen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
überschlagen überstürzen umarmen unterkühlen verändern : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
verausgaben verbessern verbiegen verbreitern verdichten : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
verdoppeln verdreifachen verdunkeln verengen verewigen verfärben : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
verfestigen verflüchtigen verformen vergiften vergraben : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
vergrößern verhärten verhauen verhören verhüllen verjüngen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
verkleinern verklemmen verkomplizieren verkürzen verlängern : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
verlangsamen verlesen vermarkten vermehren vermessen vermindern : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
vernetzen verringern versammeln verschärfen verschlechtern : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
verschulden verselbstständigen versenken verstärken versteifen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
vertiefen vertun verunreinigen vervielfachen verwirklichen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
verwischen verzehren verzerren vollziehen wälzen weiten wölben : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
zerschlagen zersetzen zerstreuen zügeln : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
betätigen betrachten bezeichnen entlarven : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=als
identifizieren outen profilieren verkleiden : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=als
bewerben : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=als,auf,bei,für,um
verwenden : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=als,auf,für,zu
ändern beteiligen entzünden gewöhnen klammern knüpfen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=an
orientieren reihen überbieten verschlucken : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=an
verteilen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=an,auf,unter
beschränken fokussieren konzentrieren spezialisieren : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=auf
stützen verlagern verlassen verlegen vertagen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=auf
beziehen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=auf,aus,mit,von
verständigen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=auf,mit,über
erweitern reduzieren senken verschieben : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=auf,um
finanzieren : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=aus,durch,mit
befreien lösen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=aus,von
entwickeln : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=aus,zu
erwärmen verbürgen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=für
sperren : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=für,gegen
engagieren : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=für,in
verwahren : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=gegen
erschöpfen gliedern hüllen integrieren spalten : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=in
untergliedern verwandeln verwickeln : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=in
wickeln : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=in,um
bedecken befassen bescheiden bewaffnen decken : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=mit
infizieren paaren schmücken vergnügen verheiraten : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=mit
verloben vermischen verrechnen versehen versöhnen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=mit
versorgen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=mit
umgeben : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=mit,von
unterhalten : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=mit,über
bemessen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=nach
verzögern : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=um
distanzieren entfremden entwöhnen ernähren : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=von
verabschieden : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=von
verstecken : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=vor
bekehren : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=zu
erregen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=über
qualifizieren : Aux=Haben Subcat=AccObj,ReflAcc Preps=als,für
lehnen verlieren wenden : Aux=Haben Subcat=AccObj,ReflAcc Preps=an,gegen
gründen : Aux=Haben Subcat=AccObj,ReflAcc Preps=auf
rechnen : Aux=Haben Subcat=AccObj,ReflAcc Preps=auf,mit,zu
rüsten sammeln : Aux=Haben Subcat=AccObj,ReflAcc Preps=für
kämpfen : Aux=Haben Subcat=AccObj,ReflAcc Preps=für,gegen,mit,um
schützen : Aux=Haben Subcat=AccObj,ReflAcc Preps=gegen,vor
täuschen : Aux=Haben Subcat=AccObj,ReflAcc Preps=in,über
kombinieren vereinen vereinigen : Aux=Haben Subcat=AccObj,ReflAcc Preps=mit
mischen : Aux=Haben Subcat=AccObj,ReflAcc Preps=mit,unter
bohren graben : Aux=Haben Subcat=AccObj,ReflAcc Preps=nach
trennen : Aux=Haben Subcat=AccObj,ReflAcc Preps=von,zwischen
neigen : Aux=Haben Subcat=AccObj,ReflAcc Preps=zu
ängstigen verwundern : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj
rächen : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Needs=AccObj,ReflAcc Preps=an,für
erfreuen : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Needs=AccObj,ReflAcc Preps=an,über
beschäftigen : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Needs=AccObj,ReflAcc Preps=mit
amüsieren : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Needs=AccObj,ReflAcc Preps=mit,über
scheren : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Needs=AccObj,ReflAcc Preps=um
stören : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Preps=an,bei
rühren : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Preps=an,von
treffen : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Preps=auf,mit
begeistern interessieren : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Preps=für
belasten langweilen plagen quälen : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Preps=mit
verantworten : Aux=Haben Subcat=AccObj,ReflAcc,DassObj Needs=AccObj,ReflAcc,DassObj Preps=für,vor
vertragen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj Needs=AccObj,ReflAcc,DassObj Preps=mit
verbreiten : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,MainObj Needs=AccObj,ReflAcc,DassObj,MainObj
entschuldigen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,MainObj Needs=AccObj,ReflAcc,DassObj,MainObj Preps=bei,für
beklagen beschweren : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,MainObj Needs=AccObj,ReflAcc,DassObj,MainObj Preps=bei,über
rechtfertigen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,MainObj Needs=AccObj,ReflAcc,DassObj,MainObj Preps=für,mit,vor
äußern : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,MainObj Needs=AccObj,ReflAcc,DassObj,MainObj Preps=zu,über
schließen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,MainObj Preps=auf,aus,mit
ergänzen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,MainObj Preps=durch,um
behaupten : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,MainObj,ZuObj Needs=AccObj,ReflAcc,DassObj,MainObj,ZuObj Preps=gegen
fürchten : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,MainObj,ZuObj Preps=um,vor
freuen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,MainObj,ZuObj,ClauseSubj Needs=AccObj,ReflAcc,DassObj,MainObj,ZuObj Preps=an,auf,über
dokumentieren regeln : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,WhObj Needs=AccObj,ReflAcc,DassObj,WhObj
informieren : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,WhObj Preps=über
wiederholen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,WhObj,MainObj
lesen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,WhObj,MainObj Preps=von,über
ärgern wundern : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,WhObj,MainObj,ClauseSubj Needs=AccObj,ReflAcc,DassObj,WhObj,MainObj Preps=über
erinnern : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,WhObj,MainObj,ZuObj Preps=an
entscheiden : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,WhObj,MainObj,ZuObj Preps=für,gegen,über
verstehen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,WhObj,ZuObj,ClauseSubj Preps=als,auf,mit,unter,von
einigen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,ZuObj Needs=AccObj,ReflAcc,DassObj,ZuObj Preps=auf,mit,über
verabreden : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,ZuObj Needs=AccObj,ReflAcc,DassObj,ZuObj Preps=mit
überzeugen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,ZuObj,ClauseSubj Preps=von
verteidigen : Aux=Haben Subcat=AccObj,ReflAcc,MainObj Needs=AccObj,ReflAcc,MainObj Preps=gegen
erheben : Aux=Haben Subcat=AccObj,ReflAcc,MainObj Needs=AccObj,ReflAcc,MainObj Preps=gegen,zu
beruhigen : Aux=Haben Subcat=AccObj,ReflAcc,MainObj,ClauseSubj Needs=AccObj,ReflAcc,MainObj
trösten : Aux=Haben Subcat=AccObj,ReflAcc,MainObj,ClauseSubj Needs=AccObj,ReflAcc,MainObj Preps=mit,über
empören : Aux=Haben Subcat=AccObj,ReflAcc,MainObj,ClauseSubj Needs=AccObj,ReflAcc,MainObj Preps=über
drängen : Aux=Haben Subcat=AccObj,ReflAcc,MainObj,ZuObj Preps=auf,zu
wiegen : Aux=Haben Subcat=AccObj,ReflAcc,PredAdj
färben gebärden gestalten wähnen : Aux=Haben Subcat=AccObj,ReflAcc,PredAdj Needs=AccObj,ReflAcc
arbeiten : Aux=Haben Subcat=AccObj,ReflAcc,PredAdj Preps=als,an,bei,für,mit
prügeln : Aux=Haben Subcat=AccObj,ReflAcc,PredAdj Preps=mit
handeln : Aux=Haben Subcat=AccObj,ReflAcc,PredAdj Preps=mit,um,von
befinden : Aux=Haben Subcat=AccObj,ReflAcc,PredAdj,DassObj,MainObj Preps=für,über
bekennen : Aux=Haben Subcat=AccObj,ReflAcc,PredAdj,DassObj,MainObj,ZuObj Needs=AccObj,ReflAcc,DassObj,MainObj,ZuObj Preps=zu
fühlen : Aux=Haben Subcat=AccObj,ReflAcc,PredAdj,DassObj,WhObj,InfObj Preps=als,nach
teilen : Aux=Haben Subcat=AccObj,ReflAcc,ReflDat Preps=durch,in,mit
fassen : Aux=Haben Subcat=AccObj,ReflAcc,ReflDat,PredAdj Preps=an
klären : Aux=Haben Subcat=AccObj,ReflAcc,WhObj Needs=AccObj,ReflAcc,WhObj
besprechen vergleichen : Aux=Haben Subcat=AccObj,ReflAcc,WhObj Needs=AccObj,ReflAcc,WhObj Preps=mit
beraten : Aux=Haben Subcat=AccObj,ReflAcc,WhObj Preps=bei,mit,über
unterscheiden : Aux=Haben Subcat=AccObj,ReflAcc,WhObj Preps=durch,in,von,zwischen
versuchen : Aux=Haben Subcat=AccObj,ReflAcc,WhObj,ZuObj Preps=an,mit
üben : Aux=Haben Subcat=AccObj,ReflAcc,ZuObj
pflegen wagen : Aux=Haben Subcat=AccObj,ReflAcc,ZuObj Needs=AccObj,ReflAcc,ZuObj
berufen : Aux=Haben Subcat=AccObj,ReflAcc,ZuObj Needs=AccObj,ReflAcc,ZuObj Preps=auf,zu
bemühen : Aux=Haben Subcat=AccObj,ReflAcc,ZuObj Needs=AccObj,ReflAcc,ZuObj Preps=um
überwinden zwingen : Aux=Haben Subcat=AccObj,ReflAcc,ZuObj Needs=AccObj,ReflAcc,ZuObj Preps=zu
übernehmen : Aux=Haben Subcat=AccObj,ReflAcc,ZuObj Preps=von
ekeln gruseln scheuen : Aux=Haben Subcat=AccObj,ReflAcc,ZuObj Preps=vor
verpflichten : Aux=Haben Subcat=AccObj,ReflAcc,ZuObj Preps=zu
bewegen : Aux=Haben Subcat=AccObj,ReflAcc,ZuObj,ClauseSubj Needs=AccObj,ReflAcc,ZuObj Preps=zu
besehen erarbeiten erbitten erkämpfen erkaufen erschleichen erspielen : Aux=Haben Subcat=AccObj,ReflDat Needs=AccObj
erwerben schnallen : Aux=Haben Subcat=AccObj,ReflDat Needs=AccObj
bewahren : Aux=Haben Subcat=AccObj,ReflDat Needs=AccObj Preps=vor
wählen : Aux=Haben Subcat=AccObj,ReflDat Preps=als,zu,zwischen
greifen : Aux=Haben Subcat=AccObj,ReflDat Preps=in,nach,zu
erhoffen : Aux=Haben Subcat=AccObj,ReflDat,DassObj Needs=AccObj,DassObj Preps=von
vergegenwärtigen : Aux=Haben Subcat=AccObj,ReflDat,DassObj,WhObj Needs=AccObj,DassObj,WhObj
merken : Aux=Haben Subcat=AccObj,ReflDat,DassObj,WhObj Needs=AccObj,DassObj,WhObj Preps=an
überlegen : Aux=Haben Subcat=AccObj,ReflDat,DassObj,WhObj,MainObj,ZuObj
erwarten : Aux=Haben Subcat=AccObj,ReflDat,DassObj,WhObj,ZuObj Needs=AccObj,DassObj,WhObj,ZuObj Preps=von
verdienen : Aux=Haben Subcat=AccObj,ReflDat,DassObj,ZuObj Preps=an,mit
behalten : Aux=Haben Subcat=AccObj,ReflDat,PredAdj Needs=AccObj Preps=für
denken : Aux=Haben Subcat=AccObj,ReflDat,PredAdj,DassObj,WhObj,MainObj,ZuObj Preps=an,von,über
haben : Aux=Haben Subcat=AccObj,ReflDat,PredAdj,ZuObj Needs=AccObj,ZuObj
taufen : Aux=Haben Subcat=AccObj,SecondAcc Needs=AccObj Preps=auf
fragen : Aux=Haben Subcat=AccObj,SecondAcc,ReflAcc,WhObj,MainObj Preps=nach,um
kalkulieren testen : Aux=Haben Subcat=AccObj,WhObj
ergründen ermessen hinterfragen überwachen verfolgen : Aux=Haben Subcat=AccObj,WhObj Needs=AccObj,WhObj
überprüfen untersuchen : Aux=Haben Subcat=AccObj,WhObj Needs=AccObj,WhObj Preps=auf
befragen : Aux=Haben Subcat=AccObj,WhObj Needs=AccObj,WhObj Preps=nach,zu,über
horchen prüfen : Aux=Haben Subcat=AccObj,WhObj Preps=auf
debattieren diskutieren : Aux=Haben Subcat=AccObj,WhObj Preps=mit,über
recherchieren : Aux=Haben Subcat=AccObj,WhObj Preps=über
zählen : Aux=Haben Subcat=AccObj,WhObj,ClauseSubj Preps=auf,zu
erwägen : Aux=Haben Subcat=AccObj,WhObj,ZuObj Needs=AccObj,WhObj,ZuObj
planen : Aux=Haben Subcat=AccObj,WhObj,ZuObj Preps=für,mit
probieren : Aux=Haben Subcat=AccObj,WhObj,ZuObj Preps=von
begehren : Aux=Haben Subcat=AccObj,ZuObj
beschwören unterlassen verlernen vermögen : Aux=Haben Subcat=AccObj,ZuObj Needs=AccObj,ZuObj
hindern : Aux=Haben Subcat=AccObj,ZuObj Needs=AccObj,ZuObj Preps=an,bei
beauftragen : Aux=Haben Subcat=AccObj,ZuObj Needs=AccObj,ZuObj Preps=mit
überreden verdammen verleiten : Aux=Haben Subcat=AccObj,ZuObj Needs=AccObj,ZuObj Preps=zu
ersuchen : Aux=Haben Subcat=AccObj,ZuObj Preps=um
animieren autorisieren befähigen berechtigen bevollmächtigen ermächtigen : Aux=Haben Subcat=AccObj,ZuObj Preps=zu
ermuntern inspirieren nötigen verführen : Aux=Haben Subcat=AccObj,ZuObj Preps=zu
reizen : Aux=Haben Subcat=AccObj,ZuObj,ClauseSubj Preps=mit
ermutigen motivieren : Aux=Haben Subcat=AccObj,ZuObj,ClauseSubj Preps=zu
brauchen : Aux=Haben Subcat=AccObj,ZuObj,InfObj,ClauseSubj Preps=für,zu
argumentieren plädieren protestieren votieren : Aux=Haben Subcat=DassObj,MainObj Preps=für,gegen,mit
fluchen frohlocken grinsen jammern jubeln kichern lästern maulen meckern : Aux=Haben Subcat=DassObj,MainObj Preps=über
murren nörgeln philosophieren scherzen schmunzeln spotten urteilen wettern : Aux=Haben Subcat=DassObj,MainObj Preps=über
witzeln : Aux=Haben Subcat=DassObj,MainObj Preps=über
appellieren : Aux=Haben Subcat=DassObj,MainObj,ZuObj Preps=an
zweifeln : Aux=Haben Subcat=DassObj,WhObj Preps=an
sinnieren : Aux=Haben Subcat=DassObj,WhObj Preps=über
grübeln mutmaßen rätseln staunen : Aux=Haben Subcat=DassObj,WhObj,MainObj Preps=über
ähneln applaudieren assistieren blühen frönen gehorchen huldigen kondolieren lauschen tränen : Aux=Haben Subcat=DatObj
trotzen widerstehen zürnen : Aux=Haben Subcat=DatObj
entsagen entsprechen misstrauen : Aux=Haben Subcat=DatObj Needs=DatObj
verhelfen : Aux=Haben Subcat=DatObj Needs=DatObj Preps=zu
zittern : Aux=Haben Subcat=DatObj Preps=vor
gereichen : Aux=Haben Subcat=DatObj Preps=zu
behagen imponieren schwanen : Aux=Haben Subcat=DatObj,ClauseSubj
missfallen obliegen widerstreben : Aux=Haben Subcat=DatObj,ClauseSubj Needs=DatObj
dienen : Aux=Haben Subcat=DatObj,ClauseSubj Preps=als,zu
fehlen mangeln : Aux=Haben Subcat=DatObj,ClauseSubj Preps=an
passen : Aux=Haben Subcat=DatObj,ClauseSubj Preps=auf,in,zu
genügen : Aux=Haben Subcat=DatObj,ClauseSubj Preps=für
vertrauen : Aux=Haben Subcat=DatObj,DassObj Preps=auf,in
gratulieren : Aux=Haben Subcat=DatObj,DassObj Preps=zu
drohen : Aux=Haben Subcat=DatObj,DassObj,MainObj,ZuObj Preps=mit
leuchten : Aux=Haben Subcat=DatObj,PredAdj
duften klingen stinken : Aux=Haben Subcat=DatObj,PredAdj Preps=nach
scheinen : Aux=Haben Subcat=DatObj,PredNom,PredAdj,MainObj,ZuObj,ClauseSubj
gleichen nähern widersetzen : Aux=Haben Subcat=DatObj,ReflAcc Needs=DatObj,ReflAcc
verschwören wehren : Aux=Haben Subcat=DatObj,ReflAcc Needs=DatObj,ReflAcc Preps=gegen
gebühren geziemen ziemen : Aux=Haben Subcat=DatObj,ReflAcc,ClauseSubj Needs=DatObj,ReflAcc
gehören : Aux=Haben Subcat=DatObj,ReflAcc,ClauseSubj Preps=in,zu
unterstehen : Aux=Haben Subcat=DatObj,ReflAcc,ZuObj Needs=DatObj,ReflAcc,ZuObj
schaden schmeicheln : Aux=Haben Subcat=DatObj,ReflDat,ClauseSubj
widersprechen : Aux=Haben Subcat=DatObj,ReflDat,MainObj
gefallen : Aux=Haben Subcat=DatObj,ReflDat,PredAdj,ClauseSubj Preps=an
belieben : Aux=Haben Subcat=DatObj,ZuObj,ClauseSubj
bedürfen : Aux=Haben Subcat=GenObj,ClauseSubj Needs=GenObj
befleißigen bemächtigen entledigen entsinnen erbarmen erwehren : Aux=Haben Subcat=GenObj,ReflAcc Needs=GenObj,ReflAcc
vergewissern : Aux=Haben Subcat=GenObj,ReflAcc,DassObj,WhObj Needs=GenObj,ReflAcc,DassObj,WhObj
besinnen : Aux=Haben Subcat=GenObj,ReflAcc,DassObj,WhObj Needs=GenObj,ReflAcc,DassObj,WhObj Preps=auf
schämen : Aux=Haben Subcat=GenObj,ReflAcc,DassObj,ZuObj Needs=GenObj,ReflAcc,DassObj,ZuObj Preps=für,vor,wegen
gedenken : Aux=Haben Subcat=GenObj,ZuObj Needs=GenObj,ZuObj
ächzen lügen nicken röcheln wimmern winseln : Aux=Haben Subcat=MainObj
spekulieren : Aux=Haben Subcat=MainObj Preps=auf
enden : Aux=Haben Subcat=MainObj Preps=auf,in,mit
lächeln lachen : Aux=Haben Subcat=MainObj Preps=über
zaudern zögern : Aux=Haben Subcat=MainObj,ZuObj Preps=mit
währen : Aux=Haben Subcat=PredAdj
wohnen : Aux=Haben Subcat=PredAdj Preps=bei
schlafen : Aux=Haben Subcat=PredAdj Preps=mit
lauten : Aux=Haben Subcat=PredAdj,MainObj
drängeln habilitieren verfangen : Aux=Haben Subcat=ReflAcc
aalen begeben besaufen betrinken bewahrheiten bücken ducken ereignen ergießen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc
erkälten gabeln gedulden räkeln räuspern regen rekeln rentieren revanchieren : Aux=Haben Subcat=ReflAcc Needs=ReflAcc
sonnen sputen tummeln verbarrikadieren verbeugen verbrüdern verhaspeln verirren : Aux=Haben Subcat=ReflAcc Needs=ReflAcc
verkalkulieren verkriechen verneigen verpissen verschanzen verspannen verspäten : Aux=Haben Subcat=ReflAcc Needs=ReflAcc
vertippen verwählen verzählen verzetteln verzweigen winden : Aux=Haben Subcat=ReflAcc Needs=ReflAcc
bewähren entpuppen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=als
eignen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=als,für,zu
vergreifen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=an
belaufen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=auf
erstrecken : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=auf,über
vergucken verheddern verknallen verlieben verrennen verstricken : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=in
befreunden begnügen behelfen brüsten duellieren solidarisieren : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=mit
überschneiden überwerfen verbünden zerstreiten : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=mit
sehnen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=nach
erholen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=von
gesellen versteigen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=zu
schuften : Aux=Haben Subcat=ReflAcc Preps=für
sorgen : Aux=Haben Subcat=ReflAcc Preps=für,um
erübrigen : Aux=Haben Subcat=ReflAcc,ClauseSubj Needs=ReflAcc
kümmern : Aux=Haben Subcat=ReflAcc,ClauseSubj Needs=ReflAcc Preps=um
bedanken : Aux=Haben Subcat=ReflAcc,MainObj Needs=ReflAcc,MainObj Preps=bei,für
entrüsten : Aux=Haben Subcat=ReflAcc,MainObj Needs=ReflAcc,MainObj Preps=über
benehmen : Aux=Haben Subcat=ReflAcc,PredAdj Needs=ReflAcc
verhalten : Aux=Haben Subcat=ReflAcc,PredAdj Needs=ReflAcc Preps=zu
verbeißen : Aux=Haben Subcat=ReflAcc,ReflDat Needs=ReflAcc,ReflDat
getrauen : Aux=Haben Subcat=ReflAcc,ReflDat,ZuObj Needs=ReflAcc,ReflDat,ZuObj
streiten : Aux=Haben Subcat=ReflAcc,WhObj Preps=für,mit,um,über
erkundigen : Aux=Haben Subcat=ReflAcc,WhObj,MainObj Needs=ReflAcc,WhObj,MainObj Preps=bei,nach,über
erdreisten weigern : Aux=Haben Subcat=ReflAcc,ZuObj Needs=ReflAcc,ZuObj
sträuben : Aux=Haben Subcat=ReflAcc,ZuObj Needs=ReflAcc,ZuObj Preps=gegen
beeilen : Aux=Haben Subcat=ReflAcc,ZuObj Needs=ReflAcc,ZuObj Preps=mit
mühen : Aux=Haben Subcat=ReflAcc,ZuObj Needs=ReflAcc,ZuObj Preps=mit,um
entschließen : Aux=Haben Subcat=ReflAcc,ZuObj Needs=ReflAcc,ZuObj Preps=zu
verbitten : Aux=Haben Subcat=ReflDat Needs=ReflDat
geruhen : Aux=Haben Subcat=ZuObj Needs=ZuObj
verzichten : Aux=Haben Subcat=ZuObj Preps=auf
hinken wanken : Aux=Haben,Sein Subcat=
dringen : Aux=Haben,Sein Subcat= Preps=auf,in
münden : Aux=Haben,Sein Subcat= Preps=in
altern beschlagen bummeln erstehen eskalieren expandieren faulen flattern fusionieren : Aux=Haben,Sein Subcat=AccObj
gären hetzen joggen knallen krachen kreisen paddeln pendeln promovieren rauschen rodeln : Aux=Haben,Sein Subcat=AccObj
rudern schaukeln schimmeln schleifen schwanken schweben schwimmen segeln skaten spritzen : Aux=Haben,Sein Subcat=AccObj
stampfen starten steuern stoppen stürmen surfen tauen trampeln trampen tropfen tuckern : Aux=Haben,Sein Subcat=AccObj
verharren verstopfen wehen zerren : Aux=Haben,Sein Subcat=AccObj
bröckeln ermüden ersticken heilen kippen knicken kondensieren : Aux=Haben,Sein Subcat=AccObj HabenIfObject
kristallisieren kugeln landen oxidieren quellen radeln rasen reifen rennen : Aux=Haben,Sein Subcat=AccObj HabenIfObject
schleudern schmelzen schrumpfen schwellen schwenken spazieren splittern : Aux=Haben,Sein Subcat=AccObj HabenIfObject
springen streifen traben verdunsten verkochen verstreichen verwehen : Aux=Haben,Sein Subcat=AccObj HabenIfObject
zerbröseln zerkochen zersplittern : Aux=Haben,Sein Subcat=AccObj HabenIfObject
fliehen : Aux=Haben,Sein Subcat=AccObj HabenIfObject Preps=aus,vor
fahren : Aux=Haben,Sein Subcat=AccObj HabenIfObject Preps=mit
verschmelzen : Aux=Haben,Sein Subcat=AccObj HabenIfObject Preps=mit,zu
frieren : Aux=Haben,Sein Subcat=AccObj Preps=an
klettern reiten : Aux=Haben,Sein Subcat=AccObj Preps=auf
tauchen : Aux=Haben,Sein Subcat=AccObj Preps=in,nach
tanzen zucken : Aux=Haben,Sein Subcat=AccObj Preps=mit
jagen : Aux=Haben,Sein Subcat=AccObj Preps=nach
konvertieren treiben : Aux=Haben,Sein Subcat=AccObj Preps=zu
rücken unterlaufen zerreißen : Aux=Haben,Sein Subcat=AccObj,DatObj HabenIfObject
zerbrechen : Aux=Haben,Sein Subcat=AccObj,DatObj HabenIfObject Preps=an
fliegen : Aux=Haben,Sein Subcat=AccObj,DatObj HabenIfObject Preps=auf
treten : Aux=Haben,Sein Subcat=AccObj,DatObj Preps=gegen,nach
wechseln : Aux=Haben,Sein Subcat=AccObj,DatObj Preps=mit,zu
passieren : Aux=Haben,Sein Subcat=AccObj,DatObj,ClauseSubj HabenIfObject Preps=mit
laufen : Aux=Haben,Sein Subcat=AccObj,DatObj,PredAdj HabenIfObject
schießen : Aux=Haben,Sein Subcat=AccObj,DatObj,PredAdj Preps=auf
streichen : Aux=Haben,Sein Subcat=AccObj,DatObj,PredAdj Preps=aus,von,über
bekommen : Aux=Haben,Sein Subcat=AccObj,DatObj,PredAdj,ClauseSubj Needs=AccObj Preps=für,von
reißen : Aux=Haben,Sein Subcat=AccObj,DatObj,ReflAcc HabenIfObject Preps=an,um
ziehen : Aux=Haben,Sein Subcat=AccObj,DatObj,ReflAcc Preps=an,aus
verderben : Aux=Haben,Sein Subcat=AccObj,DatObj,ReflAcc,ReflDat HabenIfObject
brechen : Aux=Haben,Sein Subcat=AccObj,DatObj,ReflDat HabenIfObject Preps=mit
hocken knien schwingen verkrampfen wirbeln : Aux=Haben,Sein Subcat=AccObj,ReflAcc
biegen rollen : Aux=Haben,Sein Subcat=AccObj,ReflAcc HabenIfObject
stürzen : Aux=Haben,Sein Subcat=AccObj,ReflAcc HabenIfObject Preps=auf,in
scheiden : Aux=Haben,Sein Subcat=AccObj,ReflAcc HabenIfObject Preps=aus,von
verziehen wandeln : Aux=Haben,Sein Subcat=AccObj,ReflAcc HabenIfObject Preps=zu
hängen : Aux=Haben,Sein Subcat=AccObj,ReflAcc Preps=an
stoßen : Aux=Haben,Sein Subcat=AccObj,ReflAcc Preps=an,auf,gegen,zu
verkehren : Aux=Haben,Sein Subcat=AccObj,ReflAcc Preps=in,mit
erschrecken : Aux=Haben,Sein Subcat=AccObj,ReflAcc,ClauseSubj HabenIfObject Preps=vor,über
schlagen : Aux=Haben,Sein Subcat=AccObj,ReflAcc,PredAdj Preps=auf,gegen,nach
verbrennen : Aux=Haben,Sein Subcat=AccObj,ReflAcc,ReflDat HabenIfObject
trocknen : Aux=Haben,Sein Subcat=AccObj,ReflDat HabenIfObject
schwärmen : Aux=Haben,Sein Subcat=DassObj,MainObj Preps=für,von
verlauten : Aux=Haben,Sein Subcat=DassObj,MainObj,ClauseSubj Preps=aus
eilen unterliegen : Aux=Haben,Sein Subcat=DatObj
wachsen : Aux=Haben,Sein Subcat=DatObj Preps=auf,um
liegen : Aux=Haben,Sein Subcat=DatObj,PredAdj,ClauseSubj Preps=an,bei,in
stehen : Aux=Haben,Sein Subcat=DatObj,PredAdj,MainObj,ZuObj,ClauseSubj Preps=auf,für,vor,zu
vergehen : Aux=Haben,Sein Subcat=DatObj,ReflAcc HabenIfObject Preps=an,gegen,vor
ergehen : Aux=Haben,Sein Subcat=DatObj,ReflAcc HabenIfObject Preps=an,in
sitzen : Aux=Haben,Sein Subcat=PredAdj Preps=an
schleichen verfliegen : Aux=Haben,Sein Subcat=ReflAcc HabenIfObject
flüchten : Aux=Haben,Sein Subcat=ReflAcc HabenIfObject Preps=vor
irren : Aux=Haben,Sein Subcat=ReflAcc Preps=in
verfahren : Aux=Haben,Sein Subcat=ReflAcc Preps=mit
verlaufen : Aux=Haben,Sein Subcat=ReflAcc,PredAdj HabenIfObject
streben : Aux=Haben,Sein Subcat=ZuObj Preps=nach
brettern desertieren detonieren driften düsen emigrieren entbrennen entflammen entgleisen entschlafen : Aux=Sein Subcat=
entschwinden erbeben erblassen erbleichen erblinden erblühen erfolgen erfrieren erglühen ergrauen : Aux=Sein Subcat=
erkalten erklingen erlahmen erlöschen ermatten ersaufen erschallen erschlaffen erstarken ersterben : Aux=Sein Subcat=
erstrahlen ertönen ertrinken erzittern explodieren flanieren fließen flitzen galoppieren gefrieren : Aux=Sein Subcat=
geistern genesen gerinnen gesunden gleiten gondeln hasten havarieren hoppeln hopsen humpeln hüpfen : Aux=Sein Subcat=
huschen immigrieren implodieren kentern kollabieren krabbeln kraxeln krepieren kriechen kullern : Aux=Sein Subcat=
kurven latschen marschieren migrieren nahen pilgern plumpsen preschen purzeln reisen rieseln rinnen : Aux=Sein Subcat=
robben sacken sausen schlendern schlittern schlüpfen schlurfen schnellen schwappen schweifen : Aux=Sein Subcat=
schwirren sickern sprießen sprinten spurten stapfen stieben stiefeln stolzieren stranden straucheln : Aux=Sein Subcat=
strömen tappen taumeln tingeln torkeln trippeln trotten unterbleiben veralten verarmen verblassen : Aux=Sein Subcat=
verbleichen verblühen verbluten verdampfen verdorren verdursten verebben vereinsamen vereisen : Aux=Sein Subcat=
verelenden verenden verfaulen verfließen vergilben verglühen verhallen verheilen verhungern verjähren : Aux=Sein Subcat=
verkalken verklingen verkohlen verkümmern vernarben veröden verpuffen verrecken verreisen verrinnen : Aux=Sein Subcat=
verrosten verrotten verrutschen versanden verscheiden verschimmeln verschwimmen verschwinden : Aux=Sein Subcat=
versickern versiegen verstauben verstummen versumpfen vertrocknen verunfallen verunglücken : Aux=Sein Subcat=
verwahrlosen verwaisen verwelken verwesen verwildern verwittern waten watscheln welken zerbersten : Aux=Sein Subcat=
zerbröckeln zerfließen zergehen zerlaufen zerplatzen zerrinnen zerschellen zerspringen : Aux=Sein Subcat=
erkranken scheitern versterben : Aux=Sein Subcat= Preps=an
verzweifeln : Aux=Sein Subcat= Preps=an,über
prallen : Aux=Sein Subcat= Preps=auf,gegen
steigen : Aux=Sein Subcat= Preps=auf,um
sinken : Aux=Sein Subcat= Preps=auf,um,unter
entweichen erwachen : Aux=Sein Subcat= Preps=aus
versinken zerfallen : Aux=Sein Subcat= Preps=in
gelangen : Aux=Sein Subcat= Preps=in,zu
kollidieren verwachsen : Aux=Sein Subcat= Preps=mit
bersten erröten erschaudern erstarren : Aux=Sein Subcat= Preps=vor
avancieren degenerieren entarten gedeihen mutieren schreiten verkommen : Aux=Sein Subcat= Preps=zu
stolpern : Aux=Sein Subcat= Preps=über
wandern : Aux=Sein Subcat=AccObj
sterben : Aux=Sein Subcat=AccObj,DatObj,GenObj,PredAdj Preps=an,für,vor
gehen : Aux=Sein Subcat=AccObj,DatObj,PredAdj,InfObj,ClauseSubj Preps=an,auf,um
entfleuchen entfliehen entlaufen entrinnen entschlüpfen entschweben entstammen entsteigen : Aux=Sein Subcat=DatObj
entströmen entwischen missraten rutschen schwinden : Aux=Sein Subcat=DatObj
entfahren entgleiten entspringen entwachsen erliegen widerfahren : Aux=Sein Subcat=DatObj Needs=DatObj
verfallen : Aux=Sein Subcat=DatObj Preps=auf,in
entkommen entstehen erwachsen : Aux=Sein Subcat=DatObj Preps=aus
weichen : Aux=Sein Subcat=DatObj Preps=von,vor
platzen : Aux=Sein Subcat=DatObj Preps=vor
gelingen glücken missglücken misslingen : Aux=Sein Subcat=DatObj,ClauseSubj
entgehen : Aux=Sein Subcat=DatObj,ClauseSubj Needs=DatObj
entfallen : Aux=Sein Subcat=DatObj,ClauseSubj Preps=auf
folgen : Aux=Sein Subcat=DatObj,ClauseSubj Preps=auf,aus
geschehen : Aux=Sein Subcat=DatObj,ClauseSubj Preps=mit
sein : Aux=Sein Subcat=DatObj,GenObj,PredNom,PredAdj,ZuObj,ClauseSubj
kommen : Aux=Sein Subcat=DatObj,InfObj,ClauseSubj Preps=auf,aus,um,von,zu
geraten : Aux=Sein Subcat=DatObj,PredAdj Preps=an,in,unter
fallen : Aux=Sein Subcat=DatObj,PredAdj Preps=auf,unter
verbleiben : Aux=Sein Subcat=DatObj,PredAdj Preps=bei,mit
erscheinen : Aux=Sein Subcat=DatObj,PredAdj,ClauseSubj Preps=als
werden : Aux=Sein Subcat=DatObj,PredNom,PredAdj,ClauseSubj Preps=aus,zu
bleiben : Aux=Sein Subcat=DatObj,PredNom,PredAdj,ZuObj,InfObj,ClauseSubj Preps=bei
begegnen : Aux=Sein Subcat=DatObj,ReflAcc Preps=mit
