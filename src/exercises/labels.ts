import { InputError } from '../errors/errors.ts';
import type { Language } from '../language.ts';
import { recipeOf } from '../rephrase/original.ts';
import type { School } from '../school/school.ts';
import type { Topic } from '../school/terms.ts';
import { COMMA, type Label, type Task, wording } from './exercise.ts';

export const CASES: readonly string[] = ['nominative', 'genitive', 'dative', 'accusative'];

/** A label that a teacher can choose. */
export interface Offer extends Label {
  /** The heading that it is listed under. */
  readonly group: string;
  /** Whether it is chosen unless the teacher says otherwise. */
  readonly usual: boolean;
}

export function schoolOf({ school }: Language): School {
  if (!school) throw new InputError('This grammar has no school terms, and so no exercises.');
  return school;
}

function termsOf(language: Language, topic: Topic, usual: boolean, facet?: string): Offer[] {
  return Object.entries(schoolOf(language).terms[topic]).map(([name, { name: title, explanation }]) => ({
    name,
    title,
    ...(explanation.de && { about: wording((lang) => explanation[lang]) }),
    ...(facet && { facet }),
    group: topic,
    usual,
  }));
}

function fieldsOf({ topology, glossary }: Language): Offer[] {
  return topology.order.map((name) => {
    // An explanation reads "Short name. Explanation."
    const sentences = (lang: string): string[] => (glossary[name]?.explanation[lang] ?? name).split('. ');
    return {
      name,
      title: wording((lang) => sentences(lang)[0]),
      about: wording((lang) => sentences(lang).slice(1).join('. ')),
      group: 'fields',
      usual: topology.usual.length === 0 || topology.usual.includes(name),
    };
  });
}

function allOf(language: Language, task: Task): Offer[] {
  switch (task) {
    case 'parts':
      return [...termsOf(language, 'functions', true), ...termsOf(language, 'adverbials', false)];
    case 'classes':
      return [...termsOf(language, 'word groups', true), ...termsOf(language, 'word classes', false)].filter(
        ({ name }) => name !== 'punctuation',
      );
    case 'cases':
      return termsOf(language, 'word forms', true).filter(({ name }) => CASES.includes(name));
    case 'fields':
      return fieldsOf(language);
    case 'clauses':
      return [...termsOf(language, 'clause types', true), ...termsOf(language, 'clauses', false)];
    case 'tenses':
      return (['tenses', 'moods', 'voices'] as const).flatMap((topic) => termsOf(language, topic, true, topic));
    case 'rephrase': {
      const recipe = recipeOf(language);
      const titleOf = (name: string): Label['title'] => wording((lang) => recipe.text(name)[lang]);
      return recipe.forms.map(({ name }) => ({ name, title: titleOf(name), group: 'forms', usual: false }));
    }
    case 'commas':
      return [{ name: COMMA, title: wording(() => COMMA), group: 'commas', usual: true }];
  }
}

/** All labels of a task. Of several values with one title, such as the kinds of object clause, the first stands for all. */
export function offersOf(language: Language, task: Task): Offer[] {
  const all = allOf(language, task);
  const alike = (a: Offer, b: Offer): boolean => a.name === b.name || a.title.de === b.title.de;
  return all.filter((offer) => all.find((other) => alike(offer, other)) === offer);
}
