import { z } from 'zod';
import { groupedBy } from '../../common/grouping.ts';
import { defineQuery } from '../query.ts';

const MOST_MOMENTS_OF_A_KIND = 300;

export const crowdQueries = {
  /** The people who left their schedules: how many in each way, and the first such moment of each. */
  runMoments: defineQuery({
    lane: 'analysis',
    input: z.object({ run: z.string() }),
    answer({ run }, context) {
      const { moments, agents } = context.run(run).record;
      const kinds = new Set(moments.map(({ kind }) => kind));
      if (kinds.has('dropped')) kinds.add('rescheduled');
      return [...kinds].map((kind) => {
        // Giving up a task is a change of plans too, as in the run's summary.
        const all = moments.filter(
          (moment) => moment.kind === kind || (kind === 'rescheduled' && moment.kind === 'dropped'),
        );
        const ofKind = [...groupedBy(all, ({ agent }) => agent).values()].map(([moment]) => moment);
        const first = ofKind
          .slice(0, MOST_MOMENTS_OF_A_KIND)
          .map((moment) => ({ ...moment, agent: agents[moment.agent].id }));
        return { kind, count: ofKind.length, first };
      });
    },
  }),
};
