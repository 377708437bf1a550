import { type DelayCurve, delayAt } from '../../planning/delays.ts';
import type { World } from '../../planning/world.ts';

const waitOn = (curve: DelayCurve | undefined, seconds: number): number => (curve ? delayAt(curve, seconds) : 0);

/** What regulars have learnt to expect where they cannot see. Places and passages are list indices. */
export class UsualWaits {
  readonly hasPassages: boolean;
  private readonly world: World;

  constructor(world: World) {
    this.world = world;
    this.hasPassages = world.passageDelays.size > 0;
  }

  atPlace(place: number, seconds: number): number {
    return waitOn(this.world.placeDelays.get(place), seconds);
  }

  atPassage(passage: number, seconds: number): number {
    return waitOn(this.world.passageDelays.get(passage), seconds);
  }
}
