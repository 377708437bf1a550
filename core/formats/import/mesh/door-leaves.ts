/** Doors are modelled shut, and would wall their rooms in. This finds those that are not named as doors. */
import { ringContains } from '../../../common/geometry.ts';
import { groupedBy } from '../../../common/grouping.ts';
import type { Point } from '../../../scenario/map.ts';
import { indexOfBoxes } from '../box-index.ts';
import { groupsOf } from '../groups.ts';
import { across, type Box, boxAround, hullOf, outlineOfBox, stepped } from '../hull.ts';
import { flat } from './faces.ts';
import { heightsOf, normalOf, type Triangle } from './model.ts';

const DOOR_METRES = { narrowest: 0.55, widest: 2.6, lowest: 1.8, highest: 2.6 };
/** With its frame a door is as thick as its wall, and only the lintel tells it from a pier. */
const THICKEST_METRES = { leaf: 0.13, framed: 0.6 };
const FIT_METRES = 0.12;
const GLAZING = /window|glaz|fenster|fen[eê]tre/i;

interface Part extends Box {
  bottom: number;
  top: number;
  own: Set<Triangle>;
}

function doorSized(triangles: Triangle[]): Part | undefined {
  const corners = triangles.flatMap((triangle) => triangle.corners);
  const [bottom, top] = heightsOf(corners);
  if (top - bottom < DOOR_METRES.lowest || top - bottom > DOOR_METRES.highest) return undefined;
  const box = boxAround(hullOf(corners.map(flat)));
  const fits = box.lengthMetres >= DOOR_METRES.narrowest && box.lengthMetres <= DOOR_METRES.widest;
  return fits && box.widthMetres <= THICKEST_METRES.framed
    ? { ...box, bottom, top, own: new Set(triangles) }
    : undefined;
}

/** Some programs put everything of one material into one object. */
function solidsOf(triangles: Triangle[]): Triangle[][] {
  const uses = triangles.flatMap((triangle) => triangle.corners.map((corner) => ({ triangle, key: `${corner}` })));
  const links = [...groupedBy(uses, ({ key }) => key).values()].map((same) => same.map(({ triangle }) => triangle));
  return groupsOf(triangles, links);
}

/** The triangles of each door: something of a door's size that stands on a floor, in a gap in a higher wall. */
export function doorLeavesAmong(triangles: Triangle[]): Triangle[][] {
  const near = indexOfBoxes(triangles.map(({ corners }) => corners.map(flat)));
  const isInDoorway = ({ middle, along, lengthMetres, widthMetres, bottom, top, own }: Part): boolean => {
    const has = (at: Point, test: (low: number, high: number, triangle: Triangle) => boolean): boolean =>
      near([at], FIT_METRES + widthMetres / 2).some((index) =>
        test(...heightsOf(triangles[index].corners), triangles[index]),
      );
    // A wall's faces may be divided at the height of the lintel.
    const hasJambs = [-0.5, 0.5]
      .map((end) => stepped(middle, along, end * lengthMetres))
      .every(
        (at) =>
          has(at, (low, high) => low < top + 0.01 && high > top + 0.05) &&
          has(at, (low, high, triangle) => low < top - 0.5 && high > bottom + 0.5 && !own.has(triangle)),
      );
    const hasFloor = [-1, 1].some((side) => {
      const at = stepped(middle, across(along), side * (widthMetres / 2 + 0.4));
      return has(
        at,
        (low, high, { corners }) =>
          low > bottom - 0.25 &&
          high < bottom + FIT_METRES &&
          normalOf(corners)[2] !== 0 &&
          ringContains(corners.map(flat), at),
      );
    });
    const hasLintel = has(middle, (low, high) => Math.abs(low - top) < FIT_METRES && high > top + FIT_METRES);
    return hasJambs && hasFloor && (widthMetres <= THICKEST_METRES.leaf || hasLintel);
  };
  return [...groupedBy(triangles, ({ group }) => group)].flatMap(([name, own]) => {
    if (GLAZING.test(name)) return [];
    const whole = doorSized(own);
    if (whole && isInDoorway(whole)) return [own];
    const solids = solidsOf(own);
    const solidsNear = indexOfBoxes(solids.map((solid) => solid[0].corners.map(flat)));
    return solids.flatMap((solid) => {
      const leaf = doorSized(solid);
      if (!leaf || leaf.widthMetres > THICKEST_METRES.leaf || !isInDoorway(leaf)) return [];
      // With its handles and panes.
      const outline = outlineOfBox({
        ...leaf,
        lengthMetres: leaf.lengthMetres + 0.02,
        widthMetres: leaf.widthMetres + 2 * FIT_METRES,
      });
      const isOnLeaf = ({ corners }: Triangle): boolean =>
        corners.every((corner) => ringContains(outline, corner) && corner[2] >= leaf.bottom && corner[2] <= leaf.top);
      return [solidsNear(outline).flatMap((index) => (solids[index].every(isOnLeaf) ? solids[index] : []))];
    });
  });
}
