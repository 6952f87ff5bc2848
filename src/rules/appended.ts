/**
 * A copy of a short list with one more item. `concat` is several times slower, and V8 may conclude that what a literal
 * makes lives long, which would keep every chart.
 */
export function appended<Item>(items: readonly Item[], item: Item): readonly Item[] {
  const longer = new Array<Item>(items.length + 1);
  for (let i = 0; i < items.length; i++) longer[i] = items[i];
  longer[items.length] = item;
  return longer;
}
