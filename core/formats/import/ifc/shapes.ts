/** Elements as seen in plan. */
import { groupedBy } from '../../../common/grouping.ts';
import { type Region, simplify, stroke } from '../../../ground/region.ts';
import type { Point } from '../../../scenario/map.ts';
import { between, closed, coveredBy, regionOfConvex, sectionOf, uniteMany } from '../mesh/faces.ts';
import { normalOf, type Vector } from '../mesh/model.ts';
import type { Element, Mesh, Obstruction } from './elements.ts';

/** What is in the way between these heights above a floor cannot be stepped over or walked under. */
const BODY_METRES = { low: 0.3, high: 1.65 };
/** Above the head of a door. */
const LINTEL_METRES = 2.35;
/** Bars are snapped to this grid, which turns a round tube of hundreds of faces into a line. */
const BAR_METRES = 0.04;

function facesOf(mesh: Mesh): Vector[][] {
  const cornerAt = (at: number): Vector => [mesh[at], mesh[at + 1], mesh[at + 2]];
  return Array.from({ length: mesh.length / 9 }, (_, face) => [0, 3, 6].map((at) => cornerAt(9 * face + at)));
}

export const allFacesOf = ({ meshes }: Element): Vector[][] => meshes.flatMap(facesOf);

export const heightOfFace = ([a, b, c]: Vector[]): number => (a[2] + b[2] + c[2]) / 3;

export function riseOverRunOf(face: Vector[]): number {
  const [x, y, z] = normalOf(face);
  return z === 0 ? Infinity : Math.hypot(x, y) / Math.abs(z);
}

/** Mirrored and carelessly wound solids are inside out, which their volume shows. */
export function upwardFacesOf({ meshes }: Element): Vector[][] {
  return meshes.flatMap((mesh) => {
    const faces = facesOf(mesh).map((face) => ({ face, up: normalOf(face)[2] }));
    const volume = faces.reduce((sum, { face, up }) => sum + up * (heightOfFace(face) - mesh[2]), 0);
    const isSheet = Math.abs(volume) < 1e-6;
    return faces.flatMap(({ face, up }) => (isSheet || up * volume > 0 ? [face] : []));
  });
}

/** Faces of about one height, to the centimetre. */
export const byHeight = (faces: Vector[][]): Vector[][][] => [
  ...groupedBy(faces, (face) => Math.round(heightOfFace(face) * 100)).values(),
];

export const reaches = ({ bottom, top }: Element, height: number): boolean =>
  top > height + BODY_METRES.low && bottom < height + BODY_METRES.high;

const atBodyHeight = (element: Element, height: number): Vector[][] =>
  allFacesOf(element).map((face) => between(face, height + BODY_METRES.low, height + BODY_METRES.high));

/** Where a roof or a slab comes too low to walk under. */
export const overhangOf = (element: Element, height: number): Region => coveredBy(atBodyHeight(element, height));

function barsOf(railing: Element, height: number): Region {
  const bars = new Map<string, Point[]>();
  for (const face of atBodyHeight(railing, height)) {
    const corners = face.map(([x, y]) => [x, y].map((metres) => Math.round(metres / BAR_METRES) * BAR_METRES) as Point);
    for (const [index, from] of corners.entries()) {
      const ends = [from, corners[(index + 1) % corners.length]].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
      if (`${ends[0]}` !== `${ends[1]}`) bars.set(`${ends}`, ends);
    }
  }
  const lines = [...bars.values()].map((bar) => stroke([bar], BAR_METRES, { ends: 'square' }));
  return simplify(closed(uniteMany(lines), 2 * BAR_METRES), BAR_METRES / 4);
}

function sectionsOf({ meshes, bottom, top }: Element, heights: number[]): Region {
  const margin = Math.min(0.02, (top - bottom) / 2);
  const within = new Set(heights.map((height) => Math.min(top - margin, Math.max(bottom + margin, height))));
  return uniteMany(meshes.map(facesOf).flatMap((faces) => [...within].map((height) => sectionOf(faces, height))));
}

/** What it takes from a floor. */
export function footprintOf(obstruction: Obstruction, height: number): Region {
  if (obstruction.form === 'prism') return regionOfConvex(obstruction.hull);
  if (obstruction.form === 'railing') return barsOf(obstruction, height);
  const { low, high } = BODY_METRES;
  return sectionsOf(obstruction, [height + low, height + (low + high) / 2, height + high]);
}

/** A wall's line with its doorways, which shows above them. */
export function lintelsOf(wall: Obstruction, height: number): Region {
  return wall.form === 'solid' ? sectionsOf(wall, [height + LINTEL_METRES, height + 3]) : [];
}
