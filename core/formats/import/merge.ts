/** Adds a site to a scenario. */
import { type Floor, floorsOf, type Named, type OnFloor, type ScenarioMap } from '../../scenario/map.ts';
import type { Place, Scenario } from '../../scenario/scenario.ts';
import type { Destination } from './imported.ts';
import type { Site } from './job.ts';
import { slugOf, typesAndTasksOf } from './place-types.ts';
import { STOREY_METRES } from './site-builder.ts';

const ON_FLOORS = ['areas', 'obstacles', 'walls', 'doors', 'counters', 'buildings', 'streets'] as const;
const SAME_FLOOR_METRES = 1.5;

export interface Merged {
  scenario: Scenario;
  /** The places that were added, under their final ids. */
  places: Place[];
  floor: string;
  /** The ids that the site's floors got. */
  floors?: string[];
}

export const floorNamed = (floors: Floor[], name: string): Floor | undefined =>
  floors.find(({ id }) => id === name) ??
  floors.find((floor) => [floor.id, floor.name].some((text) => text?.toLowerCase() === name.toLowerCase()));

/** The additions, with a number after each id that is taken. */
export function withFreeIds<Thing extends Named>(present: Named[], additions: Thing[]): Thing[] {
  const taken = new Set(present.map(({ id }) => id));
  const lastNumbers = new Map<string, number>();
  return additions.map((thing) => {
    const stem = thing.id.replace(/-\d{1,6}$/, '');
    let { id } = thing;
    while (taken.has(id)) {
      lastNumbers.set(stem, (lastNumbers.get(stem) ?? 1) + 1);
      id = `${stem}-${lastNumbers.get(stem)}`;
    }
    taken.add(id);
    return { ...thing, id };
  });
}

/** The site's first floor goes where it is asked to, and its others keep their heights above that one. */
function mergedFloors(
  { scenario: { map }, floor: wanted }: Destination,
  incoming: Floor[],
): { floors: Floor[]; ids: Map<string, string>; first: string } {
  const isBlank = map.floors.length === 0 && map.areas.length === 0 && wanted === undefined;
  const floors = [...(isBlank && incoming.length > 0 ? incoming.slice(0, 1) : floorsOf(map))];
  const add = (floor: Floor): Floor => floors[floors.push(...withFreeIds(floors, [floor])) - 1];
  const top = floors.reduce((highest, { elevation }) => Math.max(highest, elevation), -Infinity);
  const first =
    wanted === undefined
      ? floors[0]
      : (floorNamed(floors, wanted) ??
        add({ id: slugOf(wanted) || 'floor', name: wanted, elevation: top + STOREY_METRES }));
  const unused = new Set(floors.filter((floor) => floor !== first));
  const pairs = incoming.map((floor, index): [string, string] => {
    const elevation = first.elevation + floor.elevation - incoming[0].elevation;
    const same =
      index === 0 ? first : [...unused].find((other) => Math.abs(other.elevation - elevation) <= SAME_FLOOR_METRES);
    if (same) unused.delete(same);
    return [floor.id, (same ?? add({ ...floor, elevation })).id];
  });
  return { floors, ids: new Map(pairs), first: first.id };
}

export function mergedInto(destination: Destination, site: Site): Merged {
  const { scenario } = destination;
  const { floors, ids, first } = mergedFloors(destination, site.map.floors);
  const housed = <Thing extends OnFloor>({ floor: own, ...thing }: Thing): Thing => {
    const floor = own === undefined ? first : (ids.get(own) ?? own);
    return (floors.length > 1 ? { ...thing, floor } : thing) as Thing;
  };
  const joined = <Thing extends Named>(present: Thing[], additions: Thing[]): Thing[] =>
    additions.length > 0 ? [...present, ...withFreeIds(present, additions)] : present;
  const lists = ON_FLOORS.map((list) => [
    list,
    joined<Named & OnFloor>(scenario.map[list], (site.map[list] as (Named & OnFloor)[]).map(housed)),
  ]);
  const connectors = site.map.connectors.map((connector) => ({ ...connector, stops: connector.stops.map(housed) }));
  const [origin, credits] = [
    scenario.map.origin ?? site.map.origin,
    new Set([scenario.map.credit, site.map.credit].flatMap((credit) => credit?.split('; ') ?? [])),
  ];
  const map: ScenarioMap = {
    ...scenario.map,
    floors,
    ...Object.fromEntries(lists),
    connectors: joined(scenario.map.connectors, connectors),
    ...(origin && { origin }),
    ...(credits.size > 0 && { credit: [...credits].join('; ') }),
  };

  const places = withFreeIds(scenario.places, site.places.map(housed));
  const changed = new Map(site.changedPlaces?.map((place) => [place.id, housed(place)]));
  const hasType = (place: Place): boolean => scenario.placeTypes.some(({ id }) => id === place.type);
  const { placeTypes, tasks } = typesAndTasksOf([...places, ...changed.values()].filter((place) => !hasType(place)));
  const country = scenario.day.country ?? site.country;
  return {
    scenario: {
      ...scenario,
      day: { ...scenario.day, ...(country && { country }) },
      map,
      tasks: [...scenario.tasks, ...tasks.filter((task) => !scenario.tasks.some(({ id }) => id === task.id))],
      placeTypes: [...scenario.placeTypes, ...placeTypes],
      places: [...scenario.places.map((place) => changed.get(place.id) ?? place), ...places],
    },
    places,
    floor: first,
    floors: [...ids.values()],
  };
}
