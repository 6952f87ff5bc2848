import { opensLookbehind, parsePattern, type Pattern, piecesOf, type Repetition } from './pattern-syntax.ts';

/** Where each group begins and ends. */
type Captures = readonly (readonly [number, number] | undefined)[];
/** What is left to try. It is called only when its turn comes, so a long match does not deepen the stack. */
type Attempt = () => Attempt | Captures | undefined;
type Continuation = (at: number, captures: Captures) => Attempt;
type Matcher = (at: number, captures: Captures, next: Continuation) => ReturnType<Attempt>;

/** Backtracking as the standard describes it. The browser's own expressions test each character. */
class Search {
  text = '';
  private readonly untried: Attempt[] = [];

  constructor(
    private readonly flags: string,
    private readonly names: readonly (string | undefined)[],
  ) {}

  run(matcher: Matcher, at: number, captures: Captures): Captures | undefined {
    const { untried } = this;
    const floor = untried.length;
    let step = matcher(at, captures, (_, found) => () => found);
    while (typeof step === 'function' || (!step && untried.length > floor)) step = (step ?? untried.pop()!)();
    untried.length = floor;
    return step;
  }

  /** How many code units the character at this place has. */
  widthAt(at: number): number {
    return this.flags.includes('u') && this.text.codePointAt(at)! > 0xffff ? 2 : 1;
  }

  compile(pattern: Pattern, backward = false): Matcher {
    switch (pattern.kind) {
      case 'character':
      case 'place': {
        const own = new RegExp(pattern.source, `${this.flags.replace(/[dgy]/g, '')}y`);
        const stepsBack = backward && pattern.kind === 'character';
        return (at, captures, next) => {
          const from = (own.lastIndex = stepsBack ? at - this.widthAt(at - 2) : at);
          return from >= 0 && own.test(this.text) ? next(stepsBack ? from : own.lastIndex, captures) : undefined;
        };
      }
      case 'reference': {
        const fold = (text: string): string => (this.flags.includes('i') ? text.toLowerCase() : text);
        return (at, captures, next) => {
          const span = captures[Number(pattern.group) || this.names.indexOf(pattern.group)];
          const wanted = span ? this.text.slice(...span) : '';
          const from = backward ? at - wanted.length : at;
          const same = from >= 0 && fold(this.text.slice(from, from + wanted.length)) === fold(wanted);
          return same ? next(backward ? from : at + wanted.length, captures) : undefined;
        };
      }
      case 'choice': {
        const options = pattern.sequences.map((sequence) => this.sequence(sequence, backward));
        return options.reduceRight((others, first) => (at, captures, next) => {
          this.untried.push(() => others(at, captures, next));
          return first(at, captures, next);
        });
      }
      case 'group': {
        const body = this.compile(pattern.body, backward);
        return (at, captures, next) =>
          body(at, captures, (end, inner) =>
            next(end, Object.assign([...inner], { [pattern.index]: backward ? [end, at] : [at, end] })),
          );
      }
      case 'look': {
        const body = this.compile(pattern.body, pattern.behind);
        return (at, captures, next) => {
          const found = this.run(body, at, captures);
          return !found === pattern.negated ? next(at, found ?? captures) : undefined;
        };
      }
      case 'repetition':
        return this.repetition(pattern, this.compile(pattern.body, backward));
    }
  }

  private sequence(patterns: readonly Pattern[], backward: boolean): Matcher {
    const matchers = patterns.map((pattern) => this.compile(pattern, backward));
    return (backward ? matchers.reverse() : matchers).reduceRight<Matcher>(
      (rest, first) => (at, captures, next) => first(at, captures, (end, found) => () => rest(end, found, next)),
      (at, captures, next) => next(at, captures),
    );
  }

  private repetition({ least, most, lazy, groups }: Repetition, body: Matcher): Matcher {
    const after = (count: number, at: number, captures: Captures, next: Continuation): ReturnType<Attempt> => {
      const stop: Attempt = () => next(at, captures);
      const go: Attempt = () =>
        body(
          at,
          [...captures].fill(undefined, ...groups),
          (end, found) => () => (end === at && count >= least ? undefined : after(count + 1, end, found, next)),
        );
      if (count < least) return go;
      if (count >= most) return stop;
      this.untried.push(lazy ? go : stop);
      return lazy ? stop : go;
    };
    return (at, captures, next) => after(0, at, captures, next);
  }
}

/** A regular expression with lookbehind, for browsers that have none. `replace`, `test` and the rest go through `exec`. */
export class LookbehindRegExp extends RegExp {
  private readonly written: string;
  private readonly names: readonly (string | undefined)[];
  private readonly search: Search;
  private readonly matcher: Matcher;

  constructor(pattern: string | RegExp, flags = typeof pattern === 'string' ? '' : pattern.flags) {
    const source = typeof pattern === 'string' ? pattern : pattern.source;
    // With lookahead in its place, the browser checks the syntax and keeps the flags.
    const ahead = piecesOf(source).map((piece) => (opensLookbehind(piece) ? piece.replace('<', '') : piece));
    super(ahead.join(''), flags);
    const parsed = parsePattern(source);
    this.written = source;
    this.names = parsed.names;
    this.search = new Search(flags, parsed.names);
    this.matcher = this.search.compile(parsed.pattern);
  }

  override get source(): string {
    return this.written;
  }

  override exec(input: string): RegExpExecArray | null {
    const { search, names, sticky } = this;
    const text = (search.text = String(input));
    const moves = this.global || sticky;
    for (let index = moves ? this.lastIndex : 0; index <= text.length; index += search.widthAt(index)) {
      const captures = search.run(this.matcher, index, []);
      if (!captures && sticky) break;
      if (!captures) continue;
      if (moves) this.lastIndex = captures[0]![1];
      const texts = names.map((_, group) => captures[group] && text.slice(...captures[group]));
      const named = names.flatMap((name, group) => (name ? [[name, texts[group]]] : []));
      const groups = named.length > 0 ? Object.fromEntries(named) : undefined;
      return Object.assign(texts, { index, input: text, groups }) as RegExpExecArray;
    }
    if (moves) this.lastIndex = 0;
    return null;
  }
}

function hasLookbehind(): boolean {
  try {
    return RegExp('(?<=a)b').test('ab');
  } catch {
    return false;
  }
}

/** Has `RegExp` make these where a pattern needs it. The build turns each such literal into a call. */
export function supplyLookbehind(): void {
  if (hasLookbehind()) return;
  const make = (Native: RegExpConstructor, [pattern, flags]: [string | RegExp, string?]): RegExp => {
    const source = pattern instanceof Native ? pattern.source : String(pattern);
    const needed = source.includes('(?<') && piecesOf(source).some(opensLookbehind);
    return new (needed ? LookbehindRegExp : Native)(pattern, flags);
  };
  globalThis.RegExp = new Proxy(RegExp, {
    construct: make,
    apply: (Native, _, values: [string | RegExp, string?]) => make(Native, values),
  });
}
