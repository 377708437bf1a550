import { type ReactElement, useCallback } from 'react';
import type { Change } from '../../../core/analysis/changes/changes.ts';
import type { Mark } from '../../../core/analysis/changes/shapes.ts';
import { distanceBetween } from '../../../core/common/geometry.ts';
import { floorIdOf, type Point } from '../../../core/scenario/map.ts';
import { type MapFrame, MapOverlay, type Paint } from '../../map/index.ts';
import { circle, stroke, trace } from '../../map/view/scene.ts';
import { paintTag } from '../../map/view/text.ts';

export const MOST_MARKED_CHANGES = 200;
const TAG_PIXELS = 19;
const MARK_COLOUR = '#c91d72';

function outline(context: CanvasRenderingContext2D, frame: MapFrame, mark: Mark, dashes?: number[]): void {
  if (mark.points.length === 1) circle(context, frame.toScreen(mark.middle), 13);
  else trace(context, frame, mark.closed ? [...mark.points, mark.points[0]] : mark.points);
  stroke(context, MARK_COLOUR, dashes ? 1.5 : 3, dashes);
}

/** Numbered as in the list. Each side draws things solid where it has them, and dashed where the other has. */
export function ChangeMarks({ changes, side }: { changes: Change[]; side: 'before' | 'after' }): ReactElement {
  const draw = useCallback<Paint>(
    (context, frame) => {
      const ifHere = (mark?: Mark): Mark | undefined =>
        mark && floorIdOf(frame.scenario.map, mark) === frame.floorId ? mark : undefined;
      const tags: Point[] = [];
      for (const [index, change] of changes.slice(0, MOST_MARKED_CHANGES).entries()) {
        const [own, other] = [ifHere(change[side]), ifHere(change[side === 'before' ? 'after' : 'before'])];
        const labelled = own ?? other;
        if (!labelled) continue;
        if (other) outline(context, frame, other, [3, 3]);
        if (own) outline(context, frame, own);
        if (own && other) {
          trace(context, frame, [own.middle, other.middle]);
          stroke(context, MARK_COLOUR, 1, [3, 3]);
        }
        const [x, y] = frame.toScreen(labelled.middle);
        const at: Point = [x + 17, y - 17];
        while (tags.some((tag) => distanceBetween(tag, at) < TAG_PIXELS)) at[0] += TAG_PIXELS;
        tags.push(at);
        paintTag(context, String(index + 1), at, { background: MARK_COLOUR, colour: '#fff' });
      }
    },
    [changes, side],
  );
  return <MapOverlay draw={draw} space="screen" />;
}
