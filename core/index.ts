/** Footfall as a library: load a scenario, schedule its people, and walk them. */
import { DOING, type Frame } from './crowd/frames/frame.ts';
import type { RunRecord } from './crowd/stored-run.ts';
import type { PlannerKind, Schedule } from './planning/schedule.ts';
import { refuseErrors } from './scenario/checks/index.ts';
import { withDays } from './scenario/days.ts';
import { parseScenario } from './scenario/parse.ts';
import type { Scenario } from './scenario/scenario.ts';
import { Model } from './service/model.ts';
import { loadScenario } from './service/scenario-io.ts';
import { simulateModel } from './service/simulation.ts';

export { InputError } from './common/input-error.ts';
export type { DayFigures, RunSummary } from './crowd/stored-run.ts';
export type { Visit } from './planning/schedule.ts';
export type { Frame, PlannerKind, RunRecord, Scenario, Schedule };
export { DOING };

export interface CommonOptions {
  /** 1 unless given. */
  seed?: number;
  /** 1 unless given. The result is the same on any number. */
  threads?: number;
  /** With a fraction from 0 to 1. Throw from it to stop the work. */
  onProgress?(fraction: number, label: string): void;
}

export interface ScheduleOptions extends CommonOptions {
  planner?: PlannerKind;
  /** Units of search work for one person. */
  budget?: number;
}

export interface SimulateOptions extends CommonOptions {
  /** Frame 0 is the day's start. The frame's columns are reused: copy what you keep. */
  onFrame?(frame: Frame, frameNumber: number): void;
  /** Of `onFrame`; 10 unless given. */
  fps?: number;
  /** How many times the day is lived, with people learning from each; by default the scenario's setting, or 1. */
  days?: number;
}

/** Reads a `.footfall.json` scenario, or a variant of a `.footfall` project. Throws an `InputError` for a bad one. */
export function load(path: string, { variant }: { variant?: string } = {}): Scenario {
  return loadScenario(path, { variant });
}

/** From a copy, since the caches take a scenario never to change, and the caller's may. */
function modelOf(scenario: Scenario): Model {
  const copy = parseScenario(structuredClone(scenario));
  refuseErrors(copy);
  return new Model(copy);
}

/** Everybody's schedule, in the order of the populations. */
export async function schedule(scenario: Scenario, options: ScheduleOptions = {}): Promise<Schedule[]> {
  const { seed = 1, threads, planner, budget, onProgress: progress } = options;
  return modelOf(scenario).schedules({ seed, threads, planner, budget, progress });
}

/** Schedules everybody, and walks them as a crowd. */
export async function simulate(scenario: Scenario, options: SimulateOptions = {}): Promise<RunRecord> {
  const { seed = 1, threads, onFrame, fps = 10, days, onProgress: progress } = options;
  if (!(fps > 0 && Number.isFinite(fps))) throw new RangeError(`fps must be above 0, not ${fps}`);
  return simulateModel(modelOf(withDays(scenario, days)), {
    seed,
    threads,
    progress,
    listener: onFrame && { fps, onFrame },
  });
}
