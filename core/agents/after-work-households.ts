/** Gives each home a school and a workplace near enough to walk between. */
import Flatbush from 'flatbush';
import { distanceBetween } from '../common/geometry.ts';
import type { Place } from '../scenario/scenario.ts';
import { keyOfText, uniformOf } from './random.ts';

export interface Household {
  home: Place;
  work: Place;
  school?: Place;
}

const SCHOOLS_CONSIDERED = 6;
/** A school with its fair share of children seems this much further away than an empty one. */
const FULL_SCHOOL_METRES = 400;
const WORKPLACES_CONSIDERED = 150;
/** A workplace this much further from home and school together is e times less likely. */
const COMMUTE_METRES = 700;

/** A larger workplace has more doors than the one on the map, and must not send all its people through that at once. */
const MOST_WORK_WEIGHT = 40;

export const weightOf = (place: Place): number => place.weight ?? 1;

export function nearestAmong(places: Place[], count: number): (to: Place) => Place[] {
  if (places.length === 0) return () => [];
  const index = new Flatbush(places.length);
  for (const { at } of places) index.add(at[0], at[1]);
  index.finish();
  return ({ at }) => index.neighbors(at[0], at[1], count).map((found) => places[found]);
}

export function least(places: Place[], costOf: (place: Place) => number): Place | undefined {
  const costs = places.map(costOf);
  return places[costs.indexOf(Math.min(...costs))];
}

export function householdsOf(homes: Place[], workplaces: Place[], schools: Place[]): Household[] {
  const [schoolsNear, workNear] = [
    nearestAmong(schools, SCHOOLS_CONSIDERED),
    nearestAmong(workplaces, WORKPLACES_CONSIDERED),
  ];
  const workKeys = new Map(workplaces.map((place) => [place, keyOfText(place.id)]));
  const pupils = new Map<Place, number>();
  let housed = 0;
  const keyed = homes.map((home) => ({ home, key: keyOfText(home.id) }));
  // In a mixed order, so that all schools fill at one rate.
  return keyed
    .sort((a, b) => a.key - b.key)
    .map(({ home, key }) => {
      housed += weightOf(home);
      const fullness = (place: Place): number => ((pupils.get(place) ?? 0) * schools.length) / housed;
      const school = least(
        schoolsNear(home),
        (place) => distanceBetween(home.at, place.at) + FULL_SCHOOL_METRES * fullness(place),
      );
      if (school) pupils.set(school, (pupils.get(school) ?? 0) + weightOf(home));
      const near = workNear(home);
      // The least of these is a draw in proportion to weight, falling off with distance.
      const work = least(near, (place) => {
        const metres = distanceBetween(place.at, home.at) + distanceBetween(place.at, (school ?? home).at);
        const weight = Math.min(MOST_WORK_WEIGHT, weightOf(place));
        return metres / COMMUTE_METRES + Math.log(-Math.log(uniformOf(key, workKeys.get(place) ?? 0)) / weight);
      });
      return { home, work: work ?? near[0], school };
    });
}
