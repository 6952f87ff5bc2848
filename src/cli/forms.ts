import type { Command } from 'commander';
import { formatAttributes, pick } from '../rules/attributes.ts';
import { InputError } from '../errors/errors.ts';
import { lookUp, spellingOf } from '../lookup/word.ts';
import { type Paradigm, paradigmsOf } from '../lookup/paradigm.ts';
import { aligned, wrapped } from './columns.ts';
import { loadLanguage } from './load.ts';
import type { GrammarOptions } from './options.ts';
import { print } from './output.ts';

function toText(paradigm: Paradigm, prefixes: string | undefined): string {
  const { lemma, prefix, category, classes, origin, attributes, tables, others, conversions, family } = paradigm;
  const heading = [
    prefix ? `${prefix}|${lemma.slice(prefix.length)}` : lemma,
    category,
    classes.length > 0 && `class=${classes.join()}`,
    formatAttributes(pick(attributes, (name) => name !== prefixes)),
    origin !== 'listed' && `(${origin})`,
  ];
  const sections = tables.map(({ title, columns, rows }) => {
    // The variants of a cell stand below each other.
    const lines = rows.flatMap(({ label, cells }) =>
      Array.from({ length: Math.max(...cells.map(({ length }) => length)) }, (_, line) => [
        line === 0 ? label.en : '',
        ...cells.map((cell) => (cell[line]?.rare ? `(${cell[line].text})` : (cell[line]?.text ?? ''))),
      ]),
    );
    return `${title.en}\n${aligned([['', ...columns.map(({ en }) => en)], ...lines], '  ')}`;
  });
  if (others.length > 0) {
    const rows = others.map((form) => [form.text, formatAttributes(form.attributes)]);
    sections.push(`${tables.length > 0 ? 'Other forms' : 'Forms'}\n${aligned(rows, '  ')}`);
  }
  if (conversions.length > 0) sections.push(`Words made from it\n${wrapped(conversions, '  ')}`);
  if (family) sections.push(`Prefixes of ${family.stem}\n${wrapped(family.prefixes, '  ')}`);
  return [`${heading.filter(Boolean).join('  ')}\n`, ...sections].join('\n');
}

async function run(word: string, options: GrammarOptions): Promise<void> {
  const language = loadLanguage(options);
  const lemma = spellingOf(language, word.replace(/(?<=.)\|/, ''));
  let paradigms = paradigmsOf(language, lemma);
  if (paradigms.length === 0) {
    const { readings, splits } = lookUp(language, lemma);
    const known = [...readings, ...splits.flatMap((parts) => parts.at(-1)!)].filter(
      ({ origin }) => origin !== 'guessed',
    );
    const forms = new Map(known.map((reading) => [reading.lemma, reading.form]));
    paradigms = [...forms].flatMap(([other, form]) => paradigmsOf(language, other, form));
    if (paradigms.length === 0) throw new InputError(`The dictionary has no paradigm for "${word}".`);
    console.error(`"${word}" is a form of ${[...forms.keys()].join(', ')}.`);
  }
  const prefixes = language.morphology.dictionary.separable?.formation.stem;
  await print(paradigms.map((paradigm) => toText(paradigm, prefixes)).join('\n\n'));
}

export function define(command: Command): void {
  command.argument('<lemma>', 'the word, as a dictionary lists it').action(run);
}
