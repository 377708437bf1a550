/** The rows of each CSV file, headers first. */

import type { Spot } from '../../analysis/best-spot.ts';
import { type Comparison, DIFFERENCE_LABELS } from '../../analysis/comparison.ts';
import { centreOf } from '../../analysis/maps/grid.ts';
import { fruinLevel, type HeatMap } from '../../analysis/maps/heat-map.ts';
import type { CrowdMaps } from '../../analysis/run/crowd-maps.ts';
import {
  queuedSecondsOf,
  secondsInQueue,
  secondsLateAtEnd,
  whyQueueWasLeft,
} from '../../analysis/run/record-measures.ts';
import type { RunMeasures } from '../../analysis/run/run-measures.ts';
import { type StudyResult, VERDICT_WORDS } from '../../analysis/study/results.ts';
import type { KindFlow, VisitTable } from '../../analysis/visits.ts';
import { clockOf } from '../../common/clock.ts';
import { groupedBy } from '../../common/grouping.ts';
import { sumOf } from '../../common/numbers.ts';
import type { RunRecord, StoredRun } from '../../crowd/stored-run.ts';
import type { Schedule } from '../../planning/schedule.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { nameOf } from '../../scenario/things.ts';
import type { Cell } from '../csv.ts';
import { rounded } from './geojson.ts';

export const header = (titles: string): Cell[] => titles.split(', ');
const figure = (value: number | null | undefined, decimals = 1): Cell =>
  typeof value === 'number' && Number.isFinite(value) ? rounded(value, decimals) : null;

/** Always with seconds, so that a spreadsheet gives the whole column one format. */
export function time(seconds: number | null | undefined): Cell {
  return typeof seconds === 'number' && Number.isFinite(seconds) ? `${clockOf(seconds)}:00`.slice(0, 8) : null;
}

const placeNames = ({ places }: Scenario): Map<string, string> =>
  new Map(places.map((place) => [place.id, nameOf(place)]));

/** A row for each visit, and one for each person who has none. */
export function scheduleRows(scenario: Scenario, schedules: readonly Schedule[]): Cell[][] {
  const names = placeNames(scenario);
  const titles = header(
    'Person, Population, Status, Reason, Effort, From, Leave, Visit, Task, Place, Place name, Pace, Distance (m), Arrive, Start, Finish, Latest start',
  );
  const rows = schedules.flatMap(({ id, population, status, reason, effort, from, leave, visits }) => {
    const person = [id, population, status, reason, figure(effort), from, time(leave)];
    if (visits.length === 0) return [titles.map((_, column) => person[column])];
    return visits.map(({ task, place, pace, distance, arrive, start, finish, latestStart }, index) => [
      ...[...person, index + 1, task, place, names.get(place), pace, figure(distance)],
      ...[arrive, start, finish, latestStart].map(time),
    ]);
  });
  return [titles, ...rows];
}

export function visitRows({ seconds, stepSeconds, places }: VisitTable): Cell[][] {
  const hours = seconds.map((start) => `${clockOf(start)} to ${clockOf(start + stepSeconds)}`);
  return [
    [...header('Place, Name, Type, Visits'), ...hours],
    ...places.map(({ id, name, type, total, counts }) => [id, name, type, total, ...counts]),
  ];
}

export function flowRows(flows: readonly KindFlow[]): Cell[][] {
  return [header('From, To, Trips'), ...flows.map(({ from, to, trips }) => [from, to, trips])];
}

export function comparisonRows({ people }: Comparison): Cell[][] {
  return [
    header('Person, Population, What changed, Change in effort, Change in time (s), Change in distance (m), Verdict'),
    ...people.map(({ id, population, differences, verdict, effortChange, secondsChange, metresChange }) => [
      ...[id, population, differences.map((difference) => DIFFERENCE_LABELS[difference]).join('; ')],
      ...[effortChange, secondsChange, metresChange].map((change) => figure(change)),
      verdict,
    ]),
  ];
}

export function studyRows({ measures, seeds }: StudyResult): Cell[][] {
  return [
    header('Measure, Unit, Case, Seeds, Mean, Difference from the first case, 95% from, 95% to, Verdict'),
    ...measures.flatMap(({ label, unit, cases }) =>
      cases.map(({ name, value, difference, verdict }) => [
        ...[label, unit, name, seeds.length],
        ...[value?.mean, difference?.mean, difference?.interval?.[0], difference?.interval?.[1]].map((one) =>
          figure(one, 3),
        ),
        verdict && VERDICT_WORDS[verdict],
      ]),
    ),
  ];
}

/** A queue that was left goes with the next visit that was finished, or else with the last. */
export function walkedRows({ scenario, record }: StoredRun): Cell[][] {
  const names = placeNames(scenario);
  return [
    header(
      'Person, Task, Place, Place name, Planned start, Arrive, Start, Finish, Queued (s), Walked (m), Queued in vain before (s), Queues left',
    ),
    ...record.agents.flatMap(({ id, visits, queuesLeft = [] }) => {
      const leftBefore = groupedBy(
        queuesLeft,
        ({ left }) => visits.find(({ finish }) => (finish ?? Infinity) >= left) ?? visits.at(-1),
      );
      return visits.map((visit) => {
        const { task, place, planned, arrive, start, finish, queuedSeconds, walkedMetres } = visit;
        const left = leftBefore.get(visit) ?? [];
        return [
          ...[id, task, place, names.get(place)],
          ...[planned?.start, arrive, start, finish].map(time),
          ...[figure(queuedSeconds), figure(walkedMetres), figure(sumOf(left.map(secondsInQueue)))],
          left.map((queue) => queue.place).join('; '),
        ];
      });
    }),
  ];
}

export function unservedRows({ scenario, record }: StoredRun): Cell[][] {
  const names = placeNames(scenario);
  return [
    header('Person, Task, Place, Place name, Joined, Left, Queued (s), Why'),
    ...record.agents.flatMap(({ id, queuesLeft = [] }) =>
      queuesLeft.map((queue) => [
        ...[id, queue.task, queue.place, names.get(queue.place), time(queue.joined), time(queue.left)],
        ...[figure(secondsInQueue(queue)), whyQueueWasLeft(queue)],
      ]),
    ),
  ];
}

export function latenessRows({ agents }: RunRecord, { congestedSeconds }: RunMeasures): Cell[][] {
  return [
    header(
      'Person, Population, Outcome, Late at the end (s), Queued (s), In congestion (s), Tasks given up, Time out (s), Effort, Walked (m), Held up (s), Queues left',
    ),
    ...agents.map((agent, index) => {
      const { id, population, outcome, dropped, lived, queuesLeft } = agent;
      return [
        ...[id, population, outcome, figure(secondsLateAtEnd(agent)), figure(queuedSecondsOf(agent))],
        ...[congestedSeconds[index], dropped.join('; ')],
        ...[lived?.seconds, lived?.effort, lived?.metres, lived?.heldUpSeconds].map((value) => figure(value)),
        queuesLeft?.length,
      ];
    }),
  ];
}

export function counterRows({ seconds, counters }: RunMeasures): Cell[][] {
  return [
    header('Counter, Name, From, Forward (people/min), Backward (people/min)'),
    ...counters.flatMap(({ id, name, forwardPerMinute, backwardPerMinute }) =>
      seconds.map((start, step) => [
        id,
        name,
        time(start),
        figure(forwardPerMinute[step]),
        figure(backwardPerMinute[step]),
      ]),
    ),
  ];
}

export function occupancyRows({ seconds, occupancy }: RunMeasures): Cell[][] {
  return [
    header('Kind, Id, Name, Time, People, Density (people/m²)'),
    ...occupancy.flatMap(({ kind, id, name, people, squareMetres }) =>
      people.map((count, step) => [
        kind,
        id,
        name,
        time(seconds[step]),
        count,
        figure(squareMetres && count / squareMetres, 3),
      ]),
    ),
  ];
}

export function queueRows({ seconds, queues }: RunMeasures): Cell[][] {
  return [
    header('Place, Name, From, Longest queue (people)'),
    ...queues.flatMap(({ id, name, lengths }) =>
      lengths.map((length, step) => [id, name, time(seconds[step]), length]),
    ),
  ];
}

/** A row for each cell that someone came near. */
export function densityRows({ meanDensity, peakDensity, speed, congestion }: CrowdMaps): Cell[][] {
  const rows = [
    header(
      'x (m), y (m), Worst level of service, Mean density (people/m²), Peak density (people/m²), Mean speed (m/s), Congestion (person-seconds/m²)',
    ),
  ];
  for (const [cell, peak] of peakDensity.values.entries()) {
    const valueIn = ({ values }: HeatMap): Cell => figure(values[cell], 4);
    if (!(peak > 0)) continue;
    rows.push([
      ...centreOf(peakDensity.grid, cell),
      fruinLevel(peak),
      ...[meanDensity, peakDensity, speed, congestion].map(valueIn),
    ]);
  }
  return rows;
}

export function spotRows(spots: readonly Spot[]): Cell[][] {
  return [
    header('Rank, x (m), y (m), Floor, Street, Visits, Visits won, Effort saved, Made infeasible'),
    ...spots.map(({ at, floor, street, visits, visitsWon, effortSaved, madeInfeasible }, index) => [
      ...[index + 1, ...at, floor, street, visits, visitsWon, figure(effortSaved), madeInfeasible],
    ]),
  ];
}
