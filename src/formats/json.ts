import type { Parse } from '../trees/analysis.ts';

const VERSION = 1;

/** One line. What could steer a terminal or end a line is escaped, so that it reads back unchanged. */
export function jsonLine(content: object): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify({ version: VERSION, ...content }).replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, escape)}\n`;
}

export function toJson(parse: Parse): string {
  return jsonLine(parse);
}

export function refusalToJson(text: string, reason: string): string {
  return jsonLine({ text, status: 'refused', reason });
}
