/** What a fit has to beat: footfall in proportion to the shops nearby, with no model of people at all. */
import { distanceBetween } from '../../common/geometry.ts';
import type { Point } from '../../scenario/map.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { spreadOf } from '../statistics.ts';
import { publicPlaces } from '../visits.ts';
import { type ComparedHour, meanDayOf } from './agreement.ts';

const NEAR_METRES = 200;
/** Of the public places, these sell nothing. */
const NO_SHOPS = new Set('stop station entrance exit school doctor culture toilets atm room waypoint'.split(' '));

/** One more than there are, since people also pass where there is none. */
export function shopsNear(scenario: Scenario, points: readonly Point[]): number[] {
  const shops = publicPlaces(scenario).filter(({ type }) => !NO_SHOPS.has(type));
  return points.map((point) => 1 + shops.filter(({ at }) => distanceBetween(at, point) <= NEAR_METRES).length);
}

/** People for each shop, by the hour: the known sites' mean day, at their median level. */
export function peoplePerShop(known: readonly { shops: number; hours: ComparedHour[] }[]): Map<number, number> {
  const day = new Map(meanDayOf(known.map(({ hours }) => hours)).map(({ hour, observed }) => [hour, observed]));
  const levels = known.map(({ shops, hours }) => {
    let [counted, usual] = [0, 0];
    for (const { hour, observed } of hours) [counted, usual] = [counted + observed, usual + (day.get(hour) ?? 0)];
    return counted / (usual || 1) / shops;
  });
  const { median } = spreadOf(levels);
  return new Map([...day].map(([hour, people]) => [hour, people * median]));
}
