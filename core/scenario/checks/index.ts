import { cachedBy } from '../../common/cached.ts';
import { InputError } from '../../common/input-error.ts';
import type { Problem } from '../problem.ts';
import type { Scenario } from '../scenario.ts';
import { vehicles } from '../vehicles/checks.ts';
import { activityShape } from './activity-shape.ts';
import { appointments } from './appointments.ts';
import { Findings } from './findings.ts';
import { gatesAndSignals } from './gates-and-signals.ts';
import { ownPlaces } from './own-places.ts';
import { queues } from './queues.ts';
import { ranges } from './ranges.ts';
import { readableHours } from './readable-hours.ts';
import { references } from './references.ts';
import { uniqueIds } from './unique-ids.ts';

const RULES: Record<string, (findings: Findings) => void> = {
  'unique-ids': uniqueIds,
  references,
  ranges,
  'gates-and-signals': gatesAndSignals,
  queues,
  appointments,
  'readable-hours': readableHours,
  'activity-shape': activityShape,
  'own-places': ownPlaces,
  vehicles,
};

/** The problems that show without building the ground. */
export const checkScenario = cachedBy((scenario: Scenario): Problem[] =>
  Object.entries(RULES).flatMap(([name, rule]) => {
    const findings = new Findings(scenario, name);
    rule(findings);
    return findings.problems;
  }),
);

/** Planning and walking rely on there being no error. */
export function refuseErrors(scenario: Scenario): void {
  const [first, ...others] = checkScenario(scenario).filter(({ severity }) => severity === 'error');
  if (!first) return;
  const more = others.length > 0 ? ` (${others.length} more ${others.length === 1 ? 'error' : 'errors'})` : '';
  throw new InputError(`${first.message}${more}`, { where: first.field });
}
