import type { ReactElement } from 'react';
import { boxAbout, centreOf, holds } from '../../../core/common/bounds.ts';
import { distanceBetween } from '../../../core/common/geometry.ts';
import { plus } from '../../../core/scenario/edits/map-geometry.ts';
import { isMapRef, isOnFloor, paintedBoxOf, thingsOf } from '../../../core/scenario/edits/map-shapes.ts';
import type { Point } from '../../../core/scenario/map.ts';
import { floorIdOf } from '../../../core/scenario/map.ts';
import type { Problem } from '../../../core/scenario/problem.ts';
import { useDocument } from '../../document/index.ts';
import { useProblems } from '../../shell/problems.ts';
import { getEditor } from '../editor/editor-store.ts';
import { MapOverlay } from '../map-overlay.tsx';
import { LabelSpace } from '../view/label-space.ts';
import type { MapFrame, Paint } from '../view/scene.ts';
import { circle, fill, stroke } from '../view/scene.ts';
import { FONTS, paintText } from '../view/text.ts';

const RADIUS_PIXELS = 7;
/** Up and to the right of its spot, so that it hides neither a place nor a handle. */
const OFFSET_PIXELS: Point = [11, -11];

interface Flagged {
  problem: Problem;
  screen: Point;
}

function spotOf(frame: MapFrame, { location, subject }: Problem): Point | undefined {
  if (location && floorIdOf(frame.scenario.map, location) === frame.floorId) return location.at;
  const [item] = subject && isMapRef(subject) ? thingsOf(frame.scenario, [subject]) : [];
  return item && isOnFloor(frame.scenario, item, frame.floorId) ? centreOf(paintedBoxOf(item)) : undefined;
}

/** Those in view that find room, errors first. */
function flaggedIn(frame: MapFrame): Flagged[] {
  const space = new LabelSpace();
  return useProblems.getState().problems.flatMap((problem) => {
    const at = spotOf(frame, problem);
    const screen = at && holds(frame.box, at) && plus(frame.toScreen(at), OFFSET_PIXELS);
    return screen && space.claim(boxAbout(screen, RADIUS_PIXELS)) ? [{ problem, screen }] : [];
  });
}

let painted: Flagged[] = [];

export function problemAt(screen: Point): Flagged | undefined {
  if (getEditor().hidden.has('problems')) return undefined;
  return painted.find((flagged) => distanceBetween(flagged.screen, screen) <= RADIUS_PIXELS + 1);
}

/** An error is a disc and a warning a triangle. */
const paintProblems: Paint = (context, frame) => {
  painted = useDocument.getState().previewed ? [] : flaggedIn(frame);
  for (const { problem, screen } of painted) {
    const [x, y] = screen;
    const isError = problem.severity === 'error';
    if (isError) circle(context, screen, RADIUS_PIXELS);
    else {
      context.beginPath();
      for (const corner of [
        [0, -9],
        [8.5, 6],
        [-8.5, 6],
      ])
        context.lineTo(x + corner[0], y + corner[1]);
      context.closePath();
    }
    context.lineJoin = 'round';
    stroke(context, frame.palette.ground, 3);
    fill(context, isError ? frame.palette.danger : frame.palette.warning);
    paintText(context, '!', [x, y + 0.75], { font: FONTS.tag, colour: frame.palette.onAccent, halo: 'transparent' });
  }
};

export function ProblemMarkers(): ReactElement {
  return <MapOverlay draw={paintProblems} space="screen" redrawOn={useProblems.subscribe} />;
}
