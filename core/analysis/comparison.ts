/** Two variants meet the same people, so that their days can be compared person by person. */

import { groupedBy } from '../common/grouping.ts';
import { meanOf } from '../common/numbers.ts';
import type { Visit } from '../planning/schedule.ts';
import { type Day, isComplete, metresWalked, secondsOut, undoneTasks } from './day.ts';

export const DIFFERENCES = [
  'lessDone',
  'moreDone',
  'tasks',
  'order',
  'places',
  'paces',
  'infeasible',
  'feasible',
  'limit',
] as const;
export type Difference = (typeof DIFFERENCES)[number];

export const DIFFERENCE_LABELS: Record<Difference, string> = {
  lessDone: 'Get less done',
  moreDone: 'Get more done',
  tasks: 'Other tasks',
  order: 'Other order',
  places: 'Other places',
  paces: 'Other pace',
  infeasible: 'Lost their schedule',
  feasible: 'Gained a schedule',
  limit: 'Cut short',
};

/** Changes are B less A, and null unless the person gets everything done in both. */
export interface PersonChange {
  id: string;
  population: string;
  differences: Difference[];
  verdict: 'gain' | 'lose' | 'even';
  effortChange: number | null;
  secondsChange: number | null;
  metresChange: number | null;
}

export interface ChangeSummary {
  /** People who are in both. */
  agents: number;
  /** With other tasks, places, paces or status. */
  changed: number;
  /** Means over those who get everything done in both; null if there are none. */
  effortChange: number | null;
  secondsChange: number | null;
  metresChange: number | null;
  /** With more tasks done, or else less effort. */
  gain: number;
  lose: number;
  sooner: number;
  later: number;
  differences: Record<Difference, number>;
}

export interface Comparison extends ChangeSummary {
  onlyInA: number;
  onlyInB: number;
  /** Of the people in both, those who have a schedule in neither. */
  withoutSchedule: number;
  populations: (ChangeSummary & { id: string })[];
  /** Everyone for whom anything differs, those who lose most first. */
  people: PersonChange[];
}

/** Smaller changes of a schedule, such as a path a few centimetres longer, are neither a gain nor a loss. */
const PLANNED_NOISE = { effort: 0.5, seconds: 0.5 };
/** In a run it is the largest of these. Who gets through a jam first is luck, hence the share of the time in it. */
const LIVED_NOISE = { seconds: 10, ofTimeOut: 0.01, ofHeldUp: 0.5 };

/** The nth visit for a task in one schedule, with the nth for that task in the other. */
function matchedVisits(before: Visit[], after: Visit[]): [Visit, Visit][] {
  const remaining = groupedBy(after, (visit) => visit.task);
  return before.flatMap((visit): [Visit, Visit][] => {
    const match = remaining.get(visit.task)?.shift();
    return match ? [[visit, match]] : [];
  });
}

function differencesBetween(a: Day, b: Day): Difference[] {
  if (a.effort !== null && b.status === 'infeasible') return ['infeasible'];
  if (a.status === 'infeasible' && b.effort !== null) return ['feasible'];
  const pairs = matchedVisits(a.visits, b.visits);
  const hasSameTasks = pairs.length === a.visits.length && pairs.length === b.visits.length;
  const moreUndone = undoneTasks(b).length - undoneTasks(a).length;
  const found: Partial<Record<Difference, boolean>> = {
    lessDone: moreUndone > 0,
    moreDone: moreUndone < 0,
    tasks: !hasSameTasks && moreUndone === 0,
    order: hasSameTasks && a.visits.some((visit, index) => visit.task !== b.visits[index].task),
    places: pairs.some(([before, after]) => before.place !== after.place),
    paces: pairs.some(([before, after]) => before.pace !== after.pace),
    limit: a.status !== b.status && moreUndone === 0,
  };
  return DIFFERENCES.filter((difference) => found[difference]);
}

function noiseBetween(a: Day, b: Day): typeof PLANNED_NOISE {
  if (!a.lived && !b.lived) return PLANNED_NOISE;
  const seconds = Math.max(
    LIVED_NOISE.seconds,
    LIVED_NOISE.ofTimeOut * Math.min(secondsOut(a), secondsOut(b)),
    LIVED_NOISE.ofHeldUp * Math.min(a.lived?.heldUpSeconds ?? 0, b.lived?.heldUpSeconds ?? 0),
  );
  const spent = ({ effort, tasteEffort = 0 }: Day): number => (effort ?? 0) - tasteEffort;
  const effortPerSecond = Math.max(...[a, b].map((day) => spent(day) / Math.max(1, secondsOut(day))));
  return { seconds, effort: Math.max(PLANNED_NOISE.effort, seconds * effortPerSecond) };
}

const beyond = (change: number | null, noise: number): number =>
  change !== null && Math.abs(change) > noise ? Math.sign(change) : 0;

/** 1 for a loss and -1 for a gain in what gets done, which outweighs any effort. */
function taskLoss(differences: Difference[]): number {
  if (differences.includes('infeasible') || differences.includes('lessDone')) return 1;
  return differences.includes('feasible') || differences.includes('moreDone') ? -1 : 0;
}

interface Judged {
  person: PersonChange;
  /** 1 if they are out for noticeably longer, and -1 for shorter. */
  later: number;
}

function judged([a, b]: [Day, Day]): Judged {
  const change = (figureOf: (day: Day) => number): number | null =>
    isComplete(a) && isComplete(b) ? figureOf(b) - figureOf(a) : null;
  const [differences, noise] = [differencesBetween(a, b), noiseBetween(a, b)];
  const [effortChange, secondsChange] = [change(({ effort }) => effort ?? 0), change(secondsOut)];
  const later = beyond(secondsChange, noise.seconds);
  // Queueing may cost somebody no effort, and is a loss all the same.
  const loss = taskLoss(differences) || beyond(effortChange, noise.effort) || (a.lived && b.lived ? later : 0);
  const verdict = loss === 0 ? 'even' : loss > 0 ? 'lose' : 'gain';
  const { id, population } = a;
  const metresChange = change(metresWalked);
  return { person: { id, population, differences, verdict, effortChange, secondsChange, metresChange }, later };
}

export const gains = ({ verdict }: PersonChange): boolean => verdict === 'gain';
export const loses = ({ verdict }: PersonChange): boolean => verdict === 'lose';

const isAffected = ({ person, later }: Judged): boolean =>
  person.differences.length > 0 || person.verdict !== 'even' || later !== 0;

const worstFirst =
  (key: 'effortChange' | 'secondsChange') =>
  (one: PersonChange, other: PersonChange): number =>
    taskLoss(other.differences) - taskLoss(one.differences) || (other[key] ?? 0) - (one[key] ?? 0);

function summaryOf(group: Judged[]): ChangeSummary {
  const people = group.map(({ person }) => person);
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
    sooner: group.filter(({ later }) => later < 0).length,
    later: group.filter(({ later }) => later > 0).length,
    differences: Object.fromEntries(differences),
  };
}

/** The two days of everybody who is in both. */
export function pairedDays(a: readonly Day[], b: readonly Day[]): [Day, Day][] {
  const inB = new Map(b.map((day) => [day.id, day]));
  return a.flatMap((before): [Day, Day][] => {
    const after = inB.get(before.id);
    return after ? [[before, after]] : [];
  });
}

export function compareSchedules(a: readonly Day[], b: readonly Day[]): Comparison {
  const pairs = pairedDays(a, b);
  const everybody = pairs.map(judged);
  const populations = [...groupedBy(everybody, ({ person }) => person.population)];
  return {
    ...summaryOf(everybody),
    onlyInA: a.length - everybody.length,
    onlyInB: b.length - everybody.length,
    withoutSchedule: pairs.filter((pair) => pair.every(({ effort }) => effort === null)).length,
    populations: populations.map(([id, members]) => ({ id, ...summaryOf(members) })),
    people: everybody
      .filter(isAffected)
      .map(({ person }) => person)
      .sort(worstFirst(b.some(({ lived }) => lived) ? 'secondsChange' : 'effortChange')),
  };
}
