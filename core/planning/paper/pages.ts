const spare: Float64Array[] = [];
const MOST_SPARE_CELLS = 16_000_000;

/** A table with a row for each key and a cell for each node, which starts as -1. Rows are made on first use. */
export class Pages {
  cells = 0;
  private readonly rows: (Float64Array | undefined)[];
  private readonly nodeCount: number;

  constructor(rowCount: number, nodeCount: number) {
    this.rows = Array.from({ length: rowCount }, () => undefined);
    this.nodeCount = nodeCount;
  }

  row(key: number): Float64Array {
    return this.rows[key] ?? this.newRow(key);
  }

  /** Hands the rows on to the next search. */
  release(): void {
    for (const row of this.rows) if (row && spare.length * this.nodeCount < MOST_SPARE_CELLS) spare.push(row);
  }

  private newRow(key: number): Float64Array {
    const used = spare.pop();
    const row = (used?.length === this.nodeCount ? used : new Float64Array(this.nodeCount)).fill(-1);
    this.cells += this.nodeCount;
    this.rows[key] = row;
    return row;
  }
}
