import { z } from 'zod';
import type { Agent } from '../../agents/agent.ts';
import { LAST_CLOCK_SECONDS } from '../../common/clock.ts';
import { type DepartureSweep, sweepDepartures } from '../../planning/explain/sweep.ts';
import { type WhyNot, whyNot } from '../../planning/explain/why-not.ts';
import { type WhyThis, whyThis } from '../../planning/explain/why-this.ts';
import { survey } from '../../planning/survey/fit.ts';
import type { World } from '../../planning/world.ts';
import { defineQuery, type QueryContext } from '../query.ts';
import { learningIn, regularIn } from '../timeline/regulars.ts';

const seconds = z.number().min(0).max(LAST_CLOCK_SECONDS);
const planner = z.enum(['exact', 'paper', 'reactive']).optional();
/** `leave` replaces the person's own departure. `regulars` is a run whose expected delays count. */
const ofPerson = z.object({
  variant: z.string(),
  seed: z.number(),
  regulars: z.string().optional(),
  agent: z.string(),
  leave: seconds.optional(),
});

/** Null if an edit has taken the person away. */
function about<Answer>(
  { agent: id, leave, ...input }: z.infer<typeof ofPerson>,
  context: QueryContext,
  answer: (world: World, agent: Agent) => Answer | undefined,
): Answer | null {
  const model = context.model(input.variant);
  const drawn = model.agent(input.seed, id);
  if (!drawn) return null;
  const { world, agent } = regularIn(model.world(), learningIn(context, input), {
    ...drawn,
    leave: leave ?? drawn.leave,
  });
  return answer(world, agent) ?? null;
}

export const planningQueries = {
  whyThis: defineQuery({
    lane: 'instant',
    input: ofPerson.extend({ planner }),
    answer: (input, context): WhyThis | null =>
      about(input, context, (world, agent) => whyThis(world, agent, { planner: input.planner })),
  }),

  /** Null if the person has a schedule. */
  whyNot: defineQuery({
    lane: 'instant',
    input: ofPerson,
    answer: (input, context): WhyNot | null => about(input, context, whyNot),
  }),

  departureSweep: defineQuery({
    lane: 'instant',
    input: ofPerson.extend({
      span: z
        .tuple([seconds, seconds])
        .refine(([from, to]) => from <= to)
        .optional(),
    }),
    answer: (input, context): DepartureSweep | null =>
      about(input, context, (world, agent) => sweepDepartures(world, agent, { span: input.span })),
  }),

  representativeness: defineQuery({
    lane: 'job',
    input: z.object({
      variant: z.string(),
      seed: z.number(),
      name: z.string(),
      bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array),
      people: z.int().min(1).max(100_000).optional(),
      fit: z.boolean().optional(),
      holdOut: z.array(z.string()).optional(),
    }),
    async answer({ variant, name, bytes, people = 1000, ...options }, context) {
      const { readSetups } = await import('../observations.ts');
      const model = context.model(variant);
      const setups = readSetups(model.scenario, { name, bytes });
      return survey(model.world(), setups, { ...options, people, progress: context.progress });
    },
  }),
};
