# Loanwords and everyday words that the packages lack or have wrong. Model-labelled.
# Each homograph has a line: writing one replaces all that the packages have for the lemma.

[NOUN Measure Agr=Pl]
Dutzende dutzende>Dutzende Hunderte hunderte>Hunderte Hunderttausende Tausende tausende>Tausende Zehntausende

[NOUN class=feminine,plural-en]
Belobigung Bruderschaft Burschenschaft Datenbank Dynamik Gesandtschaft Hantel Körperschaft Leserschaft Liegenschaft
Logik Machete Marille Nummerierung Oblast Partikel Thematik Vokabel Woiwodschaft

[NOUN class=feminine,plural-foreign]
Basilika Diva Krypta Mensa Pizza Pizzeria Razzia Regatta Sauna Veranda Zahnpasta

[NOUN class=feminine,plural-s]
Bahncard Beauty Challenge Company Connection Creme Deadline Diva Doku Email Flat Junta Mensa Message Pizza Pizzeria
Review Salami Sauna Shisha Site Skyline Timeline Tram Veranda Webcam

[NOUN class=feminine,plural-umlaut-e]
Gruft Sitzbank

[NOUN class=feminine,plural]
Disziplin : plural=Disziplinen
Doktrin : plural=Doktrinen
Medizin : plural=Medizinen

[NOUN class=feminine]
Abscheu Bravour Gastro Heide Nutella Post

[NOUN class=masculine,plural-e]
Äquator Beschiss Biotop Breitengrad Dienstgrad Doktorgrad Endpunkt Extrakt Fasan Gulasch Konzern Kreisverkehr Proviant
Schmand Schwierigkeitsgrad Sims Spieltag Tau Wirkungsgrad Zölibat
Gehalt : cost=1

[NOUN class=masculine,plural-en]
Archetyp Auktionator Defibrillator Editor Fasan Genotyp Indikator Junior Konservator Mentor Mogul Multiplikator
Navigator Organisator Phänotyp Projektor Radiator Simulator Usurpator Ventilator Vibrator

[NOUN class=masculine,plural-er]
Strauch

[NOUN class=masculine,plural-umlaut-e]
Abflug Frack Gebrauch Kloß Knauf Latz Mops Pflock Sang Schlund Stumpf Trunk Wanst Wulst

[NOUN class=masculine,plural-umlaut]
Schwager

[NOUN class=masculine,plural]
Bummel Controller Dotter Follower Hintern Knäuel Krempel Oldtimer Orgelbauer Poster Publisher Radler Raster Reader
Recorder Schmarrn Segen Silvester Sneaker Songwriter Teaser Trigger Western
Einbau : plural=Einbauten

[NOUN class=masculine-loan,plural-s]
Alien Anime Award Bachelor Bagel Beat Blackout Blouson Brie Bug Burn-out Burnout Cache Caddie Check-in Chili Cidre
Client Concierge Content Contest Cursor Cyberspace Discount Drink Dummy Essay Fake Flow Gelee Gourmet Groove Guide Hamam
Hashtag Hoodie Hotdog Hype Input Joke Kassenbon Kokon Login Mascarpone Match Messie Newbie Newsfeed Nougat Output Patch
Plot Prompt Quickie Radar Radiergummi Relaunch Remix Sake Score Screenshot Shitstorm Showdown Silo Slot Slum Sneaker
Softie Song Spam Spray Stack Striptease SUV Switch Tab Task Tau Teenie Toast Treff Tsunami Underground Vlog Wessi
Workflow Wrap Zoom
Paprika Post : cost=1

[NOUN class=masculine]
Abscheu

[NOUN class=mixed-noun,plural-en]
Beiname Deckname Eigenname Flurname Hintergedanke Nachname Spitzname Vorname

[NOUN class=neuter,plural-e]
Autogramm Biotop Eigenheim Extrakt Gulasch Hologramm Inventar Kristall Lob Pflegeheim Seniorenheim Sims
Studentenwohnheim Tau Telegramm Traktat Umfeld Webinar
Moment : cost=1.5

[NOUN class=neuter,plural-er]
Landratsamt Standesamt Umfeld Verwaltungsamt

[NOUN class=neuter,plural-foreign]
Arboretum Präteritum Quantum Votum

[NOUN class=neuter,plural-umlaut-e]
Floß

[NOUN class=neuter,plural]
Dotter Filter Knäuel Ölgemälde Puder Radler Raster Sackerl Siebtel Silvester Übereinkommen
Adverb : plural=Adverbien
Fossil : plural=Fossilien
Textil : plural=Textilien

[NOUN class=neuter-fixed,plural-foreign]
Virus

[NOUN class=neuter-fixed]
Motocross

[NOUN class=neuter-loan,plural-e]
Radar

[NOUN class=neuter-loan,plural-s]
Abo Alien Billett Blackout Branding Briefing Büfett Burn-out Burnout Cartoon Coaching Cola Cookie Curry Dashboard
Dossier E-Bike Essay Fake Framework Gelee Hamam Handling Hashtag Headset Hostel Icon Input Joghurt Kaugummi Ketchup
Leasing Login Manga Mikro Navi Nougat Outlet Output Pad Panel Plug-in Plugin Prequel Pub Radar Ranking Rating Remake
Review Risotto Screening Semikolon Sequel Setup Shooting Silo Spray Start-up Startup Storyboard Streaming Styling SUV
Tattoo Template Topping Tram Tuning Tutorial Voting Workout
Mail E-Mail Service Laptop Sakko : cost=1

[NOUN class=neuter-loan]
Bairisch Barock Bulgarisch Dänisch Finnisch Griechisch Hebräisch Her Hin Japanisch Koreanisch Kroatisch Kurdisch
Melatonin Niederländisch Norwegisch Nutella Plattdeutsch Portugiesisch Rumänisch Schwarz Schwedisch Schweizerdeutsch
Serbisch Tschechisch Türkisch Ungarisch Vietnamesisch

[NOUN class=neuter]
Bluetooth Entertainment Fairplay Fast-Food Fastfood Greenwashing Intranet Zölibat
[ADJ class=attributive]
wievielt

[NOUN class=nominalised Human]
Alliierte Arbeitswillige Aufsichtsratsvorsitzende Befragte Erstplatzierte Forschende Fraktionsvorsitzende
Geringqualifizierte Heimatvertriebene Intellektuelle Lehrende Mitarbeitende Parteivorsitzende Polizeibeamte
Staatsangehörige Teilnehmende Vorstandsvorsitzende Wahlberechtigte

[NOUN class=nominalised]
Rechte

[NOUN class=plural]
Basics Chips Cornflakes Filmfestspiele Leggings Peanuts Tapas

[NOUN class=weak-noun,plural-en]
Autokrat Chaot Doktorand Epidemiologe Exilant Heide Klimatologe Logopäde Oligarch Steinmetz Ungar

# Names and inflected forms that the packages list as common nouns
[NOUN class=none]
Afrika Allenstein Altdorf Appenzell Arnheim Arosa Astana Aufsichtsratsvorsitzender Bergamo Bertram Bombay Brabant Busan
Canberra Cardiff Carina Ceylon Daegu Denke Dominique Floridsdorf Fraktionsvorsitzender Fünfjährige Honolulu Jerewan Lund
Madison Malibu Malmö Mannheim München Oberbayern Parteivorsitzender Pilsen Polizeibeamter Prenzlauer Queensland Reuter
Rom Rügen Siam Tahiti Timor Vorstandsvorsitzender Wander Waterloo Westfalen Wiking Yorker

[ADJ Degree=Pos]
bio easy happy ok OK okay publik tipptopp tiptop top

[ADJ class=adjective]
cool episkopal fair hip nervig pastellfarben privilegiert royal smart stylisch trendig unbeantwortet

[ADV Tag=ADV]
persönlich : Trailing Unstressed cost=2
andersherum andersrum außenrum durchwegs ganztags garnicht geradeso halbtags nachhause nichtmal obendrauf ohnedem
schonmal vorneweg vornherein wiedermal
bissl bissel : Grading
minus plus : Approx Unstressed Dependent
dazumal zwischendrin zuallerletzt heuer : Time

[NUM Tag=CARD]
anderthalb eineinhalb

[PART Tag=ITJ Upos=INTJ]
boah hach herrje huhu jaja jawoll

# These are verbs only with a prefix: nachahmen, anfreunden, ausbeuten.
[VERB Bound]
ahmen beulen beuten bleuen brocken bürden bürgern cremen dachen dellen dünnen ebben fachen feinden flippen fransen
freunden frischen gasen gemeinden hecken heitern höhlen karten kerben kernen kreiden leinen maßen motten öden pflichten
prangern rauen rotten sahnen sargen schalen schanzen schrägen schränken seifen seilen sondern stacheln statten strengen
stufen tischen tüten ufern willigen zweigen

# The packages make verbs of these, but their forms are nearly always other words: Karten, letzte, Norden.
[VERB class=none]
ästen bähen barmen barren belgen berühmen bingen bladen blaken darren dosen dressen durch|suchen eisen erzen fasern
feinen fernen fotzen gaumen gehren gleisen hären hopfen hülsen inlinen jeuen kargen käsen lappen leiben letzen linsen
lohen mallen masern mittagessen norden obsen osten palen pflaumen posen rinden rippen roboten samen schlagzeilen seichen
selfien sensen sicken sippen spaten stielen strängen tapen über|denken über|fluten um|fragen um|kreisen ursachen
weihnachten zähnen zecken zwiebeln
