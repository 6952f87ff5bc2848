# Loanwords and everyday words that the packages lack or have wrong. Model-labelled.
# Each homograph has a line: writing one replaces all that the packages have for the lemma.

[NOUN class=masculine,plural-s]
Account Airbag Alien Ami Award Background Bagel Beat Blackout Blog Blouson Bodyguard Bon Bonbon Brownie Bug Burn-out
Burnout Button Chat Check Check-in Chili Clan Cognac Content Contest Cookie Crash Curry Cursor Deal Discount Donut
Download Drink Dummy Event Fake Feed Flow Freak Gourmet Guide Gummi Hashtag Hoodie Hotdog Hype Input Jackpot Jetlag
Joghurt Kaugummi Ketchup Kokon Laptop Level Lift Link Livestream Lockdown Login Look Loop Mainstream Mob Muffin Nerd
Newsfeed Newsletter Oscar Output Paprika Patch Plot Podcast Port Prompt Pub Radiergummi Rap Relaunch Remix Sakko Scan
Schal Score Screenshot Service Shake Shitstorm Shop Showdown Slot Smiley Sneaker Song Sound Soundtrack Spam Spot Stack
Stream String Stunt Style Support SUV Tab Take Talk Task Thread Toast Touch Touchscreen Track Treff Truck Tsunami Twist
Underground Upload Van Vlog Wessi Whirlpool Workflow Wrap Zoom
[NOUN class=neuter,plural-s]
Abo Apartment Appartement Bike Blackout Blog Board Bonbon Branding Briefing Büfett Burn-out Burnout Coaching Cola
Copyright Cover Curry Dashboard Dossier E-Bike Equipment Event Fake Framework Gummi Handling Headset Highlight Hostel
Icon Joghurt Kaugummi Ketchup Keyboard Kit Label Leasing Level Loft Login Make-up Meme Mikro Navi Outlet Pad Panel
Plug-in Plugin Prequel Ranking Rating Remake Resort Review Risotto Sakko Screening Sequel Setup Shooting Shuttle
Skateboard Snowboard Spa Special Start-up Startup Storyboard Streaming Styling SUV Tattoo Template Ticket Tool Topping
Tuning Tutorial Voting Workout Wrack
E-Mail Mail Service Laptop : cost=1
[NOUN class=feminine,plural-s]
Beauty Challenge Cola Community Company Connection Couch Crew Deko Doku E-Mail Email Firewall Flat Gala Junta Jury
Location Mail Mensa Message Paprika Pizza Playlist Reha Review Sauna Shisha Sitcom Site Skyline Soap Story Timeline Tram
Webcam
[NOUN class=feminine,plural-foreign]
Mensa Pizza Sauna
[NOUN class=masculine,plural]
Controller Feber Follower Jänner Level Loser Newsletter Oldtimer Publisher Reader Recorder Scooter Sneaker Songwriter
Statthalter Teaser Trigger Unterstützer Western
[NOUN class=neuter,plural]
Achtel Center Cover Fünftel Hundertstel Megapixel Partikel Sackerl Sechstel Siebtel Unentschieden
[NOUN class=feminine,plural-en]
Belobigung Partikel Sauce Umkleide Zusicherung
[NOUN class=neuter]
Bemühen Bluetooth Entertainment Fairplay Fast-Food Fastfood Greenwashing Intranet Kohlendioxid Kopfweh Shopping Streben
Vinyl
[NOUN class=neuter-fixed]
Gigahertz Hertz Kilohertz Megahertz Motocross
[NOUN class=feminine]
Comedy Gastro Publicity Security
[NOUN class=weak-noun,plural-en]
Asiate Autokrat Chaot Epidemiologe Exilant Klimatologe Logopäde Oligarch Populist Rekrut Rivale Sergeant Veteran
Vorfahre
[NOUN class=masculine,plural-e]
Dinar Kontrolleur Konzern Spieltag
[NOUN class=plural]
Aborigines Basics Charts Chips Cornflakes Leggings News Peanuts Pommes Shorts Spaghetti Tapas

[NOUN class=nominalised Human]
Alliierte Anwesende Beauftragte Bedienstete Befragte Beschuldigte Einheimische Forschende Geflüchtete Gläubige
Intellektuelle Konservative Lehrende Lernende Liberale Mitarbeitende Teilnehmende Unbekannte Wahlberechtigte

[ADJ class=adjective]
cool episkopal fair hip nervig pastellfarben privilegiert royal smart stylisch trendig unbeantwortet
[ADJ Degree=Pos]
easy happy ok OK okay publik tipptopp tiptop top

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
