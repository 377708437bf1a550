import type { ReactElement } from 'react';
import { useCallback } from 'react';
import { holds } from '../../core/common/bounds.ts';
import { cachedBy, remembered } from '../../core/common/cached.ts';
import { distanceBetween, pointBetween } from '../../core/common/geometry.ts';
import { distanceTo, plus, segmentsOf } from '../../core/scenario/edits/map-geometry.ts';
import type { Point } from '../../core/scenario/map.ts';
import { MapOverlay } from './map-overlay.tsx';
import type { MapPointer } from './map-view.tsx';
import type { MapFrame, Paint } from './view/scene.ts';
import { arrowhead, stroke, trace } from './view/scene.ts';
import { NO_PART } from './view/steady-picture.ts';
import { paintTag, shortened } from './view/text.ts';

/** A stretch of somebody's day. The ground's `Route` has these fields. */
export interface RouteLeg {
  /** x, y of each point. */
  points: ArrayLike<number>;
  /** For each point, the position of its floor in `floorsOf(map)`. */
  floors: ArrayLike<number>;
  /** That of the task that it leads to. The accent, if absent. */
  colour?: string;
}

export interface DrawnRoute {
  id: string;
  legs: RouteLeg[];
  /** Drawn wide and on top, with arrows and numbered stops. The others are thin and see-through. */
  strong?: boolean;
}

const ARROW_GAP_PIXELS = 90;
const PICK_PIXELS = 6;

interface Stretch {
  floor: number;
  points: Point[];
}

/** A ride between floors belongs to both. */
const stretchesOf = cachedBy((leg: RouteLeg): Stretch[] => {
  const stretches: Stretch[] = [];
  for (let index = 0; index < leg.floors.length; index++) {
    const point: Point = [leg.points[2 * index], leg.points[2 * index + 1]];
    const last = stretches.at(-1);
    const before = last?.points.slice(-1) ?? [];
    last?.points.push(point);
    if (last?.floor !== leg.floors[index]) stretches.push({ floor: leg.floors[index], points: [...before, point] });
  }
  return stretches;
});

function paintArrows(context: CanvasRenderingContext2D, frame: MapFrame, points: Point[], colour: string): void {
  let untilNext = ARROW_GAP_PIXELS / 2;
  for (const [from, to] of segmentsOf(points.map(frame.toScreen), false)) {
    const length = distanceBetween(from, to);
    for (; untilNext < length; untilNext += ARROW_GAP_PIXELS) {
      const tip = pointBetween(from, to, untilNext / length);
      if (!holds({ minX: 0, minY: 0, maxX: frame.width, maxY: frame.height }, tip)) continue;
      arrowhead(context, from, tip, 8);
      stroke(context, colour, 2);
    }
    untilNext -= length;
  }
}

function paintLeg(
  context: CanvasRenderingContext2D,
  frame: MapFrame,
  leg: RouteLeg,
  strong: boolean,
  opacity: number,
): void {
  const colour = leg.colour ?? frame.palette.accent;
  for (const { floor, points } of stretchesOf(leg)) {
    const inSight = frame.floorOpacity[floor] ?? 0;
    if (inSight === 0 && !strong) continue;
    context.globalAlpha = opacity * (inSight || 0.55);
    trace(context, frame, points);
    if (!strong) stroke(context, colour, 1.5);
    else if (inSight === 0) stroke(context, colour, 2, [1, 5]);
    else {
      stroke(context, frame.palette.ground, 6);
      stroke(context, colour, 3);
      paintArrows(context, frame, points, colour);
    }
  }
}

function paintStopNumbers(context: CanvasRenderingContext2D, frame: MapFrame, { legs }: DrawnRoute): void {
  const stops = new Map<string, { at: Point; numbers: number[] }>();
  legs.forEach((leg, index) => {
    const stretch = stretchesOf(leg).at(-1);
    const at = stretch?.points.at(-1);
    if (!stretch || !at || !frame.floorOpacity[stretch.floor]) return;
    remembered(stops, at.join(), () => ({ at, numbers: [] })).numbers.push(index + 1);
  });
  const style = { background: frame.palette.ink, colour: frame.palette.ground };
  for (const { at, numbers } of stops.values()) {
    paintTag(context, shortened(numbers.join(', ')), plus(frame.toScreen(at), [0, -21]), style);
  }
}

/** `dimmed` is for routes that are out of date. */
export function RoutesOverlay({ routes, dimmed = false }: { routes: DrawnRoute[]; dimmed?: boolean }): ReactElement {
  const draw = useCallback<Paint>(
    (context, frame) => {
      Object.assign(context, { lineJoin: 'round', lineCap: 'round' });
      const strong = routes.filter((route) => route.strong);
      const opacity = dimmed ? 0.5 : 1;
      for (const route of routes.filter((route) => !route.strong)) {
        for (const leg of route.legs) paintLeg(context, frame, leg, false, opacity * (strong.length ? 0.22 : 0.5));
      }
      for (const leg of strong.flatMap((route) => route.legs)) paintLeg(context, frame, leg, true, opacity);
      context.globalAlpha = opacity;
      if (strong.length === 1) paintStopNumbers(context, frame, strong[0]);
    },
    [routes, dimmed],
  );
  return <MapOverlay draw={draw} space="screen" steady={NO_PART} />;
}

export const pointsOfRoute = ({ legs }: DrawnRoute): Point[] =>
  legs.flatMap(stretchesOf).flatMap(({ points }) => points);

/** The route nearest to a click, if one is within a few pixels and on a floor in sight. */
export function routeAt(
  routes: DrawnRoute[],
  { at, pixel }: Pick<MapPointer, 'at' | 'pixel'>,
  floorOpacity?: number[],
): DrawnRoute | undefined {
  let nearest: DrawnRoute | undefined;
  let least = PICK_PIXELS * pixel;
  for (const route of routes) {
    for (const stretch of route.legs.flatMap(stretchesOf)) {
      if (floorOpacity?.[stretch.floor] === 0) continue;
      for (const segment of segmentsOf(stretch.points, false)) {
        const metres = distanceTo(at, segment);
        if (metres < least) [nearest, least] = [route, metres];
      }
    }
  }
  return nearest;
}
