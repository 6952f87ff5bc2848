import fc from 'fast-check';
import { deflateSync, strToU8 } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readFragment, writeFragment } from '../../src/app/link/fragment.ts';
import { readGrammar } from '../../src/cli/folder.ts';
import { MAX_GRAMMAR_BYTES } from '../../src/errors/limits.ts';
import { blocksOf } from '../../src/workbench/blocks.ts';
import { applyChanges, changesBetween, mergeEdits, moveEdits, withoutChange } from '../../src/workbench/edits.ts';
import { packEdits, unpackEdits } from '../../src/workbench/packed-edits.ts';

const SEEDED = { seed: 1997, numRuns: 300 };
const EDITION = 3;
const { files: dutch } = readGrammar('nl');
const edits = (changes, disabled = []) => ({ grammar: 'nl', edition: EDITION, changes, disabled });
const troubleOf = (packed) => {
  try {
    return unpackEdits(packed, EDITION);
  } catch (error) {
    return error.trouble;
  }
};

const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.constantFrom('\n', '\r\n', 'New:\n', '\nflag Subj;', '\n[VERB]\n', '\n# x\n', '\ud800', '\nVPwSepfix (2)\n'),
);
const place = fc.noBias(fc.nat());

/** What someone can do to a folder: type, cut, paste from elsewhere, add a file, remove one. */
const step = fc.record({
  path: fc.constantFrom(...Object.keys(dutch), 'rules/new.g', 'lexicon/neu ä.lex'),
  kind: fc.constantFrom('type', 'type', 'cut', 'move', 'move', 'copy', 'remove'),
  text: anyText,
  from: place,
  to: place,
  length: fc.nat(600),
});
const editedFolder = fc.array(step, { maxLength: 6 }).map((steps) => {
  const files = { ...dutch };
  for (const { path, kind, text, from, to, length } of steps) {
    const old = files[path] ?? '';
    const at = from % (old.length + 1);
    const taken = old.slice(at, at + length);
    const rest = kind === 'cut' || kind === 'move' ? old.slice(0, at) + old.slice(at + length) : old;
    const target = to % (rest.length + 1);
    files[path] = rest.slice(0, target) + { type: text, cut: '', move: taken, copy: taken }[kind] + rest.slice(target);
    if (kind === 'remove') delete files[path];
  }
  return files;
});

test('a link gives back any edited folder to the letter, errors and all', () => {
  fc.assert(
    fc.property(editedFolder, fc.array(fc.string()), (files, disabled) => {
      const link = writeFragment([['edits', packEdits(edits(changesBetween(dutch, files), disabled))]]);
      const opened = unpackEdits(readFragment(link).parameters.get('edits'), EDITION);
      expect(applyChanges(dutch, opened.changes)).toEqual(files);
      expect(opened.disabled).toEqual(disabled);
    }),
    SEEDED,
  );
});

test('a link that is cut or has a wrong letter never gives other edits', () => {
  const original = edits(changesBetween({}, { 'rules/verbs.g': dutch['rules/verbs.g'] }));
  const packed = packEdits(original);
  fc.assert(
    fc.property(place, fc.constantFrom(...'aZ09-_.% '), (at, letter) => {
      const index = 2 + (at % (packed.length - 4));
      expect(troubleOf(packed.slice(0, index))).toBe('damaged');
      expect(['damaged', original]).toContainEqual(troubleOf([...packed].with(index, letter).join('')));
    }),
    SEEDED,
  );
});

test('a link of version 1 keeps opening', () => {
  expect(
    unpackEdits(
      '1.mczdqg.FYzBCoAgEAV_Jd456l5_0SmoDlutJqwe1CAQ_731NszAFNhI3lPEhCDocT0ULCdMW4FxwurjK5xGGqzmQL6pVTHzlxWNkO3WeQ-qyGRuJ9Sjx-0SncK3rrDgqD8',
      EDITION,
    ),
  ).toEqual({ ...edits([{ file: 'rules/a.g', name: 'X', text: 'flag X;\n', after: '' }], ['R']), edition: 1 });
});

test('a newer link, an oversized one and one with a path outside the folder are told apart', () => {
  const huge = Buffer.from(deflateSync(strToU8(' '.repeat(MAX_GRAMMAR_BYTES + 1)))).toString('base64url');
  expect(troubleOf(`3${packEdits(edits([])).slice(1)}`)).toBe('newer');
  expect(troubleOf(packEdits({ ...edits([]), edition: EDITION + 1 }))).toBe('newer');
  for (const edition of [0, 1.5, '1', undefined])
    expect(troubleOf(packEdits({ ...edits([]), edition }))).toBe('damaged');
  expect(troubleOf(`1.0.${huge}`)).toBe('large');
  expect(troubleOf(packEdits(edits([{ file: 'a.lex', name: '', text: 'a\n'.repeat(100_001) }])))).toBe('large');
  expect(troubleOf(packEdits(edits(Array.from({ length: 2001 }, (_, i) => ({ file: `${i}.g`, name: '' })))))).toBe(
    'large',
  );
  for (const file of ['../x.g', '/x.g', 'a//x.g', 'C:\\x.g', '__proto__']) {
    expect(troubleOf(packEdits(edits([{ file, name: '', text: '' }])))).toBe('damaged');
  }
});

test('the blocks of the German files are its rules, entries and classes', () => {
  const { files } = readGrammar('de');
  const names = Object.entries(files).flatMap(([path, text]) => blocksOf(path, text).map(({ name }) => name));
  expect(names).toEqual(expect.arrayContaining(['VPwSepfix', 'Vptc', 'PRON ich', 'class weak VERB']));
});

describe('after the built-in grammar has changed', () => {
  const before = {
    'rules/a.g': 'flag A;\n\n## Two.\nflag B;\nflag C;\n',
    'lexicon/w.lex': '[N X]\none\ntwo\n[V]\ngo\n',
  };
  const opened = (edited, newer) =>
    applyChanges({ ...before, ...newer }, changesBetween(before, { ...before, ...edited }));
  const changedB = { 'rules/a.g': 'flag A;\n\n## Mine.\ntext B;\nflag C;\n' };

  test('a link holds only the whole text of what was changed', () => {
    expect(changesBetween(before, { ...before, ...changedB })).toEqual([
      { file: 'rules/a.g', name: 'B', text: '\n## Mine.\ntext B;\n' },
    ]);
  });

  test('a changed rule replaces its namesake, and the news stay', () => {
    const files = opened(changedB, { 'rules/a.g': 'flag New;\nlist B;\nset A: T;\n' });
    expect(files['rules/a.g']).toBe('flag New;\n\n## Mine.\ntext B;\nset A: T;\n');
  });

  test('it follows its namesake to another file', () => {
    const files = opened(changedB, { 'rules/a.g': 'flag A;\n', 'rules/b.g': 'flag B;\n' });
    expect([files['rules/a.g'], files['rules/b.g']]).toEqual(['flag A;\n', '\n## Mine.\ntext B;\n']);
  });

  test('it is kept when its namesake is gone', () => {
    expect(opened(changedB, { 'rules/a.g': 'flag A;' })['rules/a.g']).toBe('flag A;\n\n## Mine.\ntext B;\n');
  });

  test('an entry that lost its neighbour takes its heading along', () => {
    const files = opened(
      { 'lexicon/w.lex': '[N X]\none\ntwo\nthree\nfour\n[V]\ngo\n' },
      { 'lexicon/w.lex': '[N X]\none\n[V]\ngo\n' },
    );
    expect(files['lexicon/w.lex']).toBe('[N X]\none\n[V]\ngo\n\n[N X]\nthree\nfour\n');
  });
});

test('reverting one change leaves the others where they are', () => {
  const base = { 'a.g': 'flag A;\nflag B;\nflag C;\n' };
  const changes = changesBetween(base, { 'a.g': 'flag A;\nflag X;\nflag Y;\ntext B;\n' });
  const without = (name) =>
    applyChanges(
      base,
      withoutChange(
        changes,
        changes.find((change) => change.name === name),
      ),
    )['a.g'];
  expect(without('X')).toBe('flag A;\nflag Y;\ntext B;\n');
  expect(without('B')).toBe('flag A;\nflag X;\nflag Y;\nflag B;\n');
  expect(without('C')).toBe('flag A;\nflag X;\nflag Y;\ntext B;\nflag C;\n');
});

test('merging keeps what each side did, and reports a clash', () => {
  const base = { 'a.g': 'flag A;\nflag B;\n' };
  const side = (text, disabled = []) => edits(changesBetween(base, { 'a.g': text }), disabled);
  const merge = (...sides) => {
    const { merged, clash } = mergeEdits(...sides);
    return [applyChanges(base, merged.changes)['a.g'], merged.disabled, clash];
  };
  const start = side('text A;\nflag B;\n', ['R']);
  expect(merge(start, side('text A;\nlist B;\n', ['R', 'S']), side('flag A;\nflag B;\n'))).toEqual([
    'flag A;\nlist B;\n',
    ['S'],
    false,
  ]);
  expect(merge(start, side('list A;\nflag B;\n'), side('role A;\nflag B;\n'))).toEqual([
    'list A;\nflag B;\n',
    [],
    true,
  ]);
  const [both] = merge(side(base['a.g']), side('flag A;\nflag X;\nflag B;\n'), side('flag A;\nflag Y;\nflag B;\n'));
  expect(both.split('\n').sort()).toEqual(['', 'flag A;', 'flag B;', 'flag X;', 'flag Y;']);
});

describe('across editions', () => {
  const flag = (name) => ({ file: 'rules/a.g', name, text: `flag ${name};\n` });
  const dated = (changes, disabled) => ({ ...edits(changes, disabled), edition: 1 });

  test('the edits of two tabs are never mixed', () => {
    const mine = dated([flag('A')]);
    expect(mergeEdits(dated([]), mine, edits([flag('B')], ['R']))).toEqual({ merged: mine, clash: true });
  });

  test('two tabs that both left an edition keep all that either has', () => {
    const { merged, clash } = mergeEdits(dated([flag('A')], ['R']), edits([flag('A')], ['R']), edits([flag('B')]));
    expect([merged, clash]).toEqual([edits([flag('A'), flag('B')], ['R']), false]);
  });

  test('moving keeps every change but the name of the old edition', () => {
    const base = (edition) => ({ 'grammar.txt': `format: 2\nedition: ${edition}\nweights: de\n` });
    const changes = [...changesBetween(base(1), { 'grammar.txt': 'format: 2\n# Mine.\nedition: 1\n' }), flag('A')];
    const moved = moveEdits(dated(changes, ['R']), EDITION);
    expect(moved).toMatchObject({ edition: EDITION, disabled: ['R'] });
    expect(applyChanges(base(EDITION), moved.changes)).toEqual({
      'grammar.txt': `format: 2\nedition: ${EDITION}\n`,
      'rules/a.g': 'flag A;\n',
    });
  });
});
