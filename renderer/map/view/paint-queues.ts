import { distanceBetween } from '../../../core/common/geometry.ts';
import { cornersOfQueue, placesServedBy } from '../../../core/scenario/edits/map-queues.ts';
import type { Point } from '../../../core/scenario/map.ts';
import { arrowhead, fill, type MapFrame, type Paint, stroke, trace } from './scene.ts';
import { thingsWithin } from './spatial-index.ts';

const LANE_METRES = 0.55;

/** A lane as broad as the people in it, with an arrow at its head. */
export function paintQueueLine(context: CanvasRenderingContext2D, frame: MapFrame, path: Point[]): void {
  if (path.length < 2) return;
  context.save();
  context.lineJoin = 'round';
  context.lineCap = 'round';
  trace(context, frame, path);
  stroke(context, frame.palette.queue, 1.25, [1, 4]);
  arrowhead(context, frame.toScreen(path[1]), frame.toScreen(path[0]), 7);
  stroke(context, frame.palette.queue, 1.75);
  context.globalAlpha *= 0.14;
  trace(context, frame, path);
  stroke(context, frame.palette.queue, Math.max(3, LANE_METRES * frame.pixelsPerMetre));
  context.restore();
}

/** Each with a thread to the places that it serves. */
export const paintQueues: Paint = (context, frame) => {
  for (const { thing } of thingsWithin(frame.scenario, 'queue', frame.floorId, frame.box)) {
    const corners = cornersOfQueue(thing);
    if (corners.length === 0) continue;
    if (thing.outline) {
      trace(context, frame, corners, true);
      fill(context, frame.palette.queue, 0.09);
      stroke(context, frame.palette.queue, 1.25, [5, 4]);
    } else paintQueueLine(context, frame, corners);
    context.save();
    context.globalAlpha *= 0.4;
    for (const { at } of placesServedBy(frame.scenario, thing.id)) {
      const nearer = (one: Point, other: Point): Point =>
        distanceBetween(other, at) < distanceBetween(one, at) ? other : one;
      trace(context, frame, [thing.outline ? corners.reduce(nearer) : corners[0], at]);
      stroke(context, frame.palette.queue, 1, [2, 3]);
    }
    context.restore();
  }
};
