/** Whether someone on their way will be in time, and how fast they must go for that. */

import type { AgentPace } from '../../agents/agent.ts';
import { durationInWords } from '../../common/clock.ts';
import { callAt } from '../../scenario/vehicles/calls.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import { titleOf } from './rescheduling.ts';

/** People allow for walking a little further than the shortest path, and for being held up on it. */
const DETOUR = 1.04;
/** Alone they cut it fine. Once others hinder them on the way to an appointment, they keep more in hand. */
const SPARE_SECONDS = { alone: 1, inCrowd: 20 };
const CROWDED_HINDRANCE = 0.05;
/** Lateness is kept in steps of this, so that it does not change with every frame. */
const LATENESS_STEP_SECONDS = 10;

export function noteLateness(person: Person, startSeconds: number): void {
  const late = startSeconds - (person.itinerary.record.planned?.start ?? person.itinerary.visit.start);
  person.itinerary.lateSeconds = Math.max(0, Math.round(late / LATENESS_STEP_SECONDS) * LATENESS_STEP_SECONDS);
}

/** The slowest pace that is fast enough, else the fastest; never slower than the present one. */
function paceFor(person: Person, metresPerSecond: number): AgentPace {
  let best = person.itinerary.pace;
  for (const pace of person.agent.paces) {
    const isBetter =
      best.speed < metresPerSecond ? pace.speed > best.speed : pace.speed >= metresPerSecond && pace.speed < best.speed;
    if (isBetter && pace.speed > person.itinerary.pace.speed) best = pace;
  }
  return best;
}

/** Takes a faster pace if the present one is too slow. False if even the fastest is. */
export function keepTime(scene: Scene, person: Person, remainingMetres: number): boolean {
  const { visit } = person.itinerary;
  // People run for the train that they mean to take, though a later one would do.
  const call = callAt(scene.scenario.places[person.itinerary.place].vehicle, visit.start);
  const secondsLeft = Math.min(visit.latestStart, call?.lastCall ?? Infinity) - scene.seconds;
  const secondsNeeded = remainingMetres / person.itinerary.pace.speed;
  noteLateness(person, scene.seconds + secondsNeeded);
  const isInCrowd = scene.bodies.hindrance[scene.bodies.slotOf[person.index]] > CROWDED_HINDRANCE;
  const spareSeconds =
    isInCrowd && (call || visit.latestStart === visit.window?.[1]) ? SPARE_SECONDS.inCrowd : SPARE_SECONDS.alone;
  if (secondsNeeded * DETOUR + spareSeconds <= secondsLeft) return true;
  const pace = paceFor(person, (remainingMetres * DETOUR) / Math.max(1e-3, secondsLeft - spareSeconds));
  if (remainingMetres / pace.speed > secondsLeft) return false;
  if (pace === person.itinerary.pace) return true;
  const left = `${durationInWords(secondsLeft)} to reach ${titleOf(scene, 'place', visit.place)}`;
  const message = `Had only ${left}, and changed pace to "${pace.id}".`;
  scene.note(person, { kind: 'hurried', cause: person.itinerary.delayCause, place: visit.place, message });
  person.itinerary.pace = pace;
  person.itinerary.record.pace = pace.id;
  person.ledger.spend(scene.seconds, 'walking', pace.cost);
  scene.bodies.setPace(scene.bodies.slotOf[person.index], pace.speed);
  return true;
}
