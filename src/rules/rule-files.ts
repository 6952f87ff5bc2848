import { InputError, type Problem } from '../errors/errors.ts';
import { Names } from './names.ts';
import { readDeclarations, type Syntax } from './syntax.ts';

/** Characters in all rule files together. */
export const MAX_RULE_TEXT = 2_000_000;
/** The parser's tables and records grow with these. */
const MAX_DECLARATIONS: Readonly<Record<string, number>> = {
  CategoryDeclaration: 200,
  RoleDeclaration: 200,
  AttributeDeclaration: 500,
  Rule: 2000,
};

export function isRuleFile(path: string): boolean {
  return path.startsWith('rules/') && path.endsWith('.g');
}

/** The faultless files of the last grammar. An edit changes one file, and reading all is much of the time it takes. */
let lastRead: () => ReadonlyMap<string, Syntax[]> | undefined = () => undefined;

/** Spares the next grammar the reading of these files. */
export function rememberDeclarations(byPath: typeof lastRead): void {
  lastRead = byPath;
}

/** Made apart, or it would keep all that `readRuleFiles` sees. */
const constant =
  <Value>(value: Value) =>
  (): Value =>
    value;

export function readRuleFiles(files: Readonly<Record<string, string>>, problems: Problem[]): Syntax[] {
  const paths = Object.keys(files).filter(isRuleFile).sort();
  if (paths.reduce((size, path) => size + files[path].length, 0) > MAX_RULE_TEXT) {
    throw new InputError(`The rule files hold more than ${MAX_RULE_TEXT} characters.`);
  }
  const [known, read] = [lastRead(), new Map<string, Syntax[]>()];
  lastRead = constant(read);
  const declarations = paths.flatMap((path) => {
    const [text, earlier] = [files[path], known?.get(path)];
    const own = earlier?.[0]?.file.text === text ? earlier : readDeclarations({ path, text }, problems);
    if (problems.length === 0) read.set(path, own);
    return own;
  });
  for (const [kind, most] of Object.entries(MAX_DECLARATIONS)) {
    const surplus = declarations.filter((node) => node.kind === kind).at(most);
    if (surplus) problems.push(surplus.problem(`A grammar has at most ${most} declarations of this kind.`));
  }
  return declarations;
}

/** What the rule files declare, for work on words alone. A faulty declaration is left out. */
export function declaredNames(files: Readonly<Record<string, string>>): Names {
  return new Names(() => readRuleFiles(files, []), []);
}
