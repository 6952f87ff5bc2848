import type { Language, Ready } from '../language.ts';
import { isRuleFile, readRuleFiles } from '../rules/rule-files.ts';
import type { Syntax } from '../rules/syntax.ts';
import { WEIGHTS } from '../source/manifest.ts';
import type { GrammarSource } from '../source/source.ts';

const OF_WORDS = /^(lexicon|morphology)\//;
/** What no lexicon can mention: rules, which begin with their name, and their named parts. */
const OF_RULES = ['Definition', 'word', 'condition', 'action', 'ranking', 'alternative'];

function sameList<T>(first: ArrayLike<T> = [], second: ArrayLike<T> = []): boolean {
  if (first.length !== second.length) return false;
  for (let i = 0; i < first.length; i++) if (first[i] !== second[i]) return false;
  return true;
}

function namesIn(declarations: readonly Syntax[]): string[] {
  return declarations.filter(({ children }) => !OF_RULES.includes(children[0].kind)).map(({ text }) => text);
}

/** The parts of a language that an edit of its source has left as they were. */
export function reusable(earlier: Language, source: GrammarSource, disable: readonly string[] = []): Ready {
  const sources = [earlier.source, source];
  const sameFiles = (wanted: (path: string) => boolean): boolean =>
    sources.every(({ files }) =>
      Object.keys(files).every((path) => !wanted(path) || earlier.source.files[path] === source.files[path]),
    );
  const sameData = (name: string): boolean => sameList(earlier.source.binaries[name], source.binaries[name]);
  const sameWords =
    sameFiles((path) => OF_WORDS.test(path)) &&
    ['dictionary.bin', 'automaton.bin'].every(sameData) &&
    sameList(earlier.words.disable, disable) &&
    sameList(namesIn(earlier.grammar.declarations), namesIn(readRuleFiles(source.files, [])));
  return {
    program: sameFiles(isRuleFile) ? earlier.grammar.program : undefined,
    words: sameWords ? earlier.words : undefined,
    model: sameData(WEIGHTS) ? earlier.parser.model : undefined,
  };
}
