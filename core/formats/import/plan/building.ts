/** From an architect's walls and door symbols to solid walls, doors, rooms and entrances. */

import { distanceBetween, pathLength, pointBetween, roundedPoint, signedArea } from '../../../common/geometry.ts';
import {
  offset,
  polygonsOf,
  type Region,
  regionOf,
  simplify,
  stroke,
  subtract,
  unite,
} from '../../../ground/region.ts';
import type { Polygon } from '../../../ground/types.ts';
import type { Point } from '../../../scenario/map.ts';
import { innerPointOf } from '../inner-point.ts';
import type { Notes } from '../report.ts';
import { PolygonIndex } from '../segment-index.ts';
import { type SiteBuilder, shapeOf } from '../site-builder.ts';
import { type Figure, type Label, pathOf } from './drawing.ts';
import { beside, type Opening } from './openings.ts';
import { positionInWords, withoutHoles } from './outlines.ts';

const LINE_METRES = 0.02;
/** Two lines nearer than this are the faces of one wall. Nobody could walk between them anyway. */
const THICKEST_WALL_METRES = 0.42;
const LONE_LINE_SHARE = 0.2;
const DOOR_WALL_METRES = 0.1;
const CUT_METRES = 0.9;
const APRON_METRES = 2.5;
/** The apron bridges bays and gaps up to twice this wide. */
const APRON_BRIDGE_METRES = 6;
const SMALLEST_ROOM_SQUARE_METRES = 2;
const DOORSTEP_METRES = 0.8;

function solidOf(figures: Figure[]): Region {
  const drawn = figures.map((figure) =>
    figure.isFilled && figure.isClosed
      ? regionOf({ outline: figure.points, holes: figure.holes })
      : stroke([pathOf(figure)], Math.max(LINE_METRES, figure.width ?? 0), {
          ends: figure.isClosed ? 'closed' : figure.width ? 'butt' : 'square',
        }),
  );
  const reach = THICKEST_WALL_METRES / 2;
  return unite([offset(offset(unite(drawn), reach), -reach), ...drawn]);
}

/** Where nearly all walls are drawn with two faces, a lone line is the edge of a porch or a step. */
function withoutLoneLines(solid: Region, windows: Region, notes: Notes): Region {
  const thick = offset(offset(solid, -LINE_METRES), LINE_METRES);
  const lone = polygonsOf(subtract(solid, [...offset(thick, LINE_METRES), ...offset(windows, LINE_METRES)]));
  const lengthOf = (polygons: Polygon[]): number =>
    polygons
      .flatMap(({ outline, holes }) => [outline, ...holes])
      .reduce((sum, ring) => sum + pathLength([...ring, ring[0]]), 0);
  if (lengthOf(lone) > LONE_LINE_SHARE * lengthOf(polygonsOf(solid))) return solid;
  for (const line of lone.filter((part) => lengthOf([part]) > 1))
    notes.leftOut.addOne('single lines among walls of two faces', positionInWords(line.outline[0]));
  return thick;
}

export function solidWalls(walls: Figure[], windows: Figure[], notes: Notes): Polygon[] {
  const panes = solidOf(windows);
  const solid = withoutLoneLines(solidOf([...walls, ...windows]), panes, notes);
  return polygonsOf(simplify(unite([solid, panes]), LINE_METRES / 5));
}

/** The ground in and around things. */
export function apronAround(region: Region, metres = APRON_METRES): Polygon[] {
  const grown = withoutHoles(offset(region, metres + APRON_BRIDGE_METRES));
  return polygonsOf(simplify(offset(grown, -APRON_BRIDGE_METRES), 0.05));
}

/** Each door gets a short wall of its own between the solid ones, so that it can be moved or shut like any other. */
export function addWalls(site: SiteBuilder, floor: string, walls: Polygon[], openings: Opening[]): void {
  const cuts = openings.flatMap(({ from, to, needsCutting }) => (needsCutting ? stroke([[from, to]], CUT_METRES) : []));
  for (const wall of polygonsOf(subtract(walls.flatMap(regionOf), cuts)))
    site.add('obstacle', { name: 'Wall', floor, ...shapeOf(wall) });
  for (const { from, to, isWindow } of openings) {
    const overlap = DOOR_WALL_METRES / 2 / distanceBetween(from, to);
    const path = [-overlap, 1 + overlap].map((share) => roundedPoint(pointBetween(from, to, share)));
    site.add('wall', { name: isWindow ? 'Window' : 'Doorway', floor, path, thickness: DOOR_WALL_METRES });
    if (!isWindow) site.add('door', { floor, from: roundedPoint(from), to: roundedPoint(to) });
  }
}

/** The tallest text that reads like a name, and not like a measure or a note. */
function nameAmong(labels: Label[]): string | undefined {
  const names = labels.filter(
    ({ text }) => /^[\p{L}\d .'/-]{2,24}$/u.test(text) && /\p{L}.?\p{L}.?\p{L}/u.test(text) && !/\d{4}/.test(text),
  );
  return names.sort((a, b) => b.height - a.height)[0]?.text;
}

/** A room is what walls and shut doors enclose, and an entrance a door between a room and the outside. */
export function addRoomsAndEntrances(site: SiteBuilder, floor: string, labels: Label[], hasApron: boolean): void {
  const cells = site.pieces(floor, 'shut');
  const index = new PolygonIndex(cells);
  const rims = site.map.areas.filter((area) => hasApron && area.floor === floor);
  const outside = new Set(rims.flatMap(({ outline }) => index.nearest(outline[0], 0.01)?.owner ?? []));
  const rooms = new Map<Polygon, Label[]>();
  for (const door of site.map.doors.filter((door) => door.floor === floor)) {
    const sides = [DOORSTEP_METRES, -DOORSTEP_METRES].map((metres): Point => roundedPoint(beside(door, metres)));
    const [left, right] = sides.map((side) => index.holding(side)[0]);
    const at = sides[outside.has(left) ? 0 : 1];
    if (outside.has(left) !== outside.has(right)) site.addNumberedPlace({ type: 'entrance', floor, at });
    for (const cell of [left, right]) if (cell && !outside.has(cell)) rooms.set(cell, []);
  }
  for (const label of labels) rooms.get(index.holding(label.at)[0])?.push(label);
  for (const [room, texts] of rooms) {
    if (Math.abs(signedArea(room.outline)) < SMALLEST_ROOM_SQUARE_METRES) continue;
    const name = nameAmong(texts);
    site.addNumberedPlace({ ...(name && { name }), type: 'room', floor, at: innerPointOf(room), area: room.outline });
  }
}
