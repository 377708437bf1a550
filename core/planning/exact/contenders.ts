/** Among hundreds of places that a person likes differently, only a handful can be the best one to go to next. */
import type { Outing } from '../outing.ts';
import { BOUND_SIZE } from './space.ts';

const MOST_CONTENDERS = 40;
/** Distances are rounded, so a way by a third place can seem this much shorter than the direct one. */
const ROUNDING_METRES = 0.01;

let open = new Int32Array(0);
let defeats = new Uint8Array(0);

export interface Contenders {
  slots: number[];
  /** No other slot that may be the best costs less on arrival. Infinite unless there were too many to list. */
  floor: number;
}

/**
 * The slots of a step that may give the least of `metres × perMetre + bound` from anywhere. A place is beaten by a
 * rival if walking on from it to the rival is no dearer than staying, for then whoever comes does as well to go straight
 * there. `first` is where the first slot's bound lies. Where one rival may be ruled out, it takes two to beat a place.
 */
export function contendersOf(
  outing: Outing,
  step: number,
  bounds: Float64Array,
  first: number,
  perMetre: number,
  rivalsToBeat: 1 | 2,
): Contenders {
  const { places } = outing.stops[step].candidates;
  const metresTo = outing.columns(step, step);
  if (open.length < places.length) [open, defeats] = [new Int32Array(places.length), new Uint8Array(places.length)];
  let [count, best, least] = [0, -1, Infinity];
  for (let slot = 0; slot < places.length; slot++) {
    const bound = bounds[first + slot * BOUND_SIZE];
    if (!(bound < Infinity)) continue;
    defeats[slot] = 0;
    open[count++] = slot;
    if (bound < least) [best, least] = [slot, bound];
  }
  const slots: number[] = [];
  // An area is nearer to both of two places than they may be to each other.
  const isArea = outing.world.areaFlags;
  while (best >= 0 && slots.length < MOST_CONTENDERS) {
    const rival = best;
    const rivalBound = least + ROUNDING_METRES * perMetre;
    const column = rival * places.length;
    const before = count;
    slots.push(rival);
    count = 0;
    best = -1;
    least = Infinity;
    for (let at = 0; at < before; at++) {
      const slot = open[at];
      const bound = bounds[first + slot * BOUND_SIZE];
      if (slot === rival) continue;
      const isBeaten = rivalBound + metresTo[column + slot] * perMetre <= bound && !isArea[places[slot]];
      if (isBeaten && ++defeats[slot] >= rivalsToBeat) continue;
      open[count++] = slot;
      if (bound < least) {
        best = slot;
        least = bound;
      }
    }
  }
  return { slots, floor: least };
}
