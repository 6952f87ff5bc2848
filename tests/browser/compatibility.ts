// Finds what built code uses and one of the site's browsers lacks, by MDN's browser-compat-data.
import { createRequire } from 'node:module';
import { parse } from 'acorn';
import postcss from 'postcss';
import { BROWSERS } from '../../src/tools/old-browsers.ts';

const { api, css, html, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');

const rank = (version: string) =>
  version
    .replace('≤', '')
    .split('.')
    .reduce((sum, part, at) => sum + +part / 100 ** at, 0);

function lacks(feature, browsers: Record<string, string> = BROWSERS): boolean {
  const has = ([browser, version]: [string, string]) =>
    [feature.__compat.support[browser] ?? []].flat().some(({ version_added, version_removed, ...how }) => {
      const plain = !how.flags && !how.prefix && !how.alternative_name;
      return (
        plain &&
        version_added &&
        rank(version_added) <= rank(version) &&
        !(version_removed && rank(version_removed) <= rank(version))
      );
    });
  return !!feature?.__compat && !Object.entries(browsers).every(has);
}

const inside = (feature): [string, object][] => Object.entries(feature ?? {}).filter(([name]) => name !== '__compat');
const own = (table, name: string) => (table && Object.hasOwn(table, name) ? table[name] : undefined);

const INTERFACES = { ...api, ...javascript.builtins };
const GLOBALS = { ...api.Window, ...INTERFACES };
const INSTANCES = {
  window: GLOBALS,
  self: GLOBALS,
  globalThis: GLOBALS,
  document: api.Document,
  navigator: api.Navigator,
};

/** Names that can mean nothing but a feature that is lacking. */
function onlyLacking(features: [string, object][]): Set<string> {
  const safe = new Set(features.flatMap(([name, feature]) => (lacks(feature) ? [] : name)));
  return new Set(features.flatMap(([name]) => (safe.has(name) ? [] : name)));
}

const all = (feature): [string, object][] => inside(feature).flatMap((entry) => [entry, ...all(entry[1])]);
const NEW_MEMBERS = onlyLacking(all(INTERFACES).map(([name, feature]) => [name.replace(/_static$/, ''), feature]));
const NEW_FUNCTIONS = onlyLacking(all(css.types));
const NEW_UNITS = /\d(r?lh|cq(?:[whib]|min|max)|rex|rch|r?cap|ric)\b/g;
const ITERATING = ['keys', 'values', 'entries', 'matchAll'];

const found = (text: string, pattern: RegExp) => Array.from(text.matchAll(pattern), ([, name]) => name);

function inValue(value: string): string[] {
  const functions = found(value, /(?:^|[\s:,(])([a-z][a-z-]+)\(/g).filter((name) => NEW_FUNCTIONS.has(name));
  return [...functions.map((name) => `${name}()`), ...found(value, NEW_UNITS)];
}

const inSelector = (selector: string): string[] =>
  found(selector, /:([a-z-]+)/g).flatMap((name) => (lacks(own(css.selectors, name)) ? `:${name}` : []));

/** What stands in @supports, or beside its form with a prefix, is taken care of. */
export function lackingInStyles(source: string): string[] {
  const uses: string[] = [];
  const root = postcss.parse(source);
  root.walkAtRules('supports', (rule) => void rule.remove());
  root.walk((node) => {
    if (node.type === 'atrule' && lacks(own(css['at-rules'], node.name))) uses.push(`@${node.name}`);
    if (node.type === 'atrule' && node.name === 'media' && /[<>]/.test(node.params)) uses.push('@media with a range');
    if (node.type === 'rule')
      uses.push(...inSelector(node.selector), ...(node.parent.type === 'rule' ? ['nesting'] : []));
    if (node.type !== 'decl' || node.parent.some((other) => other.prop === `-webkit-${node.prop}`)) return;
    const property = own(css.properties, node.prop);
    const keywords = node.value.split(/[\s,]/).filter((keyword) => lacks(own(property, keyword)));
    uses.push(
      ...inValue(node.value),
      ...(lacks(property) ? [node.prop] : node.prop === 'cursor' ? [] : keywords.map((one) => `${node.prop}: ${one}`)),
    );
  });
  return uses;
}

export function lackingInMarkup(source: string): string[] {
  return [...source.matchAll(/<([a-z]+)((?:\s[^<>]*)?)>/g)].flatMap(([, tag, rest]) => {
    const element = own(html.elements, tag);
    const attributes = found(rest.replace(/"[^"]*"/g, ''), /\s([a-z]+)/g);
    const lacking = attributes.filter((name) => lacks(own(element, name) ?? own(html.global_attributes, name)));
    return lacks(element) ? `<${tag}>` : lacking.map((name) => `<${tag} ${name}>`);
  });
}

function* nodesOf(node, parent?, key?: string, awaits = true) {
  yield { node, parent, key, awaits };
  for (const [name, value] of Object.entries(node)) {
    for (const child of [value].flat()) {
      if (typeof child?.type === 'string') yield* nodesOf(child, node, name, awaits && !/Function/.test(node.type));
    }
  }
}

/** A member that the scripts define themselves is taken for their own. Syntax after ES2022 throws. */
export function lackingInScripts(sources: string[]): string[] {
  const [uses, members, defined] = [[] as string[], new Set<string>(), new Set<string>()];
  for (const source of sources) {
    for (const { node, parent, key, awaits } of nodesOf(parse(source, { ecmaVersion: 2022, sourceType: 'module' }))) {
      if (node.type === 'StaticBlock') uses.push('static block');
      if (awaits && (node.type === 'AwaitExpression' || node.await)) uses.push('top-level await');
      if (node.regex && /(?<!\\)\(\?<[=!]/.test(node.regex.pattern)) uses.push('lookbehind in a literal');
      const text = node.type === 'TemplateElement' ? node.value.raw : node.value;
      if (typeof text === 'string') {
        uses.push(...lackingInMarkup(text), ...inValue(text).filter((use) => use.includes('-')));
        if (/^:[a-z-]+$/.test(text)) uses.push(...inSelector(text));
      }
      if (node.type === 'AssignmentExpression' && node.left.object?.name) defined.add(node.left.property.name);
      if (node.type !== 'Identifier') continue;
      const { name } = node;
      if (parent.computed || (key !== 'key' && key !== 'property')) {
        if (name.length > 3 && lacks(own(GLOBALS, name))) uses.push(name);
      } else if (key === 'key') defined.add(name);
      else if (parent.type === 'MemberExpression') {
        const { object } = parent;
        const owner = own(INSTANCES, object.name) ?? own(INTERFACES, object.name);
        const maker = object.callee?.property;
        const iterates =
          ITERATING.includes(maker?.name) && (maker.name === 'matchAll' || object.arguments.length === 0);
        if (lacks(own(owner, name) ?? own(owner, `${name}_static`))) uses.push(`${object.name}.${name}`);
        else if (iterates && lacks(own(javascript.builtins.Iterator, name))) uses.push(`${maker.name}().${name}`);
        else if (object.type === 'ThisExpression') defined.add(name);
        else if (NEW_MEMBERS.has(name)) members.add(name);
      }
    }
  }
  return [...uses, ...[...members].flatMap((name) => (defined.has(name) ? [] : `.${name}`))];
}

function takeAway(paths: string[][]) {
  const scope = globalThis;
  const hidden = {
    TypedArray: Object.getPrototypeOf(Int8Array),
    Iterator: { prototype: Object.getPrototypeOf(Object.getPrototypeOf([].keys())) },
    Window: scope,
  };
  for (const [name, member] of paths) {
    const owner = member && (hidden[name] ?? scope[name]);
    if (!member) Reflect.deleteProperty(scope, name);
    else for (const holder of [owner, owner?.prototype]) if (holder) Reflect.deleteProperty(holder, member);
  }
  const Native = RegExp;
  const make = (_, [source, flags], target = Native) => {
    const plain = String(source?.source ?? source).replace(/\\.|\[(?:\\.|[^\]])*\]/g, '');
    if (/\(\?<[=!]/.test(plain) || flags?.includes('v')) throw new SyntaxError('Invalid regular expression');
    return Reflect.construct(Native, [source, flags], target);
  };
  scope.RegExp = new Proxy(Native, { construct: make, apply: (_, __, values) => make(_, values) });
}

/** A script that takes from a browser all of JavaScript and the web's interfaces that the oldest Safari lacks. */
export function asOldSafari(): string {
  const safari = { safari: BROWSERS.safari };
  const paths = inside(INTERFACES).flatMap(([name, feature]) => {
    const members = inside(feature).flatMap(([member, part]) => (lacks(part, safari) ? member : []));
    // An interface may be older than its name, as Iterator is.
    return [
      ...members.map((member) => [name, member.replace(/_static$/, '')]),
      ...(lacks(feature, safari) ? [[name]] : []),
    ];
  });
  return `(${takeAway})(${JSON.stringify(paths)});`;
}
