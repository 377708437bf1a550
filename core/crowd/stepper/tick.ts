import type { Bodies } from './bodies.ts';
import { PairList } from './pair-list.ts';

/** What the steps of one tick hand to each other, by slot. What `lookRound` writes holds until it runs again. */
export class Tick {
  /** The direction in which the body would go if it were alone: a unit vector, or shorter as it comes to stand. */
  readonly wishX: Float64Array;
  readonly wishY: Float64Array;
  /** What neighbours and walls add to the wish. */
  readonly pushX: Float64Array;
  readonly pushY: Float64Array;
  /** Positive to the left of the wish. */
  readonly sidestep: Float64Array;
  /** Metres a second that the person in front allows. */
  readonly allowedSpeed: Float64Array;
  /** How many are in the body's path, each by how nearly they go its way. */
  readonly peopleAhead: Float64Array;
  /** 1 between walls that leave no room to pass. */
  readonly isSingleFile: Uint8Array;
  readonly fromX: Float64Array;
  readonly fromY: Float64Array;
  /** Each is a body, then one that is in its path. */
  readonly aheadPairs = new PairList();
  /** Those who could touch before the next look round. */
  readonly closePairs = new PairList();
  /** Those of them who nearly do. */
  readonly touchingPairs = new PairList();
  /** A fence keeps a body off one wall. Rows of slot, normal x, normal y, and the least that the body's move may be along the normal. */
  fences = new Float64Array(1024);
  fencesLength = 0;

  constructor({ slots }: Bodies) {
    this.wishX = new Float64Array(slots);
    this.wishY = new Float64Array(slots);
    this.pushX = new Float64Array(slots);
    this.pushY = new Float64Array(slots);
    this.sidestep = new Float64Array(slots);
    this.allowedSpeed = new Float64Array(slots);
    this.peopleAhead = new Float64Array(slots);
    this.isSingleFile = new Uint8Array(slots);
    this.fromX = new Float64Array(slots);
    this.fromY = new Float64Array(slots);
  }

  /** Where the new row begins. The caller fills in the rest, and reads `fences` afterwards: it may have grown. */
  addFence(slot: number): number {
    if (this.fencesLength === this.fences.length) {
      const larger = new Float64Array(2 * this.fences.length);
      larger.set(this.fences);
      this.fences = larger;
    }
    this.fences[this.fencesLength] = slot;
    this.fencesLength += 4;
    return this.fencesLength - 4;
  }
}
