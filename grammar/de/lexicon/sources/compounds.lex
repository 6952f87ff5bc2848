# Compounds whose last part has several genders or plurals, with those that they have themselves. Model-labelled.

[NOUN class=neuter,plural-er]
Absperrband Armband Förderband Fließband Gummiband Haarband Halsband Isolierband Klebeband Kreuzband Laufband Magnetband
Maßband Geschenkband Seidenband Samtband Schlüsselband Schweißband Spruchband Stimmband Stirnband Strumpfband Tonband
Videoband Zielband Gepäckband Kassenband Paketband Uhrband Hutband Lederband Stoffband Bindeband Frequenzband Flatterband
Ortsschild Straßenschild Verkehrsschild Nummernschild Namensschild Preisschild Türschild Stoppschild Warnschild
Hinweisschild Verbotsschild Klingelschild Firmenschild Aushängeschild Werbeschild Holzschild Blechschild Ladenschild
Monatsgehalt Jahresgehalt Grundgehalt Bruttogehalt Nettogehalt Einstiegsgehalt Anfangsgehalt Ruhegehalt
Fremdwort Sprichwort Passwort Hauptwort Zeitwort Fürwort Bindewort Fragewort Schimpfwort Lehnwort Zahlwort Fachwort
[NOUN class=masculine,plural-umlaut-e]
Bildband Gedichtband Sammelband Erzählband Fotoband Ergänzungsband Folgeband Registerband Lyrikband Essayband Comicband
Doppelband Einzelband Tagungsband Textband
[NOUN class=feminine,plural-s]
Rockband Popband Jazzband Punkband Schulband Schülerband Bigband Boyband Coverband Begleitband Liveband Metalband
Lieblingsband Vorband Bluesband Folkband Partyband Frauenband Mädchenband Musikband Hausband Straßengang Jugendgang
[NOUN class=masculine,plural]
Unterkiefer Oberkiefer Zwischenkiefer Hähnchenflügel
Abteilungsleiter Schulleiter Chorleiter Kursleiter Reiseleiter Filialleiter Projektleiter Teamleiter Gruppenleiter
Bauleiter Spielleiter Übungsleiter Heimleiter Betriebsleiter Halbleiter Eileiter Harnleiter Wärmeleiter Stromleiter
Fischotter Seeotter Durchmesser Höhenmesser Windmesser Regenmesser Pulsmesser Druckmesser Gradmesser Halbmesser
Kieslaster Sattellaster Mülllaster Kipplaster Tanklaster Kleinlaster
[NOUN class=feminine,plural-en]
Schwarzkiefer Waldkiefer Bergkiefer Zirbelkiefer Latschenkiefer Kreuzotter Strickleiter Tonleiter Trittleiter Stehleiter
Holzleiter Klappleiter Drehleiter Feuerleiter Räuberleiter Karriereleiter Hühnerleiter Sprossenleiter Aluleiter
Hundesteuer Lohnsteuer Kirchensteuer Tabaksteuer Umsatzsteuer Grundsteuer Gewerbesteuer Ökosteuer Mehrwertsteuer
Pflanzenkunde Tierkunde Sachkunde Heimatkunde Sozialkunde Naturkunde Völkerkunde Sternkunde Wetterkunde Landeskunde
Parkbank Gartenbank : class=feminine,plural-umlaut-e
Schulbank Holzbank Fensterbank Eckbank Sandbank Ersatzbank Schlachtbank Drehbank Ofenbank : class=feminine,plural-umlaut-e
Schraubenmutter Flügelmutter Radmutter Sechskantmutter Überwurfmutter Kontermutter Hutmutter
Samenbank Blutbank Spielbank Zentralbank Privatbank Volksbank Hausbank Direktbank Genbank
[NOUN class=neuter,plural]
Brotmesser Küchenmesser Taschenmesser Buttermesser Obstmesser Rasiermesser Klappmesser Jagdmesser Fleischmesser
Käsemesser Schnitzmesser Teppichmesser Höhensteuer Seitensteuer
[NOUN class=masculine,plural-e]
Schutzschild Hitzeschild Fettgehalt Zuckergehalt Salzgehalt Alkoholgehalt Wassergehalt Sauerstoffgehalt Eiweißgehalt
Wahrheitsgehalt Vitamingehalt Kalkgehalt Stadtteil Erdteil Körperteil Ortsteil Satzteil Hauptteil Schlussteil Elternteil
Landesteil Redeteil Wortteil Sportteil Lokalteil Morgentau Nebenverdienst Monatsverdienst Hausflur Schulflur Glücksmoment
[NOUN class=neuter,plural-e]
Ersatzteil Einzelteil Puzzleteil Oberteil Unterteil Vorderteil Hinterteil Netzteil Kleinteil Metallteil Plastikteil
Autoteil Ankertau Schiffstau Klettertau Drehmoment Überraschungsmoment Baumharz Kunstharz Gartentor Stadttor Eigentor
Garagentor Fußballtor Hoftor Scheunentor Schultor Burgtor
[NOUN class=masculine,plural-en]
Badesee Bergsee Stausee Baggersee Waldsee Salzsee Kratersee Binnensee Gebirgssee Strommast Funkmast Sendemast Fahnenmast
[NOUN class=feminine]
Tiefsee Südsee Hochsee Schweinemast Hühnermast Tiermast
[NOUN class=weak-noun,plural-en]
Stammkunde Neukunde Bankkunde Großkunde Privatkunde Endkunde Thronerbe Alleinerbe Miterbe
[NOUN class=neuter]
Weltkulturerbe Kulturerbe Welterbe Naturerbe Weltnaturerbe Knochenmark Rückenmark Tomatenmark

# With its plural spelled like an infinitive, a compound of these also names an activity: zum Blutspenden.
[NOUN Deverbal]
Angel Dusche Ernte Feier Film Fisch Flöte Geige Pflanze Pflege Presse Probe Puzzle Rede Reise Rutsche Säge Schaukel
Schmiede Spende Spiel Suche Tausch Wechsel Wette Würfel Zelt

# One who builds is no farmer, and is not weak.
[NOUN class=masculine,plural Human]
Autobauer Bootsbauer Brückenbauer Flugzeugbauer Geigenbauer Instrumentenbauer Klavierbauer Maschinenbauer Modellbauer
Ofenbauer Schiffbauer Schiffsbauer Straßenbauer Städtebauer Wagenbauer
