import { LIFT_DOOR_SECONDS, travelMetres } from '../../ground/connectors.ts';
import type { Link, Position } from '../../ground/types.ts';
import { TICK_SECONDS } from '../parameters.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import type { ServicePoint } from '../service/service-point.ts';
import { Forecourt, metresBetween } from '../spots/waiting-spots.ts';
import { BOARDING_METRES, type Landing, Rider } from './rider.ts';

/** The doors are held this long for someone who has been called and cannot get through. */
const HOLD_SECONDS = 20;

interface Trip {
  person: Person;
  fromStop: number;
  toStop: number;
  calledSeconds: number;
}

/** One car. It takes people in the order of their calls, as many as it holds, and sets down the nearest first. */
export class Lift implements ServicePoint {
  private readonly landing: Landing;
  private readonly scene: Scene;
  private readonly link: Link;
  private readonly doors: Position[];
  private readonly forecourts: Forecourt[];
  private waiting: Trip[] = [];
  private boarding: Trip[] = [];
  private aboard: { rider: Rider; toStop: number }[] = [];
  private phase: 'idle' | 'moving' | 'open' = 'idle';
  /** Where the car is, or is going. */
  private stop = 0;
  private untilSeconds = 0;

  constructor(scene: Scene, link: Link, landing: Landing) {
    this.landing = landing;
    this.scene = scene;
    this.link = link;
    this.doors = link.stops.map((stop) => landing.onGround(stop));
    this.forecourts = this.doors.map((door) => new Forecourt(scene.lattice, door));
  }

  approach(person: Person): void {
    const { scene } = this;
    const ride = person.journey.way?.ride;
    if (!ride) return;
    const door = this.doors[ride.fromStop];
    if (person.stage !== 'boarding-lift') this.call(person, ride.fromStop, ride.toStop);
    else if (metresBetween(scene.positionOf(person), door) <= BOARDING_METRES)
      this.landing.take(this.enter(person, ride.toStop));
    else scene.aimAt(person, scene.nextPointTowards(person, door));
  }

  private call(person: Person, fromStop: number, toStop: number): void {
    const trip = { person, fromStop, toStop, calledSeconds: this.scene.seconds };
    this.waiting.push(trip);
    this.wait(trip);
  }

  /** For someone who has been called, and has reached the door. */
  private enter(person: Person, toStop: number): Rider {
    const rider = new Rider(person, this.scene.positionOf(person), this.doors[toStop]);
    this.boarding = this.boarding.filter((trip) => trip.person !== person);
    this.aboard.push({ rider, toStop });
    return rider;
  }

  admit(): void {
    if (this.phase === 'idle') this.depart();
    if (this.phase === 'moving') this.travel();
    if (this.phase === 'open') this.exchange();
  }

  private wait({ person, fromStop }: Trip): void {
    const spot = this.forecourts[fromStop].freeSpot(this.scene.positionOf(person), person);
    this.scene.takeSpot(person, 'awaiting-lift', spot);
  }

  private secondsTo(stop: number): number {
    return travelMetres(this.link, this.stop, stop) / this.link.metresPerSecond;
  }

  private depart(): void {
    const isEmpty = this.aboard.length === 0;
    if (isEmpty && this.waiting.length === 0) return;
    const stops = isEmpty ? [this.waiting[0].fromStop] : this.aboard.map((trip) => trip.toStop);
    const stop = stops.reduce((best, other) => (this.secondsTo(other) < this.secondsTo(best) ? other : best));
    this.untilSeconds = this.scene.seconds + this.secondsTo(stop);
    // An empty car has other business, which the lift's `wait` stands for.
    if (isEmpty) this.untilSeconds = Math.max(this.untilSeconds, this.waiting[0].calledSeconds + this.link.waitSeconds);
    this.stop = stop;
    this.phase = 'moving';
  }

  /** Riders drift to the next stop, which matters only where the stops are not drawn above one another. */
  private travel(): void {
    const secondsLeft = this.untilSeconds - this.scene.seconds;
    const door = this.doors[this.stop];
    const share = TICK_SECONDS / Math.max(TICK_SECONDS, secondsLeft);
    for (const { rider } of this.aboard) {
      rider.x += (door.x - rider.x) * share;
      rider.y += (door.y - rider.y) * share;
      if (secondsLeft <= 0) rider.floor = door.floor;
    }
    if (secondsLeft > 0) return;
    this.phase = 'open';
    this.untilSeconds = this.scene.seconds + LIFT_DOOR_SECONDS;
  }

  /** People get out, then in; then the doors close. */
  private exchange(): void {
    const { scene, stop, landing } = this;
    const leaving = this.aboard.find((trip) => trip.toStop === stop);
    if (leaving) {
      if (landing.stepOff(leaving.rider, true)) this.aboard = this.aboard.filter((trip) => trip !== leaving);
      return;
    }
    const overtime = scene.seconds - this.untilSeconds;
    const hasRoom = this.aboard.length + this.boarding.length < this.link.capacity;
    const next = this.waiting.findIndex((trip) => trip.fromStop === stop);
    if (hasRoom && next >= 0 && overtime < HOLD_SECONDS / 2) {
      const [trip] = this.waiting.splice(next, 1);
      this.boarding.push(trip);
      scene.walk(trip.person, 'boarding-lift');
    } else if (overtime >= (this.boarding.length === 0 ? 0 : HOLD_SECONDS)) {
      for (const trip of this.boarding) this.wait(trip);
      this.waiting = [...this.boarding, ...this.waiting];
      this.boarding = [];
      this.phase = 'idle';
    }
  }
}
