import { translate } from '../translate.ts';

export const t = translate({
  en: {
    title: 'Clauses',
    degree: (type: string, depth: number) => `${type}, level ${depth}`,
    continued: 'continued',
    opener: 'opening word',
    finite: 'finite verb',
    legend: 'Box: opening word. Underlined: finite verb.',
  },
  de: {
    title: 'Satzgefüge',
    degree: (type, depth) => `${type} ${depth}. Grades`,
    continued: 'Fortsetzung',
    opener: 'Einleitewort',
    finite: 'finites Verb',
    legend: 'Kasten: Einleitewort. Unterstrichen: finites Verb.',
  },
});
