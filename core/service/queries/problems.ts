import { z } from 'zod';
import { defineQuery } from '../query.ts';

export const problemsQueries = {
  /** Errors first. */
  problems: defineQuery({
    lane: 'schedules',
    input: z.object({ variant: z.string() }),
    answer({ variant }, context) {
      const problems = context.model(variant, { lenient: true }).problems();
      return ['error', 'warning'].flatMap((severity) => problems.filter((problem) => problem.severity === severity));
    },
  }),
};
