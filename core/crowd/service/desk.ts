import { sumOf } from '../../common/numbers.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import type { QueueHistory } from '../stored-run.ts';

/** The servers of one place: whom they serve, and who has been called up to be next. */
export class Desk {
  readonly place: number;
  readonly capacity: number;
  readonly history: QueueHistory;
  /** Each with the time at which they will be done. */
  readonly served = new Map<Person, number>();
  /** On their last steps, or at hand. Each with the time at which they should be there. */
  readonly called = new Map<Person, number>();
  /** Those of the called who are at hand, in the order of their coming. */
  readonly ready = new Set<Person>();
  private readonly scene: Scene;

  constructor(scene: Scene, place: number) {
    const { id, capacity = Infinity } = scene.scenario.places[place];
    this.scene = scene;
    this.place = place;
    this.capacity = capacity;
    this.history = { place: id, seconds: [], length: [] };
  }

  get hasFreeServer(): boolean {
    return this.served.size < this.capacity;
  }

  /** Whether every server is taken or promised. */
  get isSpokenFor(): boolean {
    return this.served.size + this.called.size >= this.capacity;
  }

  /** When a server will be free for somebody who is called now. Staff can tell when they are nearly done. */
  get nextFreeSeconds(): number {
    const { world, seconds } = this.scene;
    if (!this.isSpokenFor) return seconds;
    const free = [...this.served.values(), ...new Array<number>(this.capacity - this.served.size).fill(seconds)];
    const first = (): number => free.reduce((best, time, at) => (time < free[best] ? at : best), 0);
    for (const [{ agent, itinerary }, thereSeconds] of this.called) {
      const server = first();
      const start = Math.max(free[server], thereSeconds, seconds);
      free[server] = start + world.duration(itinerary.visit.task, start, agent);
    }
    return free[first()];
  }

  /** True if they were served or called here. */
  release(person: Person): boolean {
    this.ready.delete(person);
    return this.served.delete(person) || this.called.delete(person);
  }
}

export const serversOf = (desks: readonly Desk[]): number => sumOf(desks.map(({ capacity }) => capacity));
