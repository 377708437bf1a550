import { Pages } from './pages.ts';

/** A cell holds the earliest time of the states expanded there, and the cheapest of those that are waiting. */
const EARLIEST_EXPANDED = 0;
const WAITING_TIME = 1;
const WAITING_EFFORT = 2;
const FIELDS = 3;

/**
 * The paper's closed table, which filters a state if another at the same node, situation and pace is no later and no
 * dearer. The estimate is consistent, so the states of a cell are expanded cheapest first: one comparison with the
 * earliest of them does the work of the paper's sorted list.
 */
export class ClosedTable {
  private readonly pages: Pages;

  constructor(rowCount: number, nodeCount: number) {
    this.pages = new Pages(rowCount, nodeCount * FIELDS);
  }

  get cells(): number {
    return this.pages.cells;
  }

  /** Whether a new state is worth opening. */
  admit(row: number, node: number, time: number, effort: number): boolean {
    const cells = this.pages.row(row);
    const at = node * FIELDS;
    if (cells[at + EARLIEST_EXPANDED] <= time) return false;
    if (cells[at + WAITING_EFFORT] <= effort) return !(cells[at + WAITING_TIME] <= time);
    cells[at + WAITING_TIME] = time;
    cells[at + WAITING_EFFORT] = effort;
    return true;
  }

  /** Whether the best open state is worth expanding. */
  close(row: number, node: number, time: number): boolean {
    const cells = this.pages.row(row);
    const at = node * FIELDS;
    if (cells[at + EARLIEST_EXPANDED] <= time) return false;
    cells[at + EARLIEST_EXPANDED] = time;
    if (cells[at + WAITING_TIME] >= time) cells[at + WAITING_EFFORT] = Number.NaN;
    return true;
  }

  release(): void {
    this.pages.release();
  }
}
