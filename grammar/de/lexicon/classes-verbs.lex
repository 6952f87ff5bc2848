# Verbs, by the classes that rules/word-classes.g declares and explains. Model-labelled.

[ModalVerb]
dürfen können mögen müssen sollen wollen

[AuxiliaryVerb]
haben sein werden

[InfinitiveForParticiple]
brauchen helfen hören lassen sehen

[LeadsVerbCluster]
haben werden

[Copula]
bleiben sein werden

[Activity]
arbeiten baden einkaufen essen frühstücken joggen schwimmen spazieren spielen tanzen wandern

[PostureVerb]
hängen liegen sitzen stehen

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
heißen nennen schimpfen taufen

[LinkingVerb]
anfühlen anhören aussehen bleiben erscheinen finden fühlen gestalten halten klingen machen nennen riechen scheinen
schmecken vorkommen wirken zeigen

[VerbOfPlaceOrMeans]
aussteigen ausziehen bezahlen bleiben bringen einbiegen einsteigen einziehen fahren fallen fliegen gehen hängen kleben
klopfen kommen laufen leben legen liegen machen nehmen schenken sein setzen sitzen stecken stehen steigen stellen tragen
treten übernachten umsteigen werfen wohnen zahlen ziehen

[DativeAfterAuf]
basieren beharren beruhen bestehen

[DativeAfterAnOrIn]
ändern arbeiten auskennen bestehen beteiligen erfreuen erkennen erkranken fehlen festhalten gewinnen gipfeln hindern
irren leiden liegen mangeln mitwirken orientieren rächen scheitern sterben stören täuschen teilnehmen üben unterscheiden
verlieren zweifeln

[TimeOrPlaceAsObject]
gratulieren sehnen stammen

[WritingVerb]
malen schreiben zeichnen

[TakesStateAdverb]
bleiben haben lassen sein

[ParticipleOfReference]
beziehen messen vergleichen

[SubjectControl]
anfangen aufhören beabsichtigen beginnen behaupten beschließen hoffen lernen planen scheinen vergessen versprechen
versuchen vorhaben wagen

[PersonBesideQuestion]
fragen informieren lehren

[DativeReflexiveWithClause]
denken einbilden merken sagen überlegen vornehmen vorstellen wünschen

[ReflexiveWithPerson]
freuen kümmern

[SubjectlessVerb]
dürsten ekeln frieren grauen schaudern schwindeln

[SpeechWithEs]
heißen lauten scheinen tönen

[VerbOfRemark]
sagen sein

[ParticipleOfRemark]
ausdrücken betrachten gestehen nehmen sagen sehen

[VerbOfConcern]
anbelangen anbetreffen betreffen
