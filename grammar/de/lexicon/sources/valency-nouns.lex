# Clauses and prepositions that nouns take: die Frage, ob er kommt; die Angst vor Hunden. Model-labelled.

[NOUN Subcat=DassObj]
Ahnung Angst Ankündigung Annahme Anschein Ansicht Antwort Anzeichen Argument Auffassung Ausrede Aussage Äußerung
Aussicht Bedingung Befürchtung Begründung Behauptung Beleg Bemerkung Beobachtung Bericht Bestätigung Beweis Bewusstsein
Bitte Botschaft Chance Drohung Effekt Eindruck Einigkeit Einschätzung Einschränkung Einsicht Einwand Entdeckung
Erfahrung Ergebnis Erkenntnis Erklärung Erwartung Fakt Fall Feststellung Folge Forderung Furcht Garantie Gedanke Gefahr
Gefühl Gerücht Gewähr Gewissheit Glaube Glück Grund Grundsatz Hinweis Hoffnung Hypothese Idee Illusion Indiz Information
Konsequenz Kritik Meinung Meldung Mitteilung Möglichkeit Nachricht Nachteil Nachweis Pech Prinzip Problem Prognose Regel
Risiko Schluss Schlussfolgerung Sicherheit Signal Sorge Standpunkt Tatsache Theorie These Überzeugung Umstand
Unterschied Verdacht Vermutung Versprechen Verständnis Vertrauen Voraussetzung Vorstellung Vorteil Vorwand Vorwurf
Wahrscheinlichkeit Warnung Wissen Wunder Wunsch Zeichen Zufall Zusage Zusicherung Zuversicht Zweifel

[NOUN Subcat=WhObj]
Ahnung Anfrage Angabe Anleitung Auskunft Beispiel Bescheid Debatte Diskussion Eindruck Entscheidung Erklärung Frage
Gedanke Grund Hinweis Idee Information Klarheit Nachfrage Plan Problem Prüfung Rätsel Sorge Streit Tipp Überblick
Überlegung Ungewissheit Unklarheit Unsicherheit Untersuchung Ursache Vorschlag Vorstellung Wahl Zweifel

[NOUN Subcat=MainObj]
Angst Annahme Ansicht Antwort Argument Auffassung Ausrede Aussage Befürchtung Begründung Behauptung Bemerkung Eindruck
Einwand Erklärung Gefühl Gerücht Hinweis Hoffnung Meinung Meldung Motto Nachricht Sorge These Verdacht Vermutung Vorwand
Vorwurf

[NOUN Subcat=ZuObj]
Absicht Alternative Angebot Angst Ankündigung Anlass Anliegen Anreiz Ansinnen Anspruch Anstrengung Antrag Anweisung
Appell Art Aufforderung Aufgabe Auflage Aufruf Auftrag Aussicht Bedürfnis Befehl Befugnis Begriff Bemühen Bemühung
Bereitschaft Beschluss Bestreben Bestrebung Bewusstsein Bitte Chance Drang Drohung Druck Ehre Ehrgeiz Eindruck Einladung
Empfehlung Entscheidung Entschluss Erlaubnis Erwägung Fähigkeit Fehler Forderung Freiheit Freude Furcht Gabe Gedanke
Geduld Gefahr Gefühl Gelegenheit Genehmigung Gewohnheit Glück Grund Herausforderung Hoffnung Idee Interesse Kraft Kunst
Lage Lust Macht Mandat Methode Mittel Möglichkeit Mühe Mut Neigung Notwendigkeit Option Pech Pflicht Plan Privileg
Problem Rat Recht Risiko Schwierigkeit Sehnsucht Sinn Sorge Spaß Strategie Talent Tendenz Traum Überlegung Unfähigkeit
Verantwortung Verbot Verdacht Vergnügen Verlangen Verpflichtung Versprechen Versuch Versuchung Vollmacht Vorgabe
Vorhaben Vorsatz Vorschlag Vorstellung Vorstoß Vorteil Vorwand Vorwurf Weg Weigerung Weise Weisung Wille Wunsch Zeit
Zeitpunkt Ziel Zusage Zwang Zweck

[NOUN Preps=an]
Anbindung Andenken Anforderung Angebot Anlehnung Annäherung Anpassung Anschluss Anteil Appell Arbeit Ausflug Auswahl
Bedarf Beteiligung Bitte Brief Dank Erinnerung Erwartung Frage Freude Fülle Gedanke Gedenken Gefallen Glaube Gruß
Interesse Kritik Mangel Maß Menge Mitarbeit Mitwirkung Mord Nachricht Postkarte Professor Reichtum Reise Schreiben
Schuld Spaß Studium Teilnahme Teilnehmer Überfluss Verlust Verrat Vielfalt Vorrat Zweifel
[NOUN Preps=auf]
Angriff Anrecht Anschlag Anspielung Anspruch Antrag Antwort Appetit Attentat Ausblick Aussicht Auswirkung Beschränkung
Bezug Blick Chance Druck Einfluss Garantie Hass Hinblick Hinweis Hoffnung Jagd Konzentration Lust Neid Neugier Rabatt
Reaktion Recht Rückblick Rücksicht Sicht Steuer Stolz Überfall Verweis Verzicht Vorbereitung Vorfreude Wirkung Wut
Zugriff

[NOUN Preps=aus]
Abzug Ausschnitt Ausstieg Austritt Ausweg Auszug Brief Einnahme Erlös Flucht Flüchtling Foto Frau Gast Import Kette
Kollege Kombination Lehre Leute Mann Mischung Nachricht Ring Rückzug Spezialität Student Szene Tourist Wein Zitat
[NOUN Preps=bei]
Ausbildung Besuch Erfolg Hilfe Job Praktikum Sieg Stelle Termin Unterstützung
[NOUN Preps=für]
Agentur Akademie Amt Anlass Anleitung Anmeldung Antrag Anzeichen Argument Ausdruck Ausgabe Ausgleich Ausschuss Basis
Bedeutung Bedingung Begeisterung Begriff Beispiel Beleg Belohnung Beweis Bezeichnung Bundesamt Bundesministerium Chance
Dank Einladung Einsatz Eintritt Eintrittskarte Engagement Erklärung Ersatz Experte Facharzt Fahrkarte Folge Formular
Frist Garantie Gebühr Gefahr Gefühl Geld Geschenk Gesellschaft Gespür Grund Grundlage Gutschein Hochschule Idee Indiz
Institut Interesse Kandidat Karte Konzept Kosten Kriterium Kurs Lehrstuhl Leidenschaft Liste Lob Lösung Markt Maßstab
Material Miete Minister Ministerium Mittel Modell Motiv Museum Name Organisation Parkplatz Passwort Plan Platz Preis
Professor Programm Raum Rechnung Regel Rezept Risiko Schlüssel Sinn Spezialist Strafe Symbol Sympathie Termin Ticket
Tipp Tisch Unterlage Unterstützung Ursache Verantwortung Verein Verständnis Voraussetzung Vorbereitung Vorbild Vorliebe
Vorschlag Werbung Wort Zeichen Zeit Zentrum Zimmer Zutat
[NOUN Preps=gegen]
Abneigung Allergie Angriff Anklage Argument Aufstand Bedenken Demonstration Einspruch Einwand Ermittlung Gewalt
Haftbefehl Impfung Kampagne Kampf Klage Krieg Maßnahme Medikament Mittel Niederlage Partie Protest Prozess Sanktion
Schutz Sieg Spiel Tablette Urteil Verbrechen Verfahren Verstoß Vorgehen Vorurteil Vorwurf Widerstand

[NOUN Preps=gegenüber]
Einstellung Haltung Misstrauen Respekt Skepsis Toleranz Verantwortung Verhalten Vorteil Vorurteil

[NOUN Preps=in]
Abschluss Aufenthalt Aufnahme Ausflug Einblick Einführung Eingriff Einmarsch Einreise Einsicht Einstieg Einteilung
Eintritt Einzug Erfahrung Fahrt Integration Investition Kenntnis Kurs Leben Mitgliedschaft Note Prüfung Reise Rückkehr
Sitz Test Übersetzung Umwandlung Umzug Unterricht Vertrauen Weg
[NOUN Preps=mit]
Abkommen Ähnlichkeit Ärger Auseinandersetzung Austausch Begegnung Beschäftigung Besprechung Beziehung Brötchen Bündnis
Dialog Diskussion Doppelzimmer Ehe Einigung Einklang Einzelzimmer Erfahrung Fahrt Freundschaft Fusion Geduld Gespräch
Handel Heirat Hotel Interview Koalition Konflikt Kontakt Kooperation Krieg Mitleid Partnerschaft Problem Reise
Schwierigkeit Solidarität Streit Termin Treffen Übereinstimmung Umgang Verbindung Vereinbarung Vergleich Verhandlung
Versorgung Vertrag Wohnung Zimmer Zufriedenheit Zusammenarbeit Zusammenhang
[NOUN Preps=nach]
Ausflug Bedürfnis Bus Fähre Fahrkarte Fahrt Flug Forderung Frage Geruch Geschmack Gier Heimweh Jagd Nachfrage Reise
Rückkehr Ruf Sehnsucht Streben Suche Ticket Umzug Verbindung Verlangen Weg Wunsch Zug
[NOUN Preps=um]
Affäre Angst Anstieg Bemühung Bewerbung Bitte Debatte Diskussion Erhöhung Kampf Konflikt Rennen Rückgang Senkung Skandal
Sorge Streit Trauer Wettbewerb Wettlauf

[NOUN Preps=unter]
Einigkeit Umfrage Unruhe

[NOUN Preps=über]
Abkommen Abstimmung Angabe Ärger Artikel Aufsatz Aufschluss Aufsicht Auskunft Aussage Ausstellung Bericht Beschwerde
Buch Daten Debatte Detail Diskussion Dokumentation Einigung Einzelheit Empörung Entscheidung Enttäuschung Erkenntnis
Film Freude Gerücht Geschichte Gesetz Gespräch Herrschaft Information Kenntnis Klage Klarheit Kontrolle Krimi Lied Macht
Meinung Nachricht Quiz Rede Referat Reportage Roman Sendung Sieg Spekulation Statistik Streit Studie Text Überblick
Übersicht Umfrage Untersuchung Urteil Vereinbarung Verhandlung Vertrag Vortrag Wahrheit Wissen Witz
[NOUN Preps=vor]
Achtung Angst Ehrfurcht Ekel Flucht Furcht Respekt Scheu Schutz Warnung

[NOUN Preps=zu]
Abstand Alternative Angabe Anlass Anmerkung Aufforderung Aufruf Auftakt Ausbildung Beitrag Beitritt Bekenntnis
Bereitschaft Beziehung Bus Distanz Eingang Einladung Einstellung Ergänzung Ernennung Fähigkeit Fahrt Frage Freundschaft
Gegensatz Gegenstück Gelegenheit Gesetz Glückwunsch Grenze Grund Haltung Hang Information Kommentar Kontakt Liebe
Maßnahme Meinung Mittel Möglichkeit Mut Nähe Neigung Parallele Pflicht Rückkehr Schlüssel Stellungnahme Studie Tendenz
Trend Treppe Treue Tür Übergang Übung Unterschied Verbindung Vergleich Verhältnis Vertrauen Vorschlag Wahl Weg
Widerspruch Wille Zugang Zugehörigkeit Zulassung Zustimmung Zutritt
[NOUN Preps=zwischen]
Abkommen Abstand Austausch Beziehung Dialog Freundschaft Gegensatz Gespräch Gleichgewicht Grenze Handel Kampf Kluft
Konflikt Kontakt Krieg Spannung Strecke Streit Unterschied Verbindung Vergleich Verhältnis Verhandlung Vertrag Wahl
Widerspruch Zusammenarbeit Zusammenhang

[NOUN Preps=als]
Amt Anerkennung Arbeit Ausbildung Beruf Einsatz Funktion Job Karriere Nutzung Rolle Ruf Stelle Tätigkeit Verwendung
