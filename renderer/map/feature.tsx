import type { Feature } from '../ui/index.ts';
import { ARRANGE_COMMANDS, ARROW_COMMANDS } from './commands/arrange-commands.ts';
import { EDIT_COMMANDS, TOOL_COMMANDS } from './commands/edit-commands.ts';
import { VIEW_COMMANDS } from './commands/view-commands.ts';
import { duplicateSelection, removeSelection, selectAll } from './editor/actions.ts';
import { copySelection, paste } from './editor/clipboard.ts';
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
  commands: [...TOOL_COMMANDS, ...EDIT_COMMANDS, ...ARRANGE_COMMANDS, ...ARROW_COMMANDS, ...VIEW_COMMANDS],
  fileDrops: [{ extensions: UNDERLAY_EXTENSIONS, open: addUnderlay }],
};
