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
hin|gehören hin|gucken hin|hören hin|schauen hin|sehen hinunter|schauen hoch|sehen : Aux=Haben Subcat=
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
ab|zielen ein|wirken herab|blicken herab|schauen herab|sehen hin|arbeiten hin|deuten : Aux=Haben Subcat= Preps=auf
hin|wirken über|greifen voraus|blicken zu|greifen zurück|blicken zurück|greifen : Aux=Haben Subcat= Preps=auf
zurück|schauen zurück|sehen zurück|wirken : Aux=Haben Subcat= Preps=auf
heraus|ragen : Aux=Haben Subcat= Preps=aus
mit|mischen mit|reden vorbei|schauen vor|fühlen : Aux=Haben Subcat= Preps=bei
schwarz|sehen vor|sorgen : Aux=Haben Subcat= Preps=für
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
ab|specken ab|sperren ab|spülen ab|stillen ab|werten ab|zählen an|bauen an|beißen an|greifen : Aux=Haben Subcat=AccObj
an|packen an|schieben an|schreiben auf|drehen auf|essen auf|haben auf|holen auf|kochen : Aux=Haben Subcat=AccObj
auf|rüsten auf|sperren auf|tanken auf|wischen aus|atmen aus|checken aus|essen aus|misten : Aux=Haben Subcat=AccObj
aus|packen aus|parken aus|stehen aus|trinken dafür|können da|haben dazu|zählen dicht|machen : Aux=Haben Subcat=AccObj
drauf|hauen drauf|zahlen durch|halten durch|machen durch|schauen ein|atmen ein|büßen : Aux=Haben Subcat=AccObj
ein|checken ein|fädeln ein|halten ein|kochen ein|parken ein|schneiden ein|stecken : Aux=Haben Subcat=AccObj
frei|bekommen gut|haben heraus|hängen hinauf|führen hinaus|drängen hinein|führen : Aux=Haben Subcat=AccObj
hinunter|führen irre|führen los|schlagen mit|denken mit|essen mit|feiern mit|hören mit|lesen : Aux=Haben Subcat=AccObj
mit|regieren mit|schneiden mit|schreiben mit|singen mit|tanzen mit|trinken mit|zählen : Aux=Haben Subcat=AccObj
nach|arbeiten nach|bessern nach|bohren nach|füllen nach|laden nach|legen nach|rüsten : Aux=Haben Subcat=AccObj
nach|singen nach|spielen nach|würzen nach|zahlen sauber|machen staub|saugen still|halten : Aux=Haben Subcat=AccObj
über|haben um|blättern um|buchen um|planen um|räumen um|rühren um|schulen voll|tanken : Aux=Haben Subcat=AccObj
voraus|planen vor|kochen vor|kosten weiter|denken weiter|feiern weiter|führen weiter|lesen : Aux=Haben Subcat=AccObj
weiter|spielen weiter|studieren zu|drücken zu|haben zu|hauen zu|machen zurück|schlagen : Aux=Haben Subcat=AccObj
zurück|stecken zusammen|halten zusammen|kleben zusammen|legen zusammen|packen zusammen|stecken : Aux=Haben Subcat=AccObj
zu|sperren zu|zahlen : Aux=Haben Subcat=AccObj
ab|ändern ab|bekommen ab|berufen ab|bestellen ab|bezahlen ab|bilden ab|blasen : Aux=Haben Subcat=AccObj Needs=AccObj
ab|bürsten ab|decken ab|dichten ab|drängen ab|drucken ab|fackeln ab|fangen : Aux=Haben Subcat=AccObj Needs=AccObj
ab|fassen ab|federn ab|feiern ab|fertigen ab|feuern ab|fotografieren ab|fressen : Aux=Haben Subcat=AccObj Needs=AccObj
ab|füllen ab|gießen ab|grasen ab|greifen ab|haken ab|handeln ab|heften ab|holzen : Aux=Haben Subcat=AccObj Needs=AccObj
ab|hören ab|kassieren ab|klappern ab|knallen ab|kochen ab|kommandieren : Aux=Haben Subcat=AccObj Needs=AccObj
ab|kopieren ab|kratzen ab|kriegen ab|kupfern ab|laden ab|lecken ab|leisten : Aux=Haben Subcat=AccObj Needs=AccObj
ab|lichten ab|liefern ab|malen ab|messen ab|mildern ab|montieren ab|nicken : Aux=Haben Subcat=AccObj Needs=AccObj
ab|ordnen ab|packen ab|passen ab|pflücken ab|pumpen ab|rasieren ab|reiben : Aux=Haben Subcat=AccObj Needs=AccObj
ab|richten ab|riegeln ab|rufen ab|runden ab|sägen ab|saugen ab|schaffen : Aux=Haben Subcat=AccObj Needs=AccObj
ab|scheiden ab|schicken ab|schießen ab|schirmen ab|schlachten ab|schmecken : Aux=Haben Subcat=AccObj Needs=AccObj
ab|schmettern ab|schöpfen ab|schrauben ab|schütteln ab|segnen ab|senden : Aux=Haben Subcat=AccObj Needs=AccObj
ab|sondern ab|speichern ab|speisen ab|stauben ab|stecken ab|stempeln ab|strahlen : Aux=Haben Subcat=AccObj Needs=AccObj
ab|streifen ab|stufen ab|tasten ab|teilen ab|tippen ab|tragen ab|transportieren : Aux=Haben Subcat=AccObj Needs=AccObj
ab|wählen ab|wälzen ab|wandeln ab|weisen ab|werfen ab|wickeln ab|wiegen : Aux=Haben Subcat=AccObj Needs=AccObj
ab|wimmeln ab|würgen ab|zahlen ab|zocken an|baggern an|behalten an|beten : Aux=Haben Subcat=AccObj Needs=AccObj
an|betreffen an|blicken an|bohren an|braten an|bringen an|brüllen an|denken : Aux=Haben Subcat=AccObj Needs=AccObj
an|drücken an|fauchen an|fechten an|feinden an|feuern an|fordern an|fressen : Aux=Haben Subcat=AccObj Needs=AccObj
an|glotzen an|grinsen an|gurten an|heizen an|heuern an|himmeln an|kaufen : Aux=Haben Subcat=AccObj Needs=AccObj
an|ketten an|kleben an|klicken an|kreuzen an|kurbeln an|lächeln an|lernen : Aux=Haben Subcat=AccObj Needs=AccObj
an|leuchten an|liefern an|locken an|lügen an|machen an|mieten an|peilen : Aux=Haben Subcat=AccObj Needs=AccObj
an|pflanzen an|pinnen an|pöbeln an|prangern an|preisen an|probieren an|pusten : Aux=Haben Subcat=AccObj Needs=AccObj
an|reichern an|reißen an|rempeln an|richten an|rühren an|saugen an|schalten : Aux=Haben Subcat=AccObj Needs=AccObj
an|schießen an|schleppen an|schmeißen an|schneiden an|schrauben an|schwärzen : Aux=Haben Subcat=AccObj Needs=AccObj
an|schweigen an|sparen an|spucken an|spülen an|starren an|staunen an|stechen : Aux=Haben Subcat=AccObj Needs=AccObj
an|steuern an|stimmen an|strahlen an|streichen an|tasten an|testen an|tippen : Aux=Haben Subcat=AccObj Needs=AccObj
an|visieren an|wählen an|werben an|werfen an|zahlen an|zapfen an|zetteln : Aux=Haben Subcat=AccObj Needs=AccObj
auf|arbeiten auf|backen auf|bahren auf|bauschen auf|bekommen auf|bereiten : Aux=Haben Subcat=AccObj Needs=AccObj
auf|bessern auf|bieten auf|brauchen auf|brühen auf|drucken auf|fangen auf|forsten : Aux=Haben Subcat=AccObj Needs=AccObj
auf|fressen auf|frischen auf|füllen auf|gießen auf|graben auf|greifen auf|hetzen : Aux=Haben Subcat=AccObj Needs=AccObj
auf|kaufen auf|kleben auf|knöpfen auf|lassen auf|lesen auf|listen auf|malen : Aux=Haben Subcat=AccObj Needs=AccObj
auf|mischen auf|muntern auf|päppeln auf|peppen auf|polieren auf|pumpen : Aux=Haben Subcat=AccObj Needs=AccObj
aufrecht|erhalten auf|rollen auf|rühren auf|rütteln auf|sammeln auf|saugen : Aux=Haben Subcat=AccObj Needs=AccObj
auf|scheuchen auf|schieben auf|schlitzen auf|schlüsseln auf|schnappen : Aux=Haben Subcat=AccObj Needs=AccObj
auf|schrauben auf|schütteln auf|schütten auf|spannen auf|spießen auf|sprengen : Aux=Haben Subcat=AccObj Needs=AccObj
auf|spüren auf|stapeln auf|stecken auf|stöbern auf|stocken auf|suchen auf|treiben : Aux=Haben Subcat=AccObj Needs=AccObj
auf|trennen auf|wecken auf|weisen auf|werfen auf|werten auf|wickeln auf|wiegeln : Aux=Haben Subcat=AccObj Needs=AccObj
auf|wiegen auf|wühlen auf|zehren aus|arbeiten aus|baden aus|bessern aus|beuten : Aux=Haben Subcat=AccObj Needs=AccObj
aus|blenden aus|bomben aus|bremsen aus|bringen aus|buchen aus|bügeln aus|buhen : Aux=Haben Subcat=AccObj Needs=AccObj
aus|bürgern aus|drehen auseinander|bringen auseinander|halten auseinander|nehmen : Aux=Haben Subcat=AccObj Needs=AccObj
aus|erwählen aus|fechten aus|fertigen aus|fressen aus|gestalten aus|gießen : Aux=Haben Subcat=AccObj Needs=AccObj
aus|gliedern aus|graben aus|grenzen aus|hebeln aus|heben aus|hecken aus|höhlen : Aux=Haben Subcat=AccObj Needs=AccObj
aus|horchen aus|kippen aus|klammern aus|klappen aus|klopfen aus|kochen aus|kosten : Aux=Haben Subcat=AccObj Needs=AccObj
aus|kundschaften aus|kurieren aus|lachen aus|laden aus|lagern aus|lasten : Aux=Haben Subcat=AccObj Needs=AccObj
aus|lesen aus|leuchten aus|loben aus|löffeln aus|löschen aus|losen aus|merzen : Aux=Haben Subcat=AccObj Needs=AccObj
aus|messen aus|mustern aus|nützen aus|pfeifen aus|plaudern aus|plündern : Aux=Haben Subcat=AccObj Needs=AccObj
aus|pressen aus|pusten aus|quetschen aus|radieren aus|rangieren aus|rauben : Aux=Haben Subcat=AccObj Needs=AccObj
aus|räumen aus|reizen aus|rotten aus|saugen aus|schenken aus|schicken : Aux=Haben Subcat=AccObj Needs=AccObj
aus|schildern aus|schimpfen aus|schlachten aus|schmücken aus|schneiden : Aux=Haben Subcat=AccObj Needs=AccObj
aus|schöpfen aus|schreiben aus|schütteln aus|senden aus|siedeln aus|sitzen : Aux=Haben Subcat=AccObj Needs=AccObj
aus|sondern aus|sortieren aus|sparen aus|spionieren aus|stecken aus|stopfen : Aux=Haben Subcat=AccObj Needs=AccObj
aus|stoßen aus|streichen aus|testen aus|tragen aus|tricksen aus|tüfteln aus|üben : Aux=Haben Subcat=AccObj Needs=AccObj
aus|verkaufen aus|waschen aus|wechseln aus|werfen aus|werten aus|wickeln : Aux=Haben Subcat=AccObj Needs=AccObj
aus|wringen aus|zählen bei|behalten beiseite|legen beiseite|schieben bei|setzen : Aux=Haben Subcat=AccObj Needs=AccObj
bloß|legen bloß|stellen dabei|haben davon|tragen dazu|geben dazu|gewinnen : Aux=Haben Subcat=AccObj Needs=AccObj
dazu|holen dazu|tun dran|kriegen dran|nehmen durch|blättern durch|boxen : Aux=Haben Subcat=AccObj Needs=AccObj
durch|bringen durch|checken durch|drücken durcheinander|bringen durch|führen : Aux=Haben Subcat=AccObj Needs=AccObj
durch|kauen durch|kneten durch|lassen durch|lüften durch|nehmen durch|peitschen : Aux=Haben Subcat=AccObj Needs=AccObj
durch|probieren durch|rechnen durch|schütteln durch|spielen durch|sprechen : Aux=Haben Subcat=AccObj Needs=AccObj
durch|spülen durch|stehen durch|streichen durch|winken ein|äschern ein|behalten : Aux=Haben Subcat=AccObj Needs=AccObj
ein|berufen ein|bestellen ein|betten ein|blenden ein|dämmen ein|deutschen : Aux=Haben Subcat=AccObj Needs=AccObj
ein|drücken ein|ebnen ein|färben ein|fassen ein|fetten ein|füllen ein|gemeinden : Aux=Haben Subcat=AccObj Needs=AccObj
ein|grenzen ein|heimsen ein|holen ein|kalkulieren ein|kassieren ein|kerkern : Aux=Haben Subcat=AccObj Needs=AccObj
ein|kesseln ein|klagen ein|klappen ein|kleben ein|kreisen ein|lagern ein|läuten : Aux=Haben Subcat=AccObj Needs=AccObj
ein|legen ein|leiten ein|lösen ein|lullen ein|mauern ein|meißeln ein|ölen : Aux=Haben Subcat=AccObj Needs=AccObj
ein|rahmen ein|rechnen ein|ritzen ein|rühren ein|sammeln ein|saugen ein|scannen : Aux=Haben Subcat=AccObj Needs=AccObj
ein|schicken ein|schieben ein|schläfern ein|schleppen ein|schleusen ein|schmeißen : Aux=Haben Subcat=AccObj Needs=AccObj
ein|schmelzen ein|schüchtern ein|schulen ein|seifen ein|senden ein|sortieren : Aux=Haben Subcat=AccObj Needs=AccObj
ein|sparen ein|speichern ein|speisen ein|stampfen ein|streichen ein|streuen : Aux=Haben Subcat=AccObj Needs=AccObj
ein|studieren ein|tippen ein|treiben ein|tüten ein|üben ein|wechseln ein|weichen : Aux=Haben Subcat=AccObj Needs=AccObj
ein|werben ein|zäunen ein|zeichnen entgegen|nehmen fallen|lassen feil|bieten : Aux=Haben Subcat=AccObj Needs=AccObj
fern|steuern fertig|stellen fest|binden fest|nageln fest|nehmen fest|schrauben : Aux=Haben Subcat=AccObj Needs=AccObj
fest|zurren fort|bringen fort|führen fort|jagen fort|schaffen fort|schicken : Aux=Haben Subcat=AccObj Needs=AccObj
fort|schreiben fort|tragen frei|lassen frei|legen frei|räumen frei|schalten : Aux=Haben Subcat=AccObj Needs=AccObj
frei|schaufeln frei|setzen gefangen|halten gefangen|nehmen gern|haben : Aux=Haben Subcat=AccObj Needs=AccObj
glatt|streichen gleich|schalten groß|schreiben groß|ziehen gut|machen : Aux=Haben Subcat=AccObj Needs=AccObj
heilig|sprechen heim|bringen heim|holen heim|schicken heim|suchen herab|setzen : Aux=Haben Subcat=AccObj Needs=AccObj
heran|bilden heran|holen heran|schaffen heran|winken herauf|beschwören : Aux=Haben Subcat=AccObj Needs=AccObj
herauf|setzen heraus|filtern heraus|greifen heraus|kitzeln heraus|lassen : Aux=Haben Subcat=AccObj Needs=AccObj
heraus|picken heraus|reißen heraus|schneiden heraus|schreien heraus|trennen : Aux=Haben Subcat=AccObj Needs=AccObj
heraus|werfen herbei|führen herbei|holen herbei|reden herbei|rufen : Aux=Haben Subcat=AccObj Needs=AccObj
herbei|schaffen herbei|winken her|bestellen her|bitten herein|bitten : Aux=Haben Subcat=AccObj Needs=AccObj
herein|bringen herein|holen herein|lassen herein|legen her|holen her|nehmen : Aux=Haben Subcat=AccObj Needs=AccObj
her|schicken herum|reichen herum|reißen herum|schleppen herum|tragen : Aux=Haben Subcat=AccObj Needs=AccObj
herunter|drehen herunter|drücken herunter|holen herunter|klappen herunter|lassen : Aux=Haben Subcat=AccObj Needs=AccObj
herunter|nehmen herunter|reißen herunter|schlucken herunter|spielen : Aux=Haben Subcat=AccObj Needs=AccObj
herunter|spülen herunter|ziehen hervor|holen hervor|kehren hervor|kramen : Aux=Haben Subcat=AccObj Needs=AccObj
hervor|rufen hervor|zaubern hervor|ziehen hier|behalten hinaus|bringen : Aux=Haben Subcat=AccObj Needs=AccObj
hinaus|lassen hinaus|schicken hinaus|schieben hinaus|schmeißen hinaus|tragen : Aux=Haben Subcat=AccObj Needs=AccObj
hinaus|werfen hin|bringen hinein|bringen hinein|lassen hinein|legen : Aux=Haben Subcat=AccObj Needs=AccObj
hinein|schieben hinein|schreiben hinein|stecken hinein|stellen hinein|tragen : Aux=Haben Subcat=AccObj Needs=AccObj
hinein|werfen hin|richten hin|schicken hin|schreiben hinunter|bringen : Aux=Haben Subcat=AccObj Needs=AccObj
hinunter|schlucken hinunter|spülen hinunter|werfen hinzu|geben hinzu|gewinnen : Aux=Haben Subcat=AccObj Needs=AccObj
hinzu|nehmen hinzu|rechnen hinzu|ziehen hoch|halten hoch|heben hoch|holen : Aux=Haben Subcat=AccObj Needs=AccObj
hoch|jagen hoch|jubeln hoch|klappen hoch|krempeln hoch|laden hoch|nehmen : Aux=Haben Subcat=AccObj Needs=AccObj
hoch|stecken hoch|treiben hoch|werfen inne|haben instand|setzen kalt|stellen : Aux=Haben Subcat=AccObj Needs=AccObj
klein|reden klein|schneiden klein|schreiben krank|schreiben lahm|legen : Aux=Haben Subcat=AccObj Needs=AccObj
leer|räumen lieb|gewinnen lieb|haben liegen|lassen los|binden los|schicken : Aux=Haben Subcat=AccObj Needs=AccObj
mit|begründen mit|führen mit|gestalten mit|haben mit|liefern mit|rechnen : Aux=Haben Subcat=AccObj Needs=AccObj
mit|reißen mit|schleppen mit|tragen nach|ahmen nach|bauen nach|bereiten : Aux=Haben Subcat=AccObj Needs=AccObj
nach|bestellen nach|drucken nach|erzählen nach|holen nach|kaufen nieder|drücken : Aux=Haben Subcat=AccObj Needs=AccObj
nieder|machen nieder|metzeln nieder|reißen nieder|schießen nieder|schreiben : Aux=Haben Subcat=AccObj Needs=AccObj
nieder|stechen nieder|strecken nieder|walzen raus|bringen raus|hauen raus|holen : Aux=Haben Subcat=AccObj Needs=AccObj
raus|lassen raus|nehmen raus|reißen raus|schicken raus|schmeißen raus|werfen : Aux=Haben Subcat=AccObj Needs=AccObj
rein|bringen rein|holen rein|lassen rein|legen rein|stecken rück|führen : Aux=Haben Subcat=AccObj Needs=AccObj
rum|kriegen runter|bringen runter|lassen runter|schlucken runter|schmeißen : Aux=Haben Subcat=AccObj Needs=AccObj
runter|werfen runter|ziehen selig|sprechen stehen|lassen still|legen tot|schießen : Aux=Haben Subcat=AccObj Needs=AccObj
tot|schlagen tot|schweigen trocken|legen um|ändern um|arbeiten um|betten : Aux=Haben Subcat=AccObj Needs=AccObj
um|bilden um|deuten um|fahren um|formen um|füllen um|funktionieren um|gestalten : Aux=Haben Subcat=AccObj Needs=AccObj
um|graben um|haben um|krempeln um|laden um|leiten um|lenken um|pflanzen : Aux=Haben Subcat=AccObj Needs=AccObj
um|pflügen um|programmieren um|quartieren um|reißen um|rennen um|schmeißen : Aux=Haben Subcat=AccObj Needs=AccObj
um|schreiben um|stecken um|stimmen um|stoßen um|strukturieren um|taufen um|topfen : Aux=Haben Subcat=AccObj Needs=AccObj
um|wälzen um|wechseln um|werfen unter|bringen unter|kriegen unter|mischen : Aux=Haben Subcat=AccObj Needs=AccObj
unter|rühren voll|stopfen voran|bringen voran|treiben vorbei|lassen vor|bestellen : Aux=Haben Subcat=AccObj Needs=AccObj
vor|heizen vor|laden vor|lassen vor|programmieren vor|schicken vor|wärmen : Aux=Haben Subcat=AccObj Needs=AccObj
vor|warnen vorweg|nehmen vor|weisen wach|küssen wach|rufen wach|rütteln : Aux=Haben Subcat=AccObj Needs=AccObj
wahr|machen weg|bekommen weg|blasen weg|bringen weg|drücken weg|geben weg|haben : Aux=Haben Subcat=AccObj Needs=AccObj
weg|holen weg|jagen weg|klicken weg|lassen weg|legen weg|machen weg|packen : Aux=Haben Subcat=AccObj Needs=AccObj
weg|pusten weg|rationalisieren weg|räumen weg|schaffen weg|schicken weg|schieben : Aux=Haben Subcat=AccObj Needs=AccObj
weg|schließen weg|schmeißen weg|schütten weg|sperren weg|spülen weg|stecken : Aux=Haben Subcat=AccObj Needs=AccObj
weg|stellen weg|stoßen weg|tragen weg|werfen weg|wischen weiter|tragen : Aux=Haben Subcat=AccObj Needs=AccObj
weiter|verfolgen wert|schätzen wett|machen wiederauf|bauen wiederauf|nehmen : Aux=Haben Subcat=AccObj Needs=AccObj
wieder|bekommen wieder|beleben wiederein|führen wieder|entdecken wieder|eröffnen : Aux=Haben Subcat=AccObj Needs=AccObj
wieder|gewinnen wiedergut|machen wieder|haben wiederher|stellen wieder|vereinigen : Aux=Haben Subcat=AccObj Needs=AccObj
wieder|verwenden wieder|verwerten wieder|wählen zufrieden|stellen zu|kaufen : Aux=Haben Subcat=AccObj Needs=AccObj
zu|kleben zu|kneifen zu|knöpfen zu|mauern zunichte|machen zu|parken : Aux=Haben Subcat=AccObj Needs=AccObj
zurecht|biegen zurecht|rücken zu|richten zurück|bauen zurück|behalten : Aux=Haben Subcat=AccObj Needs=AccObj
zurück|bekommen zurück|biegen zurück|drängen zurück|drehen zurück|erhalten : Aux=Haben Subcat=AccObj Needs=AccObj
zurück|erobern zurück|gewinnen zurück|haben zurück|kaufen zurück|kriegen : Aux=Haben Subcat=AccObj Needs=AccObj
zurück|schieben zurück|schneiden zurück|stellen zurück|tragen zurück|verfolgen : Aux=Haben Subcat=AccObj Needs=AccObj
zurück|versetzen zurück|weisen zurück|werfen zusammen|bauen zusammen|binden : Aux=Haben Subcat=AccObj Needs=AccObj
zusammen|drücken zusammen|falten zusammen|führen zusammen|kehren zusammen|knüllen : Aux=Haben Subcat=AccObj Needs=AccObj
zusammen|kratzen zusammen|mischen zusammen|pressen zusammen|rechnen : Aux=Haben Subcat=AccObj Needs=AccObj
zusammen|schieben zusammen|schreiben zusammen|schweißen zusammen|streichen : Aux=Haben Subcat=AccObj Needs=AccObj
zusammen|suchen zusammen|tragen zusammen|treiben zusammen|trommeln : Aux=Haben Subcat=AccObj Needs=AccObj
zusammen|zählen zu|schnüren zu|schrauben zu|schütten zustande|bringen zu|stopfen : Aux=Haben Subcat=AccObj Needs=AccObj
zwischen|lagern : Aux=Haben Subcat=AccObj Needs=AccObj
ab|tun auf|fassen ein|stufen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=als
an|binden heran|lassen heran|tragen weiter|verkaufen wieder|erkennen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=an
ab|klopfen ab|schieben an|wenden ein|schwören hoch|rechnen zu|schneiden : Aux=Haben Subcat=AccObj Needs=AccObj Preps=auf
heraus|holen heraus|lösen heraus|ziehen her|stellen weg|denken : Aux=Haben Subcat=AccObj Needs=AccObj Preps=aus
auf|wenden ein|nehmen ein|spannen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=für
auf|bringen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=für,gegen
auf|rechnen ein|tauschen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=gegen
auf|gliedern ein|bauen ein|beziehen ein|binden ein|liefern ein|weihen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=in
ein|weisen ein|wickeln über|führen um|rechnen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=in
ab|gleichen allein|lassen an|reden zu|bringen zusammen|bringen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=mit
ab|suchen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=nach
ab|bringen ab|buchen ab|halten ab|trennen ein|fordern frei|sprechen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=von
zurück|fordern : Aux=Haben Subcat=AccObj Needs=AccObj Preps=von
an|leiten an|treiben aus|bauen durch|stellen heraus|fordern hin|reißen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=zu
aus|fragen : Aux=Haben Subcat=AccObj Needs=AccObj Preps=über
ab|führen an|knüpfen entlang|führen fest|machen heran|führen vorbei|führen : Aux=Haben Subcat=AccObj Preps=an
weiter|schreiben zu|nehmen : Aux=Haben Subcat=AccObj Preps=an
an|spielen an|sprechen aus|strahlen ein|hauen ein|stechen ein|zahlen los|lassen : Aux=Haben Subcat=AccObj Preps=auf
um|rüsten um|schalten zurück|führen : Aux=Haben Subcat=AccObj Preps=auf
heraus|führen : Aux=Haben Subcat=AccObj Preps=aus
an|rufen mit|machen mit|sprechen : Aux=Haben Subcat=AccObj Preps=bei
ab|schreiben : Aux=Haben Subcat=AccObj Preps=bei,von
aus|spielen : Aux=Haben Subcat=AccObj Preps=gegen
auf|nehmen : Aux=Haben Subcat=AccObj Preps=in,mit
ab|rechnen ab|schließen mit|fühlen weiter|machen : Aux=Haben Subcat=AccObj Preps=mit
weiter|suchen : Aux=Haben Subcat=AccObj Preps=nach
herum|führen : Aux=Haben Subcat=AccObj Preps=um
ab|stechen weg|führen : Aux=Haben Subcat=AccObj Preps=von
an|halten an|setzen bei|tragen hin|führen um|bauen : Aux=Haben Subcat=AccObj Preps=zu
hinaus|führen hinweg|täuschen : Aux=Haben Subcat=AccObj Preps=über
an|ekeln an|widern : Aux=Haben Subcat=AccObj,ClauseSubj
aus|lösen um|hauen weiter|bringen : Aux=Haben Subcat=AccObj,ClauseSubj Needs=AccObj
ab|hängen ab|schrecken : Aux=Haben Subcat=AccObj,ClauseSubj Preps=von
dazu|lernen : Aux=Haben Subcat=AccObj,DassObj
aus|nutzen ein|planen fest|schreiben gut|heißen heraus|hören : Aux=Haben Subcat=AccObj,DassObj Needs=AccObj,DassObj
heraus|streichen hin|nehmen kund|geben sicher|stellen : Aux=Haben Subcat=AccObj,DassObj Needs=AccObj,DassObj
voraus|ahnen voraus|schicken voraus|setzen vor|schützen : Aux=Haben Subcat=AccObj,DassObj Needs=AccObj,DassObj
wahr|haben : Aux=Haben Subcat=AccObj,DassObj Needs=AccObj,DassObj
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
an|zweifeln ein|sehen heraus|arbeiten heraus|bekommen : Aux=Haben Subcat=AccObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj
heraus|bringen heraus|kriegen mit|erleben mit|kriegen : Aux=Haben Subcat=AccObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj
nach|vollziehen raus|bekommen raus|kriegen : Aux=Haben Subcat=AccObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj
voraus|sehen vorher|sehen : Aux=Haben Subcat=AccObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj
wahr|nehmen : Aux=Haben Subcat=AccObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj Preps=als
mit|bekommen : Aux=Haben Subcat=AccObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj Preps=von
ab|sehen : Aux=Haben Subcat=AccObj,DassObj,WhObj Preps=auf,von
heraus|finden : Aux=Haben Subcat=AccObj,DassObj,WhObj Preps=aus
aus|führen fest|stellen hervor|heben klar|stellen : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj Needs=AccObj,DassObj,WhObj,MainObj
zusammen|fassen : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj Preps=zu
zu|geben : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj,ZuObj
aus|sagen : Aux=Haben Subcat=AccObj,DassObj,WhObj,MainObj,ZuObj Preps=gegen,über
ab|machen : Aux=Haben Subcat=AccObj,DassObj,WhObj,ZuObj Needs=AccObj,DassObj,WhObj,ZuObj Preps=mit
ab|lehnen aus|halten : Aux=Haben Subcat=AccObj,DassObj,ZuObj
ab|streiten satt|haben : Aux=Haben Subcat=AccObj,DassObj,ZuObj Needs=AccObj,DassObj,ZuObj
aus|schließen : Aux=Haben Subcat=AccObj,DassObj,ZuObj Needs=AccObj,DassObj,ZuObj Preps=aus,von
an|regen : Aux=Haben Subcat=AccObj,DassObj,ZuObj Preps=zu
ab|nehmen ab|sagen auf|legen auf|schneiden aus|spannen aus|treiben bei|geben : Aux=Haben Subcat=AccObj,DatObj
heraus|geben hin|reichen nach|gießen nach|leben nach|schenken nach|sprechen raus|geben : Aux=Haben Subcat=AccObj,DatObj
rein|hauen vor|sagen vor|singen wahr|sagen zu|liefern zu|schließen : Aux=Haben Subcat=AccObj,DatObj
ab|erkennen ab|fordern ab|gewinnen ab|graben ab|kaufen ab|schlagen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
ab|werben an|drehen an|fertigen an|haben an|tragen auf|binden auf|drücken : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
auf|kündigen auf|sagen auf|zwingen aus|bezahlen aus|blasen aus|füllen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
aus|schütten aus|stechen aus|stellen aus|wischen bei|fügen bei|legen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
bei|messen bei|mischen bereit|legen da|lassen dar|bringen dar|reichen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
durch|schneiden ein|flüstern ein|geben ein|jagen ein|pflanzen ein|rennen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
ein|schütten entgegen|bringen entgegen|setzen fort|nehmen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
gegenüber|stellen gleich|tun gut|schreiben heim|zahlen her|bringen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
her|zeigen hinauf|tragen hin|halten hin|schmeißen hoch|bringen hoch|tragen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
mit|geben mit|schicken nach|bilden nach|liefern nach|machen nach|reichen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
nach|schicken nach|senden nach|stellen nahe|bringen näher|bringen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
rüber|bringen über|ordnen übrig|lassen unter|schieben voran|stellen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
voraus|haben vorbei|bringen vor|leben vor|legen vor|schießen vor|setzen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
vor|zeichnen vor|zeigen weg|essen weg|nehmen weg|reißen weiter|erzählen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
weiter|schicken wieder|bringen wieder|geben zu|denken zu|drehen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
zu|erkennen zu|fügen zu|führen zu|kehren zu|leiten zu|messen zu|ordnen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
zu|rechnen zurück|bringen zurück|senden zurück|zahlen zusammen|stellen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
zu|schicken zu|schieben zu|schreiben zu|senden zu|spielen zu|sprechen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
zu|stecken zu|stellen zu|teilen zu|weisen zu|werfen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj
aus|legen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj Preps=als,auf,für
an|gliedern aus|liefern weiter|geben weiter|leiten weiter|reichen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj Preps=an
zurück|schicken : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj Preps=an
an|rechnen um|legen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj Preps=auf
ein|reichen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj Preps=bei
bereit|stellen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj Preps=für
um|tauschen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj Preps=gegen,in
ein|führen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj Preps=in
gleich|setzen gleich|stellen : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj Preps=mit
frei|halten : Aux=Haben Subcat=AccObj,DatObj Needs=AccObj Preps=von
aus|teilen : Aux=Haben Subcat=AccObj,DatObj Preps=an
ab|stellen : Aux=Haben Subcat=AccObj,DatObj Preps=auf
vor|sprechen : Aux=Haben Subcat=AccObj,DatObj Preps=bei
mit|spielen : Aux=Haben Subcat=AccObj,DatObj Preps=bei,in
zurück|reichen : Aux=Haben Subcat=AccObj,DatObj Preps=bis
frei|geben : Aux=Haben Subcat=AccObj,DatObj Preps=für
nach|lassen : Aux=Haben Subcat=AccObj,DatObj Preps=in
auf|räumen : Aux=Haben Subcat=AccObj,DatObj Preps=mit
ab|beißen ab|lassen : Aux=Haben Subcat=AccObj,DatObj Preps=von
auf|schließen : Aux=Haben Subcat=AccObj,DatObj Preps=zu
vor|spielen : Aux=Haben Subcat=AccObj,DatObj,DassObj
nach|tragen übel|nehmen vor|enthalten vor|lügen : Aux=Haben Subcat=AccObj,DatObj,DassObj Needs=AccObj,DassObj
weiter|sagen : Aux=Haben Subcat=AccObj,DatObj,DassObj Needs=AccObj,DassObj
an|merken durch|geben entgegen|halten hinzu|fügen : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj Needs=AccObj,DassObj,MainObj
weis|machen zu|flüstern : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj Needs=AccObj,DassObj,MainObj
vor|halten : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj,ZuObj
ein|räumen nach|sagen zu|sichern : Aux=Haben Subcat=AccObj,DatObj,DassObj,MainObj,ZuObj Needs=AccObj,DassObj,MainObj,ZuObj
an|zeigen auf|zeigen kund|tun nach|empfinden : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj
nach|fühlen nach|weisen offen|legen preis|geben : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj
vor|führen : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj
bekannt|machen : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj Needs=AccObj,DassObj,WhObj Preps=mit
ab|lesen : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj Preps=an,von
bekannt|geben dar|legen voraus|sagen vorher|sagen : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj,MainObj Needs=AccObj,DassObj,WhObj,MainObj
vor|rechnen vor|tragen : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj,MainObj Needs=AccObj,DassObj,WhObj,MainObj
vor|schlagen : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj,MainObj,ZuObj Needs=AccObj,DassObj,WhObj,MainObj,ZuObj Preps=als,für
an|geben : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj,MainObj,ZuObj Preps=als,mit
vor|geben vor|schreiben : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj,ZuObj Needs=AccObj,DassObj,WhObj,ZuObj
aus|machen : Aux=Haben Subcat=AccObj,DatObj,DassObj,WhObj,ZuObj,ClauseSubj Needs=AccObj,DassObj,WhObj,ZuObj Preps=mit
an|drohen ein|schärfen nahe|legen vor|täuschen : Aux=Haben Subcat=AccObj,DatObj,DassObj,ZuObj Needs=AccObj,DassObj,ZuObj
vor|ziehen zu|gestehen : Aux=Haben Subcat=AccObj,DatObj,DassObj,ZuObj Needs=AccObj,DassObj,ZuObj
zu|sagen : Aux=Haben Subcat=AccObj,DatObj,DassObj,ZuObj,ClauseSubj
zurück|rufen zurück|schreiben zu|setzen : Aux=Haben Subcat=AccObj,DatObj,MainObj
nach|rufen zu|schreien : Aux=Haben Subcat=AccObj,DatObj,MainObj Needs=AccObj,MainObj
zurück|geben : Aux=Haben Subcat=AccObj,DatObj,MainObj Needs=AccObj,MainObj Preps=an
vor|lesen : Aux=Haben Subcat=AccObj,DatObj,MainObj Preps=aus
zu|rufen : Aux=Haben Subcat=AccObj,DatObj,MainObj,ZuObj Needs=AccObj,MainObj,ZuObj
zurück|lassen : Aux=Haben Subcat=AccObj,DatObj,PredAdj Needs=AccObj
auf|machen auf|setzen aus|reden : Aux=Haben Subcat=AccObj,DatObj,ReflAcc
an|dienen an|hängen auf|drängen auf|laden auf|wärmen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc
aus|zahlen dar|bieten entgegen|stellen hin|geben hin|legen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc
hin|werfen kaputt|machen unter|ordnen zu|tragen zu|wenden : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc
hin|stellen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc Preps=als
aus|geben : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc Preps=als,für
an|gleichen an|nähern an|passen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc Preps=an
vor|bereiten : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc Preps=auf,für
ein|bringen ein|tragen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc Preps=in
auf|halten auseinander|setzen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc Needs=AccObj,ReflAcc Preps=mit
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
auf|bauen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat Preps=auf
an|stecken : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat Preps=bei,mit
an|sehen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat,PredAdj,DassObj,WhObj Needs=AccObj,ReflAcc,DassObj,WhObj Preps=als,für
vor|stellen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat,PredAdj,DassObj,WhObj,MainObj,ZuObj Needs=AccObj,ReflAcc,DassObj,WhObj,MainObj,ZuObj Preps=als,unter
an|hören : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,ReflDat,PredAdj,WhObj Needs=AccObj,ReflAcc,WhObj Preps=nach
ab|sprechen : Aux=Haben Subcat=AccObj,DatObj,ReflAcc,WhObj Needs=AccObj,ReflAcc,WhObj Preps=mit
ab|gucken an|schaffen ein|gießen ein|packen ein|schenken : Aux=Haben Subcat=AccObj,DatObj,ReflDat
ab|hacken ab|knöpfen ab|luchsen ab|ringen ab|schauen ab|statten : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
ab|verlangen ab|wischen ab|zapfen an|eignen an|heften an|kreiden : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
an|lasten an|tun an|zünden auf|bürden auf|erlegen auf|halsen : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
auf|schwatzen auf|tischen aus|drucken aus|händigen aus|strecken : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
ein|bläuen ein|brocken ein|flößen ein|impfen ein|klemmen : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
ein|trichtern ein|verleiben entgegen|strecken heraus|suchen : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
hin|strecken mit|bringen mit|nehmen offen|halten raus|suchen : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
über|ziehen um|binden um|hängen unter|jubeln vor|gaukeln : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
vor|strecken weg|schnappen zu|bereiten zu|billigen zu|binden : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
zu|fächeln zurecht|legen zurück|erstatten zurück|holen : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
zurück|legen zu|schanzen : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj
aus|leihen : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj Preps=an,von
ab|holen : Aux=Haben Subcat=AccObj,DatObj,ReflDat Needs=AccObj Preps=von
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
ab|gewöhnen an|gewöhnen leicht|machen schwer|machen : Aux=Haben Subcat=AccObj,DatObj,ReflDat,ZuObj Needs=AccObj,ZuObj
vor|behalten zu|muten : Aux=Haben Subcat=AccObj,DatObj,ReflDat,ZuObj Needs=AccObj,ZuObj
nach|sehen : Aux=Haben Subcat=AccObj,DatObj,WhObj
auf|zählen auf|zeichnen : Aux=Haben Subcat=AccObj,DatObj,WhObj Needs=AccObj,WhObj
frei|stellen : Aux=Haben Subcat=AccObj,DatObj,WhObj,ZuObj Needs=AccObj,WhObj,ZuObj Preps=von
auf|geben auf|tragen : Aux=Haben Subcat=AccObj,DatObj,ZuObj
an|raten an|weisen : Aux=Haben Subcat=AccObj,DatObj,ZuObj Needs=AccObj,ZuObj
schuldig|sprechen : Aux=Haben Subcat=AccObj,GenObj Needs=AccObj,GenObj
an|nehmen : Aux=Haben Subcat=AccObj,GenObj,ReflAcc,DassObj,MainObj,ZuObj
an|klagen : Aux=Haben Subcat=AccObj,GenObj,ZuObj Preps=wegen
ab|wehren dazwischen|rufen : Aux=Haben Subcat=AccObj,MainObj
an|herrschen an|schreien hervor|bringen hervor|stoßen : Aux=Haben Subcat=AccObj,MainObj Needs=AccObj,MainObj
hinzu|setzen nach|schieben : Aux=Haben Subcat=AccObj,MainObj Needs=AccObj,MainObj
aus|rufen : Aux=Haben Subcat=AccObj,MainObj Needs=AccObj,MainObj Preps=zu
an|flehen : Aux=Haben Subcat=AccObj,MainObj,ZuObj Needs=AccObj,MainObj,ZuObj Preps=um
an|fangen : Aux=Haben Subcat=AccObj,MainObj,ZuObj Preps=bei,mit
an|treffen auf|finden vor|finden : Aux=Haben Subcat=AccObj,PredAdj Needs=AccObj
ein|schätzen : Aux=Haben Subcat=AccObj,PredAdj,WhObj Needs=AccObj,WhObj Preps=als
ab|schalten ab|stoßen auf|hängen aus|gleichen aus|schlafen durch|arbeiten ein|hängen : Aux=Haben Subcat=AccObj,ReflAcc
ein|kaufen hin|hauen vor|arbeiten zurück|setzen : Aux=Haben Subcat=AccObj,ReflAcc
ab|härten ab|kapseln ab|lagern ab|nutzen ab|schleppen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
ab|schnallen ab|schotten ab|schwächen ab|senken ab|spielen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
ab|stützen an|häufen an|kleiden an|lassen an|malen an|sammeln : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
an|siedeln an|spannen an|stauen auf|blasen auf|führen auf|heitern : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
auf|heizen auf|hellen auf|lockern auf|opfern auf|reiben : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
auf|richten auf|stauen auf|stellen auf|stützen auf|tun : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
aus|breiten auseinander|ziehen aus|kleiden aus|leben aus|prägen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
aus|schalten aus|sperren durch|beißen durch|kämpfen ein|brennen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
ein|bürgern ein|cremen ein|engen ein|graben ein|kleiden ein|lesen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
ein|passen ein|rollen ein|singen ein|sperren ein|spielen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
fertig|machen fest|setzen fort|bewegen fort|bilden : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
fort|entwickeln fort|setzen frei|kaufen heraus|bilden : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
heraus|heben her|richten herum|drehen hin|setzen hoch|ziehen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
kennen|lernen los|machen nieder|legen nieder|setzen nieder|werfen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
um|bringen um|melden um|wenden unter|stellen vor|schieben : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
weg|drehen weiter|bilden weiter|entwickeln wieder|finden : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
wieder|sehen wieder|treffen zurück|lehnen zurück|melden : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
zurück|nehmen zusammen|drängen zusammen|fügen zusammen|nehmen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
zusammen|rollen zu|schalten zu|spitzen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc
aus|weisen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=als,aus
ein|ordnen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=als,in
ab|arbeiten an|lehnen fest|klammern : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=an
aus|lassen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=an,über
aus|dehnen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=auf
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
auf|lösen auf|spalten ein|arbeiten ein|fügen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=in
ein|gliedern ein|hüllen ein|quartieren ein|schließen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=in
nieder|schlagen um|benennen um|setzen um|wandeln : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=in
ab|finden an|stellen aus|rüsten aus|statten ein|decken : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=mit
kurz|schließen zu|decken zusammen|tun : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=mit
zusammen|schließen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=mit,zu
ab|kehren ab|lösen ab|melden ab|spalten ab|wenden : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=von
aus|nehmen fern|halten los|lösen los|reißen : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=von
hin|wenden : Aux=Haben Subcat=AccObj,ReflAcc Needs=AccObj,ReflAcc Preps=zu
ein|setzen : Aux=Haben Subcat=AccObj,ReflAcc Preps=als,für,gegen
aus|bilden : Aux=Haben Subcat=AccObj,ReflAcc Preps=als,zu
ein|schießen ein|stellen um|stellen : Aux=Haben Subcat=AccObj,ReflAcc Preps=auf
ein|stimmen : Aux=Haben Subcat=AccObj,ReflAcc Preps=auf,in
aus|ruhen : Aux=Haben Subcat=AccObj,ReflAcc Preps=auf,von
ein|schalten : Aux=Haben Subcat=AccObj,ReflAcc Preps=in
zurück|halten : Aux=Haben Subcat=AccObj,ReflAcc Preps=mit,von
ab|heben ab|lenken ab|setzen frei|machen : Aux=Haben Subcat=AccObj,ReflAcc Preps=von
her|machen : Aux=Haben Subcat=AccObj,ReflAcc Preps=über
ab|zeichnen : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Needs=AccObj,ReflAcc
auf|regen : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Needs=AccObj,ReflAcc Preps=über
an|strengen : Aux=Haben Subcat=AccObj,ReflAcc,ClauseSubj Preps=bei
durch|setzen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj Needs=AccObj,ReflAcc,DassObj Preps=gegen
heraus|stellen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,ClauseSubj Needs=AccObj,ReflAcc,DassObj Preps=als
fest|legen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,WhObj Needs=AccObj,ReflAcc,DassObj,WhObj Preps=auf
wider|spiegeln : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,WhObj Needs=AccObj,ReflAcc,DassObj,WhObj Preps=in
fest|halten : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,WhObj,MainObj Preps=an
vor|sehen : Aux=Haben Subcat=AccObj,ReflAcc,DassObj,ZuObj Needs=AccObj,ReflAcc,DassObj,ZuObj Preps=für
ein|schränken : Aux=Haben Subcat=AccObj,ReflAcc,MainObj Needs=AccObj,ReflAcc,MainObj
an|fassen : Aux=Haben Subcat=AccObj,ReflAcc,PredAdj
dar|stellen : Aux=Haben Subcat=AccObj,ReflAcc,PredAdj,DassObj,WhObj Needs=AccObj,ReflAcc,DassObj,WhObj Preps=als
an|schnallen zurecht|machen zurück|wünschen : Aux=Haben Subcat=AccObj,ReflAcc,ReflDat Needs=AccObj,ReflAcc
auf|teilen : Aux=Haben Subcat=AccObj,ReflAcc,ReflDat Needs=AccObj,ReflAcc Preps=auf,in,unter
an|schauen : Aux=Haben Subcat=AccObj,ReflAcc,ReflDat,WhObj Needs=AccObj,ReflAcc,WhObj
ab|stimmen : Aux=Haben Subcat=AccObj,ReflAcc,WhObj Preps=auf,mit,über
auf|klären : Aux=Haben Subcat=AccObj,ReflAcc,WhObj Preps=über
herab|lassen : Aux=Haben Subcat=AccObj,ReflAcc,ZuObj Needs=AccObj,ReflAcc,ZuObj
ab|waschen an|schlagen dazu|verdienen durch|sehen frei|nehmen : Aux=Haben Subcat=AccObj,ReflDat
an|lachen an|trinken auf|bewahren auf|sparen aus|beißen aus|spülen : Aux=Haben Subcat=AccObj,ReflDat Needs=AccObj
durch|lesen ein|fangen ein|handeln herbei|wünschen herunter|laden : Aux=Haben Subcat=AccObj,ReflDat Needs=AccObj
rein|ziehen runter|holen runter|laden schön|reden über|werfen : Aux=Haben Subcat=AccObj,ReflDat Needs=AccObj
um|schnallen wieder|holen zusammen|sparen : Aux=Haben Subcat=AccObj,ReflDat Needs=AccObj
vor|merken : Aux=Haben Subcat=AccObj,ReflDat Needs=AccObj Preps=für
ein|teilen : Aux=Haben Subcat=AccObj,ReflDat Needs=AccObj Preps=in
zu|legen : Aux=Haben Subcat=AccObj,ReflDat Preps=an
ein|bilden : Aux=Haben Subcat=AccObj,ReflDat,DassObj,MainObj,ZuObj Needs=AccObj,DassObj,MainObj,ZuObj
aus|rechnen : Aux=Haben Subcat=AccObj,ReflDat,DassObj,WhObj Needs=AccObj,DassObj,WhObj
ab|schminken an|lesen : Aux=Haben Subcat=AccObj,ReflDat,PredAdj Needs=AccObj
an|gucken aus|denken offen|lassen : Aux=Haben Subcat=AccObj,ReflDat,WhObj Needs=AccObj,WhObj
aus|wählen : Aux=Haben Subcat=AccObj,ReflDat,WhObj Preps=aus
an|maßen heraus|nehmen vor|nehmen : Aux=Haben Subcat=AccObj,ReflDat,ZuObj Needs=AccObj,ZuObj
ab|fragen : Aux=Haben Subcat=AccObj,SecondAcc Needs=AccObj
nach|gucken nach|messen nach|prüfen nach|rechnen nach|schauen nach|schlagen nach|zählen : Aux=Haben Subcat=AccObj,WhObj
ab|schätzen aus|loten aus|probieren infrage|stellen mit|verfolgen : Aux=Haben Subcat=AccObj,WhObj Needs=AccObj,WhObj
nach|verfolgen nach|zeichnen : Aux=Haben Subcat=AccObj,WhObj Needs=AccObj,WhObj
ab|klären aus|handeln : Aux=Haben Subcat=AccObj,WhObj Needs=AccObj,WhObj Preps=mit
an|fragen : Aux=Haben Subcat=AccObj,WhObj Preps=bei
ab|wägen : Aux=Haben Subcat=AccObj,WhObj Preps=gegen
mit|bestimmen mit|entscheiden : Aux=Haben Subcat=AccObj,WhObj Preps=über
nach|fragen : Aux=Haben Subcat=AccObj,WhObj,MainObj Preps=bei
an|heben : Aux=Haben Subcat=AccObj,ZuObj
an|streben fertig|bringen hin|bekommen hin|kriegen vor|haben : Aux=Haben Subcat=AccObj,ZuObj Needs=AccObj,ZuObj
auf|fordern : Aux=Haben Subcat=AccObj,ZuObj Needs=AccObj,ZuObj Preps=zu
an|spornen an|stiften auf|rufen ein|laden : Aux=Haben Subcat=AccObj,ZuObj Preps=zu
dazu|gehören : Aux=Haben Subcat=ClauseSubj
zu|treffen : Aux=Haben Subcat=ClauseSubj Preps=auf,für
zusammen|hängen : Aux=Haben Subcat=ClauseSubj Preps=mit
acht|geben auf|passen : Aux=Haben Subcat=DassObj,WhObj Preps=auf
bei|liegen bei|pflichten bei|stimmen dank|sagen ein|heizen hinterher|hängen hinterher|schauen : Aux=Haben Subcat=DatObj
hinterher|sehen nach|eifern nach|geben nach|helfen nach|setzen nach|spionieren nach|trauern : Aux=Haben Subcat=DatObj
stand|halten vor|bauen vor|greifen vor|stehen weiter|helfen zu|arbeiten zu|jubeln zu|prosten : Aux=Haben Subcat=DatObj
zurück|winken zu|zwinkern : Aux=Haben Subcat=DatObj
ab|helfen ab|schwören an|gehören auf|helfen auf|lauern bei|stehen bei|wohnen : Aux=Haben Subcat=DatObj Needs=DatObj
entgegen|blicken entgegen|sehen entgegen|wirken inne|wohnen nach|hängen : Aux=Haben Subcat=DatObj Needs=DatObj
nach|spüren recht|geben statt|geben vor|sitzen zu|gehören zu|lächeln zu|nicken : Aux=Haben Subcat=DatObj Needs=DatObj
zu|reden zuwider|handeln zu|winken : Aux=Haben Subcat=DatObj Needs=DatObj
nach|stehen : Aux=Haben Subcat=DatObj Needs=DatObj Preps=in
auf|warten aus|helfen : Aux=Haben Subcat=DatObj Preps=mit
zu|raten : Aux=Haben Subcat=DatObj Preps=zu
ein|leuchten fern|liegen gut|tun : Aux=Haben Subcat=DatObj,ClauseSubj
leid|tun zu|stehen : Aux=Haben Subcat=DatObj,ClauseSubj Needs=DatObj
aus|reichen : Aux=Haben Subcat=DatObj,ClauseSubj Preps=für,zu
zu|stimmen : Aux=Haben Subcat=DatObj,DassObj
zu|sehen : Aux=Haben Subcat=DatObj,DassObj,WhObj Preps=bei
vor|beugen : Aux=Haben Subcat=DatObj,ReflAcc
ähnlich|sehen gegenüber|sehen : Aux=Haben Subcat=DatObj,ReflAcc Needs=DatObj,ReflAcc
weh|tun : Aux=Haben Subcat=DatObj,ReflDat,ClauseSubj
zu|gucken : Aux=Haben Subcat=DatObj,WhObj
zu|hören zu|schauen : Aux=Haben Subcat=DatObj,WhObj Preps=bei
ab|raten : Aux=Haben Subcat=DatObj,ZuObj Preps=von
ab|winken auf|schreien ein|lenken zurück|fragen : Aux=Haben Subcat=MainObj
drein|blicken : Aux=Haben Subcat=PredAdj
aus|schauen aus|sehen : Aux=Haben Subcat=PredAdj Preps=nach
an|muten : Aux=Haben Subcat=PredAdj,ClauseSubj
zurück|kämpfen : Aux=Haben Subcat=ReflAcc
ab|rackern ab|regen an|bahnen an|biedern an|schmiegen auf|bäumen auf|raffen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc
auf|rappeln auseinander|leben aus|loggen aus|toben breit|machen davon|machen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc
davon|stehlen dazu|setzen dazwischen|schalten durch|fragen durch|klicken : Aux=Haben Subcat=ReflAcc Needs=ReflAcc
durch|ringen durch|wursteln ein|finden ein|gewöhnen ein|kriegen ein|mieten : Aux=Haben Subcat=ReflAcc Needs=ReflAcc
ein|pendeln ein|schmeicheln ein|wählen fort|pflanzen fremd|schämen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc
heraus|kristallisieren heraus|reden herum|treiben hervor|tun hinaus|lehnen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc
hin|hocken hin|knien hin|schleppen hoch|arbeiten kaputt|lachen krank|melden : Aux=Haben Subcat=ReflAcc Needs=ReflAcc
nieder|knien rum|treiben tot|lachen um|blicken um|gewöhnen um|gucken um|kleiden : Aux=Haben Subcat=ReflAcc Needs=ReflAcc
um|tun vor|drängen wohl|fühlen zurecht|finden zurück|bilden zusammen|brauen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc
zusammen|raufen zusammen|reißen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc
nieder|lassen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=als
an|schleichen heran|machen ran|machen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=an
stark|machen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=für
auf|lehnen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=gegen
ein|fühlen ein|klinken ein|leben ein|loggen ein|mischen ein|nisten : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=in
ein|reihen ein|schleichen hinein|denken hinein|steigern : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=in
hinein|versetzen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=in
aus|kennen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=in,mit
ab|mühen ab|plagen an|freunden herum|ärgern herum|plagen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=mit
herum|schlagen zufrieden|geben : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=mit
um|hören um|schauen um|sehen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=nach
los|sagen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=von
aus|schweigen hinweg|setzen : Aux=Haben Subcat=ReflAcc Needs=ReflAcc Preps=über
auf|spielen : Aux=Haben Subcat=ReflAcc Preps=als
hinein|finden : Aux=Haben Subcat=ReflAcc Preps=in
ab|wechseln : Aux=Haben Subcat=ReflAcc Preps=mit
zusammen|finden : Aux=Haben Subcat=ReflAcc Preps=zu
herum|sprechen : Aux=Haben Subcat=ReflAcc,ClauseSubj Needs=ReflAcc
an|fühlen : Aux=Haben Subcat=ReflAcc,PredAdj Needs=ReflAcc
aus|wirken : Aux=Haben Subcat=ReflAcc,PredAdj Needs=ReflAcc Preps=auf
schwer|tun : Aux=Haben Subcat=ReflAcc,ReflDat Needs=ReflAcc,ReflDat Preps=mit
an|schicken : Aux=Haben Subcat=ReflAcc,ZuObj Needs=ReflAcc,ZuObj
bereit|erklären : Aux=Haben Subcat=ReflAcc,ZuObj Needs=ReflAcc,ZuObj Preps=zu
nach|forschen nach|haken : Aux=Haben Subcat=WhObj
nach|denken : Aux=Haben Subcat=WhObj Preps=über
mit|helfen : Aux=Haben Subcat=ZuObj Preps=bei
auf|hören : Aux=Haben Subcat=ZuObj Preps=mit
an|klingen auf|leuchten auf|liegen auf|stehen aus|klingen aus|liegen bereit|liegen brach|liegen : Aux=Haben,Sein Subcat=
dahinter|stehen daneben|liegen ein|sitzen falsch|liegen fest|liegen fest|sitzen fest|stecken : Aux=Haben,Sein Subcat=
herum|hängen herum|liegen herum|sitzen herum|stehen hervor|stehen kürzer|treten leer|stehen : Aux=Haben,Sein Subcat=
nach|klingen richtig|liegen rum|hängen rum|liegen rum|sitzen rum|stehen still|sitzen : Aux=Haben,Sein Subcat=
still|stehen wach|liegen zusammen|sitzen zusammen|stehen : Aux=Haben,Sein Subcat=
ein|stehen gerade|stehen : Aux=Haben,Sein Subcat= Preps=für
bereit|stehen : Aux=Haben,Sein Subcat= Preps=für,zu
zurück|stehen : Aux=Haben,Sein Subcat= Preps=hinter
ab|stehen : Aux=Haben,Sein Subcat= Preps=von
zurück|schrecken : Aux=Haben,Sein Subcat= Preps=vor
ab|flachen ab|magern ab|sitzen aus|hängen durch|drehen fest|kleben mit|ziehen : Aux=Haben,Sein Subcat=AccObj
zurück|liegen : Aux=Haben,Sein Subcat=AccObj
ab|biegen ab|brennen ab|fliegen ab|hauen ab|kippen ab|knicken ab|rollen : Aux=Haben,Sein Subcat=AccObj HabenIfObject
ab|schmelzen ab|schreiten ab|stumpfen ab|tauen ab|treiben ab|zweigen : Aux=Haben,Sein Subcat=AccObj HabenIfObject
an|brechen an|fallen an|fliegen auf|klappen auf|schrecken auf|tauen : Aux=Haben,Sein Subcat=AccObj HabenIfObject
auf|weichen aus|bleichen aus|brennen aus|dörren auseinander|brechen : Aux=Haben,Sein Subcat=AccObj HabenIfObject
aus|fahren aus|fliegen aus|kühlen aus|rollen aus|strömen aus|trocknen : Aux=Haben,Sein Subcat=AccObj HabenIfObject
davon|jagen durch|brechen durch|laufen durch|reißen durch|ziehen : Aux=Haben,Sein Subcat=AccObj HabenIfObject
ein|fliegen ein|frieren ein|knicken ein|reißen ein|rücken fort|ziehen : Aux=Haben,Sein Subcat=AccObj HabenIfObject
heim|fahren herauf|ziehen heraus|fahren her|fahren herum|fahren : Aux=Haben,Sein Subcat=AccObj HabenIfObject
herunter|fahren hinauf|fahren hinaus|fahren hinein|fahren hin|fahren : Aux=Haben,Sein Subcat=AccObj HabenIfObject
hinunter|fahren hoch|fahren hoch|kochen nieder|brennen raus|fahren : Aux=Haben,Sein Subcat=AccObj HabenIfObject
raus|ziehen rein|fahren runter|fahren spazieren|fahren über|setzen : Aux=Haben,Sein Subcat=AccObj HabenIfObject
um|biegen um|brechen um|kippen um|klappen um|knicken um|laufen um|siedeln : Aux=Haben,Sein Subcat=AccObj HabenIfObject
um|stürzen unter|tauchen vor|fahren vor|rücken weg|fahren weg|kippen : Aux=Haben,Sein Subcat=AccObj HabenIfObject
weg|rollen weg|treten weiter|fahren zu|klappen zurück|fahren zurück|fliegen : Aux=Haben,Sein Subcat=AccObj HabenIfObject
zurück|stoßen zusammen|klappen zusammen|rücken zusammen|schlagen : Aux=Haben,Sein Subcat=AccObj HabenIfObject
zusammen|treten : Aux=Haben,Sein Subcat=AccObj HabenIfObject
heran|rücken : Aux=Haben,Sein Subcat=AccObj HabenIfObject Preps=an
ab|fahren an|springen auf|fahren : Aux=Haben,Sein Subcat=AccObj HabenIfObject Preps=auf
aus|scheiden aus|treten : Aux=Haben,Sein Subcat=AccObj HabenIfObject Preps=aus
ein|treten : Aux=Haben,Sein Subcat=AccObj HabenIfObject Preps=für,in
ein|fahren ein|tauchen hinein|ziehen um|schlagen : Aux=Haben,Sein Subcat=AccObj HabenIfObject Preps=in
auf|ziehen heraus|rücken raus|rücken : Aux=Haben,Sein Subcat=AccObj HabenIfObject Preps=mit
ab|rücken : Aux=Haben,Sein Subcat=AccObj HabenIfObject Preps=von
auf|brechen heran|ziehen : Aux=Haben,Sein Subcat=AccObj HabenIfObject Preps=zu
auf|treten : Aux=Haben,Sein Subcat=AccObj Preps=als
an|treten : Aux=Haben,Sein Subcat=AccObj Preps=gegen,zu
ein|brechen : Aux=Haben,Sein Subcat=AccObj Preps=in
her|ziehen : Aux=Haben,Sein Subcat=AccObj Preps=über
an|gehen : Aux=Haben,Sein Subcat=AccObj,ClauseSubj HabenIfObject Preps=gegen
ab|drehen auf|stoßen aus|schlagen nach|ziehen zu|schlagen : Aux=Haben,Sein Subcat=AccObj,DatObj
ab|brechen ab|reißen an|brennen auf|reißen aus|reißen weg|ziehen : Aux=Haben,Sein Subcat=AccObj,DatObj HabenIfObject
zu|schießen : Aux=Haben,Sein Subcat=AccObj,DatObj HabenIfObject Preps=auf
aus|brechen : Aux=Haben,Sein Subcat=AccObj,DatObj HabenIfObject Preps=aus,in
ab|ziehen : Aux=Haben,Sein Subcat=AccObj,DatObj HabenIfObject Preps=von
ein|schlagen : Aux=Haben,Sein Subcat=AccObj,DatObj Preps=auf
um|drehen : Aux=Haben,Sein Subcat=AccObj,DatObj,ReflAcc Preps=zu
aus|ziehen : Aux=Haben,Sein Subcat=AccObj,DatObj,ReflAcc,ReflDat HabenIfObject Preps=aus
ab|treten : Aux=Haben,Sein Subcat=AccObj,DatObj,ReflDat Preps=an
an|fahren : Aux=Haben,Sein Subcat=AccObj,MainObj
ab|laufen an|laufen : Aux=Haben,Sein Subcat=AccObj,PredAdj HabenIfObject
ab|kühlen : Aux=Haben,Sein Subcat=AccObj,ReflAcc
ein|laufen hinab|stürzen hinaus|ziehen hinunter|stürzen hin|ziehen : Aux=Haben,Sein Subcat=AccObj,ReflAcc HabenIfObject
um|kehren um|ziehen : Aux=Haben,Sein Subcat=AccObj,ReflAcc HabenIfObject
zurück|ziehen : Aux=Haben,Sein Subcat=AccObj,ReflAcc HabenIfObject Preps=aus,von
zusammen|ziehen : Aux=Haben,Sein Subcat=AccObj,ReflAcc HabenIfObject Preps=mit
durch|schlagen : Aux=Haben,Sein Subcat=AccObj,ReflAcc Preps=auf
zu|ziehen : Aux=Haben,Sein Subcat=AccObj,ReflAcc,ReflDat HabenIfObject
auf|schlagen : Aux=Haben,Sein Subcat=AccObj,ReflDat
ein|ziehen : Aux=Haben,Sein Subcat=AccObj,ReflDat HabenIfObject Preps=in
an|stoßen : Aux=Haben,Sein Subcat=AccObj,ReflDat Preps=auf,mit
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
heran|schleichen : Aux=Haben,Sein Subcat=ReflAcc HabenIfObject Preps=an
aus|wachsen : Aux=Haben,Sein Subcat=ReflAcc HabenIfObject Preps=zu
ab|blättern ab|blitzen ab|bröckeln ab|dampfen ab|driften ab|ebben ab|flauen ab|fließen ab|heilen : Aux=Sein Subcat=
ab|klingen ab|marschieren ab|perlen ab|prallen ab|reisen ab|rutschen ab|sacken ab|schweifen : Aux=Sein Subcat=
ab|schwellen ab|schwirren ab|sinken ab|sterben ab|stürzen ab|tauchen ab|wandern ab|zischen an|ecken : Aux=Sein Subcat=
an|reisen an|rollen an|rücken an|schwellen an|tanzen auf|bleiben auf|blühen auf|brausen : Aux=Sein Subcat=
aufeinander|folgen aufeinander|prallen aufeinander|stoßen aufeinander|treffen auf|erstehen : Aux=Sein Subcat=
auf|flackern auf|flammen auf|fliegen auf|keimen auf|kreuzen auf|laufen auf|leben auf|lodern : Aux=Sein Subcat=
auf|marschieren auf|platzen auf|prallen auf|quellen auf|rücken auf|scheinen auf|tauchen auf|wachsen : Aux=Sein Subcat=
auf|wallen aus|arten aus|bleiben aus|bluten aus|büxen auseinander|driften auseinander|fallen : Aux=Sein Subcat=
auseinander|gehen auseinander|laufen aus|flippen aus|gleiten aus|laufen aus|rasten aus|reifen : Aux=Sein Subcat=
aus|reiten aus|rücken aus|scheren aus|schlüpfen aus|schwärmen aus|sterben aus|ufern aus|wandern : Aux=Sein Subcat=
dabei|bleiben da|bleiben dahin|gleiten dahin|schmelzen daneben|gehen davon|eilen davon|fliegen : Aux=Sein Subcat=
davon|rasen davon|reiten dazu|stoßen dazwischen|gehen dran|kommen drauf|gehen drin|bleiben : Aux=Sein Subcat=
durch|fahren durch|marschieren durch|rasseln durch|reisen durch|rosten durch|schlüpfen durch|sickern : Aux=Sein Subcat=
durch|starten ein|dösen ein|kehren ein|nicken ein|pennen ein|rasten ein|rosten ein|schlafen : Aux=Sein Subcat=
ein|schlummern ein|schnappen ein|schrumpfen ein|sickern ein|sinken ein|stürzen ein|treffen : Aux=Sein Subcat=
ein|trocknen ein|trudeln ein|wandern eis|laufen fehl|gehen fehl|schlagen fest|frieren fort|bleiben : Aux=Sein Subcat=
fort|fliegen fort|gehen fort|kommen fort|laufen fort|schreiten frei|kommen fremd|gehen heim|fliegen : Aux=Sein Subcat=
heim|gehen heim|kehren heim|kommen heim|reisen heiß|laufen herab|fallen herab|sinken herab|stürzen : Aux=Sein Subcat=
heran|nahen heran|reifen heraus|kriechen heraus|laufen heraus|steigen herbei|eilen herbei|kommen : Aux=Sein Subcat=
herbei|strömen herein|kommen herein|platzen herein|spazieren herein|stürmen herein|stürzen : Aux=Sein Subcat=
herein|treten her|gehen her|laufen herüber|kommen herum|fliegen herum|hüpfen herum|irren : Aux=Sein Subcat=
herum|kriechen herum|reisen herum|rennen herum|schleichen herum|spazieren herum|springen : Aux=Sein Subcat=
herum|wandern herum|ziehen herunter|springen hervor|brechen hervor|kommen hervor|kriechen : Aux=Sein Subcat=
hervor|treten hier|bleiben hierher|kommen hinaus|fliegen hinaus|rennen hinaus|schwimmen : Aux=Sein Subcat=
hinaus|stürmen hinaus|treten hinein|fallen hinein|gehen hinein|kommen hinein|kriechen hinein|laufen : Aux=Sein Subcat=
hinein|platzen hinein|schlüpfen hinein|springen hinein|steigen hin|fallen hin|fliegen hin|gehen : Aux=Sein Subcat=
hin|laufen hinüber|fahren hinüber|gehen hinunter|springen hinzu|stoßen hinzu|treten hoch|fliegen : Aux=Sein Subcat=
hoch|schießen hoch|schnellen hoch|schrecken hoch|springen leer|gehen liegen|bleiben los|fahren : Aux=Sein Subcat=
los|fliegen los|laufen los|marschieren los|rasen los|rennen los|sausen los|stürmen los|ziehen : Aux=Sein Subcat=
mit|fliegen mit|laufen mit|marschieren mit|reisen mit|schwimmen mit|wandern nach|rücken nach|wachsen : Aux=Sein Subcat=
näher|treten nieder|fallen nieder|gehen nieder|sinken not|landen pleite|gehen rad|fahren rauf|kommen : Aux=Sein Subcat=
raus|fallen raus|fliegen raus|gehen raus|laufen raus|rennen rein|gehen rein|kommen rüber|fahren : Aux=Sein Subcat=
rüber|gehen rüber|kommen rum|fahren rum|rennen runter|kommen runter|springen schief|gehen : Aux=Sein Subcat=
schief|laufen schwarz|fahren sitzen|bleiben spazieren|gehen stecken|bleiben stehen|bleiben : Aux=Sein Subcat=
über|fließen über|kochen über|quellen über|schnappen über|schwappen über|siedeln um|fallen : Aux=Sein Subcat=
umher|fliegen umher|gehen umher|irren umher|laufen umher|reisen umher|streifen umher|wandern : Aux=Sein Subcat=
umher|ziehen um|kommen um|schwenken unter|gehen unter|schlüpfen voll|laufen voran|schreiten : Aux=Sein Subcat=
vorbei|huschen vorbei|marschieren vorbei|rasen vorbei|rauschen vor|fallen vor|preschen vor|schnellen : Aux=Sein Subcat=
vor|stoßen vor|treten vorüber|ziehen vorwärts|kommen wach|bleiben weg|bleiben weg|brechen weg|fallen : Aux=Sein Subcat=
weg|fliegen weg|gehen weg|reiten weg|rutschen weg|schwimmen weiter|fliegen weiter|gehen weiter|laufen : Aux=Sein Subcat=
weiter|reisen weiter|wandern weiter|ziehen wieder|kehren wieder|kommen zu|frieren zurück|eilen : Aux=Sein Subcat=
zurück|fließen zurück|laufen zurück|prallen zurück|reisen zurück|rennen zurück|rudern : Aux=Sein Subcat=
zurück|schwimmen zurück|sinken zurück|springen zurück|strömen zurück|wandern zurück|zucken : Aux=Sein Subcat=
zusammen|bleiben zusammen|brechen zusammen|fahren zusammen|fließen zusammen|kommen zusammen|laufen : Aux=Sein Subcat=
zusammen|prallen zusammen|sacken zusammen|schrecken zusammen|schrumpfen zusammen|sinken : Aux=Sein Subcat=
zusammen|strömen zusammen|stürzen zusammen|wachsen zusammen|zucken zustande|kommen zu|steigen : Aux=Sein Subcat=
zutage|treten zu|wandern : Aux=Sein Subcat=
dran|bleiben hängen|bleiben heran|fahren heran|gehen heran|kommen heran|treten ran|gehen : Aux=Sein Subcat= Preps=an
ran|kommen vorbei|fahren vorbei|fliegen vorbei|fließen vorbei|gehen vorbei|laufen : Aux=Sein Subcat= Preps=an
vorbei|rennen vorbei|ziehen vorüber|gehen : Aux=Sein Subcat= Preps=an
vorbei|kommen : Aux=Sein Subcat= Preps=an,bei
an|wachsen auf|springen auf|treffen ein|strömen ein|stürmen herein|fallen herum|reiten : Aux=Sein Subcat= Preps=auf
hinaus|laufen los|gehen rein|fallen über|springen zu|fahren zurück|gehen zurück|kommen : Aux=Sein Subcat= Preps=auf
zurück|fallen : Aux=Sein Subcat= Preps=auf,hinter,in
um|steigen : Aux=Sein Subcat= Preps=auf,in
über|gehen : Aux=Sein Subcat= Preps=auf,in,zu
an|steigen : Aux=Sein Subcat= Preps=auf,um
auf|wachen aus|reisen aus|steigen heraus|fallen heraus|gehen heraus|treten : Aux=Sein Subcat= Preps=aus
durch|fallen : Aux=Sein Subcat= Preps=bei,in
auf|kommen ein|springen heraus|springen : Aux=Sein Subcat= Preps=für
an|rennen ein|schreiten : Aux=Sein Subcat= Preps=gegen
ab|gleiten ein|biegen ein|dringen ein|fließen ein|marschieren ein|reisen ein|steigen : Aux=Sein Subcat= Preps=in
hinein|geraten hinein|wachsen : Aux=Sein Subcat= Preps=in
auf|steigen vor|dringen : Aux=Sein Subcat= Preps=in,zu
aneinander|geraten davon|kommen durch|brennen durch|kommen einher|gehen fertig|werden : Aux=Sein Subcat= Preps=mit
hin|kommen klar|kommen mit|fahren mit|gehen mit|kommen um|gehen um|springen voran|kommen : Aux=Sein Subcat= Preps=mit
weiter|kommen zurecht|kommen zusammen|fallen zusammen|gehen zusammen|stoßen : Aux=Sein Subcat= Preps=mit
zusammen|treffen : Aux=Sein Subcat= Preps=mit
aus|kommen : Aux=Sein Subcat= Preps=mit,ohne
herum|gehen herum|kommen : Aux=Sein Subcat= Preps=um
ab|fallen ab|kommen ab|springen ab|steigen ab|weichen her|kommen los|kommen weg|kommen : Aux=Sein Subcat= Preps=von
zurück|treten : Aux=Sein Subcat= Preps=von
weg|rennen zurück|weichen : Aux=Sein Subcat= Preps=vor
durch|dringen heran|wachsen über|laufen über|treten über|wechseln zurück|kehren : Aux=Sein Subcat= Preps=zu
herein|brechen her|fallen hinaus|gehen hinaus|kommen hinaus|schießen hinaus|wachsen : Aux=Sein Subcat= Preps=über
hinweg|gehen hinweg|kommen : Aux=Sein Subcat= Preps=über
empor|steigen entlang|fahren entlang|gehen entlang|laufen herab|steigen herauf|kommen : Aux=Sein Subcat=AccObj
herunter|gehen herunter|klettern herunter|kommen herunter|rutschen herunter|steigen hinab|gehen : Aux=Sein Subcat=AccObj
hinab|steigen hinauf|gehen hinauf|klettern hinauf|kommen hinauf|laufen hinauf|rennen : Aux=Sein Subcat=AccObj
hinauf|steigen hinunter|fallen hinunter|gehen hinunter|klettern hinunter|laufen hinunter|rennen : Aux=Sein Subcat=AccObj
hinunter|steigen hoch|gehen hoch|klettern hoch|steigen rauf|gehen runter|gehen : Aux=Sein Subcat=AccObj
los|werden : Aux=Sein Subcat=AccObj Needs=AccObj
durch|gehen herunter|fallen hoch|kommen runter|fallen runter|rutschen : Aux=Sein Subcat=AccObj,DatObj
ein|gehen : Aux=Sein Subcat=AccObj,DatObj Preps=auf,in
ab|gehen : Aux=Sein Subcat=AccObj,DatObj Preps=von
dazu|kommen hinzu|kommen offen|bleiben raus|kommen : Aux=Sein Subcat=ClauseSubj
an|kommen : Aux=Sein Subcat=ClauseSubj Preps=auf,bei,gegen
hervor|gehen : Aux=Sein Subcat=ClauseSubj Preps=aus
heraus|kommen : Aux=Sein Subcat=ClauseSubj Preps=aus,bei
sicher|gehen : Aux=Sein Subcat=DassObj
dahinter|kommen : Aux=Sein Subcat=DassObj,WhObj
überein|kommen : Aux=Sein Subcat=DassObj,ZuObj Preps=mit
aus|rutschen bei|treten davon|fahren davon|rennen davon|schwimmen dazwischen|kommen : Aux=Sein Subcat=DatObj
durch|rutschen gut|gehen heraus|rutschen hinterher|fahren hinterher|jagen hinterher|kommen : Aux=Sein Subcat=DatObj
hinterher|laufen hinterher|rennen kaputt|gehen nach|fahren nach|folgen nach|gehen nach|kommen : Aux=Sein Subcat=DatObj
nach|laufen nach|reisen nach|rennen näher|kommen näher|rücken raus|rutschen unter|kommen : Aux=Sein Subcat=DatObj
verloren|gehen voran|gehen voraus|eilen voraus|fahren voraus|gehen weg|sterben zu|fallen : Aux=Sein Subcat=DatObj
zu|fließen zu|wachsen : Aux=Sein Subcat=DatObj
bei|kommen bei|springen entgegen|eilen entgegen|fahren entgegen|gehen : Aux=Sein Subcat=DatObj Needs=DatObj
entgegen|kommen entgegen|laufen entgegen|schlagen entgegen|treten fern|bleiben : Aux=Sein Subcat=DatObj Needs=DatObj
gegenüber|treten gleich|kommen nach|jagen nahe|kommen zuvor|kommen zuwider|laufen : Aux=Sein Subcat=DatObj Needs=DatObj
aus|weichen zu|fliegen zu|streben : Aux=Sein Subcat=DatObj Preps=auf
vor|gehen : Aux=Sein Subcat=DatObj Preps=gegen
davon|laufen weg|laufen : Aux=Sein Subcat=DatObj Preps=vor
bekannt|werden klar|werden leicht|fallen schwer|fallen übrig|bleiben : Aux=Sein Subcat=DatObj,ClauseSubj
nahe|gehen zugute|kommen : Aux=Sein Subcat=DatObj,ClauseSubj Needs=DatObj
zu|kommen : Aux=Sein Subcat=DatObj,ClauseSubj Preps=auf
auf|gehen ein|fallen : Aux=Sein Subcat=DatObj,ClauseSubj Preps=in
aus|fallen : Aux=Sein Subcat=DatObj,PredAdj
zu|gehen zu|laufen : Aux=Sein Subcat=DatObj,PredAdj Preps=auf
aus|gehen : Aux=Sein Subcat=DatObj,PredAdj Preps=auf,von
auf|fallen : Aux=Sein Subcat=DatObj,PredAdj,ClauseSubj Preps=durch
gleich|bleiben : Aux=Sein Subcat=DatObj,ReflAcc
vor|kommen : Aux=Sein Subcat=DatObj,ReflDat,PredAdj,ClauseSubj
inne|werden : Aux=Sein Subcat=GenObj
daher|kommen herum|laufen rum|laufen : Aux=Sein Subcat=PredAdj
zurück|bleiben : Aux=Sein Subcat=PredAdj Preps=hinter
umhin|kommen : Aux=Sein Subcat=ZuObj
