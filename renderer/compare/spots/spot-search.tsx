import { MapPinned } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { rankSpots, SPOT_DEFAULTS, type Spot, type SpotRanking } from '../../../core/analysis/best-spot.ts';
import { formatChange } from '../../../core/analysis/figures.ts';
import { publicPlaces } from '../../../core/analysis/visits.ts';
import { nameOf } from '../../../core/scenario/things.ts';
import {
  getSeed,
  getVariantId,
  showFloor,
  useCommittedScenario,
  useSelection,
  useVariantId,
} from '../../document/index.ts';
import { runJob, useJobs } from '../../service/index.ts';
import {
  attempt,
  Button,
  type Option,
  OutlineList,
  ProgressBar,
  Row,
  Section,
  Segmented,
  Select,
} from '../../ui/index.ts';
import { revisionsOf, useCompare } from '../state.ts';

const SPOT_JOB = 'Finding the best spot';
const RANKINGS: Option<SpotRanking>[] = [
  { value: 'visits', label: 'Visits won' },
  { value: 'effort', label: 'Effort saved' },
];

/** The last search's positions, the best first, if it was made in the active variant. */
export function useRankedSpots(): Spot[] {
  const [search, by, variant] = [
    useCompare((state) => state.spots),
    useCompare((state) => state.spotRanking),
    useVariantId(),
  ];
  return useMemo(
    () => (search?.revisions[0][0] === variant ? rankSpots(search.result.spots, by) : []),
    [search, by, variant],
  );
}

export const scoreOf = (spot: Spot, by: SpotRanking): number => (by === 'visits' ? spot.visitsWon : spot.effortSaved);

export function showSpot(spots: Spot[], rank: number): void {
  useCompare.setState({ spot: rank });
  const floor = spots[rank]?.floor;
  if (floor) showFloor(floor);
}

async function search(place: string, by: SpotRanking): Promise<void> {
  const variant = getVariantId();
  const revisions = revisionsOf([variant]);
  const result = await runJob(SPOT_JOB, 'bestSpot', {
    variant,
    seed: getSeed(),
    place,
    by,
    candidates: SPOT_DEFAULTS.candidates,
  });
  useCompare.setState({ spots: { result, revisions } });
  showSpot(result.spots, 0);
}

export function SpotsOutline(): ReactElement {
  const { spotPlace, spotRanking, spot } = useCompare();
  const [places, spots] = [publicPlaces(useCommittedScenario()), useRankedSpots()];
  const selected = useSelection().find(({ kind }) => kind === 'place')?.id;
  const wanted = spotPlace ?? selected;
  const place = (places.find(({ id }) => id === wanted) ?? places.at(0))?.id;
  const job = useJobs(({ jobs }) => jobs.find(({ label }) => label === SPOT_JOB));
  const items = spots.map((one, rank) => ({
    id: String(rank),
    label: `${rank + 1}. ${one.street ?? `${one.at[0].toFixed(0)}, ${one.at[1].toFixed(0)} m`}`,
    detail: formatChange(scoreOf(one, spotRanking)),
    problem: one.madeInfeasible > 0 ? ('warning' as const) : undefined,
  }));
  return (
    <>
      <Section title="Best spot">
        <Row label="Place to move" stacked>
          <Select
            label="Place to move"
            value={place}
            placeholder="No place offers a task"
            options={places.map((one) => ({ value: one.id, label: nameOf(one) }))}
            onChange={(id) => useCompare.setState({ spotPlace: id })}
          />
        </Row>
        <Row label="Rank by" stacked>
          <Segmented
            label="Rank by"
            value={spotRanking}
            options={RANKINGS}
            onChange={(by) => useCompare.setState({ spotRanking: by, spot: 0 })}
          />
        </Row>
        <Button
          variant="primary"
          icon={MapPinned}
          disabled={!place || Boolean(job)}
          onClick={() => place && attempt(() => search(place, spotRanking))}
        >
          Find the best spot
        </Button>
        {job && <ProgressBar label={SPOT_JOB} fraction={job.progress?.fraction} />}
      </Section>
      {items.length > 0 && (
        <OutlineList
          label="Positions"
          searchable={false}
          items={items}
          selected={[String(spot)]}
          onSelect={(ids) => showSpot(spots, Number(ids.at(-1) ?? 0))}
        />
      )}
    </>
  );
}
