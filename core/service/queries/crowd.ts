import { z } from 'zod';
import { defineQuery } from '../query.ts';

const MOST_MOMENTS_OF_A_KIND = 300;

export const crowdQueries = {
  /** The moments at which people left their schedules: how many of each kind, and the first of them. */
  runMoments: defineQuery({
    lane: 'analysis',
    input: z.object({ run: z.string() }),
    answer({ run }, context) {
      const { moments, agents } = context.run(run).record;
      return [...new Set(moments.map(({ kind }) => kind))].map((kind) => {
        const ofKind = moments.filter((moment) => moment.kind === kind);
        const first = ofKind
          .slice(0, MOST_MOMENTS_OF_A_KIND)
          .map((moment) => ({ ...moment, agent: agents[moment.agent].id }));
        return { kind, count: ofKind.length, first };
      });
    },
  }),
};
