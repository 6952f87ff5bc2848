import type { Analysis, Parse } from '../../trees/analysis.ts';
import { engine } from '../engine/engine.svelte.ts';
import { Query } from '../engine/query.svelte.ts';
import type { Link } from '../link/link.svelte.ts';
import { type Choice, offeredForms } from '../parsing/forms.ts';
import type { Sentence, Writer } from '../parsing/sentence.svelte.ts';
import { rooted } from '../rooted.svelte.ts';
import { workspace } from '../workspace.svelte.ts';
import type { Followed } from './service.ts';

const service = engine.service<typeof import('./service.ts')>('rephrase');

/** The first sentence in the form that the link parameter `as` names. It follows the text and the chosen analysis. */
class Rephrasing implements Writer {
  readonly #link: Link;
  readonly #source: Sentence;
  readonly #query: Query<[Parse, Analysis, string], Followed>;
  #last:
    | {
        readonly analysis: Analysis;
        readonly form: string;
        readonly grammar: unknown;
        readonly answer: Promise<Followed>;
      }
    | undefined;
  readonly #offer = $derived.by(offeredForms);

  readonly choices: readonly Choice[] = $derived(this.#offer.choices);
  readonly form: string | undefined = $derived.by(() => this.#link.get('as') || undefined);

  constructor(link: Link, source: Sentence) {
    this.#link = link;
    this.#source = source;
    this.#query = new Query(
      () => (this.form && source.parse && source.analysis ? [source.parse, source.analysis, this.form] : undefined),
      (parse, analysis, form) => this.#follow(parse, analysis, form),
    );
  }

  get result(): Followed | undefined {
    return this.#query.value;
  }

  get writing(): boolean {
    return !!this.form;
  }

  get following(): boolean {
    return this.#source.typing;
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

  async prepare(parse: Parse): Promise<void> {
    // A fault shows when the query asks again.
    if (this.form) await this.#follow(parse, parse.analyses[0], this.form).catch(() => undefined);
  }

  stop(): void {
    this.#link.set({ as: undefined });
  }

  #follow(parse: Parse, analysis: Analysis, form: string): Promise<Followed> {
    const last = this.#last;
    if (last?.analysis === analysis && last.form === form && last.grammar === engine.grammar) return last.answer;
    const answer = service.follow({ ...parse, analyses: [analysis] }, form);
    this.#last = { analysis, form, grammar: engine.grammar, answer };
    return answer;
  }
}

export const rephrasing = rooted(() => new Rephrasing(workspace.link, workspace.first));
