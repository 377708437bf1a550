import { mixKeys, uniformOf } from '../../agents/random.ts';
import { clamp } from '../../common/numbers.ts';
import type { Position } from '../../ground/types.ts';
import type { PlatformPlace } from '../../scenario/vehicles/calls.ts';
import { doorstepsOf, type EdgeFrame, frameOf } from '../../scenario/vehicles/geometry.ts';
import { doorWidthOf } from '../../scenario/vehicles/vehicle.ts';
import type { Venue } from '../life/venue.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Person, Spot } from '../person.ts';
import type { Scene } from '../scene.ts';

const { spacingMetres, edgeMetres, aisleMetres, alongShare, spotChoice, stretchMetres } = CROWD_PARAMETERS.vehicles;
const JITTER_METRES = 0.2;
const SURVEY_METRES = 0.25;
/** Of an area that reaches further from the edge, only this much is waited on and measured. */
const DEEPEST_METRES = 30;

export interface Doorstep extends Position {
  alongMetres: number;
  /** Where those who wait for this door stand, the best first. */
  spots: Spot[];
}

/** Where on a platform the doors open and people wait, and how full it is. */
export class PlatformGround {
  readonly frame: EdgeFrame;
  /** Those that open on ground. Never empty: with none, people board at the place's marker. */
  readonly doorsteps: Doorstep[];
  readonly doorWidthMetres: number;
  private readonly scene: Scene;
  private readonly venue: Venue;
  private readonly depthMetres: number;
  /** Of each stretch along the edge. */
  private readonly squareMetres: number[];

  constructor(scene: Scene, place: PlatformPlace, venue: Venue) {
    const { floor } = venue.door;
    const frame = frameOf(place);
    this.scene = scene;
    this.venue = venue;
    this.frame = frame;
    this.doorWidthMetres = doorWidthOf(place.vehicle);
    this.depthMetres = Math.min(
      DEEPEST_METRES,
      Math.max(...(place.area ?? []).map((corner) => frame.depthOf(...corner))),
    );
    const steps = doorstepsOf(place).filter(([x, y]) => scene.ground.floors[floor].contains(x, y));
    const router = scene.world.navigation.router();
    const standing = steps.flatMap(([x, y]) => router.standingPoint({ x, y, floor }) ?? []);
    this.doorsteps = (standing.length > 0 ? standing : [venue.door]).map(({ x, y }) => ({
      x,
      y,
      floor,
      alongMetres: frame.alongOf(x, y),
      spots: [],
    }));
    this.squareMetres = new Array(Math.max(1, Math.round(frame.lengthMetres / stretchMetres))).fill(0);
    this.survey(SURVEY_METRES, SURVEY_METRES / 2, (along) => {
      this.squareMetres[this.stretchAt(along)] += SURVEY_METRES ** 2;
    });
    this.laySpots();
  }

  nearestDoor(alongMetres: number): number {
    const gaps = this.doorsteps.map((step) => Math.abs(step.alongMetres - alongMetres));
    return gaps.indexOf(Math.min(...gaps));
  }

  hasSpotAt(door: number): boolean {
    return this.doorsteps[door].spots.some((spot) => !spot.isTaken);
  }

  /** One of the best that are free, so that a few people do not huddle. Anywhere in the area if there is none. */
  waitingSpot(person: Person, door: number): Spot | undefined {
    const free = this.doorsteps[door].spots.filter((spot) => !spot.isTaken);
    if (free.length > 0) return free[Math.floor(person.random() ** 2 * Math.min(free.length, spotChoice))];
    const point = this.venue.area?.randomPoint(person);
    return point && { ...point, isTaken: false };
  }

  /** Everybody on it, and the people a square metre of its fullest stretch. */
  census(): { people: number; density: number } {
    const { count, agent, layer, x, y } = this.scene.bodies;
    const counts = this.squareMetres.map(() => 0);
    let people = 0;
    for (let slot = 0; slot < count; slot++) {
      if (agent[slot] < 0 || !this.venue.area?.contains(layer[slot], x[slot], y[slot])) continue;
      people++;
      if (this.frame.depthOf(x[slot], y[slot]) <= this.depthMetres)
        counts[this.stretchAt(this.frame.alongOf(x[slot], y[slot]))]++;
    }
    // A sliver of ground would make a crush of one person.
    return {
      people,
      density: Math.max(
        ...counts.map((here, stretch) => here / Math.max(stretchMetres / 2, this.squareMetres[stretch])),
      ),
    };
  }

  private stretchAt(alongMetres: number): number {
    const { length } = this.squareMetres;
    return clamp(Math.floor((length * alongMetres) / this.frame.lengthMetres), 0, length - 1);
  }

  /** Visits the points of a grid that lie on the area's ground, past the ends of the edge too. */
  private survey(stepMetres: number, firstDepth: number, visit: (along: number, depth: number) => void): void {
    const { area, door, place } = this.venue;
    const alongs = (place.area ?? []).map((corner) => this.frame.alongOf(...corner));
    const [first, last] = [
      Math.max(-DEEPEST_METRES, Math.min(...alongs)),
      Math.min(this.frame.lengthMetres + DEEPEST_METRES, Math.max(...alongs)),
    ];
    for (let along = first + stepMetres / 2; along < last; along += stepMetres) {
      for (let depth = firstDepth; depth < this.depthMetres; depth += stepMetres) {
        const [x, y] = this.frame.pointAt(along, depth);
        if (area?.contains(door.floor, x, y) && this.scene.ground.floors[door.floor].contains(x, y))
          visit(along, depth);
      }
    }
  }

  /** People stand back from the edge, and leave an aisle before each door for those who get off. */
  private laySpots(): void {
    const { walls, lattice } = this.scene;
    const costs = new Map<Spot, number>();
    this.survey(spacingMetres, edgeMetres, (along, depth) => {
      const step = this.doorsteps[this.nearestDoor(along)];
      const aside = Math.abs(along - step.alongMetres);
      if (aside < (this.doorWidthMetres + spacingMetres) / 2 && depth < aisleMetres) return;
      const jitter = (axis: number): number => (uniformOf(mixKeys(costs.size, axis), axis) - 0.5) * JITTER_METRES;
      const [x, y] = this.frame.pointAt(along + jitter(0), depth + jitter(1));
      const spot = { x, y, floor: step.floor, isTaken: false };
      if (!lattice.fitsBody(spot) || !walls.isClear(step.floor, x, y, step.x, step.y)) return;
      costs.set(spot, Math.hypot(alongShare * aside, depth));
      step.spots.push(spot);
    });
    for (const { spots } of this.doorsteps) spots.sort((a, b) => (costs.get(a) ?? 0) - (costs.get(b) ?? 0));
  }
}
