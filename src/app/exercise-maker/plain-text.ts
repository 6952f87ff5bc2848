/** Without the characters that XML cannot hold: control characters, and halves of a pair. */
export function plainText(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');
}
