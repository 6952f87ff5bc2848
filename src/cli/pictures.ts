import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Drawing } from '../drawing/drawing.ts';
import { InputError } from '../errors/errors.ts';
import { LONGEST_SIDE, sizeOf, toSvg } from '../formats/svg.ts';
import { print } from './output.ts';
import type { Task } from './task.ts';

/** An SVG file states its size first, so its sentences are held until the end. */
const MAX_DRAWN = 500;
const MAX_TITLE = 200;
const ADVICE = 'For a file per sentence, add --split FOLDER.';

/** Where the drawn sentences go. */
export interface Pictures {
  add(task: Task, row: readonly Drawing[]): void;
  finish(): Promise<void>;
}

/** One picture on standard output. */
export function onePicture(): Pictures {
  const rows: (readonly Drawing[])[] = [];
  let title: string | undefined;
  return {
    add({ text }, row) {
      title ??= text.slice(0, MAX_TITLE);
      if (rows.push(row) > MAX_DRAWN)
        throw new InputError(`One SVG file holds at most ${MAX_DRAWN} sentences. ${ADVICE}`);
    },
    async finish() {
      if (title === undefined) return;
      const { scale } = sizeOf(rows);
      const shrunk = `The picture is scaled to ${Math.floor(scale * 100)} %, since many programs draw at most ${LONGEST_SIDE} pixels a side.`;
      if (scale < 1) console.error(rows.length > 1 ? `${shrunk} ${ADVICE}` : shrunk);
      await print(toSvg(rows, title));
    },
  };
}

/** A file for each sentence, named by its number. */
export function pictureFiles(folder: string): Pictures {
  const writing = <Result>(work: () => Result): Result => {
    try {
      return work();
    } catch (error) {
      throw new InputError(`Cannot write to the folder "${folder}": ${(error as Error).message}`);
    }
  };
  writing(() => mkdirSync(folder, { recursive: true }));
  if (writing(() => readdirSync(folder)).some((name) => /^\d+\.svg$/.test(name))) {
    throw new InputError(`The folder "${folder}" has numbered pictures already. Remove them, or name another folder.`);
  }
  return {
    add({ id, text }, row) {
      const picture = toSvg([row], text.slice(0, MAX_TITLE));
      writing(() => writeFileSync(join(folder, `${String(id).padStart(4, '0')}.svg`), picture));
    },
    finish: async () => {},
  };
}
