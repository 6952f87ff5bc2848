import type { Problem } from '../errors/errors.ts';
import { type Attribute, Layout, MAX_VALUES, type SetType } from './record.ts';
import { detached } from '../strings/detached.ts';
import { hashText } from '../strings/hash.ts';
import { didYouMean } from '../errors/suggest.ts';
import { collecting, type Syntax } from './syntax.ts';

export interface Category {
  readonly kind: 'category';
  readonly name: string;
  readonly index: number;
  readonly hash: number;
  /** A node of this category over all the input is a complete parse. */
  readonly sentence: boolean;
}

export interface Role {
  readonly kind: 'role';
  readonly name: string;
  readonly index: number;
  readonly relation: string;
  readonly hash: number;
  /** In the dependency view the modifier becomes the head, and `relation` labels the former head. */
  readonly inverted: boolean;
  /** In the dependency view it moves to the nearest earlier phrase whose `host` shares a value with its `own`. */
  readonly seeks?: {
    readonly host: string;
    readonly own: string;
    /** The error to flag where there is no such phrase. */
    readonly missing?: string;
  };
}

export interface ErrorKind {
  readonly kind: 'error';
  readonly name: string;
  readonly cost: number;
}

export interface Macro {
  readonly kind: 'condition' | 'action' | 'ranking' | 'alternative';
  readonly parameters: readonly string[];
  readonly body: Syntax;
  /** The condition of an alternative. */
  readonly when?: Syntax;
}

export type Meaning =
  | Category
  | Role
  | ErrorKind
  | Macro
  | { readonly kind: 'attribute'; readonly attribute: Attribute }
  | { readonly kind: 'type'; readonly type: SetType }
  | { readonly kind: 'value'; readonly type: SetType; readonly bits: number }
  | { readonly kind: 'group'; readonly members: readonly Category[] }
  | { readonly kind: 'bundle'; readonly members: Attribute[] }
  | { readonly kind: 'class'; readonly name: string }
  | { readonly kind: 'field'; readonly name: string }
  | { readonly kind: 'rule' };

type MeaningOf<K extends Meaning['kind']> = Meaning & { readonly kind: K };

export const aKind = (kind: Meaning['kind']): string => `${/^[aeiou]/.test(kind) ? 'an' : 'a'} ${kind}`;

/** Names that the language itself gives a meaning in actions and conditions. */
const RESERVED: readonly string[] = ['Role', 'Field', 'nvalues', 'add_prefix', 'lex_get'];

/** Declarations that mention others are read after them. */
const STAGES: Readonly<Record<string, number>> = {
  TypeDeclaration: 0,
  BundleDeclaration: 0,
  GroupDeclaration: 2,
  RoleDeclaration: 2,
};

function inStages(declarations: readonly Syntax[]): Syntax[] {
  const stage = (node: Syntax): number => STAGES[node.kind] ?? 1;
  return declarations.toSorted((a, b) => stage(a) - stage(b));
}

/** What running the rules needs of their declarations, as plain data: all but the rules and their named parts. */
export type Basics = ReadonlyMap<string, Meaning>;

/** Everything that the rule files declare, in one name space. The order of files and declarations is free. */
export class Names {
  readonly layout = new Layout();
  readonly categories: Category[] = [];
  readonly roles: Role[] = [];
  /** The names that some rule mentions. */
  readonly used = new Set<string>();
  readonly basics: Basics;
  private readonly all = new Map<string, Meaning>();
  private readonly nodes = new Map<string, Syntax>();
  private unread: (() => readonly Syntax[]) | undefined;

  /** With the `basics` of these very declarations, they are read only if somebody asks for more. */
  constructor(declarations: () => readonly Syntax[], problems: Problem[], basics?: Basics) {
    for (const attribute of this.layout.attributes.values()) {
      this.all.set(attribute.name, { kind: 'attribute', attribute });
    }
    if (basics) {
      this.unread = declarations;
      basics.forEach((meaning) => this.adopt(meaning));
    } else for (const node of inStages(declarations())) collecting(problems, () => this.declare(node));
    this.basics =
      basics ?? new Map([...this.all].filter(([, meaning]) => meaning.kind !== 'rule' && !('body' in meaning)));
  }

  get meanings(): ReadonlyMap<string, Meaning> {
    this.complete();
    return this.all;
  }

  /** The declaration of each name, but for the built-in attributes. */
  get declarations(): ReadonlyMap<string, Syntax> {
    this.complete();
    return this.nodes;
  }

  lookup(node: Syntax, also: Iterable<string> = []): Meaning {
    const name = node.text;
    this.used.add(name);
    return (
      this.meanings.get(name) ??
      node.fail(`${name} is not declared.${didYouMean(name, [...this.meanings.keys(), ...RESERVED, ...also])}`)
    );
  }

  expect<K extends Meaning['kind']>(node: Syntax, kind: K): MeaningOf<K> {
    const meaning = this.meanings.get(node.text);
    if (meaning?.kind === kind) return this.lookup(node) as MeaningOf<K>;
    const known = [...this.meanings].filter(([, other]) => other.kind === kind).map(([name]) => name);
    return node.fail(`There is no ${kind} ${node.text}.${didYouMean(node.text, known)}`);
  }

  private adopt(meaning: Meaning): void {
    if (meaning.kind === 'category') this.categories.push(meaning);
    else if (meaning.kind === 'role') this.roles.push(meaning);
    else if (meaning.kind === 'attribute' && !this.all.has(meaning.attribute.name))
      this.layout.place(meaning.attribute);
  }

  private complete(): void {
    const { unread, basics } = this;
    this.unread = undefined;
    for (const node of unread ? inStages(unread()) : []) {
      const definitions = node.all('Definition');
      if (!basics.has(definitions[0].text)) this.declare(node);
      else for (const definition of definitions) this.define(definition, node, basics.get(definition.text)!);
    }
  }

  private define(node: Syntax, declaration: Syntax, meaning: Meaning): void {
    const name = node.text;
    const earlier = this.nodes.get(name);
    if (earlier) node.fail(`${name} is already declared at ${earlier.file.path}:${earlier.line}.`);
    if (this.all.has(name) || RESERVED.includes(name)) node.fail(`${name} is built in. Choose another name.`);
    if (name.includes('#')) node.fail('Only a daughter can have # in its name.');
    this.all.set(name, meaning);
    this.nodes.set(name, declaration);
  }

  private declare(node: Syntax): void {
    const [definition, ...members] = node.all('Definition');
    const name = detached(definition.text);
    const keyword = node.children[0].kind;
    const last = node.children[node.children.length - 1];
    const define = (meaning: Meaning): void => this.define(definition, node, meaning);
    switch (keyword) {
      case 'category':
      case 'sentence': {
        const index = this.categories.length;
        const category: Category = {
          kind: 'category',
          name,
          index,
          hash: hashText(name),
          sentence: keyword === 'sentence',
        };
        define(category);
        this.categories.push(category);
        return;
      }
      case 'group':
        return define({ kind: 'group', members: node.all('Name').map((member) => this.expect(member, 'category')) });
      case 'type': {
        if (members.length > MAX_VALUES) definition.fail(`A type has at most ${MAX_VALUES} values.`);
        const type: SetType = { name, values: members.map((member) => detached(member.text)), bits: new Map() };
        define({ kind: 'type', type });
        members.forEach((member, bit) => {
          this.define(member, node, { kind: 'value', type, bits: 1 << bit });
          type.bits.set(member.text, 1 << bit);
        });
        return;
      }
      case 'value': {
        const values = node.all('Name').map((member) => this.expect(member, 'value'));
        const { type } = values[0];
        if (values.some((value) => value.type !== type)) definition.fail(`The values of ${name} differ in type.`);
        const bits = values.reduce((all, value) => all | value.bits, 0);
        define({ kind: 'value', type, bits });
        type.bits.set(name, bits);
        return;
      }
      case 'flag':
      case 'text':
      case 'list':
      case 'set': {
        const type = keyword === 'set' ? this.expect(node.child('Name')!, 'type').type : undefined;
        const attribute = this.layout.add(name, keyword, type);
        define({ kind: 'attribute', attribute });
        if (last.kind === 'Membership') this.expect(last.children[1], 'bundle').members.push(attribute);
        return;
      }
      case 'bundle':
        return define({ kind: 'bundle', members: [] });
      case 'class':
        return define({ kind: 'class', name });
      case 'role': {
        const relation = detached(node.children[2].string);
        const members = node.all('Name');
        const [host, own] = members.slice(0, 2).map((member) => this.expect(member, 'attribute').attribute.name);
        const missing = members[2] && this.expect(members[2], 'error').name;
        const [inverted, seeks] = [last.kind === 'inverted', host ? { host, own, missing } : undefined];
        const role: Role = {
          kind: 'role',
          name,
          index: this.roles.length,
          relation,
          hash: hashText(name),
          inverted,
          seeks,
        };
        define(role);
        this.roles.push(role);
        return;
      }
      case 'field':
        return define({ kind: 'field', name });
      case 'error':
        return define({ kind: 'error', name, cost: Number(last.text) });
      case 'condition':
      case 'action':
      case 'ranking':
      case 'alternative': {
        const parameters = node.child('Parameters')?.children.map((parameter) => parameter.text) ?? [];
        return define({ kind: keyword, parameters, body: last, when: node.child('When')?.children[1] });
      }
      default:
        return define({ kind: 'rule' });
    }
  }
}
