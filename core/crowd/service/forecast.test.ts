import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Forecast } from './forecast.ts';

test('with like services, a forecast is the wait of a queue that is played out', () => {
  const arrivals = fc.uniqueArray(fc.integer({ min: 0, max: 300 }), { minLength: 1, maxLength: 30 });
  fc.assert(
    fc.property(
      arrivals,
      fc.integer({ min: 1, max: 4 }),
      fc.integer({ min: 1, max: 60 }),
      fc.nat(100),
      (times, servers, service, opens) => {
        const forecast = new Forecast(servers, opens);
        for (const [person, time] of times.entries()) forecast.add(person, time, service);
        forecast.add(99, 0.5, service);
        forecast.remove(99);
        const free = Array(servers).fill(opens);
        for (const time of [...times].sort((a, b) => a - b)) {
          free.sort((a, b) => a - b);
          const start = Math.max(time, free[0]);
          free[0] = start + service;
          expect(forecast.waitSeconds(time, times.indexOf(time))).toBe(start - time);
        }
      },
    ),
    { seed: 1 },
  );
});
