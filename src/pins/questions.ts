import { PREDICATE } from '../school/naming.ts';
import { runsOf } from '../school/text.ts';
import type { Token } from '../text/token.ts';
import type { Analysis, Parse } from '../trees/analysis.ts';
import { sharesOf } from './doubt.ts';
import { mainWordOf, partsOf, phrasesOf } from './phrases.ts';
import { isReading, type Pin, trimmed } from './pin.ts';
import { isMark } from '../strings/letters.ts';

export interface Answer {
  readonly pin: Pin;
  /** The indices of the analyses that give it. */
  readonly analyses: readonly number[];
}

/** Words that the analyses disagree about: a discriminant. */
export interface Question {
  readonly tokens: readonly number[];
  readonly answers: readonly Answer[];
}

/** What a question loses, in nats: for each word that has to be read, and for an answer that only says no. */
const [WORD_COST, DENIAL_COST] = [0.03, 0.15];
/** The weights are not to be trusted here, so each analysis also has an equal part in this much of the whole. */
const EVEN_SHARE = 0.5;

/** All that an analysis says, as pins, by the words that they are about. */
function claimsOf(analysis: Analysis, tokens: readonly Token[], school: boolean): Map<string, Pin> {
  const { words } = analysis;
  const claims = new Map<string, Pin>();
  for (const { node, tokens: own, host } of phrasesOf(analysis, tokens)) {
    if (host === undefined || mainWordOf(analysis, host) === mainWordOf(analysis, node.head)) continue;
    const link = analysis.dependencies
      .slice(node.from, node.to)
      .find(({ head }) => head < node.from || head >= node.to);
    // A relative clause in the Nachfeld has its noun only in the dependencies.
    const isSought = link && link.role === node.role && link.head >= 0 && mainWordOf(analysis, host) !== link.head;
    const word = isSought && analysis.dependencies[host].head !== link.head ? link.head : mainWordOf(analysis, host);
    claims.set(own.join(), { tokens: own, ...(!school && { function: node.role }), host: words[word].token });
  }
  for (const part of school ? partsOf(analysis) : []) {
    const own = trimmed(part.tokens, tokens);
    const askable = part.function !== PREDICATE && runsOf(own).length === 1;
    if (askable) claims.set(own.join(), { tokens: own, function: part.function });
  }
  for (const { token, category, lemma } of words) {
    const key = `reading ${token}`;
    if (!claims.has(key) && !isMark(tokens[token])) claims.set(key, { tokens: [token], category, lemma });
  }
  return claims;
}

/**
 * Up to `count` questions that tell the analyses of a parse apart, the most telling first. With `school`, the
 * answers name Satzglieder in place of roles.
 */
export function questionsOf({ analyses, tokens }: Parse, school: boolean, count: number): Question[] {
  const claims = analyses.map((analysis) => claimsOf(analysis, tokens, school));
  const shares = sharesOf(analyses).map((share) => (1 - EVEN_SHARE) * share + EVEN_SHARE / analyses.length);
  const questions = [...new Map(claims.flatMap((own) => [...own]))].flatMap(([key, some]): Question[] => {
    const answers = new Map<string, { pin: Pin; analyses: number[] }>();
    claims.forEach((own, index) => {
      const pin = own.get(key) ?? { tokens: some.tokens, apart: true };
      const name = JSON.stringify(pin);
      answers.set(name, { pin, analyses: [...(answers.get(name)?.analyses ?? []), index] });
    });
    const sorted = [...answers.values()].sort((a, b) => Number(!!a.pin.apart) - Number(!!b.pin.apart));
    return sorted.length > 1 ? [{ tokens: some.tokens, answers: sorted }] : [];
  });

  /** The entropy of the answers to several questions together. */
  const telling = (asked: readonly Question[]): number => {
    const groups = new Map<string, number>();
    shares.forEach((share, index) => {
      const key = asked.map(({ answers }) => answers.findIndex((answer) => answer.analyses.includes(index))).join();
      groups.set(key, (groups.get(key) ?? 0) + share);
    });
    return [...groups.values()].reduce((sum, share) => sum - share * Math.log(share), 0);
  };
  const cost = ({ tokens: own, answers }: Question): number =>
    WORD_COST * own.length + (answers.some(({ pin }) => pin.apart || isReading(pin)) ? DENIAL_COST : 0);

  const chosen: Question[] = [];
  while (chosen.length < count) {
    const known = telling(chosen);
    const [next] = questions
      .map((question) => ({ question, gain: telling([...chosen, question]) - known }))
      .filter(({ gain }) => gain > 1e-9)
      .sort((a, b) => b.gain - cost(b.question) - (a.gain - cost(a.question)));
    if (!next) break;
    chosen.push(next.question);
  }
  return chosen;
}
