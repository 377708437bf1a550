/** Making a new plan for the rest of someone's day, and taking it up. */

import { minuteOf } from '../../common/clock.ts';
import { planAgent, replanAgent } from '../../planning/plan.ts';
import type { PlanStart, Visit } from '../../planning/schedule.ts';
import { findThing, nameOf } from '../../scenario/things.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import type { MomentCause } from '../stored-run.ts';

export interface Reason {
  cause: MomentCause;
  /** The first half of a sentence: "Found the bakery closed". */
  words: string;
  place?: string;
  /** They only go elsewhere for the same thing, and the sentence says no more. */
  isChoice?: boolean;
}

export interface Plan {
  visits: readonly Visit[];
  /** The tasks that it gives up, beyond those given up before. */
  dropped: string[];
}

export function titleOf({ scenario }: Scene, kind: 'place' | 'task', id: string): string {
  return nameOf(findThing(scenario, kind, id) ?? { id });
}

function startOf(scene: Scene, person: Person, shunned: readonly string[]): PlanStart {
  const { shunnedPlaces } = person.itinerary;
  return {
    at: scene.positionOf(person),
    time: scene.seconds,
    done: [...person.itinerary.doneBefore, ...person.itinerary.done],
    closedGates: person.journey.foundClosedGates,
    closedPlaces: shunned.length === 0 ? shunnedPlaces : new Set([...(shunnedPlaces ?? []), ...shunned]),
    learntPlaces: person.itinerary.learntPlaces,
  };
}

/** The best that can still be done without the place `shunned`, with the fewest tasks dropped. */
export function planRest(scene: Scene, person: Person, shunned?: string): Plan | undefined {
  const {
    visits,
    effort,
    dropped: allDropped = [],
  } = replanAgent(scene.world, person.agent, startOf(scene, person, shunned === undefined ? [] : [shunned]));
  if (effort === null) return undefined;
  const dropped = [...allDropped];
  for (const task of person.itinerary.dropped) if (dropped.includes(task)) dropped.splice(dropped.indexOf(task), 1);
  return { visits, dropped };
}

/** Undefined unless the rest of the activity can be done in full. `agent` is the person with other costs. */
export function planRestInFull(
  scene: Scene,
  person: Person,
  agent = person.agent,
  shunned: readonly string[] = [],
): Plan | undefined {
  const { visits } = planAgent(scene.world, agent, { from: startOf(scene, person, shunned) });
  return visits.length > 0 ? { visits, dropped: [] } : undefined;
}

/** The last resort. */
export function planToSkip({ itinerary: { ahead, visit } }: Person): Plan {
  return { visits: ahead.slice(1), dropped: [visit.task] };
}

const isSameVisit = (one: Visit, other: Visit): boolean =>
  one.task === other.task && one.place === other.place && one.window?.[1] === other.window?.[1];

export const isSameCourse = (one: readonly Visit[], other: readonly Visit[]): boolean =>
  one.length === other.length && one.every((visit, at) => isSameVisit(visit, other[at]));

/** Records the moment, unless only times and paces have changed. */
export function adopt(
  scene: Scene,
  person: Person,
  { visits, dropped }: Plan,
  { cause, words, place, isChoice }: Reason,
): void {
  const hasChanged = !isSameCourse(person.itinerary.ahead, visits);
  person.itinerary.ahead = visits;
  if (!hasChanged) return;
  person.itinerary.hasReplanned = true;
  person.itinerary.dropped = [...person.itinerary.dropped, ...dropped];
  if (dropped.length > 0) {
    const tasks = dropped.map((task) => `"${titleOf(scene, 'task', task)}"`).join(' and ');
    scene.note(person, { kind: 'dropped', cause, place, message: `${words}, and gave up ${tasks}.` });
    return;
  }
  const stops = visits
    .map((visit) => `${titleOf(scene, 'place', visit.place)} at ${minuteOf(visit.start)}`)
    .join(', then ');
  const instead = isChoice && `made for ${titleOf(scene, 'place', visits[0].place)} instead`;
  const course = stops ? `now plans on ${stops}` : 'called it a day';
  scene.note(person, { kind: 'rescheduled', cause, place, message: `${words}, and ${instead || course}.` });
}
