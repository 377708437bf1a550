/** How many people a map holds and draws, and how they arrive, from its places. Every figure is an assumption. */
import { sumBy } from '../../common/numbers.ts';
import type { Place, Scenario } from '../../scenario/scenario.ts';
import { weightOf } from '../after-work-households.ts';
import { HOME_TYPES, WORK_TYPES } from './cast.ts';

/** An import gives a home or a workplace a weight of 1 for each 100 m² of floor. */
const RESIDENTS_A_WEIGHT = 2;
const JOBS_A_WEIGHT = 3;
/** Stops and stations of this weight in all bring half of the people; a bus stop weighs about 1. */
const HALF_TRANSIT_WEIGHT = 60;
/** Of those who come by neither bus nor rail. */
const RESIDENT_SHARE = 0.35;
const SEVERAL_SHOPS = 3;

export type Mode = 'rail' | 'bus' | 'edges' | 'homes';

export interface TownSize {
  /** A building is entered by its entrances; a town by its stops, stations, edges and homes. */
  isBuilding: boolean;
  residents: number;
  jobs: number;
  /** They add up to 1, unless there is no way to arrive. */
  shares: Record<Mode, number>;
  /** The attraction of all places of these types together. */
  pullOf(...types: string[]): number;
}

export const placesOfTypes = ({ places }: Pick<Scenario, 'places'>, types: readonly string[]): Place[] =>
  places.filter((place) => types.includes(place.type));

export const weightOfTypes = (scenario: Scenario, types: readonly string[]): number =>
  sumBy(placesOfTypes(scenario, types), weightOf);

export const hasSeveralShops = (scenario: Pick<Scenario, 'places'>): boolean =>
  placesOfTypes(scenario, ['shop']).length >= SEVERAL_SHOPS;

export const isBuilding = (scenario: Scenario): boolean =>
  scenario.map.streets.length === 0 &&
  placesOfTypes(scenario, ['entrance', 'exit']).length > 0 &&
  placesOfTypes(scenario, HOME_TYPES).length === 0;

export function townSizeOf(scenario: Scenario): TownSize {
  const [rail, bus, edges, homes] = [['station'], ['stop'], ['map-edge'], HOME_TYPES].map((types) =>
    weightOfTypes(scenario, types),
  );
  const walking = edges + homes > 0 ? HALF_TRANSIT_WEIGHT : 0;
  const fromHomes = homes > 0 ? walking * (edges > 0 ? RESIDENT_SHARE : 1) : 0;
  const all = rail + bus + walking || 1;
  return {
    isBuilding: isBuilding(scenario),
    residents: homes * RESIDENTS_A_WEIGHT,
    jobs: weightOfTypes(scenario, WORK_TYPES) * JOBS_A_WEIGHT,
    shares: { rail: rail / all, bus: bus / all, edges: (walking - fromHomes) / all, homes: fromHomes / all },
    pullOf: (...types) => sumBy(placesOfTypes(scenario, types), (place) => place.attraction ?? 1),
  };
}
