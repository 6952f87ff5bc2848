const LINK_VERSION = 1;
/** Characters in a fragment. Browsers begin to refuse addresses at about twice this. */
export const MAX_LINK = 1_000_000;

export interface Fragment {
  readonly parameters: ReadonlyMap<string, string>;
  /** Whether it has a version, as every link has that the page wrote. */
  readonly versioned?: boolean;
  readonly trouble?: 'newer' | 'damaged' | 'long';
}

/** Reads `#s=Hans+kommt.&b=…`. Whatever is wrong with it, as much as can be understood is kept. */
export function readFragment(hash: string): Fragment {
  if (hash.length > MAX_LINK) return { parameters: new Map(), trouble: 'long' };
  const text = hash.replace(/^#/, '');
  const parameters = new Map(new URLSearchParams(text));
  const version = parameters.get('v') ?? '1';
  const versioned = parameters.delete('v');
  if (!/^[1-9]\d*$/.test(version) || hasBrokenEscape(text)) return { parameters, trouble: 'damaged' };
  return Number(version) > LINK_VERSION ? { parameters, trouble: 'newer' } : { parameters, versioned };
}

/** A link that was cut within a letter, or written in another encoding. A bare percent sign is only itself. */
function hasBrokenEscape(text: string): boolean {
  try {
    text.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent);
    return false;
  } catch {
    return true;
  }
}

/** The version comes last, so that a mail program never takes a sentence's full stop for its own. */
export function writeFragment(parameters: Iterable<readonly [string, string]>): string {
  const all = [...Array.from(parameters, ([name, value]) => [name, value]), ['v', String(LINK_VERSION)]];
  return `#${new URLSearchParams(all).toString().replaceAll('%2C', ',')}`;
}
