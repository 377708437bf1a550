import { z } from 'zod';
import { SPOT_DEFAULTS } from '../../analysis/best-spot.ts';
import { gistsOf } from '../../analysis/gist.ts';
import { footfallDifference } from '../../analysis/maps/footfall-map.ts';
import { designStudy, replicationKeys, STUDY_LIMITS } from '../../analysis/study/design.ts';
import { SWEEP_KINDS } from '../../analysis/study/sweep.ts';
import { COUNTED_KINDS } from '../../analysis/thing-figures.ts';
import { kindFlows } from '../../analysis/visits.ts';
import { figuresOf } from '../answers/figures-of.ts';
import { differencesBetween, footfallMaps } from '../answers/outcome.ts';
import { runReplications } from '../answers/run-replications.ts';
import { searchSpots } from '../answers/search-spots.ts';
import { outcomeOfSide, outcomesOfSides, seedSchema, sideSchema } from '../answers/sides.ts';
import { walkedRoute } from '../answers/walked-route.ts';
import { defineQuery } from '../query.ts';
import { routeOf, rowOf } from '../timeline/rows.ts';

const MOST_STREETS = 200;

const compared = z.object({ sides: z.array(sideSchema).min(1).max(4), seed: seedSchema });

export const compareQueries = {
  /** Each side but the first is held against the first. */
  compareSides: defineQuery({
    lane: 'schedules',
    input: compared,
    async answer({ sides, seed }, context) {
      const outcomes = await outcomesOfSides(context, sides, seed);
      const gists = gistsOf(
        outcomes.map((outcome) => outcome.days()),
        outcomes.map(({ record }) => record?.summary),
      );
      return outcomes.map((outcome, index) => ({
        side: sides[index],
        gist: gists[index],
        isDated: outcome.isDated,
        differences: index > 0 ? differencesBetween(outcomes[0], outcome) : undefined,
      }));
    },
  }),

  /** With `difference`, each side but the first shows its change from the first. */
  footfallMaps: defineQuery({
    lane: 'schedules',
    input: compared.extend({ floor: z.string(), difference: z.boolean() }),
    async answer({ sides, seed, floor, difference }, context) {
      const maps = footfallMaps(await outcomesOfSides(context, sides, seed), floor);
      return maps.map((map, index) =>
        difference && index > 0 ? footfallDifference(maps[0], map, sides[index].run !== undefined) : map,
      );
    },
  }),

  footfallTables: defineQuery({
    lane: 'schedules',
    input: z.object({ side: sideSchema, seed: seedSchema }),
    async answer({ side, seed }, context) {
      const outcome = await outcomeOfSide(context, side, seed);
      const streets = outcome.streets().slice(0, MOST_STREETS);
      return { streets, visits: outcome.visits(), flows: kindFlows(outcome.model.scenario, outcome.days()) };
    },
  }),

  hourlyFigures: defineQuery({
    lane: 'schedules',
    input: compared.extend({
      thing: z.object({
        kind: z.enum(COUNTED_KINDS),
        id: z.string(),
        at: z.tuple([z.number(), z.number()]).optional(),
      }),
    }),
    async answer({ sides, seed, thing }, context) {
      return { thing, ...figuresOf(await outcomesOfSides(context, sides, seed), thing) };
    },
  }),

  /** What a variant's schedules overload. */
  overloads: defineQuery({
    lane: 'schedules',
    input: z.object({ variant: z.string(), seed: seedSchema }),
    answer: async ({ variant, seed }, context) => (await outcomeOfSide(context, { variant }, seed)).overloads(),
  }),

  /** Null for a side that does not have the person. */
  personOnSides: defineQuery({
    lane: 'schedules',
    input: compared.extend({ id: z.string() }),
    async answer({ sides, seed, id }, context) {
      return (await outcomesOfSides(context, sides, seed)).map((outcome) => {
        const { model, seed, record } = outcome;
        const [day, walker] = [
          outcome.days().find((one) => one.id === id),
          record?.agents.find((one) => one.id === id),
        ];
        if (!day) return null;
        const route = record && walker ? walkedRoute(walker, record.span[1]) : routeOf(model, seed, day);
        return { row: rowOf(model, seed, day), route };
      });
    },
  }),

  study: defineQuery({
    lane: 'job',
    input: z.object({
      variants: z.array(z.string()).min(1),
      seeds: z.array(seedSchema).min(1).max(STUDY_LIMITS.seeds),
      sweep: z.object({ kind: z.enum(SWEEP_KINDS), id: z.string(), values: z.array(z.number()).min(1) }).optional(),
      crowd: z.boolean(),
    }),
    async answer(input, context) {
      const variants = input.variants.map((id) => ({
        name: context.variantName(id),
        scenario: context.model(id).scenario,
      }));
      const study = designStudy({ ...input, variants });
      const replications = await runReplications(study, replicationKeys(study.design), { progress: context.progress });
      return { design: study.design, replications };
    },
  }),

  bestSpot: defineQuery({
    lane: 'job',
    input: z.object({
      variant: z.string(),
      seed: seedSchema,
      place: z.string(),
      by: z.enum(['visits', 'effort']),
      candidates: z.int().min(1).max(SPOT_DEFAULTS.mostCandidates),
    }),
    answer: (input, context) =>
      searchSpots(context.model(input.variant), { ...input, sample: SPOT_DEFAULTS.sample }, context.progress),
  }),
};
