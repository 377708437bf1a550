/** What moving a place would do, and how positions for it are ranked. */

import { sumOf } from '../common/numbers.ts';
import type { Schedule } from '../planning/schedule.ts';
import type { Stop } from '../scenario/map.ts';
import type { Place, Scenario } from '../scenario/scenario.ts';
import { compareSchedules } from './comparison.ts';
import { realPeopleOf } from './real-people.ts';

export type SpotRanking = 'visits' | 'effort';

export const SPOT_DEFAULTS = { candidates: 50, mostCandidates: 1000, sample: 500 } as const;

export interface Spot extends Stop {
  /** The street beside it, or the named area that it is in. */
  street?: string;
  visits: number;
  visitsWon: number;
  /** In total, over the people who have a schedule both ways. */
  effortSaved: number;
  /** How many more people have no schedule; negative if fewer. */
  madeInfeasible: number;
}

/** Its area stays behind, as that belongs to the old premises. */
export function withPlaceAt(scenario: Scenario, placeId: string, { at, floor }: Stop): Scenario {
  const moved = ({ area: _area, node: _node, floor: _floor, ...place }: Place): Place => ({
    ...place,
    at,
    ...(floor !== undefined && { floor }),
  });
  return { ...scenario, places: scenario.places.map((place) => (place.id === placeId ? moved(place) : place)) };
}

/** In real people. */
export function visitsTo(scenario: Scenario, placeId: string, schedules: readonly Schedule[]): number {
  return sumOf(
    schedules.map((day) => realPeopleOf(scenario, day) * day.visits.filter((visit) => visit.place === placeId).length),
  );
}

/** `scale` is how many people each of a sample stands for. */
export function scoreSpot(
  scenario: Scenario,
  placeId: string,
  stop: Stop,
  before: Schedule[],
  after: Schedule[],
  scale: number,
): Spot {
  const { differences } = compareSchedules(before, after);
  const saved = before.map(({ effort }, at) => (effort === null ? 0 : effort - (after[at].effort ?? effort)));
  const visits = Math.round(visitsTo(scenario, placeId, after) * scale);
  return {
    ...stop,
    visits,
    visitsWon: visits - Math.round(visitsTo(scenario, placeId, before) * scale),
    effortSaved: sumOf(saved) * scale,
    madeInfeasible: Math.round((differences.infeasible - differences.feasible) * scale) + 0,
  };
}

/** By effort, a spot that leaves people without a schedule comes after every one that does not. */
export function rankSpots(spots: readonly Spot[], by: SpotRanking): Spot[] {
  const byEffort = (a: Spot, b: Spot): number => a.madeInfeasible - b.madeInfeasible || b.effortSaved - a.effortSaved;
  return [...spots].sort((a, b) => (by === 'visits' ? b.visits - a.visits : 0) || byEffort(a, b));
}
