import { metresBefore } from '../../ground/gates.ts';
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
