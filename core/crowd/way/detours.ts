import { lengthOf } from '../../ground/mesh/plane.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Scene } from '../scene.ts';
import type { PlaceArea } from '../spots/area.ts';
import { Course } from './course.ts';
import { ThrongMap } from './throng-map.ts';
import type { Way } from './way.ts';

const {
  horizonMetres,
  firstProbeMetres,
  probeStepMetres,
  lastProbeMetres,
  noticedDelay,
  toleratedDelay,
  leastGainMetres,
  leastGainShare,
  leastGainShareIfBegun,
  opposedHeadOn,
  headOnForFullWariness,
  roomToDriftMetres,
  keepRightBonus,
  nearFanMetres,
  farFanMetres,
  pointsPerPortal,
  leastPortalMetres,
  intoAreaMetres,
  nearestViaMetres,
  viaClearanceMetres,
} = CROWD_PARAMETERS.detours;
const { throngSurveyTicks, detourChoiceTicks, throngGlanceTicks } = CROWD_PARAMETERS.cadence;

/** Metres ahead and to the left of the points to try. The near ones reach backwards, for getting out of a jam. */
const FAN = Float64Array.from(
  [
    { metres: nearFanMetres, degrees: [25, 50, 80, 110, 140] },
    { metres: farFanMetres, degrees: [12, 25, 45, 70] },
  ].flatMap(({ metres, degrees }) =>
    degrees.flatMap((angle) => {
      // Rounded, as the last digits of a sine differ between engines.
      const [ahead, left] = [Math.cos, Math.sin].map(
        (of) => Math.round(100 * metres * of((angle * Math.PI) / 180)) / 100,
      );
      return [ahead, -left, ahead, left];
    }),
  ),
);

/**
 * Takes people round a crowd where that is quicker than going through it: wide of a packed corner, to the free side of
 * a street or an area, and clear of an opposing stream. They keep to their route, and change only where they walk on it.
 */
export class Detours {
  private readonly scene: Scene;
  private readonly map: ThrongMap;
  private readonly course: Course;
  /** Scratch: two points, or a point and a direction. */
  private readonly line = new Float64Array(4);
  private nextSurveyTick = 0;
  /** The body that is choosing, the distance and direction to its target, and the best line so far. */
  private slot = 0;
  private metresAhead = 0;
  private aheadX = 0;
  private aheadY = 0;
  private leastCost = 0;
  private rightBonus = 0;
  private headOn = 0;

  constructor(scene: Scene) {
    this.scene = scene;
    this.map = new ThrongMap(scene.bodies);
    this.course = new Course(this.map);
  }

  survey(): void {
    const { ticks, stepper } = this.scene;
    if (ticks < this.nextSurveyTick) return;
    this.nextSurveyTick = ticks + throngSurveyTicks;
    this.map.survey(stepper);
  }

  /** Whether a crowd lies on the straight line ahead. It reads only the body's columns, and so is cheap. */
  seesThrong(slot: number): boolean {
    const { map, line } = this;
    if (map.isEmpty || (this.scene.ticks + this.scene.bodies.agent[slot]) % throngGlanceTicks >= throngGlanceTicks / 2)
      return false;
    const { layer, x, y } = this.scene.bodies;
    this.faceTarget(slot);
    line[2] = this.aheadX;
    line[3] = this.aheadY;
    let delay = 0;
    for (let metres: number = firstProbeMetres; metres <= lastProbeMetres; metres += probeStepMetres) {
      line[0] = x[slot] + metres * line[2];
      line[1] = y[slot] + metres * line[3];
      map.probe(layer[slot], line);
      delay += probeStepMetres * map.delay;
    }
    return delay > noticedDelay;
  }

  /** Follows `way.steer`, and moves the body's target if a detour is quicker. */
  steer(slot: number, way: Way, goal?: PlaceArea): void {
    const { bodies, ticks } = this.scene;
    const { detour } = way;
    if (!way.usesPortals) return;
    if (this.map.isEmpty) detour.isTaken = false;
    else if (ticks >= detour.nextChoiceTick || (detour.isTaken && this.hasReached(slot, way))) {
      detour.nextChoiceTick = ticks + detourChoiceTicks;
      this.faceTarget(slot);
      this.course.begin(bodies, slot, way, goal);
      this.choose(way);
      if (this.headOn > 0) this.growWary();
    }
    if (detour.isTaken) way.takeDetour(bodies, slot);
  }

  private faceTarget(slot: number): void {
    const { x, y, targetX, targetY } = this.scene.bodies;
    this.slot = slot;
    this.metresAhead = lengthOf(targetX[slot] - x[slot], targetY[slot] - y[slot]) + 1e-9;
    this.aheadX = (targetX[slot] - x[slot]) / this.metresAhead;
    this.aheadY = (targetY[slot] - y[slot]) / this.metresAhead;
  }

  private hasReached(slot: number, { detour }: Way): boolean {
    const { x, y } = this.scene.bodies;
    return lengthOf(detour.x - x[slot], detour.y - y[slot]) < nearestViaMetres / 2;
  }

  /** A stream ahead makes them keep right. Less so near a wall on that side: drifting further would only pin those who are there. */
  private growWary(): void {
    const { bodies, walls } = this.scene;
    const { layer, x, y, wariness } = bodies;
    const { slot, aheadX, aheadY } = this;
    const room =
      walls.freeMetres(layer[slot], x[slot], y[slot], aheadY, -aheadX, roomToDriftMetres) / roomToDriftMetres;
    wariness[slot] = Math.max(wariness[slot], room * Math.min(1, this.headOn / headOnForFullWariness));
  }

  private choose(way: Way): void {
    const { course, slot } = this;
    const { targetX, targetY } = this.scene.bodies;
    const { detour } = way;
    const wasTaken = detour.isTaken;
    detour.isTaken = false;
    course.via[0] = targetX[slot];
    course.via[1] = targetY[slot];
    course.mostCost = Infinity;
    course.tryVia();
    const { cost, delay, headOn } = course;
    this.headOn = headOn;
    const isOpposed = headOn > opposedHeadOn;
    if (delay < toleratedDelay || detour.isGivenUp) return;
    // Going round a crowd that presses through one door would only be jumping its queue.
    if (!isOpposed && course.meetsQueue()) return;

    this.rightBonus = keepRightBonus * headOn;
    this.leastCost = cost - leastGainMetres - leastGainShare * delay;
    if (wasTaken) {
      const allowance = (leastGainShare - leastGainShareIfBegun) * delay;
      this.leastCost += allowance;
      course.via[0] = detour.x;
      course.via[1] = detour.y;
      this.consider(way);
      this.leastCost -= allowance;
    }
    this.considerFan(way, isOpposed);
    if (this.metresAhead < horizonMetres) this.considerPortal(way);
    if (course.area && way.next === way.stop) this.considerEdge(way, course.area);
  }

  private considerFan(way: Way, mayBackOut: boolean): void {
    const { course, slot } = this;
    const { x, y } = this.scene.bodies;
    for (let at = 0; at < FAN.length; at += 2) {
      if (FAN[at] < 0 && !mayBackOut) continue;
      course.via[0] = x[slot] + FAN[at] * this.aheadX - FAN[at + 1] * this.aheadY;
      course.via[1] = y[slot] + FAN[at] * this.aheadY + FAN[at + 1] * this.aheadX;
      this.consider(way);
    }
  }

  private considerPortal(way: Way): void {
    const { course } = this;
    const { sketch } = course;
    if (lengthOf(sketch[4] - sketch[2], sketch[5] - sketch[3]) < leastPortalMetres) return;
    for (let part = 0.5; part < pointsPerPortal; part++) {
      course.via[0] = sketch[2] + (part / pointsPerPortal) * (sketch[4] - sketch[2]);
      course.via[1] = sketch[3] + (part / pointsPerPortal) * (sketch[5] - sketch[3]);
      this.consider(way);
    }
  }

  private considerEdge(way: Way, area: PlaceArea): void {
    const { line, slot } = this;
    const { via } = this.course;
    line[0] = this.scene.bodies.x[slot];
    line[1] = this.scene.bodies.y[slot];
    area.nearestEdge(line, via);
    const further = intoAreaMetres / (lengthOf(via[0] - line[0], via[1] - line[1]) + 1e-9);
    via[0] += further * (via[0] - line[0]);
    via[1] += further * (via[1] - line[1]);
    this.consider(way);
  }

  /** Takes the course's point if it is the best so far. Walls are the dearest to test, and so come last. */
  private consider({ detour }: Way): void {
    const { course, slot } = this;
    const { layer, x, y } = this.scene.bodies;
    const dx = course.via[0] - x[slot];
    const dy = course.via[1] - y[slot];
    if (lengthOf(dx, dy) < (course.area?.holds(layer[slot], course.via) ? 0 : nearestViaMetres)) return;
    const bonus = this.aheadX * dy - this.aheadY * dx > 0 ? -this.rightBonus : this.rightBonus;
    course.mostCost = this.leastCost + bonus;
    course.tryVia();
    if (course.cost >= course.mostCost || !this.isWalkable()) return;
    this.leastCost = course.cost - bonus;
    this.headOn = course.headOn;
    detour.isTaken = true;
    detour.x = course.via[0];
    detour.y = course.via[1];
  }

  private isWalkable(): boolean {
    const { bodies, walls } = this.scene;
    const { via, thenX, thenY } = this.course;
    const { slot, line } = this;
    line[0] = bodies.x[slot];
    line[1] = bodies.y[slot];
    line[2] = via[0];
    line[3] = via[1];
    if (!walls.isLineClear(bodies.layer[slot], line)) return false;
    const seen = Math.min(1, horizonMetres / (lengthOf(thenX - via[0], thenY - via[1]) + 1e-9));
    line[0] = via[0];
    line[1] = via[1];
    line[2] += seen * (thenX - via[0]);
    line[3] += seen * (thenY - via[1]);
    if (!walls.isLineClear(bodies.layer[slot], line)) return false;
    return walls.clearanceAt(bodies.layer[slot], via[0], via[1]) >= viaClearanceMetres;
  }
}
