# First names and surnames. Model-labelled.

[NOUN class=name FirstName Human Gender=Fem Agr=SgF]
Ada Adele Agathe Agnes Aisha Alessia Alexa Alexandra Alice Alicia Alina Alma Amalie Amanda Amelie Amina Amira Amy Ana
Anastasia Andrea Angela Angelika Anita Anja Anke Ann Anna Annalena Anne Annegret Anneliese Annemarie Annette Anni Annie
Annika Antje Antonia Ariane Astrid Audrey Aylin Ayse Ayşe Barbara Bärbel Beate Beatrice Beatrix Bella Bernadette Berta
Bertha Bettina Betty Bianca Birgit Birte Brigitte Britta Brunhilde Cäcilie Camilla Carina Carla Carmen Carol Carola
Carolin Caroline Catherine Cecilia Celina Chantal Charlotte Chiara Chloe Christa Christel Christiane Christina Christine
Cindy Claire Clara Claudia Conny Constanze Cordula Corinna Cornelia Cosima Cristina Dagmar Daisy Dana Daniela Deborah
Denise Diana Diane Dilara Dora Doreen Doris Dorothea Dorothee Dörte Edda Edith Effi Elena Eleni Eleonore Elfriede Elif
Elisa Elisabeth Elise Elizabeth Elke Ella Ellen Elli Elsa Else Elvira Emilia Emilie Emily Emine Emma Erika Erna Esra
Esther Eva Evelyn Evi Ewa Fabienne Fanny Fatima Fatma Felicitas Finja Fiona Flora Florence Francesca Franziska Frauke
Frida Frieda Friederike Gabi Gabriela Gabriele Gaby Gerda Gerlinde Gertrud Gesine Gina Gisela Giulia Gloria Grace Greta
Gretchen Grete Gretel Gudrun Hanna Hannah Hanne Hannelore Hatice Hedwig Heidi Heidrun Heike Helen Helena Helene Helga
Henriette Hermine Herta Hertha Hilde Hildegard Hillary Hülya Ida Ilka Ilona Ilse Imke Ina Ines Inga Inge Ingeborg Ingrid
Irene Irina Iris Irma Irmgard Isabel Isabell Isabella Isabelle Isolde Ivana Jacqueline Jana Jane Janet Janina Janine
Jasmin Jeanette Jeanne Jennifer Jenny Jessica Joan Joanna Johanna Josefine Josephine Judith Judy Jule Julia Juliane
Julie Jutta Karen Karin Karina Karla Karoline Katarina Kate Katharina Käthe Kathi Kathleen Kathrin Katja Katrin Kerstin
Kira Kirsten Klara Kleopatra Kristin Kristina Lara Larissa Laura Lea Leila Lena Leni Leonie Leyla Lia Liane Lieselotte
Lilli Lilly Lily Lina Linda Lisa Liselotte Lola Lore Lotta Lotte Louise Lucia Lucy Ludmilla Luisa Luise Lydia Madeleine
Magda Magdalena Maike Maja Mandy Manuela Mara Mareike Maren Margaret Margarete Margarethe Margit Margot Margret Maria
Marianne Marie Marilyn Marina Marion Marlene Marlies Marta Martha Martina Mary Maryam Mathilde Matilda Maya Mechthild
Meike Melanie Melina Melissa Merle Meryem Mia Michaela Michelle Mila Milena Minna Mira Miriam Mirjam Molly Mona Monica
Monika Nadine Nadja Nancy Naomi Natalia Natalie Natascha Nathalie Nele Nelly Nicole Nina Noemi Nora Oksana Olga Olivia
Ottilie Pamela Paola Patricia Paula Pauline Peggy Petra Pia Rachel Rahel Ramona Rebecca Rebekka Regina Regine Renate
Ricarda Rita Romy Ronja Rosa Rosemarie Rosi Roswitha Ruth Sabine Sabrina Sahra Sally Samantha Samira Sandra Sara Sarah
Saskia Selina Selma Sibylle Sieglinde Sigrid Silke Silvia Simone Sina Sissi Sofia Sofie Sonja Sophia Sophie Stefanie
Steffi Stella Stephanie Susan Susanna Susanne Susi Svenja Svetlana Swetlana Sylvia Tamara Tanja Tatjana Teresa Thea
Theresa Therese Theresia Tina Traudl Trude Ulla Ulrike Ursula Uschi Uta Ute Valentina Valerie Vanessa Vera Verena
Veronika Victoria Viktoria Viola Virginia Vivien Waltraud Wiebke Wilhelmine Wilma Xenia Yasmin Yoko Yvonne Zeynep Zoe

[NOUN class=name FirstName Human Gender=Masc Agr=SgM]
Aaron Abdullah Abraham Achim Adalbert Adam Adolf Adrian Ahmad Ahmed Ahmet Alain Alan Albert Alberto Albrecht Alessandro
Alex Alexander Alexandre Alexej Alfons Alfred Alfredo Ali Allah Alois Amadeus Amir Andre André Andreas Andrej Andrew
Andy Anselm Anthony Antoine Anton Antonio Aristoteles Armin Arne Arno Arnold Arthur Artur August Augustus Axel Barack
Bastian Beat Ben Benedikt Benito Benjamin Benno Bernard Bernd Bernhard Bert Berthold Bertolt Bill Billy Björn Bob Bodo
Boris Brad Brian Bruce Bruno Buddha Burkhard Caesar Carl Carlo Carlos Carsten Cäsar Caspar Cem Charles Charlie Chris
Christian Christof Christoph Christopher Christus Cicero Claude Claudio Claus Clemens Colin Conrad Constantin Cornelius
Curt Dan Daniel Dave David Denis Dennis Detlef Diego Dieter Dietmar Dietrich Dimitri Dirk Dmitri Dominik Donald Douglas
Eberhard Eckart Eckhard Eddie Edgar Edmund Eduard Edward Edwin Egon Elias Elmar Elvis Emanuel Emil Emmanuel Emre
Engelbert Enrico Erhard Eric Erich Erik Ernest Ernst Erwin Eugen Ewald Fabian Fabio Falk Felipe Felix Ferdinand Fernando
Fidel Finn Florian Francesco Francis Francisco Franco François Frank Franklin Franz Fred Frederick Frederik Fridolin
Friedhelm Friedrich Fritz Gabriel Galileo Gary Georg George Georges Gerald Gerd Gerhard Gerhart Gernot Gert Giorgio
Giovanni Giuseppe Gordon Gottfried Gotthold Gottlieb Götz Gregor Guido Gunnar Günter Gunther Günther Gustav Hannes Hanns
Hans Hans-Dietrich Hans-Joachim Hans-Jürgen Hans-Peter Hänsel Harald Harold Harry Hartmut Hasan Hassan Heiko Heiner
Heinrich Heinz Helge Hellmut Helmut Helmuth Hendrik Henning Henri Henrik Henry Herbert Heribert Hermann Holger Homer
Horst Howard Hubert Hugo Hussein Ian Ibrahim Ignaz Igor Immanuel Ingo Ingolf Isaac Isaak Ivan Iwan Jack Jacob Jacques
Jakob James Jan Jannik Jason Jean Jean-Claude Jean-Paul Jeff Jens Jeremy Jerry Jesus Jim Jimmy Joachim Jochen Joe Joel
Johann Johannes John Johnny Jonas Jonathan Jörg Jorge Jörn Joschka José Josef Joseph Joshua Juan Jules Julian Julius
Jürgen Juri Justin Justus Kai Karim Karl Karl-Heinz Karlheinz Karsten Kaspar Kemal Kenneth Kevin Kilian Klaus Klemens
Knut Konrad Konstantin Kurt Larry Lars Laurenz Lennart Leo Leon Leonard Leonardo Leonhard Leopold Lew Liam Linus Lionel
Lorenz Lorenzo Lothar Louis Luca Lucas Ludger Ludwig Luigi Luis Lukas Lutz Maik Malte Manfred Manuel Marc Marcel Marco
Marcus Mario Marius Mark Marko Markus Martin Marvin Mathias Mats Matteo Matthäus Matthew Matthias Maurice Max Maximilian
Mehmet Michael Michail Michel Mick Miguel Mike Milan Mirko Miroslav Mohamed Mohammed Moritz Moses Muhammad Murat Mustafa
Napoleon Nathan Neil Nelson Nick Nico Nicolas Niels Niklas Niko Nikolai Nikolaus Nils Noah Norbert Norman Odysseus Olaf
Ole Oliver Omar Oscar Oskar Osman Oswald Ottmar Otto Pablo Paolo Pascal Patrick Paul Paulus Pavel Pedro Peer Peter
Petrus Phil Philip Philipp Philippe Pierre Pietro Piotr Pius Platon Rafael Raimund Rainer Ralf Ralph Raphael Raymond
Recep Reiner Reinhard Reinhold René Reto Ricardo Richard Robert Roberto Robin Roger Roland Rolf Romeo Ronald Ronny Roy
Rudi Rüdiger Rudolf Rupert Ryan Salvador Sam Samuel Sascha Scott Sean Sebastian Sepp Sergej Sergio Sherlock Siegfried
Sigmar Sigmund Silvio Simon Sokrates Sören Stanley Stefan Steffen Stephan Stephen Steve Steven Sven Tarek Ted Theo
Theodor Thilo Thomas Thorsten Til Till Tilman Tim Timo Tobias Tom Tommy Toni Tony Torsten Tristan Udo Ulf Uli Ulrich Urs
Uwe Valentin Veit Victor Viktor Vincent Vinzenz Vladimir Volker Waldemar Walt Walter Walther Werner Wilfried Wilhelm
Willi William Willy Wim Winfried Winston Wladimir Wolfgang Wolfram Xaver Yannick Yusuf Yves Zeus

[NOUN class=name FirstName Human]
Kim Alex Sascha Toni Chris Robin Andrea : cost=0.5

[NOUN class=name Human Agr=SgM,SgF]
Ackermann Adams Adenauer Adorno Aigner Anderson Arafat Arendt Arndt Assad Atatürk Auer Aydin Bach Bachmann Baerbock
Baker Barth Bauer Baumann Baumgartner Beck Beckenbauer Becker Beethoven Behrens Bender Berg Berger Bergmann Berlusconi
Beuys Beyer Bianchi Biden Binder Bismarck Blair Bock Böhm Böll Bonaparte Böttcher Brahms Brandt Brauer Braun Brecht
Brinkmann Brown Bruckner Brunner Büchner Busch Bush Calvin Cameron Campbell Carter Castro Çelik Cervantes Chaplin Chen
Chirac Chomsky Chopin Chruschtschow Churchill Clark Clinton Collins Cook Cooper Cranach Curie Dante Darwin Davis Demir
Descartes Dickens Dietrich Döblin Dorn Dostojewski Dubois Duden Dupont Dürer Dürrenmatt Dylan Ebert Eckert Eder Edison
Edwards Egger Eichendorff Einstein Eisenhower Engel Engels Erdogan Erdoğan Evans Fassbinder Federer Fernandez Fichte
Fiedler Fischer Fontane Förster Franke Franz Frei Freud Frey Frisch Fuchs Galilei Gandhi Garcia García Gates Gauck Gauß
Genscher Gerber Goebbels Goethe Gonzalez González Gorbatschow Göring Graf Grass Green Grimm Gropius Groß Gruber
Gutenberg Gysi Haas Haase Habeck Habermas Hahn Hamilton Händel Handke Hansen Harris Hartmann Hauser Haydn Hegel
Heidegger Heine Heinemann Heisenberg Hemingway Herder Herrmann Hesse Heuss Hill Himmler Hindenburg Hitchcock Hitler
Hofer Hoffmann Hofmann Hölderlin Hollande Honecker Hoppe Horn Huber Hübner Humboldt Iwanow Jackson Jäger Jahn Jansen
Janssen Jelzin Jensen Johnson Jones Juncker Jung Kafka Kaiser Kandinsky Kant Kästner Kaufmann Kaya Keller Kennedy Kepler
Kern Kessler Khan King Kinkel Kirchner Klein Kleist Klimt Klinsmann Klopp Klose Koch Kohl Köhler Kolumbus König
Kopernikus Kowalski Kramer Krämer Kraus Krause Krebs Kreisky Kremer Kroos Krüger Kruse Kuhn Kühn Kunz Kunze Lafontaine
Lahm Lang Lange Langer Laschet Lauterbach Lee Lehmann Lehner Leibniz Leitner Lenin Lennon Lenz Lessing Lewis Li Lincoln
Lindgren Lindner Liszt Lopez López Löw Luther Macron Mahler Maier Mandela Mann Mao Martinez Martínez Marx Mayer Mayr
Meier Meister Mendelssohn Merkel Merz Messi Metternich Meyer Michelangelo Miller Mitterrand Mohr Molière Möller Monet
Moore Morgan Morris Moser Mozart Müller Murphy Musil Musk Mussolini Nagel Naumann Netanjahu Neumann Newton Nguyen
Nietzsche Nixon Novak Novalis Nowak Obama Orbán Ott Özdemir Öztürk Parker Peters Petersen Petrow Pfeiffer Picasso
Pichler Planck Pohl Popp Presley Putin Reagan Reinhardt Rembrandt Reuter Richter Riedel Rieger Rilke Ritter Robinson
Rodriguez Ronaldo Roosevelt Rossi Roth Rousseau Rowling Rubens Şahin Sánchez Sander Santos Sarkozy Sartre Sauer Schäfer
Scharping Schäuble Schelling Schiller Schilling Schlegel Schmid Schmidt Schmitt Schmitz Schneider Scholz Schopenhauer
Schreiber Schröder Schubert Schulte Schultz Schulz Schulze Schumacher Schumann Schuster Schütz Schwab Schwarz Seehofer
Seidel Seifert Selenskyj Shakespeare Silva Singh Smith Söder Sommer Spielberg Stahl Stalin Stein Steinbrück Steiner
Steinmeier Stern Stewart Stoiber Storm Strauss Strauß Stresemann Sturm Tanaka Taylor Thatcher Thiel Thompson Tolkien
Tolstoi Truman Trump Tschaikowski Tucholsky Ulbricht Ullrich Urban Verdi Vettel Vivaldi Vogel Vogt Voigt Voltaire Voß
Wagner Waigel Walker Wallner Walser Walz Wang Weber Wegner Weiß Weizsäcker Wendt Wenzel Westerwelle White Wieland Wiese
Williams Wilson Wimmer Winkler Winter Wirth Witt Wittgenstein Wolf Wolff Wolter Wright Yilmaz Yılmaz Young Zeller Zhang
Ziegler Zimmermann Zuckerberg Zweig Zwingli

# The small words of names: Ludwig van Beethoven, Charles de Gaulle
[NOUN Proper Agr=Sg cost=1]
al de del della di el ibn la le ten ter van

# Used as names too: Mamas Kuchen, Ich gebe Papa den Schlüssel.
[NOUN class=name Human Gender=Fem Agr=SgF cost=1]
Mama Mami Mutti Oma Omi
[NOUN class=name Human Gender=Masc Agr=SgM cost=1]
Papa Papi Vati Opa Opi Gott

# Families: Müllers sind im Urlaub.
[NOUN Proper Human Agr=Pl cost=2]
Müllers Schmidts Schneiders Fischers Webers Meyers Meiers Maiers Wagners Beckers Hoffmanns Schäfers Bauers Richters Kleins Neumanns Brauns Krügers Hubers Lehmanns Bergers Schröders
