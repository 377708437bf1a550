/** What people can tell of the wait at some desks. They know a task's mean duration, and not what each will take. */
import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import { type Desk, serversOf } from './desk.ts';
import { Forecast } from './forecast.ts';

/** Places in a forecast: those being served come before the called, those before the queue, and last those on their way. */
const ORDER = { served: -3e6, called: -2e6, queue: -1e6, tieBreak: 1e-6 };

export class QueueForecast {
  readonly madeSeconds: number;
  private readonly scene: Scene;
  private readonly forecast: Forecast;
  private readonly positions = new Map<Person, number>();

  constructor(scene: Scene, desks: readonly Desk[], queueing: readonly Person[], expected: Iterable<Person>) {
    const now = scene.seconds;
    this.scene = scene;
    this.madeSeconds = now;
    this.forecast = new Forecast(serversOf(desks), 0);
    const isFor = ({ itinerary }: Person): boolean => desks.some(({ place }) => place === itinerary.place);
    const secondsOf = ({ itinerary }: Person): number =>
      scene.world.duration(itinerary.visit.task, itinerary.record.start ?? now);
    for (const desk of desks) {
      for (const person of desk.served.keys()) {
        const left = Math.max(0, (person.itinerary.record.start ?? now) + secondsOf(person) - now);
        this.forecast.add(person.index, ORDER.served + left, left);
      }
      for (const person of desk.called.keys()) this.forecast.add(person.index, ORDER.called, secondsOf(person));
    }
    for (const [position, person] of queueing.filter(isFor).entries()) {
      this.positions.set(person, position);
      this.forecast.add(person.index, ORDER.queue + position, secondsOf(person));
    }
    for (const person of expected) {
      const order = isFor(person) ? this.orderOf(person, person.itinerary.place, this.arrivalOf(person)) : Infinity;
      if (order < Infinity) this.forecast.add(person.index, order - now, secondsOf(person));
    }
  }

  /** Of someone who joined when it was made. */
  get newcomerSeconds(): number {
    return Math.max(0, this.forecast.waitSeconds(-1) - 1);
  }

  /** From their arrival, or from now if they stand in the queue. A wait for the place to open is not part of it. */
  waitSeconds(person: Person, place: number, arrivalSeconds: number): number {
    const { madeSeconds } = this;
    const position = this.positions.get(person);
    const order =
      position === undefined ? this.orderOf(person, place, arrivalSeconds) - madeSeconds : ORDER.queue + position;
    if (order === Infinity) return 0;
    const waitSeconds = this.forecast.waitSeconds(order, person.index);
    return position === undefined ? waitSeconds : Math.max(0, madeSeconds + order + waitSeconds - this.scene.seconds);
  }

  /** When they could begin. Of those who wait for the same moment, the first to come is first. */
  private orderOf({ itinerary }: Person, place: number, arrivalSeconds: number): number {
    const { world, seconds, scenario } = this.scene;
    const visit = { place: scenario.places[place].id, window: itinerary.visit.window };
    return world.earliestStart(visit, arrivalSeconds) + ORDER.tieBreak * (arrivalSeconds - seconds);
  }

  /** Infinite for someone who is too far off for others to tell. */
  private arrivalOf(person: Person): number {
    const { scene } = this;
    const { record, pace } = person.itinerary;
    const { way } = person.journey;
    if (record.arrive !== null) return Math.min(record.arrive, scene.seconds);
    if (!way || !scene.hasBody(person)) return Infinity;
    const { x, y } = scene.positionOf(person);
    const metres = way.tautMetresFrom(x, y);
    return metres <= CROWD_PARAMETERS.choice.sightMetres ? scene.seconds + metres / pace.speed : Infinity;
  }
}
