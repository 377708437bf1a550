/** Footfall and visits of the active variant, from its run if it has one that is up to date, or else from its schedules. */

import { type ReactElement, useCallback, useMemo } from 'react';
import { formatFigure } from '../../core/analysis/figures.ts';
import type { StreetFootfall } from '../../core/analysis/street-footfall.ts';
import { COUNTED_KINDS } from '../../core/analysis/thing-figures.ts';
import { privateTypes } from '../../core/analysis/visits.ts';
import { clockOf } from '../../core/common/clock.ts';
import { distanceBetween, type Point, pointBetween } from '../../core/common/geometry.ts';
import { groupedBy } from '../../core/common/grouping.ts';
import { floorsOf } from '../../core/scenario/map.ts';
import type { Side } from '../../core/service/answers/sides.ts';
import { getScenario, showFloor, useCommittedScenario, useFloorId, useSeed } from '../document/index.ts';
import { centreCamera, MapOverlay, type Paint, StudioMap, studioCamera } from '../map/index.ts';
import { stroke, trace } from '../map/view/scene.ts';
import { paintTag } from '../map/view/text.ts';
import { HeatOverlay } from '../playback/index.ts';
import { type OutputOf, type QueryState, useQuery } from '../service/index.ts';
import { StackedBars } from '../ui/charts/index.ts';
import { classes, Hint, Notice, type OutlineItem, OutlineList, PanelHeader, Section } from '../ui/index.ts';
import { FigureTable } from './figure-table.tsx';
import { HeatKey } from './heat-key.tsx';
import { PickedInspector, PickedLines, pick, pickAt } from './hours/picked.tsx';
import { OverloadNotice } from './overload-notice.tsx';
import { useFigureSides, useOwnSide } from './sides/use-sides.ts';
import { useCompare } from './state.ts';
import { useThemed } from './use-themed.ts';

const MOST_PLACES = 20;
const MOST_FLOWS = 12;
const HEADINGS = { street: 'Streets', door: 'Doors', counter: 'Counters' };

const itemId = ({ kind, id }: StreetFootfall): string => `${kind} ${id}`;

/** Darker as the day goes on. */
const hourColour = (order: number, hours: number): string =>
  `hsl(235 62% ${hours > 1 ? 80 - (42 * order) / (hours - 1) : 58}%)`;

const useSide = (): Side => useOwnSide().side;

function useTables(): QueryState<OutputOf<'footfallTables'>> {
  return useQuery('footfallTables', { side: useSide(), seed: useSeed() });
}

function showStreet(street: StreetFootfall | undefined): void {
  const middle = street?.stretches.find(({ people }) => people === street.busiest);
  pick(getScenario(), street && middle && { kind: street.kind, id: middle.thing, at: pointBetween(...middle.path) });
  useCompare.setState({ street: street && itemId(street) });
  if (!middle) return;
  showFloor(floorsOf(getScenario().map)[middle.floor].id);
  centreCamera(studioCamera, pointBetween(...middle.path));
}

export function FootfallOutline(): ReactElement {
  const [streets, chosen] = [useTables().data?.streets, useCompare((state) => state.street)];
  const items = useMemo(
    () =>
      [...groupedBy(streets ?? [], ({ kind }) => kind)]
        .sort(([a], [b]) => b.localeCompare(a))
        .map(
          ([kind, rows]): OutlineItem => ({
            id: kind,
            label: HEADINGS[kind],
            heading: true,
            detail: 'people passing',
            children: rows.map((row) => ({ id: itemId(row), label: row.name, detail: formatFigure(row.people) })),
          }),
        ),
    [streets],
  );
  return (
    <OutlineList
      label="Footfall"
      items={items}
      selected={chosen ? [chosen] : []}
      onSelect={(ids) => showStreet(streets?.find((street) => itemId(street) === ids.at(-1)))}
      empty={
        streets && <Hint>Named streets, doors and counters are counted here. Draw a counter in the Map view.</Hint>
      }
    />
  );
}

/** The chosen street, with the count of each stretch where there is room. */
function ChosenStreet(): ReactElement {
  const chosen = useCompare((state) => state.street);
  const street = useTables().data?.streets.find((other) => itemId(other) === chosen);
  const draw = useCallback<Paint>(
    (context, frame) => {
      const stretches = (street?.stretches ?? []).filter(({ floor }) => frame.floorOpacity[floor]);
      for (const { path } of stretches) {
        trace(context, frame, path);
        stroke(context, frame.palette.ink, 2);
      }
      const tagged: Point[] = [];
      for (const { path, people } of [...stretches].sort((a, b) => b.people - a.people)) {
        const at = frame.toScreen(pointBetween(...path));
        if (tagged.some((other) => distanceBetween(at, other) < 56)) continue;
        paintTag(context, formatFigure(people), at, { background: frame.palette.ink, colour: frame.palette.ground });
        tagged.push(at);
      }
    },
    [street],
  );
  return <MapOverlay draw={draw} space="screen" />;
}

export function FootfallCanvas(): ReactElement {
  const [own, scenario] = [useOwnSide(), useCommittedScenario()];
  const { side } = own;
  const input = { sides: [side], seed: useSeed(), floor: useFloorId(), difference: false };
  const { data, error, stale } = useQuery('footfallMaps', input);
  const heat = useThemed(stale ? undefined : data?.[0]);
  return (
    <div className="compare-pane" aria-busy={stale}>
      {error && <Notice tone="error">{error}</Notice>}
      {!side.run && <OverloadNotice />}
      <StudioMap
        label="Map of footfall"
        above={
          <>
            <PickedLines scenario={scenario} side={own} />
            <ChosenStreet />
          </>
        }
        onClick={(pointer) => pickAt(scenario, pointer, COUNTED_KINDS)}
      >
        {heat && <HeatOverlay heat={heat} />}
      </StudioMap>
      {heat && <HeatKey legend={heat.legend} />}
    </div>
  );
}

function Totals(): ReactElement {
  const [{ data, stale }, scenario] = [useTables(), useCommittedScenario()];
  const basis = useSide().run ? 'As walked in the latest run' : 'From the schedules, with crowding left out';
  const homes = privateTypes(scenario);
  const places = data?.visits.places.filter(({ type }) => !homes.has(type)).slice(0, MOST_PLACES) ?? [];
  const hours = (data?.visits.seconds ?? []).flatMap((_, hour) =>
    places.some(({ counts }) => counts[hour] > 0) ? hour : [],
  );
  const parts = hours.map((hour, order) => ({
    label: `From ${clockOf(data?.visits.seconds[hour] ?? 0)}`,
    colour: hourColour(order, hours.length),
  }));
  const flows = data?.flows.slice(0, MOST_FLOWS).map(({ from, to, trips }) => [`${from} → ${to}`, formatFigure(trips)]);
  return (
    <>
      <PanelHeader title="Footfall and visits" subtitle={basis} />
      <div className={classes(stale && 'stale')}>
        <Section>
          <Hint>Click a street, door, counter or place for its figures by the hour.</Hint>
        </Section>
        <Section title="Visits by the hour" fold="open">
          {places.length > 0 ? (
            <StackedBars
              label="Visits by the hour"
              x={{ label: 'Visits', kind: 'count' }}
              parts={parts}
              bars={places.map(({ name, counts }) => ({ label: name, values: hours.map((hour) => counts[hour]) }))}
            />
          ) : (
            data && <Hint>No place offers a task yet.</Hint>
          )}
        </Section>
        {flows && flows.length > 0 && (
          <Section title="Flows between kinds of place" fold="open">
            <FigureTable label="Flows between kinds of place" header={['From and to', 'Trips']} rows={flows} />
          </Section>
        )}
      </div>
    </>
  );
}

export function FootfallInspector(): ReactElement {
  const sides = useFigureSides();
  return useCompare((state) => state.picked) ? <PickedInspector sides={sides} /> : <Totals />;
}
