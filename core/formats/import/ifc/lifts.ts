/** Lifts, from transport elements and from spaces that are named as shafts. */
import { ringContains } from '../../../common/geometry.ts';
import { intersect, offset, regionOf } from '../../../ground/region.ts';
import type { Point } from '../../../scenario/map.ts';
import { groupsOf } from '../groups.ts';
import { boxAround, hullOf } from '../hull.ts';
import { passageOf, sidesOf } from './doorways.ts';
import type { BuildingModel, Element } from './elements.ts';
import { isLiftName } from './kinds.ts';
import { type Level, SAME_LEVEL_METRES } from './levels.ts';
import type { StoreyPlan } from './storey-plan.ts';

const DOOR_REACH_METRES = 0.4;
const LANDING_METRES = 0.5;

export interface Lift {
  element: Element;
  stops: { level: Level; at: Point }[];
}

/** A shaft is often a space on each storey, with a car in one of them. */
function shaftsOf({ lifts, spaces }: BuildingModel): Element[][] {
  const parts = [...lifts, ...spaces.filter(({ name }) => isLiftName(name))];
  const links = parts.map((part) => {
    const { middle } = boxAround(part.hull);
    return parts.filter((other) => other === part || ringContains(other.hull, middle));
  });
  return groupsOf(parts, links);
}

/** It stops before each door in its shaft. With fewer than two of those, it stops at each level that it passes. */
export function liftsOf(building: BuildingModel, plans: StoreyPlan[]): Lift[] {
  return shaftsOf(building).map((parts) => {
    const outline = hullOf(parts.flatMap(({ hull }) => hull));
    const [shaft, { middle }] = [offset(regionOf({ outline }), DOOR_REACH_METRES / 4), boxAround(outline)];
    const fromMiddle = ([x, y]: Point): number => Math.hypot(x - middle[0], y - middle[1]);
    const atDoors = plans.flatMap(({ level, doorways }) =>
      doorways
        .filter((doorway) => intersect(passageOf(doorway, DOOR_REACH_METRES), shaft).length > 0)
        .sort((a, b) => fromMiddle(a.middle) - fromMiddle(b.middle))
        .slice(0, 1)
        .map((door) => ({ level, at: sidesOf(door, LANDING_METRES).sort((a, b) => fromMiddle(b) - fromMiddle(a))[0] })),
    );
    const passed = plans
      .filter(({ level: { height } }) =>
        parts.some(({ bottom, top }) => bottom < height + SAME_LEVEL_METRES && top > height + 1),
      )
      .map(({ level }) => ({ level, at: middle }));
    return { element: parts[0], stops: atDoors.length > 1 ? atDoors : passed };
  });
}
