import { sumBy } from '../common/numbers.ts';
import type { Schedule, Visit } from './schedule.ts';

export const hasSchedule = (schedule: Schedule): boolean => schedule.effort !== null;

export const finishOf = (schedule: Schedule): number => schedule.visits.at(-1)?.finish ?? schedule.leave;

export const metresOf = (schedule: Schedule): number => sumBy(schedule.visits, (visit) => visit.distance);

/** On the way to the visit: at gates, and in the jams that were expected. */
export const stoppedSecondsOf = ({ gateWaits = [], heldUpSeconds = 0, serviceSeconds = 0 }: Visit): number =>
  heldUpSeconds + serviceSeconds + sumBy(gateWaits, ({ from, until }) => until - from);

export function waitingSecondsOf(schedule: Schedule): number {
  return schedule.visits.reduce((sum, visit) => sum + stoppedSecondsOf(visit) + visit.start - visit.arrive, 0);
}

/** When the walk to a visit begins. */
export const setOutFor = (schedule: Schedule, visit: number): number =>
  schedule.visits[visit - 1]?.finish ?? schedule.leave;
