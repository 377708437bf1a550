/** The constrained Delaunay triangulation of a region. */
import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import { MILLIMETRES_PER_METRE, type Region } from '../region.ts';
import { type Mesh, nextEdge, triangleOf, WALL } from './mesh.ts';
import { type Outline, snapRound } from './snap-round.ts';

const COARSER_GRID_MILLIMETRES = 64;

type Triangulation = Pick<Delaunator<Float64Array>, 'triangles' | 'halfedges'>;

/** Constrainautor scans its whole bit set of flipped edges for every constraint, which is quadratic in a large town. */
class FlippedEdges extends Set<number> {
  set(edge: number, isFlipped: boolean): boolean {
    if (isFlipped) this.add(edge);
    else this.delete(edge);
    return isFlipped;
  }
}

/**
 * The points moved near the origin, inside a frame so that no wall is on the hull, and mirrored because Delaunator winds
 * its triangles clockwise.
 */
function framed(coords: number[]): Float64Array {
  const points = new Float64Array(coords.length + 8);
  let reach = 1;
  for (let i = 0; i < coords.length; i++) {
    points[i] = i % 2 === 0 ? coords[i] - coords[0] : coords[1] - coords[i];
    reach = Math.max(reach, 2 * Math.abs(points[i]));
  }
  points.set([-reach, -reach, reach, -reach, reach, reach, -reach, reach], coords.length);
  return points;
}

function constrained({ coords, edges }: Outline): Triangulation {
  const triangulation = new Delaunator(framed(coords));
  const constrainer = Object.assign(new Constrainautor(triangulation), { flips: new FlippedEdges() });
  for (const { from, to } of edges) constrainer.constrainOne(from, to);
  return triangulation;
}

/** Floods inwards from the frame, counting the rings that it crosses. */
function windingNumbers({ triangles, halfedges }: Triangulation, { coords, edges }: Outline): Float64Array {
  const stride = coords.length + 8;
  const steps = new Map<number, number>();
  for (const { from, to, winding } of edges) steps.set(from * stride + to, -winding).set(to * stride + from, winding);
  const windings = new Float64Array(triangles.length / 3).fill(Number.NaN);
  const pending = [triangleOf(halfedges.indexOf(WALL))];
  windings[pending[0]] = 0;
  for (const triangle of pending) {
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const neighbour = triangleOf(halfedges[edge]);
      if (halfedges[edge] === WALL || !Number.isNaN(windings[neighbour])) continue;
      windings[neighbour] = windings[triangle] + (steps.get(triangles[edge] * stride + triangles[nextEdge(edge)]) ?? 0);
      pending.push(neighbour);
    }
  }
  return windings;
}

function triangulateOnGrid(region: Region, gridMillimetres: number): Mesh {
  const outline = snapRound(
    region.map((ring) =>
      ring.map(({ x, y }) => ({ x: Math.round(x / gridMillimetres), y: Math.round(y / gridMillimetres) })),
    ),
  );
  const coords = Float64Array.from(outline.coords, (steps) => (steps * gridMillimetres) / MILLIMETRES_PER_METRE);
  if (outline.edges.length === 0) return { coords, vertices: new Int32Array(), twins: new Int32Array() };
  const whole = constrained(outline);
  const windings = windingNumbers(whole, outline);
  const kept: number[] = [];
  const renumbered = new Int32Array(whole.triangles.length).fill(WALL);
  for (let edge = 0; edge < renumbered.length; edge++) {
    if (windings[triangleOf(edge)] > 0) renumbered[edge] = kept.push(edge) - 1;
  }
  return {
    coords,
    vertices: Int32Array.from(kept, (edge) => whole.triangles[edge]),
    twins: Int32Array.from(kept, (edge) => renumbered[whole.halfedges[edge]]),
  };
}

export function triangulate(region: Region): Mesh {
  try {
    return triangulateOnGrid(region, 1);
  } catch {
    // One stray point can make a map thousands of kilometres wide, where the libraries' sums drop millimetres.
    return triangulateOnGrid(region, COARSER_GRID_MILLIMETRES);
  }
}
