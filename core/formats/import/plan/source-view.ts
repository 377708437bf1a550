/** A drawing's own lines, packed for a preview to lay the result over. */
import type { Point } from '../../../scenario/map.ts';
import type { Layer, SourceView } from '../imported.ts';
import { type Part, pathOf } from './drawing.ts';

export function sourceViewOf(parts: Part[], layers: Layer[], metresPerUnit: number, origin: Point): SourceView {
  const positions = new Map(layers.map(({ name }, index) => [name, index]));
  const paths = parts.map(pathOf);
  const starts = new Uint32Array(parts.length + 1);
  for (const [index, path] of paths.entries()) starts[index + 1] = starts[index] + 2 * path.length;
  const points = new Float32Array(starts[parts.length]);
  for (const [index, path] of paths.entries())
    for (const [step, [x, y]] of path.entries()) points.set([x - origin[0], y - origin[1]], starts[index] + 2 * step);
  return {
    metresPerUnit,
    origin,
    points,
    starts,
    layers: Uint32Array.from(parts, ({ layer }) => positions.get(layer) ?? 0),
    roles: parts.map(({ role }) => role),
    floors: [],
  };
}
