/** Finding someone's route, given what they believe to be closed. */

import { distanceBetween, nearestOnSegment } from '../../common/geometry.ts';
import type { Route } from '../../ground/types.ts';
import { routeAvoiding, wallsOf } from '../../planning/planned-route.ts';
import { hasOwnRoutes, ownRoute, type PlannedLeg } from '../../planning/routes/own-route.ts';
import type { Point } from '../../scenario/map.ts';
import { likedRoute } from '../choice/way-choice.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import { Way } from './way.ts';

const { gateSightMetres, hearsayMetres, lostSeconds } = CROWD_PARAMETERS.wayFinding;

/** Gives them a way to the place at hand, from where they are. False if closed gates leave none. */
export function findWay(scene: Scene, person: Person): boolean {
  const { journey, itinerary, agent } = person;
  const found = journey.awaitsGate ? [] : journey.foundClosedGates;
  // They may since have chosen to pass a gate that the plan goes round.
  const chosen = journey.wayTo === itinerary.visit ? (journey.way?.route.gates ?? []) : [];
  const planned = itinerary.visit.closedGates?.filter((gate) => !chosen.some((each) => each.gate === gate)) ?? [];
  const { world, seconds } = scene;
  const ends: PlannedLeg['ends'] = [scene.positionOf(person), itinerary.place];
  const avoiding = (gates: readonly number[]): Route | undefined => {
    const route = routeAvoiding(world, agent, ends, gates, seconds, found);
    if (!route || !hasOwnRoutes(world, agent)) return route;
    const router = world.routerFor(agent, wallsOf(world, gates, seconds, found));
    return ownRoute(world, agent, { router, ends, visit: itinerary.visit, seconds, route });
  };
  // The gates of the plan are those of its time, which a late person may have outlived.
  const route = avoiding(planned) ?? (planned.length > 0 ? avoiding([]) : undefined);
  if (route) takeRoute(scene, person, likedRoute(scene, person, route));
  return route !== undefined;
}

export function takeRoute(scene: Scene, person: Person, route: Route): void {
  const { journey } = person;
  const isLost =
    person.stage === 'walking' && journey.crowding < 0.1 && scene.seconds - journey.headwaySeconds > lostSeconds;
  // A longer route is no loss of headway.
  const longerMetres = route.metres - (journey.way?.tautMetresFrom(person.seenX, person.seenY) ?? route.metres);
  if (longerMetres > 1) journey.headwayMetres += longerMetres;
  journey.way = new Way(route, scene.walls, isLost ? undefined : person.berth);
  journey.crossings = undefined;
  journey.wayTo = person.itinerary.visit;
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
    const metres = Math.max(0, way.remainingMetres - metresAfter);
    // A red light far ahead is in the plan, and is not worth a new thought every few steps.
    if (metres > hearsayMetres && scene.world.gateTimes.isSignal(gate, scene.seconds)) continue;
    const seconds = scene.seconds + metres / person.itinerary.pace.speed;
    if (scene.world.gateTimes.opensAt(gate, seconds) > seconds) return gate;
  }
  return undefined;
}

/** A gate on the way that is closed, and near enough for them to notice. */
export function closedGateInSight(scene: Scene, person: Person, way: Way): number | undefined {
  const isHeldUp = scene.seconds - person.journey.headwaySeconds > 3;
  for (const { gate, segment } of way.route.gates) {
    const line = scene.ground.gates[gate];
    if (line.floor !== person.seenFloor || !scene.closures.isClosed(gate)) continue;
    if (!way.isBeforeGate(line, segment, person.seenX, person.seenY)) continue;
    const here: Point = [person.seenX, person.seenY];
    const metres = distanceBetween(here, nearestOnSegment(here, line.from, line.to));
    if (metres <= (isHeldUp ? hearsayMetres : gateSightMetres)) return gate;
  }
  return undefined;
}
