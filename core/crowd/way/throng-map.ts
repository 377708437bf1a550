import { lengthOf } from '../../ground/mesh/plane.ts';
import type { Bodies } from '../stepper/bodies.ts';
import { positive } from '../stepper/parameters.ts';
import type { Stepper } from '../stepper/stepper.ts';
import { NODE_FLOATS, NODES_PER_METRE, TiledGrid } from './tiled-grid.ts';

/** With fewer neighbours in sight someone is not part of a crowd, and it is enough to step round them. */
const LEAST_NEIGHBOURS = { walkingFreely: 14, atAStandstill: 4 };
/** Someone who is held up lays claim to the ground up to this far ahead, so that an opposing stream leaves it free. */
const CLAIMED_METRES = 6;
const CLAIM_WEIGHT = 2.5;
const LEAST_HINDRANCE_TO_CLAIM = 0.3;
/** Part of the share of someone next to a wall falls behind it; without more weight, walls would look inviting. */
const EXTRA_WEIGHT_AT_A_WALL = 1.5;

/** Between these numbers of persons/m², a walker comes to be bound to the crowd's speed. */
const DENSITY = { free: 0.3, bound: 1.5, most: 3.5 };
const SLOWEST_SHARE_OF_PACE = 0.07;
const EASY_DENSITY = 0.8;
const DELAY_PER_SQUARED_DENSITY = 0.1;
/** For each person/m² who stands or crosses; twice that for the oncoming. */
const DELAY_PER_PERSON_IN_THE_WAY = 1.5;

/** A node's floats. Once the survey is done, the first is the delay for someone who crosses the crowd's way. */
const PEOPLE = 0;
const WISH_X = 1;
const WISH_Y = 2;
const HINDRANCE = 3;
const CLAIMANTS = 4;

/**
 * Where the crowds are, which way they want to go, and how well they get on.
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
    const { walkingFreely, atAStandstill } = LEAST_NEIGHBOURS;
    this.grid.clear();
    neighbourCounts.fill(0, 0, count);
    for (let at = 0; at < length; at++) neighbourCounts[slots[at]]++;
    for (let slot = 0; slot < count; slot++) {
      const least = walkingFreely + (atAStandstill - walkingFreely) * hindrance[slot];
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
    this.delay = floats[at + PEOPLE] - DELAY_PER_PERSON_IN_THE_WAY * alongside;
    this.headOn = positive(-alongside);
  }

  private addBody({ bodies, walls }: Stepper, slot: number): void {
    const { agent, layer, x, y, targetX, targetY, stands, hindrance, wallLeeway } = bodies;
    const { share } = this;
    const dx = targetX[slot] - x[slot];
    const dy = targetY[slot] - y[slot];
    const scale = (1 - stands[slot]) / (lengthOf(dx, dy) + 1e-9);
    const nearness = wallLeeway[slot] > 0.5 ? 0 : positive(1 - walls.clearanceAt(layer[slot], x[slot], y[slot]));
    const weight = 1 + EXTRA_WEIGHT_AT_A_WALL * nearness * nearness;
    share[0] = x[slot];
    share[1] = y[slot];
    share[2 + PEOPLE] = weight;
    share[2 + WISH_X] = weight * dx * scale;
    share[2 + WISH_Y] = weight * dy * scale;
    share[2 + HINDRANCE] = weight * hindrance[slot];
    share[2 + CLAIMANTS] = 0;
    this.grid.spread(layer[slot], share);
    if (stands[slot] || hindrance[slot] < LEAST_HINDRANCE_TO_CLAIM) return;

    // Each claims one spot, at a distance of their own; between them a crowd covers the whole stretch.
    const metres = CLAIMED_METRES * (0.3 + 0.7 * ((agent[slot] * 0.618) % 1));
    const claim = CLAIM_WEIGHT * hindrance[slot];
    share[0] += metres * dx * scale;
    share[1] += metres * dy * scale;
    share[2 + PEOPLE] = share[2 + HINDRANCE] = 0;
    share[2 + WISH_X] = claim * dx * scale;
    share[2 + WISH_Y] = claim * dy * scale;
    share[2 + CLAIMANTS] = claim;
    this.grid.spread(layer[slot], share);
  }

  /** By speed more than by density: chasing the gaps in a crowd that moves evenly would only make people weave. */
  private weighDelays(): void {
    const { floats, first, length } = this.grid;
    for (let at = first; at < first + length; at += NODE_FLOATS) {
      const density = floats[at + PEOPLE];
      let delay = DELAY_PER_PERSON_IN_THE_WAY * (density + floats[at + CLAIMANTS]);
      if (density > DENSITY.free) {
        const boundness = Math.min(1, (density - DENSITY.free) / (DENSITY.bound - DENSITY.free));
        const shareOfPace = Math.max(SLOWEST_SHARE_OF_PACE, Math.min(1, 1 - floats[at + HINDRANCE] / density));
        const excess = positive(Math.min(density, DENSITY.most) - EASY_DENSITY);
        delay += boundness * boundness * (1 / shareOfPace - 1) + DELAY_PER_SQUARED_DENSITY * excess * excess;
      }
      floats[at + PEOPLE] = delay;
    }
  }
}
