# Verbs, by the classes that rules/word-classes.g declares and explains. Model-labelled.

[ModalVerb]
dürfen können mögen müssen sollen wollen

[AuxiliaryVerb]
haben sein werden

[InfinitiveForParticiple]
brauchen fühlen helfen hören lassen sehen spüren

[LeadsVerbCluster]
haben werden

[Copula]
bleiben sein werden

[Activity]
abheben abholen angeln anschauen ansehen arbeiten ausruhen austreten babysitten backen baden beichten besichtigen
besorgen besuchen beten bowlen boxen brunchen bummeln campen demonstrieren duschen einkaufen eislaufen erledigen ernten
essen fechten feiern filmen fischen flanieren fotografieren frühstücken füttern golfen grillen gucken hacken holen jagen
jobben joggen kaufen kegeln kellnern kicken klettern kochen laufen lernen mähen malen melken musizieren nachsehen
paddeln parken pflücken picknicken pilgern pinkeln proben putzen radeln rauchen reiten rodeln rudern sammeln schauen
schlafen schnorcheln schwimmen segeln shoppen singen skaten snowboarden spazieren speisen spielen suchen surfen tanken
tanzen tauchen telefonieren trainieren trinken turnen üben wählen walken wandern waschen wegbringen zelten

[PostureVerb]
hängen herumliegen herumstehen kleben lehnen liegen sitzen stecken stehen wohnen

[GoingVerb]
fahren gehen kommen

[TakesZuOfNecessity]
bleiben geben haben

[CoherentWithZu]
brauchen drohen haben pflegen scheinen vermögen wissen

[ReceivingVerb]
bekommen erhalten kriegen

[ImpersonalInPassive]
antworten danken helfen schaden

[NamingVerb]
heißen nennen schelten schimpfen taufen titulieren

[LinkingVerb]
anfühlen anhören anmuten aussehen bleiben duften erscheinen finden fühlen gestalten halten klingen machen nennen riechen
scheinen schmecken stinken vorkommen wirken zeigen

[VerbOfPlaceOrMeans]
aussteigen ausziehen bezahlen bleiben bringen einbiegen einsteigen einziehen fahren fallen fliegen gehen hängen kleben
klopfen kommen laufen leben legen liegen machen nehmen schenken sein setzen sitzen stecken stehen steigen stellen tragen
treten übernachten umsteigen werfen wohnen zahlen ziehen

[DativeAfterAuf]
aufbauen basieren beharren beruhen bestehen fußen insistieren

[DativeAfterAnOrIn]
ändern arbeiten auskennen bestehen beteiligen erfreuen erkennen erkranken ersticken fehlen festhalten gewinnen gipfeln
hindern irren kranken leiden liegen mangeln mitarbeiten mitwirken orientieren rächen resultieren scheitern sterben
stören täuschen teilhaben teilnehmen üben übereinstimmen unterscheiden vergehen verlieren versündigen verzweifeln
zerbrechen zweifeln

[TimeOrPlaceAsObject]
gehören gratulieren grenzen sehnen stammen zählen

[WritingVerb]
kritzeln malen schreiben zeichnen

[TakesStateAdverb]
bleiben haben lassen sein

[ParticipleOfReference]
beziehen messen vergleichen

[SubjectControl]
anfangen aufhören beabsichtigen beginnen behaupten bemühen beschließen entschließen geloben hoffen lernen planen
scheinen schwören vergessen vermeiden versäumen versprechen versuchen vorhaben vornehmen wagen weigern zögern

[PersonBesideQuestion]
aufklären ausfragen befragen belehren benachrichtigen beraten erinnern fragen informieren lehren unterrichten

[DativeReflexiveWithClause]
abgewöhnen angewöhnen angucken anhören anmaßen anschauen ansehen aufschreiben ausdenken ausmalen ausrechnen aussuchen
beweisen denken einbilden eingestehen einprägen einreden erhoffen erlauben ersparen gestatten gönnen klarmachen leisten
merken notieren sagen schwören verbieten verdeutlichen vergegenwärtigen verkneifen vornehmen vorstellen vorwerfen
wünschen zumuten zutrauen überlegen

[ReflexiveWithPerson]
freuen kümmern

[SubjectlessVerb]
bangen dürsten ekeln frieren frösteln gelüsten grauen grausen gruseln hungern schaudern schwindeln

[SpeechWithEs]
hallen heißen klingen lauten schallen scheinen tönen

[VerbOfRemark]
ausdrücken formulieren sagen sein zusammenfassen

[ParticipleOfRemark]
ausdrücken bemerken betrachten formulieren gestehen nehmen sagen sehen sprechen

[VerbOfConcern]
anbelangen anbetreffen angehen betreffen

[StressedPrefix]
bereit bevor fest heraus hinzu los weiter zugrunde zurück übrig

[BridgeVerb]
annehmen behaupten denken erwarten finden glauben hoffen meinen mögen sagen schätzen vermuten vorschlagen wollen
wünschen

[Mishap]
abbrechen anbrennen ausgehen auslaufen ausrutschen brechen brennen brummen davonlaufen einfrieren eingehen einschlafen
erfrieren herunterfallen hinfallen jucken kaputtgehen klopfen knurren platzen reißen runterfallen schmelzen tränen
umfallen umkippen verbrennen verderben verrutschen vertrocknen verwelken wegfliegen weglaufen zerbrechen zerreißen
zittern zufallen überkochen

[NeedsPreposition]
abhängen achten appellieren basieren befassen beruhen bestehen beziehen eignen gehören grenzen hinweisen kümmern neigen
plädieren profitieren sehnen sorgen verfügen verzichten zweifeln

[SpendsTime]
abziehen aufholen ausmachen bekommen benötigen berechnen betragen bezahlen brauchen einplanen einsparen ergeben erhalten
ersparen fordern geben gewinnen gewähren haben investieren kosten kriegen lassen nehmen nutzen opfern rechnen schenken
sparen umfassen verbringen vergeuden verlieren verpassen verschlafen verschwenden widmen zählen überspringen

[TalkOfOnlooker]
grinsen lachen lästern predigen raten reden schimpfen spotten

[ImpersonalWithPreposition]
fehlen gehen kommen liegen mangeln

[MentionsWord]
bedeuten buchstabieren sagen

[Viewing]
betrachten sehen

[VerbLikeDeterminer]
einen meinen

[VerbOfNotice]
abgeben abraten beachten empfehlen fassen gebrauchen glauben toppen übertreffen verkaufen vermieten verschenken
weiterempfehlen

[Defining]
bedeuten heißen meinen nennen

[IntroducesName]
abkürzen aussprechen einweihen erbauen eröffnen erscheinen gebären gründen nennen schreiben sprechen sterben übersetzen

[LinksOnlyWithReflexive]
präsentieren zeigen

[Surpassable]
aufwiegen aufzehren ausgleichen auszahlen begeistern bestätigen entschädigen enttäuschen erfüllen halbieren kompensieren
lohnen rechtfertigen überraschen übertreffen überzeugen verdienen verdoppeln verdreifachen verfünffachen vervierfachen
verzehnfachen wettmachen zufriedenstellen

[AbsoluteParticiple]
ausnehmen einrechnen einschließen mitrechnen mitzählen voraussetzen
