import { lengthOf } from '../../ground/mesh/plane.ts';
import type { Position } from '../../ground/types.ts';
import { STROLL_METRES_PER_SECOND } from '../../planning/outing.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import { freeSpotNear } from '../spots/free-spot.ts';
import { metresBetween } from '../spots/waiting-spots.ts';
import type { PlatformGround } from './platform-ground.ts';

const { doorFlow, reachMetres, metresPerPersonAhead } = CROWD_PARAMETERS.vehicles;
/** Turns are given out every few ticks, and that must not slow the door. */
const CARRIED_SECONDS = 0.6;
const SPARE_METRES = 0.03;

/** The doors of a platform's vehicles: how fast they pass people, and which of them somebody makes for. */
export class Doors {
  /** How many have chosen each to board by. */
  readonly boarders: number[];
  readonly secondsEach: number;
  private readonly scene: Scene;
  private readonly ground: PlatformGround;
  private readonly freeFrom: number[];

  constructor(scene: Scene, ground: PlatformGround) {
    this.scene = scene;
    this.ground = ground;
    this.boarders = ground.doorsteps.map(() => 0);
    this.freeFrom = ground.doorsteps.map(() => -Infinity);
    this.secondsEach = 1 / (doorFlow * ground.doorWidthMetres);
  }

  /** The first step through a door takes as long as any other. */
  open(): void {
    this.freeFrom.fill(this.scene.seconds + this.secondsEach / 2);
  }

  isFree(door: number): boolean {
    return this.freeFrom[door] <= this.scene.seconds;
  }

  pass(door: number, people: number): void {
    this.freeFrom[door] =
      Math.max(this.freeFrom[door], this.scene.seconds - CARRIED_SECONDS) + people * this.secondsEach;
  }

  /** How far somebody is from being able to step on; 0 or less if they can. */
  metresShort(person: Person, door: number): number {
    const { frame, doorsteps, doorWidthMetres } = this.ground;
    const [{ x, y }, step] = [this.scene.positionOf(person), doorsteps[door]];
    const aside = Math.max(0, Math.abs(frame.alongOf(x, y) - step.alongMetres) - doorWidthMetres / 2);
    return lengthOf(aside, frame.depthOf(x, y) - frame.depthOf(step.x, step.y)) - reachMetres;
  }

  /** Undefined while there is no room before the door. */
  landingFor(person: Person, door: number): Position | undefined {
    const { doorsteps, doorWidthMetres } = this.ground;
    return freeSpotNear(this.scene, person, doorsteps[door], doorWidthMetres / 2 + reachMetres, SPARE_METRES);
  }

  /** With time in hand, people walk along the platform to where fewer wait: some readily, and some hardly at all. */
  toWaitAt(person: Person, secondsInHand: number): number {
    const reluctance = person.random();
    return this.cheapest(person, (door, metres) => {
      const lateSeconds = Math.max(0, metres / STROLL_METRES_PER_SECOND - secondsInHand);
      const crowded = this.ground.hasSpotAt(door) ? 0 : this.ground.frame.lengthMetres;
      return (
        reluctance * metres + metresPerPersonAhead * (this.boarders[door] + lateSeconds / this.secondsEach) + crowded
      );
    });
  }

  /** The door by which they would be aboard soonest. `ahead` is how many go through a door before them. */
  quickest(person: Person, ahead: (door: number) => number): number {
    const { speed } = person.itinerary.pace;
    return this.cheapest(
      person,
      (door, metres) => Math.max(metres / speed, ahead(door) * this.secondsEach) + metres / speed / 4,
    );
  }

  private cheapest(person: Person, costOf: (door: number, metres: number) => number): number {
    const from = this.scene.positionOf(person);
    const costs = this.ground.doorsteps.map((step, door) => costOf(door, metresBetween(from, step)));
    return costs.indexOf(Math.min(...costs));
  }
}
