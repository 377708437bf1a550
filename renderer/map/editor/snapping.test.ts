import { describe, expect, it } from 'vitest';
import { rectangle, roundedPoint } from '../../../core/common/geometry.ts';
import { angleOf } from '../../../core/scenario/edits/map-geometry.ts';
import { withMap } from '../../../core/scenario/edits/map-things.ts';
import type { Point } from '../../../core/scenario/map.ts';
import { emptyScenario } from '../../../core/scenario/scenario.ts';
import type { Sight } from './picking.ts';
import { doorSeat, placeSeat } from './seating.ts';
import { snap, snapShift } from './snapping.ts';

const scenario = withMap(emptyScenario(), {
  floors: [
    { id: 'ground', elevation: 0 },
    { id: 'upper', elevation: 4 },
  ],
  areas: [{ id: 'hall', outline: rectangle(0.3, 0.3, 20.3, 10.3), wallThickness: 0.2 }],
  doors: [{ id: 'door', from: [4, 0.3], to: [6, 0.3] }],
});

/** At 20 pixels to the metre: snapping reaches 0.4 m, and the grid is 1 m. */
const view: Sight = { scenario, floorId: 'ground', pixel: 0.05, box: { minX: -10, minY: -10, maxX: 40, maxY: 30 } };

describe('snapping', () => {
  it.each<[string, Point, Point]>([
    ['point', [20.5, 10.1], [20.3, 10.3]],
    ['point', [10.1, 10.4], [10.3, 10.3]],
    ['edge', [15.1, 10.5], [15, 10.3]],
    ['aligned', [20.4, 17.9], [20.3, 18]],
    ['grid', [25.2, 14.9], [25, 15]],
  ])('finds the %s near %j', (to, raw, at) => {
    expect(snap(view, raw)).toMatchObject({ to, at });
  });

  it('is suspended by Ctrl, and ignores what is being moved', () => {
    expect(snap(view, [20.4, 10.2], { suspended: true }).at).toEqual([20.4, 10.2]);
    expect(snap(view, [20.2, 10.2], { ignored: new Set(['area:hall']) }).at).toEqual([20, 10]);
  });

  it('traces the floor below', () => {
    expect(snap({ ...view, floorId: 'upper' }, [20.5, 10.1]).at).toEqual([20.3, 10.3]);
  });

  it('keeps to steps of 15°, and stops at the wall that it meets', () => {
    const { at } = snap(view, [19.1, 10.2], { from: [10, 5], lockAngle: true });
    expect(at[1]).toBe(10.3);
    expect(angleOf([10, 5], at)).toBeCloseTo(Math.PI / 6, 3);
  });

  it('moves a shape so that whichever corner finds a point lands on it', () => {
    const corners = rectangle(30, 0, 34, 4);
    expect(roundedPoint(snapShift(view, corners, [-9.6, 6.2], {}).shift)).toEqual([-9.7, 6.3]);
  });
});

describe('seats', () => {
  it('keep a door inside its wall, swinging to the side of the pointer', () => {
    expect(doorSeat(view, [20.1, 10], 2, false)?.span.flat()).toEqual([20.3, 8.3, 20.3, 10.3]);
    expect(doorSeat(view, [10, 5], 2, false)).toBeUndefined();
  });

  it('put a place at a door, or on the walkable side of a frontage', () => {
    expect(placeSeat(view, [4.4, 0.6], {}).at).toEqual([5, 0.3]);
    expect(placeSeat(view, [12, 10.6], {}).at).toEqual([12, 9.85]);
  });
});
