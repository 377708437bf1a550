import { lengthOf } from '../ground/mesh/plane.ts';
import type { Choices } from './choice/choices.ts';
import { Arrivals } from './life/arrivals.ts';
import type { Itineraries } from './life/itineraries.ts';
import { Reviews } from './life/reviews.ts';
import type { Venues } from './life/venue.ts';
import { keepAbreast } from './party/formation.ts';
import { followsLeadIn, stopsShort } from './party/standing.ts';
import type { Person } from './person.ts';
import type { Rides } from './rides/rides.ts';
import type { Scene } from './scene.ts';
import { isCruising } from './way/attention.ts';
import type { Way } from './way/way.ts';
import { WayFinding } from './way/way-finding.ts';

/** Now and then each person looks up. A look asks in turn: which way, am I there, and what do I do next. */
export class Looks {
  private readonly scene: Scene;
  private readonly venues: Venues;
  private readonly choices: Choices;
  private readonly rides: Rides;
  private readonly wayFinding: WayFinding;
  private readonly arrivals: Arrivals;
  private readonly reviews: Reviews;

  constructor(scene: Scene, itineraries: Itineraries, rides: Rides) {
    this.scene = scene;
    this.venues = itineraries.venues;
    this.choices = itineraries.choices;
    this.rides = rides;
    this.wayFinding = new WayFinding(scene, rides);
    this.arrivals = new Arrivals(scene, itineraries.visits);
    this.reviews = new Reviews(scene, itineraries);
  }

  lookAll(): void {
    const { bodies, people, ticks } = this.scene;
    const { agent, nextLook } = bodies;
    const { detours } = this.wayFinding;
    detours.survey();
    for (let slot = 0; slot < bodies.count; slot++) {
      if (nextLook[slot] > ticks || (!detours.seesThrong(slot) && isCruising(bodies, slot, ticks))) continue;
      // A look that changes what someone does asks for another at once; the bound is for safety.
      for (let looks = 0; nextLook[slot] <= ticks && agent[slot] >= 0 && looks < 3; looks++) {
        this.look(people[agent[slot]], slot);
      }
    }
  }

  private look(person: Person, slot: number): void {
    const { bodies, ticks, seconds } = this.scene;
    const { stage } = person;
    const { way } = person.journey;
    const isOnWay = stage === 'walking' || stage === 'entering';
    if (isOnWay) person.addWalk(lengthOf(bodies.x[slot] - person.seenX, bodies.y[slot] - person.seenY));
    person.seenX = bodies.x[slot];
    person.seenY = bodies.y[slot];
    person.trail.trace(person.seenX, person.seenY, person.seenFloor, seconds);
    bodies.nextLook[slot] = ticks + 1;
    if (isOnWay && way) this.walk(person, way, slot);
    else if (way && (stage === 'awaiting-flight' || stage === 'boarding-lift')) this.rides.approach(person, way, slot);
    else if (stage !== 'queueing' || !this.choices.leavesQueue(person)) this.wayFinding.keepToSpot(person, slot);
  }

  private walk(person: Person, way: Way, slot: number): void {
    const { wayFinding, reviews } = this;
    const goal = this.venues.at(person.itinerary.place);
    const progress = wayFinding.steer(person, way, goal, slot);
    if (way.crossesGates && reviews.meetGate(person, way)) return;
    const isThere = followsLeadIn(person, goal)
      ? stopsShort(this.scene, person, way)
      : this.arrivals.reach(person, way, goal, progress !== 'lost');
    if (isThere) return;
    if (!wayFinding.carryOn(person, way, goal, slot, progress) || person.stage !== 'walking') return;
    if (person.lead === person) reviews.think(person, way);
    else keepAbreast(this.scene, person, way);
  }
}
