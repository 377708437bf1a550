import type { Feature } from '../ui/index.ts';
import { MAP_COMMANDS } from './commands.ts';
import { copySelection, duplicateSelection, paste, removeSelection, selectAll } from './editor/actions.ts';
import { MapCanvas } from './editor/map-canvas.tsx';
import { boxInView } from './editor/open-map.ts';
import { MapInspector } from './inspector/map-inspector.tsx';
import { MapOutline } from './outline/map-outline.tsx';
import { addUnderlay, UNDERLAY_EXTENSIONS } from './underlay/add-underlay.ts';

export const feature: Feature = {
  views: [
    {
      id: 'map',
      Outline: MapOutline,
      Canvas: MapCanvas,
      Inspector: MapInspector,
      editing: {
        copy: copySelection,
        paste: (text) => paste(text, boxInView()),
        remove: removeSelection,
        duplicate: duplicateSelection,
        selectAll,
      },
    },
  ],
  commands: MAP_COMMANDS,
  fileDrops: [{ extensions: UNDERLAY_EXTENSIONS, open: addUnderlay }],
};
