import { cachedBy } from '../common/cached.ts';
import type { Population, Scenario } from '../scenario/scenario.ts';

const weightsOf = cachedBy(
  (populations: Population[]) => new Map(populations.map(({ id, standsFor = 1 }) => [id, standsFor])),
);

/** How many real people a planned person stands for in footfall and visits. */
export const realPeopleOf = ({ populations }: Scenario, { population }: { population?: string }): number =>
  weightsOf(populations).get(population ?? '') ?? 1;
