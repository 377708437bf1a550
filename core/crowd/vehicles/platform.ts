import { earliestIn } from '../../planning/spans.ts';
import { callInWords, callsOnDay, type PlatformPlace } from '../../scenario/vehicles/calls.ts';
import type { Venue } from '../life/venue.ts';
import { CROWD_PARAMETERS, TICK_SECONDS } from '../parameters.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import type { VisitRecord } from '../stored-run.ts';
import { Doors } from './doors.ts';
import { PlatformGround } from './platform-ground.ts';
import { Stand } from './stand.ts';

const { rethinkTicks, partyMetres } = CROWD_PARAMETERS.vehicles;
const CENSUS_TICKS = 10;

/** What a platform asks of the rest of someone's day. */
export interface Onward {
  /** They stand on the platform, just off a vehicle. */
  alighted(person: Person): void;
  boarded(person: Person): void;
  /** Nothing more leaves from here. `words` is the first half of a sentence. */
  stranded(person: Person, words: string): void;
}

interface Passenger {
  person: Person;
  /** Of the visit that they wait for. A new plan gives them another. */
  record: VisitRecord;
  /** They take nothing that leaves before this. */
  notBefore: number;
  door: number;
  /** They make for the open door, and no longer stand on their spot. */
  isBoarding: boolean;
}

/** A platform during a run: vehicles open their doors, set people down, take others on, and leave. */
export class Platform {
  readonly place: PlatformPlace;
  readonly stands: Stand[];
  private readonly scene: Scene;
  private readonly onward: Onward;
  private readonly ground: PlatformGround;
  private readonly doors: Doors;
  private readonly passengers = new Map<Person, Passenger>();
  /** The stand that is here or comes next. */
  private next = 0;

  constructor(scene: Scene, place: PlatformPlace, venue: Venue, onward: Onward) {
    this.scene = scene;
    this.place = place;
    this.onward = onward;
    this.ground = new PlatformGround(scene, place, venue);
    this.doors = new Doors(scene, this.ground);
    const open = scene.world.openSpans(scene.world.placeIndex(place.id));
    this.stands = callsOnDay(place.vehicle, scene.scenario.day).map((call) => {
      const from = Math.max(earliestIn(open, call.opens), scene.closures.placeOpenFrom(place.id, call.opens));
      return new Stand(call, this.ground.doorsteps.length, from <= call.lastCall);
    });
  }

  get isSettingDown(): boolean {
    return this.stands[this.next]?.isSettingDown || this.stands[this.next + 1]?.isSettingDown || false;
  }

  /** Someone aboard gets off by the door that is nearest to the spot from which their day was planned. */
  setDown(person: Person): boolean {
    const { world } = this.scene;
    this.catchUp();
    const stand = this.stands.find(({ call }, order) => order >= this.next && call.departs > person.schedule.leave);
    const spot = world.spotOf(person.lead.agent, world.placeIndex(this.place.id));
    stand?.alighting[this.ground.nearestDoor(spot ? this.ground.frame.alongOf(spot.x, spot.y) : 0)].push(person);
    return stand !== undefined;
  }

  /** Someone has come on to the platform to board. */
  receive(person: Person): void {
    const { scene } = this;
    const { record, visit } = person.itinerary;
    this.catchUp();
    this.forget(person);
    record.arrive = scene.seconds;
    const passenger = { person, record, notBefore: visit.window?.[0] ?? -Infinity, door: 0, isBoarding: false };
    const planned = this.standAt(record.planned?.place === this.place.id ? record.planned.start : NaN);
    const hasGone = planned && this.stands.indexOf(planned) < this.next;
    if (!this.waitsOn(passenger, hasGone ? `Missed the ${callInWords(planned.call)}` : undefined, 'delay')) return;
    if (scene.hasBody(person)) this.join(passenger);
  }

  /** The one that the timetable has at the platform at that time. */
  standAt(seconds: number): Stand | undefined {
    return this.stands.find(({ call }) => call.opens <= seconds && seconds < call.departs);
  }

  step(): void {
    const { ticks, stepper } = this.scene;
    this.catchUp();
    const stand = this.stands[this.next];
    if (ticks % CENSUS_TICKS === 0) this.takeCensus();
    if (!stand?.isOpen) return;
    for (const { person, record } of this.passengers.values())
      if (person.itinerary.record !== record || !this.scene.hasBody(person)) this.forget(person);
    if (stepper.isAboutToSort) this.letOff(stand);
    this.letOn(stand);
  }

  /** The clock jumps while nobody is about, so several may have come and gone. */
  private catchUp(): void {
    const { seconds } = this.scene;
    for (let stand = this.stands[this.next]; stand && seconds >= stand.opens - 1e-6; stand = this.stands[this.next]) {
      if (!stand.isOpen) this.doors.open();
      stand.isOpen = true;
      if (stand.isSettingDown) stand.departs = Math.max(stand.departs, seconds + TICK_SECONDS);
      if (seconds < stand.departs - 1e-6) return;
      this.next++;
      this.seeOff(stand);
    }
  }

  /** Those who have just got off count for their own vehicle until the next is nearer. */
  private takeCensus(): void {
    const { seconds } = this.scene;
    const [before, coming] = [this.stands[this.next - 1], this.stands[this.next]];
    const stand =
      !coming || (before && seconds - before.departs < coming.opens - seconds && before.alighted > 0) ? before : coming;
    if (!stand) return;
    const { people, density } = this.ground.census();
    stand.mostPeople = Math.max(stand.mostPeople, people);
    stand.mostDensity = Math.max(stand.mostDensity, density);
  }

  private wants({ notBefore }: Passenger, stand: Stand): boolean {
    return stand.takesPeople && stand.call.lastCall >= notBefore;
  }

  private awaitedBy(passenger: Passenger): Stand | undefined {
    return this.stands.find((stand, order) => order >= this.next && this.wants(passenger, stand));
  }

  /** False if nothing more leaves, and they give up. `mishap` is what has just gone wrong, if anything. */
  private waitsOn(passenger: Passenger, mishap: string | undefined, cause: 'delay' | 'queue'): boolean {
    const { person } = passenger;
    const awaited = this.awaitedBy(passenger);
    if (!awaited) {
      this.forget(person);
      this.onward.stranded(person, mishap ? `${mishap}, found nothing later` : 'Found that nothing more leaves');
    } else if (mishap) {
      const message = `${mishap}, and waited for the ${callInWords(awaited.call)}.`;
      this.scene.note(person, { kind: 'rescheduled', cause, place: this.place.id, message });
      person.itinerary.hasReplanned = true;
    }
    return awaited !== undefined;
  }

  private join(passenger: Passenger): void {
    const { person } = passenger;
    const secondsInHand = (this.awaitedBy(passenger)?.opens ?? 0) - this.scene.seconds;
    passenger.door = this.companionsOf(person)[0]?.door ?? this.doors.toWaitAt(person, Math.max(0, secondsInHand));
    this.passengers.set(person, passenger);
    this.doors.boarders[passenger.door]++;
    this.standBack(passenger);
  }

  private forget(person: Person): void {
    const passenger = this.passengers.get(person);
    if (passenger) this.doors.boarders[passenger.door]--;
    this.passengers.delete(person);
  }

  /** Those of their party who wait here, they among them. */
  private companionsOf(person: Person): Passenger[] {
    return (person.company ?? [person]).flatMap((member) => this.passengers.get(member) ?? []);
  }

  private standBack(passenger: Passenger): void {
    passenger.isBoarding = false;
    this.scene.takeSpot(passenger.person, 'waiting', this.ground.waitingSpot(passenger.person, passenger.door));
  }

  private makeFor(passenger: Passenger, door: number): void {
    const { person } = passenger;
    const { scene, doors } = this;
    doors.boarders[passenger.door]--;
    doors.boarders[door]++;
    passenger.door = door;
    passenger.isBoarding = true;
    scene.stand(person, 'waiting', this.ground.doorsteps[door]);
    scene.bodies.setPace(scene.bodies.slotOf[person.index], person.itinerary.pace.speed);
  }

  private letOff(stand: Stand): void {
    for (const [door, aboard] of stand.alighting.entries()) {
      while (aboard.length > 0 && this.doors.isFree(door)) {
        const landing = this.doors.landingFor(aboard[0], door);
        if (!landing) break;
        const [person] = aboard.splice(0, 1);
        this.doors.pass(door, 1);
        stand.alighted++;
        this.scene.appear(person, landing);
        this.onward.alighted(person);
      }
    }
  }

  private letOn(stand: Stand): void {
    const { doors } = this;
    const lines = this.ground.doorsteps.map((): { passenger: Passenger; metres: number }[] => []);
    for (const passenger of this.passengers.values()) {
      const { person, door } = passenger;
      if (this.wants(passenger, stand)) lines[door].push({ passenger, metres: doors.metresShort(person, door) });
    }
    for (const [door, line] of lines.entries()) {
      line.sort((a, b) => a.metres - b.metres);
      for (const [rank, { passenger, metres }] of line.entries()) {
        if (!this.passengers.has(passenger.person)) continue;
        if (this.companionsOf(passenger.person).length > stand.roomLeft) {
          if (passenger.isBoarding) this.standBack(passenger);
        } else if (metres <= 0 && doors.isFree(door) && stand.alighting[door].length === 0)
          this.board(passenger, stand);
        else this.approach(passenger, stand, rank, metres);
      }
    }
  }

  /** People keep to their spots until their door is clear, and go to another if that is quicker. */
  private approach(passenger: Passenger, stand: Stand, rank: number, metres: number): void {
    const { person, door } = passenger;
    const [first, ...others] = this.companionsOf(person);
    const ahead = (other: number): number =>
      stand.alighting[other].length + (other === door ? rank : this.doors.boarders[other] + 1);
    const isThinking = (this.scene.ticks + person.index) % rethinkTicks === 0;
    const own = isThinking && (rank > 0 || metres > 0) ? this.doors.quickest(person, ahead) : door;
    const best = others.length > 0 && first !== passenger ? first.door : own;
    const isClear = stand.alighting[best].length === 0;
    if (isClear && (best !== door || !passenger.isBoarding)) this.makeFor(passenger, best);
  }

  /** A party gets on together, or not at all. */
  private board({ person, door }: Passenger, stand: Stand): void {
    const together = this.companionsOf(person);
    if (
      together.some((member) => this.doors.metresShort(member.person, door) > partyMetres * Math.sqrt(together.length))
    )
      return;
    this.doors.pass(door, together.length);
    stand.boarded += together.length;
    for (const member of together) {
      this.forget(member.person);
      this.onward.boarded(member.person);
    }
  }

  private seeOff(stand: Stand): void {
    const coming = this.stands[this.next];
    if (coming && coming.opens < stand.departs) {
      coming.departs += stand.departs - coming.opens;
      coming.opens = stand.departs;
    }
    const waiting = [...this.passengers.values()].filter(({ person, record }) => person.itinerary.record === record);
    const sizes = waiting.map(({ person }) => this.companionsOf(person).length);
    for (const [order, passenger] of waiting.entries()) {
      if (this.wants(passenger, stand)) this.leaveBehind(passenger, stand, sizes[order] > stand.roomLeft);
    }
  }

  /** Whoever came too late to reach a door was not left behind. */
  private leaveBehind(passenger: Passenger, stand: Stand, isFull: boolean): void {
    const { person, record } = passenger;
    const name = `the ${callInWords(stand.call)}`;
    const wasInTime = (record.arrive ?? 0) <= stand.call.lastCall;
    if (wasInTime) {
      stand.leftBehind++;
      const cause = isFull ? 'full' : 'doors-closed';
      person.itinerary.notBoarded = [
        ...person.itinerary.notBoarded,
        { place: this.place.id, time: stand.call.departs, cause },
      ];
    }
    const why = isFull ? 'was full' : 'closed its doors';
    const mishap = wasInTime ? `Was left behind when ${name} ${why}` : `Just missed ${name}`;
    if (this.waitsOn(passenger, mishap, wasInTime ? 'queue' : 'delay') && passenger.isBoarding)
      this.standBack(passenger);
  }
}
