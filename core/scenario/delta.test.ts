import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { pack, unpack } from '../common/packed-data.ts';
import { applyDelta, deltaBetween } from './delta.ts';
import { street } from './testing/street.ts';

const asText = (value) => JSON.stringify(value);

it('takes any JSON to any other, through JSON, with its keys in order', () =>
  fc.assert(
    fc.property(fc.jsonValue(), fc.jsonValue(), (before, after) => {
      expect(asText(applyDelta(before, JSON.parse(asText(deltaBetween(before, after)))))).toBe(asText(after));
    }),
    { seed: 1 },
  ));

it('keeps the identity of things through any reordering, repeat, removal and edit', () => {
  const before = Array.from({ length: 6 }, (_, index) => ({ id: `${index}`, outline: [[index, 0]] }));
  return fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(5), fc.boolean()), { minLength: 1, maxLength: 6 }), (picks) => {
      const after = picks.map(([index, edited]) => (edited ? { ...before[index], name: 'new' } : before[index]));
      const theirs = structuredClone(before);
      const result = applyDelta(theirs, structuredClone(deltaBetween(before, after)));
      expect(result).toEqual(after);
      for (const [at, [index, edited]] of picks.entries()) expect(result[at] === theirs[index]).toBe(!edited);
    }),
    { seed: 2 },
  );
});

it('is small when one of many things goes', () => {
  const before = { ...street(), places: Array.from({ length: 5000 }, (_, index) => ({ id: `${index}` })) };
  expect(asText(deltaBetween(before, { ...before, places: before.places.slice(1) })).length).toBeLessThan(250);
});

it('refuses a change that would blow a list up', () => {
  expect(() =>
    applyDelta(Array(100).fill({}), {
      items: [
        [0, 100],
        [0, 100],
      ],
    }),
  ).toThrow(/does not fit/);
});

it('packs what JSON cannot carry', () => {
  const value = {
    arrays: [new Float64Array([1.5, Number.NaN]), new Uint8Array([1, 2, 3]).subarray(1), new Int32Array([-7])],
    numbers: [Infinity, -Infinity, Number.NaN],
    map: new Map([['a', new Set([1])]]),
    lookalike: { $packed: ['number', '1'] },
  };
  expect(unpack(pack(value))).toEqual(value);
  expect(unpack(pack(Buffer.from([1, 2])))).toEqual(new Uint8Array([1, 2]));
});
