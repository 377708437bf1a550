import { z } from 'zod';
import { cachedBy } from '../../common/cached.ts';
import { sumBy } from '../../common/numbers.ts';
import { RecentlyUsed } from '../../common/recently-used.ts';
import { effortSplit } from '../../planning/explain/why-this.ts';
import { onFootMetres } from '../../planning/on-foot.ts';
import { planAgent } from '../../planning/plan.ts';
import type { Schedule } from '../../planning/schedule.ts';
import { finishOf, hasSchedule, waitingSecondsOf } from '../../planning/schedule-figures.ts';
import { outcomeOf } from '../answers/outcome.ts';
import { defineQuery, type QueryContext } from '../query.ts';
import { actualDays } from '../timeline/actual.ts';
import { doingOf, spanOf } from '../timeline/doing.ts';
import { groupsOf, ownTasksOf } from '../timeline/groups.ts';
import { keyMaker, listed, listingSchema, needsRun } from '../timeline/listing.ts';
import { learningIn, regularIn } from '../timeline/regulars.ts';
import { routeOf, rowOf } from '../timeline/rows.ts';

const MOST_GROUPS = 200;
const MOST_REASONS = 12;
const MOST_ROWS = 500;
const MOST_ROUTES = 400;
const KEPT_LISTS = 4;

/** `regulars` is a run of several days, whose schedules then stand in for the first day's. */
const ofVariant = z.object({ variant: z.string(), seed: z.number(), regulars: z.string().optional() });
const ofListing = ofVariant.extend({ listing: listingSchema, run: z.string().optional() });

const listsOf = cachedBy((_: readonly Schedule[]) => new RecentlyUsed<string, readonly Schedule[]>(KEPT_LISTS));

/** Kept, so that scrolling does not filter and sort everybody again for each page. */
async function listOf(input: z.infer<typeof ofListing>, context: QueryContext): Promise<readonly Schedule[]> {
  const { seed, listing } = input;
  const model = context.model(input.variant);
  const schedules =
    learningIn(context, input)?.schedules ?? (await model.schedules({ seed, progress: context.progress }));
  const run = needsRun(listing) ? input.run : undefined;
  const key = JSON.stringify([listing, run]);
  return listsOf(schedules).get(key, () =>
    listed({ scenario: model.scenario, schedules, record: run ? context.run(run).record : undefined }, listing),
  );
}

function meanFigure(schedules: readonly Schedule[], figure: (schedule: Schedule) => number): number {
  return sumBy(schedules, figure) / (schedules.length || 1);
}

export const timelineQueries = {
  timelineGroups: defineQuery({
    lane: 'schedules',
    input: ofListing,
    async answer(input, context) {
      const list = await listOf(input, context);
      const { scenario } = context.model(input.variant);
      const groups = groupsOf(list, keyMaker(scenario, input.listing));
      return {
        people: list.length,
        groups: groups.slice(0, MOST_GROUPS),
        smallerGroups: Math.max(0, groups.length - MOST_GROUPS),
        ownTasks: [...ownTasksOf(scenario)],
      };
    },
  }),

  timelineSummary: defineQuery({
    lane: 'schedules',
    input: ofListing,
    async answer(input, context) {
      const list = await listOf(input, context);
      const planned = list.filter(hasSchedule);
      const unplanned = list.filter((schedule) => !hasSchedule(schedule));
      const span = spanOf(planned);
      const outcome = await outcomeOf(context.model(input.variant), { seed: input.seed, progress: context.progress });
      return {
        people: list.length,
        planned: planned.length,
        limited: list.filter((schedule) => schedule.status === 'limit').length,
        unplanned: groupsOf(unplanned, keyMaker(context.model(input.variant).scenario, input.listing)).slice(
          0,
          MOST_REASONS,
        ),
        meanEffort: meanFigure(planned, (schedule) => schedule.effort ?? 0),
        meanMetres: meanFigure(planned, (schedule) => outcome.onFootMetres(schedule)),
        meanSeconds: meanFigure(planned, (schedule) => finishOf(schedule) - schedule.leave),
        meanWaitingSeconds: meanFigure(planned, waitingSecondsOf),
        doing: span && doingOf(planned, span),
      };
    },
  }),

  timelinePage: defineQuery({
    lane: 'schedules',
    input: ofListing.extend({ offset: z.int().min(0), count: z.int().min(0).max(MOST_ROWS) }),
    async answer(input, context) {
      const { offset, count } = input;
      const list = await listOf(input, context);
      const model = context.model(input.variant);
      const rows = list.slice(offset, offset + count).map((schedule) => rowOf(model, input.seed, schedule));
      return { people: list.length, span: spanOf(list), offset, rows };
    },
  }),

  /** The row of one person, or -1 if they are not listed. */
  timelineIndex: defineQuery({
    lane: 'schedules',
    input: ofListing.extend({ agent: z.string() }),
    answer: async (input, context) => (await listOf(input, context)).findIndex(({ id }) => id === input.agent),
  }),

  /** Of everybody listed, or of an even sample of them. */
  timelineRoutes: defineQuery({
    lane: 'schedules',
    input: ofListing,
    async answer(input, context) {
      const list = await listOf(input, context);
      const planned = list.filter(hasSchedule);
      const length = Math.min(planned.length, MOST_ROUTES);
      const sample = Array.from({ length }, (_, index) => planned[Math.floor((index * planned.length) / length)]);
      const model = context.model(input.variant);
      return {
        people: list.length,
        planned: planned.length,
        routes: sample.map((schedule) => routeOf(model, input.seed, schedule)),
      };
    },
  }),

  /** Plans a few people on the spot, so that they follow an edit before everybody else is done. */
  timelinePeople: defineQuery({
    lane: 'instant',
    input: ofVariant.extend({
      people: z
        .array(
          z.object({
            id: z.string(),
            leave: z.number().optional(),
            planner: z.enum(['exact', 'paper', 'reactive']).optional(),
          }),
        )
        .max(64),
    }),
    answer({ people, ...input }, context) {
      const { seed } = input;
      const [model, learning] = [context.model(input.variant), learningIn(context, input)];
      return people.flatMap(({ id, leave, planner }) => {
        const drawn = model.agent(seed, id);
        if (!drawn) return [];
        const { world, agent, schedule: walked, plannedOn } = regularIn(model.world(), learning, drawn);
        const isAsWalked = walked && leave === undefined && planner === undefined;
        const schedule = isAsWalked ? walked : planAgent(world, { ...agent, leave: leave ?? agent.leave }, { planner });
        const split = hasSchedule(schedule) ? effortSplit(model.world(), agent, schedule) : undefined;
        return [
          {
            ...rowOf(model, seed, schedule),
            route: routeOf(model, seed, schedule),
            split,
            onFootMetres: onFootMetres(model.world(), agent, schedule),
            plannedOn,
            spareSeconds: agent.spareSeconds,
          },
        ];
      });
    },
  }),

  timelineActual: defineQuery({
    lane: 'analysis',
    input: z.object({ run: z.string(), agents: z.array(z.string()).max(MOST_ROWS + 64) }),
    answer: ({ run, agents }, context) => actualDays(context.run(run).record, agents),
  }),
};
