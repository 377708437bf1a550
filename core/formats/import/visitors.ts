/** People for a plan that has no homes: they come in, perhaps visit something, and leave. */

import { hasSeveralShops } from '../../agents/days/town-size.ts';
import { clockOf, secondsOf } from '../../common/clock.ts';
import { distanceBetween, signedArea } from '../../common/geometry.ts';
import { InputError } from '../../common/input-error.ts';
import { sharesOf } from '../../common/numbers.ts';
import { buildGround } from '../../ground/ground.ts';
import type { Point } from '../../scenario/map.ts';
import {
  type ActivityNode,
  type Archetype,
  emptyMap,
  type Place,
  type Population,
  type Scenario,
} from '../../scenario/scenario.ts';
import { nameOf } from '../../scenario/things.ts';
import { Doorsteps } from './doorsteps.ts';
import { largestOf } from './inner-point.ts';
import { type Merged, mergedInto, withFreeIds } from './merge.ts';
import type { Notes } from './report.ts';

/** Through a point, as opposed to an area, people come no faster than a door lets them. */
const SECONDS_A_PERSON = 3;
const LONGEST_ARRIVAL_SECONDS = 6 * 3600;
const END_CLEARANCE_METRES = 0.45;
const STAY_SECONDS = 2 * 3600;
const VISITS = ['browse', 'buy-groceries', 'have-coffee', 'eat'];
/** Assumptions. */
const FURTHER_VISIT_CHANCE = 0.2;
const VISITOR_TASTE = 150;

const WALKER: Archetype = {
  id: 'walker',
  name: 'Walker',
  note: 'Assumptions.',
  paces: [{ id: 'walk', name: 'Walk', speed: { normal: [1.34, 0.18], min: 0.9, max: 1.7 }, cost: 1 }],
};

const ofTypes = (places: Place[], ...types: string[]): Place[] => places.filter(({ type }) => types.includes(type));

/** A plan that marks no start or no exit gets them at the far ends of its ground. */
function withEnds(merged: Merged, notes: Notes): Merged {
  const { scenario, places, floor } = merged;
  const [hasStart, hasExit] = [
    ofTypes(places, 'start', 'room', 'entrance').length > 0,
    ofTypes(places, 'exit', 'entrance').length > 0,
  ];
  if (hasStart && hasExit) return merged;
  const piece = largestOf(buildGround(scenario).floors.find(({ id }) => id === floor)?.polygons ?? []);
  const doorsteps = new Doorsteps(piece ? [piece] : []);
  const farthestFrom = (from: Point): Point => {
    const corner = piece?.outline.reduce((best, at) =>
      distanceBetween(from, at) > distanceBetween(from, best) ? at : best,
    );
    const at = corner && doorsteps.nearest(corner, 10_000, END_CLEARANCE_METRES)?.at;
    if (!at) throw new InputError('there is no ground on which to put people');
    return at;
  };
  const start =
    ofTypes(places, 'start', 'room', 'entrance')[0]?.at ??
    farthestFrom(ofTypes(places, 'exit')[0]?.at ?? piece?.outline[0] ?? [0, 0]);
  const ends = [
    ...(hasStart ? [] : [{ id: 'start-1', type: 'start', at: start }]),
    ...(hasExit ? [] : [{ id: 'exit-1', type: 'exit', at: farthestFrom(start) }]),
  ];
  for (const { type } of ends)
    notes.repaired.addOne('places added at the far ends of the ground, for people to walk between', type);
  const added = mergedInto({ scenario, floor }, { map: emptyMap(), places: ends });
  return { ...added, places: [...places, ...added.places] };
}

export function withVisitors(given: Merged, count: number, notes: Notes): Scenario {
  const { scenario, places } = withEnds(given, notes);
  const hasShops = hasSeveralShops({ places });
  const startTypes = hasShops ? ['start', 'entrance', 'room'] : ['start', 'room', 'entrance'];
  const starts = startTypes.map((type) => ofTypes(places, type)).find((list) => list.length > 0) ?? [];
  const offered = new Set(
    scenario.placeTypes.flatMap(({ id, tasks = [] }) => (places.some(({ type }) => type === id) ? tasks : [])),
  );
  const visits = starts[0].type === 'entrance' ? VISITS.filter((task) => offered.has(task)) : [];
  const children = visits.map((task, index): ActivityNode => {
    const once: ActivityNode = { kind: 'task', task };
    if (index > 0) return { ...once, chance: FURTHER_VISIT_CHANCE };
    return hasShops ? { kind: 'repeat', min: 2, max: 2, distinct: true, children: [once] } : once;
  });
  const leave: ActivityNode = { kind: 'task', task: 'leave' };
  const root: ActivityNode = visits.length > 0 ? { kind: 'sequence', children: [...children, leave] } : leave;
  const [activity] = withFreeIds(scenario.activities, [
    visits.length > 0 ? { id: 'visit', name: 'Visit', root } : { id: 'way-out', name: 'Way out', root },
  ]);
  const [archetype] = withFreeIds(scenario.archetypes, [
    visits.length > 0 ? { ...WALKER, taste: VISITOR_TASTE } : WALKER,
  ]);

  const first = secondsOf(scenario.day.start);
  const spreadOf = (place: Place, people: number): number =>
    place.area ? 0 : Math.min(LONGEST_ARRIVAL_SECONDS, people * SECONDS_A_PERSON);
  const counts = sharesOf(
    count,
    starts.map((place) => place.weight ?? (place.type === 'room' && place.area ? Math.abs(signedArea(place.area)) : 1)),
  );
  const populations = starts.map((place, index): Population => {
    const spread = spreadOf(place, counts[index]);
    return {
      id: `from-${place.id}`,
      name: `From ${nameOf(place)}`,
      archetype: archetype.id,
      activity: activity.id,
      count: counts[index],
      from: { place: place.id },
      leave: spread > 0 ? { uniform: [clockOf(first), clockOf(first + spread)] } : clockOf(first),
    };
  });
  const end =
    first + starts.reduce((most, place, index) => Math.max(most, spreadOf(place, counts[index])), 0) + STAY_SECONDS;
  return {
    ...scenario,
    day: { ...scenario.day, end: clockOf(Math.max(secondsOf(scenario.day.end), end)) },
    activities: [...scenario.activities, activity],
    archetypes: [...scenario.archetypes, archetype],
    populations: [
      ...scenario.populations,
      ...withFreeIds(
        scenario.populations,
        populations.filter((population) => population.count > 0),
      ),
    ],
  };
}
