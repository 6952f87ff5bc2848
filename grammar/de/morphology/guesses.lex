# Entries by the shape of a word: /pattern/, or /pattern/>lemma. With a class, the word has to be one of its forms.
# "when" says when a pattern is tried: always, unknown (the default), last, or capital. See docs/dictionary.md.

[NUM when=always]
/^(?:1\d{3}|20\d\d|[3-9]\d\d)$/ /^\d{4}[\/-]\d{2,4}$/ /^'\d\d$/ : Digits Year
/^(?!(?:1\d{3}|20\d\d|[3-9]\d\d|\d{4}[\/-]\d{2,4})$)[-+−±]?\p{N}+(?:[.,:\/'-]\p{N}+)*(?:[,.][-–—]+)?$/ : Digits
# einundzwanzig, dreihundertzwölf, zweieinhalb
/^(?!eine?$|und)(?:eins?|zwei|zwo|drei|vier|fünf|sechs|sieben|acht|neun|(?:sech|sieb)?zehn|elf|zwölf|(?:zwan|vier|fünf|sech|sieb|acht|neun)zig|dreißig|hundert|tausend|und(?!$))+(?:halb)?$/
/^(?=[IVX]{2})X{0,3}(?:IX|IV|V?I{0,3})$/

[ADJ when=always Ordinal]
/^\d+\.$/ /^(?=[IVX])X{0,3}(?:IX|IV|V?I{0,3})\.$/ : class=invariable
/^((?:(?:ein|zwei|drei|vier|fünf|sechs|sieben|acht|neun|zehn|hundert|tausend|und){0,8})(?:erst|zweit|dritt|viert|fünft|sechst|sieb(?:en)?t|acht|neunt|(?:sech|sieb)?zehnt|elft|zwölft|(?:(?:zwan|vier|fünf|sech|sieb|acht|neun)zig|dreißig|hundert|tausend|million)st))e[mnrs]?$/>$1 : class=attributive

[ADJ when=always]
# die 60er Jahre, die achtziger Jahre
/^\d+-?er$/ /^(?:(?:zwan|vier|fünf|sech|sieb|acht|neun)zig|dreißig)er$/ : class=invariable
# 20jährig, 3-fach, 100%ig
/^(\d[\d.,]*[-%]?\p{Ll}*?(?:ig|fach|lich))(?:e[mnrs]?)?$/>$1 : class=ungraded Digits
/^(\d+\.?s?t)e[mnrs]?$/>$1 : class=attributive Ordinal

[ADV when=always]
/^\d+-?(?:mal|x)$/

[NOUN when=always]
# in den 1970ern
/^(\d+-?er)n$/>$1 : Agr=DatP Time
/^\d+-?er$/ : Agr=NomP,AccP,GenP Time cost=2
# 3.5.2020, 3.5.
/^\d\d?\.\d\d?\.(?:\d\d|\d{4})?$/ : Agr=SgM Gender=Masc Time
/^\p{L}[\p{L}\d-]*-$/ : Agr=AnyAgr Truncated
# Lehrer*innen, LehrerInnen, Lehrer(innen), Ärzt:in
/^(\p{Lu}.*\p{Ll})(?:[*:_]i|\/-?i|I|\(i)nnen\)?$/>$1in : Agr=Pl Human
/^(\p{Lu}.*\p{Ll})(?:[*:_]i|\/-?i|I|\(i)n\)?$/>$1in : Agr=SgM,SgF Human
# An initial, an address on the web, a hashtag
/^\p{Lu}\.$/ : Agr=Sg Proper FirstName Human cost=0.5
/^(?:\w+:\/\/|www\.|[@#]\w|[\w.+-]+@\w)/ : Agr=Sg Proper

[CHAR when=always]
/^(?![•▪◦‣●■*·→>#]$)[^\p{L}\p{N}]+$/ /^[:;]-?\p{L}$/
/^[•▪◦‣●■*·→>#]$/ /^\(?\w+\)$/ : Bullet
/^\d\d?\.$/ : Bullet cost=3

# ── Unknown words with a capital ──

[NOUN Proper Agr=AnyAgr]
/^[\p{Lu}\p{Lo}\p{Lt}\p{N}]/ /^\p{Ll}+[\p{Lu}\p{N}]/ : cost=1
/^\p{Lu}/ : when=capital cost=3.5
/^(\p{Lu}.*[^s'])'?s$/>$1 /^(\p{Lu}.*[sßxz])'$/>$1 : Agr=GenM,GenF,GenN cost=1.5

[NOUN]
/^(\p{Lu}.+(?:ung|heit|keit|schaft|ion|tät|enz|anz|ik|ur|erei))(?:en)?$/>$1 : class=feminine,plural-en cost=0.5
/^(\p{Lu}.+(?:er|ist|ent|ant|or)in)(?:nen)?$/>$1 : class=feminine,plural-en Human cost=0.5
/^(\p{Lu}.+e)n?$/>$1 : class=feminine,plural-en cost=2.5
/^(\p{Lu}.+ismus)$/ : class=masculine-fixed cost=0.5
/^(\p{Lu}.+(?:ist|ant|ent|loge|krat))(?:e?n)?$/>$1 : class=weak-noun,plural-en Human cost=1
/^(\p{Lu}.+er)[ns]?$/>$1 : class=masculine,plural cost=2
/^(\p{Lu}.+or)(?:s|en)?$/>$1 : class=masculine,plural-en cost=2
/^(\p{Lu}.+(?:chen|lein))s?$/>$1 : class=neuter,plural cost=1.5
/^(\p{Lu}.+(?:ing|ment|um))s?$/>$1 : class=neuter,plural-s cost=1.5
/^\p{Lu}.*\p{Ll}$/ : Agr=AnyAgr cost=3
/^\p{Lu}.*\.$/ /^-\p{L}/ : Agr=AnyAgr cost=1
# ins Klingonische
/^(\p{Lu}.+ische)[mnrs]?$/>$1 : class=nominalised cost=1.5
/^(\p{Lu}.+ische)[mnrs]?$/>$1 : class=nominalised when=capital cost=2

[ADJ]
# Tübinger; Kantsche, Grimm'schen
/^\p{Lu}.+er$/ : class=invariable cost=2
/^(\p{Lu}.+(?:sch|-\p{Ll}+(?:ig|lich|t|en|end|bar|nah|weit|frei)))e[mnrs]?$/>$1 : class=attributive cost=2
# A word that looks like a compound may be made from a name: Rosenheimer, Südsamische
/^\p{Lu}.+er$/ : class=invariable when=capital cost=3
/^(\p{Lu}.+isch)e[mnrs]?$/>$1 : class=attributive when=capital cost=2

# ── Unknown words without one ──

[ADJ]
/^(\p{Ll}.+?(?:ig|lich|isch|bar|sam|haft|los|iv|al|ell|ös|är|ant|ent|oid|esk|end|abel|ibel))(?:e?st|er)?(?:e[mnrs]?)?$/>$1 : class=adjective cost=1
/^(\p{Ll}.{2,}?)e[mnrs]?$/>$1 : class=attributive cost=3
/^\p{Ll}[\p{Ll}-]*[^e.-][^.-]?(?<!e)$/ : Degree=Pos cost=3.5

[ADV]
/^\p{Ll}.+(?:weise|maßen|wärts|halber|mals?|seits|lings|dings|ens)$/ : cost=1
/^\p{Ll}.*\.$/ : cost=2

[VERB]
/^(\p{Ll}.+ier)(?:e?s?t|te(?:s?t|[mnrs])?|en?|end(?:e[mnrs]?)?)$/>$1en : class=weak,no-ge cost=1
/^((?:be|ent|er|ver|zer|miss)\p{Ll}+[^aeiouäöü]e[lr])(?:s?t|te(?:s?t|[mnrs])?|n|nd(?:e[mnrs]?)?)$/>$1n : class=weak,no-ge cost=2
/^((?:be|ent|er|ver|zer|miss)\p{Ll}{3,}?)(?<![^aeiouäöü]e[lr]|ier)(?:e?s?t|e?te(?:s?t|[mnrs])?|en?|end(?:e[mnrs]?)?)$/>$1en : class=weak,no-ge cost=2
/^(?!be|ent|er|ver|zer|miss)(?:ge)?(\p{Ll}+[^aeiouäöü]e[lr])(?:s?t|te(?:s?t|[mnrs])?|n|nd(?:e[mnrs]?)?)$/>$1n : class=weak cost=2
/^(?!be|ent|er|ver|zer|miss)(?:ge)?(\p{Ll}{3,}?)(?<![^aeiouäöü]e[lr]|ier)(?:e?s?t|e?te(?:s?t|[mnrs])?|en?|end(?:e[mnrs]?)?)$/>$1en : class=weak cost=2.5

# A foreign word, or a noun without its capital.
[NOUN Proper Agr=AnyAgr]
/^\p{Ll}/ : Foreign cost=4
/^/ : when=last cost=2

# A footnote mark, an emoji, a smiley
[CHAR when=always Aside]
/^\[\d+\]$/ /^\p{Extended_Pictographic}/ /^[:;]-?[()DP]$/

# A score says how a match ended: Das Spiel endete 2:2.
[NUM when=always Measure]
/^\d\d?:\d$/ : Digits
