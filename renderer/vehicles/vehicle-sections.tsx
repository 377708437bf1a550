import type { ReactElement } from 'react';
import { capitalised } from '../../core/common/words.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { nameOf } from '../../core/scenario/things.ts';
import { type PlatformPlace, populationsAlightingAt } from '../../core/scenario/vehicles/calls.ts';
import { withAlighting } from '../../core/scenario/vehicles/edits.ts';
import { MOST_DOORS } from '../../core/scenario/vehicles/geometry.ts';
import {
  DEFAULT_DOOR_WIDTH_METRES,
  kindOfVehicle,
  VEHICLE_KINDS,
  type Vehicle,
} from '../../core/scenario/vehicles/vehicle.ts';
import { AddSelect, NamedEntry } from '../authoring/entries.tsx';
import { change } from '../map/editor/editor-store.ts';
import { counted, DurationField, Hint, NumberField, optionsOf, Row, Section, Segmented } from '../ui/index.ts';
import { PEOPLE, setVehicle, TimetableSection } from './timetable-section.tsx';

const KINDS = VEHICLE_KINDS.map((value) => ({ value, label: capitalised(value) }));

interface Props {
  scenario: Scenario;
  place: PlatformPlace;
}

function WhoGetsOff({ scenario, place }: Props): ReactElement {
  const alighting = populationsAlightingAt(scenario, place.id);
  const set = (population: string, at?: string): void =>
    change('Change who gets off', (before) => withAlighting(before, population, at));
  return (
    <Section title="Who gets off">
      {alighting.map((one) => (
        <NamedEntry
          key={one.id}
          option={{ value: one.id, label: nameOf(one), detail: counted(one.count, 'person', 'people') }}
          onRemove={() => set(one.id)}
        />
      ))}
      {alighting.length === 0 && (
        <Hint>
          Nobody yet. The timetable says how many, and a population from People says who they are and where they go.
        </Hint>
      )}
      <AddSelect
        label="Add a population that gets off"
        placeholder="Add a population…"
        options={optionsOf(scenario.populations)}
        taken={alighting.map(({ id }) => id)}
        onAdd={(id) => set(id, place.id)}
      />
    </Section>
  );
}

export function VehicleSections({ scenario, place }: Props): ReactElement {
  const { vehicle } = place;
  const set = (fields: Partial<Vehicle>): void => setVehicle(place.id, `Change the ${kindOfVehicle(vehicle)}`, fields);
  return (
    <>
      <Section title="What calls here">
        <Segmented
          label="What calls here"
          value={kindOfVehicle(vehicle)}
          options={KINDS}
          onChange={(kind) => set({ kind })}
        />
        <Row label="Doors">
          <NumberField
            label="Doors"
            integer
            min={1}
            max={MOST_DOORS}
            value={vehicle.doors}
            onCommit={(doors) => set({ doors })}
          />
          <NumberField
            label="Width of a door"
            prefix="×"
            unit="m"
            min={0.5}
            max={20}
            step={0.1}
            placeholder={String(DEFAULT_DOOR_WIDTH_METRES)}
            value={vehicle.doorWidth}
            onCommit={(doorWidth) => set({ doorWidth })}
            onClear={() => set({ doorWidth: undefined })}
          />
        </Row>
        <Row label="Dwell" hint="Its doors are open for this long before it leaves.">
          <DurationField label="Dwell" min={1} value={vehicle.dwell} onCommit={(dwell) => set({ dwell })} />
        </Row>
        <Row label="Room for" hint="How many may get on each time. The rest take the next.">
          <NumberField
            label="Room for"
            unit="people"
            {...PEOPLE}
            placeholder="Any number of"
            value={vehicle.room}
            onCommit={(room) => set({ room })}
            onClear={() => set({ room: undefined })}
          />
        </Row>
      </Section>
      <TimetableSection key={place.id} place={place} day={scenario.day} />
      <WhoGetsOff scenario={scenario} place={place} />
    </>
  );
}
