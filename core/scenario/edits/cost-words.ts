/** Effort has no unit that a person can judge, so costs are told as metres walked at the person's easiest pace. */
import { durationInWords } from '../../common/clock.ts';
import type { Archetype, DrawnNumber, Pace, RoutePreferences } from '../scenario.ts';
import { nameOf } from '../things.ts';
import { typicalOf } from './drawn.ts';

const effortPerMetre = (pace: Pace): number => typicalOf(pace.cost) / typicalOf(pace.speed);

/** Absent while no pace has both a speed and a cost, since nothing can then be told in metres. */
export function easiestPace({ paces }: Pick<Archetype, 'paces'>): Pace | undefined {
  const usable = paces.filter((pace) => effortPerMetre(pace) > 0 && Number.isFinite(effortPerMetre(pace)));
  return usable.sort((a, b) => effortPerMetre(a) - effortPerMetre(b))[0];
}

/** Stands in where a cost belongs to nobody in particular. */
export const ORDINARY_WALK: Pace = { id: 'walk', speed: 1.34, cost: 1 };

const metres = (value: number): string => `${Math.round(Math.abs(value)).toLocaleString('en')} m`;

export function waitingInWords(costPerSecond: DrawnNumber, usual: Pace): string {
  const detour = (60 * typicalOf(costPerSecond)) / effortPerMetre(usual);
  return detour > 0 ? `Would walk ${metres(detour)} further to save a minute’s wait.` : 'Does not mind waiting.';
}

export function paceInWords(pace: Pace, usual: Pace): string {
  const seconds = (of: Pace): number => 100 / typicalOf(of.speed);
  if (!(typicalOf(pace.speed) > 0)) return 'Needs a speed above zero.';
  if (pace === usual) return `Their easiest pace: 100 m takes ${durationInWords(seconds(pace))}.`;
  const saved = seconds(usual) - seconds(pace);
  const feels = metres((100 * effortPerMetre(pace)) / effortPerMetre(usual));
  const time = `${saved >= 0 ? 'saves' : 'loses'} ${durationInWords(Math.abs(saved))}`;
  return `100 m ${time}, but tires like ${feels} at “${nameOf(usual)}”.`;
}

export function placeEffortInWords(effort: DrawnNumber, usual: Pace): string {
  const detour = typicalOf(effort) / effortPerMetre(usual);
  if (detour === 0) return 'No preference.';
  return `Would walk ${metres(detour)} further to ${detour > 0 ? 'avoid it' : 'go there'}.`;
}

export function tasteInWords(taste: DrawnNumber, usual: Pace): string {
  const halving = (Math.LN2 * typicalOf(taste)) / effortPerMetre(usual);
  return halving > 0
    ? `Each has their own favourites. A place gets half as many of them for every ${metres(halving)} more to walk.`
    : 'All pick the place that costs least. Give them a taste to spread them over others.';
}

export const ROUTE_WORDS: Record<keyof RoutePreferences, (share: number) => string> = {
  variety: (share) =>
    share > 0
      ? `100 m of a street feel like ${metres(100 * (1 - share))} to ${metres(100 * (1 + share))}, differently to each.`
      : 'All take the same way between two places.',
  shopFronts: (share) =>
    share > 0 ? `Would walk ${metres(100 * (1 + share))} past shops rather than 100 m past none.` : 'No preference.',
  carFree: (share) =>
    share > 0
      ? `Would walk ${metres(100 * (1 + share))} without cars rather than 100 m of main road.`
      : 'No preference.',
};

export function taskEffortInWords(effortPerSecond: DrawnNumber, usual: Pace): string {
  const distance = (60 * typicalOf(effortPerSecond)) / effortPerMetre(usual);
  return distance > 0 ? `A minute of it tires like walking ${metres(distance)}.` : 'Doing it is no trouble.';
}

export function loadInWords(penalty: DrawnNumber, usual: Pace): string {
  const load = typicalOf(penalty);
  if (load <= 0) return 'Leaves nothing to carry.';
  return `Afterwards, 100 m tires like ${metres(100 * (1 + load / typicalOf(usual.cost)))}.`;
}
