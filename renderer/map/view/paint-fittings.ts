import { distanceBetween, pointBetween } from '../../../core/common/geometry.ts';
import { arrowsThrough } from '../../../core/scenario/edits/gate-lines.ts';
import type { Segment } from '../../../core/scenario/edits/map-geometry.ts';
import { angleOf, direction, leftOf, minus, plus, stripOf, times } from '../../../core/scenario/edits/map-geometry.ts';
import { breadthOf, widthOfConnector } from '../../../core/scenario/edits/map-shapes.ts';
import { type Connector, type Door, floorIdOf, type Point } from '../../../core/scenario/map.ts';
import { arrowhead, circle, fill, type MapFrame, type Paint, stroke, trace } from './scene.ts';
import { thingsWithin } from './spatial-index.ts';
import { wallsNear } from './walls-near.ts';

const WIDEST_LEAF_METRES = 1.25;
const TREAD_METRES = 0.3;

/** A leaf standing open at `hinge`, with the arc that it sweeps to `latch`. */
function paintLeaf(context: CanvasRenderingContext2D, frame: MapFrame, [hinge, latch]: Segment, side: Point): void {
  const centre = frame.toScreen(hinge);
  const open = frame.toScreen(plus(hinge, times(side, distanceBetween(hinge, latch))));
  const [from, to] = [angleOf(centre, open), angleOf(centre, frame.toScreen(latch))];
  context.beginPath();
  context.moveTo(...centre);
  context.arc(...centre, distanceBetween(centre, open), from, to, Math.sin(to - from) < 0);
  stroke(context, frame.palette.fitting, 1);
}

/** One leaf, two leaves or, for a wide opening, a dashed lintel. A gate has an arrow instead. */
export function paintDoor(context: CanvasRenderingContext2D, frame: MapFrame, door: Omit<Door, 'id'>): void {
  const { from, to } = door;
  const middle = pointBetween(from, to);
  const walls = wallsNear(frame.scenario, frame.floorId, middle, 0.05);
  trace(context, frame, [from, to]);
  if (walls.length === 0) stroke(context, frame.palette.fitting, 1.5, [3, 3]);
  else {
    const thickness = Math.max(...walls.map(({ item }) => breadthOf(item)));
    stroke(context, frame.palette.ground, thickness * frame.pixelsPerMetre + 1.5);
  }
  const width = distanceBetween(from, to);
  const arrows = width * frame.pixelsPerMetre < 3 ? [] : arrowsThrough(door);
  for (const line of arrows) {
    trace(context, frame, line);
    stroke(context, frame.palette.counter, 1.25);
  }
  if (arrows.length > 0 || width * frame.pixelsPerMetre < 6) return;
  const side = leftOf(direction(from, to));
  if (width > 2 * WIDEST_LEAF_METRES) stroke(context, frame.palette.fitting, 1, [4, 3]);
  else if (width <= WIDEST_LEAF_METRES) paintLeaf(context, frame, [from, to], side);
  else for (const hinge of [from, to]) paintLeaf(context, frame, [hinge, middle], side);
}

export const paintDoors: Paint = (context, frame) => {
  if (frame.pixelsPerMetre < 0.8) return;
  for (const { thing } of thingsWithin(frame.scenario, 'door', frame.floorId, frame.box)) {
    paintDoor(context, frame, thing);
  }
};

function paintLift(context: CanvasRenderingContext2D, frame: MapFrame, at: Point, width: number): void {
  const corners = stripOf([minus(at, [width / 2, 0]), plus(at, [width / 2, 0])], width);
  trace(context, frame, corners, true);
  fill(context, frame.palette.ground);
  stroke(context, frame.palette.wall, 1.25);
  for (const corner of [0, 1]) {
    trace(context, frame, [corners[corner], corners[corner + 2]]);
    stroke(context, frame.palette.fitting, 1);
  }
}

function paintTreads(context: CanvasRenderingContext2D, frame: MapFrame, run: Segment, width: number): void {
  const [a, b, c, d] = stripOf(run, width).map(frame.toScreen);
  const treads = Math.min(400, Math.round(distanceBetween(...run) / Math.max(TREAD_METRES, 3.5 * frame.pixel)));
  context.beginPath();
  for (let tread = 1; tread < treads; tread++) {
    context.moveTo(...pointBetween(a, b, tread / treads));
    context.lineTo(...pointBetween(d, c, tread / treads));
  }
  stroke(context, frame.palette.fitting, 0.6);
}

/** As on an architect's plan, the arrow of a stair points up it. That of an escalator shows which way it runs. */
function runOf({ scenario }: MapFrame, { kind, stops }: Connector): Segment {
  const [first, second] = stops.map(
    (stop) => scenario.map.floors.find(({ id }) => id === floorIdOf(scenario.map, stop))?.elevation ?? 0,
  );
  return kind !== 'escalator' && second < first ? [stops[1].at, stops[0].at] : [stops[0].at, stops[1].at];
}

export function paintConnector(context: CanvasRenderingContext2D, frame: MapFrame, connector: Connector): void {
  const width = widthOfConnector(connector);
  if (connector.kind === 'lift') {
    const here = connector.stops.filter((stop) => floorIdOf(frame.scenario.map, stop) === frame.floorId);
    for (const stop of here) paintLift(context, frame, stop.at, width);
    return;
  }
  if (connector.stops.length < 2) return;
  const run = runOf(frame, connector);
  trace(context, frame, stripOf(run, width), true);
  fill(context, frame.palette.ground);
  if (distanceBetween(...run) * frame.pixelsPerMetre < 10 || width * frame.pixelsPerMetre < 4) return;
  stroke(context, frame.palette.fitting, 1);
  if (connector.kind !== 'ramp') paintTreads(context, frame, run, width);
  for (const side of connector.kind === 'escalator' ? [0, 2] : []) {
    trace(context, frame, stripOf(run, width).slice(side, side + 2));
    stroke(context, frame.palette.wall, Math.min(2.5, 0.14 * frame.pixelsPerMetre));
  }
  const [foot, head] = [0.06, 0.94].map((share) => frame.toScreen(pointBetween(...run, share)));
  trace(context, frame, [pointBetween(...run, 0.06), pointBetween(...run, 0.94)]);
  stroke(context, frame.palette.wall, 1);
  arrowhead(context, foot, head, Math.min(8, (width * frame.pixelsPerMetre) / 2));
  stroke(context, frame.palette.wall, 1.25);
  circle(context, foot, 2);
  fill(context, frame.palette.wall);
}

export const paintConnectors: Paint = (context, frame) => {
  for (const { thing } of thingsWithin(frame.scenario, 'connector', frame.floorId, frame.box)) {
    if (thing.kind !== 'lift' || frame.pixelsPerMetre > 1.5) paintConnector(context, frame, thing);
  }
};

/** The arrow shows which way counts as forward. */
export function paintCounter(context: CanvasRenderingContext2D, frame: MapFrame, span: Segment): void {
  trace(context, frame, span);
  stroke(context, frame.palette.counter, 1.5, [6, 3, 1.5, 3]);
  const [from, to] = span.map(frame.toScreen);
  for (const end of [from, to]) {
    circle(context, end, 2.5);
    fill(context, frame.palette.counter);
  }
  if (distanceBetween(from, to) < 20) return;
  const middle = pointBetween(from, to);
  arrowhead(context, middle, plus(middle, times(leftOf(direction(from, to)), 9)), 6);
  stroke(context, frame.palette.counter, 1.5);
}

export const paintCounters: Paint = (context, frame) => {
  for (const { thing } of thingsWithin(frame.scenario, 'counter', frame.floorId, frame.box)) {
    paintCounter(context, frame, [thing.from, thing.to]);
  }
};
