import { type Attributes, pick, satisfies, unite } from '../rules/attributes.ts';
import type { InflectionRules } from './classes.ts';
import { type Form, isConverted } from './inflection.ts';
import type { Origin, Reading } from './reading.ts';

/** What a reading pays for each halving of its word's frequency against the commonest homograph, and at most. */
const COST_PER_STEP = 0.4;
const MAX_RARITY_COST = 3;
/** Frequencies are rough, so a small difference is none. */
const FREE_STEPS = 1;
/** A word that the classes make from another, where a listed word of its category looks the same. */
const RIVAL_COST = 2;

function isHidden(rules: InflectionRules, form: Form, forms: readonly Form[]): boolean {
  return rules.syncretisms.some(
    ([hidden, shown]) =>
      satisfies(form.attributes, hidden) &&
      forms.some(
        (other) => other.lemma === form.lemma && satisfies(other.attributes, Object.assign({}, form.attributes, shown)),
      ),
  );
}

/** A listed word takes the place of the same word made from another, and inherits what that one keeps. */
function absorbConversions(forms: readonly Form[]): Form[] {
  const listed = forms.filter((form) => !isConverted(form));
  if (listed.length === forms.length) return listed;
  const others: Form[] = [];
  for (const form of forms.filter(isConverted)) {
    const alike = listed.filter((other) => other.category === form.category);
    const rivals = alike.filter(({ entry }) => entry.cost < RIVAL_COST);
    // The surname Große does not decline as "der Große" does, so it is another word.
    const inflected = Object.keys(form.path.at(-1)!.attributes);
    const twins = alike.filter(
      (other) => other.lemma === form.lemma && inflected.every((name) => name in other.attributes),
    );
    if (twins.length === 0) others.push(rivals.length > 0 ? { ...form, cost: form.cost + RIVAL_COST } : form);
    else if (form.path.findLast((cell) => cell.converts)!.settings.keep) {
      for (const twin of twins) {
        const inherited = unite(
          twin.attributes,
          pick(form.attributes, (name) => !form.path.at(-1)!.attributes[name]),
        );
        listed[listed.indexOf(twin)] = { ...twin, attributes: inherited };
      }
    }
  }
  return [...listed, ...others];
}

/** Turns the cells that one text fills into as few readings as say the same, the likeliest first. */
export function readingsOf(rules: InflectionRules, cells: readonly Form[], origin: Origin, extraCost = 0): Reading[] {
  const forms = absorbConversions(cells.filter((form) => !isHidden(rules, form, cells)));
  const commonest = Math.max(...forms.map(({ entry, cost }) => entry.frequency - cost / COST_PER_STEP));
  return mergeReadings(
    rules,
    forms.map(({ lemma, category, attributes, cost, entry }) => {
      const rarity = Math.min(MAX_RARITY_COST, Math.max(0, commonest - entry.frequency - FREE_STEPS) * COST_PER_STEP);
      return { lemma, category, attributes, origin, cost: Math.round((cost + rarity + extraCost) * 10) / 10 };
    }),
    // Lines of a lexicon file are apart because their author wants them so.
    (index) => forms[index].entry.classes.length > 0,
  );
}

/** Whether all values of the first, but for the ignored attributes, are those of the second. */
function within(first: Attributes, second: Attributes, ignored: ReadonlySet<string> | undefined): boolean {
  for (const name in first) {
    if (first[name] === second[name] || ignored?.has(name)) continue;
    if (first[name].join() !== second[name]?.join()) return false;
  }
  return true;
}

function mergeReadings(rules: InflectionRules, readings: Reading[], merges: (index: number) => boolean): Reading[] {
  const merged: Reading[] = [];
  const ignoring: (ReadonlySet<string> | undefined)[] = [];
  readings.forEach((reading, index) => {
    const { lemma, category, attributes, origin, cost } = reading;
    const ignored = merges(index) ? rules.merged : undefined;
    const at = merged.findIndex(
      (other, i) =>
        other.lemma === lemma &&
        other.category === category &&
        within(attributes, other.attributes, ignored) &&
        within(other.attributes, attributes, ignoring[i]),
    );
    if (at < 0) ignoring[merged.push(reading) - 1] = ignored;
    else {
      const united = unite(merged[at].attributes, attributes);
      merged[at] = { lemma, category, attributes: united, origin, cost: Math.min(merged[at].cost, cost) };
    }
  });
  return merged.sort((a, b) => a.cost - b.cost);
}
