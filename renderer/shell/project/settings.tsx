import type { ReactElement } from 'react';
import { type Clock, secondsOf } from '../../../core/common/clock.ts';
import { MOST_DAYS } from '../../../core/scenario/days.ts';
import type { Day, Settings } from '../../../core/scenario/scenario.ts';
import { DateField } from '../../authoring/date-field.tsx';
import { edit, setSeed, useScenario, useSeed } from '../../document/index.ts';
import { RemakeDay } from '../../people/ready-day.tsx';
import {
  attempt,
  Button,
  Checkbox,
  ClockField,
  Dialog,
  NumberField,
  Row,
  Section,
  Segmented,
  TextField,
} from '../../ui/index.ts';
import { closeDialog } from '../window-state.ts';
import './project.css';

const PRESETS = [
  { value: 'measured', label: 'Measured' },
  { value: 'cautious', label: 'Cautious' },
] as const;

function assign<Target extends object, Key extends keyof Target>(
  target: Target,
  key: Key,
  value: Target[Key] | undefined,
): void {
  if (value === undefined) delete target[key];
  else target[key] = value;
}

function setText(key: 'name' | 'description', text: string): void {
  edit(`Change the scenario's ${key}`, (draft) => assign(draft, key, text.trim() || undefined));
}

function setDay(key: keyof Day, value: string | undefined): void {
  edit('Change the day', (draft) => assign(draft.day, key, value));
}

function setSetting<Key extends keyof Settings>(key: Key, value: Settings[Key]): void {
  edit('Change a setting', (draft) => {
    draft.settings ??= {};
    assign(draft.settings, key, value);
  });
}

const orderFault = (start: Clock, end: Clock): string | undefined =>
  secondsOf(start) < secondsOf(end) ? undefined : 'The day must end after it starts. 25:00 is 1 am on the next day.';

function DaySection({ day }: { day: Day }): ReactElement {
  return (
    <Section title="The day">
      <Row label="Date">
        <DateField value={day.date} onCommit={(date) => setDay('date', date)} />
      </Row>
      <RemakeDay />
      <Row label="Hours">
        <ClockField
          label="Start of the day"
          prefix="From"
          value={day.start}
          validate={(start) => orderFault(start, day.end)}
          onCommit={(start) => setDay('start', start)}
        />
        <ClockField
          label="End of the day"
          prefix="To"
          value={day.end}
          validate={(end) => orderFault(day.start, end)}
          onCommit={(end) => setDay('end', end)}
        />
      </Row>
      <Row label="Country" hint="The date and the country decide which opening hours and public holidays apply.">
        <TextField
          label="Country"
          placeholder="Two letters, such as DE"
          value={day.country}
          validate={(code) => (/^[a-z]{2}$/i.test(code.trim()) ? undefined : 'Type two letters, such as DE or GB')}
          onCommit={(code) => setDay('country', code.trim().toUpperCase())}
          onClear={() => setDay('country', undefined)}
        />
      </Row>
    </Section>
  );
}

export function SettingsDialog(): ReactElement {
  const { name, description, day, settings } = useScenario();
  const seed = useSeed();
  return (
    <Dialog
      title="Scenario settings"
      width={500}
      onClose={closeDialog}
      footer={
        <Button variant="primary" onClick={closeDialog}>
          Done
        </Button>
      }
    >
      <div className="settings">
        <Section>
          <Row label="Name">
            <TextField label="Name" value={name} onCommit={(text) => setText('name', text)} />
          </Row>
          <Row label="Description">
            <TextField
              label="Description"
              multiline
              value={description}
              onCommit={(text) => setText('description', text)}
            />
          </Row>
        </Section>
        <DaySection day={day} />
        <Section title="The model">
          <Row label="Seed" hint="The same seed draws the same people, in every variant.">
            <NumberField
              label="Seed"
              integer
              min={0}
              max={2 ** 31 - 1}
              value={seed}
              onCommit={(value) => attempt(() => setSeed(value))}
            />
          </Row>
          <Row label="Search budget" hint="Work for one person, after which the best schedule so far is taken.">
            <NumberField
              label="Search budget"
              integer
              min={1}
              max={1e12}
              placeholder="Default"
              unit="steps"
              value={settings?.searchBudget}
              onCommit={(budget) => setSetting('searchBudget', budget)}
              onClear={() => setSetting('searchBudget', undefined)}
            />
          </Row>
          <Row
            label="Days"
            hint="With more than one, people learn the queues and jams from day to day and plan round them. A run shows the last day."
          >
            <NumberField
              label="Days"
              integer
              min={1}
              max={MOST_DAYS}
              value={settings?.days ?? 1}
              onCommit={(days) => setSetting('days', days > 1 ? days : undefined)}
            />
          </Row>
          <Row label="Crowd" hint="A cautious crowd keeps more distance, so doors pass fewer people.">
            <Segmented
              label="Crowd preset"
              options={PRESETS}
              value={settings?.crowdPreset ?? 'measured'}
              onChange={(preset) => setSetting('crowdPreset', preset)}
            />
          </Row>
          <Row
            label="Choosing"
            hint="Switched off, everybody keeps to the shortest way and the planned place, however full."
          >
            <Checkbox
              label="People avoid the queues and jams that they see"
              checked={settings?.choosing ?? true}
              onChange={(isOn) => setSetting('choosing', isOn ? undefined : false)}
            />
          </Row>
        </Section>
      </div>
    </Dialog>
  );
}
