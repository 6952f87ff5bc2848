// parser.js of a package. It runs on the page's own thread, since a page that is opened from a disk gets no worker.
import '../../polyfills/polyfills.ts';
import { strToU8 } from 'fflate';
import { judge } from '../../../exercises/rewriting.ts';
import { Language } from '../../../language.ts';
import { contents } from './contents.ts';

let language: Language | undefined;

function compiled(): Language {
  const { files, binaries } = contents().grammar!;
  const decoded = Object.entries(binaries).map(([name, text]) => [name, strToU8(atob(text), true)]);
  return new Language({ files, binaries: Object.fromEntries(decoded) });
}

contents().judge = async (item, text) => {
  // The button says that it is checking before the thread is taken.
  await new Promise((resolve) => setTimeout(resolve, 30));
  return judge((language ??= compiled()), item, text);
};
