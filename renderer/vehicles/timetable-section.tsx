import { Repeat, Upload } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { clockOf, durationInWords, secondsOf } from '../../core/common/clock.ts';
import { listInWords } from '../../core/common/words.ts';
import { withFields } from '../../core/scenario/edits/immutable.ts';
import { LIMITS } from '../../core/scenario/limits.ts';
import type { Day } from '../../core/scenario/scenario.ts';
import type { PlatformPlace } from '../../core/scenario/vehicles/calls.ts';
import { regularCalls, USUAL_HEADWAY_SECONDS, withVehicle } from '../../core/scenario/vehicles/edits.ts';
import type { Call, Vehicle } from '../../core/scenario/vehicles/vehicle.ts';
import { EntryList } from '../authoring/entries.tsx';
import { getVariantId } from '../document/index.ts';
import { change } from '../map/editor/editor-store.ts';
import { ask, pickFile } from '../service/index.ts';
import {
  attempt,
  Button,
  Checkbox,
  ClockField,
  counted,
  DurationField,
  NumberField,
  Popover,
  Row,
  Section,
  TextField,
  toast,
} from '../ui/index.ts';
import './vehicles.css';

export const PEOPLE = { integer: true, min: 0, max: LIMITS.agents };

export const setVehicle = (place: string, label: string, fields: Partial<Vehicle>): void =>
  change(label, (before) => withVehicle(before, place, fields));

async function importTimetable(place: string): Promise<void> {
  const file = await pickFile(['csv', 'tsv', 'txt']);
  if (!file) return;
  const { calls, elsewhere, ignoredColumns } = await ask('readTimetable', { ...file, variant: getVariantId(), place });
  setVehicle(place, 'Import a timetable', { timetable: calls });
  const unused = [
    ...ignoredColumns.map((name) => `“${name}”`),
    ...(elsewhere > 0 ? [`${counted(elsewhere, 'row')} for other platforms`] : []),
  ];
  toast(`${counted(calls.length, 'departure')}.${unused.length > 0 ? ` Not used: ${listInWords(unused)}.` : ''}`, {
    tone: 'success',
  });
}

function RegularCalls({ first, day, onFill }: { first: Call; day: Day; onFill(calls: Call[]): void }): ReactElement {
  const [open, setOpen] = useState(false);
  const [form, setForm] = useState({
    from: first.time,
    until: day.end,
    every: USUAL_HEADWAY_SECONDS,
    alight: first.alight ?? 0,
  });
  const set = (fields: Partial<typeof form>): void => setForm({ ...form, ...fields });
  function fill(): void {
    const calls = regularCalls(secondsOf(form.from), secondsOf(form.until), form.every);
    onFill(calls.map((call) => withFields(call, { alight: form.alight || undefined })));
    setOpen(false);
  }
  return (
    <Popover
      label="Regular departures"
      side="left"
      open={open}
      onOpenChange={setOpen}
      trigger={<Button icon={Repeat}>Regular departures…</Button>}
    >
      <Row label="Between">
        <ClockField label="First departure" value={form.from} onCommit={(from) => set({ from })} />
        <ClockField label="Last departure" value={form.until} onCommit={(until) => set({ until })} />
      </Row>
      <Row label="Every">
        <DurationField label="Every" min={10} value={form.every} onCommit={(every) => set({ every })} />
      </Row>
      <Row label="Get off each">
        <NumberField label="Get off each" {...PEOPLE} value={form.alight} onCommit={(alight) => set({ alight })} />
      </Row>
      <Button variant="primary" onClick={fill}>
        Replace the timetable
      </Button>
    </Popover>
  );
}

export function TimetableSection({ place: { id, vehicle }, day }: { place: PlatformPlace; day: Day }): ReactElement {
  const { timetable } = vehicle;
  const [asksNames, setAsksNames] = useState(false);
  const hasNames = timetable.some(({ name }) => name !== undefined);
  const replace = (calls: Call[]): void => setVehicle(id, 'Change the timetable', { timetable: calls });
  function next(): Call {
    const [before, last = { time: day.start }] = [timetable.at(-2), timetable.at(-1)];
    const headway = before ? secondsOf(last.time) - secondsOf(before.time) : 0;
    return { ...last, time: clockOf(secondsOf(last.time) + (headway > 0 ? headway : USUAL_HEADWAY_SECONDS)) };
  }
  return (
    <Section title="Timetable">
      <div className="stack vehicle-calls">
        <EntryList
          noun="departure"
          headings={['Leaves', 'Get off', 'Room', 'Dwell']}
          items={timetable}
          next={next}
          onChange={replace}
        >
          {(call, put, number) => {
            const edit = (fields: Partial<Call>): void => put(withFields(call, fields));
            const optional = <Key extends 'alight' | 'room' | 'dwell' | 'name'>(key: Key, label: string) => ({
              label: `${label} of departure ${number}`,
              value: call[key],
              onCommit: (value: Call[Key]) => edit({ [key]: value }),
              onClear: () => edit({ [key]: undefined }),
            });
            return (
              <>
                <ClockField
                  label={`Time of departure ${number}`}
                  value={call.time}
                  onCommit={(time) => edit({ time })}
                />
                <NumberField {...optional('alight', 'Number getting off')} {...PEOPLE} placeholder="0" />
                <NumberField {...optional('room', 'Room')} {...PEOPLE} placeholder={String(vehicle.room ?? 'Any')} />
                <DurationField {...optional('dwell', 'Dwell')} min={1} placeholder={durationInWords(vehicle.dwell)} />
                {(hasNames || asksNames) && (
                  <TextField {...optional('name', 'Name')} className="vehicle-call-name" placeholder="Where it goes" />
                )}
              </>
            );
          }}
        </EntryList>
        {!hasNames && <Checkbox label="Departures have names" checked={asksNames} onChange={setAsksNames} />}
        <RegularCalls first={timetable[0] ?? { time: day.start }} day={day} onFill={replace} />
        <Button
          icon={Upload}
          title="Columns: departure, and if you like arrival, dwell, room, alight, name and platform"
          onClick={() => attempt(() => importTimetable(id))}
        >
          Import a timetable from CSV…
        </Button>
      </div>
    </Section>
  );
}
