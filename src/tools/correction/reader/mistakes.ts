import { flipped, like } from '../../../correction/lexis.ts';
import { type Difference, differences, labelsOf } from '../../../correction/reader/alignment.ts';
import { capitalise, decapitalise } from '../../../morphology/rewrite.ts';
import { hasAlphanumeric } from '../../../strings/letters.ts';
import type { Dice } from '../../shuffle.ts';
import { misplace } from './misplacing.ts';
import type { Word, Words } from './words.ts';

/** A sentence in tokens, as it was written and as it is meant. */
export interface Wordings {
  readonly written: readonly string[];
  readonly meant: readonly string[];
}

/** What learners did with one word, or with the words of one sort, and how often they met it. */
interface Record {
  met: number;
  readonly slips: Difference[];
}

/** A word that learners have meant so often has a record of its own. */
const OFTEN = 40;
/** So many sentences stay correct. In the others, slips are up to so many times as frequent as with learners. */
const [SPARED, MOST_RATE] = [0.25, 1.1];
/** The chances of slips that are made by rule, since the learners' essays have too few of some: du-forms, say. */
const [OTHER_FORM, NEXT_TOO, SPLIT] = [0.025, 0.3, 0.02];
const SHORTEST_PART = 4;
const STEM = 3;

/** Puts the mistakes of learners into correct text. */
export class Mistakes {
  private readonly records = new Map<string, Record>();

  constructor(
    private readonly words: Words,
    learners: readonly Wordings[],
    private readonly dice: Dice,
  ) {
    for (const { written, meant } of learners) {
      const recordsAt = (at: number): Record[] =>
        this.keysOf(words.of(meant[at], at === 0)).map((key) => this.record(key));
      meant.forEach((_, at) => recordsAt(at).forEach((record) => record.met++));
      const found = differences(written, meant, words.isVerb);
      // Where much is rewritten, a single difference says little.
      const alone = (slip: Difference): boolean =>
        found.every(
          (other) =>
            other === slip || (other.old && other.text && slip.old && slip.text) || Math.abs(other.at - slip.at) > 1,
        );
      for (const slip of found) {
        if (slip.moved || slip.meantAt >= meant.length || !alone(slip)) continue;
        for (const record of recordsAt(slip.meantAt)) record.slips.push(slip);
      }
    }
  }

  /** The tokens of a sentence as a learner might have written it. */
  written(meant: readonly string[]): readonly string[] {
    const { dice, words } = this;
    if (dice() < SPARED) return meant;
    const rate = MOST_RATE * dice();
    const forms = misplace(meant, words, dice, rate);
    const written: string[] = [];
    let declined = false;
    forms.forEach((form, at) => {
      const word = words.of(form, at === 0);
      const chance = declined && word.passes.adjective ? NEXT_TOO : OTHER_FORM * rate;
      const tokens = dice() < chance ? this.otherForm(word) : (this.learnt(word, rate) ?? this.split(word, rate));
      declined = tokens[0] !== form && (word.passes.determiner || word.passes.adjective);
      written.push(...tokens);
    });
    if (written.length === 0) return meant;
    // Where the first word is gone, the next one has its capital.
    if (written[0] === forms[1] && forms[0] === capitalise(forms[0])) written[0] = capitalise(written[0]);
    return written;
  }

  private keysOf({ form, sort, first }: Word): string[] {
    return [`${first ? '^' : ''}${form}`, `${first ? '^' : ''} ${sort}`];
  }

  private record(key: string): Record {
    if (!this.records.has(key)) this.records.set(key, { met: 0, slips: [] });
    return this.records.get(key)!;
  }

  private pick<T>(items: readonly T[]): T {
    return items[Math.floor(this.dice() * items.length)];
  }

  private otherForm(word: Word): string[] {
    const others = this.words.otherForms(word);
    return [others.length > 0 ? like(word.form, this.pick(others)) : word.form];
  }

  private learnt(word: Word, rate: number): string[] | undefined {
    const [own, shared] = this.keysOf(word).map((key) => this.records.get(key));
    const record = own && own.met >= OFTEN ? own : shared;
    if (!record || this.dice() * (record.met + 2) >= rate * record.slips.length) return undefined;
    const slip = this.pick(record.slips);
    const { old, text } = slip;
    const { form, first } = word;
    if (!text) return first || !this.words.isFrequent(old) ? undefined : [old, form];
    if (!old) return this.words.isFrequent(form) ? [] : undefined;
    if (record === own) return this.words.isFrequent(old) || labelsOf(slip).at(-1) !== 'other' ? [old] : undefined;
    const [label, plain] = labelsOf(slip);
    if (label === 'recased') return [flipped(form)];
    return hasAlphanumeric(form) && (label[0] === '-' || plain === 'respelt')
      ? [respelt(form, slip) ?? this.mistyped(form)]
      : undefined;
  }

  /** With a letter left out, doubled, or changed to one from elsewhere in the word. */
  private mistyped(form: string): string {
    if (form.length < SHORTEST_PART) return form;
    const at = 1 + Math.floor(this.dice() * (form.length - 2));
    return form.slice(0, at) + this.pick(['', form[at].repeat(2), this.pick([...form.slice(1)])]) + form.slice(at + 1);
  }

  private split({ form, passes }: Word, rate: number): string[] {
    if (!passes.noun || form.length < 2 * SHORTEST_PART || this.dice() >= SPLIT * rate) return [form];
    const { counts } = this.words.lexis;
    for (let at = SHORTEST_PART; at <= form.length - SHORTEST_PART; at++) {
      const parts = [form.slice(0, at), capitalise(form.slice(at))];
      if (parts.every((part) => counts.word(part) > 2))
        return this.dice() < 0.7 ? parts : [parts[0], decapitalise(parts[1])];
    }
    return [form];
  }
}

/** The same letters changed in another word, if it has them. */
function respelt(form: string, { old, text }: Difference): string | undefined {
  let [start, end] = [0, 0];
  const shorter = Math.min(old.length, text.length);
  while (start < shorter && old[start] === text[start]) start++;
  while (end < shorter - start && old.at(-1 - end) === text.at(-1 - end)) end++;
  // A letter that is added needs the one before it to say where.
  if (start === text.length - end && start > 0) start--;
  const [wrong, right] = [old, text].map((word) => word.slice(start, word.length - end));
  const at = end === 0 ? (form.endsWith(right) ? form.length - right.length : -1) : form.indexOf(right, 1);
  return at < (end === 0 ? STEM : 1) ? undefined : form.slice(0, at) + wrong + form.slice(at + right.length);
}
