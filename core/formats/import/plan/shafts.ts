/** A crossed box marks a lift's car or a hole in the floor. */
import { areaOf, distanceBetween } from '../../../common/geometry.ts';
import type { Polygon } from '../../../ground/types.ts';
import { type Segment, SegmentIndex } from '../segment-index.ts';
import type { Cells } from './cells.ts';
import { edgesOf, type Part, withRole } from './drawing.ts';
import { lengthOf, midpointOf, type Span } from './span.ts';

const SIDE_METRES = { least: 1.05, most: 3.5 };
const LARGEST_SHAFT_SQUARE_METRES = 30;
/** The crosses of a shaft's cars cover at least this much of it. */
const LEAST_SHARE = 0.15;

/** The diagonals of such boxes, each with its box's area. */
export function crossesIn(parts: Part[]): { line: Segment<Part>; area: number }[] {
  const lines = edgesOf(parts).filter(
    (edge) => lengthOf(edge) > SIDE_METRES.least * Math.SQRT2 && lengthOf(edge) < 2 * SIDE_METRES.most,
  );
  const middles = new SegmentIndex(lines.map((owner) => ({ owner, from: midpointOf(owner), to: midpointOf(owner) })));
  const boxArea = (a: Span, b: Span): number => {
    const sides = [distanceBetween(a.from, b.from), distanceBetween(a.from, b.to)];
    const isBox =
      Math.abs(lengthOf(a) - lengthOf(b)) < 0.05 &&
      sides.every((side) => side >= SIDE_METRES.least && side <= SIDE_METRES.most);
    return isBox ? sides[0] * sides[1] : 0;
  };
  return lines.flatMap((line) => {
    const area = middles
      .within(midpointOf(line), 0.05)
      .reduce((most, { owner }) => Math.max(most, boxArea(line, owner)), 0);
    return area > 0 ? [{ line, area }] : [];
  });
}

/** The small cells that hold a crossed box. */
export function shaftsAmong(cells: Cells, parts: Part[]): Set<Polygon | undefined> {
  return new Set(
    crossesIn(withRole(parts, 'stairs')).flatMap(({ line, area }) => {
      const cell = cells.at(midpointOf(line));
      return cell && areaOf(cell) < Math.min(LARGEST_SHAFT_SQUARE_METRES, area / LEAST_SHARE) ? [cell] : [];
    }),
  );
}
