/** Drawing a platform, and changing its timetable with the people and the steps that depend on it. */
import { clockOf, LAST_CLOCK_SECONDS, secondsOf } from '../../common/clock.ts';
import { distanceBetween, type Point, ringContains, roundedPoint } from '../../common/geometry.ts';
import { clamp, sumBy } from '../../common/numbers.ts';
import { reviseNodes } from '../edits/activity-tree.ts';
import { revised, withFields } from '../edits/immutable.ts';
import { direction, leftOf, minus, plus, type Segment } from '../edits/map-geometry.ts';
import { addPlace } from '../edits/map-places.ts';
import { type Added, setFields } from '../edits/map-things.ts';
import { floorIdOf } from '../map.ts';
import type { ActivityNode, Population, Scenario } from '../scenario.ts';
import { findThing } from '../things.ts';
import { alightingOnDay, callsOf, callsOnDay, populationsAlightingAt } from './calls.ts';
import { DOORSTEP_METRES, EdgeFrame, MOST_DOORS } from './geometry.ts';
import { callCaughtBy, windowOfCall } from './steps.ts';
import type { Call, Vehicle, VehicleKind } from './vehicle.ts';

export const MOST_CALLS = 2000;
export const USUAL_HEADWAY_SECONDS = 600;
const DEPTH_METRES = { bare: 4, most: 8, step: 0.25 };
/** An edge shorter than this is taken for a bus stop. */
const SHORTEST_TRAIN_METRES = 20;
/** Assumptions, there to be changed. */
const USUAL: Record<VehicleKind, { metresPerDoor: number; dwell: number }> = {
  train: { metresPerDoor: 12, dwell: 45 },
  bus: { metresPerDoor: 6, dwell: 30 },
  ferry: { metresPerDoor: 30, dwell: 300 },
};

export function regularCalls(firstSeconds: number, lastSeconds: number, everySeconds: number): Call[] {
  const count = Math.floor((Math.min(lastSeconds, LAST_CLOCK_SECONDS) - firstSeconds) / everySeconds) + 1;
  return Array.from({ length: clamp(count, 1, MOST_CALLS) }, (_, call) => ({
    time: clockOf(firstSeconds + call * everySeconds),
  }));
}

/** How far the drawn area that lies along the middle of the edge reaches in from it. */
function groundDepth({ map }: Scenario, floorId: string, frame: EdgeFrame): number {
  const pointAt = (depth: number): Point => frame.pointAt(frame.lengthMetres / 2, depth);
  const under = map.areas.find(
    (area) => floorIdOf(map, area) === floorId && ringContains(area.outline, pointAt(DOORSTEP_METRES)),
  );
  const { most, step } = DEPTH_METRES;
  let depth = 0;
  while (under && depth < most && ringContains(under.outline, pointAt(Math.max(DOORSTEP_METRES, depth + step / 2))))
    depth += step;
  return depth;
}

/** The platform lies on the side of the edge that has more ground, or else on its left. */
export function platformAlong(
  scenario: Scenario,
  floorId: string,
  edge: Segment,
): { frame: EdgeFrame; depthMetres: number } {
  const left = leftOf(direction(...edge));
  const [first, second] = [plus(edge[0], left), minus(edge[0], left)]
    .map((inside) => new EdgeFrame(edge, [inside]))
    .map((frame) => ({ frame, depthMetres: groundDepth(scenario, floorId, frame) }));
  const { frame, depthMetres } = second.depthMetres > first.depthMetres ? second : first;
  return { frame, depthMetres: depthMetres || DEPTH_METRES.bare };
}

export function usualVehicle({ day }: Scenario, edge: Segment): Vehicle {
  const metres = distanceBetween(...edge);
  const kind = metres < SHORTEST_TRAIN_METRES ? 'bus' : 'train';
  const { metresPerDoor, dwell } = USUAL[kind];
  const timetable = regularCalls(
    secondsOf(day.start) + USUAL_HEADWAY_SECONDS,
    secondsOf(day.end),
    USUAL_HEADWAY_SECONDS,
  );
  const doors = clamp(Math.round(metres / metresPerDoor), 1, MOST_DOORS);
  return { kind, edge: [roundedPoint(edge[0]), roundedPoint(edge[1])], doors, dwell, timetable };
}

export function addPlatform(scenario: Scenario, floorId: string, edge: Segment): Added {
  const { frame, depthMetres } = platformAlong(scenario, floorId, edge);
  const middle = frame.pointAt(frame.lengthMetres / 2, depthMetres / 2);
  const { scenario: placed, refs } = addPlace(scenario, 'platform', floorId, middle, frame.strip(0, depthMetres));
  return { scenario: setFields(placed, 'place', [refs[0].id], { vehicle: usualVehicle(scenario, edge) }), refs };
}

/** The populations that alight there, with as many people as the timetable sets down. They keep their shares. */
export function populationsMatching(scenario: Scenario, place: string): Population[] {
  const vehicle = findThing(scenario, 'place', place)?.vehicle;
  const alighting = populationsAlightingAt(scenario, place);
  const weightOf = ({ count }: Population): number => (alighting.some((one) => one.count > 0) ? count : 1);
  let [people, weight] = [vehicle ? alightingOnDay(vehicle, scenario.day) : 0, sumBy(alighting, weightOf)];
  return revised(scenario.populations, (population) => {
    if (!alighting.includes(population)) return population;
    const count = Math.round((people * weightOf(population)) / (weight || 1));
    [people, weight] = [people - count, weight - weightOf(population)];
    return withFields(population, { count });
  });
}

/** A step that catches one call follows it when that call alone is given another time. */
function withStepsRetimed(scenario: Scenario, place: string, before: Vehicle, after: Vehicle): Scenario['activities'] {
  const retimed = before.timetable.filter(({ time }, index) => after.timetable[index]?.time !== time);
  if (retimed.length !== 1 || before.timetable.length !== after.timetable.length) return scenario.activities;
  const follow = (node: ActivityNode): ActivityNode => {
    const caught = callCaughtBy(node, scenario);
    if (caught?.place.id !== place || !caught.call || before.timetable[caught.call.index] !== retimed[0]) return node;
    const moved = callsOf(after).find(({ index }) => index === caught.call?.index);
    return moved ? { ...node, window: windowOfCall(after, moved) } : node;
  };
  return revised(scenario.activities, (one) => withFields(one, { root: reviseNodes(one.root, follow) ?? one.root }));
}

/** The counts of those who alight follow the timetable, unless the designer has set them apart. */
export function withVehicle(scenario: Scenario, place: string, fields: Partial<Vehicle>): Scenario {
  const before = findThing(scenario, 'place', place)?.vehicle;
  if (!before) return scenario;
  const vehicle = withFields(before, fields);
  const wasMatched = populationsMatching(scenario, place) === scenario.populations;
  const changed = setFields(scenario, 'place', [place], { vehicle });
  return withFields(changed, {
    activities: withStepsRetimed(scenario, place, before, vehicle),
    populations: wasMatched ? populationsMatching(changed, place) : scenario.populations,
  });
}

/** Without a platform, its people set off at their own times again. */
export function withAlighting(scenario: Scenario, population: string, platform: string | undefined): Scenario {
  const fields = platform === undefined ? { alights: undefined } : { alights: true, from: { place: platform } };
  const populations = revised(scenario.populations, (one) => (one.id === population ? withFields(one, fields) : one));
  const changed = withFields(scenario, { populations });
  const vehicle = platform === undefined ? undefined : findThing(scenario, 'place', platform)?.vehicle;
  if (platform === undefined || !vehicle) return changed;
  if (alightingOnDay(vehicle, scenario.day) > 0)
    return withFields(changed, { populations: populationsMatching(changed, platform) });
  // A timetable that sets nobody down takes its numbers from the people.
  const people = sumBy(populationsAlightingAt(changed, platform), ({ count }) => count);
  const order = callsOnDay(vehicle, scenario.day).map(({ index }) => index);
  const dealt = (calls: number): number => Math.round((people * calls) / order.length);
  const timetable = vehicle.timetable.map((call, index) =>
    order.includes(index) ? { ...call, alight: dealt(order.indexOf(index) + 1) - dealt(order.indexOf(index)) } : call,
  );
  return setFields(changed, 'place', [platform], { vehicle: { ...vehicle, timetable } });
}
