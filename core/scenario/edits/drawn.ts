/** Turning a value into a distribution, and one kind of distribution into another, about the same middle. */

import { type Clock, clockOf, secondsOf } from '../../common/clock.ts';
import { clamp, sumBy } from '../../common/numbers.ts';
import type { Appointments, Burst, Day, Distribution, DrawnClock, DrawnNumber } from '../scenario.ts';
import { isByAppointment, lastSlotSeconds, slotsUntil } from '../slots.ts';

export type DrawnKind = 'fixed' | 'uniform' | 'normal' | 'exponential' | 'oneOf';
export type LeaveKind = DrawnKind | 'curve' | 'timetable' | 'slots';
type SimpleClock = Clock | Distribution<Clock>;

export interface NumberLimits {
  min: number;
  max: number;
}

export function kindOf(drawn: DrawnNumber): DrawnKind;
export function kindOf(drawn: DrawnClock): LeaveKind;
export function kindOf(drawn: DrawnNumber | DrawnClock): LeaveKind {
  const kinds = ['uniform', 'normal', 'exponential', 'oneOf', 'curve', 'timetable', 'slots'] as const;
  return (typeof drawn === 'object' && kinds.find((kind) => kind in drawn)) || 'fixed';
}

/** The middle of a distribution, for saying what a typical person does. */
export function typicalOf(drawn: DrawnNumber): number {
  if (typeof drawn === 'number') return drawn;
  if ('uniform' in drawn) return (drawn.uniform[0] + drawn.uniform[1]) / 2;
  if ('normal' in drawn) return clamp(drawn.normal[0], drawn.min ?? -Infinity, drawn.max ?? Infinity);
  if ('exponential' in drawn) return drawn.exponential;
  const total = sumBy(drawn.oneOf, ([, weight]) => weight);
  return total > 0 ? sumBy(drawn.oneOf, ([value, weight]) => value * weight) / total : 0;
}

/** The values between which nearly everybody lies. */
export function rangeOf(drawn: DrawnNumber): [low: number, high: number] {
  if (typeof drawn === 'number') return [drawn, drawn];
  if ('uniform' in drawn) return drawn.uniform;
  if ('normal' in drawn) {
    const [mean, sd] = drawn.normal;
    return [drawn.min ?? mean - 2 * sd, drawn.max ?? mean + 2 * sd];
  }
  if ('exponential' in drawn) {
    const { exponential: mean, min = 0 } = drawn;
    return [min, min + 3 * (mean - min)];
  }
  const values = drawn.oneOf.length > 0 ? drawn.oneOf.map(([value]) => value) : [0];
  return [Math.min(...values), Math.max(...values)];
}

const tidy = (value: number): number => Number(value.toFixed(2));

/** A value that does not vary yet is given `reach` to either side. */
export function withKind(drawn: DrawnNumber, kind: DrawnKind, reach: number, { min, max }: NumberLimits): DrawnNumber {
  const within = (value: number): number => clamp(tidy(value), min, max);
  const middle = within(typicalOf(drawn));
  const range = rangeOf(drawn);
  const [low, high] = (range[0] < range[1] ? range : [middle - reach, middle + reach]).map(within);
  if (kind === 'fixed') return middle;
  if (kind === 'uniform') return { uniform: [low, high] };
  if (kind === 'exponential') return { exponential: middle, ...(min > 0 && { min }) };
  if (kind === 'normal') return { normal: [middle, tidy((high - low) / 4)], min: low, max: high };
  return {
    oneOf: [
      [low, 1],
      [high, 1],
    ],
  };
}

function converted<From, To>(
  drawn: Distribution<From>,
  convert: (value: From) => To,
  sdOf: (sd: From | number) => number,
): Distribution<To> {
  if ('uniform' in drawn) return { uniform: [convert(drawn.uniform[0]), convert(drawn.uniform[1])] };
  if ('oneOf' in drawn) return { oneOf: drawn.oneOf.map(([value, weight]) => [convert(value), weight]) };
  if ('exponential' in drawn)
    return { exponential: convert(drawn.exponential), ...(drawn.min !== undefined && { min: convert(drawn.min) }) };
  const {
    normal: [mean, sd],
    min,
    max,
  } = drawn;
  return {
    normal: [convert(mean), sdOf(sd)],
    ...(min !== undefined && { min: convert(min) }),
    ...(max !== undefined && { max: convert(max) }),
  };
}

export function shiftedDrawn(drawn: DrawnNumber, by: number): DrawnNumber {
  if (typeof drawn === 'number') return drawn + by;
  return converted('exponential' in drawn ? { min: 0, ...drawn } : drawn, (value) => value + by, Number);
}

export function inSeconds(drawn: SimpleClock): DrawnNumber {
  const sdOf = (sd: Clock | number): number => (typeof sd === 'number' ? sd : secondsOf(sd));
  return typeof drawn === 'string' ? secondsOf(drawn) : converted(drawn, secondsOf, sdOf);
}

export function onTheClock(drawn: DrawnNumber): SimpleClock {
  return typeof drawn === 'number' ? clockOf(drawn) : converted(drawn, clockOf, Number);
}

function spanOf(leave: DrawnClock, people: number): [number, number] {
  if (isByAppointment(leave)) return [secondsOf(leave.slots.first), lastSlotSeconds(leave.slots, people)];
  if (typeof leave === 'string' || !('curve' in leave || 'timetable' in leave)) return rangeOf(inSeconds(leave));
  const times = ('curve' in leave ? leave.curve.map(([time]) => time) : leave.timetable.map(({ time }) => time)).sort();
  return [secondsOf(times[0] ?? '00:00'), secondsOf(times.at(-1) ?? '00:00')];
}

const USUAL_SPAN_SECONDS = 20 * 60;
const USUAL_BURST_SECONDS = 90;

/** `trains` bursts from `first`, which share the people as evenly as whole people can. */
export function regularBursts(first: number, everySeconds: number, trains: number, people: number): Burst[] {
  return Array.from({ length: trains }, (_, index) => ({
    time: clockOf(first + index * everySeconds),
    count: Math.floor(people / trains) + Number(index < people % trains),
    spread: USUAL_BURST_SECONDS,
  }));
}

const USUAL_SLOT_SECONDS = 600;
const USUAL_EARLINESS_SECONDS: [number, number] = [300, 900];

/** With as many people to a slot as it takes to fit them into the day. */
function usualAppointments(people: number, day: Day): Appointments {
  const slots = { first: clockOf(secondsOf(day.start) + USUAL_EARLINESS_SECONDS[1]), every: USUAL_SLOT_SECONDS };
  const size = Math.ceil(people / slotsUntil(slots, secondsOf(day.end) - USUAL_SPAN_SECONDS));
  return { slots: size > 1 ? { ...slots, size } : slots, before: { uniform: [...USUAL_EARLINESS_SECONDS] } };
}

export function withLeaveKind(leave: DrawnClock, kind: LeaveKind, people: number, day: Day): DrawnClock {
  const [first, last] = spanOf(leave, people);
  const from = Math.max(first, secondsOf(day.start));
  const to = last - from >= 120 ? last : from + USUAL_SPAN_SECONDS;
  const half = Math.round((to - from) / 120) * 60;
  if (kind === 'fixed') return clockOf(from);
  if (kind === 'exponential') return { exponential: clockOf(from + half), min: clockOf(from) };
  if (kind === 'slots') return usualAppointments(people, day);
  if (kind === 'curve')
    return {
      curve: [
        [clockOf(from), 0],
        [clockOf(from + half), 10],
        [clockOf(to), 0],
      ],
    };
  if (kind === 'timetable') return { timetable: regularBursts(from, half, 3, Math.max(3, people)) };
  return onTheClock(withKind({ uniform: [from, to] }, kind, 0, { min: 0, max: Infinity }));
}

/** The first minutes of the day, for people who are given no time yet. */
export function earlyInThe({ start, end }: Day): DrawnClock {
  const span = Math.max(0, Math.min(USUAL_SPAN_SECONDS, (secondsOf(end) - secondsOf(start)) / 3));
  return { uniform: [start, clockOf(secondsOf(start) + span)] };
}
