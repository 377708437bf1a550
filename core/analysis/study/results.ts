import { meanOf, sumOf } from '../../common/numbers.ts';
import type { RunRecord } from '../../crowd/stored-run.ts';
import type { Schedule } from '../../planning/schedule.ts';
import { metresOf } from '../../planning/schedule-figures.ts';
import { compareSchedules, secondsOut } from '../comparison.ts';
import { secondsLateAtEnd } from '../run/record-measures.ts';
import { type Estimate, estimateOf } from '../statistics.ts';
import { type ReplicationKey, replicationName, type StudyDesign } from './design.ts';

const MEASURES = {
  effort: { label: 'Effort', unit: 'per person' },
  seconds: { label: 'Time out', unit: 's per person' },
  metres: { label: 'Distance', unit: 'm per person' },
  infeasible: { label: 'Without a schedule', unit: 'people' },
  visits: { label: 'Visits', unit: 'visits' },
  late: { label: 'Late at the end', unit: 's per person' },
  queued: { label: 'Queueing', unit: 's per person' },
  abandoned: { label: 'Gave up a task', unit: 'people' },
  unfinished: { label: 'Not finished', unit: 'people' },
};
export type MeasureId = keyof typeof MEASURES;
type Values = Partial<Record<MeasureId, number | null>>;

export interface Replication extends ReplicationKey {
  values: Values;
  /**
   * From the first case with the same seed, over the people who are planned in both. A plain difference of means
   * would flatter a design in which those with the hardest errands drop out.
   */
  personChanges: Values;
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
    queued: meanOf(walkers.map(({ visits }) => sumOf(visits.map((visit) => visit.queuedSeconds)))),
    abandoned: summary.abandoned,
    unfinished: summary.unfinished,
  };
}

export interface ReplicationOutcome {
  schedules: readonly Schedule[];
  /** Of the first case, with the same seed. */
  baseline: readonly Schedule[];
  record?: RunRecord;
}

export function replicationOf(
  design: StudyDesign,
  key: ReplicationKey,
  { schedules, baseline, record }: ReplicationOutcome,
): Replication {
  const planned = schedules.filter(({ status }) => status === 'planned');
  const visits = (record?.agents ?? schedules).flatMap<{ place: string; start: number | null }>(
    (agent) => agent.visits,
  );
  const { effortChange, secondsChange, metresChange } = compareSchedules(baseline, schedules);
  const values = {
    effort: meanOf(planned.map(({ effort }) => effort ?? 0)),
    seconds: meanOf(planned.map(secondsOut)),
    metres: meanOf(planned.map(metresOf)),
    infeasible: schedules.filter(({ effort }) => effort === null).length,
    ...(design.place && {
      visits: visits.filter(({ place, start }) => place === design.place?.id && start !== null).length,
    }),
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
  const measures = (Object.keys(MEASURES) as MeasureId[])
    .filter((id) => replications.some((replication) => replication.values[id] !== undefined))
    .map((id) => ({
      id,
      ...MEASURES[id],
      ...(id === 'visits' && { label: `Visits to ${design.place?.name}` }),
      cases: design.cases.map((_, index) => caseResult(id, index)),
    }));
  return { ...design, measures };
}
