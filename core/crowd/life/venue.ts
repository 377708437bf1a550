import type { Position } from '../../ground/types.ts';
import type { Place } from '../../scenario/scenario.ts';
import type { Person, Spot } from '../person.ts';
import type { Scene } from '../scene.ts';
import { PlaceArea } from '../spots/area.ts';
import { isOnOpenGround } from '../spots/passage.ts';
import { QueueGround, QueueLine } from '../spots/queue-line.ts';
import { Forecourt, metresBetween } from '../spots/waiting-spots.ts';
import type { QueueHistory } from '../stored-run.ts';

/** A place during a run: who is being served, who queues, and where people stand. */
export class Venue {
  readonly place: Place;
  /** Where a body stands that is at the door. */
  readonly door: Position;
  readonly area: PlaceArea | undefined;
  readonly capacity: number;
  served = 0;
  lastEntrySeconds = -Infinity;
  /** People who wait for the place to open. */
  waiting = 0;
  readonly queue: Person[] = [];
  readonly history: QueueHistory;
  private readonly scene: Scene;
  private readonly queueGround: QueueGround;
  private forecourt: Forecourt | undefined;
  private isOnOpenGround: boolean | undefined;
  private line: QueueLine | undefined;

  constructor(scene: Scene, index: number, queueGround: QueueGround) {
    const { navigation } = scene.world;
    this.scene = scene;
    this.queueGround = queueGround;
    this.place = scene.scenario.places[index];
    this.door = navigation.router().standingPoint(index) ?? navigation.positions[index];
    const { floor } = this.door;
    this.area = this.place.area && new PlaceArea(this.place.area, floor, scene.ground.floors[floor], scene.walls);
    this.capacity = this.place.capacity ?? Infinity;
    this.history = { place: this.place.id, seconds: [], length: [] };
  }

  get hasRoom(): boolean {
    return this.served < this.capacity;
  }

  /** A door is a point, which passes fewer than any real one. It may widen for a throng, but not past a drawn doorway. */
  get doorMayWiden(): boolean {
    this.isOnOpenGround ??= isOnOpenGround(this.scene.walls, this.door);
    return this.isOnOpenGround;
  }

  /** How far from the door the people who wait or queue reach. */
  get crowdMetres(): number {
    const tail = this.queue.length > 0 ? this.line?.pointAt(this.queue.length) : undefined;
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

  join(person: Person): void {
    this.queue.push(person);
    this.lineUp(this.queue.length - 1);
  }

  /** Takes the first out of the queue; those behind move up. */
  callFirst(): Person | undefined {
    const person = this.queue.shift();
    if (person) this.lineUp(0);
    return person;
  }

  private lineUp(first: number): void {
    const { scene, queue, history } = this;
    this.line ??= new QueueLine(scene.walls, this.queueGround, this.door, this.area);
    for (let position = first; position < queue.length; position++) {
      const person = queue[position];
      const point = this.line.pointAt(position);
      if (point) scene.stand(person, 'queueing', point);
      else if (person.stage !== 'queueing') scene.takeSpot(person, 'queueing', person.spot ?? this.waitingSpot(person));
    }
    const seconds = Math.round(scene.seconds * 10) / 10;
    if (history.seconds.at(-1) !== seconds) history.seconds.push(seconds);
    history.length[history.seconds.length - 1] = queue.length;
  }
}

/** Made as they are first needed: most places in a town are the home of one person. */
export class Venues {
  private readonly scene: Scene;
  private readonly made: (Venue | undefined)[];
  private readonly queueGround = new QueueGround();

  constructor(scene: Scene) {
    this.scene = scene;
    this.made = new Array(scene.scenario.places.length).fill(undefined);
  }

  at(place: number): Venue {
    this.made[place] ??= new Venue(this.scene, place, this.queueGround);
    return this.made[place];
  }

  histories(): QueueHistory[] {
    return this.made.flatMap((venue) => (venue?.history.length.some((length) => length > 0) ? [venue.history] : []));
  }
}
