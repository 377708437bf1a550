import { FileInput, ImagePlus, Square } from 'lucide-react';
import type { DragEvent, MouseEvent, ReactElement } from 'react';
import { useEffect } from 'react';
import { closableAmong, startsClosed } from '../../../core/scenario/edits/closures.ts';
import { floorsUpwards } from '../../../core/scenario/edits/map-floors.ts';
import { keyOf, MAP_KINDS } from '../../../core/scenario/edits/map-shapes.ts';
import { listOf, nameOf } from '../../../core/scenario/things.ts';
import { getFloorId, getScenario, getSelection, select, useScenario, useWorkspace } from '../../document/index.ts';
import type { MenuItem } from '../../ui/index.ts';
import { attempt, Button, ContextMenu, EmptyState, findCommand, runCommand } from '../../ui/index.ts';
import { ARRANGE_COMMANDS } from '../commands/arrange-commands.ts';
import { MapOverlay } from '../map-overlay.tsx';
import { DrawnRoadmapOverlay } from '../overlays/drawn-roadmap.tsx';
import { ClearanceLegend, GroundLayers } from '../overlays/ground-layers.tsx';
import { PeopleRoutes } from '../overlays/people-routes.tsx';
import { ProbeCard } from '../overlays/probe-card.tsx';
import { useProbes } from '../overlays/probes.ts';
import { ProblemMarkers } from '../overlays/problem-markers.tsx';
import { ProblemTip } from '../overlays/problem-tip.tsx';
import { Waits } from '../overlays/waits.tsx';
import { BandsLegend, WalkingBands } from '../overlays/walking-bands.tsx';
import { StudioMap } from '../studio-map.tsx';
import { dropPlace } from '../tools/place.ts';
import { hitOf } from '../tools/select.ts';
import { screenPointOf } from '../view/camera-gestures.ts';
import type { Paint } from '../view/scene.ts';
import { closeSelection, sendToFloor } from './actions.ts';
import { driveTools, isMidGesture, latestPointer, paintTool, toolEvents } from './driver.ts';
import { selectedRefs, useEditor } from './editor-store.ts';
import { paintOutlines } from './feedback.ts';
import { openMap } from './open-map.ts';
import { PLACE_DRAG_TYPE } from './place-palette.tsx';
import { ToolBar, ToolHint } from './tool-bar.tsx';
import './editor.css';

const paintEditing: Paint = (context, frame) => {
  paintOutlines(context, frame, getSelection(), 1.5);
  paintTool(context, frame);
};

function onEditorChange(listener: () => void): () => void {
  const subscriptions = [toolEvents, useEditor, useWorkspace].map((store) => store.subscribe(listener));
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
  };
}

function contextMenu(): MenuItem[] {
  const commands = (...ids: string[]): MenuItem[] => ids.map((command) => ({ command }));
  const ifEnabled = (...ids: string[]): MenuItem[] => commands(...ids.filter((id) => findCommand(id)?.enabled?.()));
  if (getSelection().some(({ kind }) => kind === 'agent')) return commands('map.probe', 'map.fitSelection');
  if (getSelection().length === 0)
    return [
      ...commands('edit.paste', 'edit.selectAll'),
      'separator',
      ...commands('map.fit', 'map.underlay', 'export.picture'),
    ];
  const otherFloors = floorsUpwards(getScenario())
    .filter(({ id }) => id !== getFloorId())
    .reverse();
  const closable = closableAmong(selectedRefs());
  const isClosed = closable.every((target) => startsClosed(getScenario(), target));
  return [
    ...commands('edit.cut', 'edit.copy', 'edit.paste', 'edit.duplicate', 'edit.delete'),
    'separator',
    closable.length > 0 && { label: 'Closed from the start', checked: isClosed, run: () => closeSelection(!isClosed) },
    ...ifEnabled('map.editPoints', 'map.cutOut', 'map.roadmap.connect', 'map.roadmap.join', 'map.roadmap.split'),
    selectedRefs().length > 1 && { label: 'Arrange', items: commands(...ARRANGE_COMMANDS.map(({ id }) => id)) },
    otherFloors.length > 0 &&
      selectedRefs().some(({ kind }) => kind !== 'connector') && {
        label: 'Move to',
        items: otherFloors.map((floor) => ({ label: nameOf(floor), run: () => sendToFloor(floor.id) })),
      },
    { command: 'map.fitSelection' },
  ];
}

/** A right-click is about what is under it, unless that is part of the selection already. */
function selectForMenu(event: MouseEvent): void {
  const pointer = latestPointer();
  if (isMidGesture()) event.preventDefault();
  if (!pointer || isMidGesture()) return;
  const ref = hitOf(pointer)?.ref;
  if (!ref || !getSelection().some((other) => keyOf(other) === keyOf(ref))) select(ref ? [ref] : []);
}

function onDrop(event: DragEvent): void {
  const [map, element] = [openMap.current, openMap.current?.element()];
  if (!map || !element || !event.dataTransfer.types.includes(PLACE_DRAG_TYPE)) return;
  event.preventDefault();
  event.stopPropagation();
  void attempt(() => dropPlace(map.frame(), map.frame().toWorld(screenPointOf(element, event))));
}

function FirstSteps(): ReactElement {
  const actions = (
    <>
      <Button variant="primary" icon={Square} onClick={() => runCommand('map.tool.room')}>
        Draw a room
      </Button>
      <Button icon={ImagePlus} onClick={() => runCommand('map.underlay')}>
        Trace a plan…
      </Button>
      <Button icon={FileInput} onClick={() => runCommand('import.open')}>
        Import…
      </Button>
    </>
  );
  return (
    <div className="map-first-steps floating">
      <EmptyState title="Start with the ground that people walk on" actions={actions}>
        Draw it, trace it over an image or a PDF, or import a DXF file or a town from OpenStreetMap.
      </EmptyState>
    </div>
  );
}

export function MapCanvas(): ReactElement {
  const tool = useEditor((editor) => editor.tool);
  const hidden = useEditor((editor) => editor.hidden);
  const isBlank = useScenario((scenario) => MAP_KINDS.every((kind) => listOf(scenario, kind).length === 0));
  const probes = useProbes();

  useEffect(() => {
    const [map, element] = [openMap.current, openMap.current?.element()];
    return map && element ? driveTools(element, map.frame) : undefined;
  }, []);

  const above = (
    <>
      {!hidden.has('problems') && <ProblemMarkers />}
      <MapOverlay draw={paintEditing} space="screen" redrawOn={onEditorChange} />
    </>
  );
  return (
    <div className="map-editor">
      <ContextMenu items={contextMenu}>
        {/* biome-ignore lint/a11y/noStaticElementInteractions: it only relays events of the map inside it */}
        <div
          className="map-editor-canvas"
          onContextMenu={selectForMenu}
          onDragOver={(event) => event.dataTransfer.types.includes(PLACE_DRAG_TYPE) && event.preventDefault()}
          onDrop={onDrop}
        >
          <StudioMap ref={openMap} hidden={hidden} dragPans={tool === 'pan'} above={above} chrome={<ProblemTip />}>
            <WalkingBands />
            <GroundLayers />
            {!hidden.has('roadmapNode') && <DrawnRoadmapOverlay />}
            <PeopleRoutes probes={probes} />
          </StudioMap>
        </div>
      </ContextMenu>
      {isBlank && tool === 'select' && <FirstSteps />}

      <div className="map-cards">
        <ProbeCard probes={probes} />
        <BandsLegend />
        <ClearanceLegend />
        <Waits />
      </div>
      <div className="map-tools">
        <ToolHint />
        <ToolBar />
      </div>
    </div>
  );
}
