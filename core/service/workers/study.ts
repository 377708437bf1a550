import { parentPort, workerData } from 'node:worker_threads';
import type { ReplicationKey, Study } from '../../analysis/study/design.ts';
import { replicationRunner } from '../answers/replication-runner.ts';
import { failureOf } from '../protocol.ts';

const runReplication = replicationRunner(workerData as Study);

parentPort?.on('message', (key: ReplicationKey) => {
  runReplication(key).then(
    (replication) => parentPort?.postMessage({ replication }),
    (error: unknown) => parentPort?.postMessage({ failure: failureOf(error) }),
  );
});
