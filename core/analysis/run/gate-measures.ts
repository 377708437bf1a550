import type { StoredRun } from '../../crowd/stored-run.ts';
import { findThing, nameOf } from '../../scenario/things.ts';
import { mostOf, spreadOf } from '../statistics.ts';
import { mostInAMinute, type PlaceQueue } from './record-measures.ts';
import { highestLevels, type TimeSteps } from './time-steps.ts';

/** Its `waits` are of all who passed, those who did not wait too. */
export interface GateQueue extends Omit<PlaceQueue, 'unserved'> {
  peakPerMinute: number;
}

export function gateQueues(
  { scenario, record }: Pick<StoredRun, 'scenario' | 'record'>,
  steps: TimeSteps,
): GateQueue[] {
  return (record.gates ?? []).map(({ door, seconds, waits, queue }) => ({
    id: door,
    name: nameOf(findThing(scenario, 'door', door) ?? { id: door }),
    lengths: highestLevels(steps, queue.seconds, queue.length),
    longest: Math.max(0, mostOf(queue.length)),
    waits: spreadOf(waits),
    peakPerMinute: mostInAMinute(seconds),
  }));
}
