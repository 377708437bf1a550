/** What lies under the pointer, or in a marquee. */

import { COUNTED_KINDS, type CountedRef } from '../../../core/analysis/thing-figures.ts';
import { boxAbout, cornersOf, grown, holds, overlaps } from '../../../core/common/bounds.ts';
import { cachedBy } from '../../../core/common/cached.ts';
import { type Bounds, boundsOf, distanceBetween, ringContains } from '../../../core/common/geometry.ts';
import type { Segment } from '../../../core/scenario/edits/map-geometry.ts';
import { distanceTo, dot, leftOf, minus } from '../../../core/scenario/edits/map-geometry.ts';
import type { MapKind, MapRef, MapThing } from '../../../core/scenario/edits/map-shapes.ts';
import {
  contoursOf,
  isMapRef,
  paintedBoxOf,
  pointsOf,
  refOf,
  thingsOf,
} from '../../../core/scenario/edits/map-shapes.ts';
import type { DrawnRoadmap, Point, RoadmapEdge, RoadmapNode } from '../../../core/scenario/map.ts';
import { floorIdOf } from '../../../core/scenario/map.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import type { SelectionRef } from '../../document/index.ts';
import { markerPixels } from '../view/paint-places.ts';
import type { MapFrame } from '../view/scene.ts';
import { thingsWithin } from '../view/spatial-index.ts';
import { underlayCorners } from '../view/underlay-images.ts';
import type { NearEdge } from '../view/walls-near.ts';
import { edgesNear, segmentsOfThing } from '../view/walls-near.ts';

const EDGE_PIXELS = 5;
const MARKER_PIXELS = 12;
const NODE_PIXELS = 5;
/** An area with more is a network of streets. */
const MOST_SIDES_OF_A_SHAPE = 200;
const HALF_STREET_METRES = 12;
const FILLED_KINDS: MapKind[] = ['obstacle', 'area', 'building'];

/** The part of a frame that picking and snapping need. */
export type Sight = Pick<MapFrame, 'scenario' | 'floorId' | 'pixel' | 'box'>;

export interface Hit {
  ref: SelectionRef;
  /** The pointer is on the thing's inside, not on its edge or marker. */
  inside?: boolean;
}

export const outlineOf = (item: MapThing): Point[] =>
  item.kind === 'underlay' ? underlayCorners(item.thing) : pointsOf(item);

const nodesById = cachedBy((nodes: RoadmapNode[]) => new Map(nodes.map((node) => [node.id, node])));

export interface DrawnEdge {
  index: number;
  edge: RoadmapEdge;
  segment: Segment;
  ends: [RoadmapNode, RoadmapNode];
}

const edgesOfRoadmap = cachedBy((roadmap: DrawnRoadmap): DrawnEdge[] => {
  const nodes = nodesById(roadmap.nodes);
  return roadmap.edges.flatMap((edge, index): DrawnEdge[] => {
    const [from, to] = [nodes.get(edge.from), nodes.get(edge.to)];
    return from && to ? [{ index, edge, segment: [from.at, to.at], ends: [from, to] }] : [];
  });
});

export function drawnEdges({ map }: Scenario, floorId?: string): DrawnEdge[] {
  const all = map.roadmap ? edgesOfRoadmap(map.roadmap) : [];
  return floorId === undefined ? all : all.filter(({ ends }) => ends.some((node) => floorIdOf(map, node) === floorId));
}

export function edgeAt(view: Sight, at: Point): DrawnEdge | undefined {
  const reach = boxAbout(at, EDGE_PIXELS * view.pixel);
  return drawnEdges(view.scenario, view.floorId).find(
    ({ segment }) => overlaps(boundsOf(segment), reach) && distanceTo(at, segment) <= EDGE_PIXELS * view.pixel,
  );
}

export function markerAt(
  view: Sight,
  kind: 'place' | 'roadmapNode',
  at: Point,
  exceptId?: string,
): MapThing | undefined {
  const radiusOf = (item: MapThing): number =>
    item.kind === 'place' ? markerPixels(view.scenario, item.thing, 1 / view.pixel) : NODE_PIXELS;
  const closeness = (item: MapThing): number =>
    distanceBetween(pointsOf(item)[0], at) / view.pixel / (radiusOf(item) + 2);
  return thingsWithin(view.scenario, kind, view.floorId, boxAbout(at, MARKER_PIXELS * view.pixel))
    .filter((item) => item.thing.id !== exceptId && radiusOf(item) > 0 && closeness(item) <= 1)
    .sort((a, b) => closeness(a) - closeness(b))[0];
}

function covers(item: MapThing, at: Point): boolean {
  const [outline, ...holes] = contoursOf(item);
  return ringContains(outline.points, at) && !holes.some(({ points }) => ringContains(points, at));
}

function sizeOfBox(item: MapThing): number {
  const { minX: left, minY: bottom, maxX: right, maxY: top } = paintedBoxOf(item);
  return (right - left) * (top - bottom);
}

/** The smallest first. */
function shapesAround(view: Sight, kinds: MapKind[], at: Point): MapThing[] {
  return kinds
    .flatMap((kind) => thingsWithin(view.scenario, kind, view.floorId, boxAbout(at, 0)))
    .filter((item) => covers(item, at))
    .sort((a, b) => sizeOfBox(a) - sizeOfBox(b));
}

export function isWalkable(view: Sight, at: Point): boolean {
  return shapesAround(view, ['area'], at).length > 0 && shapesAround(view, ['obstacle'], at).length === 0;
}

function lineAt(view: Sight, kinds: MapKind[], at: Point): MapThing | undefined {
  const near = (wanted: MapKind[]): NearEdge[] =>
    edgesNear(
      view.scenario,
      view.floorId,
      wanted.filter((kind) => kinds.includes(kind)),
      at,
      EDGE_PIXELS * view.pixel,
    );
  const fitting = near(['event', 'door', 'counter', 'connector'])[0] ?? near(['wall'])[0] ?? near(['queue'])[0];
  if (fitting) return fitting.item;
  const outlines = near(['obstacle', 'area', 'building']).map(({ item }) => item);
  // Of rooms that share a wall, the one that the pointer is in, and then the smaller.
  outlines.sort((a, b) => Number(covers(b, at)) - Number(covers(a, at)) || sizeOfBox(a) - sizeOfBox(b));
  return outlines[0] ?? near(['place', 'street'])[0]?.item;
}

/** The nearest named street, if the point is within about half a street of its line. */
function streetAt(view: Omit<Sight, 'box'>, at: Point): MapThing | undefined {
  const reach = Math.max(HALF_STREET_METRES, MARKER_PIXELS * view.pixel);
  return edgesNear(view.scenario, view.floorId, ['street'], at, reach)[0]?.item;
}

/** What has figures by the hour: a place, else a door or counter, else the street that the point is in. */
export function countedAt(view: Omit<Sight, 'box'>, kinds: readonly MapKind[], at: Point): CountedRef | undefined {
  const sight = { ...view, box: boxAbout(at, 0) };
  const lines = kinds.filter((kind) => kind === 'door' || kind === 'counter');
  const item =
    (kinds.includes('place') && markerAt(sight, 'place', at)) || lineAt(sight, lines, at) || streetAt(view, at);
  const kind = COUNTED_KINDS.find((counted) => counted === item?.kind);
  return item && kind && { kind, id: item.thing.id, ...(kind === 'street' && { at }) };
}

export function hitAt(view: Sight, kinds: MapKind[], at: Point): Hit | undefined {
  const { map } = view.scenario;
  for (const kind of ['roadmapNode', 'place'] as const) {
    const marker = kinds.includes(kind) && markerAt(view, kind, at);
    if (marker) return { ref: refOf(marker) };
  }
  const edge = kinds.includes('roadmapNode') && edgeAt(view, at);
  if (edge) return { ref: { kind: 'roadmapEdge', id: String(edge.index) } };
  const line = lineAt(view, kinds, at);
  // A town's ground is one shape, and whoever clicks on it means the street.
  const isNetwork = (item?: MapThing): boolean =>
    item?.kind === 'area' && segmentsOfThing(item).length > MOST_SIDES_OF_A_SHAPE && covers(item, at);
  const street =
    kinds.includes('street') && isNetwork(line ?? shapesAround(view, ['area'], at)[0]) && streetAt(view, at);
  if (street) return { ref: refOf(street) };
  if (line) return { ref: refOf(line) };
  const [shape] = shapesAround(
    view,
    FILLED_KINDS.filter((kind) => kinds.includes(kind)),
    at,
  );
  if (shape) return { ref: refOf(shape), inside: true };
  const underlay = map.underlays.find(
    (thing) => floorIdOf(map, thing) === view.floorId && ringContains(underlayCorners(thing), at),
  );
  return underlay && kinds.includes('underlay')
    ? { ref: { kind: 'underlay', id: underlay.id }, inside: true }
    : undefined;
}

/**
 * A hall with rooms in it, an underlay, or the fabric of a town: until it is selected, a drag that starts on it draws a
 * marquee, as on a frame in Figma.
 */
export function isBackground(view: Sight, { ref, inside }: Hit): boolean {
  if (ref.kind === 'building' || ref.kind === 'street' || ref.kind === 'underlay') return true;
  const [item] = ref.kind === 'area' && isMapRef(ref) ? thingsOf(view.scenario, [ref]) : [];
  if (!item) return false;
  if (segmentsOfThing(item).length > MOST_SIDES_OF_A_SHAPE) return true;
  if (!inside) return false;
  const box = paintedBoxOf(item);
  return (['area', 'obstacle', 'wall', 'connector', 'building'] as const)
    .flatMap((kind) => thingsWithin(view.scenario, kind, view.floorId, box))
    .some(
      (other) => other.thing !== item.thing && cornersOf(paintedBoxOf(other)).every((at) => holds(grown(box, 0.3), at)),
    );
}

function crosses(box: Bounds, segment: Segment): boolean {
  if (!overlaps(box, boundsOf(segment))) return false;
  const normal = leftOf(minus(segment[1], segment[0]));
  const sides = cornersOf(box).map((corner) => dot(minus(corner, segment[0]), normal));
  return Math.min(...sides) <= 0 && Math.max(...sides) >= 0;
}

/** What a marquee touches: lines and markers, but not the inside of what surrounds it. */
export function refsIn(view: Sight, kinds: MapKind[], box: Bounds): MapRef[] {
  return kinds
    .filter((kind) => kind !== 'underlay')
    .flatMap((kind) => thingsWithin(view.scenario, kind, view.floorId, box))
    .filter((item) => holds(box, pointsOf(item)[0]) || segmentsOfThing(item).some((segment) => crosses(box, segment)))
    .map(refOf);
}
