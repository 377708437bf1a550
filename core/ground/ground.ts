import { sumBy } from '../common/numbers.ts';
import { sameData } from '../common/same-data.ts';
import { floorsOf } from '../scenario/map.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { linkOf } from './connectors.ts';
import { FloorGround } from './floor-ground.ts';
import { floorPlanOf } from './floor-plan.ts';
import { gatesOf } from './gates.ts';
import { type Roadmap, roadmapOf } from './roadmap.ts';
import type { Gate, GateLine, Link } from './types.ts';

export type { FloorGround };

export interface Ground {
  /** In the order of `floorsOf(map)`. */
  readonly floors: readonly FloorGround[];
  readonly gates: readonly Gate[];
  /** The lines of the gates that are passed only forward. */
  readonly oneWays: readonly GateLine[];
  /** In the order of `map.connectors`. */
  readonly links: readonly Link[];
  /** The drawn roadmap, if there is one. */
  readonly roadmap: Roadmap | undefined;
  /** Square metres on all floors. */
  readonly walkableArea: number;
}

const unchanged = <Data>(data: Data, before: Data | undefined): Data =>
  sameData(data, before) ? (before as Data) : data;

function groundOf(parts: Omit<Ground, 'walkableArea'>): Ground {
  return {
    ...parts,
    get walkableArea(): number {
      return sumBy(parts.floors, (floor) => floor.squareMetres);
    },
  };
}

/** Computes no geometry until it is asked for. Whatever is the same as in `previous` is the same object, the whole too. */
export function buildGround(scenario: Scenario, previous?: Ground): Ground {
  const { map } = scenario;
  const floors = floorsOf(map).map((floor, index) => {
    const plan = floorPlanOf(map, index);
    const before = previous?.floors.find(({ id, elevation }) => id === floor.id && elevation === floor.elevation);
    return before && sameData(plan, before.plan) ? before : new FloorGround(floor, plan);
  });
  const sameFloors = floors.length === previous?.floors.length && floors.every((f, i) => f === previous.floors[i]);
  const links = map.connectors.map((connector) => linkOf(map, connector));
  const gates = gatesOf(scenario);
  const oneWays = gates.filter(({ oneWay }) => oneWay).map(({ floor, from, to }) => ({ floor, from, to }));
  const parts = {
    floors: sameFloors ? previous.floors : floors,
    gates: unchanged(gates, previous?.gates),
    oneWays: unchanged(oneWays, previous?.oneWays),
    links: unchanged(links, previous?.links),
    roadmap: unchanged(roadmapOf(map), previous?.roadmap),
  };
  const isSame = (['floors', 'gates', 'links', 'roadmap'] as const).every((part) => parts[part] === previous?.[part]);
  return previous && isSame ? previous : groundOf(parts);
}
