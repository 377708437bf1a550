/** From choices to visits: the definition of a schedule, which every planner's answer goes through. */
import { type Choice, ORIGIN, type Outing } from './outing.ts';
import type { Visit } from './schedule.ts';
import { earliestIn, latestIn } from './spans.ts';

/** Where a person is after some visits. */
export interface Progress {
  step: number;
  slot: number;
  time: number;
  effort: number;
  load: number;
}

export function progressAtStart(outing: Outing): Progress {
  return { step: ORIGIN, slot: 0, time: outing.start.time, effort: 0, load: outing.load };
}

/** Undefined if the visit cannot start in time. Its `latestStart` is not yet relaxed. */
export function visitAfter(
  outing: Outing,
  before: Progress,
  choice: Choice,
): { visit: Visit; after: Progress } | undefined {
  const { agent, world } = outing;
  const { step, slot } = choice;
  const { candidates, effortRate, penalty, unloads, placeEfforts } = outing.stops[step];
  const pace = agent.paces[choice.pace];
  const [from, to] = [outing.placeAt(before.step, before.slot), candidates.places[slot]];
  const open =
    outing.table(before.step, step)?.[before.slot * candidates.places.length + slot] ?? outing.metres(from, to);
  const leg = outing.gates?.leg(from, to, open, before.time, pace.speed);
  const distance = leg?.metres ?? open;
  const travel = distance / pace.speed;
  const arrive = before.time + travel;
  const start = earliestIn(candidates.spans[slot], Math.max(arrive, leg?.notBefore ?? 0));
  if (start === Infinity) return undefined;
  const seconds = candidates.duration.at(start);
  const finish = start + seconds;
  const place = world.scenario.places[to].id;
  const visit: Visit = {
    task: candidates.task.id,
    place,
    pace: pace.id,
    distance,
    arrive,
    start,
    finish,
    latestStart: start,
  };
  if (candidates.step.window) visit.window = candidates.step.window;
  if (leg?.closedGates.length) visit.closedGates = leg.closedGates;
  const effort =
    before.effort +
    travel * (pace.cost + before.load) +
    (start - arrive) * agent.waitCost +
    seconds * (effortRate + before.load) +
    (placeEfforts?.[slot] ?? 0);
  return { visit, after: { step, slot, time: finish, effort, load: (unloads ? 0 : before.load) + penalty } };
}

function relax(outing: Outing, choices: readonly Choice[], visits: Visit[]): void {
  let finishBy = Infinity;
  for (let at = visits.length - 1; at >= 0; at--) {
    const { step, slot, pace } = choices[at];
    const { spans, duration } = outing.stops[step].candidates;
    const visit = visits[at];
    visit.latestStart = latestIn(spans[slot], Math.max(visit.start, duration.latestStart(finishBy)));
    finishBy = visit.latestStart - visit.distance / outing.agent.paces[pace].speed;
  }
}

/** Undefined if a visit cannot start in time. */
export function replay(outing: Outing, choices: readonly Choice[]): { visits: Visit[]; effort: number } | undefined {
  const visits: Visit[] = [];
  let progress = progressAtStart(outing);
  for (const choice of choices) {
    const next = visitAfter(outing, progress, choice);
    if (!next) return undefined;
    visits.push(next.visit);
    progress = next.after;
  }
  relax(outing, choices, visits);
  return { visits, effort: progress.effort };
}
