/** Small runs with every position kept, for the tests and the validation. */
import type { Agent } from '../../agents/agent.ts';
import { drawAgents } from '../../agents/draw.ts';
import { buildGround } from '../../ground/ground.ts';
import { buildNavigation } from '../../ground/navigation.ts';
import { planAgent } from '../../planning/plan.ts';
import { World } from '../../planning/world.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import type { Frame } from '../frames/frame.ts';
import type { FrameListener } from '../frames/sampler.ts';
import { TICK_SECONDS } from '../parameters.ts';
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

export interface Experiment {
  record: RunRecord;
  fps: number;
  /** The same samples, by agent and by frame. Someone who never appeared has no track. */
  tracks: Sample[][];
  frames: Sample[][];
}

export interface ExperimentOptions {
  seed?: number;
  fps?: number;
  /** Stops this long after the day's start. */
  seconds?: number;
  /** Changes people after they are drawn. */
  adjust?: (agent: Agent, index: number) => Agent;
}

/** Schedules everyone on this thread. */
export function simulationOf(
  scenario: Scenario,
  options: ExperimentOptions = {},
  listeners: FrameListener[] = [],
): Simulation {
  const { seed = 1, adjust = (agent) => agent } = options;
  const world = new World(scenario, buildNavigation(buildGround(scenario), scenario.places));
  const agents = drawAgents(scenario, seed).map(adjust);
  const schedules = agents.map((agent) => planAgent(world, agent));
  return new Simulation({ world, agents, schedules, seed, listeners });
}

export function runExperiment(scenario: Scenario, options: ExperimentOptions = {}): Experiment {
  const { fps = 10, seconds = Infinity } = options;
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
  const simulation = simulationOf(scenario, options, [{ fps, onFrame }]);
  while (simulation.tick() && simulation.scene.ticks * TICK_SECONDS <= seconds);
  return { record: simulation.finish(), fps, tracks: tracks.filter(Boolean), frames };
}
