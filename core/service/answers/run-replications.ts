import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import type { Worker } from 'node:worker_threads';
import type { ReplicationKey, Study } from '../../analysis/study/design.ts';
import type { Replication } from '../../analysis/study/results.ts';
import { ignoreProgress, type ReportProgress } from '../../common/progress.ts';
import { errorOf, type Failure } from '../protocol.ts';
import { startWorker } from '../start-worker.ts';
import { replicationRunner } from './replication-runner.ts';

export interface ReplicationOptions {
  threads?: number;
  onReplication?(replication: Replication): void;
  progress?: ReportProgress;
}

const CANCEL_CHECK_MILLISECONDS = 200;

async function askWorker(worker: Worker, key: ReplicationKey): Promise<Replication> {
  worker.postMessage(key);
  const [answer] = (await once(worker, 'message')) as [{ replication: Replication } | { failure: Failure }];
  if ('failure' in answer) throw errorOf(answer.failure);
  return answer.replication;
}

/** Each thread takes the next replication as soon as it is free. They are returned in the order in which they ended. */
export async function runReplications(
  study: Study,
  keys: readonly ReplicationKey[],
  options: ReplicationOptions = {},
): Promise<Replication[]> {
  const { threads = availableParallelism(), onReplication, progress = ignoreProgress } = options;
  const [waiting, replications] = [[...keys].reverse(), [] as Replication[]];
  const report = (): void =>
    progress(replications.length / keys.length, `${replications.length} of ${keys.length} replications`);
  const drain = async (run: (key: ReplicationKey) => Promise<Replication>): Promise<void> => {
    for (let key = waiting.pop(); key; key = waiting.pop()) {
      const replication = await run(key);
      replications.push(replication);
      onReplication?.(replication);
      report();
    }
  };
  if (Math.min(threads, keys.length) <= 1) {
    const runReplication = replicationRunner(study);
    await drain((key) => runReplication(key, report));
    return replications;
  }
  const workers = Array.from({ length: Math.min(threads, keys.length) }, () =>
    startWorker('study', { workerData: study }),
  );
  let timer: NodeJS.Timeout | undefined;
  // A replication can take minutes, and `progress` is how a cancellation is heard of.
  const cancelled = new Promise<never>((_, reject) => {
    timer = setInterval(() => Promise.resolve().then(report).catch(reject), CANCEL_CHECK_MILLISECONDS);
  });
  try {
    await Promise.race([Promise.all(workers.map((worker) => drain((key) => askWorker(worker, key)))), cancelled]);
    return replications;
  } finally {
    clearInterval(timer);
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
