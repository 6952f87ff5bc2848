import type { Language } from '../language.ts';
import { InputError } from '../errors/errors.ts';
import type { Attributes } from '../rules/attributes.ts';
import { type DerivationNode, type Parse, range } from '../trees/analysis.ts';
import { arranged, type Conjunct, conjunctsOf, withReplaced } from './conjuncts.ts';
import { Original, type Refused } from './original.ts';
import type { Piece } from './predicates.ts';
import { type Form, RECIPE_FILE, Refusal, type Step, type Wording } from './recipe.ts';
import { Speech } from './speech.ts';
import { Voice } from './voice.ts';
import { textOf } from './writing.ts';

/** The new sentence, perhaps with something to know about it, or the reason why there is none. */
export type Rephrased = { readonly text: string; readonly remark?: Wording; readonly reason?: undefined } | Refused;

class Rephrasing {
  /** The names of the texts to add, with the word for the gap of each. */
  private readonly remarks = new Map<string, string | undefined>();
  private shape: Step | undefined;
  private speech: Speech | undefined;

  constructor(
    private readonly original: Original,
    private readonly form: Form,
  ) {}

  run(): Rephrased {
    const { original, remarks } = this;
    const { analysis, parse, recipe } = original;
    const pieces = this.form.kind === 'voice' ? this.inVoice(analysis.derivation) : this.sentence(analysis.derivation);
    const capital = this.shape ? this.shape.kind === 'question' : original.capital;
    const text = textOf(original.write(pieces, capital, [], this.speech?.firstWord));
    if (text === parse.text.trim() && !remarks.has('ambiguous')) return { text, remark: recipe.text('unchanged') };
    const texts = [...remarks].map(([name, word]) => recipe.text(name, word));
    if (texts.length === 0) return { text };
    const codes = Object.keys(texts[0]);
    return { text, remark: Object.fromEntries(codes.map((code) => [code, texts.map((one) => one[code]).join(' ')])) };
  }

  private sentence(root: DerivationNode): Piece[] {
    const speech = Speech.in(this.original, this.finiteConjuncts(root), this.form.name);
    if (!speech) return this.clause(root, true);
    this.speech = speech;
    const { node } = speech.phrase;
    const pieces = speech.reported(this.clause(node, speech.verbatim));
    // Only the speech has got another shape, so the sentence begins as it did.
    this.shape = undefined;
    return withReplaced(range(root), node, pieces);
  }

  /** A clause in the new form. Those that depend on it follow it where the recipe says so. */
  private clause(node: DerivationNode, main: boolean): Piece[] {
    const { original, form } = this;
    const { recipe } = original;
    const conjuncts = this.finiteConjuncts(node);
    conjuncts.forEach((conjunct, i) => {
      const facts = { ...conjunct.facts, ...this.speech?.facts };
      const goal = recipe.goal(form, facts);
      const shape = main ? goal.shape : undefined;
      const reason = recipe.refusal([form.kind, form.name], facts);
      if (reason) throw new Refusal(reason, facts['verb.lemma'][0]);
      this.remarkOn(facts);
      const person = this.speech?.personOf(conjunct);
      conjunct.change = { step: goal.verbs, ...(person && { person }) };
      const wasFinal = conjunct.verbFinal;
      conjunct.verbFinal = shape ? shape.kind === 'clause' : wasFinal;
      conjunct.conjugate();
      if (conjunct.verbs[0].ambiguous) this.remarks.set('ambiguous', conjunct.verbs[0].text);
      this.reshape(conjunct, shape, wasFinal, i === 0);
      this.shape ??= shape;
    });
    this.shareObjects(conjuncts);
    if (main && this.shape && !this.speech) this.setFinalMark(conjuncts.at(-1)!, this.shape);
    return this.dependents(conjuncts).reduce((pieces, inner) => {
      const follows = recipe.passes('following', { ...original.reader.phrase(inner).facts, form: [form.name] });
      const changed = follows ? unlessRefused(() => this.clause(inner, false)) : undefined;
      if (!changed && (form.kind === 'tense' || form.kind === 'mood')) this.remarks.set('partial', undefined);
      return changed ? withReplaced(pieces, inner, changed) : pieces;
    }, arranged(conjuncts));
  }

  /**
   * Changes the voice of the outermost clauses that allow it. One that would have no subject then gives way to a
   * dependent clause: Er sagt, dass der Mann gebissen wird.
   */
  private inVoice(node: DerivationNode): Piece[] {
    const conjuncts = this.finiteConjuncts(node);
    const { recipe } = this.original;
    const voice = recipe.goal(this.form, conjuncts[0].facts).voice?.value;
    const pending = conjuncts.filter(({ facts }) => voice && !recipe.passes(voice, facts));
    const direct = pending.some(({ facts }) => recipe.passes('direct', facts));
    const inner = direct ? undefined : this.innerVoice(node, conjuncts);
    if (inner || pending.length === 0) return inner ?? range(node);
    try {
      return this.ownVoice(node, conjuncts, pending, new Voice(this.original, voice!));
    } catch (error) {
      const instead = error instanceof Refusal && direct && this.innerVoice(node, conjuncts);
      if (instead) return instead;
      throw error;
    }
  }

  /** Of several main clauses, one that is refused stays as it is, unless all are. */
  private ownVoice(
    node: DerivationNode,
    conjuncts: readonly Conjunct[],
    pending: readonly Conjunct[],
    voice: Voice,
  ): Piece[] {
    const untouched = this.finiteConjuncts(node);
    const leaders = conjuncts.filter(({ leader }) => !leader);
    const groups = leaders.map((first) => conjuncts.filter((other) => (other.leader ?? other) === first));
    const refusals: Refusal[] = [];
    const result = groups.flatMap((group) => {
      try {
        if (group.some((conjunct) => pending.includes(conjunct))) voice.change(group);
        return group;
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        refusals.push(error);
        return group.map((conjunct) => untouched[conjuncts.indexOf(conjunct)]);
      }
    });
    if (!result.some(({ change }) => change.voice)) throw refusals[0];
    if (refusals.length > 0) this.remarks.set('partly', undefined);
    for (const conjunct of result) {
      if (conjunct.change.voice) this.remarkOn(conjunct.facts);
      else conjunct.unfrontVerb();
      conjunct.conjugate();
    }
    this.shareObjects(result);
    return arranged(result);
  }

  /** A dependent clause changes only if it has something to make the subject or the object of. */
  private innerVoice(node: DerivationNode, conjuncts: readonly Conjunct[]): Piece[] | undefined {
    const { recipe, reader } = this.original;
    const changed = (clause: DerivationNode): Piece[] | undefined => {
      const inner = this.finiteConjuncts(clause);
      if (recipe.passes('quoted', reader.phrase(clause).facts)) return undefined;
      const direct = inner.some(({ facts }) => recipe.passes('direct', facts));
      return direct ? this.inVoice(clause) : this.innerVoice(clause, inner);
    };
    const whole = range(node);
    const pieces = this.dependents(conjuncts).reduce<Piece[]>(
      (before, clause) => withReplaced(before, clause, unlessRefused(() => changed(clause)) ?? range(clause)),
      whole,
    );
    if (pieces.every((piece) => typeof piece === 'number')) return undefined;
    this.remarks.set('inner', undefined);
    return pieces;
  }

  private remarkOn(facts: Attributes): void {
    const [remark] = this.original.recipe.words('remark', { ...facts, form: [this.form.name] }) ?? [];
    if (remark) this.remarks.set(remark, undefined);
  }

  private finiteConjuncts(node: DerivationNode): Conjunct[] {
    const conjuncts = conjunctsOf(this.original, node);
    if (conjuncts.some(({ finite }) => !finite)) throw new Refusal('verbless');
    return conjuncts;
  }

  private dependents(conjuncts: readonly Conjunct[]): DerivationNode[] {
    const phrases = conjuncts.flatMap(({ predicate }) => predicate.phrases);
    return phrases.flatMap(({ node }) => this.original.clausesIn(node, 'dependent'));
  }

  private reshape(conjunct: Conjunct, shape: Step | undefined, wasFinal: boolean, first: boolean): void {
    const { layout } = conjunct;
    const asks = layout.front.some((unit) => layout.is('asking', unit));
    if (shape?.kind === 'question') layout.opener = [];
    if (shape && (shape.kind === 'question' || !wasFinal) && !asks) {
      conjunct.clearFront();
      if (shape.kind === 'clause' && first) layout.opener = [{ pieces: [shape.value], facts: {} }];
    } else conjunct.unfrontVerb();
  }

  /** An object of two verbs stands outside both: bestellt und bezahlt das Buch, hat das Buch bestellt und bezahlt. */
  private shareObjects(conjuncts: readonly Conjunct[]): void {
    conjuncts.slice(1).forEach((second, i) => {
      const first = conjuncts[i];
      const [bare, full] = first.layout.middle.length === 0 ? [first, second] : [second, first];
      if (!second.leader || bare.layout.middle.length > 0) return;
      if (!bare.change.voice && !this.original.recipe.passes('needy', bare.verbs.at(-1)!.facts)) return;
      if (!full.layout.middle.some((unit) => full.layout.is('object', unit))) return;
      const host = first.verbFinal || first.verbs.length > 1 ? first : second;
      if (host === bare) bare.layout.middle = full.layout.middle.splice(0);
    });
  }

  private setFinalMark({ layout }: Conjunct, { kind, value }: Step): void {
    const isFinal = (piece: Piece): boolean => /^[.!?:;…]+$/.test(this.original.analysis.words[piece as number].form);
    const at = layout.tail.findIndex(isFinal);
    layout.tail = layout.tail.filter((piece) => !isFinal(piece));
    if (kind === 'question') layout.tail.splice(at < 0 ? layout.tail.length : at, 0, value);
  }
}

function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** Puts a parsed sentence in one of the forms that the grammar names. */
export function rephrase(language: Language, parse: Parse, name: string, analysis = parse.analyses[0]): Rephrased {
  const original = new Original(language, parse, analysis);
  const { forms } = original.recipe;
  const form = forms.find((other) => other.name === name);
  if (forms.length === 0) throw new InputError(`This grammar cannot rephrase: it has no forms in ${RECIPE_FILE}.`);
  if (!form) {
    throw new InputError(`There is no form "${name}". Name one of: ${forms.map((other) => other.name).join(', ')}.`);
  }
  return original.attempt(() => new Rephrasing(original, form).run());
}
