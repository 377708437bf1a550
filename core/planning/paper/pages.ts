/** Used rows, by their length. */
const spare = new Map<number, Float64Array[]>();
const MOST_SPARE_CELLS = 8_000_000;
const MOST_SPARE_LENGTHS = 4;

/** A table whose rows are made on first use. A cell starts as not a number, which fails every comparison. */
export class Pages {
  cells = 0;
  private readonly rows: (Float64Array | undefined)[];
  private readonly rowLength: number;

  constructor(rowCount: number, rowLength: number) {
    this.rows = Array.from({ length: rowCount }, () => undefined);
    this.rowLength = rowLength;
  }

  row(key: number): Float64Array {
    return this.rows[key] ?? this.newRow(key);
  }

  /** Hands the rows on to the next search. */
  release(): void {
    const rows = spare.get(this.rowLength) ?? [];
    for (const row of this.rows) if (row && rows.length * this.rowLength < MOST_SPARE_CELLS) rows.push(row);
    if (spare.size > MOST_SPARE_LENGTHS) spare.clear();
    spare.set(this.rowLength, rows);
  }

  private newRow(key: number): Float64Array {
    const row = (spare.get(this.rowLength)?.pop() ?? new Float64Array(this.rowLength)).fill(Number.NaN);
    this.cells += this.rowLength;
    this.rows[key] = row;
    return row;
  }
}
