/** Places where people enter and leave the scene, and people who only walk between such places. */

import { distanceBetween } from '../../common/geometry.ts';
import { sumBy } from '../../common/numbers.ts';
import { sameData } from '../../common/same-data.ts';
import { capitalised } from '../../common/words.ts';
import type { Point, Stop } from '../map.ts';
import { nameIn } from '../names.ts';
import type { ActivityNode, Archetype, Place, PlaceRef, Population, Scenario } from '../scenario.ts';
import { findThing } from '../things.ts';
import { earlyInThe } from './drawn.ts';
import { revised, withEntry } from './immutable.ts';
import { freshNaming } from './naming.ts';
import { withOffer } from './offers.ts';
import { activitiesOf } from './roles.ts';
import { usesOf } from './usage.ts';

const ENTRANCE = { id: 'entrance', name: 'Entrance' };
const EDGE = { id: 'map-edge', name: 'Map edge', icon: 'door-open' };
const ARRIVE = { id: 'arrive', name: 'Arrive', duration: 0 };
const LEAVE = { id: 'leave-the-map', name: 'Leave the map', duration: 0 };
export const WAY_IN = 'way in';
const WAY_OUT = 'way out';
const FAR_SIDE = 'far side';

const withOne = <Thing extends { id: string }>(list: Thing[], thing: Thing): Thing[] =>
  list.some(({ id }) => id === thing.id) ? list : [...list, thing];

function withTaskAt(scenario: Scenario, task: typeof ARRIVE, typeId: string | undefined): Scenario {
  const placeTypes = revised(scenario.placeTypes, (type) =>
    type.id === typeId ? withOffer(type, task.id, true) : type,
  );
  return { ...scenario, tasks: withOne(scenario.tasks, task), placeTypes };
}

function withPlace(scenario: Scenario, type: typeof ENTRANCE, name: string, fields: Stop & Partial<Place>): Scenario {
  const place = { ...freshNaming(name, scenario.places), type: type.id, ...fields };
  return { ...scenario, placeTypes: withOne(scenario.placeTypes, type), places: [...scenario.places, place] };
}

/** A place's id, or a spot on the map where there is none yet. */
export type WalkEnd = string | Stop;

function settled(scenario: Scenario, end: WalkEnd, name: string): [Scenario, place: string] {
  if (typeof end === 'string') return [scenario, end];
  const next = withPlace(scenario, ENTRANCE, name, end);
  return [next, next.places[next.places.length - 1].id];
}

function withWalkers(
  scenario: Scenario,
  name: string,
  root: ActivityNode,
  archetype: Archetype,
  fields: Pick<Population, 'count' | 'from'>,
): Scenario {
  const activity = { ...freshNaming(name, scenario.activities), root };
  const population = {
    ...freshNaming(name, scenario.populations),
    archetype: archetype.id,
    activity: activity.id,
    ...fields,
    leave: earlyInThe(scenario.day),
  };
  return {
    ...scenario,
    activities: [...scenario.activities, activity],
    archetypes: withOne(scenario.archetypes, archetype),
    populations: [...scenario.populations, population],
  };
}

/** Adds the places, task, activity, archetype and population, as far as they are not there. */
export function withWalk(
  start: Scenario,
  ends: { from: WalkEnd; to: WalkEnd },
  count: number,
  archetype: Archetype,
): Scenario {
  const [withStart, from] = settled(start, ends.from, 'Start');
  const [scenario, to] = settled(withStart, ends.to, 'Goal');
  const name = `${nameIn(scenario.places, from)} to ${nameIn(scenario.places, to)}`;
  const root: ActivityNode = { kind: 'task', task: ARRIVE.id, at: { place: to } };
  const offered = withTaskAt(scenario, ARRIVE, findThing(scenario, 'place', to)?.type);
  return withWalkers(offered, name, root, archetype, { count, from: { place: from } });
}

export interface MapEdge extends Stop {
  widthMetres: number;
  side: string;
}

export const hasEdgePlaces = ({ places }: Scenario): boolean => places.some(({ type }) => type === EDGE.id);

/** A place at each edge; the wider the way, the more people use it. */
export function withEdgePlaces(scenario: Scenario, edges: readonly MapEdge[]): Scenario {
  const placed = edges.reduce(
    (next, { widthMetres, side, ...stop }) =>
      withPlace(next, EDGE, `${capitalised(side)} edge`, {
        ...stop,
        weight: Number(Math.max(0.1, widthMetres).toFixed(1)),
      }),
    scenario,
  );
  return withTaskAt(placed, LEAVE, EDGE.id);
}

function withEdgeRole(scenario: Scenario, archetypeId: string, role: string): Scenario {
  const archetypes = revised(scenario.archetypes, (archetype) =>
    archetype.id === archetypeId ? { ...archetype, own: withEntry(archetype.own, role, { [EDGE.id]: 1 }) } : archetype,
  );
  return { ...scenario, archetypes };
}

function withPopulation(scenario: Scenario, changed: Population): Scenario {
  return { ...scenario, populations: scenario.populations.map((one) => (one.id === changed.id ? changed : one)) };
}

/** Each person comes in by an edge that is drawn for them. */
export function enteringAtEdges(scenario: Scenario, population: Population): Scenario {
  const from: PlaceRef = { own: WAY_IN };
  return withPopulation(withEdgeRole(scenario, population.archetype, WAY_IN), { ...population, from });
}

const LEAVING: ActivityNode = { kind: 'task', task: LEAVE.id, at: { own: WAY_OUT } };

/** Each activity of the population is wrapped in one that ends at an edge, so that others who do it are unaffected. */
export function leavingAtEdges(scenario: Scenario, population: Population): Scenario {
  const activities = [...scenario.activities];
  function wrapped(activity: string): string {
    const root: ActivityNode = { kind: 'sequence', children: [{ kind: 'use', activity }, LEAVING] };
    const existing = activities.find((other) => sameData(other.root, root));
    if (existing) return existing.id;
    const naming = freshNaming(`${nameIn(scenario.activities, activity)}, then leave`, activities);
    activities.push({ ...naming, root });
    return naming.id;
  }
  const changed = withActivities(population, (id) => (activityBeforeLeaving(scenario, id) ? id : wrapped(id)));
  const offered = withTaskAt({ ...scenario, activities }, LEAVE, EDGE.id);
  return withPopulation(withEdgeRole(offered, population.archetype, WAY_OUT), changed);
}

/** The activity that `leavingAtEdges` wrapped, if this one is such a wrapping. */
function activityBeforeLeaving(scenario: Scenario, id: string): string | undefined {
  const root = findThing(scenario, 'activity', id)?.root;
  if (root?.kind !== 'sequence' || root.children.length !== 2) return undefined;
  const [first, last] = root.children;
  return first.kind === 'use' && last.kind === 'task' && last.task === LEAVE.id ? first.activity : undefined;
}

export function leavesAtEdges(scenario: Scenario, population: Population): boolean {
  return activitiesOf(population).every((id) => activityBeforeLeaving(scenario, id) !== undefined);
}

function withActivities(population: Population, replace: (id: string) => string): Population {
  const mix = population.activityMix?.map(([id, weight]): [string, number] => [replace(id), weight]);
  return { ...population, activity: mix?.[0]?.[0] ?? replace(population.activity), ...(mix && { activityMix: mix }) };
}

/** Undoes `leavingAtEdges`, and removes the wrappings that nothing uses any more. */
export function notLeavingAtEdges(scenario: Scenario, population: Population): Scenario {
  const next = withPopulation(
    scenario,
    withActivities(population, (id) => activityBeforeLeaving(scenario, id) ?? id),
  );
  const wrappings = activitiesOf(population).filter((id) => activityBeforeLeaving(scenario, id) !== undefined);
  const unused = wrappings.filter((id) => usesOf(next, [{ kind: 'activity', id }]).length === 0);
  return { ...next, activities: next.activities.filter(({ id }) => !unused.includes(id)) };
}

/** Each edge names the one across the map from it, for whoever comes in there. */
function withFarSides(scenario: Scenario): Scenario {
  const edges = scenario.places.filter(({ type }) => type === EDGE.id);
  const centre = [0, 1].map((axis) => sumBy(edges, ({ at }) => at[axis]) / edges.length);
  const places = revised(scenario.places, (place) => {
    if (place.type !== EDGE.id) return place;
    const across: Point = [2 * centre[0] - place.at[0], 2 * centre[1] - place.at[1]];
    const others = edges.filter((edge) => edge !== place);
    const [far = place] = others.sort((a, b) => distanceBetween(a.at, across) - distanceBetween(b.at, across));
    return { ...place, own: { [FAR_SIDE]: far.id, ...place.own } };
  });
  return { ...scenario, places };
}

/** People who only pass through, from one edge to the one across from it. */
export function withPassersBy(scenario: Scenario, count: number, archetype: Archetype): Scenario {
  const root: ActivityNode = { kind: 'task', task: LEAVE.id, at: { own: FAR_SIDE } };
  const ready = withFarSides(withTaskAt(scenario, LEAVE, EDGE.id));
  const walking = withWalkers(ready, 'Passing through', root, archetype, { count, from: { own: WAY_IN } });
  return withEdgeRole(walking, archetype.id, WAY_IN);
}
