/** Rooms, entrances and stairs, and what cannot be reached. */
import { areaOf, distanceBetween, roundedPoint, roundedToCentimetre } from '../../../common/geometry.ts';
import { groupedBy } from '../../../common/grouping.ts';
import { intersect, polygonsOf, regionOf, stroke, subtract } from '../../../ground/region.ts';
import type { Polygon } from '../../../ground/types.ts';
import type { Point, Ring } from '../../../scenario/map.ts';
import { Doorsteps } from '../doorsteps.ts';
import { groupsOf } from '../groups.ts';
import { innerPointOf, largestOf } from '../inner-point.ts';
import type { Notes } from '../report.ts';
import { PolygonIndex } from '../segment-index.ts';
import type { SiteBuilder } from '../site-builder.ts';
import { barriersOf } from './building.ts';
import { Cells, wholeOf } from './cells.ts';
import type { Label } from './drawing.ts';
import { type Flight, middleOfFlight } from './flights.ts';
import type { BuiltStorey } from './floor.ts';
import { hasSymbol } from './openings.ts';
import { positionInWords } from './outlines.ts';
import { Reach } from './reach.ts';
import { shaftsAmong } from './shafts.ts';
import { beside, type Span } from './span.ts';

const SMALLEST_ROOM_SQUARE_METRES = 2;
/** A closed cell that is smaller is a shaft, a pier or a cupboard. */
const SMALLEST_MISSED_SQUARE_METRES = 5;
const DOORSTEP_METRES = [0.8, 1.3, 0.5];
/** Flights on neighbouring storeys that lie this near are one staircase. */
const SAME_STAIRS_METRES = 4;
const WIDEST_STAIRS_METRES = 4;
const SLIT_METRES = 0.02;

interface Room {
  cell: Polygon;
  shape: Polygon;
  at: Point;
  piece: Polygon;
}

export interface Access {
  /** For each storey, the rooms from which there is no way out or, if the plan has none, no way to the rest. */
  cutOff: Polygon[][];
  insideSquareMetres: number;
  hasWayOut: boolean;
}

/** The tallest text that reads like a name, and not like a measure or a note. */
function nameAmong(labels: Label[]): string | undefined {
  const names = labels.filter(
    ({ text }) =>
      /^[\p{L}\d .'/-]{2,24}$/u.test(text) && /\p{L}.?\p{L}.?\p{L}|\p{sc=Han}{2}/u.test(text) && !/\d{4}/.test(text),
  );
  return names.sort((a, b) => b.height - a.height)[0]?.text;
}

/** A place's area has no holes, so a slit leads from each room within it to its edge. */
function ringRound(cell: Polygon): Ring {
  const islands = cell.holes.filter((outline) => areaOf({ outline }) > SMALLEST_ROOM_SQUARE_METRES / 2);
  if (islands.length === 0) return cell.outline;
  const shape = { outline: cell.outline, holes: islands };
  const edges = new PolygonIndex([shape]);
  const east = Math.max(...cell.outline.map(([x]) => x)) + 1;
  const slits = islands.map((island): Point[] => {
    const [x, y] = island.reduce((a, b) => (b[0] > a[0] ? b : a));
    const share = edges.crossings([x + 0.001, y], [east, y])[0]?.share ?? 1;
    return [
      [x - SLIT_METRES, y],
      [x + share * (east - x) + SLIT_METRES, y],
    ];
  });
  return (largestOf(polygonsOf(subtract(regionOf(shape), stroke(slits, SLIT_METRES)))) ?? cell).outline;
}

class Layout {
  readonly storey: BuiltStorey;
  readonly reach: Reach;
  readonly rooms: Room[];
  private readonly cells: Cells;
  private readonly doorsteps: Doorsteps;

  constructor(site: SiteBuilder, storey: BuiltStorey) {
    this.storey = storey;
    this.reach = new Reach(site, storey.floor);
    this.doorsteps = new Doorsteps(this.reach.pieces);
    this.cells = new Cells(barriersOf(storey.shell));
    const shafts = shaftsAmong(this.cells, storey.parts);
    const inside = this.cells.inside.filter(
      (cell) => !shafts.has(cell) && areaOf(cell) >= SMALLEST_ROOM_SQUARE_METRES / 2,
    );
    // Furniture may part a room, or stand in its middle.
    const floors = polygonsOf(intersect(this.reach.pieces.flatMap(regionOf), inside.flatMap(regionOf)));
    const spots = floors.map((floor) => ({ floor, at: innerPointOf(floor) }));
    this.rooms = [...groupedBy(spots, ({ at }) => this.cells.at(at))].flatMap(([cell, own]) => {
      const { at } = own.reduce((a, b) => (areaOf(b.floor) > areaOf(a.floor) ? b : a));
      const piece = this.reach.pieceAt(at);
      return cell && piece && cell !== this.cells.outside ? [{ cell, shape: wholeOf(cell), at, piece }] : [];
    });
  }

  /** Just outside each door that leads from a room to the outside. */
  entrances(): Point[] {
    const { outside } = this.cells;
    const doorstepOf = (door: Span): Point[] => {
      const [left, right] = this.cells.sidesOf(door);
      if (!left || !right || (left === outside) === (right === outside)) return [];
      const spots = DOORSTEP_METRES.map((metres) => roundedPoint(beside(door, left === outside ? metres : -metres)));
      return spots.filter((at) => this.cells.at(at) === outside && this.reach.pieceAt(at)).slice(0, 1);
    };
    const { isLaid, isUpstairs, shell, parts } = this.storey;
    // A drawing that marks its exits knows better than a bare gap.
    const doors = parts.some(({ role }) => role === 'exit') ? shell.doors.filter(hasSymbol) : shell.doors;
    return isLaid && !isUpstairs ? doors.flatMap(doorstepOf) : [];
  }

  /** Where people step on or off a flight that lies indoors. */
  landing(flight: Flight, end: number): Point | undefined {
    return this.doorsteps.nearest(roundedPoint(flight.ends[end]), 1.5, 0.1)?.at;
  }

  isIndoors(point: Point): boolean {
    return this.cells.at(point) !== this.cells.outside;
  }

  labelsByCell(): Map<Polygon | undefined, Label[]> {
    return groupedBy(this.storey.labels, ({ at }) => this.cells.at(at));
  }
}

/** Joins the storeys where their flights lie above one another. Gives the pieces of ground that each joins. */
function addStairs(site: SiteBuilder, layouts: Layout[], notes: Notes): (Polygon | undefined)[][] {
  return layouts.slice(1).flatMap((upper, below) => {
    const lower = layouts[below];
    const apart = (a: Flight, b: Flight): number => distanceBetween(middleOfFlight(a), middleOfFlight(b));
    const links = lower.storey.staircases.flatMap((flight) => {
      // A top storey often shows only the well.
      const above = upper.storey.staircases.find((other) => apart(flight, other) <= SAME_STAIRS_METRES) ?? flight;
      const [foot, head] = [lower.landing(flight, 0), upper.landing(above, 1)];
      if (!foot || !head || (above === flight && upper.storey.staircases.length > 0)) return [];
      const stops = [
        { floor: lower.storey.floor, at: foot },
        { floor: upper.storey.floor, at: head },
      ];
      site.add('connector', {
        kind: 'stairs',
        stops,
        width: roundedToCentimetre(Math.min(flight.widthMetres, WIDEST_STAIRS_METRES)),
      });
      return [[lower.reach.pieceAt(foot), upper.reach.pieceAt(head)]];
    });
    if (links.length === 0)
      notes.leftOut.addOne('storeys with no stairs found to the one below: draw them', upper.storey.floor);
    return links;
  });
}

/** A room is what walls and shut doors enclose. One with no way out gets no place, so that nobody starts there. */
export function addRooms(site: SiteBuilder, storeys: BuiltStorey[], notes: Notes): Access {
  const layouts = storeys.map((storey) => new Layout(site, storey));
  const links = addStairs(site, layouts, notes).map((link) => link.filter((piece) => piece !== undefined));
  const groups = groupsOf(
    layouts.flatMap(({ reach }) => reach.pieces),
    links,
  );
  const groupOf = new Map<Polygon | undefined, Polygon[]>(
    groups.flatMap((group) => group.map((piece) => [piece, group])),
  );
  const rooms = groupedBy(
    layouts.flatMap((layout) => layout.rooms),
    ({ piece }) => groupOf.get(piece),
  );
  const open = new Set<Polygon[] | undefined>();
  for (const layout of layouts) {
    const { floor } = layout.storey;
    for (const at of layout.entrances()) site.addNumberedPlace({ type: 'entrance', floor, at });
    for (const place of site.places)
      if (place.floor === floor && ['entrance', 'exit'].includes(place.type))
        open.add(groupOf.get(layout.reach.pieceAt(place.at)));
  }
  const [lowest] = layouts;
  const byStairs = lowest.storey.staircases.flatMap((flight) => {
    const at = lowest.storey.isLaid ? lowest.landing(flight, 0) : undefined;
    const group = at && groupOf.get(lowest.reach.pieceAt(at));
    return at && lowest.isIndoors(at) && !open.has(group) && (rooms.get(group)?.length ?? 0) > 1 ? [{ at, group }] : [];
  });
  for (const [index, { at, group }] of byStairs.entries()) {
    site.addPlace({ name: `Stairs ${index + 1}`, type: 'exit', floor: lowest.storey.floor, at });
    notes.repaired.addOne('stairs taken for exits, as no door leads out', positionInWords(at));
    open.add(group);
  }
  const areaIn = (some: Room[]): number => some.reduce((sum, { shape }) => sum + areaOf(shape), 0);
  const hasWayOut = [...rooms.keys()].some((group) => open.has(group));
  if (!hasWayOut) open.add([...rooms].sort((a, b) => areaIn(b[1]) - areaIn(a[1]))[0]?.[0]);

  const cutOff = layouts.map((layout) => {
    const [labels, { floor, isLaid, shell }] = [layout.labelsByCell(), layout.storey];
    const isOpen = ({ piece }: Room): boolean => open.has(groupOf.get(piece));
    const isMissed = (room: Room): boolean => !isOpen(room) && areaOf(room.shape) >= SMALLEST_MISSED_SQUARE_METRES;
    for (const room of isLaid || shell.doors.length > 0 ? layout.rooms : []) {
      const name = nameAmong(labels.get(room.cell) ?? []);
      if (isOpen(room))
        site.addNumberedPlace({ ...(name && { name }), type: 'room', floor, at: room.at, area: ringRound(room.shape) });
      else if (isMissed(room)) notes.leftOut.addOne('rooms that cannot be reached', name ?? positionInWords(room.at));
    }
    return layout.rooms.filter(isMissed).map(({ shape }) => shape);
  });
  return { cutOff, insideSquareMetres: areaIn([...rooms.values()].flat()), hasWayOut };
}
