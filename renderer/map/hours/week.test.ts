import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { TimeSpan } from '../../../core/common/clock.ts';
import type { Week } from './week.ts';
import { DAY_NAMES, painted, textOfWeek, weekOf } from './week.ts';
import type { GridPoint } from './week-drag.ts';
import { dragged } from './week-drag.ts';

const hours = (from: number, to: number): TimeSpan => [from * 3600, to * 3600];
const blank: Week = { days: DAY_NAMES.map(() => []) };

describe('the week grid', () => {
  it('shows split days, days off and holidays', () => {
    const week = weekOf('Mo-Fr 07:00-13:00, 15:30-19:00; We off; Su,PH 08:00-11:00');
    expect(week?.days[0]).toEqual([hours(7, 13), hours(15.5, 19)]);
    expect(week?.days[2]).toEqual([]);
    expect(week?.days[6]).toEqual([hours(8, 11)]);
    expect(week?.holidays).toEqual([hours(8, 11)]);
  });

  it('shows a night on both of its days, and writes it as one', () => {
    const week = weekOf('Tu-Th 07:00-04:00; Fr-Su 09:00-17:00') as Week;
    expect(week.days[1]).toEqual([hours(7, 24)]);
    expect(week.days[2]).toEqual([hours(0, 4), hours(7, 24)]);
    expect(textOfWeek(week)).toMatch(/^Tu.* 07:00-04:00, .*Fr-Su 09:00-17:00$/);
  });

  it.each(['24/7', 'off', 'Mo-Fr 09:00-18:00; Sa 09:00-13:00; PH off', 'Fr,Sa 22:00-05:00'])('keeps %s', (text) => {
    expect(textOfWeek(weekOf(text) as Week)).toBe(text);
  });

  it.each([
    'Apr-Oct Mo-Su 10:00-18:00',
    'Mo-Fr sunrise-sunset',
    'Sa[1] 10:00-12:00',
    'Mo 10:00-12:00 "by appointment"',
    'PH off; Mo-Fr 10:00-12:00',
    'Mo-Fr 10:00-12:00, PH 14:00-15:00',
    'whenever',
  ])('leaves %s to the text', (text) => {
    expect(weekOf(text)).toBeUndefined();
  });

  it('opens, closes and moves an end by dragging', () => {
    const at = (row: number, hour: number): GridPoint => ({ row, seconds: hour * 3600 });
    const opened = dragged(blank, at(0, 9.1), at(4, 17.9));
    expect(textOfWeek(opened)).toBe('Mo-Fr 09:00-18:00');
    expect(textOfWeek(dragged(opened, at(4, 12), at(0, 13)))).toBe('Mo-Fr 09:00-12:00,13:00-18:00');
    expect(textOfWeek(dragged(opened, at(4, 17.8), at(4, 20)))).toBe('Mo-Th 09:00-18:00; Fr 09:00-20:00');
    expect(textOfWeek(dragged(opened, at(0, 8.8), at(1, 10)))).toBe('Mo,Tu 10:00-18:00; We-Fr 09:00-18:00');
  });

  it('writes any grid as text that the planner reads as that grid', () => {
    const row = fc.integer({ min: 0, max: 7 });
    const hour = fc.constantFrom(0, 0, 2, 4.5, 9, 12, 18, 22, 24, 24);
    const stroke = fc.tuple(row, row, hour, hour, fc.boolean());
    const property = fc.property(fc.array(stroke, { maxLength: 6 }), (strokes) => {
      const week = strokes.reduce(
        (before, [a, b, c, d, open]) =>
          painted(before, [Math.min(a, b), Math.max(a, b)], hours(Math.min(c, d), Math.max(c, d)), open),
        blank,
      );
      expect(weekOf(textOfWeek(week))).toEqual(week);
    });
    return fc.assert(property, { seed: 1, numRuns: 80 });
  });
});
