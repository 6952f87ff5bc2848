# The classes of a word for which the packages give no forms. The first pattern that fits its gender applies.

# Wiktionary has some places among its neuter nouns.
[NOUN Place]
/(?:ien|burg|berg|borg|stan|grad|sk|ingen|hausen|furt|stadt|europa|afrika|amerika|deutschland|[^ab]au)$/ : class=name

[NOUN Gender=Fem]
/nis$/ : class=feminine,plural-e
/(?:is|us)$/ : class=feminine,plural-foreign
/(?:[aoy]|[^ae][iu]|\p{Lu})$/ : class=feminine,plural-s
/./ : class=feminine,plural-en

[NOUN Gender=Masc]
/ismus$/ : class=masculine-fixed,plural-foreign
/[^a]us$/ : class=masculine-fixed
/(?:[^e]e|...(?:ist|ant|ent|and|krat|graf|graph|nom|soph|naut|[^o]ot))$/ : class=weak-noun,plural-en
/e[lnr]$/ : class=masculine,plural
/..or$/ : class=masculine,plural-en
/(?:[aoyé]|ee|[^ae][iu]|\p{Lu})$/ : class=masculine-loan,plural-s
/./ : class=masculine,plural-e

[NOUN Gender=Neut]
/isch$/ : class=neuter-loan
/(?:e[lnr]|lein|^Ge.*e)$/ : class=neuter,plural
/tum$/ : class=neuter,plural-er
/[^a]um$/ : class=neuter,plural-foreign
/(?:[aeoyé]|[^ae][iu]|ing|\p{Lu})$/ : class=neuter-loan,plural-s
/./ : class=neuter,plural-e

# Without a gender
[NOUN]
/(?:en|.{4}[^e]e|ika|ln|rn)$/ : class=plural

[ADJ]
/^\p{Lu}\p{Ll}+er$|[aoy]$|[^e]i$/ : class=invariable
/./ : class=adjective

[VERB]
/^(?:be(?![iu]|t[et]|ll|ss|ch|rs|rg|tt|ng)|ge(?![iu]|h[ent]|ll|rb|lt)|ent(?!ern)|emp|er(?![bdnz]en|nten)|ver|zer(?!r?en)|miss(?!en)|durch|über|unter|um|wider|wieder|hinter|voll)...|..ieren$(?<!schmieren|^[skz]t?l?ieren|^gieren)/ : class=weak,no-ge
/./ : class=weak
