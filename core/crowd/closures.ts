import { secondsOf } from '../common/clock.ts';
import { gatePeriods } from '../ground/gates.ts';
import type { ClosedGates, Gate, GatePeriod } from '../ground/types.ts';
import type { Scenario } from '../scenario/scenario.ts';

interface PlaceChange {
  seconds: number;
  closes: boolean;
}

/** What is in fact closed, which may be more than people know. */
export class Closures {
  /** The gates that are closed at the run's clock. */
  now: ClosedGates = [];
  /** When that next changes. */
  nextChangeSeconds = -Infinity;
  private readonly actual: GatePeriod[];
  private readonly changesOfPlace = new Map<string, PlaceChange[]>();

  constructor(scenario: Scenario, gates: readonly Gate[]) {
    this.actual = gatePeriods(scenario, gates, 'all');
    for (const { target, time, change } of scenario.events) {
      if (!('place' in target)) continue;
      const changes = this.changesOfPlace.get(target.place) ?? [];
      changes.push({ seconds: secondsOf(time), closes: change === 'close' });
      this.changesOfPlace.set(target.place, changes);
    }
    for (const changes of this.changesOfPlace.values()) changes.sort((a, b) => a.seconds - b.seconds);
  }

  advanceTo(seconds: number): void {
    const period = this.actual.find(({ span }) => seconds < span[1]);
    this.now = period?.closedGates ?? this.now;
    this.nextChangeSeconds = period?.span[1] ?? Infinity;
  }

  /** The first moment from `seconds` on at which all of `gates` are open; infinite if there is none. */
  gatesOpenFrom(gates: ClosedGates, seconds: number): number {
    const period = this.actual.find(
      ({ span, closedGates }) => seconds < span[1] && !gates.some((gate) => closedGates.includes(gate)),
    );
    return Math.max(seconds, period?.span[0] ?? Infinity);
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
