# The word classes that the rules ask about. Their words stand in lexicon/classes-*.lex, under the same names.

# ── Nouns ──

## de: Ein Getränk, das man im Singular bestellt: zwei Bier.
## en: A drink, which is ordered in the singular: zwei Bier.
class Beverage;
## de: Eine Speise, die man wie ein Getränk im Singular bestellt: zwei Eis.
## en: Food that is ordered in the singular, as a drink is: zwei Eis.
class PortionedFood;
## de: Ist im Genitiv das Prädikativ von sein: Ich bin deiner Meinung.
## en: As a genitive it is the predicative of sein: Ich bin deiner Meinung.
class GenitivePredicative;
## de: Bildet eine feste Angabe im Genitiv: meines Wissens, schweren Herzens.
## en: Forms a fixed adverbial in the genitive: meines Wissens, schweren Herzens.
class GenitiveAdverbialNoun;
## de: Eine Form, die mit des eine Angabe bildet: des Weiteren.
## en: A form that makes an adverbial with des: des Weiteren.
class GenitiveAdverbialForm;
## de: Ein Längenmaß.
## en: A unit of distance.
class DistanceUnit;
## de: Nennt nach um eine Uhrzeit: um Mitternacht.
## en: After um it tells the time: um Mitternacht.
class ClockNoun;
## de: Grüßt, dankt oder warnt vor einem Satz: Guten Morgen, …
## en: Greets, thanks or warns before a sentence: Guten Morgen, …
class Greeting;
## de: Sagt vor einem Komparativ, um wie viel: einen Kopf größer.
## en: Says by how much, before a comparative: einen Kopf größer.
class DegreeNoun;
## de: Eine Tageszeit, die auf heute, gestern oder morgen folgt: heute Abend.
## en: A part of the day, which follows heute, gestern or morgen: heute Abend.
class TimeOfDay;
## de: Mit einem Plural dahinter kann das Verb im Plural stehen: Eine Reihe von Gästen kamen.
## en: With a plural after it the verb may be plural: Eine Reihe von Gästen kamen.
class Collective;
## de: Ein feminines Maß, das nach einer Zahl im Singular bleibt: zehn Mark.
## en: A feminine measure that stays singular after a number: zehn Mark.
class UninflectedFeminineMeasure;
## de: Steht vor einem Namen und bildet mit ihm einen Namen: Herr Müller.
## en: Stands before a name and forms one name with it: Herr Müller.
class FormOfAddress;
## de: Was eine Zahl mit beliebiger Einheit messen kann: drei Punkte Vorsprung.
## en: What a number with any unit can measure: drei Punkte Vorsprung.
class MeasuredAbstract;
## de: Nimmt auch ohne Artikel ein Nomen als Namen zu sich: Richtung Norden.
## en: Takes a noun as its name even without a determiner: Richtung Norden.
class BareLabelNoun;
## de: Hat oft ein Nomen hinter sich, das es benennt: das Fach Mathematik.
## en: Is often followed by a noun that names it: das Fach Mathematik.
class LabelNoun;
## de: Nennt einen Teil der Zeit, die folgt: Ende Mai.
## en: Names a part of the time that follows: Ende Mai.
class PartOfPeriod;
## de: Eine Zahl, die als Nomen geschrieben wird: drei Millionen Euro.
## en: A number that is written as a noun: drei Millionen Euro.
class NumberNoun;
## de: Wirkt mit zum wie eine Fokuspartikel: zum Beispiel in Bonn.
## en: With zum it works like a focus particle: zum Beispiel in Bonn.
class FocusNounAfterZu;
## de: Ein Zeitraum, in dem sich etwas wiederholt: zweimal am Tag.
## en: A period in which something recurs: zweimal am Tag.
class CalendarUnit;
## de: Ein Pronomen, das auch als Nomen verzeichnet ist: eine Sie.
## en: A pronoun that is also listed as a noun: eine Sie.
class PronounAsNoun;
## de: Ein Funktionswort, das auch als Neutrum verzeichnet ist: das Ich, das Heute.
## en: A function word that is also listed as a neuter noun: das Ich, das Heute.
class FunctionWordAsNeuter;
## de: Ein Körperteil. Sein Besitzer steht oft im Dativ: Sie klopft ihm auf die Schulter.
## en: A part of the body. Its owner is often a dative: Sie klopft ihm auf die Schulter.
class BodyPart;
## de: Ein Anteil oder eine Zahl, deren Verb auch im Plural steht: Ein Drittel sind Kinder.
## en: A share or a number whose verb may be plural too: Ein Drittel sind Kinder.
class Fraction;
## de: Was eine Weile dauert und nach einer Zeitspanne steht: zwei Wochen Urlaub.
## en: What lasts a while, and follows a span of time: zwei Wochen Urlaub.
class Lasting;
## de: Ein Weg oder eine Bewegung, der eine Richtung folgen kann: die Reise zurück.
## en: A way or a movement, which a direction can follow: die Reise zurück.
class Journey;
## de: Ein kurzes Geschehen, das vor und eine Bedingung nennt: Ein Anruf und die Sache ist erledigt.
## en: A brief event, which gives a condition before und: Ein Anruf und die Sache ist erledigt.
class BriefEvent;
## de: Ein Werk oder eine Äußerung, deren Titel ein ganzer Satz sein kann.
## en: A work or an utterance, whose title can be a whole clause.
class WorkOrSaying;
## de: Beendet englische Namen, deren Teile getrennt stehen: Champions League.
## en: Ends English names, whose parts are written apart: Champions League.
class EndsEnglishName;
## de: Eröffnet mit einer Präposition ein Urteil: auf jeden Fall, im Großen und Ganzen.
## en: With a preposition it opens a verdict: auf jeden Fall, im Großen und Ganzen.
class NounBeforeVerdict;
## de: Kann ein Wort ohne Anführungszeichen nach sich haben: das Verb gehen, die Farbe grün.
## en: Can be followed by a word without quotation marks: das Verb gehen, die Farbe grün.
class NamesWord;
## de: Ein Wochentag. Er ist auch ohne am eine Angabe: Dienstag regnet es.
## en: A day of the week. It is an adverbial without am too: Dienstag regnet es.
class Weekday;
## de: Ist schon für sich ein Urteil: Eine Frechheit!
## en: Is a verdict in itself: Eine Frechheit!
class VerdictNoun;

# ── Verbs ──

## de: Ein Modalverb.
## en: A modal verb.
class ModalVerb;
## de: Ein Hilfsverb des Perfekts, des Passivs oder des Futurs.
## en: An auxiliary of the perfect, the passive or the future.
class AuxiliaryVerb;
## de: Ein Vollverb, das im Perfekt als Infinitiv stehen kann: hat kommen lassen.
## en: A full verb that can stand as an infinitive in the perfect: hat kommen lassen.
class InfinitiveForParticiple;
## de: Steht vor zwei Infinitiven zuerst: dass er es hat lesen wollen.
## en: Comes first before two infinitives: dass er es hat lesen wollen.
class LeadsVerbCluster;
## de: Verbindet das Subjekt mit einem Prädikativ.
## en: Links the subject with a predicative.
class Copula;
## de: Was man irgendwo tun geht, sodass man dafür weg sein kann: Sie ist einkaufen.
## en: What one goes somewhere to do, and so can be away for: Sie ist einkaufen.
class Activity;
## de: Sagt als Infinitiv bei haben, wie etwas liegt oder steht: Ich habe Wein im Keller liegen.
## en: Says how a thing is placed, as an infinitive with haben: Ich habe Wein im Keller liegen.
class PostureVerb;
## de: Nimmt den Infinitiv dessen zu sich, was man tun geht: schwimmen gehen.
## en: Takes the infinitive of what one goes to do: schwimmen gehen.
class GoingVerb;
## de: Sagt mit einem zu-Infinitiv, was zu tun ist: Ich habe zu tun.
## en: With a zu-infinitive it says what has to be done: Ich habe zu tun.
class TakesZuOfNecessity;
## de: Bildet mit seinem zu-Infinitiv meist eine Klammer: Er scheint zu schlafen.
## en: Usually forms one bracket with its zu-infinitive: Er scheint zu schlafen.
class CoherentWithZu;
## de: Bildet ein Passiv des Empfängers: Sie bekommt ein Buch geschenkt.
## en: Forms a passive of the recipient: Sie bekommt ein Buch geschenkt.
class ReceivingVerb;
## de: Hat im Passiv kein Subjekt, obwohl es einen Akkusativ haben kann: Ihm wird geholfen.
## en: Has no subject in the passive, though it can have an accusative: Ihm wird geholfen.
class ImpersonalInPassive;
## de: Sein zweiter Akkusativ ist ein Prädikativ: Sie nennt ihn einen Helden.
## en: Its second accusative is a predicative: Sie nennt ihn einen Helden.
class NamingVerb;
## de: Ein Vollverb, bei dem ein Adjektiv meist Prädikativ ist: Das finde ich gut.
## en: A full verb with which an adjective is mostly a predicative: Das finde ich gut.
class LinkingVerb;
## de: Seine Präpositionen nennen meist einen Ort, ein Mittel oder einen Anlass.
## en: Its prepositions mostly name a place, a means or an occasion.
class VerbOfPlaceOrMeans;
## de: Sein Objekt steht mit auf im Dativ: auf einem Irrtum beruhen.
## en: Its object has auf with the dative: auf einem Irrtum beruhen.
class DativeAfterAuf;
## de: Sein Objekt steht mit an oder in im Dativ: an einem Kurs teilnehmen.
## en: Its object has an or in with the dative: an einem Kurs teilnehmen.
class DativeAfterAnOrIn;
## de: Sein Präpositionalobjekt darf gut eine Zeit oder ein Ort sein: aus Bonn stammen.
## en: Its prepositional object may well be a time or a place: aus Bonn stammen.
class TimeOrPlaceAsObject;
## de: Nennt mit an meist eine Fläche: an die Tafel schreiben.
## en: With an it mostly names a surface: an die Tafel schreiben.
class WritingVerb;
## de: Nimmt eine bloße Präposition zu sich, die einen Zustand nennt: Die Tür ist zu.
## en: Takes a bare preposition that names a state: Die Tür ist zu.
class TakesStateAdverb;
## de: Sein Partizip leitet eine Angabe ein: verglichen mit gestern.
## en: Its participle opens an adverbial: verglichen mit gestern.
class ParticipleOfReference;
## de: Sein Subjekt ist auch das seines zu-Infinitivs: Ich versuche, mich zu erholen.
## en: Its subject is also that of its zu-infinitive: Ich versuche, mich zu erholen.
class SubjectControl;
## de: Nimmt eine Person im Akkusativ und eine indirekte Frage: Ich frage ihn, wann er kommt.
## en: Takes a person in the accusative and an indirect question: Ich frage ihn, wann er kommt.
class PersonBesideQuestion;
## de: Neben einem Satz steht sein Reflexivpronomen im Dativ: Ich merke mir, wo er wohnt.
## en: Beside a clause its reflexive is dative: Ich merke mir, wo er wohnt.
class DativeReflexiveWithClause;
## de: Ist mit einer Person als Subjekt immer reflexiv: Ich freue mich.
## en: With a person as its subject it is always reflexive: Ich freue mich.
class ReflexiveWithPerson;
## de: Nennt eine Empfindung und braucht kein Subjekt: Mir graut.
## en: Names a feeling, and needs no subject: Mir graut.
class SubjectlessVerb;
## de: Gibt Rede mit dem Subjekt es wieder: Er kommt, heißt es.
## en: Reports speech with es as its subject: Er kommt, heißt es.
class SpeechWithEs;
## de: Bildet mit um … zu eine Bemerkung vor dem Vorfeld: Um ehrlich zu sein, ich …
## en: Forms a remark with um … zu before the Vorfeld: Um ehrlich zu sein, ich …
class VerbOfRemark;
## de: Sein Partizip sagt, wie ein Satz gemeint ist: ehrlich gesagt.
## en: Its participle says how a sentence is meant: ehrlich gesagt.
class ParticipleOfRemark;
## de: Nennt nach was ein Thema: was mich betrifft.
## en: Names a topic after was: was mich betrifft.
class VerbOfConcern;
## de: Ein Präfix mit eigener Bedeutung, das leicht ins Vorfeld tritt: Fest steht, Hinzu kommt.
## en: A prefix with a meaning of its own, which easily stands in the Vorfeld: Fest steht, Hinzu kommt.
class StressedPrefix;
## de: Aus seinem dass-Satz kann ein Fragewort ins Vorfeld treten.
## en: A question word can leave its clause with dass for the Vorfeld.
class BridgeVerb;
## de: Wem es geschieht, steht im Dativ: Ihr ist der Füller ausgelaufen.
## en: The one to whom it happens is a dative: Ihr ist der Füller ausgelaufen.
class Mishap;
## de: Hat fast immer sein Präpositionalobjekt: gehören zu, bestehen aus.
## en: Nearly always has its prepositional object: gehören zu, bestehen aus.
class NeedsPreposition;
## de: Eine Zeitspanne kann sein Objekt sein: Ich brauche zwei Stunden.
## en: A span of time can be its object: Ich brauche zwei Stunden.
class SpendsTime;
## de: Was dem leichtfällt, den es nicht betrifft: Sie hat gut lachen.
## en: What comes easy to one who is not concerned: Sie hat gut lachen.
class TalkOfOnlooker;
## de: Steht mit es und einem Präpositionalobjekt: Es kommt zum Streit, es geht um Geld.
## en: Goes with es and a prepositional object: Es kommt zum Streit, es geht um Geld.
class ImpersonalWithPreposition;
## de: Sein Objekt kann ein bloßes Wort sein: Man sagt auch Familienname.
## en: Its object can be a mere word: Man sagt auch Familienname.
class MentionsWord;
## de: Sein Partizip nennt mit von einen Blickpunkt: von oben betrachtet.
## en: With von, its participle names a point of view: von oben betrachtet.
class Viewing;
## de: Steht allein mit zu, als Rat oder als Angebot: Sehr zu empfehlen! Zu vermieten.
## en: Stands alone with zu, as advice or as an offer: Sehr zu empfehlen! Zu vermieten.
class VerbOfNotice;
## de: Sieht am Satzanfang wie ein Artikelwort aus, und steht dort darum nicht ohne Subjekt: meine, eine.
## en: Looks like a determiner where it opens a sentence, and so does not stand there without a subject: meine, eine.
class VerbLikeDeterminer;
## de: Kann mit einem bloßen Infinitiv ein Wort erklären: Das bedeutet drehen.
## en: Can explain a word with a bare infinitive: Das bedeutet drehen.
class Defining;
## de: Sein Partizip führt einen Namen oder eine Jahreszahl ein: genannt Niki, gegründet 1712.
## en: Its participle introduces a name or a year: genannt Niki, gegründet 1712.
class IntroducesName;
## de: Hat nur mit dem Reflexivpronomen ein Prädikativ: Er zeigt sich stolz.
## en: Has a predicative only with its reflexive: Er zeigt sich stolz.
class LinksOnlyWithReflexive;
## de: Nennt ein Maß, das man übertreffen kann: mehr als verdoppeln.
## en: Names a degree that can be surpassed: mehr als verdoppeln.
class Surpassable;
## de: Sein Partizip bildet mit einem Akkusativ eine Angabe: gutes Wetter vorausgesetzt.
## en: Its participle forms an adverbial with an accusative: gutes Wetter vorausgesetzt.
class AbsoluteParticiple;

# ── Adjectives and adverbs ──

## de: Ein Partizip, das als Prädikativ einen Akkusativ behält: Ich bin den Lärm gewohnt.
## en: A participle that keeps an accusative as a predicative: Ich bin den Lärm gewohnt.
class ParticipleWithObject;
## de: Ist bei einem Vollverb fast immer Angabe: schnell, selten.
## en: Is nearly always an adverbial with a full verb: schnell, selten.
class MannerAdjective;
## de: Eine Form, die wie ein Adjektiv aussieht und meist Adverb ist: lange, einfach.
## en: A form that looks like an adjective, and is mostly an adverb: lange, einfach.
class AdverbInDisguise;
## de: Nimmt ein Maß zu sich: drei Jahre alt.
## en: Takes a measure: drei Jahre alt.
class DimensionAdjective;
## de: Lässt sein Nomen eine Dauer nennen: die ganze Fahrt.
## en: Lets its noun name a duration: die ganze Fahrt.
class WholeOrHalf;
## de: Steht ungebeugt vor einem Ortsnamen: ganz Europa.
## en: Stands uninflected before the name of a place: ganz Europa.
class WholeOfPlace;
## de: Vervielfacht vor so einen Grad: doppelt so groß.
## en: Multiplies a degree before so: doppelt so groß.
class Multiple;
## de: Ein Mengenwort, das mit am einen Superlativ bildet: am meisten.
## en: A quantifier that forms a superlative with am: am meisten.
class SuperlativeQuantifier;
## de: Die Form eines Mengenworts nach am: am meisten Spaß.
## en: The form of a quantifier after am: am meisten Spaß.
class MostOrLeast;
## de: Folgt immer einem ungebeugten ein: ein paar.
## en: Always follows an uninflected ein: ein paar.
class QuantifierAfterEin;
## de: Bildet mit ein ein Adverb: ein wenig.
## en: Forms an adverb with ein: ein wenig.
class AdverbAfterEin;
## de: Kann einen Folgesatz ankündigen: so laut, dass …
## en: Can announce a clause of result: so laut, dass …
class AnnouncesResult;
## de: Eine Form, die einen Vergleich mit als ankündigt: lieber Tee als Kaffee.
## en: A form that announces a comparison with als: lieber Tee als Kaffee.
class AnnouncesComparison;
## de: Eine Form eines Adverbs, die ein Komparativ ist: je öfter.
## en: A form of an adverb that is a comparative: je öfter.
class ComparativeAdverb;
## de: Eröffnet den Hauptsatz nach einem Satz mit je: desto, umso.
## en: Opens the main clause after one with je: desto, umso.
class AnswersJe;
## de: Kann als oder wie hinter sich haben: anders als er.
## en: Can be followed by als or wie: anders als er.
class AdverbWithStandard;
## de: Bestimmt ein anderes Adverb näher, auch ohne es abzustufen: immer noch.
## en: Modifies another adverb, though it need not grade it: immer noch.
class ModifiesAdverb;
## de: Kann ein Wort abstufen, das selbst nur abstuft: viel zu groß.
## en: Can grade a word that itself only grades: viel zu groß.
class ModifiesDegreeWord;
## de: Sagt mit mehr, dass etwas vorbei ist: nicht mehr.
## en: With mehr it says that something has ended: nicht mehr.
class NegationBeforeMehr;
## de: Ein Gradwort, das selbst keine Zeitpartikel zu sich nimmt: sehr, ganz.
## en: A degree word that takes no particle of time itself: sehr, ganz.
class Intensifier;
## de: Gehört vor einem Gradwort zum Satz: schon sehr gut.
## en: Before an intensifier it belongs to the clause: schon sehr gut.
class ClauseParticle;
## de: Bildet mit immer ein Paar: immer wieder.
## en: Forms a pair with immer: immer wieder.
class FollowsImmer;
## de: Folgt einem Fragewort oder Zeitadverb: wann genau, heute aber.
## en: Follows a question word or an adverb of time: wann genau, heute aber.
class FollowsQuestionOrTime;
## de: Ergänzt ein Wort wie darüber: darüber hinaus.
## en: Completes a word like darüber: darüber hinaus.
class FollowsPronominalAdverb;
## de: Schwächt ein Zeitadverb ab: erst einmal.
## en: Softens an adverb of time: erst einmal.
class FollowsTimeAdverb;
## de: Nimmt eine Zeitspanne oder ein Maß zu sich: zwei Tage zuvor.
## en: Takes a span of time or a measure: zwei Tage zuvor.
class AdverbWithExtent;
## de: Eine Form, die ein Zeitmaß zu sich nimmt: zwei Tage später.
## en: A form that takes a measure of time: zwei Tage später.
class EarlierOrLater;
## de: Der erste Teil eines Gradworts aus zwei Teilen: mehr als, bis zu.
## en: The first part of a degree word in two parts: mehr als, bis zu.
class OpensDegreePhrase;
## de: Steht wie eine Fokuspartikel vor einer Nominalphrase: darunter zwei Kinder.
## en: Stands before a noun phrase as a focus particle does: darunter zwei Kinder.
class IntroducesNoun;
## de: Stuft oft eine Menge ab: zu viel Salz.
## en: Often grades an amount: zu viel Salz.
class GradesAmount;
## de: Kann den Nebensatz zu sich nehmen, den es ankündigt: dort, wo er wohnt.
## en: Can take the clause that it announces: dort, wo er wohnt.
class AnnouncesClause;
## de: Sagt vor einem Partizip, wie ein Satz gemeint ist: ehrlich gesagt.
## en: Says before a participle how a sentence is meant: ehrlich gesagt.
class MannerOfRemark;
## de: Schließt eine offene Aufzählung ab: usw.
## en: Ends an open list: usw.
class EndsList;
## de: Kann wie Zeit- und Ortsadverbien einer Präposition folgen: von selbst.
## en: Can follow a preposition, as adverbs of time and place can: von selbst.
class AdverbAfterPreposition;
## de: Sagt vor einer Präposition, wie nah: kurz vor acht.
## en: Says how near, before a preposition: kurz vor acht.
class Nearness;
## de: Sagt, wie oft: zweimal am Tag.
## en: Says how often: zweimal am Tag.
class Frequency;
## de: Kann im Vorfeld etwas Vorangestelltes wieder aufnehmen: Wenn es regnet, dann …
## en: In the Vorfeld it can take up what stands before: Wenn es regnet, dann …
class TakesUpInVorfeld;
## de: Kann vor einem Imperativ stehen: Bitte komm!
## en: Can stand before an imperative: Bitte komm!
class BeforeImperative;
## de: Könnte das Präfix fast jedes Verbs sein: zurück, weiter.
## en: Could be the prefix of nearly any verb: zurück, weiter.
class FreePrefix;
## de: Steht wie eine Fokuspartikel vor einer Subjunktion: kurz bevor.
## en: Stands before a conjunction as a focus particle does: kurz bevor.
class BeforeConjunction;
## de: Macht einen dass-Satz oder eine Frage zur Angabe: so dass, egal ob.
## en: Makes a clause with dass or a question an adverbial: so dass, egal ob.
class MakesClauseAdverbial;
## de: Kann alles sein, was von einer Bedingung bleibt: wenn überhaupt.
## en: Can be all that is left of a condition: wenn überhaupt.
class RestOfCondition;
## de: Leitet eine Erläuterung ein: also, nämlich.
## en: Introduces an explanation: also, nämlich.
class Explanatory;
## de: Eine Form, die einen anderen Ausdruck einleitet: kurz WM, englisch football.
## en: A form that introduces another expression: kurz WM, englisch football.
class ExplanatoryAdjective;
## de: Kann einen Nachtrag einleiten: oft nachts, später in Bonn.
## en: Can introduce an addition: oft nachts, später in Bonn.
class OpensAddition;
## de: Kann zwischen Vorfeld und Verb stehen: Der Wal beispielsweise ist kein Fisch.
## en: Can stand between the Vorfeld and the verb: Der Wal beispielsweise ist kein Fisch.
class MarksTopic;
## de: Beendet nach und so eine Aufzählung.
## en: Ends a list after und so.
class ContinuesList;
## de: Gehört zu einer Präposition, die zurückbleibt.
## en: Belongs to a preposition that stays behind.
class ParentOfStranded;
## de: Hebt auch einen Subjekt- oder Objektsatz hervor: Nur wer übt, lernt.
## en: Also puts a subject or object clause in focus: Nur wer übt, lernt.
class FocusOnComplement;
## de: Nennt nach mit eine Hand oder einen Fuß: mit links.
## en: Names a hand or a foot after mit: mit links.
class LeftOrRight;
## de: Sagt nach haben, dass etwas leichtfällt.
## en: Says after haben that something comes easy.
class Ease;
## de: Sagt vor einer Ordnungszahl, wo sie gilt: das weltweit erste Auto.
## en: Says before an ordinal where it holds: das weltweit erste Auto.
class Worldwide;
## de: Steht zwischen Präposition und Zahl: mit derzeit 400 Einwohnern.
## en: Stands between a preposition and a number: mit derzeit 400 Einwohnern.
class QualifiesNumber;
## de: Sagt vor über oder mehr als, um wie viel: weit über 100.
## en: Says by how much, before über or mehr als: weit über 100.
class ByHowMuch;
## de: Folgt im Vorfeld einem Plural: Alle zusammen ergeben ein Bild.
## en: Follows a plural in the Vorfeld: Alle zusammen ergeben ein Bild.
class Together;
## de: Kann ein Urteil ohne Verb eröffnen: Insgesamt ein gelungener Abend.
## en: Can open a verdict without a verb: Insgesamt ein gelungener Abend.
class OpensVerdict;
## de: Kann einem Nomen folgen, und sagt, wann es gilt: der beste Spieler derzeit.
## en: Can follow a noun, and says when it holds: der beste Spieler derzeit.
class FollowsNoun;
## de: Eine Farbe oder eine Sprache, die man nach einer Präposition oft klein schreibt: in weiß.
## en: A colour or a language, which often has no capital after a preposition: in weiß.
class ColourOrLanguage;
## de: Kann vor einer Zahl ohne Nomen stehen: weitere 5000, die ersten drei.
## en: Can stand before a number that has no noun: weitere 5000, die ersten drei.
class BeforeNumber;
## de: Sagt ohne Endung meist, wie der Satz gemeint ist, auch bei sein: Er war bestimmt da.
## en: Without an ending it mostly comments on the clause, with sein too: Er war bestimmt da.
class CommentAdjective;
## de: Verstärkt kein: gar keine Zeit.
## en: Strengthens kein: gar keine Zeit.
class StrengthensKein;
## de: Stuft mehr und weniger ab, aber nicht viel: immer mehr Leute.
## en: Grades mehr and weniger, but not viel: immer mehr Leute.
class GradesComparative;
## de: Sagt ohne Verb, ob dasselbe auch hier gilt: …, das Bad nicht; …, ich schon.
## en: Says without a verb whether the same holds here too: …, das Bad nicht; …, ich schon.
class AnswersInGap;
## de: Sagt nach zu, wie viele zusammen sind: zu dritt.
## en: Says after zu how many are together: zu dritt.
class GroupSize;
## de: Folgt ungebeugt seinem Nomen: Natur pur.
## en: Follows its noun with no ending: Natur pur.
class FollowsBareNoun;
## de: Steht zwischen einem Urteil und seinem Satz: Schade nur, dass …
## en: Stands between a verdict and its clause: Schade nur, dass …
class FollowsVerdict;
## de: Sagt vor wieder, ob man zurückkommt: gerne wieder, nie wieder.
## en: Says before wieder whether one will be back: gerne wieder, nie wieder.
class BeforeWieder;

# ── Pronouns, determiners, prepositions and conjunctions ──

## de: Lässt als Subjekt von sein das Verb zum Prädikativ passen: Das sind meine Eltern.
## en: As the subject of sein it lets the verb agree with the predicative: Das sind meine Eltern.
class IdentifyingPronoun;
## de: Ein Pronomen, dem als Objekt die Endung fehlen darf: Ich sehe niemand.
## en: A pronoun that may lack its ending as an object: Ich sehe niemand.
class OptionalEnding;
## de: Kann seinem Pronomen folgen oder getrennt von ihm stehen: Wir sind alle müde.
## en: Can follow its pronoun, or stand apart from it: Wir sind alle müde.
class FloatingQuantifier;
## de: Kann zurückbleiben, wenn sein Nomen im Vorfeld steht: Geld habe ich keins.
## en: Can stay behind when its noun is in the Vorfeld: Geld habe ich keins.
class SplitQuantifier;
## de: Das Subjekt einer Aufforderung: Kommen Sie! Gehen wir!
## en: The subject of a request: Kommen Sie! Gehen wir!
class PronounOfRequest;
## de: Eine Menge, die ein Gradwort abstufen kann: sehr viel, gar nichts.
## en: An amount that a degree word can grade: sehr viel, gar nichts.
class GradableAmount;
## de: Nennt im Singular eine Menge und im Plural eine Anzahl: viele Mühe, viele Leute.
## en: Gives an amount in the singular and a number in the plural: viele Mühe, viele Leute.
class AmountOrNumber;
## de: Ein Pronomen, das auch ein Artikel sein könnte: dem, keinen.
## en: A pronoun that could also be a determiner: dem, keinen.
class PronounOrDeterminer;
## de: Ein Artikelwort, das sich abstufen lässt: sehr viel Zeit, gar keine Zeit.
## en: A determiner that can be graded: sehr viel Zeit, gar keine Zeit.
class GradableDeterminer;
## de: Eine Form, die einen Vergleich ankündigt: mehr Zeit als Geld.
## en: A form that announces a comparison: mehr Zeit als Geld.
class ComparativeDeterminer;
## de: Ein Mengenwort, nach dem das Adjektiv immer schwach ist: alle guten Freunde.
## en: A quantifier after which the adjective is always weak: alle guten Freunde.
class WeakAdjectiveOnly;
## de: Kann vor einem weiteren Artikel stehen: all die Jahre.
## en: Can stand before another determiner: all die Jahre.
class Predeterminer;
## de: Wählt aus einem Genitiv Plural aus: einer der Gäste.
## en: Picks from a genitive plural: einer der Gäste.
class OneOfSeveral;
## de: Ein Artikelwort, das jedes Ding für sich meint: jeder Baum, kein Strauch.
## en: A determiner that takes each thing by itself: jeder Baum, kein Strauch.
class DistributiveDeterminer;
## de: Kann eine Personenbezeichnung hinter sich haben: wir Lehrer.
## en: Can be followed by a noun for people: wir Lehrer.
class PronounWithNoun;
## de: Kann ein Adjektiv im Neutrum hinter sich haben: jemand anderes.
## en: Can be followed by a neuter adjective: jemand anderes.
class PronounWithAdjective;
## de: Kann einen zu-Infinitiv hinter sich haben: etwas zu essen.
## en: Can be followed by a zu-infinitive: etwas zu essen.
class PronounWithInfinitive;
## de: Eine Präposition, die im Objekt fast immer den Akkusativ hat: warten auf.
## en: A preposition that in an object nearly always has the accusative: warten auf.
class AccusativeInObject;
## de: Leitet vor einer Zeit oder einem Ort meist eine Angabe ein: am Montag.
## en: Before a time or a place it mostly opens an adverbial: am Montag.
class TimeOrPlacePreposition;
## de: Nennt mit dem Dativ meist einen Ort: in der Küche.
## en: With the dative it mostly names a place: in der Küche.
class PlaceWithDative;
## de: Leitet ein, womit verglichen wird.
## en: Opens what something is compared with.
class ComparisonParticle;
## de: Eine Präposition, deren Phrase einem Partizip folgen kann: begleitet von Musik.
## en: A preposition whose phrase can follow a participle: begleitet von Musik.
class AfterParticiple;
## de: Gehört mit einem bloßen Nomen meist zum Verb: zu Fuß, in Betracht.
## en: With a bare noun it mostly belongs to the verb: zu Fuß, in Betracht.
class IdiomPreposition;
## de: Nennt ein Ziel, obwohl sie den Dativ verlangt: zur Arbeit.
## en: Names a goal though it takes the dative: zur Arbeit.
class GoalPreposition;
## de: Eine Präposition, die frei an Nomen tritt: ein Freund von mir.
## en: A preposition that attaches to nouns freely: ein Freund von mir.
class CommonOnNoun;
## de: Kann vor jeder Präpositionalphrase stehen: bis zum Mai.
## en: Can stand before any prepositional phrase: bis zum Mai.
class BeforeAnyPreposition;
## de: Nennt einen Anfang, auch vor einigen Präpositionen: seit vor dem Krieg.
## en: Names a start, also before some prepositions: seit vor dem Krieg.
class StartingPoint;
## de: Eine Präposition, die auf von oder seit folgen kann: von zu Hause.
## en: A preposition that can follow von or seit: von zu Hause.
class AfterStartingPoint;
## de: Kann ein Zeit- oder Ortsadverb zu sich nehmen: nach oben.
## en: Can take an adverb of time or place: nach oben.
class PrepositionWithAdverb;
## de: Folgt nur einer Zeit oder einem Maß: den Tag über.
## en: Follows only a time or a measure: den Tag über.
class PostpositionOfExtent;
## de: Leitet den Zeitraum einer Häufigkeit ein: zweimal pro Woche.
## en: Opens the period of a frequency: zweimal pro Woche.
class PerPeriod;
## de: Kann ein Maß vor sich haben: zwei Tage nach dem Fest.
## en: Can have a measure before it: zwei Tage nach dem Fest.
class PrepositionWithExtent;
## de: Leitet das Ende dessen ein, was mit von begann: von Montag bis Freitag.
## en: Opens the end of what von began: von Montag bis Freitag.
class EndOfRange;
## de: Eine Konjunktion, die ihr Glied dem ersten entgegensetzt: sondern, aber.
## en: A conjunction that sets its conjunct against the first: sondern, aber.
class Contrasting;
## de: Eine Konjunktion, deren Glied selbst eine Reihung sein darf.
## en: A conjunction whose conjunct may itself be a coordination.
class JoinsCoordinations;
## de: Reiht nur nach sowohl oder weder.
## en: Joins only after sowohl or weder.
class SecondOfPair;
## de: Eine Konjunktion, die meist finite Sätze reiht: denn, doch.
## en: A conjunction that mostly joins finite clauses: denn, doch.
class JoinsClauses;
## de: Eine Konjunktion, der im Glied ein Adverb folgen darf: und danach den Fisch.
## en: A conjunction that an adverb may follow within the conjunct: und danach den Fisch.
class AdverbMayFollow;
## de: Kann zwei Präpositionen reihen: mit und ohne Leine.
## en: Can join two prepositions: mit und ohne Leine.
class JoinsPrepositions;
## de: Die Schreibungen von dass.
## en: The spellings of dass.
class Dass;
## de: Ihr Infinitiv hat das Subjekt des Hauptsatzes: ohne sich umzudrehen.
## en: Its infinitive has the subject of the main clause: ohne sich umzudrehen.
class SameSubjectConjunction;
## de: Ein Fragewort, das auch eine Ortsangabe einleitet: Bleib, wo du bist.
## en: A question word that also opens an adverbial of place: Bleib, wo du bist.
class OpensClauseOfPlace;
## de: Leitet eine Bemerkung ein, die vor dem Vorfeld steht: Wie gesagt, ich bleibe.
## en: Opens a remark that stands before the Vorfeld: Wie gesagt, ich bleibe.
class OpensRemark;
## de: Leitet einen Satz ein, der ein Zeitnomen bestimmt: der Tag, als er kam.
## en: Opens a clause that describes a noun of time: der Tag, als er kam.
class AfterNounOfTime;
## de: Kann einen Satz ohne finites Verb einleiten: wenn nötig.
## en: Can open a clause without a finite verb: wenn nötig.
class OpensShortenedClause;
## de: Leitet eine Bedingung ein.
## en: Opens a condition.
class Conditional;
## de: Der erste Teil einer Subjunktion aus zwei Wörtern: ohne dass.
## en: The first part of a conjunction of two words: ohne dass.
class FirstOfTwoConjunctions;
## de: Der zweite Teil einer Subjunktion aus zwei Wörtern: als ob.
## en: The second part of a conjunction of two words: als ob.
class SecondOfTwoConjunctions;
## de: Kann sich von seinem da oder wo trennen. Vor einem Vokal bleibt dafür dran oder drauf zurück.
## en: Can part from its da or wo. Before a vowel, dran or drauf stays behind in its place.
class Strandable;
## de: Bleibt auch zurück, wo das Verb sie nicht verlangt: Da kann ich nichts für.
## en: Stays behind also where the verb does not ask for it: Da kann ich nichts für.
class StrandedAfterAnyVerb;
## de: Folgt der Klammer auch bei leerem Mittelfeld: Ich rufe an wegen der Wohnung.
## en: Follows the bracket even where the Mittelfeld is empty: Ich rufe an wegen der Wohnung.
class OftenAddedLate;
## de: Ein unbestimmtes Artikelwort.
## en: An indefinite determiner.
class IndefiniteDeterminer;
## de: Sein Pronominaladverb kann mit vor sich haben: mit dabei, mit drin.
## en: Its pronominal adverb can follow mit: mit dabei, mit drin.
class AfterMit;
## de: Ein Wort des Dankes: Danke für die Blumen!
## en: A word of thanks: Danke für die Blumen!
class Thanks;
## de: Bezieht mit da- einen Ort auf einen anderen: rechts davon, oben darauf.
## en: With da- it relates one place to another: rechts davon, oben darauf.
class OfPlace;
## de: Kann vor einer klein geschriebenen Farbe oder Sprache stehen: in weiß.
## en: Can stand before a colour or a language in lower case: in weiß.
class PrepositionWithColour;
## de: Ein Pronomen, auf das sich was bezieht: alles, was er weiß.
## en: A pronoun that was refers to: alles, was er weiß.
class NeuterBeforeWas;
## de: Eine Konjunktion, der ein Doppelpunkt folgen kann: Aber: Es regnet.
## en: A conjunction that a colon can follow: Aber: Es regnet.
class BeforeColon;
## de: Nennt einen Ort, den eine zweite Phrase genauer bestimmen kann: im Süden, an der Küste.
## en: Names a place that a second phrase can make more exact: im Süden, an der Küste.
class Locating;
## de: Kann ein Zeitadverb als Thema oder Anlass zu sich nehmen: wegen gestern.
## en: Can take an adverb of time as a topic or an occasion: wegen gestern.
class PrepositionOfTopic;
## de: Ein Gruß, dem ein Name ohne Komma folgen darf: Hallo Anna!
## en: A greeting that a name may follow without a comma: Hallo Anna!
class Hello;
## de: Verbindet nur Zahlen und Größen: drei mal vier, Länge mal Breite.
## en: Joins only numbers and quantities: drei mal vier, Länge mal Breite.
class Arithmetic;

# ── Punctuation marks ──

## de: Kann einen Nebensatz, einen Einschub oder ein gereihtes Glied eröffnen.
## en: Can open a clause, an insertion or a conjunct.
class OpeningMark;
## de: Kann einen Einschub oder einen Satz im Vorfeld schließen.
## en: Can close an insertion, or a clause in the Vorfeld.
class ClosingMark;
## de: Trennt stärker als ein Komma.
## en: Parts more strongly than a comma.
class ColonOrSemicolon;
## de: Steht für und oder oder.
## en: Stands for und or oder.
class ConjunctionSign;
## de: Ein Gedankenstrich, oder ein Bindestrich an seiner Stelle.
## en: A dash, or a hyphen in its place.
class Dash;
## de: Ein Anführungszeichen, so wie es nachgeschlagen wird.
## en: A quotation mark, as it is looked up.
class QuotationMark;
## de: Eine öffnende Klammer.
## en: An opening bracket.
class OpeningBracket;
## de: Eine schließende Klammer.
## en: A closing bracket.
class ClosingBracket;
## de: Das Zeichen für geboren oder für gestorben.
## en: The sign for born or for died.
class BornOrDied;
## de: Hat nach STTS die Wortart eines Schlusszeichens.
## en: Has the STTS tag of a final mark.
class TaggedAsFinal;
## de: Kann einen Aussage- oder Aufforderungssatz beenden.
## en: Can end a statement or a command.
class EndsStatement;
## de: Kann eine Anweisung im Infinitiv beenden.
## en: Can end an instruction in the infinitive.
class EndsInstruction;
## de: Kann einen Satz in Anführungszeichen oder Klammern beenden.
## en: Can end a clause within quotation marks or brackets.
class EndsQuotation;
