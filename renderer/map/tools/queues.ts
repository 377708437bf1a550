import { addQueue } from '../../../core/scenario/edits/map-queues.ts';
import { paintQueueLine } from '../view/paint-queues.ts';
import { addingPaths } from './path-drawing.ts';
import { floorFieldOf, type ToolState } from './tool-state.ts';

export function queueTool(): ToolState {
  const kind = { hint: 'Click from the head of the queue, by its desks, to its tail', paint: paintQueueLine };
  return addingPaths('Draw a queue', kind, (path, pointer) =>
    addQueue(pointer.view.scenario, { path, ...floorFieldOf(pointer) }),
  );
}

export function waitingAreaTool(): ToolState {
  const kind = { closed: true, hint: 'People wait here until they are called · Drag a rectangle, or click corners' };
  return addingPaths('Draw a waiting area', kind, (outline, pointer) =>
    addQueue(pointer.view.scenario, { outline, ...floorFieldOf(pointer) }),
  );
}
