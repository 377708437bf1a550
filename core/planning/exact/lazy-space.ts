import { LazyAutomaton } from '../../activity/lazy-automaton.ts';
import type { Outing } from '../outing.ts';
import { DutyBound } from './duty-bound.ts';
import {
  BOUND_SIZE,
  EFFORT_LEFT,
  EFFORT_OF_A_DROP,
  LATEST_FINISH,
  type Move,
  ON_ARRIVAL,
  ROUNDING_SECONDS,
  type SearchSpace,
  TIMED_EFFORT_LEFT,
} from './space.ts';

const MOST_AUTOMATON_BYTES = 2 ** 28;

/** For activities with too many situations to list: a milestone is a situation of the lazy automaton. */
export class LazySpace implements SearchSpace {
  starts: ReadonlyMap<number, number>;
  readonly bounds: Float64Array;
  readonly boundStride = 0;
  readonly secondWorth = 0;
  readonly moves: Move[];
  work = 0;
  private readonly outing: Outing;
  private readonly mayDrop: boolean;
  private readonly left: DutyBound;
  private automaton: LazyAutomaton;

  constructor(outing: Outing, mayDrop: boolean) {
    const { leaves } = outing.agenda.activity;
    this.outing = outing;
    this.mayDrop = mayDrop;
    this.automaton = new LazyAutomaton(outing.agenda.activity, mayDrop);
    this.starts = outing.situationsIn(this.automaton);
    const situations = [...this.starts.keys()];
    this.left = new DutyBound(outing, (duty) =>
      situations.every((start) => duty.some((leaf) => !this.automaton.isClosed(start, leaf.first))),
    );
    this.moves = leaves.map((_, at) => ({ step: 0, to: 0, drops: 0, offset: at * BOUND_SIZE, table: undefined }));
    this.bounds = new Float64Array(leaves.length * BOUND_SIZE);
  }

  listMoves(situation: number, step: number, time: number): number {
    const { automaton, outing, left, bounds } = this;
    const { leaves } = outing.agenda.activity;
    const nextCount = automaton.listNext(situation);
    this.work += leaves.length + left.enter(automaton, situation);
    let count = 0;
    for (let next = 0; next < nextCount; next++) {
      const leaf = automaton.nextLeaves[next];
      const { candidates } = outing.stops[leaves[leaf].step];
      const latestFinish = this.mayDrop ? Infinity : left.latestFinish(leaf);
      const latestStart = Math.min(candidates.closes, latestFinish - candidates.leastSeconds);
      if (Math.max(time, candidates.opens) > latestStart + ROUNDING_SECONDS) continue;
      const move = this.moves[count++];
      move.step = leaves[leaf].step;
      move.to = leaf;
      move.drops = automaton.nextDrops[next];
      move.table = outing.table(step, move.step);
      const effort = this.mayDrop
        ? left.rebate + Math.max(0, left.missedAfter(leaf, time) - move.drops) * EFFORT_OF_A_DROP
        : left.effortAfter(leaf);
      bounds[move.offset + EFFORT_LEFT] = effort;
      bounds[move.offset + TIMED_EFFORT_LEFT] = effort;
      bounds[move.offset + LATEST_FINISH] = latestFinish;
      bounds[move.offset + ON_ARRIVAL + EFFORT_LEFT] = effort + left.leastEfforts[move.step];
      bounds[move.offset + ON_ARRIVAL + LATEST_FINISH] = latestStart;
    }
    return count;
  }

  milestoneAfter(situation: number, move: Move): number {
    return this.automaton.after(situation, move.to);
  }

  dropsToEnd(situation: number): number {
    return this.automaton.dropsToEnd(situation);
  }

  rankOf(situation: number): number {
    return this.automaton.rankOf(situation);
  }

  restart(): void {
    this.automaton = new LazyAutomaton(this.outing.agenda.activity, this.mayDrop);
    this.starts = this.outing.situationsIn(this.automaton);
    this.left.forget();
  }

  isOutOfMemory(): boolean {
    return this.automaton.bytes > MOST_AUTOMATON_BYTES;
  }
}
