import { distanceBetween, pointBetween } from '../../../core/common/geometry.ts';
import { InputError } from '../../../core/common/input-error.ts';
import { readNumber } from '../../../core/common/typed-values.ts';
import { transformed } from '../../../core/scenario/edits/map-reshape.ts';
import type { MapRef } from '../../../core/scenario/edits/map-shapes.ts';
import { refOf } from '../../../core/scenario/edits/map-shapes.ts';
import type { Point } from '../../../core/scenario/map.ts';
import { attempt, promptText } from '../../ui/index.ts';
import { fitSelection } from '../editor/actions.ts';
import { change, chooseTool, selectedRefs, setLayer } from '../editor/editor-store.ts';
import { lengthInWords } from '../editor/feedback.ts';
import { indexOf } from '../view/spatial-index.ts';
import { drawingPath } from './path-drawing.ts';
import type { ToolState } from './tool-state.ts';

async function rescale(ref: MapRef, [from, to]: Point[]): Promise<void> {
  const answer = await promptText({
    title: 'How long is this line?',
    message: `It measures ${lengthInWords(distanceBetween(from, to))} now. Type its real length in metres.`,
    label: 'Real length in metres',
    action: 'Set the scale',
  });
  if (answer === undefined) return;
  const metres = readNumber(answer.replace(/\s*m$/, ''));
  if (!metres || metres < 0)
    throw new InputError(`“${answer}” is not a length. Type a number of metres, such as 12.5.`);
  const factor = metres / distanceBetween(from, to);
  change('Scale the underlay', (scenario) =>
    transformed(scenario, [ref], (point) => pointBetween(from, point, factor)),
  );
  setLayer('locked', 'underlay', true);
  chooseTool('select');
  fitSelection();
}

/** Scales the selected underlay, or else the first on this floor, by two points and the distance between them. */
export function scaleTool(): ToolState {
  return drawingPath({
    hint: 'Set the scale: click both ends of something whose length you know',
    mostPoints: 2,
    unsnapped: true,
    finish(points, { view }) {
      const onThisFloor = indexOf(view.scenario, 'underlay', view.floorId).items.map(refOf);
      const ref = selectedRefs().find(({ kind }) => kind === 'underlay') ?? onThisFloor[0];
      if (ref) void attempt(() => rescale(ref, points));
      return scaleTool();
    },
  });
}
