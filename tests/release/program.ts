import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Compiles a program strictly against a built checkout's types, runs it, and returns what it prints. */
export function runProgram(program: string, checkout: string, folder: string): string {
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(resolve(checkout), join(folder, 'node_modules/satzklammer'), 'junction');
  copyFileSync(program, join(folder, 'program.mts'));
  const node = (...args: string[]): string => {
    try {
      return execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
    } catch (error) {
      // The compiler reports on standard output.
      throw new Error(`${(error as { stdout: string }).stdout}${(error as Error).message}`, { cause: error });
    }
  };
  const options = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--lib', 'es2022,dom'];
  node(resolve('node_modules/typescript/bin/tsc'), ...options, 'program.mts');
  return node('program.mjs');
}
