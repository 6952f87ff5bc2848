import { describe, expect, test } from 'vitest';
import { run, scratch } from '../cli/run.ts';
import { CALLS, fieldsIn, JSON_SAMPLE, optionsIn } from './calls.ts';
import { runProgram } from './program.ts';
import { recorded, type RecordedCommand, RECORDING, unpackZip } from './recording.ts';

const { options, rules, jsonFields }: RecordedCommand = JSON.parse(recorded('command.json'));
const { folder } = scratch();

/** A score is a sum, whose last digits depend on the order of adding. */
const readJson = (lines: string): unknown[] =>
  lines
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line, (key, value) => (key === 'score' ? value.toFixed(3) : value)));

describe('a grammar that the first release exported', () => {
  const folders = { de: unpackZip('de', folder), nl: unpackZip('nl', folder) };

  test.each(CALLS.map((call) => [call.grammar, call.args.join(' '), call] as const))(
    '%s: %s',
    async (_, __, { grammar, args, input, output }) => {
      const { out, err, status } = await run([...args, '--grammar', folders[grammar]], input);
      expect([err, status]).toEqual(['', 0]);
      if (!output) expect(out).not.toBe('');
      else if (output.endsWith('.jsonl')) expect(readJson(out)).toMatchObject(readJson(recorded(`output/${output}`)));
      else expect(out).toBe(recorded(`output/${output}`));
    },
  );
});

describe('a program written against the first release', () => {
  test('type-checks and prints the same', () => {
    expect(runProgram(`${RECORDING}/program.mts`, '.', folder)).toBe(recorded('output/program.txt'));
  });

  test.each(Object.entries(options))('finds the flags and formats of %s', async (command, released) => {
    const { out } = await run([command, '--help']);
    expect(out).toContain(`Usage: satzklammer ${command} `);
    expect(optionsIn(out)).toEqual(expect.arrayContaining([...released]));
  });

  test('finds every field of the JSON output, with its type', async () => {
    const { out } = await run(['parse', '--lines', '--format', 'json'], JSON_SAMPLE);
    const parses = out
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(parses.map(({ version }) => version)).toEqual([1, 1, 1]);
    expect(fieldsIn(parses)).toEqual(expect.arrayContaining([...jsonFields]));
  });

  test.each(Object.entries(rules))('can switch off each rule of %s by its name', async (grammar, names) => {
    const flags = names.flatMap((name) => ['--disable', name]);
    const { err, status } = await run(['word', 'de', '--grammar', grammar, ...flags]);
    expect([err, status]).toEqual(['', 0]);
  });
});
