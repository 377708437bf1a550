import type { ReactElement } from 'react';
import { useMemo } from 'react';
import { boxAbout, cornersOf } from '../../../core/common/bounds.ts';
import { roundedPoint } from '../../../core/common/geometry.ts';
import { capitalised, counted, listInWords } from '../../../core/common/words.ts';
import { entryOf, revised, withEntry, withFields } from '../../../core/scenario/edits/immutable.ts';
import { roomOf, tenantsOf } from '../../../core/scenario/edits/map-attachments.ts';
import { withMissing } from '../../../core/scenario/edits/map-copies.ts';
import { insetRing } from '../../../core/scenario/edits/map-geometry.ts';
import { READY_TYPES, retyped } from '../../../core/scenario/edits/map-places.ts';
import type { Ring } from '../../../core/scenario/map.ts';
import { nameIn } from '../../../core/scenario/names.ts';
import type { Place, PlaceType, Scenario } from '../../../core/scenario/scenario.ts';
import { findThing, nameOf } from '../../../core/scenario/things.ts';
import { reveal, select, useCommittedScenario } from '../../document/index.ts';
import type { Option } from '../../ui/index.ts';
import {
  Button,
  Checkbox,
  Hint,
  MIXED,
  optionsOf,
  PanelHeader,
  Row,
  Section,
  Select,
  shared,
  TextField,
} from '../../ui/index.ts';
import { selectPlacesOf } from '../editor/actions.ts';
import { change } from '../editor/editor-store.ts';
import { HoursEditor } from '../hours/hours-editor.tsx';
import { iconNameOf, lucideIconOf, PLACE_ICON_OPTIONS } from '../place-icons.ts';
import type { Editing } from './fields.tsx';
import { NumberRow } from './fields.tsx';
import { WaitsInRow } from './queue-fields.tsx';

const NONE = '';
const SQUARE_METRES_EACH_WAY = 2;
/** Keeps a place's area off the walls of its room. */
const INSET_METRES = 0.3;

/** Its room, if it has one to itself; else a square around it. */
function fittingArea(scenario: Scenario, place: Place): Ring {
  const room = roomOf(scenario, place);
  const isTenant = room && tenantsOf(scenario, [{ kind: 'area', thing: room }]).length > 0;
  const inset = isTenant && insetRing(room.outline, (room.wallThickness ?? 0) / 2 + INSET_METRES);
  return inset || cornersOf(boxAbout(place.at, SQUARE_METRES_EACH_WAY)).map(roundedPoint);
}

function typeOptions(scenario: Scenario): Option[] {
  return withMissing(
    scenario.placeTypes,
    READY_TYPES.map(({ type }) => type),
  ).map((type) => ({
    value: type.id,
    label: capitalised(nameOf(type)),
    icon: lucideIconOf(type),
    detail: scenario.placeTypes.includes(type) ? undefined : 'new',
  }));
}

export function PlaceRows({ editing }: { editing: Editing<'place'> }): ReactElement {
  const { scenario, things, set } = editing;
  const ids = things.map(({ id }) => id);
  const setType = (type: string): void => change('Change the type', (before) => retyped(before, ids, type));
  const setArea = (on: boolean): void =>
    set('Set the area', (place) => ({ area: on ? (place.area ?? fittingArea(scenario, place)) : undefined }));
  const arePlatforms = things.every(({ vehicle }) => vehicle);
  const nodes = scenario.map.roadmap?.nodes;
  const nodeOptions = useMemo(
    () => nodes && [{ value: NONE, label: 'The nearest point' }, ...optionsOf(nodes)],
    [nodes],
  );
  return (
    <>
      <Row label="Type">
        <Select
          label="Type"
          value={shared(things, (place) => place.type)}
          options={typeOptions(scenario)}
          onChange={setType}
        />
      </Row>
      {!arePlatforms && (
        <>
          <NumberRow
            editing={editing}
            field="capacity"
            label="Serves at once"
            unit="people"
            integer
            min={1}
            placeholder="Any number of"
          />
          <WaitsInRow editing={editing} />
        </>
      )}
      <NumberRow
        editing={editing}
        field="attraction"
        label="Attraction"
        min={0.01}
        step={0.5}
        placeholder="1"
        hint={
          scenario.archetypes.some(({ taste }) => taste)
            ? 'At 2 it draws twice as many of those who choose as a place of 1 beside it.'
            : things.some(({ attraction }) => attraction)
              ? 'It has no effect until a kind of people has a taste: see People.'
              : undefined
        }
      />
      <NumberRow editing={editing} field="weight" label="Weight" min={0} step={0.5} placeholder="1" />
      {!arePlatforms && (
        <Row label="Area">
          <Checkbox
            label="Visitors stay in sight"
            checked={shared(things, (place) => place.area !== undefined)}
            onChange={setArea}
          />
        </Row>
      )}
      {nodeOptions && (
        <Row label="Joins roadmap">
          <Select
            label="Roadmap node"
            value={shared(things, (place) => place.node ?? NONE)}
            options={nodeOptions}
            onChange={(node) => set('Set the node', { node: node || undefined })}
          />
        </Row>
      )}
    </>
  );
}

export function PlaceHours({ editing: { scenario, things, set } }: { editing: Editing<'place'> }): ReactElement {
  const typeId = shared(things, (place) => place.type);
  const type = typeId === MIXED ? undefined : findThing(scenario, 'placeType', typeId);
  const value = shared(things, (place) => place.hours);
  const actions = type && (
    <Button size="small" variant="ghost" onClick={() => select([{ kind: 'placeType', id: type.id }])}>
      {value === undefined ? 'From its type' : 'See its type'}
    </Button>
  );
  return (
    <Section title="Opening hours" actions={actions}>
      <HoursEditor
        value={value}
        inherited={type?.hours}
        day={scenario.day}
        onCommit={(hours) => set('Set opening hours', { hours })}
      />
    </Section>
  );
}

function PinRow({
  editing: { scenario, things, set },
  role,
}: {
  editing: Editing<'place'>;
  role: string;
}): ReactElement {
  const options = useMemo(() => {
    const types = new Set(scenario.archetypes.flatMap((archetype) => Object.keys(entryOf(archetype.own, role) ?? {})));
    const places = scenario.places.filter((place) => types.size === 0 || types.has(place.type));
    return [{ value: NONE, label: 'Drawn by chance' }, ...optionsOf(places)];
  }, [scenario.archetypes, scenario.places, role]);
  const pin = (id: string): void =>
    set('Pin a place', (place) => ({ own: withEntry(place.own, role, id || undefined) }));
  return (
    <Row label={capitalised(role)}>
      <Select
        label={`Their ${role}`}
        value={shared(things, (place) => entryOf(place.own, role) ?? NONE)}
        options={options}
        onChange={pin}
      />
    </Row>
  );
}

export function PlacePins({ editing }: { editing: Editing<'place'> }): ReactElement | false {
  const { scenario, things } = editing;
  const roles = new Set([...scenario.archetypes, ...things].flatMap(({ own }) => Object.keys(own ?? {})));
  return (
    roles.size > 1 && (
      <Section title="Goes together with" fold="closed">
        <Hint>Whoever has this place as their own gets these too, as a home names its school.</Hint>
        {[...roles].map((role) => (
          <PinRow key={role} editing={editing} role={role} />
        ))}
      </Section>
    )
  );
}

export function TypeInspector({ type }: { type: PlaceType }): ReactElement {
  const scenario = useCommittedScenario();
  const count = scenario.places.filter((place) => place.type === type.id).length;
  const set = (label: string, fields: Partial<PlaceType>): void =>
    change(label, (before) =>
      withFields(before, {
        placeTypes: revised(before.placeTypes, (other) => (other.id === type.id ? withFields(other, fields) : other)),
      }),
    );
  return (
    <>
      <PanelHeader
        title={capitalised(nameOf(type))}
        subtitle={`Type of place · ${counted(count, 'place')}`}
        icon={lucideIconOf(type)}
      />
      <Section>
        <Row label="Name">
          <TextField
            label="Name"
            value={type.name}
            placeholder={type.id}
            onCommit={(name) => set('Rename', { name })}
            onClear={() => set('Rename', { name: undefined })}
          />
        </Row>
        <Row label="Icon">
          <Select
            label="Icon"
            value={iconNameOf(type)}
            options={PLACE_ICON_OPTIONS}
            onChange={(icon) => set('Set the icon', { icon })}
          />
        </Row>
        <Row label="Offers">
          {listInWords((type.tasks ?? []).map((task) => nameIn(scenario.tasks, task))) || 'No task'}
        </Row>
        <div className="map-buttons">
          <Button onClick={() => selectPlacesOf(type.id)}>Select its places</Button>
          <Button onClick={() => reveal({ subject: { kind: 'placeType', id: type.id } })}>Edit its tasks</Button>
        </div>
      </Section>
      <Section title="Opening hours">
        <HoursEditor value={type.hours} day={scenario.day} onCommit={(hours) => set('Set opening hours', { hours })} />
      </Section>
    </>
  );
}
