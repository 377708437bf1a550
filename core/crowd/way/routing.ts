/** Finding someone's route, given what they believe to be closed. */

import { distanceBetween, nearestOnSegment, pointBetween, ringContains } from '../../common/geometry.ts';
import type { ClosedGates, Route, Router } from '../../ground/types.ts';
import type { Point, Ring } from '../../scenario/map.ts';
import { unionOf } from '../closures.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import { Way } from './way.ts';

/** People see this far that a gate is closed; those who are held up learn it from the people in front. */
const GATE_SIGHT_METRES = 6;
const HEARSAY_METRES = 40;
const SHARES_TOWARDS_DOOR = [0.2, 0.5, 0.75];
/** After this long without headway, people stop cutting corners and follow the route to the letter. */
const LOST_SECONDS = 20;

/** A route to an area ends in the part of it that lies ahead, or a broad stream would narrow to its one `at`. */
function endingNearby(route: Route, area: Ring, router: Router): Route {
  const last = route.floors.length - 1;
  const [before, door] = [last - 1, last].map((point): Point => [route.points[2 * point], route.points[2 * point + 1]]);
  if (route.floors[last - 1] !== route.floors[last] || route.rides.at(-1)?.segment === last - 1) return route;
  const edge = area
    .map((corner, index) => nearestOnSegment(before, corner, area[(index + 1) % area.length]))
    .reduce((best, point) => (distanceBetween(before, point) < distanceBetween(before, best) ? point : best));
  const end = SHARES_TOWARDS_DOOR.map((share) => pointBetween(edge, door, share)).find(
    (point) => ringContains(area, point) && router.isClear(route.floors[last], ...before, ...point),
  );
  // A gate on the last stretch is noted for the route as it is.
  if (!end || route.gates.at(-1)?.segment === last - 1) return route;
  const points = route.points.slice();
  points.set(end, 2 * last);
  return { ...route, points };
}

function routeAround(scene: Scene, person: Person, closed: ClosedGates): Route | undefined {
  const router = scene.routerFor(person, closed);
  const route = router.route(scene.positionOf(person), person.itinerary.place);
  const { area } = scene.scenario.places[person.itinerary.place];
  return route && area ? endingNearby(route, area, router) : route;
}

/** Gives them a way to the place at hand, from where they are. False if closed gates leave none. */
export function findWay(scene: Scene, person: Person): boolean {
  const found = person.journey.awaitsGate ? [] : person.journey.foundClosedGates;
  const planned = person.itinerary.visit.closedGates ?? [];
  // The gates of the plan are those of its time, which a late person may have outlived.
  const route = routeAround(scene, person, unionOf(planned, found)) ?? routeAround(scene, person, found);
  const isLost =
    person.stage === 'walking' &&
    person.journey.crowding < 0.1 &&
    scene.seconds - person.journey.headwaySeconds > LOST_SECONDS;
  if (route) person.journey.way = new Way(route, scene.walls, isLost ? undefined : person.berth);
  return route !== undefined;
}

/** A gate further along the way that, as everybody knows, will be closed when they get there. */
export function gateClosingAhead(scene: Scene, person: Person, way: Way): number | undefined {
  const { gates, points, remainingMetres } = way.route;
  for (const { gate, segment } of gates) {
    const line = scene.ground.gates[gate];
    if (!way.isBeforeGate(line, segment, person.seenX, person.seenY)) continue;
    const after: Point = [points[2 * segment + 2], points[2 * segment + 3]];
    const metresAfter =
      remainingMetres[segment + 1] + distanceBetween(after, nearestOnSegment(after, line.from, line.to));
    const seconds = scene.seconds + Math.max(0, way.remainingMetres - metresAfter) / person.itinerary.pace.speed;
    if (scene.closures.knownAt(seconds).includes(gate)) return gate;
  }
  return undefined;
}

/** A gate on the way that is closed, and near enough for them to notice. */
export function closedGateInSight(scene: Scene, person: Person, way: Way): number | undefined {
  const isHeldUp = scene.seconds - person.journey.headwaySeconds > 3;
  for (const { gate, segment } of way.route.gates) {
    const line = scene.ground.gates[gate];
    if (line.floor !== person.seenFloor || !scene.closures.now.includes(gate)) continue;
    if (!way.isBeforeGate(line, segment, person.seenX, person.seenY)) continue;
    const here: Point = [person.seenX, person.seenY];
    const metres = distanceBetween(here, nearestOnSegment(here, line.from, line.to));
    if (metres <= (isHeldUp ? HEARSAY_METRES : GATE_SIGHT_METRES)) return gate;
  }
  return undefined;
}
