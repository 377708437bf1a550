/** Sorting lines and joining walls slow down with the square of how many lie in one spot, so that has a limit. */
import { pointBetween } from '../../../common/geometry.ts';
import { InputError } from '../../../common/input-error.ts';
import { sumBy } from '../../../common/numbers.ts';
import { SegmentIndex } from '../segment-index.ts';
import { edgesOf, type Part, withRole } from './drawing.ts';
import { lengthOf, pointAlong } from './span.ts';

const LIMITS = {
  kilometres: 1000,
  linesInSquareMetre: 10_000,
  pairs: 200_000_000,
  wallKilometres: 300,
  wallPairs: 20_000_000,
  wallCrossings: 20_000,
};

/** Lines that cross this near to their ends only make a corner. */
const JOINT_METRES = 0.5;

function crowdingOf(parts: Part[], mostKilometres: number, what: string): { most: number; pairs: number } {
  const edges = edgesOf(parts);
  if (sumBy(edges, lengthOf) > 1000 * mostKilometres)
    throw new InputError(`its ${what} are longer in all than the limit of ${mostKilometres} km. Check its units`);
  const counts = new Map<number, number>();
  let [most, pairs] = [0, 0];
  for (const edge of edges) {
    const steps = Math.ceil(lengthOf(edge));
    for (let step = 0; step < steps; step++) {
      const [x, y] = pointBetween(edge.from, edge.to, (step + 0.5) / steps);
      const cell = Math.floor(x) * 2 ** 24 + Math.floor(y);
      const before = counts.get(cell) ?? 0;
      counts.set(cell, before + 1);
      pairs += before;
      most = Math.max(most, before + 1);
    }
  }
  return { most, pairs };
}

const tangled = (what: string): InputError =>
  new InputError(
    `more of its ${what} lie on top of one another than the limit allows. Check its units, or leave layers out`,
  );

/** `parts` are in metres. */
export function refuseTangledLines(parts: Part[]): void {
  const { most, pairs } = crowdingOf(
    withRole(parts, 'mixed', 'wall', 'window', 'door', 'opening', 'stairs'),
    LIMITS.kilometres,
    'lines',
  );
  if (most > LIMITS.linesInSquareMetre || pairs > LIMITS.pairs) throw tangled('lines');
}

export function refuseTangledWalls(parts: Part[]): void {
  const walls = withRole(parts, 'wall', 'window');
  if (crowdingOf(walls, LIMITS.wallKilometres, 'walls').pairs > LIMITS.wallPairs) throw tangled('walls');
  const edges = edgesOf(walls).filter((edge) => lengthOf(edge) > 2 * JOINT_METRES);
  const index = new SegmentIndex(edges);
  let twice = 0;
  for (const edge of edges) {
    twice += index.crossings(pointAlong(edge, JOINT_METRES), pointAlong(edge, lengthOf(edge) - JOINT_METRES)).length;
    if (twice > 2 * LIMITS.wallCrossings)
      throw new InputError(
        `its walls cross more often than the limit of ${LIMITS.wallCrossings}. Check the layers' roles`,
      );
  }
}
