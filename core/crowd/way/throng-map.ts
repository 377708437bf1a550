import { lengthOf } from '../../ground/mesh/plane.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';
import { positive } from '../stepper/arithmetic.ts';
import type { Bodies } from '../stepper/bodies.ts';
import type { Stepper } from '../stepper/stepper.ts';
import { NODE_FLOATS, NODES_PER_METRE, TiledGrid } from './tiled-grid.ts';

const {
  leastNeighboursWalking,
  leastNeighboursHeldUp,
  reservedMetres,
  reservationWeight,
  leastHindranceToReserve,
  extraWeightAtAWall,
  freeDensity,
  boundDensity,
  slowestShareOfPace,
  easyDensity,
  mostDensity,
  delayPerSquaredDensity,
  delayPerObstructingPerson,
} = CROWD_PARAMETERS.throngs;

/** A node's floats. Once the survey is done, the first is the delay for someone who walks across the crowd. */
const PEOPLE = 0;
const WISH_X = 1;
const WISH_Y = 2;
const HINDRANCE = 3;
const RESERVED = 4;

/**
 * Where the crowds are, in which direction they want to go, and how much they are held up.
 * A delay is the time that a metre takes beyond a free one, in free metres.
 */
export class ThrongMap {
  /** What `probe` found. `headOn` is by how many persons/m² the oncoming outnumber those who go the same way. */
  delay = 0;
  headOn = 0;
  private readonly grid = new TiledGrid();
  private readonly neighbourCounts: Int32Array;
  /** x and y of a person's share, and what it adds to each float. */
  private readonly share = new Float64Array(2 + NODE_FLOATS);

  constructor({ slots }: Bodies) {
    this.neighbourCounts = new Int32Array(slots);
  }

  get isEmpty(): boolean {
    return this.grid.length === 0;
  }

  survey(stepper: Stepper): void {
    const { agent, hindrance, count } = stepper.bodies;
    const { slots, length } = stepper.neighbours.pairs;
    const { neighbourCounts } = this;
    this.grid.clear();
    neighbourCounts.fill(0, 0, count);
    for (let at = 0; at < length; at++) neighbourCounts[slots[at]]++;
    for (let slot = 0; slot < count; slot++) {
      const least = leastNeighboursWalking + (leastNeighboursHeldUp - leastNeighboursWalking) * hindrance[slot];
      if (neighbourCounts[slot] >= least && agent[slot] >= 0) this.addBody(stepper, slot);
    }
    this.weighDelays();
  }

  /** `step` is x and y of a walker, and of the unit vector along which they walk. */
  probe(layer: number, step: Float64Array): void {
    const column = Math.floor(step[0] * NODES_PER_METRE + 0.5) | 0;
    const at = this.grid.find(layer, column, Math.floor(step[1] * NODES_PER_METRE + 0.5) | 0);
    const { floats } = this.grid;
    const alongside = floats[at + WISH_X] * step[2] + floats[at + WISH_Y] * step[3];
    this.delay = floats[at + PEOPLE] - delayPerObstructingPerson * alongside;
    this.headOn = positive(-alongside);
  }

  private addBody({ bodies, walls }: Stepper, slot: number): void {
    const { agent, layer, x, y, targetX, targetY, stands, hindrance, wallLeeway } = bodies;
    const { share } = this;
    const dx = targetX[slot] - x[slot];
    const dy = targetY[slot] - y[slot];
    const scale = (1 - stands[slot]) / (lengthOf(dx, dy) + 1e-9);
    const nearness = wallLeeway[slot] > 0.5 ? 0 : positive(1 - walls.clearanceAt(layer[slot], x[slot], y[slot]));
    const weight = 1 + extraWeightAtAWall * nearness * nearness;
    share[0] = x[slot];
    share[1] = y[slot];
    share[2 + PEOPLE] = weight;
    share[2 + WISH_X] = weight * dx * scale;
    share[2 + WISH_Y] = weight * dy * scale;
    share[2 + HINDRANCE] = weight * hindrance[slot];
    share[2 + RESERVED] = 0;
    this.grid.spread(layer[slot], share);
    if (stands[slot] || hindrance[slot] < leastHindranceToReserve) return;

    // Each reserves one point, at a distance of their own; between them a crowd covers the whole stretch.
    const metres = reservedMetres * (0.3 + 0.7 * ((agent[slot] * 0.618) % 1));
    const reserved = reservationWeight * hindrance[slot];
    share[0] += metres * dx * scale;
    share[1] += metres * dy * scale;
    share[2 + PEOPLE] = share[2 + HINDRANCE] = 0;
    share[2 + WISH_X] = reserved * dx * scale;
    share[2 + WISH_Y] = reserved * dy * scale;
    share[2 + RESERVED] = reserved;
    this.grid.spread(layer[slot], share);
  }

  /** By speed more than by density: chasing the gaps in a crowd that moves evenly would only make people weave. */
  private weighDelays(): void {
    const { floats, first, length } = this.grid;
    for (let at = first; at < first + length; at += NODE_FLOATS) {
      const density = floats[at + PEOPLE];
      let delay = delayPerObstructingPerson * (density + floats[at + RESERVED]);
      if (density > freeDensity) {
        const boundness = Math.min(1, (density - freeDensity) / (boundDensity - freeDensity));
        const shareOfPace = Math.max(slowestShareOfPace, Math.min(1, 1 - floats[at + HINDRANCE] / density));
        const excess = positive(Math.min(density, mostDensity) - easyDensity);
        delay += boundness * boundness * (1 / shareOfPace - 1) + delayPerSquaredDensity * excess * excess;
      }
      floats[at + PEOPLE] = delay;
    }
  }
}
