import { indexById } from '../../scenario/things.ts';
import { Choices } from '../choice/choices.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import { Platforms } from '../vehicles/platforms.ts';
import { findWay } from '../way/routing.ts';
import type { Way } from '../way/way.ts';
import { Entrances } from './entrances.ts';
import { GateWaits } from './gate-waits.ts';
import { adopt, planRest, type Reason } from './rescheduling.ts';
import { Venues } from './venue.ts';
import { blankRecord } from './visit-records.ts';
import { Visits } from './visits.ts';

/** Someone who has just thought their day over does not do so again for this long. */
const REPLAN_SECONDS = 20;

/** Takes each person from one visit to the next. `Visits` has them while they are at a place. */
export class Itineraries {
  readonly venues: Venues;
  readonly entrances: Entrances;
  readonly visits: Visits;
  readonly platforms: Platforms;
  readonly gateWaits: GateWaits;
  readonly choices: Choices;
  private readonly scene: Scene;
  /** Those who are to be in their starting area before they leave, until they have a spot there. */
  private readonly early = new Set<Person>();
  private readonly taskIndex: Map<string, number>;

  private readonly onSetOut: (person: Person) => void;

  constructor(scene: Scene, onSetOut: (person: Person) => void) {
    this.scene = scene;
    this.onSetOut = onSetOut;
    this.venues = new Venues(scene, {
      mayBegin: (person, place, seconds) => this.visits.mayBegin(person, place, seconds),
      call: (person, place, thereSeconds) => this.visits.takeTurn(person, place, thereSeconds),
    });
    this.gateWaits = new GateWaits(scene);
    this.choices = new Choices(scene, this.venues, (person, plan, reason) => {
      this.visits.leaveQueue(person, 'queue');
      adopt(scene, person, plan, reason);
      this.setOut(person);
    });
    this.entrances = new Entrances(scene);
    this.visits = new Visits(scene, this.venues, {
      setOut: (person) => this.setOut(person),
      awaitsVehicle: (person) => this.platforms.receive(person),
      leavesQueue: (person) => this.choices.leavesQueue(person, true),
    });
    this.platforms = new Platforms(scene, this.venues, {
      alighted: (person) => this.onAppeared(person),
      boarded: (person) => this.visits.board(person),
      stranded: (person, words) => this.visits.giveUp(person, words),
    });
    this.taskIndex = indexById(scene.scenario.tasks);
  }

  beginDay(person: Person): void {
    const { scene } = this;
    person.itinerary.place = scene.world.placeIndex(person.schedule.from);
    const { present } = scene.scenario.populations[person.population];
    const start = present ? this.venues.at(person.itinerary.place) : undefined;
    if (start?.area && !start.place.vehicle && person.schedule.leave > scene.seconds) {
      this.early.add(person);
      this.entrances.request(person, start);
      return;
    }
    scene.alarms.set(person, person.schedule.leave, () => {
      person.seeAt(this.venues.at(person.itinerary.place).door);
      this.setOut(person);
    });
  }

  /** For `entrances` to call. */
  readonly onAppeared = (person: Person): void => {
    if (this.early.delete(person)) {
      this.awaitDeparture(person);
      return;
    }
    person.itinerary.leftSeconds ??= this.scene.seconds;
    this.beginLeg(person);
  };

  /** Sends the person to the visit at hand from wherever they are, or out of the scene if there is none. */
  setOut(person: Person): void {
    const { scene } = this;
    this.onSetOut(person);
    if (person.itinerary.ahead.length === 0) {
      person.itinerary.leftSeconds ??= scene.seconds;
      person.itinerary.records.length = person.itinerary.done.length;
      person.ledger.spend(scene.seconds, 'nothing');
      person.trail.end();
      scene.vanish(person, 'gone');
      return;
    }
    const from = this.venues.at(person.itinerary.place);
    const staysHere = person.itinerary.visit.place === from.place.id;
    from.queue.release(person);
    this.takeUpVisit(person);
    this.venues.at(person.itinerary.place).expect(person);
    person.ledger.spend(scene.seconds, 'walking', person.itinerary.pace.cost);
    if (scene.hasBody(person)) this.beginLeg(person);
    else if (staysHere && !from.area) {
      person.itinerary.leftSeconds ??= scene.seconds;
      this.visits.arrive(person, 0);
    } else if (!this.platforms.setDown(person, from)) this.entrances.request(person, from);
  }

  /** False if they have only just done so, or find nothing better than to carry on. */
  reschedule(person: Person, reason: Reason): boolean {
    const { scene } = this;
    if (scene.seconds < person.itinerary.nextReplanSeconds) return false;
    person.itinerary.nextReplanSeconds = scene.seconds + REPLAN_SECONDS;
    const plan = planRest(scene, person);
    // Nobody vanishes in the street for lack of a plan.
    if (!plan || plan.visits.length === 0) return false;
    adopt(scene, person, plan, reason);
    this.setOut(person);
    return true;
  }

  /** To the door, or to the edge of the area once that is in view. */
  metresToGo(person: Person, way: Way): number {
    const { area } = this.venues.at(person.itinerary.place);
    const isInView = area && way.endsAtGoal && way.next === way.stop;
    return isInView ? area.leastMetresFrom(person.seenFloor, person.seenX, person.seenY) : way.remainingMetres;
  }

  /** Opens and closes the gates whose time has come; those who were barred try again. */
  changeGates(): void {
    const { scene } = this;
    const { closures } = scene;
    const { shut } = closures;
    const gates = closures.advanceTo(scene.seconds + 1e-6);
    for (const gate of gates) scene.walls.setClosed(gate, closures.isClosed(gate));
    const isShutChanged = closures.shut !== shut;
    if (isShutChanged) for (const { journey } of scene.people) journey.keepClosed(closures.shut);
    for (const person of this.gateWaits.release(isShutChanged ? [...gates, undefined] : gates)) {
      person.journey.awaitsGate = false;
      this.beginLeg(person);
    }
  }

  /** Their day has not begun, so standing there costs them nothing. */
  private awaitDeparture(person: Person): void {
    const { scene } = this;
    scene.stand(person, 'busy');
    person.stage = 'waiting';
    scene.alarms.set(person, person.schedule.leave, () => {
      person.itinerary.leftSeconds = scene.seconds;
      this.setOut(person);
    });
  }

  private beginLeg(person: Person): void {
    const { x, y, floor } = this.scene.positionOf(person);
    person.trail.begin(x, y, floor, this.scene.seconds);
    person.itinerary.nextReviewSeconds = 0;
    if (findWay(this.scene, person)) this.scene.walk(person);
    else this.faceClosedWay(person);
  }

  /** With no way round, they wait for the gates if that is soon enough, and else think again. */
  private faceClosedWay(person: Person): void {
    const { scene } = this;
    const { place, latestStart } = person.itinerary.visit;
    const reachedSeconds = scene.seconds + (person.journey.way?.remainingMetres ?? 0) / person.itinerary.pace.speed;
    const opensInTime = scene.closures.gatesOpenFrom(person.journey.foundClosedGates, reachedSeconds) <= latestStart;
    const mayThinkAgain = !opensInTime && !person.itinerary.isLetIn;
    if (mayThinkAgain && this.reschedule(person, { cause: 'way-closed', words: 'Found no open way', place })) return;
    person.journey.awaitsGate = true;
    if (findWay(scene, person)) scene.walk(person);
    else this.gateWaits.bar(person);
  }

  private takeUpVisit(person: Person): void {
    const { visit, records, done } = person.itinerary;
    const walkedMetres = records[done.length]?.walkedMetres ?? 0;
    records.length = done.length;
    records.push({ ...blankRecord(person, visit, records), walkedMetres });
    person.journey.awaitsGate = false;
    person.itinerary.unqueuedStartSeconds = undefined;
    person.itinerary.place = this.scene.world.placeIndex(visit.place);
    person.itinerary.task = this.taskIndex.get(visit.task) ?? 0;
    person.itinerary.pace = person.agent.paces.find((pace) => pace.id === visit.pace) ?? person.agent.paces[0];
  }
}
