import { type ReactElement, useCallback, useEffect, useMemo, useState } from 'react';
import { forDarkGround, type HeatMap, type Legend } from '../../core/analysis/maps/heat-map.ts';
import { densityNow } from '../../core/analysis/run/crowd-maps.ts';
import type { Bounds } from '../../core/common/geometry.ts';
import { Frame } from '../../core/crowd/frames/frame.ts';
import type { RunInfo } from '../../core/service/protocol.ts';
import { useClock, useFloorId } from '../document/index.ts';
import { MapOverlay, type Paint, studioCamera } from '../map/index.ts';
import { useQuery } from '../service/index.ts';
import { useTokens } from '../ui/index.ts';
import { HeatOverlay, paintHeat } from './heat-overlay.tsx';
import { usePlayback } from './use-run.ts';
import { crowdMap, useCrowdView } from './view-state.ts';

const CAMERA_REST_MS = 350;
const TILE_METRES = 128;
const WIDEST_DETAIL_METRES = 640;
/** Density now is worked out afresh for at most this share of the time. */
const LIVE_SHARE_OF_TIME = 0.25;

const unchanged = (heat: HeatMap): HeatMap => heat;

function detailOnShow(): Bounds | undefined {
  const box = crowdMap.current?.frame().box;
  if (!box || Math.max(box.maxX - box.minX, box.maxY - box.minY) > WIDEST_DETAIL_METRES) return undefined;
  const [minX, minY] = [box.minX, box.minY].map((edge) => Math.floor(edge / TILE_METRES) * TILE_METRES);
  const [maxX, maxY] = [box.maxX, box.maxY].map((edge) => Math.ceil(edge / TILE_METRES) * TILE_METRES);
  return { minX, minY, maxX, maxY };
}

/** A large town is measured in coarse cells, so the part on show is measured again in fine ones. */
function useDetailBounds(wanted: boolean): Bounds | undefined {
  const [bounds, setBounds] = useState<Bounds>();
  useEffect(() => {
    if (!wanted) return undefined;
    let timer: number | undefined;
    const onceAtRest = (): void => {
      clearTimeout(timer);
      timer = window.setTimeout(() => setBounds(detailOnShow()), CAMERA_REST_MS);
    };
    onceAtRest();
    const stop = studioCamera.subscribe(onceAtRest);
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [wanted]);
  return wanted ? bounds : undefined;
}

function DensityNow({ run, measure }: { run: RunInfo; measure(frame: Frame): HeatMap }): ReactElement {
  const { frames, subscribe } = usePlayback(run);
  const heatNow = useMemo(() => {
    let last: { heat: HeatMap; seconds: number; freshUntilMs: number } | undefined;
    return (): HeatMap => {
      const { seconds, playing } = useClock.getState();
      const [frame, beganMs] = [frames.frameAt(seconds), performance.now()];
      if (last && (last.seconds === frame.seconds || (playing && beganMs < last.freshUntilMs))) return last.heat;
      const heat = measure(frame);
      last = {
        heat,
        seconds: frame.seconds,
        freshUntilMs: beganMs + (2 * (performance.now() - beganMs)) / LIVE_SHARE_OF_TIME,
      };
      return heat;
    };
  }, [frames, measure]);
  const draw = useCallback<Paint>((context, view) => paintHeat(context, view, heatNow()), [heatNow]);
  return <MapOverlay draw={draw} space="screen" redrawOn={subscribe} />;
}

interface HeatLayerState {
  overlay?: ReactElement;
  legend?: Legend;
  measuring: boolean;
  error?: string;
}

/** The heat map that the user has chosen, once the run has ended. */
export function useHeatLayer(run: RunInfo): HeatLayerState {
  const layer = useCrowdView((state) => (run.summary ? state.layer : 'none'));
  const span = useCrowdView((state) => state.span);
  const isLive = layer === 'densityNow' || layer === 'levelNow';
  const whole = { run: run.id, floor: useFloorId() };
  const options = { ignoreEdits: true };
  const coarse = useQuery('measuredFloor', layer === 'none' ? undefined : whole, options);
  const bounds = useDetailBounds((coarse.data?.grid.cellMetres ?? 1) > 1);
  const fine = useQuery('measuredFloor', isLive && bounds ? { ...whole, bounds } : undefined, options);
  const overSpan = useQuery(
    'crowdMap',
    layer === 'none' || isLive ? undefined : { ...whole, bounds, span, measure: layer },
    options,
  );

  const measured = isLive ? (fine.data ?? coarse.data) : undefined;
  const themed = useTokens().theme === 'dark' ? forDarkGround : unchanged;
  const live = useMemo(() => {
    if (!measured) return undefined;
    const measure = (frame: Frame): HeatMap => themed(densityNow(measured, frame, layer === 'levelNow'));
    return { measure, legend: measure(new Frame()).legend };
  }, [measured, layer, themed]);
  const still = useMemo(() => overSpan.data && themed(overSpan.data), [overSpan.data, themed]);
  return {
    overlay: live ? <DensityNow run={run} measure={live.measure} /> : still && <HeatOverlay heat={still} />,
    legend: (live ?? still)?.legend,
    measuring: coarse.stale || fine.stale || overSpan.stale,
    error: coarse.error ?? overSpan.error,
  };
}
