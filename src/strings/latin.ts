/** The letters of the Latin alphabets end here. */
const END = 0x17f;
const LATIN = String.fromCharCode(...Array(END).keys());
const classes = new Map<string, string>();

export function isLatin(text: string): boolean {
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) >= END) return false;
  return true;
}

/** The ranges of a class such as `\p{L}`, as they stand between square brackets. */
function latinClass(name: string): string {
  const escaped = (code: number): string => `\\u{${code.toString(16)}}`;
  const range = ({ 0: run, index }: RegExpExecArray): string => `${escaped(index)}-${escaped(index + run.length - 1)}`;
  const members = classes.get(name) ?? Array.from(LATIN.matchAll(new RegExp(`${name}+`, 'gu')), range).join('');
  classes.set(name, members);
  return members;
}

/**
 * Compiling a class of all Unicode takes longer than scanning a page. In this source of a pattern with the flag `u`,
 * each such class has only the characters that Latin text can have.
 */
export function forLatin(source: string): string {
  return source.replace(/\\p\{\w+\}|\\.|\[(?:\\.|[^\]])*\]/g, (part) => {
    const narrowed = part.replace(/\\p\{\w+\}|\\./g, (one) => (one.length > 2 ? latinClass(one) : one));
    return part.startsWith('\\p{') ? `[${narrowed}]` : narrowed;
  });
}
