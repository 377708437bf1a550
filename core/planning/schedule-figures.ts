import { sumBy } from '../common/numbers.ts';
import type { Schedule } from './schedule.ts';

export const hasSchedule = (schedule: Schedule): boolean => schedule.effort !== null;

export const finishOf = (schedule: Schedule): number => schedule.visits.at(-1)?.finish ?? schedule.leave;

export const metresOf = (schedule: Schedule): number => sumBy(schedule.visits, (visit) => visit.distance);

export function waitingSecondsOf(schedule: Schedule): number {
  return schedule.visits.reduce((sum, visit) => sum + visit.start - visit.arrive, 0);
}

/** When the walk to a visit begins. */
export const setOutFor = (schedule: Schedule, visit: number): number =>
  schedule.visits[visit - 1]?.finish ?? schedule.leave;
