/** What commands, menus and buttons do to the selection. */

import { boxAbout, boxAround, centreOf } from '../../../core/common/bounds.ts';
import { type Bounds, boundsOf, roundedPoint } from '../../../core/common/geometry.ts';
import { counted } from '../../../core/common/words.ts';
import { closableAmong, withStartClosed } from '../../../core/scenario/edits/closures.ts';
import { withOrphanedDoors } from '../../../core/scenario/edits/map-attachments.ts';
import { repeated } from '../../../core/scenario/edits/map-copies.ts';
import { floorBeside, movedToFloor } from '../../../core/scenario/edits/map-floors.ts';
import { sizeOf } from '../../../core/scenario/edits/map-frame.ts';
import { plus, polar, times } from '../../../core/scenario/edits/map-geometry.ts';
import { cutOut, moved, moveVertex, removeVertex } from '../../../core/scenario/edits/map-reshape.ts';
import { revisedEdges } from '../../../core/scenario/edits/map-roadmap.ts';
import type { MapRef, MapThing } from '../../../core/scenario/edits/map-shapes.ts';
import { contoursOf, isMapRef, refOf, thingsOf } from '../../../core/scenario/edits/map-shapes.ts';
import { withoutThings } from '../../../core/scenario/edits/removal.ts';
import { usageInWords } from '../../../core/scenario/edits/usage.ts';
import type { Floor, Point } from '../../../core/scenario/map.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import type { ThingRef } from '../../../core/scenario/things.ts';
import { findThing, nameOf } from '../../../core/scenario/things.ts';
import type { SelectionRef } from '../../document/index.ts';
import {
  editTo,
  getCommittedScenario,
  getFloorId,
  getScenario,
  getSelection,
  select,
  showFloor,
} from '../../document/index.ts';
import { confirm } from '../../ui/index.ts';
import { fitCamera, studioCamera } from '../camera.ts';
import { pointsOfRoute } from '../routes-overlay.tsx';
import { indexOf } from '../view/spatial-index.ts';
import {
  change,
  commitAdded,
  edgeIndicesIn,
  getEditor,
  pickableKinds,
  selectedRefs,
  useEditor,
} from './editor-store.ts';
import { frameOf } from './handles.ts';
import { movableRefs } from './movable.ts';
import { drawnEdges, outlineOf } from './picking.ts';
import { shownRoutes } from './shown-routes.ts';

const NUDGE_METRES = { small: 0.1, large: 1 };

const selectedThings = (): MapThing[] => thingsOf(getCommittedScenario(), selectedRefs());

export function boxOfRefs(scenario: Scenario, refs: readonly SelectionRef[]): Bounds | undefined {
  const items = thingsOf(scenario, refs.filter(isMapRef)).flatMap((item): MapThing[] => {
    if (item.kind !== 'event' || 'street' in item.thing.target) return [item];
    const { target } = item.thing;
    return thingsOf(scenario, [
      'door' in target ? { kind: 'door', id: target.door } : { kind: 'place', id: target.place },
    ]);
  });
  const chosen = new Set(edgeIndicesIn(refs));
  const edges = chosen.size > 0 ? drawnEdges(scenario).filter(({ index }) => chosen.has(index)) : [];
  const routes = shownRoutes.getState().filter(({ id }) => refs.some((ref) => ref.kind === 'agent' && ref.id === id));
  return boxAround(
    [...items.map(outlineOf), ...edges.map(({ segment }) => segment), ...routes.map(pointsOfRoute)].map(boundsOf),
  );
}

/** A single point is shown with some of its surroundings. */
export function fitBox(box: Bounds): void {
  const surroundings = getCommittedScenario().map.streets.length > 0 ? 40 : 8;
  fitCamera(studioCamera, boxAround([box, boxAbout(centreOf(box), surroundings)]));
}

export function fitSelection(): void {
  const box = boxOfRefs(getScenario(), getSelection());
  if (box) fitBox(box);
}

export function canEditPoints(): boolean {
  const [item, other] = selectedThings();
  return item !== undefined && !other && contoursOf(item).some((contour) => contour.fewestPoints);
}

/** Goes into the points of the selected shape, or out of them. False if it has none. */
export function editPoints(): boolean {
  if (!canEditPoints()) return false;
  useEditor.setState({ tool: 'select', reshaping: getEditor().reshaping ? undefined : { ref: selectedRefs()[0] } });
  return true;
}

export function nudge(towards: Point, size: keyof typeof NUDGE_METRES): void {
  const shift = times(towards, NUDGE_METRES[size]);
  const { reshaping } = getEditor();
  change('Nudge', (scenario) => {
    const [item] = reshaping ? thingsOf(scenario, [reshaping.ref]) : [];
    const vertex = reshaping?.vertex;
    const point = item && vertex && contoursOf(item)[vertex.contour]?.points[vertex.index];
    return point
      ? moveVertex(scenario, refOf(item), vertex, plus(point, shift))
      : moved(scenario, movableRefs(scenario), shift);
  });
}

/** Asks first, if something else would go or change with them. */
async function removeRefs(refs: ThingRef[], edgeIndices: number[] = []): Promise<void> {
  const all = [
    ...refs.filter((ref) => !isMapRef(ref)),
    ...withOrphanedDoors(getCommittedScenario(), refs.filter(isMapRef)),
  ];
  const message = usageInWords(getCommittedScenario(), all);
  const only = refs.length === 1 && findThing(getCommittedScenario(), refs[0].kind, refs[0].id);
  const title = `Delete ${only ? `“${nameOf(only)}”` : counted(refs.length, 'thing')}?`;
  if (message && !(await confirm({ title, message, action: 'Delete', danger: true }))) return;
  change('Delete', (scenario) =>
    withoutThings(
      revisedEdges(scenario, edgeIndices, () => undefined),
      all,
    ),
  );
  select([]);
}

export async function removeSelection(): Promise<void> {
  const { reshaping } = getEditor();
  if (reshaping?.vertex) {
    const { ref, vertex } = reshaping;
    change('Remove a point', (scenario) => removeVertex(scenario, ref, vertex));
    useEditor.setState({ reshaping: { ref } });
    return;
  }
  const refs = getSelection().filter(
    (ref): ref is ThingRef =>
      isMapRef(ref) || ref.kind === 'placeType' || (ref.kind === 'floor' && getScenario().map.floors.length > 1),
  );
  const edges = edgeIndicesIn(getSelection());
  if (refs.length + edges.length > 0) await removeRefs(refs, edges);
}

export function selectAll(): void {
  const kinds = pickableKinds().filter((kind) => kind !== 'underlay');
  select(kinds.flatMap((kind) => indexOf(getScenario(), kind, getFloorId()).items.map(refOf)));
}

export function repeatSelection(label: string, step: Point, count: number): void {
  const scenario = getCommittedScenario();
  const refs = movableRefs(scenario);
  if (refs.length > 0) commitAdded(label, repeated(scenario, refs, getFloorId(), step, count));
}

/** A shape's copy stands against its right side, ready for a row; that of a point or a line, a step away. */
export function rowStep(): Point {
  const frame = frameOf(selectedThings());
  const width = frame ? sizeOf(frame)[0] : 0;
  return roundedPoint(polar(frame?.radians ?? 0, width >= 2 ? width : width + 2));
}

export const duplicateSelection = (): void => repeatSelection('Duplicate', rowStep(), 1);

export function showNewFloor(label: string, make: (scenario: Scenario) => { scenario: Scenario; floor: Floor }): void {
  const { scenario, floor } = make(getCommittedScenario());
  editTo(label, scenario);
  showFloor(floor.id);
  select([{ kind: 'floor', id: floor.id }]);
}

export function stepFloor(steps: number): void {
  const floor = floorBeside(getScenario(), getFloorId(), steps);
  if (floor) showFloor(floor.id);
}

export function cutOutSelection(): void {
  const cut = cutOut(getCommittedScenario(), selectedRefs());
  if (cut) commitAdded('Cut a hole', cut);
}

export function closeSelection(isClosed: boolean): void {
  change(isClosed ? 'Close' : 'Open', (scenario) => withStartClosed(scenario, closableAmong(selectedRefs()), isClosed));
}

export function sendToFloor(floorId: string): void {
  change('Move to another floor', (scenario) => movedToFloor(scenario, selectedRefs(), floorId));
  showFloor(floorId);
}

export function selectPlacesOf(typeId: string): void {
  select(getScenario().places.flatMap(({ id, type }): MapRef[] => (type === typeId ? [{ kind: 'place', id }] : [])));
}
