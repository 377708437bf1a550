/** New ids, followed by everything that refers to the old ones. */
import type { Named } from '../map.ts';
import type { ActivityNode, Archetype, Population, Scenario } from '../scenario.ts';
import { reviseNodes } from './activity-tree.ts';
import { recordOf, revised, revisedRecord, withFields } from './immutable.ts';

export type RenamedKind = 'task' | 'placeType' | 'activity' | 'archetype' | 'population';

/** Old id to new. */
export type Renames = Map<string, string>;
type AllRenames = Partial<Record<RenamedKind, Renames>>;

export const renamed = (renames: Renames | undefined, id: string): string => renames?.get(id) ?? id;

function rekeyed<Value>(
  record: Record<string, Value> | undefined,
  renames?: Renames,
): Record<string, Value> | undefined {
  const entries = Object.entries(record ?? {});
  if (entries.every(([key]) => renamed(renames, key) === key)) return record;
  return recordOf(entries.map(([key, value]) => [renamed(renames, key), value]));
}

export function renamedInArchetype(archetype: Archetype, { task, placeType }: AllRenames): Archetype {
  return withFields(archetype, {
    tasks: rekeyed(archetype.tasks, task),
    placeEffort: rekeyed(archetype.placeEffort, placeType),
    own: revisedRecord(archetype.own, (_role, weights) => rekeyed(weights, placeType)),
    unknownPlaces: archetype.unknownPlaces && revised(archetype.unknownPlaces, (site) => renamed(placeType, site)),
  });
}

export function renamedInTree(root: ActivityNode, { task, activity }: AllRenames): ActivityNode {
  const rename = (node: ActivityNode): ActivityNode => {
    if (node.kind === 'use') return withFields(node, { activity: renamed(activity, node.activity) });
    return node.kind === 'task' ? withFields(node, { task: renamed(task, node.task) }) : node;
  };
  return reviseNodes(root, rename) ?? root;
}

export function renamedInPopulation(population: Population, renames: AllRenames): Population {
  const { archetype, activity } = renames;
  const { activityMix, joins } = population;
  return withFields(population, {
    joins:
      joins &&
      withFields(joins, {
        population: renamed(renames.population, joins.population),
        task: renamed(renames.task, joins.task),
      }),
    archetype: renamed(archetype, population.archetype),
    activity: renamed(activity, population.activity),
    activityMix: activity ? activityMix?.map(([id, weight]) => [renamed(activity, id), weight]) : activityMix,
  });
}

export function withNewId(scenario: Scenario, kind: RenamedKind, oldId: string, newId: string): Scenario {
  const renames: AllRenames = { [kind]: new Map([[oldId, newId]]) };
  const each = <Thing extends Named>(
    list: Thing[],
    ids: Renames | undefined,
    follow = (thing: Thing) => thing,
  ): Thing[] => revised(list, (thing) => withFields(follow(thing), { id: renamed(ids, thing.id) } as Partial<Thing>));
  return {
    ...scenario,
    tasks: each(scenario.tasks, renames.task),
    placeTypes: each(scenario.placeTypes, renames.placeType, (type) =>
      withFields(type, { tasks: type.tasks && revised(type.tasks, (id) => renamed(renames.task, id)) }),
    ),
    places: revised(scenario.places, (place) => withFields(place, { type: renamed(renames.placeType, place.type) })),
    activities: each(scenario.activities, renames.activity, (one) =>
      withFields(one, { root: renamedInTree(one.root, renames) }),
    ),
    archetypes: each(scenario.archetypes, renames.archetype, (one) => renamedInArchetype(one, renames)),
    populations: each(scenario.populations, renames.population, (one) => renamedInPopulation(one, renames)),
  };
}
