import type { ReplicationKey, Study } from '../../analysis/study/design.ts';
import { type Replication, replicationOf } from '../../analysis/study/results.ts';
import { ignoreProgress, type ReportProgress } from '../../common/progress.ts';
import { Model } from '../model.ts';
import { simulateModel } from '../simulation.ts';

/** Runs replications on one thread. It keeps the first case's model, whose ground the others mostly share. */
export function replicationRunner({
  design,
  scenarios,
}: Study): (key: ReplicationKey, progress?: ReportProgress) => Promise<Replication> {
  const first = new Model(scenarios[0]);
  return async (key, progress = ignoreProgress) => {
    const options = { seed: key.seed, threads: 1, progress };
    const baseline = await first.schedules(options);
    const model = key.case === 0 ? first : new Model(scenarios[key.case], first);
    const schedules = await model.schedules(options);
    const record = design.crowd ? await simulateModel(model, options) : undefined;
    return replicationOf(design, key, { schedules, baseline, record });
  };
}
