import { remembered } from '../../common/cached.ts';
import { roundedTo } from '../../common/numbers.ts';
import { isVisitOf } from '../../planning/outing.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import type { WaitingGround } from '../spots/waiting-ground.ts';
import { metresBetween } from '../spots/waiting-spots.ts';
import type { Desk } from './desk.ts';
import { QueueForecast } from './queue-forecast.ts';
import type { ServicePoint } from './service-point.ts';

const { earlySeconds, earlyInAreaSeconds } = CROWD_PARAMETERS.turns;
/** No route is sought for somebody whose turn is further off than this. */
const LONGEST_STEP_UP_SECONDS = 180;

/** What a line asks of the visits. */
export interface Turns {
  mayBegin(person: Person, place: number, seconds: number): boolean;
  /** They are to go to that place, and should be there by then. */
  call(person: Person, place: number, thereSeconds: number): void;
}

/** Those who wait for one desk, or for the first free of several. They are called in the order of their coming. */
export class WaitingLine implements ServicePoint {
  readonly desks: Desk[] = [];
  readonly people: Person[] = [];
  /** On their way, or waiting for a place to open. */
  readonly expected = new Set<Person>();
  /** Laid out when the first person comes. */
  ground: WaitingGround | undefined;
  private readonly scene: Scene;
  private readonly turns: Turns;
  /** For each who stands here, the desks that will do. */
  private readonly choices = new Map<Person, readonly Desk[]>();
  private readonly forecasts = new Map<string, QueueForecast>();
  private isCalling = false;

  constructor(scene: Scene, turns: Turns) {
    this.scene = scene;
    this.turns = turns;
  }

  waitsFor(desk: Desk): boolean {
    return this.people.some((person) => this.choices.get(person)?.includes(desk));
  }

  /** That desk, and unless their activity names a place, the others here that offer their task and are open to them. */
  desksFor({ agent, itinerary }: Person, own: Desk): readonly Desk[] {
    if (this.desks.length === 1) return this.desks;
    const { world, scenario } = this.scene;
    const { visit, shunnedPlaces } = itinerary;
    const steps = world.agendaFor(agent).activity.steps.filter((step) => isVisitOf(world, agent, step, visit));
    if (steps.some(({ at }) => at)) return [own];
    return this.desks.filter((desk) => {
      const { id, type } = scenario.places[desk.place];
      const offers = scenario.placeTypes.some((one) => one.id === type && one.tasks?.includes(visit.task));
      return desk === own || (offers && !shunnedPlaces?.has(id));
    });
  }

  /** Of those desks that are open now; of the first if none is. */
  forecastFor(own: Desk, desks: readonly Desk[]): QueueForecast {
    const { scene } = this;
    const isOpen = ({ place }: Desk): boolean =>
      scene.world.openSpans(place).some(([from, to]) => from <= scene.seconds && scene.seconds <= to);
    const open = desks.filter((desk) => desk === own || isOpen(desk));
    const key = open.map(({ place }) => place).join();
    if (scene.seconds - (this.forecasts.get(key)?.madeSeconds ?? 0) >= 1) this.forecasts.delete(key);
    return remembered(this.forecasts, key, () => new QueueForecast(scene, open, this.people, this.expected));
  }

  /** The desks that the last to come would take, which is what a newcomer is likely to. */
  usualDesks(own: Desk): readonly Desk[] {
    const last = this.people.at(-1) ?? [...own.served.keys()].at(-1);
    const desks = last && (this.choices.get(last) ?? this.desksFor(last, own));
    return desks?.includes(own) ? desks : [own];
  }

  forgetForecasts(): void {
    this.forecasts.clear();
  }

  approach(person: Person): void {
    const own = this.desks.find(({ place }) => place === person.itinerary.place) ?? this.desks[0];
    this.expected.delete(person);
    this.people.push(person);
    this.choices.set(person, this.desksFor(person, own));
    this.lineUp(this.people.length - 1);
  }

  /** Those behind move up. */
  remove(person: Person): void {
    if (!this.choices.delete(person)) return;
    const position = this.people.indexOf(person);
    this.people.splice(position, 1);
    this.lineUp(position);
  }

  /** Calls those who must set off now to be at a desk as it comes free. */
  admit(): void {
    if (this.isCalling) return;
    this.isCalling = true;
    while (this.people.length > 0 && this.callOne());
    this.isCalling = false;
  }

  private callOne(): boolean {
    const { seconds } = this.scene;
    const free = new Map(this.desks.map((desk) => [desk, desk.nextFreeSeconds]));
    for (const [desk, time] of free) if (time > seconds + LONGEST_STEP_UP_SECONDS) free.delete(desk);
    for (const person of this.people) {
      if (free.size === 0) break;
      const turn = this.firstTurnOf(person, free);
      if (!turn) continue;
      const { desk, freeSeconds, walkSeconds } = turn;
      const early = this.scene.scenario.places[desk.place].area ? earlyInAreaSeconds : earlySeconds;
      if (freeSeconds <= seconds + (this.scene.hasBody(person) ? walkSeconds + early : 0)) {
        this.remove(person);
        this.turns.call(person, desk.place, seconds + walkSeconds);
        return true;
      }
      // Nobody behind them takes a desk that they are waiting for.
      for (const wanted of this.choices.get(person) ?? []) free.delete(wanted);
    }
    return false;
  }

  /** At the desk that is free first, and of several the nearest. */
  private firstTurnOf(person: Person, free: ReadonlyMap<Desk, number>) {
    const turns = (this.choices.get(person) ?? []).flatMap((desk) => {
      const freeSeconds = free.get(desk);
      if (freeSeconds === undefined || !this.turns.mayBegin(person, desk.place, freeSeconds)) return [];
      return { desk, freeSeconds, walkSeconds: this.metresTo(person, desk) / person.itinerary.pace.speed };
    });
    return turns.sort((a, b) => a.freeSeconds - b.freeSeconds || a.walkSeconds - b.walkSeconds).at(0);
  }

  private metresTo(person: Person, { place }: Desk): number {
    const { scene } = this;
    if (!scene.hasBody(person)) return 0;
    const [from, to] = [scene.positionOf(person), scene.world.navigation.positions[place]];
    const isInSight = from.floor === to.floor && scene.walls.isClear(from.floor, from.x, from.y, to.x, to.y);
    if (isInSight && !scene.scenario.places[place].area) return metresBetween(from, to);
    return scene.routerFor(person).route(from, place)?.metres ?? metresBetween(from, to);
  }

  private lineUp(first: number): void {
    const { scene, people, ground } = this;
    this.forgetForecasts();
    for (let position = first; position < people.length; position++) {
      const person = people[position];
      const point = ground?.pointAt(position);
      if (point) scene.stand(person, 'queueing', point);
      else if (person.stage !== 'queueing') scene.takeSpot(person, 'queueing', person.spot ?? ground?.freeSpot(person));
    }
    const seconds = roundedTo(scene.seconds, 1);
    for (const desk of this.desks) {
      const { history } = desk;
      if (history.seconds.at(-1) !== seconds) history.seconds.push(seconds);
      const waiting = this.desks.length > 1 ? people.filter((one) => this.choices.get(one)?.includes(desk)) : people;
      history.length[history.seconds.length - 1] = waiting.length;
    }
  }
}
