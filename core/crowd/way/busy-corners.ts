import { lengthOf } from '../stepper/segments.ts';
import type { Way } from './way.ts';

const MEMORY_SECONDS = 5;
const SAME_CORNER_METRES = 1.5;

interface Corner {
  x: number;
  y: number;
  floor: number;
  seconds: number;
}

/** The corners that crowds are pressing round, so that the stream at one jamb of a door knows of that at the other. */
export class BusyCorners {
  private corners: Corner[] = [];

  /** Notes the corner that the way is making for. True if the far end of its portal is busy too. */
  isContested(way: Way, seconds: number): boolean {
    const { points, portals, floors } = way.route;
    const { next } = way;
    const [x, y, floor] = [points[2 * next], points[2 * next + 1], floors[next]];
    const own = this.near(x, y, floor);
    if (own) own.seconds = seconds;
    else
      this.corners = [
        ...this.corners.filter((corner) => seconds - corner.seconds < MEMORY_SECONDS),
        { x, y, floor, seconds },
      ];
    const farX = portals[4 * next] + portals[4 * next + 2] - x;
    const farY = portals[4 * next + 1] + portals[4 * next + 3] - y;
    return seconds - (this.near(farX, farY, floor)?.seconds ?? -Infinity) < MEMORY_SECONDS;
  }

  private near(x: number, y: number, floor: number): Corner | undefined {
    return this.corners.find(
      (corner) => corner.floor === floor && lengthOf(corner.x - x, corner.y - y) < SAME_CORNER_METRES,
    );
  }
}
