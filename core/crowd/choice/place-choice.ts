/** Which place: a queue, or a jam on the way, weighed against the other places for the task by the person's own costs. */
import type { Part } from '../../activity/unfold.ts';
import { remembered } from '../../common/cached.ts';
import { durationInWords } from '../../common/clock.ts';
import { placeEffortOf } from '../../planning/costs.ts';
import type { Visit } from '../../planning/schedule.ts';
import { type Plan, planRestInFull, type Reason, titleOf } from '../life/rescheduling.ts';
import type { Venue, Venues } from '../life/venue.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import { metresBetween } from '../spots/waiting-spots.ts';
import type { Outlook, Prospect } from './outlook.ts';
import { waitInWords } from './way-choice.ts';

const { choice } = CROWD_PARAMETERS;
/** Each plan may lead to a place whose way or queue has yet to be looked at. */
const MOST_PLANS = 5;

/** Seconds beyond what the planner counts with. */
interface Waits {
  onTheWay: number;
  inQueue: number;
}

const isOneOfSeveral = ({ parent }: Part): boolean =>
  parent !== undefined && (parent.kind === 'either' || isOneOfSeveral(parent));

export class PlaceChoice {
  private readonly scene: Scene;
  private readonly venues: Venues;
  private readonly limitedByTask = new Map<string, number[]>();
  private readonly hasChoice = new Map<string, boolean>();

  constructor(scene: Scene, venues: Venues) {
    this.scene = scene;
    this.venues = venues;
  }

  /** The wait that they believe in at a place, which is `metres` away on foot. */
  queueSeconds(person: Person, outlook: Outlook, place: number, metres: number): number {
    const { scene } = this;
    if (scene.scenario.places[place].capacity === undefined) return 0;
    const venue = this.venues.at(place);
    const arrival = scene.seconds + metres / outlook.speed;
    if (!this.seesQueue(outlook, venue, metres))
      return person.memory?.placeWaits.get(place) ?? scene.usual.atPlace(place, arrival);
    const seconds = venue.queue.expectedWaitSeconds(person, arrival);
    if (seconds > 0 || person.memory) person.recall().placeWaits.set(place, seconds);
    return seconds;
  }

  /** A plan whose next visit is another, if one is clearly better. */
  betterPlan(person: Person, outlook: Outlook, prospect: Prospect, inQueue: number): [Plan, Reason] | undefined {
    const { scene } = this;
    const { visit, place } = person.itinerary;
    const crowds = prospect.waits.filter((wait) => !wait.isForGate);
    const onTheWay = crowds.reduce((sum, wait) => sum + wait.seconds, 0);
    const gain = person.recall().leastGainSeconds(onTheWay + inQueue);
    if (onTheWay + inQueue <= gain || !this.mayChoose(person)) return undefined;
    const kept = 1 - gain / (onTheWay + inQueue);
    const known = this.knownQueues(person, outlook);
    // Another desk that would call them from the same queue is no other choice.
    const sharing = this.venues.at(place).queue.placesFor(person);
    for (const desk of sharing) known.set(desk, { onTheWay: kept * onTheWay, inQueue: kept * inQueue });
    const plan = this.bestPlan(person, outlook, known);
    // Putting the same visit off, or doing without it, is no answer to its queue.
    const isSameTurn = ({ place, task }: Visit): boolean =>
      task === visit.task && sharing.includes(scene.world.placeIndex(place));
    if (!plan || plan.visits.some(isSameTurn)) return undefined;
    person.recall().changes++;
    if (inQueue < onTheWay) {
      const worst = crowds.reduce((most, wait) => (wait.seconds > most.seconds ? wait : most));
      return [plan, { cause: 'crowd', words: waitInWords(scene, worst), place: visit.place, isChoice: true }];
    }
    const knew = person.recall().placeWaits.has(place) ? 'Saw' : 'Expected';
    const words = `${knew} a queue of ${durationInWords(inQueue)} at ${titleOf(scene, 'place', visit.place)}`;
    return [plan, { cause: 'queue', words, place: visit.place, isChoice: true }];
  }

  private bestPlan(person: Person, outlook: Outlook, known: Map<number, Waits>): Plan | undefined {
    const { scene } = this;
    const looked = new Set([person.itinerary.place]);
    const tooLate: string[] = [];
    for (let plans = 0; plans < MOST_PLANS; plans++) {
      const placeEffort = this.placeEfforts(person, known);
      const plan = planRestInFull(scene, person, { ...person.agent, placeEffort }, tooLate);
      if (!plan) return undefined;
      const [next] = plan.visits;
      const place = scene.world.placeIndex(next.place);
      const counted = known.get(place) ?? { onTheWay: 0, inQueue: 0 };
      const waits = looked.has(place) ? counted : this.lookAt(person, outlook, place);
      looked.add(place);
      known.set(place, waits);
      const seconds = waits.onTheWay + waits.inQueue;
      if (
        Math.max(next.start - (next.queueSeconds ?? 0), next.arrive + waits.onTheWay) + waits.inQueue >
        next.latestStart
      )
        tooLate.push(next.place);
      else if (seconds <= counted.onTheWay + counted.inQueue + 1) return plan;
    }
    return undefined;
  }

  /** A wait is the same whenever they come, so to the planner it is a dislike of the place. */
  private placeEfforts(person: Person, known: ReadonlyMap<number, Waits>): Map<string, number> {
    const { agent, itinerary, ledger } = person;
    const efforts = new Map(agent.placeEffort);
    for (const [index, { onTheWay, inQueue }] of known) {
      const venue = this.venues.at(index);
      const unforeseen = inQueue - this.scene.usual.atPlace(index, this.scene.seconds);
      const effort = onTheWay * (itinerary.pace.cost + ledger.load) + unforeseen * agent.queueCost;
      efforts.set(venue.place.id, placeEffortOf(agent, venue.place) + effort);
    }
    return efforts;
  }

  private lookAt(person: Person, outlook: Outlook, place: number): Waits {
    const { scene } = this;
    const route = scene.routerFor(person, person.journey.foundClosedGates).route(outlook.at, place);
    if (!route) return { onTheWay: 0, inQueue: 0 };
    const { waits } = outlook.along(route, scene.jams.passages.along(route), route.metres);
    return {
      onTheWay: waits.reduce((sum, wait) => sum + (wait.isForGate ? 0 : wait.seconds), 0),
      inQueue: this.queueSeconds(person, outlook, place, route.metres),
    };
  }

  /** Those that they remember, and those for the same task that they see. */
  private knownQueues(person: Person, outlook: Outlook): Map<number, Waits> {
    const { world, scenario } = this.scene;
    const { task } = person.itinerary.visit;
    const limited = remembered(this.limitedByTask, task, () =>
      world.placesOffering(task).filter((place) => scenario.places[place].capacity !== undefined),
    );
    const near = limited.filter(
      (place) => metresBetween(world.navigation.positions[place], outlook.at) <= choice.sightMetres,
    );
    const router = this.scene.routerFor(person, person.journey.foundClosedGates);
    const metresTo = near.length > 0 ? router.distancesFromPosition(outlook.at) : undefined;
    for (const place of near) this.queueSeconds(person, outlook, place, metresTo?.(place) ?? 0);
    return new Map([...person.recall().placeWaits].map(([place, inQueue]) => [place, { onTheWay: 0, inQueue }]));
  }

  private seesQueue(outlook: Outlook, venue: Venue, metres: number): boolean {
    return outlook.sees(venue.door, metres - venue.crowdMetres);
  }

  /** Whether their activity leaves them any other place for the task, or another task for it. */
  private mayChoose({ agent, itinerary }: Person): boolean {
    const { world } = this.scene;
    const { task } = itinerary.visit;
    return remembered(this.hasChoice, `${agent.activity}\n${task}`, () => {
      const { activity } = world.agendaOf(agent.activity);
      const isFree = activity.steps.some((step) => step.task === task && !step.at);
      return (
        (isFree && world.placesOffering(task).length > 1) ||
        activity.leaves.some((leaf) => activity.steps[leaf.step].task === task && isOneOfSeveral(leaf))
      );
    });
  }
}
