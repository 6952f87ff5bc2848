# Nouns that the packages lack or have wrong. Each homograph has a line: writing one replaces all that the packages
# have for the lemma, and compounds follow. Model-labelled.

# ── Masculine ──

[NOUN class=masculine,plural-e]
Tag Teil Ort Moment Monat Weg Freund Mittag Abend Preis Kurs Stift Erfolg Verdienst Schild Bereich Rest Film Punkt Akt
Dekor Mittwoch Korridor Reif Pik Blitz Keks Gemahl Major Knast Kristall Lachs Export Kredit Flur Bann Stau
Balkon Ballon Scheich Monitor Bedarf Verdacht Abtransport Bundestag Verbund General Tarif Mast Erlass Salut Boss Kontrolleur Harz Titan
[NOUN class=masculine,plural-umlaut-e]
Band Fall Gang Rat Zug Hut Wolf Bund Chor Vorsatz Raum Stand Satz Grund Lohn Bock Eindruck Ansatz Schatz Sturz Schoß
Herzog Erzherzog Großherzog Diebstahl Ausschlag Ausspruch Stahl Kauz Schaft Schwarm Strang Wall Vogt Propst Furz Zufluss
Ablass Abschuss Marschall Untergrund Vordergrund Basketball Handball Block Umgang Aufwand Geschmack Kaplan Balg Trank Druck General
[NOUN class=masculine,plural-umlaut]
Laden Garten Schaden Vater Bruder Mangel Boden Graben Bogen
[NOUN class=masculine,plural-er]
Mann Wald Geist Gott Rand Reichtum Irrtum
[NOUN class=masculine,plural]
Leiter Morgen Wagen Meter Liter Braten Gefallen Kiefer Laster Bogen Filter Tunnel Kumpel Hektar Otter Ekel Fetzen Hacken
Gauner Wickel Thüringer Wiener Frankfurter Hamburger Berliner Tower Scooter Loser Pager Computer Browser Server User
Puder Schlamassel Bestseller Blazer Broker Newsletter Unterstützer Statthalter
Bus : long=Busse plural=Busse
Bau : plural=Bauten
Atlas : long=Atlasse plural=Atlanten
Bonus : plural=Boni
Kaktus : plural=Kakteen
Gentleman : plural=Gentlemen
Ski : plural=Skier
Hauptmann : plural=Hauptleute
Seemann : plural=Seeleute
Landsmann : plural=Landsleute
Fachmann : plural=Fachleute
Geschäftsmann : plural=Geschäftsleute
[NOUN class=masculine,plural-en]
Rektor Fakt Megalith See Staat Schmerz Doktor Investor Mast Typ Zeh Untertan Dämon Papagei
[NOUN class=masculine]
Reis Verstand Mars Alkohol Zimt Quark Schlaf Hass Dank Halt Alltag Verkehr Unterricht Besitz Beginn Stress
Adel Frieden Norden Süden Jubel Weizen Regen Wandel Schutz Komfort Fleiß Schweiß Rauch Quatsch Dreck Honig Appetit
[NOUN class=masculine-loan]
Januar Jänner Februar Feber März April Mai Juni Juli August September Oktober November Dezember Islam Jazz Pop Soul
Sex Brexit Rap Punk Barock Ketchup Metal Mainstream Support Fun Speed Look Diesel Poker Cash Service Rock'n'Roll Touch
[NOUN class=masculine-loan,plural]
Fonds Euro Dollar Cent Yen Yuan Rubel Franc Dinar Zloty Won Peso Grad Ski Vize Level
[NOUN class=masculine-loan,plural-s]
Euro Dollar Cent Franc Peso Kumpel Tunnel Block Balkon Ballon Stau Scheich Level Kaffee Espresso Pool Schock Eskimo Pony
Account Airport Airbag Amigo Anorak Background Blog Bluff Bodyguard Bon
Brownie Bungalow Button Call Canyon Captain Cartoon Champion Chat Check Chief Clan Cognac Coup Court Cop Crash
Cupcake Curry Cut Dad Daddy Deal Desktop Dino Doc Donut Download Duke Earl Eklat Event Feed Flirt Flash Freak Gig Hotspot
Host Jackpot Jetlag Joghurt Kai Lieutenant Lift Link Livestream Loop Mob Monsieur Muffin Nerd Ninja Oscar
Podcast Port Pub Quarterback Report Scan Schah Schal Scotch Scout Sergeant Shake Sheriff Sherry Shop
Shrimp Sikh Sketch Smiley Sound Soundtrack Spot Store Stream String Stunt Style Take Talk Thread Touchscreen Track Truck
Tweet Twist Upload Van Weblink Whirlpool Werbespot Kakao Gong Karneval Triathlon Ami Promi Azubi Israeli Inka Star Trick
Bonbon Kaugummi Gummi Laptop Terminal Cookie Pier Brunch Lunch Single Torpedo Martini Lockdown Boom
[NOUN class=masculine-fixed]
Jesus Christus Herpes Diabetes Blues
[NOUN class=masculine-fixed,plural-foreign]
Virus Fötus Ritus
[NOUN class=weak-noun,plural-en]
Mensch Junge Kunde Bauer Nachbar Student Psychologe Idiot Veteran Kadett Leopard Depp Monarch Patriarch Husar Tatar Kosak
Rekrut Vasall Dramaturg Anatom Android Primat Hirt Mohr Magyar Advokat Graph Graf Pfalzgraf Oberst Typ Ahn Vorfahr Vorfahre
Asiate Populist Lakai Bub Russe Rivale Gefährte Bulle Hesse Invalide Diamant Bär Held Fürst Prinz Narr Zar
Tor : cost=2
Herr : plural=Herren
[NOUN class=mixed-noun,plural-en]
Name Gedanke Glaube Wille Buchstabe Same
Friede Funke : cost=1
[NOUN class=masculine,plural-e]
Dipol Tatort Archipel Konvent Viadukt Hauptkommissar Staatssekretär
[NOUN class=masculine,plural]
Pressesprecher Regierungssprecher Reichskanzler Vizekanzler Umweltminister Wikinger Timer Follower Officer Commander Manager Influencer
[NOUN class=masculine,plural-umlaut-e]
Zuzug Rückschluss
[NOUN class=masculine-loan,plural-s]
Sakko Whiskey Highway Zoom Award Draft Contest Manga Remix Trust Folk Rookie Touchdown Colonel Marshal Saloon
[NOUN class=weak-noun,plural-en]
Staatspräsident

# ── Feminine ──

[NOUN class=feminine,plural-en]
Datenbank Landesbank Nationalbank Weltbank Notenbank Großbank Umwelt Erdoberfläche Dialyse Ethik Bleibe Sonnenblume Elektrik Professur Kongregation Diskografie Tatzeit Einflussnahme
[NOUN class=feminine,plural-s]
Highschool Challenge Madame Expo Playstation
[NOUN class=feminine,plural-en]
Leiter Steuer Ebene Liebe Bank Weise Kiefer Frau Mitte Dame Tiefe Größe Ehe Reise Stirn Boutique Manier Arznei Hinsicht
Sicht Signatur Politik Rückgabe Abnahme Sauce Triade Orange Hefe Fackel Hummel Hasel Spitze Legende Dichte Totale Schwere
Strenge Starre Kühle Reife Intelligenz Materie Hölle Alm Alp Zeile Kakerlake Zehe Umkleide Zusicherung Crème
Flur Kunde Otter Mangel Marsch Wehr : cost=1.5
[NOUN class=feminine,plural-umlaut-e]
Bank Stadt Naht Sucht Werkbank
[NOUN class=feminine,plural-e]
Erkenntnis Ersparnis
[NOUN class=feminine,plural-foreign]
Ära
[NOUN class=feminine,plural-s]
Junta Story Crew Couch Jury Gala Sitcom Mall Wildcard Quest Ranch Nanny Deko Reha Location Society Community Security Firewall
Cola E-Mail Mail Performance Queen Boeing Homepage Playlist Soap Comedy Lounge Single Paprika Guerilla Ballerina
Band Gang : cost=1
[NOUN class=feminine,plural]
Jeans Spezies SMS Ananas Handvoll
[NOUN class=feminine]
Mark Lira Galaxis Wellness Publicity Trance Genüge Hege Übersee Anbetracht
See Maß Mast Fremde : cost=1.5

# ── Neuter ──

[NOUN class=neuter,plural-e]
Kommissariat Sekretariat Referendariat Vikariat Patronat Phosphat Gesims Komitat
[NOUN class=neuter-loan,plural-s]
Tattoo Mikro Navi Medaillon Rodeo Barbecue Libretto Remake Ranking Streaming Playoff Review Cafe Selfie Homeoffice
[NOUN class=neuter,plural-e]
Teil Tor Jahr Wort Mal Maß Verdienst Recht Spiel Stück Diplom Gift Wehr Tau Komplott Reservat Modul Objektiv Monopol Harz
Gen Bord Rentier Fax Isotop Karussell Labor Ross Dioxid Kohlendioxid Positiv Heim Paar Mosaik Ass Bauteil
Ding : long=Dinge
[NOUN class=neuter,plural-er]
Wort Kind Land Schild Band Gehalt Licht Gesicht Mitglied Bild Geld Haus Buch Tuch Ei Loch Korn Kraut Amt Denkmal Gewand
Herzogtum Bistum Erzbistum Besitztum Vorwort Stichwort
[NOUN class=neuter,plural]
Messer Alter Essen Leben Unternehmen Mittel Wetter Banner Spektakel Kabel Poster Center Maskottchen Fünftel Sechstel
Zehntel Achtel Hundertstel Megapixel Mädel Partikel Weihnachten Ostern Pfingsten Unentschieden Bemühen Streben Wasser
Steuer Laster Liter : cost=1
[NOUN class=neuter,plural-en]
Ende Juwel Statut
[NOUN class=neuter,plural-foreign]
Risiko Fresko Prisma Aroma Ultimatum Panorama Epos Szenario
[NOUN class=neuter-loan,plural]
Gramm Kilogramm Prozent Pfund Watt Volt Hertz Megahertz Gigahertz Kilohertz Promille Finale Halbfinale Achtelfinale Grad
Corps Korps Rendezvous Level Dutzend Kilo
[NOUN class=neuter-loan,plural-e]
Prozent Dutzend Pfund
[NOUN class=neuter-loan,plural-s]
Kilo Mädel Level Trikot Model Ticket Apartment Appartement Arrondissement Departement Département Department Reglement
Bit Deck Wrack Riff Kliff Keyboard Skateboard Snowboard Board Resort Make-up Copyright Equipment Jackett Marshmallow Yard
Regime Label Cover Image Highlight Tool Loft Ufo UFO Revival Special Bike Office Meme Spa Shuttle Kit County Match Blog
Event Bonbon Gummi Terminal Koma Pony Lama Szenario Labor Sakko Poster Fort Sandwich Baguette Gate Klima Komma Aroma
[NOUN class=neuter]
Mark Eis Glück Pech Blut Heimweh Kopfweh Gepäck Geschirr Benzin Mehl Silber Kupfer Fieber Futter Gemüse Gelächter Lob
Unrecht Vinyl Aspirin Heroin Hasch
[NOUN class=neuter-loan]
Deutsch Englisch Latein Internet Marketing Shopping Yoga Platt Türkisch Business Rugby Halloween Jenseits Zuhause Miteinander Abseits
[NOUN class=neuter,plural]
Klima : plural=Klimata
Komma : plural=Kommata
Visum : plural=Visa
[NOUN class=heart,plural-en]
Herz

# Function words that are nouns too
[NOUN class=neuter-loan cost=2]
Ich Du Aber Wenn Für Wider Heute Gestern Jetzt Selbst Mehr Aus Sein Ja Nein Nichts Soll Muss Zurück Hallo Okay

# ── Plural only, and nouns that decline as adjectives ──

[NOUN class=plural]
Leute Eltern Ferien Kosten Geschwister Medien Memoiren Wirren Lebzeiten Gezeiten Charts News Shorts Makkaroni Spaghetti
Aborigines Pence Lire Genitalien Flitterwochen Einkünfte Streitkräfte Daten Finanzen Pommes Klamotten Kids Taliban

[NOUN class=nominalised Human]
Einheimische Lernende Anwesende Beauftragte Beschuldigte Gläubige Konservative Liberale Fremde Bekannte Unbekannte Tote
Alte Kranke Verletzte Verwandte Verlobte Vorsitzende Freiwillige Behinderte Obdachlose Arbeitslose Blinde
Bedienstete Auszubildende Beschäftigte Überlebende Geflüchtete Vertriebene Selbstständige Minderjährige Weise Irre
[NOUN class=nominalised]
Innere Äußere Gute Böse Ganze Beste Wesentliche

# ── Single forms ──

[NOUN]
Innern>Innere : Nominalised Agr=GenN Weak=DatN,GenN
Jesu>Jesus Christi>Christus : Proper Human Gender=Masc Agr=GenM

# ── Not nouns ──

[NOUN class=none]
Weichnachten Pas Andere Mindeste Jean Gezeit Einkunft Er Es Man Oder Ist Des Dis Min Isch Ud Aw Blas Dan El Ban Chan Charm Drohn Schied Sen
Tort Tran Trass Lew Kip Mir Hau Wart Russ Gedanken Buttton Terasse Strass Ren Letzte Lose Jul Gan Lai Sech Ai My Ny Wu Xi
Yi Aa Belt Grant Gon Schaff Par Kar His

# Drinks that the packages lack.
[NOUN class=masculine-loan,plural-s]
Ayran Macchiato Mokka Prosecco Rosé
[NOUN class=feminine,plural-s]
Fanta Sangria
[NOUN class=neuter-loan,plural-s]
Tonic
[NOUN class=neuter-fixed]
Selters

# des Öfteren is an adverbial, and the only form of its noun.
[NOUN]
Öfteren : Agr=GenN Gender=Neut
