/** The fields of ticket gates: of one door, and of a wall that holds a line of them. */
import type { ReactElement } from 'react';
import { counted } from '../../../core/common/words.ts';
import { meanOfDrawn } from '../../../core/planning/gate-services.ts';
import {
  type GateLine,
  gateLineOf,
  LEAST_PITCH_METRES,
  withGateLine,
} from '../../../core/scenario/edits/gate-lines.ts';
import { directionsOf } from '../../../core/scenario/edits/map-geometry.ts';
import type { Wall } from '../../../core/scenario/map.ts';
import type { DrawnNumber, Scenario } from '../../../core/scenario/scenario.ts';
import { DrawnField } from '../../people/drawn-field.tsx';
import { Checkbox, formatNumber, Hint, NumberField, Row, Section, shared } from '../../ui/index.ts';
import { change } from '../editor/editor-store.ts';
import { type Editing, MetresField } from './fields.tsx';

const SERVICE = { unit: 's', step: 0.1, min: 0, max: 3600 };
const MOST_GATES = 100;

const perMinute = (service: DrawnNumber, gates = 1): string => formatNumber((60 * gates) / meanOfDrawn(service), 1);

export function DoorRuleRows({ editing: { things, set } }: { editing: Editing<'door'> }): ReactElement {
  const services = new Set(things.map(({ service }) => JSON.stringify(service)));
  const service = services.size === 1 ? things[0].service : undefined;
  const setService = (value?: DrawnNumber): void => set('Set the service time', { service: value || undefined });
  const rate = service ? `One at a time: ${perMinute(service)} people a minute.` : 'A ticket gate takes 2.4 s.';
  return (
    <>
      <Row label="Direction">
        <Checkbox
          label={things.length === 1 ? `One-way, ${directionsOf(things[0])[0].toLowerCase()}` : 'One-way'}
          checked={shared(things, ({ oneWay = false }) => oneWay)}
          onChange={(oneWay) => set('Set the direction', { oneWay: oneWay || undefined })}
        />
      </Row>
      <DrawnField
        title="Service"
        label="Seconds for each person"
        hint={services.size > 1 ? 'They differ. A value sets them all.' : rate}
        quantity={SERVICE}
        value={service}
        fallback={services.size > 1 ? undefined : 0}
        onChange={setService}
        onClear={setService}
      />
    </>
  );
}

export function GateLineSection({ scenario, wall }: { scenario: Scenario; wall: Wall }): ReactElement | undefined {
  const line = gateLineOf(scenario, wall);
  if (!line) return undefined;
  const set = (changes: Partial<GateLine>): void =>
    change('Change a line of gates', (before) => withGateLine(before, wall.id, changes));
  const [forward, backward] = directionsOf({ from: wall.path[0], to: wall.path[1] });
  const total = line.forward + line.backward + line.eitherWay + Number(line.hasWideGate);
  const countRow = (field: 'forward' | 'backward' | 'eitherWay', label: string): ReactElement => (
    <Row label={label}>
      <NumberField
        label={`Gates ${label.toLowerCase()}`}
        unit="gates"
        decimals={0}
        min={total === line[field] ? 1 : 0}
        max={MOST_GATES}
        value={line[field]}
        onCommit={(count) => set({ [field]: Math.round(count) })}
      />
    </Row>
  );
  return (
    <Section title="Ticket gates">
      {countRow('forward', forward)}
      {countRow('backward', backward)}
      {countRow('eitherWay', 'Either way')}
      <Row label="Wheelchairs">
        <Checkbox
          label="A wide gate, either way"
          checked={line.hasWideGate}
          onChange={(hasWideGate) => set({ hasWideGate, ...(total === 1 && !hasWideGate && { eitherWay: 1 }) })}
        />
      </Row>
      <Row label="Pitch">
        <MetresField
          label="Pitch of the gates"
          min={LEAST_PITCH_METRES}
          max={10}
          value={line.pitchMetres}
          onCommit={(pitchMetres) => set({ pitchMetres })}
        />
      </Row>
      <DrawnField
        title="Service"
        label="Seconds for each person"
        quantity={{ ...SERVICE, min: 0.1 }}
        value={line.service}
        onChange={(service) => set({ service })}
      />
      <Hint>
        {counted(total, 'gate')}, for at most {perMinute(line.service, total)} people a minute.
      </Hint>
    </Section>
  );
}
