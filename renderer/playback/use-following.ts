import { useEffect } from 'react';
import { floorsOf } from '../../core/scenario/map.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import type { RunInfo } from '../../core/service/protocol.ts';
import { showFloor, useClock, useSelection } from '../document/index.ts';
import { centreCamera, studioCamera } from '../map/index.ts';
import { rowOfAgent } from './people-of-run.ts';
import { usePlayback } from './use-run.ts';
import { crowdMap, useCrowdView } from './view-state.ts';

/** Keeps the followed person in the middle, from floor to floor, until the user pans or selects something else. */
export function useFollowing(run: RunInfo, scenario: Scenario): string | undefined {
  const wanted = useCrowdView((state) => state.following);
  const followed = useSelection().find(({ kind, id }) => kind === 'agent' && id === wanted)?.id;
  const { frames, subscribe } = usePlayback(run);

  useEffect(() => {
    if (followed === undefined) return undefined;
    let isOurMove = false;
    const follow = (): void => {
      const frame = frames.frameAt(useClock.getState().seconds);
      const row = rowOfAgent(scenario, frame, followed);
      if (row < 0) return;
      isOurMove = true;
      centreCamera(studioCamera, [frame.x[row], frame.y[row]]);
      isOurMove = false;
      const floor = frame.floor[row];
      if (crowdMap.current?.frame().floorOpacity[floor] === 0) showFloor(floorsOf(scenario.map)[floor].id);
    };
    const stopWatchingCamera = studioCamera.subscribe((now, before) => {
      if (!isOurMove && now.pixelsPerMetre === before.pixelsPerMetre) useCrowdView.setState({ following: undefined });
    });
    const stopFollowing = subscribe(follow);
    follow();
    return () => {
      stopWatchingCamera();
      stopFollowing();
    };
  }, [followed, frames, subscribe, scenario]);

  return followed;
}
