import type { Label } from '../school/division.ts';
import { PREDICATE } from '../school/naming.ts';
import type { School } from '../school/school.ts';
import type { Token } from '../text/token.ts';
import type { Analysis } from '../trees/analysis.ts';
import { partnersOf, partsOf, type Phrase, phrasesOf } from './phrases.ts';
import { isReading, type Pin, sameTokens, trimmed } from './pin.ts';
import type { Demand } from './restriction.ts';

/** What a pin means in one sentence: for the search, and for a finished analysis. */
export class Meaning {
  /** Where its function is one of school grammar. */
  readonly label: Label | undefined;
  private readonly roles: readonly string[] | undefined;

  /** `free` is the best analysis without pins. With `node`, a step on the way to a larger phrase will do. */
  constructor(
    readonly pin: Pin,
    private readonly tokens: readonly Token[],
    private readonly school: School | undefined,
    private readonly free: Analysis,
    private readonly node = false,
  ) {
    const meant = pin.function === undefined ? undefined : school?.meaningOf(pin.function);
    this.label = meant && { tokens: pin.tokens, function: meant.function, kind: meant.kind };
    this.roles = meant?.roles ?? (pin.function === undefined ? undefined : [pin.function]);
  }

  /** Whether a Satzglied with its words need not be one node. */
  get flexible(): boolean {
    return !!this.label && this.label.function !== PREDICATE;
  }

  /** Its weaker sense, if it only asks for a phrase and the free analysis has a node over its words. */
  get weakened(): Meaning {
    const bare = !this.roles && this.pin.host === undefined && !this.pin.apart && !isReading(this.pin);
    return bare && this.own(this.free) ? new Meaning(this.pin, this.tokens, this.school, this.free, true) : this;
  }

  /** With `loosely`, all that might turn out to meet the pin passes. Otherwise only its usual shape does. */
  demand(loosely: boolean): Demand | undefined {
    const { pin, label, roles, free } = this;
    const { tokens, host } = pin;
    if (!this.ofPhrase) return undefined;
    if (pin.apart || this.node) return { tokens, shape: pin.apart ? 'apart' : 'node' };
    const partners = free.words.flatMap(({ token }, word) => (token === host ? partnersOf(free, word) : []));
    const hosts = host === undefined ? undefined : partners.map((word) => free.words[word].token);
    if (!label || !this.school) return { tokens, shape: 'phrase', roles, hosts };
    const { verbless, roles: all } = this.school.tables;
    if (this.flexible) return { tokens, shape: loosely ? 'part' : 'phrase', roles, hosts, verbless };
    const others = [...all].flatMap(([name, own]) => (name === PREDICATE ? [] : own));
    const barred = others.filter((role) => !roles?.includes(role));
    return { tokens, shape: 'verbs', roles: roles?.filter((role) => !others.includes(role)), barred, verbless };
  }

  /** Whether a word of its token has the reading that it asks for. */
  reads(category: string, lemma: string): boolean {
    return (this.pin.category ?? category) === category && (this.pin.lemma ?? lemma) === lemma;
  }

  isMetBy(analysis: Analysis): boolean {
    const { pin, label } = this;
    const words = analysis.words.filter(({ token }) => token === pin.tokens[0]);
    if (!words.some(({ category, lemma }) => this.reads(category, lemma))) return false;
    if (!this.ofPhrase) return true;
    const phrase = this.own(analysis);
    if (pin.apart) return !phrase?.whole;
    if (pin.host !== undefined && !(phrase && hostsOf(analysis, phrase).includes(pin.host))) return false;
    if (label) return this.parts(analysis).some(({ function: name, kind }) => this.isLabel(name, kind));
    if (this.roles) return phrase?.node.role === pin.function;
    return !!phrase && (phrase.whole || this.node);
  }

  /** Whether an analysis gives its words another function, unless it is told. */
  overrules(unlabelled: Analysis): boolean {
    return !!this.label && !this.parts(unlabelled).some((part) => part.function === this.label?.function);
  }

  private get ofPhrase(): boolean {
    return !isReading(this.pin) || !!this.roles || this.pin.host !== undefined;
  }

  private isLabel(name: string, kind: string | undefined): boolean {
    return name === this.label?.function && (this.label.kind ?? kind) === kind;
  }

  private parts(analysis: Analysis): ReturnType<typeof partsOf> {
    return partsOf(analysis).filter(({ tokens }) => sameTokens(trimmed(tokens, this.tokens), this.pin.tokens));
  }

  private own(analysis: Analysis): Phrase | undefined {
    return phrasesOf(analysis, this.tokens).find(({ tokens }) => sameTokens(tokens, this.pin.tokens));
  }
}

/** The tokens that a phrase can be said to hang on: by the tree, or by the dependencies. */
function hostsOf(analysis: Analysis, { node: { from, to }, host }: Phrase): number[] {
  const link = analysis.dependencies.slice(from, to).find(({ head }) => head < from || head >= to);
  return [host ?? -1, link?.head ?? -1]
    .flatMap((word) => (word < 0 ? [] : partnersOf(analysis, word)))
    .map((word) => analysis.words[word].token);
}
