/** Section 6.2 of the paper: how much the simulated and the observed schedules of a setup have in common. */

import { agentDrawer } from '../../agents/draw.ts';
import { sumOf } from '../../common/numbers.ts';
import { planAgent } from '../plan.ts';
import type { World } from '../world.ts';
import { type Setup, visitsKey } from './setups.ts';

const NO_SCHEDULE = '(no schedule)';

export interface Sampling {
  seed: number;
  /** Simulated in each setup. */
  people: number;
}

/** Shares, from 0 to 1. */
export interface Scores {
  /** The sum, over runs of visits, of the smaller of the observed and the simulated share. */
  intersection: number;
  /** Of the observed, those that no simulated person does. */
  neverGenerated: number;
  /** Of the simulated, those that nobody was observed to do. */
  neverObserved: number;
}

export interface SetupScores extends Scores {
  setup: string;
  observations: number;
  /** The most common first. */
  sequences: { visits: string; observed: number; simulated: number }[];
}

/** The count of each run of visits. */
export function simulateSetup(
  world: World,
  setup: Pick<Setup, 'population' | 'namesTasks'>,
  { seed, people }: Sampling,
): Map<string, number> {
  const draw = agentDrawer(world.scenario, setup.population, seed);
  const counts = new Map<string, number>();
  for (let index = 0; index < people; index++) {
    const agent = draw(index);
    const { effort, visits } = planAgent(world, agent);
    const key = effort === null ? NO_SCHEDULE : visitsKey(setup, agent, visits);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}

export function scoreSetup(world: World, setup: Setup, sampling: Sampling): SetupScores {
  const simulated = simulateSetup(world, setup, sampling);
  const observations = sumOf([...setup.observed.values()]);
  const sequences = [...new Set([...setup.observed.keys(), ...simulated.keys()])]
    .map((visits) => ({
      visits,
      observed: (setup.observed.get(visits) ?? 0) / observations,
      simulated: (simulated.get(visits) ?? 0) / sampling.people,
    }))
    .sort((a, b) => b.observed - a.observed || b.simulated - a.simulated);
  return {
    setup: setup.name,
    observations,
    intersection: sumOf(sequences.map((shares) => Math.min(shares.observed, shares.simulated))),
    neverGenerated: sumOf(sequences.map((shares) => (shares.simulated === 0 ? shares.observed : 0))),
    neverObserved: sumOf(sequences.map((shares) => (shares.observed === 0 ? shares.simulated : 0))),
    sequences,
  };
}

/** Each setup counts the same. */
export function meanScores(setups: readonly Scores[]): Scores {
  const mean = (score: keyof Scores): number => sumOf(setups.map((setup) => setup[score])) / setups.length;
  return {
    intersection: mean('intersection'),
    neverGenerated: mean('neverGenerated'),
    neverObserved: mean('neverObserved'),
  };
}
