import type { Automaton } from '../../activity/automaton.ts';
import type { TopologicalGraph } from '../../ground/types.ts';
import { leastEffortOf } from '../exact/duties.ts';
import type { Outing } from '../outing.ts';
import { approachTo } from './approaches.ts';
import { Pages } from './pages.ts';

/** The paper's estimate of the remaining effort: that of the tasks, and of walking d1 at this pace and d2 in all. */
export class Estimate {
  readonly d2Cache: Pages;
  private readonly automaton: Automaton;
  private readonly taskEffort: number[];
  private readonly nearest: Float64Array[];
  private readonly perMetre: number[];
  private readonly leastPerMetre: number;

  constructor(outing: Outing, automaton: Automaton, graph: TopologicalGraph) {
    this.automaton = automaton;
    const efforts = outing.stops.map((_, step) => leastEffortOf(outing, step));
    this.taskEffort = automaton.foldBackwards((situation, later) =>
      automaton.transitions[situation].reduce(
        (least, { step, to }) => Math.min(least, efforts[step] + later[to]),
        automaton.dropsToEnd(situation),
      ),
    );
    this.nearest = outing.stops.map(({ candidates }) => approachTo(graph, candidates).metres);
    this.perMetre = outing.agent.paces.map(({ cost, speed }) => cost / speed);
    this.leastPerMetre = outing.effortPerMetre(0);
    this.d2Cache = new Pages(automaton.transitions.length, graph.nodeCount);
  }

  at(node: number, situation: number, pace: number): number {
    let walking = this.automaton.accepting[situation] ? 0 : Infinity;
    for (const { step, to } of this.automaton.transitions[situation]) {
      const d1 = this.nearest[step][node];
      const effort = d1 * this.perMetre[pace] + Math.max(0, this.d2(node, to) - d1) * this.leastPerMetre;
      if (effort < walking) walking = effort;
    }
    return walking + this.taskEffort[situation];
  }

  /** Over the sequences that are left, the least distance to the furthest task. */
  private d2(node: number, situation: number): number {
    if (this.automaton.accepting[situation]) return 0;
    const row = this.d2Cache.row(situation);
    if (Number.isNaN(row[node])) {
      let least = Infinity;
      for (const { step, to } of this.automaton.transitions[situation])
        least = Math.min(least, Math.max(this.nearest[step][node], this.d2(node, to)));
      row[node] = least;
    }
    return row[node];
  }
}
