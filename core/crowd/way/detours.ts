import { lengthOf } from '../../ground/mesh/plane.ts';
import type { Scene } from '../scene.ts';
import type { PlaceArea } from '../spots/area.ts';
import { Course, HORIZON_METRES } from './course.ts';
import { ThrongMap } from './throng-map.ts';
import type { Way } from './way.ts';

const SURVEY_TICKS = 10;
const CHOICE_TICKS = 8;
/** A glance probes the straight line at every third metre, and is worth a look if it finds this much delay. */
const GLANCE = { firstMetres: 2, stepMetres: 3, lastMetres: 11, delay: 2 };
const LEAST_DELAY = 1;
const OPPOSED_HEAD_ON = 0.5;
/** A detour must save this many metres, and this share of the delay; one that was begun, a little less. */
const LEAST_GAIN = { metres: 0.5, share: 0.15, shareIfBegun: 0.1 };
/** In metres per person/m² met head-on, per metre. Two streams that both prefer their right do not meet again. */
const KEEP_RIGHT_BONUS = 1.2;
/** With this much head-on on the way chosen, someone is as wary as on meeting a person. */
const HEAD_ON_FOR_FULL_WARINESS = 0.7;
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
  private readonly here = new Float64Array(2);
  private readonly edge = new Float64Array(2);
  private nextSurveyTick = 0;
  /** Of the choice at hand. */
  private slot = 0;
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
    const { map } = this;
    if (map.isEmpty) return false;
    const { layer, x, y, targetX, targetY } = this.scene.bodies;
    const toTarget = lengthOf(targetX[slot] - x[slot], targetY[slot] - y[slot]) + 1e-9;
    const alongX = (targetX[slot] - x[slot]) / toTarget;
    const alongY = (targetY[slot] - y[slot]) / toTarget;
    let delay = 0;
    for (let metres = GLANCE.firstMetres; metres <= GLANCE.lastMetres; metres += GLANCE.stepMetres) {
      map.probe(layer[slot], x[slot] + metres * alongX, y[slot] + metres * alongY, alongX, alongY);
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
    else if (ticks >= detour.nextChoiceTick) {
      detour.nextChoiceTick = ticks + CHOICE_TICKS;
      this.slot = slot;
      this.course.begin(bodies, slot, way, goal);
      this.choose(way);
      bodies.wariness[slot] = Math.max(bodies.wariness[slot], Math.min(1, this.headOn / HEAD_ON_FOR_FULL_WARINESS));
    }
    if (detour.isTaken) way.takeDetour(bodies, slot);
  }

  private choose(way: Way): void {
    const { course, slot } = this;
    const { x, y, targetX, targetY } = this.scene.bodies;
    const { detour } = way;
    const wasTaken = detour.isTaken;
    detour.isTaken = false;
    course.viaX = targetX[slot];
    course.viaY = targetY[slot];
    course.mostCost = Infinity;
    course.tryVia();
    const { cost, delay, headOn } = course;
    this.headOn = headOn;
    const isOpposed = headOn > OPPOSED_HEAD_ON;
    // Going round a crowd that presses through one door would only be jumping its queue.
    if (delay < LEAST_DELAY || (!isOpposed && course.meetsQueue())) return;

    const toTarget = lengthOf(targetX[slot] - x[slot], targetY[slot] - y[slot]) + 1e-9;
    this.aheadX = (targetX[slot] - x[slot]) / toTarget;
    this.aheadY = (targetY[slot] - y[slot]) / toTarget;
    this.rightBonus = KEEP_RIGHT_BONUS * headOn;
    this.leastCost = cost - LEAST_GAIN.metres - LEAST_GAIN.share * delay;
    if (wasTaken) {
      const allowance = (LEAST_GAIN.share - LEAST_GAIN.shareIfBegun) * delay;
      this.leastCost += allowance;
      course.viaX = detour.x;
      course.viaY = detour.y;
      this.consider(way);
      this.leastCost -= allowance;
    }
    this.considerFan(way, isOpposed);
    if (toTarget < HORIZON_METRES) this.considerPortal(way);
    if (course.area && way.next === way.stop) this.considerEdge(way, course.area);
  }

  private considerFan(way: Way, mayBackOut: boolean): void {
    const { course, slot } = this;
    const { x, y } = this.scene.bodies;
    for (let at = 0; at < FAN.length; at += 2) {
      if (FAN[at] < 0 && !mayBackOut) continue;
      course.viaX = x[slot] + FAN[at] * this.aheadX - FAN[at + 1] * this.aheadY;
      course.viaY = y[slot] + FAN[at] * this.aheadY + FAN[at + 1] * this.aheadX;
      this.consider(way);
    }
  }

  private considerPortal(way: Way): void {
    const { course } = this;
    const { sketch } = course;
    if (lengthOf(sketch[4] - sketch[2], sketch[5] - sketch[3]) < LEAST_PORTAL_METRES) return;
    for (let part = 0.5; part < PORTAL_SHARES; part++) {
      course.viaX = sketch[2] + (part / PORTAL_SHARES) * (sketch[4] - sketch[2]);
      course.viaY = sketch[3] + (part / PORTAL_SHARES) * (sketch[5] - sketch[3]);
      this.consider(way);
    }
  }

  private considerEdge(way: Way, area: PlaceArea): void {
    const { course, here, edge, slot } = this;
    here[0] = this.scene.bodies.x[slot];
    here[1] = this.scene.bodies.y[slot];
    area.nearestEdge(here, edge);
    const stretch = 1 + INTO_AREA_METRES / (lengthOf(edge[0] - here[0], edge[1] - here[1]) + 1e-9);
    course.viaX = here[0] + stretch * (edge[0] - here[0]);
    course.viaY = here[1] + stretch * (edge[1] - here[1]);
    this.consider(way);
  }

  /** Takes the course's point if it is the best so far. Walls cost the most to look at, and so come last. */
  private consider({ detour }: Way): void {
    const { course, slot } = this;
    const { layer, x, y } = this.scene.bodies;
    const dx = course.viaX - x[slot];
    const dy = course.viaY - y[slot];
    if (lengthOf(dx, dy) < (course.area?.contains(layer[slot], course.viaX, course.viaY) ? 0 : NEAREST_VIA_METRES))
      return;
    const bonus = this.aheadX * dy - this.aheadY * dx > 0 ? -this.rightBonus : this.rightBonus;
    course.mostCost = this.leastCost + bonus;
    course.tryVia();
    if (course.cost >= course.mostCost || !this.isWalkable()) return;
    this.leastCost = course.cost - bonus;
    this.headOn = course.headOn;
    detour.isTaken = true;
    detour.x = course.viaX;
    detour.y = course.viaY;
  }

  private isWalkable(): boolean {
    const { bodies, walls } = this.scene;
    const { viaX, viaY, thenX, thenY } = this.course;
    const { slot } = this;
    const layer = bodies.layer[slot];
    return (
      walls.isClear(layer, bodies.x[slot], bodies.y[slot], viaX, viaY) &&
      walls.clearanceAt(layer, viaX, viaY) >= LEAST_CLEARANCE_METRES &&
      walls.isClear(layer, viaX, viaY, thenX, thenY)
    );
  }
}
