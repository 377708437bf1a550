import { Megaphone, MegaphoneOff, Minus, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { secondsOf } from '../../../core/common/clock.ts';
import { closableAmong, startsClosed } from '../../../core/scenario/edits/closures.ts';
import { eventsOn } from '../../../core/scenario/edits/map-attachments.ts';
import { addEvent } from '../../../core/scenario/edits/map-places.ts';
import type { MapRef } from '../../../core/scenario/edits/map-shapes.ts';
import { withoutThings } from '../../../core/scenario/edits/removal.ts';
import { signalOn } from '../../../core/scenario/edits/signals.ts';
import type { EventTarget, MapEvent } from '../../../core/scenario/map.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import { reveal, useClock } from '../../document/index.ts';
import {
  Button,
  Checkbox,
  ClockField,
  Hint,
  IconButton,
  Row,
  Section,
  Segmented,
  Select,
  shared,
} from '../../ui/index.ts';
import { closeSelection } from '../editor/actions.ts';
import { change } from '../editor/editor-store.ts';
import { targetInWords } from '../editor/kinds.ts';
import type { Editing } from './fields.tsx';
import { editingOf } from './fields.tsx';
import { EventCycleRows } from './signal-fields.tsx';

const CHANGES = [
  { value: 'close', label: 'Closes' },
  { value: 'open', label: 'Opens' },
] as const;

const STARTERS_HINT = 'Nobody visits it, but those who set off from here still do. To send them round, close a door.';

export function EventRows({ editing: { scenario, things, set } }: { editing: Editing<'event'> }): ReactElement {
  const [{ target }] = things;
  const subject: MapRef | undefined =
    'street' in target
      ? undefined
      : 'door' in target
        ? { kind: 'door', id: target.door }
        : { kind: 'place', id: target.place };
  return (
    <>
      {things.length === 1 && subject && (
        <Row label="Concerns">
          <Button variant="ghost" onClick={() => reveal({ subject })}>
            <span className="truncate">{targetInWords(scenario, things[0])}</span>
          </Button>
        </Row>
      )}
      <Row label="Change">
        <Segmented
          label="Change"
          options={CHANGES}
          value={shared(things, (event) => event.change)}
          onChange={(chosen) => set('Change an event', { change: chosen })}
        />
      </Row>
      <Row label="At">
        <ClockField
          label="Time"
          value={shared(things, (event) => event.time)}
          onCommit={(time) => set('Change an event', { time })}
        />
      </Row>
      <EventCycleRows events={things} />
      {things.some(({ cycle }) => !cycle) && (
        <Row label="Known" hint="People plan around what they know of, and find the rest when they get there.">
          <Checkbox
            label="Known beforehand"
            checked={shared(things, (event) => event.known ?? true)}
            onChange={(known) => set('Change an event', { known })}
          />
        </Row>
      )}
    </>
  );
}

export function ClosedRow({ scenario, refs }: { scenario: Scenario; refs: MapRef[] }): ReactElement | false {
  const targets = closableAmong(refs);
  const closed = shared(targets, (target) => startsClosed(scenario, target));
  const isClosedPlace = closed === true && refs[0].kind === 'place';
  return (
    targets.length > 0 && (
      <Row label="Access" hint={isClosedPlace ? STARTERS_HINT : undefined}>
        <Checkbox label="Closed from the start" checked={closed} onChange={closeSelection} />
      </Row>
    )
  );
}

function EventLine({ scenario, event }: { scenario: Scenario; event: MapEvent }): ReactElement {
  const { set } = editingOf(scenario, 'event', [{ kind: 'event', thing: event }]);
  const remove = (): void =>
    change('Delete an event', (before) => withoutThings(before, [{ kind: 'event', id: event.id }]));
  const known = event.known ?? true;
  return (
    <div className="inline">
      <div className="map-pair grow">
        <Select
          label="Change of the event"
          options={CHANGES}
          value={event.change}
          onChange={(chosen) => set('Change an event', { change: chosen })}
        />
        <ClockField
          label="Time of the event"
          prefix="at"
          value={event.time}
          onCommit={(time) => set('Change an event', { time })}
        />
      </div>
      <IconButton
        icon={known ? Megaphone : MegaphoneOff}
        size="small"
        label="Known beforehand"
        pressed={known}
        onClick={() => set('Change an event', { known: !known })}
      />
      <IconButton icon={Minus} size="small" label="Delete the event" onClick={remove} />
    </div>
  );
}

/** The events of one door, place or street. With several targets, it only adds one to each. */
export function EventsSection({
  scenario,
  targets,
  exceptId,
}: {
  scenario: Scenario;
  targets: EventTarget[];
  exceptId?: string;
}): ReactElement {
  // A door's signal has a section of its own.
  const shownId = exceptId ?? ('door' in targets[0] ? signalOn(scenario, targets[0])?.id : undefined);
  const events = (targets.length === 1 ? eventsOn(scenario, targets[0]) : []).filter(({ id }) => id !== shownId);
  const add = (): void =>
    change('Add an event', (before) =>
      targets.reduce((built, target) => addEvent(built, target, useClock.getState().seconds).scenario, before),
    );
  return (
    <Section
      title={exceptId ? 'Its other events' : 'Events'}
      actions={<IconButton icon={Plus} size="small" label="Add an event" onClick={add} />}
    >
      {events
        .sort((a, b) => secondsOf(a.time) - secondsOf(b.time))
        .map((event) => (
          <EventLine key={event.id} scenario={scenario} event={event} />
        ))}
      {events.length === 0 && (
        <Hint>{exceptId ? 'Add one to open or close it later.' : 'Close or open it at some time of the day.'}</Hint>
      )}
    </Section>
  );
}
