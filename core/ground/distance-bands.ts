/** The ground cut into bands by walking distance from a point. */
import type { FloorGround } from './floor-ground.ts';
import { startX, startY } from './mesh/mesh.ts';
import { lengthOf } from './mesh/plane.ts';

interface Sample {
  x: number;
  y: number;
  metres: number;
}

/** How many pieces of triangle span a band's width, where its border may run through them. */
const PIECES_PER_BAND = 6;
const MOST_PIECES_ACROSS_FLOOR = 400;

/** The part of a convex polygon on one side of a distance, which is taken to be linear within it. */
function clipped(polygon: Sample[], metres: number, side: 1 | -1): Sample[] {
  const isKept = (sample: Sample): boolean => (sample.metres - metres) * side >= 0;
  return polygon.flatMap((from, i) => {
    const to = polygon[(i + 1) % polygon.length];
    const kept = isKept(from) ? [from] : [];
    if (isKept(from) === isKept(to)) return kept;
    const share = (metres - from.metres) / (to.metres - from.metres);
    return [...kept, { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y), metres }];
  });
}

const apart = (a: Sample, b: Sample): number => lengthOf(a.x - b.x, a.y - b.y);

function longestSideFirst([a, b, c]: Sample[]): Sample[] {
  const longest = Math.max(apart(a, b), apart(b, c), apart(c, a));
  if (apart(a, b) === longest) return [a, b, c];
  return apart(b, c) === longest ? [b, c, a] : [c, a, b];
}

/** For each band, x and y of the three corners of each of its triangles. */
export function distanceBands(
  floor: FloorGround,
  metresTo: (x: number, y: number) => number,
  bandMetres: number,
  bandCount: number,
): Float64Array[] {
  const bands = Array.from({ length: bandCount }, (): number[] => []);
  const samples = new Map<string, Sample>();
  const sampleAt = (x: number, y: number): Sample => {
    const sample = samples.get(`${x} ${y}`) ?? { x, y, metres: metresTo(x, y) };
    samples.set(`${x} ${y}`, sample);
    return sample;
  };
  const finestMetres = Math.max(bandMetres / PIECES_PER_BAND, Math.sqrt(floor.squareMetres) / MOST_PIECES_ACROSS_FLOOR);
  const paint = (triangle: Sample[], nearest: number, furthest: number): void => {
    for (let band = Math.floor(nearest / bandMetres); band < bandCount && band * bandMetres <= furthest; band++) {
      const [first, ...fan] = clipped(clipped(triangle, band * bandMetres, 1), (band + 1) * bandMetres, -1);
      for (let i = 1; i < fan.length; i++)
        bands[band].push(first.x, first.y, fan[i - 1].x, fan[i - 1].y, fan[i].x, fan[i].y);
    }
  };
  const fill = (triangle: Sample[]): void => {
    const [a, b, c] = longestSideFirst(triangle);
    const [nearest, furthest] = [Math.min(a.metres, b.metres, c.metres), Math.max(a.metres, b.metres, c.metres)];
    if (furthest === Infinity) return;
    // No point of a triangle is further than this from its nearest corner.
    const reach = apart(a, b) / Math.sqrt(3);
    const [lowest, highest] = [
      Math.floor(Math.max(0, nearest - reach) / bandMetres),
      Math.floor((furthest + reach) / bandMetres),
    ];
    if (lowest >= bandCount) return;
    if (lowest === highest || apart(a, b) <= finestMetres) {
      paint(triangle, nearest, furthest);
      return;
    }
    const middle = sampleAt((a.x + b.x) / 2, (a.y + b.y) / 2);
    fill([a, middle, c]);
    fill([middle, b, c]);
  };
  const { mesh } = floor;
  for (let first = 0; first < mesh.vertices.length; first += 3) {
    fill([first, first + 1, first + 2].map((edge) => sampleAt(startX(mesh, edge), startY(mesh, edge))));
  }
  return bands.map((band) => Float64Array.from(band));
}
