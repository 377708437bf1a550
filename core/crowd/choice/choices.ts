import type { Plan, Reason } from '../life/rescheduling.ts';
import type { Venues } from '../life/venue.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Person, Stage } from '../person.ts';
import type { Scene } from '../scene.ts';
import { takeRoute } from '../way/routing.ts';
import { Outlook, type Prospect } from './outlook.ts';
import { PlaceChoice } from './place-choice.ts';
import { betterRoute, prospectOf } from './way-choice.ts';

const { choice } = CROWD_PARAMETERS;
const MAY_TURN: ReadonlySet<Stage> = new Set(['walking', 'barred', 'awaiting-flight']);

type ChangeCourse = (person: Person, plan: Plan, reason: Reason) => void;

/** Has those who face a wait think again: first of another way, then of another place. */
export class Choices {
  private readonly scene: Scene;
  private readonly changeCourse: ChangeCourse;
  private readonly places: PlaceChoice;
  /** They choose in turn until the next survey, each seeing what those before did. The back of a crowd goes first. */
  private due: number[] = [];

  constructor(scene: Scene, venues: Venues, changeCourse: ChangeCourse) {
    this.scene = scene;
    this.changeCourse = changeCourse;
    this.places = new PlaceChoice(scene, venues);
  }

  step(): void {
    const { scene } = this;
    if (!scene.isChoosing) return;
    const turn = scene.ticks % choice.surveyTicks;
    if (turn === 0) this.due = scene.jams.survey();
    const { due } = this;
    const perTick = Math.ceil(due.length / choice.surveyTicks);
    for (let at = turn * perTick; at < Math.min(due.length, (turn + 1) * perTick); at++)
      this.reconsider(scene.people[due[at]]);
  }

  /** For someone on their way. True if they now have another way or place. */
  reconsider(person: Person, isUrgent = false): boolean {
    const { scene } = this;
    const isDue = isUrgent || scene.seconds >= (person.memory?.nextChoiceSeconds ?? 0);
    if (
      !isDue ||
      person.lead !== person ||
      !MAY_TURN.has(person.stage) ||
      !scene.hasBody(person) ||
      person.journey.isInGate
    )
      return false;
    const outlook = new Outlook(scene, person);
    const memory = person.recall();
    const prospect = prospectOf(scene, person, outlook);
    if (!prospect) return false;
    const inQueue = this.places.queueSeconds(person, outlook, person.itinerary.place, prospect.metres);
    memory.putOffChoice(scene.seconds, prospect.waitedSeconds);
    const route = betterRoute(scene, person, outlook, prospect);
    if (!route) return scene.isChoosing && this.goesElsewhere(person, outlook, prospect, inQueue);
    memory.putOffChoice(scene.seconds, 0);
    scene.jams.cancel(person);
    takeRoute(scene, person, route);
    scene.walk(person);
    scene.jams.book(person);
    return true;
  }

  /** For someone who stands in a queue, or is about to join it. True if they leave for another place. */
  leavesQueue(person: Person, isUrgent = false): boolean {
    const { scene } = this;
    if (person.lead !== person) return false;
    if (person.itinerary.isLetIn) return false;
    if (!scene.isChoosing || (!isUrgent && scene.seconds < (person.memory?.nextChoiceSeconds ?? 0))) return false;
    const outlook = new Outlook(scene, person);
    const inQueue = this.places.queueSeconds(person, outlook, person.itinerary.place, 0);
    person.recall().putOffChoice(scene.seconds, inQueue);
    return this.goesElsewhere(person, outlook, { metres: 0, costMetres: 0, waitedSeconds: 0, waits: [] }, inQueue);
  }

  private goesElsewhere(person: Person, outlook: Outlook, prospect: Prospect, inQueue: number): boolean {
    const { scene } = this;
    const better = this.places.betterPlan(person, outlook, prospect, inQueue);
    if (!better) return false;
    person.recall().putOffChoice(scene.seconds, 0);
    scene.jams.cancel(person);
    this.changeCourse(person, ...better);
    scene.jams.book(person);
    return true;
  }
}
