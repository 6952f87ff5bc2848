# A word that is not listed is a name if it has a capital, and else a noun.

[NOUN Pers=S3]
/^\p{Lu}/ : Determined cost=1
/./ : when=last Gender=Common,Neuter cost=2

[CHAR]
/^[^\p{L}\p{N}]+$/
