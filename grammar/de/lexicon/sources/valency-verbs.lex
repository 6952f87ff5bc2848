# Auxiliaries, complements and prepositions of simple and inseparable verbs. Model-labelled.
# Subcat lists what a verb allows in any common sense; of Needs one is nearly always present.
# ReflAcc and ReflDat mark reflexive uses of their own: any object may be a reflexive pronoun besides.
# Verbs with the same frame share a line.

[VERB]
albern amtieren ankern arten äsen babysitten bellen bimmeln blinken blinzeln blubbern bluffen boomen : Aux=Haben Subcat=
bowlen brabbeln brodeln buhen campen chillen dämmern dampfen dealen debütieren dösen dunkeln : Aux=Haben Subcat=
existieren fasten faulenzen fiebern flackern flaggen flanken flimmern floppen florieren frösteln : Aux=Haben Subcat=
funkeln funktionieren furzen gackern gaffen gähnen gärtnern gastieren gellen glitzern glotzen glühen : Aux=Haben Subcat=
grasen grassieren grünen grunzen hallen hausen hexen hicksen hungern hupen huren japsen jaulen : Aux=Haben Subcat=
jobben kacken kalben kampieren kapitulieren kegeln keimen klacken klaffen klappern klimpern klirren : Aux=Haben Subcat=
knarren knarzen knistern kohlen konzertieren krähen kriseln kursieren laichen lärmen lispeln lodern : Aux=Haben Subcat=
meditieren miauen modeln muhen musizieren netzwerken niesen nisten patzen pausieren pennen pesen : Aux=Haben Subcat=
pfuschen picknicken piepen piepsen pinkeln pissen platschen plätschern poltern prangen prasseln : Aux=Haben Subcat=
puffen pulsieren puzzeln quaken qualmen quieken quietschen randalieren rascheln rasseln rasten : Aux=Haben Subcat=
rattern residieren resignieren rosten rotieren rülpsen rumpeln saunieren schallen schellen scheppern : Aux=Haben Subcat=
schimmern schlafwandeln schlummern schmatzen schmollen schnarchen schnauben schnaufen schniefen : Aux=Haben Subcat=
ragen schnurren schwelen schwelgen shoppen siedeln sieden sprudeln spuken spuren stagnieren streiken : Aux=Haben Subcat=
streunen stutzen sündigen surren tafeln tagen thronen ticken toben tollen tosen triefen trödeln : Aux=Haben Subcat=
turteln tuten überreagieren überwintern verweilen vibrieren wackeln währen walten weiden weilen : Aux=Haben Subcat=
ruhen wiehern wirtschaften wohnen wuchern wüten zacken zagen zappeln zechen zelten zirpen zwitschern : Aux=Haben Subcat=
agieren firmieren fungieren : Aux=Haben Subcat= Preps=als
kandidieren : Aux=Haben Subcat= Preps=als,für
taugen : Aux=Haben Subcat= Preps=als,für,zu
grenzen knabbern kranken nagen nippen partizipieren rütteln schnüffeln schnuppern tüfteln zehren : Aux=Haben Subcat= Preps=an
forschen : Aux=Haben Subcat= Preps=an,nach,über
basieren beharren beruhen fußen insistieren lasten lauern reagieren starren zielen : Aux=Haben Subcat= Preps=auf
resultieren : Aux=Haben Subcat= Preps=aus
stammen : Aux=Haben Subcat= Preps=aus,von
übernachten : Aux=Haben Subcat=
bürgen haften spionieren : Aux=Haben Subcat= Preps=für
intervenieren opponieren polemisieren prozessieren rebellieren : Aux=Haben Subcat= Preps=gegen
siegen triumphieren : Aux=Haben Subcat= Preps=gegen,über
gipfeln wurzeln : Aux=Haben Subcat= Preps=in
chatten experimentieren fechten flirten hadern hantieren harmonieren interagieren knutschen : Aux=Haben Subcat= Preps=mit
kokettieren konkurrieren kontrastieren kooperieren korrelieren korrespondieren kuscheln liebäugeln : Aux=Haben Subcat= Preps=mit
prahlen protzen punkten schlafen schmusen skypen spaßen sympathisieren telefonieren wetteifern : Aux=Haben Subcat= Preps=mit
zwinkern : Aux=Haben Subcat= Preps=mit
fahnden schielen trachten : Aux=Haben Subcat= Preps=nach
dürsten : Aux=Haben Subcat=AccObj Preps=nach
bangen buhlen feilschen trauern : Aux=Haben Subcat= Preps=um
profitieren : Aux=Haben Subcat= Preps=von
wimmeln : Aux=Haben Subcat= Preps=von,vor
schweigen : Aux=Haben Subcat= Preps=von,zu,über
glänzen strahlen strotzen : Aux=Haben Subcat= Preps=vor
tendieren : Aux=Haben Subcat= Preps=zu
herrschen wachen : Aux=Haben Subcat= Preps=über
addieren angeln atmen beamen bequatschen bewalden blechen bleichen blenden blitzen bloggen bomben : Aux=Haben Subcat=AccObj
boxen brauen bremsen briefen brühen brüten büffeln deckeln deklinieren dekorieren dichten dingen : Aux=Haben Subcat=AccObj
dirigieren dividieren dolmetschen dominieren donnern doppeln drucken erben erbittern ernten essen : Aux=Haben Subcat=AccObj
exemplifizieren exportieren falten feiern feilen fetzen filmen fischen flammen flechten fliesen : Aux=Haben Subcat=AccObj
föhnen fotografieren fotokopieren fräsen frühstücken funken futtern garen gebären geigen gendern : Aux=Haben Subcat=AccObj
gießen googeln graduieren grillen haaren hacken hageln häkeln haken hämmern härten heiligen heiraten : Aux=Haben Subcat=AccObj
herzen hobeln husten hüten impfen importieren improvisieren inhalieren jäten karren kassieren kauen : Aux=Haben Subcat=AccObj
kehren kellnern keltern ketten kicken klaren knacken kneten knoten kommandieren kompensieren : Aux=Haben Subcat=AccObj
komponieren konjugieren konsumieren kopieren kosen kotzen kritzeln kühlen lackieren lagern längen : Aux=Haben Subcat=AccObj
lecken leimen linken löchern losen löten lüften lutschen mähen mahlen malen massieren mauern melken : Aux=Haben Subcat=AccObj
mengen mixen mobben moderieren mogeln morden multiplizieren münzen nageln narren naschen nieseln : Aux=Haben Subcat=AccObj
nieten operationalisieren operieren ordern parken pauken pausen perlen pfeifen pflügen pinseln : Aux=Haben Subcat=AccObj
posten praktizieren pressen proben produzieren programmieren provozieren publizieren pusten queren : Aux=Haben Subcat=AccObj
rappen rauchen rechen regieren regnen reimen reinigen renovieren rezitieren ritzen rösten säen sägen : Aux=Haben Subcat=AccObj
salzen saufen scannen schaben schaufeln scheißen schlachten schlampen schlucken schlürfen schmoren : Aux=Haben Subcat=AccObj
schmuggeln schnauzen schneien schrauben schrecken schrubben schwänzen schweißen schwitzen scrollen : Aux=Haben Subcat=AccObj
selektieren sieben sondieren sortieren speichern speisen spinnen sprengen spucken spulen spülen : Aux=Haben Subcat=AccObj
stapeln stempeln steppen stiften stillen stopfen streamen streuen studieren subtrahieren summen : Aux=Haben Subcat=AccObj
süßen tackern tanken texten toasten traden trommeln türken turnen überholen überleben überwiegen : Aux=Haben Subcat=AccObj
upgraden uraufführen verallgemeinern verdauen vereinzeln verkleben verkorksen verpennen verschlafen : Aux=Haben Subcat=AccObj
verträumen walken walzen weben wedeln weißen wellen werken widerrufen würfeln würzen zapfen zaubern : Aux=Haben Subcat=AccObj
zeihen zimmern zocken zuckern zünden zupfen : Aux=Haben Subcat=AccObj
abonnieren absolvieren absorbieren ächten adaptieren adeln adoptieren aggregieren ahnden : Aux=Haben Subcat=AccObj Needs=AccObj
akkreditieren aktivieren aktualisieren akzentuieren alarmieren annektieren annullieren archivieren : Aux=Haben Subcat=AccObj Needs=AccObj
asphaltieren attackieren automatisieren bändigen bannen bearbeiten beatmen beaufsichtigen beäugen : Aux=Haben Subcat=AccObj Needs=AccObj
bebauen bedrängen bedrucken beeinträchtigen beenden beerben beerdigen befahren befallen befehligen : Aux=Haben Subcat=AccObj Needs=AccObj
befeuern befolgen befristen befruchten befüllen begehen begießen beglaubigen begleichen begleiten : Aux=Haben Subcat=AccObj Needs=AccObj
begnadigen begraben begradigen begünstigen begutachten beheben beheizen behelligen beherbergen : Aux=Haben Subcat=AccObj Needs=AccObj
beherzigen behüten bejagen bekämpfen beklatschen beklauen bekleben bekochen bekriegen belächeln : Aux=Haben Subcat=AccObj Needs=AccObj
belagern belästigen belauschen beleuchten belichten belügen bemalen bemannen bemitleiden : Aux=Haben Subcat=AccObj Needs=AccObj
benachteiligen benoten benötigen benützen beordern bepflanzen bereinigen bereisen bergen beschädigen : Aux=Haben Subcat=AccObj Needs=AccObj
beschatten beschauen bescheißen beschichten beschießen beschildern beschlagnahmen beschleichen : Aux=Haben Subcat=AccObj Needs=AccObj
beschmieren beschmutzen beschneiden beschönigen beschreiten beschriften beschwichtigen beseitigen : Aux=Haben Subcat=AccObj Needs=AccObj
besichtigen besiedeln besiegeln besiegen besingen besitzen bespannen bespielen bestatten bestäuben : Aux=Haben Subcat=AccObj Needs=AccObj
bestaunen bestehlen besteigen besteuern besticken bestrahlen bestreuen bestücken bestürmen besuchen : Aux=Haben Subcat=AccObj Needs=AccObj
betasten betäuben beträufeln betreiben betreten betreuen betten beurkunden beurlauben bevölkern : Aux=Haben Subcat=AccObj Needs=AccObj
bevormunden bewachen bewachsen bewältigen bewässern beweinen bewerkstelligen bewirten bewirtschaften : Aux=Haben Subcat=AccObj Needs=AccObj
bewohnen bezaubern bezuschussen bezwingen blockieren bombardieren boykottieren brandmarken breiten : Aux=Haben Subcat=AccObj Needs=AccObj
casten chartern christianisieren codieren dämmen dämpfen deaktivieren degradieren demolieren : Aux=Haben Subcat=AccObj Needs=AccObj
demontieren denunzieren deponieren deportieren desinfizieren dezimieren diffamieren digitalisieren : Aux=Haben Subcat=AccObj Needs=AccObj
dimensionieren diskreditieren diskriminieren domestizieren dotieren downloaden dritteln drosseln : Aux=Haben Subcat=AccObj Needs=AccObj
dünsten durchbohren durchbrechen durchdenken durchdringen durchfahren durchfließen durchforsten : Aux=Haben Subcat=AccObj Needs=AccObj
durchkämmen durchkreuzen durchlaufen durchleben durchleiden durchleuchten durchlöchern durchnässen : Aux=Haben Subcat=AccObj Needs=AccObj
durchqueren durchreisen durchschauen durchschreiten durchschwimmen durchstöbern durchstreifen : Aux=Haben Subcat=AccObj Needs=AccObj
durchströmen durchtrennen durchwandern durchwühlen durchziehen durchzucken edieren ehelichen eichen : Aux=Haben Subcat=AccObj Needs=AccObj
einen elektrifizieren eliminieren emeritieren emittieren empfangen enteignen entern entfachen : Aux=Haben Subcat=AccObj Needs=AccObj
enthaupten entkernen entkorken entkräften entlehnen entleihen entlohnen entmachten entrichten : Aux=Haben Subcat=AccObj Needs=AccObj
entrümpeln entschärfen entschlüsseln entsenden entsichern entsorgen entsperren entstellen entwaffnen : Aux=Haben Subcat=AccObj Needs=AccObj
entwässern entwerfen entwerten entwurzeln entzaubern entziffern erbeuten erblicken erbringen erden : Aux=Haben Subcat=AccObj Needs=AccObj
erdenken erdrosseln erdrücken erdulden ereilen erfragen ergattern ergreifen erhaschen erhören : Aux=Haben Subcat=AccObj Needs=AccObj
erklettern erklimmen erlangen erledigen erlegen erleiden erlernen erleuchten ermäßigen ermorden : Aux=Haben Subcat=AccObj Needs=AccObj
erobern erpressen erproben errichten erringen erschaffen erschlagen ersehnen ersinnen erspähen : Aux=Haben Subcat=AccObj Needs=AccObj
erstechen ersteigen ersteigern erstellen erstreben erstürmen ertappen ertränken erwählen erwecken : Aux=Haben Subcat=AccObj Needs=AccObj
erweichen erwirtschaften erwischen erwürgen erzeugen erzielen evakuieren evaluieren exekutieren : Aux=Haben Subcat=AccObj Needs=AccObj
exhumieren exkommunizieren extrahieren faken fällen fälschen favorisieren fertigen filtern fixieren : Aux=Haben Subcat=AccObj Needs=AccObj
flankieren fluten foltern forcieren formatieren frankieren frequentieren fristen garnieren geißeln : Aux=Haben Subcat=AccObj Needs=AccObj
geleiten generieren gewahren gewichten handhaben heften hegen hemmen hintergehen hinterlegen : Aux=Haben Subcat=AccObj Needs=AccObj
hintertreiben hinterziehen hissen horten hypnotisieren idealisieren imitieren immatrikulieren : Aux=Haben Subcat=AccObj Needs=AccObj
implementieren indizieren industrialisieren induzieren inhaftieren initiieren installieren : Aux=Haben Subcat=AccObj Needs=AccObj
instrumentalisieren inszenieren internieren interviewen involvieren isolieren kanalisieren kapern : Aux=Haben Subcat=AccObj Needs=AccObj
kappen karikieren katalogisieren katalysieren kategorisieren kidnappen killen klonen knebeln : Aux=Haben Subcat=AccObj Needs=AccObj
kodieren kolportieren kompilieren komplettieren komplizieren komprimieren kompromittieren : Aux=Haben Subcat=AccObj Needs=AccObj
konfigurieren konfiszieren konservieren konstruieren konsultieren kontaktieren kontaminieren : Aux=Haben Subcat=AccObj Needs=AccObj
konzipieren koordinieren köpfen kräftigen kreieren kultivieren kuratieren lähmen lancieren leasen : Aux=Haben Subcat=AccObj Needs=AccObj
legalisieren leiten liberalisieren liebkosen liken limitieren lindern liquidieren listen lizenzieren : Aux=Haben Subcat=AccObj Needs=AccObj
lokalisieren löschen lotsen lynchen managen manipulieren marinieren markieren maßregeln maximieren : Aux=Haben Subcat=AccObj Needs=AccObj
meiden meistern mimen mindern minimieren missachten missen misshandeln missverstehen mobilisieren : Aux=Haben Subcat=AccObj Needs=AccObj
möblieren modellieren modernisieren modifizieren modulieren montieren motorisieren mustern necken : Aux=Haben Subcat=AccObj Needs=AccObj
neutralisieren normen normieren nummerieren ohrfeigen ölen optimieren ordinieren orten pachten : Aux=Haben Subcat=AccObj Needs=AccObj
panieren panzern parodieren patentieren peitschen pellen pensionieren personalisieren pfänden : Aux=Haben Subcat=AccObj Needs=AccObj
pflanzen pflastern piercen piesacken plündern polieren porträtieren prämieren präparieren : Aux=Haben Subcat=AccObj Needs=AccObj
privatisieren projizieren propagieren pürieren quittieren raffen raffinieren rahmen rammen : Aux=Haben Subcat=AccObj Needs=AccObj
ratifizieren räumen reaktivieren recyceln redigieren reformieren reglementieren regulieren : Aux=Haben Subcat=AccObj Needs=AccObj
rehabilitieren reklamieren rekonstruieren rekrutieren relativieren renaturieren reorganisieren : Aux=Haben Subcat=AccObj Needs=AccObj
reparieren repräsentieren requirieren resorbieren restaurieren revidieren revolutionieren : Aux=Haben Subcat=AccObj Needs=AccObj
rezensieren rezipieren roden röntgen rupfen sabotieren säkularisieren salben sanieren sanktionieren : Aux=Haben Subcat=AccObj Needs=AccObj
sättigen säubern säumen schädigen schänden schärfen schichten schikanieren schleusen schlichten : Aux=Haben Subcat=AccObj Needs=AccObj
schmälern schmieden schnitzen schnüren schubsen schultern schüren schwächen schwängern segnen : Aux=Haben Subcat=AccObj Needs=AccObj
separieren sichten signieren skizzieren spezifizieren spicken sponsern staffeln standardisieren : Aux=Haben Subcat=AccObj Needs=AccObj
stationieren steinigen stigmatisieren stilisieren stimulieren stornieren strafen straffen : Aux=Haben Subcat=AccObj Needs=AccObj
strapazieren strukturieren stülpen substituieren subsumieren subventionieren sühnen suspendieren : Aux=Haben Subcat=AccObj Needs=AccObj
symbolisieren synchronisieren synthetisieren tangieren tapezieren tätigen tätowieren terrorisieren : Aux=Haben Subcat=AccObj Needs=AccObj
tilgen torpedieren tradieren tränken transferieren transformieren transkribieren transportieren : Aux=Haben Subcat=AccObj Needs=AccObj
traumatisieren trimmen trivialisieren tunken typisieren überbauen überbewerten überblicken : Aux=Haben Subcat=AccObj Needs=AccObj
überbrücken überdachen überdauern überdecken überdehnen überdenken übereilen überfahren überfallen : Aux=Haben Subcat=AccObj Needs=AccObj
überfliegen überfluten überfüllen übergehen überhöhen überkommen überladen überlasten überlaufen : Aux=Haben Subcat=AccObj Needs=AccObj
überlesen überlisten übermalen überqueren überragen überrennen überrollen überrumpeln überrunden : Aux=Haben Subcat=AccObj Needs=AccObj
überschatten überschauen überschlafen überschreiten überschwemmen überspannen überspielen : Aux=Haben Subcat=AccObj Needs=AccObj
überspringen überstehen übersteigen überstimmen übertönen übertreten überwuchern umfahren umfassen : Aux=Haben Subcat=AccObj Needs=AccObj
umfließen umgehen umhüllen umklammern umkreisen umrahmen umranden umreißen umringen umrunden : Aux=Haben Subcat=AccObj Needs=AccObj
umsäumen umschließen umschreiben umsorgen umspannen umstellen umwerben umwickeln umzingeln : Aux=Haben Subcat=AccObj Needs=AccObj
unterbauen unterbieten unterbinden unterdrücken unterfordern untergraben untermalen untermauern : Aux=Haben Subcat=AccObj Needs=AccObj
unterqueren unterschreiten unterwandern unterzeichnen updaten verabscheuen verachten veranstalten : Aux=Haben Subcat=AccObj Needs=AccObj
veräppeln verarschen veräußern verblenden verbrauchen verbrechen verbüßen verdünnen veredeln : Aux=Haben Subcat=AccObj Needs=AccObj
verehren vereidigen vereinfachen vereinheitlichen vereinnahmen vereiteln verfälschen verfassen : Aux=Haben Subcat=AccObj Needs=AccObj
verfehlen verfeinern verfilmen verfrachten verfremden verfüllen vergeigen vergewaltigen vergießen : Aux=Haben Subcat=AccObj Needs=AccObj
verglasen vergolden vergöttern verharmlosen verherrlichen verhexen verhöhnen verifizieren : Aux=Haben Subcat=AccObj Needs=AccObj
verinnerlichen verjagen verkabeln verklären verkörpern verladen verleben verleugnen verleumden : Aux=Haben Subcat=AccObj Needs=AccObj
verlinken verlosen vermauern vermöbeln vermummen vernachlässigen vernichten veröffentlichen verorten : Aux=Haben Subcat=AccObj Needs=AccObj
verpachten verpacken verpfänden verpfeifen verpflanzen verplanen verprügeln verputzen verreißen : Aux=Haben Subcat=AccObj Needs=AccObj
verrichten verriegeln verrücken versalzen verscharren verschießen verschiffen verschleppen : Aux=Haben Subcat=AccObj Needs=AccObj
verschlingen verschlüsseln verschmutzen verschönern verschrauben verschrotten verschütten : Aux=Haben Subcat=AccObj Needs=AccObj
verschweißen verschwitzen verseuchen versiegeln versinnbildlichen versklaven verspeisen verspotten : Aux=Haben Subcat=AccObj Needs=AccObj
verspüren verstaatlichen verstauen versteigern versteuern verstimmen verstreuen verströmen : Aux=Haben Subcat=AccObj Needs=AccObj
verstümmeln vertilgen vertonen verüben verunstalten vervielfältigen vervollständigen verwalten : Aux=Haben Subcat=AccObj Needs=AccObj
verwerfen verwerten verwirken verwunden verwünschen verwüsten verzahnen verzaubern verzeichnen : Aux=Haben Subcat=AccObj Needs=AccObj
verzieren vierteln visualisieren vollbringen vollenden vollführen vollstrecken wahren wecken wittern : Aux=Haben Subcat=AccObj Needs=AccObj
würgen zähmen zelebrieren zensieren zentralisieren zentrieren zerbomben zerdrücken zerfetzen : Aux=Haben Subcat=AccObj Needs=AccObj
zerfressen zerkleinern zerkratzen zerlassen zerpflücken zerquetschen zerreiben zerschmettern : Aux=Haben Subcat=AccObj Needs=AccObj
zerschneiden zerstören zerstückeln zerteilen zertifizieren zertreten zertrümmern zieren zivilisieren : Aux=Haben Subcat=AccObj Needs=AccObj
befestigen verbannen zwängen züchten zücken : Aux=Haben Subcat=AccObj Needs=AccObj
beschimpfen betiteln charakterisieren deklarieren gebrauchen klassifizieren titulieren verbuchen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=als
werten : Aux=Haben Subcat=AccObj Needs=AccObj Preps=als
kennen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=als,aus
missbrauchen nominieren : Aux=Haben Subcat=AccObj Needs=AccObj Preps=als,für
benutzen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=als,für,zu
behandeln kennzeichnen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=als,mit
adressieren behindern delegieren übertreffen verschenken verschicken versenden : Aux=Haben Subcat=AccObj Needs=AccObj Preps=an
vergeuden verschwenden : Aux=Haben Subcat=AccObj Needs=AccObj Preps=an,auf,für
begrenzen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=auf
veranschlagen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=auf,für,mit
beziffern : Aux=Haben Subcat=AccObj Needs=AccObj Preps=auf,mit
verklagen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=auf,wegen
entlassen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=aus
belohnen bestrafen entschädigen honorieren würdigen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=für,mit
belangen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=für,wegen
unternehmen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=gegen
schulen unterteilen unterweisen verankern zerlegen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=in
assoziieren bedrohen behängen bekleiden beladen beliefern bepacken bereden beschenken besetzen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=mit
bestreichen betrauen bewerfen füttern konfrontieren koppeln übergießen überschütten überziehen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=mit
verbringen verflechten verknüpfen verkuppeln vermengen verrühren verschonen vertauschen verwechseln : Aux=Haben Subcat=AccObj Needs=AccObj Preps=mit
verwöhnen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=mit
betrügen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=mit,um
benennen durchsuchen ordnen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=nach
beneiden : Aux=Haben Subcat=AccObj Needs=AccObj Preps=um
erlösen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=von
beschützen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=vor
verhaften : Aux=Haben Subcat=AccObj Needs=AccObj Preps=wegen
befördern beglückwünschen ernennen erziehen krönen küren verarbeiten : Aux=Haben Subcat=AccObj Needs=AccObj Preps=zu
verhängen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=über
deuten : Aux=Haben Subcat=AccObj Preps=als,auf
saugen : Aux=Haben Subcat=AccObj Preps=an
gewinnen : Aux=Haben Subcat=AccObj Preps=an,aus,für,gegen
achten blicken feuern klicken lenken schalten trinken : Aux=Haben Subcat=AccObj Preps=auf
datieren : Aux=Haben Subcat=AccObj Preps=auf,aus,von
rangieren : Aux=Haben Subcat=AccObj Preps=auf,hinter,vor
schöpfen : Aux=Haben Subcat=AccObj Preps=aus
übersetzen : Aux=Haben Subcat=AccObj Preps=aus,in
bestechen : Aux=Haben Subcat=AccObj Preps=durch
büßen trainieren zeichnen : Aux=Haben Subcat=AccObj Preps=für
werben : Aux=Haben Subcat=AccObj Preps=für,mit,um
leben : Aux=Haben Subcat=AccObj Preps=für,mit,von
verstoßen : Aux=Haben Subcat=AccObj Preps=gegen
tauschen : Aux=Haben Subcat=AccObj Preps=gegen,mit
spielen : Aux=Haben Subcat=AccObj Preps=gegen,mit,um
blättern investieren : Aux=Haben Subcat=AccObj Preps=in
bumsen ficken heizen übertreiben vögeln : Aux=Haben Subcat=AccObj Preps=mit
ringen : Aux=Haben Subcat=AccObj Preps=mit,nach,um
reden : Aux=Haben Subcat=AccObj Preps=mit,von,über
verhandeln : Aux=Haben Subcat=AccObj Preps=mit,über
kramen stöbern tasten wühlen : Aux=Haben Subcat=AccObj Preps=nach
zeugen : Aux=Haben Subcat=AccObj Preps=von
laden : Aux=Haben Subcat=AccObj Preps=zu
differenzieren variieren : Aux=Haben Subcat=AccObj Preps=zwischen
referieren reflektieren : Aux=Haben Subcat=AccObj Preps=über
befremden bekümmern belustigen betrüben beunruhigen deprimieren entzücken erheitern erschüttern : Aux=Haben Subcat=AccObj,ClauseSubj
erstaunen faszinieren frustrieren irritieren kränken packen schocken schockieren stressen verblüffen : Aux=Haben Subcat=AccObj,ClauseSubj
bedrücken befriedigen beglücken beleidigen berühren besänftigen beschämen bestürzen betreffen : Aux=Haben Subcat=AccObj,ClauseSubj Needs=AccObj
entmutigen enttäuschen erzürnen fördern gefährden prägen überfordern überwältigen verängstigen : Aux=Haben Subcat=AccObj,ClauseSubj Needs=AccObj
verärgern verbittern verunsichern verwirren zermürben : Aux=Haben Subcat=AccObj,ClauseSubj Needs=AccObj
ehren : Aux=Haben Subcat=AccObj,ClauseSubj Needs=AccObj Preps=für,mit
entlasten : Aux=Haben Subcat=AccObj,ClauseSubj Needs=AccObj Preps=von
beeindrucken klappen locken nerven überraschen : Aux=Haben Subcat=AccObj,ClauseSubj Preps=mit
simulieren unterschreiben : Aux=Haben Subcat=AccObj,DassObj
akzeptieren arrangieren beinhalten bejubeln bewundern billigen dulden erfinden erzwingen : Aux=Haben Subcat=AccObj,DassObj Needs=AccObj,DassObj
gewährleisten implizieren missbilligen respektieren tolerieren überhören verfluchen verkennen : Aux=Haben Subcat=AccObj,DassObj Needs=AccObj,DassObj
vermissen verschmerzen verursachen widerlegen : Aux=Haben Subcat=AccObj,DassObj Needs=AccObj,DassObj
verdrängen : Aux=Haben Subcat=AccObj,DassObj Needs=AccObj,DassObj Preps=aus,von
unterstützen : Aux=Haben Subcat=AccObj,DassObj Needs=AccObj,DassObj Preps=mit
benachrichtigen : Aux=Haben Subcat=AccObj,DassObj Needs=AccObj,DassObj Preps=von,über
leiden : Aux=Haben Subcat=AccObj,DassObj Preps=an,unter
bestehen : Aux=Haben Subcat=AccObj,DassObj Preps=auf,aus,in
kommunizieren : Aux=Haben Subcat=AccObj,DassObj Preps=mit,über
verfügen : Aux=Haben Subcat=AccObj,DassObj Preps=über
bewirken : Aux=Haben Subcat=AccObj,DassObj,ClauseSubj Needs=AccObj,DassObj
wollen : Aux=Haben Subcat=AccObj,DassObj,InfObj Preps=von
bilanzieren flunkern formulieren kommentieren motzen predigen twittern zitieren : Aux=Haben Subcat=AccObj,DassObj,MainObj
loben : Aux=Haben Subcat=AccObj,DassObj,MainObj Needs=AccObj Preps=für
besagen postulieren proklamieren vermelden vermerken : Aux=Haben Subcat=AccObj,DassObj,MainObj Needs=AccObj,DassObj,MainObj
begrüßen : Aux=Haben Subcat=AccObj,DassObj,MainObj Needs=AccObj,DassObj,MainObj Preps=mit
wetten : Aux=Haben Subcat=AccObj,DassObj,MainObj Preps=auf,mit,um
folgern schlussfolgern : Aux=Haben Subcat=AccObj,DassObj,MainObj Preps=aus
preisen rügen rühmen tadeln : Aux=Haben Subcat=AccObj,DassObj,MainObj Preps=für
beten : Aux=Haben Subcat=AccObj,DassObj,MainObj Preps=für,um,zu
schimpfen : Aux=Haben Subcat=AccObj,DassObj,MainObj Preps=mit,über
bestärken : Aux=Haben Subcat=AccObj,DassObj,MainObj,ClauseSubj Needs=AccObj,DassObj,MainObj Preps=in
bedauern befürchten beteuern : Aux=Haben Subcat=AccObj,DassObj,MainObj,ZuObj Needs=AccObj,DassObj,MainObj,ZuObj
fordern : Aux=Haben Subcat=AccObj,DassObj,MainObj,ZuObj Needs=AccObj,DassObj,MainObj,ZuObj Preps=von
hoffen : Aux=Haben Subcat=AccObj,DassObj,MainObj,ZuObj Preps=auf
meinen : Aux=Haben Subcat=AccObj,DassObj,MainObj,ZuObj Preps=mit,zu
bitten : Aux=Haben Subcat=AccObj,DassObj,MainObj,ZuObj Preps=um
warnen : Aux=Haben Subcat=AccObj,DassObj,MainObj,ZuObj Preps=vor
ermahnen mahnen : Aux=Haben Subcat=AccObj,DassObj,MainObj,ZuObj Preps=zu
verlangen : Aux=Haben Subcat=AccObj,DassObj,MainObj,ZuObj,ClauseSubj Preps=nach,von
checken kapieren : Aux=Haben Subcat=AccObj,DassObj,WhObj
analysieren beachten berücksichtigen bezweifeln diagnostizieren entdecken erahnen erfassen : Aux=Haben Subcat=AccObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj
erforschen erkunden erörtern erraten errechnen ignorieren illustrieren kontrollieren realisieren : Aux=Haben Subcat=AccObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj
übersehen unterschätzen vernehmen verschleiern vertuschen : Aux=Haben Subcat=AccObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj
definieren interpretieren : Aux=Haben Subcat=AccObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj Preps=als
ersehen : Aux=Haben Subcat=AccObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj Preps=aus
bedenken : Aux=Haben Subcat=AccObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj Preps=mit
begreifen : Aux=Haben Subcat=AccObj,DassObj,WhObj Preps=als
warten : Aux=Haben Subcat=AccObj,DassObj,WhObj Preps=auf,mit
demonstrieren : Aux=Haben Subcat=AccObj,DassObj,WhObj Preps=für,gegen
ermitteln : Aux=Haben Subcat=AccObj,DassObj,WhObj Preps=gegen
unterrichten : Aux=Haben Subcat=AccObj,DassObj,WhObj Preps=in,von,über
beeinflussen : Aux=Haben Subcat=AccObj,DassObj,WhObj,ClauseSubj Needs=AccObj,DassObj,WhObj
belegen : Aux=Haben Subcat=AccObj,DassObj,WhObj,ClauseSubj Needs=AccObj,DassObj,WhObj Preps=mit
beobachten : Aux=Haben Subcat=AccObj,DassObj,WhObj,InfObj Needs=AccObj
spüren : Aux=Haben Subcat=AccObj,DassObj,WhObj,InfObj Needs=AccObj,DassObj,WhObj,InfObj
erleben : Aux=Haben Subcat=AccObj,DassObj,WhObj,InfObj Needs=AccObj,DassObj,WhObj,InfObj Preps=als
ahnen : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj
beanstanden bejahen bekräftigen bemängeln bemerken bezeugen dementieren erwähnen konstatieren : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj Needs=AccObj,DassObj,WhObj,MainObj
kritisieren präzisieren prognostizieren protokollieren registrieren resümieren thematisieren : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj Needs=AccObj,DassObj,WhObj,MainObj
unterstreichen verneinen : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj Needs=AccObj,DassObj,WhObj,MainObj
erkennen : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj Needs=AccObj,DassObj,WhObj,MainObj Preps=als,an
begründen : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj Needs=AccObj,DassObj,WhObj,MainObj Preps=mit
erfahren : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj Preps=aus,von,über
hören : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj,InfObj Preps=auf,von,über
betonen vereinbaren vermuten : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj,ZuObj Needs=AccObj,DassObj,WhObj,MainObj,ZuObj
bestimmen : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj,ZuObj Preps=für,zu,über
wissen : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj,ZuObj Preps=um,von,über
beschließen : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj,ZuObj Preps=über
vergessen : Aux=Haben Subcat=AccObj,DassObj,WhObj,ZuObj
planen : Aux=Haben Subcat=AccObj,DassObj,WhObj,ZuObj Needs=AccObj,DassObj,WhObj,ZuObj Preps=für,mit
lernen : Aux=Haben Subcat=AccObj,DassObj,WhObj,ZuObj,InfObj Preps=aus,für,von
beabsichtigen beanspruchen beantragen befürworten bekunden bereuen bestreiten bevorzugen bezwecken : Aux=Haben Subcat=AccObj,DassObj,ZuObj Needs=AccObj,DassObj,ZuObj
erreichen ertragen erwirken geloben genießen hassen leugnen lieben riskieren verkraften vermeiden : Aux=Haben Subcat=AccObj,DassObj,ZuObj Needs=AccObj,DassObj,ZuObj
versäumen : Aux=Haben Subcat=AccObj,DassObj,ZuObj Needs=AccObj,DassObj,ZuObj
verurteilen : Aux=Haben Subcat=AccObj,DassObj,ZuObj Needs=AccObj,DassObj,ZuObj Preps=wegen,zu
erfordern verhindern : Aux=Haben Subcat=AccObj,DassObj,ZuObj,ClauseSubj Needs=AccObj,DassObj,ZuObj
veranlassen : Aux=Haben Subcat=AccObj,DassObj,ZuObj,ClauseSubj Needs=AccObj,DassObj,ZuObj Preps=zu
mögen : Aux=Haben Subcat=AccObj,DassObj,ZuObj,InfObj
amputieren blasen bluten buchstabieren bügeln gewähren injizieren kneifen kündigen pflücken schälen : Aux=Haben Subcat=AccObj,DatObj
kleben klingeln klopfen läuten schmieren schütten stricken stunden : Aux=Haben Subcat=AccObj,DatObj
entführen entreißen entwenden erlassen erteilen überbringen überliefern überreichen überschreiben : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
übersenden unterbreiten verabreichen verdecken verdenken verdrehen verheißen verleiden vermachen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
verordnen verschlagen versohlen versperren weihen zollen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
übereignen überstellen verleihen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj Preps=an
ersetzen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj Preps=durch
unterlegen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj Preps=mit
senden vergeben vermieten : Aux=Haben Subcat=AccObj,DatObj Preps=an
überweisen : Aux=Haben Subcat=AccObj,DatObj Preps=an,auf
zahlen : Aux=Haben Subcat=AccObj,DatObj Preps=an,für
schieben tippen weisen : Aux=Haben Subcat=AccObj,DatObj Preps=auf
brennen : Aux=Haben Subcat=AccObj,DatObj Preps=auf,für
bezahlen : Aux=Haben Subcat=AccObj,DatObj Preps=für,mit
schmeißen winken : Aux=Haben Subcat=AccObj,DatObj Preps=mit
grauen grausen schaudern : Aux=Haben Subcat=AccObj,DatObj Preps=vor
klatschen : Aux=Haben Subcat=AccObj,DatObj Preps=über
dauern jucken langen nützen schmerzen : Aux=Haben Subcat=AccObj,DatObj,ClauseSubj
bereiten : Aux=Haben Subcat=AccObj,DatObj,ClauseSubj Needs=AccObj
nutzen : Aux=Haben Subcat=AccObj,DatObj,ClauseSubj Preps=als,für,zu
reichen : Aux=Haben Subcat=AccObj,DatObj,ClauseSubj Preps=für,zu
unterschlagen verdanken : Aux=Haben Subcat=AccObj,DatObj,DassObj Needs=AccObj,DassObj
flüstern : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj
verkündigen : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj Needs=AccObj,DassObj,MainObj
entgegnen erwidern : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj Needs=AccObj,DassObj,MainObj Preps=auf
klagen : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj Preps=auf,gegen,über
antworten : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj Preps=auf,mit
danken : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj Preps=für
befehlen : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj,ZuObj
unterstellen : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj,ZuObj Needs=AccObj,DassObj,MainObj,ZuObj
glauben : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj,ZuObj Preps=an
garantieren : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj,ZuObj Preps=für
träumen : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj,ZuObj Preps=von
bedeuten : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj,ZuObj,ClauseSubj Needs=AccObj,DassObj,MainObj,ZuObj
berechnen verschweigen : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj
entnehmen : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj Preps=aus
vermitteln : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj Preps=an,zwischen
beichten enthüllen erläutern prophezeien schildern signalisieren suggerieren übermitteln : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj,MainObj Needs=AccObj,DassObj,WhObj,MainObj
veranschaulichen verdeutlichen : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj,MainObj Needs=AccObj,DassObj,WhObj,MainObj
beschreiben : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj,MainObj Needs=AccObj,DassObj,WhObj,MainObj Preps=als
gestehen : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj,MainObj,ZuObj
verkünden : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj,MainObj,ZuObj Needs=AccObj,DassObj,WhObj,MainObj,ZuObj
berichten : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj,MainObj,ZuObj Preps=von,über
vergönnen verübeln : Aux=Haben Subcat=AccObj,DatObj,DassObj,ZuObj
attestieren bescheinigen : Aux=Haben Subcat=AccObj,DatObj,DassObj,ZuObj Needs=AccObj,DassObj,ZuObj
ermöglichen : Aux=Haben Subcat=AccObj,DatObj,DassObj,ZuObj,ClauseSubj Needs=AccObj,DassObj,ZuObj
versichern : Aux=Haben Subcat=AccObj,DatObj,GenObj,ReflAcc,DassObj,MainObj,ZuObj Needs=AccObj,GenObj,ReflAcc,DassObj,MainObj,ZuObj Preps=gegen
brummen knurren : Aux=Haben Subcat=AccObj,DatObj,MainObj
hinterlassen : Aux=Haben Subcat=AccObj,DatObj,PredAdj Needs=AccObj
schmecken : Aux=Haben Subcat=AccObj,DatObj,PredAdj Preps=nach
gelten : Aux=Haben Subcat=AccObj,DatObj,PredAdj,ZuObj,ClauseSubj Preps=als,für
hauen stechen stehlen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc
bieten entziehen erschließen geben ruinieren schütteln unterwerfen unterziehen verschreiben : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc
verstellen verweigern widmen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc
übergeben : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc Preps=an
übertragen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc Preps=auf
versetzen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc Preps=in
beugen verschließen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc Preps=vor
verkaufen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Preps=als,an
drücken : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Preps=auf,vor
fügen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Preps=in
verbinden : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Preps=mit
werfen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Preps=mit,nach
ergeben : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,DassObj,ClauseSubj Needs=AccObj,ReflAcc,DassObj Preps=aus
eröffnen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,DassObj,MainObj
melden : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,DassObj,MainObj Needs=AccObj,ReflAcc,DassObj,MainObj Preps=bei,zu
empfehlen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,DassObj,MainObj,ZuObj,ClauseSubj Needs=AccObj,ReflAcc,DassObj,MainObj,ZuObj
offenbaren : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,DassObj,WhObj Needs=AccObj,ReflAcc,DassObj,WhObj
verbergen verheimlichen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,DassObj,WhObj Needs=AccObj,ReflAcc,DassObj,WhObj Preps=vor
beweisen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,DassObj,WhObj,ClauseSubj Needs=AccObj,ReflAcc,DassObj,WhObj
verraten : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,DassObj,WhObj,MainObj Needs=AccObj,ReflAcc,DassObj,WhObj,MainObj
schreiben : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,DassObj,WhObj,MainObj Preps=an,über
bestätigen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,DassObj,WhObj,MainObj,ZuObj,ClauseSubj
verbieten : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,DassObj,ZuObj,ClauseSubj Needs=AccObj,ReflAcc,DassObj,ZuObj
legen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,InfObj Needs=AccObj,ReflAcc Preps=auf
schicken : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,InfObj Needs=AccObj,ReflAcc,InfObj Preps=an,nach
präsentieren : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,PredAdj Needs=AccObj,ReflAcc Preps=als
halten : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,PredAdj Preps=an,auf,für,von,zu
erweisen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,PredAdj,ClauseSubj Needs=AccObj,ReflAcc Preps=als
tun : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,PredAdj,ClauseSubj Preps=für,gegen,mit
zeigen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,PredAdj,DassObj,WhObj,ClauseSubj Preps=auf
beißen opfern : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat
kämmen öffnen schminken : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat Needs=AccObj,ReflAcc
binden : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat Preps=an
versprechen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat,DassObj,MainObj,ZuObj Needs=AccObj,ReflAcc,DassObj,MainObj,ZuObj Preps=von
waschen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat,PredAdj
stellen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat,PredAdj Needs=AccObj,ReflAcc
reiben : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat,PredAdj Preps=an
machen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat,PredAdj,ClauseSubj Preps=an,aus,zu,über
erklären : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat,PredAdj,DassObj,WhObj,MainObj,ZuObj,ClauseSubj Needs=AccObj,ReflAcc,DassObj,WhObj,MainObj,ZuObj Preps=für,mit,zu
lassen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat,PredAdj,InfObj Preps=von
trauen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat,ZuObj Needs=AccObj,ReflAcc,ZuObj
lohnen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ZuObj,ClauseSubj
backen basteln braten bürsten faxen kitzeln klauen klemmen kraulen schnappen simsen streicheln : Aux=Haben Subcat=AccObj,DatObj,ReflDat
verpfuschen versagen : Aux=Haben Subcat=AccObj,DatObj,ReflDat
bahnen beschaffen bescheren besorgen bewilligen borgen ebnen entlocken erstatten erträumen : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
genehmigen holen kürzen nehmen rauben reservieren schulden servieren spendieren verbauen vererben : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
vergüten vermasseln verrenken versauen verschaffen verstauchen : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
sichern : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj Preps=gegen,vor
leihen : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj Preps=von
schenken vertreiben : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
liefern : Aux=Haben Subcat=AccObj,DatObj,ReflDat Preps=an
spenden : Aux=Haben Subcat=AccObj,DatObj,ReflDat Preps=an,für
kaufen : Aux=Haben Subcat=AccObj,DatObj,ReflDat Preps=für,von
stecken : Aux=Haben Subcat=AccObj,DatObj,ReflDat Preps=hinter
kochen : Aux=Haben Subcat=AccObj,DatObj,ReflDat Preps=vor
retten : Aux=Haben Subcat=AccObj,DatObj,ReflDat,ClauseSubj Needs=AccObj
sparen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,ClauseSubj Preps=an,auf,für,mit
verzeihen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,DassObj
bestellen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,DassObj Preps=zu
wünschen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,DassObj,MainObj,ZuObj Needs=AccObj,DassObj,MainObj,ZuObj
schwören : Aux=Haben Subcat=AccObj,DatObj,ReflDat,DassObj,MainObj,ZuObj Preps=auf,bei
erzählen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,DassObj,WhObj,MainObj Preps=von,über
sagen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,DassObj,WhObj,MainObj,ZuObj Preps=von,zu,über
erlauben gestatten leisten schaffen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,DassObj,ZuObj Needs=AccObj,DassObj,ZuObj
mailen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,MainObj
wischen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,PredAdj
ersparen gönnen verpassen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,ZuObj Needs=AccObj,ZuObj
erleichtern erschweren : Aux=Haben Subcat=AccObj,DatObj,ReflDat,ZuObj,ClauseSubj Needs=AccObj,ZuObj
lehren : Aux=Haben Subcat=AccObj,DatObj,SecondAcc,DassObj,WhObj,ZuObj,InfObj
nennen : Aux=Haben Subcat=AccObj,DatObj,SecondAcc,ReflAcc,PredNom,PredAdj Needs=AccObj,ReflAcc,PredNom Preps=als,nach
kosten : Aux=Haben Subcat=AccObj,DatObj,SecondAcc,ZuObj,ClauseSubj Needs=AccObj,ZuObj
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
befinden : Aux=Haben Subcat=AccObj,GenObj,ReflAcc,PredAdj,DassObj,MainObj Preps=für,über
beschuldigen bezichtigen verdächtigen : Aux=Haben Subcat=AccObj,GenObj,ZuObj Needs=AccObj,GenObj,ZuObj
dürfen können müssen sollen : Aux=Haben Subcat=AccObj,InfObj
brüllen coden dopen dozieren fauchen flicken flöten grölen grummeln hauchen johlen keuchen kontern : Aux=Haben Subcat=AccObj,MainObj
krächzen kreischen labern lallen manövrieren murmeln nuscheln petzen piken polarisieren raunen : Aux=Haben Subcat=AccObj,MainObj
schelten schluchzen schnorren seufzen stammeln stöhnen stottern tönen trompeten trügen wispern : Aux=Haben Subcat=AccObj,MainObj
zischen : Aux=Haben Subcat=AccObj,MainObj
unterbrechen : Aux=Haben Subcat=AccObj,MainObj Needs=AccObj,MainObj
plaudern quatschen schwatzen tratschen : Aux=Haben Subcat=AccObj,MainObj Preps=mit,über
schreien : Aux=Haben Subcat=AccObj,MainObj Preps=nach,um,vor
betteln flehen : Aux=Haben Subcat=AccObj,MainObj Preps=um
heulen weinen : Aux=Haben Subcat=AccObj,MainObj Preps=um,vor,über
grüßen singen : Aux=Haben Subcat=AccObj,MainObj Preps=von
sprechen : Aux=Haben Subcat=AccObj,MainObj,ClauseSubj Preps=für,gegen,mit,von,zu,über
beginnen : Aux=Haben Subcat=AccObj,MainObj,ZuObj Preps=mit
fegen : Aux=Haben Subcat=AccObj,PredAdj
kriegen : Aux=Haben Subcat=AccObj,PredAdj Needs=AccObj
erachten : Aux=Haben Subcat=AccObj,PredAdj Needs=AccObj Preps=als,für
belassen : Aux=Haben Subcat=AccObj,PredAdj Needs=AccObj Preps=bei
wirken : Aux=Haben Subcat=AccObj,PredAdj Preps=als,auf,gegen
stimmen : Aux=Haben Subcat=AccObj,PredAdj,ClauseSubj Preps=für,gegen,mit
empfinden : Aux=Haben Subcat=AccObj,PredAdj,DassObj Needs=AccObj,DassObj Preps=als,für
riechen : Aux=Haben Subcat=AccObj,PredAdj,DassObj Preps=an,nach
schätzen : Aux=Haben Subcat=AccObj,PredAdj,DassObj,WhObj,MainObj Needs=AccObj,DassObj,WhObj,MainObj Preps=als,an,auf
bewerten : Aux=Haben Subcat=AccObj,PredAdj,WhObj Needs=AccObj,WhObj Preps=als,mit
beurteilen : Aux=Haben Subcat=AccObj,PredAdj,WhObj Needs=AccObj,WhObj Preps=als,nach
schauen : Aux=Haben Subcat=AccObj,PredAdj,WhObj Preps=auf,nach
heißen : Aux=Haben Subcat=AccObj,PredNom,PredAdj,DassObj,MainObj,ZuObj,InfObj,ClauseSubj Preps=nach RareObject
baden duschen entspannen erbrechen fressen kratzen kreuzen küssen schlängeln schummeln spannen : Aux=Haben Subcat=AccObj,ReflAcc
lehnen spiegeln verspielen wiegen : Aux=Haben Subcat=AccObj,ReflAcc
tragen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj Preps=an
gründen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj Preps=auf
artikulieren assimilieren ballen beherrschen beleben bereichern beschleunigen bessern betragen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
bilden bündeln dehnen demütigen disqualifizieren duzen entblößen entfalten entkleiden entladen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
entleeren enttarnen erbauen erbinden erfrischen erhängen erhellen erhitzen erhöhen erneuern : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
erniedrigen erschießen etablieren exponieren fangen festigen formen formieren frisieren glätten : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
gruppieren halbieren häufen häuten heben intensivieren kleiden konkretisieren konsolidieren : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
konstituieren krallen kräuseln krümmen leeren legitimieren lichten lockern manifestieren maskieren : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
mäßigen mehren mildern normalisieren platzieren positionieren pudern quetschen radikalisieren ranken : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
recken regenerieren reproduzieren runden scharen schinden schleppen schlingen schonen siezen spitzen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
stabilisieren stärken stauen steigern stemmen strecken stylen summieren tarnen töten trüben türmen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
überanstrengen überarbeiten überlagern überlappen überschätzen überschlagen überstürzen umarmen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
unterkühlen verändern verausgaben verbessern verbiegen verbreitern verdichten verdoppeln : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
verdreifachen verdunkeln verengen verewigen verfärben verfestigen verflüchtigen verformen vergiften : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
vergraben vergrößern verhärten verhauen verhören verhüllen verjüngen verkleinern verklemmen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
verkomplizieren verkürzen verlängern verlangsamen verlesen vermarkten vermehren vermessen vermindern : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
vernetzen verringern versammeln verschärfen verschlechtern verschlimmern verschulden : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
verselbstständigen versenken verstärken versteifen vertiefen vertun verunreinigen vervielfachen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
verwirklichen verwischen verzehren verzerren vollziehen wälzen weiten wölben zerschlagen zersetzen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
zerstreuen zügeln : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
betätigen betrachten bezeichnen entlarven identifizieren outen profilieren verkleiden : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=als
verwenden : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=als,auf,für,zu
ändern entzünden klammern knüpfen reihen überbieten verschlucken : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=an
verteilen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=an,auf,unter
beschränken fokussieren setzen stützen verlagern verlassen verlegen vertagen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=auf
beziehen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=auf,aus,mit,von
verständigen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=auf,mit,über
erweitern reduzieren senken verschieben : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=auf,um
finanzieren : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=aus,durch,mit
befreien entfernen lösen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=aus,von
entwickeln : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=aus,zu
erwärmen verbürgen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=für
sperren : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=gegen
verwahren : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=gegen
gliedern hüllen integrieren spalten untergliedern verwandeln verwickeln : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=in
bedecken befassen bescheiden bewaffnen decken füllen infizieren paaren schmücken vereinen vergnügen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=mit
verheiraten vermählen vermischen verrechnen versehen versöhnen versorgen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=mit
umgeben : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=mit,von
unterhalten : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=mit,über
bemessen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=nach
verzögern wickeln : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=um
distanzieren entfremden entwöhnen ernähren verabschieden : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=von
verstecken : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=vor
bekehren : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=zu
ducken gabeln regen verbarrikadieren verspannen winden : Aux=Haben Subcat=AccObj,ReflAcc Needs=ReflAcc
bewerben : Aux=Haben Subcat=AccObj,ReflAcc Needs=ReflAcc Preps=als,auf,bei,für,um
beteiligen gewöhnen orientieren : Aux=Haben Subcat=AccObj,ReflAcc Needs=ReflAcc Preps=an
konzentrieren spezialisieren : Aux=Haben Subcat=AccObj,ReflAcc Needs=ReflAcc Preps=auf
engagieren : Aux=Haben Subcat=AccObj,ReflAcc Needs=ReflAcc Preps=für,in
verstricken : Aux=Haben Subcat=AccObj,ReflAcc Needs=ReflAcc Preps=in
verloben : Aux=Haben Subcat=AccObj,ReflAcc Needs=ReflAcc Preps=mit
arbeiten : Aux=Haben Subcat=AccObj,ReflAcc Preps=als,an,für
qualifizieren : Aux=Haben Subcat=AccObj,ReflAcc Preps=als,für
richten : Aux=Haben Subcat=AccObj,ReflAcc Preps=an,auf,gegen,nach,über
verlieren wenden : Aux=Haben Subcat=AccObj,ReflAcc Preps=an,gegen
drehen : Aux=Haben Subcat=AccObj,ReflAcc Preps=an,um
rechnen : Aux=Haben Subcat=AccObj,ReflAcc Preps=auf,mit,zu
rüsten sammeln : Aux=Haben Subcat=AccObj,ReflAcc Preps=für
kämpfen : Aux=Haben Subcat=AccObj,ReflAcc Preps=für,gegen,mit,um
täuschen : Aux=Haben Subcat=AccObj,ReflAcc Preps=in,über
kombinieren vereinigen : Aux=Haben Subcat=AccObj,ReflAcc Preps=mit
handeln : Aux=Haben Subcat=AccObj,ReflAcc Preps=mit,um,von
mischen : Aux=Haben Subcat=AccObj,ReflAcc Preps=mit,unter
bohren graben : Aux=Haben Subcat=AccObj,ReflAcc Preps=nach
trennen : Aux=Haben Subcat=AccObj,ReflAcc Preps=von,zwischen
neigen : Aux=Haben Subcat=AccObj,ReflAcc Preps=zu
ängstigen verwundern : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj
belasten : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Needs=AccObj Preps=mit
blamieren entsetzen : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Needs=AccObj,ReflAcc
rächen : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Needs=AccObj,ReflAcc Preps=an,für
erfreuen : Aux=Haben Subcat=AccObj,GenObj,ReflAcc,ClauseSubj Needs=AccObj,ReflAcc Preps=an,über
erschöpfen : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Needs=AccObj,ReflAcc Preps=in
beschäftigen langweilen : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Needs=AccObj,ReflAcc Preps=mit
amüsieren : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Needs=AccObj,ReflAcc Preps=mit,über
scheren : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Needs=AccObj,ReflAcc Preps=um
erregen : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Needs=AccObj,ReflAcc Preps=über
interessieren : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Needs=ReflAcc Preps=für
kümmern : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Needs=ReflAcc Preps=um
stören : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Preps=an
rühren : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Preps=an,von
treffen : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Preps=auf,mit
begeistern : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Preps=für
schützen : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Preps=gegen,vor
plagen quälen : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Preps=mit
führen : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Preps=zu
bedingen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj Needs=AccObj,ReflAcc,DassObj
verantworten : Aux=Haben Subcat=AccObj,ReflAcc,DassObj Needs=AccObj,ReflAcc,DassObj Preps=für,vor
vertragen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj Needs=AccObj,ReflAcc,DassObj Preps=mit
verbreiten : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,MainObj Needs=AccObj,ReflAcc,DassObj,MainObj
entschuldigen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,MainObj Needs=AccObj,ReflAcc,DassObj,MainObj Preps=bei,für
beklagen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,MainObj Needs=AccObj,ReflAcc,DassObj,MainObj Preps=bei,über
rechtfertigen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,MainObj Needs=AccObj,ReflAcc,DassObj,MainObj Preps=für,mit,vor
äußern : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,MainObj Needs=AccObj,ReflAcc,DassObj,MainObj Preps=zu,über
beschweren : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,MainObj Needs=ReflAcc Preps=bei,über
schließen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,MainObj Preps=auf,aus,mit
ergänzen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,MainObj Preps=durch,um
behaupten : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,MainObj,ZuObj Needs=AccObj,ReflAcc,DassObj,MainObj,ZuObj Preps=gegen
fürchten : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,MainObj,ZuObj Preps=um,vor
freuen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,MainObj,ZuObj,ClauseSubj Needs=ReflAcc Preps=an,auf,über
dokumentieren regeln : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,WhObj Needs=AccObj,ReflAcc,DassObj,WhObj
informieren : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,WhObj Preps=über
wiederholen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,WhObj,MainObj
lesen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,WhObj,MainObj Preps=von,über
ärgern wundern : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,WhObj,MainObj,ClauseSubj Needs=ReflAcc Preps=über
entscheiden : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,WhObj,MainObj,ZuObj Preps=für,gegen,über
erinnern : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,WhObj,MainObj,ZuObj,ClauseSubj Preps=an
verstehen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,WhObj,ZuObj,ClauseSubj Preps=als,auf,mit,unter,von
einigen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,ZuObj Needs=ReflAcc Preps=auf,mit,über
verabreden : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,ZuObj Needs=ReflAcc Preps=mit
überzeugen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,ZuObj,ClauseSubj Preps=von
korrigieren : Aux=Haben Subcat=AccObj,ReflAcc,MainObj
verteidigen : Aux=Haben Subcat=AccObj,ReflAcc,MainObj Needs=AccObj,ReflAcc,MainObj Preps=gegen
erheben : Aux=Haben Subcat=AccObj,ReflAcc,MainObj Needs=AccObj,ReflAcc,MainObj Preps=gegen,zu
beruhigen : Aux=Haben Subcat=AccObj,ReflAcc,MainObj,ClauseSubj Needs=AccObj,ReflAcc,MainObj
trösten : Aux=Haben Subcat=AccObj,ReflAcc,MainObj,ClauseSubj Needs=AccObj,ReflAcc,MainObj Preps=mit,über
empören : Aux=Haben Subcat=AccObj,ReflAcc,MainObj,ClauseSubj Needs=AccObj,ReflAcc,MainObj Preps=über
drängen : Aux=Haben Subcat=AccObj,ReflAcc,MainObj,ZuObj Preps=auf,zu
färben gebärden gestalten wähnen : Aux=Haben Subcat=AccObj,ReflAcc,PredAdj Needs=AccObj,ReflAcc
prügeln : Aux=Haben Subcat=AccObj,ReflAcc,PredAdj Preps=mit
finden : Aux=Haben Subcat=AccObj,ReflAcc,PredAdj,DassObj,MainObj Needs=AccObj,ReflAcc,DassObj,MainObj Preps=an,zu
bekennen : Aux=Haben Subcat=AccObj,ReflAcc,PredAdj,DassObj,MainObj,ZuObj Needs=AccObj,ReflAcc,DassObj,MainObj,ZuObj Preps=zu
fühlen : Aux=Haben Subcat=AccObj,ReflAcc,PredAdj,DassObj,WhObj,InfObj Preps=als,nach
sehen : Aux=Haben Subcat=AccObj,ReflAcc,PredAdj,DassObj,WhObj,MainObj,InfObj Preps=als,auf,nach
wärmen : Aux=Haben Subcat=AccObj,ReflAcc,ReflDat
fassen : Aux=Haben Subcat=AccObj,ReflAcc,ReflDat Needs=AccObj
organisieren rasieren : Aux=Haben Subcat=AccObj,ReflAcc,ReflDat Needs=AccObj,ReflAcc
erfüllen : Aux=Haben Subcat=AccObj,ReflAcc,ReflDat Needs=AccObj,ReflAcc Preps=mit
teilen : Aux=Haben Subcat=AccObj,ReflAcc,ReflDat Preps=durch,in,mit
fesseln : Aux=Haben Subcat=AccObj,ReflAcc,ReflDat,ClauseSubj
verletzen : Aux=Haben Subcat=AccObj,ReflAcc,ReflDat,ClauseSubj Needs=AccObj,ReflAcc
schneiden : Aux=Haben Subcat=AccObj,ReflAcc,ReflDat,PredAdj
erhalten : Aux=Haben Subcat=AccObj,ReflAcc,ReflDat,PredAdj Needs=AccObj,ReflAcc Preps=von
klären : Aux=Haben Subcat=AccObj,ReflAcc,WhObj Needs=AccObj,ReflAcc,WhObj
besprechen vergleichen : Aux=Haben Subcat=AccObj,ReflAcc,WhObj Needs=AccObj,ReflAcc,WhObj Preps=mit
messen : Aux=Haben Subcat=AccObj,ReflAcc,WhObj Preps=an,mit
unterscheiden : Aux=Haben Subcat=AccObj,ReflAcc,WhObj Preps=durch,in,von,zwischen
beraten : Aux=Haben Subcat=AccObj,ReflAcc,WhObj Preps=mit,über
versuchen : Aux=Haben Subcat=AccObj,ReflAcc,WhObj,ZuObj Preps=an,mit
üben : Aux=Haben Subcat=AccObj,ReflAcc,ZuObj
pflegen wagen : Aux=Haben Subcat=AccObj,ReflAcc,ZuObj Needs=AccObj,ReflAcc,ZuObj
berufen : Aux=Haben Subcat=AccObj,ReflAcc,ZuObj Needs=AccObj,ReflAcc,ZuObj Preps=auf,zu
überwinden : Aux=Haben Subcat=AccObj,ReflAcc,ZuObj Needs=AccObj,ReflAcc,ZuObj Preps=zu
bemühen : Aux=Haben Subcat=AccObj,ReflAcc,ZuObj Needs=ReflAcc Preps=um
übernehmen : Aux=Haben Subcat=AccObj,ReflAcc,ZuObj Preps=von
ekeln gruseln scheuen : Aux=Haben Subcat=AccObj,ReflAcc,ZuObj Preps=vor
bewegen zwingen : Aux=Haben Subcat=AccObj,ReflAcc,ZuObj,ClauseSubj Needs=AccObj,ReflAcc,ZuObj Preps=zu
verpflichten : Aux=Haben Subcat=AccObj,ReflAcc,ZuObj,ClauseSubj Preps=zu
buchen mieten nähen pumpen : Aux=Haben Subcat=AccObj,ReflDat
besehen erarbeiten erbitten erkämpfen erkaufen erschleichen erspielen erwerben schnallen vertreten : Aux=Haben Subcat=AccObj,ReflDat Needs=AccObj
bewahren : Aux=Haben Subcat=AccObj,ReflDat Needs=AccObj Preps=vor
wählen : Aux=Haben Subcat=AccObj,ReflDat Preps=als,zu,zwischen
bauen : Aux=Haben Subcat=AccObj,ReflDat Preps=an,auf
greifen : Aux=Haben Subcat=AccObj,ReflDat Preps=nach,zu
erhoffen : Aux=Haben Subcat=AccObj,ReflDat,DassObj Needs=AccObj,DassObj Preps=von
vergegenwärtigen : Aux=Haben Subcat=AccObj,ReflDat,DassObj,WhObj Needs=AccObj,DassObj,WhObj
merken : Aux=Haben Subcat=AccObj,ReflDat,DassObj,WhObj Needs=AccObj,DassObj,WhObj Preps=an
notieren : Aux=Haben Subcat=AccObj,ReflDat,DassObj,WhObj,MainObj
überlegen : Aux=Haben Subcat=AccObj,ReflDat,DassObj,WhObj,MainObj,ZuObj
denken : Aux=Haben Subcat=AccObj,ReflDat,DassObj,WhObj,MainObj,ZuObj Preps=an,von,über
erwarten : Aux=Haben Subcat=AccObj,ReflDat,DassObj,WhObj,ZuObj Needs=AccObj,DassObj,WhObj,ZuObj Preps=von
verdienen : Aux=Haben Subcat=AccObj,ReflDat,DassObj,ZuObj Preps=an,mit
putzen : Aux=Haben Subcat=AccObj,ReflDat,PredAdj
behalten : Aux=Haben Subcat=AccObj,ReflDat,PredAdj Needs=AccObj Preps=für
haben : Aux=Haben Subcat=AccObj,ReflDat,PredAdj,ZuObj Needs=AccObj,ZuObj
suchen : Aux=Haben Subcat=AccObj,ReflDat,ZuObj Preps=nach
taufen : Aux=Haben Subcat=AccObj,SecondAcc Needs=AccObj Preps=auf
rufen : Aux=Haben Subcat=AccObj,SecondAcc,MainObj Preps=nach,um
fragen : Aux=Haben Subcat=AccObj,SecondAcc,ReflAcc,WhObj,MainObj Preps=nach,um
kalkulieren : Aux=Haben Subcat=AccObj,WhObj
testen : Aux=Haben Subcat=AccObj,WhObj Needs=AccObj
prüfen : Aux=Haben Subcat=AccObj,WhObj Needs=AccObj Preps=auf
ergründen ermessen hinterfragen überwachen verfolgen : Aux=Haben Subcat=AccObj,WhObj Needs=AccObj,WhObj
überprüfen untersuchen : Aux=Haben Subcat=AccObj,WhObj Needs=AccObj,WhObj Preps=auf
befragen : Aux=Haben Subcat=AccObj,WhObj Needs=AccObj,WhObj Preps=nach,zu,über
horchen : Aux=Haben Subcat=AccObj,WhObj Preps=auf
gucken : Aux=Haben Subcat=AccObj,WhObj Preps=auf,nach
debattieren diskutieren : Aux=Haben Subcat=AccObj,WhObj Preps=mit,über
recherchieren : Aux=Haben Subcat=AccObj,WhObj Preps=über
zählen : Aux=Haben Subcat=AccObj,WhObj,ClauseSubj Preps=auf,zu
erwägen : Aux=Haben Subcat=AccObj,WhObj,ZuObj Needs=AccObj,WhObj,ZuObj
probieren : Aux=Haben Subcat=AccObj,WhObj,ZuObj Preps=von
begehren : Aux=Haben Subcat=AccObj,ZuObj
beschwören unterlassen verlernen vermögen : Aux=Haben Subcat=AccObj,ZuObj Needs=AccObj,ZuObj
beauftragen : Aux=Haben Subcat=AccObj,ZuObj Needs=AccObj,ZuObj Preps=mit
überreden verdammen verleiten : Aux=Haben Subcat=AccObj,ZuObj Needs=AccObj,ZuObj Preps=zu
ersuchen : Aux=Haben Subcat=AccObj,ZuObj Preps=um
animieren autorisieren bevollmächtigen ermächtigen nötigen verführen : Aux=Haben Subcat=AccObj,ZuObj Preps=zu
beflügeln verlocken verstören : Aux=Haben Subcat=AccObj,ZuObj,ClauseSubj Needs=AccObj
hindern : Aux=Haben Subcat=AccObj,ZuObj,ClauseSubj Needs=AccObj,ZuObj Preps=an
reizen : Aux=Haben Subcat=AccObj,ZuObj,ClauseSubj Preps=mit
befähigen berechtigen ermuntern ermutigen inspirieren motivieren : Aux=Haben Subcat=AccObj,ZuObj,ClauseSubj Preps=zu
brauchen : Aux=Haben Subcat=AccObj,ZuObj,InfObj,ClauseSubj Needs=AccObj,ZuObj,InfObj
argumentieren plädieren protestieren votieren : Aux=Haben Subcat=DassObj,MainObj Preps=für,gegen,mit
fluchen frohlocken grinsen jammern jubeln kichern lästern maulen meckern murren nörgeln : Aux=Haben Subcat=DassObj,MainObj Preps=über
philosophieren scherzen schmunzeln spotten urteilen wettern witzeln : Aux=Haben Subcat=DassObj,MainObj Preps=über
appellieren : Aux=Haben Subcat=DassObj,MainObj,ZuObj Preps=an
zweifeln : Aux=Haben Subcat=DassObj,WhObj Preps=an
sinnieren : Aux=Haben Subcat=DassObj,WhObj Preps=über
grübeln mutmaßen rätseln staunen : Aux=Haben Subcat=DassObj,WhObj,MainObj Preps=über
ähneln applaudieren assistieren beben blühen dröhnen frönen gehorchen grollen huldigen kondolieren : Aux=Haben Subcat=DatObj
kribbeln lauschen leuchten munden stocken tränen trotzen widerstehen zürnen : Aux=Haben Subcat=DatObj
entsagen entsprechen misstrauen : Aux=Haben Subcat=DatObj Needs=DatObj
verhelfen : Aux=Haben Subcat=DatObj Needs=DatObj Preps=zu
pochen : Aux=Haben Subcat=DatObj Preps=auf
zittern : Aux=Haben Subcat=DatObj Preps=vor
gereichen : Aux=Haben Subcat=DatObj Preps=zu
behagen imponieren schwanen : Aux=Haben Subcat=DatObj,ClauseSubj
missfallen obliegen widerstreben : Aux=Haben Subcat=DatObj,ClauseSubj Needs=DatObj
dienen : Aux=Haben Subcat=DatObj,ClauseSubj Preps=als,zu
fehlen mangeln : Aux=Haben Subcat=DatObj,ClauseSubj Preps=an
passen : Aux=Haben Subcat=DatObj,ClauseSubj Preps=auf,zu
genügen : Aux=Haben Subcat=DatObj,ClauseSubj Preps=für
vertrauen : Aux=Haben Subcat=DatObj,DassObj Preps=auf,in
gratulieren : Aux=Haben Subcat=DatObj,DassObj Preps=zu
drohen : Aux=Haben Subcat=DatObj,DassObj,MainObj,ZuObj Preps=mit
duften klingen stinken : Aux=Haben Subcat=DatObj,PredAdj Preps=nach
scheinen : Aux=Haben Subcat=DatObj,PredNom,PredAdj,MainObj,ZuObj,ClauseSubj
gleichen : Aux=Haben Subcat=DatObj,ReflAcc Needs=DatObj,ReflAcc
nähern widersetzen : Aux=Haben Subcat=DatObj,ReflAcc Needs=ReflAcc
verschwören wehren : Aux=Haben Subcat=DatObj,ReflAcc Needs=ReflAcc Preps=gegen
gebühren geziemen ziemen : Aux=Haben Subcat=DatObj,ReflAcc,ClauseSubj Needs=DatObj,ReflAcc
gehören : Aux=Haben Subcat=DatObj,ReflAcc,ClauseSubj Preps=zu
unterstehen : Aux=Haben Subcat=DatObj,ReflAcc,ZuObj Needs=DatObj,ReflAcc
schaden schmeicheln : Aux=Haben Subcat=DatObj,ReflDat,ClauseSubj
gefallen : Aux=Haben Subcat=DatObj,ReflDat,ClauseSubj Preps=an
widersprechen : Aux=Haben Subcat=DatObj,ReflDat,MainObj
belieben : Aux=Haben Subcat=DatObj,ZuObj,ClauseSubj
bedürfen : Aux=Haben Subcat=GenObj,ClauseSubj Needs=GenObj
befleißigen bemächtigen entledigen entsinnen erbarmen erwehren : Aux=Haben Subcat=GenObj,ReflAcc Needs=ReflAcc
vergewissern : Aux=Haben Subcat=GenObj,ReflAcc,DassObj,WhObj Needs=ReflAcc
besinnen : Aux=Haben Subcat=GenObj,ReflAcc,DassObj,WhObj Needs=ReflAcc Preps=auf
schämen : Aux=Haben Subcat=GenObj,ReflAcc,DassObj,ZuObj Needs=ReflAcc Preps=für,vor,wegen
gedenken : Aux=Haben Subcat=GenObj,ZuObj Needs=GenObj,ZuObj
ächzen lügen nicken röcheln wimmern winseln : Aux=Haben Subcat=MainObj
spekulieren : Aux=Haben Subcat=MainObj Preps=auf
enden : Aux=Haben Subcat=MainObj Preps=auf,mit
lächeln lachen : Aux=Haben Subcat=MainObj Preps=über
zaudern zögern : Aux=Haben Subcat=MainObj,ZuObj Preps=mit
lauten : Aux=Haben Subcat=PredAdj,MainObj,PredNom
drängeln habilitieren verfangen verzweigen : Aux=Haben Subcat=ReflAcc
aalen begeben besaufen betrinken bewahrheiten bücken ereignen ergießen erkälten gedulden : Aux=Haben Subcat=ReflAcc Needs=ReflAcc
prostituieren räkeln räuspern rekeln rentieren revanchieren sonnen sputen suhlen trollen tummeln : Aux=Haben Subcat=ReflAcc Needs=ReflAcc
verbeugen verbrüdern verhaspeln verirren verkalkulieren verkriechen verneigen verpissen verpuppen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc
verschanzen verspäten vertippen verwählen verzählen verzetteln : Aux=Haben Subcat=ReflAcc Needs=ReflAcc
bewähren entpuppen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=als
eignen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=als,für,zu
vergreifen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=an
belaufen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=auf
erstrecken : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=auf,über
vergucken verheddern verknallen verlieben verrennen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=in
befreunden begnügen behelfen brüsten duellieren solidarisieren überschneiden überwerfen verbünden : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=mit
zerstreiten : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=mit
sehnen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=nach
erholen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=von
gesellen versteigen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=zu
schuften : Aux=Haben Subcat=ReflAcc Preps=für
sorgen : Aux=Haben Subcat=ReflAcc Preps=für,um
erübrigen : Aux=Haben Subcat=ReflAcc,ClauseSubj Needs=ReflAcc
bedanken : Aux=Haben Subcat=ReflAcc,MainObj Needs=ReflAcc Preps=bei,für
entrüsten : Aux=Haben Subcat=ReflAcc,MainObj Needs=ReflAcc Preps=über
benehmen : Aux=Haben Subcat=ReflAcc,PredAdj Needs=ReflAcc
verhalten : Aux=Haben Subcat=ReflAcc,PredAdj Needs=ReflAcc Preps=zu
verbeißen : Aux=Haben Subcat=ReflAcc,ReflDat Needs=ReflAcc,ReflDat
getrauen : Aux=Haben Subcat=ReflAcc,ReflDat,ZuObj Needs=ReflAcc,ReflDat,ZuObj
streiten : Aux=Haben Subcat=ReflAcc,WhObj Preps=für,mit,um,über
erkundigen : Aux=Haben Subcat=ReflAcc,WhObj,MainObj Needs=ReflAcc Preps=bei,nach,über
erdreisten weigern : Aux=Haben Subcat=ReflAcc,ZuObj Needs=ReflAcc
sträuben : Aux=Haben Subcat=ReflAcc,ZuObj Needs=ReflAcc Preps=gegen
beeilen : Aux=Haben Subcat=ReflAcc,ZuObj Needs=ReflAcc Preps=mit
mühen : Aux=Haben Subcat=ReflAcc,ZuObj Needs=ReflAcc Preps=mit,um
entschließen : Aux=Haben Subcat=ReflAcc,ZuObj Needs=ReflAcc Preps=zu
verbitten : Aux=Haben Subcat=ReflDat Needs=ReflDat
geruhen : Aux=Haben Subcat=ZuObj Needs=ZuObj
verzichten : Aux=Haben Subcat=ZuObj Preps=auf
gammeln hinken schnorcheln touren wanken zappen : Aux=Haben,Sein Subcat=
dringen : Aux=Haben,Sein Subcat= Preps=auf
münden : Aux=Haben,Sein Subcat= Preps=in
altern beschlagen bummeln erstehen eskalieren expandieren faulen flattern fusionieren gären hetzen : Aux=Haben,Sein Subcat=AccObj
joggen knallen krachen kreisen paddeln pendeln promovieren rauschen rodeln rudern schaukeln : Aux=Haben,Sein Subcat=AccObj
schimmeln schleifen schwanken schweben schwimmen segeln skaten spritzen stampfen starten steuern : Aux=Haben,Sein Subcat=AccObj
stoppen stürmen surfen tauen trampeln trampen tuckern verharren verstopfen wehen zerren : Aux=Haben,Sein Subcat=AccObj
bröckeln ersticken heilen knicken kondensieren kristallisieren kugeln landen oxidieren quellen : Aux=Haben,Sein Subcat=AccObj HabenIfObject
radeln reifen rennen schleudern schmelzen schrumpfen schwellen schwenken spazieren splittern : Aux=Haben,Sein Subcat=AccObj HabenIfObject
streifen traben verdunsten verkochen verstreichen verwehen zerbröseln zerkochen zersplittern : Aux=Haben,Sein Subcat=AccObj HabenIfObject
klettern reiten : Aux=Haben,Sein Subcat=AccObj
fliehen : Aux=Haben,Sein Subcat=AccObj Preps=vor HabenIfObject
tanzen zucken : Aux=Haben,Sein Subcat=AccObj Preps=mit
wechseln : Aux=Haben,Sein Subcat=AccObj Preps=mit,zu
verschmelzen : Aux=Haben,Sein Subcat=AccObj Preps=mit,zu HabenIfObject
jagen tauchen : Aux=Haben,Sein Subcat=AccObj Preps=nach
konvertieren treiben : Aux=Haben,Sein Subcat=AccObj Preps=zu
ermüden : Aux=Haben,Sein Subcat=AccObj,ClauseSubj HabenIfObject
frieren tropfen : Aux=Haben,Sein Subcat=AccObj,DatObj
fliegen kippen rasen rücken springen unterlaufen zerreißen : Aux=Haben,Sein Subcat=AccObj,DatObj HabenIfObject
zerbrechen : Aux=Haben,Sein Subcat=AccObj,DatObj Preps=an HabenIfObject
schießen : Aux=Haben,Sein Subcat=AccObj,DatObj Preps=auf
treten : Aux=Haben,Sein Subcat=AccObj,DatObj Preps=gegen,nach
passieren : Aux=Haben,Sein Subcat=AccObj,DatObj,ClauseSubj Preps=mit HabenIfObject
fahren laufen : Aux=Haben,Sein Subcat=AccObj,DatObj,InfObj HabenIfObject
streichen : Aux=Haben,Sein Subcat=AccObj,DatObj,PredAdj Preps=aus,von
bekommen : Aux=Haben,Sein Subcat=AccObj,DatObj,PredAdj,ClauseSubj Needs=AccObj Preps=für
rollen : Aux=Haben,Sein Subcat=AccObj,DatObj,ReflAcc HabenIfObject
hängen : Aux=Haben,Sein Subcat=AccObj,DatObj,ReflAcc Preps=an
ziehen : Aux=Haben,Sein Subcat=AccObj,DatObj,ReflAcc Preps=an,aus
reißen : Aux=Haben,Sein Subcat=AccObj,DatObj,ReflAcc Preps=an,um HabenIfObject
schlagen : Aux=Haben,Sein Subcat=AccObj,DatObj,ReflAcc,PredAdj Preps=nach
verbrennen verderben : Aux=Haben,Sein Subcat=AccObj,DatObj,ReflAcc,ReflDat HabenIfObject
brechen : Aux=Haben,Sein Subcat=AccObj,DatObj,ReflDat Preps=mit HabenIfObject
hocken knien schwingen verkrampfen wirbeln : Aux=Haben,Sein Subcat=AccObj,ReflAcc
biegen : Aux=Haben,Sein Subcat=AccObj,ReflAcc HabenIfObject
stoßen : Aux=Haben,Sein Subcat=AccObj,ReflAcc Preps=an,auf,zu
stürzen : Aux=Haben,Sein Subcat=AccObj,ReflAcc Preps=auf HabenIfObject
scheiden : Aux=Haben,Sein Subcat=AccObj,ReflAcc Preps=aus,von HabenIfObject
verkehren : Aux=Haben,Sein Subcat=AccObj,ReflAcc Preps=mit
verziehen wandeln : Aux=Haben,Sein Subcat=AccObj,ReflAcc Preps=zu HabenIfObject
erschrecken : Aux=Haben,Sein Subcat=AccObj,ReflAcc,ClauseSubj Preps=vor,über HabenIfObject
trocknen : Aux=Haben,Sein Subcat=AccObj,ReflDat HabenIfObject
schwärmen : Aux=Haben,Sein Subcat=DassObj,MainObj Preps=für,von
verlauten : Aux=Haben,Sein Subcat=DassObj,MainObj,ClauseSubj Preps=aus
eilen unterliegen : Aux=Haben,Sein Subcat=DatObj
liegen : Aux=Haben,Sein Subcat=DatObj,PredAdj,ClauseSubj Preps=an
stehen : Aux=Haben,Sein Subcat=DatObj,PredAdj,MainObj,ZuObj,ClauseSubj Preps=auf,für,vor,zu
vergehen : Aux=Haben,Sein Subcat=DatObj,ReflAcc Preps=an,gegen,vor HabenIfObject
ergehen : Aux=Haben,Sein Subcat=DatObj,ReflAcc Preps=an,in HabenIfObject
sitzen : Aux=Haben,Sein Subcat=DatObj,ReflAcc,PredAdj
schleichen verfliegen : Aux=Haben,Sein Subcat=ReflAcc HabenIfObject
irren : Aux=Haben,Sein Subcat=ReflAcc Preps=in
verfahren : Aux=Haben,Sein Subcat=ReflAcc Preps=mit
flüchten : Aux=Haben,Sein Subcat=ReflAcc Preps=vor HabenIfObject
verlaufen : Aux=Haben,Sein Subcat=ReflAcc,PredAdj HabenIfObject
streben : Aux=Haben,Sein Subcat=ZuObj Preps=nach
brettern dehydrieren desertieren detonieren driften düsen emigrieren entbrennen entflammen : Aux=Sein Subcat=
entgleisen entschlafen entschwinden erbeben erblassen erbleichen erblinden erblühen erfolgen : Aux=Sein Subcat=
erfrieren erglühen ergrauen erkalten erklingen erlahmen erlöschen ermatten erodieren ersaufen : Aux=Sein Subcat=
erschallen erschlaffen erstarken ersterben erstrahlen ertönen ertrinken erzittern explodieren : Aux=Sein Subcat=
flanieren fließen flitzen galoppieren gefrieren geistern genesen gerinnen gesunden gleiten gondeln : Aux=Sein Subcat=
hasten havarieren hoppeln hopsen humpeln hüpfen huschen immigrieren implodieren kentern kollabieren : Aux=Sein Subcat=
krabbeln kraxeln krepieren kriechen kullern kurven latschen marschieren migrieren nahen pilgern : Aux=Sein Subcat=
plumpsen preschen purzeln reisen rieseln robben sacken sausen schlendern schlittern schlüpfen : Aux=Sein Subcat=
schlurfen schnellen schwappen schweifen sickern sprießen sprinten spurten stapfen stieben stiefeln : Aux=Sein Subcat=
stolzieren stranden straucheln strömen tappen taumeln tingeln torkeln trippeln trotten übersiedeln : Aux=Sein Subcat=
unterbleiben veralten verarmen verblassen verbleichen verblühen verbluten verdampfen verdorren : Aux=Sein Subcat=
verdursten verebben vereinsamen vereisen verelenden verenden verfaulen verfließen vergilben : Aux=Sein Subcat=
verglühen verhallen verheilen verhungern verjähren verkalken verklingen verkohlen verkümmern : Aux=Sein Subcat=
vernarben veröden verpuffen verrecken verreisen verrinnen verrosten verrotten verrutschen versanden : Aux=Sein Subcat=
verscheiden verschimmeln verschwimmen verschwinden versickern versiegen verstauben verstummen : Aux=Sein Subcat=
versumpfen vertrocknen verunfallen verunglücken verwahrlosen verwaisen verwesen verwildern : Aux=Sein Subcat=
verwittern waten watscheln welken zerbersten zerbröckeln zerfließen zergehen zerlaufen zerplatzen : Aux=Sein Subcat=
entweichen versinken zerrinnen zerschellen zerspringen : Aux=Sein Subcat=
erkranken scheitern versterben : Aux=Sein Subcat= Preps=an
verzweifeln : Aux=Sein Subcat= Preps=an,über
prallen : Aux=Sein Subcat= Preps=auf,gegen
erwachen : Aux=Sein Subcat= Preps=aus
zerfallen : Aux=Sein Subcat= Preps=in
kollidieren verwachsen : Aux=Sein Subcat= Preps=mit
bersten erröten erschaudern erstarren : Aux=Sein Subcat= Preps=vor
avancieren degenerieren entarten gedeihen gelangen mutieren schreiten verkommen : Aux=Sein Subcat= Preps=zu
stolpern : Aux=Sein Subcat= Preps=über
wandern : Aux=Sein Subcat=AccObj
sterben : Aux=Sein Subcat=AccObj,DatObj,GenObj Preps=an,für,vor
gehen : Aux=Sein Subcat=AccObj,DatObj,PredAdj,InfObj,ClauseSubj Preps=um
entfleuchen entfliehen entlaufen entrinnen entschlüpfen entschweben entstammen entsteigen entströmen : Aux=Sein Subcat=DatObj
entkommen entwischen missraten rinnen rutschen schwinden schwirren verwelken : Aux=Sein Subcat=DatObj
entfahren entgleiten entspringen entwachsen erliegen widerfahren : Aux=Sein Subcat=DatObj Needs=DatObj
verfallen : Aux=Sein Subcat=DatObj Preps=auf,in
steigen wachsen : Aux=Sein Subcat=DatObj Preps=auf,um
sinken : Aux=Sein Subcat=DatObj Preps=auf,um,unter
fallen : Aux=Sein Subcat=DatObj Preps=auf,unter
entstehen erwachsen : Aux=Sein Subcat=DatObj Preps=aus
weichen : Aux=Sein Subcat=DatObj Preps=von,vor
platzen : Aux=Sein Subcat=DatObj Preps=vor
gelingen glücken missglücken misslingen : Aux=Sein Subcat=DatObj,ClauseSubj
entgehen : Aux=Sein Subcat=DatObj,ClauseSubj Needs=DatObj
entfallen : Aux=Sein Subcat=DatObj,ClauseSubj Preps=auf
folgen : Aux=Sein Subcat=DatObj,ClauseSubj Preps=auf,aus
geschehen : Aux=Sein Subcat=DatObj,ClauseSubj Preps=mit
sein : Aux=Sein Subcat=DatObj,GenObj,PredNom,PredAdj,ZuObj,ClauseSubj
kommen : Aux=Sein Subcat=DatObj,InfObj,ClauseSubj Preps=um,zu
geraten : Aux=Sein Subcat=DatObj,PredAdj Preps=an,in,unter
verbleiben : Aux=Sein Subcat=DatObj,PredAdj Preps=bei,mit
erscheinen : Aux=Sein Subcat=DatObj,PredAdj,ClauseSubj Preps=als
werden : Aux=Sein Subcat=DatObj,PredNom,PredAdj,ClauseSubj Preps=aus,zu
bleiben : Aux=Sein Subcat=DatObj,PredNom,PredAdj,ZuObj,InfObj,ClauseSubj Preps=bei
begegnen : Aux=Sein Subcat=DatObj,ReflAcc Preps=mit

# Verbs that can have an accusative, but seldom do: eine Maschine warten, Bindfäden regnen.
warten arbeiten regnen schneien hageln klingeln laufen gehen leben sterben springen schwimmen tanzen : RareObject
weinen wandern landen rennen träumen zittern bluten schwitzen husten blicken tauchen segeln reiten : RareObject
dauern befinden wachsen beschweren verabreden konzentrieren spezialisieren einigen bewerben verloben : RareObject
beweiden hybridisieren kartieren revitalisieren sequenzieren substantivieren : Aux=Haben Subcat=AccObj
durchschneiden umgreifen : Aux=Haben Subcat=AccObj
brandmarken diffamieren handeln kritisieren loben tarnen verspotten würdigen : Preps=als
hapern koppeln vererben vermachen verpachten verpfänden veräußern übertragen : Preps=an
befristen plädieren summieren taxieren vertrösten : Preps=auf
erklären rekrutieren speisen : Preps=aus
codieren entschließen : Preps=für
verändern : Preps=in
bestücken fusionieren identifizieren rivalisieren versetzen : Preps=mit
sortieren : Preps=nach
konkurrieren kreisen wetteifern : Preps=um
behaupten : Preps=von
degradieren deklarieren formen fusionieren geraten oxidieren salben verbinden : Preps=zu
spekulieren : Preps=über
stutzen verbitten : Subcat=AccObj
