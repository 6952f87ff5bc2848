import { posix } from 'node:path';
import { describe, expect, test } from 'vitest';
import { circlesIn, featuresIn, type Imports, importsOf, intrusions, readImports } from './imports.ts';

const imports = readImports('src');
const folders = [...new Set([...imports.keys()].map(posix.dirname))];

describe('the source', () => {
  test('imports go one way between the folders, at every depth', () => {
    expect(folders).toEqual(expect.arrayContaining(['src', 'src/app', 'src/parser', 'src/tools']));
    expect(folders.flatMap((folder) => circlesIn(folder, imports))).toEqual([]);
  });

  test('nothing imports from a feature of the page but the feature itself', () => {
    expect(featuresIn(imports)).not.toEqual([]);
    expect(intrusions(imports)).toEqual([]);
  });
});

describe('these checks', () => {
  const withFile = (file: string, text: string): Imports => new Map([...imports, [file, importsOf(file, text)]]);

  test.each([
    ['src', 'src/errors/added.ts', "import { Language } from '../language.ts';"],
    ['src', 'src/source/added.ts', "export type { Parse } from '../trees/analysis.ts';"],
    ['src/app', 'src/app/link/added.ts', "import type { HOME } from '../workspace.svelte.ts';"],
    ['src/app', 'src/app/engine/added.ts', "type Parsing = typeof import('../parsing/service.ts');"],
    ['src/app', 'src/app/link/Added.svelte', "<p>it's</p>{#await import('../sentences/Input.svelte')}{/await}"],
    ['src/parser', 'src/parser/ranking/added.ts', "import {\n  Parser,\n} from '../parser.ts';"],
    ['src/tools', 'src/tools/training/added.ts', "import '../train.ts';"],
  ])('find a circle in %s through %s', (parent, file, text) => {
    expect(circlesIn(parent, withFile(file, text)).join()).toContain(`${file} imports`);
  });

  test('find an import from a feature', () => {
    const [feature] = featuresIn(imports);
    const text = `<script lang="ts">\n  import feature from './${posix.basename(feature)}/feature.ts';\n</script>`;
    expect(intrusions(withFile('src/app/Added.svelte', text))).toEqual([
      `src/app/Added.svelte imports ${feature}/feature.ts`,
    ]);
  });
});
