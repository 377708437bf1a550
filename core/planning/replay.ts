/** From choices to visits. */
import type { Position } from '../ground/types.ts';
import type { Leg } from './legs.ts';
import { type Choice, ORIGIN, type Outing } from './outing.ts';
import type { Visit } from './schedule.ts';
import { latestIn } from './spans.ts';
import { tasteEffortsOf } from './tastes.ts';

/** How closely a latest start is found where it depends on gates, jams or queues. */
const LATEST_START_SECONDS = 0.01;

/** Where a person is after some visits. */
export interface Progress {
  step: number;
  slot: number;
  /** Where they stand, after a visit to an area. */
  spot: Position | undefined;
  time: number;
  effort: number;
  load: number;
}

interface Made {
  visit: Visit;
  after: Progress;
}

export function progressAtStart(outing: Outing): Progress {
  return { step: ORIGIN, slot: 0, spot: undefined, time: outing.start.time, effort: 0, load: outing.load };
}

function waysOf(outing: Outing, before: Progress, { step, slot, pace }: Choice, depart = before.time): Leg[] {
  const { legs, agent, stops } = outing;
  const { places } = stops[step].candidates;
  const from = before.spot ?? outing.placeAt(before.step, before.slot);
  if (from === -1) return [];
  if (before.spot || !legs.isPlain(places[slot]))
    return legs.waysTo(from, places[slot], depart, agent.paces[pace], before.load);
  const known = outing.table(before.step, step)?.[before.slot * places.length + slot];
  return [legs.plain(known ?? outing.metres(from, places[slot]))];
}

function visitBy(outing: Outing, before: Progress, choice: Choice, leg: Leg): Made | undefined {
  const { agent, world, account } = outing;
  const { step, slot } = choice;
  const stop = outing.stops[step];
  const { candidates, penalty, unloads } = stop;
  const pace = agent.paces[choice.pace];
  if (!account.settle(stop, slot, before.time, leg.metres, leg.stoppedSeconds, pace, before.load)) return undefined;
  const { arrive, start, finish, queueSeconds, effort } = account;
  const visit: Visit = {
    task: candidates.task.id,
    place: world.scenario.places[candidates.places[slot]].id,
    pace: pace.id,
    distance: leg.metres,
    arrive,
    start,
    finish,
    latestStart: start,
  };
  const from = before.spot ?? outing.placeAt(before.step, before.slot);
  if (typeof from !== 'number') visit.fromSpot = from;
  if (candidates.step.window) visit.window = candidates.step.window;
  if (agent.taste && !candidates.step.at)
    visit.tasteEffort = tasteEffortsOf(agent, world.scenario.places)(candidates.places[slot]);
  if (leg.closedGates.length > 0) visit.closedGates = leg.closedGates;
  if (leg.gateWaits.length > 0) visit.gateWaits = leg.gateWaits;
  if (leg.heldUpSeconds > 0) visit.heldUpSeconds = leg.heldUpSeconds;
  if (leg.serviceSeconds > 0) visit.serviceSeconds = leg.serviceSeconds;
  if (queueSeconds > 0) visit.queueSeconds = queueSeconds;
  const spot = outing.spotAfter(step, slot, leg);
  const load = (unloads ? 0 : before.load) + penalty;
  return { visit, after: { step, slot, spot, time: finish, effort: before.effort + effort, load } };
}

/** Undefined if the visit cannot start in time. Its `latestStart` is not yet relaxed. */
export function visitAfter(outing: Outing, before: Progress, choice: Choice): Made | undefined {
  let best: Made | undefined;
  for (const [way, leg] of waysOf(outing, before, choice).entries()) {
    const made = (choice.way ?? way) === way ? visitBy(outing, before, choice, leg) : undefined;
    if (made && made.after.effort < (best?.after.effort ?? Infinity)) best = made;
  }
  return best;
}

/** The latest time to set out, by any way, from which a visit still starts by its `latestStart`. */
function latestDeparture(outing: Outing, before: Progress, choice: Choice, visit: Visit): number {
  const { legs, account, stops, agent } = outing;
  const { speed } = agent.paces[choice.pace];
  if (legs.lastChange === -Infinity && account.lastQueue === -Infinity && !outing.world.hasTicketGates)
    return visit.latestStart - visit.distance / speed;
  const isInTime = (depart: number): boolean =>
    waysOf(outing, before, choice, depart).some(({ metres, stoppedSeconds }) => {
      const arrive = depart + metres / speed + stoppedSeconds;
      return account.startAfter(stops[choice.step], choice.slot, arrive - 1e-7) <= visit.latestStart;
    });
  const from = before.spot ?? outing.placeAt(before.step, before.slot);
  const shortest = outing.metres(from, stops[choice.step].candidates.places[choice.slot]);
  let [early, late] = [before.time, visit.latestStart - shortest / speed];
  if (isInTime(late)) return late;
  while (late - early > LATEST_START_SECONDS) {
    const middle = (early + late) / 2;
    if (isInTime(middle)) early = middle;
    else late = middle;
  }
  return early;
}

function relax(outing: Outing, choices: readonly Choice[], made: readonly Made[]): void {
  let finishBy = Infinity;
  for (let at = made.length - 1; at >= 0; at--) {
    const { spans, duration } = outing.stops[choices[at].step].candidates;
    const { visit } = made[at];
    visit.latestStart = latestIn(spans[choices[at].slot], Math.max(visit.start, duration.latestStart(finishBy)));
    if (at > 0) finishBy = latestDeparture(outing, made[at - 1].after, choices[at], visit);
  }
}

/** Undefined if a visit cannot start in time. */
export function replay(outing: Outing, choices: readonly Choice[]): { visits: Visit[]; effort: number } | undefined {
  const made: Made[] = [];
  let progress = progressAtStart(outing);
  for (const choice of choices) {
    const next = visitAfter(outing, progress, choice);
    if (!next) return undefined;
    made.push(next);
    progress = next.after;
  }
  relax(outing, choices, made);
  return { visits: made.map(({ visit }) => visit), effort: progress.effort };
}
