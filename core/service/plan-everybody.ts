import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Worker } from 'node:worker_threads';
import type { Agent } from '../agents/agent.ts';
import type { ReportProgress } from '../common/progress.ts';
import type { SharedNavigation } from '../ground/navigation.ts';
import type { Delays } from '../planning/delays.ts';
import { planAgent } from '../planning/plan.ts';
import type { PlannerKind, Schedule } from '../planning/schedule.ts';
import type { World } from '../planning/world.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { startWorker } from './start-worker.ts';

interface Request {
  world: World;
  agents: readonly Agent[];
  /** Schedules that need no planning, by the person's index. */
  known: readonly (Schedule | undefined)[];
  planner: PlannerKind;
  budget: number;
  threads: number;
  progress: ReportProgress;
}

/** What a helping thread is given. All threads take the next of `waiting` by adding to `cursor`. */
export interface PlanningJob extends Pick<Request, 'agents' | 'planner' | 'budget'> {
  scenario: Scenario;
  navigation: SharedNavigation;
  delays: Delays;
  waiting: Int32Array;
  cursor: Int32Array;
}

export type PlannedBatch = [person: number, schedule: Schedule][];

const TURN_MS = 25;
/** A thread has to build the ground again, which is worth it only for this much planning. */
const WORK_FOR_A_THREAD_MS = 1000;
/** The first people pay for the router and the compiler, and say little about the rest. */
const WARM_UP_TURNS = 4;
/** Each holds a town. */
const MOST_THREADS = 8;

/** Plans on this thread, and starts others once it is clear that they will pay. */
class Crew {
  private readonly request: Request;
  private readonly schedules: (Schedule | undefined)[];
  private readonly waiting: Int32Array;
  private readonly cursor = new Int32Array(new SharedArrayBuffer(4));
  private readonly helpers: Worker[] = [];
  private left: number;
  private fault: unknown;
  private wake = (): void => {};

  constructor(request: Request) {
    this.request = request;
    this.schedules = request.agents.map((_, person) => request.known[person]);
    this.waiting = Int32Array.from(request.agents.keys()).filter((person) => !request.known[person]);
    this.left = this.waiting.length;
  }

  async run(leavesAllToHelpers: boolean): Promise<Schedule[]> {
    try {
      if (leavesAllToHelpers) this.hire(Infinity);
      for (let turn = 0; this.left > 0; turn++) {
        this.request.progress(1 - this.left / this.waiting.length, 'Planning');
        const msEach = leavesAllToHelpers && this.helpers.length > 0 ? undefined : this.takeTurn();
        if (msEach === undefined) await this.news();
        else if (this.helpers.length > 0) await nextTurn();
        else if (turn >= WARM_UP_TURNS || (turn > 0 && msEach > WORK_FOR_A_THREAD_MS)) this.hire(msEach * this.left);
        if (this.fault) throw this.fault;
      }
      return this.schedules as Schedule[];
    } finally {
      await Promise.all(this.helpers.map((helper) => helper.terminate()));
    }
  }

  /** Returns the time that a person took, or undefined if nobody was left to take. */
  private takeTurn(): number | undefined {
    const { world, agents, planner, budget } = this.request;
    const began = performance.now();
    let planned = 0;
    do {
      const person = this.waiting[Atomics.add(this.cursor, 0, 1)];
      if (person === undefined) break;
      this.schedules[person] = planAgent(world, agents[person], { planner, budget });
      this.left--;
      planned++;
    } while (performance.now() - began < TURN_MS);
    return planned > 0 ? (performance.now() - began) / planned : undefined;
  }

  /** Also wakes now and then, so that a cancellation is noticed. */
  private news(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, 4 * TURN_MS);
      this.wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  private hire(workLeftMs: number): void {
    const { world, agents, planner, budget, threads } = this.request;
    const count = Math.min(threads - 1, MOST_THREADS - 1, this.left - 1, Math.floor(workLeftMs / WORK_FOR_A_THREAD_MS));
    if (count < 1) return;
    const { waiting, cursor } = this;
    const workerData: PlanningJob = {
      scenario: world.scenario,
      navigation: world.navigation.share(),
      delays: world.delays,
      agents,
      planner,
      budget,
      waiting,
      cursor,
    };
    while (this.helpers.length < count) {
      const helper = startWorker('planning', { workerData });
      helper.on('message', (batch: PlannedBatch) => {
        for (const [person, schedule] of batch) this.schedules[person] = schedule;
        this.left -= batch.length;
        this.wake();
      });
      helper.on('error', (error) => {
        this.fault = error;
      });
      this.helpers.push(helper);
    }
  }
}

/** `leavesAllToHelpers` takes the timing out of who plans whom, for a test of the threads. */
export function planEverybody(request: Request, { leavesAllToHelpers = false } = {}): Promise<Schedule[]> {
  // An activity past the limits is refused here, and not in a thread, from which its error would come back as a fault.
  for (const activity of new Set(request.agents.map((agent) => agent.activity))) request.world.agendaOf(activity);
  return new Crew(request).run(leavesAllToHelpers);
}
