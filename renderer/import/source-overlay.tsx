import { type ReactElement, useCallback, useMemo } from 'react';
import type { Bounds } from '../../core/common/geometry.ts';
import type { LayerRole, SourceFloor, SourceView } from '../../core/formats/import/imported.ts';
import type { Point } from '../../core/scenario/map.ts';
import type { Place, Scenario } from '../../core/scenario/scenario.ts';
import { type MapFrame, MapOverlay, type Paint } from '../map/index.ts';
import { pathsByRole, trace } from './source-lines.ts';

/** A box on the sheet. One that is picked bears its storey's name. */
export interface SheetBox {
  bounds: Bounds;
  label: string;
  isPicked: boolean;
  anchor?: Point;
}

const FAINT_ROLES: LayerRole[] = ['ignore', 'furniture'];
const MARK_PIXELS = 11;

const wholeScenario = (scenario: Scenario): Scenario => scenario;

function colourOf(role: LayerRole, { palette }: MapFrame): string {
  if (role === 'door' || role === 'opening') return palette.warning;
  if (role === 'window') return palette.accent;
  if (role === 'stairs') return palette.counter;
  return role === 'wall' || role === 'obstacle' ? palette.ink : palette.softInk;
}

function onSheet(context: CanvasRenderingContext2D, floor: SourceFloor | undefined, paint: () => void): void {
  context.save();
  context.translate(...(floor?.shift ?? [0, 0]));
  if (floor?.within) {
    const { minX, minY, maxX, maxY } = floor.within;
    context.beginPath();
    context.rect(minX, minY, maxX - minX, maxY - minY);
    context.clip();
  }
  paint();
  context.restore();
}

function paintTag(
  context: CanvasRenderingContext2D,
  frame: MapFrame,
  text: string,
  [x, y]: Point,
  colour: string,
): void {
  context.font = `600 11px ${getComputedStyle(document.body).fontFamily}`;
  context.textBaseline = 'middle';
  context.textAlign = 'left';
  context.fillStyle = colour;
  context.fillRect(x, y - 18, context.measureText(text).width + 12, 18);
  context.fillStyle = frame.palette.onAccent;
  context.fillText(text, x + 6, y - 9);
}

/** Without a floor, the whole sheet. */
export function SourceLines({ source, floor }: { source: SourceView; floor?: SourceFloor }): ReactElement {
  const paths = useMemo(() => pathsByRole(source), [source]);
  const draw = useCallback<Paint>(
    (context, frame) =>
      onSheet(context, floor, () => {
        context.lineWidth = frame.pixel;
        for (const [role, path] of paths) {
          context.globalAlpha = FAINT_ROLES.includes(role) ? 0.3 : 0.85;
          context.strokeStyle = colourOf(role, frame);
          context.stroke(path);
        }
      }),
    [paths, floor],
  );
  return <MapOverlay draw={draw} steady={wholeScenario} />;
}

export const isWayOut = ({ type }: Place): boolean => type === 'entrance' || type === 'exit';

function onScreen(rings: Point[][], frame: MapFrame): Path2D {
  const path = new Path2D();
  for (const ring of rings) {
    for (const [index, at] of ring.entries()) path[index === 0 ? 'moveTo' : 'lineTo'](...frame.toScreen(at));
    path.closePath();
  }
  return path;
}

/** Tints the rooms, hatches those that cannot be reached, and rings the ways out. */
export function ReachMarks({ floor, places }: { floor: SourceFloor; places: Place[] }): ReactElement {
  const draw = useCallback<Paint>(
    (context, frame) => {
      context.save();
      context.globalAlpha = 0.1;
      context.fillStyle = frame.palette.counter;
      context.fill(
        onScreen(
          places.flatMap(({ type, area }) => (type === 'room' && area ? [area] : [])),
          frame,
        ),
      );
      context.clip(
        onScreen(
          floor.cutOff.flatMap(({ outline, holes }) => [outline, ...holes]),
          frame,
        ),
        'evenodd',
      );
      context.beginPath();
      for (let x = -frame.height; x < frame.width; x += 7) {
        context.moveTo(x, frame.height);
        context.lineTo(x + frame.height, 0);
      }
      context.globalAlpha = 0.55;
      context.lineWidth = 1;
      context.strokeStyle = frame.palette.danger;
      context.stroke();
      context.restore();
      context.strokeStyle = frame.palette.counter;
      context.lineWidth = 2.5;
      for (const { at } of places.filter(isWayOut)) {
        context.beginPath();
        context.arc(...frame.toScreen(at), MARK_PIXELS, 0, 2 * Math.PI);
        context.stroke();
      }
    },
    [floor, places],
  );
  return <MapOverlay draw={draw} space="screen" />;
}

/** The line, and more faintly the rest of its layer. */
export function Highlight({
  source,
  floor,
  figure,
  withLayer,
}: {
  source: SourceView;
  floor?: SourceFloor;
  figure: number;
  withLayer: boolean;
}): ReactElement {
  const [line, layer] = useMemo(() => {
    const others = new Path2D();
    for (const [other, own] of withLayer ? source.layers.entries() : [])
      if (own === source.layers[figure]) trace(source, other, others);
    return [trace(source, figure), others];
  }, [source, figure, withLayer]);
  const draw = useCallback<Paint>(
    (context, frame) =>
      onSheet(context, floor, () => {
        context.strokeStyle = frame.palette.guide;
        context.lineWidth = frame.pixel;
        context.stroke(layer);
        context.lineWidth = 3 * frame.pixel;
        context.stroke(line);
      }),
    [line, layer, floor],
  );
  return <MapOverlay draw={draw} />;
}

export function SheetBoxes({ boxes }: { boxes: SheetBox[] }): ReactElement {
  const draw = useCallback<Paint>(
    (context, frame) => {
      for (const { bounds, label, isPicked, anchor } of boxes) {
        const [[left, top], [right, bottom]] = [
          frame.toScreen([bounds.minX, bounds.maxY]),
          frame.toScreen([bounds.maxX, bounds.minY]),
        ];
        const colour = isPicked ? frame.palette.accent : frame.palette.softInk;
        context.strokeStyle = colour;
        context.lineWidth = isPicked ? 2 : 1;
        context.setLineDash(isPicked ? [] : [4, 3]);
        context.strokeRect(left - 4, top - 4, right - left + 8, bottom - top + 8);
        context.setLineDash([]);
        if (label) paintTag(context, frame, label, [left - 5, top - 4], colour);
        if (!anchor) continue;
        const [x, y] = frame.toScreen(anchor);
        context.strokeStyle = frame.palette.guide;
        context.stroke(
          new Path2D(`M${x - MARK_PIXELS} ${y}h${2 * MARK_PIXELS}M${x} ${y - MARK_PIXELS}v${2 * MARK_PIXELS}`),
        );
      }
    },
    [boxes],
  );
  return <MapOverlay draw={draw} space="screen" />;
}
