import type { Position } from '../../ground/types.ts';
import type { Place } from '../../scenario/scenario.ts';
import { TICK_SECONDS } from '../parameters.ts';
import type { Person, Spot } from '../person.ts';
import type { Scene } from '../scene.ts';
import { DelayLog } from '../service/delay-log.ts';
import { PlaceQueue } from '../service/place-queue.ts';
import { type Turns, WaitingLine } from '../service/waiting-line.ts';
import { PlaceArea } from '../spots/area.ts';
import { OwnRoom } from '../spots/own-room.ts';
import { isOnOpenGround } from '../spots/passage.ts';
import { QueueGround } from '../spots/queue-line.ts';
import { WaitingGround } from '../spots/waiting-ground.ts';
import { Forecourt, metresBetween } from '../spots/waiting-spots.ts';
import type { QueueHistory } from '../stored-run.ts';

const LOG_TICKS = 50;
const CALL_TICKS = 5;

/** A place during a run: its door, its queue, and where people stand. */
export class Venue {
  readonly index: number;
  readonly place: Place;
  /** Where a body stands that is at the door. */
  readonly door: Position;
  readonly area: PlaceArea | undefined;
  readonly capacity: number;
  lastEntrySeconds = -Infinity;
  /** People who wait for the place to open. */
  waiting = 0;
  readonly queue: PlaceQueue;
  private readonly scene: Scene;
  private readonly queueGround: QueueGround;
  private headMetres: number | undefined;
  private forecourt: Forecourt | undefined;
  private isOnOpenGround: boolean | undefined;

  constructor(scene: Scene, index: number, queueGround: QueueGround, line: WaitingLine) {
    const { navigation } = scene.world;
    this.scene = scene;
    this.index = index;
    this.queueGround = queueGround;
    this.place = scene.scenario.places[index];
    this.door = navigation.router().standingPoint(index) ?? navigation.positions[index];
    const { floor } = this.door;
    this.area = this.place.area && new PlaceArea(this.place.area, floor, scene.ground.floors[floor], scene.walls);
    this.capacity = this.place.capacity ?? Infinity;
    this.queue = new PlaceQueue(scene, index, line);
  }

  /** A door is a point, which passes fewer than any real one. It may widen for a throng, but not past a drawn doorway. */
  get doorMayWiden(): boolean {
    this.isOnOpenGround ??= isOnOpenGround(this.scene.walls, this.door);
    return this.isOnOpenGround;
  }

  /** How far from the door the people who wait or queue reach, or would. */
  get crowdMetres(): number {
    const { ground, people } = this.queue.line;
    if (!ground) return this.waiting > 0 ? (this.forecourt?.edgeMetres ?? 0) : 0;
    this.headMetres ??= this.metresTo(ground.head);
    const tail = people.length > 0 ? ground.pointAt(people.length) : undefined;
    const waitingMetres = this.waiting > 0 ? ground.edgeMetres : 0;
    return Math.max(this.headMetres + waitingMetres, tail ? metresBetween(tail, this.door) : 0);
  }

  /** They are on their way here. The first to come shows on which side of a room its queue forms. */
  expect(person: Person): void {
    const { scene, place } = this;
    const { line } = this.queue;
    this.queue.expect(person);
    if (line.ground || (this.capacity === Infinity && place.queue === undefined)) return;
    const room = new OwnRoom(scene, place, this.door, this.area);
    const mayFillRoom = room.contains(this.door);
    const wayOut = mayFillRoom ? scene.routerFor(person, []).route(this.door, scene.positionOf(person)) : undefined;
    const mouth = room.mouthOn(wayOut);
    const isKeptFree = (point: Position): boolean => mouth !== this.door && room.contains(point);
    const drawn = scene.scenario.map.queues?.find(({ id }) => id === place.queue);
    line.ground = new WaitingGround(scene, this.queueGround, mouth, isKeptFree, drawn);
  }

  /** Until it opens: where its queue would be; if it has none, in the area while that has free spots, else before the door. */
  waitingSpot(person: Person): Spot | undefined {
    const { scene, area } = this;
    const { ground } = this.queue.line;
    if (ground || !scene.hasBody(person)) return ground?.freeSpot(person);
    const from = scene.positionOf(person);
    this.forecourt ??= new Forecourt(scene.lattice, this.door);
    return (area && scene.lattice.freeSpotIn(area, person, from)) ?? this.forecourt.freeSpot(from, person);
  }

  private metresTo(point: Position): number {
    const straight = metresBetween(point, this.door);
    return straight > 0 ? (this.scene.world.navigation.router().route(this.door, point)?.metres ?? straight) : 0;
  }
}

/** Made as they are first needed: most places in a town are the home of one person. */
export class Venues {
  readonly log = new DelayLog(LOG_TICKS * TICK_SECONDS);
  private readonly scene: Scene;
  private readonly turns: Turns;
  private readonly made: (Venue | undefined)[];
  /** Indices of those that have a capacity. */
  private readonly limited: number[] = [];
  private readonly lines = new Set<WaitingLine>();
  private readonly queueGround = new QueueGround();

  constructor(scene: Scene, turns: Turns) {
    this.scene = scene;
    this.turns = turns;
    this.made = new Array(scene.scenario.places.length).fill(undefined);
  }

  at(place: number): Venue {
    return this.made[place] ?? this.make(place);
  }

  /** Calls those whose turn is near, and logs the waits. */
  step(): void {
    const { ticks, seconds } = this.scene;
    if (ticks % CALL_TICKS === 0) for (const line of this.lines) line.admit();
    if (ticks % LOG_TICKS !== 0) return;
    for (const place of this.limited) this.log.note(place, seconds, this.at(place).queue.waitSecondsNow());
  }

  histories(): QueueHistory[] {
    const all = this.made.flatMap((venue) => venue?.queue.history ?? []);
    return all.filter((history) => history.length.some((length) => length > 0));
  }

  /** With the others that share its queue, since any of them may call its visitors. */
  private make(place: number): Venue {
    const { places } = this.scene.scenario;
    const { queue, capacity } = places[place];
    const shares = (other: number): boolean => places[other].queue === queue && places[other].capacity !== undefined;
    const line = new WaitingLine(this.scene, this.turns);
    for (const index of queue === undefined || capacity === undefined ? [place] : [...places.keys()].filter(shares)) {
      this.made[index] = new Venue(this.scene, index, this.queueGround, line);
      if (capacity !== undefined) this.limited.push(index);
    }
    if (capacity !== undefined) this.lines.add(line);
    return this.at(place);
  }
}
