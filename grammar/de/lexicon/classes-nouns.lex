# Nouns, by the classes that rules/word-classes.g declares and explains. Model-labelled.

[Beverage]
Bier Cappuccino Cola Espresso Kaffee Tee Wasser Wein

[PortionedFood]
Eis

[Opinion]
Ansicht Auffassung Meinung Überzeugung

[GenitiveAdverbialNoun]
Ende Erachten Gewissen Herz Mut Schritt Weg Wissen

[GenitiveAdverbialForm]
Öfteren öfteren Weiteren weiteren

[DistanceUnit]
Kilometer km m Meile Meter Schritt

[ClockNoun]
Mitternacht Uhr Uhrzeit Viertel Zeit

[Greeting]
Abend Achtung Dank Entschuldigung Glückwunsch Morgen Nacht Tag Verzeihung Vorsicht

[DegreeNoun]
Etage Klasse Kopf Nummer Spur Stufe Tick

[TimeOfDay]
Abend Früh Mittag Morgen Nachmittag Nacht Vormittag

[Collective]
Anzahl Drittel Großteil Gruppe Hälfte Handvoll Mehrheit Mehrzahl Menge Reihe Vielzahl Viertel

[UninflectedFeminineMeasure]
Handvoll Mark Mio. Mrd.

[FormOfAddress]
Dr. Frau Fräulein Herr Mr. Mrs. Prof. Sankt St.

[MeasuredAbstract]
Abstand Haft Pause Rückstand Unterschied Verspätung Vorsprung

[BareLabelNoun]
Richtung Sache Thema

[LabelNoun]
Begriff Bereich Fach Faktor Farbe Firma Hotel Marke Motto Name Projekt Richtung Sache Stichwort Thema Titel Wort

[PartOfPeriod]
Anfang Ende Mitte

[NumberNoun]
Billion Dutzend Hundert Mill. Milliarde Million Mio. Mrd. Tausend

[FocusNounAfterZu]
Beispiel Teil

[CalendarUnit]
Jahr Monat Stunde Tag Woche

[PronounAsNoun]
Einer Er Sie

[FunctionWordAsNeuter]
Aber Du Es Etwas Für Gestern Heute Hier Ich Jetzt Morgen Muss Nichts Soll Wenn Wir
