import { ArrowLeftRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { placesServedBy, reversedQueue } from '../../../core/scenario/edits/map-queues.ts';
import { setFields } from '../../../core/scenario/edits/map-things.ts';
import { floorIdOf, type OnFloor } from '../../../core/scenario/map.ts';
import type { Place, Scenario } from '../../../core/scenario/scenario.ts';
import { listOf, nameOf } from '../../../core/scenario/things.ts';
import { AddSelect, NamedEntry } from '../../authoring/entries.tsx';
import { Button, Hint, optionsOf, Row, Select, shared } from '../../ui/index.ts';
import { change } from '../editor/editor-store.ts';
import type { Editing } from './fields.tsx';

const NONE = '';

const onFloorOf = <Thing extends OnFloor>({ map }: Scenario, other: OnFloor, things: Thing[]): Thing[] =>
  things.filter((thing) => floorIdOf(map, thing) === floorIdOf(map, other));

/** Nobody queues for a place that serves any number at once, so it begins to serve one. */
const waitingIn =
  (queue: string | undefined) =>
  ({ capacity }: Place): Partial<Place> => ({ queue, capacity: capacity ?? (queue === undefined ? undefined : 1) });

export function WaitsInRow({
  editing: { scenario, things, set },
}: {
  editing: Editing<'place'>;
}): ReactElement | false {
  const queues = onFloorOf(scenario, things[0], listOf(scenario, 'queue'));
  return (
    things.some(({ capacity, queue }) => queues.length > 0 || capacity !== undefined || queue !== undefined) && (
      <Row label="People wait" hint={queues.length === 0 && 'Draw a queue line or a waiting area to say where.'}>
        <Select
          label="Where people wait"
          value={shared(things, (place) => place.queue ?? NONE)}
          options={[{ value: NONE, label: 'Outside, along a wall' }, ...optionsOf(queues)]}
          onChange={(queue) => set('Set the queue', waitingIn(queue || undefined))}
        />
      </Row>
    )
  );
}

export function QueueRows({ editing: { scenario, things, set } }: { editing: Editing<'queue'> }): ReactElement | false {
  const [queue] = things;
  const served = placesServedBy(scenario, queue.id);
  const assign = (place: string, id: string | undefined): void =>
    change('Set the queue', (before) => setFields(before, 'place', [place], waitingIn(id)));
  return (
    things.length === 1 && (
      <>
        <Row label="Serves" stacked>
          <div className="stack grow">
            {served.map((place) => (
              <NamedEntry
                key={place.id}
                option={{ value: place.id, label: nameOf(place) }}
                onRemove={() => assign(place.id, undefined)}
              />
            ))}
            <AddSelect
              label="Add a place that it serves"
              placeholder="Add a place…"
              options={optionsOf(onFloorOf(scenario, queue, scenario.places))}
              taken={served.map(({ id }) => id)}
              onAdd={(place) => assign(place, queue.id)}
            />
          </div>
        </Row>
        <Hint>People are called in the order of their coming, to the first free place that can serve them.</Hint>
        {queue.path && (
          <Button icon={ArrowLeftRight} onClick={() => set('Reverse the queue', reversedQueue)}>
            Swap head and tail
          </Button>
        )}
      </>
    )
  );
}
