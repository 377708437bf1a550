import FlatQueue from 'flatqueue';
import { mixKeys, uniformOf } from '../../agents/random.ts';
import { lengthOf } from '../../ground/mesh/plane.ts';
import type { Position } from '../../ground/types.ts';
import type { Person, Spot } from '../person.ts';
import type { Walls } from '../stepper/walls.ts';
import type { PlaceArea } from './area.ts';
import { leavesRoomToPass } from './passage.ts';

/** Leaves room to squeeze between two who wait. */
const SPACING_METRES = 0.85;
const JITTER_METRES = 0.24;
const KEPT_FREE_METRES = 1.1;
/** People spread over this many free spots, so that a few do not huddle. */
const CHOICE = 12;
const AREA_TRIES = 10;
const STEPS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

interface Cell {
  column: number;
  row: number;
  metres: number;
}

/** Where people stand about: spots on a loose lattice that all places share, so that no two are given the same. */
export class Lattice {
  readonly walls: Walls;
  private readonly spots = new Map<string, Spot>();

  constructor(walls: Walls) {
    this.walls = walls;
  }

  spotAt(floor: number, column: number, row: number): Spot {
    const name = `${floor} ${column} ${row}`;
    let spot = this.spots.get(name);
    if (!spot) {
      const jitter = (axis: number): number => (uniformOf(mixKeys(column, row), axis) - 0.5) * JITTER_METRES;
      spot = { x: column * SPACING_METRES + jitter(0), y: row * SPACING_METRES + jitter(1), floor, isTaken: false };
      this.spots.set(name, spot);
    }
    return spot;
  }

  /** The one at `own` if that is free, else the nearer of two drawn from all over the area. Undefined if it is about full. */
  freeSpotIn(area: PlaceArea, person: Person, from: Position, own?: Position): Spot | undefined {
    let best: Spot | undefined;
    for (let attempt = 0; attempt < AREA_TRIES; attempt++) {
      const point = attempt === 0 && own ? own : area.randomPoint(person);
      if (!point) break;
      const spot = this.spotAt(point.floor, cellOf(point.x), cellOf(point.y));
      if (spot.isTaken || !area.contains(spot.floor, spot.x, spot.y) || !this.fitsBody(spot)) continue;
      if (!this.walls.isClear(point.floor, point.x, point.y, spot.x, spot.y)) continue;
      if (point === own) return spot;
      if (best) return metresBetween(spot, from) < metresBetween(best, from) ? spot : best;
      best = spot;
    }
    return best;
  }

  fitsBody({ floor, x, y }: Position): boolean {
    return this.walls.clearanceAt(floor, x, y) >= 0.25;
  }
}

const cellOf = (metres: number): number => Math.round(metres / SPACING_METRES);

export const metresBetween = (one: Position, other: Position): number => lengthOf(one.x - other.x, one.y - other.y);

/** The spots before a door, nearest first. They are found as they are needed, by flooding the ground from it. */
export class Forecourt {
  /** How far the spot that was last given out lies from the door. */
  edgeMetres = 0;
  private readonly lattice: Lattice;
  private readonly door: Position;
  private readonly isKeptFree: ((point: Position) => boolean) | undefined;
  private readonly spots: Spot[] = [];
  private readonly reached = new Set<Spot>();
  private readonly frontier = new FlatQueue<Cell>();

  constructor(lattice: Lattice, door: Position, isKeptFree?: (point: Position) => boolean) {
    this.isKeptFree = isKeptFree;
    this.lattice = lattice;
    this.door = door;
    for (const [east, north] of [[0, 0], ...STEPS]) this.reach(door, cellOf(door.x) + east, cellOf(door.y) + north, 0);
  }

  /** Of the free spots nearest the door, one on the person's side of the crowd. Undefined if the ground is full. */
  freeSpot(from: Position, person: Person): Spot | undefined {
    let best: Spot | undefined;
    let least = Infinity;
    let choices = CHOICE;
    for (let index = 0; choices > 0 && (index < this.spots.length || this.findAnother()); index++) {
      const spot = this.spots[index];
      if (spot.isTaken) continue;
      choices--;
      const cost = metresBetween(spot, from) + 3 * person.random();
      if (cost < least) [best, least] = [spot, cost];
    }
    if (best) this.edgeMetres = metresBetween(best, this.door);
    return best;
  }

  private findAnother(): boolean {
    const { lattice, door } = this;
    for (let cell = this.frontier.pop(); cell; cell = this.frontier.pop()) {
      const spot = lattice.spotAt(door.floor, cell.column, cell.row);
      for (const [east, north] of STEPS) this.reach(spot, cell.column + east, cell.row + north, cell.metres);
      if (metresBetween(spot, door) < KEPT_FREE_METRES || !lattice.fitsBody(spot)) continue;
      if (!leavesRoomToPass(lattice.walls, spot) || this.isKeptFree?.(spot)) continue;
      this.spots.push(spot);
      return true;
    }
    return false;
  }

  private reach(from: Position, column: number, row: number, metresBefore: number): void {
    const spot = this.lattice.spotAt(from.floor, column, row);
    if (this.reached.has(spot) || !this.lattice.walls.isClear(from.floor, from.x, from.y, spot.x, spot.y)) return;
    this.reached.add(spot);
    // The straight line makes the crowd round; the other term makes it go on growing round corners.
    const metres = Math.max(metresBetween(spot, this.door), metresBefore + SPACING_METRES / 2);
    this.frontier.push({ column, row, metres }, metres);
  }
}
