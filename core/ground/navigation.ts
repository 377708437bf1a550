import { RecentlyUsed } from '../common/recently-used.ts';
import { sameData } from '../common/same-data.ts';
import type { Place } from '../scenario/scenario.ts';
import { isStepFree } from './connectors.ts';
import type { Ground } from './ground.ts';
import { clearanceFor } from './routing/free-space.ts';
import { Network, type NetworkData, type Walker } from './routing/network.ts';
import { PlaceRouter } from './routing/place-router.ts';
import type { Site } from './routing/surface.ts';
import type { Position, RouterOptions } from './types.ts';

/** What the routers so far have computed, as plain typed arrays for another thread. */
export type SharedNavigation = [walker: string, data: NetworkData][];

const KEPT_NETWORKS = 32;

/** The ground with the places on it. */
export class Navigation {
  readonly ground: Ground;
  /** Of each place's door, as it is written. */
  readonly positions: readonly Position[];
  private readonly networks: RecentlyUsed<string, Network>;
  private readonly routers = new WeakMap<Network, PlaceRouter>();
  private readonly hasSteps: boolean;
  private adopted = new Map<string, NetworkData>();

  constructor(ground: Ground, sites: readonly Site[], previous?: Navigation) {
    this.ground = ground;
    this.positions = sites;
    this.hasSteps = !ground.links.every(isStepFree);
    const isSameGround = (['floors', 'oneWays', 'links', 'roadmap'] as const).every(
      (part) => ground[part] === previous?.ground[part],
    );
    this.networks = previous && isSameGround ? previous.networks : new RecentlyUsed(KEPT_NETWORKS);
  }

  /** Options that come to the same thing give the same router. */
  router({ stepFree = false, radius, closedGates = [] }: RouterOptions = {}): PlaceRouter {
    const { ground } = this;
    const walker: Walker = {
      stepFree: stepFree && this.hasSteps,
      clearanceMetres: clearanceFor(radius),
      closed: closedGates.map((gate) => ground.gates[gate]),
    };
    const lines = walker.closed.map((gate) => `${gate.floor},${gate.from},${gate.to}`);
    const key = `${walker.stepFree} ${walker.clearanceMetres} ${lines}`;
    const network = this.networks.get(key, () => new Network(ground, walker, this.adopted.get(key)));
    const router = this.routers.get(network) ?? new PlaceRouter(ground, network, this.positions);
    this.routers.set(network, router);
    return router;
  }

  share(): SharedNavigation {
    return this.networks.entries().map(([walker, network]) => [walker, network.data]);
  }

  /** Saves building the routers that a navigation of the same scenario has shared. */
  adopt(shared: SharedNavigation): void {
    this.adopted = new Map(shared);
  }
}

/** Gives back `previous` if neither the ground nor any place's position has changed, and else reuses what it can. */
export function buildNavigation(ground: Ground, places: readonly Place[], previous?: Navigation): Navigation {
  const floorById = new Map(ground.floors.map((floor, index) => [floor.id, index]));
  const sitesBefore: readonly Site[] = previous?.positions ?? [];
  const sites = places.map((place, index): Site => {
    const { at, node, area } = place;
    const floor = place.floor === undefined ? 0 : (floorById.get(place.floor) ?? -1);
    const before = sitesBefore[index];
    const isUnmoved = before?.x === at[0] && before.y === at[1] && before.floor === floor && before.node === node;
    return isUnmoved && sameData(before.area, area) ? before : { x: at[0], y: at[1], floor, node, area, isFixed: true };
  });
  const isSame =
    previous?.ground === ground &&
    sites.length === previous.positions.length &&
    sites.every((site, index) => site === previous.positions[index]);
  return isSame ? previous : new Navigation(ground, sites, previous);
}
