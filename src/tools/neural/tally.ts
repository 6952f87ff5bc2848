export class Tally<T> extends Map<T, number> {
  add(key: T, count = 1): void {
    this.set(key, (this.get(key) ?? 0) + count);
  }

  commonest(count: number): T[] {
    return [...this]
      .sort((a, b) => b[1] - a[1])
      .slice(0, count)
      .map(([key]) => key);
  }
}
