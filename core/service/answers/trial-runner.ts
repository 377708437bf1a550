import type { Study, TrialKey } from '../../analysis/study/design.ts';
import { type Trial, trialOf } from '../../analysis/study/results.ts';
import { ignoreProgress, type ReportProgress } from '../../common/progress.ts';
import { Model } from '../model.ts';
import { simulateModel } from '../simulation.ts';

/** Runs trials on one thread. It keeps the first case's model, whose ground the others mostly share. */
export function trialRunner({
  design,
  scenarios,
}: Study): (key: TrialKey, progress?: ReportProgress) => Promise<Trial> {
  const first = new Model(scenarios[0]);
  return async (key, progress = ignoreProgress) => {
    const options = { seed: key.seed, threads: 1, progress };
    const baseline = await first.schedules(options);
    const model = key.case === 0 ? first : new Model(scenarios[key.case], first);
    const schedules = await model.schedules(options);
    const record = design.crowd ? await simulateModel(model, options) : undefined;
    return trialOf(design, key, { schedules, baseline, record });
  };
}
