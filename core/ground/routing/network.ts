import { cachedBy } from '../../common/cached.ts';
import type { Bounds } from '../../common/geometry.ts';
import { isStepFree, levelMetres, runsBetween } from '../connectors.ts';
import { GraphBuilder, summable } from '../graph/graph.ts';
import { buildHierarchy, type Hierarchy } from '../graph/hierarchy.ts';
import { HubSearch, type NodePath, terminalOf } from '../graph/hub-search.ts';
import type { Ground } from '../ground.ts';
import type { Gate, Graph } from '../types.ts';
import { DrawnSurface } from './drawn-surface.ts';
import { type FreeSpace, type FreeSpaceData, freeSpaceOf } from './free-space.ts';
import { OFF_WALL_METRES } from './goal-area.ts';
import { OpenSurface } from './open-surface.ts';
import { type Anchor, AnchorsByCell, type Site, type Surface } from './surface.ts';

export interface Walker {
  stepFree: boolean;
  clearanceMetres: number;
  closed: readonly Gate[];
}

export interface StopNode {
  node: number;
  link: number;
  stop: number;
  anchor: Anchor;
}

/** The costly parts of a network, as plain typed arrays. */
export interface NetworkData {
  spaces: FreeSpaceData[];
  graph: Graph;
  hierarchy: Hierarchy;
}

const outwardTerminalOf = cachedBy((anchor: Anchor) => terminalOf(anchor.outwards ?? anchor.terminal.arriving));

function gapBetween(a: Bounds, b: Bounds): number {
  return Math.hypot(Math.max(0, a.minX - b.maxX, b.minX - a.maxX), Math.max(0, a.minY - b.maxY, b.minY - a.maxY));
}

/** Straight from the nearest part of an area, whichever way the doors between are passed. */
function metresOutOf({ area, joint }: Anchor, to: Anchor): number {
  const entry = joint.floor === to.joint.floor ? area?.entryFrom(to.joint.x, to.joint.y, true) : undefined;
  return entry?.metres ?? Number.POSITIVE_INFINITY;
}

/** All floors and their connectors as one graph, for one kind of walker. It holds no places, so they move freely. */
export class Network {
  readonly spaces: readonly FreeSpace[];
  readonly surface: Surface;
  readonly graph: Graph;
  /** They are the last nodes of the graph. */
  readonly stops: StopNode[] = [];
  private readonly isDrawn: boolean;
  private readonly stopsByCell: AnchorsByCell;
  private readonly siteAnchors = new WeakMap<Site, Anchor | undefined>();
  private search?: HubSearch;

  constructor(ground: Ground, { stepFree, clearanceMetres, closed }: Walker, data?: NetworkData) {
    this.spaces = ground.floors.map((floor, index) => {
      const gates = closed.filter((gate) => gate.floor === index);
      return freeSpaceOf(floor, clearanceMetres, gates);
    });
    for (const [floor, space] of data?.spaces.entries() ?? []) this.spaces[floor].adopt(space);
    this.isDrawn = ground.roadmap !== undefined;
    this.surface = ground.roadmap
      ? new DrawnSurface(ground.roadmap, this.spaces, closed, ground.oneWays)
      : new OpenSurface(this.spaces, ground.oneWays);
    ground.links.forEach((link, index) => {
      if (stepFree && !isStepFree(link)) return;
      link.stops.forEach(({ x, y, floor }, stop) => {
        const anchor = this.surface.anchor({ x, y, floor, isFixed: true });
        if (anchor) this.stops.push({ node: this.surface.nodeCount + this.stops.length, link: index, stop, anchor });
      });
    });
    this.stopsByCell = new AnchorsByCell(this.stops.map((stop) => stop.anchor));
    this.graph = data?.graph ?? this.buildGraph(ground);
    this.search = data && new HubSearch(data.hierarchy);
  }

  get data(): NetworkData {
    const spaces = this.isDrawn ? [] : this.spaces.map(({ mesh, corners }) => ({ mesh, corners }));
    return { spaces, graph: this.graph, hierarchy: this.hubs.hierarchy };
  }

  stopAt(node: number): StopNode | undefined {
    return node < this.surface.nodeCount ? undefined : this.stops[node - this.surface.nodeCount];
  }

  anchor(site: Site): Anchor | undefined {
    const anchor = this.surface.anchor(site);
    if (!anchor || this.stops.length === 0) return anchor;
    const { leaving, arriving } = anchor.terminal;
    for (const near of this.stopsByCell.near(anchor)) {
      const stop = this.stops[near];
      leaving.nodes.push(stop.node);
      leaving.metres.push(this.surface.directMetres(anchor, stop.anchor));
    }
    if (arriving === leaving) return anchor;
    for (const stop of anchor.area ? this.stops : this.stopsByCell.near(anchor).map((near) => this.stops[near])) {
      const metres = this.surface.directMetres(stop.anchor, anchor);
      const outwardMetres = anchor.outwards ? metresOutOf(anchor, stop.anchor) : Number.POSITIVE_INFINITY;
      if (outwardMetres < Number.POSITIVE_INFINITY) {
        anchor.outwards?.nodes.push(stop.node);
        anchor.outwards?.metres.push(summable(outwardMetres));
      }
      if (metres === Number.POSITIVE_INFINITY) continue;
      arriving.nodes.push(stop.node);
      arriving.metres.push(metres);
    }
    return anchor;
  }

  /** Kept for as long as the site is. */
  keptAnchor(site: Site): Anchor | undefined {
    if (!this.siteAnchors.has(site)) this.siteAnchors.set(site, this.anchor(site));
    return this.siteAnchors.get(site);
  }

  metresBetween(from: Anchor | undefined, to: Anchor | undefined): number {
    if (!from || !to) return Number.POSITIVE_INFINITY;
    const direct = this.surface.directMetres(from, to);
    if (direct < Number.POSITIVE_INFINITY && !this.mayBeatDirect(to)) return direct;
    return Math.min(direct, this.hubs.metresBetween(from.terminal, to.terminal));
  }

  /** No walk from any part of an area is shorter. */
  leastMetresBetween(from: Anchor | undefined, to: Anchor | undefined): number {
    const fromMarker = this.metresBetween(from, to);
    if (!from?.area || !to) return fromMarker;
    // Only open ground has areas, and there every line of sight is as long one way as the other.
    const outwards = outwardTerminalOf(from);
    const direct =
      to.area && to.joint.floor === from.joint.floor
        ? gapBetween(from.area.bounds, to.area.bounds)
        : from.outwards
          ? metresOutOf(from, to)
          : this.surface.directMetres(to, from);
    const fromEdge = Math.min(direct, this.hubs.metresBetween(outwards, to.terminal));
    return Math.min(fromMarker, Math.max(0, fromEdge - 2 * OFF_WALL_METRES));
  }

  /** As `metresBetween` one anchor and each of many others, and quicker. */
  metresToAll(anchor: Anchor | undefined, direction: 'leaving' | 'arriving'): (other: Anchor | undefined) => number {
    if (!anchor) return () => Number.POSITIVE_INFINITY;
    const byNodes = this.hubs.metresToAll(anchor.terminal, direction);
    const nearCells = new Set(anchor.nearCells);
    return (other) => {
      if (!other) return Number.POSITIVE_INFINITY;
      const to = direction === 'leaving' ? other : anchor;
      if (!to.area && !nearCells.has(other.cell)) return byNodes(other.terminal);
      const from = direction === 'leaving' ? anchor : other;
      return Math.min(this.surface.directMetres(from, to), byNodes(other.terminal));
    };
  }

  metresFromNodes(to: Anchor): (node: number) => number {
    return this.hubs.metresFromNodes(to.terminal);
  }

  path(from: Anchor, to: Anchor): NodePath | undefined {
    const metres = this.surface.directMetres(from, to);
    const straight = metres < Number.POSITIVE_INFINITY ? { metres, nodes: [], remainingMetres: [] } : undefined;
    if (straight && !this.mayBeatDirect(to)) return straight;
    const byNodes = this.hubs.path(from.terminal, to.terminal);
    return byNodes && byNodes.metres < metres ? byNodes : straight;
  }

  /** On open ground with no rides, nothing is shorter than the straight line to a point. */
  private mayBeatDirect(to: Anchor): boolean {
    return this.isDrawn || this.stops.length > 0 || to.area !== undefined;
  }

  private get hubs(): HubSearch {
    this.search ??= new HubSearch(buildHierarchy(this.graph));
    return this.search;
  }

  private buildGraph({ links }: Ground): Graph {
    const builder = new GraphBuilder();
    this.surface.addTo(builder);
    const anchors = this.stops.map((stop) => stop.anchor);
    addAnchors(builder, this.surface, anchors);
    this.stops.forEach((from, index) => {
      const link = links[from.link];
      for (const to of this.stops.slice(Math.max(0, index - link.stops.length), index + link.stops.length)) {
        if (to.link !== from.link || !runsBetween(link, from.stop, to.stop)) continue;
        builder.addArc(from.node, to.node, Math.max(0, levelMetres(link, from.stop, to.stop)));
      }
    });
    return builder.build();
  }
}

/** Adds a node for each anchor, with its arcs to the surface and to the other anchors. */
export function addAnchors(builder: GraphBuilder, surface: Surface, anchors: readonly Anchor[]): number[] {
  const nodes = anchors.map((anchor) => builder.addNode(anchor.stepMetres > 0 ? anchor.site : anchor.joint));
  const byCell = new AnchorsByCell(anchors);
  anchors.forEach((anchor, index) => {
    const { leaving, arriving } = anchor.terminal;
    for (const [i, node] of leaving.nodes.entries()) builder.addArc(nodes[index], node, leaving.metres[i]);
    for (const [i, node] of arriving.nodes.entries()) builder.addArc(node, nodes[index], arriving.metres[i]);
    for (const near of byCell.near(anchor)) {
      builder.addArc(nodes[index], nodes[near], surface.directMetres(anchor, anchors[near]));
    }
  });
  return nodes;
}
