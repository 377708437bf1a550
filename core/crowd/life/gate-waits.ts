import { remembered } from '../../common/cached.ts';
import { distanceBetween, nearestOnSegment, type Point, pointBetween } from '../../common/geometry.ts';
import { isLeftOf } from '../../ground/passages/passages.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import { Forecourt } from '../spots/waiting-spots.ts';

/** People gather before each part of a gate that is about this wide. */
const PART_METRES = 4;
const BEFORE_GATE_METRES = 0.45;

/** Those who stand before a closed door or street until it opens. */
export class GateWaits {
  private readonly scene: Scene;
  /** Undefined stands for any gate: they have no way at all. */
  private readonly awaited = new Map<Person, number | undefined>();
  private readonly forecourts = new Map<string, Forecourt>();

  constructor(scene: Scene) {
    this.scene = scene;
  }

  bar(person: Person, gate?: number): void {
    const { scene } = this;
    this.awaited.set(person, gate);
    if (gate === undefined) scene.stand(person, 'barred');
    else scene.takeSpot(person, 'barred', this.forecourtOf(person, gate).freeSpot(scene.positionOf(person), person));
  }

  /** After gates have changed: those who may now try again. */
  release(): Person[] {
    const freed: Person[] = [];
    for (const [person, gate] of this.awaited) {
      const isBarred = person.stage === 'barred';
      if (isBarred && gate !== undefined && this.scene.closures.now.includes(gate)) continue;
      this.awaited.delete(person);
      if (isBarred) freed.push(person);
    }
    return freed;
  }

  private forecourtOf({ seenX, seenY }: Person, gate: number): Forecourt {
    const line = this.scene.ground.gates[gate];
    const { from, to, floor } = line;
    const metres = distanceBetween(from, to);
    const parts = Math.ceil(metres / PART_METRES);
    const nearest = nearestOnSegment([seenX, seenY], from, to);
    const part = Math.min(parts - 1, Math.floor((parts * distanceBetween(from, nearest)) / metres));
    const toLeft = ((isLeftOf(line, seenX, seenY) ? 1 : -1) * BEFORE_GATE_METRES) / metres;
    return remembered(this.forecourts, `${gate} ${part} ${toLeft > 0}`, () => {
      // A line across a street may reach into the houses.
      const before = ([x, y]: Point): Point => [x - toLeft * (to[1] - from[1]), y + toLeft * (to[0] - from[0])];
      const middle = before(pointBetween(from, to, (part + 0.5) / parts));
      const [x, y] = this.scene.walls.isClear(floor, seenX, seenY, ...middle) ? middle : before(nearest);
      const door = this.scene.world.navigation.router().standingPoint({ x, y, floor }) ?? { x, y, floor };
      return new Forecourt(this.scene.lattice, door);
    });
  }
}
