import type { MapKind } from '../../../core/scenario/edits/map-shapes.ts';
import { type Floor, floorsOf, type Point } from '../../../core/scenario/map.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import type { Viewport } from '../camera.ts';
import type { Palette } from './palette.ts';

export type PlanLayer = MapKind | 'labels' | 'grid' | 'floorBelow' | 'placeDots';

/** What a view shows, apart from where its camera is. */
export interface Scene {
  scenario: Scenario;
  floorId: string;
  palette: Palette;
  hidden: ReadonlySet<string>;
  /** By position in `floorsOf(map)`: how strongly to draw what moves on that floor, from 0 (not at all) to 1. */
  floorOpacity: number[];
}

export interface MapFrame extends Scene, Viewport {}

export type Paint = (context: CanvasRenderingContext2D, frame: MapFrame) => void;

/** In a town the floors are bridges and tunnels, which are seen together with the streets. */
export function isTown({ map }: Scenario): boolean {
  return map.origin !== undefined && (map.streets.length > 0 || map.buildings.length > 0);
}

export function floorOrFirst(scenario: Scenario, floorId: string | undefined): Floor {
  const floors = floorsOf(scenario.map);
  return floors.find((floor) => floor.id === floorId) ?? floors[0];
}

export function floorOpacities(scenario: Scenario, floorId: string): number[] {
  const { elevation } = floorOrFirst(scenario, floorId);
  return floorsOf(scenario.map).map((floor) => {
    if (floor.id === floorId) return 1;
    if (!isTown(scenario)) return 0;
    return floor.elevation > elevation ? 1 : 0.45;
  });
}

export const shows = (scene: Scene, layer: PlanLayer): boolean => !scene.hidden.has(layer);

/** Runs `paint` with metres as the unit and y up. A near `origin` keeps far-off coordinates exact on the canvas. */
export function inWorld(context: CanvasRenderingContext2D, view: Viewport, origin: Point, paint: () => void): void {
  context.save();
  context.transform(view.pixelsPerMetre, 0, 0, -view.pixelsPerMetre, ...view.toScreen(origin));
  paint();
  context.restore();
}

/** Begins a path through world points, on a context in screen coordinates. */
export function trace(context: CanvasRenderingContext2D, view: Viewport, points: Point[], closed = false): void {
  context.beginPath();
  for (const point of points) context.lineTo(...view.toScreen(point));
  if (closed) context.closePath();
}

export function stroke(context: CanvasRenderingContext2D, colour: string, width: number, dash: number[] = []): void {
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.setLineDash(dash);
  context.stroke();
  context.setLineDash([]);
}

export function fill(context: CanvasRenderingContext2D, colour: string, opacity = 1): void {
  const before = context.globalAlpha;
  context.globalAlpha = before * opacity;
  context.fillStyle = colour;
  context.fill();
  context.globalAlpha = before;
}

export function circle(context: CanvasRenderingContext2D, [x, y]: Point, radius: number): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
}

/** Begins the two strokes of an arrowhead, in screen coordinates. */
export function arrowhead(context: CanvasRenderingContext2D, from: Point, tip: Point, size: number): void {
  const angle = Math.atan2(tip[1] - from[1], tip[0] - from[0]);
  context.beginPath();
  context.moveTo(tip[0] - size * Math.cos(angle - 0.5), tip[1] - size * Math.sin(angle - 0.5));
  context.lineTo(...tip);
  context.lineTo(tip[0] - size * Math.cos(angle + 0.5), tip[1] - size * Math.sin(angle + 0.5));
}
