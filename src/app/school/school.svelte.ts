import { problemsOf } from '../../errors/errors.ts';
import { clauseNames, partTerm, PREDICATE, verbFormNames } from '../../school/naming.ts';
import { readTerms, type SchoolTerms, TERMS_FILE, type Topic } from '../../school/terms.ts';
import { type SchoolWord, WordTable } from '../../school/words.ts';
import { type Analysis, type DerivationNode, type FlatNode, range } from '../../trees/analysis.ts';
import type { Clause, Part } from '../../trees/clause.ts';
import { isMark } from '../../strings/letters.ts';
import type { UniversalWord } from '../../universal/sentence.ts';
import { engine } from '../engine/engine.svelte.ts';
import type { Meaning } from '../glossary/terms.ts';
import { workspace } from '../workspace.svelte.ts';

/** The workbench shows the faults of a file that is being edited. */
function unlessFaulty<Result>(read: () => Result): Result | undefined {
  let result: Result | undefined;
  problemsOf(() => (result = read()));
  return result;
}

/** The school's terms of the grammar in use, in the interface language. */
class School {
  readonly #files = $derived(engine.grammar?.source.files ?? {});
  readonly available = $derived(Object.hasOwn(this.#files, TERMS_FILE));
  readonly terms: SchoolTerms | undefined = $derived(
    this.available ? unlessFaulty(() => readTerms(this.#files)) : undefined,
  );
  readonly words: WordTable | undefined = $derived.by(() => {
    const { terms } = this;
    return terms && unlessFaulty(() => new WordTable(this.#files, terms));
  });

  name(topic: Topic, value: string): string {
    return this.terms?.[topic][value]?.name[workspace.locale] ?? value;
  }

  /** The name of a part with its explanation. */
  meaning(part: Pick<Part, 'function' | 'kind'>): Meaning & { readonly title: string } {
    const term = this.terms && partTerm(this.terms, part);
    const title = term?.name[workspace.locale] ?? part.function;
    return { name: title, title, text: term?.explanation[workspace.locale] ?? '' };
  }

  clauseNames(clause: Clause): string[] {
    return this.terms ? clauseNames(this.terms, clause, workspace.locale) : [];
  }

  /** "Perfekt Passiv". With `short`, the indicative and the active go without saying. */
  verbForm(clause: Pick<Clause, 'tense' | 'mood' | 'voice'>, short = false): string {
    // An infinitive has only a voice, which is worth saying only in the passive.
    const names = this.terms ? verbFormNames(this.terms, clause, workspace.locale, short || !clause.tense) : [];
    return names.join(short && workspace.locale === 'de' ? ' ' : ', ');
  }

  /** In a tree, a word goes by its class, and a phrase that is only a piece of the predicate by that. */
  nodeNames(analysis: Analysis): (node: DerivationNode | FlatNode) => string | undefined {
    const words = this.words?.describe(analysis) ?? [];
    const predicates = analysis.clauses?.flatMap(({ parts }) => parts.filter((part) => part.function === PREDICATE));
    return (node) => {
      const word = words[node.from];
      if (node.children.length === 0) return word && this.name('word classes', word.class);
      const own = range(node).filter((index) => !isMark(analysis.words[index]));
      const clause = analysis.clauses?.some(({ words }) => words.every((index) => own.includes(index)));
      const predicate = predicates?.find(({ words }) => own.every((index) => words.includes(index)));
      return predicate && !clause ? this.meaning(predicate).title : undefined;
    };
  }

  /** The form of a word of Universal Dependencies. A grammar without school terms has only its features to show. */
  taggedForm(
    analysis: Parameters<WordTable['describe']>[0],
    { word, feats }: Pick<UniversalWord, 'word' | 'feats'>,
  ): string {
    const described = this.words?.describe(analysis, [{ word, feats, head: -1 }])[word];
    return described ? this.wordForm(described) : feats.replace(/^_$/, '').replaceAll('|', ', ');
  }

  /** "Dativ Singular Femininum". */
  wordForm({ form }: SchoolWord): string {
    return form.map((value) => this.name('word forms', value)).join(' ');
  }
}

export const school = new School();
