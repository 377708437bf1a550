import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { phaseAt } from './event-times.ts';

it('a cycle is what its events would be if they were written out', () => {
  const anyPhase = fc.integer({ min: 10, max: 900 }).map((tenths) => tenths / 10);
  const check = (open, closed, closes) => {
    const signal = [
      { seconds: 100, closes, cycle: { seconds: open + closed, open } },
      { seconds: 1000.05, closes: true },
    ];
    expect(phaseAt(signal, 99)).toEqual({ isClosed: false, until: 100 });
    let [moment, expected, isClosed] = [100, 100, closes];
    while (moment < 1000.05) {
      const phase = phaseAt(signal, moment);
      expected += isClosed ? closed : open;
      expect(phase).toEqual({ isClosed, until: expect.closeTo(Math.min(expected, 1000.05), 6) });
      [moment, isClosed] = [phase.until, !isClosed];
    }
    expect(phaseAt(signal, moment)).toEqual({ isClosed: true, until: Infinity });
  };
  fc.assert(fc.property(anyPhase, anyPhase, fc.boolean(), check), { seed: 1, numRuns: 30 });
});
