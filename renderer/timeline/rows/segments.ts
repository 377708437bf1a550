import { clockOf, durationInWords, type TimeSpan } from '../../../core/common/clock.ts';
import { setOutFor } from '../../../core/planning/schedule-figures.ts';
import type { ActualDay } from '../../../core/service/timeline/actual.ts';
import type { TimelineRow } from '../../../core/service/timeline/rows.ts';

/** A stretch of somebody's day, on the way to a task or at it. */
export interface Segment {
  kind: 'walk' | 'wait' | 'queue' | 'task';
  from: number;
  to: number;
  /** Counts the day's visits from 0. */
  visit: number;
  task: string;
  place: string;
  pace: string;
  paceRank: number;
}

/** An instant task is still drawn, since it is the point of the walk. */
const isDrawn = ({ kind, from, to }: Segment): boolean => kind === 'task' || to - from > 0.5;

export function plannedSegments({ schedule, paceRanks }: Pick<TimelineRow, 'schedule' | 'paceRanks'>): Segment[] {
  const segments = schedule.visits.flatMap(
    ({ task, place, pace, arrive, start, finish, queueSeconds = 0 }, visit): Segment[] => {
      const common = { visit, task, place, pace, paceRank: paceRanks[visit] ?? 0 };
      return [
        { ...common, kind: 'walk', from: setOutFor(schedule, visit), to: arrive },
        { ...common, kind: 'wait', from: arrive, to: start - queueSeconds },
        { ...common, kind: 'queue', from: start - queueSeconds, to: start },
        { ...common, kind: 'task', from: start, to: finish },
      ];
    },
  );
  return segments.filter(isDrawn);
}

/** What was under way when the run ended runs to its end. People wait for a place to open, then queue. */
export function actualSegments({ record, until }: ActualDay): Segment[] {
  const segments: Segment[] = [];
  let setOut = record.leave;
  for (const [visit, { task, place, pace, arrive, start, finish, queuedSeconds }] of record.visits.entries()) {
    if (setOut === null) break;
    const common = { visit, task, place, pace, paceRank: 0 };
    segments.push({ ...common, kind: 'walk', from: setOut, to: arrive ?? until });
    if (arrive !== null) {
      const queueing = Math.max(arrive, (start ?? until) - queuedSeconds);
      segments.push(
        { ...common, kind: 'wait', from: arrive, to: queueing },
        { ...common, kind: 'queue', from: queueing, to: start ?? until },
      );
    }
    if (start !== null) segments.push({ ...common, kind: 'task', from: start, to: finish ?? until });
    setOut = finish;
  }
  return segments.filter(isDrawn);
}

export const timesText = (from: number, to: number): string =>
  `${clockOf(from)} to ${clockOf(to)} (${durationInWords(to - from)})`;

/** The parts of `within` that none of the ordered spans covers. */
export function gapsIn(spans: readonly TimeSpan[], within: TimeSpan): TimeSpan[] {
  const ends = [within[0], ...spans.map((span) => span[1])];
  const gaps = ends.map(
    (end, index): TimeSpan => [Math.max(end, within[0]), Math.min(spans[index]?.[0] ?? within[1], within[1])],
  );
  return gaps.filter(([from, to]) => from < to);
}
