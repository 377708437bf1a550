import { unionOf } from '../../ground/gates.ts';
import type { ClosedGates } from '../../ground/types.ts';
import type { Visit } from '../../planning/schedule.ts';
import type { Crossings } from '../choice/crossings.ts';
import type { Way } from './way.ts';

const NO_GATES: ClosedGates = [];

/** Which way someone is going, and how they are getting on. */
export class Journey {
  /** To the place at hand. */
  way: Way | undefined;
  /** The visit for which that way was found. */
  wayTo: Visit | undefined;
  /** Of that way, once they are asked for. */
  crossings: Crossings | undefined;
  foundClosedGates = NO_GATES;
  /** There is no way round the closed gates: they go as far as they can, and wait. */
  awaitsGate = false;
  /** They are held up by a ticket gate, or by those who wait for it: `gates/` keeps both. */
  queuesAtGate = false;
  /** It is their turn at one, and they are not yet through. */
  isInGate = false;
  nextRerouteSeconds = 0;
  /** From 0 to 1: how much people in front have held them up of late. */
  crowding = 0;
  /** When they last made headway, and how far they then had to go. */
  headwaySeconds = 0;
  headwayMetres = 0;
  wasStuck = false;

  findClosed(gate: number): void {
    this.foundClosedGates = unionOf(this.foundClosedGates, [gate]);
  }

  /** They forget the gates that have opened since they found them closed. */
  keepClosed(gates: ClosedGates): void {
    if (this.foundClosedGates.length > 0)
      this.foundClosedGates = this.foundClosedGates.filter((gate) => gates.includes(gate));
  }

  noteHeadway(seconds: number, remainingMetres: number): void {
    this.headwaySeconds = seconds;
    this.headwayMetres = remainingMetres;
  }
}
