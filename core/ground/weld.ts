/** Areas that are drawn to touch along a slanting edge miss each other once rounded, and a crack stops everybody. */
import { Clipper, type Path64 } from 'clipper2-ts';
import Flatbush from 'flatbush';
import { lengthOf, nearestShare } from './mesh/plane.ts';
import { type Region, unite } from './region.ts';

const WIDEST_CRACK_MILLIMETRES = 5;

/** Bends each side through the corners of other regions that all but lie on it, so that both have the same edge. */
function bentToNeighbours(regions: readonly Region[]): Region[] {
  const owners = regions.flatMap((region, owner) => region.flat().map(() => owner));
  const corners = regions.flat(2);
  const index = new Flatbush(corners.length);
  for (const { x, y } of corners) index.add(x, y);
  index.finish();
  const reach = WIDEST_CRACK_MILLIMETRES;
  const bent = (ring: Path64, owner: number): Path64 =>
    ring.flatMap((a, i) => {
      const b = ring[(i + 1) % ring.length];
      const [minX, minY, maxX, maxY] = [Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y)];
      const near = index.search(minX - reach, minY - reach, maxX + reach, maxY + reach, (at) => owners[at] !== owner);
      if (near.length === 0) return a;
      const missed = near
        .map((at) => ({ corner: corners[at], share: nearestShare(a.x, a.y, b.x, b.y, corners[at].x, corners[at].y) }))
        .filter(({ corner: { x, y }, share }) => {
          const away = lengthOf(a.x + share * (b.x - a.x) - x, a.y + share * (b.y - a.y) - y);
          return away <= reach && share > 0 && share < 1;
        });
      return [a, ...missed.sort((p, q) => p.share - q.share).map(({ corner }) => corner)];
    });
  return regions.map((region, owner) => region.map((ring) => bent(ring, owner)));
}

/** Under two millimetres wide, on average. */
function isCrack(ring: Path64): boolean {
  const perimeter = ring.reduce((sum, a, i) => {
    const b = ring[(i + 1) % ring.length];
    return sum + lengthOf(b.x - a.x, b.y - a.y);
  }, 0);
  return Math.abs(Clipper.area(ring)) < perimeter;
}

/** The union, without cracks. */
export function weld(regions: readonly Region[]): Region {
  const filled = regions.filter((region) => region.length > 0);
  return filled.length > 1 ? unite(bentToNeighbours(filled)).filter((ring) => !isCrack(ring)) : unite(filled);
}
