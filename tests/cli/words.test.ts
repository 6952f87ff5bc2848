import { expect, test } from 'vitest';
import { run, scratch } from './run.ts';

const { write } = scratch();

test('word writes a line for each reading, from standard input too', async () => {
  const { out, status } = await run(['word', '--format', 'tsv'], 'Häusern aufzuhören\nSonnenblumenöl\n');
  expect(status).toBe(0);
  expect(out.split('\n').slice(0, 3)).toEqual([
    'Häusern\tHaus\tNOUN\tCase=Dat|Gender=Neut|Number=Plur\t_',
    'aufzuhören\taufhören\tVERB\tVerbForm=Inf\t_',
    'Sonnenblumenöl\tSonnenblumenöl\tNOUN\tCase=Nom|Gender=Neut|Number=Sing\tSonnenblume+Öl',
  ]);
});

test('a verb by itself has each person that it can be', async () => {
  const { out } = await run(['word', '--format', 'tsv', 'ging']);
  expect(out.match(/Person=\d/g)).toEqual(['Person=1', 'Person=3']);
});

test('word goes on after a word that is too long, and fails at the end', async () => {
  const { out, err, status } = await run(['word', 'x'.repeat(300), 'im']);
  expect([status, err]).toEqual([1, expect.stringContaining('at most 200 characters')]);
  expect(out).toContain('= in + dem');
});

test('forms marks the gap, finds the lemma of a form, and knows no paradigm of nonsense', async () => {
  const [verb, form, dutch, nonsense] = await Promise.all(
    [['aufhören'], ['Häusern'], ['ophouden', '--grammar', 'nl'], ['Qxz']].map((args) => run(['forms', ...args])),
  );
  expect(verb.out).toMatch(/er, sie, es +hört … auf +hörte … auf/);
  expect([form.err, form.out]).toEqual([
    '"Häusern" is a form of Haus.\n',
    expect.stringMatching(/Dative +Haus +Häusern/),
  ]);
  expect(dutch.out).toContain('op te houden');
  expect(nonsense).toMatchObject({ status: 1, out: '', err: 'The dictionary has no paradigm for "Qxz".\n' });
});

test('prefixes sorts a file, or else the dictionary', async () => {
  const list = write('verbs.txt', 'angeben\nausixen\nzickzacklaufen\n');
  const [listed, whole, empty] = await Promise.all(
    [[list, '--format', 'tsv'], [], [write('empty.txt', '')]].map((args) => run(['prefixes', ...args])),
  );
  expect(listed.out).toBe(
    'angeben\tS1\tan|geben\tan|geben\nausixen\tS4\taus|ixen\taus|ixen\nzickzacklaufen\tS2\tzickzack|laufen\treview\n',
  );
  expect(whole.out).toMatch(/^\d{4} verbs, \d{3} prefixes\n {2}S1/);
  expect(empty).toMatchObject({ status: 1, err: expect.stringContaining('has no verb') });
});

test('prefixes does not take a piped list without verbs for the dictionary', async () => {
  expect(await run(['prefixes'], '# angeben\n')).toEqual({ status: 1, out: '', err: 'standard input has no verb.\n' });
});
