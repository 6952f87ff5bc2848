import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

/** For each source file the files that it imports, all by their paths from the project's root. */
export type Imports = ReadonlyMap<string, readonly string[]>;

/** Imports of types and `import()` count, also in the markup of a component. Packages do not. */
export function importsOf(file: string, text: string): string[] {
  const scripts = file.endsWith('.svelte')
    ? (text.match(/(?<=<script[^>]*>).*?(?=<\/script>)|import\(.*?\)/gs) ?? [])
    : [text];
  return scripts
    .flatMap((script) => ts.preProcessFile(script).importedFiles)
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => posix.join(posix.dirname(file), fileName));
}

export function readImports(folder: string): Imports {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => posix.join(folder, name.replaceAll('\\', '/')))
    .filter((file) => /\.(ts|js|svelte)$/.test(file));
  return new Map(files.map((file) => [file, importsOf(file, readFileSync(file, 'utf8'))]));
}

/** The folder or loose file directly in `parent` that holds `file`. */
function memberOf(parent: string, file: string): string | undefined {
  return file.startsWith(`${parent}/`) ? file.slice(parent.length + 1).split('/')[0] : undefined;
}

/** Here each loose file counts as a folder would. Elsewhere the files of one folder may know each other. */
const ROOTS = ['src', 'src/app'];

/** The circles among the members of `parent`, each as the imports that form it. */
export function circlesIn(parent: string, imports: Imports): string[][] {
  const ties = new Map<string, Map<string, string>>();
  for (const [file, targets] of imports) {
    for (const target of targets) {
      const [from, to] = [memberOf(parent, file), memberOf(parent, target)];
      if (from && to && from !== to) ties.set(from, (ties.get(from) ?? new Map()).set(to, `${file} imports ${target}`));
    }
  }
  const wayTo = (goal: string, from: string, seen: Set<string>): string[] | undefined => {
    for (const [to, tie] of ties.get(from) ?? []) {
      if (to === goal) return [tie];
      const rest = !seen.has(to) && wayTo(goal, to, seen.add(to));
      if (rest) return [tie, ...rest];
    }
    return undefined;
  };
  const folders = [...ties.keys()].filter((member) => ROOTS.includes(parent) || !imports.has(`${parent}/${member}`));
  return folders.map((folder) => wayTo(folder, folder, new Set())).filter((circle) => circle !== undefined);
}

/** The folders of the page that announce themselves, and so can be deleted. */
export function featuresIn(imports: Imports): string[] {
  return [...imports.keys()].filter((file) => /^src\/app\/[^/]+\/feature\.ts$/.test(file)).map(posix.dirname);
}

/** The imports that reach into a feature from outside it. */
export function intrusions(imports: Imports): string[] {
  return featuresIn(imports).flatMap((feature) =>
    [...imports]
      .filter(([file]) => !memberOf(feature, file))
      .flatMap(([file, targets]) =>
        targets.filter((target) => memberOf(feature, target)).map((target) => `${file} imports ${target}`),
      ),
  );
}
