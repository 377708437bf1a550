import type { Agent } from '../agents/agent.ts';
import { drawAgent, drawAgents } from '../agents/draw.ts';
import { ignoreProgress, type ReportProgress } from '../common/progress.ts';
import { groundProblems } from '../ground/checks/index.ts';
import { buildGround, type Ground } from '../ground/ground.ts';
import { buildNavigation, type Navigation } from '../ground/navigation.ts';
import { budgetOf } from '../planning/plan.ts';
import { planningProblems } from '../planning/problems.ts';
import { type Planned, schedulesStillValid } from '../planning/reuse.ts';
import type { PlannerKind, Schedule } from '../planning/schedule.ts';
import { World } from '../planning/world.ts';
import { checkScenario } from '../scenario/checks/index.ts';
import type { Problem } from '../scenario/problem.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { planEverybody } from './plan-everybody.ts';

export interface SchedulesOptions {
  seed: number;
  planner?: PlannerKind;
  budget?: number;
  /** The most to use; the result is the same. */
  threads?: number;
  progress?: ReportProgress;
}

/** One for each planner. */
const MOST_KEPT_PLANS = 3;

/** The stages of one scenario, each made on first use. An edit makes a new model, which reuses what it can. */
export class Model {
  readonly scenario: Scenario;
  private built: { ground?: Ground; navigation?: Navigation; world?: World; problems?: Problem[] } = {};
  /** The latest that an earlier model built, until this one has its own. */
  private inherited: { ground?: Ground; navigation?: Navigation };
  private drawn: { seed: number; agents: Agent[] } | undefined;
  /** Those of earlier models too, until they are replaced. */
  private readonly plans: Map<string, Planned>;

  constructor(scenario: Scenario, previous?: Model) {
    this.scenario = scenario;
    this.inherited = {
      ground: previous?.built.ground ?? previous?.inherited.ground,
      navigation: previous?.built.navigation ?? previous?.inherited.navigation,
    };
    this.plans = new Map(previous?.plans);
    const parts = ['places', 'archetypes', 'populations'] as const;
    if (parts.every((part) => previous?.scenario[part] === scenario[part])) this.drawn = previous?.drawn;
  }

  ground(): Ground {
    this.built.ground ??= buildGround(this.scenario, this.inherited.ground);
    this.inherited.ground = undefined;
    return this.built.ground;
  }

  navigation(): Navigation {
    this.built.navigation ??= buildNavigation(this.ground(), this.scenario.places, this.inherited.navigation);
    this.inherited.navigation = undefined;
    return this.built.navigation;
  }

  world(): World {
    this.built.world ??= new World(this.scenario, this.navigation());
    return this.built.world;
  }

  /** In the order of the populations. */
  agents(seed: number): Agent[] {
    if (this.drawn?.seed !== seed) this.drawn = { seed, agents: drawAgents(this.scenario, seed) };
    return this.drawn.agents;
  }

  /** Draws nobody else. */
  agent(seed: number, id: string): Agent | undefined {
    return drawAgent(this.scenario, seed, id);
  }

  /** In the order of `agents`. Not to be changed. */
  async schedules({
    seed,
    planner = 'exact',
    threads = 1,
    progress = ignoreProgress,
    ...rest
  }: SchedulesOptions): Promise<Schedule[]> {
    const world = this.world();
    const budget = budgetOf(world, rest.budget);
    const key = `${seed} ${planner} ${budget}`;
    const earlier = this.plans.get(key);
    if (earlier?.world === world) return earlier.schedules;
    const agents = this.agents(seed);
    const known = earlier ? schedulesStillValid(earlier, world, agents) : [];
    const schedules = await planEverybody({ world, agents, known, planner, budget, threads, progress });
    this.plans.delete(key);
    this.plans.set(key, { world, agents, schedules });
    if (this.plans.size > MOST_KEPT_PLANS) this.plans.delete([...this.plans.keys()][0]);
    return schedules;
  }

  /** The planner is asked only once the scenario itself has no error. */
  problems(): Problem[] {
    const own = checkScenario(this.scenario);
    this.built.problems ??= [
      ...own,
      ...groundProblems(this.scenario, this.navigation()),
      ...(own.some(({ severity }) => severity === 'error') ? [] : planningProblems(this.world())),
    ];
    return this.built.problems;
  }
}
