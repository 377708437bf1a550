import { remembered } from '../../../core/common/cached.ts';
import type { Box } from '../../../core/scenario/edits/map-geometry.ts';
import { overlaps } from '../../../core/scenario/edits/map-geometry.ts';

const CELL_PIXELS = 64;

/** The screen as labels claim it: first come, first served, so that none lies on another. */
export class LabelSpace {
  private readonly cells = new Map<number, Box[]>();

  private cellsUnder(box: Box): Box[][] {
    const [left, top, right, bottom] = box.map((pixels) => Math.floor(pixels / CELL_PIXELS));
    const cells: Box[][] = [];
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        cells.push(remembered(this.cells, row * 4096 + column, () => []));
      }
    }
    return cells;
  }

  isFree(box: Box): boolean {
    return this.cellsUnder(box).every((cell) => !cell.some((taken) => overlaps(taken, box)));
  }

  take(box: Box): void {
    for (const cell of this.cellsUnder(box)) cell.push(box);
  }

  /** Takes all of the boxes, or none. */
  claim(...boxes: Box[]): boolean {
    if (!boxes.every((box) => this.isFree(box))) return false;
    for (const box of boxes) this.take(box);
    return true;
  }
}
