import type { Point } from '../../common/geometry.ts';
import { clamp } from '../../common/numbers.ts';
import { lengthOf, nearestShare, unit } from '../../ground/mesh/plane.ts';
import type { Gate, Position, Route, RouteRide } from '../../ground/types.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Bodies } from '../stepper/bodies.ts';
import type { Walls } from '../stepper/walls.ts';
import { Bow } from './bow.ts';
import { laneBefore, portalsOf } from './portals.ts';

const { widestBerthShare, widestBerthMetres, berthPerMetre, keptLaneShare, turningMetres, nearMetres, narrowMetres } =
  CROWD_PARAMETERS.berth;

export const SKETCH_FLOATS = 6;

/** Someone's progress along a route. They aim across each portal, not at its corner, and so use the whole width. */
export class Way {
  readonly route: Route;
  /** The point that lies ahead. */
  next = 1;
  /** The point at which walking ends for now: the last, or one where the route leaves the floor. */
  stop = 1;
  endsAtGoal = true;
  /** What follows `stop`; undefined at the goal, and before a drawn edge between floors. */
  ride: RouteRide | undefined;
  readonly crossesGates: boolean;
  /** From the last `steer`, to the point aimed at. */
  metresToAim = 0;
  /** From 0 to 1: how wide a berth this person gives. */
  private readonly berth: number;
  /** The point by which they go round a crowd. `Detours` chooses it. */
  readonly detour = { isTaken: false, isGivenUp: false, x: 0.5, y: 0.5, nextChoiceTick: 0 };
  readonly usesPortals: boolean;
  private readonly portals: Float64Array;
  /** They may then be further out than a portal reaches. */
  private hasDetoured = false;
  private readonly bow = new Bow();
  /** The point for which `bow` was planned. */
  private bowedFor = -1;
  /** The point for which their lane was noted, and the share of its portal by which that keeps them off the corner. */
  private laneFor = -1;
  private laneShare = 0;

  /** Without a berth, they go from point to point. */
  constructor(route: Route, walls: Walls, berth?: number) {
    this.route = route;
    this.crossesGates = route.gates.length > 0;
    this.portals = portalsOf(route, walls);
    this.berth = berth ?? 0;
    this.usesPortals = berth !== undefined;
    this.resumeFrom(0);
  }

  /** Whether the body's target is the goal itself. */
  get aimsAtGoal(): boolean {
    return this.endsAtGoal && this.next === this.stop && this.bow.isStraight && !this.detour.isTaken;
  }

  get remainingMetres(): number {
    return this.metresToAim + this.route.remainingMetres[this.next];
  }

  /** By the shortest path. Unlike `remainingMetres`, it does not grow when they choose to swing wider. */
  tautMetresFrom(x: number, y: number): number {
    const { points, remainingMetres } = this.route;
    return lengthOf(points[2 * this.next] - x, points[2 * this.next + 1] - y) + remainingMetres[this.next];
  }

  positionAt(point: number): Position {
    const { points, floors } = this.route;
    return { x: points[2 * point], y: points[2 * point + 1], floor: floors[point] };
  }

  /** The middle of the first narrow portal within `metres`, and the direction in which it is passed. */
  narrowsWithin(metres: number): { x: number; y: number; alongX: number; alongY: number } | undefined {
    const { portals, route } = this;
    for (let point = this.next; point < this.stop; point++) {
      if (this.remainingMetres - route.remainingMetres[point] > metres) return undefined;
      const [leftX, leftY, rightX, rightY] = portals.subarray(4 * point);
      const width = lengthOf(rightX - leftX, rightY - leftY);
      if (width > narrowMetres) continue;
      const [alongX, alongY] = unit(leftY - rightY, rightX - leftX);
      return { x: (leftX + rightX) / 2, y: (leftY + rightY) / 2, alongX, alongY };
    }
    return undefined;
  }

  /** Whether someone at (x, y) has yet to cross a gate that the route crosses after its point `segment`. */
  isBeforeGate({ from, to }: Gate, segment: number, x: number, y: number): boolean {
    if (segment < this.next - 2 || segment >= this.next) return segment >= this.next;
    const isLeft = (x: number, y: number): boolean =>
      (to[0] - from[0]) * (y - from[1]) > (to[1] - from[1]) * (x - from[0]);
    const isOnNearSide = isLeft(x, y) === isLeft(this.route.points[2 * segment], this.route.points[2 * segment + 1]);
    // People turn to the next point a little early, so a gate just before the last one may still be ahead.
    const isAtIt =
      lengthOf(this.route.points[2 * segment + 2] - x, this.route.points[2 * segment + 3] - y) <
      lengthOf(to[0] - from[0], to[1] - from[1]) + 1;
    return isOnNearSide && (segment === this.next - 1 || isAtIt);
  }

  resumeFrom(point: number): void {
    const { floors, remainingMetres, rides } = this.route;
    const ride = rides.find(({ segment }) => segment >= point);
    this.stop = point;
    while (floors[this.stop + 1] === floors[this.stop] && ride?.segment !== this.stop) this.stop++;
    this.ride = ride?.segment === this.stop ? ride : undefined;
    this.endsAtGoal = this.stop === floors.length - 1;
    this.next = Math.min(point + 1, this.stop);
    this.metresToAim = remainingMetres[point] - remainingMetres[this.next];
  }

  /** Sets the body's target. False if a wall has come between the body and its route. */
  steer(bodies: Bodies, walls: Walls, slot: number): boolean {
    const { x, y, targetX, targetY, layer } = bodies;
    while (this.next < this.stop && this.hasPassed(bodies, walls, slot)) this.next++;
    if (this.laneFor !== this.next) this.noteLane(bodies, walls, slot);
    this.aim(bodies, slot);
    let isClear = walls.beginsClear(layer[slot], x[slot], y[slot], targetX[slot], targetY[slot], 0);
    if (!isClear) {
      targetX[slot] = this.route.points[2 * this.next];
      targetY[slot] = this.route.points[2 * this.next + 1];
      isClear = walls.beginsClear(layer[slot], x[slot], y[slot], targetX[slot], targetY[slot], 0);
    }
    this.metresToAim = lengthOf(targetX[slot] - x[slot], targetY[slot] - y[slot]);
    this.signalOnward(bodies, slot);
    if (isClear && this.bowedFor !== this.next) {
      this.bowedFor = this.next;
      this.bow.plan(bodies, walls, slot, this.berth);
    }
    if (isClear) this.bow.steer(bodies, walls, slot);
    return isClear;
  }

  takeDetour({ targetX, targetY }: Bodies, slot: number): void {
    targetX[slot] = this.detour.x;
    targetY[slot] = this.detour.y;
    this.bow.straighten();
    this.hasDetoured = true;
  }

  /**
   * Writes the points ahead until one is `metres` away, and says how many there are.
   * Each is x and y of where this person likes to pass it, of its portal's left end, and of its right end.
   */
  sketch(into: Float64Array, metres: number): number {
    const { points, remainingMetres } = this.route;
    let point = this.next;
    for (let at = 0; point <= this.stop && at < into.length; at += SKETCH_FLOATS) {
      const width = this.widthAt(point);
      const share = width > 1e-6 ? this.likedShare(point, width) : 0;
      for (let axis = 0; axis < 2; axis++) {
        const left = width > 1e-6 ? this.portals[4 * point + axis] : points[2 * point + axis];
        const right = width > 1e-6 ? this.portals[4 * point + 2 + axis] : left;
        into[at + axis] = left + share * (right - left);
        into[at + 2 + axis] = left;
        into[at + 4 + axis] = right;
      }
      if (this.remainingMetres - remainingMetres[point++] > metres && at > 0) break;
    }
    return point - this.next;
  }

  private noteLane(bodies: Bodies, walls: Walls, slot: number): void {
    const { next } = this;
    const width = this.widthAt(next);
    this.laneFor = next;
    this.laneShare = 0;
    if (width <= 1e-6) return;
    const fromLeft = laneBefore(this.portals, next, bodies, walls, slot);
    if (fromLeft !== undefined)
      this.laneShare = keptLaneShare * (this.cornerShare(next, width) < 0.5 ? fromLeft : 1 - fromLeft);
  }

  private signalOnward({ onwardX, onwardY, targetX, targetY, x, y }: Bodies, slot: number): void {
    onwardX[slot] = (targetX[slot] - x[slot]) / (this.metresToAim + 1e-9);
    onwardY[slot] = (targetY[slot] - y[slot]) / (this.metresToAim + 1e-9);
    if (this.metresToAim > nearMetres || (this.endsAtGoal && this.next === this.stop)) return;
    const { points, remainingMetres, floors } = this.route;
    let after = this.next + 1;
    while (after < floors.length - 1 && remainingMetres[this.next] - remainingMetres[after] < nearMetres) after++;
    const dx = points[2 * after] - targetX[slot];
    const dy = points[2 * after + 1] - targetY[slot];
    const length = lengthOf(dx, dy) + 1e-9;
    onwardX[slot] = dx / length;
    onwardY[slot] = dy / length;
  }

  private widthAt(point: number): number {
    const { portals } = this;
    if (point === this.stop || !this.usesPortals) return 0;
    return lengthOf(portals[4 * point + 2] - portals[4 * point], portals[4 * point + 3] - portals[4 * point + 1]);
  }

  /** Where the route's own point lies on its portal: 0 at the left end, 1 at the right. */
  private cornerShare(point: number, width: number): number {
    const { portals } = this;
    const { points } = this.route;
    return lengthOf(points[2 * point] - portals[4 * point], points[2 * point + 1] - portals[4 * point + 1]) / width;
  }

  /** Where this person likes to cross a portal, as a share from its left end. */
  private likedShare(point: number, width: number): number {
    const { remainingMetres, metres } = this.route;
    const fromEnds = Math.min(remainingMetres[point], metres - remainingMetres[point]);
    const most = Math.min(widestBerthMetres, berthPerMetre * fromEnds) / width;
    const corner = this.cornerShare(point, width);
    const share = Math.max(this.berth * Math.min(widestBerthShare, most), point === this.laneFor ? this.laneShare : 0);
    if (corner < 0.01) return share;
    if (corner > 0.99) return 1 - share;
    // A drawn route runs down the middle.
    return Math.max(0, Math.min(1, corner + (this.berth - 0.3) * Math.min(0.5, most)));
  }

  private aimAtShare({ targetX, targetY }: Bodies, slot: number, point: number, share: number): void {
    const { portals } = this;
    targetX[slot] = portals[4 * point] + share * (portals[4 * point + 2] - portals[4 * point]);
    targetY[slot] = portals[4 * point + 1] + share * (portals[4 * point + 3] - portals[4 * point + 1]);
  }

  private aimAsLiked(bodies: Bodies, slot: number, point: number): void {
    const width = this.widthAt(point);
    if (width > 1e-6) {
      this.aimAtShare(bodies, slot, point, this.likedShare(point, width));
      return;
    }
    const { points, floors, threshold } = this.route;
    if (threshold && this.usesPortals && point === floors.length - 1) {
      this.aimAtThreshold(bodies, slot, threshold[0], threshold[1]);
      return;
    }
    bodies.targetX[slot] = points[2 * point];
    bodies.targetY[slot] = points[2 * point + 1];
  }

  /** Each makes for the part that is nearest to themselves, clear of its ends, or a broad stream would narrow to a point. */
  private aimAtThreshold({ x, y, targetX, targetY }: Bodies, slot: number, from: Point, to: Point): void {
    const width = lengthOf(to[0] - from[0], to[1] - from[1]) + 1e-9;
    const most = Math.min(widestBerthMetres, berthPerMetre * this.route.metres) / width;
    const margin = this.berth * Math.min(0.5, most);
    const share = clamp(nearestShare(from[0], from[1], to[0], to[1], x[slot], y[slot]), margin, 1 - margin);
    targetX[slot] = from[0] + share * (to[0] - from[0]);
    targetY[slot] = from[1] + share * (to[1] - from[1]);
  }

  /** Someone who is further out than they like goes straight for what follows, and does not swerve back in. */
  private aim(bodies: Bodies, slot: number): void {
    const { next } = this;
    const width = this.widthAt(next);
    const corner = width > 1e-6 ? this.cornerShare(next, width) : 0.5;
    if (corner >= 0.01 && corner <= 0.99) {
      this.aimAsLiked(bodies, slot, next);
      return;
    }
    const { portals } = this;
    this.aimAsLiked(bodies, slot, next + 1);
    const onwardX = bodies.targetX[slot] - bodies.x[slot];
    const onwardY = bodies.targetY[slot] - bodies.y[slot];
    const forwards =
      (portals[4 * next + 2] - portals[4 * next]) * onwardY - (portals[4 * next + 3] - portals[4 * next + 1]) * onwardX;
    const beside = (bodies.x[slot] - portals[4 * next]) * onwardY - (bodies.y[slot] - portals[4 * next + 1]) * onwardX;
    const liked = this.likedShare(next, width);
    const straight = forwards > 1e-9 ? Math.max(0, Math.min(1, beside / forwards)) : liked;
    this.aimAtShare(bodies, slot, next, corner < 0.5 ? Math.max(liked, straight) : Math.min(liked, straight));
  }

  private hasPassed(bodies: Bodies, walls: Walls, slot: number): boolean {
    const { next } = this;
    const { portals } = this;
    const { points } = this.route;
    const x = bodies.x[slot];
    const y = bodies.y[slot];
    const width = this.widthAt(next);
    let isOutside = false;
    let beyond = 0.2 - lengthOf(points[2 * next] - x, points[2 * next + 1] - y);
    if (width > 1e-6) {
      const acrossX = (portals[4 * next + 2] - portals[4 * next]) / width;
      const acrossY = (portals[4 * next + 3] - portals[4 * next + 1]) / width;
      const across = (x - portals[4 * next]) * acrossX + (y - portals[4 * next + 1]) * acrossY;
      isOutside = across < -0.2 || across > width + 0.2;
      if (isOutside && !this.hasDetoured) return false;
      beyond = (y - portals[4 * next + 1]) * acrossX - (x - portals[4 * next]) * acrossY + 0.05;
    }
    if (beyond < -turningMetres) return false;
    this.aimAsLiked(bodies, slot, next + 1);
    if (beyond > 1 || isOutside)
      return walls.isClear(bodies.layer[slot], x, y, bodies.targetX[slot], bodies.targetY[slot]);
    const margin = beyond > 0 ? 0 : 0.8 * bodies.radius[slot];
    if (!walls.beginsClear(bodies.layer[slot], x, y, bodies.targetX[slot], bodies.targetY[slot], margin)) return false;
    return (beyond > 0 && width > 1e-6) || this.seesNextStretch(walls, x, y);
  }

  /** At a hairpin, the line to a far point begins clear on both sides of the wall, so it cannot tell which is right. */
  private seesNextStretch(walls: Walls, x: number, y: number): boolean {
    const { x: cornerX, y: cornerY, floor } = this.positionAt(this.next);
    const after = this.positionAt(this.next + 1);
    const share = Math.min(1, nearMetres / (lengthOf(after.x - cornerX, after.y - cornerY) + 1e-9));
    return walls.isClear(floor, x, y, cornerX + share * (after.x - cornerX), cornerY + share * (after.y - cornerY));
  }
}
