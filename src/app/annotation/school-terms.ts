import { translate } from '../translate.ts';

/** The features of Universal Dependencies that school has names for, in the order in which it says them. */
const names = translate<{ all: Record<string, string> }>({
  en: {
    all: {
      'Case=Nom': 'nominative',
      'Case=Acc': 'accusative',
      'Case=Dat': 'dative',
      'Case=Gen': 'genitive',
      'Person=1': '1st person',
      'Person=2': '2nd person',
      'Person=3': '3rd person',
      'Number=Sing': 'singular',
      'Number=Plur': 'plural',
      'Gender=Masc': 'masculine',
      'Gender=Fem': 'feminine',
      'Gender=Neut': 'neuter',
      'Tense=Pres': 'present',
      'Tense=Past': 'past',
      'Mood=Sub': 'subjunctive',
      'Mood=Imp': 'imperative',
      'VerbForm=Inf': 'infinitive',
      'VerbForm=Part': 'participle',
      'Degree=Cmp': 'comparative',
      'Degree=Sup': 'superlative',
    },
  },
  de: {
    all: {
      'Case=Nom': 'Nominativ',
      'Case=Acc': 'Akkusativ',
      'Case=Dat': 'Dativ',
      'Case=Gen': 'Genitiv',
      'Person=1': '1. Person',
      'Person=2': '2. Person',
      'Person=3': '3. Person',
      'Number=Sing': 'Singular',
      'Number=Plur': 'Plural',
      'Gender=Masc': 'Maskulinum',
      'Gender=Fem': 'Femininum',
      'Gender=Neut': 'Neutrum',
      'Tense=Pres': 'Präsens',
      'Tense=Past': 'Präteritum',
      'Mood=Sub': 'Konjunktiv',
      'Mood=Imp': 'Imperativ',
      'VerbForm=Inf': 'Infinitiv',
      'VerbForm=Part': 'Partizip',
      'Degree=Cmp': 'Komparativ',
      'Degree=Sup': 'Superlativ',
    },
  },
});

/** "dative, plural" for `Case=Dat|Number=Plur`. A participle is not also said to have a tense. */
export function inSchoolTerms(feats: string): string {
  const all = feats.split('|');
  const present = all.includes('VerbForm=Part') ? all.filter((feature) => !feature.startsWith('Tense')) : all;
  return Object.entries(names.all)
    .flatMap(([feature, name]) => (present.includes(feature) ? name : []))
    .join(', ');
}
