import { lengthOf } from '../../ground/mesh/plane.ts';
import type { PlaceArea } from '../spots/area.ts';
import type { Bodies } from '../stepper/bodies.ts';
import type { ThrongMap } from './throng-map.ts';
import { NARROW_METRES, SKETCH_FLOATS, type Way } from './way.ts';

/** People judge the crowd up to this far away, and count it for less the further it is. */
export const HORIZON_METRES = 20;
const SAMPLE_METRES = 1;
const MOST_POINTS = 8;
const QUEUE = { metresBefore: 1.5, delay: 1.5 };

/**
 * The next stretch of one person's way, tried out in the mind through the crowd as it is now.
 * Numbers pass through fields here: V8 would allocate for each one that is an argument or a result.
 */
export class Course {
  /** The point to try, and the cost past which the trial may be given up. */
  viaX = 0;
  viaY = 0;
  mostCost = 0;
  /** What `tryVia` found. The cost is the length and the delay, in free metres. */
  cost = 0;
  delay = 0;
  headOn = 0;
  /** Where they would make for from the point tried. */
  thenX = 0;
  thenY = 0;
  /** The goal, if it is an area within the horizon. Any part of it will do. */
  area: PlaceArea | undefined;
  /** See `Way.sketch`. */
  readonly sketch = new Float64Array(SKETCH_FLOATS * MOST_POINTS);

  private readonly map: ThrongMap;
  private points = 0;
  private layer = 0;
  private startX = 0;
  private startY = 0;
  /** x and y of the leg's start and of its end. */
  private readonly from = new Float64Array(2);
  private readonly to = new Float64Array(2);

  constructor(map: ThrongMap) {
    this.map = map;
  }

  begin({ layer, x, y }: Bodies, slot: number, way: Way, goal: PlaceArea | undefined): void {
    this.layer = layer[slot];
    this.startX = x[slot];
    this.startY = y[slot];
    this.points = way.sketch(this.sketch, HORIZON_METRES);
    const reachesGoal = way.endsAtGoal && way.next + this.points > way.stop;
    const isNear = reachesGoal && goal && goal.leastMetresFrom(layer[slot], x[slot], y[slot]) < HORIZON_METRES;
    this.area = isNear ? goal : undefined;
  }

  tryVia(): void {
    const { from, to } = this;
    this.cost = this.delay = this.headOn = 0;
    from[0] = this.startX;
    from[1] = this.startY;
    to[0] = this.thenX = this.viaX;
    to[1] = this.thenY = this.viaY;
    let goesOn = this.walkLeg();
    let point = 0;
    while (point < this.points - 1 && this.isPast(point)) point++;
    for (const first = point; goesOn && point < this.points; point++) {
      this.aimAt(point);
      if (point === first) {
        this.thenX = to[0];
        this.thenY = to[1];
      }
      goesOn = this.walkLeg();
    }
  }

  /** Whether a crowd is held up just before a door or a narrow passage on the way. */
  meetsQueue(): boolean {
    const { sketch, map } = this;
    for (let point = 0; point < this.points - Number(this.area !== undefined); point++) {
      const at = SKETCH_FLOATS * point;
      if (lengthOf(sketch[at + 4] - sketch[at + 2], sketch[at + 5] - sketch[at + 3]) > NARROW_METRES) continue;
      const x = (sketch[at + 2] + sketch[at + 4]) / 2;
      const y = (sketch[at + 3] + sketch[at + 5]) / 2;
      const metres = lengthOf(x - this.startX, y - this.startY) + 1e-9;
      if (metres > HORIZON_METRES) return false;
      const alongX = (x - this.startX) / metres;
      const alongY = (y - this.startY) / metres;
      map.probe(this.layer, x - QUEUE.metresBefore * alongX, y - QUEUE.metresBefore * alongY, alongX, alongY);
      if (map.delay > QUEUE.delay) return true;
    }
    return false;
  }

  private isPast(point: number): boolean {
    const { sketch, from } = this;
    const at = SKETCH_FLOATS * point;
    const acrossX = sketch[at + 4] - sketch[at + 2];
    const acrossY = sketch[at + 5] - sketch[at + 3];
    const beyond = (from[1] - sketch[at + 3]) * acrossX - (from[0] - sketch[at + 2]) * acrossY;
    return (acrossX !== 0 || acrossY !== 0) && beyond > -1e-6;
  }

  /** Across a portal, on the line to the point after it. */
  private aimAt(point: number): void {
    const { sketch, from, to } = this;
    const at = SKETCH_FLOATS * point;
    to[0] = sketch[at];
    to[1] = sketch[at + 1];
    if (point === this.points - 1) {
      this.area?.nearestEdge(from, to);
      return;
    }
    const acrossX = sketch[at + 4] - sketch[at + 2];
    const acrossY = sketch[at + 5] - sketch[at + 3];
    const onwardX = sketch[at + SKETCH_FLOATS] - from[0];
    const onwardY = sketch[at + SKETCH_FLOATS + 1] - from[1];
    const forwards = acrossX * onwardY - acrossY * onwardX;
    if (forwards <= 1e-9) return;
    const beside = (from[0] - sketch[at + 2]) * onwardY - (from[1] - sketch[at + 3]) * onwardX;
    const share = Math.max(0, Math.min(1, beside / forwards));
    to[0] = sketch[at + 2] + share * acrossX;
    to[1] = sketch[at + 3] + share * acrossY;
  }

  /** False if it ends in the goal's area, or costs too much. */
  private walkLeg(): boolean {
    const { from, to, map, area, layer } = this;
    const metres = lengthOf(to[0] - from[0], to[1] - from[1]);
    const alongX = (to[0] - from[0]) / (metres + 1e-9);
    const alongY = (to[1] - from[1]) / (metres + 1e-9);
    let { delay, headOn } = this;
    const mostDelay = this.mostCost - this.cost + delay - (area ? 0 : metres);
    let walked = 0;
    let hasArrived = false;
    for (; walked < metres && delay < mostDelay; walked += SAMPLE_METRES) {
      const step = Math.min(SAMPLE_METRES, metres - walked);
      const x = from[0] + alongX * (walked + step / 2);
      const y = from[1] + alongY * (walked + step / 2);
      const nearness = 1 - ((x - this.startX) ** 2 + (y - this.startY) ** 2) / HORIZON_METRES ** 2;
      if (nearness <= 0) break;
      hasArrived = area?.contains(layer, x, y) ?? false;
      if (hasArrived) break;
      map.probe(layer, x, y, alongX, alongY);
      delay += nearness * step * map.delay;
      headOn += nearness * step * map.headOn;
    }
    this.cost += (hasArrived ? walked : metres) + delay - this.delay;
    this.delay = delay;
    this.headOn = headOn;
    from[0] = to[0];
    from[1] = to[1];
    return !hasArrived && this.cost < this.mostCost;
  }
}
