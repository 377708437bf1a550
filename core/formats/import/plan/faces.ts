/** Looks to both sides of lines for parallel ones: a wall's other face, a stair's next tread, the far side of a room. */
import { sumBy } from '../../../common/numbers.ts';
import { type Segment, SegmentIndex } from '../segment-index.ts';
import { edgesOf, type Figure } from './drawing.ts';
import { areParallel, beside, lengthOf, type Span } from './span.ts';

export interface Neighbour<Owner> {
  /** To the left, or if negative to the right. */
  offset: number;
  line: Segment<Owner>;
}

/** Nearest first. Lines that are drawn on top of one another count once. */
export function parallelsAt<Owner>(
  lines: SegmentIndex<Owner>,
  line: Span,
  share: number,
  reach: number,
  same: number,
): Neighbour<Owner>[] {
  const found: Neighbour<Owner>[] = [];
  for (const crossed of lines.crossings(beside(line, -reach, share), beside(line, reach, share))) {
    const offset = (2 * crossed.share - 1) * reach;
    const isNew = Math.abs(offset) > same && offset - (found.at(-1)?.offset ?? -Infinity) > same;
    if (isNew && areParallel(line, crossed)) found.push({ offset, line: crossed });
  }
  return found.sort((a, b) => Math.abs(a.offset) - Math.abs(b.offset));
}

export function weightedMedian(samples: [value: number, weight: number][]): number | undefined {
  let rest = sumBy(samples, ([, weight]) => weight) / 2;
  for (const [value, weight] of [...samples].sort((a, b) => a[0] - b[0])) {
    rest -= weight;
    if (rest <= 0) return value;
  }
  return undefined;
}

const MOST_LINES_MEASURED = 300;
/** A room is at least this many times as wide as its walls are thick. */
const ROOM_TO_WALL = 4;

/** In the drawing's own units, from its longest lines. Both are undefined unless most of those are the faces of walls. */
export function usualWallAndRoom(figures: Figure[]): { wallThickness?: number; roomWidth?: number } {
  const edges = edgesOf(figures).filter((edge) => lengthOf(edge) > 0);
  const longest = edges
    .map((edge) => ({ edge, length: lengthOf(edge) }))
    .sort((a, b) => b.length - a.length)
    .slice(0, 10 * MOST_LINES_MEASURED);
  const lines = new SegmentIndex(longest.map(({ edge }) => edge));
  const measured = longest.slice(0, MOST_LINES_MEASURED);
  const [walls, rooms]: [number, number][][] = [[], []];
  for (const { edge, length } of measured) {
    const offsets = parallelsAt(lines, edge, 0.47, 3 * length, length / 2000).map(({ offset }) => offset);
    const [near = Infinity] = offsets;
    if (Math.abs(near) > length / ROOM_TO_WALL) continue;
    // Its root, so that a few long lines do not outweigh all the others.
    walls.push([Math.abs(near), Math.sqrt(length)]);
    const far = offsets.find((offset) => Math.abs(offset) > ROOM_TO_WALL * Math.abs(near));
    if (far) rooms.push([Math.abs(far), Math.sqrt(length)]);
  }
  const hasFaces = rooms.length >= Math.max(6, measured.length / 3);
  return hasFaces ? { wallThickness: weightedMedian(walls), roomWidth: weightedMedian(rooms) } : {};
}
