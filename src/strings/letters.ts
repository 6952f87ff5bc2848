// V8 takes about a millisecond to compile a pattern with a class of all Unicode, and most text has no need of one.

/** Latin-1 ends here. */
const END = 0x100;

const isLatinCapital = (code: number): boolean =>
  (code >= 0x41 && code <= 0x5a) || (code >= 0xc0 && code <= 0xde && code !== 0xd7);
const isLatinSmall = (code: number): boolean =>
  (code >= 0x61 && code <= 0x7a) || (code >= 0xdf && code < END && code !== 0xf7) || code === 0xb5;

/** Whether a text begins with a capital letter. */
export function beginsWithCapital(text: string): boolean {
  return text !== '' && (text.charCodeAt(0) < END ? isLatinCapital(text.charCodeAt(0)) : /^\p{Lu}/u.test(text));
}

export function beginsWithSmall(text: string): boolean {
  return text !== '' && (text.charCodeAt(0) < END ? isLatinSmall(text.charCodeAt(0)) : /^\p{Ll}/u.test(text));
}

/** Whether there are letters from a place on, all of them small ones, and nothing else. */
export function isAllSmall(text: string, from = 0): boolean {
  for (let i = from; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (!isLatinSmall(code)) return code >= END && /^\p{Ll}+$/u.test(text.slice(i));
  }
  return from < text.length;
}

/** Whether a text begins with a letter of Latin-1, which settles most questions about it without a pattern. */
export function beginsWithLatinLetter(text: string): boolean {
  return text !== '' && (isLatinSmall(text.charCodeAt(0)) || isLatinCapital(text.charCodeAt(0)));
}

export function isAllLetters(text: string): boolean {
  return (beginsWithLatinLetter(text) && isAllSmall(text, 1)) || /^\p{L}+$/u.test(text);
}

/** Whether a text has a letter or a number. */
export function hasAlphanumeric(text: string): boolean {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (isLatinSmall(code) || isLatinCapital(code) || (code >= 0x30 && code <= 0x39)) return true;
    // Between these lie the dashes and quotation marks.
    if (code >= 0x80 && (code < 0x2000 || code > 0x206f)) return /[\p{L}\p{N}]/u.test(text);
  }
  return false;
}

/** A punctuation mark, and no symbol that stands for a word. */
export function isMark(word: { readonly form: string } | undefined): boolean {
  if (!word || hasAlphanumeric(word.form)) return false;
  return /^[.,;:!?"()–-]+$/.test(word.form) || /^[^\p{S}%§&]+$/u.test(word.form);
}
