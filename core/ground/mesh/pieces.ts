import { type Mesh, sideOfEdge, startX, startY, triangleOf, WALL } from './mesh.ts';

/** The connected parts of a mesh. */
export interface Pieces {
  ofTriangle: Int32Array;
  squareMetres: number[];
}

export function findPieces(mesh: Mesh): Pieces {
  const ofTriangle = new Int32Array(mesh.vertices.length / 3).fill(-1);
  const squareMetres: number[] = [];
  for (let seed = 0; seed < ofTriangle.length; seed++) {
    if (ofTriangle[seed] >= 0) continue;
    const piece = squareMetres.push(0) - 1;
    const pending = [seed];
    ofTriangle[seed] = piece;
    for (const triangle of pending) {
      const first = 3 * triangle;
      squareMetres[piece] += sideOfEdge(mesh, first, startX(mesh, first + 2), startY(mesh, first + 2)) / 2;
      for (const twin of mesh.twins.subarray(first, first + 3)) {
        if (twin === WALL || ofTriangle[triangleOf(twin)] >= 0) continue;
        ofTriangle[triangleOf(twin)] = piece;
        pending.push(triangleOf(twin));
      }
    }
  }
  return { ofTriangle, squareMetres };
}
