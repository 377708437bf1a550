/** Small runs with every position kept, for the tests and the validation. */
import { drawAgents } from '../../agents/draw.ts';
import { buildGround } from '../../ground/ground.ts';
import { buildNavigation } from '../../ground/navigation.ts';
import { planAgent } from '../../planning/plan.ts';
import { World } from '../../planning/world.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import type { Frame } from '../frames/frame.ts';
import type { FrameListener } from '../frames/sampler.ts';
import { Simulation } from '../simulation.ts';
import type { RunRecord } from '../stored-run.ts';

export interface Sample {
  agent: number;
  /** Since the day began. */
  seconds: number;
  x: number;
  y: number;
  floor: number;
  doing: number;
}

export interface Trial {
  record: RunRecord;
  fps: number;
  /** The same samples, by agent and by frame. Someone who never appeared has no track. */
  tracks: Sample[][];
  frames: Sample[][];
}

/** Schedules everyone on this thread. */
export function simulationOf(scenario: Scenario, seed = 1, listeners: FrameListener[] = []): Simulation {
  const world = new World(scenario, buildNavigation(buildGround(scenario), scenario.places));
  const agents = drawAgents(scenario, seed);
  const schedules = agents.map((agent) => planAgent(world, agent));
  return new Simulation({ world, agents, schedules, seed, listeners });
}

export function runTrial(scenario: Scenario, seed = 1, fps = 10): Trial {
  const tracks: Sample[][] = [];
  const frames: Sample[][] = [];
  const onFrame = ({ count, agent, x, y, floor, doing }: Frame, number: number): void => {
    const samples = Array.from({ length: count }, (_, row) => {
      return { agent: agent[row], seconds: number / fps, x: x[row], y: y[row], floor: floor[row], doing: doing[row] };
    });
    frames.push(samples);
    for (const sample of samples) {
      tracks[sample.agent] ??= [];
      tracks[sample.agent].push(sample);
    }
  };
  const simulation = simulationOf(scenario, seed, [{ fps, onFrame }]);
  while (simulation.tick());
  return { record: simulation.finish(), fps, tracks: tracks.filter(Boolean), frames };
}
