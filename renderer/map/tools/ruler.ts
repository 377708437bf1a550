import { durationInWords } from '../../../core/common/clock.ts';
import { pathLength } from '../../../core/common/geometry.ts';
import { REFERENCE_METRES_PER_SECOND } from '../../../core/ground/connectors.ts';
import { plus } from '../../../core/scenario/edits/map-geometry.ts';
import type { Point } from '../../../core/scenario/map.ts';
import { lengthInWords, paintDraft, paintHandle } from '../editor/feedback.ts';
import type { MapFrame, Paint } from '../view/scene.ts';
import { paintTag } from '../view/text.ts';
import { drawingPath } from './path-drawing.ts';
import type { ToolState } from './tool-state.ts';

function paintTotal(context: CanvasRenderingContext2D, frame: MapFrame, points: Point[]): void {
  const metres = pathLength(points);
  const text = `${lengthInWords(metres)} · ${durationInWords(metres / REFERENCE_METRES_PER_SECOND)} on foot`;
  const at = plus(frame.toScreen(points[points.length - 1]), [0, -22]);
  paintTag(context, text, at, { background: frame.palette.ink, colour: frame.palette.ground });
}

/** The last measurement stays on the map until the next one begins. */
export function rulerTool(measured?: Point[]): ToolState {
  const ready = drawingPath({
    hint: measured
      ? `${lengthInWords(pathLength(measured))} · Drag to measure again`
      : 'Drag to measure, or click point by point',
    finish: rulerTool,
    paint: paintTotal,
  });
  const paint: Paint = (context, frame) => {
    ready.paint?.(context, frame);
    if (!measured) return;
    paintDraft(context, frame, measured, false);
    for (const point of measured) paintHandle(context, frame, point, 'round');
    paintTotal(context, frame, measured);
  };
  return { ...ready, paint };
}
