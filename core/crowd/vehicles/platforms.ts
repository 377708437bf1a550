import { isPlatform, platformAlightedAt } from '../../scenario/vehicles/calls.ts';
import type { Venue, Venues } from '../life/venue.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';
import type { CallFigures } from '../stored-run.ts';
import { type Onward, Platform } from './platform.ts';

/** All the platforms of a run. */
export class Platforms {
  private readonly scene: Scene;
  private readonly byPlace = new Map<string, Platform>();
  /** By population: the platform at which its people get off. */
  private readonly alightAt: (string | undefined)[];

  constructor(scene: Scene, venues: Venues, onward: Onward) {
    const { places, populations } = scene.scenario;
    this.scene = scene;
    for (const [index, place] of places.entries())
      if (isPlatform(place)) this.byPlace.set(place.id, new Platform(scene, place, venues.at(index), onward));
    this.alightAt = populations.map((population) => platformAlightedAt(places, population)?.id);
  }

  /** The clock must not jump over it. */
  get isSettingDown(): boolean {
    return [...this.byPlace.values()].some((platform) => platform.isSettingDown);
  }

  /** False unless the person, who is about to leave `from`, is aboard a vehicle there. */
  setDown(person: Person, { place }: Venue): boolean {
    const isAboard = person.itinerary.leftSeconds === null && this.alightAt[person.population] === place.id;
    return isAboard && (this.byPlace.get(place.id)?.setDown(person) ?? false);
  }

  /** False unless the visit that they have come to make is at a platform. */
  receive(person: Person): boolean {
    const platform = this.byPlace.get(person.itinerary.visit.place);
    platform?.receive(person);
    return platform !== undefined;
  }

  step(): void {
    for (const platform of this.byPlace.values()) platform.step();
  }

  /** Call it once, at the end. Undefined if there is no platform. */
  close(): CallFigures[] | undefined {
    if (this.byPlace.size === 0) return undefined;
    for (const person of this.scene.people) this.noteMisses(person);
    const calls = [...this.byPlace].flatMap(([place, { stands }]) => stands.map((stand) => stand.figuresAt(place)));
    return calls.sort((a, b) => a.time - b.time);
  }

  /** Someone has missed the vehicle of their first schedule if they were not aboard by then, and not left behind by it. */
  private noteMisses({ schedule, itinerary }: Person): void {
    for (const { task, place, start } of schedule.visits) {
      const stand = this.byPlace.get(place)?.standAt(start);
      if (!stand || stand.departs > this.scene.world.day[1]) continue;
      const time = stand.call.departs;
      const made = itinerary.records.find((record) => record.task === task && record.planned?.start === start);
      if ((made?.start ?? Infinity) <= stand.departs) continue;
      if (itinerary.notBoarded.some((one) => one.place === place && one.time === time)) continue;
      stand.missed++;
      itinerary.notBoarded = [{ place, time, cause: 'late' }, ...itinerary.notBoarded];
    }
  }
}
