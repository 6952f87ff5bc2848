# Auxiliaries, complements and prepositions of separable verbs. Model-labelled.
# Subcat lists what a verb allows in any common sense; of Needs one is nearly always present.
# ReflAcc and ReflDat mark reflexive uses of their own: any object may be a reflexive pronoun besides.
# Verbs with the same frame share a line.

[VERB]
ab|danken an|bändeln an|dauern an|klopfen auf|atmen auf|begehren auf|blitzen auf|heulen auf|horchen : Aux=Haben Subcat=
auf|lachen auf|merken auf|mucken auf|ragen auf|seufzen auf|stöhnen auf|trumpfen aus|dauern : Aux=Haben Subcat=
aus|dienen auseinander|klaffen aus|harren aus|lernen aus|sorgen blau|machen dahinter|stecken : Aux=Haben Subcat=
durch|atmen durch|blicken durch|hängen durch|scheinen durch|schlafen empor|ragen fern|sehen : Aux=Haben Subcat=
fest|hängen fort|leben fort|wirken frei|haben herab|hängen heraus|schauen heraus|stechen : Aux=Haben Subcat=
herein|schauen her|hören her|schauen her|sehen herum|albern herum|basteln herum|experimentieren : Aux=Haben Subcat=
herum|fummeln herum|hantieren herum|lungern herum|probieren herum|schnüffeln herum|schreien : Aux=Haben Subcat=
herum|toben herum|trödeln herum|wühlen herunter|hängen herunter|schalten hervor|ragen hervor|stechen : Aux=Haben Subcat=
hinaus|blicken hinaus|schauen hinaus|sehen hinein|passen hinein|schauen hinein|sehen hin|finden : Aux=Haben Subcat=
hinunter|schauen hin|gehören hin|gucken hin|hören hin|schauen hin|sehen hoch|sehen vorbei|schauen : Aux=Haben Subcat=
ineinander|greifen inne|halten kehrt|machen kurz|arbeiten locker|lassen mit|bieten mit|fiebern : Aux=Haben Subcat=
mit|kämpfen mit|lachen mit|schwingen mit|tun nach|fassen nach|hallen nach|sitzen nach|wirken : Aux=Haben Subcat=
raus|gucken raus|schauen recht|haben rein|gucken rein|passen rein|schauen schlapp|machen : Aux=Haben Subcat=
schwarz|arbeiten statt|finden still|schweigen überhand|nehmen um|denken um|greifen um|lernen : Aux=Haben Subcat=
voraus|denken voraus|schauen vor|glühen vor|herrschen weg|gucken weg|hören weg|schauen weg|sehen : Aux=Haben Subcat=
weiter|bestehen weiter|kämpfen weiter|leben weiter|reden weiter|schlafen weiter|sprechen : Aux=Haben Subcat=
weiter|wissen wider|hallen zu|beißen zu|fassen zu|langen zu|packen zurück|lächeln zurück|schießen : Aux=Haben Subcat=
zusammen|gehören zusammen|passen zusammen|spielen zusammen|wirken zu|schnappen zu|stechen zu|warten : Aux=Haben Subcat=
her|halten : Aux=Haben Subcat= Preps=als,für
an|grenzen heran|reichen herum|machen teil|haben teil|nehmen vorbei|reden weiter|arbeiten : Aux=Haben Subcat= Preps=an
zurück|denken : Aux=Haben Subcat= Preps=an
mit|arbeiten mit|wirken : Aux=Haben Subcat= Preps=an,bei
herum|spielen : Aux=Haben Subcat= Preps=an,mit
ab|zielen ein|wirken herab|blicken herab|schauen herab|sehen hin|arbeiten hin|deuten hin|wirken : Aux=Haben Subcat= Preps=auf
über|greifen voraus|blicken zu|greifen zurück|blicken zurück|greifen zurück|schauen zurück|sehen : Aux=Haben Subcat= Preps=auf
zurück|wirken : Aux=Haben Subcat= Preps=auf
heraus|ragen : Aux=Haben Subcat= Preps=aus
mit|mischen mit|reden vor|fühlen : Aux=Haben Subcat= Preps=bei
mit|streiten schwarz|sehen vor|sorgen : Aux=Haben Subcat= Preps=für
an|kämpfen durch|greifen : Aux=Haben Subcat= Preps=gegen
ein|greifen fort|bestehen : Aux=Haben Subcat= Preps=in
überein|stimmen : Aux=Haben Subcat= Preps=in,mit
gleich|ziehen haus|halten los|legen mit|halten mit|leiden rum|machen vorlieb|nehmen : Aux=Haben Subcat= Preps=mit
zusammen|arbeiten zusammen|leben zusammen|wohnen : Aux=Haben Subcat= Preps=mit
an|suchen herum|reden nach|suchen : Aux=Haben Subcat= Preps=um
ab|stammen her|rühren : Aux=Haben Subcat= Preps=von
halt|machen : Aux=Haben Subcat= Preps=vor
auf|blicken auf|schauen auf|sehen aus|holen über|leiten zurück|finden : Aux=Haben Subcat= Preps=zu
hinaus|ragen hinweg|sehen : Aux=Haben Subcat= Preps=über
ab|bauen ab|binden ab|blenden ab|bremsen ab|drücken ab|kürzen ab|legen ab|räumen ab|rüsten : Aux=Haben Subcat=AccObj
ab|specken ab|sperren ab|spülen ab|stillen ab|strafen ab|werten ab|zählen an|bauen an|beißen : Aux=Haben Subcat=AccObj
an|packen an|schieben an|schreiben auf|drehen auf|essen auf|haben auf|holen auf|kochen auf|rüsten : Aux=Haben Subcat=AccObj
auf|sperren auf|tanken auf|wischen aus|atmen aus|checken aus|essen aus|misten aus|packen aus|parken : Aux=Haben Subcat=AccObj
aus|stehen aus|trinken dafür|können da|haben dazu|zählen dicht|machen drauf|hauen drauf|zahlen : Aux=Haben Subcat=AccObj
durch|halten durch|machen durch|schauen ein|atmen ein|büßen ein|checken ein|fädeln ein|halten : Aux=Haben Subcat=AccObj
ein|kochen ein|parken ein|schneiden ein|stecken frei|bekommen gut|haben heraus|hängen hinauf|führen : Aux=Haben Subcat=AccObj
hinaus|drängen hinein|führen hinunter|führen irre|führen los|schlagen mit|denken mit|essen : Aux=Haben Subcat=AccObj
mit|feiern mit|hören mit|lesen mit|regieren mit|schneiden mit|schreiben mit|singen mit|tanzen : Aux=Haben Subcat=AccObj
mit|trinken mit|zählen nach|arbeiten nach|bessern nach|bohren nach|füllen nach|laden nach|legen : Aux=Haben Subcat=AccObj
nach|rüsten nach|singen nach|spielen nach|würzen nach|zahlen sauber|machen staub|saugen still|halten : Aux=Haben Subcat=AccObj
über|haben um|blättern um|buchen um|planen um|räumen um|rühren um|schulen voll|tanken voraus|planen : Aux=Haben Subcat=AccObj
vor|kochen vor|kosten warm|halten weiter|denken weiter|feiern weiter|führen weiter|lesen : Aux=Haben Subcat=AccObj
weiter|spielen weiter|studieren zu|drücken zu|haben zu|hauen zu|machen zurück|schlagen : Aux=Haben Subcat=AccObj
zurück|stecken zusammen|halten zusammen|kleben zusammen|legen zusammen|packen zusammen|stecken : Aux=Haben Subcat=AccObj
hin|führen zu|sperren zu|zahlen : Aux=Haben Subcat=AccObj
ab|ändern ab|bekommen ab|berufen ab|bestellen ab|bezahlen ab|bilden ab|blasen ab|bürsten ab|decken : Aux=Haben Subcat=AccObj Needs=AccObj
ab|dichten ab|drängen ab|drucken ab|fackeln ab|fangen ab|fassen ab|federn ab|feiern ab|fertigen : Aux=Haben Subcat=AccObj Needs=AccObj
ab|feuern ab|fotografieren ab|fressen ab|füllen ab|gießen ab|grasen ab|greifen ab|haken ab|handeln : Aux=Haben Subcat=AccObj Needs=AccObj
ab|heften ab|holzen ab|hören ab|kassieren ab|klappern ab|knallen ab|kochen ab|kommandieren : Aux=Haben Subcat=AccObj Needs=AccObj
ab|kopieren ab|kratzen ab|kriegen ab|kupfern ab|laden ab|lecken ab|leisten ab|lichten ab|liefern : Aux=Haben Subcat=AccObj Needs=AccObj
ab|malen ab|messen ab|mildern ab|montieren ab|nicken ab|ordnen ab|packen ab|passen ab|pflücken : Aux=Haben Subcat=AccObj Needs=AccObj
ab|pumpen ab|rasieren ab|reiben ab|richten ab|riegeln ab|rufen ab|runden ab|sägen ab|saugen : Aux=Haben Subcat=AccObj Needs=AccObj
ab|schaffen ab|scheiden ab|schicken ab|schießen ab|schirmen ab|schlachten ab|schleifen ab|schmecken : Aux=Haben Subcat=AccObj Needs=AccObj
ab|schmettern ab|schöpfen ab|schrauben ab|schütteln ab|segnen ab|senden ab|sondern ab|speichern : Aux=Haben Subcat=AccObj Needs=AccObj
ab|speisen ab|stauben ab|stecken ab|stempeln ab|strahlen ab|streifen ab|stufen ab|tasten ab|teilen : Aux=Haben Subcat=AccObj Needs=AccObj
ab|tippen ab|tragen ab|transportieren ab|wählen ab|wälzen ab|wandeln ab|weisen ab|werfen ab|wickeln : Aux=Haben Subcat=AccObj Needs=AccObj
ab|wiegen ab|wimmeln ab|würgen ab|zahlen ab|zocken an|baggern an|behalten an|beten an|betreffen : Aux=Haben Subcat=AccObj Needs=AccObj
an|blicken an|bohren an|braten an|bringen an|brüllen an|denken an|drücken an|fauchen an|fechten : Aux=Haben Subcat=AccObj Needs=AccObj
an|feinden an|feuern an|fordern an|fressen an|glotzen an|greifen an|grinsen an|gurten an|heizen : Aux=Haben Subcat=AccObj Needs=AccObj
an|heuern an|himmeln an|kaufen an|ketten an|kleben an|klicken an|kreuzen an|kurbeln an|lächeln : Aux=Haben Subcat=AccObj Needs=AccObj
an|lernen an|leuchten an|liefern an|locken an|lügen an|machen an|mieten an|peilen an|pflanzen : Aux=Haben Subcat=AccObj Needs=AccObj
an|pinnen an|pöbeln an|prangern an|preisen an|probieren an|pusten an|reichern an|reißen an|rempeln : Aux=Haben Subcat=AccObj Needs=AccObj
an|richten an|rühren an|saugen an|schalten an|schießen an|schleppen an|schmeißen an|schneiden : Aux=Haben Subcat=AccObj Needs=AccObj
an|schrauben an|schwärzen an|schweigen an|sparen an|spucken an|spülen an|starren an|staunen : Aux=Haben Subcat=AccObj Needs=AccObj
an|stechen an|steuern an|stimmen an|strahlen an|streichen an|tasten an|testen an|tippen an|visieren : Aux=Haben Subcat=AccObj Needs=AccObj
an|wählen an|werben an|werfen an|zahlen an|zapfen an|zetteln auf|arbeiten auf|backen auf|bahren : Aux=Haben Subcat=AccObj Needs=AccObj
auf|bauschen auf|bekommen auf|bereiten auf|bessern auf|bieten auf|brauchen auf|brühen auf|drucken : Aux=Haben Subcat=AccObj Needs=AccObj
auf|fangen auf|forsten auf|fressen auf|frischen auf|füllen auf|gießen auf|graben auf|greifen : Aux=Haben Subcat=AccObj Needs=AccObj
auf|hetzen auf|kaufen auf|kleben auf|knöpfen auf|lassen auf|lesen auf|listen auf|malen auf|mischen : Aux=Haben Subcat=AccObj Needs=AccObj
auf|päppeln auf|peppen auf|polieren auf|pumpen aufrecht|erhalten auf|rollen auf|rühren auf|rütteln : Aux=Haben Subcat=AccObj Needs=AccObj
auf|sammeln auf|saugen auf|scheuchen auf|schieben auf|schlitzen auf|schlüsseln auf|schnappen : Aux=Haben Subcat=AccObj Needs=AccObj
auf|schrauben auf|schütteln auf|schütten auf|spannen auf|spießen auf|sprengen auf|spüren auf|stapeln : Aux=Haben Subcat=AccObj Needs=AccObj
auf|stecken auf|stöbern auf|stocken auf|suchen auf|treiben auf|trennen auf|wecken auf|weisen : Aux=Haben Subcat=AccObj Needs=AccObj
auf|werfen auf|werten auf|wickeln auf|wiegeln auf|wiegen auf|zehren aus|arbeiten aus|baden : Aux=Haben Subcat=AccObj Needs=AccObj
aus|baggern aus|bessern aus|beuten aus|blenden aus|bomben aus|bremsen aus|bringen aus|buchen : Aux=Haben Subcat=AccObj Needs=AccObj
aus|bügeln aus|buhen aus|bürgern aus|drehen auseinander|bringen auseinander|halten : Aux=Haben Subcat=AccObj Needs=AccObj
auseinander|nehmen aus|erwählen aus|fechten aus|fertigen aus|fressen aus|füllen aus|gestalten : Aux=Haben Subcat=AccObj Needs=AccObj
aus|gießen aus|gliedern aus|graben aus|grenzen aus|hebeln aus|heben aus|hecken aus|höhlen : Aux=Haben Subcat=AccObj Needs=AccObj
aus|horchen aus|kippen aus|klammern aus|klappen aus|klopfen aus|kochen aus|kosten aus|kundschaften : Aux=Haben Subcat=AccObj Needs=AccObj
aus|kurieren aus|lachen aus|laden aus|lagern aus|lasten aus|lesen aus|leuchten aus|loben aus|löffeln : Aux=Haben Subcat=AccObj Needs=AccObj
aus|löschen aus|losen aus|merzen aus|messen aus|mustern aus|nützen aus|pfeifen aus|plaudern : Aux=Haben Subcat=AccObj Needs=AccObj
aus|plündern aus|pressen aus|pusten aus|quetschen aus|radieren aus|rangieren aus|rauben aus|räumen : Aux=Haben Subcat=AccObj Needs=AccObj
aus|reizen aus|rotten aus|saugen aus|schenken aus|schicken aus|schildern aus|schimpfen : Aux=Haben Subcat=AccObj Needs=AccObj
aus|schlachten aus|schmücken aus|schneiden aus|schöpfen aus|schreiben aus|schütteln aus|senden : Aux=Haben Subcat=AccObj Needs=AccObj
aus|siedeln aus|sitzen aus|sondern aus|sortieren aus|sparen aus|spionieren aus|stecken aus|stopfen : Aux=Haben Subcat=AccObj Needs=AccObj
aus|stoßen aus|streichen aus|testen aus|tragen aus|tricksen aus|tüfteln aus|üben aus|verkaufen : Aux=Haben Subcat=AccObj Needs=AccObj
aus|waschen aus|wechseln aus|werfen aus|werten aus|wickeln aus|wringen aus|zählen bei|behalten : Aux=Haben Subcat=AccObj Needs=AccObj
beiseite|legen beiseite|schieben bei|setzen bloß|legen bloß|stellen dabei|haben davon|tragen : Aux=Haben Subcat=AccObj Needs=AccObj
dazu|geben dazu|gewinnen dazu|holen dazu|tun dran|kriegen dran|nehmen durch|blättern durch|boxen : Aux=Haben Subcat=AccObj Needs=AccObj
durch|bringen durch|checken durch|drücken durcheinander|bringen durch|führen durch|kauen : Aux=Haben Subcat=AccObj Needs=AccObj
durch|kneten durch|lassen durch|lüften durch|nehmen durch|peitschen durch|probieren durch|rechnen : Aux=Haben Subcat=AccObj Needs=AccObj
durch|schneiden durch|schütteln durch|spielen durch|sprechen durch|spülen durch|stehen : Aux=Haben Subcat=AccObj Needs=AccObj
durch|streichen durch|winken ein|äschern ein|behalten ein|berufen ein|bestellen ein|betten : Aux=Haben Subcat=AccObj Needs=AccObj
ein|blenden ein|dämmen ein|deutschen ein|drücken ein|ebnen ein|färben ein|fassen ein|fetten : Aux=Haben Subcat=AccObj Needs=AccObj
ein|füllen ein|gemeinden ein|grenzen ein|heimsen ein|holen ein|kalkulieren ein|kassieren ein|kerkern : Aux=Haben Subcat=AccObj Needs=AccObj
ein|kesseln ein|klagen ein|klappen ein|kleben ein|kreisen ein|lagern ein|läuten ein|legen ein|leiten : Aux=Haben Subcat=AccObj Needs=AccObj
ein|lösen ein|lullen ein|mauern ein|meißeln ein|ölen ein|rahmen ein|rechnen ein|ritzen ein|rühren : Aux=Haben Subcat=AccObj Needs=AccObj
ein|sammeln ein|saugen ein|scannen ein|schicken ein|schieben ein|schläfern ein|schleppen : Aux=Haben Subcat=AccObj Needs=AccObj
ein|schleusen ein|schmeißen ein|schmelzen ein|schüchtern ein|schulen ein|seifen ein|senden : Aux=Haben Subcat=AccObj Needs=AccObj
ein|sortieren ein|sparen ein|speichern ein|speisen ein|stampfen ein|streichen ein|streuen : Aux=Haben Subcat=AccObj Needs=AccObj
ein|studieren ein|tippen ein|treiben ein|tüten ein|üben ein|wechseln ein|weichen ein|werben : Aux=Haben Subcat=AccObj Needs=AccObj
ein|zäunen ein|zeichnen entgegen|nehmen fallen|lassen feil|bieten fern|steuern fertig|stellen : Aux=Haben Subcat=AccObj Needs=AccObj
fest|binden fest|nageln fest|nehmen fest|schrauben fest|zurren fort|bringen fort|führen fort|jagen : Aux=Haben Subcat=AccObj Needs=AccObj
fort|schaffen fort|schicken fort|schreiben fort|tragen frei|lassen frei|legen frei|räumen : Aux=Haben Subcat=AccObj Needs=AccObj
frei|schalten frei|schaufeln frei|setzen gefangen|halten gefangen|nehmen gern|haben glatt|streichen : Aux=Haben Subcat=AccObj Needs=AccObj
gleich|schalten groß|schreiben groß|ziehen gut|machen heilig|sprechen heim|bringen heim|holen : Aux=Haben Subcat=AccObj Needs=AccObj
heim|schicken heim|suchen herab|setzen herab|stufen heran|bilden heran|holen heran|schaffen : Aux=Haben Subcat=AccObj Needs=AccObj
heran|winken herauf|beschwören herauf|setzen heraus|filtern heraus|greifen heraus|kitzeln : Aux=Haben Subcat=AccObj Needs=AccObj
heraus|lassen heraus|picken heraus|reißen heraus|schneiden heraus|schreien heraus|trennen : Aux=Haben Subcat=AccObj Needs=AccObj
heraus|werfen herbei|führen herbei|holen herbei|reden herbei|rufen herbei|schaffen herbei|winken : Aux=Haben Subcat=AccObj Needs=AccObj
her|bestellen her|bitten herein|bitten herein|bringen herein|holen herein|lassen herein|legen : Aux=Haben Subcat=AccObj Needs=AccObj
her|holen her|nehmen her|schicken herum|reichen herum|reißen herum|schleppen herum|tragen : Aux=Haben Subcat=AccObj Needs=AccObj
herunter|drehen herunter|drücken herunter|holen herunter|klappen herunter|lassen herunter|nehmen : Aux=Haben Subcat=AccObj Needs=AccObj
herunter|reißen herunter|schlucken herunter|spielen herunter|spülen herunter|ziehen hervor|holen : Aux=Haben Subcat=AccObj Needs=AccObj
hervor|kehren hervor|kramen hervor|rufen hervor|zaubern hervor|ziehen hier|behalten hinaus|bringen : Aux=Haben Subcat=AccObj Needs=AccObj
hinaus|lassen hinaus|schicken hinaus|schieben hinaus|schmeißen hinaus|tragen hinaus|werfen : Aux=Haben Subcat=AccObj Needs=AccObj
hin|bringen hinein|bringen hinein|lassen hinein|legen hinein|schieben hinein|schreiben : Aux=Haben Subcat=AccObj Needs=AccObj
hinein|stecken hinein|stellen hinein|tragen hinein|werfen hin|richten hin|schicken hin|schreiben : Aux=Haben Subcat=AccObj Needs=AccObj
hinunter|bringen hinunter|schlucken hinunter|spülen hinunter|werfen hinzu|geben hinzu|gewinnen : Aux=Haben Subcat=AccObj Needs=AccObj
hinzu|nehmen hinzu|rechnen hinzu|ziehen hoch|halten hoch|heben hoch|holen hoch|jagen hoch|jubeln : Aux=Haben Subcat=AccObj Needs=AccObj
hoch|klappen hoch|krempeln hoch|laden hoch|nehmen hoch|spülen hoch|stecken hoch|treiben hoch|werfen : Aux=Haben Subcat=AccObj Needs=AccObj
inne|haben instand|setzen kalt|stellen klein|reden klein|schneiden klein|schreiben krank|schreiben : Aux=Haben Subcat=AccObj Needs=AccObj
lahm|legen leer|räumen lieb|gewinnen lieb|haben liegen|lassen los|binden los|schicken mit|begründen : Aux=Haben Subcat=AccObj Needs=AccObj
mit|führen mit|gestalten mit|haben mit|liefern mit|rechnen mit|reißen mit|schleppen mit|tragen : Aux=Haben Subcat=AccObj Needs=AccObj
nach|ahmen nach|bauen nach|bereiten nach|bestellen nach|drucken nach|erzählen nach|holen nach|kaufen : Aux=Haben Subcat=AccObj Needs=AccObj
nieder|drücken nieder|machen nieder|metzeln nieder|reißen nieder|schießen nieder|schreiben : Aux=Haben Subcat=AccObj Needs=AccObj
nieder|stechen nieder|strecken nieder|walzen raus|bringen raus|hauen raus|holen raus|lassen : Aux=Haben Subcat=AccObj Needs=AccObj
raus|nehmen raus|reißen raus|schicken raus|schmeißen raus|werfen rein|bringen rein|holen rein|lassen : Aux=Haben Subcat=AccObj Needs=AccObj
rein|legen rein|stecken rück|führen rum|kriegen runter|bringen runter|lassen runter|schlucken : Aux=Haben Subcat=AccObj Needs=AccObj
runter|schmeißen runter|werfen runter|ziehen selig|sprechen stehen|lassen still|legen tot|schießen : Aux=Haben Subcat=AccObj Needs=AccObj
tot|schlagen tot|schweigen trocken|legen um|ändern um|arbeiten um|betten um|bilden um|deuten : Aux=Haben Subcat=AccObj Needs=AccObj
um|fahren um|formen um|füllen um|funktionieren um|gestalten um|graben um|haben um|krempeln um|laden : Aux=Haben Subcat=AccObj Needs=AccObj
um|leiten um|lenken um|pflanzen um|pflügen um|programmieren um|quartieren um|reißen um|rennen : Aux=Haben Subcat=AccObj Needs=AccObj
um|schmeißen um|schreiben um|stecken um|stimmen um|stoßen um|strukturieren um|taufen um|topfen : Aux=Haben Subcat=AccObj Needs=AccObj
um|treiben um|wälzen um|wechseln um|werfen unter|bringen unter|kriegen unter|mischen unter|rühren : Aux=Haben Subcat=AccObj Needs=AccObj
voll|stopfen voran|bringen voran|treiben vorbei|lassen vor|bestellen vor|heizen vor|laden vor|lassen : Aux=Haben Subcat=AccObj Needs=AccObj
vor|programmieren vor|schicken vor|verlegen vor|wärmen vor|warnen vorweg|nehmen vor|weisen : Aux=Haben Subcat=AccObj Needs=AccObj
wach|küssen wach|rufen wach|rütteln wahr|machen weg|bekommen weg|blasen weg|bringen weg|drücken : Aux=Haben Subcat=AccObj Needs=AccObj
weg|geben weg|haben weg|holen weg|jagen weg|klicken weg|lassen weg|legen weg|machen weg|packen : Aux=Haben Subcat=AccObj Needs=AccObj
weg|pusten weg|rationalisieren weg|räumen weg|schaffen weg|schicken weg|schieben weg|schließen : Aux=Haben Subcat=AccObj Needs=AccObj
weg|schmeißen weg|schütten weg|sperren weg|spülen weg|stecken weg|stellen weg|stoßen weg|tragen : Aux=Haben Subcat=AccObj Needs=AccObj
weg|werfen weg|wischen weiter|tragen weiter|verfolgen wert|schätzen wett|machen wiederauf|bauen : Aux=Haben Subcat=AccObj Needs=AccObj
wiederauf|nehmen wieder|bekommen wieder|beleben wiederein|führen wieder|entdecken wieder|erobern : Aux=Haben Subcat=AccObj Needs=AccObj
wieder|eröffnen wieder|gewinnen wiedergut|machen wieder|haben wiederher|stellen wieder|vereinigen : Aux=Haben Subcat=AccObj Needs=AccObj
wieder|verwenden wieder|verwerten wieder|wählen zufrieden|stellen zu|kaufen zu|kleben zu|kneifen : Aux=Haben Subcat=AccObj Needs=AccObj
zu|knöpfen zu|mauern zunichte|machen zu|parken zurecht|biegen zurecht|rücken zu|richten zurück|bauen : Aux=Haben Subcat=AccObj Needs=AccObj
zurück|behalten zurück|bekommen zurück|biegen zurück|drängen zurück|drehen zurück|erhalten : Aux=Haben Subcat=AccObj Needs=AccObj
zurück|erobern zurück|gewinnen zurück|haben zurück|kaufen zurück|kriegen zurück|schieben : Aux=Haben Subcat=AccObj Needs=AccObj
zurück|schneiden zurück|stellen zurück|tragen zurück|verfolgen zurück|versetzen zurück|weisen : Aux=Haben Subcat=AccObj Needs=AccObj
zurück|werfen zusammen|bauen zusammen|binden zusammen|drücken zusammen|falten zusammen|führen : Aux=Haben Subcat=AccObj Needs=AccObj
zusammen|kehren zusammen|knüllen zusammen|kratzen zusammen|mischen zusammen|pressen zusammen|rechnen : Aux=Haben Subcat=AccObj Needs=AccObj
zusammen|schieben zusammen|schreiben zusammen|schweißen zusammen|streichen zusammen|suchen : Aux=Haben Subcat=AccObj Needs=AccObj
zusammen|tragen zusammen|treiben zusammen|trommeln zusammen|zählen zu|schnüren zu|schrauben : Aux=Haben Subcat=AccObj Needs=AccObj
ab|schieben heraus|holen zustande|bringen zu|schütten zu|stopfen zwischen|lagern : Aux=Haben Subcat=AccObj Needs=AccObj
ab|tun auf|fassen ein|stufen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=als
an|binden heran|lassen heran|tragen weiter|verkaufen wieder|erkennen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=an
ab|klopfen an|wenden ein|schwören hoch|rechnen zu|schneiden : Aux=Haben Subcat=AccObj Needs=AccObj Preps=auf
heraus|lösen heraus|ziehen her|stellen weg|denken : Aux=Haben Subcat=AccObj Needs=AccObj Preps=aus
auf|wenden ein|nehmen ein|spannen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=für
auf|bringen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=für,gegen
auf|rechnen ein|tauschen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=gegen
auf|gliedern ein|beziehen ein|binden ein|führen ein|weihen ein|weisen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=in
ein|bauen ein|liefern ein|wickeln : Aux=Haben Subcat=AccObj Needs=AccObj
über|führen um|rechnen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=in
ab|gleichen allein|lassen an|reden zu|bringen zusammen|bringen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=mit
ab|suchen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=nach
ab|bringen ab|buchen ab|halten ab|trennen ein|fordern frei|sprechen zurück|fordern : Aux=Haben Subcat=AccObj Needs=AccObj Preps=von
an|leiten an|treiben aus|bauen durch|stellen heraus|fordern hin|reißen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=zu
aus|fragen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=über
ab|führen an|knüpfen entlang|führen fest|machen heran|führen vorbei|führen weiter|schreiben : Aux=Haben Subcat=AccObj Preps=an
zu|nehmen : Aux=Haben Subcat=AccObj Preps=an
ab|stellen an|spielen aus|strahlen ein|hauen ein|stechen ein|zahlen los|lassen um|rüsten um|schalten : Aux=Haben Subcat=AccObj Preps=auf
zurück|führen : Aux=Haben Subcat=AccObj Preps=auf
heraus|führen : Aux=Haben Subcat=AccObj Preps=aus
an|rufen mit|machen mit|sprechen : Aux=Haben Subcat=AccObj Preps=bei
ab|schreiben : Aux=Haben Subcat=AccObj Preps=bei,von
aus|spielen : Aux=Haben Subcat=AccObj Preps=gegen
auf|nehmen : Aux=Haben Subcat=AccObj Preps=in,mit
ab|rechnen ab|schließen auf|räumen mit|fühlen weiter|machen : Aux=Haben Subcat=AccObj Preps=mit
weiter|suchen : Aux=Haben Subcat=AccObj Preps=nach
herum|führen : Aux=Haben Subcat=AccObj Preps=um
ab|stechen weg|führen : Aux=Haben Subcat=AccObj Preps=von
an|halten an|setzen bei|steuern bei|tragen um|bauen : Aux=Haben Subcat=AccObj Preps=zu
hinaus|führen hinweg|täuschen : Aux=Haben Subcat=AccObj Preps=über
an|ekeln an|widern : Aux=Haben Subcat=AccObj,ClauseSubj
auf|muntern auf|wühlen aus|lösen um|hauen weiter|bringen : Aux=Haben Subcat=AccObj,ClauseSubj Needs=AccObj
an|sprechen : Aux=Haben Subcat=AccObj,ClauseSubj Preps=auf
ab|hängen ab|schrecken : Aux=Haben Subcat=AccObj,ClauseSubj Preps=von
dazu|lernen : Aux=Haben Subcat=AccObj,DassObj
aus|nutzen ein|planen fest|schreiben gut|heißen heraus|hören heraus|streichen hin|nehmen kund|geben : Aux=Haben Subcat=AccObj,DassObj Needs=AccObj,DassObj
sicher|stellen voraus|ahnen voraus|schicken voraus|setzen vor|schützen wahr|haben : Aux=Haben Subcat=AccObj,DassObj Needs=AccObj,DassObj
an|erkennen : Aux=Haben Subcat=AccObj,DassObj Needs=AccObj,DassObj Preps=als
heraus|lesen : Aux=Haben Subcat=AccObj,DassObj Needs=AccObj,DassObj Preps=aus
geheim|halten : Aux=Haben Subcat=AccObj,DassObj Needs=AccObj,DassObj Preps=vor
zu|lassen : Aux=Haben Subcat=AccObj,DassObj Needs=AccObj,DassObj Preps=zu
hin|weisen : Aux=Haben Subcat=AccObj,DassObj Preps=auf
dagegen|halten : Aux=Haben Subcat=AccObj,DassObj,MainObj
an|fügen ein|werfen richtig|stellen : Aux=Haben Subcat=AccObj,DassObj,MainObj Needs=AccObj,DassObj,MainObj
an|führen : Aux=Haben Subcat=AccObj,DassObj,MainObj Needs=AccObj,DassObj,MainObj Preps=als
ein|wenden vor|bringen : Aux=Haben Subcat=AccObj,DassObj,MainObj Needs=AccObj,DassObj,MainObj Preps=gegen
an|ordnen : Aux=Haben Subcat=AccObj,DassObj,MainObj,ZuObj Needs=AccObj,DassObj,MainObj,ZuObj
ab|warten auf|decken nach|lesen raus|finden : Aux=Haben Subcat=AccObj,DassObj,WhObj
an|zweifeln ein|sehen heraus|arbeiten heraus|bekommen heraus|bringen heraus|kriegen mit|erleben : Aux=Haben Subcat=AccObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj
mit|kriegen nach|vollziehen raus|bekommen raus|kriegen voraus|sehen vorher|sehen : Aux=Haben Subcat=AccObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj
wahr|nehmen : Aux=Haben Subcat=AccObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj Preps=als
mit|bekommen : Aux=Haben Subcat=AccObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj Preps=von
ab|sehen : Aux=Haben Subcat=AccObj,DassObj,WhObj Preps=auf,von
heraus|finden : Aux=Haben Subcat=AccObj,DassObj,WhObj Preps=aus
durch|sagen : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj
zusammen|fassen : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj Needs=AccObj Preps=zu
aus|führen fest|stellen hervor|heben klar|stellen : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj Needs=AccObj,DassObj,WhObj,MainObj
zu|geben : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj,ZuObj
aus|sagen : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj,ZuObj Preps=gegen,über
ab|machen : Aux=Haben Subcat=AccObj,DassObj,WhObj,ZuObj Needs=AccObj,DassObj,WhObj,ZuObj Preps=mit
ab|lehnen aus|halten : Aux=Haben Subcat=AccObj,DassObj,ZuObj
ab|streiten satt|haben : Aux=Haben Subcat=AccObj,DassObj,ZuObj Needs=AccObj,DassObj,ZuObj
aus|schließen : Aux=Haben Subcat=AccObj,DassObj,ZuObj Needs=AccObj,DassObj,ZuObj Preps=aus,von
an|regen : Aux=Haben Subcat=AccObj,DassObj,ZuObj,ClauseSubj Preps=zu
ab|nehmen ab|sagen auf|legen auf|schneiden aus|spannen aus|treiben bei|geben heraus|geben : Aux=Haben Subcat=AccObj,DatObj
hin|reichen nach|gießen nach|lassen nach|leben nach|schenken nach|sprechen raus|geben rein|hauen : Aux=Haben Subcat=AccObj,DatObj
vor|sagen vor|singen wahr|sagen zu|liefern zu|schließen : Aux=Haben Subcat=AccObj,DatObj
ab|erkennen ab|fordern ab|gewinnen ab|graben ab|kaufen ab|schlagen ab|werben an|drehen an|fertigen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
an|haben an|tragen auf|binden auf|drücken auf|kündigen auf|sagen auf|zwingen aus|bezahlen aus|blasen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
aus|schütten aus|stechen aus|stellen aus|wischen bei|fügen bei|legen bei|messen bei|mischen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
bereit|legen da|lassen dar|bringen dar|reichen ein|flüstern ein|geben ein|jagen ein|pflanzen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
ein|rennen ein|schütten entgegen|bringen entgegen|setzen fort|nehmen gegenüber|stellen gleich|tun : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
gut|schreiben heim|zahlen her|bringen her|zeigen hinauf|tragen hin|halten hin|schmeißen hoch|bringen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
hoch|tragen mit|geben mit|schicken nach|bilden nach|liefern nach|machen nach|reichen nach|schicken : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
nach|senden nach|stellen nahe|bringen näher|bringen rüber|bringen über|ordnen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
übrig|lassen : Aux=Haben Subcat=AccObj,DatObj,ZuObj Needs=AccObj,ZuObj
unter|schieben voran|stellen voraus|haben vorbei|bringen vor|leben vor|legen vor|schießen vor|setzen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
vor|zeichnen vor|zeigen weg|essen weg|nehmen weg|reißen weiter|erzählen weiter|schicken : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
wieder|bringen wieder|geben zu|denken zu|drehen zu|erkennen zu|fügen zu|führen zu|kehren zu|leiten : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
zu|messen zu|ordnen zu|rechnen zurück|bringen zurück|senden zurück|zahlen zusammen|stellen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
zu|schicken zu|schieben zu|schreiben zu|senden zu|spielen zu|sprechen zu|stecken zu|stellen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
zu|teilen zu|weisen zu|werfen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
aus|legen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj Preps=als,auf,für
an|gliedern aus|liefern weiter|geben weiter|leiten weiter|reichen zurück|schicken : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj Preps=an
an|rechnen um|legen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj Preps=auf
ein|reichen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj Preps=bei
bereit|stellen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj Preps=für
um|tauschen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj Preps=gegen,in
gleich|setzen gleich|stellen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj Preps=mit
frei|halten : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj Preps=von
aus|teilen : Aux=Haben Subcat=AccObj,DatObj Preps=an
mit|spielen vor|sprechen : Aux=Haben Subcat=AccObj,DatObj Preps=bei
zurück|reichen : Aux=Haben Subcat=AccObj,DatObj
frei|geben : Aux=Haben Subcat=AccObj,DatObj Preps=für
ab|beißen ab|lassen : Aux=Haben Subcat=AccObj,DatObj Preps=von
auf|schließen : Aux=Haben Subcat=AccObj,DatObj Preps=zu
vor|spielen : Aux=Haben Subcat=AccObj,DatObj,DassObj
weiter|empfehlen zu|wünschen : Aux=Haben Subcat=AccObj,DatObj,DassObj Needs=AccObj
nach|tragen übel|nehmen vor|enthalten vor|lügen weiter|sagen : Aux=Haben Subcat=AccObj,DatObj,DassObj Needs=AccObj,DassObj
an|merken durch|geben entgegen|halten hinzu|fügen weis|machen zu|flüstern : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj Needs=AccObj,DassObj,MainObj
vor|halten : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj,ZuObj
ein|räumen nach|sagen zu|sichern : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj,ZuObj Needs=AccObj,DassObj,MainObj,ZuObj
an|zeigen auf|zeigen kund|tun nach|empfinden nach|fühlen nach|weisen offen|legen preis|geben : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj
vor|führen : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj
bekannt|machen : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj Preps=mit
ab|lesen : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj Preps=an,von
bekannt|geben dar|legen voraus|sagen vorher|sagen vor|rechnen vor|tragen : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj,MainObj Needs=AccObj,DassObj,WhObj,MainObj
vor|schlagen : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj,MainObj,ZuObj Needs=AccObj,DassObj,WhObj,MainObj,ZuObj Preps=als,für
an|geben : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj,MainObj,ZuObj Preps=als,mit
vor|geben vor|schreiben : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj,ZuObj Needs=AccObj,DassObj,WhObj,ZuObj
aus|machen : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj,ZuObj,ClauseSubj Needs=AccObj,DassObj,WhObj,ZuObj Preps=mit
an|drohen ein|schärfen nahe|legen vor|täuschen vor|ziehen zu|gestehen : Aux=Haben Subcat=AccObj,DatObj,DassObj,ZuObj Needs=AccObj,DassObj,ZuObj
zu|sagen : Aux=Haben Subcat=AccObj,DatObj,DassObj,ZuObj,ClauseSubj
zurück|rufen zurück|schreiben zu|setzen : Aux=Haben Subcat=AccObj,DatObj,MainObj
nach|rufen zu|schreien : Aux=Haben Subcat=AccObj,DatObj,MainObj Needs=AccObj,MainObj
zurück|geben : Aux=Haben Subcat=AccObj,DatObj,MainObj Needs=AccObj,MainObj Preps=an
vor|lesen : Aux=Haben Subcat=AccObj,DatObj,MainObj Preps=aus
zu|rufen : Aux=Haben Subcat=AccObj,DatObj,MainObj,ZuObj Needs=AccObj,MainObj,ZuObj
auf|machen auf|setzen aus|reden : Aux=Haben Subcat=AccObj,DatObj,ReflAcc
an|dienen an|hängen auf|drängen auf|laden auf|wärmen aus|zahlen dar|bieten entgegen|stellen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc
hin|geben hin|legen hin|werfen kaputt|machen unter|ordnen zu|tragen zu|wenden : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc
hin|stellen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc Preps=als
an|gleichen an|nähern an|passen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc Preps=an
ein|bringen ein|tragen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc Preps=in
auseinander|setzen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc Preps=mit
an|schließen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Preps=an
ab|geben aus|setzen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Preps=an,mit
an|legen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Preps=auf,mit
aus|sprechen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Preps=für,gegen,mit
an|vertrauen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,DassObj,MainObj Needs=AccObj,ReflAcc,DassObj,MainObj
aus|richten : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,DassObj,MainObj Needs=AccObj,ReflAcc,DassObj,MainObj Preps=an,auf,nach
an|sagen aus|drücken : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,DassObj,WhObj Needs=AccObj,ReflAcc,DassObj,WhObj
an|deuten : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,DassObj,WhObj,MainObj Needs=AccObj,ReflAcc,DassObj,WhObj,MainObj
an|kündigen mit|teilen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,DassObj,WhObj,MainObj,ZuObj Needs=AccObj,ReflAcc,DassObj,WhObj,MainObj,ZuObj
an|bieten : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,DassObj,ZuObj,ClauseSubj Needs=AccObj,ReflAcc,DassObj,ZuObj Preps=als
ab|trocknen an|ziehen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat
auf|heben ein|prägen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat Needs=AccObj,ReflAcc
ein|richten : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat Needs=AccObj,ReflAcc Preps=auf
ein|reiben : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat Needs=AccObj,ReflAcc Preps=mit
an|stecken : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat Preps=bei,mit
an|sehen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat,PredAdj,DassObj,WhObj Needs=AccObj,ReflAcc,DassObj,WhObj Preps=als,für
vor|stellen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat,PredAdj,DassObj,WhObj,MainObj,ZuObj Needs=AccObj,ReflAcc,DassObj,WhObj,MainObj,ZuObj Preps=als,unter
an|hören : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat,PredAdj,WhObj Needs=AccObj,ReflAcc,WhObj Preps=nach
ab|sprechen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,WhObj Needs=AccObj,ReflAcc,WhObj Preps=mit
ab|gucken an|schaffen ein|gießen ein|schenken : Aux=Haben Subcat=AccObj,DatObj,ReflDat
ab|hacken ab|knöpfen ab|luchsen ab|ringen ab|schauen ab|statten ab|verlangen ab|wischen ab|zapfen : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
an|eignen an|heften an|kreiden an|lasten an|tun auf|bürden auf|erlegen auf|halsen auf|schwatzen : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
auf|tischen aus|drucken aus|händigen aus|strecken ein|bläuen ein|brocken ein|flößen ein|impfen : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
ein|klemmen ein|trichtern ein|verleiben entgegen|strecken heraus|suchen hin|strecken mit|bringen : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
mit|nehmen offen|halten raus|suchen über|ziehen um|binden um|hängen unter|jubeln vor|gaukeln : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
vor|strecken weg|schnappen zu|bereiten zu|billigen zu|binden zu|fächeln zurecht|legen : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
zurück|erstatten zurück|holen zurück|legen zu|schanzen : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
aus|leihen : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj Preps=an,von
zu|halten : Aux=Haben Subcat=AccObj,DatObj,ReflDat Preps=auf
vor|machen zugute|halten : Aux=Haben Subcat=AccObj,DatObj,ReflDat,DassObj Needs=AccObj,DassObj
vor|werfen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,DassObj,MainObj,ZuObj Needs=AccObj,DassObj,MainObj,ZuObj
ein|reden : Aux=Haben Subcat=AccObj,DatObj,ReflDat,DassObj,MainObj,ZuObj Preps=auf
auf|schreiben aus|malen klar|machen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,DassObj,WhObj Needs=AccObj,DassObj,WhObj
ein|gestehen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,DassObj,WhObj,MainObj,ZuObj Needs=AccObj,DassObj,WhObj,MainObj,ZuObj
bei|bringen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,DassObj,WhObj,ZuObj Needs=AccObj,DassObj,WhObj,ZuObj
zu|trauen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,DassObj,ZuObj Needs=AccObj,DassObj,ZuObj
ab|schneiden : Aux=Haben Subcat=AccObj,DatObj,ReflDat,PredAdj Preps=von
aus|suchen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,WhObj Needs=AccObj,WhObj
ab|gewöhnen an|gewöhnen leicht|machen schwer|machen vor|behalten zu|muten : Aux=Haben Subcat=AccObj,DatObj,ReflDat,ZuObj Needs=AccObj,ZuObj
nach|sehen : Aux=Haben Subcat=AccObj,DatObj,WhObj
auf|zählen auf|zeichnen : Aux=Haben Subcat=AccObj,DatObj,WhObj Needs=AccObj,WhObj
frei|stellen : Aux=Haben Subcat=AccObj,DatObj,WhObj,ZuObj Needs=AccObj,WhObj,ZuObj Preps=von
auf|tragen : Aux=Haben Subcat=AccObj,DatObj,ZuObj
an|raten an|weisen : Aux=Haben Subcat=AccObj,DatObj,ZuObj Needs=AccObj,ZuObj
schuldig|sprechen : Aux=Haben Subcat=AccObj,GenObj Needs=AccObj,GenObj
an|nehmen : Aux=Haben Subcat=AccObj,GenObj,ReflAcc,DassObj,MainObj,ZuObj
an|klagen : Aux=Haben Subcat=AccObj,GenObj,ZuObj Needs=AccObj Preps=wegen
ab|wehren dazwischen|rufen : Aux=Haben Subcat=AccObj,MainObj
an|herrschen an|schreien hervor|bringen hervor|stoßen hinzu|setzen nach|schieben : Aux=Haben Subcat=AccObj,MainObj Needs=AccObj,MainObj
aus|rufen : Aux=Haben Subcat=AccObj,MainObj Needs=AccObj,MainObj Preps=zu
an|flehen : Aux=Haben Subcat=AccObj,MainObj,ZuObj Needs=AccObj,MainObj,ZuObj Preps=um
an|fangen : Aux=Haben Subcat=AccObj,MainObj,ZuObj Preps=mit
an|treffen auf|finden vor|finden zurück|lassen : Aux=Haben Subcat=AccObj,PredAdj Needs=AccObj
ein|schätzen : Aux=Haben Subcat=AccObj,PredAdj,WhObj Needs=AccObj,WhObj Preps=als
ab|schalten an|fassen auf|hängen aus|gleichen aus|schlafen durch|arbeiten ein|hängen ein|kaufen : Aux=Haben Subcat=AccObj,ReflAcc
hin|hauen vor|arbeiten zurück|setzen : Aux=Haben Subcat=AccObj,ReflAcc
ab|härten ab|kapseln ab|lagern ab|nutzen ab|schleppen ab|schnallen ab|schotten ab|schwächen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
ab|senken ab|spielen ab|stützen an|häufen an|kleiden an|lassen an|malen an|sammeln an|siedeln : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
an|spannen an|stauen auf|blasen auf|führen auf|heitern auf|heizen auf|hellen auf|lockern auf|opfern : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
auf|reiben auf|richten auf|stauen auf|stellen auf|stützen auf|tun aus|breiten auseinander|ziehen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
aus|kleiden aus|leben aus|prägen aus|schalten aus|sperren durch|beißen durch|kämpfen ein|brennen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
ein|bürgern ein|cremen ein|engen ein|graben ein|kleiden ein|lesen ein|passen ein|rollen ein|singen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
ein|sperren ein|spielen fertig|machen fest|setzen fort|bewegen fort|bilden fort|entwickeln : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
fort|setzen frei|kaufen heraus|bilden heraus|heben her|richten herum|drehen hin|setzen hoch|ziehen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
kennen|lernen los|machen nieder|legen nieder|setzen nieder|werfen um|bringen um|melden um|wenden : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
unter|stellen vor|schieben weg|drehen weiter|bilden weiter|entwickeln wieder|finden wieder|sehen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
wieder|treffen zurück|lehnen zurück|melden zurück|nehmen zusammen|drängen zusammen|fügen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
zusammen|nehmen zusammen|rollen zu|schalten zu|spitzen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
aus|weisen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=als,aus
aus|geben : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=als,für
ein|ordnen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=als,in
ab|arbeiten an|lehnen fest|klammern : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=an
aus|lassen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=an,über
aus|dehnen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=auf
vor|bereiten : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=auf,für
ein|lassen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=auf,mit
aus|weiten : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=auf,zu
heraus|halten raus|halten : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=aus
zusammen|setzen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=aus,mit
ab|leiten her|leiten : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=aus,von
an|melden : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=bei,für,zu
aus|zeichnen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=durch,für,mit
bereit|halten her|geben : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=für
ein|schreiben : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=für,in
bereit|machen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=für,zu
ab|sichern : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=gegen
aus|tauschen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=gegen,mit,über
ab|grenzen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=gegen,von
auf|lösen auf|spalten ein|arbeiten ein|fügen ein|gliedern ein|hüllen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=in
ein|quartieren ein|schließen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
nieder|schlagen um|benennen um|setzen um|wandeln : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=in
ab|finden an|stellen auf|halten aus|rüsten aus|statten ein|decken kurz|schließen zu|decken : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=mit
zusammen|tun : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=mit
zusammen|schließen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=mit,zu
ab|kehren ab|lösen ab|melden ab|spalten ab|wenden aus|nehmen fern|halten los|lösen los|reißen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=von
hin|wenden : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=zu
auf|raffen ein|gewöhnen hin|schleppen krank|melden um|kleiden : Aux=Haben Subcat=AccObj,ReflAcc Needs=ReflAcc
aus|ruhen : Aux=Haben Subcat=AccObj,ReflAcc Needs=ReflAcc Preps=von
ein|reihen : Aux=Haben Subcat=AccObj,ReflAcc Needs=ReflAcc Preps=in
ein|setzen : Aux=Haben Subcat=AccObj,ReflAcc Preps=als,für,gegen
aus|bilden : Aux=Haben Subcat=AccObj,ReflAcc Preps=als,zu
ein|schießen ein|stellen um|stellen : Aux=Haben Subcat=AccObj,ReflAcc Preps=auf
ein|stimmen : Aux=Haben Subcat=AccObj,ReflAcc Preps=auf,in
hin|bewegen : Aux=Haben Subcat=AccObj,ReflAcc Preps=auf,zu
ein|schalten : Aux=Haben Subcat=AccObj,ReflAcc Preps=in
zurück|halten : Aux=Haben Subcat=AccObj,ReflAcc Preps=mit,von
ab|heben ab|lenken ab|setzen frei|machen : Aux=Haben Subcat=AccObj,ReflAcc Preps=von
her|machen : Aux=Haben Subcat=AccObj,ReflAcc Preps=über
ab|stoßen an|strengen : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj
ab|zeichnen : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Needs=AccObj,ReflAcc
auf|regen : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Needs=AccObj,ReflAcc Preps=über
durch|setzen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj Needs=AccObj,ReflAcc,DassObj Preps=gegen
heraus|stellen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,ClauseSubj Needs=AccObj,ReflAcc,DassObj Preps=als
fest|legen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,WhObj Needs=AccObj,ReflAcc,DassObj,WhObj Preps=auf
wider|spiegeln : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,WhObj Needs=AccObj,ReflAcc,DassObj,WhObj Preps=in
fest|halten : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,WhObj,MainObj Preps=an
vor|sehen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,ZuObj Needs=AccObj,ReflAcc,DassObj,ZuObj Preps=für
ein|schränken : Aux=Haben Subcat=AccObj,ReflAcc,MainObj Needs=AccObj,ReflAcc,MainObj
an|fühlen : Aux=Haben Subcat=AccObj,ReflAcc,PredAdj Needs=ReflAcc
dar|stellen : Aux=Haben Subcat=AccObj,ReflAcc,PredAdj,DassObj,WhObj Needs=AccObj,ReflAcc,DassObj,WhObj Preps=als
an|schnallen zurecht|machen zurück|wünschen : Aux=Haben Subcat=AccObj,ReflAcc,ReflDat Needs=AccObj,ReflAcc
auf|teilen : Aux=Haben Subcat=AccObj,ReflAcc,ReflDat Needs=AccObj,ReflAcc Preps=auf,in,unter
auf|bauen : Aux=Haben Subcat=AccObj,ReflAcc,ReflDat Preps=auf
an|schauen : Aux=Haben Subcat=AccObj,ReflAcc,ReflDat,WhObj Needs=AccObj,ReflAcc,WhObj
ab|stimmen : Aux=Haben Subcat=AccObj,ReflAcc,WhObj Preps=auf,mit,über
auf|klären : Aux=Haben Subcat=AccObj,ReflAcc,WhObj Preps=über
herab|lassen : Aux=Haben Subcat=AccObj,ReflAcc,ZuObj Needs=AccObj,ReflAcc,ZuObj
ab|waschen an|schlagen dazu|verdienen durch|sehen ein|packen frei|nehmen : Aux=Haben Subcat=AccObj,ReflDat
ab|schminken an|lachen an|lesen an|trinken an|zünden auf|bewahren auf|sparen aus|beißen aus|spülen : Aux=Haben Subcat=AccObj,ReflDat Needs=AccObj
durch|lesen ein|fangen ein|handeln herbei|wünschen herunter|laden rein|ziehen runter|holen : Aux=Haben Subcat=AccObj,ReflDat Needs=AccObj
runter|laden schön|reden über|werfen um|schnallen wieder|holen zusammen|sparen : Aux=Haben Subcat=AccObj,ReflDat Needs=AccObj
vor|merken : Aux=Haben Subcat=AccObj,ReflDat Needs=AccObj Preps=für
ein|teilen : Aux=Haben Subcat=AccObj,ReflDat Needs=AccObj Preps=in
ab|holen : Aux=Haben Subcat=AccObj,ReflDat Needs=AccObj
zu|legen : Aux=Haben Subcat=AccObj,ReflDat Preps=an
ein|bilden : Aux=Haben Subcat=AccObj,ReflDat,DassObj,MainObj,ZuObj Needs=AccObj,DassObj,MainObj,ZuObj
zusammen|reimen : Aux=Haben Subcat=AccObj,ReflDat,DassObj,WhObj Needs=AccObj
aus|rechnen : Aux=Haben Subcat=AccObj,ReflDat,DassObj,WhObj Needs=AccObj,DassObj,WhObj
an|gucken aus|denken offen|lassen : Aux=Haben Subcat=AccObj,ReflDat,WhObj Needs=AccObj,WhObj
aus|wählen : Aux=Haben Subcat=AccObj,ReflDat,WhObj Preps=aus
an|maßen heraus|nehmen vor|nehmen : Aux=Haben Subcat=AccObj,ReflDat,ZuObj Needs=AccObj,ZuObj
ab|fragen : Aux=Haben Subcat=AccObj,SecondAcc Needs=AccObj
nach|gucken nach|messen nach|prüfen nach|rechnen nach|schauen nach|schlagen nach|zählen : Aux=Haben Subcat=AccObj,WhObj
ab|schätzen aus|loten aus|probieren infrage|stellen mit|verfolgen nach|verfolgen nach|zeichnen : Aux=Haben Subcat=AccObj,WhObj Needs=AccObj,WhObj
ab|klären aus|handeln : Aux=Haben Subcat=AccObj,WhObj Needs=AccObj,WhObj Preps=mit
an|fragen : Aux=Haben Subcat=AccObj,WhObj Preps=bei
ab|wägen : Aux=Haben Subcat=AccObj,WhObj Preps=gegen
mit|bestimmen mit|entscheiden : Aux=Haben Subcat=AccObj,WhObj Preps=über
nach|fragen : Aux=Haben Subcat=AccObj,WhObj,MainObj Preps=bei
an|heben auf|geben : Aux=Haben Subcat=AccObj,ZuObj
an|stacheln ein|laden : Aux=Haben Subcat=AccObj,ZuObj Needs=AccObj Preps=zu
an|streben fertig|bringen hin|bekommen hin|kriegen vor|haben : Aux=Haben Subcat=AccObj,ZuObj Needs=AccObj,ZuObj
auf|fordern : Aux=Haben Subcat=AccObj,ZuObj Needs=AccObj,ZuObj Preps=zu
an|stiften auf|rufen : Aux=Haben Subcat=AccObj,ZuObj Preps=zu
an|spornen : Aux=Haben Subcat=AccObj,ZuObj,ClauseSubj Preps=zu
dazu|gehören : Aux=Haben Subcat=ClauseSubj
zu|treffen : Aux=Haben Subcat=ClauseSubj Preps=auf,für
zusammen|hängen : Aux=Haben Subcat=ClauseSubj Preps=mit
acht|geben auf|passen : Aux=Haben Subcat=DassObj,WhObj Preps=auf
ein|willigen : Aux=Haben Subcat=DassObj,ZuObj Preps=in
bei|liegen bei|pflichten bei|stimmen dank|sagen ein|heizen hinterher|hängen hinterher|schauen : Aux=Haben Subcat=DatObj
hinterher|sehen nach|eifern nach|geben nach|helfen nach|setzen nach|spionieren nach|trauern : Aux=Haben Subcat=DatObj
stand|halten vor|bauen vor|greifen vor|stehen weiter|helfen zu|arbeiten zu|jubeln zu|prosten : Aux=Haben Subcat=DatObj
zurück|winken zu|zwinkern : Aux=Haben Subcat=DatObj
ab|helfen ab|schwören an|gehören auf|helfen auf|lauern bei|stehen bei|wohnen entgegen|blicken : Aux=Haben Subcat=DatObj Needs=DatObj
entgegen|sehen entgegen|wirken inne|wohnen nach|hängen nach|spüren recht|geben statt|geben : Aux=Haben Subcat=DatObj Needs=DatObj
vor|sitzen zu|gehören zu|lächeln zu|nicken zu|reden zuwider|handeln zu|winken : Aux=Haben Subcat=DatObj Needs=DatObj
nach|stehen : Aux=Haben Subcat=DatObj Needs=DatObj Preps=in
auf|warten aus|helfen : Aux=Haben Subcat=DatObj Preps=mit
zu|raten : Aux=Haben Subcat=DatObj Preps=zu
ein|leuchten fern|liegen gut|tun : Aux=Haben Subcat=DatObj,ClauseSubj
leid|tun zu|stehen : Aux=Haben Subcat=DatObj,ClauseSubj Needs=DatObj
aus|reichen : Aux=Haben Subcat=DatObj,ClauseSubj Preps=für,zu
zu|stimmen : Aux=Haben Subcat=DatObj,DassObj
zu|sehen : Aux=Haben Subcat=DatObj,DassObj,WhObj
vor|beugen : Aux=Haben Subcat=DatObj,ReflAcc
ähnlich|sehen : Aux=Haben Subcat=DatObj,ReflAcc Needs=DatObj,ReflAcc
gegenüber|sehen : Aux=Haben Subcat=DatObj,ReflAcc Needs=ReflAcc
weh|tun : Aux=Haben Subcat=DatObj,ReflDat,ClauseSubj
zu|gucken zu|hören zu|schauen : Aux=Haben Subcat=DatObj,WhObj
ab|raten : Aux=Haben Subcat=DatObj,ZuObj Preps=von
ab|winken auf|schreien ein|lenken zurück|fragen : Aux=Haben Subcat=MainObj
drein|blicken : Aux=Haben Subcat=PredAdj
aus|schauen aus|sehen : Aux=Haben Subcat=PredAdj Preps=nach
an|muten : Aux=Haben Subcat=PredAdj,ClauseSubj
aus|loggen ein|pendeln hin|knien nieder|knien zurück|kämpfen : Aux=Haben Subcat=ReflAcc
ab|rackern ab|regen an|bahnen an|biedern an|schmiegen auf|bäumen auf|rappeln auseinander|leben : Aux=Haben Subcat=ReflAcc Needs=ReflAcc
aus|toben breit|machen davon|machen davon|stehlen dazu|setzen dazwischen|schalten durch|fragen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc
durch|klicken durch|ringen durch|wursteln ein|finden ein|kriegen ein|mieten ein|schmeicheln : Aux=Haben Subcat=ReflAcc Needs=ReflAcc
ein|wählen fort|pflanzen fremd|schämen heraus|kristallisieren heraus|reden herum|treiben hervor|tun : Aux=Haben Subcat=ReflAcc Needs=ReflAcc
hinaus|lehnen hin|hocken hoch|arbeiten kaputt|lachen rum|treiben tot|lachen um|blicken um|gewöhnen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc
um|gucken um|tun vor|drängen wohl|fühlen zurecht|finden zurück|bilden zusammen|brauen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc
zusammen|raufen zusammen|reißen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc
nieder|lassen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=als
an|schleichen heran|machen ran|machen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=an
aus|wirken : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=auf
stark|machen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=für
auf|lehnen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=gegen
ein|fühlen ein|klinken ein|leben ein|mischen ein|nisten ein|schleichen hinein|denken hinein|steigern : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=in
hinein|versetzen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=in
aus|kennen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=in,mit
ab|mühen ab|plagen an|freunden herum|ärgern herum|plagen herum|schlagen zufrieden|geben : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=mit
um|hören um|schauen um|sehen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=nach
los|sagen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=von
aus|schweigen hinweg|setzen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=über
auf|spielen : Aux=Haben Subcat=ReflAcc Preps=als
ein|loggen hinein|finden : Aux=Haben Subcat=ReflAcc Preps=in
ab|wechseln : Aux=Haben Subcat=ReflAcc Preps=mit
zusammen|finden : Aux=Haben Subcat=ReflAcc Preps=zu
herum|sprechen : Aux=Haben Subcat=ReflAcc,ClauseSubj Needs=ReflAcc
schwer|tun : Aux=Haben Subcat=ReflAcc,ReflDat Needs=ReflAcc,ReflDat Preps=mit
an|schicken : Aux=Haben Subcat=ReflAcc,ZuObj Needs=ReflAcc
bereit|erklären : Aux=Haben Subcat=ReflAcc,ZuObj Needs=ReflAcc Preps=zu
nach|forschen nach|haken : Aux=Haben Subcat=WhObj
nach|denken : Aux=Haben Subcat=WhObj Preps=über
mit|helfen : Aux=Haben Subcat=ZuObj Preps=bei
auf|hören : Aux=Haben Subcat=ZuObj Preps=mit
an|klingen auf|leuchten auf|liegen aus|klingen aus|liegen bereit|liegen brach|liegen dahinter|stehen : Aux=Haben,Sein Subcat=
daneben|liegen drin|stehen ein|sitzen falsch|liegen fest|liegen fest|sitzen fest|stecken : Aux=Haben,Sein Subcat=
herum|hängen herum|liegen herum|sitzen herum|stehen hervor|stehen kürzer|treten leer|stehen : Aux=Haben,Sein Subcat=
nach|klingen richtig|liegen rum|hängen rum|liegen rum|sitzen rum|stehen still|sitzen still|stehen : Aux=Haben,Sein Subcat=
ein|münden wach|liegen zusammen|sitzen zusammen|stehen : Aux=Haben,Sein Subcat=
ein|stehen gerade|stehen : Aux=Haben,Sein Subcat= Preps=für
bereit|stehen : Aux=Haben,Sein Subcat= Preps=für,zu
zurück|stehen : Aux=Haben,Sein Subcat= Preps=hinter
ab|stehen : Aux=Haben,Sein Subcat= Preps=von
zurück|schrecken : Aux=Haben,Sein Subcat= Preps=vor
ab|flachen ab|magern ab|sitzen aus|hängen durch|drehen ein|brechen fest|kleben mit|ziehen : Aux=Haben,Sein Subcat=AccObj
zurück|liegen : Aux=Haben,Sein Subcat=AccObj
ab|biegen ab|brennen ab|fliegen ab|hauen ab|kippen ab|knicken ab|laufen ab|rollen ab|schmelzen : Aux=Haben,Sein Subcat=AccObj HabenIfObject
ab|schreiten ab|stumpfen ab|tauen ab|treiben ab|zweigen an|brechen an|fallen an|fliegen auf|klappen : Aux=Haben,Sein Subcat=AccObj HabenIfObject
auf|schrecken auf|tauen auf|weichen aus|bleichen aus|brennen aus|dörren auseinander|brechen : Aux=Haben,Sein Subcat=AccObj HabenIfObject
aus|fahren aus|fliegen aus|kühlen aus|rollen aus|strömen aus|trocknen davon|jagen durch|brechen : Aux=Haben,Sein Subcat=AccObj HabenIfObject
durch|laufen durch|reißen durch|ziehen ein|fahren ein|fliegen ein|frieren ein|knicken ein|reißen : Aux=Haben,Sein Subcat=AccObj HabenIfObject
ein|rücken fort|ziehen heim|fahren herauf|ziehen heraus|fahren her|fahren herum|fahren : Aux=Haben,Sein Subcat=AccObj HabenIfObject
herunter|fahren hinauf|fahren hinaus|fahren hinein|fahren hin|fahren hinunter|fahren hoch|fahren : Aux=Haben,Sein Subcat=AccObj HabenIfObject
hoch|kochen hoch|schießen nieder|brennen raus|fahren raus|ziehen rein|fahren runter|fahren spazieren|fahren : Aux=Haben,Sein Subcat=AccObj HabenIfObject
über|setzen um|biegen um|brechen um|klappen um|knicken um|laufen um|siedeln um|stürzen unter|tauchen : Aux=Haben,Sein Subcat=AccObj HabenIfObject
vor|fahren vor|rücken weg|fahren weg|kippen weg|rollen weg|treten weiter|fahren zu|klappen : Aux=Haben,Sein Subcat=AccObj HabenIfObject
zurück|fahren zurück|fliegen zurück|stoßen zusammen|klappen zusammen|rücken zusammen|schlagen : Aux=Haben,Sein Subcat=AccObj HabenIfObject
auf|brechen auf|fahren zusammen|treten : Aux=Haben,Sein Subcat=AccObj HabenIfObject
auf|treten : Aux=Haben,Sein Subcat=AccObj Preps=als
heran|rücken : Aux=Haben,Sein Subcat=AccObj Preps=an HabenIfObject
ab|fahren an|springen : Aux=Haben,Sein Subcat=AccObj Preps=auf HabenIfObject
aus|scheiden aus|treten : Aux=Haben,Sein Subcat=AccObj Preps=aus HabenIfObject
ein|treten : Aux=Haben,Sein Subcat=AccObj Preps=für,in HabenIfObject
an|treten : Aux=Haben,Sein Subcat=AccObj Preps=gegen,zu
ein|tauchen hinein|ziehen um|schlagen : Aux=Haben,Sein Subcat=AccObj Preps=in HabenIfObject
auf|ziehen heraus|rücken raus|rücken : Aux=Haben,Sein Subcat=AccObj Preps=mit HabenIfObject
ab|rücken : Aux=Haben,Sein Subcat=AccObj Preps=von HabenIfObject
heran|ziehen : Aux=Haben,Sein Subcat=AccObj Preps=zu HabenIfObject
her|ziehen : Aux=Haben,Sein Subcat=AccObj Preps=über
an|gehen : Aux=Haben,Sein Subcat=AccObj,ClauseSubj Preps=gegen HabenIfObject
ab|drehen auf|stoßen aus|schlagen nach|ziehen zu|schlagen : Aux=Haben,Sein Subcat=AccObj,DatObj
ab|brechen ab|reißen an|brennen auf|reißen aus|reißen um|kippen weg|ziehen : Aux=Haben,Sein Subcat=AccObj,DatObj HabenIfObject
ein|schlagen : Aux=Haben,Sein Subcat=AccObj,DatObj Preps=auf
zu|schießen : Aux=Haben,Sein Subcat=AccObj,DatObj Preps=auf HabenIfObject
aus|brechen : Aux=Haben,Sein Subcat=AccObj,DatObj Preps=in HabenIfObject
ab|ziehen : Aux=Haben,Sein Subcat=AccObj,DatObj Preps=von HabenIfObject
ab|treten : Aux=Haben,Sein Subcat=AccObj,DatObj,ReflDat Preps=an
an|fahren : Aux=Haben,Sein Subcat=AccObj,MainObj
an|laufen : Aux=Haben,Sein Subcat=AccObj,PredAdj HabenIfObject
ab|kühlen : Aux=Haben,Sein Subcat=AccObj,ReflAcc
ein|laufen hinab|stürzen hinaus|ziehen hinunter|stürzen hin|ziehen um|kehren um|ziehen : Aux=Haben,Sein Subcat=AccObj,ReflAcc HabenIfObject
durch|schlagen : Aux=Haben,Sein Subcat=AccObj,ReflAcc Preps=auf
zurück|ziehen : Aux=Haben,Sein Subcat=AccObj,ReflAcc Preps=aus,von HabenIfObject
zusammen|ziehen : Aux=Haben,Sein Subcat=AccObj,ReflAcc Preps=mit HabenIfObject
um|drehen : Aux=Haben,Sein Subcat=AccObj,ReflAcc Preps=zu
aus|ziehen zu|ziehen : Aux=Haben,Sein Subcat=AccObj,ReflAcc,ReflDat HabenIfObject
auf|schlagen : Aux=Haben,Sein Subcat=AccObj,ReflDat
an|stoßen : Aux=Haben,Sein Subcat=AccObj,ReflDat Preps=auf,mit
ein|ziehen : Aux=Haben,Sein Subcat=AccObj,ReflDat HabenIfObject
fest|stehen nahe|liegen : Aux=Haben,Sein Subcat=ClauseSubj
an|liegen an|stehen auf|sitzen bevor|stehen zu|stoßen : Aux=Haben,Sein Subcat=DatObj
entgegen|stehen nahe|stehen zugrunde|liegen : Aux=Haben,Sein Subcat=DatObj Needs=DatObj
vor|liegen : Aux=Haben,Sein Subcat=DatObj Preps=gegen
frei|stehen offen|stehen : Aux=Haben,Sein Subcat=DatObj,ClauseSubj
gegenüber|liegen gegenüber|sitzen : Aux=Haben,Sein Subcat=DatObj,ReflAcc Needs=DatObj,ReflAcc
gegenüber|stehen : Aux=Haben,Sein Subcat=DatObj,ReflAcc,PredAdj Needs=DatObj,ReflAcc
fort|fahren : Aux=Haben,Sein Subcat=MainObj,ZuObj Preps=mit
da|liegen da|sitzen da|stehen : Aux=Haben,Sein Subcat=PredAdj
davon|schleichen fest|fahren hinaus|stürzen : Aux=Haben,Sein Subcat=ReflAcc HabenIfObject
heran|schleichen : Aux=Haben,Sein Subcat=ReflAcc Preps=an HabenIfObject
aus|wachsen : Aux=Haben,Sein Subcat=ReflAcc Preps=zu HabenIfObject
ab|blättern ab|blitzen ab|bröckeln ab|dampfen ab|driften ab|ebben ab|flauen ab|fließen ab|heilen : Aux=Sein Subcat=
ab|klingen ab|marschieren ab|perlen ab|prallen ab|reisen ab|rutschen ab|sacken ab|schweifen : Aux=Sein Subcat=
ab|schwellen ab|schwirren ab|sinken ab|sterben ab|tauchen ab|wandern ab|zischen an|ecken an|reisen : Aux=Sein Subcat=
an|rollen an|rücken an|schwellen an|tanzen auf|bleiben auf|blühen auf|brausen aufeinander|folgen : Aux=Sein Subcat=
aufeinander|prallen aufeinander|stoßen aufeinander|treffen auf|erstehen auf|flackern auf|flammen : Aux=Sein Subcat=
auf|fliegen auf|keimen auf|kreuzen auf|laufen auf|leben auf|lodern auf|marschieren auf|platzen : Aux=Sein Subcat=
auf|prallen auf|quellen auf|rücken auf|scheinen auf|stehen auf|tauchen auf|wachsen auf|wallen : Aux=Sein Subcat=
aus|arten aus|bleiben aus|bluten aus|büxen auseinander|driften auseinander|fallen auseinander|gehen : Aux=Sein Subcat=
auseinander|laufen aus|flippen aus|gleiten aus|laufen aus|rasten aus|reifen aus|reiten aus|rücken : Aux=Sein Subcat=
aus|scheren aus|schlüpfen aus|schwärmen aus|sterben aus|ufern aus|wandern dabei|bleiben da|bleiben : Aux=Sein Subcat=
dahin|gleiten dahin|scheiden dahin|schmelzen daneben|gehen davon|eilen davon|fliegen davon|gehen : Aux=Sein Subcat=
davon|rasen davon|reiten dazu|stoßen dazwischen|gehen dran|kommen drauf|gehen drin|bleiben : Aux=Sein Subcat=
durch|fahren durch|knallen durch|marschieren durch|rasseln durch|reisen durch|rosten durch|schlüpfen : Aux=Sein Subcat=
durch|sickern durch|starten ein|dösen ein|kehren ein|nicken ein|pennen ein|rasten ein|rosten : Aux=Sein Subcat=
ein|schlummern ein|schnappen ein|schrumpfen ein|sickern ein|sinken ein|stürzen ein|treffen : Aux=Sein Subcat=
ein|trocknen ein|trudeln ein|wandern eis|laufen fehl|gehen fehl|schlagen fest|frieren fort|bleiben : Aux=Sein Subcat=
fort|fliegen fort|gehen fort|kommen fort|laufen fort|schreiten frei|kommen fremd|gehen heim|fliegen : Aux=Sein Subcat=
heim|gehen heim|kehren heim|kommen heim|reisen heiß|laufen herab|fallen herab|sinken herab|stürzen : Aux=Sein Subcat=
heran|nahen heran|reifen heraus|kriechen heraus|laufen heraus|steigen herbei|eilen herbei|kommen : Aux=Sein Subcat=
herbei|strömen herein|kommen herein|platzen herein|spazieren herein|stürmen herein|stürzen : Aux=Sein Subcat=
herein|treten her|gehen her|laufen herüber|kommen herum|fliegen herum|hüpfen herum|irren : Aux=Sein Subcat=
herum|kriechen herum|reisen herum|rennen herum|schleichen herum|spazieren herum|springen : Aux=Sein Subcat=
herum|wandern herum|ziehen herunter|springen hervor|brechen hervor|kommen hervor|kriechen : Aux=Sein Subcat=
hervor|treten hierher|kommen hier|bleiben hinaus|fliegen hinaus|rennen hinaus|schwimmen vor|dringen : Aux=Sein Subcat=
hinaus|stürmen hinaus|treten hinein|fallen hinein|gehen hinein|kommen hinein|kriechen hinein|laufen : Aux=Sein Subcat=
hinein|platzen hinein|schlüpfen hinein|springen hinein|steigen hin|fallen hin|fliegen hin|gehen : Aux=Sein Subcat=
hin|laufen hinüber|fahren hinüber|gehen hinunter|springen hinzu|stoßen hinzu|treten hoch|fliegen : Aux=Sein Subcat=
hoch|schnellen hoch|schrecken hoch|springen leer|gehen liegen|bleiben los|fahren : Aux=Sein Subcat=
los|fliegen los|laufen los|marschieren los|rasen los|rennen los|sausen los|stürmen los|ziehen : Aux=Sein Subcat=
mit|fliegen mit|laufen mit|marschieren mit|reisen mit|schwimmen mit|wandern nach|rücken nach|wachsen : Aux=Sein Subcat=
näher|treten nieder|fallen nieder|gehen nieder|sinken not|landen pleite|gehen rad|fahren rauf|kommen : Aux=Sein Subcat=
raus|fallen raus|fliegen raus|gehen raus|laufen raus|rennen rein|gehen rein|kommen rüber|fahren : Aux=Sein Subcat=
ein|steigen rum|fahren rum|rennen runter|kommen runter|springen rüber|gehen rüber|kommen schief|gehen : Aux=Sein Subcat=
schief|laufen schwarz|fahren sitzen|bleiben spazieren|gehen stecken|bleiben stehen|bleiben : Aux=Sein Subcat=
über|fließen über|kochen über|quellen über|schnappen über|schwappen über|siedeln um|fallen : Aux=Sein Subcat=
umher|fliegen umher|gehen umher|irren umher|laufen umher|reisen umher|streifen umher|wandern : Aux=Sein Subcat=
umher|ziehen um|kommen um|schwenken unter|gehen unter|schlüpfen voll|laufen voran|schreiten : Aux=Sein Subcat=
vorbei|huschen vorbei|marschieren vorbei|rasen vorbei|rauschen vor|fallen vor|preschen vor|schnellen : Aux=Sein Subcat=
vor|stoßen vor|treten vorüber|ziehen vorwärts|kommen wach|bleiben weg|bleiben weg|brechen weg|fallen : Aux=Sein Subcat=
ein|dringen weg|fliegen weg|gehen weg|reiten weg|rutschen weg|schwimmen weiter|fliegen weiter|gehen : Aux=Sein Subcat=
weiter|laufen weiter|reisen weiter|wandern weiter|ziehen wieder|kehren wieder|kommen zu|frieren : Aux=Sein Subcat=
zurück|eilen zurück|fließen zurück|laufen zurück|prallen zurück|reisen zurück|rennen zurück|rudern : Aux=Sein Subcat=
zurück|schwimmen zurück|sinken zurück|springen zurück|strömen zurück|wandern zurück|zucken : Aux=Sein Subcat=
zusammen|bleiben zusammen|brechen zusammen|fahren zusammen|fließen zusammen|kommen zusammen|laufen : Aux=Sein Subcat=
zurück|kehren zusammen|prallen zusammen|sacken zusammen|schrecken zusammen|schrumpfen zusammen|sinken : Aux=Sein Subcat=
zusammen|strömen zusammen|stürzen zusammen|wachsen zusammen|zucken zustande|kommen zu|steigen : Aux=Sein Subcat=
aus|reisen aus|steigen vorbei|fahren vorbei|gehen vorbei|kommen zutage|treten zu|fahren zu|wandern : Aux=Sein Subcat=
dran|bleiben hängen|bleiben heran|fahren heran|gehen heran|kommen heran|treten ran|gehen ran|kommen : Aux=Sein Subcat= Preps=an
vorbei|fliegen vorbei|fließen vorbei|gleiten vorbei|laufen vorbei|rennen : Aux=Sein Subcat= Preps=an
vorbei|ziehen vorüber|gehen : Aux=Sein Subcat= Preps=an
an|wachsen auf|springen auf|treffen ein|strömen ein|stürmen herein|fallen herum|reiten hinaus|laufen : Aux=Sein Subcat= Preps=auf
los|gehen rein|fallen um|steigen zurück|gehen zurück|kommen über|springen : Aux=Sein Subcat= Preps=auf
zurück|fallen : Aux=Sein Subcat= Preps=auf,hinter
über|gehen : Aux=Sein Subcat= Preps=auf,in,zu
an|steigen : Aux=Sein Subcat= Preps=auf,um
auf|wachen heraus|fallen heraus|gehen heraus|treten : Aux=Sein Subcat= Preps=aus
durch|fallen : Aux=Sein Subcat= Preps=bei
auf|kommen ein|springen heraus|springen : Aux=Sein Subcat= Preps=für
an|rennen ein|schreiten : Aux=Sein Subcat= Preps=gegen
ab|gleiten ein|biegen ein|fließen ein|marschieren ein|reisen hinein|geraten : Aux=Sein Subcat= Preps=in
hinein|wachsen : Aux=Sein Subcat= Preps=in
aneinander|geraten davon|kommen durch|brennen durch|kommen einher|gehen fertig|werden hin|kommen : Aux=Sein Subcat= Preps=mit
klar|kommen mit|fahren mit|gehen mit|kommen um|gehen um|springen voran|kommen weiter|kommen : Aux=Sein Subcat= Preps=mit
zurecht|kommen zusammen|fallen zusammen|gehen zusammen|stoßen zusammen|treffen : Aux=Sein Subcat= Preps=mit
aus|kommen : Aux=Sein Subcat= Preps=mit,ohne
herum|gehen herum|kommen : Aux=Sein Subcat= Preps=um
ab|fallen ab|kommen ab|springen ab|steigen ab|weichen her|kommen los|kommen weg|kommen zurück|treten : Aux=Sein Subcat= Preps=von
weg|rennen zurück|weichen : Aux=Sein Subcat= Preps=vor
auf|steigen durch|dringen heran|wachsen über|laufen über|treten über|wechseln : Aux=Sein Subcat= Preps=zu
herein|brechen her|fallen hinaus|gehen hinaus|kommen hinaus|schießen hinaus|wachsen hinweg|gehen : Aux=Sein Subcat= Preps=über
hinweg|kommen : Aux=Sein Subcat= Preps=über
empor|steigen entlang|fahren entlang|gehen entlang|laufen herab|steigen herauf|kommen herunter|gehen : Aux=Sein Subcat=AccObj
herunter|klettern herunter|kommen herunter|rutschen herunter|steigen hinab|gehen hinab|steigen : Aux=Sein Subcat=AccObj
hinauf|gehen hinauf|klettern hinauf|kommen hinauf|laufen hinauf|rennen hinauf|steigen : Aux=Sein Subcat=AccObj
hinunter|fallen hinunter|gehen hinunter|klettern hinunter|laufen hinunter|rennen hinunter|steigen : Aux=Sein Subcat=AccObj
hoch|gehen hoch|klettern hoch|steigen rauf|gehen runter|gehen : Aux=Sein Subcat=AccObj
los|werden : Aux=Sein Subcat=AccObj Needs=AccObj
durch|gehen herunter|fallen hoch|kommen runter|fallen runter|rutschen : Aux=Sein Subcat=AccObj,DatObj
ein|gehen : Aux=Sein Subcat=AccObj,DatObj Preps=auf
ab|gehen : Aux=Sein Subcat=AccObj,DatObj Preps=von
dazu|kommen hinzu|kommen offen|bleiben raus|kommen : Aux=Sein Subcat=ClauseSubj
an|kommen : Aux=Sein Subcat=ClauseSubj Preps=auf,gegen
hervor|gehen : Aux=Sein Subcat=ClauseSubj Preps=aus
heraus|kommen : Aux=Sein Subcat=ClauseSubj Preps=bei
sicher|gehen : Aux=Sein Subcat=DassObj
dahinter|kommen : Aux=Sein Subcat=DassObj,WhObj
überein|kommen : Aux=Sein Subcat=DassObj,ZuObj Preps=mit
abhanden|kommen ab|stürzen aus|rutschen bei|treten davon|fahren davon|rennen davon|schwimmen : Aux=Sein Subcat=DatObj
dazwischen|kommen durch|rutschen ein|schlafen gut|gehen heraus|rutschen hinterher|fahren : Aux=Sein Subcat=DatObj
hinterher|jagen hinterher|kommen hinterher|laufen hinterher|rennen kaputt|gehen nach|fahren : Aux=Sein Subcat=DatObj
nach|folgen nach|gehen nach|kommen nach|laufen nach|reisen nach|rennen näher|kommen näher|rücken : Aux=Sein Subcat=DatObj
raus|rutschen unter|kommen verloren|gehen voran|gehen voraus|eilen voraus|fahren voraus|gehen : Aux=Sein Subcat=DatObj
weg|sterben zu|fallen zu|fließen zu|wachsen : Aux=Sein Subcat=DatObj
bei|kommen bei|springen entgegen|eilen entgegen|fahren entgegen|gehen entgegen|kommen : Aux=Sein Subcat=DatObj Needs=DatObj
entgegen|laufen entgegen|schlagen entgegen|treten fern|bleiben gegenüber|treten gleich|kommen : Aux=Sein Subcat=DatObj Needs=DatObj
nach|jagen nahe|kommen zuvor|kommen zuwider|laufen : Aux=Sein Subcat=DatObj Needs=DatObj
aus|weichen zu|fliegen zu|laufen zu|streben : Aux=Sein Subcat=DatObj Preps=auf
vor|gehen : Aux=Sein Subcat=DatObj Preps=gegen
davon|laufen weg|laufen : Aux=Sein Subcat=DatObj Preps=vor
bekannt|werden klar|werden leicht|fallen schwer|fallen übrig|bleiben : Aux=Sein Subcat=DatObj,ClauseSubj
nahe|gehen zugute|kommen : Aux=Sein Subcat=DatObj,ClauseSubj Needs=DatObj
zu|kommen : Aux=Sein Subcat=DatObj,ClauseSubj Preps=auf
auf|fallen : Aux=Sein Subcat=DatObj,ClauseSubj Preps=durch
auf|gehen ein|fallen : Aux=Sein Subcat=DatObj,ClauseSubj Preps=in
aus|fallen : Aux=Sein Subcat=DatObj,PredAdj
zu|gehen : Aux=Sein Subcat=DatObj,PredAdj Preps=auf
aus|gehen : Aux=Sein Subcat=DatObj,PredAdj Preps=auf,von
gleich|bleiben : Aux=Sein Subcat=DatObj,ReflAcc
vor|kommen : Aux=Sein Subcat=DatObj,ReflDat,PredAdj,ClauseSubj
inne|werden : Aux=Sein Subcat=GenObj
daher|kommen herum|laufen rum|laufen : Aux=Sein Subcat=PredAdj
zurück|bleiben : Aux=Sein Subcat=PredAdj Preps=hinter
umhin|kommen : Aux=Sein Subcat=ZuObj

um|ziehen aus|ruhen auf|wachen : RareObject
ausschreiben : Preps=als
anwachsen aufbauschen durchringen : Preps=zu
