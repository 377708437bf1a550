import { roundedTo } from '../../common/numbers.ts';
import type { TimedCall } from '../../scenario/vehicles/calls.ts';
import type { Person } from '../person.ts';
import type { CallFigures } from '../stored-run.ts';

/** One call of a vehicle during a run. */
export class Stand {
  readonly call: TimedCall;
  /** False if it has no room at all, or the platform is closed. */
  readonly takesPeople: boolean;
  /** Later than the timetable's if the one before was held, or if people are still getting off. */
  opens: number;
  departs: number;
  isOpen = false;
  /** For each door, those who have yet to get off by it. */
  readonly alighting: Person[][];
  alighted = 0;
  boarded = 0;
  leftBehind = 0;
  missed = 0;
  mostPeople = 0;
  mostDensity = 0;

  constructor(call: TimedCall, doors: number, takesPeople: boolean) {
    this.call = call;
    this.takesPeople = takesPeople;
    this.opens = call.opens;
    this.departs = call.departs;
    this.alighting = Array.from({ length: doors }, () => []);
  }

  get isSettingDown(): boolean {
    return this.alighting.some((people) => people.length > 0);
  }

  get roomLeft(): number {
    return this.takesPeople ? this.call.room - this.boarded : 0;
  }

  figuresAt(place: string): CallFigures {
    const { call, alighted, boarded, leftBehind, missed, mostPeople } = this;
    return {
      place,
      time: call.departs,
      ...(call.name !== undefined && { name: call.name }),
      opened: roundedTo(this.opens, 1),
      departed: roundedTo(this.departs, 1),
      alighted,
      boarded,
      leftBehind,
      missed,
      mostPeople,
      mostDensity: roundedTo(this.mostDensity, 2),
    };
  }
}
