/** Tries every sequence, place, pace and way. It shares only the ground's routes, the reading of hours and people's draws with the planners. */
import { type Letter, wordsOf } from '../../activity/testing/trees.ts';
import { secondsOf } from '../../common/clock.ts';
import type { Position } from '../../ground/types.ts';
import { openSpans, placeHours } from '../../scenario/hours.ts';
import type { Place, Task } from '../../scenario/scenario.ts';
import { delayAt } from '../delays.ts';
import { tasteEffortsOf } from '../tastes.ts';
import { everyWalk } from './every-walk.ts';
import type { Case } from './worlds.ts';

interface Day {
  /** A place's index, or a spot in an area. */
  at: number | Position;
  time: number;
  load: number;
  effort: number;
  /** The tasks and places so far. */
  route: string;
  /** The freely chosen places so far. */
  chosen: { place: Place; letter: Letter }[];
}

export function secondsAt({ duration }: Task, start: number): number {
  if (typeof duration === 'number') return duration;
  let seconds = duration[0][1];
  for (const [at, [clock, value]] of duration.slice(1).entries()) {
    const [from, to] = [secondsOf(duration[at][0]), secondsOf(clock)];
    seconds += (value - duration[at][1]) * Math.min(1, Math.max(0, (start - from) / (to - from)));
  }
  return seconds;
}

/** Where a stay of so many seconds, begun at `entry`, leaves the person. */
function spotAfter({ world, agent }: Case, place: number, entry: Position, stay: number): number | Position {
  if (!world.scenario.places[place].area) return place;
  const own = world.spotOf(agent, place);
  const metres = (own && world.routerFor(agent).route(entry, own)?.metres) ?? Infinity;
  return own && stay >= 5 && metres <= 1.1 * stay ? own : entry;
}

function continuations(example: Case, day: Day, letter: Letter): Day[] {
  const { world, agent } = example;
  const { scenario } = world;
  const task = scenario.tasks.find(({ id }) => id === letter.task) as Task;
  const tiedTo = letter.at && ('own' in letter.at ? agent.own.get(letter.at.own) : letter.at.place);
  const offers = (place: Place): boolean =>
    scenario.placeTypes.some(({ id, tasks }) => id === place.type && tasks?.includes(task.id));
  const isOtherRound = ({ rounds = [] }: Letter): boolean =>
    rounds.some(([repeat, round]) => letter.rounds?.some((own) => own[0] === repeat && own[1] !== round));
  const isTaken = (place: Place): boolean => day.chosen.some((one) => one.place === place && isOtherRound(one.letter));
  const latest = Math.min(letter.window[1], secondsOf(scenario.day.end));
  const visitsTo = (place: Place, index: number): Day[] => {
    const openFrom = (time: number): number => {
      const open = openSpans(placeHours(scenario, place), scenario.day).find(([, closes]) => closes >= time);
      return Math.max(time, open?.[0] ?? Infinity);
    };
    const curve = world.delays.places.find((delay) => delay.place === place.id)?.curve;
    const taste = letter.at ? 0 : tasteEffortsOf(agent, scenario.places)(index);
    const liking = (agent.placeEffort.get(place.id) ?? agent.placeEffort.get(place.type) ?? 0) + taste;
    return agent.paces.flatMap(({ speed, cost }) =>
      everyWalk(example, day.at, index, day.time, speed).flatMap(({ metres, arrive, end }) => {
        const travel = metres / speed;
        const ready = openFrom(Math.max(arrive, letter.window[0]));
        const queued = curve ? delayAt(curve, ready) : 0;
        const start = openFrom(ready + queued);
        if (!(start <= latest)) return [];
        const stay = secondsAt(task, start);
        const spent =
          travel * (cost + day.load) +
          (arrive - day.time - travel + queued) * agent.queueCost +
          (start - arrive - queued) * agent.waitCost +
          stay * ((task.effort ?? 0) + day.load);
        return {
          at: spotAfter(example, index, end, stay),
          time: start + stay,
          load: (task.unloads ? 0 : day.load) + (task.penalty ?? 0),
          effort: day.effort + spent + liking,
          route: `${day.route} ${task.id}@${place.id}`,
          chosen: letter.at ? day.chosen : [...day.chosen, { place, letter }],
        };
      }),
    );
  };
  return scenario.places.flatMap((place, index) =>
    (tiedTo ? place.id === tiedTo : offers(place) && !isTaken(place)) ? visitsTo(place, index) : [],
  );
}

export function wordsFor({ world }: Case): Letter[][] {
  return [...new Map(wordsOf(world.scenario.activities[0].root).map((word) => [JSON.stringify(word), word])).values()];
}

/** The least effort of each run of tasks and places that can be done, in order. */
export function effortsOf(example: Case, words = wordsFor(example)): number[] {
  const { world, agent } = example;
  const start: Day = {
    at: world.spotOf(agent, world.placeIndex(agent.from)) ?? world.placeIndex(agent.from),
    time: agent.leave,
    load: 0,
    effort: 0,
    route: '',
    chosen: [],
  };
  const least = new Map<string, number>();
  for (const word of words)
    for (const { route, effort } of word.reduce(
      (days, letter) => days.flatMap((day) => continuations(example, day, letter)),
      [start],
    ))
      least.set(route, Math.min(effort, least.get(route) ?? Infinity));
  return [...least.values()].sort((a, b) => a - b);
}
