import { parentPort } from 'node:worker_threads';
import { zippedJson } from '../../store/blobs.ts';
import { LaneContext } from '../lane-context.ts';
import type { LaneReply, LaneRequest, SimulationResult, Work } from '../lane-messages.ts';
import { failureOf } from '../protocol.ts';
import { queryNamed } from '../query-table.ts';
import { simulateModel } from '../simulation.ts';

const reply = (message: LaneReply): void => parentPort?.postMessage(message);
const context = new LaneContext((progress) => reply({ progress }));

async function perform(work: Work): Promise<unknown> {
  if ('query' in work) return queryNamed(work.query).answer(work.input, context);
  const record = await simulateModel(context.model(work.simulate), {
    seed: work.seed,
    progress: context.progress,
    onChunk: (chunk) => reply({ chunk }),
  });
  return { summary: record.summary, zippedRecord: zippedJson(record) } satisfies SimulationResult;
}

parentPort?.on('message', async (request: LaneRequest) => {
  try {
    context.begin(request);
    const result = await perform(request.work).finally(() => context.end());
    reply({ result });
  } catch (error) {
    const failure = failureOf(error);
    if (failure.kind === 'fault') console.error(error);
    reply({ failure });
  }
});
