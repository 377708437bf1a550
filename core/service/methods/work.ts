import { z } from 'zod';
import { InputError } from '../../common/input-error.ts';
import { parseOrRefuse } from '../../scenario/schema/first-fault.ts';
import type { SimulationResult } from '../lane-messages.ts';
import { type Call, changing, reading } from '../method.ts';
import { QUERY_TABLE, queryNamed } from '../query-table.ts';

const ANNOUNCE_INTERVAL_MS = 250;

/** Frames are stored as they come, so that the window can show the run while it is being made. */
async function runCrowd(variant: string, { studio, signal, onProgress }: Call): Promise<string> {
  const { project } = studio.session;
  const { runs, seed } = project;
  const run = project.write(() => runs.begin(project.variant(variant), seed));
  let announcedMs = 0;
  studio.announce();
  try {
    const { summary, zippedRecord } = (await studio.assign('job', {
      work: { simulate: variant, seed },
      signal,
      onProgress,
      onChunk(chunk) {
        project.write(() => runs.appendChunk(run, chunk));
        if (performance.now() - announcedMs < ANNOUNCE_INTERVAL_MS) return;
        announcedMs = performance.now();
        studio.announce();
      },
    })) as SimulationResult;
    project.write(() => runs.finish(run, summary, zippedRecord));
    return run;
  } catch (error) {
    if (studio.session.open === project) project.writeAndShrink(() => runs.remove(run));
    throw error;
  } finally {
    studio.announce();
  }
}

export const workMethods = {
  greet: reading(z.object({}), (_, { studio }) => ({
    state: studio.state(),
    instantQueries: [...QUERY_TABLE].filter(([, { lane }]) => lane === 'instant').map(([name]) => name),
  })),
  query: reading(
    z.object({ name: z.string(), input: z.unknown() }),
    ({ name, input }, { studio, signal, onProgress }) => {
      const query = queryNamed(name);
      return studio.assign(query.lane, {
        work: { query: name, input: parseOrRefuse(query.input, input) },
        signal,
        onProgress,
      });
    },
  ),
  run: reading(z.object({ variant: z.string() }), ({ variant }, call) => runCrowd(variant, call)),
  runChunk: reading(z.object({ run: z.string(), index: z.int() }), ({ run, index }, { studio }) =>
    studio.session.project.runs.chunk(run, index),
  ),
  runScenario: reading(z.object({ run: z.string() }), ({ run }, { studio }) =>
    studio.session.project.runs.scenario(run),
  ),
  deleteRun: changing(z.object({ run: z.string() }), ({ run }, { studio }) => {
    const { project } = studio.session;
    if (project.runs.all().some(({ id, summary }) => id === run && !summary))
      throw new InputError('Cancel the run first.');
    project.writeAndShrink(() => project.runs.remove(run));
  }),
};
