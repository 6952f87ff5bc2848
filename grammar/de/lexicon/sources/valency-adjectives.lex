# Complements and prepositions of adjectives. Model-labelled.
# A clause in Subcat is the adjective's own: froh, dass … ClauseSubj is its subject: Es ist wichtig, dass …

[ADJ]
ähnlich unähnlich gleich ebenbürtig überlegen unterlegen gewachsen treu untreu ergeben gehorsam hörig : Subcat=DatObj
verbunden zugetan wohlgesinnt gewogen feindlich fremd nah fern behilflich dienlich förderlich : Subcat=DatObj
abträglich zuträglich eigen gemein gemeinsam lästig sympathisch unsympathisch unheimlich suspekt : Subcat=DatObj
geläufig teuer heilig willkommen zugänglich ausgeliefert ausgesetzt unterworfen vorbehalten verhasst : Subcat=DatObj
übel schwindlig schwindelig kalt warm heiß wohl unwohl : Subcat=DatObj
angenehm unangenehm peinlich recht lieb egal gleichgültig wichtig unwichtig klar : Subcat=DatObj,ClauseSubj Preps=für
unklar unbekannt neu unverständlich verständlich unbegreiflich unerklärlich : Subcat=DatObj,ClauseSubj Preps=für
rätselhaft schleierhaft möglich unmöglich erlaubt verboten gestattet unerträglich : Subcat=DatObj,ClauseSubj Preps=für
langweilig ernst : Subcat=DatObj,ClauseSubj Preps=für
nützlich schädlich hilfreich gefährlich angemessen günstig : Subcat=DatObj,ClauseSubj Preps=für
bekannt : Subcat=DatObj,ClauseSubj Preps=als,für,mit
vertraut : Subcat=DatObj Preps=mit
dankbar : Subcat=DatObj,DassObj Preps=für
böse : Subcat=DatObj,DassObj Preps=auf,mit,über
abgeneigt : Subcat=DatObj,ZuObj
schuldig : Subcat=AccObj,DatObj,GenObj Preps=an
wert : Subcat=AccObj,DatObj,GenObj,DassObj,ZuObj
bewusst : Subcat=DatObj,GenObj,ReflDat,DassObj,WhObj,ClauseSubj
sicher gewiss : Subcat=DatObj,GenObj,ReflDat,DassObj,WhObj,MainObj,ZuObj,ClauseSubj Preps=vor
unsicher unschlüssig : Subcat=ReflDat,WhObj,ClauseSubj Preps=über
einig uneinig uneins : Subcat=ReflDat,DassObj,WhObj,ZuObj Preps=in,mit,über
gewohnt leid satt : Subcat=AccObj,DassObj,ZuObj
los : Subcat=AccObj Preps=mit
gewöhnt : Subcat=AccObj,ZuObj Preps=an
würdig unwürdig verdächtig überdrüssig : Subcat=GenObj,ZuObj
mächtig kundig unkundig bedürftig gewahr habhaft teilhaftig ledig : Subcat=GenObj
müde : Subcat=GenObj,ZuObj Preps=von
fähig unfähig : Subcat=GenObj,ZuObj Preps=zu
voll : Subcat=GenObj Preps=mit,von

bereit entschlossen gewillt geneigt gezwungen genötigt verpflichtet berechtigt befugt ermächtigt : Subcat=ZuObj Preps=zu
aufgerufen aufgefordert motiviert verdammt : Subcat=ZuObj Preps=zu
willens imstande außerstande versucht gehalten : Subcat=ZuObj
geeignet ungeeignet : Subcat=ZuObj Preps=als,für,zu
bemüht bestrebt : Subcat=ZuObj Preps=um
bedacht erpicht versessen begierig scharf : Subcat=ZuObj Preps=auf
interessiert : Subcat=ZuObj Preps=an
froh glücklich unglücklich traurig erfreut erleichtert erstaunt verwundert : Subcat=DassObj,WhObj,ZuObj Preps=über
verblüfft entsetzt erschrocken empört verärgert bestürzt betrübt beunruhigt : Subcat=DassObj,WhObj,ZuObj Preps=über
schockiert : Subcat=DassObj,WhObj,ZuObj Preps=über
überrascht enttäuscht begeistert : Subcat=DassObj,WhObj,ZuObj Preps=von,über
beeindruckt fasziniert genervt : Subcat=DassObj,WhObj Preps=von
stolz : Subcat=DassObj,ZuObj Preps=auf
wütend zornig sauer ärgerlich : Subcat=DassObj Preps=auf,über
besorgt : Subcat=DassObj,WhObj Preps=um,über
gespannt neugierig : Subcat=WhObj,ZuObj Preps=auf
überzeugt : Subcat=DassObj,MainObj,ZuObj Preps=von
zuversichtlich optimistisch : Subcat=DassObj,MainObj,ZuObj
skeptisch ratlos : Subcat=DassObj,WhObj Preps=gegenüber
zufrieden unzufrieden einverstanden : Subcat=DassObj,ZuObj Preps=mit
schuld : Subcat=DassObj Preps=an
informiert : Subcat=DassObj,WhObj Preps=über

arm reich beteiligt unbeteiligt unschuldig erkrankt orientiert gebunden knapp desinteressiert : Preps=an
angewiesen aufmerksam eifersüchtig neidisch gefasst spezialisiert vorbereitet eingestellt ausgerichtet : Preps=auf
fixiert konzentriert beschränkt begrenzt anwendbar übertragbar bezogen zurückführbar : Preps=auf
gebürtig ableitbar : Preps=aus
beliebt unbeliebt angestellt begehrt angesehen : Preps=bei
verantwortlich zuständig berühmt berüchtigt offen empfänglich anfällig reif ausschlaggebend maßgeblich : Preps=für
repräsentativ relevant geschaffen bestimmt gültig tauglich haftbar attraktiv unentbehrlich : Preps=für
typisch untypisch charakteristisch bezeichnend entscheidend gut schlecht gesund ungesund : Subcat=ClauseSubj Preps=für
notwendig nötig erforderlich unerlässlich wesentlich interessant schwierig schwer leicht : Subcat=ClauseSubj Preps=für
einfach vorteilhaft praktisch ideal selbstverständlich : Subcat=ClauseSubj Preps=für
allergisch empfindlich : Preps=auf,gegen
immun resistent machtlos gefeit versichert : Preps=gegen
misstrauisch aufgeschlossen tolerant kritisch loyal gleichberechtigt : Preps=gegenüber
verliebt vernarrt erfahren bewandert geübt versiert begriffen verwickelt vertieft enthalten ansässig : Preps=in
tätig : Preps=als,für,in
verheiratet verlobt befreundet verwandt verfeindet fertig vergleichbar identisch vereinbar unvereinbar : Preps=mit
kompatibel gleichbedeutend konfrontiert ausgestattet überfordert verknüpft : Preps=mit
beschäftigt : Preps=bei,mit
verrückt süchtig gierig hungrig : Preps=nach
abhängig unabhängig frei betroffen entfernt geschieden verschieden besessen umgeben geprägt erschöpft : Preps=von
angetan ausgeschlossen weit : Preps=von
blass bleich starr stumm sprachlos geschützt : Preps=vor
freundlich unfreundlich nett höflich unhöflich gemein frech grob streng ehrlich fair unfair : Subcat=ClauseSubj Preps=zu
gerecht ungerecht grausam großzügig lieb : Subcat=ClauseSubj Preps=zu
passend proportional parallel analog gehörig aufgelegt : Preps=zu

[ADJ Subcat=ClauseSubj]
absehbar anstrengend ärgerlich auffällig bedauerlich bemerkenswert bequem billig blöd denkbar deutlich dumm
empfehlenswert erfreulich erkennbar ersichtlich erstaunlich falsch fantastisch fraglich furchtbar großartig herrlich
klug komisch legitim logisch lustig merkwürdig mühsam normal offen offenkundig offensichtlich prima ratsam richtig
riskant schade schlimm schön schrecklich seltsam sichtbar sinnlos sinnvoll spannend strittig super toll traurig
überflüssig überraschend üblich umstritten unbestritten undenkbar ungewiss ungewöhnlich unglaublich unnötig
unvermeidlich unvorstellbar unwahrscheinlich unzulässig vernünftig verwunderlich vorstellbar wahr wahrscheinlich
wunderbar wünschenswert zulässig zwecklos zweifelhaft

[ADJ]
glücklich : Preps=mit
befristet : Preps=auf
empfehlenswert perfekt spezifisch : Preps=für
schade verlegen : Preps=um
angehörig vergleichbar zugehörig : Subcat=DatObj
