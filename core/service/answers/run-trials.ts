import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import type { Worker } from 'node:worker_threads';
import type { Study, TrialKey } from '../../analysis/study/design.ts';
import type { Trial } from '../../analysis/study/results.ts';
import { ignoreProgress, type ReportProgress } from '../../common/progress.ts';
import { errorOf, type Failure } from '../protocol.ts';
import { startWorker } from '../start-worker.ts';
import { trialRunner } from './trial-runner.ts';

export interface TrialOptions {
  threads?: number;
  onTrial?(trial: Trial): void;
  progress?: ReportProgress;
}

const CANCEL_CHECK_MILLISECONDS = 200;

async function askWorker(worker: Worker, key: TrialKey): Promise<Trial> {
  worker.postMessage(key);
  const [answer] = (await once(worker, 'message')) as [{ trial: Trial } | { failure: Failure }];
  if ('failure' in answer) throw errorOf(answer.failure);
  return answer.trial;
}

/** Each thread takes the next trial as soon as it is free. They are returned in the order in which they ended. */
export async function runTrials(study: Study, keys: readonly TrialKey[], options: TrialOptions = {}): Promise<Trial[]> {
  const { threads = availableParallelism(), onTrial, progress = ignoreProgress } = options;
  const [waiting, trials] = [[...keys].reverse(), [] as Trial[]];
  const report = (): void => progress(trials.length / keys.length, `${trials.length} of ${keys.length} trials`);
  const drain = async (run: (key: TrialKey) => Promise<Trial>): Promise<void> => {
    for (let key = waiting.pop(); key; key = waiting.pop()) {
      const trial = await run(key);
      trials.push(trial);
      onTrial?.(trial);
      report();
    }
  };
  if (Math.min(threads, keys.length) <= 1) {
    const runTrial = trialRunner(study);
    await drain((key) => runTrial(key, report));
    return trials;
  }
  const workers = Array.from({ length: Math.min(threads, keys.length) }, () =>
    startWorker('study', { workerData: study }),
  );
  let timer: NodeJS.Timeout | undefined;
  // A trial can take minutes, and `progress` is how a cancellation is heard of.
  const cancelled = new Promise<never>((_, reject) => {
    timer = setInterval(() => Promise.resolve().then(report).catch(reject), CANCEL_CHECK_MILLISECONDS);
  });
  try {
    await Promise.race([Promise.all(workers.map((worker) => drain((key) => askWorker(worker, key)))), cancelled]);
    return trials;
  } finally {
    clearInterval(timer);
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
