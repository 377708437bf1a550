import type { ReactElement } from 'react';
import { clockOf, DAY_SECONDS } from '../../core/common/clock.ts';
import { typicalOf } from '../../core/scenario/edits/drawn.ts';
import { withFields } from '../../core/scenario/edits/immutable.ts';
import { LIMITS } from '../../core/scenario/limits.ts';
import type { Appointments, Population, Slots } from '../../core/scenario/scenario.ts';
import { lastSlotSeconds } from '../../core/scenario/slots.ts';
import { LiveClockField, LiveNumberField } from '../authoring/live-fields.tsx';
import { editorOf } from '../authoring/thing-edits.ts';
import { ClockField, DurationField, Hint, Row } from '../ui/index.ts';
import { DrawnDurationField } from './drawn-duration-field.tsx';

export function AppointmentFields({
  population,
  leave,
}: {
  population: Population;
  leave: Appointments;
}): ReactElement {
  const { set } = editorOf('population', population.id);
  const { slots } = leave;
  const setSlots = (fields: Partial<Slots>): void => set({ leave: { ...leave, slots: withFields(slots, fields) } });
  const bookings = Math.ceil(population.count / Math.max(1, typicalOf(population.party ?? 1)));
  const needed = lastSlotSeconds({ ...slots, last: undefined }, bookings);
  return (
    <>
      <Row label="First slot">
        <LiveClockField label="First slot" value={slots.first} onCommit={(first) => setSlots({ first })} />
      </Row>
      <Row label="Then every">
        <DurationField
          label="Time between slots"
          min={1}
          max={DAY_SECONDS}
          step={60}
          value={slots.every}
          onCommit={(every) => setSlots({ every })}
        />
      </Row>
      <Row label="Each is for">
        <LiveNumberField
          label="Bookings in each slot"
          unit={population.party === undefined ? 'people' : 'parties'}
          integer
          min={1}
          max={LIMITS.agents}
          value={slots.size ?? 1}
          onCommit={(size) => setSlots({ size })}
        />
      </Row>
      <Row label="Last slot" hint={needed > lastSlotSeconds(slots, bookings) && 'Those left over are booked on top.'}>
        <ClockField
          label="Last slot"
          placeholder={Number.isFinite(needed) ? clockOf(needed) : ''}
          value={slots.last}
          onCommit={(last) => setSlots({ last })}
          onClear={() => setSlots({ last: undefined })}
        />
      </Row>
      <Row label="Early by">
        <DrawnDurationField
          label="Time before the slot"
          value={leave.before ?? 0}
          onChange={(before) => set({ leave: { ...leave, before } })}
        />
      </Row>
      <Hint>To hold a step of their activity until the appointment, type “slot” as its earliest start.</Hint>
    </>
  );
}
