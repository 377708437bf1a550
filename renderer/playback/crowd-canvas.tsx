import { Footprints, Play, Users } from 'lucide-react';
import { type ReactElement, useEffect, useMemo } from 'react';
import { personName } from '../../core/scenario/names.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import type { RunInfo } from '../../core/service/protocol.ts';
import { endOfRun, select, showView, useActiveRun, useClock, useScenario } from '../document/index.ts';
import { type MapPointer, StudioMap } from '../map/index.ts';
import { UNDER_PEOPLE } from '../map/map-view.tsx';
import { Button, EmptyState, runCommand, ToneIcon } from '../ui/index.ts';
import { colouringOf } from './colouring.ts';
import { CrowdBar } from './crowd-bar.tsx';
import { CrowdOverlay } from './crowd-overlay.tsx';
import { useHeatLayer } from './heat-layer.tsx';
import { MapKey } from './map-key.tsx';
import { radiusInPixels, rowNear } from './paint-crowd.ts';
import { agentIdInRow } from './people-of-run.ts';
import { hasPeople } from './run-crowd.ts';
import { framesOfRun } from './run-frames.ts';
import { useFollowing } from './use-following.ts';
import { useRunScenario } from './use-run.ts';
import { crowdMap, useCrowdView } from './view-state.ts';

/** People move while the hand does. */
const REACH_PIXELS = 8;

function Invitation(): ReactElement {
  const isPeopled = useScenario(hasPeople);
  const run = (
    <Button variant="primary" icon={Play} onClick={() => runCommand('crowd.run')}>
      Run the crowd
    </Button>
  );
  const add = (
    <Button variant="primary" onClick={() => showView('people')}>
      Add people
    </Button>
  );
  return (
    <div className="crowd-invitation floating">
      {isPeopled ? (
        <EmptyState icon={Footprints} title="See them walk" actions={run}>
          A run walks everybody's schedule as one crowd, with its queues and jams.
        </EmptyState>
      ) : (
        <EmptyState icon={Users} title="There is nobody to walk yet" actions={add}>
          Say who comes here and what they want to get done. Then run the crowd.
        </EmptyState>
      )}
    </div>
  );
}

function Status({ run, message }: { run: RunInfo; message?: string }): ReactElement | null {
  if (!message && !run.outOfDate) return null;
  return (
    <div className="crowd-status floating inline" role="status">
      {message ? (
        <span className="truncate">{message}</span>
      ) : (
        <>
          <ToneIcon tone="warning" />
          <span className="truncate">Run {run.number} is out of date</span>
          <Button size="small" onClick={() => runCommand('crowd.run')}>
            Run again
          </Button>
        </>
      )}
    </div>
  );
}

function Playback({ run, scenario }: { run: RunInfo; scenario: Scenario }): ReactElement {
  const colourBy = useCrowdView((state) => state.colourBy);
  const { overlay, legend, measuring, error } = useHeatLayer(run);
  const followed = useFollowing(run, scenario);
  const keys = useMemo(
    () => [colouringOf(scenario, colourBy), ...(legend ? [legend] : [])],
    [scenario, colourBy, legend],
  );
  useEffect(() => useCrowdView.setState({ keys }), [keys]);

  function followPersonAt({ at, pixel }: MapPointer): void {
    const view = crowdMap.current?.frame();
    const frame = framesOfRun(run.id).frameAt(useClock.getState().seconds);
    const row = view ? rowNear(view, frame, at, (radiusInPixels(view) + REACH_PIXELS) * pixel) : -1;
    const id = row < 0 ? undefined : agentIdInRow(scenario, frame, row);
    select(id === undefined ? [] : [{ kind: 'agent', id }]);
    useCrowdView.setState({ following: id });
  }

  const isOver = useClock(({ seconds }) => seconds >= (endOfRun(run) ?? Infinity));
  const messages = [
    error,
    !run.summary && run.chunkSpans.length === 0 && "Planning everybody's day…",
    measuring && 'Measuring the run…',
    followed && `Following ${personName(scenario, followed)}. Drag the map to stop.`,
    isOver && 'The run is over. Drag the clock back to see it again.',
  ];
  const chrome = (
    <>
      <MapKey keys={keys} />
      <Status run={run} message={messages.find(Boolean) || undefined} />
      <CrowdBar hasEnded={run.summary !== undefined} />
    </>
  );
  return (
    <StudioMap
      ref={crowdMap}
      scenario={scenario}
      label="Crowd"
      hidden={UNDER_PEOPLE}
      onClick={followPersonAt}
      chrome={chrome}
    >
      {overlay}
      <CrowdOverlay run={run} scenario={scenario} colourBy={colourBy} />
    </StudioMap>
  );
}

export function CrowdCanvas(): ReactElement {
  const run = useActiveRun();
  const scenario = useRunScenario(run);
  return run && scenario ? <Playback run={run} scenario={scenario} /> : <StudioMap chrome={!run && <Invitation />} />;
}
