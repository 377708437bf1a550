/** Things of a scenario as a designer would name them in a sentence. */

import type { AgentPace } from '../agents/agent.ts';
import { clockOf, durationInWords } from '../common/clock.ts';
import { sumBy } from '../common/numbers.ts';
import { listInWords } from '../common/words.ts';
import { nameIn } from '../scenario/names.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { findThing, nameOf } from '../scenario/things.ts';
import type { Outing } from './outing.ts';
import type { Schedule } from './schedule.ts';
import type { World } from './world.ts';

const PACE_WORDS = new Map([
  ['walk', 'walking'],
  ['hurry', 'hurrying'],
  ['run', 'running'],
  ['stroll', 'strolling'],
]);

export const taskWords = (world: World, task: string): string => `“${nameOf(world.taskOf(task).task)}”`;

export const placeWords = (world: World, place: number): string => nameOf(world.scenario.places[place]);

export function paceWords({ world, agent }: Outing, pace: AgentPace): string {
  const written = findThing(world.scenario, 'archetype', agent.archetype)?.paces.find(({ id }) => id === pace.id);
  const name = nameOf(written ?? pace);
  return PACE_WORDS.get(name.toLowerCase()) ?? `at the pace “${name}”`;
}

/** Rounded up to the minute, so that an arrival which is too late never reads as being in time. */
export const lateClock = (seconds: number): string => clockOf(Math.ceil(seconds / 60) * 60);

/** "a, b and c", cut short after `most`. */
export function shortListInWords(items: readonly string[], most = 4): string {
  const shown = items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return listInWords(shown);
}

/** Such as "3 min in the queue at Café and 20 s in crowds on the way". Empty if the schedule expects no delay. */
export function expectedWaitsInWords({ places }: Scenario, { visits }: Schedule): string {
  const queues = visits.map(({ place, queueSeconds = 0 }) => ({
    seconds: queueSeconds,
    where: `in the queue at ${nameIn(places, place)}`,
  }));
  const jams = { seconds: sumBy(visits, ({ heldUpSeconds = 0 }) => heldUpSeconds), where: 'in crowds on the way' };
  const told = [...queues, jams].filter(({ seconds }) => seconds >= 1);
  return listInWords(told.map(({ seconds, where }) => `${durationInWords(seconds)} ${where}`));
}

/** What a regular's schedule rests on. */
export function learntInWords(scenario: Scenario, schedule: Schedule, plannedOn: number, spareSeconds = 0): string {
  const waits = expectedWaitsInWords(scenario, schedule) || 'no queue or jam';
  const margin = ` Having been too late before, they keep ${durationInWords(spareSeconds)} in hand.`;
  return `They last planned on day ${plannedOn}, and expected ${waits}.${spareSeconds > 0 ? margin : ''}`;
}
