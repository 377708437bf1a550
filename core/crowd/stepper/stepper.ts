import { CROWD_PARAMETERS, TICK_SECONDS } from '../parameters.ts';
import { advance } from './advance.ts';
import { avoidWalls } from './avoid-walls.ts';
import { Bodies, type NewBody } from './bodies.ts';
import { resolveContacts } from './contacts.ts';
import { giveWay, weighClaims } from './give-way.ts';
import { keepDistance } from './keep-distance.ts';
import { lookRound } from './look-round.ts';
import { Neighbours } from './neighbours.ts';
import { dropUnseen } from './sight.ts';
import { Tick } from './tick.ts';
import type { Walls } from './walls.ts';
import { formWishes } from './wish.ts';

const { sightMetres } = CROWD_PARAMETERS.body;
const { denseSortTicks, sparseSortTicks, sparsePairsPerBody } = CROWD_PARAMETERS.cadence;

/** Moves bodies towards their targets, past each other and between the walls. It knows no routes and no schedules. */
export class Stepper {
  readonly bodies: Bodies;
  readonly neighbours: Neighbours;
  readonly tick: Tick;
  readonly walls: Walls;
  private readonly safeTicksBetweenSorts: number;
  private ticksToSort = 0;
  /** People look round on every other tick, and after each sort, which renames the slots. */
  private isTimeToLook = true;

  /** The fastest pace and the largest radius say how long a list of neighbours stays good. */
  constructor(walls: Walls, agents: number, fastestPace: number, largestRadius: number) {
    this.walls = walls;
    this.bodies = new Bodies(agents);
    this.neighbours = new Neighbours(this.bodies);
    this.tick = new Tick(this.bodies);
    const ticksToMeet = (sightMetres - 2 * largestRadius) / (2 * fastestPace * TICK_SECONDS);
    this.safeTicksBetweenSorts = Math.max(1, Math.floor(ticksToMeet));
  }

  /** The body is among everyone's neighbours from the next step on. */
  add(body: NewBody): number {
    const slot = this.bodies.add(body);
    this.neighbours.welcome(slot);
    this.ticksToSort = 0;
    return slot;
  }

  /** Puts a body on another layer, with the heading that it has. */
  move(slot: number, layer: number, x: number, y: number): void {
    const { bodies } = this;
    bodies.layer[slot] = layer;
    bodies.x[slot] = x;
    bodies.y[slot] = y;
    bodies.wallLeeway[slot] = 0;
    bodies.wallCell[slot] = 0;
    this.ticksToSort = 0;
  }

  /** Whether the next step sorts anyway, so that adding a body now costs nothing more. */
  get isAboutToSort(): boolean {
    return this.ticksToSort <= 0 || this.bodies.count === 0;
  }

  step(): void {
    const { bodies, tick, neighbours } = this;
    if (this.ticksToSort <= 0) {
      this.isTimeToLook = true;
      neighbours.sort();
      neighbours.findPairs();
      dropUnseen(bodies, neighbours.pairs, this.walls);
      const isSparse = neighbours.pairs.length / 2 < sparsePairsPerBody * bodies.count;
      this.ticksToSort = Math.min(this.safeTicksBetweenSorts, isSparse ? sparseSortTicks : denseSortTicks);
    }
    this.ticksToSort--;
    formWishes(bodies, tick);
    if (this.isTimeToLook) lookRound(bodies, tick, neighbours.pairs);
    this.isTimeToLook = !this.isTimeToLook;
    keepDistance(bodies, tick);
    avoidWalls(bodies, tick, this.walls);
    giveWay(bodies, tick);
    advance(bodies, tick);
    resolveContacts(bodies, tick);
    weighClaims(bodies, tick);
  }
}
