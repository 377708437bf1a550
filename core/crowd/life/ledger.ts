import type { Agent } from '../../agents/agent.ts';
import { roundedTo } from '../../common/numbers.ts';
import type { Lived, QueueLeft } from '../stored-run.ts';

export type Spending = 'nothing' | 'walking' | 'waiting' | 'barred' | 'queueing' | 'task';

/** Where someone's time and effort went, at the rates by which their schedule was made. */
export class Ledger {
  /** Effort a second, of what they carry. */
  load = 0;
  readonly queuesLeft: QueueLeft[] = [];
  private readonly agent: Agent;
  private spending: Spending = 'nothing';
  private rate = 0;
  private walkingRate = 0;
  private sinceSeconds = 0;
  private seconds = 0;
  private effort = 0;
  private metres = 0;
  private queuedSeconds = 0;
  private walkingSeconds = 0;
  /** What the same walks and rides take with nobody about. */
  private freeSeconds = 0;

  constructor(agent: Agent) {
    this.agent = agent;
  }

  /** From now on. `ownRate` is the cost of the pace or of the task. */
  spend(seconds: number, spending: Spending, ownRate = 0): void {
    const spent = this.spending === 'nothing' ? 0 : seconds - this.sinceSeconds;
    this.seconds += spent;
    this.effort += spent * this.rate;
    if (this.spending === 'queueing') this.queuedSeconds += spent;
    if (this.spending === 'walking') this.walkingSeconds += spent;
    this.sinceSeconds = seconds;
    this.spending = spending;
    if (spending === 'walking') this.walkingRate = ownRate + this.load;
    if (spending === 'waiting') this.rate = this.agent.waitCost;
    else this.rate = spending === 'queueing' || spending === 'barred' ? this.agent.queueCost : ownRate + this.load;
  }

  /** A stop at a ticket gate, which was spent as walking. All but `waitSeconds` of it is what anybody takes. */
  addStopOnWay(seconds: number, waitSeconds: number): void {
    this.walkingSeconds -= seconds;
    this.queuedSeconds += waitSeconds;
    this.effort += seconds * (this.agent.queueCost - this.walkingRate);
  }

  addEffort(effort: number): void {
    this.effort += effort;
  }

  addWalk(metres: number, freeSeconds: number): void {
    this.metres += metres;
    this.freeSeconds += freeSeconds;
  }

  close(seconds: number): Lived {
    this.spend(seconds, 'nothing');
    return {
      seconds: roundedTo(this.seconds, 1),
      effort: roundedTo(this.effort, 1),
      metres: roundedTo(this.metres, 1),
      queuedSeconds: roundedTo(this.queuedSeconds, 1),
      heldUpSeconds: roundedTo(Math.max(0, this.walkingSeconds - this.freeSeconds), 1),
    };
  }
}
