import { type Clock, secondsOf } from '../common/clock.ts';
import { sumBy, sumOf } from '../common/numbers.ts';
import { typicalOf } from '../scenario/edits/drawn.ts';
import type { Distribution, DrawnClock, DrawnNumber } from '../scenario/scenario.ts';
import { isByAppointment, slotSecondsOf } from '../scenario/slots.ts';
import { truncatedNormal } from './normal.ts';

/** Turns a uniform share into a value. A person keeps their share when a distribution is edited, and so their rank. */
export type Quantile<Value = number> = (share: number) => Value;

export function weightedChoice<Value>(choices: readonly (readonly [Value, number])[]): Quantile<Value> {
  const total = sumBy(choices, ([, weight]) => weight);
  return (share) => {
    let left = share * total;
    for (const [value, weight] of choices) {
      left -= weight;
      if (left < 0) return value;
    }
    return choices[0][0];
  };
}

const numberOf = (value: number | Clock): number => (typeof value === 'number' ? value : secondsOf(value));

export function quantileOf(drawn: DrawnNumber | Clock | Distribution<Clock>): Quantile {
  if (typeof drawn !== 'object') {
    const value = numberOf(drawn);
    return () => value;
  }
  if ('uniform' in drawn) {
    const [low, high] = drawn.uniform.map(numberOf);
    return (share) => low + share * (high - low);
  }
  if ('oneOf' in drawn) return weightedChoice(drawn.oneOf.map(([value, weight]) => [numberOf(value), weight] as const));
  if ('exponential' in drawn) {
    const [mean, least] = [drawn.exponential, drawn.min ?? 0].map(numberOf);
    return (share) => least - Math.max(0, mean - least) * Math.log(1 - share);
  }
  const [mean, sd] = drawn.normal.map(numberOf);
  return truncatedNormal(mean, sd, numberOf(drawn.min ?? -Infinity), numberOf(drawn.max ?? Infinity));
}

const MEAN_SAMPLES = 1000;

/** Of what is in fact drawn: a normal distribution is cut off at its limits, and nothing is below 0. */
export function meanDrawn(drawn: DrawnNumber): number {
  if (typeof drawn === 'number' || !('normal' in drawn)) return typicalOf(drawn);
  const quantile = quantileOf(drawn);
  const values = Array.from({ length: MEAN_SAMPLES }, (_, at) => Math.max(0, quantile((at + 0.5) / MEAN_SAMPLES)));
  return sumOf(values) / MEAN_SAMPLES;
}

function curveQuantile(curve: [Clock, number][]): Quantile {
  const points = curve.map(([time, rate]) => ({ time: secondsOf(time), rate })).sort((a, b) => a.time - b.time);
  const areas = points.slice(1).map((to, at) => ((points[at].rate + to.rate) / 2) * (to.time - points[at].time));
  const total = sumOf(areas);
  return (share) => {
    let left = share * total;
    for (const [at, area] of areas.entries()) {
      if (left < area) {
        const [from, to] = [points[at], points[at + 1]];
        const slope = (to.rate - from.rate) / (to.time - from.time);
        // The root of rate × t + slope × t² / 2 = left, in the form that survives a slope of 0.
        return from.time + (2 * left) / (from.rate + Math.sqrt(Math.max(0, from.rate ** 2 + 2 * slope * left)) || 1);
      }
      left -= area;
    }
    return points[0].time;
  };
}

interface Departure {
  seconds: number;
  /** Replaces the population's starting place. */
  place?: string;
  slot?: number;
}

/** The departure of the person at `index` of a population, who drew `share`. */
export function departuresOf(
  leave: DrawnClock,
  dayStart: Clock = '00:00',
): (share: number, index: number) => Departure {
  if (typeof leave === 'object' && 'exponential' in leave && leave.min === undefined)
    return departuresOf({ ...leave, min: dayStart });
  if (isByAppointment(leave)) {
    const before = quantileOf(leave.before ?? 0);
    return (share, index) => {
      const slot = slotSecondsOf(leave.slots, index);
      return { seconds: Math.max(secondsOf(dayStart), slot - before(share)), slot };
    };
  }
  if (typeof leave === 'object' && 'timetable' in leave) {
    const seats = sumBy(leave.timetable, (burst) => burst.count);
    const burstAt = weightedChoice(leave.timetable.map((burst) => [burst, burst.count] as const));
    return (share, index) => {
      const { time, spread = 0, place } = burstAt(((index % seats) + 0.5) / seats);
      return { seconds: secondsOf(time) + share * spread, place };
    };
  }
  const quantile = typeof leave === 'object' && 'curve' in leave ? curveQuantile(leave.curve) : quantileOf(leave);
  return (share) => ({ seconds: quantile(share) });
}
