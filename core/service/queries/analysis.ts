import { z } from 'zod';
import { CROWD_MEASURES, type CrowdMaps, crowdMaps } from '../../analysis/run/crowd-maps.ts';
import { measureRun } from '../../analysis/run/run-measures.ts';
import { measuredFloor } from '../../analysis/run/windows.ts';
import type { StoredRun } from '../../crowd/stored-run.ts';
import { buildGround, type Ground } from '../../ground/ground.ts';
import { defineQuery } from '../query.ts';

const MOST_OCCUPANCIES = 100;

const onFloor = z.object({
  run: z.string(),
  /** An id; the first floor if the run has none such. */
  floor: z.string().optional(),
  /** Measures only this part, which keeps the cells at 1 m in a large town. */
  bounds: z.object({ minX: z.number(), minY: z.number(), maxX: z.number(), maxY: z.number() }).optional(),
});

let lastGround: Ground | undefined;
/** All the measures come from one reading of the run, so that changing between them costs nothing. */
let lastMaps: { key: string; maps: CrowdMaps } | undefined;

function groundOf(run: StoredRun): Ground {
  lastGround = buildGround(run.scenario, lastGround);
  return lastGround;
}

function measured(run: StoredRun, { floor, bounds }: z.infer<typeof onFloor>): ReturnType<typeof measuredFloor> {
  const { floors } = groundOf(run);
  const index = Math.max(
    0,
    floors.findIndex(({ id }) => id === floor),
  );
  return measuredFloor(index, floors[index].polygons, bounds);
}

export const analysisQueries = {
  /** For `densityNow`, which is quick enough to follow playback in the window. */
  measuredFloor: defineQuery({
    lane: 'analysis',
    input: onFloor,
    answer: (input, context) => measured(context.run(input.run), input),
  }),

  crowdMap: defineQuery({
    lane: 'analysis',
    input: onFloor.extend({ measure: z.enum(CROWD_MEASURES), span: z.tuple([z.number(), z.number()]).optional() }),
    answer({ measure, ...input }, context) {
      const run = context.run(input.run);
      const key = JSON.stringify([input, run.chunkSpans.length]);
      if (lastMaps?.key !== key)
        lastMaps = { key, maps: crowdMaps(run, measured(run, input), input.span, context.progress) };
      return lastMaps.maps[measure];
    },
  }),

  runMeasures: defineQuery({
    lane: 'analysis',
    input: z.object({ run: z.string() }),
    answer(input, context) {
      const run = context.run(input.run);
      const measures = measureRun(run, groundOf(run).floors, context.progress);
      return { ...measures, occupancy: measures.occupancy.slice(0, MOST_OCCUPANCIES) };
    },
  }),
};
