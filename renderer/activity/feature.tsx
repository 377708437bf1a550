import { Download, Upload } from 'lucide-react';
import type { ReactElement } from 'react';
import { taskColours } from '../../core/scenario/colours.ts';
import { exportLibrary, importLibraryFile, LIBRARY_ENDING } from '../authoring/library-actions.ts';
import { addThing } from '../authoring/thing-edits.ts';
import { KIND_ICONS } from '../authoring/thing-panel.tsx';
import { ThingsOutline } from '../authoring/things-outline.tsx';
import { getScenario, useScenario } from '../document/index.ts';
import { lucideIconOf } from '../map/index.ts';
import { type Command, type Feature, formatNumber, promptText } from '../ui/index.ts';
import { ActivitiesCanvas } from './activities-canvas.tsx';
import { ActivitiesInspector } from './activities-inspector.tsx';
import { NEW_TASK_SECONDS } from './step-choices.ts';
import { newActivity } from './tree-actions.ts';
import { treeCommands, treeEditing } from './tree-commands.ts';
import { focusTree } from './tree-state.ts';

async function newNamed(title: string, add: (name: string) => void): Promise<void> {
  const name = await promptText({ title, label: 'Name', action: 'Create' });
  if (name) add(name);
}

const inView = { group: 'Activities', view: 'activities' } as const;

const ADDITIONS: Command[] = [
  { ...inView, id: 'activity.new', title: 'New activity…', keys: ['N'], icon: KIND_ICONS.activity, run: newActivity },
  {
    ...inView,
    id: 'activity.new-task',
    title: 'New task…',
    icon: KIND_ICONS.task,
    run: () => newNamed('New task', (name) => addThing('task', name, { duration: NEW_TASK_SECONDS })),
  },
  {
    ...inView,
    id: 'activity.new-place-type',
    title: 'New place type…',
    icon: KIND_ICONS.placeType,
    run: () => newNamed('New place type', (name) => addThing('placeType', name, {})),
  },
  {
    id: 'library.import',
    group: 'People',
    title: 'Import archetypes and activities…',
    icon: Upload,
    run: () => importLibraryFile(),
  },
  {
    id: 'library.export',
    group: 'People',
    title: 'Export archetypes and activities…',
    icon: Download,
    enabled: () => getScenario().activities.length + getScenario().archetypes.length > 0,
    run: () => exportLibrary(),
  },
];

function Outline(): ReactElement {
  const scenario = useScenario();
  const colours = taskColours(scenario);
  const placeCounts = new Map<string, number>();
  for (const { type } of scenario.places) placeCounts.set(type, (placeCounts.get(type) ?? 0) + 1);
  const tasks = scenario.tasks.map(({ id, name }) => ({ id, name, colour: colours.get(id) }));
  const types = scenario.placeTypes.map((type) => ({
    ...type,
    icon: lucideIconOf(type),
    detail: formatNumber(placeCounts.get(type.id) ?? 0),
  }));
  return (
    <ThingsOutline
      label="Activities"
      groups={[
        { kind: 'activity', title: 'Activities', things: scenario.activities.map(({ id, name }) => ({ id, name })) },
        { kind: 'task', title: 'Tasks', things: tasks },
        { kind: 'placeType', title: 'Place types', things: types },
      ]}
      additions={ADDITIONS.map(({ id }) => ({ command: id }))}
      onActivate={focusTree}
    />
  );
}

export const feature: Feature = {
  views: [
    { id: 'activities', Outline, Canvas: ActivitiesCanvas, Inspector: ActivitiesInspector, editing: treeEditing },
  ],
  commands: [...ADDITIONS, ...treeCommands],
  fileDrops: [{ extensions: [LIBRARY_ENDING], open: importLibraryFile }],
};
