/** Why somebody has no schedule, in a sentence or two. It costs about one plan; `explain/why-not.ts` goes further. */

import type { Part } from '../activity/unfold.ts';
import { clockOf } from '../common/clock.ts';
import { callInWords, callsOf } from '../scenario/vehicles/calls.ts';
import { type Attempts, earliestAttempts } from './earliest.ts';
import type { Outing } from './outing.ts';
import type { PlannerKind } from './schedule.ts';
import { earliestIn } from './spans.ts';
import { lateClock, paceWords, placeWords, shortListInWords, taskWords } from './words.ts';

interface Reason {
  reason: string;
  cause: string;
}

const MOST_BLOCKS_TOLD = 2;

function canBeDoneWithout(part: Part, blocked: ReadonlySet<number>): boolean {
  if (part.skipDrops === 0) return true;
  if (part.kind === 'task') return !blocked.has(part.step);
  if (part.kind === 'either') return part.children.some((child) => canBeDoneWithout(child, blocked));
  return part.children.slice(0, part.least).every((child) => canBeDoneWithout(child, blocked));
}

/** Steps that never start and that no choice gets round, with none to spare. Empty if the trouble is the order. */
function blockingSteps({ agenda }: Outing, attempts: readonly Attempts[]): number[] {
  const { root } = agenda.activity;
  const blocked = new Set([...attempts.keys()].filter((step) => attempts[step].isTried && !attempts[step].isStarted));
  if (canBeDoneWithout(root, blocked)) return [];
  for (const step of [...blocked].reverse()) {
    blocked.delete(step);
    if (canBeDoneWithout(root, blocked)) blocked.add(step);
  }
  return [...blocked].sort((a, b) => a - b);
}

function noPlaceReason({ world, agent, stops }: Outing, step: number): Reason {
  const { task, at, window } = stops[step].candidates.step;
  const what = taskWords(world, task);
  const tell = (kind: string, reason: string): Reason => ({ reason, cause: `${kind} ${task}` });
  const places = at ? [world.placeOf(at, agent)] : world.placesOffering(task);
  if (at && places[0] < 0)
    return tell('no-role', `This person has no ${'own' in at ? at.own : at.place} to go to for ${what}.`);
  if (places.length === 0) return tell('no-place', `No place offers ${what}.`);
  if (window && (window[0] > window[1] || window[0] > world.day[1] || window[1] < world.day[0]))
    return tell('no-window', `The windows on ${what} leave it no time to start within the day.`);
  if (places.some((place) => world.startSpans(place, window).length > 0))
    return tell('not-known', `This person knows of no open place for ${what}.`);
  const when = window ? `from ${clockOf(window[0])} to ${clockOf(window[1])}` : 'all day';
  if (places.every((place) => world.scenario.places[place].vehicle))
    return tell('closed', `Nothing can be boarded ${when} for ${what}.`);
  const subject = places.length === 1 ? placeWords(world, places[0]) : 'Every place';
  return tell('closed', `${subject} is closed ${when}, so there is nowhere for ${what}.`);
}

function blockReason(outing: Outing, step: number, { miss }: Attempts): Reason {
  const { world, agent } = outing;
  const { places, task, step: written } = outing.stops[step].candidates;
  if (places.length === 0) return noPlaceReason(outing, step);
  const what = taskWords(world, task.id);
  if (!miss) {
    const where = places.length === 1 ? placeWords(world, places[0]) : 'any place';
    const reason = `There is no ${agent.stepFree ? 'step-free' : 'open'} way to ${where} for ${what}.`;
    return { reason, cause: `no-way ${task.id}` };
  }
  const place = placeWords(world, places[miss.slot]);
  const arrival = `${paceWords(outing, outing.fastestPace)}, is ${lateClock(miss.arrive)}.`;
  const closes = clockOf(miss.closes);
  const { vehicle } = world.scenario.places[places[miss.slot]];
  const call = vehicle && callsOf(vehicle).find(({ lastCall }) => lastCall === miss.closes);
  if (call)
    return {
      reason: `To catch the ${callInWords(call)}${written.window ? '' : ', which is the last,'} they must be at ${place} by ${closes}, and the earliest arrival, ${arrival}`,
      cause: `departure ${task.id}`,
    };
  if (miss.closes === written.window?.[1])
    return {
      reason: `${what} must start by ${closes}, and the earliest arrival at ${place}, ${arrival}`,
      cause: `window ${task.id}`,
    };
  if (miss.closes === world.day[1])
    return {
      reason: `The day ends at ${closes}, and the earliest arrival at ${place} for ${what}, ${arrival}`,
      cause: 'day-end',
    };
  return {
    reason: `${place} closes at ${closes}, and the earliest arrival for ${what}, ${arrival}`,
    cause: `closing ${task.id}`,
  };
}

function orderReason({ world, stops, start }: Outing, attempts: readonly Attempts[]): Reason {
  const missed = stops.filter((_, step) => attempts[step].miss);
  const pressing = (missed.length > 0 ? missed : stops)
    .map((stop) => stop.candidates)
    .filter((candidates) => candidates.places.length > 0)
    .sort((a, b) => a.closes - b.closes);
  const deadlines = pressing.map(({ task, closes }) => `${taskWords(world, task.id)} by ${clockOf(closes)}`);
  const reason = `Setting out at ${clockOf(start.time)}, no order of the tasks fits them all in: they have to start ${shortListInWords(deadlines, 3)}.`;
  return { reason, cause: `order ${pressing[0]?.task.id}` };
}

/** A `distinct` repeat that asks for more rounds than it has places. */
function tooFewPlacesReason({ world, agenda, stops, start }: Outing): Reason | undefined {
  const { leaves, steps } = agenda.activity;
  const isAskedFor = (part: Part): boolean =>
    !part.parent ||
    (part.parent.kind !== 'either' &&
      part.parent.children.indexOf(part) < part.parent.least &&
      isAskedFor(part.parent));
  for (const leaf of leaves) {
    const { rounds, at, task } = steps[leaf.step];
    if (!rounds || at || !isAskedFor(leaf)) continue;
    const open = stops[leaf.step].candidates.spans.filter((spans) => earliestIn(spans, start.time) < Infinity).length;
    if (rounds.some(({ round }) => round >= open))
      return {
        reason: `Each round of ${taskWords(world, task)} needs a different place, and only ${open} ${open === 1 ? 'is' : 'are'} open.`,
        cause: `distinct ${task}`,
      };
  }
  return undefined;
}

export function reasonFor(outing: Outing, planner: PlannerKind = 'exact'): Reason {
  if (outing.origin === -1) return { reason: 'This person has no place to start from.', cause: 'no-start' };
  const attempts = earliestAttempts(outing);
  const blocks = blockingSteps(outing, attempts).map((step) => blockReason(outing, step, attempts[step]));
  const told = blocks.slice(0, MOST_BLOCKS_TOLD);
  if (told.length > 0) return { reason: told.map(({ reason }) => reason).join(' '), cause: told[0].cause };
  if (planner === 'exact') return tooFewPlacesReason(outing) ?? orderReason(outing, attempts);
  const how = planner === 'reactive' ? 'Always taking the nearest task next' : 'The paper’s search';
  return { reason: `${how} leads to no order that fits all the tasks in.`, cause: planner };
}
