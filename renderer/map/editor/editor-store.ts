/** How the map is being edited. None of it is in the document. */

import { create } from 'zustand';
import type { Vertex } from '../../../core/scenario/edits/map-reshape.ts';
import type { MapKind, MapRef } from '../../../core/scenario/edits/map-shapes.ts';
import { isMapRef, isOnFloor, keyOf, keysOf, MAP_KINDS, thingsOf } from '../../../core/scenario/edits/map-shapes.ts';
import type { Added } from '../../../core/scenario/edits/map-things.ts';
import type { Point } from '../../../core/scenario/map.ts';
import { DEFAULT_WALL_THICKNESS_METRES } from '../../../core/scenario/map.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import type { SelectionRef } from '../../document/index.ts';
import {
  editTo,
  getCommittedScenario,
  getFloorId,
  getSelection,
  select,
  useDocument,
  useWorkspace,
} from '../../document/index.ts';
import type { PlanLayer } from '../view/scene.ts';

export type ToolId =
  | 'select'
  | 'pan'
  | 'room'
  | 'area'
  | 'wall'
  | 'door'
  | 'obstacle'
  | 'column'
  | 'building'
  | 'street'
  | 'stairs'
  | 'escalator'
  | 'lift'
  | 'ramp'
  | 'place'
  | 'queue'
  | 'waitingArea'
  | 'platform'
  | 'counter'
  | 'closure'
  | 'gates'
  | 'signal'
  | 'roadmap'
  | 'ruler'
  | 'bands'
  | 'scale';

export type GroundLayer = 'triangles' | 'roadmap' | 'graph';
export type LayerId = PlanLayer | GroundLayer | 'routes' | 'problems';

export interface EditorState {
  tool: ToolId;
  placeType: string;
  wallThickness: number;
  doorWidth: number;
  columnSize: number;
  hidden: ReadonlySet<LayerId>;
  locked: ReadonlySet<LayerId>;
  /** The thing whose points are being edited, and the one of them that was last touched. */
  reshaping?: { ref: MapRef; vertex?: Vertex };
  /** Where the walking-time bands start. */
  bandsFrom?: { at: Point; floorId: string };
  /** What a click or a key would do now. */
  hint: string;
}

const FRESH: EditorState = {
  tool: 'select',
  placeType: 'shop',
  wallThickness: DEFAULT_WALL_THICKNESS_METRES,
  doorWidth: 1.8,
  columnSize: 0.6,
  hidden: new Set<LayerId>(['triangles', 'roadmap', 'graph']),
  locked: new Set(),
  hint: '',
};

export const useEditor = create<EditorState>(() => FRESH);
export const getEditor = (): EditorState => useEditor.getState();
export const chooseTool = (tool: ToolId): void => useEditor.setState({ tool, reshaping: undefined });

export function setLayer(list: 'hidden' | 'locked', layer: LayerId, included: boolean): void {
  const layers = new Set(getEditor()[list]);
  if (layers.has(layer) === included) return;
  if (!layers.delete(layer)) layers.add(layer);
  useEditor.setState({ [list]: layers });
}

export function toggleLayer(list: 'hidden' | 'locked', layer: LayerId): void {
  setLayer(list, layer, !getEditor()[list].has(layer));
}

/** The kinds that a click can reach. */
export function pickableKinds(): MapKind[] {
  const { hidden, locked } = getEditor();
  return MAP_KINDS.filter((kind) => !hidden.has(kind) && !locked.has(kind));
}

export const selectedRefs = (): MapRef[] => getSelection().filter(isMapRef);

export function edgeIndicesIn(selection: readonly SelectionRef[]): number[] {
  return selection.flatMap(({ kind, id }) => (kind === 'roadmapEdge' ? [Number(id)] : []));
}

/** One undo step that leaves what it added selected, and in sight. */
export function commitAdded(label: string, { scenario, refs }: Added): void {
  editTo(label, scenario);
  for (const { kind } of refs) setLayer('hidden', kind, false);
  select(refs);
}

/** One undo step, computed from the document as it is. */
export function change(label: string, compute: (scenario: Scenario) => Scenario): void {
  editTo(label, compute(getCommittedScenario()));
}

useDocument.subscribe(({ studio }, before) => {
  if (studio.project?.key === before.studio.project?.key) return;
  const hidden = new Set(FRESH.hidden);
  if (getCommittedScenario().map.streets.length > 0) hidden.add('grid');
  useEditor.setState({ ...FRESH, hidden }, true);
});

/** What is out of sight should not be nudged or deleted. Nodes stay selected, to be connected across floors. */
useWorkspace.subscribe(({ floor, selection, view }, before) => {
  if (view !== 'map' || floor === before.floor || selection !== before.selection) return;
  const scenario = getCommittedScenario();
  const left = thingsOf(scenario, selectedRefs()).filter(
    (item) => item.kind !== 'roadmapNode' && !isOnFloor(scenario, item, getFloorId()),
  );
  const keys = keysOf(left);
  if (keys.size > 0) select(selection.filter((ref) => !keys.has(keyOf(ref))));
});

useWorkspace.subscribe(({ selection }) => {
  const { reshaping } = getEditor();
  if (reshaping && (selection.length !== 1 || keyOf(selection[0]) !== keyOf(reshaping.ref))) {
    useEditor.setState({ reshaping: undefined });
  }
});
