import { expect, test } from 'vitest';
import { Cache } from '../../src/morphology/cache.ts';

test('a full cache keeps what recurs, and soon lets go of what came once', () => {
  const cache = new Cache(5000);
  let flooded = 0;
  const flood = (count) => Array.from({ length: count }, () => cache.get(`word ${flooded++}`, Object));
  flood(5001);
  const once = cache.get('once', Object);
  expect(cache.get('once', Object)).toBe(once);
  cache.get('twice', Object);
  flood(200);
  const twice = cache.get('twice', Object);
  flood(2000);
  expect(cache.find('once')).toBeUndefined();
  expect(cache.find('twice')).toBe(twice);
});
