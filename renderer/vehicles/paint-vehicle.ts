import { clamp } from '../../core/common/numbers.ts';
import type { CallFigures } from '../../core/crowd/stored-run.ts';
import { floorIndexOf, type Point } from '../../core/scenario/map.ts';
import { callInWords, callsOf, type PlatformPlace } from '../../core/scenario/vehicles/calls.ts';
import { doorsOf, type EdgeFrame, frameOf } from '../../core/scenario/vehicles/geometry.ts';
import { doorWidthOf, kindOfVehicle, type VehicleKind } from '../../core/scenario/vehicles/vehicle.ts';
import { fill, type MapFrame, stroke, trace } from '../map/view/scene.ts';
import { FONTS, paintText, shortened } from '../map/view/text.ts';

const GAP_METRES = 0.1;
const BODIES: Record<VehicleKind, { widthMetres: number; noseMetres: number }> = {
  train: { widthMetres: 2.9, noseMetres: 1.2 },
  bus: { widthMetres: 2.5, noseMetres: 0.3 },
  ferry: { widthMetres: 8, noseMetres: 4 },
};
/** It is seen for this long as it pulls in, and as it pulls out. */
const MOVING_SECONDS = 8;
const LEAST_LABELLED_PIXELS = 70;

function outlineOf(edge: EdgeFrame, kind: VehicleKind, shiftMetres = 0): Point[] {
  const { widthMetres: width, noseMetres } = BODIES[kind];
  const length = edge.lengthMetres;
  const [nose, cut] = [Math.min(noseMetres, length / 4), Math.min(noseMetres, width / 3)];
  const corners = [
    [nose, 0],
    [length - nose, 0],
    [length, cut],
    [length, width - cut],
    [length - nose, width],
    [nose, width],
    [0, width - cut],
    [0, cut],
  ];
  return corners.map(([along, out]) => edge.pointAt(along + shiftMetres, -GAP_METRES - out));
}

function paintDoors(
  context: CanvasRenderingContext2D,
  frame: MapFrame,
  place: PlatformPlace,
  colour: string,
  depthMetres: number,
): void {
  const [edge, half] = [frameOf(place), doorWidthOf(place.vehicle) / 2];
  for (const door of doorsOf(place.vehicle)) {
    trace(
      context,
      frame,
      [-half, half].map((aside) => edge.pointAt(edge.alongOf(...door) + aside, depthMetres)),
    );
    stroke(context, colour, clamp(0.5 * frame.pixelsPerMetre, 2, 6));
  }
}

/** The edge and the doors of a platform, with a faint outline of what calls there. */
export function paintPlatformEdge(
  context: CanvasRenderingContext2D,
  frame: MapFrame,
  place: PlatformPlace,
  colour: string,
): void {
  context.globalAlpha = 0.45;
  trace(context, frame, outlineOf(frameOf(place), kindOfVehicle(place.vehicle)), true);
  stroke(context, frame.palette.softInk, 1, [3, 3]);
  context.globalAlpha = 1;
  trace(context, frame, place.vehicle.edge);
  stroke(context, colour, 1.5);
  paintDoors(context, frame, place, colour, 0);
}

/** The vehicles that are at their platforms at that time. `lived` has the times of a run, in which one may be held. */
export function paintVehicles(
  context: CanvasRenderingContext2D,
  frame: MapFrame,
  seconds: number,
  places: readonly PlatformPlace[],
  lived: readonly CallFigures[] = [],
): void {
  for (const place of places) {
    if (!frame.floorOpacity[floorIndexOf(frame.scenario.map, place)]) continue;
    const own = lived
      .filter((call) => call.place === place.id)
      .map(({ time, name, opened, departed }) => ({ name, departs: time, opens: opened, leaves: departed }));
    const calls = own.length > 0 ? own : callsOf(place.vehicle).map((call) => ({ ...call, leaves: call.departs }));
    const [edge, kind] = [frameOf(place), kindOfVehicle(place.vehicle)];
    for (const call of calls) {
      const moved = (Math.min(0, seconds - call.opens) + Math.max(0, seconds - call.leaves)) / MOVING_SECONDS;
      if (Math.abs(moved) >= 1) continue;
      context.globalAlpha = 1 - moved ** 2;
      trace(context, frame, outlineOf(edge, kind, moved * Math.abs(moved) * edge.lengthMetres * 0.4), true);
      fill(context, frame.palette.accent, 0.9);
      context.globalAlpha = 1;
      if (moved !== 0) continue;
      paintDoors(context, frame, place, frame.palette.onAccent, -GAP_METRES - 0.25);
      if (edge.lengthMetres * frame.pixelsPerMetre < LEAST_LABELLED_PIXELS) continue;
      const middle = frame.toScreen(edge.pointAt(edge.lengthMetres / 2, -GAP_METRES - BODIES[kind].widthMetres / 2));
      paintText(context, shortened(callInWords(call)), middle, {
        font: FONTS.tag,
        colour: frame.palette.onAccent,
        halo: frame.palette.accent,
      });
    }
  }
}
