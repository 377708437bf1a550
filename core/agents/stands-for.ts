import { sumBy } from '../common/numbers.ts';
import type { Scenario } from '../scenario/scenario.ts';

/** What whoever reads a crowd's figures must be told if its bodies are not the real people, one for one. */
export function sampleWarning({ populations }: Pick<Scenario, 'populations'>): string | undefined {
  if (populations.every(({ count, standsFor = 1 }) => count === 0 || standsFor === 1)) return undefined;
  const planned = sumBy(populations, ({ count }) => count);
  const real = Math.round(sumBy(populations, ({ count, standsFor = 1 }) => count * standsFor));
  return (
    `One body is one planned person: ${planned.toLocaleString('en')} walk here, and stand for ${real.toLocaleString('en')} real people. ` +
    `Densities, queues and delays are those of the bodies alone, so real streets are ${real >= planned ? 'busier' : 'quieter'}.`
  );
}
