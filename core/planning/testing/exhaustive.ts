/** Tries every sequence, place and pace. It shares only the distances and the reading of hours with the planners. */
import { type Letter, wordsOf } from '../../activity/testing/trees.ts';
import { secondsOf } from '../../common/clock.ts';
import { openSpans, placeHours } from '../../scenario/hours.ts';
import type { Place, Task } from '../../scenario/scenario.ts';
import type { Case } from './worlds.ts';

interface Day {
  place: Place;
  time: number;
  load: number;
  effort: number;
  /** The tasks and places so far. */
  route: string;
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

function continuations({ world, agent }: Case, day: Day, letter: Letter): Day[] {
  const { scenario } = world;
  const task = scenario.tasks.find(({ id }) => id === letter.task) as Task;
  const tiedTo = letter.at && ('own' in letter.at ? agent.own.get(letter.at.own) : letter.at.place);
  const offers = (place: Place): boolean =>
    scenario.placeTypes.some(({ id, tasks }) => id === place.type && tasks?.includes(task.id));
  const latest = Math.min(letter.window[1], secondsOf(scenario.day.end));
  return scenario.places
    .filter((place) => (tiedTo ? place.id === tiedTo : offers(place)))
    .flatMap((place) =>
      agent.paces.flatMap(({ speed, cost }) => {
        const travel =
          world.routerFor(agent).distance(scenario.places.indexOf(day.place), scenario.places.indexOf(place)) / speed;
        const ready = Math.max(day.time + travel, letter.window[0]);
        const open = openSpans(placeHours(scenario, place), scenario.day).find(([, closes]) => closes >= ready);
        const start = Math.max(ready, open?.[0] ?? Infinity);
        if (start > latest) return [];
        const stay = secondsAt(task, start);
        const liking = agent.placeEffort.get(place.id) ?? agent.placeEffort.get(place.type) ?? 0;
        const spent =
          travel * (cost + day.load) +
          (start - day.time - travel) * agent.waitCost +
          stay * ((task.effort ?? 0) + day.load);
        const load = (task.unloads ? 0 : day.load) + (task.penalty ?? 0);
        return [
          {
            place,
            time: start + stay,
            load,
            effort: day.effort + spent + liking,
            route: `${day.route} ${task.id}@${place.id}`,
          },
        ];
      }),
    );
}

export function wordsFor({ world }: Case): Letter[][] {
  return [...new Map(wordsOf(world.scenario.activities[0].root).map((word) => [JSON.stringify(word), word])).values()];
}

/** The least effort of each run of tasks and places that can be done, in order. */
export function effortsOf(example: Case, words = wordsFor(example)): number[] {
  const { world, agent } = example;
  const start: Day = {
    place: world.scenario.places[world.placeIndex(agent.from)],
    time: agent.leave,
    load: 0,
    effort: 0,
    route: '',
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
