import { z } from 'zod';
import { isClock } from '../../common/clock.ts';
import { LIMITS } from '../limits.ts';
import { isWindowEnd } from '../windows.ts';

export const id = z.string().min(1, 'an id cannot be empty');
export const named = { id, name: z.string().optional() };
export const fromFile = { source: z.string().optional() };
export const onFloor = { floor: id.optional() };

const outOfRange = `a coordinate is past the limit of ±${LIMITS.coordinateMetres} m`;
const coordinate = z.number().min(-LIMITS.coordinateMetres, outOfRange).max(LIMITS.coordinateMetres, outOfRange);
export const point = z.tuple([coordinate, coordinate], 'expected a point, [x, y]');
export const points = z.array(point);

export const clock = z
  .string('expected a clock time, "HH:MM" or "HH:MM:SS"')
  .refine(isClock, {
    error: ({ input }) => `"${input}" is not a clock time: write "HH:MM" or "HH:MM:SS", up to 47:59:59`,
  })
  .meta({ pattern: '^([0-3]?\\d|4[0-7]):[0-5]\\d(:[0-5]\\d)?$' });

export function isDate(text: string): boolean {
  const time = Date.parse(`${text}T00:00:00Z`);
  return /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

export const date = z
  .string()
  .refine(isDate, { error: ({ input }) => `"${input}" is not a date: write YYYY-MM-DD` })
  .meta({ format: 'date' });

function distributionsOf<Value, Spread>(value: z.ZodType<Value>, spread: z.ZodType<Spread>) {
  return [
    z.object({ uniform: z.tuple([value, value]) }),
    z.object({ normal: z.tuple([value, spread]), min: value.optional(), max: value.optional() }),
    z.object({ exponential: value, min: value.optional() }),
    z.object({ oneOf: z.array(z.tuple([value, z.number()])) }),
  ] as const;
}

export const drawnNumber = z.union(
  [z.number(), ...distributionsOf(z.number(), z.number())],
  'expected a number, or an object with "uniform", "normal", "exponential" or "oneOf"',
);

const burst = z.object({ time: clock, count: z.number(), spread: z.number().optional(), place: id.optional() });

const slots = z.object({ first: clock, every: z.number(), size: z.number().optional(), last: clock.optional() });

export const windowEnd = z
  .string('expected a clock time, "HH:MM" or "HH:MM:SS"')
  .refine(isWindowEnd, {
    error: ({ input }) =>
      `"${input}" is not a clock time: write "HH:MM" or "HH:MM:SS", up to 47:59:59, or count from a person's own times, as in "leave+00:20" or "slot-00:05"`,
  })
  .meta({ pattern: '^(leave|slot|((leave|slot)[+-])?([0-3]?\\d|4[0-7]):[0-5]\\d(:[0-5]\\d)?)$' });

export const drawnClock = z.union(
  [
    clock,
    ...distributionsOf(clock, z.union([z.number(), clock], 'expected seconds, or "HH:MM"')),
    z.object({ curve: z.array(z.tuple([clock, z.number()])) }),
    z.object({ timetable: z.array(burst) }),
    z.object({ slots, before: drawnNumber.optional() }),
  ],
  'expected a clock time, or an object with "uniform", "normal", "exponential", "oneOf", "curve", "timetable" or "slots"',
);
