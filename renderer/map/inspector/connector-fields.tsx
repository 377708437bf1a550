import { ArrowUpDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { distanceBetween } from '../../../core/common/geometry.ts';
import { capitalised } from '../../../core/common/words.ts';
import { CONNECTOR_DEFAULTS } from '../../../core/ground/connectors.ts';
import { plus } from '../../../core/scenario/edits/map-geometry.ts';
import type { Connector, ConnectorKind } from '../../../core/scenario/map.ts';
import { floorIdOf } from '../../../core/scenario/map.ts';
import type { Option } from '../../ui/index.ts';
import { Button, Checkbox, MIXED, Row, Select, shared } from '../../ui/index.ts';
import { CONNECTOR_ICONS } from '../editor/kinds.ts';
import type { Editing } from './fields.tsx';
import { floorOptions, NumberRow } from './fields.tsx';

const KINDS: Option<ConnectorKind>[] = (['stairs', 'escalator', 'ramp', 'lift'] as const).map((kind) => ({
  value: kind,
  label: capitalised(kind),
  icon: CONNECTOR_ICONS[kind],
}));

const FLIGHT_METRES = 7;

/** A lift's stops lie over each other; a flight has two, some way apart. */
function asKind({ stops }: Connector, kind: ConnectorKind): Partial<Connector> {
  const [first, second] = stops;
  if (kind === 'lift') return { kind, speed: undefined, stops: stops.map((stop) => ({ ...stop, at: first.at })) };
  const unused = { capacity: undefined, wait: undefined, speed: undefined };
  if (!second) return { kind, ...unused };
  const at = distanceBetween(first.at, second.at) > 0 ? second.at : plus(first.at, [FLIGHT_METRES, 0]);
  return { kind, ...unused, stops: [first, { ...second, at }] };
}

function FlightEnds({ editing: { scenario, things, set } }: { editing: Editing<'connector'> }): ReactElement {
  const setEnd = (end: number, floor: string): void =>
    set('Set the floors', ({ stops }) => ({
      stops: stops.map((stop, index) => (index === end ? { ...stop, floor } : stop)),
    }));
  return (
    <>
      {['From', 'To'].map((label, end) => (
        <Row key={label} label={label}>
          <Select
            label={`${label} floor`}
            options={floorOptions(scenario)}
            value={shared(things, ({ stops }) => stops[end] && floorIdOf(scenario.map, stops[end]))}
            onChange={(floor) => setEnd(end, floor)}
          />
        </Row>
      ))}
      {things.every(({ kind }) => kind === 'escalator') && (
        <Button
          icon={ArrowUpDown}
          onClick={() => set('Reverse an escalator', ({ stops }) => ({ stops: [...stops].reverse() }))}
        >
          Run the other way
        </Button>
      )}
    </>
  );
}

function LiftStops({ editing: { scenario, things, set } }: { editing: Editing<'connector'> }): ReactElement {
  const stopsAt = ({ stops }: Connector, floor: string): boolean =>
    stops.some((stop) => floorIdOf(scenario.map, stop) === floor);
  const setStop = (floor: string, serves: boolean): void =>
    set('Set the stops', (lift) => {
      const others = lift.stops.filter((stop) => floorIdOf(scenario.map, stop) !== floor);
      if (!serves) return others.length < 2 ? {} : { stops: others };
      return stopsAt(lift, floor) ? {} : { stops: [...lift.stops, { at: lift.stops[0]?.at ?? [0, 0], floor }] };
    });
  return (
    <Row label="Stops at">
      <div className="stack">
        {floorOptions(scenario).map(({ value, label }) => (
          <Checkbox
            key={value}
            label={label}
            checked={shared(things, (lift) => stopsAt(lift, value))}
            disabled={things.every((lift) => lift.stops.length <= 2 && stopsAt(lift, value))}
            onChange={(on) => setStop(value, on)}
          />
        ))}
      </div>
    </Row>
  );
}

export function ConnectorRows({ editing }: { editing: Editing<'connector'> }): ReactElement {
  const kind = shared(editing.things, (connector) => connector.kind);
  const speed = kind === 'lift' ? CONNECTOR_DEFAULTS.liftSpeed : CONNECTOR_DEFAULTS.escalatorSpeed;
  return (
    <>
      <Row label="Kind">
        <Select
          label="Kind"
          value={kind}
          options={KINDS}
          onChange={(chosen) => editing.set('Change the kind', (connector) => asKind(connector, chosen))}
        />
      </Row>
      <NumberRow
        editing={editing}
        field="width"
        label="Width"
        unit="m"
        min={0.4}
        step={0.1}
        placeholder={kind === MIXED ? '' : String(CONNECTOR_DEFAULTS.width[kind])}
      />
      {(kind === 'lift' || kind === 'escalator') && (
        <NumberRow
          editing={editing}
          field="speed"
          label="Speed"
          unit="m/s"
          min={0.05}
          max={20}
          step={0.05}
          placeholder={String(speed)}
        />
      )}
      {kind === 'lift' && (
        <>
          <NumberRow
            editing={editing}
            field="capacity"
            label="Capacity"
            unit="people"
            integer
            min={1}
            placeholder={String(CONNECTOR_DEFAULTS.capacity)}
          />
          <NumberRow
            editing={editing}
            field="wait"
            label="Mean wait"
            unit="s"
            min={0}
            step={5}
            placeholder={String(CONNECTOR_DEFAULTS.wait)}
          />
          <LiftStops editing={editing} />
        </>
      )}
      {editing.things.every((connector) => connector.kind !== 'lift') && <FlightEnds editing={editing} />}
    </>
  );
}
