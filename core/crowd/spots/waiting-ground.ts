import { boundsOf } from '../../common/geometry.ts';
import type { Position } from '../../ground/types.ts';
import type { Segment } from '../../scenario/edits/map-geometry.ts';
import { floorIndexOf, type Queue } from '../../scenario/map.ts';
import type { Person, Spot } from '../person.ts';
import type { Scene } from '../scene.ts';
import { PlaceArea } from './area.ts';
import { type QueueGround, QueueLine } from './queue-line.ts';
import { Forecourt } from './waiting-spots.ts';

/** In a lane between barriers there is less room than people would choose elsewhere. */
const LANE_CLEARANCE_METRES = 0.17;

/** Where people stand until their turn: a drawn line, a drawn waiting area, or a line that forms by itself. */
export class WaitingGround {
  /** The head of the line, or the middle of the waiting area. */
  readonly head: Position;
  readonly area: PlaceArea | undefined;
  private readonly scene: Scene;
  private readonly line: QueueLine | undefined;
  private readonly isKeptFree: (point: Position) => boolean;
  private forecourt: Forecourt | undefined;

  /** Without a `drawn` queue, the line begins at `mouth`. */
  constructor(
    scene: Scene,
    lines: QueueGround,
    mouth: Position,
    isKeptFree: (point: Position) => boolean,
    drawn?: Queue,
  ) {
    const { floor } = mouth;
    const ground = scene.ground.floors[floor];
    this.scene = scene;
    this.head = mouth;
    this.isKeptFree = isKeptFree;
    if (drawn?.outline) {
      const { minX, minY, maxX, maxY } = boundsOf(drawn.outline);
      const middle = { x: (minX + maxX) / 2, y: (minY + maxY) / 2, floor };
      this.area = new PlaceArea(drawn.outline, floor, ground, scene.walls);
      if (ground.contains(middle.x, middle.y)) this.head = middle;
      return;
    }
    const { map } = scene.scenario;
    const doorways = map.doors
      .filter((door) => floorIndexOf(map, door) === floor)
      .map(({ from, to }): Segment => [from, to]);
    this.line = new QueueLine(scene.walls, lines, mouth, isKeptFree, doorways);
    if (!drawn?.path) return;
    const fitsBody = ({ x, y }: Position): boolean =>
      ground.contains(x, y) && scene.walls.clearanceAt(floor, x, y) >= LANE_CLEARANCE_METRES;
    this.line.follow(drawn.path, floor, fitsBody);
    this.head = this.line.pointAt(0) ?? mouth;
  }

  /** How far from the head those who stand about reach. */
  get edgeMetres(): number {
    return this.forecourt?.edgeMetres ?? 0;
  }

  /** Undefined in a waiting area, and once a line has run into a dead end. */
  pointAt(position: number): Position | undefined {
    return this.line?.pointAt(position);
  }

  /** For someone who stands in no line: in the waiting area while it has room, else about the head. */
  freeSpot(person: Person): Spot | undefined {
    const { scene, area } = this;
    if (!scene.hasBody(person)) return undefined;
    const from = scene.positionOf(person);
    const inside = area && scene.lattice.freeSpotIn(area, person, from);
    if (inside) return inside;
    this.forecourt ??= new Forecourt(scene.lattice, this.head, this.isKeptFree);
    return this.forecourt.freeSpot(from, person);
  }
}
