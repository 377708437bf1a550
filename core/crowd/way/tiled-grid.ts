export const NODES_PER_METRE = 2;
export const NODE_FLOATS = 5;

/** A tile is 8 × 8 nodes. */
const TILE_FLOATS = 64 * NODE_FLOATS;
/** The tile's column, row and layer, and where its floats begin: 0 in a free row. */
const ROW_WHOLES = 4;
const ROWS_PER_TILE = 4;

/** A few floats at each node of an endless grid. Only tiles that were written to are kept; the rest read as zero. */
export class TiledGrid {
  /** Begins with the tile of zeros. It grows when more ground is written to than ever before. */
  floats = new Float32Array(64 * TILE_FLOATS);
  readonly first = TILE_FLOATS;
  /** Of the floats in use, from `first`. */
  length = 0;
  /** An open hash table: a Map would allocate each time it is emptied. */
  private rows = new Int32Array(64 * ROWS_PER_TILE * ROW_WHOLES);

  clear(): void {
    if (this.length === 0) return;
    this.floats.fill(0, this.first, this.first + this.length);
    this.rows.fill(0);
    this.length = 0;
  }

  /** Where in `floats` the node is. */
  find(layer: number, column: number, row: number): number {
    return this.rows[this.rowOf(layer, column >> 3, row >> 3) + 3] + NODE_FLOATS * ((column & 7) + 8 * (row & 7));
  }

  /** `share` is x, y and an amount for each float. The nodes within 1 m get the amounts per m², the nearer the more. */
  spread(layer: number, share: Float64Array): void {
    const west = (Math.floor(share[0] * NODES_PER_METRE) | 0) - 1;
    const south = (Math.floor(share[1] * NODES_PER_METRE) | 0) - 1;
    for (let corner = 0; corner < 4; corner++)
      this.addTile(layer, (west + 3 * (corner & 1)) >> 3, (south + 3 * (corner >> 1)) >> 3);
    const { floats } = this;
    for (let row = south; row < south + 4; row++) {
      for (let column = west; column < west + 4; column++) {
        const at = this.find(layer, column, row);
        const weight =
          (1 - Math.abs(share[0] - column / NODES_PER_METRE)) * (1 - Math.abs(share[1] - row / NODES_PER_METRE));
        for (let float = 0; float < NODE_FLOATS; float++) floats[at + float] += weight * share[2 + float];
      }
    }
  }

  private addTile(layer: number, column: number, row: number): void {
    if (this.first + this.length === this.floats.length) this.grow();
    if (this.rows[this.rowOf(layer, column, row) + 3] !== 0) return;
    this.enter(layer, column, row, this.first + this.length);
    this.length += TILE_FLOATS;
  }

  private enter(layer: number, column: number, row: number, tile: number): void {
    const at = this.rowOf(layer, column, row);
    this.rows[at] = column;
    this.rows[at + 1] = row;
    this.rows[at + 2] = layer;
    this.rows[at + 3] = tile;
  }

  private grow(): void {
    const { floats, rows } = this;
    this.floats = new Float32Array(2 * floats.length);
    this.floats.set(floats);
    this.rows = new Int32Array(2 * rows.length);
    for (let at = 0; at < rows.length; at += ROW_WHOLES) {
      if (rows[at + 3] !== 0) this.enter(rows[at + 2], rows[at], rows[at + 1], rows[at + 3]);
    }
  }

  /** The tile's row, or else a free one. */
  private rowOf(layer: number, column: number, row: number): number {
    const { rows } = this;
    const mask = rows.length - 1;
    let at =
      (((Math.imul(column, 0x9e3779b1) + Math.imul(row, 0x85ebca6b) + Math.imul(layer, 0xc2b2ae35)) >>> 8) *
        ROW_WHOLES) &
      mask;
    while (rows[at + 3] !== 0 && (rows[at] !== column || rows[at + 1] !== row || rows[at + 2] !== layer)) {
      at = (at + ROW_WHOLES) & mask;
    }
    return at;
  }
}
