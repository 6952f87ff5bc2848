# Nouns with a second gender, declension or plural, and nouns whose only one the packages have wrong. Model-labelled.
# These lines add to those of the other files, and replace what the packages have for the lemma.

# ── Two genders. The rarer word is Solitary: der Sonnenhut, never die. ──

[NOUN class=neuter,plural-e Solitary cost=1.5]
Stift Bund Reis
[NOUN class=neuter,plural Solitary cost=1.5]
Ekel Bauer
[NOUN class=feminine,plural-en Solitary cost=1.5]
Alb
[NOUN class=masculine,plural-e Solitary cost=1.5]
Pack Korn Hermelin
[NOUN class=masculine-loan,plural-s Solitary cost=1.5]
Lama
[NOUN class=masculine,plural-e]
Aquädukt Sarkophag Vokal Wisent Fries Zeitvertreib Diskant Geysir Stiel Lift Taifun Dom Honig Marmor Alkohol Verkehr
Sporn Halt Golf Kohlenwasserstoff Torf Katarakt Thermostat Verhau Hehl Apennin Sims
Fels : plural=Felsen class=masculine,plural
Bau : cost=1
[NOUN class=masculine,plural]
Sporn : plural=Sporen
[NOUN class=masculine-loan,plural-e]
Koran Harlekin
[NOUN class=masculine,plural-umlaut-e]
Marsch
[NOUN class=masculine,plural]
Franken Funken Glauben Willen Brocken Zinken Stutzen Packen Wecken Schoppen Eidotter Furunkel Karfunkel Wirrwarr Dreimaster
Äthiopier Korpus
[NOUN class=masculine-loan,plural-s]
Punk Grunge Britpop Finanzier Emmy Flipper Rock Sketch Modem Evergreen Iglu Risotto Shuttle Gospel Flipflop Yoga Zen
[NOUN class=masculine,plural-umlaut-e]
Rock
[NOUN class=masculine,plural-e]
Sketch
[NOUN class=neuter,plural-e]
Aquädukt Aerosol Piktogramm Riff Mammut Patriarchat Mehl Eiweiß Denkmal Neuron Polymer Allel Pogrom Pack Hermelin
Thermostat Schott
Primat : cost=1
[NOUN class=neuter,plural-en]
Chromosom Ribosom Neuron Hadron Mosaik
[NOUN class=neuter,plural-er]
Ding : long=Dinge cost=0.5
[NOUN class=neuter,plural]
Mittelgebirge
Koppel : Solitary cost=1.5
Korpus : plural=Korpora
[NOUN class=neuter-loan,plural-s]
Mammut Modem Iglu Judo Karate Ren Liquid
[NOUN class=feminine,plural-en]
Koppel Flora Fauna Kartusche Kongruenz Polizei Philologie Theologie Ausfuhr Gefolgschaft Instabilität Inkonsistenz Pfalz
Mutter : Solitary cost=0.5
[NOUN class=feminine,plural-umlaut]
Mutter
[NOUN class=feminine,plural-s]
Kita Sphinx
[NOUN class=neuter Solitary]
Matt
[NOUN class=masculine]
Hall

# The plural is far more often that of another word: Studien.
[NOUN class=neuter]
Studium
[NOUN class=plural Gender=Neut cost=2.9]
Studium : plural=Studien

# A noun that lives on in one phrase: auf der Hut.
[NOUN Gender=Fem Agr=DatF Solitary]
Hut : OnlyAfter=auf

# ── Weak nouns, and those that are weak or strong: des Magneten, des Magnets ──

[NOUN class=weak-noun,plural-en]
Magnet Greif Untertan Meteorit Meteoroid Papagei Pfau Spatz Mogul Kumpan Tribun Partisan Steinmetz Kakerlak Fels Gnom
Alchemist Alchimist Animist Artillerist Asket Autonomist Biathlet Chloroplast Chorist Deist Demagoge Digraph Eurokrat
Exeget Futurist Gametophyt Geodät Havarist Helot Infanterist Janitschar Jemenit Kavallerist Kontorist Lagerist Leukozyt
Literat Prämolar Schultheiß Sporophyt Tamile Titan Trilobit Urchrist Utilitarist Wahhabit Grande Kimber Novize Fink
[NOUN class=masculine,plural-e]
Magnet Greif Meteorit Pfau Kumpan Tribun Gnom Kürassier
[NOUN class=masculine,plural-en]
Spatz Partisan Nerv Oberst
[NOUN class=neuter]
Titan

[NOUN class=none]
Aland Flott Bellen Landen Schleichen Hadern Maison Scuola Theologia Rösser Streitkraft Zahnarme Whitehall
[ADJ class=none]
mause

# ── Further plurals ──

# Peoples whose name has no ending in the plural: die Inka.
[NOUN class=masculine-loan,plural Human]
Afar Ainu Aymara Bantu Cherokee Cree Herero Hopi Hutu Inka Inuit Khmer Maori Massai Maya Navajo Oromo Roma Sami Shona Sioux
Somali Thai Tuareg Tutsi Xhosa Yoruba Zulu
[NOUN class=masculine-loan,plural-s Human]
Maya Navajo Zulu
[NOUN class=neuter,plural-e]
Eck Achteck Fünfeck Sechseck Siebeneck Vieleck Zwölfeck
[NOUN class=masculine]
Rahm
[NOUN class=masculine,plural-er]
Seemann
[NOUN class=plural]
Spätzle : dative=Spätzle
[NOUN class=feminine,plural-en]
Plastik
[NOUN class=neuter-loan]
Plastik Mikroplastik
[NOUN class=neuter-loan,plural-s]
Radiergummi : cost=1
[NOUN class=neuter,plural]
Urmeter
[NOUN class=feminine,plural-s]
League Street
[NOUN class=neuter,plural]
Nomen Pronomen
Nomen : plural=Nomina
Pronomen : plural=Pronomina
[NOUN class=masculine-loan,plural]
Mafioso : plural=Mafiosi
[NOUN class=masculine,plural-umlaut-e]
Zoll
[NOUN class=neuter,plural Solitary cost=1]
Zoll

[NOUN class=masculine,plural-e]
Arkebusier Diakon Füsilier Kanonier Musketier Star Tumor Längengrad Kiel
[NOUN class=masculine,plural-en]
Diakon Tumor
[NOUN class=neuter,plural-e]
Schlagzeug Körperteil
[NOUN class=masculine,plural-e]
Körperteil

# ── A second gender that the dictionaries allow, some of them in Switzerland ──

[NOUN class=masculine,plural Measure cost=2]
Drittel Viertel Fünftel Sechstel Siebtel Achtel Neuntel Zehntel
[NOUN class=neuter,plural Measure]
Drittel Viertel Fünftel Sechstel Siebtel Achtel Neuntel Zehntel
[NOUN class=neuter,plural Measure cost=2]
Meter
[NOUN class=feminine,plural-en]
Fussel
[NOUN class=masculine,plural]
Fussel
[NOUN class=neuter-loan Mass]
Haitianisch
[NOUN class=neuter-loan,plural-s Mass]
Baklava Basilikum Darts
[NOUN class=masculine-loan,plural-s Mass]
Basilikum Paprika
[NOUN class=feminine,plural-s Mass]
Baklava Paprika

# ── No ending in the genitive: des Zirkus, des Miozän ──

[NOUN class=masculine-fixed]
Duce Eros Globus Holocaust Index Korpus Maghreb Messias Palas Phönix Sahel Sejm Thorax Zirkus
[NOUN class=masculine,plural-e]
Globus : long=Globusse plural=Globen
Zirkus : long=Zirkusse plural=Zirkusse
Index : plural=Indizes
[NOUN class=neuter-loan]
Eozän Holozän Karbon Miozän Oligozän Perm Pleistozän Pliozän Quartär Sanskrit Tertiär

# These are ordinals, which have all three genders: der Erste, der ankam.
[NOUN class=none]
Erste
