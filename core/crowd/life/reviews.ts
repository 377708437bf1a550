import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import { closedGateInSight, findWay, gateClosingAhead } from '../way/routing.ts';
import type { Way } from '../way/way.ts';
import { Discovery } from './discovery.ts';
import type { Itineraries } from './itineraries.ts';
import { keepTime } from './punctuality.ts';
import { adopt, planRestInFull, titleOf } from './rescheduling.ts';

const { choice } = CROWD_PARAMETERS;
const { gateSightMetres } = CROWD_PARAMETERS.wayFinding;

const REVIEW_SECONDS = 4;
/** People walk on towards a gate that will be open by the time they are there. */
const ABOUT_TO_OPEN_SECONDS = 3;

/** Second thoughts of someone on their way: a closed gate, a place that they did not know, the time. */
export class Reviews {
  private readonly scene: Scene;
  private readonly itineraries: Itineraries;
  private readonly discovery: Discovery;

  constructor(scene: Scene, itineraries: Itineraries) {
    this.scene = scene;
    this.itineraries = itineraries;
    this.discovery = new Discovery(scene);
  }

  /** True if a closed gate has stopped or turned them. */
  meetGate(person: Person, way: Way): boolean {
    const gate = closedGateInSight(this.scene, person, way);
    if (gate === undefined) return false;
    const { scene, itineraries } = this;
    const opens = scene.world.gateTimes.opensAt(gate, scene.seconds);
    const isRedLight = !scene.closures.shut.includes(gate);
    const isForeseen = isRedLight || (opens > scene.seconds && opens <= scene.world.day[1]);
    if (person.journey.awaitsGate || person.stage === 'entering') itineraries.gateWaits.bar(person, gate);
    else if (!isForeseen) this.goRound(person, gate, 'Found the way closed');
    else if (opens <= scene.seconds + ABOUT_TO_OPEN_SECONDS) return false;
    else if (!itineraries.choices.reconsider(person, true) && !this.cannotWait(person, way, opens))
      itineraries.gateWaits.bar(person, gate);
    return true;
  }

  think(person: Person, way: Way): void {
    const { scene, itineraries } = this;
    const { itinerary } = person;
    if (person.hasPlacesToLearn && this.takesNewPlace(person)) return;
    if (scene.seconds < itinerary.nextReviewSeconds || person.journey.awaitsGate || person.journey.isInGate) return;
    itinerary.nextReviewSeconds = scene.seconds + REVIEW_SECONDS;
    const gate = way.crossesGates ? gateClosingAhead(scene, person, way) : undefined;
    if (gate !== undefined && !this.opensAgain(gate, way, person)) {
      this.goRound(person, gate, 'Knew that the way would be closed');
      return;
    }
    const mayQueue = scene.isChoosing && this.seesQueueAhead(person, way);
    if ((gate !== undefined || mayQueue) && itineraries.choices.reconsider(person)) return;
    if (keepTime(scene, person, itineraries.metresToGo(person, way))) return;
    const { place } = itinerary.visit;
    const words = `Ran late for ${titleOf(scene, 'place', place)}`;
    itineraries.reschedule(person, { cause: itinerary.delayCause, words, place });
  }

  private opensAgain(gate: number, way: Way, { itinerary }: Person): boolean {
    const { seconds, world } = this.scene;
    return !world.gateTimes.staysShut(gate, seconds + way.remainingMetres / itinerary.pace.speed, world.day[1]);
  }

  private seesQueueAhead(person: Person, way: Way): boolean {
    const { place, pace } = person.itinerary;
    const { queue, capacity, crowdMetres } = this.itineraries.venues.at(place);
    if (capacity === Infinity || way.remainingMetres > choice.sightMetres + crowdMetres) return false;
    const arrival = this.scene.seconds + way.remainingMetres / pace.speed;
    return queue.expectedWaitSeconds(person, arrival) > choice.leastDelaySeconds;
  }

  /** True if the wait for a gate would make them late, and they have a new plan. */
  private cannotWait(person: Person, way: Way, opensSeconds: number): boolean {
    const { visit, pace } = person.itinerary;
    if (opensSeconds + Math.max(0, way.remainingMetres - gateSightMetres) / pace.speed <= visit.latestStart)
      return false;
    return this.itineraries.reschedule(person, {
      cause: 'way-closed',
      words: 'Found the way closed',
      place: visit.place,
    });
  }

  private goRound(person: Person, gate: number, words: string): void {
    const { scene } = this;
    person.journey.findClosed(gate);
    person.itinerary.delayCause = 'way-closed';
    if (findWay(scene, person)) {
      scene.note(person, { kind: 'rerouted', cause: 'way-closed', message: `${words}, and went round.` });
      // The way round may make another place, or another order, the better one.
      const plan = planRestInFull(scene, person);
      if (plan) adopt(scene, person, plan, { cause: 'way-closed', words });
    }
    this.itineraries.setOut(person);
  }

  private takesNewPlace(person: Person): boolean {
    const { scene } = this;
    const learnt = this.discovery.lookAround(person);
    // The plan is the one of least effort, so it holds a new place only if that lowers the effort.
    const plan = learnt.length > 0 ? planRestInFull(scene, person) : undefined;
    const place = plan?.visits.find((visit) => learnt.includes(visit.place))?.place;
    if (!plan || place === undefined) return false;
    adopt(scene, person, plan, { cause: 'discovery', words: `Came across ${titleOf(scene, 'place', place)}`, place });
    this.itineraries.setOut(person);
    return true;
  }
}
