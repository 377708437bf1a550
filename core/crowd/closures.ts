import FlatQueue from 'flatqueue';
import { LAST_CLOCK_SECONDS, secondsOf } from '../common/clock.ts';
import { GateTimes } from '../ground/gate-times.ts';
import { unionOf } from '../ground/gates.ts';
import type { ClosedGates, Gate } from '../ground/types.ts';
import type { Scenario } from '../scenario/scenario.ts';

interface PlaceChange {
  seconds: number;
  closes: boolean;
}

/** What is in fact closed, which may be more than people know. */
export class Closures {
  /** When a gate may next open or close. */
  nextChangeSeconds = -Infinity;
  /** The gates that are closed at the run's clock, red lights aside. */
  shut: ClosedGates = [];
  private readonly times: GateTimes;
  /** By gate. */
  private readonly closed: Uint8Array;
  private readonly due = new FlatQueue<number>();
  private readonly changesOfPlace = new Map<string, PlaceChange[]>();

  constructor(scenario: Scenario, gates: readonly Gate[]) {
    this.times = new GateTimes(scenario, gates, 'all');
    this.closed = new Uint8Array(gates.length);
    for (const gate of gates.keys()) this.due.push(gate, -Infinity);
    for (const { target, time, change } of scenario.events) {
      if (!('place' in target)) continue;
      const changes = this.changesOfPlace.get(target.place) ?? [];
      changes.push({ seconds: secondsOf(time), closes: change === 'close' });
      this.changesOfPlace.set(target.place, changes);
    }
    for (const changes of this.changesOfPlace.values()) changes.sort((a, b) => a.seconds - b.seconds);
  }

  isClosed(gate: number): boolean {
    return this.closed[gate] === 1;
  }

  /** Looks only at the gates whose time has come, and returns them. */
  advanceTo(seconds: number): number[] {
    const { due, times } = this;
    const gates: number[] = [];
    while ((due.peekValue() ?? Infinity) <= seconds) gates.push(due.pop() as number);
    for (const gate of gates) {
      const { isClosed, until } = times.phaseAt(gate, seconds);
      this.closed[gate] = Number(isClosed);
      due.push(gate, until);
      const isShut = isClosed && !times.isSignal(gate, seconds);
      if (isShut === this.shut.includes(gate)) continue;
      this.shut = isShut ? unionOf(this.shut, [gate]) : this.shut.filter((other) => other !== gate);
    }
    this.nextChangeSeconds = due.peekValue() ?? Infinity;
    return gates;
  }

  /** The first moment from `seconds` on at which all of `gates` are open; infinite if there is none. */
  gatesOpenFrom(gates: ClosedGates, seconds: number): number {
    for (let moment = seconds; moment <= Math.max(seconds, LAST_CLOCK_SECONDS) && moment < Infinity; ) {
      const latest = Math.max(moment, ...gates.map((gate) => this.times.opensAt(gate, moment)));
      if (latest === moment) return moment;
      moment = latest;
    }
    return Infinity;
  }

  /** When an event, foreseen or not, next closes the place. */
  placeClosesFrom(place: string, seconds: number): number {
    return (
      this.changesOfPlace.get(place)?.find((change) => change.closes && change.seconds >= seconds)?.seconds ?? Infinity
    );
  }

  /** The first moment from `seconds` on at which its events leave a place open, foreseen or not. Its hours are another matter. */
  placeOpenFrom(place: string, seconds: number): number {
    const changes = this.changesOfPlace.get(place);
    if (!changes) return seconds;
    // A place is still open at the very moment of closing, as with its hours.
    const last = changes.findLast((change) => (change.closes ? change.seconds < seconds : change.seconds <= seconds));
    if (!(last?.closes ?? !changes[0].closes)) return seconds;
    return changes.find((change) => change.seconds > seconds && !change.closes)?.seconds ?? Infinity;
  }
}
