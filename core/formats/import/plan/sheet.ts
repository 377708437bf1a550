/** Tells the plans on a sheet from its frame, its title block and its other drawings. All in metres. */
import type { Bounds } from '../../../common/geometry.ts';
import { sumBy } from '../../../common/numbers.ts';
import { counted } from '../../../common/words.ts';
import type { Notes } from '../report.ts';
import { sizeOf } from '../units.ts';
import {
  boxAreaOf,
  type Cluster,
  grown,
  heightOf,
  mergedClusters,
  shareWithin,
  touchingClusters,
  widthOf,
} from './clusters.ts';
import { boundsOfFigures, edgesOf, type Label, lengthOfFigure, type Part, withRole } from './drawing.ts';
import { positionInWords } from './outlines.ts';
import { lengthOf } from './span.ts';
import { swingsOf } from './swings.ts';

const SMALLEST_PLAN_METRES = 2.5;
const MOST_FRAMES = 30;
/** Against the largest drawing: the least area of another with walls or doors, and the least area and length of any other. */
const LEAST_SHARE = { builtArea: 0.08, area: 0.2, length: 0.25 };
/** A wall this far from the plan, and further than the plan is large, is a stray. */
const STRAY_METRES = 30;
const TITLE_METRES = 4;
const LONGEST_TITLE = 40;

const isBuilt = ({ parts }: Cluster): boolean => parts.some(({ role, swings }) => role === 'wall' || swings?.length);
const lengthIn = ({ parts }: Cluster): number => sumBy(parts, lengthOfFigure);
const holds = ({ minX, minY, maxX, maxY }: Bounds, { at: [x, y] }: Label): boolean =>
  x >= minX && x <= maxX && y >= minY && y <= maxY;

/** Upright lines, with no door and no name of a wall, round something that has those, or that has text beside it. */
function isFrame(cluster: Cluster, others: Cluster[], labels: Label[]): boolean {
  if (cluster.parts.some(({ role, isChosen }) => isChosen || (role !== 'mixed' && role !== 'stairs'))) return false;
  const upright = edgesOf(cluster.parts).filter(
    ({ from, to }) => Math.min(Math.abs(from[0] - to[0]), Math.abs(from[1] - to[1])) < 0.01,
  );
  if (sumBy(upright, lengthOf) < 0.9 * lengthIn(cluster)) return false;
  const inner = others.filter(
    ({ bounds }) => shareWithin(bounds, cluster.bounds) > 0.999 && boxAreaOf(bounds) > 0.03 * boxAreaOf(cluster.bounds),
  );
  const beside = labels.filter(
    (label) => holds(cluster.bounds, label) && !inner.some(({ bounds }) => holds(bounds, label)),
  );
  return inner.some(isBuilt) || (beside.length > 1 && inner.some((each) => lengthIn(each) > 0.5 * lengthIn(cluster)));
}

/** In reading order. Frames lose their role on the way. */
export function drawingsOn(parts: Part[], labels: Label[], notes: Notes): Cluster[] {
  const touching = touchingClusters(
    parts.filter(({ role, points }) => role !== 'ignore' && role !== 'furniture' && points.length > 1),
  );
  const frames = touching
    .slice(0, MOST_FRAMES)
    .filter((cluster, index) => isFrame(cluster, touching.slice(index + 1), labels));
  for (const frame of frames) {
    notes.leftOut.addOne('frames and title blocks', positionInWords([frame.bounds.minX, frame.bounds.minY]));
    for (const part of frame.parts) part.role = 'ignore';
  }
  const large = mergedClusters(touching.filter((cluster) => !frames.includes(cluster))).filter(
    ({ bounds }) => Math.min(widthOf(bounds), heightOf(bounds)) >= SMALLEST_PLAN_METRES,
  );
  const [main] = (large.some(isBuilt) ? large.filter(isBuilt) : [...large]).sort((a, b) => lengthIn(b) - lengthIn(a));
  const drawings = large.filter((cluster) => {
    const [area, length] = [boxAreaOf(cluster.bounds) / boxAreaOf(main.bounds), lengthIn(cluster) / lengthIn(main)];
    if (isBuilt(cluster)) return area >= LEAST_SHARE.builtArea && length >= LEAST_SHARE.builtArea;
    return area >= LEAST_SHARE.area && length >= LEAST_SHARE.length;
  });
  const rows: Cluster[][] = [];
  for (const drawing of drawings.sort((a, b) => b.bounds.maxY - a.bounds.maxY)) {
    const row = rows.at(-1);
    if (row && (drawing.bounds.minY + drawing.bounds.maxY) / 2 > row[0].bounds.minY) row.push(drawing);
    else rows.push([drawing]);
  }
  return rows.flatMap((row) => row.sort((a, b) => a.bounds.minX - b.bounds.minX));
}

export function descriptionOf({ parts, bounds }: Cluster, labels: Label[]): string {
  const around = labels.filter(
    (label) =>
      holds(grown(bounds, TITLE_METRES), label) &&
      /\p{L}{3}/u.test(label.text) &&
      label.text.length <= LONGEST_TITLE &&
      !/\w\.[a-z]{2,3}\b/.test(label.text),
  );
  const [tallest, next] = around.sort((a, b) => b.height - a.height);
  const title = tallest && tallest.height > 1.05 * (next?.height ?? 0) ? `"${tallest.text}", ` : '';
  const doors = swingsOf(parts).length;
  const size = [widthOf(bounds), heightOf(bounds)].map(Math.round).join(' × ');
  return `${title}${size} m, ${doors > 0 ? counted(doors, 'door swing') : 'no door swings'}`;
}

/** What has no role and lies beside a sheet's only plan is a legend, an elevation or a neighbour. */
export function dropBeside(plan: Cluster, parts: Part[], notes: Notes): void {
  const [near, far] = [grown(plan.bounds, 1), grown(plan.bounds, Math.max(STRAY_METRES, sizeOf(plan.bounds)))];
  const isOutside = (part: Part, bounds: Bounds): boolean =>
    !part.isChosen && shareWithin(boundsOfFigures([part]), bounds) === 0;
  const strays = [
    ...(isBuilt(plan) ? withRole(parts, 'mixed', 'stairs', 'window').filter((part) => isOutside(part, near)) : []),
    ...withRole(parts, 'wall', 'obstacle', 'furniture').filter((part) => isOutside(part, far)),
  ];
  for (const part of strays) {
    notes.leftOut.addOne('figures beside the plan, on the layers', part.layer);
    part.role = 'ignore';
  }
}
