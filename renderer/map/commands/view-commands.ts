import { Focus, Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { useWorkspace } from '../../document/index.ts';
import type { Command } from '../../ui/index.ts';
import { fitCamera, studioCamera, zoomCamera } from '../camera.ts';
import { fitSelection, stepFloor } from '../editor/actions.ts';
import { getEditor, toggleLayer } from '../editor/editor-store.ts';
import { ZOOM_STEP } from '../map-controls.tsx';
import { VIEW_LAYERS } from '../outline/layers.ts';

const showsMap = (): boolean => useWorkspace.getState().view !== 'activities';

const camera = { group: 'Map view', menu: 'View', enabled: showsMap } as const;

export const VIEW_COMMANDS: Command[] = [
  {
    ...camera,
    id: 'map.fit',
    title: 'Fit everything',
    keys: ['Shift+1'],
    icon: Maximize,
    run: () => fitCamera(studioCamera),
  },
  { ...camera, id: 'map.fitSelection', title: 'Fit the selection', keys: ['Shift+2'], icon: Focus, run: fitSelection },
  {
    ...camera,
    id: 'map.zoomIn',
    title: 'Zoom in',
    keys: ['+', '='],
    icon: ZoomIn,
    run: () => zoomCamera(studioCamera, ZOOM_STEP),
  },
  {
    ...camera,
    id: 'map.zoomOut',
    title: 'Zoom out',
    keys: ['-'],
    icon: ZoomOut,
    run: () => zoomCamera(studioCamera, 1 / ZOOM_STEP),
  },
  { ...camera, id: 'map.floorUp', title: 'Show the floor above', keys: ['PageUp'], run: () => stepFloor(1) },
  { ...camera, id: 'map.floorDown', title: 'Show the floor below', keys: ['PageDown'], run: () => stepFloor(-1) },
  ...VIEW_LAYERS.map(
    ({ id, title }): Command => ({
      view: 'map',
      id: `map.layer.${id}`,
      title: `Show ${title.toLowerCase()}`,
      group: 'Map layers',
      checked: () => !getEditor().hidden.has(id),
      run: () => toggleLayer('hidden', id),
    }),
  ),
];
