import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, Decoder } from '../../src/text/decode.ts';
import { InputError } from '../../src/errors/errors.ts';

const TEXT = '„Der Spaß“ – für 5 €.\nHans fährt ab.\n';
const bytes = (text) => Buffer.from(text, 'latin1');
const ENCODED = {
  'UTF-8': Buffer.from(TEXT),
  'a byte-order mark': Buffer.from(`\uFEFF${TEXT}`),
  'UTF-16 LE': Buffer.from(`\uFEFF${TEXT}`, 'utf16le'),
  'UTF-16 BE': Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16(),
  'UTF-16 LE without a mark': Buffer.from(TEXT, 'utf16le'),
  'UTF-16 BE without a mark': Buffer.from(TEXT, 'utf16le').swap16(),
  'Windows-1252': bytes('\x84Der Spa\xDF\x93 \x96 f\xFCr 5 \x80.\nHans f\xE4hrt ab.\n'),
  'CR LF': Buffer.from(TEXT.replaceAll('\n', '\r\n')),
  CR: Buffer.from(TEXT.replaceAll('\n', '\r')),
};

test.each(Object.entries(ENCODED))('%s, in pieces of any size', (_, encoded) => {
  for (let size = 1; size <= encoded.length; size++) {
    const decoder = new Decoder('a.txt');
    let text = '';
    for (let at = 0; at < encoded.length; at += size) text += decoder.push(encoded.subarray(at, at + size));
    expect(text + decoder.push(new Uint8Array(), true)).toBe(TEXT);
  }
});

test('Windows-1252 that happens to be valid UTF-8', () => {
  expect(decode(bytes('Viel Spa\xDF\x93\n'), 'a.txt')).toBe('Viel Spaß“\n');
});

test.each([
  ['%PDF-1.7\n', 'a.txt is a PDF file'],
  ['PK\x03\x04\x14\0\0\0', 'a.txt is a zip archive'],
  ['\xFF\xFE\0\0a\0\0\0', 'a.txt is UTF-32'],
  ['\xFF\xFEa\0b\0c', 'cut off or damaged'],
  ['Hans kommt.\nab\0\0\0c', 'a.txt:2: This is not text'],
  ['f\xC3\xA4hrt\n\nf\xE4hrt\n', 'a.txt:3: The text mixes UTF-8 with another encoding'],
  ['f\xE4hrt\nf\xC3\xA4hrt\n', 'a.txt:2: The text mixes UTF-8 with another encoding'],
  ['Hans f\x8Ahrt ab.', 'a.txt:1: This is not UTF-8 or Windows-1252'],
  ['Hans f\x84hrt ab.', 'a.txt:1: This is not UTF-8 or Windows-1252'],
])('%j is refused', (raw, message) => {
  expect(() => decode(bytes(raw), 'a.txt')).toThrow(message);
});

test('any bytes give text or a refusal', () => {
  const property = fc.property(fc.uint8Array(), (raw) => {
    try {
      return !/[\0\r]/.test(decode(raw, 'a.txt'));
    } catch (error) {
      return error instanceof InputError;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
