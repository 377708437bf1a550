import { CopyPlus, GitCompareArrows } from 'lucide-react';
import type { ReactElement } from 'react';
import { useFloorId, useProject, useSeed } from '../../document/index.ts';
import { useQuery } from '../../service/index.ts';
import { attempt, Button, EmptyState, Notice, type Option, Select, useSize } from '../../ui/index.ts';
import { type Layer, useCompare } from '../state.ts';
import { Pane } from './pane.tsx';
import { PersonRoutes } from './person-routes.tsx';
import { PersonTimelines } from './person-timelines.tsx';
import { duplicateAndEdit } from './side-picker.tsx';
import { useAskComparison, useComparison } from './use-comparison.ts';
import { usePaneColumns } from './use-pane-layout.ts';
import { useExamined, useSelectedPersonId, useSides } from './use-sides.ts';
import { Verdict } from './verdict.tsx';

const LAYERS: Option<Layer>[] = [
  { value: 'difference', label: 'Change in footfall' },
  { value: 'footfall', label: 'Footfall' },
  { value: 'crowd', label: 'Crowds walking' },
  { value: 'density', label: 'Level of service' },
  { value: 'plan', label: 'Plans only' },
];

export function LayerChoice(): ReactElement {
  const layer = useCompare((state) => state.layer);
  return (
    <Select
      className="compare-layer"
      label="Shown on the maps"
      value={layer}
      options={LAYERS}
      onChange={(next) => useCompare.setState({ layer: next })}
    />
  );
}

function NothingToCompare(): ReactElement {
  const hasOthers = (useProject()?.variants.length ?? 0) > 1;
  const action = (
    <Button variant="primary" icon={CopyPlus} onClick={() => attempt(duplicateAndEdit)}>
      Duplicate and edit
    </Button>
  );
  return (
    <EmptyState icon={GitCompareArrows} title="Nothing to compare with yet" actions={action}>
      {hasOthers
        ? 'Tick another variant or run on the left, or make a new variant.'
        : 'Make a variant and change it. Both meet the same people, so you will see who gains and who loses.'}
    </EmptyState>
  );
}

export function SidesCanvas(): ReactElement {
  const [sides, [measured, size]] = [useSides(), useSize()];
  const columns = usePaneColumns(sides.length, size);
  useAskComparison(sides);
  const [layer, floor, id] = [useCompare((state) => state.layer), useFloorId(), useSelectedPersonId()];
  const compared = { sides: sides.map(({ side }) => side), seed: useSeed() };
  const showsFootfall = (layer === 'footfall' || layer === 'difference') && id === undefined;
  const maps = useQuery(
    'footfallMaps',
    showsFootfall ? { ...compared, floor, difference: layer === 'difference' } : undefined,
  );
  const days = useQuery('personOnSides', id === undefined ? undefined : { ...compared, id }).data;
  const [comparison, examined] = [useComparison(), useExamined(sides)];
  return (
    <div className="compare-pane">
      {comparison.error && <Notice tone="error">{comparison.error}</Notice>}
      {sides.length > 1 && <Verdict />}
      <div ref={measured} className="compare-panes" data-columns={columns} aria-busy={maps.stale || comparison.stale}>
        {sides.map((shown, index) => (
          <Pane
            key={shown.letter}
            shown={shown}
            isFirst={index === 0}
            isLast={index === sides.length - 1}
            footfall={maps.stale ? undefined : maps.data?.[index]}
            changes={comparison.data?.[index || examined]?.differences?.changes}
          >
            {days && <PersonRoutes days={days} sides={sides} own={index} />}
          </Pane>
        ))}
        {sides.length === 1 && <NothingToCompare />}
      </div>
      {id !== undefined && days && <PersonTimelines id={id} sides={sides} rows={days.map((day) => day?.row)} />}
    </div>
  );
}
