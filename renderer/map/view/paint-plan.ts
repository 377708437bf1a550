import { spanAlong } from '../../../core/common/bounds.ts';
import { floorBeside, floorsUpwards } from '../../../core/scenario/edits/map-floors.ts';
import type { MapKind } from '../../../core/scenario/edits/map-shapes.ts';
import { DEFAULT_EDGE_WIDTH_METRES, floorIdOf } from '../../../core/scenario/map.ts';
import { gridMetres } from '../camera.ts';
import { paintConnectors, paintCounters, paintDoors } from './paint-fittings.ts';
import { paintQueues } from './paint-queues.ts';
import { inWorld, isTown, type MapFrame, type Paint, shows, stroke, trace } from './scene.ts';
import { indexOf } from './spatial-index.ts';
import { paintTiles, type Tile } from './tiles.ts';
import { imageOf, radiansOf } from './underlay-images.ts';

export const DEFAULT_UNDERLAY_OPACITY = 0.5;

function paintKind(
  context: CanvasRenderingContext2D,
  frame: MapFrame,
  kind: MapKind,
  paint: (path: Path2D, tile: Tile) => void,
): void {
  if (shows(frame, kind)) paintTiles(context, frame, indexOf(frame.scenario, kind, frame.floorId), paint);
}

/** Just under a device pixel: the canvas draws such lines many times faster than wider ones. */
const hairline = (frame: MapFrame): number => (0.99 * frame.pixel) / window.devicePixelRatio;

const paintBuildings: Paint = (context, frame) => {
  context.fillStyle = frame.palette.building;
  context.strokeStyle = frame.palette.buildingEdge;
  context.lineWidth = hairline(frame);
  paintKind(context, frame, 'building', (path) => {
    context.fill(path);
    if (frame.pixelsPerMetre > 0.7) context.stroke(path);
  });
};

/** A map with a drawn roadmap and no areas is walked along its edges. */
const paintRoadmapGround: Paint = (context, frame) => {
  const { map } = frame.scenario;
  if (!map.roadmap || map.areas.length > 0) return;
  const nodes = new Map(map.roadmap.nodes.map((node) => [node.id, node]));
  context.lineCap = 'round';
  for (const rimPixels of [2, 0]) {
    for (const edge of map.roadmap.edges) {
      const [from, to] = [nodes.get(edge.from), nodes.get(edge.to)];
      if (!from || !to || ![from, to].some((node) => floorIdOf(map, node) === frame.floorId)) continue;
      trace(context, frame, [from.at, to.at]);
      const pixels = (edge.width ?? DEFAULT_EDGE_WIDTH_METRES) * frame.pixelsPerMetre + rimPixels;
      stroke(context, rimPixels ? frame.palette.groundEdge : frame.palette.ground, pixels);
    }
  }
  context.lineCap = 'butt';
};

/** Edges first: the fills then cover those between areas that overlap, and leave the outline of the union. */
const paintGround: Paint = (context, frame) => {
  context.strokeStyle = frame.palette.groundEdge;
  context.lineWidth = isTown(frame.scenario) ? hairline(frame) : 2 * frame.pixel;
  paintKind(context, frame, 'area', (path) => context.stroke(path));
  context.fillStyle = frame.palette.ground;
  paintKind(context, frame, 'area', (path) => context.fill(path));
  paintRoadmapGround(context, frame);
};

function hatch(context: CanvasRenderingContext2D, frame: MapFrame): CanvasPattern | string {
  const swatch = new OffscreenCanvas(6, 6);
  const pen = swatch.getContext('2d');
  if (!pen || frame.pixelsPerMetre < 3) return frame.palette.building;
  pen.fillStyle = frame.palette.building;
  pen.fillRect(0, 0, 6, 6);
  pen.fillStyle = frame.palette.buildingEdge;
  for (let step = 0; step < 6; step++) pen.fillRect(step, step, 1, 1);
  const pattern = context.createPattern(swatch, 'repeat');
  pattern?.setTransform(new DOMMatrix().scale(frame.pixel));
  return pattern ?? frame.palette.building;
}

const paintObstacles: Paint = (context, frame) => {
  context.fillStyle = hatch(context, frame);
  context.strokeStyle = frame.pixelsPerMetre < 3 ? frame.palette.buildingEdge : frame.palette.wall;
  context.lineWidth = hairline(frame);
  paintKind(context, frame, 'obstacle', (path) => {
    context.fill(path);
    context.stroke(path);
  });
};

const paintWalls: Paint = (context, frame) => {
  context.strokeStyle = frame.palette.wall;
  context.lineCap = 'square';
  for (const kind of ['area', 'wall'] as const) {
    paintKind(context, frame, kind, (path, { breadth }) => {
      if (kind === 'area' && breadth === 0) return;
      context.lineWidth = Math.max(breadth, hairline(frame));
      context.stroke(path);
    });
  }
  context.lineCap = 'butt';
};

const paintUnderlays: Paint = (context, frame) => {
  for (const underlay of frame.scenario.map.underlays) {
    const image = floorIdOf(frame.scenario.map, underlay) === frame.floorId && imageOf(underlay);
    if (!image) continue;
    inWorld(context, frame, underlay.at, () => {
      context.rotate(radiansOf(underlay));
      context.scale(underlay.metresPerPixel, -underlay.metresPerPixel);
      context.globalAlpha = underlay.opacity ?? DEFAULT_UNDERLAY_OPACITY;
      context.drawImage(image, 0, 0);
    });
  }
};

const paintGrid: Paint = (context, frame) => {
  const step = gridMetres(frame.pixelsPerMetre);
  const strongStep = 10 ** Math.floor(Math.log10(step) + 1.001);
  context.fillStyle = frame.palette.ink;
  for (const axis of [0, 1]) {
    const [low, high] = spanAlong(frame.box, axis);
    for (let line = Math.ceil(low / step); line * step <= high; line++) {
      const at = Math.round(frame.toScreen([line * step, line * step])[axis] - 0.5);
      context.globalAlpha = line % Math.round(strongStep / step) === 0 ? 0.065 : 0.026;
      if (axis === 0) context.fillRect(at, 0, 1, frame.height);
      else context.fillRect(0, at, frame.width, 1);
    }
  }
  context.globalAlpha = 1;
};

function faintly(context: CanvasRenderingContext2D, frame: MapFrame, opacity: number, paints: Paint[]): void {
  context.globalAlpha = opacity;
  for (const paint of paints) paint(context, frame);
  context.globalAlpha = 1;
}

const paintAreaEdges: Paint = (context, frame) => {
  context.strokeStyle = frame.palette.ink;
  context.lineWidth = hairline(frame);
  paintKind(context, frame, 'area', (path) => context.stroke(path));
};

/** Bridges lie over the streets; tunnels show through them. */
const paintTown: Paint = (context, frame) => {
  const floors = floorsUpwards(frame.scenario).map((floor) => ({ ...frame, floorId: floor.id }));
  const current = floors.findIndex(({ floorId }) => floorId === frame.floorId);
  for (const floor of floors) paintBuildings(context, floor);
  for (const floor of floors.slice(0, current)) faintly(context, floor, 0.5, [paintGround]);
  for (const floor of floors.slice(current)) paintGround(context, floor);
};

/** Everything that does not depend on the clock. */
export const paintPlan: Paint = (context, frame) => {
  context.fillStyle = frame.palette.backdrop;
  context.fillRect(0, 0, frame.width, frame.height);
  context.miterLimit = 3;
  const othersShow = shows(frame, 'floorBelow');
  if (othersShow && isTown(frame.scenario)) paintTown(context, frame);
  else {
    paintBuildings(context, frame);
    paintGround(context, frame);
    const below = floorBeside(frame.scenario, frame.floorId, -1);
    if (below && othersShow) {
      faintly(context, { ...frame, floorId: below.id }, 0.14, [paintAreaEdges, paintObstacles, paintWalls]);
    }
  }
  if (shows(frame, 'underlay')) paintUnderlays(context, frame);
  if (shows(frame, 'grid')) paintGrid(context, frame);
  if (shows(frame, 'queue')) paintQueues(context, frame);
  paintObstacles(context, frame);
  paintWalls(context, frame);
  if (shows(frame, 'door')) paintDoors(context, frame);
  if (shows(frame, 'connector')) paintConnectors(context, frame);
  if (shows(frame, 'counter')) paintCounters(context, frame);
};
