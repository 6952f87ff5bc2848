// Chooses for each key of the dictionary the ending that makes the file smallest: "tür" for "haustür".

export interface Row {
  readonly key: string;
  readonly record: string;
  /** How many characters it shares with the key before it. */
  readonly shared: number;
}

export interface Kind {
  readonly ending: string;
  readonly record: string;
}

/** Estimates of what gzip spends, in bits: on a letter, on a kind besides its letters, on a cut that has moved. */
const LETTER = 5.5;
const KIND = 12;
const MOVE = 2;
/** An ending is a key itself, or at most this long. */
const MAX_SUFFIX = 4;
const ROUNDS = 3;

interface Counted extends Kind {
  uses: number;
}

/** Each round prices a kind by how many keys chose it in the round before. */
export function kindsOf(rows: readonly Row[]): Kind[] {
  const keys = new Set(rows.map(({ key }) => key));
  const byRecord = new Map<string, Map<string, Counted>>();
  const choices = rows.map(({ key, record }) => {
    const kinds = byRecord.get(record) ?? byRecord.set(record, new Map()).get(record)!;
    const own: Counted[] = [];
    for (let cut = key.length; cut > 0; cut--) {
      const ending = key.slice(cut);
      if (ending.length > MAX_SUFFIX && !keys.has(ending)) continue;
      own.push(kinds.get(ending) ?? kinds.set(ending, { ending, record, uses: 0 }).get(ending)!);
      own[own.length - 1].uses++;
    }
    return own;
  });
  let chosen: Counted[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    let last = 0;
    chosen = rows.map(({ key, shared }, index) => {
      const price = ({ ending, uses }: Counted): number => {
        const cut = key.length - ending.length;
        const share = Math.max(uses, 0.5);
        const table = (KIND + ending.length * LETTER) / share;
        return Math.max(0, cut - shared) * LETTER + (cut === last ? 0 : MOVE) + table - Math.log2(share);
      };
      const best = choices[index].reduce((a, b) => (price(b) < price(a) ? b : a));
      last = key.length - best.ending.length;
      return best;
    });
    for (const kinds of byRecord.values()) for (const kind of kinds.values()) kind.uses = 0;
    for (const kind of chosen) kind.uses++;
  }
  return chosen;
}
