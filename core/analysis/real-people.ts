import { cachedBy } from '../common/cached.ts';
import type { Population, Scenario } from '../scenario/scenario.ts';

const weightsOf = cachedBy(
  (populations: Population[]) => new Map(populations.map(({ id, standsFor = 1 }) => [id, standsFor])),
);

/** How many real people a planned person stands for in footfall and visits. */
export const realPeopleOf = ({ populations }: Scenario, { population }: { population?: string }): number =>
  weightsOf(populations).get(population ?? '') ?? 1;

/** The most that any planned person stands for, and at least 1. */
export const mostRealPeople = ({ populations }: Scenario): number =>
  Math.max(1, ...populations.map(({ count, standsFor = 1 }) => (count > 0 ? standsFor : 1)));
