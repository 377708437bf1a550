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
  private readonly waitingFor = new Map<number | undefined, Set<Person>>();
  private readonly forecourts = new Map<string, Forecourt>();

  constructor(scene: Scene) {
    this.scene = scene;
  }

  bar(person: Person, gate?: number): void {
    const { scene } = this;
    this.waitingFor.get(this.awaited.get(person))?.delete(person);
    this.awaited.set(person, gate);
    remembered(this.waitingFor, gate, () => new Set<Person>()).add(person);
    if (gate === undefined) scene.stand(person, 'barred');
    else scene.takeSpot(person, 'barred', this.forecourtOf(person, gate).freeSpot(scene.positionOf(person), person));
  }

  /** After these gates have changed: those who may now try again. */
  release(gates: readonly (number | undefined)[]): Person[] {
    const freed: Person[] = [];
    for (const gate of gates) {
      if (gate !== undefined && this.scene.closures.isClosed(gate)) continue;
      for (const person of this.waitingFor.get(gate) ?? []) if (person.stage === 'barred') freed.push(person);
      this.waitingFor.delete(gate);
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
