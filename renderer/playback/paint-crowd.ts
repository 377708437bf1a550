import { sumBy } from '../../core/common/numbers.ts';
import type { Frame } from '../../core/crowd/frames/frame.ts';
import type { MapFrame } from '../map/index.ts';
import type { Colouring } from './colouring.ts';

const DRAWN_RADIUS_METRES = 0.19;
const HEADINGS_FROM_PIXELS = 5;
/** With more than this on show, small people are squares, which cost a fraction of circles. */
const MOST_SMALL_CIRCLES = 2500;
/** A canvas fills many short paths much faster than one long one. */
const SHAPES_PER_FILL = 64;

export const radiusInPixels = ({ pixelsPerMetre }: MapFrame): number =>
  Math.max(DRAWN_RADIUS_METRES * pixelsPerMetre, Math.min(3, 1.7 + 0.4 * pixelsPerMetre));

/** The rows on show, by class, and with the faint floors' after the others. */
function rowsByClass(view: MapFrame, frame: Frame, colouring: Colouring): number[][] {
  const { minX: west, minY: south, maxX: east, maxY: north } = view.box;
  const count = colouring.classes.length;
  const groups = Array.from({ length: 2 * count }, (): number[] => []);
  for (let row = 0; row < frame.count; row++) {
    const opacity = view.floorOpacity[frame.floor[row]];
    if (
      !opacity ||
      frame.x[row] < west - 1 ||
      frame.x[row] > east + 1 ||
      frame.y[row] < south - 1 ||
      frame.y[row] > north + 1
    )
      continue;
    groups[colouring.classOf(frame, row) + (opacity < 1 ? count : 0)]?.push(row);
  }
  return groups;
}

function paintHeadings(context: CanvasRenderingContext2D, view: MapFrame, frame: Frame, rows: number[]): void {
  const radius = radiusInPixels(view);
  context.beginPath();
  for (const row of rows) {
    const speed = Math.hypot(frame.velocityX[row], frame.velocityY[row]);
    if (speed < 0.2) continue;
    const [x, y] = view.toScreen([frame.x[row], frame.y[row]]);
    context.moveTo(x, y);
    context.lineTo(
      x + (0.75 * radius * frame.velocityX[row]) / speed,
      y - (0.75 * radius * frame.velocityY[row]) / speed,
    );
  }
  context.strokeStyle = '#ffffff';
  context.lineWidth = radius / 4;
  context.lineCap = 'round';
  context.stroke();
}

/** On a context in screen coordinates. */
export function paintCrowd(
  context: CanvasRenderingContext2D,
  view: MapFrame,
  frame: Frame,
  colouring: Colouring,
): void {
  const groups = rowsByClass(view, frame, colouring);
  const { classes } = colouring;
  const { minX: west, maxY: north } = view.box;
  const radius = radiusInPixels(view);
  const asSquares = radius <= 3 && sumBy(groups, (rows) => rows.length) > MOST_SMALL_CIRCLES;
  context.save();
  for (const [group, rows] of groups.entries()) {
    context.fillStyle = classes[group % classes.length].colour;
    context.globalAlpha = group < classes.length ? 1 : 0.4;
    context.beginPath();
    for (let at = 0; at < rows.length; at++) {
      const x = (frame.x[rows[at]] - west) * view.pixelsPerMetre;
      const y = (north - frame.y[rows[at]]) * view.pixelsPerMetre;
      if (asSquares) {
        context.fillRect(x - 0.75 * radius, y - 0.75 * radius, 1.5 * radius, 1.5 * radius);
        continue;
      }
      context.moveTo(x + radius, y);
      context.arc(x, y, radius, 0, 2 * Math.PI);
      if ((at + 1) % SHAPES_PER_FILL > 0) continue;
      context.fill();
      context.beginPath();
    }
    context.fill();
    if (radius >= HEADINGS_FROM_PIXELS) paintHeadings(context, view, frame, rows);
  }
  context.restore();
}

/** The row of the person on show who is nearest to a point, within `reachMetres`; or -1. */
export function rowNear(view: MapFrame, frame: Frame, [x, y]: [number, number], reachMetres: number): number {
  let [nearest, least] = [-1, reachMetres ** 2];
  for (let row = 0; row < frame.count; row++) {
    const squared = (frame.x[row] - x) ** 2 + (frame.y[row] - y) ** 2;
    if (squared <= least && view.floorOpacity[frame.floor[row]] > 0) [nearest, least] = [row, squared];
  }
  return nearest;
}
