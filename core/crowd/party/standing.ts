/** Where a party stands: round its lead, who queues for them all. */
import type { Position } from '../../ground/types.ts';
import type { Venue } from '../life/venue.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Person, Stage } from '../person.ts';
import type { Scene } from '../scene.ts';
import { metresBetween } from '../spots/waiting-spots.ts';
import type { Way } from '../way/way.ts';

const { party, arriving } = CROWD_PARAMETERS;
const PER_RING = 6;
const WALL_METRES = 0.25;

/** At a place with a capacity a party takes one turn. Elsewhere each goes in as they come. */
export const takesOneTurn = (venue: Venue): boolean => venue.capacity < Infinity && !venue.place.vehicle;

/** Whether they leave it to their lead to arrive, queue and be let in. */
export const followsLeadIn = (person: Person, venue: Venue): boolean =>
  person.lead !== person && !person.itinerary.isLetIn && takesOneTurn(venue);

/** For such a follower. True if they have come to the place before their lead is let in, and stand. */
export function stopsShort(scene: Scene, person: Person, way: Way): boolean {
  if (!way.endsAtGoal || way.remainingMetres > arriving.sizingUpMetres / 2) return false;
  scene.stand(person, 'waiting');
  return true;
}

function isFree(scene: Scene, anchor: Position, point: Position, taken: readonly Position[]): boolean {
  const { walls } = scene;
  return (
    walls.clearanceAt(point.floor, point.x, point.y) >= WALL_METRES &&
    walls.isClear(point.floor, anchor.x, anchor.y, point.x, point.y) &&
    taken.every((other) => metresBetween(other, point) > party.abreastMetres / 2)
  );
}

/** Has the followers stand round the point at which the lead does. The roomiest spots go first: beside a queue, not in it. */
export function standRound(scene: Scene, anchor: Position, followers: readonly Person[], stage: Stage): void {
  const rings = Math.ceil(followers.length / PER_RING) + 1;
  const points = Array.from({ length: rings }, (_, ring) =>
    Array.from({ length: PER_RING * (ring + 1) }, (_, at): Position => {
      const [metres, angle] = [(ring + 1) * party.abreastMetres, (2 * Math.PI * at) / (PER_RING * (ring + 1))];
      return { x: anchor.x + metres * Math.cos(angle), y: anchor.y + metres * Math.sin(angle), floor: anchor.floor };
    }),
  ).flat();
  const taken: Position[] = [];
  for (const person of followers) {
    const from = scene.positionOf(person);
    const costOf = (point: Position): number =>
      4 * metresBetween(point, anchor) -
      2 * scene.walls.clearanceAt(point.floor, point.x, point.y) +
      metresBetween(point, from) / 2;
    const [spot] = points.filter((point) => isFree(scene, anchor, point, taken)).sort((a, b) => costOf(a) - costOf(b));
    if (spot) taken.push(spot);
    scene.stand(person, stage, spot);
  }
}
