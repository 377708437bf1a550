/** Open ground, on which a shortest path is a taut line from corner to corner. */

import type { Point } from '../../common/geometry.ts';
import { goesAgainst } from '../gates.ts';
import type { Reach } from '../graph/climber.ts';
import { type GraphBuilder, summable } from '../graph/graph.ts';
import { terminalOf } from '../graph/hub-search.ts';
import { grazes } from '../mesh/corners.ts';
import { startX, startY } from '../mesh/mesh.ts';
import { lengthOf } from '../mesh/plane.ts';
import { clearShare, viewFrom } from '../mesh/sight.ts';
import type { GateLine, Position } from '../types.ts';
import type { FreeSpace } from './free-space.ts';
import { GoalArea } from './goal-area.ts';
import { meanDirection, narrowestCrossing } from './portal.ts';
import type { Anchor, Portal, Site, Surface } from './surface.ts';

/** A place that is further than this from the ground is on none. */
export const FURTHEST_STEP_METRES = 10;

interface Corner extends Position {
  /** Among the corners of its floor. */
  index: number;
  /** The far end of its portal, once asked for. */
  across: [x: number, y: number] | undefined;
}

const only = ({ nodes, metres }: Reach, keeps: (node: number) => boolean): Reach => ({
  nodes: nodes.filter(keeps),
  metres: metres.filter((_, at) => keeps(nodes[at])),
});

export class OpenSurface implements Surface {
  private readonly spaces: readonly FreeSpace[];
  private readonly oneWays: readonly GateLine[];
  private readonly corners: Corner[] = [];
  private readonly firstNode: number[] = [];

  constructor(spaces: readonly FreeSpace[], oneWays: readonly GateLine[]) {
    this.oneWays = oneWays;
    this.spaces = spaces;
    spaces.forEach(({ mesh, corners }, floor) => {
      this.firstNode.push(this.corners.length);
      corners.leavingWall.forEach((wall, index) => {
        this.corners.push({ x: startX(mesh, wall), y: startY(mesh, wall), floor, index, across: undefined });
      });
    });
  }

  get nodeCount(): number {
    return this.corners.length;
  }

  addTo(builder: GraphBuilder): void {
    const { corners } = this;
    for (const corner of corners) builder.addNode(corner);
    this.spaces.forEach(({ corners: { sightLines } }, floor) => {
      for (let i = 0; i < sightLines.length; i += 2) {
        const [a, b] = [this.firstNode[floor] + sightLines[i], this.firstNode[floor] + sightLines[i + 1]];
        const metres = lengthOf(corners[b].x - corners[a].x, corners[b].y - corners[a].y);
        if (this.allows(corners[a], corners[b])) builder.addArc(a, b, metres);
        if (this.allows(corners[b], corners[a])) builder.addArc(b, a, metres);
      }
    });
  }

  anchor(site: Site): Anchor | undefined {
    const { floor } = site;
    const spot = this.spaces[floor]?.locator.nearestSpot(site.x, site.y, FURTHEST_STEP_METRES);
    if (!spot) return undefined;
    const { mesh, corners } = this.spaces[floor];
    const step = lengthOf(spot.x - site.x, spot.y - site.y);
    // A point on the edge of a triangle was only nudged inside, which must not show in its distances.
    const { x, y } = step < 1e-5 ? site : spot;
    const stepMetres = step < 1e-5 ? 0 : step;
    const view = viewFrom(mesh, spot);
    const reach: Reach = { nodes: [], metres: [] };
    for (const edge of view.vertexEdges) {
      const corner = corners.cornerAt[edge];
      if (corner < 0 || !grazes(mesh, corners, corner, spot.x, spot.y)) continue;
      reach.nodes.push(this.firstNode[floor] + corner);
      reach.metres.push(summable(stepMetres + lengthOf(startX(mesh, edge) - x, startY(mesh, edge) - y)));
    }
    const joint = { x: spot.x, y: spot.y, floor };
    const hasOneWays = this.oneWays.length > 0;
    const isBarred = (from: Point, to: Point): boolean => goesAgainst(this.oneWays, floor, from, to);
    const area = site.area && new GoalArea(this.spaces[floor], site.area, [spot.x, spot.y], isBarred);
    const leaving = hasOneWays ? only(reach, (node) => this.allows(joint, this.corners[node])) : reach;
    const toJoint = hasOneWays ? only(reach, (node) => this.allows(this.corners[node], joint)) : undefined;
    return {
      site,
      joint,
      stepMetres,
      cell: spot.triangle,
      share: 0,
      nearCells: view.triangles,
      terminal: terminalOf(leaving, area ? this.reachOf(area, floor) : toJoint),
      outwards: area && hasOneWays ? this.reachOf(area, floor, true) : undefined,
      area,
    };
  }

  directMetres(from: Anchor, to: Anchor): number {
    const { x, y, floor } = from.joint;
    if (floor !== to.joint.floor) return Number.POSITIVE_INFINITY;
    if (from.site.x === to.site.x && from.site.y === to.site.y) return 0;
    if (to.area) {
      const start = this.standingPoint(from);
      return summable(from.stepMetres + (to.area.entryFrom(start.x, start.y)?.metres ?? Number.POSITIVE_INFINITY));
    }
    const share = clearShare(this.spaces[floor].mesh, { x, y, triangle: from.cell }, to.joint.x, to.joint.y);
    if (share < 1 || !this.allows(from.joint, to.joint)) return Number.POSITIVE_INFINITY;
    const [a, b] = [from.stepMetres > 0 ? from.joint : from.site, to.stepMetres > 0 ? to.joint : to.site];
    return summable(from.stepMetres + to.stepMetres + lengthOf(b.x - a.x, b.y - a.y));
  }

  standingPoint(anchor: Anchor): Position {
    return anchor.stepMetres > 0 ? anchor.joint : { x: anchor.site.x, y: anchor.site.y, floor: anchor.site.floor };
  }

  portalAt(node: number, before: Position, after: Position): Portal {
    const corner = this.corners[node];
    corner.across ??= narrowestCrossing(this.spaces[corner.floor], corner.index);
    const { x, y, across } = corner;
    // Each stretch counts alike, however long, so that this is the route's direction at the corner itself.
    const [dx, dy] = meanDirection(before, corner, after);
    const isWallOnLeft = dx * (across[1] - y) < dy * (across[0] - x);
    return isWallOnLeft ? [x, y, across[0], across[1]] : [across[0], across[1], x, y];
  }

  private allows(from: Position, to: Position): boolean {
    return this.oneWays.length === 0 || !goesAgainst(this.oneWays, from.floor, [from.x, from.y], [to.x, to.y]);
  }

  private reachOf(area: GoalArea, floor: number, isEitherWay = false): Reach {
    const reach: Reach = { nodes: [], metres: [] };
    for (const corner of area.cornersFacing()) {
      const node = this.firstNode[floor] + corner;
      const entry = area.entryFrom(this.corners[node].x, this.corners[node].y, isEitherWay);
      if (!entry) continue;
      reach.nodes.push(node);
      reach.metres.push(summable(entry.metres));
    }
    return reach;
  }
}
