import type { Position } from '../../ground/types.ts';
import type { Person } from '../person.ts';
import type { Way } from '../way/way.ts';

export const BOARDING_METRES = 0.5;

/** Where the way leaves the floor. A drawn edge between floors has its stop 0 on the lower. */
export function boardingStopOf({ ride, route, stop }: Way): number {
  return ride?.fromStop ?? Number(route.floors[stop] > route.floors[stop + 1]);
}

/** Someone on stairs, an escalator, a ramp or a lift. They have no body, but are seen in the frames. */
export class Rider {
  readonly person: Person;
  /** Where they step off. */
  readonly exit: Position;
  x: number;
  y: number;
  floor: number;
  /** Where they were when the tick began. */
  fromX: number;
  fromY: number;
  /** For how long they have found no room to step off. */
  blockedSeconds = 0;

  constructor(person: Person, from: Position, exit: Position) {
    this.person = person;
    this.exit = exit;
    this.x = this.fromX = from.x;
    this.y = this.fromY = from.y;
    this.floor = from.floor;
  }
}

/** What a flight or a lift asks of the scene. */
export interface Landing {
  /** The nearest point at which a body can stand. */
  onGround(at: Position): Position;
  take(rider: Rider): void;
  /** False if there is no room yet. */
  stepOff(rider: Rider, mayWait: boolean): boolean;
}
