# First names and surnames. Model-labelled.

[NOUN class=name FirstName Human Gender=Fem Agr=SgF]
Ada Adele Agathe Agnes Agnieszka Aisha Alessia Alexa Alexandra Alice Alicia Alina Alison Alma Amal Amalie Amanda Amelie
Amina Amira Amy Ana Anastasia Andrea Angela Angelika Anita Anja Anke Ann Anna Annalena Anne Annegret Anneliese Annemarie
Annette Anni Annie Annika Antje Antonia Ariane Astrid Audrey Aylin Ayse Ayşe Barbara Bärbel Beate Beatrice Beatrix Bella
Bernadette Berta Bertha Bettina Betty Bianca Birgit Birte Bonnie Brenda Bridget Brigitte Britta Brunhilde Cäcilie
Camilla Camille Carina Carla Carmen Carol Carola Carolin Caroline Carrie Catharina Catherine Cecilia Celina Chantal
Charlotte Chiara Chloe Christa Christel Christiane Christina Christine Cindy Claire Clara Claudia Conny Constanze
Cordula Corinna Cornelia Cosima Cristina Cynthia Dagmar Daisy Dana Daniela Daphne Daria Debbie Deborah Denise Diana
Diane Dilara Dilek Dominique Donna Dora Doreen Doris Dorothea Dorothee Dorothy Dörte Edda Edith Effi Elena Eleni
Eleonore Elfriede Elif Elisa Elisabeth Elise Elizabeth Elke Ella Ellen Elli Elsa Else Elvira Emilia Emilie Emily Emine
Emma Erika Erin Erna Esra Esther Eva Evelyn Evi Ewa Fabienne Fanny Fatima Fatma Felicitas Finja Fiona Flora Florence
Francesca Franzi Franziska Frauke Frida Frieda Friederike Gabi Gabriela Gabriele Gaby Gerda Gerlinde Gertrud Gesine Gina
Gisela Giulia Gloria Grace Greta Gretchen Grete Gretel Gudrun Gül Gwen Hanna Hannah Hanne Hannelore Hatice Heather
Hedwig Heidi Heidrun Heike Helen Helena Helene Helga Henriette Hermine Herta Hertha Hilde Hildegard Hillary Hülya Ida
Ilka Ilona Ilse Imke Ina Ines Inés Inga Inge Ingeborg Ingrid Ioana Irene Irina Iris Irma Irmgard Iryna Isabel Isabell
Isabella Isabelle Isolde Ivana Jacqueline Jana Jane Janet Janina Janine Jasmin Jeanette Jeanne Jelena Jennifer Jenny
Jessica Joan Joanna Johanna Josefine Josephine Judith Judy Jule Julia Juliane Julie Juliet Jutta Karen Karin Karina
Karla Karoline Katarina Katarzyna Kate Katharina Käthe Katherine Kathi Kathleen Kathrin Katie Katja Katrin Kelly Kerstin
Kira Kirsten Klara Kleopatra Kristin Kristina Lara Larissa Laura Lauren Layla Lea Leila Lena Leni Leonie Leonor Leyla
Lia Liane Lieselotte Lilli Lilly Lily Lina Linda Lisa Liselotte Lola Lore Lotta Lotte Louise Lucia Lucy Ludmilla Luisa
Luise Lydia Madeleine Magda Magdalena Maggie Maike Maja Małgorzata Mandy Manuela Mara Mareike Maren Margaret Margareta
Margarete Margaretha Margarethe Margit Margot Margret Maria Mariam Marianne Marie Marija Marilyn Marina Marion Marlene
Marlies Marta Martha Martina Mary Maryam Mathilde Matilda Maya Mechthild Mei Meike Melanie Melina Melissa Meredith Merle
Meryem Mia Michaela Michelle Mila Milena Minna Mira Miranda Miriam Mirjam Molly Mona Monica Monika Nadine Nadja Nancy
Naomi Natalia Natalie Natascha Natasha Nathalie Nele Nelly Nicole Nina Noemi Nora Nour Oksana Olena Olga Olivia Ottilie
Özlem Pamela Paola Patricia Paula Pauline Peggy Petra Phoebe Pia Pilar Priya Rachel Rahel Ramona Rebecca Rebekka Regina
Regine Renate Ricarda Rita Roberta Romy Ronja Rosa Rosemarie Rosi Roswitha Ruth Sabine Sabrina Sahra Sally Samantha
Samia Samira Sandra Sandy Sara Sarah Saskia Selina Selma Serena Sevgi Shannon Sharon Sheila Sibylle Sieglinde Sigrid
Silke Silvia Simone Sina Sissi Sofia Sofie Sonia Sonja Sophia Sophie Stefanie Steffi Stella Stephanie Susan Susanna
Susanne Susi Suzanne Svenja Svetlana Swetlana Sylvia Tamara Tanja Tatjana Teresa Thea Theresa Therese Theresia Tiffany
Tina Tracy Traudl Trude Tuğba Ulla Ulrike Ursula Uschi Uta Ute Valentina Valerie Vanessa Vera Verena Veronica Veronika
Victoria Viktoria Viola Virginia Vivien Waltraud Wanda Wendy Wiebke Wilhelmine Wilma Xenia Yasmin Yoko Yuki Yvonne Zahra
Zeynep Zoe

[NOUN class=name FirstName Human Gender=Masc Agr=SgM]
Aaron Abdul Abdullah Abraham Achim Adalbert Adam Adolf Adrian Ahmad Ahmed Ahmet Alain Alan Albert Alberto Albrecht
Alessandro Alex Alexander Alexandre Alexej Alfons Alfonso Alfred Alfredo Ali Allah Alois Amadeus Amir Andi Andre André
Andreas Andrej Andrew Andrij Andrzej Andy Anselm Anthony Antoine Anton Antonio Aristoteles Armin Arne Arno Arnold Arthur
Artur August Augustinus Augustus Axel Barack Barry Bastian Beat Ben Benedikt Benito Benjamin Benno Benny Bernard Bernd
Bernhard Bert Berthold Bertolt Bill Billy Björn Bob Bobby Bodo Boris Brad Brian Bruce Bruno Buddha Burak Burkhard Caesar
Carl Carlo Carlos Carsten Cäsar Caspar Cem Charles Charlie Chris Christian Christof Christoph Christopher Christus Chuck
Cicero Claude Claudio Claus Clemens Colin Conrad Constantin Cornelius Craig Curt Dan Daniel Dave David Denis Deniz
Dennis Derek Detlef Diego Dieter Dietmar Dietrich Dimitri Dirk Dmitri Domenico Dominik Donald Doug Douglas Duncan
Eberhard Eckart Eckhard Eddie Edgar Edmund Eduard Eduardo Edward Edwin Egon Elias Elmar Elvis Emanuel Emil Émile
Emmanuel Emre Engelbert Enrico Enrique Erasmus Erhard Eric Erich Erik Ernest Ernst Erwin Eugen Eugene Ewald Fabian Fabio
Falk Federico Felipe Felix Ferdinand Fernando Fidel Finn Florian Francesco Francis Francisco Franco François Frank
Franklin Franz Fred Freddy Frédéric Frederick Frederik Fridolin Friedhelm Friedrich Fritz Gabriel Galileo Gary Georg
George Georges Gerald Gerd Gerhard Gerhart Gernot Gert Giacomo Giorgio Giovanni Giuseppe Glenn Gordon Gottfried Gotthold
Gottlieb Götz Graham Greg Gregor Guido Guillaume Gunnar Günter Gunther Günther Gustav Hakan Hamid Hannes Hanns Hans
Hans-Dietrich Hans-Joachim Hans-Jürgen Hans-Peter Hänsel Hansi Harald Harold Harry Hartmut Harvey Hasan Hassan Heiko
Heiner Heinrich Heinz Helge Hellmut Helmut Helmuth Hendrik Henning Henri Henrik Henry Herbert Heribert Hermann Herodes
Hiroshi Holger Homer Horst Howard Hubert Hugh Hugo Hussein Ian Ibrahim Ignaz Igor Immanuel Ingo Ingolf Isaac Isaak Ivan
Iwan Jack Jacob Jacques Jakob James Jan Jannik Jason Javier Jean Jean-Claude Jean-Paul Jeff Jens Jeremy Jerry Jesus Jim
Jimmy Joachim Joao João Jochen Joe Joel Johan Johann Johannes John Johnny Jonas Jonathan Jörg Jorge Jörn Joschka José
Josef Joseph Joshua Juan Jules Julian Julio Julius Jürgen Juri Justin Justus Kai Karel Karim Karl Karl-Heinz Karlheinz
Karsten Kaspar Keith Kemal Kenji Kenneth Kenny Kerem Kevin Khaled Kilian Klaus Klemens Knut Konrad Konstantin Kostas
Kurt Kyle Larry Lars Laurent Laurenz Lawrence Lennart Leo Leon Leonard Leonardo Leonhard Leopold Lew Liam Linus Lionel
Lorenz Lorenzo Lothar Louis Luca Lucas Luciano Ludger Ludwig Luigi Luis Lukas Lutz Maik Malcolm Malte Manfred Manuel
Marc Marcel Marco Marcus Marek Mario Marius Mark Marko Markus Martin Marvin Mathias Mats Matteo Matthäus Matthew
Matthias Maurice Max Maximilian Mehmet Michael Michail Michel Mick Miguel Mihai Mike Milan Mirko Miroslav Mohamed
Mohammad Mohammed Moritz Moses Muhammad Murat Mustafa Napoleon Nathan Neil Nelson Nicholas Nick Nico Nicolas Niels Nigel
Niklas Niko Nikolai Nikolaus Nikos Nils Noah Norbert Norman Odysseus Olaf Ole Oleg Oleksandr Oliver Omar Oscar Oskar
Osman Oswald Ottmar Otto Owen Pablo Paolo Pascal Patrick Paul Paulo Paulus Pavel Pedro Peer Pete Peter Petrus Phil
Philip Philipp Philippe Pierre Pietro Piotr Pius Platon Rafael Raimund Rainer Ralf Ralph Raphael Ravi Raymond Recep
Reiner Reinhard Reinhold René Reto Reza Ricardo Richard Robert Roberto Robin Roger Roland Rolf Romeo Ronald Ronny Roy
Rudi Rüdiger Rudolf Rupert Ryan Salvador Sam Samir Samuel Sascha Scott Sean Sebastian Sepp Sergej Sergio Sherlock
Siegfried Sigmar Sigmund Silvio Simon Sokrates Sören Stan Stanley Stefan Stefano Steffen Stephan Stephen Steve Steven
Stuart Sven Tarek Tariq Ted Terry Theo Theodor Thilo Thomas Thorsten Til Till Tilman Tim Timo Timothy Tobi Tobias Todd
Tom Tomasz Tommy Toni Tony Torsten Travis Trevor Tristan Udo Ulf Uli Ulrich Urs Uwe Václav Valentin Veit Victor Viktor
Vincent Vincenzo Vinzenz Vladimir Volker Waldemar Walt Walter Walther Warren Wayne Werner Wilfried Wilhelm Willi William
Willy Wim Winfried Winston Wladimir Wolfgang Wolfram Xaver Xavier Yannick Yasin Yusuf Yves Zeus

[NOUN class=name FirstName Human]
Kim Alex Sascha Toni Chris Robin Andrea : cost=0.5

[NOUN class=name Human Agr=SgM,SgF]
Ackermann Adams Adenauer Adorno Aigner Alvarez Anderson Arafat Arendt Armstrong Arndt Assad Atatürk Auer Aydin Bach
Bachmann Baerbock Baker Barth Bauer Baumann Baumgartner Beck Beckenbauer Becker Beethoven Behrens Bender Berg Berger
Bergmann Berlusconi Beuys Beyer Bianchi Biden Binder Bismarck Blair Bock Böhm Böll Bonaparte Böttcher Brahms Brandt
Brauer Braun Brecht Brinkmann Brown Bruckner Brunner Büchner Busch Bush Calvin Cameron Campbell Carter Castro Çelik
Cervantes Chaplin Chen Chirac Chomsky Chopin Chruschtschow Churchill Clark Clinton Cohen Collins Columbus Cook Cooper
Cranach Curie Dante Darwin Davis Demir Descartes Dickens Dietrich Döblin Dorn Dostojewski Dubois Duden Dupont Dürer
Dürrenmatt Dylan Ebert Eckert Eder Edison Edwards Egger Eichendorff Einstein Eisenhower Engel Engels Erdogan Erdoğan
Evans Fassbinder Federer Fernandez Fichte Fiedler Fischer Fisher Fontane Förster Franke Franz Fraunhofer Frei Freud Frey
Frisch Fuchs Galilei Gandhi Garcia García Gates Gauck Gauß Genscher Gerber Goebbels Goethe Gomez Gonzalez González
Gorbatschow Göring Graf Grass Green Grimm Gropius Groß Gruber Gutenberg Gysi Haas Haase Habeck Habermas Hahn Hamilton
Händel Handke Hansen Harris Hartmann Hauser Haydn Hegel Heidegger Heine Heinemann Heisenberg Hemingway Herder Herrmann
Hesse Heuss Hill Himmler Hindenburg Hitchcock Hitler Hofer Hoffmann Hofmann Hölderlin Hollande Honecker Hopkins Hoppe
Horn Huber Hübner Hughes Humboldt Iwanow Jackson Jäger Jahn Jansen Janssen Jefferson Jelzin Jensen Johnson Jones Juncker
Jung Kafka Kaiser Kandinsky Kant Kästner Kaufmann Kaya Keller Kennedy Kepler Kern Kessler Khan King Kinkel Kirchner
Klein Kleist Klimt Klinsmann Klopp Klose Koch Kohl Köhler Kolumbus König Kopernikus Kowalski Kramer Krämer Kraus Krause
Krebs Kreisky Kremer Kroos Krüger Kruse Kuhn Kühn Kunz Kunze Lafontaine Lahm Lang Lange Langer Laschet Lauterbach Lee
Lehmann Lehner Leibniz Leitner Lenin Lennon Lenz Lessing Lewis Li Lincoln Lindgren Lindner Liszt Lopez López Löw Luther
Macron Mahler Maier Mandela Mann Mao Martinez Martínez Marx Mayer Mayr Meier Meister Mendelssohn Merkel Merz Messi
Metternich Meyer Michelangelo Miller Mitchell Mitterrand Mohr Molière Möller Monet Moore Morgan Morris Morrison Moser
Mozart Müller Murphy Murray Musil Musk Mussolini Nagel Naumann Netanjahu Neumann Newman Newton Nguyen Nietzsche Nixon
Novak Novalis Nowak Obama Orbán Ott Özdemir Öztürk Palmer Parker Peters Petersen Petrow Pfeiffer Picasso Pichler Planck
Pohl Popp Presley Putin Reagan Reinhardt Rembrandt Reuter Reynolds Richter Riedel Rieger Rilke Ritter Robinson
Rockefeller Rodriguez Ronaldo Roosevelt Rossi Roth Rousseau Rowling Rubens Russell Şahin Sanchez Sánchez Sander Santos
Sarkozy Sartre Sauer Schäfer Scharping Schäuble Schelling Schiller Schilling Schlegel Schmid Schmidt Schmitt Schmitz
Schneider Scholz Schopenhauer Schreiber Schröder Schubert Schulte Schultz Schulz Schulze Schumacher Schumann Schuster
Schütz Schwab Schwarz Seehofer Seidel Seifert Selenskyj Shakespeare Silva Simpson Singh Smith Söder Sommer Spielberg
Stahl Stalin Stein Steinbrück Steiner Steinmeier Stern Stewart Stoiber Storm Strauss Strauß Stresemann Sturm Sullivan
Tanaka Taylor Thatcher Thiel Thompson Thomson Tolkien Tolstoi Torres Truman Trump Tschaikowski Tucholsky Ulbricht
Ullrich Urban Verdi Vettel Vivaldi Vogel Vogt Voigt Voltaire Voß Wagner Waigel Walker Wallace Wallner Walser Walz Wang
Watson Weber Wegner Weiß Weizsäcker Wendt Wenzel Westerwelle White Wieland Wiese Williams Wilson Wimmer Winkler Winter
Wirth Witt Wittgenstein Wolf Wolff Wolter Wright Yilmaz Yılmaz Young Zeller Zhang Ziegler Zimmermann Zuckerberg Zweig
Zwingli

# The small words of names: Ludwig van Beethoven, Charles de Gaulle
[NOUN Proper Agr=Sg cost=1]
al de del della di el ibn la le ten ter van
# Far more often they are German words: Leonardo da Vinci
da dos : cost=2.5

# Used as names too: Mamas Kuchen, Ich gebe Papa den Schlüssel.
[NOUN class=name Human Gender=Fem Agr=SgF cost=1]
Mama Mami Mutti Oma Omi
[NOUN class=name Human Gender=Masc Agr=SgM cost=1]
Gott Opa Opi Papa Papi Vati

# Families: Müllers sind im Urlaub.
[NOUN Proper Human Agr=Pl cost=2]
Bauers Beckers Bergers Brauns Fischers Hoffmanns Hubers Kleins Krügers Lehmanns Maiers Meiers Meyers Müllers Neumanns
Richters Schäfers Schmidts Schneiders Schröders Wagners Webers

# Names that are spelled like a form of another noun
[NOUN class=name Human Agr=SgM,SgF cost=0.5]
Ajax Apollo Baal Bacon Dumas Ellis Gray Hera Holmes Jesaja Judas Juno Kerry Minerva Nestle Odin Page Ramses Röntgen
Rübezahl Zeppelin Ötzi
