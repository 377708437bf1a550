import type { Position } from '../../ground/types.ts';
import type { Walls } from '../stepper/walls.ts';

/** From the middle of someone who stands, to the far wall. */
const PASSING_METRES = 0.85;
const AXES = 6;

/** False in a doorway or a narrow passage: where, along some line through the point, there are near walls both ways. */
export function leavesRoomToPass(walls: Walls, { floor, x, y }: Position): boolean {
  if (walls.clearanceAt(floor, x, y) >= PASSING_METRES) return true;
  for (let axis = 0; axis < AXES; axis++) {
    const dx = PASSING_METRES * Math.cos((axis * Math.PI) / AXES);
    const dy = PASSING_METRES * Math.sin((axis * Math.PI) / AXES);
    if (!walls.isClear(floor, x, y, x + dx, y + dy) && !walls.isClear(floor, x, y, x - dx, y - dy)) return false;
  }
  return true;
}

const OPEN_GROUND = { metres: 1.8, rays: 64, leastShare: 0.4 };

/** True before a wall or at an outer corner; false at a doorway, in a passage and in a recess. */
export function isOnOpenGround(walls: Walls, { floor, x, y }: Position): boolean {
  const { metres, rays, leastShare } = OPEN_GROUND;
  const isFree = Array.from({ length: rays }, (_, ray) => {
    const angle = (2 * Math.PI * ray) / rays;
    return walls.isClear(floor, x, y, x + metres * Math.cos(angle), y + metres * Math.sin(angle));
  });
  const openings = isFree.filter((free, ray) => free && !isFree.at(ray - 1)).length;
  return openings <= 1 && isFree.filter(Boolean).length >= leastShare * rays;
}
