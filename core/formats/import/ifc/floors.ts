/** Puts the plan of a level on the map. */
import { areaOf, roundedPoint } from '../../../common/geometry.ts';
import {
  intersect,
  offset,
  polygonsOf,
  type Region,
  regionOf,
  simplify,
  subtract,
  unite,
} from '../../../ground/region.ts';
import type { Polygon } from '../../../ground/types.ts';
import type { Point, Stop } from '../../../scenario/map.ts';
import { indexOfBoxes } from '../box-index.ts';
import { DOOR_CLEARANCE_METRES, Doorsteps } from '../doorsteps.ts';
import { holds, innerPointOf } from '../inner-point.ts';
import { opened, uniteMany } from '../mesh/faces.ts';
import type { Notes } from '../report.ts';
import { type SiteBuilder, shapeOf } from '../site-builder.ts';
import { endsOf, passageOf } from './doorways.ts';
import type { FlightEnd } from './flights.ts';
import { type Outdoors, openWaysIn } from './outdoors.ts';
import { filled, type StoreyPlan } from './storey-plan.ts';

const DOOR_WALL_METRES = 0.1;
const THICKEST_WALL_METRES = 0.8;
/** What is narrower than twice this has no room for anybody. */
const BODY_RADIUS_METRES = 0.22;
const DETAIL_METRES = 0.005;
const SMALLEST_SQUARE_METRES = { obstacle: 0.002, ground: 0.3, space: 0.5, room: 2 };
const LANDING_REACH_METRES = 2.5;
/** An opening this near to an entrance is part of it. */
const SAME_ENTRANCE_METRES = 1.5;

type Room = Stop & { shape: Polygon };

const piecesOf = (region: Region, leastSquareMetres: number): Polygon[] =>
  polygonsOf(simplify(region, DETAIL_METRES)).filter((piece) => areaOf(piece) >= leastSquareMetres);

export class MappedFloor {
  readonly id: string;
  readonly plan: StoreyPlan;
  private readonly site: SiteBuilder;
  private readonly outdoors: Outdoors;
  private readonly solid: Region;
  private readonly walkable: Region;
  /** With the doors shut. */
  private readonly cells: Polygon[];
  private readonly doorsteps: Doorsteps;

  /** `outside` is ground that the model lacks, before its doors. */
  constructor(site: SiteBuilder, id: string, plan: StoreyPlan, outdoors: Outdoors, outside: Region) {
    [this.site, this.id, this.plan, this.outdoors] = [site, id, plan, outdoors];
    const beyond = offset(subtract(outside, plan.ground), 0.02);
    for (const piece of piecesOf(beyond, SMALLEST_SQUARE_METRES.ground))
      site.add('area', { name: 'Outside', floor: id, ...shapeOf(piece) });
    for (const piece of piecesOf(plan.ground, SMALLEST_SQUARE_METRES.ground))
      site.add('area', { name: 'Floor', floor: id, ...shapeOf(piece) });
    // On split levels, the walls of the other half reach this height too.
    const nearGround = offset(filled(unite([plan.extent, outside])), THICKEST_WALL_METRES);
    for (const [name, region] of plan.obstacles)
      for (const piece of piecesOf(intersect(region, nearGround), SMALLEST_SQUARE_METRES.obstacle))
        site.add('obstacle', { name, floor: id, ...shapeOf(piece) });
    // Each door gets a short wall of its own, so that it can be moved or shut like any other.
    for (const doorway of plan.doorways) {
      const [from, to] = endsOf(doorway);
      site.add('wall', { name: 'Doorway', floor: id, path: endsOf(doorway, 0.05), thickness: DOOR_WALL_METRES });
      site.add('door', { floor: id, from, to });
    }
    const pieces = site.pieces(id);
    this.solid = unite([...plan.obstacles.values()]);
    this.walkable = pieces.flatMap(regionOf);
    this.cells = polygonsOf(subtract(this.walkable, uniteMany(plan.doorways.map((each) => passageOf(each, 0.05)))));
    this.doorsteps = new Doorsteps(polygonsOf(opened(this.walkable, BODY_RADIUS_METRES)));
  }

  spotNear(point: Point): Point | undefined {
    return this.doorsteps.nearest(roundedPoint(point), LANDING_REACH_METRES)?.at;
  }

  /** On this side of the walls round the stairs, though the ground behind one may be nearer. */
  spotAt({ tread, at }: FlightEnd): Point | undefined {
    const around = polygonsOf(subtract(offset(tread.region, LANDING_REACH_METRES), this.solid));
    const own = around.filter((piece) => holds(piece, tread.middle)).flatMap(regionOf);
    const near = new Doorsteps(polygonsOf(opened(intersect(own, this.walkable), BODY_RADIUS_METRES)));
    const spots = [DOOR_CLEARANCE_METRES, BODY_RADIUS_METRES].flatMap(
      (clearance) => near.nearest(at, LANDING_REACH_METRES, clearance) ?? [],
    );
    const best = spots.find(({ metres }) => metres < 0.4) ?? spots.sort((a, b) => a.metres - b.metres)[0];
    return best?.at ?? this.spotNear(at);
  }

  /** `doors` are the spots before the outer doors that lead to the street. */
  addEntrances(doors: Point[], isAtStreet: boolean): void {
    const shut = this.cells.flatMap(regionOf);
    const open = (isAtStreet ? openWaysIn(this.outdoors.region, shut) : []).filter(([x, y]) =>
      doors.every((door) => Math.hypot(door[0] - x, door[1] - y) > SAME_ENTRANCE_METRES),
    );
    for (const point of [...doors, ...open]) {
      const at = this.spotNear(point);
      if (at) this.site.addNumberedPlace({ type: 'entrance', floor: this.id, at });
    }
  }

  /** Stairs may cut a space in two, and the part that counts is then the one that can be reached. */
  addRooms(isReached: (spot: Stop) => boolean, notes: Notes): void {
    const near = indexOfBoxes(this.cells.map(({ outline }) => outline));
    for (const { element, region } of this.plan.rooms) {
      const cells = near(element.hull).flatMap((index) => regionOf(this.cells[index]));
      const parts = this.roomsIn(intersect(region, cells), SMALLEST_SQUARE_METRES.space);
      const room = parts.find(isReached) ?? parts[0];
      if (room) this.addRoom(room, element.name);
      else notes.leftOut.addOne('spaces with no floor to stand on, such as shafts', element.name || element.label);
    }
    if (this.plan.rooms.length > 0) return;
    // Without spaces, a room is what walls and shut doors enclose.
    const indoors = subtract(this.cells.flatMap(regionOf), this.outdoors.region);
    for (const room of this.roomsIn(indoors, SMALLEST_SQUARE_METRES.room)) this.addRoom(room);
  }

  private addRoom({ floor, at, shape }: Room, name?: string): void {
    this.site.addNumberedPlace({ ...(name && { name }), type: 'room', floor, at, area: shape.outline });
    if (name) this.site.add('area', { name, floor, ...shapeOf(shape) });
  }

  /** The largest first. */
  private roomsIn(region: Region, leastSquareMetres: number): Room[] {
    return piecesOf(opened(region, BODY_RADIUS_METRES), leastSquareMetres)
      .sort((a, b) => areaOf(b) - areaOf(a))
      .map((shape) => ({ floor: this.id, at: innerPointOf(shape), shape }));
  }
}
