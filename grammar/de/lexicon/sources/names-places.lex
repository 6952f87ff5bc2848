# Countries, regions, towns, waters and mountains, and the adjectives in -er made from them. Model-labelled.

# No article unless there is an attribute: in Berlin, das alte Berlin
[NOUN class=name Place Gender=Neut Agr=SgN]
Aalen Aarau Amberg Appenzell Arkansas Arnheim Arnsberg Auckland Aurich Baltimore Bergamo Berkeley Biberach Biel
Böblingen Bombay Brabant Brighton Bristol Canberra Canterbury Cardiff Cleveland Connecticut Dakota Dijon Dover Düren
Eichstätt Eindhoven Feldkirch Füssen Garmisch Gladbach Göppingen Groningen Gummersbach Güstrow Haifa Halberstadt Harburg
Herford Homburg Honolulu Husum Ilmenau Indiana Interlaken Iserlohn Jülich Kitzbühel Kleve Köthen Krems Kufstein Kulmbach
Landau Leeds Limburg Locarno Lörrach Lüdenscheid Malmö Marbach Meiningen Memmingen Memphis Merseburg Minneapolis
Missouri Modena Moers Montana Mühlhausen Nashville Nebraska Neubrandenburg Neuburg Neumünster Neustadt Neuwied Newcastle
Oberstdorf Oklahoma Pankow Perth Pilsen Pirmasens Pirna Pittsburgh Princeton Radebeul Rastatt Rendsburg Riesa Rottweil
Rudolstadt Schöneberg Sheffield Siena Sindelfingen Soest Solothurn Stanford Stendal Steyr Tahiti Thun Tokyo Toledo
Torgau Trondheim Unna Uppsala Verdun Waterloo Wernigerode Wertheim Wesel Westminster Wilmersdorf Wimbledon Yale
Zehlendorf Zeitz Zermatt
# Continents and countries
Afghanistan Afrika Ägypten Albanien Algerien Amerika Andorra Angola Arabien Argentinien Armenien Aserbaidschan Asien
Äthiopien Australien Bahrain Bangladesch Belarus Belgien Benin Bhutan Birma Bolivien Bosnien Bosnien-Herzegowina
Botswana Brasilien Britannien Bulgarien Burundi Chile China Dänemark Deutschland Ecuador England Eritrea Estland
Eurasien Europa Fernost Finnland Frankreich Gabun Georgien Ghana Griechenland Grönland Großbritannien Guatemala Guinea
Haiti Holland Honduras Indien Indonesien Irland Island Israel Italien Jamaika Japan Jordanien Jugoslawien Kambodscha
Kamerun Kanada Kasachstan Katar Kenia Kirgisistan Kleinasien Kolumbien Korea Kroatien Kuba Kuwait Laos Lateinamerika
Lettland Liberia Libyen Liechtenstein Litauen Luxemburg Madagaskar Malaysia Mali Malta Marokko Mauretanien Mauritius
Mazedonien Mesopotamien Mexiko Mittelamerika Mitteldeutschland Mitteleuropa Moldawien Monaco Montenegro Mosambik Myanmar
Nahost Namibia Nepal Neuguinea Neuseeland Nicaragua Nigeria Nordafrika Nordamerika Norddeutschland Nordeuropa Nordirland
Norditalien Nordkorea Nordmazedonien Norwegen Oman Ostafrika Ostasien Ostdeutschland Österreich Österreich-Ungarn
Osteuropa Ozeanien Pakistan Palästina Panama Paraguay Persien Peru Polen Portugal Ruanda Rumänien Russland Sambia
Saudi-Arabien Schottland Schweden Serbien Simbabwe Singapur Skandinavien Slowenien Somalia Spanien Südafrika Südamerika
Südasien Süddeutschland Südeuropa Südfrankreich Süditalien Südkorea Südostasien Südosteuropa Syrien Tadschikistan Taiwan
Tansania Thailand Tibet Togo Tschechien Tunesien Turkmenistan Übersee Uganda Ungarn Uruguay Usbekistan Venezuela Vietnam
Wales Weißrussland Westafrika Westdeutschland Westeuropa Zentralafrika Zentralasien Zypern
# Regions and islands
Alabama Alaska Anatolien Andalusien Arizona Baden Baden-Württemberg Bali Bayern Bengalen Böhmen Borkum Borneo
Brandenburg Burgund Capri Carolina Colorado Fehmarn Flandern Florida Franken Friesland Gallien Georgia Graubünden Hawaii
Helgoland Hessen Holstein Ibiza Illinois Iowa Java Kalifornien Kansas Kärnten Kaschmir Kastilien Katalonien Kentucky
Korsika Kreta Lappland Lothringen Louisiana Madeira Mähren Mallorca Maryland Massachusetts Mecklenburg
Mecklenburg-Vorpommern Michigan Minnesota Mittelfranken Nevada Niederbayern Niederösterreich Niedersachsen Norderney
Nordrhein-Westfalen Oberbayern Oberfranken Oberösterreich Ohio Ontario Oregon Ostfriesland Ostpreußen Patagonien
Pennsylvania Pommern Preußen Quebec Rheinland-Pfalz Rhodos Rügen Sachsen Sachsen-Anhalt Sardinien Schlesien Schleswig
Schleswig-Holstein Schwaben Sibirien Siebenbürgen Sizilien Südtirol Sumatra Sylt Tasmanien Teneriffa Tennessee Texas
Thüringen Tirol Tschetschenien Unterfranken Usedom Utah Vorarlberg Vorpommern Westfalen Wisconsin Württemberg
# Towns
Aachen Aleppo Alexandria Algier Altona Amman Amsterdam Ankara Ansbach Antalya Antwerpen Aschaffenburg Athen Atlanta
Augsburg Auschwitz Avignon Babylon Baden-Baden Bagdad Bamberg Bangkok Barcelona Basel Bautzen Bayreuth Beirut Belfast
Belgrad Berchtesgaden Berlin Bern Bethlehem Bielefeld Bilbao Birmingham Bochum Bogotá Bologna Bonn Bordeaux Boston
Bottrop Bozen Bratislava Braunschweig Bregenz Bremen Bremerhaven Breslau Brooklyn Brügge Brünn Brüssel Budapest Bukarest
Byzanz Calais Cambridge Cannes Caracas Casablanca Celle Charlottenburg Chemnitz Chicago Chur Coburg Cottbus Cuxhaven
Dachau Dallas Damaskus Danzig Darmstadt Davos Delhi Denver Dessau Detmold Detroit Dortmund Dresden Dubai Dublin Duisburg
Düsseldorf Edinburgh Eisenach Eisenstadt Emden Erfurt Erlangen Essen Esslingen Flensburg Florenz Frankfurt Freiburg
Freising Friedrichshafen Fukushima Fulda Fürth Garmisch-Partenkirchen Gaza Gelsenkirchen Genf Gent Genua Gera Gießen
Glasgow Görlitz Goslar Göteborg Gotha Göttingen Granada Graz Greifswald Gütersloh Hagen Halle Hamburg Hameln Hamm Hanau
Hannover Hanoi Harvard Havanna Heidelberg Heilbronn Helsinki Herne Hildesheim Hiroshima Hollywood Hongkong Houston
Ingolstadt Innsbruck Istanbul Izmir Jakarta Jena Jerusalem Johannesburg Kabul Kairo Kaiserslautern Kalkutta Kapstadt
Karlsruhe Karthago Kassel Kempten Kiel Kiew Klagenfurt Koblenz Köln Königsberg Konstantinopel Konstanz Kopenhagen Krakau
Krefeld Kreuzberg Kyoto Lagos Landshut Lausanne Leipzig Lemberg Leningrad Leverkusen Lille Lima Lindau Linz Lissabon
Liverpool Ljubljana London Lübeck Ludwigsburg Ludwigshafen Lugano Lüneburg Lüttich Luzern Lyon Maastricht Madrid
Magdeburg Mailand Mainz Manchester Manhattan Manila Mannheim Marburg Marseille Meißen Mekka Melbourne Meran Miami Minden
Minsk Mönchengladbach Montreal Moskau Mossul Mülheim Mumbai München Münster Nairobi Naumburg Neapel Neu-Delhi Neukölln
Neuss Nizza Nürnberg Oberhausen Odessa Offenbach Offenburg Oldenburg Osaka Oslo Osnabrück Ost-Berlin Ostberlin Ottawa
Oxford Paderborn Palermo Paris Passau Peking Petersburg Pforzheim Philadelphia Pisa Plauen Porto Potsdam Prag
Quedlinburg Ravensburg Recklinghausen Regensburg Remscheid Reutlingen Reykjavik Riad Riga Rio Rom Rosenheim Rostock
Rothenburg Rotterdam Saarbrücken Salzburg Salzgitter Santiago Sarajevo Schaffhausen Schanghai Schengen Schwabing
Schweinfurt Schwerin Seattle Seoul Sevilla Shanghai Siegen Solingen Spandau Sparta Speyer Stalingrad Stettin Stockholm
Stralsund Straßburg Stuttgart Sydney Tallinn Tegel Teheran Thessaloniki Tiflis Tirana Tokio Toronto Toulouse Trier
Triest Tripolis Troja Tschernobyl Tübingen Tunis Turin Ulm Utrecht Vaduz Valencia Vancouver Venedig Verona Versailles
Villach Vilnius Warschau Washington Weimar West-Berlin Westberlin Wetzlar Wien Wiesbaden Wilhelmshaven Winterthur Wismar
Wittenberg Wolfsburg Worms Wuppertal Würzburg Zagreb Zürich Zwickau
# Parts of longer names: New York, Los Angeles
Aires Angeles Aviv Gallen Haag Janeiro Jersey Lanka Orleans Pölten Rica Vegas York

[NOUN Proper Agr=Sg]
American and British Burkina East Faso Hong Kong Mont Monte Mount North of River Royal Saudi School South
Square Street the The University Valley
Academy First Golden Group Hip Network Open Records Trophy
Bad : cost=1.5
Buenos Costa El Las Los New Puerto Saint San Sankt Santa São Sri St. Tel United

[NOUN class=feminine Proper Place]
Aare Adria Ägäis Akropolis Alster Altmark Antarktis Arktis BRD Bretagne Bronx DDR Donau Eifel Elbe Elfenbeinküste Ems
Havel Isar Karibik Krim Kurpfalz Lahn Lausitz Loire Lombardei Loreley Moldau Mongolei Mosel Neiße Nordsee Normandie
Oberpfalz Oder Ostschweiz Ostsee Pfalz Provence Reeperbahn Rhön Rhone Riviera Ruhr Saale Saar Sahara Salzach Schweiz
Seine Slowakei Sowjetunion Spree Steiermark Südsee Themse Toskana Tschechoslowakei Türkei Uckermark UdSSR Ukraine Wachau
Mittelweser Tauber Wartburg Weichsel Werra Weser Westschweiz Wolga Zugspitze

[NOUN class=masculine-loan Proper Place]
Aargau Alexanderplatz Amazonas Ärmelkanal Atlantik Ätna Balkan Bodensee Bosporus Breisgau Chiemsee Eiffelturm Euphrat
Everest Ganges Gardasee Gazastreifen Gotthard Großglockner Harz Himalaya Hunsrück Inn Irak Iran Jemen Jordan Jupiter
Jura Kaukasus Kilimandscharo Kongo Kosovo Kreml Kurfürstendamm Lech Libanon Louvre Main Mars Merkur Mississippi
Montblanc Neckar Neptun Niger Nil Odenwald Orient Pazifik Prater Rhein Saturn Schwarzwald Senegal Sinai Spessart
Spreewald Sudan Taunus Thurgau Tiber Tigris Tschad Ural Vatikan Vesuv Wannsee Westerwald

[NOUN class=neuter-loan Proper Place]
Allgäu Baltikum Baskenland Burgenland Elsass Emsland Engadin Erzgebirge Fichtelgebirge Matterhorn Mittelmeer Münsterland
Pentagon Rheinland Ruhrgebiet Saarland Sauerland Tessin Vogtland Wallis Westjordanland

# They also go without an article: in Iran, Irans Präsident
[NOUN class=name Place Gender=Masc Agr=SgM]
Irak Iran Jemen Sudan
[NOUN class=name Place Gender=Masc,Neut Agr=SgM,SgN]
Kosovo

[NOUN class=plural Proper Place]
Alpen Anden Ardennen Azoren Bahamas Balearen Dolomiten Kanaren Karpaten Malediven Niederlande Philippinen Pyrenäen
Seychellen Vogesen Sudeten Antillen Appalachen Komoren Färöer Hebriden Kykladen Molukken Salomonen Kapverden Abruzzen

[NOUN Proper Place Agr=Pl]
USA

[ADJ class=invariable]
Aachener Allgäuer Amsterdamer Athener Augsburger Bamberger Baseler Basler Bayreuther Belgrader Berliner Berner
Bielefelder Bochumer Bonner Bostoner Brandenburger Braunschweiger Bremer Breslauer Brüsseler Budapester Chemnitzer
Chicagoer Danziger Darmstädter Dortmunder Dresdener Dresdner Dubliner Duisburger Düsseldorfer Elsässer Erfurter Erlanger
Essener Flensburger Florentiner Frankfurter Freiburger Genfer Gießener Göttinger Grazer Haager Habsburger Hamburger
Hannoveraner Harzer Heidelberger Innsbrucker Istanbuler Jenaer Jerusalemer Karlsruher Kärntner Kasseler Kieler Kiewer
Koblenzer Kölner Konstanzer Kopenhagener Krakauer Kreuzberger Lausitzer Leipziger Linzer Lissabonner Londoner Lübecker
Lüneburger Luxemburger Luzerner Maastrichter Madrider Magdeburger Mailänder Mainzer Mannheimer Marburger Mecklenburger
Meißner Moskauer Münchener Münchner Münsteraner Nürnberger Offenbacher Oldenburger Osloer Osnabrücker Pariser Passauer
Pekinger Petersburger Pfälzer Potsdamer Prager Regensburger Rostocker Saarbrücker Salzburger Schengener Schwarzwälder
Schweizer Schweriner Stockholmer Straßburger Stuttgarter Südtiroler Thüringer Tiroler Tokioter Trierer Tübinger Turiner
Ulmer Versailler Warschauer Washingtoner Weimarer Wiener Wiesbadener Wolfsburger Wormser Wuppertaler Würzburger Yorker
Zürcher Züricher

# Places that are spelled like a form of another noun
[NOUN class=name Place Gender=Neut Agr=SgN]
Abidjan Anhalt Antarktika Aragon Asmara Babel Banjul Bischkek Ceuta Conakry Cotonou Dominica Fünen Habsburg Harare
Hokkaido Honshu Indochina Jütland Kanaan Khartum Luanda Malabo Maputo Martinique Maseru Mayotte Melilla Mogadischu
Monrovia Nordzypern Nunavut Osttirol Ouagadougou Reims Saloniki Südrussland Südvietnam
