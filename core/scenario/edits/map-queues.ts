/** Drawn queues, and the places that they serve. */
import { distanceBetween } from '../../common/geometry.ts';
import { floorIdOf, type Point, type Queue } from '../map.ts';
import type { Place, Scenario } from '../scenario.ts';
import { distanceTo } from './map-geometry.ts';
import { type Added, addThing, setFields } from './map-things.ts';

/** A new queue is taken to be for the desks this near to its head, and a waiting area for those this near to its edge. */
const NEAR_METRES = { line: 5, area: 10 };

export const cornersOfQueue = ({ outline, path }: Omit<Queue, 'id'>): Point[] => outline ?? path ?? [];

export const placesServedBy = ({ places }: Scenario, queue: string): Place[] =>
  places.filter((place) => place.queue === queue);

function metresFrom({ outline, path = [] }: Omit<Queue, 'id'>, { at }: Place): number {
  if (!outline) return path.length > 0 ? distanceBetween(path[0], at) : Infinity;
  return Math.min(...outline.map((corner, index) => distanceTo(at, [outline.at(index - 1) ?? corner, corner])));
}

/** The places on its floor that have a capacity and no queue yet, the nearest first. */
export function placesWantingQueue({ map, places }: Scenario, queue: Omit<Queue, 'id'>): Place[] {
  return places
    .filter((place) => place.capacity !== undefined && place.queue === undefined)
    .filter((place) => floorIdOf(map, place) === floorIdOf(map, queue))
    .sort((a, b) => metresFrom(queue, a) - metresFrom(queue, b));
}

export const reversedQueue = <Line extends Omit<Queue, 'id'>>(queue: Line): Line =>
  queue.path ? { ...queue, path: [...queue.path].reverse() } : queue;

/** It serves the nearest desk and those of its type beside it. A line gets its head at the end that is nearer to them. */
export function addQueue(scenario: Scenario, drawn: Omit<Queue, 'id'>): Added {
  const reach = drawn.outline ? NEAR_METRES.area : NEAR_METRES.line;
  const [{ queue, near }] = [drawn, reversedQueue(drawn)]
    .map((queue) => {
      const near = placesWantingQueue(scenario, queue).filter((place) => metresFrom(queue, place) <= reach);
      return { queue, near, metres: near.length > 0 ? metresFrom(queue, near[0]) : reach };
    })
    .sort((a, b) => a.metres - b.metres);
  const added = addThing(scenario, 'queue', queue.outline ? 'waiting-area' : 'queue', queue);
  const served = near.filter(({ type }) => type === near[0].type).map(({ id }) => id);
  return { ...added, scenario: setFields(added.scenario, 'place', served, { queue: added.refs[0].id }) };
}
