import { CopyPlus, MapPinned } from 'lucide-react';
import { type ReactElement, useCallback } from 'react';
import { type Spot, withPlaceAt } from '../../../core/analysis/best-spot.ts';
import { formatChange, formatFigure } from '../../../core/analysis/figures.ts';
import type { Legend } from '../../../core/analysis/maps/heat-map.ts';
import { distanceBetween } from '../../../core/common/geometry.ts';
import { floorIdOf } from '../../../core/scenario/map.ts';
import { findThing } from '../../../core/scenario/things.ts';
import type { SpotSearch } from '../../../core/service/answers/search-spots.ts';
import { duplicateVariant, editTo, getCommittedScenario, getVariantId } from '../../document/index.ts';
import { MapOverlay, type MapPointer, type Paint, StudioMap } from '../../map/index.ts';
import { LabelSpace } from '../../map/view/label-space.ts';
import { circle, stroke, trace } from '../../map/view/scene.ts';
import { paintTag } from '../../map/view/text.ts';
import { attempt, Button, counted, EmptyState, Hint, Notice, PanelHeader, Section } from '../../ui/index.ts';
import { FigureTable } from '../figure-table.tsx';
import { HeatKey } from '../heat-key.tsx';
import { OverloadNotice } from '../overload-notice.tsx';
import { useCompare, useIsOutOfDate } from '../state.ts';
import { scoreOf, showSpot, useRankedSpots } from './spot-search.tsx';

const NUMBERED = 5;
const PICK_PIXELS = 14;
const CLASSES = [
  { from: -Infinity, label: 'Worse', colour: '#9aa3b2', radius: 3.5 },
  { from: 0, label: 'No better', colour: '#fdeeb3', radius: 4 },
  { from: 1e-9, label: 'Better', colour: '#f5953f', radius: 6 },
  { from: 0.67, label: 'Near the best', colour: '#ad2a50', radius: 8 },
];
const legendOf = (title: string): Legend => ({ title, unit: 'against where it is now', classes: CLASSES });

export function SpotsCanvas(): ReactElement {
  const [spots, { spot, spotRanking, spots: search }] = [useRankedSpots(), useCompare()];
  const draw = useCallback<Paint>(
    (context, frame) => {
      const best = Math.max(1, ...spots.map((one) => scoreOf(one, spotRanking)));
      const here = [...spots.entries()]
        .filter(([, one]) => floorIdOf(frame.scenario.map, one) === frame.floorId)
        .reverse();
      const now = search && findThing(frame.scenario, 'place', search.result.place);
      if (now && spots[spot]) {
        trace(context, frame, [now.at, spots[spot].at]);
        stroke(context, frame.palette.ink, 1.5, [4, 4]);
      }
      for (const [rank, one] of here) {
        const { colour, radius } =
          CLASSES.filter(({ from }) => scoreOf(one, spotRanking) / best >= from).at(-1) ?? CLASSES[0];
        circle(context, frame.toScreen(one.at), radius);
        context.fillStyle = colour;
        context.fill();
        stroke(context, frame.palette.ink, rank === spot ? 3 : 0.75);
      }
      const space = new LabelSpace();
      const numbered = [
        ...here.filter(([rank]) => rank === spot),
        ...here.filter(([rank]) => rank < NUMBERED).reverse(),
      ];
      for (const [rank, one] of numbered) {
        const [x, y] = frame.toScreen(one.at);
        if (!space.claim({ minX: x - 11, minY: y - 29, maxX: x + 11, maxY: y + 9 })) continue;
        paintTag(context, String(rank + 1), [x, y - 19], {
          background: frame.palette.ink,
          colour: frame.palette.ground,
        });
      }
    },
    [spots, spot, spotRanking, search],
  );
  function onClick({ at, pixel, floorId }: MapPointer): void {
    const { map } = getCommittedScenario();
    const gaps = spots.map((one) => (floorIdOf(map, one) === floorId ? distanceBetween(one.at, at) : Infinity));
    if (Math.min(...gaps) <= PICK_PIXELS * pixel) showSpot(spots, gaps.indexOf(Math.min(...gaps)));
  }
  return (
    <div className="compare-pane">
      <OverloadNotice />
      <StudioMap
        label="Map of the positions that were tried"
        onClick={onClick}
        above={<MapOverlay draw={draw} space="screen" />}
      />
      {spots.length > 0 && <HeatKey legend={legendOf(spotRanking === 'visits' ? 'Visits' : 'Effort')} />}
    </div>
  );
}

async function tryInVariant({ place, name }: SpotSearch, spot: Spot): Promise<void> {
  const before = getVariantId();
  const after = await duplicateVariant(spot.street ? `${name} on ${spot.street}` : `${name} moved`);
  editTo(`Move ${name}`, withPlaceAt(getCommittedScenario(), place, spot));
  useCompare.setState({ mode: 'sides', chosen: [{ variant: before }, { variant: after }] });
}

export function SpotsInspector(): ReactElement {
  const [spots, { spot: rank, spotRanking, spots: search }] = [useRankedSpots(), useCompare()];
  const isOutOfDate = useIsOutOfDate(search);
  const spot = spots.at(rank);
  if (!search || !spot) {
    return (
      <EmptyState icon={MapPinned} title="Where would it do best?">
        Choose a place on the left. It is tried along the frontages, and everybody plans their day again for each
        position.
      </EmptyState>
    );
  }
  const { name, visitsNow, sampled, people } = search.result;
  const ties = spotRanking === 'visits' ? spots.filter(({ visits }) => visits === spot.visits).length : 0;
  const rows = [
    ['Visits now', formatFigure(visitsNow)],
    ['Visits here', formatFigure(spot.visits)],
    ['Visits won', formatChange(spot.visitsWon)],
    ['Total effort saved', formatChange(spot.effortSaved)],
    ['People left without a schedule', formatChange(spot.madeInfeasible)],
  ];
  return (
    <>
      <PanelHeader
        icon={MapPinned}
        title={spot.street ?? name}
        subtitle={`Position ${rank + 1} of ${spots.length} for ${name}`}
      />
      <Section>
        {isOutOfDate && <Notice tone="warning">The variant has been edited since. Search again.</Notice>}
        <FigureTable label="This position" header={['Measure', 'Value']} rows={rows} />
        {ties > 1 && (
          <Hint>{ties} positions get this many visits. Among them, the one that saves most effort comes first.</Hint>
        )}
        {sampled < people && (
          <Hint>
            Estimated from {formatFigure(sampled)} of {counted(people, 'person', 'people')}.
          </Hint>
        )}
        <Button icon={CopyPlus} onClick={() => attempt(() => tryInVariant(search.result, spot))}>
          Try it in a new variant
        </Button>
      </Section>
    </>
  );
}
