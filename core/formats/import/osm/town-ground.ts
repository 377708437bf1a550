/** From ways to the walkable ground of each level. */

import {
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
import type { ReportProgress } from '../../../scenario/progress.ts';
import { groupsOf } from '../groups.ts';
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

function groundOfLevel(ways: Way[], landings: Point[], buildings: Polygon[]): Region {
  const lines = ways.filter((way) => !way.shapes);
  const bands = lines.map((way) => bandAlong([pathOf(way)], way.widthMetres));
  const squares = ways.flatMap((way) => way.shapes ?? []).map(regionOf);
  const paved = withoutSmallGaps(unite([...bands, ...squares]));
  const cores = bandAlong([...lines.map(pathOf), ...landings.map((at) => [at])], CORE_WIDTH_METRES);
  const open = unite([subtract(paved, buildings.flatMap(regionOf)), cores]);
  return simplify(offset(offset(open, -SHRINK_METRES), REGROW_METRES), SIMPLIFY_METRES);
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
    .map((group) => ({ group, squareMetres: squareMetresOf(group.flatMap(regionOf)) }))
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
  const pieces = levels.flatMap((level, done) => {
    progress(0.4 + (0.5 * done) / levels.length, 'Laying the streets');
    const here = ways.filter((way) => way.level === level);
    const landings = stops.filter((stop) => stop.level === level).map(({ at }) => at);
    return polygonsOf(groundOfLevel(here, landings, level === 0 ? buildings : [])).map((shape) => ({
      ...shape,
      level,
    }));
  });
  return mainPart({ pieces, joints }, notes);
}
