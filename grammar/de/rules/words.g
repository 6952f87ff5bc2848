# What the dictionary says about a word: its category and its attributes.

## de: Nomen. Ein Substantiv oder ein Name: Buch, Hans.
## en: Noun. A common noun or a name: Buch, Hans.
category NOUN;
## de: Verb. Eine Verbform oder ein abgetrenntes Präfix: fährt, abgefahren, ab.
## en: Verb. A verb form or a separated prefix: fährt, abgefahren, ab.
category VERB;
## de: Adjektiv. Auch Ordnungszahlen und gebeugte Partizipien: neu, dritte, gelesene.
## en: Adjective. Also ordinals and inflected participles: neu, dritte, gelesene.
category ADJ;
## de: Adverb. Sagt wann, wo, wie oder warum: heute, dort, nicht.
## en: Adverb. Says when, where, how or why: heute, dort, nicht.
category ADV;
## de: Zahlwort. Eine Grundzahl: drei, 1997.
## en: Numeral. A cardinal number: drei, 1997.
category NUM;
## de: Artikelwort. Steht vor dem Nomen: der, ein, mein, dieser.
## en: Determiner. Stands before the noun: der, ein, mein, dieser.
category DET;
## de: Pronomen. Steht für eine Nominalphrase: er, sich, wer.
## en: Pronoun. Stands for a noun phrase: er, sich, wer.
category PRON;
## de: Präposition. Bestimmt den Kasus ihrer Nominalphrase: mit, für.
## en: Preposition. Sets the case of its noun phrase: mit, für.
category PREP;
## de: Konjunktion. Verbindet Gleichrangiges: und, oder, aber.
## en: Conjunction. Joins equals: und, oder, aber.
category CONJ;
## de: Subjunktion. Leitet einen Nebensatz ein: dass, weil, ob.
## en: Subordinating conjunction. Opens a subordinate clause: dass, weil, ob.
category SCONJ;
## de: Partikel. Das zu des Infinitivs, das am des Superlativs, ein Ausruf.
## en: Particle. The zu of an infinitive, the am of a superlative, an interjection.
category PART;
## de: Satzzeichen.
## en: Punctuation mark.
category CHAR;

## de: Kasus mit Genus im Singular (M, F, N) oder mit Plural (P).
## en: A case with a gender in the singular (M, F, N) or with the plural (P).
type Agreement = NomM NomF NomN NomP AccM AccF AccN AccP DatM DatF DatN DatP GenM GenF GenN GenP;
value Nom = NomM NomF NomN NomP;
value Acc = AccM AccF AccN AccP;
value Dat = DatM DatF DatN DatP;
value Gen = GenM GenF GenN GenP;
value SgM = NomM AccM DatM GenM;
value SgF = NomF AccF DatF GenF;
value SgN = NomN AccN DatN GenN;
value Pl = NomP AccP DatP GenP;
value Sg = SgM SgF SgN;
value AnyAgr = Sg Pl;
type Genders = Masc Fem Neut;
type Persons = S1 S2 S3 P1 P2 P3;
value AnyPers = S1 S2 S3 P1 P2 P3;
type Degrees = Pos Cmp Sup;
type VerbForms = Fin Inf Ptcp;
type Tenses = Pres Past;
type Moods = Ind Sbjv Imp;
type Auxiliaries = Haben Sein;
## de: Was ein Verb oder Adjektiv außer dem Subjekt zu sich nimmt.
## en: What a verb or adjective takes besides its subject.
type Complements =
  AccObj DatObj GenObj
  SecondAcc   # jemanden etwas lehren, jemanden einen Lügner nennen
  ReflAcc     # sich freuen
  ReflDat     # sich etwas merken
  PredNom     # Lehrer werden
  PredAdj     # müde bleiben, etwas gut finden
  DassObj     # sagen, dass …
  WhObj       # fragen, ob … or wer …
  MainObj     # sagen, er komme; also direct speech
  ZuObj       # versuchen zu kommen
  InfObj      # kommen lassen, singen hören, schwimmen gehen
  ClauseSubj; # es freut mich, dass …

## de: Kasus, Genus und Numerus; bei Adjektiven die der starken Endung.
## en: Case, gender and number; for adjectives those of the strong ending.
set Agr: Agreement;
## de: Kasus, Genus und Numerus nach einem gebeugten Artikel (schwache Endung).
## en: Case, gender and number after an inflected determiner (weak ending).
set Weak: Agreement;
## de: Die Kasus, die eine Präposition verlangt.
## en: The cases that a preposition governs.
set Gov: Agreement;
## de: Genus und Numerus des Nomens, auf das sich ein Relativpronomen bezieht.
## en: Gender and number of the noun that a relative pronoun refers to.
set Ante: Agreement;
## de: Das Genus eines Nomens, auch im Plural.
## en: A noun's gender, in the plural too.
set Gender: Genders;
## de: Person und Numerus.
## en: Person and number.
set Pers: Persons;
## de: Positiv, Komparativ oder Superlativ.
## en: Positive, comparative or superlative.
set Degree: Degrees;
## de: Finit, Infinitiv oder Partizip II.
## en: Finite, infinitive or past participle.
set Vform: VerbForms;
## de: Präsens oder Präteritum; Konjunktiv I ist Pres, Konjunktiv II ist Past.
## en: Present or past; subjunctive I is Pres, subjunctive II is Past.
set Tense: Tenses;
## de: Indikativ, Konjunktiv oder Imperativ.
## en: Indicative, subjunctive or imperative.
set Mood: Moods;
## de: Das Hilfsverb des Perfekts.
## en: The auxiliary of the perfect.
set Aux: Auxiliaries in ClauseNotes;
## de: Die möglichen Ergänzungen.
## en: The complements that it allows.
set Subcat: Complements in ClauseNotes;
## de: Ergänzungen, von denen fast immer eine dasteht.
## en: Complements of which one is nearly always present.
set Needs: Complements in ClauseNotes;
## de: Die Präpositionen der Präpositionalobjekte.
## en: The prepositions of its prepositional objects.
list Preps in ClauseNotes;
## de: Die trennbaren Präfixe dieses Stamms.
## en: The separable prefixes of this stem.
list Vptc in ClauseNotes;
## de: Die Wortart nach STTS.
## en: The STTS tag.
text Tag;
## de: Die Wortart nach Universal Dependencies.
## en: The part of speech in Universal Dependencies.
text Upos;
## de: Die Präposition in einer Phrase oder einem Wort wie darauf.
## en: The preposition in a phrase or in a word like darauf.
text Prep;
## de: Der zweite Teil eines Paars: weder … noch, von … aus.
## en: The second part of a pair: weder … noch, von … aus.
list Partner;

## de: Ein abgetrenntes Präfix, dem sein Stamm noch fehlt.
## en: A separated prefix that still lacks its stem.
flag Sepfix;
## de: Ein Präfix, das frei neue Verben bildet: zurück, mit, weiter.
## en: A prefix that freely forms new verbs: zurück, mit, weiter.
flag Productive;
## de: Ein trennbares Verb in einem Wort: abfährt, abgefahren.
## en: A separable verb written as one word: abfährt, abgefahren.
flag Separable in ClauseNotes;
## de: Ein Stamm, der nur mit Präfix vorkommt: (aus)ixen.
## en: A stem that occurs only with a prefix: (aus)ixen.
flag Bound;
## de: Bildet das Perfekt nur mit Akkusativobjekt oder Reflexivpronomen mit haben: ist gefahren, hat ihn gefahren.
## en: Takes haben in the perfect only with an accusative object or a reflexive: ist gefahren, hat ihn gefahren.
flag HabenIfObject in ClauseNotes;
## de: Eine Person steht bei diesem Verb im Dativ, nur eine Sache im Akkusativ: Ich antworte ihr, ich antworte nichts.
## en: With this verb a person is dative, and only a thing accusative: Ich antworte ihr, ich antworte nichts.
flag PersonDative in ClauseNotes;
## de: Kann ein Akkusativobjekt haben, hat aber selten eines: warten, arbeiten.
## en: Can have an accusative object, but seldom does: warten, arbeiten.
flag RareObject in ClauseNotes;
## de: Hat eine Flexionsendung.
## en: Has an inflectional ending.
flag Infld;
## de: Ein Adjektiv aus einem Partizip.
## en: An adjective made from a participle.
flag Participial;
## de: Ein Nomen aus einem Adjektiv oder Infinitiv: das Gute, das Lesen.
## en: A noun made from an adjective or infinitive: das Gute, das Lesen.
flag Nominalised;
## de: Eine Ordnungszahl.
## en: An ordinal number.
flag Ordinal;
## de: In Ziffern geschrieben.
## en: Written in digits.
flag Digits;
## de: Kann eine Jahreszahl sein.
## en: May be a year.
flag Year;
## de: Ein Wortteil mit Ergänzungsstrich: Ein- und Ausgang.
## en: A part of a word with a suspended hyphen: Ein- und Ausgang.
flag Truncated;
## de: Ein Eigenname.
## en: A proper name.
flag Proper;
## de: Ein unbekanntes kleingeschriebenes Wort, das als Name gilt.
## en: An unknown word in lower case that is taken for a name.
flag Foreign;
## de: Ein Zeichen ohne Rolle im Satzbau: eine Fußnotenziffer, ein Emoji.
## en: A mark that plays no part in the syntax: a footnote mark, an emoji.
flag Aside;
## de: Leitet einen Punkt einer Liste ein: •, 1., a).
## en: Opens an item of a list: •, 1., a).
flag Bullet;
## de: Ein Vorname.
## en: A first name.
flag FirstName;
## de: Bezeichnet einen Ort.
## en: Denotes a place.
flag Place;
## de: Bezeichnet Menschen oder eine Gruppe, die handeln kann.
## en: Denotes people, or a body that can act.
flag Human;
## de: Steht vor einem Namen: Herr, Professor.
## en: Stands before a name: Herr, Professor.
flag Title;
## de: Bezeichnet eine Zeit: Tag, Montag, heute.
## en: Denotes a time: Tag, Montag, heute.
flag Time;
## de: Ein Monatsname.
## en: The name of a month.
flag Month;
## de: Ein Maß, eine Menge oder eine Währung: Liter, Glas, Euro.
## en: A measure, an amount or a currency: Liter, Glas, Euro.
flag Measure;
## de: Steht im Singular oft ohne Artikel: Wasser, Angst.
## en: Often has no article in the singular: Wasser, Angst.
flag Mass;
## de: Kommt in keiner Zusammensetzung vor, anders als ein gleich geschriebenes Wort: das Stift, die Hut.
## en: Is no part of a compound, unlike a word that is spelled alike: das Stift, die Hut.
flag Solitary;
## de: Sein Plural gleicht einem Infinitiv, der eine Tätigkeit nennt: Spende, (Blut-)Spenden.
## en: Its plural looks like an infinitive that names an activity: Spende, (Blut-)Spenden.
flag Deverbal;
## de: Die einzige Präposition, nach der das Nomen vorkommt: auf der Hut.
## en: The only preposition after which the noun occurs: auf der Hut.
text OnlyAfter;
## de: Ein Fragewort, oder eine Phrase mit einem.
## en: A question word, or a phrase with one.
flag Wh;
## de: Ein Relativwort, oder eine Phrase mit einem.
## en: A relative word, or a phrase with one.
flag Rel;
## de: Ein Reflexivpronomen.
## en: A reflexive pronoun.
flag Reflexive;
## de: Kann eine Phrase hervorheben: nur, auch, sogar.
## en: Can put a phrase in focus: nur, auch, sogar.
flag Focus;
## de: Kann ein Adjektiv oder Adverb abstufen: sehr, ziemlich.
## en: Can grade an adjective or adverb: sehr, ziemlich.
flag Grading;
## de: Kann vor einer Zahl stehen: etwa, rund, fast.
## en: Can stand before a number: etwa, rund, fast.
flag Approx;
## de: Kann einer Phrase folgen: das Haus dort, er selbst.
## en: Can follow a phrase: das Haus dort, er selbst.
flag Trailing;
## de: Steht nicht allein im Vorfeld: nicht, sehr, halt.
## en: Does not fill the Vorfeld alone: nicht, sehr, halt.
flag Unstressed;
