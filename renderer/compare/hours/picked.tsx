/** The street, door, counter or place that was clicked on one of Compare's maps. */

import { X } from 'lucide-react';
import { type ReactElement, useCallback } from 'react';
import type { CountedRef } from '../../../core/analysis/thing-figures.ts';
import { thingsOf } from '../../../core/scenario/edits/map-shapes.ts';
import { floorIndexOf } from '../../../core/scenario/map.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import { select } from '../../document/index.ts';
import { lookOf, titleOf } from '../../map/editor/kinds.ts';
import { countedAt } from '../../map/editor/picking.ts';
import { MapOverlay, type MapPointer, type Paint } from '../../map/index.ts';
import { stroke, trace } from '../../map/view/scene.ts';
import { IconButton, PanelHeader, Section } from '../../ui/index.ts';
import { forgetPicked, useCompare } from '../state.ts';
import { type FigureSide, HourlyFigures, useHourlyFigures } from './hourly-figures.tsx';

export function pick(scenario: Scenario, thing: CountedRef | undefined): void {
  const [item] = thing ? thingsOf(scenario, [thing]) : [];
  const picked = thing && item && { thing, title: titleOf(scenario, item), noun: lookOf(scenario, item).noun };
  useCompare.setState({ picked, street: undefined });
  if (picked) select([{ kind: thing.kind, id: thing.id }]);
}

/** `kinds` leaves out what the map does not show. */
export function pickAt(
  scenario: Scenario,
  { at, floorId, pixel }: MapPointer,
  kinds: readonly CountedRef['kind'][],
): void {
  pick(scenario, countedAt({ scenario, floorId, pixel }, kinds, at));
}

/** The lines on which it is counted. */
export function PickedLines({ scenario, side }: { scenario: Scenario; side: FigureSide }): ReactElement {
  const thing = useCompare((state) => state.picked?.thing);
  const figures = useHourlyFigures(thing, [side]).data?.sides[0].figures;
  const draw = useCallback<Paint>(
    (context, frame) => {
      if (figures?.floor !== floorIndexOf(scenario.map, { floor: frame.floorId })) return;
      for (const line of figures.lines) {
        trace(context, frame, line);
        stroke(context, frame.palette.ground, 8);
        stroke(context, frame.palette.ink, 4);
      }
    },
    [figures, scenario],
  );
  return <MapOverlay draw={draw} space="screen" />;
}

export function PickedInspector({ sides }: { sides: readonly FigureSide[] }): ReactElement | undefined {
  const picked = useCompare((state) => state.picked);
  if (!picked) return undefined;
  return (
    <>
      <PanelHeader
        title={picked.title}
        subtitle={picked.thing.kind === 'street' ? 'Street' : picked.noun}
        actions={<IconButton icon={X} label="Back to the totals" onClick={forgetPicked} />}
      />
      <Section>
        <HourlyFigures thing={picked.thing} sides={sides} />
      </Section>
    </>
  );
}
