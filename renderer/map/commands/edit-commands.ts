import {
  ArrowDownToLine,
  ArrowUpToLine,
  CopyPlus,
  ImagePlus,
  Merge,
  PenTool,
  Pin,
  Spline,
  Split,
  SquaresSubtract,
} from 'lucide-react';
import { duplicateFloor } from '../../../core/scenario/edits/map-copies.ts';
import { addFloor } from '../../../core/scenario/edits/map-floors.ts';
import { cutOut } from '../../../core/scenario/edits/map-reshape.ts';
import { getCommittedScenario, getFloorId, getSelection } from '../../document/index.ts';
import type { Command } from '../../ui/index.ts';
import { canEditPoints, cutOutSelection, editPoints, showNewFloor } from '../editor/actions.ts';
import { isMidGesture, restartTool } from '../editor/driver.ts';
import type { ToolId } from '../editor/editor-store.ts';
import { chooseTool, edgeIndicesIn, getEditor, selectedRefs, useEditor } from '../editor/editor-store.ts';
import { focusMap } from '../editor/open-map.ts';
import { pinProbe, probeCandidate } from '../editor/probe-actions.ts';
import {
  connectSelectedNodes,
  drawDerivedRoadmap,
  dropDrawnRoadmap,
  hasDrawnRoadmap,
  joinSelectedNodes,
  selectedNodeIds,
  splitSelectedEdge,
} from '../editor/roadmap-actions.ts';
import { TOOLS } from '../tools/tools.ts';
import { pickUnderlay } from '../underlay/add-underlay.ts';

export const TOOL_COMMANDS = (Object.keys(TOOLS) as ToolId[]).map((id): Command => {
  const { title, icon, keys } = TOOLS[id];
  const run = (): void => {
    chooseTool(id);
    focusMap();
  };
  const enabled = (): boolean => id !== 'scale' || getCommittedScenario().map.underlays.length > 0;
  return {
    view: 'map',
    id: `map.tool.${id}`,
    title: id === 'scale' ? title : `${title} tool`,
    group: 'Tools',
    icon,
    keys: keys ? [keys] : [],
    enabled,
    run,
  };
});

/** Each press undoes one level: the gesture, the editing of points, the tool, the bands. The window has the last. */
function escapeStep(): (() => void) | undefined {
  const { reshaping, tool, bandsFrom } = getEditor();
  if (isMidGesture()) return restartTool;
  if (reshaping || tool !== 'select') return () => chooseTool('select');
  return bandsFrom && getSelection().length === 0 ? () => useEditor.setState({ bandsFrom: undefined }) : undefined;
}

const editing = { view: 'map', group: 'Map' } as const;
const roadmap = { view: 'map', group: 'Roadmap' } as const;
const hasTwoNodes = (): boolean => selectedNodeIds().length > 1;

export const EDIT_COMMANDS: Command[] = [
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
