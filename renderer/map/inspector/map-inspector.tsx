import { Shapes } from 'lucide-react';
import type { ReactElement } from 'react';
import type { MapKind, MapThing } from '../../../core/scenario/edits/map-shapes.ts';
import {
  floorHoldersOf,
  isMapRef,
  keyOf,
  keysOf,
  pointsOf,
  refOf,
  thingsOf,
} from '../../../core/scenario/edits/map-shapes.ts';
import { floorIdOf, floorsOf } from '../../../core/scenario/map.ts';
import type { Fix } from '../../../core/scenario/problem.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import { findThing } from '../../../core/scenario/things.ts';
import { isPlatform } from '../../../core/scenario/vehicles/calls.ts';
import { editByPatches, select, useCommittedScenario, useSelection } from '../../document/index.ts';
import { useProblems } from '../../shell/problems.ts';
import {
  attempt,
  Button,
  findCommand,
  formatNumber,
  Notice,
  PanelHeader,
  Row,
  Section,
  Select,
  shared,
  TextField,
} from '../../ui/index.ts';
import { VehicleSections } from '../../vehicles/vehicle-sections.tsx';
import { sendToFloor } from '../editor/actions.ts';
import { edgeIndicesIn } from '../editor/editor-store.ts';
import { KIND_LOOKS, LISTED_KINDS, lookOf, titleOf } from '../editor/kinds.ts';
import { drawnEdges } from '../editor/picking.ts';
import { HoursEditor } from '../hours/hours-editor.tsx';
import { ConnectorRows } from './connector-fields.tsx';
import { ClosedRow, EventRows, EventsSection } from './event-fields.tsx';
import type { Editing } from './fields.tsx';
import { CommandButton, DeleteButton, editingOf, floorOptions } from './fields.tsx';
import { FootfallSection } from './footfall-section.tsx';
import { GateLineSection } from './gate-fields.tsx';
import { GeometrySection, RepeatSection } from './geometry-section.tsx';
import { FloorInspector, WholeMapInspector } from './map-fields.tsx';
import { PlaceHours, PlacePins, PlaceRows, TypeInspector } from './place-fields.tsx';
import { QueueRows } from './queue-fields.tsx';
import { EdgeInspector, NodeRows } from './roadmap-fields.tsx';
import { AreaRows, CounterRows, DoorRows, SurfaceRows, UnderlayRows, WallRows } from './shape-fields.tsx';
import { SignalSection } from './signal-fields.tsx';
import { StreetRows } from './street-fields.tsx';

interface Chosen {
  scenario: Scenario;
  items: MapThing[];
}

function KindRows({ scenario, items }: Chosen): ReactElement | undefined {
  const { kind } = items[0];
  const as = <Kind extends MapKind>(wanted: Kind): Editing<Kind> => editingOf(scenario, wanted, items);
  switch (kind) {
    case 'area':
      return (
        <>
          <AreaRows editing={as(kind)} />
          <SurfaceRows {...as(kind)} />
        </>
      );
    case 'obstacle':
    case 'building':
      return <SurfaceRows {...as(kind)} />;
    case 'wall':
      return <WallRows editing={as(kind)} />;
    case 'door':
      return <DoorRows editing={as(kind)} />;
    case 'counter':
      return <CounterRows editing={as(kind)} />;
    case 'queue':
      return <QueueRows editing={as(kind)} />;
    case 'connector':
      return <ConnectorRows editing={as(kind)} />;
    case 'place':
      return <PlaceRows editing={as(kind)} />;
    case 'event':
      return <EventRows editing={as(kind)} />;
    case 'underlay':
      return <UnderlayRows editing={as(kind)} />;
    case 'roadmapNode':
      return <NodeRows count={items.length} />;
    case 'street':
      return <StreetRows editing={as(kind)} />;
  }
}

/** Hours and events, for the kinds that open and close. */
function TimeSections({ scenario, items }: Chosen): ReactElement | undefined {
  const [first] = items;
  if (first.kind === 'event' && items.length === 1) {
    return <EventsSection scenario={scenario} targets={[first.thing.target]} exceptId={first.thing.id} />;
  }
  if (first.kind === 'place') {
    const editing = editingOf(scenario, 'place', items);
    return (
      <>
        {items.length === 1 && isPlatform(first.thing) && <VehicleSections scenario={scenario} place={first.thing} />}
        <PlaceHours editing={editing} />
        <EventsSection scenario={scenario} targets={items.map(({ thing }) => ({ place: thing.id }))} />
        <PlacePins editing={editing} />
      </>
    );
  }
  if (first.kind !== 'door') return undefined;
  const { things, set } = editingOf(scenario, 'door', items);
  const targets = things.map(({ id }) => ({ door: id }));
  return (
    <>
      <Section title="Opening hours">
        <HoursEditor
          value={shared(things, (door) => door.hours)}
          day={scenario.day}
          onCommit={(hours) => set('Set opening hours', { hours })}
        />
      </Section>
      <SignalSection scenario={scenario} targets={targets} />
      <EventsSection scenario={scenario} targets={targets} />
    </>
  );
}

function CommonRows({ scenario, items, isOneKind }: Chosen & { isOneKind: boolean }): ReactElement {
  const { things, set } = editingOf(scenario, items[0].kind, items);
  const holders = items.filter(({ kind }) => kind !== 'connector').flatMap(floorHoldersOf);
  const rename = (name?: string): void => set('Rename', { name });
  return (
    <>
      {isOneKind && (
        <Row label="Name">
          <TextField
            label="Name"
            value={shared(things, (thing) => thing.name)}
            placeholder={things.length === 1 ? things[0].id : ''}
            onCommit={rename}
            onClear={rename}
          />
        </Row>
      )}
      {scenario.map.floors.length > 1 && holders.length > 0 && (
        <Row label="Floor">
          <Select
            label="Floor"
            value={shared(holders, (holder) => floorIdOf(scenario.map, holder))}
            options={floorOptions(scenario)}
            onChange={sendToFloor}
          />
        </Row>
      )}
    </>
  );
}

function ProblemNotices({ items }: { items: MapThing[] }): ReactElement | false {
  const { problems, stale } = useProblems();
  const keys = keysOf(items);
  const own = problems.filter(({ subject }) => subject && keys.has(keyOf(subject))).slice(0, 3);
  const fixButton = ({ label, patches }: Fix): ReactElement => (
    <Button size="small" disabled={stale} onClick={() => attempt(() => editByPatches(label, patches))}>
      {label}
    </Button>
  );
  return (
    own.length > 0 && (
      <Section>
        {own.map(({ message, severity, fix }) => (
          <Notice key={message} tone={severity} action={fix && fixButton(fix)}>
            {message}
          </Notice>
        ))}
      </Section>
    )
  );
}

function KindFilters({ items, kinds }: { items: MapThing[]; kinds: MapKind[] }): ReactElement {
  return (
    <Row label="Narrow down to" stacked>
      <div className="map-buttons">
        {kinds.map((kind) => (
          <Button
            key={kind}
            size="small"
            icon={KIND_LOOKS[kind].icon}
            onClick={() => select(items.filter((item) => item.kind === kind).map(refOf))}
          >
            {KIND_LOOKS[kind].many}
          </Button>
        ))}
      </div>
    </Row>
  );
}

function ThingsInspector(chosen: Chosen): ReactElement {
  const { scenario, items } = chosen;
  const kinds = LISTED_KINDS.filter((kind) => items.some((item) => item.kind === kind));
  const isOneKind = kinds.length === 1;
  const { noun, icon } = lookOf(scenario, items[0]);
  // Files of observations and the command line call a place by its id.
  const { name, id } = items[0].thing;
  const subtitle = name && kinds[0] === 'place' ? `${noun} · ${id}` : noun;
  const header =
    items.length === 1
      ? { title: titleOf(scenario, items[0]), subtitle, icon }
      : {
          title: `${formatNumber(items.length)} selected`,
          subtitle: kinds.map((kind) => KIND_LOOKS[kind].many).join(', '),
          icon: isOneKind ? KIND_LOOKS[kinds[0]].icon : Shapes,
        };
  return (
    <>
      <PanelHeader {...header} actions={<DeleteButton />} />
      <Section>
        <CommonRows {...chosen} isOneKind={isOneKind} />
        {isOneKind ? <KindRows {...chosen} /> : <KindFilters items={items} kinds={kinds} />}
        {isOneKind && <ClosedRow scenario={scenario} refs={items.map(refOf)} />}
        {items.length > 1 && findCommand('map.cutOut')?.enabled?.() && <CommandButton command="map.cutOut" />}
      </Section>
      {items.length === 1 && items[0].kind === 'wall' && <GateLineSection scenario={scenario} wall={items[0].thing} />}
      {items.length === 1 && items[0].kind === 'street' && <FootfallSection item={items[0]} />}
      <GeometrySection refs={items.map(refOf)} />
      <ProblemNotices items={items} />
      {isOneKind && <TimeSections {...chosen} />}
      {items.length === 1 && items[0].kind !== 'street' && <FootfallSection item={items[0]} />}
      {items.some((item) => pointsOf(item).length > 0) && <RepeatSection key={keyOf(refOf(items[0]))} />}
    </>
  );
}

export function MapInspector(): ReactElement {
  const scenario = useCommittedScenario();
  const selection = useSelection();
  const items = thingsOf(scenario, selection.filter(isMapRef));
  if (items.length > 0) return <ThingsInspector scenario={scenario} items={items} />;
  const indices = new Set(edgeIndicesIn(selection));
  const edges = indices.size > 0 ? drawnEdges(scenario).filter(({ index }) => indices.has(index)) : [];
  if (edges.length > 0) return <EdgeInspector edges={edges} />;
  const [ref] = selection;
  const type = ref?.kind === 'placeType' && findThing(scenario, 'placeType', ref.id);
  if (type) return <TypeInspector type={type} />;
  const floor = ref?.kind === 'floor' && floorsOf(scenario.map).find(({ id }) => id === ref.id);
  return floor ? <FloorInspector floor={floor} canDelete={scenario.map.floors.length > 1} /> : <WholeMapInspector />;
}
