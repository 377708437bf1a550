import { distanceBetween } from '../../common/geometry.ts';
import { gatesAcross, isInLineWith, metresBefore } from '../../ground/gates.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';

export const isOnWay = ({ stage }: Person): boolean => stage === 'walking' || stage === 'entering';

/** The next ticket gate of someone at (x, y), if their route comes to it within `metres` and before any ride. */
export function ticketGateAhead(
  { ground }: Scene,
  person: Person,
  x: number,
  y: number,
  metres: number,
): { gate: number; from: [x: number, y: number] } | undefined {
  const way = isOnWay(person) ? person.journey.way : person.sideWay;
  if (!way?.crossesGates) return undefined;
  const { gates, points, remainingMetres } = way.route;
  for (const { gate, segment } of gates) {
    const line = ground.gates[gate];
    if (!line.service || segment >= way.stop || !way.isBeforeGate(line, segment, x, y)) continue;
    const from: [number, number] = [points[2 * segment], points[2 * segment + 1]];
    const beyond = Math.abs(metresBefore(line, points[2 * segment + 2], points[2 * segment + 3]));
    const share = beyond / (beyond + Math.abs(metresBefore(line, ...from)));
    const metresAfter =
      remainingMetres[segment + 1] + share * (remainingMetres[segment] - remainingMetres[segment + 1]);
    return way.tautMetresFrom(x, y) - metresAfter <= metres ? { gate, from } : undefined;
  }
  return undefined;
}

/** Whether the body makes straight for a door that will not let it through. Way finding sees only an opening there. */
export function aimsThroughWrongDoor(scene: Scene, person: Person, slot: number): boolean {
  const { gates, oneWays } = scene.ground;
  if (oneWays.length === 0 && !scene.world.hasTicketGates) return false;
  const { layer, x, y, targetX, targetY } = scene.bodies;
  return gatesAcross(gates, layer[slot], [x[slot], y[slot]], [targetX[slot], targetY[slot]]).some(({ gate }) => {
    const line = gates[gate];
    if (line.oneWay && metresBefore(line, x[slot], y[slot]) <= 0) return true;
    if (!line.service || person.journey.isInGate) return false;
    const isOnRoute = person.journey.way?.route.gates.some((own) => isInLineWith(line, gates[own.gate]));
    return !isOnRoute || distanceBetween(line.from, line.to) < 2 * person.radius;
  });
}
