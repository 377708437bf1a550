/** The things that can stand between a person and a schedule, each with the ways of easing it. */

import { addressKey, type NodeAddress, type Part } from '../../activity/unfold.ts';
import { clockOf, durationInWords, secondsOf, type TimeSpan } from '../../common/clock.ts';
import { nameIn } from '../../scenario/names.ts';
import type { ActivityNode, GroupNode, Scenario } from '../../scenario/scenario.ts';
import { findThing } from '../../scenario/things.ts';
import { shiftedWindowEnd, windowEndInWords } from '../../scenario/windows.ts';
import { Outing } from '../outing.ts';
import { clipSpans } from '../spans.ts';
import { placeWords, shortListInWords, taskWords } from '../words.ts';
import { keepOpen, shiftedClock, shiftedLeave } from './changes.ts';
import type { Change, WhatIf } from './what-if.ts';

/** How far a time is moved at most. Further would bring in yesterday's and tomorrow's opening hours. */
export const REACH_SECONDS = 6 * 3600;
const MOST_PLACES_TO_KEEP_OPEN = 6;

export interface Remedy {
  /** Whether it comes in sizes. One that does not is tried last, and ignores `seconds`. */
  isGraded: boolean;
  words(seconds: number): string;
  change(seconds: number): Change;
}

export interface Constraint {
  words: string;
  /** Takes it out of the way. */
  lift: Change;
  remedies: Remedy[];
}

const graded = (words: Remedy['words'], change: Remedy['change']): Remedy => ({ isGraded: true, words, change });
const outright = (words: string, change: Change): Remedy => ({
  isGraded: false,
  words: () => words,
  change: () => change,
});

function minutesInWords(seconds: number): string {
  if (seconds >= 3600) return durationInWords(seconds);
  return seconds === 60 ? '1 minute' : `${seconds / 60} minutes`;
}

function departure({ agent }: WhatIf): Constraint {
  const earlier =
    (wanted: number): Change =>
    (draft, person) => {
      const seconds = Math.min(wanted, person.leave);
      const population = findThing(draft, 'population', person.population);
      person.leave -= seconds;
      if (population) population.leave = shiftedLeave(population.leave, -seconds);
      if (person.leave < secondsOf(draft.day.start)) draft.day.start = shiftedClock(draft.day.start, -seconds);
    };
  return {
    words: `They leave at ${clockOf(agent.leave)}.`,
    lift: earlier(REACH_SECONDS),
    remedies: [graded((seconds) => `Leave ${minutesInWords(seconds)} earlier.`, earlier)],
  };
}

function dayEnd({ world }: WhatIf): Constraint {
  const later =
    (seconds: number): Change =>
    ({ day }) => {
      day.end = shiftedClock(day.end, seconds);
    };
  return {
    words: `The day ends at ${clockOf(world.day[1])}.`,
    lift: later(REACH_SECONDS),
    remedies: [
      graded(
        (seconds) => `End the day ${minutesInWords(seconds)} later, at ${clockOf(world.day[1] + seconds)}.`,
        later,
      ),
    ],
  };
}

function nodeAt(scenario: Scenario, { activity, path }: NodeAddress): ActivityNode {
  const root = findThing(scenario, 'activity', activity)?.root as ActivityNode;
  return path.reduce((node, child) => (node as GroupNode).children[child], root);
}

function windowAt({ world }: WhatIf, address: NodeAddress, tasks: string[]): Constraint[] {
  const { window, name } = nodeAt(world.scenario, address);
  if (!window) return [];
  const what = name
    ? `“${name}”`
    : shortListInWords(
        tasks.map((task) => taskWords(world, task)),
        2,
      );
  const moved = (end: 0 | 1, word: string): Remedy => {
    const clockAfter = (seconds: number): string => shiftedWindowEnd(window[end], end === 0 ? -seconds : seconds);
    return graded(
      (seconds) => `Let ${what} start ${minutesInWords(seconds)} ${word} ${windowEndInWords(clockAfter(seconds))}.`,
      (seconds) => (draft) => {
        const { window: own } = nodeAt(draft, address);
        if (own) own[end] = clockAfter(seconds);
      },
    );
  };
  const lift: Change = (draft) => delete nodeAt(draft, address).window;
  const words = `${what} must start from ${window.map(windowEndInWords).join(' to ')}.`;
  return [{ words, lift, remedies: [moved(1, 'later, by'), moved(0, 'earlier, from')] }];
}

function windows(whatIf: WhatIf): Constraint[] {
  const { leaves, steps } = whatIf.world.agendaFor(whatIf.agent).activity;
  const nodes = new Map<string, { address: NodeAddress; tasks: Set<string> }>();
  for (const leaf of leaves)
    for (let part: Part | undefined = leaf; part; part = part.parent)
      for (const address of part.addresses) {
        const key = addressKey(address);
        nodes.set(key, { address, tasks: (nodes.get(key)?.tasks ?? new Set<string>()).add(steps[leaf.step].task) });
      }
  return [...nodes.values()].flatMap(({ address, tasks }) => windowAt(whatIf, address, [...tasks]));
}

function longerHours({ world }: WhatIf, place: number, reach: TimeSpan): Remedy[] {
  const name = placeWords(world, place);
  const opening =
    (span: TimeSpan): Change =>
    (draft) =>
      keepOpen(draft, place, span);
  const stretched = clipSpans(world.openSpans(place), reach).flatMap(([opens, closes]) => [
    graded(
      (seconds) => `Keep ${name} open ${minutesInWords(seconds)} longer, until ${clockOf(closes + seconds)}.`,
      (seconds) => opening([closes, Math.min(reach[1], closes + seconds)]),
    ),
    graded(
      (seconds) => `Open ${name} ${minutesInWords(seconds)} earlier, at ${clockOf(opens - seconds)}.`,
      (seconds) => opening([Math.max(reach[0], opens - seconds), opens]),
    ),
  ]);
  return [...stretched, outright(`Open ${name} from ${world.day.map(clockOf).join(' to ')}.`, opening(world.day))];
}

function hoursInWords({ world }: WhatIf, task: string, places: readonly number[]): string {
  const spans = places.flatMap((place) => world.startSpans(place));
  const subject = places.length === 1 ? placeWords(world, places[0]) : `Every place for ${taskWords(world, task)}`;
  if (places.every((place) => world.scenario.places[place].vehicle))
    return `People board at ${shortListInWords(places.map((place) => placeWords(world, place)))} only as the timetable allows.`;
  if (spans.length === 0) return `${subject} is closed all day.`;
  const closes = Math.max(...spans.map(([, to]) => to));
  if (places.length > 1)
    return closes < world.day[1]
      ? `${subject} has closed by ${clockOf(closes)}.`
      : `The places for ${taskWords(world, task)} are open only part of the day.`;
  if (spans.length === 1 && spans[0][0] === world.day[0]) return `${subject} closes at ${clockOf(closes)}.`;
  const open = clipSpans(world.openSpans(places[0]), [0, world.day[1] + REACH_SECONDS]).filter(
    ([, to]) => to >= world.day[0],
  );
  return `${subject} is open ${shortListInWords(open.map((span) => `from ${span.map(clockOf).join(' to ')}`))}.`;
}

function hours(whatIf: WhatIf): Constraint[] {
  const { world, agent } = whatIf;
  const outing = new Outing(world, agent);
  const reach: TimeSpan = [Math.max(0, world.day[0] - REACH_SECONDS), world.day[1] + REACH_SECONDS];
  const byPlaces = new Map<string, Constraint>();
  for (const { task, at } of outing.agenda.activity.steps) {
    const places = at ? [world.placeOf(at, agent)].filter((place) => place >= 0) : world.placesOffering(task);
    const limited = places.filter(
      (place) => !world.openSpans(place).some(([from, to]) => from <= reach[0] && reach[1] <= to),
    );
    if (limited.length === 0 || byPlaces.has(places.join())) continue;
    const lift: Change = (draft) => {
      const ids = new Set(limited.map((place) => world.scenario.places[place].id));
      for (const place of limited) Object.assign(draft.places[place], { hours: '24/7', vehicle: undefined });
      draft.events = draft.events.filter(({ target }) => !('place' in target && ids.has(target.place)));
    };
    // The likeliest to help are those that are missed by least on going straight there.
    const lateness = (place: number): number =>
      outing.metres(outing.origin, place) / outing.fastestPace.speed - (world.startSpans(place).at(-1)?.[1] ?? 0);
    const likeliest = limited.sort((a, b) => lateness(a) - lateness(b) || a - b).slice(0, MOST_PLACES_TO_KEEP_OPEN);
    const remedies = likeliest.flatMap((place) => longerHours(whatIf, place, reach));
    byPlaces.set(places.join(), { words: hoursInWords(whatIf, task, places), lift, remedies });
  }
  return [...byPlaces.values()];
}

function gates({ world }: WhatIf): Constraint[] {
  const { scenario, gateTimes, navigation } = world;
  return navigation.ground.gates.flatMap(({ door, events, oneWay, service }, gate) => {
    const closed = gateTimes.closedSpanIn(gate, world.day);
    const what = door
      ? `door “${nameIn(scenario.map.doors, door)}”`
      : `street at “${nameIn(scenario.events, events[0])}”`;
    const lift: Change = (draft) => {
      delete draft.map.doors.find(({ id }) => id === door)?.hours;
      draft.events = draft.events.filter(({ id }) => !events.includes(id));
    };
    const without = (field: 'oneWay' | 'service', words: string, remedy: string): Constraint => {
      const drop: Change = (draft) => void delete draft.map.doors.find(({ id }) => id === door)?.[field];
      return { words: `The ${what} ${words}.`, lift: drop, remedies: [outright(remedy, drop)] };
    };
    const closing = closed && {
      words: `The ${what} is closed${gateTimes.isSignal(gate, closed[0]) ? ' in a cycle' : ''} between ${clockOf(closed[0])} and ${clockOf(closed[1])}.`,
      lift,
      remedies: [outright(`Keep the ${what} open.`, lift)],
    };
    return [
      closing,
      oneWay && without('oneWay', 'is one-way', `Let people pass the ${what} either way.`),
      service && without('service', 'takes time to pass', `Let people walk straight through the ${what}.`),
    ].flatMap((constraint) => constraint || []);
  });
}

function traits({ agent }: WhatIf): Constraint[] {
  const learn: Change = (draft, person) => {
    delete findThing(draft, 'archetype', person.archetype)?.unknownPlaces;
    person.unknownPlaces = [];
  };
  const climb: Change = (_, person) => {
    person.stepFree = false;
  };
  const unknown = {
    words: 'They do not know of every place.',
    lift: learn,
    remedies: [outright('Let them know of every place.', learn)],
  };
  const stepFree = { words: 'They take neither stairs nor escalators.', lift: climb, remedies: [] };
  return [...(agent.unknownPlaces.length > 0 ? [unknown] : []), ...(agent.stepFree ? [stepFree] : [])];
}

/** In the order in which their remedies are preferred, where the size is the same. */
export function constraintsOn(whatIf: WhatIf): Constraint[] {
  return [departure(whatIf), ...hours(whatIf), ...windows(whatIf), dayEnd(whatIf), ...gates(whatIf), ...traits(whatIf)];
}
