import { addThing } from '../../../core/scenario/edits/map-things.ts';
import type { Point } from '../../../core/scenario/map.ts';
import { getEditor } from '../editor/editor-store.ts';
import type { MapFrame } from '../view/scene.ts';
import { stroke, trace } from '../view/scene.ts';
import { addingPaths } from './path-drawing.ts';
import type { ToolState } from './tool-state.ts';
import { floorFieldOf } from './tool-state.ts';

const SHAPE_HINT = 'Drag a rectangle, or click corner by corner';

function paintWall(context: CanvasRenderingContext2D, frame: MapFrame, points: Point[]): void {
  trace(context, frame, points);
  context.globalAlpha = 0.35;
  stroke(context, frame.palette.wall, getEditor().wallThickness * frame.pixelsPerMetre);
  context.globalAlpha = 1;
}

export function roomTool(): ToolState {
  const kind = { closed: true, hint: `A floor with walls around it · ${SHAPE_HINT}`, paint: paintWall };
  return addingPaths('Draw a room', kind, (outline, pointer) => {
    const { wallThickness } = getEditor();
    return addThing(pointer.view.scenario, 'area', 'room', { outline, wallThickness, ...floorFieldOf(pointer) });
  });
}

const MEANINGS = {
  area: ['an area', 'Open ground to walk on'],
  obstacle: ['an obstacle', 'Something to walk around'],
  building: ['a building', 'Only drawn: it blocks nobody'],
};

export function shapeTool(kind: keyof typeof MEANINGS): ToolState {
  const [noun, meaning] = MEANINGS[kind];
  return addingPaths(`Draw ${noun}`, { closed: true, hint: `${meaning} · ${SHAPE_HINT}` }, (outline, pointer) =>
    addThing(pointer.view.scenario, kind, kind, { outline, ...floorFieldOf(pointer) }),
  );
}

export function wallTool(): ToolState {
  const kind = { hint: 'Drag a wall, or click point by point', paint: paintWall };
  return addingPaths('Draw a wall', kind, (path, pointer) => {
    const thickness = getEditor().wallThickness;
    return addThing(pointer.view.scenario, 'wall', 'wall', { path, thickness, ...floorFieldOf(pointer) });
  });
}

export function streetTool(): ToolState {
  return addingPaths('Name a street', { hint: 'Draw the line along which the name is written' }, (path, pointer) =>
    addThing(pointer.view.scenario, 'street', 'street', { name: 'New street', path, ...floorFieldOf(pointer) }),
  );
}
