import { lengthOf } from '../../ground/mesh/plane.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Bodies } from './bodies.ts';
import type { PairList } from './pair-list.ts';
import type { Walls } from './walls.ts';

const { sightMetres, peeringMetres } = CROWD_PARAMETERS.body;
const { wallFeltMetres } = CROWD_PARAMETERS.repulsion;

const line = new Float64Array(4);

/** Drops the pairs that a wall parts, so that nobody slows, sidesteps or gives way for someone in the next room. */
export function dropUnseen(bodies: Bodies, pairs: PairList, walls: Walls): void {
  const { x, y, wallLeeway } = bodies;
  const { slots, length } = pairs;
  pairs.length = 0;
  for (let pair = 0; pair < length; pair += 2) {
    const one = slots[pair];
    const other = slots[pair + 1];
    // A wall between two is no further from them, together, than they are from each other.
    const clear = wallLeeway[one] + wallLeeway[other] + 2 * wallFeltMetres;
    const mayBeParted = clear < sightMetres && clear < lengthOf(x[other] - x[one], y[other] - y[one]);
    if (mayBeParted && areParted(bodies, walls, one, other)) continue;
    slots[pairs.length++] = one;
    slots[pairs.length++] = other;
  }
}

function areParted({ x, y, layer }: Bodies, walls: Walls, one: number, other: number): boolean {
  const dx = x[other] - x[one];
  const dy = y[other] - y[one];
  for (let sight = 0; sight < 3; sight++) {
    const aside = sight === 0 ? 0 : ((2 * sight - 3) * peeringMetres) / lengthOf(dx, dy);
    line[0] = x[one] - aside * dy;
    line[1] = y[one] + aside * dx;
    line[2] = line[0] + dx;
    line[3] = line[1] + dy;
    if (walls.isLineClear(layer[one], line)) return false;
  }
  return true;
}
