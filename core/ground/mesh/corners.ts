/** A shortest path turns only at corners that stick out into the free space, and only to go round them. */
import { fanOf, type Mesh, nextEdge, previousEdge, startX, startY, wallEdgesOf } from './mesh.ts';
import { turn } from './plane.ts';
import { lookThrough, type View } from './sight.ts';

export interface Corners {
  /** For each corner, the wall that leaves it and the wall that arrives at it. */
  leavingWall: Int32Array;
  arrivingWall: Int32Array;
  /** The corner at the start of each half-edge, or -1. */
  cornerAt: Int32Array;
  /** Pairs of corners that see each other along a line that grazes both: the reduced visibility graph. */
  sightLines: Int32Array;
}

type CornerWalls = Omit<Corners, 'sightLines'>;

function findCornerWalls(mesh: Mesh): CornerWalls {
  const [leaving, arriving]: number[][] = [[], []];
  const cornerAt = new Int32Array(mesh.vertices.length).fill(-1);
  for (const wall of wallEdgesOf(mesh)) {
    const fan = fanOf(mesh, wall);
    const [before, after] = [previousEdge(fan[fan.length - 1]), nextEdge(wall)];
    const [x, y] = [startX(mesh, wall), startY(mesh, wall)];
    // A vertex in a straight wall counts, because it hides the next one.
    if (turn(startX(mesh, before), startY(mesh, before), x, y, startX(mesh, after), startY(mesh, after)) > 0) continue;
    for (const edge of fan) cornerAt[edge] = leaving.length;
    leaving.push(wall);
    arriving.push(before);
  }
  return { leavingWall: Int32Array.from(leaving), arrivingWall: Int32Array.from(arriving), cornerAt };
}

/** Whether the line from a point through a corner leaves both of the corner's walls on one side. */
export function grazes(mesh: Mesh, corners: CornerWalls, corner: number, x: number, y: number): boolean {
  const wall = corners.leavingWall[corner];
  const before = corners.arrivingWall[corner];
  const after = nextEdge(wall);
  const cornerX = startX(mesh, wall);
  const cornerY = startY(mesh, wall);
  const beforeSide = turn(x, y, cornerX, cornerY, startX(mesh, before), startY(mesh, before));
  return beforeSide * turn(x, y, cornerX, cornerY, startX(mesh, after), startY(mesh, after)) >= 0;
}

function viewFromCorner(mesh: Mesh, corners: CornerWalls, corner: number): View {
  const wall = corners.leavingWall[corner];
  const view: View = { vertexEdges: [nextEdge(wall)], triangles: [] };
  const isUseful = (edge: number): boolean => grazes(mesh, corners, corner, startX(mesh, edge), startY(mesh, edge));
  for (const edge of fanOf(mesh, wall)) {
    const [right, left] = [nextEdge(edge), previousEdge(edge)];
    view.vertexEdges.push(left);
    if (isUseful(right) || isUseful(left)) lookThrough(mesh, startX(mesh, wall), startY(mesh, wall), right, view);
  }
  return view;
}

export function findCorners(mesh: Mesh): Corners {
  const corners = findCornerWalls(mesh);
  const sightLines: number[] = [];
  corners.leavingWall.forEach((wall, corner) => {
    for (const edge of viewFromCorner(mesh, corners, corner).vertexEdges) {
      const other = corners.cornerAt[edge];
      const isSightLine =
        other > corner &&
        grazes(mesh, corners, corner, startX(mesh, edge), startY(mesh, edge)) &&
        grazes(mesh, corners, other, startX(mesh, wall), startY(mesh, wall));
      if (isSightLine) sightLines.push(corner, other);
    }
  });
  return { ...corners, sightLines: Int32Array.from(sightLines) };
}
