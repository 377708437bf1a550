/** The tools that draw one straight line. */

import { addFlight, otherFloor } from '../../../core/scenario/edits/map-floors.ts';
import { addEvent } from '../../../core/scenario/edits/map-places.ts';
import { addThing } from '../../../core/scenario/edits/map-things.ts';
import { addSignal } from '../../../core/scenario/edits/signals.ts';
import type { ConnectorKind } from '../../../core/scenario/map.ts';
import { nameOf } from '../../../core/scenario/things.ts';
import { getCommittedScenario, getFloorId, useClock } from '../../document/index.ts';
import { paintConnector, paintCounter } from '../view/paint-fittings.ts';
import { paintBarrier } from '../view/paint-marks.ts';
import type { PathKind } from './path-drawing.ts';
import { addingPaths } from './path-drawing.ts';
import type { ToolState } from './tool-state.ts';
import { floorFieldOf } from './tool-state.ts';

export function counterTool(): ToolState {
  const paint: PathKind['paint'] = (context, frame, [from, to]) => paintCounter(context, frame, [from, to]);
  const kind = { mostPoints: 2, hint: 'Draw a line across a passage to count the people who cross it', paint };
  return addingPaths('Add a counter', kind, ([from, to], pointer) =>
    addThing(pointer.view.scenario, 'counter', 'counter', { from, to, ...floorFieldOf(pointer) }),
  );
}

export function closureTool(): ToolState {
  const paint: PathKind['paint'] = (context, frame, [from, to]) => paintBarrier(context, frame, [from, to], true);
  const kind = {
    mostPoints: 2,
    hint: 'Draw a line right across a street to close it from the time on the clock',
    paint,
  };
  return addingPaths('Close a street', kind, ([from, to], pointer) =>
    addEvent(pointer.view.scenario, { street: { from, to, ...floorFieldOf(pointer) } }, useClock.getState().seconds),
  );
}

export function signalTool(): ToolState {
  const paint: PathKind['paint'] = (context, frame, [from, to]) => paintBarrier(context, frame, [from, to], false);
  const kind = { mostPoints: 2, hint: 'Draw a line right across a street, to open and close it in a cycle', paint };
  return addingPaths('Add a signal', kind, ([from, to], pointer) =>
    addSignal(pointer.view.scenario, { street: { from, to, ...floorFieldOf(pointer) } }),
  );
}

export function flightTool(kind: Exclude<ConnectorKind, 'lift'>): ToolState {
  const paint: PathKind['paint'] = (context, frame, points) =>
    paintConnector(context, frame, { id: '', kind, stops: points.map((at) => ({ at })) });
  const { floor } = otherFloor(getCommittedScenario(), getFloorId());
  const hint = `Drag from where it starts on this floor to where it ends on ${nameOf(floor)}`;
  return addingPaths(
    `Add ${kind === 'stairs' ? kind : `the ${kind}`}`,
    { mostPoints: 2, hint, paint },
    ([from, to], { view }) => addFlight(view.scenario, kind, view.floorId, [from, to]),
  );
}
