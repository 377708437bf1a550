/** Archetypes and activities travel between projects as a scenario that has no map, places or people. */

import { sameData } from '../../common/same-data.ts';
import { counted, listInWords } from '../../common/words.ts';
import type { Named } from '../map.ts';
import { type Activity, type ActivityNode, type Archetype, emptyScenario, type Scenario } from '../scenario.ts';
import { listOf, nameOf, type ThingKind, type ThingRef } from '../things.ts';
import { activitiesUsedBy, nodesOf, withThoseUsed } from './activity-tree.ts';
import { withFields } from './immutable.ts';
import { freshNaming, idFor } from './naming.ts';
import { withoutThings } from './removal.ts';
import { type Renames, renamed, renamedInArchetype, renamedInPopulation, renamedInTree } from './renaming.ts';
import { activitiesOf } from './roles.ts';

const keysOf = (record: object | undefined): string[] => Object.keys(record ?? {});
const sitesOf = (type: Archetype): string[] => [...keysOf(type.placeEffort), ...(type.unknownPlaces ?? [])];

/** The chosen things, with all that they need but places. Without `refs`, every archetype and activity. */
export function libraryOf(scenario: Scenario, refs?: readonly ThingRef[]): Scenario {
  const everyOne = (kind: ThingKind): Named[] =>
    kind === 'archetype' || kind === 'activity' ? listOf(scenario, kind) : [];
  const chosen = (kind: ThingKind): string[] =>
    (refs?.filter((ref) => ref.kind === kind) ?? everyOne(kind)).map(({ id }) => id);
  const populations = scenario.populations.filter(({ id }) => chosen('population').includes(id));
  const used = withThoseUsed([...chosen('activity'), ...populations.flatMap(activitiesOf)], scenario.activities);
  const activities = scenario.activities.filter(({ id }) => used.has(id));
  const kinds = new Set([...chosen('archetype'), ...populations.map(({ archetype }) => archetype)]);
  const archetypes = scenario.archetypes.filter(({ id }) => kinds.has(id));
  const steps = activities.flatMap(({ root }) => nodesOf(root));
  const tasks = new Set([
    ...chosen('task'),
    ...scenario.placeTypes.flatMap((type) => (chosen('placeType').includes(type.id) && type.tasks) || []),
    ...steps.flatMap(({ node }) => (node.kind === 'task' ? [node.task] : [])),
    ...archetypes.flatMap((archetype) => keysOf(archetype.tasks)),
  ]);
  const types = new Set(
    archetypes.flatMap((type) => [...sitesOf(type), ...Object.values(type.own ?? {}).flatMap(keysOf)]),
  );
  const placeTypes = scenario.placeTypes
    .map((type) => withFields(type, { tasks: type.tasks?.filter((task) => tasks.has(task)) }))
    .filter((type) => types.has(type.id) || chosen('placeType').includes(type.id) || type.tasks?.length);
  const library = {
    ...emptyScenario(scenario.name),
    day: scenario.day,
    placeTypes,
    activities,
    archetypes,
    populations,
  };
  return { ...library, tasks: scenario.tasks.filter(({ id }) => tasks.has(id)) };
}

export interface LibraryImport {
  scenario: Scenario;
  /** What is new, each thing after those that it needs. */
  added: ThingRef[];
  /** What was done, in sentences. */
  report: string[];
}

/** Adds to `list` those of `incoming` that it lacks. One whose id or name is taken by something else gets another. */
function merged<Thing extends Named>(
  list: Thing[],
  incoming: Thing[],
  isSame: (ours: Thing, theirs: Thing) => boolean,
  renames: Renames,
): Thing[] {
  const all = [...list];
  for (const thing of incoming) {
    const twins = list.filter((ours) => isSame(ours, thing));
    const twin: Thing | undefined = twins.find(({ id }) => id === thing.id) ?? twins[0];
    const idIsTaken = all.some(({ id }) => id === thing.id);
    const { name } = freshNaming(nameOf(thing), all);
    const id = twin?.id ?? (idIsTaken ? idFor(name, [...all, ...incoming]) : thing.id);
    renames.set(thing.id, id);
    if (!twin) all.push(id === thing.id && name === nameOf(thing) ? thing : { ...thing, id, name });
  }
  return all;
}

const hasSameName = (ours: Named, theirs: Named): boolean =>
  nameOf(ours).toLowerCase() === nameOf(theirs).toLowerCase();
const isCopy = (ours: Named, theirs: Named): boolean =>
  sameData({ ...ours, id: '', name: '' }, { ...theirs, id: '', name: '' }) && nameOf(ours).startsWith(nameOf(theirs));

/** Used activities go first, so that their new ids are known to those that use them. */
function mergedActivities(scenario: Scenario, library: Scenario, tasks: Renames, renames: Renames): Activity[] {
  return library.activities
    .map((activity) => ({ activity, needs: activitiesUsedBy(activity.root, library.activities).size }))
    .sort((a, b) => a.needs - b.needs)
    .reduce((list, { activity }) => {
      const root = renamedInTree(activity.root, { task: tasks, activity: renames });
      return merged(list, [{ ...activity, root }], isCopy, renames);
    }, scenario.activities);
}

function placesMissingFrom(scenario: Scenario, library: Scenario): string[] {
  const steps = library.activities.flatMap(({ root }) => nodesOf(root));
  const pinned = steps.flatMap(({ node }) =>
    node.kind === 'task' && node.at && 'place' in node.at ? [node.at.place] : [],
  );
  const known = new Set([...scenario.places, ...library.placeTypes].map(({ id }) => id));
  return [...new Set([...pinned, ...library.archetypes.flatMap(sitesOf)])].filter((id) => !known.has(id));
}

function reportOf(before: Scenario, after: Scenario, missing: string[]): string[] {
  const nouns = [
    ['populations', 'population', 'populations'],
    ['archetypes', 'archetype', 'archetypes'],
    ['activities', 'activity', 'activities'],
    ['tasks', 'task', 'tasks'],
    ['placeTypes', 'place type', 'place types'],
  ] as const;
  const gains = nouns.flatMap(([list, one, many]) => {
    const gain = after[list].length - before[list].length;
    return gain > 0 ? [counted(gain, one, many)] : [];
  });
  if (gains.length === 0) return ['There is nothing in it that this project lacks.'];
  const lost = `This project lacks ${listInWords(missing.map((id) => `“${id}”`))}, so mentions of particular places were left out.`;
  return [`Added ${listInWords(gains)}.`, ...(missing.length > 0 ? [lost] : [])];
}

/** Nothing of the project is overwritten: a task or place type of the same name is taken to be the project's own. */
export function importLibrary(scenario: Scenario, file: Scenario): LibraryImport {
  const missing = placesMissingFrom(scenario, file);
  const library = withoutThings(
    { ...file, places: [] },
    missing.map((id) => ({ kind: 'place', id })),
  );
  const [tasks, types, activity, archetype]: Renames[] = [new Map(), new Map(), new Map(), new Map()];
  const allTasks = merged(scenario.tasks, library.tasks, hasSameName, tasks);
  const offers = library.placeTypes.map((type) =>
    withFields(type, { tasks: type.tasks?.map((id) => renamed(tasks, id)) }),
  );
  const placeTypes = merged(scenario.placeTypes, offers, hasSameName, types).map((type) => {
    const offered = offers.filter(({ id }) => types.get(id) === type.id).flatMap((offer) => offer.tasks ?? []);
    const all = [...new Set([...(type.tasks ?? []), ...offered])];
    return all.length > (type.tasks?.length ?? 0) ? { ...type, tasks: all } : type;
  });
  const incoming = library.archetypes.map((one) => renamedInArchetype(one, { task: tasks, placeType: types }));
  const archetypes = merged(scenario.archetypes, incoming, isCopy, archetype);
  const activities = mergedActivities(scenario, library, tasks, activity);
  const people = library.populations.map((one) => renamedInPopulation(one, { activity, archetype }));
  const populations = merged(scenario.populations, people, isCopy, new Map());
  const next = { ...scenario, tasks: allTasks, placeTypes, archetypes, activities, populations };
  const added = (['task', 'placeType', 'archetype', 'activity', 'population'] as const).flatMap((kind) =>
    listOf(next, kind)
      .slice(listOf(scenario, kind).length)
      .map(({ id }) => ({ kind, id })),
  );
  return { scenario: next, added, report: reportOf(scenario, next, missing) };
}

/** A branch travels as the last activity of a library, so that it can be pasted into another project. */
export function branchLibrary(scenario: Scenario, root: ActivityNode): Scenario {
  const carrier = { ...freshNaming('Copied branch', scenario.activities), root };
  return libraryOf({ ...scenario, activities: [...scenario.activities, carrier] }, [
    { kind: 'activity', id: carrier.id },
  ]);
}

/** The branch in the project's own ids, and the project with whatever the branch needs. */
export function importBranch(project: Scenario, library: Scenario): { scenario: Scenario; node?: ActivityNode } {
  const { scenario, added } = importLibrary(project, library);
  if (added.at(-1)?.kind !== 'activity') return { scenario: project };
  const node = scenario.activities.at(-1)?.root;
  return { scenario: { ...scenario, activities: scenario.activities.slice(0, -1) }, node };
}
