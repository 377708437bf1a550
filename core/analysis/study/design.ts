/** A study is a table of cases by seeds. Each entry is a replication, which depends on nothing but its case and its seed. */

import { InputError } from '../../common/input-error.ts';
import { refuseErrors } from '../../scenario/checks/index.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { findThing, nameOf } from '../../scenario/things.ts';
import { needsCrowd, SWEEPS, type Sweep, sweepInWords, sweptValueInWords, withSweptValue } from './sweep.ts';

export const STUDY_LIMITS = { cases: 100, seeds: 1000 } as const;

export interface NamedScenario {
  name: string;
  scenario: Scenario;
}

export interface StudyRequest {
  variants: NamedScenario[];
  seeds: number[];
  sweep?: Sweep;
  /** Walks every replication as a crowd too. */
  crowd?: boolean;
  /** A place whose visits are counted; by default the one that is swept. */
  place?: string;
}

/** Everything that is needed to read the replications. Differences are from the first case. */
export interface StudyDesign {
  cases: string[];
  seeds: number[];
  crowd: boolean;
  /** What is swept, in words. */
  sweep?: string;
  place?: { id: string; name: string };
}

export interface Study {
  design: StudyDesign;
  /** One for each case. */
  scenarios: Scenario[];
}

export interface ReplicationKey {
  /** An index in the cases. */
  case: number;
  seed: number;
}

function casesOf({ variants, sweep }: StudyRequest): NamedScenario[] {
  if (!sweep) return variants;
  return variants.flatMap(({ name, scenario }) =>
    sweep.values.map((value) => {
      const words = sweptValueInWords(sweep.kind, value);
      return {
        name: variants.length > 1 ? `${name}, ${words}` : words,
        scenario: withSweptValue(scenario, sweep, value),
      };
    }),
  );
}

function watchedPlace({ variants, sweep, place }: StudyRequest): StudyDesign['place'] {
  const id = place ?? (sweep && SWEEPS[sweep.kind].of === 'place' ? sweep.id : undefined);
  if (id === undefined) return undefined;
  const found = variants.map(({ scenario }) => findThing(scenario, 'place', id)).find(Boolean);
  if (!found) throw new InputError(`there is no place "${id}" whose visits could be counted`);
  return { id, name: nameOf(found) };
}

export function designStudy(request: StudyRequest): Study {
  const { variants, seeds, sweep, crowd } = request;
  const count = variants.length * (sweep?.values.length ?? 1);
  if (count > STUDY_LIMITS.cases) throw new InputError(`${count} cases are past the limit of ${STUDY_LIMITS.cases}`);
  const cases = casesOf(request);
  const scenarios = cases.map(({ scenario }) => scenario);
  for (const scenario of scenarios) refuseErrors(scenario);
  const design = {
    cases: cases.map(({ name }) => name),
    seeds,
    crowd: Boolean(crowd) || needsCrowd(sweep),
    sweep: sweep && sweepInWords(variants[0].scenario, sweep),
    place: watchedPlace(request),
  };
  return { design, scenarios };
}

/** Seed by seed, so that an unfinished study is still made of pairs. */
export function replicationKeys({ cases, seeds }: StudyDesign): ReplicationKey[] {
  return seeds.flatMap((seed) => cases.map((_, index) => ({ case: index, seed })));
}

export const replicationName = (key: ReplicationKey): string => `${key.case}/${key.seed}`;
