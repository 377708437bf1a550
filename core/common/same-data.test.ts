import { isDeepStrictEqual } from 'node:util';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { sameData } from './same-data.ts';

it("agrees with Node's deep equality", () => {
  // Few keys and values, so that many pairs are equal or nearly so.
  const key = fc.constantFrom('0', 'a', 'constructor');
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(1, '1', null),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(key, tie('value'), { maxKeys: 2, noNullPrototype: true }),
      fc.array(fc.tuple(key, tie('value')), { maxLength: 2 }).map((entries) => new Map(entries)),
    ),
  }));
  return fc.assert(
    fc.property(value, value, (a, b) => sameData(a, b) === isDeepStrictEqual(a, b) && sameData(a, structuredClone(a))),
    { seed: 1, numRuns: 5000 },
  );
});

it('ignores the order of keys and undefined fields, either way round', () => {
  const [one, other] = [
    { a: 1, b: [2], c: undefined },
    { b: [2], a: 1 },
  ];
  expect([sameData(one, other), sameData(other, one)]).toEqual([true, true]);
  expect([sameData(one, { ...other, c: 0 }), sameData(other, { ...other, c: 0 })]).toEqual([false, false]);
});
