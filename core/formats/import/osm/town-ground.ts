/** From ways to the walkable ground of each level. */

import { boundsOf, rectangle } from '../../../common/geometry.ts';
import { InputError } from '../../../common/input-error.ts';
import type { ReportProgress } from '../../../common/progress.ts';
import {
  intersect,
  offset,
  polygonsOf,
  type Region,
  regionOf,
  simplify,
  squareMetresOf,
  stroke,
  subtract,
  unite,
} from '../../../ground/region.ts';
import type { Polygon } from '../../../ground/types.ts';
import type { Point } from '../../../scenario/map.ts';
import { indexOfBoxes } from '../box-index.ts';
import { groupsOf } from '../groups.ts';
import { areaOfAll } from '../inner-point.ts';
import type { Notes } from '../report.ts';
import { PolygonIndex } from '../segment-index.ts';
import { type Joint, pathOf, type Way } from './network.ts';
import { CORE_WIDTH_METRES } from './way-tags.ts';

export interface Piece extends Polygon {
  level: number;
}

export interface TownGround {
  pieces: Piece[];
  joints: Joint[];
}

/** Shrinking removes what is too narrow to walk; growing back by a little less keeps it from joining up again. */
const SHRINK_METRES = 0.4;
const REGROW_METRES = 0.38;
const SIMPLIFY_METRES = 0.03;
/** Smaller gaps between a street and its pavements come of guessed widths. */
const SMALLEST_GAP_SQUARE_METRES = 12;
const TILE_METRES = 500;
/** Over half the widest way, so that neighbouring tiles agree along their seam. */
const TILE_MARGIN_METRES = 22;
const MOST_TILES = 20_000;
const SMALLEST_ISLAND_SQUARE_METRES = 10;

/** With round ends, in few enough sides that a town stays light. */
const bandAlong = (paths: Point[][], widthMetres: number): Region =>
  stroke(paths, widthMetres, { ends: 'round', join: 'round', arcToleranceMetres: widthMetres / 25 });

function withoutSmallGaps(region: Region): Region {
  return region.filter((ring) => {
    const squareMetres = squareMetresOf([ring]);
    return squareMetres > 0 || -squareMetres >= SMALLEST_GAP_SQUARE_METRES;
  });
}

function groundOf(ways: Way[], landings: Point[], buildings: Polygon[], window: Region): Region {
  const lines = ways.filter((way) => !way.shapes);
  const bands = lines.map((way) => bandAlong([pathOf(way)], way.widthMetres));
  const squares = ways.flatMap((way) => way.shapes ?? []).map(regionOf);
  const paved = withoutSmallGaps(intersect([...bands, ...squares].flat(), window));
  const cores = bandAlong([...lines.map(pathOf), ...landings.map((at) => [at])], CORE_WIDTH_METRES);
  const open = intersect([...subtract(paved, buildings.flatMap(regionOf)), ...cores], window);
  return offset(offset(open, -SHRINK_METRES), REGROW_METRES);
}

/** The south-west corners of the tiles that ways come near. */
function tilesUnder(ways: Way[]): Point[] {
  const tiles = new Map<string, Point>();
  for (const way of ways) {
    const path = pathOf(way);
    for (const part of way.shapes ? [path] : path.slice(1).map((to, before) => [path[before], to])) {
      const { minX, minY, maxX, maxY } = boundsOf(part);
      const [west, south] = [minX, minY].map(
        (metres) => Math.floor((metres - TILE_MARGIN_METRES) / TILE_METRES) * TILE_METRES,
      );
      for (let x = west; x <= maxX + TILE_MARGIN_METRES; x += TILE_METRES)
        for (let y = south; y <= maxY + TILE_MARGIN_METRES; y += TILE_METRES) tiles.set(`${x} ${y}`, [x, y]);
      if (tiles.size > MOST_TILES)
        throw new InputError('its ways spread over more than 5,000 km², the limit; cut out a smaller area');
    }
  }
  return [...tiles.values()];
}

/** Tile by tile: clipping slows down on wide polygons, so a whole town at once would not grow in step. */
function groundOfLevel(ways: Way[], landings: Point[], buildings: Polygon[], onTile: (share: number) => void): Region {
  const [waysNear, buildingsNear] = [
    indexOfBoxes(ways.map(pathOf)),
    indexOfBoxes(buildings.map(({ outline }) => outline)),
  ];
  const landingsNear = indexOfBoxes(landings.map((at) => [at]));
  const parts = tilesUnder(ways).map(([x, y], done, tiles) => {
    onTile(done / tiles.length);
    const [tile, window] = [0, TILE_MARGIN_METRES].map((margin) =>
      rectangle(x - margin, y - margin, x + TILE_METRES + margin, y + TILE_METRES + margin),
    );
    const ground = groundOf(
      waysNear(window).map((index) => ways[index]),
      landingsNear(window).map((index) => landings[index]),
      buildingsNear(window).map((index) => buildings[index]),
      regionOf({ outline: window }),
    );
    return intersect(ground, regionOf({ outline: tile }));
  });
  return simplify(unite(parts), SIMPLIFY_METRES);
}

/** Keeps the largest part that hangs together, over all levels. */
function mainPart({ pieces, joints }: TownGround, notes: Notes): TownGround {
  const levels = [...new Set(pieces.map(({ level }) => level))];
  const indexes = new Map(
    levels.map((level) => [level, new PolygonIndex(pieces.filter((piece) => piece.level === level))]),
  );
  const piecesAt = (joint: Joint): Piece[] =>
    joint.stops.flatMap(({ level, at }) => indexes.get(level)?.holding(at) ?? []);
  const whole = joints.filter((joint) => piecesAt(joint).length === joint.stops.length);
  const [main, ...islands] = groupsOf(pieces, whole.map(piecesAt))
    .map((group) => ({ group, squareMetres: areaOfAll(group) }))
    .sort((a, b) => b.squareMetres - a.squareMetres);
  for (const { group, squareMetres } of islands) {
    const [x, y] = group[0].outline[0].map(Math.round);
    if (squareMetres >= SMALLEST_ISLAND_SQUARE_METRES)
      notes.leftOut.addOne('islands of ground cut off from the rest', `${Math.round(squareMetres)} m² at ${x}, ${y}`);
  }
  const kept = new Set(main?.group);
  return { pieces: [...kept], joints: whole.filter((joint) => kept.has(piecesAt(joint)[0])) };
}

export function townGround(
  { ways, joints }: { ways: Way[]; joints: Joint[] },
  buildings: Polygon[],
  notes: Notes,
  progress: ReportProgress,
): TownGround {
  const levels = [...new Set(ways.map(({ level }) => level))];
  const stops = joints.flatMap((joint) => joint.stops);
  const pieces = levels.flatMap((level) => {
    const here = ways.filter((way) => way.level === level);
    const landings = stops.filter((stop) => stop.level === level).map(({ at }) => at);
    const ground =
      level === 0
        ? groundOfLevel(here, landings, buildings, (share) => progress(0.3 + 0.5 * share, 'Laying the streets'))
        : groundOfLevel(here, landings, [], () => {});
    return polygonsOf(ground).map((shape) => ({ ...shape, level }));
  });
  return mainPart({ pieces, joints }, notes);
}
