import { holds } from '../../../core/common/bounds.ts';
import {
  type Bounds,
  distanceBetween,
  nearestOnSegment,
  pointBetween,
  roundedPoint,
} from '../../../core/common/geometry.ts';
import { floorBeside } from '../../../core/scenario/edits/map-floors.ts';
import type { Segment } from '../../../core/scenario/edits/map-geometry.ts';
import {
  angleOf,
  direction,
  dot,
  leftOf,
  minus,
  plus,
  polar,
  times,
} from '../../../core/scenario/edits/map-geometry.ts';
import type { MapKind, MapThing } from '../../../core/scenario/edits/map-shapes.ts';
import { keyOf, pointsOf, refOf } from '../../../core/scenario/edits/map-shapes.ts';
import type { Point } from '../../../core/scenario/map.ts';
import { gridMetres } from '../camera.ts';
import { isTown } from '../view/scene.ts';
import { thingsWithin } from '../view/spatial-index.ts';
import { edgesNear } from '../view/walls-near.ts';
import type { Sight } from './picking.ts';

const SNAP_PIXELS = 8;
const ALIGN_PIXELS = 6;
const ANGLE_STEP = Math.PI / 12;
/** With more points than this in view, one of them lines up with anything. */
const MOST_ALIGNED_POINTS = 600;
const SNAPPED_KINDS: MapKind[] = ['wall', 'area', 'obstacle', 'building', 'connector', 'counter', 'roadmapNode'];
const RANKS = ['point', 'edge', 'aligned', 'grid', 'free'] as const;

export interface Snap {
  at: Point;
  to: (typeof RANKS)[number];
  /** Lines that show why. */
  guides: Segment[];
}

export interface SnapOptions {
  /** The point that a line is being drawn from. */
  from?: Point;
  /** Shift: keep to steps of 15° around `from`. */
  lockAngle?: boolean;
  /** Ctrl. */
  suspended?: boolean;
  /** Keys of the things that are being moved. */
  ignored?: ReadonlySet<string>;
  /** Points of the shape that is being drawn. */
  ownPoints?: Point[];
}

export const steppedAngle = (radians: number): number => Math.round(radians / ANGLE_STEP) * ANGLE_STEP;

/** The floor below is there to be traced. */
function floorsOfSight({ scenario, floorId }: Sight): string[] {
  const below = isTown(scenario) ? undefined : floorBeside(scenario, floorId, -1);
  return below ? [floorId, below.id] : [floorId];
}

const counts = (item: MapThing, { ignored }: SnapOptions): boolean => !ignored?.has(keyOf(refOf(item)));

function snappable(view: Sight, box: Bounds, options: SnapOptions): MapThing[] {
  return floorsOfSight(view)
    .flatMap((floorId) => SNAPPED_KINDS.flatMap((kind) => thingsWithin(view.scenario, kind, floorId, box)))
    .filter((item) => counts(item, options));
}

function pointsInView(view: Sight, options: SnapOptions): Point[] {
  const points: Point[] = [];
  for (const item of snappable(view, view.box, options)) {
    for (const point of pointsOf(item)) if (holds(view.box, point)) points.push(point);
    if (points.length > MOST_ALIGNED_POINTS) return options.ownPoints ?? [];
  }
  return [...(options.ownPoints ?? []), ...points];
}

function nearest(points: Point[], measure: (point: Point) => number, most: number): Point | undefined {
  let [found, least] = [undefined as Point | undefined, most];
  for (const point of points) {
    const value = measure(point);
    if (value < least) [found, least] = [point, value];
  }
  return found;
}

function onGrid(view: Sight, metres: number): number {
  const step = gridMetres(1 / view.pixel);
  const line = Math.round(metres / step) * step;
  return Math.abs(line - metres) <= SNAP_PIXELS * view.pixel ? line : Math.round((metres / step) * 2) * (step / 2);
}

/** Each coordinate goes to that of another point, or else to the grid. */
function squared(view: Sight, raw: Point, points: Point[]): Snap {
  const partners = [0, 1].map((axis) => {
    const offLine = (point: Point): number => Math.abs(point[axis] - raw[axis]);
    const inLine = points.filter((point) => offLine(point) < ALIGN_PIXELS * view.pixel);
    return nearest(inLine, (point) => offLine(point) + 1e-3 * distanceBetween(point, raw), Infinity);
  });
  const at = roundedPoint([partners[0]?.[0] ?? onGrid(view, raw[0]), partners[1]?.[1] ?? onGrid(view, raw[1])]);
  const guides = partners.flatMap((partner): Segment[] => (partner ? [[partner, at]] : []));
  return { at, to: guides.length > 0 ? 'aligned' : 'grid', guides };
}

function edgesAround(view: Sight, at: Point, options: SnapOptions): Segment[] {
  return floorsOfSight(view)
    .flatMap((floorId) => edgesNear(view.scenario, floorId, SNAPPED_KINDS, at, SNAP_PIXELS * view.pixel))
    .filter(({ item }) => item.kind !== 'connector' && counts(item, options))
    .map(({ segment }) => segment);
}

function alongLockedAngle(view: Sight, raw: Point, from: Point, options: SnapOptions): Snap {
  const along = polar(steppedAngle(angleOf(from, raw)), 1);
  const length = dot(minus(raw, from), along);
  const pointAt = (metres: number): Point => roundedPoint(plus(from, times(along, metres)));
  if (options.suspended) return { at: pointAt(length), to: 'free', guides: [] };
  for (const edge of edgesAround(view, pointAt(length), options)) {
    const normal = leftOf(direction(...edge));
    const crossing = dot(minus(edge[0], from), normal) / dot(along, normal);
    if (Math.abs(crossing - length) <= 2 * SNAP_PIXELS * view.pixel) {
      return { at: pointAt(crossing), to: 'edge', guides: [edge] };
    }
  }
  return { at: pointAt(onGrid(view, length)), to: 'grid', guides: [] };
}

function snapAmong(view: Sight, raw: Point, points: Point[], options: SnapOptions): Snap {
  const reach = SNAP_PIXELS * view.pixel;
  const away = (point: Point): number => distanceBetween(point, raw);
  const edges = edgesAround(view, raw, options);
  const corners = [...points, ...edges.flat(), ...edges.map((edge) => pointBetween(...edge))];
  const corner = nearest(corners, away, reach);
  if (corner) return { at: roundedPoint(corner), to: 'point', guides: [] };
  const square = squared(view, raw, points);
  if (edges.length === 0) return square;
  const [edge] = edges;
  const isUpright = edge[0][0] === edge[1][0] || edge[0][1] === edge[1][1];
  return { at: roundedPoint(nearestOnSegment(isUpright ? square.at : raw, ...edge)), to: 'edge', guides: [edge] };
}

/** To a point, an edge, a line through a point or the grid, in that order. */
export function snap(view: Sight, raw: Point, options: SnapOptions = {}): Snap {
  if (options.lockAngle && options.from) return alongLockedAngle(view, raw, options.from, options);
  if (options.suspended) return { at: roundedPoint(raw), to: 'free', guides: [] };
  return snapAmong(view, raw, pointsInView(view, options), options);
}

/** For a drag of several points together: the shift that snaps one of them best. Earlier points win a tie. */
export function snapShift(view: Sight, moving: Point[], raw: Point, options: SnapOptions): Snap & { shift: Point } {
  const [first] = moving;
  if (options.lockAngle || options.suspended) {
    const snapped = snap(view, plus(first, raw), { ...options, from: first });
    return { ...snapped, shift: minus(snapped.at, first) };
  }
  const points = pointsInView(view, options);
  const snaps = moving.map((point) => {
    const snapped = snapAmong(view, plus(point, raw), points, options);
    return { ...snapped, shift: minus(snapped.at, point) };
  });
  return snaps.reduce((best, next) => (RANKS.indexOf(next.to) < RANKS.indexOf(best.to) ? next : best));
}
