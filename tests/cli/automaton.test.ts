import { expect, test } from 'vitest';
import { run } from './run.ts';

const rowOf = (out, method, d) =>
  out
    .split('\n')
    .find((line) => new RegExp(`^${method} +${d} `).test(line))
    .split(/ +/)
    .slice(2)
    .filter((cell) => cell !== '%')
    .map((cell) => Number(cell.replaceAll(',', '')));

test('automaton prints sizes and exactness, and goes on after a limit', async () => {
  const { out, status } = await run(['automaton', '--depth', '3', '--max-states', '1000']);
  const [pairs, states, , , deterministic, , minimal, , agreement, , lost] = rowOf(out, 'selective', 2);
  expect(status).toBe(0);
  expect(states).toBeGreaterThan(pairs);
  expect(minimal).toBeLessThan(deterministic);
  expect(agreement).toBeGreaterThanOrEqual(97);
  expect(lost).toBe(0);
  expect(rowOf(out, 'plain', 1)[8]).toBeLessThan(97);
  const [, gain, d] = /^ {2}d = 2 +([+-][\d.]+) on d = (\d)/m.exec(out);
  const rival = rowOf(out, 'plain', d);
  expect(rival[6]).toBeLessThanOrEqual(minimal);
  expect(Math.abs(agreement - rival[8] - Number(gain))).toBeLessThan(0.16);
  expect(rowOf(out, 'selective', 3)).toHaveLength(4);
  expect(out).toContain('Stopped. Determinising needs more than 1,000 states');
});

test.each([
  [['--grammar', 'nl'], 'has no word formation'],
  [['--depth', '1'], 'Give a whole number from 2'],
  [['--disable', 'Nothing'], 'There is no rule Nothing'],
])('automaton %j is an error', async (options, message) => {
  const { out, err, status } = await run(['automaton', ...options]);
  expect([out, status]).toEqual(['', 1]);
  expect(err).toContain(message);
});
