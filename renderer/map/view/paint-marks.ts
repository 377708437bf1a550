import type { Segment } from '../../../core/scenario/edits/map-geometry.ts';
import type { Closed } from './closed.ts';
import { LabelSpace } from './label-space.ts';
import { paintRoomNames, paintStreetNames } from './paint-names.ts';
import { paintPlaceNames, paintPlaces } from './paint-places.ts';
import type { MapFrame } from './scene.ts';
import { shows, stroke, trace } from './scene.ts';
import { thingsWithin } from './spatial-index.ts';

/** A bar across a closed door or street; dashed while it is open. */
export function paintBarrier(context: CanvasRenderingContext2D, frame: MapFrame, span: Segment, shut: boolean): void {
  trace(context, frame, span);
  if (!shut) {
    stroke(context, frame.palette.danger, 1.5, [2, 4]);
    return;
  }
  stroke(context, frame.palette.danger, 5);
  stroke(context, '#ffffff', 2.5, [0, 5, 5, 0]);
}

function paintClosures(context: CanvasRenderingContext2D, frame: MapFrame, closed: Closed): void {
  const { scenario, floorId, box } = frame;
  for (const { thing } of shows(frame, 'door') ? thingsWithin(scenario, 'door', floorId, box) : []) {
    if (closed.doors.has(thing.id)) paintBarrier(context, frame, [thing.from, thing.to], true);
  }
  for (const { thing } of shows(frame, 'event') ? thingsWithin(scenario, 'event', floorId, box) : []) {
    if (!('street' in thing.target)) continue;
    const { from, to } = thing.target.street;
    paintBarrier(context, frame, [from, to], closed.streetEvents.has(thing.id));
  }
}

/** Places, closures and names: what lies over routes and crowds, and changes with the clock. */
export function paintMarks(context: CanvasRenderingContext2D, frame: MapFrame, closed: Closed): void {
  const space = new LabelSpace();
  paintClosures(context, frame, closed);
  const markers = shows(frame, 'place') ? paintPlaces(context, frame, space, closed) : [];
  if (!shows(frame, 'labels')) return;
  paintPlaceNames(context, frame, space, markers, closed);
  if (shows(frame, 'street')) paintStreetNames(context, frame, space);
  if (shows(frame, 'area')) paintRoomNames(context, frame, space);
}
