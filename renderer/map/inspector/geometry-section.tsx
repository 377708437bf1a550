import { CopyPlus, Minus, PenTool, Plus, RotateCcw, RotateCwSquare, Square } from 'lucide-react';
import type { ReactElement } from 'react';
import { useDeferredValue, useState } from 'react';
import { distanceBetween, pointBetween, roundedPoint } from '../../../core/common/geometry.ts';
import { counted } from '../../../core/common/words.ts';
import type { Frame } from '../../../core/scenario/edits/map-frame.ts';
import { pointOfFrame, sizeOf, stretching } from '../../../core/scenario/edits/map-frame.ts';
import type { Segment } from '../../../core/scenario/edits/map-geometry.ts';
import { angleOf, minus, plus, polar, rotated } from '../../../core/scenario/edits/map-geometry.ts';
import type { PointMap, Vertex } from '../../../core/scenario/edits/map-reshape.ts';
import {
  addVertex,
  moveVertex,
  removeVertex,
  reshaped,
  transformed,
} from '../../../core/scenario/edits/map-reshape.ts';
import type { MapRef, MapThing } from '../../../core/scenario/edits/map-shapes.ts';
import { contoursOf, pointsOf, refOf, thingsOf, withPoints } from '../../../core/scenario/edits/map-shapes.ts';
import { useScenario } from '../../document/index.ts';
import { Button, Hint, IconButton, NumberField, Row, runCommand, Section } from '../../ui/index.ts';
import { ARRANGE_COMMANDS } from '../commands/arrange-commands.ts';
import { canEditPoints, editPoints, repeatSelection, rowStep } from '../editor/actions.ts';
import { change, useEditor } from '../editor/editor-store.ts';
import { frameOf } from '../editor/handles.ts';
import { MetresField, PointFields } from './fields.tsx';

const MOST_LISTED_POINTS = 60;
const DEGREES_PER_RADIAN = 180 / Math.PI;

function FrameFields({ frame, refs, keepsShape }: { frame: Frame; refs: MapRef[]; keepsShape: boolean }): ReactElement {
  const corner = pointOfFrame(frame, [0, 0]);
  const [width, height] = sizeOf(frame);
  const apply = (label: string, move: PointMap): void => change(label, (scenario) => transformed(scenario, refs, move));
  const resize = (x: number, y: number): void =>
    apply('Resize', stretching(frame, [0, 0], keepsShape ? [x * y, x * y] : [x, y]));
  const turn = (radians: number): void =>
    apply('Rotate', (point) => rotated(point, pointOfFrame(frame, [0.5, 0.5]), radians));
  return (
    <>
      <PointFields at={corner} onCommit={(at) => apply('Move', (point) => plus(point, minus(at, corner)))} />
      {width + height > 0 && (
        <div className="map-pair">
          <MetresField
            label="Width"
            prefix="W"
            min={0.01}
            disabled={width === 0}
            value={width}
            onCommit={(metres) => resize(metres / width, 1)}
          />
          <MetresField
            label="Height"
            prefix="H"
            min={0.01}
            disabled={height === 0}
            value={height}
            onCommit={(metres) => resize(1, metres / height)}
          />
          <NumberField
            label="Rotation"
            prefix={<RotateCcw size={12} />}
            unit="°"
            decimals={1}
            min={-360}
            max={360}
            value={frame.radians * DEGREES_PER_RADIAN}
            onCommit={(degrees) => turn(degrees / DEGREES_PER_RADIAN - frame.radians)}
          />
          <div className="inline">
            <IconButton icon={RotateCwSquare} label="Turn a quarter" onClick={() => turn(-Math.PI / 2)} />
            {refs.length === 1 && canEditPoints() && (
              <IconButton icon={PenTool} label="Edit points" keys="Enter" onClick={editPoints} />
            )}
          </div>
        </div>
      )}
    </>
  );
}

/** A door grows about its middle; any other line, from its start. */
function LineFields({ item, line: [from, to] }: { item: MapThing; line: Segment }): ReactElement {
  const put = (label: string, ends: Segment): void =>
    change(label, (scenario) => reshaped(scenario, [withPoints(item, [ends.map(roundedPoint)])]));
  const lay = (label: string, radians: number, metres: number): void => {
    const start = item.kind === 'door' ? minus(pointBetween(from, to), polar(radians, metres / 2)) : from;
    put(label, [start, plus(start, polar(radians, metres))]);
  };
  const [radians, metres] = [angleOf(from, to), distanceBetween(from, to)];
  const isDoor = item.kind === 'door';
  return (
    <>
      <PointFields name="Start" at={from} onCommit={(at) => put('Move a point', [at, to])} />
      <PointFields name="End" at={to} onCommit={(at) => put('Move a point', [from, at])} />
      <div className="map-pair">
        <MetresField
          label={isDoor ? 'Width' : 'Length'}
          prefix={isDoor ? 'W' : 'L'}
          min={0.01}
          value={metres}
          onCommit={(length) => lay('Resize', radians, length)}
        />
        <NumberField
          label="Angle"
          prefix={<RotateCcw size={12} />}
          unit="°"
          decimals={1}
          min={-360}
          max={360}
          value={radians * DEGREES_PER_RADIAN}
          onCommit={(degrees) => lay('Rotate', degrees / DEGREES_PER_RADIAN, metres)}
        />
      </div>
    </>
  );
}

/** While points are edited: all of them, or of a long outline the one last touched. */
function PointList({ item, chosen }: { item: MapThing; chosen?: Vertex }): ReactElement {
  const ref = refOf(item);
  const all = contoursOf(item).flatMap(({ points }, contour) => points.map((at, index) => ({ at, contour, index })));
  const listed =
    all.length <= MOST_LISTED_POINTS
      ? all
      : all.filter((point) => point.contour === chosen?.contour && point.index === chosen.index);
  return (
    <Section
      title={counted(all.length, 'point')}
      actions={
        <Button size="small" onClick={editPoints}>
          Done
        </Button>
      }
    >
      {listed.map(({ at, ...vertex }, position) => (
        <div key={`${vertex.contour} ${vertex.index}`} className="inline">
          <PointFields
            name={`Point ${position + 1}`}
            at={at}
            onCommit={(to) => change('Move a point', (scenario) => moveVertex(scenario, ref, vertex, to))}
          />
          <IconButton
            icon={Plus}
            size="small"
            label={`Add a point after point ${position + 1}`}
            onClick={() =>
              change('Add a point', (scenario) => addVertex(scenario, ref, { ...vertex, index: vertex.index + 1 }))
            }
          />
          <IconButton
            icon={Minus}
            size="small"
            label={`Remove point ${position + 1}`}
            onClick={() => change('Remove a point', (scenario) => removeVertex(scenario, ref, vertex))}
          />
        </div>
      ))}
      {listed.length === 0 && <Hint>Click a point on the map to see where it is.</Hint>}
    </Section>
  );
}

function ArrangeButtons(): ReactElement {
  return (
    <div className="map-arrange">
      {ARRANGE_COMMANDS.map(({ id, title, icon = Square, keys, enabled }) => (
        <IconButton
          key={id}
          icon={icon}
          label={title}
          keys={keys?.[0]}
          disabled={!enabled?.()}
          onClick={() => runCommand(id)}
        />
      ))}
    </div>
  );
}

/** The one part of the inspector that follows a drag. */
export function GeometrySection({ refs }: { refs: MapRef[] }): ReactElement | undefined {
  const items = thingsOf(useDeferredValue(useScenario()), refs);
  const reshaping = useEditor((editor) => editor.reshaping);
  const [only] = items.length === 1 ? items : [];
  const frame = frameOf(items);
  if (!frame) return undefined;
  if (only && reshaping) return <PointList item={only} chosen={reshaping.vertex} />;
  const points = only && !(only.kind === 'connector' && only.thing.kind === 'lift') ? pointsOf(only) : [];
  return (
    <Section title="Position and size">
      {items.length > 1 && <ArrangeButtons />}
      {only && points.length === 2 ? (
        <LineFields item={only} line={[points[0], points[1]]} />
      ) : (
        <FrameFields frame={frame} refs={refs} keepsShape={items.some(({ kind }) => kind === 'underlay')} />
      )}
    </Section>
  );
}

function RepeatFields(): ReactElement {
  const [count, setCount] = useState(3);
  const [step, setStep] = useState(rowStep);
  return (
    <>
      <Row label="Copies">
        <NumberField label="Copies" integer min={1} max={200} value={count} onCommit={setCount} />
      </Row>
      <Row label="Each moved by" stacked>
        <PointFields name="Step" at={step} onCommit={setStep} />
      </Row>
      <Button icon={CopyPlus} onClick={() => repeatSelection('Repeat in a row', step, count)}>
        Repeat
      </Button>
    </>
  );
}

export function RepeatSection(): ReactElement {
  return (
    <Section title="Repeat in a row" fold="closed">
      <RepeatFields />
    </Section>
  );
}
