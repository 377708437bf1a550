import { roundedTo } from '../../common/numbers.ts';
import type { Position } from '../../ground/types.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Person, Spot } from '../person.ts';
import type { Scene } from '../scene.ts';
import type { QueueLine } from '../spots/queue-line.ts';
import type { QueueHistory } from '../stored-run.ts';
import { Forecast } from './forecast.ts';
import type { ServicePoint } from './service-point.ts';

const { choice } = CROWD_PARAMETERS;
/** From the head of the queue to the door. */
const STEP_UP_SECONDS = 1;
/** Places in a forecast: those being served come before the queue, and the queue before those on their way. */
const ORDER = { served: -2e6, queue: -1e6, tieBreak: 1e-6 };

export interface QueueSetting {
  place: string;
  capacity: number;
  makeLine(): QueueLine;
  /** For those for whom the line has no room. */
  waitingSpot(person: Person): Spot | undefined;
  onTurn(person: Person): void;
}

/** The turns at one place: who is being served, who queues, and who is on the way. */
export class PlaceQueue implements ServicePoint {
  readonly people: Person[] = [];
  readonly history: QueueHistory;
  private readonly scene: Scene;
  private readonly setting: QueueSetting;
  private readonly served = new Set<Person>();
  private readonly expected = new Set<Person>();
  private line: QueueLine | undefined;
  private forecast: { madeSeconds: number; of: Forecast } | undefined;

  constructor(scene: Scene, setting: QueueSetting) {
    this.scene = scene;
    this.setting = setting;
    this.history = { place: setting.place, seconds: [], length: [] };
  }

  /** Whether someone who came now would have to queue. */
  get isBusy(): boolean {
    return this.served.size >= this.setting.capacity || this.people.length > 0;
  }

  /** Where the next to join would stand. */
  get tail(): Position | undefined {
    return this.people.length > 0 ? this.line?.pointAt(this.people.length) : undefined;
  }

  /** They are on their way here, or wait for the place to open. */
  expect(person: Person): void {
    if (this.setting.capacity === Infinity) return;
    this.expected.add(person);
    this.forecast = undefined;
  }

  approach(person: Person): void {
    this.expected.delete(person);
    this.people.push(person);
    this.lineUp(this.people.length - 1);
  }

  admit(): void {
    while (this.people.length > 0 && this.served.size < this.setting.capacity) {
      const [first] = this.people.splice(0, 1);
      this.lineUp(0);
      this.setting.onTurn(first);
    }
  }

  serve(person: Person): void {
    if (this.setting.capacity === Infinity) return;
    this.expected.delete(person);
    this.served.add(person);
    this.forecast = undefined;
  }

  /** Whether they were served, queueing or only expected. Those behind move up. */
  release(person: Person): void {
    if (this.setting.capacity === Infinity) return;
    this.forecast = undefined;
    if (this.expected.delete(person) || this.served.delete(person)) return;
    const position = this.people.indexOf(person);
    if (position < 0) return;
    this.people.splice(position, 1);
    this.lineUp(position);
  }

  /** From their arrival, or from now if they stand in the queue. A wait for the place to open is not part of it. */
  expectedWaitSeconds(person: Person, arrivalSeconds: number): number {
    const { madeSeconds, of } = this.freshForecast();
    const position = this.people.indexOf(person);
    const order = position < 0 ? this.orderOf(person, arrivalSeconds) - madeSeconds : ORDER.queue + position;
    if (order === Infinity) return 0;
    const waitSeconds = of.waitSeconds(order, person.index);
    return position < 0 ? waitSeconds : Math.max(0, madeSeconds + order + waitSeconds - this.scene.seconds);
  }

  /** Of someone who joined now. */
  get waitSecondsNow(): number {
    return this.isBusy ? Math.max(0, this.freshForecast().of.waitSeconds(-1) - 1) : 0;
  }

  /** When they could begin. Of those who wait for the same moment, the first to come is first. */
  private orderOf({ itinerary }: Person, arrivalSeconds: number): number {
    const { world, seconds } = this.scene;
    const start = world.earliestStart({ place: this.setting.place, window: itinerary.visit.window }, arrivalSeconds);
    return start + ORDER.tieBreak * (arrivalSeconds - seconds);
  }

  private freshForecast(): { madeSeconds: number; of: Forecast } {
    const { scene } = this;
    const now = scene.seconds;
    if (this.forecast && now - this.forecast.madeSeconds < 1) return this.forecast;
    const of = new Forecast(this.setting.capacity, 0);
    const secondsOf = ({ itinerary }: Person): number =>
      scene.world.duration(itinerary.visit.task, itinerary.record.start ?? now) + STEP_UP_SECONDS;
    for (const person of this.served) {
      const left = Math.max(0, (person.itinerary.record.start ?? now) + secondsOf(person) - now);
      of.add(person.index, ORDER.served + left, left);
    }
    for (const [position, person] of this.people.entries())
      of.add(person.index, ORDER.queue + position, secondsOf(person));
    for (const person of this.expected) {
      const order = this.orderOf(person, this.arrivalOf(person));
      if (order < Infinity) of.add(person.index, order - now, secondsOf(person));
    }
    this.forecast = { madeSeconds: now, of };
    return this.forecast;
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
    return metres <= choice.sightMetres ? scene.seconds + metres / pace.speed : Infinity;
  }

  private lineUp(first: number): void {
    const { scene, people, history, setting } = this;
    this.forecast = undefined;
    this.line ??= setting.makeLine();
    for (let position = first; position < people.length; position++) {
      const person = people[position];
      const point = this.line.pointAt(position);
      if (point) scene.stand(person, 'queueing', point);
      else if (person.stage !== 'queueing')
        scene.takeSpot(person, 'queueing', person.spot ?? setting.waitingSpot(person));
    }
    const seconds = roundedTo(scene.seconds, 1);
    if (history.seconds.at(-1) !== seconds) history.seconds.push(seconds);
    history.length[history.seconds.length - 1] = people.length;
  }
}
