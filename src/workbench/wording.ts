import type { Cause, Seen } from './failure.ts';
import type { Fate } from './inspection.ts';
import { type Explanation, MOST_WORDS, type Verdict } from './verdicts.ts';

export const points = (score: number): string => score.toFixed(2).replace(/^-(0\.00)$/, '$1');

/** `Vptc(VP#1) = um weiter`, with + and − for a flag. */
export function valuesOf({ label, values }: Seen): string {
  return `${label} = ${typeof values === 'boolean' ? (values ? '+' : '−') : values.join(' ') || '∅'}`;
}

/** What `why` says, on the command line and on the English page. */
export const english = {
  verdicts: {
    used: 'in the tree',
    outranked: 'built but outranked',
    pruned: 'pruned',
    unused: 'built but led nowhere',
    failed: 'failed',
  } satisfies Record<Verdict, string>,

  cause(cause: Cause): string {
    const { holds } = cause;
    if (cause.kind === 'test') return `${cause.text} is ${holds}`;
    if (cause.kind === 'class') return `${cause.item} is ${holds ? '' : 'not '}in the class ${cause.name}`;
    const { attribute, owner = 'the result', values } = cause.kind === 'member' ? cause.list : cause.seen;
    if (cause.kind === 'member') return `${cause.item} is ${holds ? '' : 'not '}in the ${attribute} of ${owner}`;
    return `${owner} ${holds ? 'has' : typeof values === 'boolean' ? 'lacks' : 'has no'} ${attribute}`;
  },

  fate(fate: Fate): string {
    if (!('by' in fate)) return fate.verdict === 'used' ? '' : 'No complete parse contains it.';
    if (!('score' in fate)) {
      return {
        daughter: 'The rule would apply, but a daughter fell out of the beam.',
        reading: 'The rule would apply, but the tagger left out this reading of the word as unlikely.',
        flags: 'It would take an error flag, and the parser found a parse without one or allows no more.',
        budget: 'The budget of steps ran out first.',
      }[fate.by];
    }
    const [score, best] = [points(fate.score), points(fate.best)];
    if (fate.by === 'beam') return `It fell out of the beam with ${score}. The best of its category has ${best}.`;
    if (fate.by === 'parse') return `The best parse with it scores ${score}, and the tree ${best}.`;
    return `It scores ${score}, and ${fate.winner ?? 'another reading'} gives the same phrase with ${best}.`;
  },

  untried({ rule, kind, wanted }: Explanation): string {
    if (wanted.length === 0)
      return kind === 'rule' ? `${rule} is switched off.` : `No rule that is switched on uses ${rule}.`;
    const [left, right] = wanted.map((categories) => categories.join(' or '));
    return `${rule} was not tried: the chart has no ${right ? `${left} followed by ${right}` : left} over these words.`;
  },

  completing: 'Each of these conditions alone keeps the sentence from a complete parse.',
  joining: 'No single condition was found to blame. Each of these keeps two pieces apart.',
  tooLong: `The nearest misses are sought in sentences of up to ${MOST_WORDS} words. Try a part of this one.`,
  noMisses: 'No rule comes within one condition of joining the pieces. A rule or a reading of a word may be missing.',
};
