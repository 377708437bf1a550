import { ignoreProgress, type ReportProgress } from '../../common/progress.ts';
import { DOING } from '../../crowd/frames/frame.ts';
import { framesOf } from '../../crowd/frames/frame-reader.ts';
import type { RunSummary, StoredRun } from '../../crowd/stored-run.ts';
import type { Polygon } from '../../ground/types.ts';
import { type Spread, spreadOf } from '../statistics.ts';
import { journeysIn, type KindFlow, kindFlows } from '../visits.ts';
import { isCongested } from './crowd-maps.ts';
import { type GateQueue, gateQueues } from './gate-measures.ts';
import { indoorOccupancies, type Occupancy, ZoneCounter } from './occupancy.ts';
import {
  type CounterFlow,
  counterFlows,
  type Lateness,
  lateness,
  type PlaceQueue,
  placeQueues,
} from './record-measures.ts';
import { type TimeSteps, timeSteps, zeroes } from './time-steps.ts';

/** Every series has one value for each of `seconds`. */
export interface RunMeasures extends TimeSteps {
  summary: RunSummary;
  /** How many in the crowd are doing each thing, at the start of each step. */
  doing: Record<keyof typeof DOING, number[]>;
  counters: CounterFlow[];
  /** The fullest first. */
  occupancy: Occupancy[];
  queues: PlaceQueue[];
  gates: GateQueue[];
  lateness: Lateness;
  /** Seconds in congestion, over everyone who set out. */
  congestion: Spread;
  /** In the order of `record.agents`. */
  congestedSeconds: Uint32Array;
  flows: KindFlow[];
}

/** Reads the run once, a chunk at a time. `floors` is the walkable ground. */
export function measureRun(
  run: StoredRun,
  floors: readonly { polygons: readonly Polygon[] }[],
  progress: ReportProgress = ignoreProgress,
): RunMeasures {
  const { scenario, record } = run;
  const steps = timeSteps(record.span);
  const zones = new ZoneCounter(scenario, steps);
  const byDoing = Object.keys(DOING).map(() => zeroes(steps));
  const congestedSeconds = new Uint32Array(record.agents.length);
  for (const frame of framesOf(run, record.span, 1)) {
    for (let row = 0; row < frame.count; row++) if (isCongested(frame, row)) congestedSeconds[frame.agent[row]]++;
    const step = Math.round(frame.seconds - record.span[0]) / steps.stepSeconds;
    if (!Number.isInteger(step) || step >= steps.seconds.length) continue;
    for (let row = 0; row < frame.count; row++) byDoing[frame.doing[row]][step]++;
    zones.count(frame, step);
    progress(step / steps.seconds.length, 'Measuring the run');
  }
  return {
    ...steps,
    summary: record.summary,
    doing: Object.fromEntries(
      Object.entries(DOING).map(([name, code]) => [name, byDoing[code]]),
    ) as RunMeasures['doing'],
    counters: counterFlows(run, steps),
    occupancy: [...zones.occupancies(floors), ...indoorOccupancies(run, steps)].sort((a, b) => b.peak - a.peak),
    queues: placeQueues(run, steps),
    gates: gateQueues(run, steps),
    lateness: lateness(run),
    congestion: spreadOf([...congestedSeconds].filter((_, agent) => record.agents[agent].leave !== null)),
    congestedSeconds,
    flows: kindFlows(scenario, journeysIn(record)),
  };
}
