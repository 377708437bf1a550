import { ArrowDownUp, Maximize2, X, ZoomIn, ZoomOut } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { nameOf } from '../../../core/scenario/things.ts';
import type { Listing } from '../../../core/service/timeline/listing.ts';
import { useScenario } from '../../document/index.ts';
import { Badge, Button, counted, IconButton, type Option, SearchField, Select } from '../../ui/index.ts';
import { clearFilters, isFiltered, useFinishedRun, useListing } from '../state.ts';
import { Key } from './key.tsx';

type Sort = NonNullable<Listing['sort']>;
type Who = Pick<Listing, 'population' | 'status'>;

const SORTS: Option<Sort>[] = [
  { value: 'leave', label: 'By departure' },
  { value: 'group', label: 'By group' },
  { value: 'finish', label: 'By finish' },
  { value: 'effort', label: 'By effort' },
  { value: 'distance', label: 'By distance' },
  { value: 'waiting', label: 'By waiting' },
  { value: 'person', label: 'By name' },
];

const whoOption = (label: string, { population, status }: Who, disabled?: boolean): Option & Who => ({
  value: JSON.stringify([population, status]),
  label,
  population,
  status,
  disabled,
});

function WhoSelect({ hasRun }: { hasRun: boolean }): ReactElement {
  const populations = useScenario((scenario) => scenario.populations);
  const value = useListing((listing) => whoOption('', listing).value);
  const options = [
    whoOption('Everybody', {}),
    ...populations.map((population) => whoOption(nameOf(population), { population: population.id })),
    whoOption('With a schedule', { status: 'planned' }),
    whoOption('Without a schedule', { status: 'infeasible' }),
    whoOption('Search cut short', { status: 'limit' }),
    whoOption('Changed plans in the run', { status: 'rescheduled' }, !hasRun),
    whoOption('Unfinished in the run', { status: 'unfinished' }, !hasRun),
  ];
  function choose(chosen: string): void {
    const { population, status } = options.find((option) => option.value === chosen) ?? {};
    useListing.setState({ population, status, group: undefined });
  }
  return <Select label="Show" className="timeline-select" value={value} options={options} onChange={choose} />;
}

interface ToolbarProps {
  people?: number;
  /** Without a factor, it fits everything. */
  onZoom(factor?: number): void;
}

export const TimelineToolbar = memo(function TimelineToolbar({ people, onZoom }: ToolbarProps): ReactElement {
  const listing = useListing();
  const run = useFinishedRun();
  const sorts = [...SORTS, { value: 'delay' as const, label: 'By delay in the run', disabled: !run }];
  return (
    <div className="timeline-toolbar">
      <SearchField
        label="Find a person, task or place"
        value={listing.text ?? ''}
        onChange={(text) => useListing.setState({ text })}
      />
      <WhoSelect hasRun={Boolean(run)} />
      <Select
        label="Sort"
        className="timeline-select"
        value={listing.sort}
        options={sorts}
        onChange={(sort) => useListing.setState({ sort })}
      />
      <IconButton
        icon={ArrowDownUp}
        label="Reverse the order"
        pressed={Boolean(listing.reversed)}
        onClick={() => useListing.setState({ reversed: !listing.reversed })}
      />
      {people !== undefined && <output className="muted">{counted(people, 'person', 'people')}</output>}
      {isFiltered(listing) && (
        <Button size="small" variant="ghost" icon={X} onClick={clearFilters}>
          Clear filters
        </Button>
      )}
      <span className="grow" />
      {run && (
        <Badge
          tone={run.outOfDate ? 'warning' : undefined}
        >{`Run ${run.number} ${run.outOfDate ? 'is out of date' : 'under the plan'}`}</Badge>
      )}
      <Key />
      <IconButton icon={ZoomOut} label="Zoom the timeline out" onClick={() => onZoom(1 / 1.6)} />
      <IconButton icon={ZoomIn} label="Zoom the timeline in" onClick={() => onZoom(1.6)} />
      <IconButton icon={Maximize2} label="Fit the timeline" onClick={() => onZoom()} />
    </div>
  );
});
