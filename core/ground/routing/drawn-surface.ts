/** A drawn roadmap. Its distances need no geometry of the ground, so none is computed for them. */
import { type Point, pointBetween } from '../../common/geometry.ts';
import { indexById } from '../../scenario/things.ts';
import { gateCrossing, goesAgainst } from '../gates.ts';
import type { Reach } from '../graph/climber.ts';
import { type GraphBuilder, summable } from '../graph/graph.ts';
import { terminalOf } from '../graph/hub-search.ts';
import { SegmentIndex, type SegmentPoint } from '../mesh/segment-index.ts';
import type { Roadmap } from '../roadmap.ts';
import type { Gate, GateLine, Position } from '../types.ts';
import type { FreeSpace } from './free-space.ts';
import { meanDirection, portalAcross } from './portal.ts';
import type { Anchor, Portal, Site, Surface } from './surface.ts';

/** Somebody whose nearest edge is behind a wall looks this much further for one in sight. */
const LOOK_FURTHER_METRES = 30;

/** An edge that lies on one floor, or else (with no `way`) a node alone. */
interface Piece {
  from: number;
  to: number;
  way?: number;
}

interface FloorPieces {
  pieces: Piece[];
  index: SegmentIndex;
}

export class DrawnSurface implements Surface {
  private readonly roadmap: Roadmap;
  private readonly spaces: readonly FreeSpace[];
  private readonly nodeById: Map<string, number>;
  /** How far along each edge closed gates cross it. */
  private readonly barriers: number[][];
  private readonly oneWays: readonly GateLine[];
  private readonly widthMetres: Float64Array;
  private readonly floors: FloorPieces[] = [];

  constructor(roadmap: Roadmap, spaces: readonly FreeSpace[], closed: readonly Gate[], oneWays: readonly GateLine[]) {
    this.oneWays = oneWays;
    this.roadmap = roadmap;
    this.spaces = spaces;
    this.nodeById = indexById(roadmap.nodes);
    this.widthMetres = new Float64Array(roadmap.nodes.length);
    this.barriers = roadmap.ways.map(({ from, to }) => {
      const [a, b] = [roadmap.nodes[from], roadmap.nodes[to]];
      const gates = closed.filter((gate) => gate.floor === a.floor && gate.floor === b.floor);
      return gates.flatMap((gate) => gateCrossing(gate, [a.x, a.y], [b.x, b.y]) ?? []);
    });
    for (const { from, to, widthMetres } of roadmap.ways) {
      for (const node of [from, to]) this.widthMetres[node] = Math.max(this.widthMetres[node], widthMetres);
    }
  }

  get nodeCount(): number {
    return this.roadmap.nodes.length;
  }

  addTo(builder: GraphBuilder): void {
    for (const node of this.roadmap.nodes) builder.addNode(node);
    this.roadmap.ways.forEach(({ from, to }, way) => {
      builder.addArc(from, to, this.metresAlong(way, 0, 1));
      builder.addArc(to, from, this.metresAlong(way, 1, 0));
    });
  }

  anchor(site: Site): Anchor | undefined {
    const named = site.node === undefined ? undefined : this.nodeById.get(site.node);
    if (named !== undefined) return this.anchorAtNode(site, named);
    const point = this.spaces[site.floor] && this.nearestPoint(site);
    if (!point) return undefined;
    const { from, to, way } = this.piecesOn(site.floor).pieces[point.segment];
    const { x, y, share } = point;
    if (way === undefined || share === 0 || share === 1) return this.anchorAtNode(site, share === 1 ? to : from);
    const reachOf = (metres: number[]): Reach => ({ nodes: [from, to], metres });
    return {
      ...this.anchorAtNode(site, from),
      joint: { x, y, floor: site.floor },
      cell: way,
      share,
      nearCells: [way],
      terminal: terminalOf(
        reachOf([this.metresAlong(way, share, 0), this.metresAlong(way, share, 1)]),
        reachOf([this.metresAlong(way, 0, share), this.metresAlong(way, 1, share)]),
      ),
    };
  }

  directMetres(from: Anchor, to: Anchor): number {
    const isSameWay = from.cell >= 0 && from.cell === to.cell;
    return isSameWay ? this.metresAlong(from.cell, from.share, to.share) : Number.POSITIVE_INFINITY;
  }

  /** As near to the site as a body gets in a straight line from the roadmap. */
  standingPoint({ site, joint }: Anchor): Position {
    const space = site.floor === joint.floor ? this.spaces[site.floor] : undefined;
    const spot = space?.locator.nearestSpot(site.x, site.y);
    return spot && space?.isClear(joint.x, joint.y, spot.x, spot.y)
      ? { x: spot.x, y: spot.y, floor: site.floor }
      : joint;
  }

  portalAt(node: number, before: Position, after: Position): Portal {
    const at = this.roadmap.nodes[node];
    return portalAcross(this.spaces[at.floor], at, meanDirection(before, at, after), this.widthMetres[node]);
  }

  private metresAlong(way: number, fromShare: number, toShare: number): number {
    const { metres, oneWay } = this.roadmap.ways[way];
    const isBarred = this.barriers[way].some((share) => (share - fromShare) * (share - toShare) <= 0);
    if (fromShare === toShare) return 0;
    if (isBarred || (oneWay && toShare < fromShare)) return Number.POSITIVE_INFINITY;
    if (this.goesAgainstDoor(way, fromShare, toShare)) return Number.POSITIVE_INFINITY;
    // Each end is rounded alone, so that the parts of an edge add up to the whole.
    return Math.abs(summable(toShare * metres) - summable(fromShare * metres));
  }

  private goesAgainstDoor(way: number, fromShare: number, toShare: number): boolean {
    if (this.oneWays.length === 0) return false;
    const { nodes, ways } = this.roadmap;
    const [a, b] = [nodes[ways[way].from], nodes[ways[way].to]];
    const at = (share: number): Point => (share === 1 ? [b.x, b.y] : pointBetween([a.x, a.y], [b.x, b.y], share));
    return a.floor === b.floor && goesAgainst(this.oneWays, a.floor, at(fromShare), at(toShare));
  }

  private anchorAtNode(site: Site, node: number): Anchor {
    const { x, y, floor } = this.roadmap.nodes[node];
    return {
      site,
      joint: { x, y, floor },
      stepMetres: 0,
      cell: -1,
      share: 0,
      nearCells: [],
      terminal: terminalOf({ nodes: [node], metres: [0] }),
    };
  }

  private nearestPoint({ x, y, floor, isFixed }: Site): SegmentPoint | undefined {
    const { index } = this.piecesOn(floor);
    const nearest = index.nearest(x, y);
    const isInSight = (point: SegmentPoint): boolean => this.spaces[floor].isClear(x, y, point.x, point.y);
    if (!nearest || isFixed || isInSight(nearest)) return nearest;
    return index.within(x, y, nearest.metresAway + LOOK_FURTHER_METRES).find(isInSight) ?? nearest;
  }

  private piecesOn(floor: number): FloorPieces {
    if (this.floors[floor]) return this.floors[floor];
    const { nodes, ways } = this.roadmap;
    const isHere = (node: number): boolean => nodes[node].floor === floor;
    const pieces = ways.flatMap(({ from, to }, way): Piece[] =>
      isHere(from) && isHere(to)
        ? [{ from, to, way }]
        : [from, to].filter(isHere).map((end) => ({ from: end, to: end })),
    );
    // A node with no edge leads nowhere, and is joined only if there is nothing else.
    if (pieces.length === 0) for (const node of nodes.keys()) if (isHere(node)) pieces.push({ from: node, to: node });
    const ends = pieces.flatMap(({ from, to }) => [nodes[from].x, nodes[from].y, nodes[to].x, nodes[to].y]);
    this.floors[floor] = { pieces, index: new SegmentIndex(ends) };
    return this.floors[floor];
  }
}
