import { parentPort, workerData } from 'node:worker_threads';
import type { Study, TrialKey } from '../../analysis/study/design.ts';
import { trialRunner } from '../answers/trial-runner.ts';
import { failureOf } from '../protocol.ts';

const runTrial = trialRunner(workerData as Study);

parentPort?.on('message', (key: TrialKey) => {
  runTrial(key).then(
    (trial) => parentPort?.postMessage({ trial }),
    (error: unknown) => parentPort?.postMessage({ failure: failureOf(error) }),
  );
});
