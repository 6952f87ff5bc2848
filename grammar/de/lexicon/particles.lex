# The zu of the infinitive, answers and interjections. Model-labelled.

[PART Tag=PTKZU]
zu

[PART Tag=PTKANT Upos=INTJ]
ja nein danke jawohl nee nö jein dankeschön bitteschön
doch bitte okay ok OK : cost=1

[PART Tag=ITJ Upos=INTJ]
ach ah aha oh oha oho o oje ohje au aua autsch äh ähm hm hmm mhm na naja nanu tja he hey hi huch hui
hallo tschüss tschüs tschau ciao servus moin ade adieu prost hurra juhu bravo wow pfui igitt pst psst
hoppla ups uff puh haha hihi basta sorry pardon amen
