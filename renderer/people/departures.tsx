import { Repeat, Upload } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { clockOf, secondsOf } from '../../core/common/clock.ts';
import { sumBy } from '../../core/common/numbers.ts';
import { listInWords } from '../../core/common/words.ts';
import {
  inSeconds,
  kindOf,
  type LeaveKind,
  onTheClock,
  regularBursts,
  withLeaveKind,
} from '../../core/scenario/edits/drawn.ts';
import { withFields } from '../../core/scenario/edits/immutable.ts';
import { LIMITS } from '../../core/scenario/limits.ts';
import type { Burst, Population } from '../../core/scenario/scenario.ts';
import { isByAppointment } from '../../core/scenario/slots.ts';
import { CurveEditor } from '../authoring/curve-editor.tsx';
import { EntryList } from '../authoring/entries.tsx';
import { LiveClockField, LiveNumberField } from '../authoring/live-fields.tsx';
import { placeOptions } from '../authoring/options.ts';
import { editorOf } from '../authoring/thing-edits.ts';
import { getVariantId, useScenario } from '../document/index.ts';
import { ask, type PickedFile, pickFile } from '../service/index.ts';
import {
  attempt,
  Button,
  Checkbox,
  ClockField,
  counted,
  DurationField,
  Hint,
  NumberField,
  type Option,
  Popover,
  Row,
  Section,
  Select,
  toast,
} from '../ui/index.ts';
import { AppointmentFields } from './appointment-fields.tsx';
import { type AmountProps, DistributionFields } from './distribution-fields.tsx';

const LEAVE_KINDS: Option<LeaveKind>[] = [
  { value: 'fixed', label: 'All at one time' },
  { value: 'uniform', label: 'Evenly between two times' },
  { value: 'normal', label: 'Around a time' },
  { value: 'oneOf', label: 'At one of several times' },
  { value: 'curve', label: 'Along a curve that you draw' },
  { value: 'timetable', label: 'In bursts, by a timetable' },
  { value: 'slots', label: 'Before an appointment' },
  { value: 'exponential', label: 'Most at once, then fewer and fewer' },
];
const TEN_MINUTES = 600;
const MOST_REGULAR_BURSTS = 1000;

const seatsIn = (bursts: Burst[]): number => sumBy(bursts, ({ count }) => count);

export async function importArrivals(populationId: string, dropped?: PickedFile): Promise<void> {
  const file = dropped ?? (await pickFile(['csv', 'tsv', 'txt']));
  if (!file) return;
  const { bursts, people, ignoredColumns } = await ask('readArrivals', { ...file, variant: getVariantId() });
  editorOf('population', populationId).set({ leave: { timetable: bursts }, count: people });
  const ignored =
    ignoredColumns.length > 0 ? ` Not used: ${listInWords(ignoredColumns.map((name) => `“${name}”`))}.` : '';
  toast(`${counted(people, 'person', 'people')} in ${counted(bursts.length, 'burst')}.${ignored}`, { tone: 'success' });
}

function RegularService({ first, onFill }: { first: string; onFill(bursts: Burst[]): void }): ReactElement {
  const [open, setOpen] = useState(false);
  const [service, setService] = useState({ first, every: TEN_MINUTES, bursts: 6, people: 80 });
  const set = (fields: Partial<typeof service>): void => setService({ ...service, ...fields });
  function fill(): void {
    onFill(regularBursts(secondsOf(service.first), service.every, service.bursts, service.bursts * service.people));
    setOpen(false);
  }
  return (
    <Popover
      label="A regular service"
      side="left"
      open={open}
      onOpenChange={setOpen}
      trigger={<Button icon={Repeat}>A regular service…</Button>}
    >
      <Row label="First at">
        <ClockField label="First at" value={service.first} onCommit={(time) => set({ first: time })} />
      </Row>
      <Row label="Then every">
        <DurationField label="Then every" min={1} value={service.every} onCommit={(every) => set({ every })} />
      </Row>
      <Row label="Bursts">
        <NumberField
          label="Number of bursts"
          integer
          min={1}
          max={MOST_REGULAR_BURSTS}
          value={service.bursts}
          onCommit={(bursts) => set({ bursts })}
        />
      </Row>
      <Row label="People in each">
        <NumberField
          label="People in each"
          integer
          min={1}
          max={LIMITS.agents}
          value={service.people}
          onCommit={(people) => set({ people })}
        />
      </Row>
      <Button variant="primary" onClick={fill}>
        Replace the timetable
      </Button>
    </Popover>
  );
}

function Timetable({ population, bursts }: { population: Population; bursts: Burst[] }): ReactElement {
  const scenario = useScenario();
  const { set } = editorOf('population', population.id);
  const [asksPlaces, setAsksPlaces] = useState(false);
  const hasPlaces = bursts.some(({ place }) => place !== undefined);
  const places = [{ value: '', label: 'Where the population starts' }, ...placeOptions(scenario)];
  const seats = seatsIn(bursts);
  const last = bursts.at(-1) ?? { time: scenario.day.start, count: population.count };
  // The count follows the timetable, unless the designer has set it apart.
  const change = (timetable: Burst[]): void =>
    set({ leave: { timetable }, ...(seats === population.count && { count: seatsIn(timetable) }) });
  return (
    <div className="stack timetable">
      <EntryList
        noun="burst"
        headings={['Time', 'People', 'Over']}
        items={bursts}
        next={() => ({ ...last, time: clockOf(secondsOf(last.time) + TEN_MINUTES) })}
        onChange={change}
      >
        {(burst, replace, number) => {
          const edit = (fields: Partial<Burst>): void => replace(withFields(burst, fields));
          return (
            <>
              <LiveClockField
                label={`Time of burst ${number}`}
                value={burst.time}
                onCommit={(time) => edit({ time })}
              />
              <LiveNumberField
                label={`People in burst ${number}`}
                integer
                min={0}
                max={LIMITS.agents}
                value={burst.count}
                onCommit={(count) => edit({ count })}
              />
              <DurationField
                label={`Length of burst ${number}`}
                className="entry-wide"
                value={burst.spread ?? 0}
                onCommit={(spread) => edit({ spread })}
              />
              {(asksPlaces || hasPlaces) && (
                <Select
                  label={`Place of burst ${number}`}
                  value={burst.place ?? ''}
                  options={places}
                  onChange={(place) => edit({ place: place || undefined })}
                />
              )}
            </>
          );
        }}
      </EntryList>
      {seats !== population.count && (
        <Hint>
          The timetable holds {counted(seats, 'person', 'people')}. It is filled in order, and again if people are left.
        </Hint>
      )}
      {!hasPlaces && (
        <Checkbox label="Bursts start at different places" checked={asksPlaces} onChange={setAsksPlaces} />
      )}
      <RegularService
        first={bursts[0]?.time ?? last.time}
        onFill={(timetable) => set({ leave: { timetable }, count: seatsIn(timetable) })}
      />
    </div>
  );
}

function timeField({ value, onCommit, label, ...rest }: AmountProps): ReactElement {
  const said = { Lowest: 'Earliest', Highest: 'Latest' }[label] ?? label;
  return (
    <LiveClockField
      {...rest}
      label={said}
      value={value === undefined ? undefined : clockOf(value)}
      onCommit={(time) => onCommit(secondsOf(time))}
    />
  );
}

function Times({ population }: { population: Population }): ReactElement {
  const { set, drag, drop } = editorOf('population', population.id);
  const { leave } = population;
  if (isByAppointment(leave)) return <AppointmentFields population={population} leave={leave} />;
  if (typeof leave === 'object' && 'timetable' in leave)
    return <Timetable population={population} bursts={leave.timetable} />;
  if (typeof leave === 'object' && 'curve' in leave) {
    const changes = {
      onDrag: (curve: typeof leave.curve) => drag({ leave: { curve } }),
      onChange: (curve: typeof leave.curve) => set({ leave: { curve } }),
    };
    return (
      <CurveEditor
        label="Departures over the day"
        y={{ label: 'Relative rate' }}
        points={leave.curve}
        outside="zero"
        onDrop={drop}
        {...changes}
      />
    );
  }
  const seconds = inSeconds(leave);
  if (typeof seconds === 'number')
    return (
      <Row label="At">
        {timeField({ label: 'Time of leaving', value: seconds, onCommit: (time) => set({ leave: clockOf(time) }) })}
      </Row>
    );
  return (
    <DistributionFields
      value={seconds}
      onChange={(drawn) => set({ leave: onTheClock(drawn) })}
      amount={timeField}
      spread={(props) => <DurationField {...props} />}
    />
  );
}

export function Departures({ population }: { population: Population }): ReactElement {
  const day = useScenario((scenario) => scenario.day);
  const { leave, count, id } = population;
  const { set } = editorOf('population', id);
  return (
    <Section title="When they set off">
      <Select
        label="When they set off"
        value={kindOf(leave)}
        options={LEAVE_KINDS}
        onChange={(kind) => set({ leave: withLeaveKind(leave, kind, count, day) })}
      />
      <Times population={population} />
      <Button
        icon={Upload}
        title="Columns: time, and if you like count, spread and place"
        onClick={() => attempt(() => importArrivals(id))}
      >
        Import arrivals from CSV…
      </Button>
    </Section>
  );
}
