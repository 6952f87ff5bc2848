import type { Finding } from '../correction/finding.ts';
import { type Wording, wording } from './exercise.ts';

const QUOTES = { de: '„“', en: '“”' } as const;

/** A finding's reason as plain text, which has only quotation marks to set apart the words that it cites. */
export function plainReason({ reason, cited }: Pick<Finding, 'reason' | 'cited'>): Wording {
  return wording((lang) => {
    const cuts = [0, ...(cited[lang] ?? []).flat()];
    const [open, close] = QUOTES[lang];
    const pieces = cuts.map((cut, at) => (reason[lang] ?? '').slice(cut, cuts[at + 1]));
    return pieces.map((piece, at) => (at % 2 ? open + piece + close : piece)).join('');
  });
}
