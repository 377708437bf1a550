/** The fields of rooms, obstacles, walls, doors, counters and underlays. */

import { ArrowLeftRight, ArrowUpDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { areaOf, distanceBetween, roundedPoint, roundedToMillimetre } from '../../../core/common/geometry.ts';
import { sumBy } from '../../../core/common/numbers.ts';
import { middleOf } from '../../../core/scenario/edits/map-attachments.ts';
import { direction, minus, plus, times } from '../../../core/scenario/edits/map-geometry.ts';
import { setFields } from '../../../core/scenario/edits/map-things.ts';
import type { Span } from '../../../core/scenario/map.ts';
import { DEFAULT_WALL_THICKNESS_METRES } from '../../../core/scenario/map.ts';
import { findThing } from '../../../core/scenario/things.ts';
import { getCommittedScenario, previewTo, useScenario } from '../../document/index.ts';
import { Button, Checkbox, formatNumber, formatPercent, NumberField, Row, Slider, shared } from '../../ui/index.ts';
import { getEditor, setLayer, useEditor } from '../editor/editor-store.ts';
import { DEFAULT_UNDERLAY_OPACITY } from '../view/paint-plan.ts';
import type { Editing } from './fields.tsx';
import { CommandButton, MetresField, NumberRow } from './fields.tsx';
import { DoorRuleRows } from './gate-fields.tsx';

export function SurfaceRows({ things, set }: Editing<'area' | 'obstacle' | 'building'>): ReactElement {
  const holes = sumBy(things, (thing) => thing.holes?.length ?? 0);
  return (
    <>
      <Row label="Surface">{formatNumber(sumBy(things, areaOf), 1)} m²</Row>
      {holes > 0 && (
        <Row label="Holes">
          <span className="grow">{formatNumber(holes)}</span>
          <Button size="small" onClick={() => set('Fill the holes', { holes: undefined })}>
            Fill
          </Button>
        </Row>
      )}
    </>
  );
}

export function AreaRows({ editing }: { editing: Editing<'area'> }): ReactElement {
  const walled = shared(editing.things, (area) => Boolean(area.wallThickness));
  const setWalled = (on: boolean): void =>
    editing.set('Set the walls', { wallThickness: on ? getEditor().wallThickness : undefined });
  return (
    <>
      <Row label="Walls">
        <Checkbox label="Walled in, as a room" checked={walled} onChange={setWalled} />
      </Row>
      {walled && (
        <NumberRow editing={editing} field="wallThickness" label="Thickness" unit="m" min={0.01} step={0.05} />
      )}
    </>
  );
}

export function WallRows({ editing }: { editing: Editing<'wall'> }): ReactElement {
  const placeholder = String(DEFAULT_WALL_THICKNESS_METRES);
  return (
    <NumberRow
      editing={editing}
      field="thickness"
      label="Thickness"
      unit="m"
      min={0.01}
      step={0.05}
      placeholder={placeholder}
    />
  );
}

const swapped = ({ from, to }: Span): Span => ({ from: to, to: from });

export function DoorRows({ editing }: { editing: Editing<'door'> }): ReactElement {
  const setWidth = (metres: number): void =>
    editing.set('Set the width', (door) => {
      const half = times(direction(door.from, door.to), metres / 2);
      return { from: roundedPoint(minus(middleOf(door), half)), to: roundedPoint(plus(middleOf(door), half)) };
    });
  const width = shared(editing.things, ({ from, to }) => roundedToMillimetre(distanceBetween(from, to)));
  return (
    <>
      {editing.things.length > 1 && (
        <Row label="Width">
          <MetresField label="Width of each door" min={0.01} value={width} onCommit={setWidth} />
        </Row>
      )}
      <DoorRuleRows editing={editing} />
      <Row label={editing.things.some(({ oneWay }) => oneWay) ? 'Way through' : 'Swing'}>
        <Button icon={ArrowUpDown} onClick={() => editing.set('Flip a door', swapped)}>
          Flip
        </Button>
      </Row>
    </>
  );
}

export function CounterRows({ editing }: { editing: Editing<'counter'> }): ReactElement {
  return (
    <Row label="Forward" hint="Crossings in the direction of the arrow count as forward.">
      <Button icon={ArrowLeftRight} onClick={() => editing.set('Reverse a counter', swapped)}>
        Reverse
      </Button>
    </Row>
  );
}

export function UnderlayRows({ editing }: { editing: Editing<'underlay'> }): ReactElement {
  const { things } = editing;
  const locked = useEditor((editor) => editor.locked.has('underlay'));
  const ids = things.map(({ id }) => id);
  const fade = (opacity: number): void => previewTo(setFields(getCommittedScenario(), 'underlay', ids, { opacity }));
  const opacity = useScenario((shown) => findThing(shown, 'underlay', ids[0])?.opacity ?? DEFAULT_UNDERLAY_OPACITY);
  return (
    <>
      <Row label="Opacity">
        <Slider
          label="Opacity"
          min={0.05}
          max={1}
          step={0.05}
          value={opacity}
          valueText={formatPercent(opacity)}
          onChange={fade}
          onCommit={(value) => editing.set('Set the opacity', { opacity: value })}
        />
      </Row>
      <Row label="One pixel">
        <NumberField
          label="Metres in a pixel"
          unit="m"
          decimals={6}
          min={1e-6}
          max={1000}
          step={0.001}
          value={shared(things, (thing) => thing.metresPerPixel)}
          onCommit={(metresPerPixel) => editing.set('Scale the underlay', { metresPerPixel })}
        />
      </Row>
      <Checkbox
        label="Locked, so that clicks pass through"
        checked={locked}
        onChange={(on) => setLayer('locked', 'underlay', on)}
      />
      <CommandButton command="map.tool.scale">Scale by two points</CommandButton>
    </>
  );
}
