/** Aligning and distributing. An axis is 0 for x and 1 for y. */

import { spanAlong } from '../../common/bounds.ts';
import { boundsOf } from '../../common/geometry.ts';
import type { Point } from '../map.ts';
import type { Scenario } from '../scenario.ts';
import { tenantsOf, withAttached } from './map-attachments.ts';
import { reshaped, shiftedCopy } from './map-reshape.ts';
import type { MapRef } from './map-shapes.ts';
import { pointsOf, refOf, thingsOf } from './map-shapes.ts';

export type Axis = 0 | 1;

interface Extent {
  ref: MapRef;
  low: number;
  high: number;
}

/** Without what another of them carries, such as the door of a room. */
function extentsOf(scenario: Scenario, refs: readonly MapRef[], axis: Axis): Extent[] {
  const items = thingsOf(scenario, refs).filter((item) => pointsOf(item).length > 0);
  const carriers = items.filter(({ kind }) => kind === 'area' || kind === 'wall');
  const carried = new Set<object>(withAttached(scenario, carriers).map(({ thing }) => thing));
  return items
    .filter((item) => carriers.includes(item) || !carried.has(item.thing))
    .map((item) => {
      const [low, high] = spanAlong(boundsOf(pointsOf(item)), axis);
      return { ref: refOf(item), low, high };
    });
}

/** All from the same scenario, so that a room moved onto another's door does not pick it up. */
function shiftedEach(scenario: Scenario, shifts: [MapRef, number][], axis: Axis): Scenario {
  const changed = shifts.flatMap(([ref, metres]) => {
    const items = thingsOf(scenario, [ref]);
    const shift: Point = axis === 0 ? [metres, 0] : [0, metres];
    return metres === 0 ? [] : [...items, ...tenantsOf(scenario, items)].map((item) => shiftedCopy(item, shift));
  });
  return reshaped(scenario, changed);
}

/** `share` picks the line: 0 for the low sides, 0.5 for the middles, 1 for the high sides. */
export function aligned(scenario: Scenario, refs: readonly MapRef[], axis: Axis, share: number): Scenario {
  const extents = extentsOf(scenario, refs, axis);
  const lineOf = ({ low, high }: Omit<Extent, 'ref'>): number => low + (high - low) * share;
  const line = lineOf({
    low: extents.reduce((least, { low }) => Math.min(least, low), Infinity),
    high: extents.reduce((most, { high }) => Math.max(most, high), -Infinity),
  });
  return shiftedEach(
    scenario,
    extents.map((extent) => [extent.ref, line - lineOf(extent)]),
    axis,
  );
}

/** Makes the gaps equal. The outermost two stay. */
export function distributed(scenario: Scenario, refs: readonly MapRef[], axis: Axis): Scenario {
  const extents = extentsOf(scenario, refs, axis).sort((a, b) => a.low + a.high - b.low - b.high);
  if (extents.length < 3) return scenario;
  const filled = extents.reduce((sum, { low, high }) => sum + high - low, 0);
  const gap = (extents[extents.length - 1].high - extents[0].low - filled) / (extents.length - 1);
  let next = extents[0].low;
  const shifts = extents.map(({ ref, low, high }): [MapRef, number] => {
    const shift = next - low;
    next += high - low + gap;
    return [ref, shift];
  });
  return shiftedEach(scenario, shifts, axis);
}
