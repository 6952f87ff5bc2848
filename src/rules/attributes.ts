/** Attribute values by the names that the grammar declares. A flag that is set has an empty list. */
export type Attributes = Readonly<Record<string, readonly string[]>>;

export function formatAttributes(attributes: Attributes): string {
  return Object.entries(attributes)
    .map(([name, values]) => (values.length > 0 ? `${name}=${values.join(',')}` : name))
    .join(' ');
}

/** All attributes of both, and of those that both have the values that they share; undefined if they share none. */
export function unify(first: Attributes, second: Attributes): Attributes | undefined {
  const result: Record<string, readonly string[]> = Object.assign({}, first, second);
  for (const name in second) {
    if (!first[name]?.length || second[name].length === 0) continue;
    result[name] = first[name].filter((value) => second[name].includes(value));
    if (result[name].length === 0) return undefined;
  }
  return result;
}

/** All attributes of both, with all their values. */
export function unite(first: Attributes, second: Attributes): Attributes {
  const result: Record<string, readonly string[]> = Object.assign({}, first);
  for (const name in second) {
    const own = first[name];
    if (own === second[name]) continue;
    result[name] = own ? own.concat(second[name].filter((value) => !own.includes(value))) : second[name];
  }
  return result;
}

/** Whether every wanted attribute is there, with one of the wanted values. */
export function satisfies(attributes: Attributes, wanted: Attributes): boolean {
  for (const name in wanted) {
    const values = attributes[name];
    if (!values || (wanted[name].length > 0 && !wanted[name].some((value) => values.includes(value)))) return false;
  }
  return true;
}

export function pick(attributes: Attributes, keep: (name: string) => boolean): Attributes {
  const result: Record<string, readonly string[]> = {};
  for (const name in attributes) if (keep(name)) result[name] = attributes[name];
  return result;
}
