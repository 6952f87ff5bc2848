import type { Attributes } from '../rules/attributes.ts';
import type { Part } from '../trees/clause.ts';
import { projection } from '../trees/flatten.ts';
import { Declension } from './declension.ts';
import { findNode, type Original } from './original.ts';
import type { Piece, Unit } from './predicates.ts';
import { prefixed, Refusal } from './recipe.ts';
import type { Site } from './site.ts';

/** The words of a probe's result, and those of them that it is about. */
export interface Outcome {
  readonly pieces: readonly Piece[];
  readonly marked: readonly Piece[];
}

/** Forms the question to which a part is the answer, from the clause that it stands in. */
export class Question {
  private readonly declension: Declension;

  constructor(
    private readonly original: Original,
    private readonly site: Site,
  ) {
    this.declension = new Declension(original);
  }

  forPart(): Outcome {
    const { site, declension } = this;
    const { unit, conjunct, facts } = site;
    if (!unit) return this.forPredicate();
    const { layout } = conjunct;
    const own = layout.is('asking', unit);
    const antecedent = layout.opener.includes(unit) && this.antecedent(unit);
    const noun = antecedent ? prefixed('noun', { is: this.original.recipe.passed(antecedent.facts) }) : {};
    const marked = own
      ? unit.pieces
      : declension.fill(this.template({ ...facts, ...declension.factsOf(unit), ...noun }), unit);
    const isSubject = layout.is('subject', unit);
    site.dropCompanions();
    layout.takeFocused(unit);
    this.asMainClause(!isSubject);
    if (isSubject && !own && !this.original.recipe.passes('equated', conjunct.facts)) this.inThirdPerson();
    return this.finish(marked, marked);
  }

  /** An attribute of the Satzglied's own noun is asked for in a whole question, and a deeper one with its noun alone. */
  forAttribute(attribute: Part): Outcome {
    const { analysis, reader, recipe } = this.original;
    const { unit, conjunct } = this.site;
    const noun = analysis.dependencies[attribute.head].head;
    const node = findNode(analysis.derivation, ({ id }) => id === attribute.node);
    const host = unit?.node?.head === noun ? unit.node : findNode(analysis.derivation, ({ head }) => head === noun);
    if (!node || !host || !unit) throw new Refusal('unasked');
    const owner = reader.phrase(host);
    const template = this.template({
      ...reader.phrase(node).facts,
      ...prefixed('owner', this.declension.factsOf(owner, conjunct.person)),
      attribute: [],
    });
    const marked = this.declension.fill(template, owner, {
      person: conjunct.layout.is('subject', owner) ? conjunct.person : undefined,
    });
    const prepositions = projection(host).prmods.filter((other) =>
      recipe.passes('preposition', reader.phrase(other).facts),
    );
    const phrase = [...prepositions.map(({ head }) => head), ...marked, noun];
    if (host !== unit.node || conjunct.layout.is('coordinated', unit))
      return { pieces: [...phrase, this.mark], marked };
    conjunct.layout.take(unit);
    this.asMainClause(!conjunct.layout.is('subject', unit));
    return this.finish(phrase, marked);
  }

  private get mark(): string {
    return this.original.recipe.words('mark')?.[0] ?? '';
  }

  /** The line's cell in square brackets is the verb to ask with. The rest is filled from the subject. */
  private forPredicate(): Outcome {
    const { conjunct, facts } = this.site;
    const { layout } = conjunct;
    this.asMainClause(true);
    const subject = layout.find('subject');
    const template = this.template({ ...facts, ...(subject && prefixed('subject', subject.facts)) });
    const fill = (cells: readonly string[]): Piece[] =>
      this.declension.fill(cells, subject ?? { pieces: [], facts: {} }, { person: conjunct.person });
    const at = template.findIndex((cell) => /^\[.+\]$/.test(cell));
    if (at < 0) {
      const pieces = fill(template);
      return { pieces: [...pieces, this.mark], marked: pieces.slice(0, 1) };
    }
    const [before, after] = [template.slice(0, at), template.slice(at + 1)];
    const agrees = after.includes(`{${this.original.recipe.name('cases')}}`);
    const person = agrees ? conjunct.person : this.original.recipe.first('persons', {});
    conjunct.change = { ...conjunct.change, instead: template[at].slice(1, -1), person };
    const rest = fill(after);
    [layout.middle, layout.final] = [
      [subject ? layout.closed({ pieces: rest, facts: subject.facts }) : { pieces: rest, facts: {} }],
      [],
    ];
    const marked = fill(before);
    return this.finish(marked, marked);
  }

  private template(facts: Attributes): readonly string[] {
    const template = this.original.recipe.first('questions', facts);
    if (!template) throw new Refusal('unasked');
    return template;
  }

  /** Leaves the clause with an empty Vorfeld, and without all that ties it to other clauses. */
  private asMainClause(needsSubject: boolean): void {
    const { recipe } = this.original;
    const { conjunct, main } = this.site;
    const { layout, leader, facts } = conjunct;
    const hasSubject = !!layout.find('subject');
    conjunct.clearFront({ displaced: [] });
    const shared = needsSubject && !hasSubject && leader?.layout.find('subject');
    const openers = [...layout.opener.splice(0), ...(shared ? [shared] : [])];
    for (const unit of openers) if (!layout.is('tying', unit)) layout.place(this.resolved(unit));
    for (const unit of layout.units) if (layout.is('tying', unit)) layout.replace(unit);
    [layout.lead, layout.tail, layout.paired] = [[], [], false];
    conjunct.verbFinal = !conjunct.finite;
    const [modal] = (main && recipe.words('command', facts)) || [];
    if (!modal) return;
    conjunct.change = { step: { kind: 'verb', value: modal, periphrases: [] } };
    const addressee = recipe.words('addressee', { [recipe.name('person')]: conjunct.person ?? [] });
    if (needsSubject && !hasSubject && addressee)
      layout.place({ pieces: addressee, facts: { role: recipe.names('subject') } });
  }

  /** The noun phrase that a relative phrase refers to. */
  private antecedent({ node }: Unit): Unit | undefined {
    const phrase = node && this.declension.antecedentOf(node);
    return phrase && this.original.recipe.passes('antecedent', phrase.facts) ? phrase : undefined;
  }

  /** A relative pronoun gives way to its noun: Wo steht der Mann? */
  private resolved(unit: Unit): Unit {
    const template = this.original.recipe.words('relative', this.declension.factsOf(unit));
    const noun = template && this.antecedent(unit);
    if (!noun) return unit;
    const pieces = this.declension.fill(template, { ...noun, facts: unit.facts }, { bare: true });
    return { node: noun.node, pieces: this.site.trimmed(pieces), facts: { ...noun.facts, role: unit.facts.role } };
  }

  /** The verb and a reflexive agree with the question word: Wer freut sich? */
  private inThirdPerson(): void {
    const { recipe } = this.original;
    const { conjunct } = this.site;
    const { layout } = conjunct;
    const [person] = conjunct.person ?? [];
    const third = recipe.first('persons', {});
    if (third?.includes(person)) return;
    conjunct.change = { ...conjunct.change, person: third };
    for (const unit of layout.middle) {
      const bound = unit.facts[recipe.name('person')]?.includes(person);
      const template = bound && recipe.words('reflexive', unit.facts);
      if (template) layout.replace(unit, { ...unit, pieces: this.declension.fill(template, unit) });
    }
  }

  private finish(front: readonly Piece[], marked: readonly Piece[]): Outcome {
    const { conjunct } = this.site;
    conjunct.layout.front = [{ pieces: front, facts: {} }];
    if (conjunct.finite) conjunct.conjugate();
    // An infinitive is asked for without its marker: Was lesen?
    const forms = conjunct.predicate.verbs.map(({ word }) => this.original.analysis.words[word!].form);
    const verbs = conjunct.change.instead ? [conjunct.change.instead] : forms.reverse();
    return {
      pieces: [...(conjunct.finite ? conjunct.arrange() : conjunct.layout.pieces([], verbs)), this.mark],
      marked,
    };
  }
}
