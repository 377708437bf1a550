/** What regulars expect after some days, and which of them think their day over. */
import type { Agent } from '../agents/agent.ts';
import { keyOfText, mixKeys, uniformOf } from '../agents/random.ts';
import { roundedTo } from '../common/numbers.ts';
import { type DelayCurve, type Delays, delayAt, endOf } from './delays.ts';

/** The last day weighs at least this much, or the first day's queues, the worst of all, would be expected for weeks. */
const LEAST_WEIGHT_OF_A_DAY = 0.5;
/** A wait that never reaches this is forgotten. */
const LEAST_REMEMBERED_SECONDS = 2;

/** Whoever misses a window plans with this much more in hand from then on. */
export const SPARE_SECONDS_AFTER_A_MISS = 30;

function blendCurves(weighted: [curve: DelayCurve, weight: number][]): DelayCurve | undefined {
  const curves = weighted.map(([curve]) => curve);
  const startSeconds = Math.min(...curves.map((curve) => curve.startSeconds));
  const stepSeconds = Math.min(...curves.map((curve) => curve.stepSeconds));
  const length = Math.round((Math.max(...curves.map(endOf)) - startSeconds) / stepSeconds) + 1;
  const seconds = Array.from({ length }, (_, step) => {
    const time = startSeconds + step * stepSeconds;
    return roundedTo(
      weighted.reduce((sum, [curve, weight]) => sum + weight * delayAt(curve, time), 0),
      1,
    );
  });
  return seconds.some((wait) => wait >= LEAST_REMEMBERED_SECONDS) ? { startSeconds, stepSeconds, seconds } : undefined;
}

function blendLists<Entry extends { curve: DelayCurve }>(
  lists: [entries: Entry[], weight: number][],
  keyOf: (entry: Entry) => string | number,
): Entry[] {
  const byKey = new Map<string | number, { entry: Entry; curves: [DelayCurve, number][] }>();
  for (const [entries, weight] of lists)
    for (const entry of entries)
      byKey.set(keyOf(entry), { entry, curves: [...(byKey.get(keyOf(entry))?.curves ?? []), [entry.curve, weight]] });
  return [...byKey.values()].flatMap(({ entry, curves }) => {
    const curve = blendCurves(curves);
    return curve ? [{ ...entry, curve }] : [];
  });
}

/** What people expect once they have lived `day`, counted from 1, and met these delays on it. */
export function expectedAfter(day: number, expected: Delays, met: Delays): Delays {
  const weight = Math.max(1 / day, LEAST_WEIGHT_OF_A_DAY);
  return {
    places: blendLists(
      [
        [expected.places, 1 - weight],
        [met.places, weight],
      ],
      ({ place }) => place,
    ),
    passages: blendLists(
      [
        [expected.passages, 1 - weight],
        [met.passages, weight],
      ],
      ({ passage }) => passage,
    ),
  };
}

/**
 * Whether someone whose day went well enough plans `day` afresh: a half do on the second, a third on the third, and so
 * on. If all did, they would swing from one queue to the other together. It is the same people in every variant.
 */
export function thinksAgain({ id }: Agent, seed: number, day: number): boolean {
  return uniformOf(mixKeys(keyOfText(id), seed), day) < 1 / day;
}
