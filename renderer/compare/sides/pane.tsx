import { Play } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Change } from '../../../core/analysis/changes/changes.ts';
import type { HeatMap } from '../../../core/analysis/maps/heat-map.ts';
import { COUNTED_KINDS } from '../../../core/analysis/thing-figures.ts';
import { showFloor, startRun, useFloorId, useVariantScenario } from '../../document/index.ts';
import { FloorSwitcher, MapView, studioCamera, ZoomButtons } from '../../map/index.ts';
import { CrowdOverlay, HeatOverlay, useRunScenario } from '../../playback/index.ts';
import { useQuery } from '../../service/index.ts';
import { attempt, Button } from '../../ui/index.ts';
import { HeatKey } from '../heat-key.tsx';
import { PickedLines, pickAt } from '../hours/picked.tsx';
import { useCompare } from '../state.ts';
import { useThemed } from '../use-themed.ts';
import { ChangeMarks } from './change-marks.tsx';
import { SideBadge } from './side-badge.tsx';
import type { ShownSide } from './use-sides.ts';

/** Below this many pixels a metre, the badges of places would cover the streets that are measured. */
const LEAST_SCALE_FOR_PLACES = 0.75;
const BARE_PLAN: ReadonlySet<string> = new Set(['grid', 'place', 'counter', 'labels']);

interface PaneProps {
  shown: ShownSide;
  isFirst: boolean;
  isLast: boolean;
  footfall?: HeatMap;
  changes?: Change[];
  /** A person's routes. */
  children?: ReactNode;
}

export function Pane({ shown, isFirst, isLast, footfall, changes, children }: PaneProps): ReactElement {
  const { side, run, name } = shown;
  const [layer, floorId] = [useCompare((state) => state.layer), useFloorId()];
  const [ofVariant, ofRun] = [useVariantScenario(side.variant), useRunScenario(side.run ? run : undefined)];
  const scenario = side.run ? ofRun : ofVariant;
  const wantsLevels = layer === 'density' && run?.summary && !children;
  const levels = useQuery(
    'crowdMap',
    wantsLevels ? { run: run.id, floor: floorId, measure: 'levelOfService' } : undefined,
    { ignoreEdits: true },
  );
  const heat = useThemed(footfall ?? (levels.stale ? undefined : levels.data));
  const isSmall = useStore(studioCamera, ({ pixelsPerMetre }) => pixelsPerMetre < LEAST_SCALE_FOR_PLACES);
  const hidden = isSmall && (heat || layer === 'crowd') ? BARE_PLAN : undefined;
  const controls = scenario && (
    <>
      {isFirst && <FloorSwitcher scenario={scenario} floorId={floorId} onChange={showFloor} />}
      {isLast && <ZoomButtons camera={studioCamera} />}
    </>
  );
  const above = (
    <>
      {scenario && run && layer === 'crowd' && <CrowdOverlay run={run} scenario={scenario} />}
      {scenario && <PickedLines scenario={scenario} side={shown} />}
      {changes && <ChangeMarks changes={changes} side={isFirst ? 'before' : 'after'} />}
    </>
  );
  return (
    <div className="compare-pane">
      <header className="inline">
        <SideBadge shown={shown} />
        <h3 className="truncate grow">{name}</h3>
        {(layer === 'crowd' || layer === 'density') && !run && (
          <Button size="small" icon={Play} onClick={() => attempt(() => startRun(side.variant))}>
            Run {shown.letter}
          </Button>
        )}
        {levels.stale && <span className="muted">Measuring…</span>}
      </header>
      {scenario && (
        <MapView
          scenario={scenario}
          floorId={floorId}
          camera={studioCamera}
          hidden={hidden}
          onClick={(pointer) =>
            pickAt(
              scenario,
              pointer,
              COUNTED_KINDS.filter((kind) => !hidden?.has(kind)),
            )
          }
          label={`Map of ${name}`}
          chrome={controls}
          above={above}
        >
          {heat && <HeatOverlay heat={heat} />}
          {children}
        </MapView>
      )}
      {heat && <HeatKey legend={heat.legend} />}
    </div>
  );
}
