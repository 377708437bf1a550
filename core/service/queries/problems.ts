import { z } from 'zod';
import { idlePopulations } from '../answers/idle-populations.ts';
import { seedSchema } from '../answers/sides.ts';
import { defineQuery } from '../query.ts';

export const problemsQueries = {
  /** Errors first. */
  problems: defineQuery({
    lane: 'schedules',
    input: z.object({ variant: z.string(), seed: seedSchema.optional() }),
    answer({ variant, seed = 1 }, context) {
      const model = context.model(variant, { lenient: true });
      const [errors, warnings] = ['error', 'warning'].map((wanted) =>
        model.problems().filter(({ severity }) => severity === wanted),
      );
      return [...(errors.length > 0 ? errors : idlePopulations(model, seed, context.progress)), ...warnings];
    },
  }),
};
