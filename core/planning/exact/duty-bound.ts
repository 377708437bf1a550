import type { LazyAutomaton } from '../../activity/lazy-automaton.ts';
import type { Part } from '../../activity/unfold.ts';
import type { Outing } from '../outing.ts';
import { assignmentPotentials } from './assignment.ts';
import { BARRED_METRES, type Duty, DutyLegs, dutiesOf, leastEffortOf, metresToDuty } from './duties.ts';
import { ROUNDING_SECONDS } from './space.ts';
import { TreeBound } from './tree-bound.ts';

/** Duties with a number each, the least first. */
interface Ranking {
  duties: Int32Array;
  values: Float64Array;
}

function rankingOf(values: readonly number[]): Ranking {
  const order = [...values.keys()]
    .filter((duty) => values[duty] < Infinity)
    .sort((a, b) => values[a] - values[b] || a - b);
  return { duties: Int32Array.from(order), values: Float64Array.from(order, (duty) => values[duty]) };
}

/**
 * What the duties that are still open say about the rest of a long day. Each must be walked to from another and left
 * for another, which is an assignment problem; its potentials are found once, and bound the walk from any situation.
 */
export class DutyBound {
  /** For each step. */
  readonly leastEfforts: number[];
  /** The most that places which the person likes can take off, and strolls across areas between two duties. */
  readonly rebate: number;
  private readonly outing: Outing;
  private readonly duties: Duty[];
  private readonly dutyOfLeaf: Int32Array;
  private readonly perMetre: number;
  /** Potentials of leaving and of reaching each duty. The last are of leaving the origin and of ending. */
  private readonly leaving: Float64Array;
  private readonly reaching: Float64Array;
  /** For each duty, the others by what coming from them costs above the potentials. */
  private readonly comingFrom: Ranking[];
  /** For each step, the duties by the latest finish of the step that lets them start. */
  private readonly deadlines: (Ranking | undefined)[] = [];
  /** Undefined where windows make the assignment the better bound. */
  private readonly tree: TreeBound | undefined;
  private treeMetres = new Float64Array(0);
  private situation = -1;
  private readonly isOpen: Uint8Array;
  private readonly shares: Float64Array;
  private openEffort = 0;
  private openWalk = 0;

  constructor(outing: Outing, isOpen: (leaves: Part[]) => boolean) {
    const { leaves, steps } = outing.agenda.activity;
    this.outing = outing;
    this.duties = dutiesOf(outing, isOpen);
    this.leastEfforts = steps.map((_, step) => leastEffortOf(outing, step));
    this.dutyOfLeaf = new Int32Array(leaves.length).fill(-1);
    for (const [at, duty] of this.duties.entries()) for (const leaf of duty.leaves) this.dutyOfLeaf[leaf.first] = at;
    this.perMetre = outing.effortPerMetre(outing.stops.some((stop) => stop.unloads) ? 0 : outing.load);
    this.rebate = leaves.reduce((sum, { step }, leaf) => {
      const isShortcut =
        this.dutyOfLeaf[leaf] < 0 &&
        outing.stops[step].candidates.places.some((place) => outing.world.endsAtArea(place));
      const strolled = isShortcut ? outing.strollMetres(step) * this.perMetre : 0;
      return sum + Math.min(0, this.leastEfforts[step] - strolled);
    }, 0);
    const count = this.duties.length;
    const legs = new DutyLegs(outing, this.duties);
    const { metres, mayBeLast } = legs;
    const costs = new Float64Array((count + 1) ** 2).map((_, cell) => {
      const [from, to] = [Math.floor(cell / (count + 1)), cell % (count + 1)];
      if (to === count) return mayBeLast[from] || count === 0 ? 0 : BARRED_METRES;
      return Math.min(BARRED_METRES, metres[from * count + to]);
    });
    ({ rows: this.leaving, columns: this.reaching } = assignmentPotentials(costs, count + 1));
    this.comingFrom = this.duties.map((_, to) =>
      rankingOf(this.duties.map((__, from) => metres[from * count + to] - this.leaving[from] - this.reaching[to])),
    );
    const tree = new TreeBound(legs);
    const assigned = [...this.leaving, ...this.reaching].reduce((sum, potential) => sum + potential, 0);
    this.tree = tree.metresFromOrigin > assigned ? tree : undefined;
    this.isOpen = new Uint8Array(count);
    this.shares = new Float64Array(count);
  }

  forget(): void {
    this.situation = -1;
    this.treeMetres = new Float64Array(0);
  }

  /** The other methods answer for the situation that was entered last. Returns the work done. */
  enter(automaton: LazyAutomaton, situation: number): number {
    if (situation === this.situation) return 0;
    this.situation = situation;
    const { duties, isOpen, shares } = this;
    for (let duty = 0; duty < duties.length; duty++) {
      isOpen[duty] = 0;
      for (const leaf of duties[duty].leaves) if (!automaton.isClosed(situation, leaf.first)) isOpen[duty] = 1;
    }
    this.openEffort = this.rebate;
    this.openWalk = this.reaching[duties.length];
    for (let duty = 0; duty < duties.length; duty++) {
      if (!isOpen[duty]) continue;
      shares[duty] = this.reaching[duty] + Math.min(BARRED_METRES, this.firstOpen(this.comingFrom[duty], -1));
      this.openWalk += shares[duty] + this.leaving[duty];
      this.openEffort += Math.max(0, duties[duty].leastEffort);
    }
    return this.spanOpenDuties(situation);
  }

  /** After doing a leaf next. */
  effortAfter(leaf: number): number {
    const duty = this.dutyOfLeaf[leaf];
    if (duty >= 0)
      return this.openEffort - Math.max(0, this.duties[duty].leastEffort) + this.metresFrom(duty) * this.perMetre;
    // The leaf is no duty, and any of them may come after it.
    let least = Infinity;
    for (let next = 0; next < this.duties.length; next++)
      if (this.isOpen[next]) least = Math.min(least, this.metresFrom(next));
    return this.openEffort + (least < Infinity ? least * this.perMetre : 0);
  }

  /** The latest finish of a leaf that leaves time to reach each of the other duties. */
  latestFinish(leaf: number): number {
    return this.firstOpen(this.deadlinesOf(leaf), this.dutyOfLeaf[leaf]);
  }

  /** How many duties can no longer be met after doing a leaf next. */
  missedAfter(leaf: number, time: number): number {
    const { duties, values } = this.deadlinesOf(leaf);
    const { opens, leastSeconds } = this.outing.stops[this.outing.agenda.activity.leaves[leaf].step].candidates;
    const finish = Math.max(time, opens) + leastSeconds - ROUNDING_SECONDS;
    let missed = 0;
    for (let at = 0; at < duties.length && values[at] < finish; at++)
      if (this.isOpen[duties[at]] && duties[at] !== this.dutyOfLeaf[leaf]) missed++;
    return missed;
  }

  /** Of a walk that begins at one open duty and goes through the others. */
  private metresFrom(duty: number): number {
    const spanned = this.tree ? this.treeMetres[this.situation] + this.tree.tolls[duty] : 0;
    return Math.max(0, spanned, this.openWalk - this.shares[duty]);
  }

  private spanOpenDuties(situation: number): number {
    if (!this.tree || !Number.isNaN(this.treeMetres[situation] ?? Number.NaN)) return 0;
    if (situation >= this.treeMetres.length) {
      const grown = new Float64Array(2 * situation + 64).fill(Number.NaN);
      grown.set(this.treeMetres);
      this.treeMetres = grown;
    }
    this.treeMetres[situation] = this.tree.metresThrough(this.isOpen);
    return (this.isOpen.reduce((sum, open) => sum + open, 0) ** 2) >> 4;
  }

  private firstOpen({ duties, values }: Ranking, except: number): number {
    for (let at = 0; at < duties.length; at++) if (this.isOpen[duties[at]] && duties[at] !== except) return values[at];
    return Infinity;
  }

  private deadlinesOf(leaf: number): Ranking {
    const { outing } = this;
    const { step } = outing.agenda.activity.leaves[leaf];
    this.deadlines[step] ??= rankingOf(
      this.duties.map((duty) => duty.closes - metresToDuty(outing, step, duty) / outing.fastestPace.speed),
    );
    return this.deadlines[step];
  }
}
