import { secondsOf } from '../common/clock.ts';
import { roundedTo } from '../common/numbers.ts';
import type { Ground } from '../ground/ground.ts';
import type { ClosedGates, Position, Route, Router } from '../ground/types.ts';
import { STROLL_METRES_PER_SECOND } from '../planning/outing.ts';
import type { World } from '../planning/world.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { Alarms } from './alarms.ts';
import { Escalators } from './choice/escalators.ts';
import { Jams } from './choice/jams.ts';
import { UsualWaits } from './choice/usual-waits.ts';
import { Closures } from './closures.ts';
import { Counters } from './counters.ts';
import { TICK_SECONDS } from './parameters.ts';
import type { Person, Spot, Stage } from './person.ts';
import { Lattice, metresBetween } from './spots/waiting-spots.ts';
import type { Bodies } from './stepper/bodies.ts';
import { Stepper } from './stepper/stepper.ts';
import { Walls } from './stepper/walls.ts';
import type { Moment } from './stored-run.ts';
import { Way } from './way/way.ts';

/** A spot in sight that is nearer than this needs no route. */
const AT_HAND_METRES = 4;

/** What every part of a run shares: the clock, the ground, the people and their bodies. */
export class Scene {
  readonly world: World;
  readonly scenario: Scenario;
  readonly ground: Ground;
  readonly people: readonly Person[];
  readonly walls: Walls;
  readonly stepper: Stepper;
  readonly bodies: Bodies;
  readonly closures: Closures;
  readonly lattice: Lattice;
  readonly counters: Counters;
  readonly jams: Jams;
  readonly escalators: Escalators;
  readonly usual: UsualWaits;
  /** Whether people choose by the crowd that they see. */
  readonly isChoosing: boolean;
  readonly alarms = new Alarms();
  readonly moments: Moment[] = [];
  readonly startSeconds: number;
  /** Ticks since the day began. */
  ticks = 0;
  seconds = 0;

  constructor(world: World, people: readonly Person[]) {
    this.world = world;
    this.scenario = world.scenario;
    this.ground = world.navigation.ground;
    this.people = people;
    this.startSeconds = this.seconds = secondsOf(this.scenario.day.start);
    this.walls = new Walls(this.ground.floors, this.ground.gates);
    let [fastest, largest] = [0, 0];
    for (const { agent, radius } of people) {
      for (const pace of agent.paces) fastest = Math.max(fastest, pace.speed);
      largest = Math.max(largest, radius);
    }
    this.stepper = new Stepper(this.walls, people.length, fastest, largest);
    this.bodies = this.stepper.bodies;
    this.closures = new Closures(this.scenario, this.ground.gates);
    this.lattice = new Lattice(this.walls);
    this.counters = new Counters(this.scenario.map);
    this.jams = new Jams(this);
    this.escalators = new Escalators(this.ground.links);
    this.usual = new UsualWaits(world);
    this.isChoosing = this.scenario.settings?.choosing ?? true;
  }

  goToTick(ticks: number): void {
    this.ticks = ticks;
    this.seconds = this.startSeconds + ticks * TICK_SECONDS;
  }

  hasBody(person: Person): boolean {
    return this.bodies.slotOf[person.index] >= 0;
  }

  /** Of their body; without one, where they were last seen or the door that they are behind. */
  positionOf(person: Person): Position {
    const { x, y, layer, slotOf } = this.bodies;
    const slot = slotOf[person.index];
    if (slot < 0) return { x: person.seenX, y: person.seenY, floor: person.seenFloor };
    return { x: x[slot], y: y[slot], floor: layer[slot] };
  }

  routerFor(person: Person, closedGates: ClosedGates = this.closures.shut): Router {
    return this.world.routerFor(person.agent, closedGates);
  }

  hasRoomFor(person: Person, { floor, x, y }: Position, spareMetres: number): boolean {
    return this.stepper.neighbours.hasRoom(floor, x, y, person.radius + spareMetres);
  }

  appear(person: Person, at: Position): void {
    const { radius, timeGap } = person;
    this.stepper.add({ agent: person.index, x: at.x, y: at.y, layer: at.floor, radius, timeGap });
    person.seeAt(at);
    person.trail.trace(at.x, at.y, at.floor, this.seconds);
  }

  vanish(person: Person, stage: 'indoors' | 'riding' | 'gone'): void {
    this.leaveSpot(person);
    person.stage = stage;
    if (!this.hasBody(person)) return;
    person.seeAt(this.positionOf(person));
    this.bodies.remove(person.index);
  }

  /** Sets them walking along `person.journey.way`. */
  walk(person: Person, stage: Stage = person.itinerary.isLetIn ? 'entering' : 'walking'): void {
    this.leaveSpot(person);
    this.drive(person, stage, person.itinerary.pace.speed, 0);
    person.ledger.spend(this.seconds, 'walking', person.itinerary.pace.cost);
    person.journey.noteHeadway(this.seconds, Infinity);
  }

  /** They stand at `at`, which they first walk to, or else where they are. Someone indoors stays there. */
  stand(person: Person, stage: Stage, at?: Position): void {
    if (at !== person.spot) this.leaveSpot(person);
    if (stage === 'barred' || stage === 'waiting' || stage === 'queueing') person.ledger.spend(this.seconds, stage);
    if (!this.hasBody(person)) return;
    const from = this.positionOf(person);
    const isInSight = !at || this.walls.isClear(from.floor, from.x, from.y, at.x, at.y);
    const isAtHand = !at || (isInSight && metresBetween(from, at) < AT_HAND_METRES);
    const route = isAtHand ? undefined : this.levelRoute(person, from, at);
    this.drive(person, stage, Math.min(person.itinerary.pace.speed, STROLL_METRES_PER_SECOND), 1);
    this.settleAt(person, at && (isInSight || route) ? at : from);
    person.sideWay = route && new Way(route, this.walls, person.berth);
  }

  /** Their body's target, until way finding gives it another. */
  aimAt(person: Person, { x, y }: Position): void {
    const slot = this.bodies.slotOf[person.index];
    this.bodies.targetX[slot] = x;
    this.bodies.targetY[slot] = y;
  }

  /** The last steps to where they will stand. */
  settleAt(person: Person, at: Position): void {
    const slot = this.bodies.slotOf[person.index];
    person.sideWay = undefined;
    this.aimAt(person, at);
    this.bodies.onwardX[slot] = this.bodies.onwardY[slot] = 0;
  }

  /** `to` if they can see it, else the first corner on the way there. */
  nextPointTowards(person: Person, to: Position): Position {
    const from = this.positionOf(person);
    const route = this.walls.isClear(from.floor, from.x, from.y, to.x, to.y)
      ? undefined
      : this.levelRoute(person, from, to);
    return route ? { x: route.points[2], y: route.points[3], floor: from.floor } : to;
  }

  takeSpot(person: Person, stage: Stage, spot: Spot | undefined): void {
    this.stand(person, stage, spot);
    person.spot = spot;
    if (spot) spot.isTaken = true;
  }

  note(person: Person, moment: Pick<Moment, 'kind' | 'cause' | 'message' | 'place'>): void {
    const { x, y, floor } = this.positionOf(person);
    const rounded = (value: number): number => roundedTo(value, 2);
    this.moments.push({
      seconds: rounded(this.seconds),
      agent: person.index,
      x: rounded(x),
      y: rounded(y),
      floor,
      ...moment,
    });
  }

  private levelRoute(person: Person, from: Position, to: Position): Route | undefined {
    const route = this.routerFor(person).route(from, to);
    return route?.floors.every((floor) => floor === from.floor) ? route : undefined;
  }

  private drive(person: Person, stage: Stage, pace: number, stands: number): void {
    const slot = this.bodies.slotOf[person.index];
    person.stage = stage;
    this.bodies.setPace(slot, pace);
    this.bodies.stands[slot] = stands;
    this.bodies.goal[slot] = stands ? -1 - person.index : person.itinerary.place;
    this.bodies.onwardX[slot] = this.bodies.onwardY[slot] = 0;
    this.bodies.nextLook[slot] = this.bodies.cruiseUntil[slot] = 0;
  }

  private leaveSpot(person: Person): void {
    if (person.spot) person.spot.isTaken = false;
    person.spot = undefined;
    person.sideWay = undefined;
  }
}
