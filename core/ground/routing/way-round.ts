/** Ways round closed gates, found in the network that has them open. */
import { gateCrossing } from '../gates.ts';
import type { Ground } from '../ground.ts';
import type { ClosedGates, Gate, Position, Route } from '../types.ts';
import type { PlaceRouter } from './place-router.ts';
import { quickestRoute, type Tolls, type Walk } from './quickest.ts';

/** A longer way round would be searched for over the whole town; a network with the gate as a wall is then quicker. */
export const LONGEST_DETOUR_METRES = 400;

/** Whether closing a gate only takes ways away. One that ends in the open makes new corners to walk round. */
export function reachesAcross(ground: Ground, { network }: PlaceRouter, { floor, from, to }: Gate): boolean {
  return ground.roadmap !== undefined || [from, to].every((end) => !network.spaces[floor]?.locator.spotAt(...end));
}

const longer = (before: Walk, metres: number): Walk => ({
  ...before,
  metres: before.metres + metres,
  costMetres: before.costMetres + metres,
});

/** The shortest route that crosses none of `barred`, by the corners that the ground has. Undefined if it is `extraMetres` longer. */
export function routeRound(
  ground: Ground,
  router: PlaceRouter,
  [from, to]: [from: number | Position, toPlace: number],
  barred: ClosedGates,
  extraMetres = LONGEST_DETOUR_METRES,
): Route | undefined {
  if (barred.length === 0) return router.route(from, to);
  const gates = barred.map((gate) => ground.gates[gate]);
  const tolls: Tolls = {
    ride: (before, _, metres) => longer(before, metres),
    stretch: (before, floor, a, b, metres) =>
      longer(
        before,
        gates.some((gate) => gate.floor === floor && gateCrossing(gate, a, b) !== undefined) ? Infinity : metres,
      ),
  };
  const shortest = router.network.metresBetween(router.anchorOf(from), router.anchorOf(to));
  return quickestRoute(ground, router, [from, to], tolls, shortest + extraMetres)?.route;
}
