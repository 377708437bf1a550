/** From the lines and hatches of walls to the ground that they stand on. */
import { areaOf, pathLength } from '../../../common/geometry.ts';
import { sumBy } from '../../../common/numbers.ts';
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
import type { Ring } from '../../../scenario/map.ts';
import type { Notes } from '../report.ts';
import { PolygonIndex, SegmentIndex } from '../segment-index.ts';
import { edgesOf, type Figure, lengthOfFigure, pathOf, type Swing } from './drawing.ts';
import { parallelsAt, weightedMedian } from './faces.ts';
import { positionInWords, withoutHoles } from './outlines.ts';
import { beside, lengthOf, midpointOf, type Span } from './span.ts';
import { radiiOf } from './swings.ts';

const LINE_METRES = 0.02;
/** Two lines nearer than this are the faces of one wall. Nobody could walk between them anyway. */
const FACES_METRES = 0.42;
/** A closed cell narrower than this is the inside of a wall or a column; a broader one too, if it has no door. */
const HOLLOW_METRES = { always: 0.7, withoutDoor: 1.25 };
const LONE_LINE_SHARE = 0.2;
const THICKEST_METRES = 1.5;
const STRIP_METRES = 0.4;

function strokeOf(figure: Figure): Region {
  // Clipper fails on a ring that is all one point.
  const isRing = figure.isClosed && lengthOfFigure(figure) > LINE_METRES;
  const ends = isRing ? 'closed' : figure.width ? 'butt' : 'square';
  return stroke([pathOf(figure)], Math.max(LINE_METRES, figure.width ?? 0), { ends });
}

function solidOf(figures: Figure[]): Region {
  const drawn = unite(
    figures.map((figure) =>
      figure.isFilled && figure.isClosed ? regionOf({ outline: figure.points, holes: figure.holes }) : strokeOf(figure),
    ),
  );
  const reach = FACES_METRES / 2;
  return unite([offset(offset(simplify(drawn, LINE_METRES / 5), reach), -reach), drawn]);
}

const perimeterOf = (ring: Ring): number => pathLength([...ring, ring[0]]);

function isNarrowerThan(cell: Polygon, metres: number): boolean {
  const mayBe = areaOf(cell) < (sumBy([cell.outline, ...cell.holes], perimeterOf) * metres) / 2;
  return mayBe && offset(regionOf(cell), -metres / 2).length === 0;
}

/** Where most walls are thicker than a doorway is narrow, what lies between their faces is filled in strips. */
function thickFillingOf(walls: Figure[]): Figure[] {
  const edges = edgesOf(walls.filter(({ isFilled }) => !isFilled)).filter((edge) => lengthOf(edge) > STRIP_METRES);
  const lines = new SegmentIndex(edges);
  const offsetAt = (edge: Span, share: number): number => {
    const [near] = parallelsAt(lines, edge, share, THICKEST_METRES, LINE_METRES);
    return near && Math.max(lengthOf(edge), lengthOf(near.line)) > 2 * Math.abs(near.offset) ? near.offset : Infinity;
  };
  const usual = weightedMedian(edges.map((edge) => [Math.abs(offsetAt(edge, 0.47)), lengthOf(edge)])) ?? Infinity;
  if (usual <= FACES_METRES || usual > THICKEST_METRES) return [];
  return edges.flatMap((edge) => {
    const steps = Math.ceil(lengthOf(edge) / STRIP_METRES);
    return Array.from({ length: steps }, (_, step) => step).flatMap((step): Figure[] => {
      const across = offsetAt(edge, (step + 0.5) / steps);
      const [first, last] = [step / steps, (step + 1) / steps];
      if (Math.abs(across) > 1.5 * usual) return [];
      const points = [
        beside(edge, 0, first),
        beside(edge, 0, last),
        beside(edge, across, last),
        beside(edge, across, first),
      ];
      return [{ layer: edge.owner.layer, points, isClosed: true, isFilled: true }];
    });
  });
}

function withHollowsFilled(solid: Region, swings: Swing[]): Region {
  const cells = polygonsOf(subtract(withoutHoles(solid), solid));
  const index = new PolygonIndex(cells);
  const shut = swings.flatMap((swing) => radiiOf(swing).filter((_, end) => end !== swing.leaf));
  const entered = new Set(shut.flatMap((door) => index.within(midpointOf(door), 0.3).map(({ owner }) => owner)));
  const hollows = cells.filter((cell) =>
    isNarrowerThan(cell, HOLLOW_METRES[entered.has(cell) ? 'always' : 'withoutDoor']),
  );
  return unite([solid, ...hollows.map(regionOf)]);
}

/** Where nearly all walls are drawn with two faces, a lone line is the edge of a porch or a step. */
function withoutLoneLines(solid: Region, kept: Region, notes: Notes): Region {
  const thick = offset(offset(solid, -LINE_METRES), LINE_METRES);
  const lone = polygonsOf(subtract(solid, offset(unite([thick, kept]), LINE_METRES)));
  const edgeLengthOf = (polygons: Polygon[]): number =>
    sumBy(
      polygons.flatMap(({ outline, holes }) => [outline, ...holes]),
      perimeterOf,
    );
  if (edgeLengthOf(lone) > LONE_LINE_SHARE * edgeLengthOf(polygonsOf(solid))) return solid;
  for (const line of lone.filter((part) => edgeLengthOf([part]) > 1))
    notes.leftOut.addOne('single lines among walls of two faces', positionInWords(line.outline[0]));
  return thick;
}

/** `thin` are solid even where they are one line, as windows are. */
export function solidWalls(walls: Figure[], thin: Figure[], swings: Swing[], notes: Notes): Polygon[] {
  const panes = solidOf(thin);
  const solid = withoutLoneLines(
    withHollowsFilled(solidOf([...walls, ...thickFillingOf(walls), ...thin]), swings),
    panes,
    notes,
  );
  return polygonsOf(simplify(unite([solid, panes]), LINE_METRES / 5));
}
