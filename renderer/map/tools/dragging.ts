import type { MapRef } from '../../../core/scenario/edits/map-shapes.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import { commitPreview, previewTo, select } from '../../document/index.ts';
import { paintSnap } from '../editor/feedback.ts';
import type { Snap } from '../editor/snapping.ts';
import type { Paint } from '../view/scene.ts';
import type { Pointer, ToolState } from './tool-state.ts';

interface Outcome {
  scenario: Scenario;
  /** What to select at the end, if not what was selected. */
  refs?: MapRef[];
  snapped?: Snap;
  paint?: Paint;
}

/** Each move shows what the drag would make of the document as it was at the press; the release keeps it. */
export function dragging(
  label: string,
  hint: string,
  cursor: string,
  follow: (pointer: Pointer) => Outcome,
): ToolState {
  let outcome: Outcome | undefined;
  return {
    hint,
    cursor,
    busy: true,
    move(pointer) {
      outcome = follow(pointer);
      previewTo(outcome.scenario);
      return undefined;
    },
    up() {
      commitPreview(label);
      if (outcome?.refs) select(outcome.refs);
      return undefined;
    },
    paint(context, frame) {
      if (outcome?.snapped?.to !== 'grid') paintSnap(context, frame, outcome?.snapped);
      outcome?.paint?.(context, frame);
    },
  };
}
