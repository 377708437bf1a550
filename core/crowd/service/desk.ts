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
  private readonly hasSeats: boolean;

  constructor(scene: Scene, place: number) {
    const { id, area, capacity = Infinity } = scene.scenario.places[place];
    this.scene = scene;
    this.place = place;
    this.capacity = capacity;
    this.hasSeats = area !== undefined;
    this.history = { place: id, seconds: [], length: [] };
  }

  get hasFreeServer(): boolean {
    return this.takenBy(this.served) < this.capacity;
  }

  /** Whether every server is taken or promised. */
  get isSpokenFor(): boolean {
    return this.takenBy(this.served) + this.takenBy(this.called) >= this.capacity;
  }

  /** When a server will be free for somebody who is called now. Staff can tell when they are nearly done. */
  get nextFreeSeconds(): number {
    const { world, seconds } = this.scene;
    if (!this.isSpokenFor) return seconds;
    const taken = [...this.served].flatMap(([person, until]) => new Array<number>(this.serversFor(person)).fill(until));
    // A party that came to the last free seat may have squeezed in.
    const free = [...taken, ...new Array<number>(this.capacity).fill(seconds)]
      .sort((a, b) => b - a)
      .slice(0, this.capacity);
    const first = (): number => free.reduce((best, time, at) => (time < free[best] ? at : best), 0);
    for (const [person, thereSeconds] of this.called) {
      const start = Math.max(free[first()], thereSeconds, seconds);
      const until = start + world.duration(person.itinerary.visit.task, start, person.agent);
      for (let seat = 0; seat < this.serversFor(person); seat++) free[first()] = until;
    }
    return free[first()];
  }

  /** A desk serves a party as one. In an area, such as a café, each of them takes a seat. */
  private serversFor({ company }: Person): number {
    return this.hasSeats && company ? Math.min(company.length, this.capacity) : 1;
  }

  private takenBy(people: ReadonlyMap<Person, number>): number {
    if (!this.hasSeats) return people.size;
    let taken = 0;
    for (const person of people.keys()) taken += this.serversFor(person);
    return taken;
  }

  /** True if they were served or called here. */
  release(person: Person): boolean {
    this.ready.delete(person);
    return this.served.delete(person) || this.called.delete(person);
  }
}

export const serversOf = (desks: readonly Desk[]): number => sumOf(desks.map(({ capacity }) => capacity));
