import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { clockOf, durationInWords, LAST_CLOCK_SECONDS } from './clock.ts';
import { readClock, readCount, readDuration, readNumber } from './typed-values.ts';

describe('numbers', () => {
  it.each([
    ['1,5', 1.5],
    [' −2.25 ', -2.25],
    [',5', 0.5],
    ['1 234,5', 1234.5],
    ['1,234.5', 1234.5],
    ['1.234,5', 1234.5],
    ['1,000,000', 1e6],
  ])('reads %j', (text, value) => expect(readNumber(text)).toBe(value));

  it.each(['', '-', '1,2,3', '0x10', 'Infinity', '1e999', '12 m'])('refuses %j', (text) => {
    expect(readNumber(text)).toBeUndefined();
  });

  it('takes the sign in a count for a mark of thousands', () => {
    expect(['10,000', '1.500', '2,4'].map(readCount)).toEqual([10_000, 1500, 2]);
  });
});

describe('clock times', () => {
  it.each(['16:30', '4:30 pm', '4.30 P.M.', '16h30', '16 h 30', '1630', '16,30', '16:30 Uhr'])('reads %j', (text) => {
    expect(readClock(text)).toBe(16.5 * 3600);
  });

  it('knows that 12 am is midnight and 12 pm is noon', () => {
    expect(['12 am', '12pm', '930', '9h'].map(readClock)).toEqual([0, 43_200, 34_200, 32_400]);
  });

  it.each(['', '16:60', '48:00', '13 pm', '16:3', 'constructor'])('refuses %j', (text) => {
    expect(readClock(text)).toBeUndefined();
  });

  it('reads every time that the studio writes', () => {
    const time = fc.integer({ min: 0, max: LAST_CLOCK_SECONDS });
    return fc.assert(
      fc.property(time, (seconds) => readClock(clockOf(seconds)) === seconds),
      { seed: 1 },
    );
  });
});

describe('durations', () => {
  it.each([
    ['90', 90],
    ['1:30', 90],
    ['1:00:05', 3605],
    ['5 min', 300],
    ['1,5 h', 5400],
    ['1h30', 5400],
    ['2 minutes 5', 125],
  ])('reads %j', (text, seconds) => expect(readDuration(text)).toBe(seconds));

  it.each(['', '-5', '5 days', '30 s 2 min', '5s5', '1:75'])('refuses %j', (text) => {
    expect(readDuration(text)).toBeUndefined();
  });

  it('reads every duration under an hour that the studio writes', () => {
    const duration = fc.integer({ min: 0, max: 3600 });
    return fc.assert(
      fc.property(duration, (seconds) => readDuration(durationInWords(seconds)) === seconds),
      { seed: 1 },
    );
  });
});
