import { floorIndexOf, floorsOf, type ScenarioMap } from '../scenario/map.ts';
import { TICK_SECONDS } from './parameters.ts';
import { SegmentGrid } from './stepper/segment-grid.ts';
import { crossingOf } from './stepper/segments.ts';
import type { Stepper } from './stepper/stepper.ts';
import type { CounterCrossings } from './stored-run.ts';

/** More than anyone moves in a tick. */
const REACH_METRES = 1.5;

/** Notes who crosses each counter's line, when, and which way. */
export class Counters {
  readonly crossings: CounterCrossings[];
  private readonly grid: SegmentGrid;
  private readonly ofSegment: CounterCrossings[];
  private readonly move = new Float64Array(4);

  constructor(map: ScenarioMap) {
    this.crossings = map.counters.map(({ id }) => ({ id, seconds: [], agent: [], direction: [] }));
    const byFloor = floorsOf(map).map((_, floor) =>
      [...map.counters.keys()].filter((index) => floorIndexOf(map, map.counters[index]) === floor),
    );
    const endsOf = (index: number): number[] => [...map.counters[index].from, ...map.counters[index].to];
    this.grid = new SegmentGrid(
      byFloor.map((indices) => indices.flatMap(endsOf)),
      REACH_METRES,
    );
    this.ofSegment = byFloor.flat().map((index) => this.crossings[index]);
  }

  /** Looks at the step that began at `seconds`. */
  countSteps({ bodies, tick }: Stepper, seconds: number): void {
    if (this.crossings.length === 0) return;
    const { agent, layer, x, y, count } = bodies;
    for (let slot = 0; slot < count; slot++) {
      if (agent[slot] < 0) continue;
      this.count(agent[slot], layer[slot], tick.fromX[slot], tick.fromY[slot], x[slot], y[slot], seconds);
    }
  }

  count(agent: number, floor: number, fromX: number, fromY: number, x: number, y: number, seconds: number): void {
    const list = this.grid.listAt(floor, x, y);
    if (list === 0) return;
    const { move } = this;
    const { lists, ends } = this.grid;
    move[0] = fromX;
    move[1] = fromY;
    move[2] = x;
    move[3] = y;
    for (let entry = list + lists[list]; entry > list; entry--) {
      const direction = crossingOf(ends, 4 * lists[entry], move);
      if (direction === 0) continue;
      const crossings = this.ofSegment[lists[entry]];
      crossings.seconds.push(Math.round((seconds + TICK_SECONDS) * 10) / 10);
      crossings.agent.push(agent);
      crossings.direction.push(direction);
    }
  }
}
