/** Fields that edit many things of one kind at once. */

import { Trash } from 'lucide-react';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { floorsUpwards } from '../../../core/scenario/edits/map-floors.ts';
import type { MapKind, MapThing } from '../../../core/scenario/edits/map-shapes.ts';
import { setFields } from '../../../core/scenario/edits/map-things.ts';
import { LIMITS } from '../../../core/scenario/limits.ts';
import type { Point } from '../../../core/scenario/map.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import type { ThingOf } from '../../../core/scenario/things.ts';
import type { Option } from '../../ui/index.ts';
import {
  attempt,
  Button,
  findCommand,
  IconButton,
  NumberField,
  optionsOf,
  Row,
  runCommand,
  shared,
} from '../../ui/index.ts';
import { removeSelection } from '../editor/actions.ts';
import { change } from '../editor/editor-store.ts';

export interface Editing<Kind extends MapKind> {
  scenario: Scenario;
  things: ThingOf<Kind>[];
  /** One undo step for all of the things. */
  set(label: string, fields: Parameters<typeof setFields<Kind>>[3]): void;
}

export function editingOf<Kind extends MapKind>(scenario: Scenario, kind: Kind, items: MapThing[]): Editing<Kind> {
  const things = items.map(({ thing }) => thing as ThingOf<Kind>);
  const ids = things.map(({ id }) => id);
  return { scenario, things, set: (label, fields) => change(label, (before) => setFields(before, kind, ids, fields)) };
}

type NumberProps = Omit<ComponentProps<typeof NumberField>, 'value' | 'onCommit' | 'onClear'>;

interface NumberRowProps<Kind extends MapKind> extends NumberProps {
  editing: Editing<Kind>;
  field: keyof ThingOf<Kind>;
  hint?: string;
}

/** An optional number: emptying the field removes it, and the placeholder says what holds then. */
export function NumberRow<Kind extends MapKind>({ editing, field, hint, ...look }: NumberRowProps<Kind>): ReactElement {
  const set = (value?: number): void =>
    editing.set(`Set ${look.label.toLowerCase()}`, { [field]: value } as Partial<ThingOf<Kind>>);
  const value = shared(editing.things, (thing) => thing[field] as number | undefined);
  return (
    <Row label={look.label} hint={hint}>
      <NumberField max={100_000} {...look} value={value} onCommit={set} onClear={set} />
    </Row>
  );
}

export function MetresField(props: ComponentProps<typeof NumberField>): ReactElement {
  return <NumberField unit="m" step={0.1} min={-LIMITS.coordinateMetres} max={LIMITS.coordinateMetres} {...props} />;
}

/** `name` tells the points of one thing apart for screen readers. */
export function PointFields({
  name,
  at,
  onCommit,
}: {
  name?: string;
  at: Point;
  onCommit(at: Point): void;
}): ReactElement {
  const labelOf = (axis: string): string => (name ? `${name} ${axis}` : axis);
  return (
    <div className="map-pair grow">
      <MetresField label={labelOf('X')} prefix="X" value={at[0]} onCommit={(x) => onCommit([x, at[1]])} />
      <MetresField label={labelOf('Y')} prefix="Y" value={at[1]} onCommit={(y) => onCommit([at[0], y])} />
    </div>
  );
}

export const floorOptions = (scenario: Scenario): Option[] => optionsOf(floorsUpwards(scenario).reverse());

export function CommandButton({ command, children }: { command: string; children?: ReactNode }): ReactElement {
  const { title, icon } = findCommand(command) ?? {};
  return (
    <Button icon={icon} onClick={() => runCommand(command)}>
      {children ?? title}
    </Button>
  );
}

export function DeleteButton(): ReactElement {
  return <IconButton icon={Trash} label="Delete" keys="Delete" onClick={() => attempt(removeSelection)} />;
}
