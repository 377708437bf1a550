import type { ReplicationKey, Study } from '../../analysis/study/design.ts';
import { type Replication, replicationOf } from '../../analysis/study/results.ts';
import { ignoreProgress, type ReportProgress } from '../../common/progress.ts';
import { Model } from '../model.ts';
import { simulateModel } from '../simulation.ts';
import { Outcome } from './outcome.ts';

/** Runs replications on one thread. It keeps the first case's model, whose ground the others mostly share. */
export function replicationRunner({
  design,
  scenarios,
}: Study): (key: ReplicationKey, progress?: ReportProgress) => Promise<Replication> {
  const first = new Model(scenarios[0]);
  let baseline: Outcome | undefined;
  async function outcomeOfCase(model: Model, seed: number, progress: ReportProgress): Promise<Outcome> {
    const options = { seed, threads: 1, progress };
    const record = design.crowd ? await simulateModel(model, options) : undefined;
    return new Outcome(model, seed, record?.learning?.schedules ?? (await model.schedules(options)), record);
  }
  return async (key, progress = ignoreProgress) => {
    if (baseline?.seed !== key.seed) baseline = await outcomeOfCase(first, key.seed, progress);
    const outcome =
      key.case === 0 ? baseline : await outcomeOfCase(new Model(scenarios[key.case], first), key.seed, progress);
    const replication = replicationOf(design, key, {
      scenario: outcome.model.scenario,
      days: outcome.days(),
      baseline: baseline.days(),
      record: outcome.record,
    });
    const overloads = key.seed === design.seeds[0] ? outcome.overloads() : [];
    return overloads.length > 0 ? { ...replication, overloaded: overloads.map(({ name }) => name) } : replication;
  };
}
