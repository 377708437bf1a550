import { lengthOf } from '../../ground/mesh/plane.ts';
import type { Scene } from '../scene.ts';
import type { PlaceArea } from '../spots/area.ts';
import { Course, HORIZON_METRES } from './course.ts';
import { ThrongMap } from './throng-map.ts';
import type { Way } from './way.ts';

const SURVEY_TICKS = 10;
const CHOICE_TICKS = 12;
/** Every other glance probes the straight line at every third metre, and is worth a look if it finds this much delay. */
const GLANCE = { cycleTicks: 16, firstMetres: 2, stepMetres: 3, lastMetres: 11, delay: 5 };
const LEAST_DELAY = 2.5;
const OPPOSED_HEAD_ON = 0.5;
/** A detour must save this many metres, and this share of the delay; one that was begun, a little less. */
const LEAST_GAIN = { metres: 0.5, share: 0.15, shareIfBegun: 0.1 };
/** In metres per person/m² met head-on, per metre. Two streams that both prefer their right do not meet again. */
const KEEP_RIGHT_BONUS = 2;
/** With this much head-on on the way chosen, someone is as wary as on meeting a person. */
const HEAD_ON_FOR_FULL_WARINESS = 0.7;
const ROOM_TO_DRIFT_METRES = 4;
const LEAST_CLEARANCE_METRES = 0.3;
const NEAREST_VIA_METRES = 1.5;
const PORTAL_SHARES = 5;
const LEAST_PORTAL_METRES = 2;
const INTO_AREA_METRES = 0.8;

/** Metres ahead and to the left of the points to try. The near ones reach backwards, for a way out of a knot. */
const FAN = Float64Array.from(
  [
    { metres: 4, degrees: [25, 50, 80, 110, 140] },
    { metres: 10, degrees: [12, 25, 45, 70] },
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
  /** Of the glance or the choice at hand. */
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
    this.nextSurveyTick = ticks + SURVEY_TICKS;
    this.map.survey(stepper);
  }

  /** From the body's columns alone. */
  seesThrong(slot: number): boolean {
    const { map, line } = this;
    if (map.isEmpty || (this.scene.ticks + this.scene.bodies.agent[slot]) % GLANCE.cycleTicks >= GLANCE.cycleTicks / 2)
      return false;
    const { layer, x, y } = this.scene.bodies;
    this.faceTarget(slot);
    line[2] = this.aheadX;
    line[3] = this.aheadY;
    let delay = 0;
    for (let metres = GLANCE.firstMetres; metres <= GLANCE.lastMetres; metres += GLANCE.stepMetres) {
      line[0] = x[slot] + metres * line[2];
      line[1] = y[slot] + metres * line[3];
      map.probe(layer[slot], line);
      delay += GLANCE.stepMetres * map.delay;
    }
    return delay > GLANCE.delay;
  }

  /** Follows `way.steer`, and moves the body's target if a detour is quicker. */
  steer(slot: number, way: Way, goal?: PlaceArea): void {
    const { bodies, ticks } = this.scene;
    const { detour } = way;
    if (!way.usesPortals) return;
    if (this.map.isEmpty) detour.isTaken = false;
    else if (ticks >= detour.nextChoiceTick || (detour.isTaken && this.hasReached(slot, way))) {
      detour.nextChoiceTick = ticks + CHOICE_TICKS;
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
    return lengthOf(detour.x - x[slot], detour.y - y[slot]) < NEAREST_VIA_METRES / 2;
  }

  /** Less so near a wall on the right: drifting further that way would only pin those who are there. */
  private growWary(): void {
    const { bodies, walls } = this.scene;
    const { layer, x, y, wariness } = bodies;
    const { slot, aheadX, aheadY } = this;
    const room =
      walls.freeMetres(layer[slot], x[slot], y[slot], aheadY, -aheadX, ROOM_TO_DRIFT_METRES) / ROOM_TO_DRIFT_METRES;
    wariness[slot] = Math.max(wariness[slot], room * Math.min(1, this.headOn / HEAD_ON_FOR_FULL_WARINESS));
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
    const isOpposed = headOn > OPPOSED_HEAD_ON;
    if (delay < LEAST_DELAY || detour.isGivenUp) return;
    // Going round a crowd that presses through one door would only be jumping its queue.
    if (!isOpposed && course.meetsQueue()) return;

    this.rightBonus = KEEP_RIGHT_BONUS * headOn;
    this.leastCost = cost - LEAST_GAIN.metres - LEAST_GAIN.share * delay;
    if (wasTaken) {
      const allowance = (LEAST_GAIN.share - LEAST_GAIN.shareIfBegun) * delay;
      this.leastCost += allowance;
      course.via[0] = detour.x;
      course.via[1] = detour.y;
      this.consider(way);
      this.leastCost -= allowance;
    }
    this.considerFan(way, isOpposed);
    if (this.metresAhead < HORIZON_METRES) this.considerPortal(way);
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
    if (lengthOf(sketch[4] - sketch[2], sketch[5] - sketch[3]) < LEAST_PORTAL_METRES) return;
    for (let part = 0.5; part < PORTAL_SHARES; part++) {
      course.via[0] = sketch[2] + (part / PORTAL_SHARES) * (sketch[4] - sketch[2]);
      course.via[1] = sketch[3] + (part / PORTAL_SHARES) * (sketch[5] - sketch[3]);
      this.consider(way);
    }
  }

  private considerEdge(way: Way, area: PlaceArea): void {
    const { line, slot } = this;
    const { via } = this.course;
    line[0] = this.scene.bodies.x[slot];
    line[1] = this.scene.bodies.y[slot];
    area.nearestEdge(line, via);
    const further = INTO_AREA_METRES / (lengthOf(via[0] - line[0], via[1] - line[1]) + 1e-9);
    via[0] += further * (via[0] - line[0]);
    via[1] += further * (via[1] - line[1]);
    this.consider(way);
  }

  /** Takes the course's point if it is the best so far. Walls cost the most to look at, and so come last. */
  private consider({ detour }: Way): void {
    const { course, slot } = this;
    const { layer, x, y } = this.scene.bodies;
    const dx = course.via[0] - x[slot];
    const dy = course.via[1] - y[slot];
    if (lengthOf(dx, dy) < (course.area?.holds(layer[slot], course.via) ? 0 : NEAREST_VIA_METRES)) return;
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
    const seen = Math.min(1, HORIZON_METRES / (lengthOf(thenX - via[0], thenY - via[1]) + 1e-9));
    line[0] = via[0];
    line[1] = via[1];
    line[2] += seen * (thenX - via[0]);
    line[3] += seen * (thenY - via[1]);
    if (!walls.isLineClear(bodies.layer[slot], line)) return false;
    return walls.clearanceAt(bodies.layer[slot], via[0], via[1]) >= LEAST_CLEARANCE_METRES;
  }
}
