/** Where in a place's area somebody stands. */
import type { Agent } from '../agents/agent.ts';
import { keyOfText, mixKeys, uniformOf } from '../agents/random.ts';
import { boundsOf, ringContains } from '../common/geometry.ts';
import type { PlaceRouter } from '../ground/routing/place-router.ts';
import type { Position } from '../ground/types.ts';
import type { Place } from '../scenario/scenario.ts';

/** Enough to hit a thin diagonal strip, or the little ground in an area that is mostly off it. */
const TRIES = 400;
/** Beyond the margin that routes keep, so that the broadest body fits. The second half of the tries goes without. */
const SPARE_METRES = 0.1;

/**
 * Evenly drawn from the part of the area that the person can stand on and that is not walled off from `marker`. It
 * depends on nothing else, so a variant that leaves that part alone leaves the spot alone.
 */
export function drawSpot(router: PlaceRouter, marker: Position, place: Place, agent: Agent): Position | undefined {
  const { area = [], id } = place;
  const { floor } = marker;
  const space = router.network.spaces[floor];
  const { minX, minY, maxX, maxY } = boundsOf(area);
  const key = mixKeys(agent.spotKey, keyOfText(id));
  for (let attempt = 0; attempt < TRIES; attempt++) {
    const x = minX + uniformOf(key, 2 * attempt) * (maxX - minX);
    const y = minY + uniformOf(key, 2 * attempt + 1) * (maxY - minY);
    if (!ringContains(area, [x, y]) || !space.locator.spotAt(x, y)) continue;
    if (attempt < TRIES / 2 && space.locator.walls.nearest(x, y, SPARE_METRES)) continue;
    const spot = { x, y, floor };
    if (space.isClear(x, y, marker.x, marker.y) || router.route(spot, marker)) return spot;
  }
  return undefined;
}
