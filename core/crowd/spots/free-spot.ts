import type { Position } from '../../ground/types.ts';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';

const DIRECTIONS = 8;
const RING_METRES = 0.3;

/** The point itself or the nearest round it, up to `spreadMetres` away, where the person touches nobody and no wall. */
export function freeSpotNear(
  scene: Scene,
  person: Person,
  at: Position,
  spreadMetres: number,
  spareMetres: number,
  isAllowed?: (spot: Position) => boolean,
): Position | undefined {
  if (scene.hasRoomFor(person, at, spareMetres)) return at;
  const { walls } = scene;
  for (let metres = RING_METRES; metres <= spreadMetres + 1e-9; metres += RING_METRES) {
    for (let direction = 0; direction < DIRECTIONS; direction++) {
      const angle = 2 * Math.PI * (direction / DIRECTIONS + person.berth);
      const spot = { x: at.x + metres * Math.cos(angle), y: at.y + metres * Math.sin(angle), floor: at.floor };
      if (!scene.hasRoomFor(person, spot, spareMetres) || isAllowed?.(spot) === false) continue;
      if (walls.clearanceAt(at.floor, spot.x, spot.y) < person.radius) continue;
      if (walls.isClear(at.floor, at.x, at.y, spot.x, spot.y)) return spot;
    }
  }
  return undefined;
}
