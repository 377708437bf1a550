/** Two variants meet the same people, so that their schedules can be compared person by person. */

import { groupedBy } from '../common/grouping.ts';
import { meanOf } from '../common/numbers.ts';
import type { Schedule, Visit } from '../planning/schedule.ts';
import { finishOf, metresOf } from '../planning/schedule-figures.ts';

export const DIFFERENCES = ['tasks', 'order', 'places', 'paces', 'infeasible', 'feasible', 'limit'] as const;
export type Difference = (typeof DIFFERENCES)[number];

export const DIFFERENCE_LABELS: Record<Difference, string> = {
  tasks: 'Other tasks',
  order: 'Other order',
  places: 'Other places',
  paces: 'Other pace',
  infeasible: 'Lost their schedule',
  feasible: 'Gained a schedule',
  limit: 'Cut short',
};

/** Changes are B less A, and null unless the person is planned in both. */
export interface PersonChange {
  id: string;
  population: string;
  differences: Difference[];
  effortChange: number | null;
  secondsChange: number | null;
  metresChange: number | null;
}

export interface ChangeSummary {
  /** People who are in both. */
  agents: number;
  /** With other tasks, places, paces or status. */
  changed: number;
  /** Means over those planned in both; null if there are none. */
  effortChange: number | null;
  secondsChange: number | null;
  metresChange: number | null;
  /** With less effort, or a schedule where there was none. */
  gain: number;
  lose: number;
  sooner: number;
  later: number;
  differences: Record<Difference, number>;
}

export interface Comparison extends ChangeSummary {
  onlyInA: number;
  onlyInB: number;
  populations: (ChangeSummary & { id: string })[];
  /** Everyone for whom anything differs, those who lose most first. */
  people: PersonChange[];
}

/** Smaller changes, such as a path a few centimetres longer, are neither a gain nor a loss. */
const NOTICEABLE_EFFORT = 0.5;
const NOTICEABLE_SECONDS = 0.5;

export const secondsOut = (schedule: Schedule): number => finishOf(schedule) - schedule.leave;

/** The nth visit for a task in one schedule, with the nth for that task in the other. */
function matchedVisits(before: Visit[], after: Visit[]): [Visit, Visit][] {
  const remaining = groupedBy(after, (visit) => visit.task);
  return before.flatMap((visit): [Visit, Visit][] => {
    const match = remaining.get(visit.task)?.shift();
    return match ? [[visit, match]] : [];
  });
}

function differencesBetween(a: Schedule, b: Schedule): Difference[] {
  if (a.effort !== null && b.status === 'infeasible') return ['infeasible'];
  if (a.status === 'infeasible' && b.effort !== null) return ['feasible'];
  const pairs = matchedVisits(a.visits, b.visits);
  const hasSameTasks = pairs.length === a.visits.length && pairs.length === b.visits.length;
  const found: Partial<Record<Difference, boolean>> = {
    tasks: !hasSameTasks,
    order: hasSameTasks && a.visits.some((visit, index) => visit.task !== b.visits[index].task),
    places: pairs.some(([before, after]) => before.place !== after.place),
    paces: pairs.some(([before, after]) => before.pace !== after.pace),
    limit: a.status !== b.status,
  };
  return DIFFERENCES.filter((difference) => found[difference]);
}

function changeOf(a: Schedule, b: Schedule): PersonChange {
  const isPlanned = a.status === 'planned' && b.status === 'planned';
  return {
    id: a.id,
    population: a.population,
    differences: differencesBetween(a, b),
    effortChange: isPlanned ? (b.effort ?? 0) - (a.effort ?? 0) : null,
    secondsChange: isPlanned ? secondsOut(b) - secondsOut(a) : null,
    metresChange: isPlanned ? metresOf(b) - metresOf(a) : null,
  };
}

/** Positive for a loss; losing or gaining a schedule outweighs any effort. */
function lossOf({ differences, effortChange }: PersonChange): number {
  if (differences.includes('infeasible')) return Number.MAX_SAFE_INTEGER;
  return differences.includes('feasible') ? -Number.MAX_SAFE_INTEGER : (effortChange ?? 0);
}

export const gains = (person: PersonChange): boolean => lossOf(person) < -NOTICEABLE_EFFORT;
export const loses = (person: PersonChange): boolean => lossOf(person) > NOTICEABLE_EFFORT;

function isAffected(person: PersonChange): boolean {
  const isRetimed = Math.abs(person.secondsChange ?? 0) > NOTICEABLE_SECONDS;
  return person.differences.length > 0 || gains(person) || loses(person) || isRetimed;
}

function summaryOf(people: PersonChange[]): ChangeSummary {
  const count = (holds: (person: PersonChange) => boolean): number => people.filter(holds).length;
  const mean = (key: 'effortChange' | 'secondsChange' | 'metresChange'): number | null =>
    meanOf(people.map((person) => person[key]).filter((change) => change !== null));
  const differences = DIFFERENCES.map((kind) => [kind, count((person) => person.differences.includes(kind))]);
  return {
    agents: people.length,
    changed: count((person) => person.differences.length > 0),
    effortChange: mean('effortChange'),
    secondsChange: mean('secondsChange'),
    metresChange: mean('metresChange'),
    gain: count(gains),
    lose: count(loses),
    sooner: count((person) => (person.secondsChange ?? 0) < -NOTICEABLE_SECONDS),
    later: count((person) => (person.secondsChange ?? 0) > NOTICEABLE_SECONDS),
    differences: Object.fromEntries(differences),
  };
}

export function compareSchedules(a: readonly Schedule[], b: readonly Schedule[]): Comparison {
  const inB = new Map(b.map((schedule) => [schedule.id, schedule]));
  const people = a.flatMap((before) => {
    const after = inB.get(before.id);
    return after ? [changeOf(before, after)] : [];
  });
  const populations = [...groupedBy(people, (person) => person.population)];
  return {
    ...summaryOf(people),
    onlyInA: a.length - people.length,
    onlyInB: b.length - people.length,
    populations: populations.map(([id, members]) => ({ id, ...summaryOf(members) })),
    people: people.filter(isAffected).sort((first, second) => lossOf(second) - lossOf(first)),
  };
}
