export interface Potentials {
  rows: Float64Array;
  columns: Float64Array;
}

/**
 * The dual of the cheapest assignment of rows to columns, by the Hungarian method: no cost is below its row's
 * potential plus its column's, and together the potentials add up to that assignment's cost. Costs are finite.
 */
export function assignmentPotentials(costs: Float64Array, size: number): Potentials {
  const rows = new Float64Array(size);
  // The extra column is where each new row's search for a column begins.
  const columns = new Float64Array(size + 1);
  const rowOf = new Int32Array(size + 1).fill(-1);
  const cameFrom = new Int32Array(size + 1);
  for (let newRow = 0; newRow < size; newRow++) {
    const slack = new Float64Array(size + 1).fill(Infinity);
    const isReached = new Uint8Array(size + 1);
    let column = size;
    rowOf[size] = newRow;
    while (rowOf[column] >= 0) {
      isReached[column] = 1;
      const row = rowOf[column];
      let nearest = -1;
      for (let other = 0; other < size; other++) {
        if (isReached[other]) continue;
        const reduced = costs[row * size + other] - rows[row] - columns[other];
        if (reduced < slack[other]) {
          slack[other] = reduced;
          cameFrom[other] = column;
        }
        if (nearest < 0 || slack[other] < slack[nearest]) nearest = other;
      }
      const shift = slack[nearest];
      for (let other = 0; other <= size; other++) {
        if (isReached[other]) {
          rows[rowOf[other]] += shift;
          columns[other] -= shift;
        } else slack[other] -= shift;
      }
      column = nearest;
    }
    for (; column !== size; column = cameFrom[column]) rowOf[column] = rowOf[cameFrom[column]];
  }
  return { rows, columns };
}
