import type { Polygon } from '../../ground/types.ts';
import {
  type CellWalls,
  cellOnSameSide,
  cellWalls,
  centresOnGround,
  edgesOf,
  isNearWall,
  seesCentre,
} from './cell-walls.ts';
import { cellAt, centreOf, type Grid } from './grid.ts';
import type { HeatMap } from './heat-map.ts';

/** Between the four centres round a point, of which those behind a wall or without a value have no say. */
function valueAt({ grid, values }: HeatMap, walls: CellWalls, x: number, y: number): number {
  const [cell, size] = [cellAt(grid, x, y), grid.cellMetres];
  let [sum, weights] = [0, 0];
  for (let corner = 0; corner < 4; corner++) {
    const other = cellAt(grid, x + ((corner & 1) - 0.5) * size, y + ((corner >> 1) - 0.5) * size);
    if (other < 0 || Number.isNaN(values[other])) continue;
    if (isNearWall(walls, cell) && !seesCentre(walls, cell, x, y, other)) continue;
    const [centreX, centreY] = centreOf(grid, other);
    const weight = (1 - Math.abs(x - centreX) / size) * (1 - Math.abs(y - centreY) / size) + 1e-6;
    sum += weight * values[other];
    weights += weight;
  }
  return weights > 0 ? sum / weights : (values[cellOnSameSide(walls, x, y)] ?? values[cell]);
}

/** The same measure on cells of about `cellMetres`, without steps, and with nothing carried through a wall. */
export function smoothed(heat: HeatMap, polygons: readonly Polygon[], cellMetres: number): HeatMap {
  const factor = Math.round(heat.grid.cellMetres / cellMetres);
  if (factor < 2) return heat;
  const { columns, rows } = heat.grid;
  const grid: Grid = {
    ...heat.grid,
    cellMetres: heat.grid.cellMetres / factor,
    columns: columns * factor,
    rows: rows * factor,
  };
  const walls = cellWalls(heat.grid, polygons);
  const values = Float32Array.from(centresOnGround(grid, edgesOf(polygons)), (isOnGround, cell) =>
    isOnGround ? valueAt(heat, walls, ...centreOf(grid, cell)) : Number.NaN,
  );
  return { ...heat, grid, values };
}
