import { InputError } from '../errors/errors.ts';

const SIGNATURES: readonly (readonly [start: RegExp, kind: string])[] = [
  [/^%PDF-\d/, 'a PDF file'],
  [/^PK[^ -~\xA0-\xFF]{2}/, 'a zip archive, such as a Word or OpenDocument file'],
  [/^\xD0\xCF[^ -~\xA0-\xFF]\xE0/, 'a Word or Excel file'],
  [/^\{\\rtf\d/, 'an RTF file'],
  [/^[^ -~\xA0-\xFF]\x8B/, 'a gzip archive'],
  [/^(\x89PNG|\xFF\xD8\xFF|GIF8[79]a)/, 'a picture'],
  [/^(\xFF\xFE\0\0|\0\0\xFE\xFF)/, 'UTF-32'],
];
/** Enough bytes for every signature, and to see the zeros of UTF-16 that has no byte-order mark. */
const SNIFF = 8;

/** Windows-1252 from 0x80 to 0x9F, where it differs from Latin-1. Node 20's own decoder reads these as Latin-1. */
const WINDOWS = '€\0‚ƒ„…†‡ˆ‰Š‹Œ\0Ž\0\0‘’“”•–—˜™š›œ\0žŸ';
/** A letter beyond ASCII in UTF-8, as it looks when its bytes are read one by one. */
const UTF8_BYTES = /\xC3[\x80-\xBF]|\xE2\x80[\x80-\xBF]/;
/**
 * In Mac Roman and the DOS code pages the accented letters lie where Windows-1252 has punctuation or nothing,
 * which does not occur between two small letters.
 */
const OTHER_CODE_PAGE = /[\x81\x8D\x8F\x90\x9D]|[a-z][\x84\x86-\x89\x8A\x94\x9F\xA7][a-z]/;

const LINE_FEED = 10;

function byteString(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return text;
}

function concatenate(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

function utf16Of(start: string): 'utf-16le' | 'utf-16be' | undefined {
  if (/^(\xFF\xFE|([^]{2})?[^\0]\0[^\0]\0)/.test(start)) return 'utf-16le';
  if (/^(\xFE\xFF|([^]{2})?\0[^\0]\0[^\0])/.test(start)) return 'utf-16be';
  return undefined;
}

const strictUtf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

function utf8(bytes: Uint8Array): string | undefined {
  try {
    const text = strictUtf8.decode(bytes);
    // "Spaß“" in Windows-1252 happens to be valid UTF-8 as well, with a letter of the N'Ko script.
    return /(^|[a-zA-Z])[\u07C0-\u07FF]/.test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}

/** How many bytes at the end begin a UTF-8 character without finishing it. */
function unfinished(bytes: Uint8Array): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back];
    if (byte < 0x80) return 0;
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? back : 0;
  }
  return 0;
}

/**
 * Turns bytes into text, piece by piece: UTF-8, UTF-16 or Windows-1252, without a byte-order mark, and with a line
 * feed for each line end. What is not text, or not clearly in one encoding, is refused with its line.
 */
export class Decoder {
  private held: Uint8Array = new Uint8Array();
  private started = false;
  private utf16: TextDecoder | undefined;
  /** Decided by the first byte beyond ASCII. */
  private encoding: 'UTF-8' | 'Windows-1252' | undefined;
  private afterReturn = false;
  private line = 1;
  /** For writing the text back: that of Windows, once one has been read. */
  lineEnd: '\n' | '\r\n' = '\n';

  constructor(private readonly name: string) {}

  push(chunk: Uint8Array, last = false): string {
    let bytes = concatenate(this.held, chunk);
    this.held = new Uint8Array();
    if (!this.started) {
      if (bytes.length < SNIFF && !last && (bytes.at(-1) !== LINE_FEED || bytes.some((byte) => byte % 0xfe < 2))) {
        this.held = bytes;
        return '';
      }
      this.start(byteString(bytes.subarray(0, SNIFF)));
    }
    if (this.utf16) return this.accept(this.fromUtf16(this.utf16, bytes, last));
    if (!last) {
      const end = bytes.length - unfinished(bytes);
      [bytes, this.held] = [bytes.subarray(0, end), bytes.slice(end)];
    }
    const text = this.encoding === 'Windows-1252' ? undefined : utf8(bytes);
    if (text === undefined) return this.lineByLine(bytes);
    if (text.length < bytes.length) this.encoding = 'UTF-8';
    return this.accept(text);
  }

  private start(head: string): void {
    this.started = true;
    const kind = SIGNATURES.find(([signature]) => signature.test(head))?.[1];
    if (kind) throw new InputError(`${this.name} is ${kind}. Save it as plain text in UTF-8.`);
    const utf16 = utf16Of(head);
    if (utf16) this.utf16 = new TextDecoder(utf16, { fatal: true });
  }

  private fromUtf16(decoder: TextDecoder, bytes: Uint8Array, last: boolean): string {
    try {
      return decoder.decode(bytes, { stream: !last });
    } catch {
      throw new InputError(`${this.name} begins as UTF-16 but is cut off or damaged. Save it again as UTF-8.`);
    }
  }

  private lineByLine(bytes: Uint8Array): string {
    let text = '';
    for (let from = 0, to; from < bytes.length; from = to) {
      to = bytes.indexOf(LINE_FEED, from) + 1 || bytes.length;
      text += this.accept(this.fromEightBits(bytes.subarray(from, to)));
    }
    return text;
  }

  private fromEightBits(line: Uint8Array): string {
    const raw = byteString(line);
    if (!/[\x80-\xFF]/.test(raw) || raw.includes('\0')) return raw;
    const text = this.encoding === 'Windows-1252' ? undefined : utf8(line);
    if (text !== undefined) {
      this.settle('UTF-8');
      return text;
    }
    if (UTF8_BYTES.test(raw)) this.settle('UTF-8');
    this.settle('Windows-1252');
    if (OTHER_CODE_PAGE.test(raw)) this.refuse('This is not UTF-8 or Windows-1252; it may be Mac Roman or DOS text.');
    return raw.replace(/[\x80-\x9F]/g, (byte) => WINDOWS[byte.charCodeAt(0) - 0x80]);
  }

  private settle(encoding: 'UTF-8' | 'Windows-1252'): void {
    this.encoding ??= encoding;
    if (this.encoding !== encoding) this.refuse('The text mixes UTF-8 with another encoding, or is damaged here.');
  }

  private accept(decoded: string): string {
    if (!decoded) return '';
    // Files that were joined have a byte-order mark at the start of each part.
    const text = (this.afterReturn ? decoded.replace(/^\n/, '') : decoded)
      .replace(/\r\n?|[\x85\u2028]/g, '\n')
      .replaceAll('\uFEFF', '');
    if (decoded.includes('\r\n') || (this.afterReturn && decoded[0] === '\n')) this.lineEnd = '\r\n';
    this.afterReturn = decoded.endsWith('\r');
    const zero = text.indexOf('\0');
    const end = zero < 0 ? text.length : zero;
    for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) this.line++;
    if (zero >= 0) this.refuse('This is not text: it holds a zero byte.');
    return text;
  }

  private refuse(cause: string): never {
    throw new InputError(`${this.name}:${this.line}: ${cause} Save it as plain text in UTF-8.`);
  }
}

/** The text of a whole file. `name` is for messages. */
export function decode(bytes: Uint8Array, name: string): string {
  return new Decoder(name).push(bytes, true);
}
