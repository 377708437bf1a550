import { lengthOf } from '../../ground/mesh/plane.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Bodies } from '../stepper/bodies.ts';
import type { Walls } from '../stepper/walls.ts';

const {
  shortestStretchMetres,
  wallSearchMetres,
  leastOffWallMetres,
  mostOffWallShare,
  leastShiftMetres,
  mostShiftPerMetre,
  metresPerMetreAside,
  leadMetres,
} = CROWD_PARAMETERS.bowing;

/** A shortest path hugs the wall. On a long straight stretch people bow out from it, each to a line of their own. */
export class Bow {
  private fromX = 0;
  private fromY = 0;
  private alongX = 0;
  private alongY = 0;
  private metres = 0;
  /** To the left; 0 for someone who keeps to the straight line. */
  private shift = 0;

  get isStraight(): boolean {
    return this.shift === 0;
  }

  straighten(): void {
    this.shift = 0;
  }

  /** For the stretch from the body to its target. `berth`, from 0 to 1, says how far from the wall they like to be. */
  plan({ x, y, targetX, targetY, layer }: Bodies, walls: Walls, slot: number, berth: number): void {
    this.shift = 0;
    this.metres = lengthOf(targetX[slot] - x[slot], targetY[slot] - y[slot]);
    if (this.metres < shortestStretchMetres) return;
    this.fromX = x[slot];
    this.fromY = y[slot];
    this.alongX = (targetX[slot] - x[slot]) / this.metres;
    this.alongY = (targetY[slot] - y[slot]) / this.metres;
    const left = this.roomTo(1, walls, layer[slot]);
    const right = this.roomTo(-1, walls, layer[slot]);
    const liked = leastOffWallMetres + berth * ((left + right) * mostOffWallShare - leastOffWallMetres);
    const wanted = Math.min(liked - Math.min(left, right), mostShiftPerMetre * this.metres);
    if (Math.min(left, right) === wallSearchMetres) return;
    for (let metres = wanted; metres > leastShiftMetres && this.shift === 0; metres /= 2) {
      const shift = left > right ? metres : -metres;
      if (this.isClearAt(shift, walls, layer[slot])) this.shift = shift;
    }
  }

  /** Moves the body's target out to its line, unless the stretch is ending or something is in the way. */
  steer({ x, y, targetX, targetY, layer }: Bodies, walls: Walls, slot: number): void {
    if (this.shift === 0) return;
    const width = Math.abs(this.shift);
    const along = (x[slot] - this.fromX) * this.alongX + (y[slot] - this.fromY) * this.alongY + leadMetres + 2 * width;
    const shift = this.shift * Math.min(1, (this.metres - along) / (metresPerMetreAside * width));
    const toX = this.xAt(along, shift);
    const toY = this.yAt(along, shift);
    if (along >= this.metres || !walls.beginsClear(layer[slot], x[slot], y[slot], toX, toY, 0)) {
      this.shift = 0;
      return;
    }
    targetX[slot] = toX;
    targetY[slot] = toY;
  }

  private xAt(along: number, left: number): number {
    return this.fromX + along * this.alongX - left * this.alongY;
  }

  private yAt(along: number, left: number): number {
    return this.fromY + along * this.alongY + left * this.alongX;
  }

  /** At two points, as one may be opposite a side street. */
  private roomTo(side: number, walls: Walls, layer: number): number {
    const roomAt = (along: number): number =>
      walls.freeMetres(
        layer,
        this.xAt(along, 0),
        this.yAt(along, 0),
        -side * this.alongY,
        side * this.alongX,
        wallSearchMetres,
      );
    return Math.min(roomAt(0.3 * this.metres), roomAt(0.7 * this.metres));
  }

  private isClearAt(shift: number, walls: Walls, layer: number): boolean {
    const [first, last] = [metresPerMetreAside * Math.abs(shift), this.metres - metresPerMetreAside * Math.abs(shift)];
    const isClear = (from: number, fromLeft: number, to: number, toLeft: number): boolean =>
      walls.isClear(
        layer,
        this.xAt(from, fromLeft),
        this.yAt(from, fromLeft),
        this.xAt(to, toLeft),
        this.yAt(to, toLeft),
      );
    return isClear(0, 0, first, shift) && isClear(first, shift, last, shift) && isClear(last, shift, this.metres, 0);
  }
}
