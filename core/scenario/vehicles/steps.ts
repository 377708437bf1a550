/** "Catch the next" is a task at a platform. "Catch the 17:12" is the same with a window that ends as that one leaves. */
import { clockOf, secondsOf } from '../../common/clock.ts';
import type { ActivityNode, Scenario, TaskNode, Window } from '../scenario.ts';
import { findThing } from '../things.ts';
import { callInWords, callsOf, isPlatform, type PlatformPlace, type TimedCall } from './calls.ts';
import { kindOfVehicle, type Vehicle } from './vehicle.ts';

export function windowOfCall(vehicle: Vehicle, { opens, departs }: TimedCall): Window {
  const before = callsOf(vehicle).findLast((call) => call.departs < departs);
  return [clockOf(Math.floor(Math.max(opens, before?.departs ?? 0))), clockOf(departs)];
}

/** Those that can be boarded within a window. */
export function callsWithin(vehicle: Vehicle, [from, to]: Window): TimedCall[] {
  return callsOf(vehicle).filter(({ opens, lastCall }) => lastCall >= secondsOf(from) && opens < secondsOf(to));
}

/** Undefined unless the step is tied to a platform. It has a `call` if its window leaves just one. */
export function callCaughtBy(
  node: ActivityNode,
  scenario: Scenario,
): { place: PlatformPlace; call?: TimedCall } | undefined {
  const place = node.kind === 'task' && node.at && 'place' in node.at && findThing(scenario, 'place', node.at.place);
  if (!place || !isPlatform(place)) return undefined;
  const calls = node.window ? callsWithin(place.vehicle, node.window) : [];
  return { place, call: calls.length === 1 ? calls[0] : undefined };
}

export const catchingInWords = (vehicle: Vehicle, call?: TimedCall): string =>
  `Catch the ${call ? callInWords(call) : `next ${kindOfVehicle(vehicle)}`}`;

/** Without a call, it catches the next. */
export function catchingStep(task: string, { id, vehicle }: PlatformPlace, call?: TimedCall): TaskNode {
  return { kind: 'task', task, at: { place: id }, ...(call && { window: windowOfCall(vehicle, call) }) };
}
