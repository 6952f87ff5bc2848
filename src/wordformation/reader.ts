import { didYouMean } from '../errors/suggest.ts';
import type { GrammarSource } from '../source/source.ts';
import { readTable, type Row } from '../source/table.ts';
import { anything, type Description, MAX_VALUES } from './features.ts';
import { PARTS, type Path, type Pattern, type Rewriting, type StemRule, type WordGrammar } from './grammar.ts';

export function wordGrammarFiles(files: GrammarSource['files']): string[] {
  return Object.keys(files)
    .filter((file) => /^morphology\/.*\.wf$/.test(file))
    .sort();
}

/** Features are declared first, so that the files may come in any order. Throws a GrammarError. */
export function readWordGrammar(files: GrammarSource['files']): WordGrammar {
  const reader = new Reader();
  const rows = wordGrammarFiles(files).flatMap((file) => readTable(files, file));
  for (const row of rows) if (row.cells[0] === 'feature') reader.declare(row);
  for (const row of rows) if (row.cells[0] !== 'feature') reader.read(row);
  return reader.grammar;
}

/** The names of the rules, with the one for words that an inflection class makes from others. */
export function formationRules(files: GrammarSource['files']): string[] {
  const { rules, conversion } = readWordGrammar(files);
  return [...rules.map(({ name }) => name), ...(conversion ? [conversion] : [])];
}

/** The cells of a row from one keyword up to the next. */
class Clause {
  readonly cells: readonly string[];

  constructor(
    private readonly row: Row,
    private readonly from: number,
    to = row.cells.length,
  ) {
    this.cells = row.cells.slice(from, to);
  }

  fail(message: string, cell = 0): never {
    return this.row.fail(message, this.from + cell);
  }
}

/** Cuts a row at its keywords. What comes before the first is under the empty key. */
function clausesOf(row: Row, from: number, keywords: readonly string[]): Record<string, Clause | undefined> {
  const clauses: Record<string, Clause> = {};
  let [keyword, start] = ['', from];
  for (let cell = from; cell <= row.cells.length; cell++) {
    if (cell < row.cells.length && !keywords.includes(row.cells[cell])) continue;
    if (clauses[keyword]) row.fail(`"${keyword}" is given twice.`, start - 1);
    clauses[keyword] = new Clause(row, start, cell);
    [keyword, start] = [row.cells[cell], cell + 1];
  }
  return clauses;
}

function flag(clause: Clause | undefined): boolean {
  if (clause?.cells.length) clause.fail(`"${clause.cells[0]}" is not expected here.`);
  return clause !== undefined;
}

function costOf(clause: Clause | undefined): number {
  if (!clause) return 0;
  if (!/^\d{1,3}(\.\d+)?$/.test(clause.cells.join(' '))) clause.fail('Expected one number from 0 to 999 as the cost.');
  return Number(clause.cells[0]);
}

function patternsOf(clause: Clause): Pattern[] {
  if (clause.cells.length === 0) clause.fail('Expected a category of the dictionary.');
  return clause.cells.map((cell, index) => {
    if (!/^\p{Lu}[\p{L}\w]*(\+[\p{L}\w]+(=[\p{L}\w]+)?|\^[\p{L}\w]+)*$/u.test(cell))
      clause.fail('Expected CATEGORY, CATEGORY+Flag or CATEGORY^Flag.', index);
    const [category, ...marks] = cell.split(/(?=[+^])/);
    const marked = (sign: string): string[] => marks.filter((mark) => mark[0] === sign).map((mark) => mark.slice(1));
    const has = marked('+').map((mark) => mark.split('='));
    return { category, has: Object.fromEntries(has.map(([name, ...values]) => [name, values])), lacks: marked('^') };
  });
}

function rewritingsOf(clause: Clause): Rewriting[] {
  return clause.cells.map((cell, index) => {
    if (!/^\p{L}*>\p{L}*$/u.test(cell))
      clause.fail('Expected the ending of the lemma, ">" and that of the stem.', index);
    const [lemma, stem] = cell.toLowerCase().split('>');
    let common = 0;
    while (common < lemma.length && lemma[common] === stem[common]) common++;
    return [lemma.slice(0, common), lemma.slice(common), stem.slice(common)];
  });
}

function cutWords(clause: Clause, place: string): [string, string][] {
  if (clause.cells.length === 0) clause.fail(`Expected a word with "|" where ${place}.`);
  return clause.cells.map((cell, index) => {
    if (!/^\p{L}+\|\p{L}+$/u.test(cell)) clause.fail(`Expected a word with "|" where ${place}.`, index);
    return cell.split('|') as [string, string];
  });
}

class Reader {
  // prettier-ignore
  readonly grammar: WordGrammar = {
    features: [], words: [], rules: [], morphemes: [], stems: [], classes: [],
    umlauts: [], shared: [], dropped: [], lexical: [], whole: [], inner: [], short: [], simple: [], splits: [],
    nameEndings: [], terms: [],
  };
  private readonly values = new Map<string, readonly [feature: number, bit: number]>();
  /** Equations belong to the rule right above them. */
  private inRule = false;

  private readonly statements: Readonly<Record<string, (row: Row) => unknown>> = {
    word: (row) => this.grammar.words.push(this.description(new Clause(row, 1))),
    rule: (row) => this.rule(row),
    affix: (row) => this.affix(row),
    bound: (row) => this.bound(row),
    head: (row) => this.stem(row, 'head', ['from', 'as', 'hyphen', 'cost']),
    stem: (row) => this.stem(row, 'stem', ['from', 'by', 'umlaut', 'inflected', 'unrivalled', 'cost']),
    digits: (row) => this.stem(row, 'digits', ['cost']),
    hyphenated: (row) => this.stem(row, 'hyphenated', ['cost']),
    unknown: (row) => this.stem(row, 'unknown', ['cost']),
    class: (row) => this.wordClass(row),
    umlauts: (row) => this.umlauts(row),
    share: (row) => this.grammar.shared.push(...row.cells.slice(1)),
    drop: (row) => this.grammar.dropped.push(...row.cells.slice(1)),
    lexical: (row) => this.grammar.lexical.push(...row.cells.slice(1)),
    converted: ({ cells, fail }) =>
      (this.grammar.conversion = cells.length === 2 ? cells[1] : fail('Expected "converted NAME".')),
    split: (row) => this.grammar.splits.push(...cutWords(new Clause(row, 1), 'its parts meet')),
    whole: (row) => this.grammar.whole.push(...patternsOf(new Clause(row, 1))),
    inner: (row) => this.grammar.inner.push(...row.cells.slice(1)),
    short: (row) => this.grammar.short.push(...row.cells.slice(1)),
    simple: (row) => this.grammar.simple.push(...row.cells.slice(1)),
    term: (row) => this.term(row),
    names: (row) => this.grammar.nameEndings.push(...row.cells.slice(1).map((cell) => cell.toLowerCase())),
  };

  declare({ cells, fail }: Row): void {
    const [, name, sign, ...values] = cells;
    const { features } = this.grammar;
    if (sign !== '=' || values.length === 0) fail('Expected "feature NAME = VALUE VALUE …".');
    if (features.some((other) => other.name === name)) fail(`The feature ${name} is declared twice.`, 1);
    if (values.length > MAX_VALUES) fail(`A feature may have at most ${MAX_VALUES} values.`, 3 + MAX_VALUES);
    values.forEach((value, index) => {
      if (!/^\p{Lu}[\p{L}\d]*$/u.test(value)) fail('A value is a word that begins with a capital.', 3 + index);
      if (this.values.has(value)) fail(`The value ${value} is declared twice.`, 3 + index);
      this.values.set(value, [features.length, 1 << index]);
    });
    features.push({ name, values });
  }

  read(row: Row): void {
    const [keyword] = row.cells;
    if (keyword.startsWith('<')) return this.equation(row);
    if (!Object.hasOwn(this.statements, keyword)) {
      row.fail(
        `A line cannot begin with "${keyword}".${didYouMean(keyword, ['feature', ...Object.keys(this.statements)])}`,
      );
    }
    if (this.grammar.features.length === 0) row.fail('Declare a feature first: "feature NAME = VALUE VALUE …".');
    this.statements[keyword](row);
    this.inRule = keyword === 'rule';
  }

  private value(name: string, fail: (message: string) => never): readonly [feature: number, bit: number] {
    return this.values.get(name) ?? fail(`No feature has the value "${name}".${didYouMean(name, this.values.keys())}`);
  }

  /** Values of one feature are alternatives. */
  private description(clause: Clause | undefined): Description {
    const masks = this.grammar.features.map(() => 0);
    clause?.cells.forEach((cell, index) => {
      const [feature, bit] = this.value(cell, (message) => clause.fail(message, index));
      masks[feature] |= bit;
    });
    return anything(this.grammar.features).map((all, feature) => masks[feature] || all);
  }

  private rule(row: Row): void {
    const { '': shape, recorded, compound, cost } = clausesOf(row, 1, ['recorded', 'compound', 'cost']);
    const [, name, second] =
      /^(\p{L}[\p{L}\d]*) ?: X0 -> X1( X2)?$/u.exec(shape!.cells.join(' ')) ??
      row.fail('Expected "rule NAME: X0 -> X1 X2" or "rule NAME: X0 -> X1".');
    if (compound && !second) row.fail('A compound has two daughters.');
    this.grammar.rules.push({
      name,
      daughters: second ? 2 : 1,
      recorded: flag(recorded),
      compound: flag(compound),
      cost: costOf(cost),
      equations: [],
    });
  }

  private equation({ cells, fail }: Row): void {
    if (!this.inRule) fail('An equation must follow its rule.');
    const { daughters, equations } = this.grammar.rules.at(-1)!;
    const sign = cells.indexOf('=');
    if (sign < 0 || sign === cells.length - 1) fail('Expected "<PATH> = <PATH>" or "<PATH> = VALUE".');
    const left = this.paths(cells.slice(0, sign), daughters, (message) => fail(message));
    const right = cells.slice(sign + 1);
    const failRight = (message: string): never => fail(message, sign + 1);
    if (/^(<|X\d$)/.test(right[0])) {
      const others = this.paths(right, daughters, failRight);
      if (others.map(({ feature }) => feature).join() !== left.map(({ feature }) => feature).join()) {
        failRight('The two sides must end in the same feature.');
      }
      equations.push(...left.map((path, index) => [path, others[index]] as const));
      return;
    }
    let mask = 0;
    right.forEach((name, index) => {
      const [feature, bit] = this.value(name, (message) => fail(message, sign + 1 + index));
      if (left.length > 1 || feature !== left[0].feature) {
        fail(`${name} is a value of ${this.grammar.features[feature].name}.`, sign + 1 + index);
      }
      mask |= bit;
    });
    equations.push([left[0], mask]);
  }

  /** A path that names no feature stands for all of them. */
  private paths(cells: readonly string[], daughters: number, fail: (message: string) => never): Path[] {
    const text = cells.join(' ');
    const [, digit, partName = '', name] =
      /^X(\d)$/.exec(text) ??
      /^< ?X(\d)(?: (Mother|Selection))?(?: ([^\s>]+))? ?>$/.exec(text) ??
      fail('Expected a path such as <X1 Cat>, <X1 Mother Cat> or <X1 Selection>.');
    const [node, part] = [Number(digit), PARTS.findIndex((known) => known === partName)];
    if (node > daughters) fail(`This rule has no X${node}.`);
    if (node === 0 && part > 0) fail(`Only an affix has a ${partName}, and X0 is none.`);
    const names = this.grammar.features.map((feature) => feature.name);
    if (!name) return names.map((_, feature) => ({ node, part, feature }));
    if (!names.includes(name)) fail(`There is no feature "${name}".${didYouMean(name, names)}`);
    return [{ node, part, feature: names.indexOf(name) }];
  }

  private affix(row: Row): void {
    const colon = row.cells.indexOf(':');
    if (colon < 2) row.fail('Expected "affix FORM … : VALUE … selects VALUE … makes VALUE …".');
    const clauses = clausesOf(row, colon + 1, ['selects', 'makes', 'like', 'forms', 'after', 'replaces', 'cost']);
    const { selects, makes, like, forms, after, replaces } = clauses;
    if (!selects || !makes) row.fail('An affix needs "selects" and "makes".');
    if (replaces && replaces.cells.length !== 1) replaces.fail('Expected one prefix after "replaces".');
    if ((like || forms) && colon > 2) row.fail('An affix with "like" or "forms" needs a line of its own.', 2);
    const own = this.description(clauses['']);
    const common = {
      mother: this.description(makes),
      selection: this.description(selects),
      after: after?.cells,
      cost: costOf(clauses.cost),
    };
    const models = like && cutWords(like, 'the affix begins');
    const further = (forms?.cells ?? []).map((cell, index) => {
      const fail = (message: string): never => forms!.fail(message, index);
      const [, name, list] = /^(\p{L}+)=(\p{Ll}+(?:,\p{Ll}+)*)$/u.exec(cell) ?? fail('Expected VALUE=form,form.');
      const [feature, bit] = this.value(name, fail);
      return list.split(',').map((form) => ({ form, own: own.with(feature, bit) }));
    });
    row.cells.slice(1, colon).forEach((lemma, index) => {
      const [, form] = /^-?(\p{L}+)-?$/u.exec(lemma) ?? row.fail('Expected letters, as in un- or -ung.', 1 + index);
      this.grammar.morphemes.push(
        { ...common, lemma, form: form.toLowerCase(), own, models, replaces: replaces?.cells[0] },
        ...further.flat().map((variant) => ({ ...common, lemma, ...variant })),
      );
    });
  }

  private bound(row: Row): void {
    const colon = row.cells.indexOf(':');
    if (colon < 2) row.fail('Expected "bound FORM … : VALUE …".');
    const clauses = clausesOf(row, colon + 1, ['cost']);
    const [own, cost] = [this.description(clauses['']), costOf(clauses.cost)];
    row.cells.slice(1, colon).forEach((cell, index) => {
      if (!/^\p{L}+(>\p{L}+)?$/u.test(cell)) row.fail('Expected a form, or form>lemma.', 1 + index);
      const [form, lemma = form] = cell.split('>');
      this.grammar.morphemes.push({ form: form.toLowerCase(), lemma, own, cost });
    });
  }

  private stem(row: Row, kind: StemRule['kind'], keywords: readonly string[]): void {
    const { '': own, from, as, by, umlaut, inflected, unrivalled, hyphen, cost } = clausesOf(row, 1, keywords);
    if (keywords.includes('from') && !from) row.fail('Say "from" which category of the dictionary it is made.');
    this.grammar.stems.push({
      kind,
      own: this.description(own),
      patterns: from ? patternsOf(from) : [],
      as: as && patternsOf(as)[0],
      rewritings: by ? rewritingsOf(by) : [['', '', '']],
      umlaut: flag(umlaut),
      inflected: flag(inflected),
      unrivalled: flag(unrivalled),
      hyphen: flag(hyphen),
      cost: costOf(cost),
    });
  }

  private wordClass({ cells, fail }: Row): void {
    const [, name, category, colon, ...endings] = cells;
    if (colon !== ':') fail('Expected "class VALUE CATEGORY : ENDING …".');
    const [feature, value] = this.value(name, (message) => fail(message, 1));
    this.grammar.classes.push({ category, feature, value, endings: endings.map((ending) => ending.toLowerCase()) });
  }

  private term({ cells, fail }: Row): void {
    const [, name, language, ...words] = cells;
    if (words.length === 0 || !/^[a-z]{2,3}$/.test(language)) fail('Expected "term NAME LANGUAGE Title. Explanation."');
    const { terms } = this.grammar;
    if (!terms.some((term) => term.name === name)) terms.push({ name, wordings: {} });
    terms.find((term) => term.name === name)!.wordings[language] = words.join(' ');
  }

  private umlauts({ cells, fail }: Row): void {
    cells.slice(1).forEach((cell, index) => {
      const [, plain, changed] = /^(\p{Ll}+)>(\p{Ll}+)$/u.exec(cell) ?? fail('Expected vowel>vowel.', 1 + index);
      if (plain.length !== changed.length) fail('A vowel and its umlaut must have the same length.', 1 + index);
      this.grammar.umlauts.push([plain, changed]);
    });
  }
}
