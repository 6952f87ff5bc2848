import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

const files = readdirSync('tests', { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.test.ts'))
  .map((path) => `tests/${path.replaceAll('\\', '/')}`);
/** A file that replaces a global or a method gets a process of its own. The others share the loaded, warm engine. */
const mocking = files.filter((path) => /\bvi\.\w+\(/.test(readFileSync(path, 'utf8')));

export default defineConfig(({ mode }) => ({
  test: {
    // These limits catch a hang on a slow machine. Speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: { name: 'shared', mode, include: ['tests/**/*.test.ts'], exclude: mocking, isolate: false },
      },
      { extends: true, test: { name: 'apart', mode, include: mocking } },
    ],
  },
}));
