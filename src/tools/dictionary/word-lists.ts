// The files of words under [headings] that the extracting tools write.
const WIDTH = 120;

export function formatWordLists(lists: ReadonlyMap<string, readonly string[]>): string {
  const line = new RegExp(`\\S.{0,${WIDTH - 1}}(?= |$)`, 'g');
  return [...lists.keys()]
    .sort()
    .map((name) => `\n[${name}]\n${lists.get(name)!.toSorted().join(' ').match(line)!.join('\n')}\n`)
    .join('');
}

export function readWordLists(text: string): ReadonlyMap<string, ReadonlySet<string>> {
  const lists = new Map<string, Set<string>>();
  for (const section of text.split(/^\[/m).slice(1)) {
    const [heading, words] = section.split(']');
    lists.set(heading, new Set(words.match(/\S+/g)));
  }
  return lists;
}

/** The words under a heading in any of several files. */
export function under(...files: ReadonlyMap<string, ReadonlySet<string>>[]): (heading: string) => ReadonlySet<string> {
  const known = new Map<string, Set<string>>();
  const collect = (heading: string): Set<string> => new Set(files.flatMap((lists) => [...(lists.get(heading) ?? [])]));
  return (heading) => known.get(heading) ?? known.set(heading, collect(heading)).get(heading)!;
}
