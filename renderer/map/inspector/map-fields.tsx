/** The inspector with nothing selected, and with a floor. */

import { Layers2, MapIcon, Users } from 'lucide-react';
import type { ReactElement } from 'react';
import { Fragment } from 'react';
import { counted } from '../../../core/common/words.ts';
import { setFloorFields } from '../../../core/scenario/edits/map-floors.ts';
import { withMap } from '../../../core/scenario/edits/map-things.ts';
import type { Floor, GeoOrigin, ScenarioMap } from '../../../core/scenario/map.ts';
import { floorsOf } from '../../../core/scenario/map.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import { nameOf } from '../../../core/scenario/things.ts';
import { showView, useCommittedScenario, useFloorId } from '../../document/index.ts';
import { Button, Hint, Keys, NumberField, PanelHeader, Row, Section, TextField, ToneIcon } from '../../ui/index.ts';
import { change } from '../editor/editor-store.ts';
import { floorOrFirst } from '../view/scene.ts';
import { CommandButton, DeleteButton, MetresField } from './fields.tsx';
import { RoadmapSection } from './roadmap-fields.tsx';

function FloorRows({ floor }: { floor: Floor }): ReactElement {
  const set = (label: string, fields: Partial<Floor>): void =>
    change(label, (scenario) => setFloorFields(scenario, floor.id, fields));
  return (
    <>
      <Row label="Name">
        <TextField
          label="Name of the floor"
          value={floor.name}
          placeholder={floor.id}
          onCommit={(name) => set('Rename', { name })}
          onClear={() => set('Rename', { name: undefined })}
        />
      </Row>
      <Row label="Elevation">
        <MetresField
          label="Elevation"
          min={-10_000}
          max={10_000}
          value={floor.elevation}
          onCommit={(elevation) => set('Set the elevation', { elevation })}
        />
      </Row>
    </>
  );
}

export function FloorInspector({ floor, canDelete }: { floor: Floor; canDelete: boolean }): ReactElement {
  return (
    <>
      <PanelHeader title={nameOf(floor)} subtitle="Floor" icon={Layers2} actions={canDelete && <DeleteButton />} />
      <Section>
        <FloorRows floor={floor} />
        <Hint>
          The floor below shows faintly, and what you draw snaps to it. Stairs, escalators and lifts join floors.
        </Hint>
      </Section>
      <Section>
        <CommandButton command="map.floorAbove" />
        <CommandButton command="map.floorCopy" />
        <CommandButton command="map.underlay" />
      </Section>
    </>
  );
}

const STEPS: [keys: string, text: string, isDone: (scenario: Scenario) => boolean][] = [
  ['R', 'Draw a hall, then rooms in it', ({ map }) => map.areas.length > 0 || map.roadmap !== undefined],
  ['D', 'Put doors in the walls', ({ map }) => map.doors.length > 0],
  ['P', 'Drop places: an entrance, some shops', ({ places }) => places.length > 1],
  ['S', 'Draw stairs, which add a floor above', ({ map }) => map.connectors.length > 0],
];

function Steps({ scenario }: { scenario: Scenario }): ReactElement {
  return (
    <Section title="From nothing to a crowd">
      <div className="map-keys">
        {STEPS.map(([keys, text, isDone]) => (
          <Fragment key={keys}>
            {isDone(scenario) ? <ToneIcon tone="success" /> : <Keys keys={keys} />}
            <span>{text}</span>
          </Fragment>
        ))}
      </div>
      <Button icon={Users} onClick={() => showView('people')}>
        Then add people
      </Button>
    </Section>
  );
}

function SourceSection({ map: { origin, credit } }: { map: ScenarioMap }): ReactElement {
  const set = (label: string, fields: Partial<ScenarioMap>): void =>
    change(label, (scenario) => withMap(scenario, fields));
  const place = (fields: Partial<GeoOrigin>): void =>
    set('Set the origin', { origin: { longitude: 0, latitude: 0, ...origin, ...fields } });
  const degrees = {
    unit: '°',
    decimals: 7,
    placeholder: 'Nowhere',
    onClear: () => set('Remove the origin', { origin: undefined }),
  };
  return (
    <Section title="Origin and credit" fold="closed">
      <Row label="Latitude">
        <NumberField
          {...degrees}
          label="Latitude"
          min={-90}
          max={90}
          value={origin?.latitude}
          onCommit={(latitude) => place({ latitude })}
        />
      </Row>
      <Row label="Longitude" hint="Where on Earth the point 0, 0 lies.">
        <NumberField
          {...degrees}
          label="Longitude"
          min={-180}
          max={180}
          value={origin?.longitude}
          onCommit={(longitude) => place({ longitude })}
        />
      </Row>
      <Row label="Credit" hint="Shown on the map and in reports.">
        <TextField
          label="Credit"
          value={credit}
          onCommit={(text) => set('Set the credit', { credit: text })}
          onClear={() => set('Set the credit', { credit: undefined })}
        />
      </Row>
    </Section>
  );
}

export function WholeMapInspector(): ReactElement {
  const scenario = useCommittedScenario();
  const floor = floorOrFirst(scenario, useFloorId());
  const subtitle = `${counted(floorsOf(scenario.map).length, 'floor')} · ${counted(scenario.places.length, 'place')}`;
  return (
    <>
      <PanelHeader title="Map" subtitle={subtitle} icon={MapIcon} />
      {scenario.populations.length === 0 ? (
        <Steps scenario={scenario} />
      ) : (
        <Section title="What if…">
          <Hint>
            Pin a person, then drag a shop or a wall: their route and their day follow. Click a route to choose who.
          </Hint>
          <div className="map-buttons">
            <CommandButton command="map.probe">Pin a person</CommandButton>
            <CommandButton command="map.tool.bands">Walking time</CommandButton>
          </div>
        </Section>
      )}
      <Section title="This floor">
        <FloorRows floor={floor} />
        <CommandButton command="map.underlay" />
      </Section>
      <RoadmapSection roadmap={scenario.map.roadmap} />
      <SourceSection map={scenario.map} />
    </>
  );
}
