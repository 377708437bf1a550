import { distanceBetween } from '../../core/common/geometry.ts';
import { addPlatform, platformAlong, usualVehicle } from '../../core/scenario/vehicles/edits.ts';
import { addingPaths, type PathKind } from '../map/tools/path-drawing.ts';
import type { ToolState } from '../map/tools/tool-state.ts';
import { fill, trace } from '../map/view/scene.ts';
import { paintPlatformEdge } from './paint-vehicle.ts';

const paint: PathKind['paint'] = (context, view, [from, to]) => {
  if (!to || distanceBetween(from, to) === 0) return;
  const { frame, depthMetres } = platformAlong(view.scenario, view.floorId, [from, to]);
  const area = frame.strip(0, depthMetres);
  trace(context, view, area, true);
  fill(context, view.palette.accent, 0.12);
  const ghost = { id: '', type: '', at: from, area, vehicle: usualVehicle(view.scenario, [from, to]) };
  paintPlatformEdge(context, view, ghost, view.palette.accent);
};

export function platformTool(): ToolState {
  const hint = 'Drag along the edge where a train, bus or ferry stands · People wait on the side that has ground';
  return addingPaths('Add a platform', { mostPoints: 2, hint, paint }, ([from, to], { view }) =>
    addPlatform(view.scenario, view.floorId, [from, to]),
  );
}
