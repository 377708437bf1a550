import Flatbush from 'flatbush';
import { squaredDistanceToSegment } from './segments.ts';

const CELL_METRES = 2;
/** Ground with no segment this near is open, and those on it need not ask again for a while. */
const OPEN_METRES = 8;
const HALF_DIAGONAL_METRES = CELL_METRES * Math.SQRT1_2;

/** Never 0, and the same for two points of a layer only if they are in one cell or tens of kilometres apart. */
export function cellTagAt(x: number, y: number): number {
  return (Math.floor(x / CELL_METRES) << 16) | ((Math.floor(y / CELL_METRES) & 0x7fff) << 1) | 1;
}

interface Layer {
  firstSegment: number;
  index: Flatbush | undefined;
  /** Keys count from this cell, which keeps most of them small integers. */
  column: number;
  row: number;
  rowStride: number;
  /** For a cell with an empty list, its `openMetres` negated. */
  listOfCell: Map<number, number>;
}

/** The segments near any point. A cell's list is made when it is first asked for, so only trodden ground costs. */
export class SegmentGrid {
  /** x1, y1, x2, y2 of each segment, layer after layer. */
  readonly ends: Float64Array;
  /** Each list is its length, then that many segments. The one at 0 is empty. */
  lists = new Int32Array(1024);
  /** No segment is this near the point last asked about; 0 unless the ground there is open. */
  openMetres = 0;
  private used = 1;
  private readonly layers: Layer[];
  private readonly reach: number;

  /** A list holds at least the segments within `reach` metres of the point. */
  constructor(segmentsByLayer: ArrayLike<number>[], reach: number) {
    this.reach = reach;
    this.ends = new Float64Array(segmentsByLayer.reduce((sum, ends) => sum + ends.length, 0));
    let filled = 0;
    this.layers = segmentsByLayer.map((ends) => {
      this.ends.set(ends, filled);
      filled += ends.length;
      return this.indexed(ends, (filled - ends.length) / 4);
    });
  }

  firstSegmentOf(layer: number): number {
    return this.layers[layer].firstSegment;
  }

  /** Where in `lists` the list is. Read `lists` afterwards: it may have grown. */
  listAt(layer: number, x: number, y: number): number {
    return this.listOf(layer, Math.floor(x / CELL_METRES) | 0, Math.floor(y / CELL_METRES) | 0);
  }

  private listOf(layerIndex: number, column: number, row: number): number {
    const layer = this.layers[layerIndex];
    const { index } = layer;
    this.openMetres = 0;
    if (!index || column < layer.column || column >= layer.column + layer.rowStride) return 0;
    if (row < layer.row || row * CELL_METRES > index.maxY + this.reach) return 0;
    const key = column - layer.column + (row - layer.row) * layer.rowStride;
    let list = layer.listOfCell.get(key);
    if (list === undefined) {
      list = this.gather(index, layer.firstSegment, (column + 0.5) * CELL_METRES, (row + 0.5) * CELL_METRES);
      layer.listOfCell.set(key, list);
    }
    if (list > 0) return list;
    this.openMetres = 0 - list;
    return 0;
  }

  private indexed(ends: ArrayLike<number>, firstSegment: number): Layer {
    const layer: Layer = { firstSegment, index: undefined, column: 0, row: 0, rowStride: 0, listOfCell: new Map() };
    if (ends.length === 0) return layer;
    const index = new Flatbush(ends.length / 4);
    for (let at = 0; at < ends.length; at += 4) {
      const [x1, y1, x2, y2] = [ends[at], ends[at + 1], ends[at + 2], ends[at + 3]];
      index.add(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
    }
    index.finish();
    const column = Math.floor((index.minX - this.reach) / CELL_METRES);
    const row = Math.floor((index.minY - this.reach) / CELL_METRES);
    return {
      ...layer,
      index,
      column,
      row,
      rowStride: Math.floor((index.maxX + this.reach) / CELL_METRES) - column + 1,
    };
  }

  private gather(index: Flatbush, firstSegment: number, x: number, y: number): number {
    const range = HALF_DIAGONAL_METRES + this.reach;
    const isNear = (found: number): boolean =>
      squaredDistanceToSegment(this.ends, 4 * (firstSegment + found), x, y) <= range * range;
    const near = index.search(x - range, y - range, x + range, y + range, isNear);
    if (near.length === 0) {
      const far = OPEN_METRES + CELL_METRES / 2;
      return index.search(x - far, y - far, x + far, y + far).length === 0 ? -OPEN_METRES : 0;
    }
    const list = this.used;
    this.used += near.length + 1;
    if (this.used > this.lists.length) {
      const larger = new Int32Array(2 * this.used);
      larger.set(this.lists);
      this.lists = larger;
    }
    this.lists[list] = near.length;
    for (const [at, found] of near.entries()) this.lists[list + 1 + at] = firstSegment + found;
    return list;
  }
}
