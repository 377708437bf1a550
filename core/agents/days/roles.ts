/** Which places are people's own in a ready-made day. */
import { distanceBetween } from '../../common/geometry.ts';
import type { Place, Scenario } from '../../scenario/scenario.ts';
import { least, nearestAmong, weightOf } from '../after-work-households.ts';
import { keyOfText, uniformOf } from '../random.ts';
import { HOME_TYPES, type Role, WORK_TYPES } from './cast.ts';
import { placesOfTypes, type TownSize, weightOfTypes } from './town-size.ts';

const TYPES_OF_ROLE = {
  home: HOME_TYPES,
  work: WORK_TYPES,
  school: ['school'],
  station: ['station'],
  stop: ['stop'],
  'way in': ['map-edge'],
};
const PLACES_CONSIDERED = 30;
/** A place this much further away is e times less likely to be the one that people use. They walk on for their own line. */
const NEAR_METRES = { stop: 200, station: 400, school: 200 };

/** The weights of a role's types, as an archetype holds them. Empty if the map has no place for it. */
export function typeWeightsOf(role: Role, scenario: Scenario, town: TownSize): Record<string, number> {
  const evenly = (types: string[], weight = 1): [string, number][] =>
    types.filter((type) => weightOfTypes(scenario, [type]) > 0).map((type) => [type, weight]);
  if (role !== 'arrival point') return Object.fromEntries(evenly(TYPES_OF_ROLE[role]));
  if (town.isBuilding) return Object.fromEntries(evenly(['entrance', 'exit']).slice(0, 1));
  const { rail, bus, edges, homes } = town.shares;
  // A type's weight counts for each of its places, so a mode's share is spread over them.
  const sharing = (types: string[], share: number): [string, number][] =>
    evenly(types, Number(((1000 * share) / weightOfTypes(scenario, types)).toPrecision(2)));
  return Object.fromEntries([
    ...sharing(['station'], rail),
    ...sharing(['stop'], bus),
    ...sharing(['map-edge'], edges),
    ...sharing(HOME_TYPES, homes),
  ]);
}

/** Each place of `types` names one of `targets` near it as `role`, unless it names one already. */
export function withNearby(
  scenario: Scenario,
  types: string[],
  role: keyof typeof NEAR_METRES,
  targets?: Place[],
): Scenario {
  const candidates = targets ?? placesOfTypes(scenario, TYPES_OF_ROLE[role]);
  const near = nearestAmong(
    candidates.filter((place) => weightOf(place) > 0),
    PLACES_CONSIDERED,
  );
  const places = scenario.places.map((place) => {
    if (!types.includes(place.type) || place.own?.[role]) return place;
    const key = keyOfText(place.id);
    // The least of these is a draw in proportion to weight, falling off with distance.
    const chosen = least(
      near(place),
      (target) =>
        distanceBetween(place.at, target.at) / NEAR_METRES[role] +
        Math.log(-Math.log(uniformOf(key, keyOfText(target.id))) / weightOf(target)),
    );
    return chosen ? { ...place, own: { ...place.own, [role]: chosen.id } } : place;
  });
  return { ...scenario, places };
}
