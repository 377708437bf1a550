/** Indoor maps seldom have every door. This adds those without which a room could not be reached. */

import { areaOf, distanceBetween, pointBetween, roundedPoint, signedArea } from '../../../common/geometry.ts';
import { groupedBy } from '../../../common/grouping.ts';
import type { Polygon } from '../../../ground/types.ts';
import type { Point, Span, Stop } from '../../../scenario/map.ts';
import { Doorsteps } from '../doorsteps.ts';
import { groupsOf } from '../groups.ts';
import { areaOfAll } from '../inner-point.ts';
import { beside } from '../plan/openings.ts';
import { positionInWords } from '../plan/outlines.ts';
import type { Notes } from '../report.ts';
import { PolygonIndex, segmentsOf } from '../segment-index.ts';
import { floorAtLevel, type SiteBuilder } from '../site-builder.ts';
import { type GeoFeature, levelsOf } from './feature.ts';
import { flightEndsOf, isRoom } from './indoor-connectors.ts';

export const WALL_METRES = 0.15;
const DOOR_METRES = { narrowest: 0.9, widest: 2 };
const JAMB_METRES = 0.2;
const SMALLEST_ROOM_SQUARE_METRES = 2;
const SMALLEST_HALL_SQUARE_METRES = 10;
/** Each round reaches one room deeper. */
const MOST_ROUNDS = 10;

type Piece = Polygon & { floor: string };

/** The pieces of ground as they stand, and which of them hang together with the most open space. */
class Reach {
  readonly cutOff: Piece[];
  private readonly reached: Set<Piece>;
  private readonly indexes: Map<string | undefined, PolygonIndex<Piece>>;

  constructor(site: SiteBuilder, starts: Stop[], piecesOn: (floor: string) => Piece[]) {
    const byFloor = site.map.floors.map(({ id }) => piecesOn(id));
    this.indexes = new Map(site.map.floors.map(({ id }, index) => [id, new PolygonIndex(byFloor[index])]));
    const links = site.map.connectors.map(({ stops }) => stops.flatMap((stop) => this.pieceAt(stop) ?? []));
    const groups = groupsOf(byFloor.flat(), links).map((group) => ({
      group,
      area: areaOfAll(group),
    }));
    const first = new Set(starts.map((start) => this.pieceAt(start)));
    const started = groups.filter(({ group }) => group.some((piece) => first.has(piece)));
    const main = started.length > 0 ? started : groups.sort((a, b) => b.area - a.area).slice(0, 1);
    this.reached = new Set(main.flatMap(({ group }) => group));
    this.cutOff = byFloor
      .flat()
      .filter((piece) => !this.reached.has(piece) && areaOf(piece) >= SMALLEST_ROOM_SQUARE_METRES);
  }

  pieceAt({ floor, at }: Stop): Piece | undefined {
    return this.indexes.get(floor)?.holding(at)[0];
  }

  isReached(stop: Stop): boolean {
    const piece = this.pieceAt(stop);
    return piece !== undefined && this.reached.has(piece);
  }
}

/** Doors that fit the piece's walls, the longest walls first. Each has the piece on its left. */
function possibleDoors({ outline }: Piece): Span[] {
  const ring = signedArea(outline) > 0 ? outline : [...outline].reverse();
  return segmentsOf(ring, [...ring, ring[0]])
    .map(({ from, to }) => ({ from, to, length: distanceBetween(from, to) }))
    .filter(({ length }) => length >= DOOR_METRES.narrowest + JAMB_METRES)
    .sort((a, b) => b.length - a.length)
    .flatMap(({ from, to, length }) => {
      const half = Math.min(DOOR_METRES.widest, length - JAMB_METRES) / 2 / length;
      const middles = [0.5, 0.3, 0.7, 0.1, 0.9].filter((middle) => middle > half && middle < 1 - half);
      return middles.map((middle) => ({
        from: pointBetween(from, to, middle - half),
        to: pointBetween(from, to, middle + half),
      }));
    });
}

function shifted(span: Span, metres: number): [Point, Point] {
  const [[x, y], middle] = [beside(span, metres), pointBetween(span.from, span.to)];
  return [span.from, span.to].map((end): Point => [end[0] + x - middle[0], end[1] + y - middle[1]]) as [Point, Point];
}

function addDoorTo(
  piece: Piece,
  site: SiteBuilder,
  reach: Reach,
  isCorridor: (stop: Stop) => boolean,
): Span | undefined {
  const { floor } = piece;
  const beyond = (door: Span): Stop[] =>
    [...shifted(door, -3 * WALL_METRES), beside(door, -0.8)].map((at) => ({ floor, at }));
  const doors = possibleDoors(piece).filter((door) => beyond(door).every((stop) => reach.isReached(stop)));
  const door = doors.find((each) => beyond(each).every(isCorridor)) ?? doors[0];
  if (!door) return undefined;
  const [from, to] = shifted(door, -WALL_METRES / 2).map(roundedPoint);
  site.add('door', { floor, from, to });
  return door;
}

/** A shop on two levels has stairs of its own. */
function addStairsIn(room: GeoFeature, site: SiteBuilder, reach: Reach): boolean {
  const floors = levelsOf(room.tags).map((level) => floorAtLevel(level).id);
  const ends = floors.length > 1 ? flightEndsOf(room) : [];
  return floors.slice(1).some((upper, below) => {
    const stops = [floors[below], upper].map((floor, end) => ({ floor, at: ends[end] }));
    const joins = stops.every((stop) => reach.pieceAt(stop)) && reach.isReached(stops[0]) !== reach.isReached(stops[1]);
    if (joins) site.add('connector', { kind: 'stairs', stops });
    return joins;
  });
}

/**
 * Works outwards from the `streets`, or else from the largest open ground at their level, which it gives back.
 * Without streets, the rooms of a part that no stairs lead to get their doors too.
 */
export function openUp(site: SiteBuilder, spaces: GeoFeature[], notes: Notes, streets?: Stop[]): Stop[] {
  const rooms = spaces.filter(isRoom);
  const index = new PolygonIndex(spaces);
  const spacesAt = ({ floor, at }: Stop): GeoFeature[] =>
    index.holding(at).filter(({ tags }) => levelsOf(tags).some((level) => floorAtLevel(level).id === floor));
  const isCorridor = (stop: Stop): boolean => spacesAt(stop).length > 0 && !spacesAt(stop).some(isRoom);
  // Only doors are added here, so a floor with no new door is not worked out again.
  const known = new Map<string, Piece[]>();
  function piecesOn(floor: string): Piece[] {
    const key = `${site.map.doors.filter((door) => door.floor === floor).length} ${floor}`;
    const pieces = known.get(key) ?? site.pieces(floor).map((piece) => ({ ...piece, floor }));
    known.set(key, pieces);
    return pieces;
  }
  const largestOpen = (pieces: Piece[]): Stop[] => {
    for (const piece of [...pieces].sort((a, b) => areaOf(b) - areaOf(a))) {
      if (areaOf(piece) < SMALLEST_HALL_SQUARE_METRES) break;
      const { floor } = piece;
      const at = new Doorsteps([piece]).nearestTo(piece.outline.slice(0, 1), 100)?.at;
      if (at && !spacesAt({ floor, at }).some(isRoom)) return [{ floor, at }];
    }
    return [];
  };
  function spread(starts: Stop[]): Reach {
    let reach = new Reach(site, starts, piecesOn);
    for (let round = 0; round < MOST_ROUNDS && reach.cutOff.length > 0; round++) {
      const doors = reach.cutOff.flatMap((piece) => addDoorTo(piece, site, reach, isCorridor) ?? []);
      const room = doors.length === 0 ? rooms.find((each) => addStairsIn(each, site, reach)) : undefined;
      for (const { from } of doors) notes.repaired.addOne('doors added to rooms that had none', positionInWords(from));
      if (room)
        notes.repaired.addOne(
          'stairs added in rooms on several levels',
          room.tags.get('name') ?? positionInWords(room.outline[0]),
        );
      else if (doors.length === 0) break;
      reach = new Reach(site, starts, piecesOn);
    }
    return reach;
  }
  const [{ id: ground }] = site.map.floors;
  const starts = streets ?? largestOpen(piecesOn(ground));
  const { cutOff } = spread(starts);
  const halls = streets ? [] : [...groupedBy(cutOff, ({ floor }) => floor).values()].flatMap(largestOpen);
  if (halls.length > 0) spread([...starts, ...halls]);
  for (const { floor, outline } of halls.length > 0 ? new Reach(site, starts, piecesOn).cutOff : cutOff)
    notes.leftOut.addOne('ways into ground that is cut off', `${floor}, ${positionInWords(outline[0])}`);
  return starts;
}
