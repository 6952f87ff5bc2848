# What kind of thing a noun denotes. Model-labelled.
# Gender picks one of two homographs: der Leiter is a person, die Leiter is not.

[NOUN Time Month]
April August Dezember Feber Februar Jänner Januar Juli Juni Mai März November Oktober September

# These can be an adverbial without a preposition: jeden Tag, eines Abends, das ganze Leben.
[NOUN Time]
Abend Advent Amtszeit Ära Arbeitstag Aschermittwoch Augenblick Dekade Dienstag Donnerstag Dreiviertelstunde Epoche
Ewigkeit Feierabend Feiertag Ferien Folgejahr Freitag Frühjahr Frühling Frühsommer Gehminute Geschäftsjahr
Halbjahr Halbzeit Heiligabend Herbst Hochsommer Jahr Jahresanfang Jahresbeginn Jahresende Jahreszeit Jahrhundert
Jahrtausend Jahrzehnt Karfreitag Kindheit Lebtag Mal Millisekunde Minute Mittag Mittelalter Mitternacht Mittwoch Monat
Monatsende Montag Morgen Nachmittag Nacht Neujahr Ostermontag Ostern Ostersonntag Periode Pfingsten Quartal Rosenmontag
Saison Samstag Schuljahr Sekunde Semester Silvester Sommer Sommerferien Sonnabend Sonntag Spätherbst Spätsommer Spieltag
Spielzeit Stunde Tag Trimester Uhr Vierteljahr Viertelstunde Vorabend Vorjahr Vormittag Vormonat Vortag Vorwoche
Weihnachten Weilchen Weile Werktag Winter Woche Wochenende Wochentag Zeit Zeitalter Zeitlang Zeitpunkt Zeitraum
Moment : Gender=Masc
Dienstagabend Dienstagmittag Dienstagmorgen Dienstagnachmittag Dienstagnacht Dienstagvormittag Donnerstagabend
Donnerstagmittag Donnerstagmorgen Donnerstagnachmittag Donnerstagnacht Donnerstagvormittag Freitagabend Freitagmittag
Freitagmorgen Freitagnachmittag Freitagnacht Freitagvormittag Mittwochabend Mittwochmittag Mittwochmorgen
Mittwochnachmittag Mittwochnacht Mittwochvormittag Montagabend Montagmittag Montagmorgen Montagnachmittag Montagnacht
Montagvormittag Samstagabend Samstagmittag Samstagmorgen Samstagnachmittag Samstagnacht Samstagvormittag Sonntagabend
Sonntagmittag Sonntagmorgen Sonntagnachmittag Sonntagnacht Sonntagvormittag

# These take what is measured as a close apposition: zwei Wochen Urlaub, ein Glas Wein, eine Gruppe Kinder.
[NOUN Measure]
Ampere Anzahl Ar Art Autominute Barrel Becher Beutel Billion Bissen Bit Blatt Bogen Büchse Bund Bündel Byte
Cent D-Mark Dezibel Deziliter Dezimeter Dinar Dollar Dose Dosis Drittel Dutzend Eimer Elle Esslöffel Euro
Fass Flasche Forint Franc Franken Fünftel Fuß Gallone Gehminute Gigabyte Gigahertz Gigawatt Glas Gläschen Grad Gramm
Groschen Gruppe Gulden Handvoll Hauch Haufen Hektar Hektoliter Herde Hertz Höhenmeter Horde Hundert Jahr Jahrhundert
Jahrzehnt Joule Kalorie Kanister Kännchen Kanne Karat Karton Kasten Kilo Kilobyte Kilogramm Kilohertz Kilokalorie
Kilometer Kilowatt Kilowattstunde Kiste Knoten Korb Krone Krug Kubikmeter Kubikzentimeter Kugel Ladung Laib Lichtjahr
Lira Liter Löffel Mark Megabyte Megahertz Megapixel Megawatt Meile Menge Messerspitze Meter Mikrogramm Mikrometer
Milliarde Milligramm Milliliter Millimeter Million Minute Monat Nanometer Ohm Paar Päckchen Packung Paket Pence Peso
Pfennig Pfund Pixel Portion Prise Promille Prozent Prozentpunkt Punkt Quadratkilometer Quadratmeter Quadratzentimeter
Rappen Ration Reihe Riegel Rolle Rubel Rudel Runde Rupie Sack Schachtel Schale Schar Scheibe Schilling Schluck Schritt
Schuss Schüssel Schwarm Seemeile Sekunde Semester Sorte Spritzer Stange Stapel Strauß Stück Stückchen Stunde
Stundenkilometer Tafel Tag Taler Tasse Tausend Teelöffel Teller Terabyte Tonne Topf Tropfen Tube Tüte Unmenge Unze
US-Dollar Vielzahl Viertel Viertelstunde Volt Watt Woche Würfel Yard Yen Yuan Zähler Zehe Zehntel Zentimeter Zentner Zloty Zoll

# These stand before a name, and are people.
[NOUN Title Human]
Abgeordnete Abt Äbtissin Admiral Ajatollah Anwalt Apostel Architekt Außenminister Autor Baron Baronin Bildhauer Bischof
Botschafter Bruder Bundeskanzler Bundeskanzlerin Bundespräsident Bundestrainer Bürgermeister Captain Chef Coach Cousin
Cousine Dame Dekan Dichter Diktator Direktor Dirigent Doktor Don Ehefrau Ehemann Emir Enkel Erzbischof Erzherzog Experte
Familie Feldmarschall Feldwebel Finanzminister Forscher Fraktionschef Frau Fräulein Freifrau Freiherr Freund Freundin
Fürst Fürstin Gatte Gattin General Generalsekretär Genosse Geschäftsführer Gouverneur Graf Gräfin Großherzog Gründer
Hauptkommissar Hauptmann Herr Herzog Herzogin Historiker Imam Ingenieur Innenminister Inspektor Intendant Journalist
Justizminister Kaiser Kaiserin Kalif Kamerad Kandidat Kanzler Kanzlerin Kapitän Kaplan Kardinal Kollege Kommandant
Kommandeur Kommissar Komponist König Königin Konsul Kronprinz Künstler Kurfürst Lady Landgraf Landrat Lehrer Leutnant
Lord Machthaber Madame Magister Major Maler Manager Markgraf Marschall Meister Minister Ministerpräsident Miss Mister
Moderator Monsieur Mutter Nachbar Nachfolger Neffe Nichte Notar Oberbürgermeister Oberleutnant Oberst Olympiasieger Oma
Onkel Opa Papst Parteichef Pastor Pater Patriarch Pfalzgraf Pfarrer Pharao Philosoph Physiker Politiker Prälat Präsident
Premier Premierminister Pressesprecher Prinz Prinzessin Professor Prophet Propst Queen Rabbi Rabbiner Rechtsanwalt
Regierungschef Regierungssprecher Regisseur Reichskanzler Rektor Richter Ritter Sänger Schah Schauspieler Scheich
Schiedsrichter Schriftsteller Schwester Senator Sergeant Sir Sohn Sprecher Staatsanwalt Staatschef Staatspräsident
Staatssekretär Stadtrat Stürmer Sultan Tante Tochter Torhüter Torwart Trainer Umweltminister Unternehmer US-Präsident
Vater Verteidiger Verteidigungsminister Vizekanzler Vizepräsident Vorgänger Vorsitzende Vorstandschef Wachtmeister
Weltmeister Wirtschaftsminister Zar

[NOUN Human]
Abonnent Adjutant Administrator Advokat Akteur Aktionär Ami Anarchist Anthropologe Archivar Artist Bandit Baptist
Bauarbeiter Bauherr Bevollmächtigte Biograf Bösewicht Boss Bulle Cellist Chronist Cop Doktorand Dramaturg Ehrenamtliche
Eindringling Emigrant Ethnologe Exilant Fabrikant Finalist Freak Gangster Gauner Geschworene Gourmet Humanist Immigrant
Industrielle Informant Interessent Internist Interpret Jesuit Junggeselle Kabarettist Kadett Killer Kolonist Kolumnist
Kontrahent Kosmonaut Leichtathlet Mäzen Mentor Mitmensch Moderator Nerd Neurologe Nomade Oligarch Oppositionelle
Ostdeutsche Partisan Patriot Philologe Pionier Präfekt Proband Prostituierte Psychopath Referendar Repräsentant
Rezensent Schöffe Schurke Schützling Selbstständige Senior Sheriff Sponsor Stipendiat Vasall Vertriebene Virologe
Volontär Zeitgenosse Zoologe
# Kin and company
Ahn Alkoholiker Amateur Anfänger Angehörige Anhänger Anwohner Arbeitskraft Asylbewerber Augenzeuge Ausländer Außenseiter
Auswanderer Autofahrer Baby Befürworter Bekannte Besucher Bewohner Braut Bräutigam Bub Bube Bürger Bursche Depp Dummkopf
Egoist Ehepaar Einheimische Einwanderer Einwohner Eltern Engel Enkelkind Erwachsene Fachkraft Fachleute Fachmann
Fahrgast Fan Fee Feigling Feind Flüchtling Fremde Freundeskreis Fußgänger Gast Gastgeber Gefährte Gegner Geliebte Gemahl
Genie Geschwister Gespenst Gott Göttin Greis Großeltern Großmutter Großvater Heilige Held Helfer Hexe Idealist Idiot
Individuum Inländer Insasse Jugendliche Junior Kenner Kerl Kind Kleinkind Knabe Konkurrent Kritiker Kumpel Kusine Laie
Landsmann Lebensgefährte Lehrkraft Leute Liebhaber Liebling Lügner Mädchen Mädel Mama Mami Mann Mensch Mieter Migrant
Mitbewohner Mitbürger Mitglied Mutti Nachfahre Nachkomme Narr Neuling Nichtraucher Omi Opfer Opi Optimist Paar Papa Papi
Pärchen Partner Passagier Passant Pate Pendler Person Persönlichkeit Pessimist Pilger Profi Promi Prominente Radfahrer
Raucher Realist Reisende Rentner Retter Riese Rivale Säugling Schöpfer Schwager Schwägerin Schwiegereltern
Schwiegermutter Schwiegersohn Schwiegertochter Schwiegervater Siedler Single Spaziergänger Spezialist Star Stiefmutter
Stiefvater Talent Teenager Teufel Tourist Träumer Trottel Typ Unterstützer Urenkel Urgroßmutter Urgroßvater Urlauber
Vati Veganer Vegetarier Verbündete Verlobte Verwandte Vetter Vorbild Vorfahr Vorfahre Vormund Waise Wanderer Weib Witwe
Witwer Zauberer Zeuge Zuwanderer Zwerg Zwilling
Leiter Erbe Kunde Heide Bauer Junge : Gender=Masc
# School and learning
Abiturient Absolvent Archäologe Astronom Ausbilder Auszubildende Azubi Beobachter Betrachter Betreuer Biologe Chemiker
Denker Dolmetscher Dozent Entdecker Erfinder Erzähler Erzieher Gelehrte Geologe Germanist Herausgeber Hörer Informatiker
Kommilitone Lehrling Lektor Lernende Lerner Leser Linguist Mathematiker Meteorologe Mitschüler Muttersprachler Ökonom
Pädagoge Politologe Praktikant Prüfer Psychologe Redner Referent Schüler Soziologe Student Studierende Teilnehmer
Theologe Tutor Übersetzer Verfasser Verleger Wissenschaftler Zuhörer Zuschauer
# Work
Absender Analyst Anbieter Anführer Angestellte Angler Anleger Anrufer Ansprechpartner Antragsteller Anwender Apotheker
Arbeiter Arbeitgeber Arbeitnehmer Arbeitslose Arzt Ärztin Assistent Astronaut Athlet Aufseher Aufsteiger Auftraggeber
Babysitter Bäcker Banker Bankier Barkeeper Bassist Bäuerin Beamte Bedienung Begleiter Behinderte Benutzer Berater
Bergmann Bergsteiger Beschäftigte Besitzer Betreiber Betroffene Bewerber Bibliothekar Blogger Bote Boxer Briefträger
Buchhalter Busfahrer Butler Champion Chauffeur Chirurg Clown Dachdecker Darsteller Designer Diener Dramatiker Eigentümer
Elektriker Empfänger Entwickler Fahrer Favorit Feuerwehrmann Filmemacher Fischer Fleischer Flugbegleiter Förster
Fotograf Friseur Frisör Führer Fußballer Gärtner Gastwirt Gehilfe Geiger Geschäftsmann Geselle Gewinner Gitarrist
Gläubiger Grafiker Gutachter Händler Handwerker Hausarzt Hausfrau Hausmeister Hebamme Herausforderer Hersteller Hirt
Hirte Hotelier Inhaber Initiator Installateur Investor Jäger Juwelier Kassierer Käufer Kauffrau Kaufmann Kellner
Klempner Klient Knecht Koch Köchin Komiker Kommentator Konditor Konsument Kontrolleur Korrespondent Kranke
Krankenschwester Kurator Kurier Landwirt Läufer Lieferant Lokführer Lyriker Magd Makler Mandant Matrose Maurer
Mechaniker Mediziner Metzger Milliardär Millionär Mitarbeiter Model Monteur Müller Musiker Nutzer Ober Optiker
Organisator Organist Patient Pfleger Pförtner Pianist Pilot Planer Poet Portier Postbote Produzent Programmierer
Protagonist Psychiater Publizist Putzfrau Rapper Redakteur Reiter Reporter Sachbearbeiter Sachverständige Sammler
Sanitäter Schäfer Schaffner Schlagzeuger Schlosser Schmied Schneider Schreiner Schuhmacher Schuldner Schuster Schütze
Schwimmer Seemann Sekretär Sieger Skifahrer Sklave Solist Sparer Spender Spieler Sportler Stellvertreter Steuerzahler
Stewardess Stifter Tänzer Taxifahrer Techniker Therapeut Tierarzt Tischler Titelverteidiger Torschütze Tote Überlebende
Uhrmacher User Veranstalter Verbraucher Verkäufer Verletzte Verlierer Vermieter Vermittler Vertreter Verwalter
Vorgesetzte Wächter Wärter Winzer Wirt Zahnarzt Zeichner Zimmermann Züchter
# State, law and faith
Adlige Afghane Afrikaner Agent Ägypter Aktivist Albaner Amerikaner Angeklagte Angreifer Ankläger Anwesende Araber
Argentinier Asiate Atheist Attentäter Aufständische Australier Bayer Beauftragte Befehlshaber Belgier Berliner
Beschuldigte Beteiligte Betrüger Bettler Bosnier Brasilianer Brite Buddhist Bulgare Chinese Christ Christdemokrat Däne
Delegierte Demokrat Demonstrant Detektiv Deutsche Dieb Diplomat Einbrecher Engländer Entführer Ermittler Eroberer
Europäer Extremist Fahnder Faschist Feldherr Finne Franzose Französin Freiwillige Funktionär Gefangene Geisel Geistliche
Germane Gesandte Gesetzgeber Gewerkschafter Gläubige Grieche Grüne Hacker Häftling Hamburger Häuptling Herrscher Hindu
Holländer Inder Indianer Iraker Iraner Ire Islamist Israeli Italiener Japaner Jude Jüdin Jünger Jurist Kämpfer Kanadier
Katholik Kelte Kläger Kommunist Komplize Konservative Koreaner Krieger Kriminelle Kroate Kubaner Kurde Liberale Linke
Mexikaner Missionar Monarch Mönch Mörder Moslem Muslim Nationalist Nationalsozialist Nazi Neonazi Niederländer Nonne
Norweger Obdachlose Oberhaupt Offizier Österreicher Palästinenser Parlamentarier Perser Pirat Pole Polizist Populist
Portugiese Prediger Preuße Priester Protestant Räuber Rebell Reformer Regent Republikaner Revolutionär Römer Rumäne
Russe Sachse Schmuggler Schotte Schwabe Schwede Schweizer Separatist Serbe Slowake Slowene Soldat Söldner Sozialdemokrat
Sozialist Spanier Spion Statthalter Syrer Täter Terrorist Thronfolger Tscheche Türke Tyrann Ukrainer Umweltschützer
Unbekannte Ungar Untertan Ureinwohner Verantwortliche Verbrecher Verdächtige Verräter Veteran Vietnamese Wähler Wiener
Wikinger Zivilist Zöllner
# Bodies that act
Adel Agentur Allianz Amt Armee Aufsichtsrat Ausschuss Bande Behörde Belegschaft Besatzung Betrieb Betriebsrat
Bevölkerung Bundesbank Bundesrat Bundestag Bundeswehr Bündnis Chor Club Crew Delegation Direktion Duo Elite Ensemble
Feuerwehr Firma Fraktion Führung Geheimdienst Gemeinde Gemeinderat Gemeinschaft Generation Gericht Gerichtshof
Geschäftsleitung Gesellschaft Gewerkschaft Gremium Gruppe Heer Initiative Institut Jugend Jury Justiz Kabinett Kirche
Klasse Klub Koalition Komitee Kommission Kommune Kongress Konzern Krankenkasse Kundschaft Landtag Leitung Luftwaffe
Mafia Magistrat Management Mannschaft Marine Mehrheit Menschheit Militär Miliz Minderheit Ministerium Nation Notenbank
Öffentlichkeit Opposition Orchester Orden Organisation Parlament Partei Personal Polizei Präsidium Presse Publikum
Redaktion Regierung Regime Senat Sender Sicherheitsrat Staat Staatsanwaltschaft Stiftung Streitkraft Team Trio Truppe
Union Universität Unternehmen Verband Verein Vereinigung Verlag Versammlung Versicherung Verwaltung Volk Vorstand
Wehrmacht Zentralbank

# These often have no article in the singular: Er trinkt Wasser. Sie hat Angst.
[NOUN Mass]
Abfall Abhilfe Abschied Abstand Achtung Alkohol Aluminium Anerkennung Angst Anklage Anlass Anspruch Anzeige Appetit
Applaus Arabisch Arbeit Ärger Armut Asyl Aufmerksamkeit Auskunft Auto Bargeld Basketball Baumwolle Beachtung Bedarf
Bedeutung Beifall Benzin Beratung Berufung Bescheid Besitz Besteck Besuch Beton Bezug Bier Bildung Biologie Blei Blut
Brot Bus Butter Chaos Charakter Chemie Chinesisch Cola Dampf Dank Deutsch Dienst Diesel Dreck Druck Durchfall Durst
Ehrgeiz Eifersucht Eigentum Einfluss Einigkeit Einspruch Eintritt Eis Eisen Eishockey Eiweiß Energie Englisch Erde
Erdkunde Erdöl Erfahrung Erfolg Ersatz Essen Essig Fahrrad Fantasie Farbe Feierabend Fernsehen Fett Feuer Fieber Fisch
Fleisch Flöte Forschung Französisch Freiheit Freizeit Freude Frieden Frost Frühstück Furcht Fußball Futter Gas Gebäck
Geduld Gefahr Geflügel Geige Geld Gelegenheit Gemüse Gepäck Gerechtigkeit Germanistik Geschichte Geschirr Geschmack
Gesundheit Getreide Gewalt Gewinn Gift Gitarre Glas Glück Gold Golf Grammatik Gras Griechisch Grippe Gummi Gymnastik
Hagel Hähnchen Handball Handel Hardware Hass Heimweh Heu Hilfe Hitze Hockey Hoffnung Holz Honig Humor Hunger Husten
Informatik Interesse Internet Italienisch Japanisch Jazz Joghurt Jura Kaffee Kakao Kälte Kapital Käse Kenntnis Ketchup
Kies Klage Klarheit Klavier Kleidung Kleingeld Knoblauch Kohl Kohle Kohlendioxid Kontakt Kopfweh Krach Kraft Krebs Krieg
Kritik Kuchen Kultur Kummer Kunst Kunststoff Kupfer Lachs Langeweile Lärm Latein Laub Leder Lehm Leid Licht Liebe
Limonade Literatur Lob Luft Lust Luxus Macht Mais Mangel Margarine Marmelade Marmor Material Mathe Mathematik Medizin
Mehl Metall Miete Milch Mineralwasser Mitleid Mühe Müll Musik Müsli Mut Nachfrage Nahrung Natur Nebel Neid
Niederländisch Not Obst Öl Ordnung Panik Papier Pappe Pasta Pause Pech Personal Pfeffer Philosophie Physik Pizza Plastik
Platz Politik Polnisch Pop Portugiesisch Post Psychologie Qualität Quark Quatsch Rabatt Rad Radio Rat Rauch Raum Recht
Regen Reichtum Reis Religion Respekt Reue Rock Rücksicht Ruhe Russisch Saft Sahne Salat Salz Sand Sauerkraut Sauerstoff
Schach Schaden Scham Schatten Schinken Schlaf Schlagzeug Schlamm Schluss Schmuck Schmutz Schnaps Schnee Schnupfen
Schokolade Schuld Schule Schutz Schwedisch Schweiß Sehnsucht Seide Seife Sekt Senf Service Shampoo Sicherheit Silber
Sinn Ski Software Sonne Soße Spanisch Spaß Speck Spielzeug Spinat Sport Stahl Stau Staub Stein Stellung Stickstoff Stil
Stille Stoff Stolz Streit Stress Stroh Strom Suppe Tabak Talent Technik Tee Teig Tennis Terror Theater Tinte Tischtennis
Toast Trauer Trinkgeld Trost Türkisch Übung Umsatz Unrecht Unsinn Unterricht Unterstützung Urlaub Verantwortung Verkehr
Verspätung Verständnis Vertrauen Vieh Volleyball Vorfahrt Vorrang Vorsicht Wachstum Wärme Wäsche Wasser Wasserstoff Wein
Weizen Werbung Werkzeug Wert Wetter Widerstand Wind Wirtschaft Wissen Wohlstand Wolle Wurst Wut Yoga Zeit Zeitung Zement
Zorn Zubehör Zucker Zug Zugang Zustimmung Zutritt

# Adjectives that stand before a number: gut vier Prozent, knapp drei Wochen
[ADJ Approx]
annähernd deutlich durchschnittlich exakt genau geschätzt gut knapp locker maximal minimal reichlich rund
voraussichtlich weit

# Adjectives that grade another: extrem teuer, völlig neu
[ADJ Grading]
absolut ähnlich ausgesprochen ausreichend außergewöhnlich außerordentlich denkbar deutlich echt enorm erheblich
erstaunlich extrem furchtbar genügend geringfügig gleich hinreichend hoch komplett leicht mega merklich rein relativ
richtig schrecklich schwer sonderlich spürbar stark super tief total überdurchschnittlich übermäßig überraschend
unendlich ungemein ungewöhnlich unglaublich ungleich unheimlich verdammt völlig vollkommen vollständig wahnsinnig weit
weitgehend wesentlich wirklich zunehmend

[ADJ Time]
früh jährlich kurz lang monatlich spät stündlich täglich wöchentlich

# A person is the dative object of these, never the accusative one: Ich antworte ihr. Was hat er geantwortet?
[VERB PersonDative]
antworten befehlen bei|bringen berichten beweisen danken entgegnen erlauben erwidern erzählen garantieren gestatten
gestehen glauben helfen mailen mit|teilen nützen raten sagen schmecken schulden schwören verbieten verzeihen vor|lesen

# A Wolldecke is made of Wolle.
[VERB Solitary]
dürfen haben können mögen müssen sein wollen

# Substances, illnesses, languages, games and states that running text has without a determiner
[NOUN Mass]
Adipositas Aids Albanisch Alzheimer Antimon Aramäisch Argon Asbest Asthma Aufsehen Ausschau Badminton Baseball Baskisch
Bauxit Beryllium Billard Biogas Bitumen Blau Bor Bowling Bronze Bulgarisch Cadmium Chlor Cholera Chrom Deuterium
Diabetes Diphtherie Domino Dopamin Dänisch Einhalt Eisenerz Erdgas Ethanol Finnisch Fluor Folsäure Football
Fremdenfeindlichkeit Friesisch Gelatine Gelb Geleit Gerste Giftgas Gips Glimmer Gneis Gold Grafit Granit Grün Hafer Hanf
Harnsäure Hausarrest Hebräisch Heizöl Helium Hepatitis Heroin Hirse Hopfen Ingwer Iod Jod Judo Kalium Kalk Kalzium
Karate Karies Katalanisch Kautschuk Kaviar Keratin Koreanisch Kroatisch Kurdisch Lachgas Lateinisch Lila Lithium
Luxemburgisch Magnesium Mahagoni Malaria Mangan Marihuana Mehltau Messing Methanol Milchsäure Minze Molybdän Moos
Mozzarella Natrium Natronlauge Nitrat Norwegisch Obsidian Olivenöl Ozon Palladium Palmöl Perlmutt Persisch Petroleum
Phosphat Platin Plutonium Polo Porzellan Propan Proviant Quecksilber Radon Rahm Raps Rheuma Roggen Rot Rugby Rum
Rumänisch Safran Salpeter Schilf Schrott Schwarz Schwefel Schwefeldioxid Serbisch Skorbut Slowakisch Slowenisch Soda
Sorbisch Spargel Speiseöl Teer Testosteron Tetanus Thorium Ton Torf Tschechisch Typhus Ukrainisch Ungarisch
Unterernährung Uran Vietnamesisch Vinyl Wacholder Wachs Wahlbetrug Walisisch Wassereis Weideland Weiß Wellness
Wodka Zimt Zink Zinn Zuckerrohr Übelkeit
