# Loanwords and everyday words that the packages lack or have wrong. Model-labelled.
# Each homograph has a line: writing one replaces all that the packages have for the lemma.

[NOUN class=masculine-loan,plural-s]
Caddie Cidre Cyberspace Essay Hamam Joke Kassenbon Mascarpone Messie Newbie Quickie Slum Softie Striptease Tau Teenie
Paprika Post : cost=1
Alien Anime Award Bachelor Bagel Beat Blackout Blouson Brie Bug Burn-out Burnout Cache Check-in Chili Client Concierge
Content Contest Cursor Discount Drink Dummy Fake Flow Gourmet Groove Guide Hashtag Hoodie Hotdog Hype Input Kokon Login
Newsfeed Output Patch Plot Prompt Radiergummi Relaunch Remix Sake Score Screenshot Shitstorm Showdown Slot Sneaker Song
Spam Stack SUV Switch Tab Task Toast Treff Tsunami Underground Vlog Wessi Workflow Wrap Zoom
[NOUN class=neuter-loan,plural-s]
Abo Billett Cola Essay Hamam Semikolon
Mail E-Mail Service Laptop Sakko : cost=1
Blackout Branding Briefing Büfett Burn-out Burnout Coaching Dashboard Dossier E-Bike Fake Framework Handling Headset
Hostel Icon Leasing Login Mikro Navi Outlet Pad Panel Plug-in Plugin Prequel Ranking Rating Remake Review Risotto
Screening Sequel Setup Shooting Start-up Startup Storyboard Streaming Styling SUV Tattoo Template Topping Tuning
Tutorial Voting Workout
[NOUN class=feminine,plural-s]
Bahncard Beauty Challenge Company Connection Creme Deadline Diva Doku Email Flat Junta Mensa Message Pizza Pizzeria
Review Salami Sauna Shisha Site Skyline Timeline Tram Veranda Webcam
[NOUN class=feminine,plural-foreign]
Basilika Diva Krypta Mensa Pizza Pizzeria Razzia Regatta Sauna Veranda Zahnpasta
[NOUN class=masculine,plural]
Bummel Hintern Krempel Orgelbauer Schmarrn Segen Silvester
Einbau : plural=Einbauten
Controller Follower Oldtimer Publisher Reader Recorder Sneaker Songwriter Teaser Trigger Western
[NOUN class=neuter,plural]
Adverb : plural=Adverbien
Ölgemälde Silvester Übereinkommen
Fossil : plural=Fossilien
Textil : plural=Textilien
Sackerl Siebtel
[NOUN class=feminine,plural-en]
Belobigung Bruderschaft Burschenschaft Datenbank Dynamik Gesandtschaft Hantel Körperschaft Leserschaft Liegenschaft
Logik Machete Marille Nummerierung Oblast Partikel Thematik Vokabel Woiwodschaft
[NOUN class=neuter]
Bluetooth Entertainment Fairplay Fast-Food Fastfood Greenwashing Intranet
[NOUN class=neuter-fixed]
Motocross
[NOUN class=feminine]
Bravour Gastro Post
[NOUN class=weak-noun,plural-en]
Autokrat Chaot Doktorand Epidemiologe Exilant Klimatologe Logopäde Oligarch Steinmetz Ungar
[NOUN class=masculine,plural-e]
Beschiss Fasan Kreisverkehr Schmand Tau
Gehalt : cost=1
Äquator Breitengrad Dienstgrad Doktorgrad Endpunkt Konzern Proviant Schwierigkeitsgrad Sims Spieltag Wirkungsgrad
[NOUN class=plural]
Basics Chips Cornflakes Filmfestspiele Leggings Peanuts Tapas
[NOUN class=masculine,plural-umlaut]
Schwager
[NOUN class=masculine,plural-umlaut-e]
Abflug Frack Gebrauch Kloß Knauf Latz Mops Pflock Sang Schlund Stumpf Trunk Wanst Wulst
[NOUN class=masculine,plural-en]
Archetyp Auktionator Defibrillator Editor Fasan Genotyp Indikator Junior Konservator Mentor Mogul Multiplikator
Navigator Organisator Phänotyp Projektor Radiator Simulator Usurpator Ventilator Vibrator
[NOUN class=mixed-noun,plural-en]
Beiname Deckname Eigenname Flurname Hintergedanke Nachname Spitzname Vorname
[NOUN class=neuter,plural-e]
Lob Tau Webinar
Moment : cost=1.5
Autogramm Eigenheim Hologramm Inventar Pflegeheim Seniorenheim Studentenwohnheim Telegramm Traktat Umfeld
[NOUN class=neuter,plural-umlaut-e]
Floß
[NOUN class=neuter,plural-er]
Landratsamt Standesamt Umfeld Verwaltungsamt
[NOUN class=feminine,plural-umlaut-e]
Gruft Sitzbank
[NOUN class=none]
Afrika Allenstein Altdorf Appenzell Arnheim Arosa Astana Aufsichtsratsvorsitzender Bergamo Bertram Bombay Brabant Busan
Canberra Cardiff Carina Ceylon Daegu Denke Dominique Floridsdorf Fraktionsvorsitzender Fünfjährige Honolulu Jerewan Lund
Madison Malibu Malmö Mannheim München Oberbayern Parteivorsitzender Pilsen Polizeibeamter Prenzlauer Queensland Reuter
Rom Rügen Siam Tahiti Timor Vorstandsvorsitzender Wander Waterloo Westfalen Wiking Yorker
[NOUN class=masculine,plural-er]
Strauch
[NOUN class=neuter-fixed,plural-foreign]
Virus
[NOUN class=neuter,plural-foreign]
Arboretum Präteritum Quantum Votum
[NOUN class=neuter-loan]
Bairisch Bulgarisch Dänisch Finnisch Griechisch Hebräisch Her Hin Japanisch Koreanisch Kroatisch Kurdisch Melatonin
Niederländisch Norwegisch Plattdeutsch Portugiesisch Rumänisch Schwarz Schwedisch Schweizerdeutsch Serbisch Tschechisch
Türkisch Ungarisch Vietnamesisch
[ADV Tag=ADV]
bissl bissel : Grading
minus plus : Approx Unstressed Dependent
andersherum andersrum außenrum durchwegs ganztags garnicht geradeso halbtags nachhause nichtmal obendrauf ohnedem
schonmal vorneweg vornherein wiedermal
dazumal zwischendrin zuallerletzt heuer : Time

[NOUN Measure Agr=Pl]
Dutzende dutzende>Dutzende Hunderte hunderte>Hunderte Hunderttausende Tausende tausende>Tausende Zehntausende
[NUM Tag=CARD]
anderthalb eineinhalb
[NOUN class=feminine,plural]
Disziplin : plural=Disziplinen
Doktrin : plural=Doktrinen
Medizin : plural=Medizinen
[PART Tag=ITJ Upos=INTJ]
boah hach herrje huhu jaja jawoll
[NOUN class=nominalised]
Rechte

[NOUN class=nominalised Human]
Alliierte Arbeitswillige Aufsichtsratsvorsitzende Befragte Erstplatzierte Forschende Fraktionsvorsitzende
Geringqualifizierte Heimatvertriebene Intellektuelle Lehrende Mitarbeitende Parteivorsitzende Polizeibeamte
Staatsangehörige Teilnehmende Vorstandsvorsitzende Wahlberechtigte

[ADJ class=adjective]
cool episkopal fair hip nervig pastellfarben privilegiert royal smart stylisch trendig unbeantwortet
[ADJ Degree=Pos]
bio easy happy ok OK okay publik tipptopp tiptop top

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
