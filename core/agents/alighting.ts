import { secondsOf } from '../common/clock.ts';
import type { Population, Scenario } from '../scenario/scenario.ts';
import { callsOnDay, platformAlightedAt } from '../scenario/vehicles/calls.ts';
import { type departuresOf, weightedChoice } from './distributions.ts';

/** Deals people to the calls in proportion to how many each sets down. Undefined unless they get off a vehicle. */
export function alightingOf(
  { places, day }: Scenario,
  population: Population,
): ReturnType<typeof departuresOf> | undefined {
  const platform = platformAlightedAt(places, population);
  const calls = platform ? callsOnDay(platform.vehicle, day).filter(({ alight }) => alight > 0) : [];
  if (calls.length === 0) return undefined;
  const callOf = weightedChoice(calls.map((call) => [call, call.alight] as const));
  const count = Math.max(1, population.count);
  return (_share, index) => ({
    seconds: Math.max(secondsOf(day.start), Math.ceil(callOf(((index % count) + 0.5) / count).opens)),
  });
}
