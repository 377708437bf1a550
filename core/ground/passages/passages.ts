import { cachedBy } from '../../common/cached.ts';
import { distanceBetween, type Point, pointBetween } from '../../common/geometry.ts';
import { gateCrossing, metresBefore } from '../gates.ts';
import type { FloorGround, Ground } from '../ground.ts';
import { SegmentIndex } from '../mesh/segment-index.ts';
import { freeSpaceOf } from '../routing/free-space.ts';
import type { Route } from '../types.ts';
import { findNarrows, type Narrows } from './narrows.ts';

/** Somewhere that only so many can pass in a second: a door, any other narrow spot, or the way onto a connector. */
export interface Passage extends Narrows {
  index: number;
  floor: number;
  /** An index in `ground.links`, and the stop at which people get on. The line then has no length. */
  ride?: { link: number; stop: number };
  /** An index in `ground.gates`, if it is a door with a service. The line is then the door's. */
  ticketGate?: number;
}

/** The stretch from point `segment` of a route to the next goes through a passage. */
export interface PassageCrossing {
  passage: number;
  segment: number;
  /** What is left of the route there. */
  remainingMetres: number;
  /** From the left of its line to the right. Always true of a ride. */
  isForward: boolean;
}

const CABINET_REACH_METRES = 1.3;

const narrowsOf = cachedBy((floor: FloorGround) => findNarrows(freeSpaceOf(floor)));

export function isLeftOf({ from, to }: Pick<Passage, 'from' | 'to'>, x: number, y: number): boolean {
  return (to[0] - from[0]) * (y - from[1]) > (to[1] - from[1]) * (x - from[0]);
}

/** Whether a narrow spot lies between the cabinets of a ticket gate. */
function isPartOf(gate: Narrows, { from, to, middle }: Narrows): boolean {
  const [before, beforeFrom, beforeTo] = [middle, from, to].map((point) => metresBefore(gate, ...point));
  const squaredAside = distanceBetween(middle, gate.middle) ** 2 - before ** 2;
  const isParallel = Math.abs(beforeFrom - beforeTo) < distanceBetween(from, to) / 2;
  return isParallel && Math.abs(before) < CABINET_REACH_METRES && squaredAside < (gate.widthMetres / 2) ** 2;
}

/** The passages of a ground, with every gate open. The same ground gives the same list on any thread. */
export class Passages {
  readonly list: Passage[] = [];
  private readonly floors: { first: number; lines: SegmentIndex }[];
  private readonly firstOfLink: number[];

  constructor({ floors, gates, links }: Ground) {
    const { list } = this;
    this.floors = floors.map((ground, floor) => {
      const first = list.length;
      const ticketGates = gates.flatMap(({ service, from, to, floor: own }, ticketGate) =>
        service && own === floor
          ? { from, to, middle: pointBetween(from, to), widthMetres: distanceBetween(from, to), ticketGate }
          : [],
      );
      const others = narrowsOf(ground).filter((line) => !ticketGates.some((gate) => isPartOf(gate, line)));
      const narrows = [...others, ...ticketGates];
      for (const line of narrows) list.push({ ...line, index: list.length, floor });
      return { first, lines: new SegmentIndex(narrows.flatMap(({ from, to }) => [...from, ...to])) };
    });
    this.firstOfLink = links.map(({ stops, widthMetres }, link) => {
      stops.forEach(({ x, y, floor }, stop) => {
        const at: Point = [x, y];
        list.push({ from: at, to: at, middle: at, widthMetres, index: list.length, floor, ride: { link, stop } });
      });
      return list.length - stops.length;
    });
  }

  ofRide(link: number, fromStop: number): Passage {
    return this.list[this.firstOfLink[link] + fromStop];
  }

  /** The narrow spots that a straight line goes through, in order, each with the share of the line before it. */
  across(floor: number, a: Point, b: Point): { passage: Passage; share: number }[] {
    const { first, lines } = this.floors[floor];
    const crossed: { passage: Passage; share: number }[] = [];
    for (const line of lines.nearLine(a[0], a[1], b[0], b[1])) {
      const passage = this.list[first + line];
      const share = gateCrossing(passage, a, b);
      if (share !== undefined) crossed.push({ passage, share });
    }
    return crossed.sort((one, other) => one.share - other.share);
  }

  /** In the order in which the route meets them. */
  along({ points, floors, remainingMetres, rides }: Route): PassageCrossing[] {
    const crossings: PassageCrossing[] = [];
    for (let segment = 0; segment < floors.length - 1; segment++) {
      const [before, after] = [remainingMetres[segment], remainingMetres[segment + 1]];
      const ride = rides.find((candidate) => candidate.segment === segment);
      if (ride) {
        const passage = this.ofRide(ride.link, ride.fromStop).index;
        crossings.push({ passage, segment, remainingMetres: before, isForward: true });
      } else if (floors[segment] === floors[segment + 1]) {
        const a: Point = [points[2 * segment], points[2 * segment + 1]];
        const b: Point = [points[2 * segment + 2], points[2 * segment + 3]];
        for (const { passage, share } of this.across(floors[segment], a, b)) {
          const metres = before + share * (after - before);
          crossings.push({
            passage: passage.index,
            segment,
            remainingMetres: metres,
            isForward: isLeftOf(passage, ...a),
          });
        }
      }
    }
    return crossings;
  }
}

export const passagesOf: (ground: Ground) => Passages = cachedBy((ground: Ground) => new Passages(ground));
