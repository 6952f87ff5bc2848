# All the words of the fragment. Model-labelled.

[NOUN Determined]
Anna Bernard Claudia Daniel : Pers=S3

[NOUN Determined Pronoun]
hij : Pers=S3
ik : Pers=S1
jij : Pers=S2
wij : Pers=Pl

[NOUN Pers=S3]
man vrouw brief deur krant : Gender=Common
boek kind raam : Gender=Neuter

[DET]
de : Gender=Common
het : Gender=Neuter
een : Gender=Common,Neuter

[ADV]
nu vandaag morgen niet hier

[SCONJ]
dat

[PART]
te

[CHAR]
. ?

[VERB class=verb]
geloven : stem=geloof participle=geloofd Subcat=Object,DatClause
proberen : stem=probeer Subcat=Object,TeClause
zeggen : stem=zeg Subcat=DatClause
lezen : stem=lees participle=gelezen Subcat=Object
slapen : stem=slaap participle=geslapen
bellen : stem=bel Subcat=Object
houden : participle=gehouden Subcat=Object
komen : stem=kom participle=gekomen
hebben : stem=heb third=heeft participle=gehad Subcat=Object,Participle

# A separable verb inflects like its stem.
[VERB]
op|houden aan|komen
op|bellen voor|lezen : Subcat=Object
