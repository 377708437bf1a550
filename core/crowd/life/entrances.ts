import type { Position } from '../../ground/types.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import { freeSpotNear } from '../spots/free-spot.ts';
import type { Venue } from './venue.ts';

const DOOR_SPARE_METRES = 0.1;
/** The more people wait to come out, the further from the door they may appear. */
const DOOR_SPREAD = { metres: 0.3, widensEveryPeople: 10, mostMetres: 1.5 };
const AREA_SPARE_METRES = 0.04;
/** With no room this near to their own spot, people appear anywhere in the area. */
const OWN_SPOT_SPREAD_METRES = 3;
/** An area counts as full for now after this many draws in a row have hit somebody. */
const AREA_TRIES = 60;

/** Brings people from indoors into the crowd, in turn, as soon as there is room for them. */
export class Entrances {
  private readonly scene: Scene;
  private readonly lines = new Map<Venue, { people: Person[]; next: number }>();

  constructor(scene: Scene) {
    this.scene = scene;
  }

  get isEmpty(): boolean {
    return this.lines.size === 0;
  }

  request(person: Person, venue: Venue): void {
    const line = this.lines.get(venue) ?? { people: [], next: 0 };
    line.people.push(person);
    this.lines.set(venue, line);
  }

  admit(onAppeared: (person: Person) => void): void {
    for (const [venue, line] of this.lines) {
      for (; line.next < line.people.length; line.next++) {
        const person = line.people[line.next];
        const spot = this.spotFor(person, venue, line.people.length - line.next);
        if (!spot) break;
        this.scene.appear(person, spot);
        onAppeared(person);
      }
      if (line.next === line.people.length) this.lines.delete(venue);
    }
  }

  private spotFor(person: Person, venue: Venue, waiting: number): Position | undefined {
    const { scene } = this;
    const { area, door } = venue;
    const { metres, widensEveryPeople, mostMetres } = DOOR_SPREAD;
    const widenings = Math.floor(waiting / widensEveryPeople);
    const spreadMetres = widenings > 0 && venue.doorMayWiden ? Math.min(mostMetres, metres * (1 + widenings)) : metres;
    const own = area && this.ownSpot(person, venue);
    if (own) return own;
    for (let attempt = 0; attempt < AREA_TRIES; attempt++) {
      const point = area?.randomPoint(person);
      if (!point) return freeSpotNear(scene, person, door, spreadMetres, DOOR_SPARE_METRES);
      if (scene.hasRoomFor(person, point, AREA_SPARE_METRES) && this.isJoinedTo(door, point, person)) return point;
    }
    return undefined;
  }

  /** The spot from which their day was planned, or the nearest free one. */
  private ownSpot(person: Person, { place, area }: Venue): Position | undefined {
    const { scene } = this;
    const spot = scene.world.spotOf(person.agent, scene.world.placeIndex(place.id));
    const isInside = ({ floor, x, y }: Position): boolean => area?.contains(floor, x, y) === true;
    return spot && freeSpotNear(scene, person, spot, OWN_SPOT_SPREAD_METRES, AREA_SPARE_METRES, isInside);
  }

  /** An area may take in ground that is walled off from the rest of it. */
  private isJoinedTo(door: Position, point: Position, person: Person): boolean {
    const router = this.scene.routerFor(person, []);
    return router.isClear(point.floor, point.x, point.y, door.x, door.y) || router.route(point, door) !== undefined;
  }
}
