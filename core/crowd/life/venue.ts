import type { Position } from '../../ground/types.ts';
import type { Place } from '../../scenario/scenario.ts';
import { TICK_SECONDS } from '../parameters.ts';
import type { Person, Spot } from '../person.ts';
import type { Scene } from '../scene.ts';
import { DelayLog } from '../service/delay-log.ts';
import { PlaceQueue } from '../service/place-queue.ts';
import { PlaceArea } from '../spots/area.ts';
import { isOnOpenGround } from '../spots/passage.ts';
import { QueueGround, QueueLine } from '../spots/queue-line.ts';
import { Forecourt, metresBetween } from '../spots/waiting-spots.ts';
import type { QueueHistory } from '../stored-run.ts';

const LOG_TICKS = 50;

/** A place during a run: its door, its queue, and where people stand. */
export class Venue {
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
  private forecourt: Forecourt | undefined;
  private isOnOpenGround: boolean | undefined;

  constructor(scene: Scene, index: number, queueGround: QueueGround, onTurn: (person: Person) => void) {
    const { navigation } = scene.world;
    this.scene = scene;
    this.place = scene.scenario.places[index];
    this.door = navigation.router().standingPoint(index) ?? navigation.positions[index];
    const { floor } = this.door;
    this.area = this.place.area && new PlaceArea(this.place.area, floor, scene.ground.floors[floor], scene.walls);
    this.capacity = this.place.capacity ?? Infinity;
    this.queue = new PlaceQueue(scene, {
      place: this.place.id,
      capacity: this.capacity,
      makeLine: () => new QueueLine(scene.walls, queueGround, this.door, this.area),
      waitingSpot: (person) => this.waitingSpot(person),
      onTurn,
    });
  }

  /** A door is a point, which passes fewer than any real one. It may widen for a throng, but not past a drawn doorway. */
  get doorMayWiden(): boolean {
    this.isOnOpenGround ??= isOnOpenGround(this.scene.walls, this.door);
    return this.isOnOpenGround;
  }

  /** How far from the door the people who wait or queue reach. */
  get crowdMetres(): number {
    const { tail } = this.queue;
    const waitingMetres = this.waiting > 0 ? (this.forecourt?.edgeMetres ?? 0) : 0;
    return Math.max(waitingMetres, tail ? metresBetween(tail, this.door) : 0);
  }

  /** In the area while it has free spots, else before the door. */
  waitingSpot(person: Person): Spot | undefined {
    const { scene, area } = this;
    if (!scene.hasBody(person)) return undefined;
    const from = scene.positionOf(person);
    const inside = area && this.capacity === Infinity ? scene.lattice.freeSpotIn(area, person, from) : undefined;
    this.forecourt ??= new Forecourt(scene.lattice, this.door);
    return inside ?? this.forecourt.freeSpot(from, person);
  }
}

/** Made as they are first needed: most places in a town are the home of one person. */
export class Venues {
  readonly log = new DelayLog(LOG_TICKS * TICK_SECONDS);
  private readonly scene: Scene;
  private readonly onTurn: (person: Person) => void;
  private readonly made: (Venue | undefined)[];
  /** Indices of those that have a capacity. */
  private readonly limited: number[] = [];
  private readonly queueGround = new QueueGround();

  constructor(scene: Scene, onTurn: (person: Person) => void) {
    this.scene = scene;
    this.onTurn = onTurn;
    this.made = new Array(scene.scenario.places.length).fill(undefined);
  }

  at(place: number): Venue {
    return this.made[place] ?? this.make(place);
  }

  logWaits(): void {
    const { ticks, seconds } = this.scene;
    if (ticks % LOG_TICKS !== 0) return;
    for (const place of this.limited) this.log.note(place, seconds, this.at(place).queue.waitSecondsNow);
  }

  histories(): QueueHistory[] {
    const all = this.made.flatMap((venue) => venue?.queue.history ?? []);
    return all.filter((history) => history.length.some((length) => length > 0));
  }

  private make(place: number): Venue {
    const venue = new Venue(this.scene, place, this.queueGround, this.onTurn);
    this.made[place] = venue;
    if (venue.capacity < Infinity) this.limited.push(place);
    return venue;
  }
}
