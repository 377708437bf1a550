import { roundedTo } from '../common/numbers.ts';
import { lengthOf } from '../ground/mesh/plane.ts';
import type { WalkedLeg } from './stored-run.ts';

const ASIDE_METRES = 0.1;
/** A nearer point says little about the direction. */
const LEAST_STRETCH_METRES = 0.3;
/** Times are read off between points, so a slow stretch needs some. */
const LONGEST_STRETCH_SECONDS = 30;

/** Someone's walks, kept as the points at which they turned. */
export class Trail {
  readonly legs: WalkedLeg[] = [];
  private leg: WalkedLeg | undefined;
  /** The last point that was kept, and the direction from it; that has no length until they have left the point. */
  private fromX = 0.5;
  private fromY = 0.5;
  private fromSeconds = 0.5;
  private alongX = 0.5;
  private alongY = 0.5;
  /** The last point that was seen. */
  private x = 0.5;
  private y = 0.5;
  private floor = 0;
  private seconds = 0.5;

  /** Does nothing during a leg: a change of plan on the way is part of it. */
  begin(x: number, y: number, floor: number, seconds: number): void {
    if (this.leg) return;
    this.leg = [];
    this.see(x, y, floor, seconds);
    this.keep();
  }

  trace(x: number, y: number, floor: number, seconds: number): void {
    if (!this.leg) return;
    const isNewFloor = floor !== this.floor;
    const aside = (x - this.fromX) * this.alongY - (y - this.fromY) * this.alongX;
    const onward = (x - this.x) * this.alongX + (y - this.y) * this.alongY;
    const hasTurned = Math.abs(aside) > ASIDE_METRES || onward < -ASIDE_METRES;
    if (isNewFloor || hasTurned || seconds - this.fromSeconds > LONGEST_STRETCH_SECONDS) this.keep();
    this.see(x, y, floor, seconds);
    if (isNewFloor) this.keep();
    else if (this.alongX === 0 && this.alongY === 0) this.takeDirection();
  }

  end(): void {
    const { leg } = this;
    if (!leg) return;
    this.keep();
    // A copy has no spare room, which a town's worth of legs would feel.
    this.legs.push(leg.slice());
    this.leg = undefined;
  }

  private see(x: number, y: number, floor: number, seconds: number): void {
    this.x = x;
    this.y = y;
    this.floor = floor;
    this.seconds = seconds;
  }

  private takeDirection(): void {
    const metres = lengthOf(this.x - this.fromX, this.y - this.fromY);
    if (metres < LEAST_STRETCH_METRES) return;
    this.alongX = (this.x - this.fromX) / metres;
    this.alongY = (this.y - this.fromY) / metres;
  }

  private keep(): void {
    const { x, y, floor, seconds, leg } = this;
    const isKept = leg?.length && x === this.fromX && y === this.fromY && seconds === this.fromSeconds;
    if (!isKept || leg.at(-2) !== floor) leg?.push(roundedTo(x, 2), roundedTo(y, 2), floor, roundedTo(seconds, 1));
    this.fromX = x;
    this.fromY = y;
    this.fromSeconds = seconds;
    this.alongX = this.alongY = 0;
  }
}
