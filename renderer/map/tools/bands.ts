import { useEditor } from '../editor/editor-store.ts';
import type { Pointer, ToolState } from './tool-state.ts';
import { aiming } from './tool-state.ts';

/** The bands follow the pointer while it is down. */
export function bandsTool(): ToolState {
  const start = ({ at, view }: Pointer): undefined =>
    void useEditor.setState({ bandsFrom: { at, floorId: view.floorId } });
  return aiming({
    hint: 'Click to see how long it takes to walk from there',
    aim: ({ at }) => ({ at, to: 'free', guides: [] }),
    begin(_at, pointer, pressed) {
      start(pointer);
      return pressed
        ? { hint: 'Drag to move the starting point', busy: true, move: start, up: bandsTool }
        : bandsTool();
    },
  });
}
