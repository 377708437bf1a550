import { overlaps } from '../../../core/common/bounds.ts';
import { remembered } from '../../../core/common/cached.ts';
import type { Bounds } from '../../../core/common/geometry.ts';

const CELL_PIXELS = 64;

/** The screen as labels claim it: first come, first served, so that none lies on another. */
export class LabelSpace {
  private readonly cells = new Map<number, Bounds[]>();

  private cellsUnder(box: Bounds): Bounds[][] {
    const [left, top, right, bottom] = [box.minX, box.minY, box.maxX, box.maxY].map((pixels) =>
      Math.floor(pixels / CELL_PIXELS),
    );
    const cells: Bounds[][] = [];
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        cells.push(remembered(this.cells, row * 4096 + column, () => []));
      }
    }
    return cells;
  }

  isFree(box: Bounds): boolean {
    return this.cellsUnder(box).every((cell) => !cell.some((taken) => overlaps(taken, box)));
  }

  take(box: Bounds): void {
    for (const cell of this.cellsUnder(box)) cell.push(box);
  }

  /** Takes all of the boxes, or none. */
  claim(...boxes: Bounds[]): boolean {
    if (!boxes.every((box) => this.isFree(box))) return false;
    for (const box of boxes) this.take(box);
    return true;
  }
}
