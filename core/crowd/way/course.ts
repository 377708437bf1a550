import { lengthOf } from '../../ground/mesh/plane.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';
import type { PlaceArea } from '../spots/area.ts';
import type { Bodies } from '../stepper/bodies.ts';
import type { ThrongMap } from './throng-map.ts';
import { SKETCH_FLOATS, type Way } from './way.ts';

const { narrowMetres } = CROWD_PARAMETERS.berth;

const { horizonMetres, sampleMetres, queueProbeMetres, queueDelay } = CROWD_PARAMETERS.detours;

const MOST_POINTS = 8;

/**
 * The next stretch of one person's way, and the time that it would take by a given point through the crowd as it is now.
 * Numbers pass through fields here: V8 would allocate for each one that is an argument or a result.
 */
export class Course {
  /** The point to try, and the cost past which it is given up. */
  readonly via = new Float64Array(2);
  mostCost = 0;
  /** What `tryVia` found. The cost is the length and the delay, in free metres. */
  cost = 0;
  delay = 0;
  headOn = 0;
  /** The next point after the one tried. */
  thenX = 0;
  thenY = 0;
  /** The goal, if it is an area within the horizon. Any part of it will do. */
  area: PlaceArea | undefined;
  /** See `Way.sketch`. */
  readonly sketch = new Float64Array(SKETCH_FLOATS * MOST_POINTS);

  private readonly map: ThrongMap;
  private points = 0;
  private layer = 0;
  /** x and y of the walker, of the point tried, and of the points after it. */
  private readonly path = new Float64Array(2 * MOST_POINTS + 4);
  private readonly step = new Float64Array(4);
  /** x and y of the leg's start and of its end. */
  private readonly from = new Float64Array(2);
  private readonly to = new Float64Array(2);

  constructor(map: ThrongMap) {
    this.map = map;
  }

  begin({ layer, x, y }: Bodies, slot: number, way: Way, goal: PlaceArea | undefined): void {
    this.layer = layer[slot];
    this.path[0] = x[slot];
    this.path[1] = y[slot];
    this.points = way.sketch(this.sketch, horizonMetres);
    const reachesGoal = way.endsAtGoal && way.next + this.points > way.stop;
    const isNear = reachesGoal && goal && goal.leastMetresFrom(layer[slot], x[slot], y[slot]) < horizonMetres;
    this.area = isNear ? goal : undefined;
  }

  tryVia(): void {
    const { path } = this;
    const corners = this.layOut();
    this.thenX = path[Math.min(4, corners - 2)];
    this.thenY = path[Math.min(5, corners - 1)];
    this.delay = this.headOn = 0;
    for (let at = 2; at < corners && this.weighLeg(at); at += 2);
  }

  /** Whether a crowd is held up just before a door or a narrow passage on the way. */
  meetsQueue(): boolean {
    const { sketch, map, step } = this;
    for (let point = 0; point < this.points - Number(this.area !== undefined); point++) {
      const at = SKETCH_FLOATS * point;
      if (lengthOf(sketch[at + 4] - sketch[at + 2], sketch[at + 5] - sketch[at + 3]) > narrowMetres) continue;
      const x = (sketch[at + 2] + sketch[at + 4]) / 2;
      const y = (sketch[at + 3] + sketch[at + 5]) / 2;
      const metres = lengthOf(x - this.path[0], y - this.path[1]) + 1e-9;
      if (metres > horizonMetres) return false;
      step[2] = (x - this.path[0]) / metres;
      step[3] = (y - this.path[1]) / metres;
      step[0] = x - queueProbeMetres * step[2];
      step[1] = y - queueProbeMetres * step[3];
      map.probe(this.layer, step);
      if (map.delay > queueDelay) return true;
    }
    return false;
  }

  /** Fills `path`, returns how many numbers it holds, and sets the cost to its length. Most points are ruled out by that alone. */
  private layOut(): number {
    const { path, from, to, area } = this;
    path[2] = from[0] = this.via[0];
    path[3] = from[1] = this.via[1];
    this.cost = lengthOf(path[2] - path[0], path[3] - path[1]);
    let filled = 4;
    if (area?.holds(this.layer, from)) return filled;
    let point = 0;
    while (point < this.points - 1 && this.isPast(point)) point++;
    for (; point < this.points; point++) {
      this.aimAt(point);
      this.cost += lengthOf(to[0] - from[0], to[1] - from[1]);
      path[filled++] = from[0] = to[0];
      path[filled++] = from[1] = to[1];
    }
    return filled;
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

  /** Adds the delay on the leg that ends at `at`. False if it enters the goal's area, or the cost is too high. */
  private weighLeg(at: number): boolean {
    const { path, step, map, area, layer } = this;
    const metres = lengthOf(path[at] - path[at - 2], path[at + 1] - path[at - 1]);
    step[2] = (path[at] - path[at - 2]) / (metres + 1e-9);
    step[3] = (path[at + 1] - path[at - 1]) / (metres + 1e-9);
    const mostDelay = this.mostCost - this.cost;
    let delay = 0;
    let hasArrived = false;
    for (let walked = 0; walked < metres && delay < mostDelay; walked += sampleMetres) {
      const stepMetres = Math.min(sampleMetres, metres - walked);
      step[0] = path[at - 2] + step[2] * (walked + stepMetres / 2);
      step[1] = path[at - 1] + step[3] * (walked + stepMetres / 2);
      const dx = step[0] - path[0];
      const dy = step[1] - path[1];
      const nearness = 1 - (dx * dx + dy * dy) * (1 / (horizonMetres * horizonMetres));
      if (nearness <= 0) break;
      hasArrived = area?.holds(layer, step) ?? false;
      if (hasArrived) {
        this.cost -= metres - walked;
        break;
      }
      map.probe(layer, step);
      delay += nearness * stepMetres * map.delay;
      this.headOn += nearness * stepMetres * map.headOn;
    }
    this.cost += delay;
    this.delay += delay;
    return !hasArrived && this.cost < this.mostCost;
  }
}
