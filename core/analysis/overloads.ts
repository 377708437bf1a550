/**
 * Schedules are made as if each person were alone. Where they send more people to a passage or a place than it can
 * take, their times are not those that would be lived, and a comparison of them may be the reverse of the truth.
 */
import { remembered } from '../common/cached.ts';
import { groupedBy } from '../common/grouping.ts';
import { sumOf } from '../common/numbers.ts';
import { listInWords } from '../common/words.ts';
import { passageFlow } from '../crowd/passage-flow.ts';
import type { Ground } from '../ground/ground.ts';
import { passageName } from '../ground/passages/names.ts';
import { type PassageCrossing, passagesOf } from '../ground/passages/passages.ts';
import type { Route } from '../ground/types.ts';
import type { Schedule } from '../planning/schedule.ts';
import { setOutFor } from '../planning/schedule-figures.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { nameOf } from '../scenario/things.ts';
import { formatFigure, roughDuration } from './figures.ts';
import { mostOf } from './statistics.ts';

export interface Overload {
  /** Fits into a sentence. */
  name: string;
  /** Passings or visits, and how many of them would be held up, if everybody kept to their schedule. */
  people: number;
  heldUp: number;
  longestSeconds: number;
  totalSeconds: number;
}

export interface Planned {
  scenario: Scenario;
  ground: Ground;
  schedules: readonly Schedule[];
  /** One for each visit. */
  routesOf(schedule: Schedule): (Route | undefined)[];
}

type Job = [arriveSeconds: number, takesSeconds: number];

/** Shorter waits are part of any walk or any errand. */
const NOTABLE_WAIT_SECONDS = { passage: 15, place: 30 };
/** An overload is this many notable waits' worth, and touches this share of those who come. */
const LEAST = { waits: 3, share: 0.05 };

/** First come, first served. */
function waitsOf(jobs: Job[], servers: number): number[] {
  if (jobs.length <= servers) return jobs.map(() => 0);
  const freeAt = new Float64Array(servers).fill(-Infinity);
  return jobs
    .sort((a, b) => a[0] - b[0])
    .map(([arrive, takes]) => {
      let first = 0;
      for (let server = 1; server < servers; server++) if (freeAt[server] < freeAt[first]) first = server;
      const start = Math.max(arrive, freeAt[first]);
      freeAt[first] = start + takes;
      return start - arrive;
    });
}

function overloadOf(waits: number[], notableSeconds: number, name: () => string): Overload[] {
  const long = waits.filter((seconds) => seconds > notableSeconds);
  const totalSeconds = sumOf(long);
  if (totalSeconds < LEAST.waits * notableSeconds || long.length < LEAST.share * waits.length) return [];
  return [{ name: name(), people: waits.length, heldUp: long.length, longestSeconds: mostOf(long), totalSeconds }];
}

function placeOverloads({ scenario, schedules }: Planned): Overload[] {
  const visitsAt = groupedBy(
    schedules.flatMap(({ visits }) => visits),
    ({ place }) => place,
  );
  // Desks of one type at one queue share the work, whichever of them people planned on.
  const pools = groupedBy(
    scenario.places.filter(({ capacity }) => capacity),
    ({ id, queue, type }) => JSON.stringify(queue === undefined ? id : [queue, type]),
  );
  return [...pools.values()].flatMap((places) => {
    const visits = places.flatMap(({ id }) => visitsAt.get(id) ?? []);
    const jobs = visits.map(({ start, finish }): Job => [start, finish - start]);
    const servers = sumOf(places.map(({ capacity = 0 }) => capacity));
    return overloadOf(waitsOf(jobs, servers), NOTABLE_WAIT_SECONDS.place, () => places.map(nameOf).join(', '));
  });
}

function passageOverloads({ scenario, ground, schedules, routesOf }: Planned): Overload[] {
  const passages = passagesOf(ground);
  const [crossings, arrivals] = [new Map<Route, PassageCrossing[]>(), new Map<number, number[]>()];
  for (const schedule of schedules) {
    for (const [leg, route] of routesOf(schedule).entries()) {
      if (!route) continue;
      const { arrive } = schedule.visits[leg];
      const secondsPerMetre = (arrive - setOutFor(schedule, leg)) / (route.metres || 1);
      for (const { passage, remainingMetres } of remembered(crossings, route, () => passages.along(route)))
        remembered(arrivals, passage, () => []).push(arrive - remainingMetres * secondsPerMetre);
    }
  }
  return [...arrivals].flatMap(([index, times]) => {
    const passage = passages.list[index];
    const takes = 1 / passageFlow(scenario, ground, passage);
    if (times.length * takes <= NOTABLE_WAIT_SECONDS.passage) return [];
    const jobs = Array.from(Float64Array.from(times).sort(), (time): Job => [time, takes]);
    return overloadOf(waitsOf(jobs, 1), NOTABLE_WAIT_SECONDS.passage, () => passageName(scenario, ground, passage));
  });
}

/** The one that costs most time first. A lift's stops, or a passage's two ends, are given once. */
export function overloadsOf(planned: Planned): Overload[] {
  const all = [...placeOverloads(planned), ...passageOverloads(planned)];
  all.sort((a, b) => b.totalSeconds - a.totalSeconds);
  return [...groupedBy(all, ({ name }) => name).values()].map(([worst]) => worst);
}

const MOST_WARNINGS = 3;

export interface OverloadedDesign {
  name: string;
  overloads: readonly Overload[];
}

const waitsInWords = ({ people, heldUp, longestSeconds }: Overload): string =>
  `${formatFigure(heldUp)} of ${formatFigure(people)} would wait, for up to ${roughDuration(longestSeconds)}`;

/** A sentence for each of the worst places and passages. */
export function overloadWarnings(designs: readonly OverloadedDesign[]): string[] {
  const all = designs.flatMap(({ name, overloads }) => overloads.map((overload) => ({ design: name, overload })));
  const totalOf = (group: typeof all): number => sumOf(group.map(({ overload }) => overload.totalSeconds));
  const things = [...groupedBy(all, ({ overload }) => overload.name)].sort(([, a], [, b]) => totalOf(b) - totalOf(a));
  const sentences = things.slice(0, MOST_WARNINGS).map(([name, group]) => {
    const parts = [...groupedBy(group, ({ overload }) => waitsInWords(overload))].map(([waits, alike]) =>
      alike.length === designs.length ? waits : `in ${listInWords(alike.map(({ design }) => `“${design}”`))}, ${waits}`,
    );
    return `The schedules overload ${name}: ${parts.join('; ')}.`;
  });
  const more = things.length - MOST_WARNINGS;
  return more > 0 ? [...sentences, `They overload ${formatFigure(more)} more.`] : sentences;
}
