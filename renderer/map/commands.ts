import type { LucideIcon } from 'lucide-react';
import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignHorizontalSpaceAround,
  AlignStartHorizontal,
  AlignStartVertical,
  AlignVerticalSpaceAround,
  ArrowDownToLine,
  ArrowUpToLine,
  CopyPlus,
  Focus,
  ImagePlus,
  Maximize,
  Merge,
  PenTool,
  Pin,
  Spline,
  Split,
  SquaresSubtract,
  ZoomIn,
  ZoomOut,
} from 'lucide-react';
import type { Axis } from '../../core/scenario/edits/map-arrange.ts';
import { aligned, distributed } from '../../core/scenario/edits/map-arrange.ts';
import { duplicateFloor } from '../../core/scenario/edits/map-copies.ts';
import { addFloor } from '../../core/scenario/edits/map-floors.ts';
import { cutOut } from '../../core/scenario/edits/map-reshape.ts';
import type { Point } from '../../core/scenario/map.ts';
import { getCommittedScenario, getFloorId, getSelection, useWorkspace } from '../document/index.ts';
import type { Command } from '../ui/index.ts';
import { fitCamera, panCamera, studioCamera, zoomCamera } from './camera.ts';
import {
  canEditPoints,
  cutOutSelection,
  editPoints,
  fitSelection,
  nudge,
  pinProbe,
  probeCandidate,
  showNewFloor,
  stepFloor,
} from './editor/actions.ts';
import { isMidGesture, restartTool } from './editor/driver.ts';
import type { ToolId } from './editor/editor-store.ts';
import {
  change,
  chooseTool,
  edgeIndicesIn,
  getEditor,
  selectedRefs,
  toggleLayer,
  useEditor,
} from './editor/editor-store.ts';
import { focusMap } from './editor/open-map.ts';
import {
  connectSelectedNodes,
  drawDerivedRoadmap,
  dropDrawnRoadmap,
  hasDrawnRoadmap,
  joinSelectedNodes,
  selectedNodeIds,
  splitSelectedEdge,
} from './editor/roadmap-actions.ts';
import { ZOOM_STEP } from './map-controls.tsx';
import { VIEW_LAYERS } from './outline/layers.ts';
import { movableRefs } from './tools/moving.ts';
import { TOOLS } from './tools/tools.ts';
import { pickUnderlay } from './underlay/add-underlay.ts';

const inMap = { view: 'map' } as const;
const showsMap = (): boolean => useWorkspace.getState().view !== 'activities';
const hasSelection = (): boolean => movableRefs(getCommittedScenario()).length > 0;

const TOOL_COMMANDS = (Object.keys(TOOLS) as ToolId[]).map((id): Command => {
  const { title, icon, keys } = TOOLS[id];
  const run = (): void => {
    chooseTool(id);
    focusMap();
  };
  const enabled = (): boolean => id !== 'scale' || getCommittedScenario().map.underlays.length > 0;
  return {
    ...inMap,
    id: `map.tool.${id}`,
    title: id === 'scale' ? title : `${title} tool`,
    group: 'Tools',
    icon,
    keys: keys ? [keys] : [],
    enabled,
    run,
  };
});

const camera = { group: 'Map view', menu: 'View', enabled: showsMap } as const;

const VIEW_COMMANDS: Command[] = [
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
      ...inMap,
      id: `map.layer.${id}`,
      title: `Show ${title.toLowerCase()}`,
      group: 'Map layers',
      checked: () => !getEditor().hidden.has(id),
      run: () => toggleLayer('hidden', id),
    }),
  ),
];

const ARROWS: [string, Point][] = [
  ['Left', [-1, 0]],
  ['Right', [1, 0]],
  ['Up', [0, 1]],
  ['Down', [0, -1]],
];
const PAN_PIXELS = { small: 48, large: 240 };

/** With nothing selected, the arrows move the view. */
const ARROW_COMMANDS = ARROWS.flatMap(([name, towards]) =>
  (['small', 'large'] as const).map(
    (size): Command => ({
      ...inMap,
      id: `map.nudge${name}.${size}`,
      title: `Move ${name.toLowerCase()} by ${size === 'small' ? '10 cm' : '1 m'}`,
      group: 'Arrange',
      keys: [`${size === 'large' ? 'Shift+' : ''}Arrow${name}`],
      hidden: true,
      enabled: () => !isMidGesture() && (document.activeElement?.matches('body, .map-surface') ?? true),
      run: () =>
        hasSelection()
          ? nudge(towards, size)
          : panCamera(studioCamera, -towards[0] * PAN_PIXELS[size], towards[1] * PAN_PIXELS[size]),
    }),
  ),
);

const ALIGNMENTS: [id: string, title: string, icon: LucideIcon, axis: Axis, share: number, key: string][] = [
  ['left', 'Align left', AlignStartVertical, 0, 0, 'A'],
  ['centre', 'Align centres', AlignCenterVertical, 0, 0.5, 'H'],
  ['right', 'Align right', AlignEndVertical, 0, 1, 'D'],
  ['top', 'Align top', AlignStartHorizontal, 1, 1, 'W'],
  ['middle', 'Align middles', AlignCenterHorizontal, 1, 0.5, 'V'],
  ['bottom', 'Align bottom', AlignEndHorizontal, 1, 0, 'S'],
];

export const ARRANGE_COMMANDS: Command[] = [
  ...ALIGNMENTS.map(
    ([id, title, icon, axis, share, key]): Command => ({
      ...inMap,
      id: `map.align.${id}`,
      title,
      icon,
      group: 'Arrange',
      keys: [`Alt+${key}`],
      enabled: () => selectedRefs().length > 1,
      run: () => change(title, (scenario) => aligned(scenario, movableRefs(scenario), axis, share)),
    }),
  ),
  ...([0, 1] as const).map(
    (axis): Command => ({
      ...inMap,
      id: `map.distribute.${axis}`,
      title: `Distribute ${axis === 0 ? 'across' : 'up and down'}`,
      icon: axis === 0 ? AlignHorizontalSpaceAround : AlignVerticalSpaceAround,
      group: 'Arrange',
      enabled: () => selectedRefs().length > 2,
      run: () => change('Distribute', (scenario) => distributed(scenario, movableRefs(scenario), axis)),
    }),
  ),
];

/** Each press undoes one level: the gesture, the editing of points, the tool, the bands. The window has the last. */
function escapeStep(): (() => void) | undefined {
  const { reshaping, tool, bandsFrom } = getEditor();
  if (isMidGesture()) return restartTool;
  if (reshaping || tool !== 'select') return () => chooseTool('select');
  return bandsFrom && getSelection().length === 0 ? () => useEditor.setState({ bandsFrom: undefined }) : undefined;
}

const editing = { ...inMap, group: 'Map' } as const;
const roadmap = { ...inMap, group: 'Roadmap' } as const;
const hasTwoNodes = (): boolean => selectedNodeIds().length > 1;

const EDIT_COMMANDS: Command[] = [
  {
    ...editing,
    id: 'map.escape',
    title: 'Cancel, or leave the tool',
    keys: ['Escape'],
    hidden: true,
    enabled: () => escapeStep() !== undefined,
    run: () => escapeStep()?.(),
  },
  { ...editing, id: 'map.editPoints', title: 'Edit points', icon: PenTool, enabled: canEditPoints, run: editPoints },
  {
    ...editing,
    id: 'map.cutOut',
    title: 'Cut the smaller out of the larger',
    icon: SquaresSubtract,
    enabled: () => cutOut(getCommittedScenario(), selectedRefs()) !== undefined,
    run: cutOutSelection,
  },
  {
    ...editing,
    id: 'map.floorAbove',
    title: 'Add a floor above',
    icon: ArrowUpToLine,
    run: () => showNewFloor('Add a floor', (scenario) => addFloor(scenario, 'above')),
  },
  {
    ...editing,
    id: 'map.floorBelow',
    title: 'Add a floor below',
    icon: ArrowDownToLine,
    run: () => showNewFloor('Add a floor', (scenario) => addFloor(scenario, 'below')),
  },
  {
    ...editing,
    id: 'map.floorCopy',
    title: 'Add a copy of this floor above',
    icon: CopyPlus,
    run: () => showNewFloor('Copy a floor', (scenario) => duplicateFloor(scenario, getFloorId())),
  },
  { ...editing, id: 'map.underlay', title: 'Trace an image or a PDF…', icon: ImagePlus, run: pickUnderlay },
  {
    ...editing,
    id: 'map.probe',
    title: 'Pin a person as a probe',
    icon: Pin,
    enabled: () => probeCandidate() !== undefined,
    run: pinProbe,
  },

  {
    ...roadmap,
    id: 'map.roadmap.draw',
    title: 'Turn the derived roadmap into a drawn one',
    enabled: () => !hasDrawnRoadmap(),
    run: drawDerivedRoadmap,
  },
  {
    ...roadmap,
    id: 'map.roadmap.derive',
    title: 'Go back to the derived roadmap',
    enabled: hasDrawnRoadmap,
    run: dropDrawnRoadmap,
  },
  {
    ...roadmap,
    id: 'map.roadmap.connect',
    title: 'Connect with an edge',
    icon: Spline,
    enabled: hasTwoNodes,
    run: connectSelectedNodes,
  },
  {
    ...roadmap,
    id: 'map.roadmap.join',
    title: 'Join into one node',
    icon: Merge,
    keys: ['J'],
    enabled: hasTwoNodes,
    run: joinSelectedNodes,
  },
  {
    ...roadmap,
    id: 'map.roadmap.split',
    title: 'Split the edge',
    icon: Split,
    enabled: () => edgeIndicesIn(getSelection()).length === 1,
    run: splitSelectedEdge,
  },
];

export const MAP_COMMANDS: Command[] = [
  ...TOOL_COMMANDS,
  ...EDIT_COMMANDS,
  ...ARRANGE_COMMANDS,
  ...ARROW_COMMANDS,
  ...VIEW_COMMANDS,
];
