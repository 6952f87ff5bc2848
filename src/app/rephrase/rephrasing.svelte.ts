import { Recipe, type Wording } from '../../rephrase/recipe.ts';
import { GrammarError } from '../../errors/errors.ts';
import type { Analysis, Parse } from '../../trees/analysis.ts';
import { engine } from '../engine/engine.svelte.ts';
import { Query } from '../engine/query.svelte.ts';
import type { Link } from '../link/link.svelte.ts';
import type { Sentence } from '../sentences/sentence.svelte.ts';
import type { Followed } from './service.ts';

const service = engine.service<typeof import('./service.ts')>('rephrase');

interface Choice {
  readonly name: string;
  readonly label: Wording;
}

/** The forms of the grammar in use, or what is wrong with the file that lists them. */
function offer(): { choices: readonly Choice[]; fault?: string } {
  try {
    const recipe = new Recipe(engine.grammar?.source.files ?? {});
    return { choices: recipe.forms.map(({ name }) => ({ name, label: recipe.text(name) })) };
  } catch (error) {
    if (error instanceof GrammarError) return { choices: [], fault: error.message };
    throw error;
  }
}

/** The first sentence in the form that the link parameter `as` names. It follows the text and the chosen analysis. */
export class Rephrasing {
  readonly #link: Link;
  readonly #source: Sentence;
  readonly #query: Query<[Parse, Analysis, string], Followed>;
  readonly #offer = $derived.by(offer);

  readonly choices: readonly Choice[] = $derived(this.#offer.choices);
  readonly form: string | undefined = $derived.by(() => this.#link.get('as') || undefined);

  constructor(link: Link, source: Sentence) {
    this.#link = link;
    this.#source = source;
    this.#query = new Query(
      () => (this.form && source.parse && source.analysis ? [source.parse, source.analysis, this.form] : undefined),
      (parse, analysis, form) => service.follow({ ...parse, analyses: [analysis] }, form),
    );
  }

  get result(): Followed | undefined {
    return this.#query.value;
  }

  /** Whether its source is being typed. */
  get following(): boolean {
    return !!this.form && this.#source.typing;
  }

  get pending(): boolean {
    return this.#query.pending;
  }

  /** A form that the grammar lacks, or a fault in its file. */
  get fault(): string | undefined {
    return this.#offer.fault ?? this.#query.error?.message;
  }

  /** Without a form, the last rephrasing stays as a text of its own. */
  choose(form: string | undefined): void {
    const b = form ? undefined : this.result?.text;
    this.#link.set({ ...this.#link.without('b.'), as: form, b });
  }
}
