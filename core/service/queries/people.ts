import { z } from 'zod';
import { InputError, namingFile } from '../../common/input-error.ts';
import { branchShares, pathsTaken } from '../../planning/branch-shares.ts';
import { planAgent } from '../../planning/plan.ts';
import { summariseSituations } from '../../planning/situations.ts';
import { activitiesHolding } from '../../scenario/edits/activity-tree.ts';
import { libraryOf } from '../../scenario/edits/library.ts';
import { isPlatform } from '../../scenario/vehicles/calls.ts';
import { defineQuery } from '../query.ts';

const file = { name: z.string(), bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array) };

function reading<Result>(name: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw namingFile(error, name);
  }
}

export const peopleQueries = {
  situations: defineQuery({
    lane: 'instant',
    input: z.object({ variant: z.string(), activity: z.string() }),
    answer: ({ variant, activity }, context) =>
      summariseSituations(context.model(variant, { lenient: true }).scenario, activity),
  }),

  branchShares: defineQuery({
    lane: 'schedules',
    input: z.object({ variant: z.string(), seed: z.number(), activity: z.string() }),
    async answer({ variant, seed, activity }, context) {
      const model = context.model(variant);
      const schedules = await model.schedules({ seed, progress: context.progress });
      return branchShares(model.world(), activity, model.agents(seed), schedules);
    },
  }),

  /** The paths of the nodes that one person's schedule takes: in `activity` if their day holds it, else in their own. */
  branchTaken: defineQuery({
    lane: 'instant',
    input: z.object({ variant: z.string(), seed: z.number(), agent: z.string(), activity: z.string() }),
    answer({ variant, seed, agent: id, activity: shown }, context) {
      const model = context.model(variant);
      const agent = model.agent(seed, id);
      if (!agent) return null;
      const activity = activitiesHolding(shown, model.scenario.activities).has(agent.activity) ? shown : agent.activity;
      return { activity, paths: pathsTaken(model.world(), agent, planAgent(model.world(), agent), activity) };
    },
  }),

  /** Any scenario file will do: its archetypes and activities are taken, with what they need. */
  readLibrary: defineQuery({
    lane: 'job',
    input: z.object(file),
    async answer({ name, bytes }) {
      const { scenarioFromBytes } = await import('../../formats/scenario-file.ts');
      return libraryOf(reading(name, () => scenarioFromBytes(bytes)));
    },
  }),

  readTimetable: defineQuery({
    lane: 'job',
    input: z.object({ ...file, variant: z.string(), place: z.string() }),
    async answer({ name, bytes, variant, place }, context) {
      const { readTimetable } = await import('../../formats/vehicles/timetable.ts');
      const { places, day } = context.model(variant, { lenient: true }).scenario;
      const platform = places.filter(isPlatform).find(({ id }) => id === place);
      if (!platform) throw new InputError(`there is no platform "${place}"`);
      return reading(name, () => readTimetable(bytes, platform, day));
    },
  }),

  readArrivals: defineQuery({
    lane: 'job',
    input: z.object({ ...file, variant: z.string() }),
    async answer({ name, bytes, variant }, context) {
      const { readArrivals } = await import('../../formats/arrivals.ts');
      const { places } = context.model(variant, { lenient: true }).scenario;
      return reading(name, () => readArrivals(bytes, places));
    },
  }),
};
