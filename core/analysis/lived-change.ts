/** What a client wants to know of two runs: how long it takes, and how many get their tasks done. */

import { groupedBy } from '../common/grouping.ts';
import { meanOf, sumBy } from '../common/numbers.ts';
import type { Visit } from '../planning/schedule.ts';
import { nameIn } from '../scenario/names.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { findThing } from '../scenario/things.ts';
import { pairedDays } from './comparison.ts';
import { type Day, isComplete, secondsOut, undoneTasks } from './day.ts';

export interface BeforeAndAfter {
  before: number;
  after: number;
}

/** How many got a task done, of those who wanted it in either run. */
export interface TaskChange extends BeforeAndAfter {
  id: string;
  name: string;
  wanted: number;
  /** The name of their population, if they are all of one among several. */
  who?: string;
}

export interface LivedChange {
  /** A visit ends at the kind of place at which it began, and that is nobody's own. */
  outing: 'visit' | 'trip';
  /** Mean seconds out, over those who get everything done in both; absent if nobody does. */
  seconds?: BeforeAndAfter;
  /** A smaller change in a mean could come of who happened to stand where. */
  noiseSeconds: number;
  /** Means over all who set out in both. */
  queuedSeconds: BeforeAndAfter;
  heldUpSeconds: BeforeAndAfter;
  /** People who give up a task, do not finish or have no schedule. */
  incomplete: BeforeAndAfter;
  /** Those that somebody left undone, the largest change first. */
  tasks: TaskChange[];
  /** The queue that grows most ("at Reception"), and its mean wait: relieving one queue often feeds the next. */
  grownQueue?: BeforeAndAfter & { name: string };
}

type Pair = [Day, Day];

/** A mean's noise is the largest of these: seconds, a share of the time out, and a share of the time lost in crowds. */
const MEAN_NOISE = { seconds: 5, ofTimeOut: 0.01, ofHeldUp: 0.1 };

function means(pairs: Pair[], figureOf: (day: Day) => number): BeforeAndAfter {
  const [before, after] = [0, 1].map((side) => meanOf(pairs.map((pair) => figureOf(pair[side]))) ?? 0);
  return { before, after };
}

function outingOf({ places, archetypes }: Scenario, days: Day[]): LivedChange['outing'] {
  const typeOf = new Map(places.map(({ id, type }) => [id, type]));
  const owned = new Set(archetypes.flatMap(({ own }) => Object.values(own ?? {}).flatMap(Object.keys)));
  const visitors = days.filter(({ from, visits }) => {
    const type = typeOf.get(from) ?? '';
    return visits.length > 1 && type === typeOf.get(visits[visits.length - 1].place) && !owned.has(type);
  });
  return visitors.length > days.length / 2 ? 'visit' : 'trip';
}

function taskChange(scenario: Scenario, pairs: Pair[], id: string): TaskChange {
  const does = (day: Day): boolean => day.visits.some(({ task }) => task === id) && !undoneTasks(day).includes(id);
  const wanting = pairs.filter((pair) => pair.some((day) => does(day) || undoneTasks(day).includes(id)));
  // Somebody who swaps this task for its alternative has missed nothing.
  const misses = (day: Day): boolean => day.effort === null || undoneTasks(day).includes(id);
  const [before, after] = [0, 1].map((side) => wanting.filter((pair) => !misses(pair[side])).length);
  const groups = [...groupedBy(wanting, ([day]) => day.population).keys()];
  const isOneOfSeveral = groups.length === 1 && scenario.populations.length > 1;
  const who = isOneOfSeveral ? findThing(scenario, 'population', groups[0])?.name : undefined;
  return { id, name: nameIn(scenario.tasks, id), before, after, wanted: wanting.length, who };
}

const LEAST_GROWN_QUEUE_SECONDS = 60;

/** By task, since people share themselves out over its places. A task with one place is called after that. */
function grownQueue(scenario: Scenario, pairs: Pair[]): LivedChange['grownQueue'] {
  const [before, after] = [0, 1].map((side) =>
    groupedBy(
      pairs.flatMap((pair) => pair[side].visits),
      ({ task }) => task,
    ),
  );
  const meanWait = (visits: Visit[] = []): number => meanOf(visits.map(({ queueSeconds = 0 }) => queueSeconds)) ?? 0;
  const grown = [...after].map(([task, visits]) => {
    const isAtOnePlace = visits.every(({ place }) => place === visits[0].place);
    const name = isAtOnePlace
      ? `at ${nameIn(scenario.places, visits[0].place)}`
      : `for “${nameIn(scenario.tasks, task)}”`;
    return { name, before: meanWait(before.get(task)), after: meanWait(visits) };
  });
  const [most] = grown.sort((one, other) => other.after - other.before - (one.after - one.before));
  return most && most.after - most.before >= Math.max(LEAST_GROWN_QUEUE_SECONDS, most.before / 4) ? most : undefined;
}

/** `scenario` is B's. */
export function livedChange(scenario: Scenario, a: readonly Day[], b: readonly Day[]): LivedChange {
  const pairs = pairedDays(a, b);
  const complete = pairs.filter((pair) => pair.every(isComplete));
  const setOut = pairs.filter((pair) => pair.every(({ lived }) => lived));
  const seconds = means(complete, secondsOut);
  const heldUpSeconds = means(setOut, ({ lived }) => lived?.heldUpSeconds ?? 0);
  const [before, after] = [0, 1].map((side) => sumBy(pairs, (pair) => Number(!isComplete(pair[side]))));
  // Whoever is cut short misses every later task too, and it is the first that tells why.
  const missed = setOut
    .flat()
    .flatMap(({ lived }) => [...(lived?.dropped ?? []), ...(lived?.unreached ?? []).slice(0, 1)]);
  const size = (task: TaskChange): number => Math.abs(task.after - task.before);
  const tasks = [...groupedBy(missed, (id) => id)]
    .sort(([, one], [, other]) => other.length - one.length)
    .map(([id]) => taskChange(scenario, pairs, id));
  return {
    outing: outingOf(scenario, b.filter(isComplete)),
    seconds: complete.length > 0 ? seconds : undefined,
    noiseSeconds: Math.max(
      MEAN_NOISE.seconds,
      MEAN_NOISE.ofTimeOut * Math.min(seconds.before, seconds.after),
      MEAN_NOISE.ofHeldUp * Math.min(heldUpSeconds.before, heldUpSeconds.after),
    ),
    queuedSeconds: means(setOut, ({ lived }) => lived?.queuedSeconds ?? 0),
    heldUpSeconds,
    grownQueue: grownQueue(scenario, setOut),
    incomplete: { before, after },
    tasks: tasks.sort((one, other) => size(other) - size(one)),
  };
}
