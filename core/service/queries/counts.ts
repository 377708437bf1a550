import { z } from 'zod';
import { compareWithCounts, fitWithCounts } from '../answers/counts.ts';
import { seedSchema } from '../answers/sides.ts';
import { defineQuery } from '../query.ts';

const day = z.object({ variant: z.string(), seed: seedSchema });

export const countsQueries = {
  readCounts: defineQuery({
    lane: 'job',
    input: z.object({
      variant: z.string(),
      name: z.string(),
      bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array),
    }),
    async answer({ variant, ...file }, context) {
      const { readCounts } = await import('../../formats/counts/read-counts.ts');
      return readCounts(file, context.model(variant, { lenient: true }).scenario);
    },
  }),

  compareCounts: defineQuery({
    lane: 'schedules',
    input: day,
    answer({ variant, seed }, context) {
      const model = context.model(variant);
      return compareWithCounts(model, model.scenario.counts ?? [], { seed, progress: context.progress });
    },
  }),

  /** In the lane that has the day planned already. */
  fitCounts: defineQuery({
    lane: 'schedules',
    input: day,
    async answer({ variant, seed }, context) {
      const model = context.model(variant);
      return (await fitWithCounts(model, model.scenario.counts ?? [], { seed, progress: context.progress })).fit;
    },
  }),
};
