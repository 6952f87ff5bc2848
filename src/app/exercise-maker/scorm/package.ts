import { strFromU8, strToU8, zipSync } from 'fflate';
import urls from 'virtual:scorm';
import type { Exercise } from '../../../exercises/exercise.ts';
import { engine } from '../../engine/engine.svelte.ts';
import { formats } from '../../exercise-player/formats.ts';
import { headingOf } from '../../exercise-player/notes.ts';
import { locale } from '../../exercise-player/speech.ts';
import { correctionData } from '../../exercises/examiner.ts';
import { site } from '../../exercises/links.ts';
import type { Contents } from './contents.ts';
import { dataOf, manifestOf, pageOf } from './files.ts';

async function fetched(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: HTTP ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

async function grammarInUse(): Promise<Contents['grammar']> {
  const { files, binaries } = engine.grammar!.source;
  const all = Object.entries({ ...(await correctionData()), ...binaries });
  return { files, binaries: Object.fromEntries(all.map(([name, bytes]) => [name, btoa(strFromU8(bytes, true))])) };
}

/** A SCORM 1.2 zip that needs nothing outside itself. That of a rewriting holds the parser and the grammar. */
export async function scormPackage(exercise: Exercise): Promise<Blob> {
  const parses = exercise.task === 'rephrase';
  const x = formats.writeExercise(exercise);
  const title = headingOf(exercise);
  const scripts = [...(parses ? ['parser.js'] : []), 'player.js'];
  const copied = await Promise.all(
    [...scripts, 'player.css', 'LICENSES.md', 'NOTICE.txt'].map(async (name) => [
      name,
      await fetched(urls[name] ?? name),
    ]),
  );
  const files: Record<string, Uint8Array> = {
    'index.html': strToU8(pageOf(title, locale(), ['exercise.js', ...scripts])),
    'exercise.js': strToU8(
      dataOf({ x, site: site(), locale: locale(), grammar: parses ? await grammarInUse() : undefined }),
    ),
    ...Object.fromEntries(copied),
  };
  const manifest = strToU8(manifestOf(title, x.split('.')[1], Object.keys(files)));
  return new Blob([zipSync({ 'imsmanifest.xml': manifest, ...files }) as Uint8Array<ArrayBuffer>], {
    type: 'application/zip',
  });
}
