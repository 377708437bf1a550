import { LAST_CLOCK_SECONDS, type TimeSpan } from '../common/clock.ts';
import { changesOf, isCyclingAt, type Phase, phaseAt, type TimedChange } from '../scenario/event-times.ts';
import { calendarOf, hoursFault, openSpans } from '../scenario/hours.ts';
import type { Scenario } from '../scenario/scenario.ts';
import type { ClosedGates, Gate } from './types.ts';

interface Timetable {
  hours: TimeSpan[] | undefined;
  changes: TimedChange[];
}

const JUST_BEFORE_SECONDS = 1e-3;

/** Hours are known for 48 hours, and then stay as they are. */
function phaseByHours(hours: readonly TimeSpan[], seconds: number): Phase {
  const span = hours.find(([, to]) => Math.min(seconds, LAST_CLOCK_SECONDS) < to);
  if (!span || seconds < span[0]) return { isClosed: true, until: span?.[0] ?? Infinity };
  return { isClosed: false, until: span[1] > LAST_CLOCK_SECONDS ? Infinity : span[1] };
}

/** When each gate is closed. A door is open when both its hours and its events say so. */
export class GateTimes {
  /** By gate. */
  readonly timetables: readonly Timetable[];
  private last = { by: Number.NaN, change: -Infinity };

  /** `known` leaves out the events that people find only on arrival. */
  constructor(scenario: Scenario, gates: readonly Gate[], knowledge: 'known' | 'all') {
    const told = scenario.events.filter(({ known, cycle }) => knowledge === 'all' || known !== false || cycle);
    const eventById = new Map(told.map((event) => [event.id, event]));
    const hoursOfDoor = new Map<string | undefined, string | undefined>(
      scenario.map.doors.map(({ id, hours }) => [id, hours]),
    );
    this.timetables = gates.map(({ door, events }) => {
      const text = hoursOfDoor.get(door);
      const isReadable = text !== undefined && !hoursFault(text, scenario.day.country);
      return {
        hours: isReadable ? openSpans(text, calendarOf(scenario)) : undefined,
        changes: changesOf(events.flatMap((id) => eventById.get(id) ?? [])),
      };
    });
  }

  phaseAt(gate: number, seconds: number): Phase {
    const { hours, changes } = this.timetables[gate];
    const byEvents = phaseAt(changes, seconds);
    if (!hours) return byEvents;
    const byHours = phaseByHours(hours, seconds);
    if (byHours.isClosed) return byHours;
    return byEvents.isClosed ? byEvents : { isClosed: false, until: Math.min(byEvents.until, byHours.until) };
  }

  /** The first moment from `seconds` on at which the gate is open; infinite if there is none. */
  opensAt(gate: number, seconds: number): number {
    let moment = seconds;
    while (moment < Infinity) {
      const { isClosed, until } = this.phaseAt(gate, moment);
      if (!isClosed) break;
      moment = until;
    }
    return moment;
  }

  /** Whether it opens and closes in a cycle then, within its hours. */
  isSignal(gate: number, seconds: number): boolean {
    const { hours, changes } = this.timetables[gate];
    return isCyclingAt(changes, seconds) && !(hours && phaseByHours(hours, seconds).isClosed);
  }

  /** Without the red lights, which are waited for. Each set of these is worth a network; sets of red lights are endless. */
  shutAt(seconds: number): ClosedGates {
    return [...this.timetables.keys()].filter(
      (gate) => this.phaseAt(gate, seconds).isClosed && !this.isSignal(gate, seconds),
    );
  }

  /** Those that do not open again within the span, red lights aside. */
  closedThroughout([from, to]: TimeSpan): ClosedGates {
    const closed: number[] = [];
    for (let gate = 0; gate < this.timetables.length; gate++) if (this.staysShut(gate, from, to)) closed.push(gate);
    return closed;
  }

  staysShut(gate: number, from: number, to: number): boolean {
    return !this.isSignal(gate, from) && this.opensAt(gate, from) > to;
  }

  /** From the first moment of a span at which the gate is closed to the last; undefined if it never is. */
  closedSpanIn(gate: number, [from, to]: TimeSpan): TimeSpan | undefined {
    let span: TimeSpan | undefined;
    for (let moment = from; moment <= to; ) {
      const { isClosed, until } = this.phaseAt(gate, moment);
      if (isClosed) span = [span?.[0] ?? moment, Math.min(to, until)];
      moment = until;
    }
    return span;
  }

  /** No gate opens or closes later within the span; minus infinity if none does at all. */
  lastChangeIn([from, to]: TimeSpan): number {
    if (this.last.by !== to) {
      const changes = this.timetables.map((_, gate) => this.lastChangeOf(gate, to));
      this.last = { by: to, change: changes.reduce((a, b) => Math.max(a, b), -Infinity) };
    }
    return this.last.change > from ? this.last.change : -Infinity;
  }

  private lastChangeOf(gate: number, by: number): number {
    if (this.isSignal(gate, by)) return by;
    const { hours = [], changes } = this.timetables[gate];
    const isChange = (seconds: number): boolean =>
      this.isSignal(gate, seconds - JUST_BEFORE_SECONDS) ||
      this.phaseAt(gate, seconds - JUST_BEFORE_SECONDS).isClosed !== this.phaseAt(gate, seconds).isClosed;
    const moments = [...hours.flat(), ...changes.map(({ seconds }) => seconds)].sort((a, b) => b - a);
    return moments.find((seconds) => seconds <= by && isChange(seconds)) ?? -Infinity;
  }
}
