import { distanceBetween, type Point, pointBetween } from '../../common/geometry.ts';
import type { Position } from '../../ground/types.ts';
import { distanceTo, type Segment } from '../../scenario/edits/map-geometry.ts';
import type { Walls } from '../stepper/walls.ts';
import { leavesRoomToPass } from './passage.ts';
import { metresBetween } from './waiting-spots.ts';

const SPACING_METRES = 0.65;
const FIRST_METRES = 0.9;
const WALL_METRES = 0.38;
const DIRECTIONS = 24;
/** A line goes on past a doorway, but not down a long passage in which nobody may stand. */
const MOST_SKIPPED = 12;

/** The points that queues run through, so that one queue keeps clear of another and of itself. */
export class QueueGround {
  private readonly cells = new Map<string, Position[]>();

  add(point: Position): void {
    const name = `${point.floor} ${Math.floor(point.x)} ${Math.floor(point.y)}`;
    this.cells.set(name, [...(this.cells.get(name) ?? []), point]);
  }

  isFree(point: Position): boolean {
    for (let cell = 0; cell < 9; cell++) {
      const name = `${point.floor} ${Math.floor(point.x) + (cell % 3) - 1} ${Math.floor(point.y) + Math.floor(cell / 3) - 1}`;
      if (this.cells.get(name)?.some((other) => metresBetween(other, point) < SPACING_METRES - 0.05)) return false;
    }
    return true;
  }
}

/** From the head of a drawn line, evenly along it. */
function pointsOn(path: readonly Point[], floor: number): Position[] {
  const points: Position[] = [];
  let along = 0;
  for (const [index, to] of path.slice(1).entries()) {
    const metres = distanceBetween(path[index], to);
    for (; along < metres; along += SPACING_METRES) {
      const [x, y] = pointBetween(path[index], to, along / metres);
      points.push({ x, y, floor });
    }
    along -= metres;
  }
  return points;
}

/**
 * Where a queue stands: on its drawn line as far as that goes, and else in a line that keeps to a wall if there is one,
 * which leaves the street free.
 */
export class QueueLine {
  private readonly points: Position[] = [];
  private readonly walls: Walls;
  private readonly ground: QueueGround;
  private readonly isKeptFree: (point: Position) => boolean;
  private readonly doorways: readonly Segment[];
  private end: Position | undefined;
  private angle: number | undefined;

  constructor(
    walls: Walls,
    ground: QueueGround,
    door: Position,
    isKeptFree: (point: Position) => boolean,
    doorways: readonly Segment[],
  ) {
    this.doorways = doorways;
    this.walls = walls;
    this.ground = ground;
    this.isKeptFree = isKeptFree;
    this.end = door;
  }

  /** Makes a drawn path the line's beginning. Nobody stands where `fitsBody` says no. */
  follow(path: readonly Point[], floor: number, fitsBody: (point: Position) => boolean): void {
    const points = pointsOn(path, floor).filter(fitsBody);
    if (points.length === 0) return;
    for (const point of points) this.ground.add(point);
    this.points.push(...points);
    this.end = points[points.length - 1];
    const before = points.at(-2);
    if (before) this.angle = Math.atan2(this.end.y - before.y, this.end.x - before.x);
  }

  /** Undefined once the line has run into a dead end. */
  pointAt(position: number): Position | undefined {
    let skipped = 0;
    while (this.points.length <= position && this.end) {
      const point = this.nextPoint(this.end);
      this.end = skipped > MOST_SKIPPED ? undefined : point;
      if (!point) break;
      this.ground.add(point);
      const isBeforeDoor = this.doorways.some((span) => distanceTo([point.x, point.y], span) < WALL_METRES + 0.2);
      skipped = !isBeforeDoor && leavesRoomToPass(this.walls, point) ? 0 : skipped + 1;
      if (skipped === 0) this.points.push(point);
    }
    return this.points[position];
  }

  private nextPoint(from: Position): Position | undefined {
    const { walls } = this;
    const { floor } = from;
    const step = this.angle === undefined ? FIRST_METRES : SPACING_METRES;
    let best: { point: Position; angle: number; cost: number } | undefined;
    for (let direction = 0; direction < DIRECTIONS; direction++) {
      const turn = (2 * Math.PI * direction) / DIRECTIONS;
      const angle = (this.angle ?? 0) + turn;
      const point = { x: from.x + step * Math.cos(angle), y: from.y + step * Math.sin(angle), floor };
      const clearance = walls.clearanceAt(floor, point.x, point.y);
      const cost = Math.abs(clearance - WALL_METRES) + (this.angle === undefined ? 0 : 0.4 * (1 - Math.cos(turn)));
      if (clearance < 0.25 || (best && cost >= best.cost) || !this.ground.isFree(point)) continue;
      if (this.isKeptFree(point)) continue;
      if (walls.isClear(floor, from.x, from.y, point.x, point.y)) best = { point, angle, cost };
    }
    this.angle = best?.angle;
    return best?.point;
  }
}
