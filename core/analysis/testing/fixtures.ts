import { rectangle } from '../../common/geometry.ts';
import { ChunkEncoder } from '../../crowd/frames/chunk-encoder.ts';
import { DOING, Frame } from '../../crowd/frames/frame.ts';
import type { AgentRecord, FrameChunk, RunRecord, StoredRun } from '../../crowd/stored-run.ts';
import type { Schedule, Visit } from '../../planning/schedule.ts';
import type { Point } from '../../scenario/map.ts';
import { emptyScenario, type Scenario } from '../../scenario/scenario.ts';
import type { TimedLeg } from '../timed-legs.ts';

export const START = 16 * 3600;

/** A corridor 100 m by 10 m from an office to a home, with two bakeries, and a gap in a wall half way. */
export function corridor(): Scenario {
  const scenario = emptyScenario('Corridor');
  scenario.day.end = '16:30';
  scenario.map.areas = [{ id: 'corridor', name: 'Corridor', outline: rectangle(0, 0, 100, 10) }];
  scenario.map.walls = [{ id: 'wall', path: rectangle(50, 0, 50, 10).slice(1, 3) }];
  scenario.map.doors = [{ id: 'gap', from: [50, 4], to: [50, 6] }];
  scenario.map.counters = [{ id: 'middle', from: [52, 0], to: [52, 10] }];
  scenario.tasks = [
    { id: 'bread', duration: 20, effort: 1, penalty: 0.5 },
    { id: 'rest', duration: 0 },
  ];
  scenario.placeTypes = [{ id: 'office' }, { id: 'bakery', tasks: ['bread'] }, { id: 'home', tasks: ['rest'] }];
  scenario.places = [
    { id: 'office', type: 'office', at: [2, 5] },
    { id: 'near', name: 'Near Bakery', type: 'bakery', at: [20, 5] },
    { id: 'far', name: 'Far Bakery', type: 'bakery', at: [80, 5] },
    { id: 'home', type: 'home', at: [98, 5] },
  ];
  const children = ['bread', 'rest'].map((task) => ({ kind: 'task' as const, task }));
  scenario.activities = [{ id: 'errand', root: { kind: 'sequence', children } }];
  scenario.archetypes = [{ id: 'walker', paces: [{ id: 'walk', speed: { uniform: [1, 1.5] }, cost: 1 }], waitCost: 1 }];
  const leave = { uniform: ['16:00', '16:01'] as [string, string] };
  scenario.populations = [
    { id: 'all', archetype: 'walker', activity: 'errand', count: 12, from: { place: 'office' }, leave },
  ];
  return scenario;
}

export function visit(task: string, place: string, fields: Partial<Visit> = {}): Visit {
  return {
    task,
    place,
    pace: 'walk',
    distance: 10,
    arrive: START,
    start: START,
    finish: START,
    latestStart: START,
    ...fields,
  };
}

export function schedule(id: string, effort: number | null, visits: Visit[]): Schedule {
  const status = effort === null ? 'infeasible' : 'planned';
  return { id, population: 'all', activity: 'errand', from: 'office', leave: START, status, effort, visits };
}

export function leg(people: number, ...points: Point[]): TimedLeg {
  return {
    people,
    ends: [],
    walks: [{ people, setOut: START, arrive: START, secondsAt: () => START }],
    route: { points: Float64Array.from(points.flat()), floors: new Int32Array(points.length), rides: [] },
  };
}

export interface Pose {
  at: Point;
  doing?: keyof typeof DOING;
  floor?: number;
}

/** Where someone is, so many seconds into the run; nowhere if they are not in the crowd. */
export type Motion = (seconds: number) => Pose | undefined;

export function agentRecord(index: number, visits: AgentRecord['visits'] = []): AgentRecord {
  return {
    id: `all#${index + 1}`,
    population: 'all',
    outcome: 'finished',
    from: 'office',
    plannedLeave: START,
    leave: START,
    visits,
    dropped: [],
  };
}

/** A run in which people move exactly as they are told to. */
export function scriptedRun(
  scenario: Scenario,
  seconds: number,
  motions: Motion[],
  record: Partial<RunRecord> = {},
): StoredRun {
  const chunks: FrameChunk[] = [];
  const [encoder, frame] = [new ChunkEncoder(1, (chunk) => chunks.push(chunk)), new Frame()];
  for (let second = 0; second <= seconds; second++) {
    frame.reset(START + second, motions.length);
    for (const [agent, motion] of motions.entries()) {
      const pose = motion(second);
      if (!pose) continue;
      const row = frame.count++;
      frame.agent[row] = agent;
      [frame.x[row], frame.y[row]] = pose.at;
      frame.floor[row] = pose.floor ?? 0;
      frame.doing[row] = DOING[pose.doing ?? 'walking'];
    }
    encoder.add(frame);
  }
  encoder.finish();
  const agents = motions.map((_, index) => agentRecord(index));
  const summary = {
    agents: agents.length,
    finished: agents.length,
    infeasible: 0,
    unfinished: 0,
    replanned: 0,
    abandoned: 0,
    stuck: 0,
    counters: [],
  };
  return {
    scenario,
    seed: 1,
    record: { summary, span: [START, START + seconds], agents, moments: [], crossings: [], queues: [], ...record },
    chunkSpans: chunks.map(({ startSeconds, endSeconds }) => [startSeconds, endSeconds]),
    chunk: (index) => chunks[index],
  };
}
