import { distanceBetween, type Point, pointBetween } from '../../common/geometry.ts';
import type { Ground } from '../../ground/ground.ts';
import { SegmentIndex } from '../../ground/mesh/segment-index.ts';
import { type Passages, passagesOf } from '../../ground/passages/passages.ts';

/** A gate this near a narrow spot is the same thing. */
const GATE_DEPTH_METRES = 0.6;

/** The passages of a ground together with its gates, some of which close a passage and some a whole street. */
export class Layout {
  readonly passages: Passages;
  private readonly ground: Ground;
  private readonly gateOfPassage = new Map<number, number>();
  private readonly gatesAtPassages: Set<number>;
  private readonly gateLines: SegmentIndex;

  constructor(ground: Ground) {
    this.ground = ground;
    this.passages = passagesOf(ground);
    ground.gates.forEach(({ from, to, floor }, gate) => {
      const [x, y] = pointBetween(from, to);
      const scale = GATE_DEPTH_METRES / distanceBetween(from, to);
      const [a, b] = [scale, -scale].map((side): Point => [x + side * (to[1] - from[1]), y - side * (to[0] - from[0])]);
      const [crossed] = this.passages.across(floor, a, b);
      if (crossed) this.gateOfPassage.set(crossed.passage.index, gate);
    });
    this.gatesAtPassages = new Set(this.gateOfPassage.values());
    this.gateLines = new SegmentIndex(ground.gates.flatMap(({ from, to }) => [...from, ...to]));
  }

  gateAt(passage: number): number | undefined {
    return this.gateOfPassage.get(passage);
  }

  isAtPassage(gate: number): boolean {
    return this.gatesAtPassages.has(gate);
  }

  /** Those at no passage that a line may cross. */
  gatesNear(floor: number, from: Point, to: Point): number[] {
    const { gates } = this.ground;
    return this.gateLines
      .nearLine(...from, ...to)
      .filter((gate) => gates[gate].floor === floor && !this.isAtPassage(gate));
  }
}
