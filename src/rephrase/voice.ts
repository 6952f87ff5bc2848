import type { Attributes } from '../rules/attributes.ts';
import { projection } from '../trees/flatten.ts';
import type { Conjunct } from './conjuncts.ts';
import { Declension } from './declension.ts';
import type { Original } from './original.ts';
import { sourceOf, type Unit } from './predicates.ts';
import { Refusal } from './recipe.ts';
import type { Layout } from './word-order.ts';

/** Turns a clause from the active to the passive, or back: its phrases get new roles, cases and places. */
export class Voice {
  private readonly declension: Declension;

  constructor(
    private readonly original: Original,
    private readonly voice: string,
  ) {
    this.declension = new Declension(original);
  }

  /** Changes a conjunct and those that depend on it. A refusal leaves them half changed. */
  change(group: readonly Conjunct[]): void {
    const [leader] = group;
    if (this.voice === 'passive') this.gatherObject(group);
    for (const conjunct of group) {
      const { facts } = conjunct;
      const reason = this.original.recipe.refusal([this.voice], facts);
      if (reason && conjunct !== leader) throw this.tangled(leader);
      if (reason) throw new Refusal(reason, facts['verb.lemma'][0]);
    }
    for (const conjunct of group) {
      conjunct.unfrontVerb();
      const person = this.voice === 'passive' ? this.toPassive(conjunct, leader) : this.toActive(conjunct, leader);
      conjunct.change = { ...conjunct.change, voice: this.voice, person: person ?? leader.change.person };
    }
  }

  /** An object that two verbs share goes to the first: Er kauft und liest das Buch. */
  private gatherObject([leader, ...others]: readonly Conjunct[]): void {
    const shares = ({ layout, facts }: Conjunct): boolean =>
      !layout.find('object') && layout.middle.length === 0 && this.original.recipe.passes('transitive', facts);
    const holder = others.find(({ layout }) => layout.find('object'));
    if (holder && shares(leader)) {
      leader.layout.middle = holder.layout.middle.splice(0);
      leader.understood.push(leader.layout.find('object')!);
    }
    const object = leader.layout.find('object');
    for (const other of others) {
      if (object && shares(other)) other.understood.push(object);
      else if (object && !other.layout.find('object')) throw this.tangled(leader);
    }
  }

  /** Returns the person of the new subject, unless it shares that of its leader. */
  private toPassive(conjunct: Conjunct, leader: Conjunct): readonly string[] | undefined {
    const { layout } = conjunct;
    const [old, object] = [layout.find('subject'), layout.find('object')];
    const agent = old && this.recast(old, 'agent', { person: conjunct.person });
    const subject = object && this.recast(object, 'subject');
    const vacated = old ? layout.front.includes(old) : leader.layout.front.length > 0 && !!subject;
    if (object && subject) {
      layout.replace(object, subject);
      this.agree(layout, 'subject');
      conjunct.leader = undefined;
    }
    if (old && agent && layout.is('fixed', old)) layout.replace(old, agent);
    else {
      if (old) layout.replace(old);
      if (vacated && subject) layout.front = [layout.takeFocused(subject)];
      else if (vacated) layout.refillFront();
      if (agent?.pieces.length) layout.place(agent, subject ? layout.middle.indexOf(subject) + 1 : 0);
    }
    if (object) return this.declension.personOf(object);
    return conjunct === leader ? this.original.recipe.first('persons', {}) : undefined;
  }

  private toActive(conjunct: Conjunct, leader: Conjunct): readonly string[] | undefined {
    const { layout } = conjunct;
    const agent = this.agentOf(conjunct);
    if (agent && conjunct !== leader) throw this.tangled(leader);
    const held = layout.front.find((unit) => conjunct.holdsPlace(unit) || layout.is('anticipating', unit));
    if (held) layout.replace(held);
    const old = layout.find('subject');
    const object = old && this.recast(old, 'object', { person: conjunct.person }, agent && { swapped: [] });
    if (old && object) {
      layout.replace(old, object);
      this.agree(layout, 'object');
    }
    conjunct.understood.push(...[object ?? leader.layout.find('object') ?? []].flat());
    if (conjunct !== leader) return undefined;

    const subject = this.recast(agent ?? { pieces: [], facts: {} }, agent ? 'subject' : 'generic', { bare: true });
    if (agent) layout.replace(agent, subject);
    if (![...layout.front, ...layout.opener].includes(subject)) {
      const moved = layout.takeFocused(subject);
      const yields = layout.front.some((unit) => layout.is('yielding', unit));
      if (yields) layout.clearFront(false);
      if (yields || held) layout.front = [moved];
      else layout.place(moved);
    }
    return this.declension.personOf(agent ?? subject);
  }

  /** The phrase that names who acts. The parse may have made it part of the noun before it, and then it is cut off. */
  private agentOf({ layout, facts }: Conjunct): Unit | undefined {
    const { recipe, reader } = this.original;
    const verb = Object.entries(facts).filter(([name]) => name.startsWith('verb.') || name === 'has');
    const is = (test: string, unit: Unit): boolean => {
      const governed = facts[`verb.${recipe.name('prepositions')}`]?.some((word) =>
        unit.facts[recipe.name('preposition')]?.includes(word),
      );
      return recipe.passes(test, { ...unit.facts, ...Object.fromEntries(verb), ...(governed && { governed: [] }) });
    };
    const agent = ['actor', 'cause'].map((test) => layout.units.findLast((unit) => is(test, unit))).find(Boolean);
    if (agent) return agent;
    for (const host of layout.middle.toReversed()) {
      let last = host.node && projection(host.node).psmods.at(-1);
      while (last && !is('actor', reader.phrase(last))) last = projection(last).psmods.at(-1);
      if (!last || last.to !== host.node!.to || layout.is('heavy', host)) continue;
      const cut = reader.phrase(last);
      const rest = host.pieces.filter((piece) => !cut.pieces.includes(sourceOf(piece) ?? -1));
      layout.replace(host, { ...host, pieces: rest }, cut);
      return cut;
    }
    return undefined;
  }

  /** What is said of the phrase that changes its case follows it: Man nennt ihn einen Lügner. */
  private agree(layout: Layout, role: string): void {
    for (const unit of layout.units.filter((other) => layout.is('predicative', other))) {
      layout.replace(unit, { ...unit, pieces: this.declension.fill(this.original.recipe.words(role) ?? [], unit) });
    }
  }

  /** The phrase in a new role, as the line of that name under [words] spells it. */
  private recast(unit: Unit, role: string, how: Parameters<Declension['fill']>[2] = {}, more?: Attributes): Unit {
    const { recipe } = this.original;
    const template = recipe.words(role, this.declension.factsOf(unit, how.person)) ?? [];
    const pieces = this.declension.fill(template, unit, how);
    return { ...unit, pieces, facts: { ...unit.facts, ...more, role: recipe.names(role), recast: [] } };
  }

  private tangled({ layout, predicate }: Conjunct): Refusal {
    const word = layout.find('subject')?.node?.head ?? predicate.verbs[0].word!;
    return new Refusal('tangled', this.original.analysis.words[word].form);
  }
}
