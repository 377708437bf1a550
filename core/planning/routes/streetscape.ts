/** What lies along a stretch of ground: shop fronts, traffic, and the costs that streets carry. */
import { cachedBy, remembered } from '../../common/cached.ts';
import { distanceBetween, nearestOnSegment, type Point } from '../../common/geometry.ts';
import { lengthOf } from '../../ground/mesh/plane.ts';
import type { Position } from '../../ground/types.ts';
import type { OnFloor, ScenarioMap } from '../../scenario/map.ts';
import { floorIndexOf } from '../../scenario/map.ts';
import type { Place, Scenario } from '../../scenario/scenario.ts';

const CELL_METRES = 4;
/** From a street's line to the far side of its pavement. */
const STREET_REACH_METRES = 8;
const SHOP_REACH_METRES = 20;
/** With this many doors in reach, a street is all shop fronts. */
const DOORS_OF_A_FULL_FRONT = 2;
const ROWS = 2 ** 22;

/** Means along a stretch. */
export interface Scenery {
  /** From 0 to 1. */
  fronts: number;
  traffic: number;
  cost: number;
}

const cellOf = (metres: number): number => Math.round(metres / CELL_METRES);

/** The types of the places that people call at, and that are nobody's own as homes, workplaces and stops are. */
function shopTypesOf({ placeTypes, archetypes }: Scenario): string[] {
  const owned = new Set(archetypes.flatMap(({ own = {} }) => Object.values(own).flatMap(Object.keys)));
  return placeTypes.filter(({ id, tasks }) => tasks?.length && !owned.has(id)).map(({ id }) => id);
}

export class Streetscape {
  private readonly map: ScenarioMap;
  private readonly floors = new Map<number, Map<number, Scenery>>();

  constructor(map: ScenarioMap, shops: readonly Place[]) {
    this.map = map;
    for (const shop of shops)
      for (const cell of this.cellsNear(shop, [shop.at, shop.at], SHOP_REACH_METRES))
        cell.fronts = Math.min(1, cell.fronts + 1 / DOORS_OF_A_FULL_FRONT);
    for (const street of map.streets) {
      const { traffic = 0, cost = 0, path } = street;
      for (const cell of traffic + cost > 0 ? this.cellsNear(street, path, STREET_REACH_METRES) : []) {
        cell.traffic = Math.max(cell.traffic, traffic);
        cell.cost = Math.max(cell.cost, cost);
      }
    }
  }

  /** Between floors there is nothing to see. */
  along(from: Position, to: Position): Scenery {
    const mean = { fronts: 0, traffic: 0, cost: 0 };
    const cells = from.floor === to.floor ? this.floors.get(from.floor) : undefined;
    const samples = Math.ceil(lengthOf(to.x - from.x, to.y - from.y) / CELL_METRES);
    for (let sample = 0; cells && sample < samples; sample++) {
      const share = (sample + 0.5) / samples;
      const cell = cells.get(
        cellOf(from.x + share * (to.x - from.x)) * ROWS + cellOf(from.y + share * (to.y - from.y)),
      );
      if (!cell) continue;
      mean.fronts += cell.fronts / samples;
      mean.traffic += cell.traffic / samples;
      mean.cost += cell.cost / samples;
    }
    return mean;
  }

  private cellsNear(thing: OnFloor, path: Point[], reachMetres: number): Set<Scenery> {
    const cells = remembered(this.floors, floorIndexOf(this.map, thing), () => new Map<number, Scenery>());
    const near = new Set<Scenery>();
    const span = Math.ceil(reachMetres / CELL_METRES) + 1;
    for (const [before, to] of path.slice(1).entries()) {
      const from = path[before];
      const steps = Math.max(1, Math.ceil(distanceBetween(from, to) / (2 * CELL_METRES)));
      for (let step = 0; step < steps; step++) {
        const [x, y] = [0, 1].map((axis) => cellOf(from[axis] + ((step + 0.5) / steps) * (to[axis] - from[axis])));
        for (let column = x - span; column <= x + span; column++)
          for (let row = y - span; row <= y + span; row++) {
            const middle: Point = [column * CELL_METRES, row * CELL_METRES];
            if (distanceBetween(middle, nearestOnSegment(middle, from, to)) <= reachMetres)
              near.add(remembered(cells, column * ROWS + row, () => ({ fronts: 0, traffic: 0, cost: 0 })));
          }
      }
    }
    return near;
  }
}

const madeFor = cachedBy((_: ScenarioMap) => cachedBy((_: readonly Place[]) => new Map<string, Streetscape>()));

/** The same object after an edit that leaves the map and the shops alone. */
export const streetscapeOf = cachedBy((scenario: Scenario): Streetscape => {
  const { map, places } = scenario;
  const types = shopTypesOf(scenario);
  const isShop = ({ type, vehicle }: Place): boolean => types.includes(type) && !vehicle;
  return remembered(madeFor(map)(places), JSON.stringify(types), () => new Streetscape(map, places.filter(isShop)));
});
