import { meanOf } from '../../common/numbers.ts';
import type { RunRecord } from '../../crowd/stored-run.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { visitsTo } from '../best-spot.ts';
import { compareSchedules } from '../comparison.ts';
import { type Day, isComplete, metresWalked, secondsOut } from '../day.ts';
import { secondsLateAtEnd } from '../run/record-measures.ts';
import { type Estimate, estimateOf } from '../statistics.ts';
import { type ReplicationKey, replicationName, type StudyDesign } from './design.ts';

/** In the order in which they are shown: what is lived comes first. */
const MEASURES = {
  seconds: { label: 'Time out', unit: 's per person' },
  queued: { label: 'Queueing', unit: 's per person' },
  abandoned: { label: 'Gave up a task', unit: 'people' },
  leftBehind: { label: 'Left behind', unit: 'people' },
  missedVehicle: { label: 'Missed their departure', unit: 'people' },
  unfinished: { label: 'Not finished', unit: 'people' },
  effort: { label: 'Effort', unit: 'per person' },
  metres: { label: 'Distance', unit: 'm per person' },
  infeasible: { label: 'Without a schedule', unit: 'people' },
  visits: { label: 'Visits', unit: 'visits' },
  late: { label: 'Late at the end', unit: 's per person' },
};
/** Without a crowd, the order is that of the first version, which programs may count on. */
const PLANNED_ORDER: MeasureId[] = ['effort', 'seconds', 'metres', 'infeasible', 'visits'];
export type MeasureId = keyof typeof MEASURES;
type Values = Partial<Record<MeasureId, number | null>>;

export interface Replication extends ReplicationKey {
  values: Values;
  /**
   * From the first case with the same seed, over the people who get everything done in both. A plain difference of means
   * would flatter a design in which those with the hardest errands drop out.
   */
  personChanges: Values;
  /** What its schedules overload, if it was not walked. Only the first seed's replications look. */
  overloaded?: string[];
}

export type Verdict = 'same' | 'higher' | 'lower' | 'unclear';

export interface CaseResult {
  name: string;
  value: Estimate | null;
  /** Null for the first case. */
  difference: Estimate | null;
  /** `same` if no seed differs at all; `unclear` if the interval includes 0. */
  verdict: Verdict | null;
}

export interface MeasureResult {
  id: MeasureId;
  label: string;
  unit: string;
  cases: CaseResult[];
}

export interface StudyResult extends StudyDesign {
  measures: MeasureResult[];
  /** Names of the places and passages that some case's schedules overload, in a study without a crowd. */
  overloaded: string[];
}

export const VERDICT_WORDS: Record<Verdict, string> = {
  same: 'no difference',
  higher: 'higher',
  lower: 'lower',
  unclear: 'could be luck',
};

const ROUNDING = 1e-9;

export const differs = ({ cases }: MeasureResult): boolean =>
  cases.some(({ verdict }) => verdict !== null && verdict !== 'same');

function crowdValues({ agents, summary }: RunRecord): Values {
  const walkers = agents.filter((agent) => agent.leave !== null);
  return {
    late: meanOf(walkers.flatMap((agent) => secondsLateAtEnd(agent) ?? [])),
    queued: meanOf(walkers.map(({ lived }) => lived?.queuedSeconds ?? 0)),
    abandoned: summary.abandoned,
    unfinished: summary.unfinished,
    ...(summary.calls && { leftBehind: summary.leftBehind, missedVehicle: summary.missedVehicle }),
  };
}

export interface ReplicationOutcome {
  scenario: Scenario;
  /** As lived if there is a record. */
  days: readonly Day[];
  /** Of the first case, with the same seed. */
  baseline: readonly Day[];
  record?: RunRecord;
}

export function replicationOf(
  design: StudyDesign,
  key: ReplicationKey,
  { scenario, days, baseline, record }: ReplicationOutcome,
): Replication {
  const complete = days.filter(isComplete);
  const { effortChange, secondsChange, metresChange } = compareSchedules(baseline, days);
  const values = {
    effort: meanOf(complete.map(({ effort }) => effort ?? 0)),
    seconds: meanOf(complete.map(secondsOut)),
    metres: meanOf(complete.map(metresWalked)),
    infeasible: days.filter(({ effort }) => effort === null).length,
    ...(design.place && { visits: visitsTo(scenario, design.place.id, days) }),
    ...(record && crowdValues(record)),
  };
  return { ...key, values, personChanges: { effort: effortChange, seconds: secondsChange, metres: metresChange } };
}

function verdictOn(differences: number[], estimate: Estimate | null): Verdict | null {
  if (!estimate) return null;
  if (differences.every((difference) => Math.abs(difference) < ROUNDING)) return 'same';
  const [low, high] = estimate.interval ?? [0, 0];
  if (low > 0) return 'higher';
  return high < 0 ? 'lower' : 'unclear';
}

function differenceOf(
  id: MeasureId,
  first: Replication | undefined,
  replication: Replication | undefined,
): number | null {
  const personChange = replication?.personChanges[id];
  if (personChange !== undefined) return personChange;
  const [before, after] = [first?.values[id], replication?.values[id]];
  return typeof before === 'number' && typeof after === 'number' ? after - before : null;
}

/** The same in whatever order the replications come. */
export function studyResult(design: StudyDesign, replications: readonly Replication[]): StudyResult {
  const byName = new Map(replications.map((replication) => [replicationName(replication), replication]));
  const columns = design.cases.map((_, index) =>
    design.seeds.map((seed) => byName.get(replicationName({ case: index, seed }))),
  );
  const caseResult = (id: MeasureId, index: number): CaseResult => {
    const differences = columns[index].flatMap(
      (replication, row) => differenceOf(id, columns[0][row], replication) ?? [],
    );
    const difference = index === 0 ? null : estimateOf(differences);
    const value = estimateOf(columns[index].flatMap((replication) => replication?.values[id] ?? []));
    return { name: design.cases[index], value, difference, verdict: verdictOn(differences, difference) };
  };
  const measures = (design.crowd ? (Object.keys(MEASURES) as MeasureId[]) : PLANNED_ORDER)
    .filter((id) => replications.some((replication) => replication.values[id] !== undefined))
    .map((id) => ({
      id,
      ...MEASURES[id],
      ...(id === 'visits' && { label: `Visits to ${design.place?.name}` }),
      cases: design.cases.map((_, index) => caseResult(id, index)),
    }));
  const overloaded = [...new Set(columns.flat().flatMap((replication) => replication?.overloaded ?? []))];
  return { ...design, measures, overloaded };
}
