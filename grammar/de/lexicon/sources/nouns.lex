# Nouns that the packages lack or have wrong. Each homograph has a line: writing one replaces all that the packages
# have for the lemma. A compound that the packages give no forms follows its last part. Model-labelled.

[NOUN class=masculine,plural-e]
Tag Teil Ort Moment Monat Weg Freund Mittag Abend Preis Kurs Reis Stift Erfolg Verdienst Schild Bereich Rest Film
[NOUN class=neuter,plural-e]
Teil Tor Jahr Wort Ding Mal Maß Verdienst Recht Spiel Stück
[NOUN class=neuter,plural-er]
Wort Kind Land Schild Band Gehalt Licht Gesicht Mitglied Bild Geld Haus Buch Tuch
[NOUN class=masculine,plural-umlaut-e]
Band Fall Gang Rat Zug Hut Wolf Bund Chor Vorsatz Raum Stand Satz Grund
[NOUN class=masculine,plural-umlaut]
Laden Garten Schaden Vater Bruder Mangel Boden
[NOUN class=masculine,plural-er]
Mann Wald Geist Gott Rand
[NOUN class=masculine,plural]
Leiter Morgen Wagen Meter Liter Braten Gefallen Kiefer Laster
[NOUN class=masculine,plural-en]
See Staat Schmerz
[NOUN class=masculine,plural]
Bus : long=Busse plural=Busse
[NOUN class=feminine,plural-en]
Leiter Steuer Ebene Liebe Bank Weise Kiefer Frau Zeit Mitte Dame Tiefe Größe Ehe Reise
[NOUN class=feminine,plural-umlaut-e]
Bank Hand Stadt
[NOUN class=feminine,plural-s]
Band : cost=1
[NOUN class=feminine]
See : cost=1
Fremde : cost=2
[NOUN class=neuter,plural]
Steuer Laster : cost=1
Messer Alter Essen Leben Unternehmen Mittel
[NOUN class=weak-noun,plural-en]
Mensch Junge Kunde Bauer Nachbar
Herr : plural=Herren
[NOUN class=mixed-noun,plural-en]
Name Gedanke Glaube Wille Buchstabe Friede Funke Same
[NOUN class=heart,plural-en]
Herz
