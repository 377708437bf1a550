import type { Part } from '../../activity/unfold.ts';
import { ORIGIN, type Outing } from '../outing.ts';
import { ROUNDING_SECONDS } from './space.ts';

/** Bounds need tables of duties by duties; past this, some are left out of them. */
const MOST_DUTIES = 160;
/** Stands for a leg that cannot be walked, where a cost has to be finite. */
export const BARRED_METRES = 1e7;

/** Leaves of which at least one has to be done. No two duties share a leaf. */
export interface Duty {
  leaves: Part[];
  /** The distinct steps of those leaves. */
  steps: number[];
  opens: number;
  closes: number;
  leastSeconds: number;
  leastEffort: number;
}

function compulsoryLeaves(part: Part): Part[][] {
  if (part.skipDrops === 0) return [];
  if (part.kind === 'task') return [[part]];
  if (part.kind !== 'either') return part.children.slice(0, part.least).flatMap(compulsoryLeaves);
  const branches = part.children.map(compulsoryLeaves);
  const count = Math.min(...branches.map((branch) => branch.length));
  return Array.from({ length: count }, (_, at) => branches.flatMap((branch) => branch[at]));
}

export function leastEffortOf({ stops }: Outing, step: number): number {
  const { candidates, effortRate, placeEfforts = [] } = stops[step];
  const preference = placeEfforts.length > 0 ? placeEfforts.reduce((a, b) => Math.min(a, b)) : 0;
  return candidates.leastSeconds * effortRate + preference;
}

/** `isOpen` says whether one of some leaves is still to be done at the start of the plan. */
export function dutiesOf(outing: Outing, isOpen: (leaves: Part[]) => boolean): Duty[] {
  return compulsoryLeaves(outing.agenda.activity.root)
    .filter(isOpen)
    .slice(-MOST_DUTIES)
    .map((leaves) => {
      const steps = [...new Set(leaves.map((leaf) => leaf.step))];
      const candidates = steps.map((step) => outing.stops[step].candidates);
      return {
        leaves,
        steps,
        opens: Math.min(...candidates.map(({ opens }) => opens)),
        closes: Math.max(...candidates.map(({ closes }) => closes)),
        leastSeconds: Math.min(...candidates.map(({ leastSeconds }) => leastSeconds)),
        leastEffort: Math.min(...steps.map((step) => leastEffortOf(outing, step))),
      };
    });
}

/** The shortest way from any place of one step to any place of a duty. */
export function metresToDuty(outing: Outing, step: number, duty: Duty): number {
  let least = Infinity;
  for (const target of duty.steps)
    for (const metres of outing.table(step, target) ?? [0]) if (metres < least) least = metres;
  return least;
}

function leafComesFirst(leaf: Part, other: Part): boolean {
  let common = leaf;
  while (common.parent && !(common.first <= other.first && other.first < common.end)) common = common.parent;
  return (common.kind === 'sequence' || common.kind === 'repeat') && leaf.first < other.first;
}

/** Which duties can follow which, and how far apart they are. Tables have a row for each duty and a last for the origin. */
export class DutyLegs {
  readonly duties: readonly Duty[];
  /** Infinite if the second cannot be the next duty after the first. */
  readonly metres: Float64Array;
  readonly mayBeLast: boolean[];
  private readonly direct: Float64Array;
  private readonly earliest: number[];
  private readonly speed: number;

  constructor(outing: Outing, duties: readonly Duty[]) {
    const count = duties.length;
    this.duties = duties;
    this.speed = outing.fastestPace.speed;
    this.direct = Float64Array.from(
      [...duties.map((duty) => duty.steps), [ORIGIN]].flatMap((steps) =>
        duties.map((duty) => Math.min(...steps.map((step) => metresToDuty(outing, step, duty)))),
      ),
    );
    this.earliest = duties.map((duty, at) =>
      Math.max(duty.opens, outing.start.time + this.direct[count * count + at] / this.speed),
    );
    const precedes = duties.map((_, first) => duties.map((__, second) => this.mustPrecede(first, second)));
    this.mayBeLast = precedes.map((row) => !row.includes(true));
    this.metres = this.direct.map((metres, cell) => {
      const [from, to] = [Math.floor(cell / count), cell % count];
      if (from === count) return precedes.some((row) => row[to]) ? Infinity : metres;
      const isBarred =
        from === to || precedes[to][from] || duties.some((_, third) => this.isInTheWay(from, to, third, precedes));
      return isBarred ? Infinity : metres;
    });
  }

  /** The earliest start of `to` after starting `from` at `start`; infinite if that is too late. */
  private startAfter(from: number, start: number, to: number): number {
    const { duties } = this;
    const arrive = start + duties[from].leastSeconds + this.direct[from * duties.length + to] / this.speed;
    return arrive > duties[to].closes + ROUNDING_SECONDS ? Infinity : Math.max(arrive, this.earliest[to]);
  }

  private mustPrecede(first: number, second: number): boolean {
    const { duties } = this;
    if (first === second) return false;
    if (this.startAfter(second, this.earliest[second], first) === Infinity) return true;
    return duties[first].leaves.every((leaf) => duties[second].leaves.every((other) => leafComesFirst(leaf, other)));
  }

  /** Whether a third duty fits neither before nor after the pair. */
  private isInTheWay(from: number, to: number, third: number, precedes: boolean[][]): boolean {
    if (third === from || third === to) return false;
    const { earliest } = this;
    const fitsBefore =
      !precedes[from][third] && this.startAfter(from, this.startAfter(third, earliest[third], from), to) < Infinity;
    return (
      !fitsBefore &&
      (precedes[third][to] || this.startAfter(to, this.startAfter(from, earliest[from], to), third) === Infinity)
    );
  }
}
