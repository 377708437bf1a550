/** Which schedules an edit cannot have changed. */

import type { Agent } from '../agents/agent.ts';
import { sameData } from '../common/same-data.ts';
import { placeHours } from '../scenario/hours.ts';
import type { Scenario } from '../scenario/scenario.ts';
import type { Schedule } from './schedule.ts';
import type { World } from './world.ts';

export interface Planned {
  world: World;
  agents: readonly Agent[];
  schedules: Schedule[];
}

/** Ids of the places that are new, gone or changed, by themselves or through their type's hours. */
function changedPlaces(before: World, after: World): Set<string> {
  const changed = new Set(before.scenario.places.filter(({ id }) => after.placeIndex(id) < 0).map(({ id }) => id));
  for (const place of after.scenario.places) {
    const old = before.scenario.places[before.placeIndex(place.id)];
    if (!sameData(old, place) || placeHours(before.scenario, old) !== placeHours(after.scenario, place))
      changed.add(place.id);
  }
  return changed;
}

function isSameActivity(before: World, after: World, id: string, changed: ReadonlySet<string>): boolean {
  const [old, { root, leaves, steps }] = [before, after].map((world) => world.agendaOf(id).activity);
  const used = new Set(leaves.flatMap((leaf) => leaf.addresses.map(({ activity }) => activity)));
  const writtenIn = ({ activities }: Scenario): unknown => activities.filter((activity) => used.has(activity.id));
  const offering = (world: World, task: string): string[] =>
    world.placesOffering(task).map((place) => world.scenario.places[place].id);
  return (
    old.root.end === root.end &&
    sameData(writtenIn(before.scenario), writtenIn(after.scenario)) &&
    steps.every(({ task, at }) => {
      if (!sameData(before.taskOf(task).task, after.taskOf(task).task)) return false;
      if (at) return !('place' in at && changed.has(at.place));
      const places = offering(after, task);
      return sameData(offering(before, task), places) && !places.some((place) => changed.has(place));
    })
  );
}

/** For each of `agents`, the schedule that they had, if nothing that it depends on has changed. */
export function schedulesStillValid(
  earlier: Planned,
  world: World,
  agents: readonly Agent[],
): (Schedule | undefined)[] {
  const before = earlier.world;
  const isSameSetting =
    before.delays === world.delays &&
    (['floors', 'links', 'roadmap', 'gates'] as const).every(
      (part) => before.navigation.ground[part] === world.navigation.ground[part],
    ) &&
    (['day', 'events'] as const).every((part) => sameData(before.scenario[part], world.scenario[part])) &&
    sameData(before.gateTimes.timetables, world.gateTimes.timetables);
  if (!isSameSetting) return [];
  const changed = changedPlaces(before, world);
  const indexOf = new Map(earlier.agents.map(({ id }, index) => [id, index]));
  const sameActivities = new Map<string, boolean>();
  return agents.map((agent) => {
    const index = indexOf.get(agent.id) ?? -1;
    // A reason names things, any of which may have been renamed.
    if (earlier.schedules[index]?.status !== 'planned' || !sameData(earlier.agents[index], agent)) return undefined;
    if (!sameActivities.has(agent.activity))
      sameActivities.set(agent.activity, isSameActivity(before, world, agent.activity, changed));
    const isUntouched =
      sameActivities.get(agent.activity) && ![agent.from, ...agent.own.values()].some((place) => changed.has(place));
    return isUntouched ? earlier.schedules[index] : undefined;
  });
}
