/** The room or area that a place fills, which its queue keeps out of. */
import { areaOf, type Point } from '../../common/geometry.ts';
import { turn } from '../../ground/mesh/plane.ts';
import type { Position, Route } from '../../ground/types.ts';
import { floorIndexOf, type Span } from '../../scenario/map.ts';
import type { Place } from '../../scenario/scenario.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Scene } from '../scene.ts';
import type { PlaceArea } from './area.ts';
import { leavesRoomToPass } from './passage.ts';
import { metresBetween } from './waiting-spots.ts';

const CELL_METRES = 0.4;
/** An area that covers this share of a larger room still makes the room its own. */
const LEAST_COVERED_SHARE = 0.5;
const LARGEST_SQUARE_METRES = 2000;
/** How far past the room's edge its doorway may reach. */
const DOORWAY_METRES = 1.2;
const STEPS: Point[] = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

function crosses({ from, to }: Span, a: Position, b: Position): boolean {
  const sideOfDoor = ({ x, y }: Position): boolean => turn(...from, ...to, x, y) > 0;
  const sideOfStep = (end: Point): boolean => turn(a.x, a.y, b.x, b.y, ...end) > 0;
  return sideOfDoor(a) !== sideOfDoor(b) && sideOfStep(from) !== sideOfStep(to);
}

/** Points a cell apart along the part of a route that is on its first floor. */
function* pointsAlong({ points, floors }: Route): Generator<Position> {
  const [floor] = floors;
  for (let at = 1; at < floors.length && floors[at] === floor; at++) {
    const [x, y, toX, toY] = points.subarray(2 * at - 2, 2 * at + 2);
    const steps = Math.ceil(Math.hypot(toX - x, toY - y) / CELL_METRES);
    for (let step = 1; step <= steps; step++)
      yield { x: x + ((toX - x) * step) / steps, y: y + ((toY - y) * step) / steps, floor };
  }
}

export class OwnRoom {
  private readonly scene: Scene;
  private readonly door: Position;
  private readonly area: PlaceArea | undefined;
  private readonly doors: Span[];
  /** Empty unless walls and doors enclose the place, and no other. */
  private cells = new Map<string, Position>();

  constructor(scene: Scene, place: Place, door: Position, area: PlaceArea | undefined) {
    const { map, places } = scene.scenario;
    this.scene = scene;
    this.door = door;
    this.area = area;
    const covered = place.area ? areaOf({ outline: place.area }) / LEAST_COVERED_SHARE : 0;
    const squareMetres = Math.min(LARGEST_SQUARE_METRES, Math.max(CROWD_PARAMETERS.turns.roomSquareMetres, covered));
    this.doors = map.doors.filter(
      (span) =>
        floorIndexOf(map, span) === door.floor &&
        Math.hypot(span.from[0] - door.x, span.from[1] - door.y) < squareMetres,
    );
    if (this.doors.length > 0) this.flood(squareMetres / CELL_METRES ** 2);
    const { positions } = scene.world.navigation;
    if (this.cells.size > 0 && positions.some((at, index) => places[index] !== place && this.encloses(at)))
      this.cells.clear();
  }

  contains(point: Position): boolean {
    return this.area?.contains(point.floor, point.x, point.y) || this.encloses(point);
  }

  /** Where a route from the place has left the room and its doorway. The place's own door if it fills no room. */
  mouthOn(route: Route | undefined): Position {
    if (!route || !this.contains(this.door)) return this.door;
    let edge: Position | undefined;
    for (const point of pointsAlong(route)) {
      if (this.contains(point)) continue;
      edge ??= point;
      if (leavesRoomToPass(this.scene.walls, point) || metresBetween(edge, point) >= DOORWAY_METRES) return point;
    }
    return edge ?? this.door;
  }

  private encloses(point: Position): boolean {
    if (this.cells.size === 0 || point.floor !== this.door.floor) return false;
    const [column, row] = [point.x - this.door.x, point.y - this.door.y].map((metres) => metres / CELL_METRES);
    return [Math.floor(column), Math.ceil(column)].some((near) =>
      [Math.floor(row), Math.ceil(row)].some((other) => {
        const cell = this.cells.get(`${near} ${other}`);
        return cell !== undefined && this.joins(cell, point);
      }),
    );
  }

  private joins(from: Position, to: Position): boolean {
    return (
      this.scene.walls.isClear(from.floor, from.x, from.y, to.x, to.y) &&
      !this.doors.some((span) => crosses(span, from, to))
    );
  }

  private flood(mostCells: number): void {
    const { door } = this;
    const cells = new Map([['0 0', door]]);
    for (const [name, from] of cells) {
      if (cells.size > mostCells) return;
      const [column, row] = name.split(' ').map(Number);
      for (const [east, north] of STEPS) {
        const next = `${column + east} ${row + north}`;
        const to = { x: from.x + east * CELL_METRES, y: from.y + north * CELL_METRES, floor: door.floor };
        if (!cells.has(next) && this.joins(from, to)) cells.set(next, to);
      }
    }
    this.cells = cells;
  }
}
