/** What the studio compares: a variant as it is now, or one of its runs as it was walked. */
import { z } from 'zod';
import type { StoredRun } from '../../crowd/stored-run.ts';
import { Model } from '../model.ts';
import type { QueryContext } from '../query.ts';
import { type Outcome, outcomeOf, outcomeOfRun } from './outcome.ts';

export const seedSchema = z.int().min(0);
export const sideSchema = z.object({ variant: z.string(), run: z.string().optional() });
export type Side = z.infer<typeof sideSchema>;

const walked = new WeakMap<StoredRun, Outcome>();

/** A run has its own seed. */
export async function outcomeOfSide(context: QueryContext, side: Side, seed: number): Promise<Outcome> {
  const { progress } = context;
  if (side.run === undefined) return outcomeOf(context.model(side.variant), { seed, progress });
  const run = context.run(side.run);
  const held = walked.get(run);
  if (held) return held;
  const model = new Model(run.scenario, context.model(side.variant, { lenient: true }));
  const outcome = await outcomeOfRun(model, run, { progress });
  walked.set(run, outcome);
  return outcome;
}

export async function outcomesOfSides(context: QueryContext, sides: Side[], seed: number): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const side of sides) outcomes.push(await outcomeOfSide(context, side, seed));
  return outcomes;
}
