import { Layers2, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { useDeferredValue, useMemo, useState } from 'react';
import { floorsUpwards } from '../../../core/scenario/edits/map-floors.ts';
import type { MapRef } from '../../../core/scenario/edits/map-shapes.ts';
import { floorHoldersOf, isMapRef, isOnFloor, keyOf, thingsOf } from '../../../core/scenario/edits/map-shapes.ts';
import { floorIdOf } from '../../../core/scenario/map.ts';
import { nameOf } from '../../../core/scenario/things.ts';
import {
  getFloorId,
  getScenario,
  select,
  showFloor,
  useCommittedScenario,
  useFloorId,
  useSelection,
} from '../../document/index.ts';
import { useProblems } from '../../shell/problems.ts';
import type { MenuItem } from '../../ui/index.ts';
import { formatNumber, IconButton, Menu, OutlineList, Section, Tabs } from '../../ui/index.ts';
import { fitSelection, selectPlacesOf } from '../editor/actions.ts';
import { useEditor } from '../editor/editor-store.ts';
import { bringIntoView } from '../editor/open-map.ts';
import { PlacePalette } from '../editor/place-palette.tsx';
import { LayerList } from './layer-list.tsx';
import { refOfKey, thingItems } from './thing-items.ts';

const ADD_FLOOR: MenuItem[] = [
  { command: 'map.floorAbove' },
  { command: 'map.floorBelow' },
  { command: 'map.floorCopy' },
];

function FloorList(): ReactElement {
  const scenario = useCommittedScenario();
  const shown = useFloorId();
  const actions = (
    <Menu items={ADD_FLOOR}>
      <IconButton icon={Plus} size="small" label="Add a floor" />
    </Menu>
  );
  const choose = (id: string): void => {
    showFloor(id);
    select([{ kind: 'floor', id }]);
  };
  return (
    <Section title="Floors" actions={actions}>
      <div className="map-floor-list">
        {floorsUpwards(scenario)
          .reverse()
          .map((floor) => (
            <button
              key={floor.id}
              type="button"
              className="map-floor-row"
              aria-pressed={floor.id === shown}
              onClick={() => choose(floor.id)}
            >
              <Layers2 size={14} />
              <span className="grow truncate">{nameOf(floor)}</span>
              <span className="muted">{formatNumber(floor.elevation, 2)} m</span>
            </button>
          ))}
      </div>
    </Section>
  );
}

function selectKeys(keys: string[]): void {
  const refs = keys.map(refOfKey);
  if (refs.length === 1 && isMapRef(refs[0])) revealOnMap(refs[0]);
  else select(refs);
}

/** What is on the floor in view, or on none, is shown without leaving that floor. */
function revealOnMap(ref: MapRef): void {
  const [item] = thingsOf(getScenario(), [ref]);
  const [holder] = item && !isOnFloor(getScenario(), item, getFloorId()) ? floorHoldersOf(item) : [];
  if (holder) showFloor(floorIdOf(getScenario().map, holder));
  select([ref]);
  bringIntoView({ subject: ref });
}

function menuOf(key: string): MenuItem[] {
  const { kind, id } = refOfKey(key);
  if (kind === 'placeType')
    return [{ label: 'Select its places', run: () => selectPlacesOf(id) }, { command: 'edit.delete' }];
  return key.startsWith('heading:')
    ? []
    : ['map.fitSelection', 'edit.copy', 'edit.duplicate', 'edit.delete'].map((command) => ({ command }));
}

function ThingList(): ReactElement {
  const scenario = useDeferredValue(useCommittedScenario());
  const floorId = useFloorId();
  const problems = useProblems((state) => state.problems);
  const selection = useSelection();
  const items = useMemo(() => thingItems(scenario, floorId, problems), [scenario, floorId, problems]);
  const selected = useMemo(() => selection.map(keyOf), [selection]);
  const empty = <p className="ui-outline-none">What you draw on this floor is listed here.</p>;
  return (
    <OutlineList
      label="The map"
      items={items}
      selected={selected}
      onSelect={selectKeys}
      onActivate={fitSelection}
      menu={menuOf}
      empty={empty}
    />
  );
}

const TABS = [
  { id: 'things', title: 'Contents' },
  { id: 'layers', title: 'Layers' },
] as const;

export function MapOutline(): ReactElement {
  const [tab, setTab] = useState<(typeof TABS)[number]['id']>('things');
  const isPlacing = useEditor((editor) => editor.tool === 'place');
  return (
    <>
      <FloorList />
      {isPlacing ? (
        <PlacePalette />
      ) : (
        <Tabs<typeof tab> label="Contents or layers" tabs={TABS} value={tab} onChange={setTab}>
          {tab === 'things' ? <ThingList /> : <LayerList />}
        </Tabs>
      )}
    </>
  );
}
