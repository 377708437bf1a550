import { durationInWords } from '../../common/clock.ts';
import { roundedTo } from '../../common/numbers.ts';
import { effortRateOf, loadAfter, placeEffortOf } from '../../planning/costs.ts';
import { BRIEF_SECONDS } from '../../planning/outing.ts';
import { TICK_SECONDS } from '../parameters.ts';
import type { Person, Stage } from '../person.ts';
import type { Scene } from '../scene.ts';
import type { MomentCause, VisitRecord } from '../stored-run.ts';
import { findWay } from '../way/routing.ts';
import { noteLateness } from './punctuality.ts';
import { adopt, type Plan, planRest, planToSkip, type Reason, titleOf } from './rescheduling.ts';
import type { Venue, Venues } from './venue.ts';

/** Nobody is turned away for being a moment late: the crowd's clock runs in ticks, and the planner's does not. */
const GRACE_SECONDS = 2;
/** Orders those who wait for the same moment by how long they have waited, and comes to far less than a tick. */
const FIRST_COME_SHARE = 1e-8;

/** What a visit asks of the rest of the day. */
export interface Onward {
  setOut(person: Person): void;
  /** True if they have come to a platform, which has them until they board. */
  awaitsVehicle(person: Person): boolean;
  /** True if the queue that they see has sent them elsewhere. */
  leavesQueue(person: Person): boolean;
}

/** What happens at a place: waiting for it to open, queueing, being let in, the task, and being turned away. */
export class Visits {
  private readonly scene: Scene;
  private readonly venues: Venues;
  private readonly onward: Onward;

  constructor(scene: Scene, venues: Venues, onward: Onward) {
    this.scene = scene;
    this.venues = venues;
    this.onward = onward;
  }

  /** Whether someone who is `secondsToGo` from the door can see that they will not just walk in. */
  mustStopShort(person: Person, secondsToGo: number): boolean {
    const venue = this.venues.at(person.itinerary.place);
    if (venue.place.vehicle) return false;
    const seconds = this.scene.seconds + secondsToGo;
    if (venue.queue.isBusy) return true;
    const opens = this.opensFrom(person, seconds);
    return opens > seconds + 1 && opens < Infinity;
  }

  /** They are at the place, or have stopped `secondsToGo` short of it. */
  arrive(person: Person, secondsToGo: number): void {
    if (this.onward.awaitsVehicle(person)) return;
    const { scene } = this;
    const { record, visit } = person.itinerary;
    const opens = this.opensFrom(person, scene.seconds);
    const isUnexpected = opens > this.expectedFrom(person, scene.seconds);
    if (opens === Infinity || (isUnexpected && opens > visit.latestStart)) {
      this.turnAway(person);
      return;
    }
    record.arrive = Math.min(opens, scene.seconds + secondsToGo);
    if (opens <= scene.seconds) {
      this.seekService(person, secondsToGo);
      return;
    }
    const venue = this.venues.at(person.itinerary.place);
    venue.waiting++;
    scene.takeSpot(person, 'waiting', venue.waitingSpot(person));
    noteLateness(person, opens);
    const headStart = venue.capacity < Infinity ? (opens - scene.seconds) * FIRST_COME_SHARE : 0;
    scene.alarms.set(person, opens - headStart, () => {
      venue.waiting--;
      this.seekService(person);
    });
  }

  /** They have been let in, and are at the door or in the area. */
  begin(person: Person): void {
    const { scene } = this;
    const venue = this.venues.at(person.itinerary.place);
    if (!venue.place.vehicle && venue.queue.keepsWaiting(person)) {
      if (venue.area) this.settleInArea(person, venue, 'queueing');
      else scene.stand(person, 'queueing');
      return;
    }
    const duration = scene.world.duration(person.itinerary.visit.task, scene.seconds, person.agent);
    venue.queue.serve(person, scene.seconds + duration);
    this.recordQueueing(person);
    person.itinerary.record.start = venue.lastEntrySeconds = scene.seconds;
    noteLateness(person, scene.seconds);
    person.trail.end();
    person.ledger.spend(scene.seconds, 'task', effortRateOf(person.agent, scene.scenario.tasks[person.itinerary.task]));
    person.ledger.addEffort(placeEffortOf(person.agent, venue.place) + (person.itinerary.visit.tasteEffort ?? 0));
    if (!venue.area || venue.place.vehicle) scene.vanish(person, 'indoors');
    else if (duration < BRIEF_SECONDS) scene.stand(person, 'busy');
    else this.settleInArea(person, venue, 'busy');
    for (const companion of venue.queue.takeCompanionsOf(person)) this.begin(companion);
    if (duration === 0 && person.itinerary.ahead.length === 1) this.finish(person, venue);
    else scene.alarms.set(person, scene.seconds + duration, () => this.finish(person, venue));
  }

  /** They go in with the lead of their party, who has taken the turn for them all. */
  accompany(person: Person, leads: VisitRecord): void {
    const { record, place } = person.itinerary;
    record.arrive = leads.arrive;
    record.queuedSeconds = leads.queuedSeconds;
    if (leads.start === null) person.itinerary.unqueuedStartSeconds = person.lead.itinerary.unqueuedStartSeconds;
    this.letIn(person, this.venues.at(place), false);
  }

  /** They step on to a train, bus or ferry. */
  board(person: Person): void {
    person.itinerary.isLetIn = true;
    this.begin(person);
  }

  /** The place will be of no more use today. `words` is the first half of a sentence. */
  giveUp(person: Person, words: string): void {
    const { place } = person.itinerary.visit;
    person.itinerary.shun(place);
    const plan = planRest(this.scene, person) ?? planToSkip(person);
    this.leaveUnserved(person, plan, { cause: 'place-closed', words, place });
  }

  /** Whether their task may begin then, at this place or another that shares its queue. */
  mayBegin(person: Person, place: number, seconds: number): boolean {
    const visit = { ...person.itinerary.visit, place: this.scene.scenario.places[place].id };
    return this.opensFrom(person, seconds, visit) <= seconds;
  }

  /** They are called from the queue, perhaps to another desk than they had in mind. */
  takeTurn(person: Person, place: number, thereSeconds: number): void {
    const { itinerary } = person;
    const venue = this.venues.at(place);
    if (place !== itinerary.place) {
      itinerary.place = place;
      itinerary.record.place = venue.place.id;
      itinerary.ahead = [{ ...itinerary.visit, place: venue.place.id }, ...itinerary.ahead.slice(1)];
    }
    this.scene.alarms.cancel(person);
    itinerary.queuedSinceSeconds = undefined;
    itinerary.delayCause = 'queue';
    this.letIn(person, venue, false, thereSeconds);
  }

  /** Records the wait of someone who goes unserved. Does nothing to someone who stands in no queue. */
  leaveQueue(person: Person, cause: MomentCause): void {
    const { itinerary, ledger } = person;
    if (itinerary.queuedSinceSeconds === undefined) return;
    const { task, place } = itinerary.visit;
    const [joined, left] = [itinerary.queuedSinceSeconds, this.scene.seconds].map((seconds) => roundedTo(seconds, 1));
    ledger.queuesLeft.push({ task, place, joined, left, cause });
    itinerary.queuedSinceSeconds = itinerary.unqueuedStartSeconds = undefined;
    itinerary.delayCause = 'queue';
    this.scene.alarms.cancel(person);
    this.venues.at(itinerary.place).queue.release(person);
  }

  /** The place has closed, or their own time for the task has run out, while they queued. */
  private closeOn(person: Person): void {
    const { scene } = this;
    const { visit, queuedSinceSeconds = scene.seconds } = person.itinerary;
    const { place, window } = visit;
    const queued = `Queued for ${durationInWords(scene.seconds - queuedSinceSeconds)} at ${titleOf(scene, 'place', place)}`;
    const why: Reason =
      window && scene.seconds > window[1]
        ? { cause: 'queue', words: `${queued} until it was too late`, place }
        : { cause: 'place-closed', words: `${queued} until it closed`, place };
    this.leaveQueue(person, why.cause);
    this.turnAway(person, why);
  }

  /** The first moment from now at which their task can no longer begin; infinite if that is the day's end. */
  private closesAt({ itinerary }: Person): number {
    const { world, closures, seconds } = this.scene;
    const spans = world.startSpans(itinerary.place, itinerary.visit.window);
    const known = spans.find((span) => span[1] + GRACE_SECONDS >= seconds)?.[1] ?? Infinity;
    const unforeseen = closures.placeClosesFrom(itinerary.visit.place, seconds);
    return Math.min(known < world.day[1] ? known + GRACE_SECONDS : Infinity, unforeseen) + TICK_SECONDS;
  }

  private recordQueueing({ itinerary }: Person): void {
    const { seconds } = this.scene;
    itinerary.record.queuedSeconds += Math.max(0, seconds - (itinerary.unqueuedStartSeconds ?? seconds));
    itinerary.unqueuedStartSeconds = undefined;
  }

  private expectedFrom(person: Person, seconds: number, visit = person.itinerary.visit): number {
    return Math.max(seconds, this.scene.world.earliestStart(visit, seconds - GRACE_SECONDS));
  }

  /** The first moment at which the task may in fact begin; infinite if there is none. */
  private opensFrom(person: Person, seconds: number, visit = person.itinerary.visit): number {
    let from = seconds;
    for (;;) {
      const expected = this.expectedFrom(person, from, visit);
      from = this.scene.closures.placeOpenFrom(visit.place, expected);
      if (from === expected || from === Infinity) return from;
    }
  }

  private settleInArea(person: Person, { area }: Venue, stage: Stage): void {
    const { scene } = this;
    const from = scene.positionOf(person);
    const hasSpot = person.spot && area?.contains(person.spot.floor, person.spot.x, person.spot.y);
    const own = scene.world.spotOf(person.agent, person.itinerary.place);
    const spot = hasSpot ? person.spot : area && scene.lattice.freeSpotIn(area, person, from, own);
    if (spot) scene.takeSpot(person, stage, spot);
    else scene.stand(person, stage, area?.randomPoint(person));
  }

  /** `secondsToGo` is unknown of those who have waited for the place to open. */
  private seekService(person: Person, secondsToGo?: number): void {
    const venue = this.venues.at(person.itinerary.place);
    if (!venue.queue.isBusy) this.letIn(person, venue, secondsToGo === 0);
    else if (!this.onward.leavesQueue(person) && !this.shunsQueue(person, venue)) {
      person.itinerary.queuedSinceSeconds = this.scene.seconds;
      person.itinerary.unqueuedStartSeconds = this.scene.seconds + (secondsToGo ?? 0);
      venue.queue.line.approach(person);
      const closes = this.closesAt(person);
      if (closes < Infinity) this.scene.alarms.set(person, closes, () => this.closeOn(person));
      venue.queue.line.admit();
    }
  }

  private letIn(person: Person, venue: Venue, isThere: boolean, thereSeconds = this.scene.seconds): void {
    const { scene } = this;
    const { x, y, floor } = scene.positionOf(person);
    venue.queue.promise(person, thereSeconds);
    person.itinerary.isLetIn = true;
    const hasFarToGo = !isThere && scene.hasBody(person) && !venue.area?.contains(floor, x, y);
    if (hasFarToGo && findWay(scene, person)) scene.walk(person);
    else this.begin(person);
  }

  /** Someone whom the queue would make too late goes elsewhere, unless that loses more than staying does. */
  private shunsQueue(person: Person, venue: Venue): boolean {
    const { scene } = this;
    const { place, latestStart } = person.itinerary.visit;
    const wait = venue.queue.waitSecondsNow(person);
    noteLateness(person, scene.seconds + wait);
    if (scene.seconds + wait <= latestStart) return false;
    const plan = planRest(scene, person, place);
    const wouldBeServed = this.expectedFrom(person, scene.seconds + wait) < Infinity;
    if (!plan || plan.visits.length === 0 || (wouldBeServed && plan.dropped.length > 0)) return false;
    const words = `Would have queued for ${durationInWords(wait)} at ${titleOf(scene, 'place', place)}`;
    person.itinerary.shun(place);
    this.leaveUnserved(person, plan, { cause: 'queue', words, place });
    return true;
  }

  /** `why` replaces the reason that their being late or its being closed gives. */
  private turnAway(person: Person, why?: Reason): void {
    const { scene } = this;
    const { place } = person.itinerary.visit;
    const name = titleOf(scene, 'place', place);
    const isLate = this.expectedFrom(person, scene.seconds) > scene.seconds;
    const reason: Reason = isLate
      ? { cause: person.itinerary.delayCause, words: `Was too late for ${name}`, place }
      : { cause: 'place-closed', words: `Found ${name} closed`, place };
    if (!isLate) person.itinerary.shun(place);
    const plan = planRest(scene, person) ?? planToSkip(person);
    const [next, ...later] = plan.visits;
    const isHomeLate =
      next?.place === place && later.length === 0 && this.expectedFrom(person, scene.seconds) === Infinity;
    if (isHomeLate && next.task === person.itinerary.visit.task) {
      person.itinerary.record.arrive ??= scene.seconds;
      this.letIn(person, this.venues.at(person.itinerary.place), false);
    } else this.leaveUnserved(person, plan, why ?? reason);
  }

  private leaveUnserved(person: Person, plan: Plan, reason: Reason): void {
    const { scene } = this;
    this.venues.at(person.itinerary.place).queue.release(person);
    adopt(scene, person, plan, reason);
    person.itinerary.delayCause = reason.cause;
    // On the next tick, so that a plan which comes straight back here cannot stop the clock.
    scene.stand(person, 'waiting');
    scene.alarms.set(person, scene.seconds + TICK_SECONDS, () => this.onward.setOut(person));
  }

  private finish(person: Person, venue: Venue): void {
    person.itinerary.record.finish = this.scene.seconds;
    person.itinerary.delayCause = person.itinerary.record.queuedSeconds > 0 ? 'queue' : 'delay';
    const { agent, ledger, itinerary } = person;
    ledger.load = loadAfter(agent, this.scene.scenario.tasks[itinerary.task], ledger.load);
    person.itinerary.done.push(person.itinerary.visit);
    person.itinerary.ahead = person.itinerary.ahead.slice(1);
    person.itinerary.isLetIn = false;
    venue.queue.release(person);
    person.memory = undefined;
    this.onward.setOut(person);
    for (let next = venue.queue.nextReady; next; next = venue.queue.nextReady) this.begin(next);
    venue.queue.line.admit();
  }
}
