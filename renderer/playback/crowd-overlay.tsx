import { type ReactElement, useCallback, useMemo } from 'react';
import { partyOf } from '../../core/agents/companions.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { isPlatform } from '../../core/scenario/vehicles/calls.ts';
import type { RunInfo } from '../../core/service/protocol.ts';
import { useClock, useSelection } from '../document/index.ts';
import { MapOverlay, type Paint } from '../map/index.ts';
import { circle, stroke } from '../map/view/scene.ts';
import { paintVehicles } from '../vehicles/paint-vehicle.ts';
import { type ColourBy, colouringOf } from './colouring.ts';
import { paintCrowd, radiusInPixels } from './paint-crowd.ts';
import { rowOfAgent } from './people-of-run.ts';
import { usePlayback } from './use-run.ts';

const MOST_RINGED = 50;

interface CrowdOverlayProps {
  run: RunInfo;
  /** From `useRunScenario`. */
  scenario: Scenario;
  colourBy?: ColourBy;
}

/** A run's people at the studio's clock, with a ring round those who are selected and their parties. */
export function CrowdOverlay({ run, scenario, colourBy = 'task' }: CrowdOverlayProps): ReactElement {
  const { frames, subscribe } = usePlayback(run);
  const colouring = useMemo(() => colouringOf(scenario, colourBy), [scenario, colourBy]);
  const selection = useSelection();
  const platforms = useMemo(() => scenario.places.filter(isPlatform), [scenario]);
  const calls = run.summary?.calls;
  const ringed = useMemo(
    () =>
      selection
        .flatMap(({ kind, id }) => (kind === 'agent' ? partyOf(scenario, run.seed, id) : []))
        .slice(0, MOST_RINGED),
    [selection, scenario, run.seed],
  );
  const draw = useCallback<Paint>(
    (context, view) => {
      const frame = frames.frameAt(useClock.getState().seconds);
      paintVehicles(context, view, useClock.getState().seconds, platforms, calls);
      paintCrowd(context, view, frame, colouring);
      for (const id of ringed) {
        const row = rowOfAgent(scenario, frame, id);
        if (row < 0 || !view.floorOpacity[frame.floor[row]]) continue;
        circle(context, view.toScreen([frame.x[row], frame.y[row]]), radiusInPixels(view) + 5);
        stroke(context, view.palette.ink, 2);
      }
    },
    [frames, colouring, ringed, scenario, platforms, calls],
  );
  return <MapOverlay draw={draw} space="screen" redrawOn={subscribe} />;
}
