import type { ReactElement } from 'react';
import { DAY_SECONDS } from '../../../core/common/clock.ts';
import { setFields } from '../../../core/scenario/edits/map-things.ts';
import { withoutThings } from '../../../core/scenario/edits/removal.ts';
import { addSignal, signalOn } from '../../../core/scenario/edits/signals.ts';
import { type Cycle, DEFAULT_CYCLE, type EventTarget, type MapEvent } from '../../../core/scenario/map.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import { Checkbox, ClockField, formatNumber, Hint, NumberField, Row, Section, shared } from '../../ui/index.ts';
import { change } from '../editor/editor-store.ts';

const LABEL = 'Opens and closes in a cycle';
const cycleOf = ({ cycle = DEFAULT_CYCLE }: MapEvent): Cycle => cycle;

function setAll(signals: MapEvent[], fields: (event: MapEvent) => Partial<MapEvent>): void {
  const ids = signals.map(({ id }) => id);
  change('Change a signal', (before) => setFields(before, 'event', ids, fields));
}

function CycleRows({ signals }: { signals: MapEvent[] }): ReactElement {
  const phaseRow = (label: string, read: (cycle: Cycle) => number, write: (cycle: Cycle, value: number) => Cycle) => (
    <Row label={label}>
      <NumberField
        label={label}
        unit="s"
        min={1}
        max={DAY_SECONDS / 2}
        value={shared(signals, (event) => read(cycleOf(event)))}
        onCommit={(value) => setAll(signals, (event) => ({ cycle: write(cycleOf(event), value) }))}
      />
    </Row>
  );
  const closedOf = ({ seconds, open }: Cycle): number => seconds - open;
  const cycle = cycleOf(signals[0]);
  return (
    <>
      {phaseRow(
        'Open for',
        ({ open }) => open,
        (was, open) => ({ seconds: Math.max(1, closedOf(was)) + open, open }),
      )}
      {phaseRow('Closed for', closedOf, ({ open }, closed) => ({ seconds: open + closed, open }))}
      {signals.length === 1 && cycle.seconds > 0 && (
        <Hint>
          A cycle of {formatNumber(cycle.seconds, 1)} s. With nobody about, the mean wait is{' '}
          {formatNumber(closedOf(cycle) ** 2 / (2 * cycle.seconds))} s.
        </Hint>
      )}
    </>
  );
}

/** For events that are selected themselves, and so show their own time. */
export function EventCycleRows({ events }: { events: MapEvent[] }): ReactElement | false {
  const isOn = shared(events, ({ cycle }) => cycle !== undefined);
  const turn = (on: boolean): void => setAll(events, (event) => ({ cycle: on ? cycleOf(event) : undefined }));
  return (
    events.every(({ target }) => !('place' in target)) && (
      <>
        <Row label="Signal">
          <Checkbox label={LABEL} checked={isOn} onChange={turn} />
        </Row>
        {isOn === true && <CycleRows signals={events} />}
      </>
    )
  );
}

export function SignalSection({ scenario, targets }: { scenario: Scenario; targets: EventTarget[] }): ReactElement {
  const own = targets.map((target) => signalOn(scenario, target));
  const signals = own.filter((event) => event !== undefined);
  const isOn = shared(own, (event) => event !== undefined);
  const add = (before: Scenario): Scenario =>
    targets.reduce((built, target, at) => (own[at] ? built : addSignal(built, target).scenario), before);
  const remove = (before: Scenario): Scenario =>
    withoutThings(
      before,
      signals.map(({ id }) => ({ kind: 'event', id })),
    );
  return (
    <Section title="Signal">
      <Checkbox
        label={LABEL}
        checked={isOn}
        onChange={(on) => change(on ? 'Add a signal' : 'Remove a signal', on ? add : remove)}
      />
      {isOn === true && (
        <>
          <Row label={signals[0].change === 'open' ? 'First opens' : 'First closes'}>
            <ClockField
              label="Start of the cycle"
              value={shared(signals, ({ time }) => time)}
              onCommit={(time) => setAll(signals, () => ({ time }))}
            />
          </Row>
          <CycleRows signals={signals} />
        </>
      )}
    </Section>
  );
}
