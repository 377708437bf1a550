import { RecentlyUsed } from '../../common/recently-used.ts';
import type { FloorGround } from '../floor-ground.ts';
import { type Corners, findCorners } from '../mesh/corners.ts';
import { Locator } from '../mesh/locator.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { findPieces, type Pieces } from '../mesh/pieces.ts';
import { lengthOf } from '../mesh/plane.ts';
import { clearShare } from '../mesh/sight.ts';
import { triangulate } from '../mesh/triangulate.ts';
import { offset, type Region, stroke, subtract } from '../region.ts';
import type { Gate } from '../types.ts';

/** How near the centre of an ordinary body comes to a wall. */
export const CLEARANCE_METRES = 0.18;
const CLEARANCE_CLASSES_PER_METRE = 20;
const KEPT_PER_FLOOR = 32;

export function clearanceFor(radiusMetres = 0): number {
  if (radiusMetres <= CLEARANCE_METRES) return CLEARANCE_METRES;
  return Math.ceil(radiusMetres * CLEARANCE_CLASSES_PER_METRE - 1e-9) / CLEARANCE_CLASSES_PER_METRE;
}

export interface FreeSpaceData {
  mesh: Mesh;
  corners: Corners;
}

/** Where the centre of a body can be on one floor: the ground less a margin along its walls and closed gates. */
export class FreeSpace {
  private readonly makeRegion: () => Region;
  private readonly made: { region?: Region; locator?: Locator; corners?: Corners; pieces?: Pieces } = {};

  constructor(makeRegion: () => Region) {
    this.makeRegion = makeRegion;
  }

  get region(): Region {
    this.made.region ??= this.makeRegion();
    return this.made.region;
  }

  get locator(): Locator {
    this.made.locator ??= new Locator(triangulate(this.region));
    return this.made.locator;
  }

  get mesh(): Mesh {
    return this.locator.mesh;
  }

  get corners(): Corners {
    this.made.corners ??= findCorners(this.mesh);
    return this.made.corners;
  }

  get pieces(): Pieces {
    this.made.pieces ??= findPieces(this.mesh);
    return this.made.pieces;
  }

  /** The connected piece that is nearest to a point, if one is near enough. */
  pieceAt(x: number, y: number, withinMetres = 0): number | undefined {
    const spot = this.locator.nearestSpot(x, y, withinMetres);
    return spot && this.pieces.ofTriangle[spot.triangle];
  }

  /** Takes what another thread computed for the same floor. */
  adopt({ mesh, corners }: FreeSpaceData): void {
    this.made.locator ??= new Locator(mesh);
    this.made.corners ??= corners;
  }

  /** How far a body gets along a straight line. One that is pressed against a wall starts from beside it. */
  clearMetres(fromX: number, fromY: number, toX: number, toY: number): number {
    const spot = this.locator.nearestSpot(fromX, fromY, 2 * CLEARANCE_METRES);
    return spot ? clearShare(this.mesh, spot, toX, toY) * lengthOf(toX - fromX, toY - fromY) : 0;
  }

  /** The line may end on the margin, as it does at a corner of a route. */
  isClear(fromX: number, fromY: number, toX: number, toY: number): boolean {
    return this.clearMetres(fromX, fromY, toX, toY) >= lengthOf(toX - fromX, toY - fromY) - 1e-4;
  }
}

const spacesByFloor = new WeakMap<FloorGround, RecentlyUsed<string, FreeSpace>>();

/** Kept for as long as the floor's ground is. `closed` are gates of that floor. */
export function freeSpaceOf(
  floor: FloorGround,
  clearanceMetres = CLEARANCE_METRES,
  closed: readonly Gate[] = [],
): FreeSpace {
  const spaces = spacesByFloor.get(floor) ?? new RecentlyUsed(KEPT_PER_FLOOR);
  spacesByFloor.set(floor, spaces);
  const lines = closed.map((gate) => [gate.from, gate.to]);
  const makeRegion = (): Region =>
    lines.length === 0
      ? offset(floor.region, -clearanceMetres)
      : subtract(freeSpaceOf(floor, clearanceMetres).region, stroke(lines, 2 * clearanceMetres, { ends: 'square' }));
  return spaces.get(`${clearanceMetres} ${lines}`, () => new FreeSpace(makeRegion));
}
