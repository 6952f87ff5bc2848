import { translate } from '../translate.ts';

export const t = translate({
  en: {
    title: 'Steps of the derivation',
    previous: 'Previous step',
    next: 'Next step',
    close: 'Stop stepping',
    count: (step: number, steps: number) => `Step ${step} of ${steps}`,
    start: 'First the dictionary gives each word its part of speech. Go on with the arrow keys.',
    projects: (rule: string, words: string, phrase: string) => `The rule ${rule} makes “${words}” a phrase: ${phrase}.`,
    joins: (rule: string, left: string, right: string, phrase: string) =>
      `The rule ${rule} joins “${left}” and “${right}”: ${phrase}.`,
    role: (words: string, role: string) => `The role of “${words}”: ${role}.`,
    stepwise: 'Step by step',
  },
  de: {
    title: 'Schritte der Ableitung',
    previous: 'Voriger Schritt',
    next: 'Nächster Schritt',
    close: 'Schritte beenden',
    count: (step, steps) => `Schritt ${step} von ${steps}`,
    start: 'Zuerst gibt das Wörterbuch jedem Wort seine Wortart. Weiter geht es mit den Pfeiltasten.',
    projects: (rule, words, phrase) => `Die Regel ${rule} macht „${words}“ zu einer Phrase: ${phrase}.`,
    joins: (rule, left, right, phrase) => `Die Regel ${rule} verbindet „${left}“ und „${right}“: ${phrase}.`,
    role: (words, role) => `Die Funktion von „${words}“: ${role}.`,
    stepwise: 'Schritt für Schritt',
  },
});
