# Nouns, by the classes that rules/word-classes.g declares and explains. Model-labelled.

[Beverage compounds=yes]
Bier Bowle Cola Espresso Kaffee Kakao Likör Limo Limonade Milch Most Punsch Saft Schnaps Schorle Sekt Tee Wein
# Their compounds need not be drinks (Hochwasser, Sandkorn), or they are listed as simple words.
[Beverage]
Absinth Alster Alsterwasser Alt Aquavit Ayran Brandy Branntwein Brause Burgunder Cappuccino Champagner Cidre Coca-Cola
Cognac Eisschokolade Fanta Gin Glühwein Grappa Grog Kefir Kirschwasser Kognak Korn Krimsekt Kölsch Latte Leitungswasser
Macchiato Martini Mate Melange Met Mineralwasser Mokka Obstler Ouzo Pils Pilsner Prosecco Radler Riesling Rosé Rum Sake
Sangria Schokolade Selters Sherry Soda Sodawasser Sojamilch Spezi Sprudel Sprudelwasser Spätburgunder Tafelwasser
Tequila Tonic Trinkschokolade Wasser Weinbrand Weizen Wermut Whiskey Whisky Wodka

[PortionedFood]
Chili Eis Erdbeereis Gulasch Gyros Müsli Popcorn Reis Risotto Rührei Schokoladeneis Softeis Spaghettieis Speiseeis Sushi
Tiramisu Vanilleeis

[GenitivePredicative]
Abstammung Anschauung Ansicht Auffassung Glaube Herkunft Hoffnung Laune Meinung Überzeugung Ursprung

[GenitiveAdverbialNoun]
Blick Ende Erachten Fuß Gewissen Haupt Herz Mut Schritt Weg Wissen

[GenitiveAdverbialForm]
Öfteren öfteren Weiteren weiteren

[DistanceUnit]
cm Dezimeter Höhenmeter Kilometer km Lichtjahr m Meile Meter Millimeter mm Schritt Seemeile Yard Zentimeter

[ClockNoun]
Mittag Mittagszeit Mitternacht Tageszeit Uhr Uhrzeit Viertel Zeit

[Greeting]
Abend Achtung Advent Appetit Aufenthalt Beileid Besserung Dank Entschuldigung Erfolg Feierabend Flug Geburtstag
Glückwunsch Gruß Hilfe Mahlzeit Morgen Nacht Rutsch Sonntag Spaß Tag Urlaub Verzeihung Vorsicht

[DegreeNoun]
Etage Größe Handbreit Hauch Idee Klasse Kopf Länge Nuance Nummer Oktave Spur Stockwerk Stufe Tick Ton

[TimeOfDay]
Abend Früh Mittag Morgen Nachmittag Nacht Vormittag

[Collective]
Achtel Anzahl Bruchteil Drittel Dutzend Familie Fünftel Großteil Gruppe Hälfte Handvoll Hundertstel Klasse Mehrheit
Mehrzahl Menge Milliarde Million Minderheit Mindestanzahl Neuntel Reihe Schar Sechstel Siebtel Unmenge Unzahl Vielzahl
Viertel Zehntel

[UninflectedFeminineMeasure]
D-Mark Handvoll Mark Maß Mio. Mrd. Reichsmark

[FormOfAddress]
Dr. Frau Fräulein Herr Madame Miss Mister Monsieur Mr. Mrs. Ms. Prof. Sankt Sir St.

[MeasuredAbstract]
Abstand Differenz Haft Pause Rückstand Unterschied Verspätung Verzögerung Vorsprung

[BareLabelNoun]
Richtung Sache Thema

[LabelNoun]
Abkürzung Adjektiv Ausdruck Begriff Beiname Bereich Bezeichnung Branche Buchstabe Disziplin Endung Fach Faktor
Familienname Farbe Firma Fremdwort Gasthaus Gasthof Hotel Kategorie Kennwort Krankheit Marke Motto Nachname Name Nomen
Projekt Pronomen Ressort Richtung Rubrik Sache Schlagwort Schulfach Sektor Silbe Sparte Spitzname Sportart Sternbild
Sternzeichen Stichwort Studienfach Studiengang Substantiv Thema Titel Überschrift Verb Vorname Vorsilbe Wort

[PartOfPeriod]
Anfang Ende Mitte

[NumberNoun]
Billiarde Billion Dutzend Dutzende Hundert Hunderte Hunderttausend Hunderttausende Mill. Milliarde Million Mio. Mrd.
Tausend Tausende Trillion Viertelmillion Zehntausend Zehntausende

[FocusNounAfterZu]
Beispiel Teil

[CalendarUnit]
Halbjahr Jahr Jahrhundert Jahrzehnt Minute Monat Nacht Quartal Saison Sekunde Semester Stunde Tag Woche

[PronounAsNoun]
Einer Er Sie

[FunctionWordAsNeuter]
Aber Du Es Etwas Für Gestern Heute Hier Ich Jetzt Morgen Muss Nichts Soll Wenn Wir

[BodyPart]
Arm Auge Backe Bauch Bein Brust Ferse Finger Fuß Gesicht Gewissen Haar Hals Hand Haut Herz Kehle Kinn Knie Kopf Leib
Lippe Lunge Magen Mund Nacken Nase Nerv Ohr Rücken Schoß Schulter Seele Stirn Wange Zahn Zehe Zunge

[Fraction]
Achtel Drittel Dutzend Fünftel Hälfte Hundertstel Milliarde Million Neuntel Sechstel Siebtel Viertel Viertelmillion
Zehntel

[Lasting compounds=yes]
Arbeit Arrest Aufenthalt Ausbildung Bewährung Dauer Dienst Erfahrung Fahrt Ferien Flug Frieden Frist Fußweg Garantie
Gefängnis Geschichte Haft Herrschaft Krieg Länge Marsch Pause Praktikum Regen Reise Ruhe Schlaf Schule Sonne Sport
Strafe Studium Training Unterricht Urlaub Weg Zeit Zuchthaus

[Journey compounds=yes]
Aufstieg Blick Fahrt Flucht Flug Gang Lauf Marsch Pfad Reise Ritt Route Schritt Sprung Straße Strecke Tour Treppe
Wanderung Weg

[BriefEvent compounds=yes]
Anruf Bewegung Biss Bissen Blick Druck Fehler Funke Geräusch Griff Klick Knall Kuss Laut Lächeln Mucks Pfiff Ruck Ruf
Satz Schlag Schluck Schnitt Schrei Schritt Schuss Sprung Stich Stoß Ton Tor Treffer Tritt Tropfen Unterschrift Versuch
Wink Wort Wurf Zeichen Zug

[WorkOrSaying compounds=yes]
Aktion Album Aufschrift Ausdruck Ausspruch Ausstellung Ballade Befehl Bild Buch Castingshow Chanson Comic Devise Drama
Erzählung Film Frage Gedicht Geschichte Hit Inschrift Kampagne Komödie Lied Märchen Motto Musical Name Oper Parole
Programm Projekt Regel Roman Ruf Satz Schlager Sendung Serie Show Single Slogan Song Spiel Sprichwort Spruch Stück Thema
Titel Überschrift Veranstaltung Vers Vortrag Wendung Werk Wort Zeile Zitat

[EndsEnglishName]
Academy AG Airport Arena Award Band Bank Bar Bridge Canyon Center Club College Company Contest Corporation Cup Festival
Film Gate GmbH Group Hall Hotel Institute League Museum Network Open Park Party Records Resort Shop Show Society Stadium
Store Story Street Studio Team Tower Trophy

[NounBeforeVerdict]
Abstand Ansicht Fall Ganze Große Meinung Sicht Summe Zweifel

[NamesWord]
Adjektiv Ausdruck Begriff Bezeichnung Eigenschaftswort Farbe Note Prädikat Verb Wort

[Weekday]
Dienstag Donnerstag Freitag Mittwoch Montag Samstag Sonnabend Sonntag

[VerdictNoun]
Abzocke Albtraum Alptraum Enttäuschung Fehlanzeige Frechheit Geheimtipp Genuss Highlight Katastrophe Kompliment Muss
Reinfall Respekt Schande Skandal Traum Unverschämtheit Wahnsinn Witz Zumutung
