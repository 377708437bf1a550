import { boxAbout, centreOf, overlaps } from '../../../core/common/bounds.ts';
import { type Bounds, distanceBetween } from '../../../core/common/geometry.ts';
import { clippingOf, pasted, thingsIn } from '../../../core/scenario/edits/map-copies.ts';
import { minus, plus } from '../../../core/scenario/edits/map-geometry.ts';
import { boxOfThings, pointsOf } from '../../../core/scenario/edits/map-shapes.ts';
import type { Point } from '../../../core/scenario/map.ts';
import { parseScenario } from '../../../core/scenario/parse.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import { getCommittedScenario, getFloorId } from '../../document/index.ts';
import { toast } from '../../ui/index.ts';
import { thingsWithin } from '../view/spatial-index.ts';
import { chooseTool, commitAdded } from './editor-store.ts';
import { movableRefs } from './movable.ts';

const PASTE_OFFSET_METRES = 1;

export function copySelection(): string | undefined {
  const refs = movableRefs(getCommittedScenario());
  return refs.length > 0 ? JSON.stringify(clippingOf(getCommittedScenario(), refs, getFloorId())) : undefined;
}

function clippingIn(text: string): Scenario | undefined {
  try {
    return parseScenario(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** In place, as on another floor; beside the original if that is there; and in view if it would not be. */
function pasteShift(clipping: Scenario, view: Bounds): Point {
  const items = thingsIn(clipping);
  const box = boxOfThings(items);
  if (!box) return [0, 0];
  if (!overlaps(box, view)) return minus(centreOf(view), centreOf(box)).map(Math.round) as Point;
  const [first] = items.filter((item) => pointsOf(item).length > 0);
  const isTaken = (shift: Point): boolean => {
    const at = plus(pointsOf(first)[0], shift);
    const near = thingsWithin(getCommittedScenario(), first.kind, getFloorId(), boxAbout(at, 0.01));
    return near.some((item) => distanceBetween(pointsOf(item)[0], at) < 0.01);
  };
  let shift: Point = [0, 0];
  while (isTaken(shift)) shift = plus(shift, [PASTE_OFFSET_METRES, -PASTE_OFFSET_METRES]);
  return shift;
}

export function paste(text: string, view: Bounds): void {
  const clipping = clippingIn(text);
  if (!clipping || thingsIn(clipping).length === 0) {
    toast('The clipboard holds nothing from a map.');
    return;
  }
  chooseTool('select');
  commitAdded('Paste', pasted(getCommittedScenario(), clipping, getFloorId(), pasteShift(clipping, view)));
}
