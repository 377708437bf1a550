import type { Ring } from '../../common/geometry.ts';
import type { Reach } from '../graph/climber.ts';
import type { GraphBuilder } from '../graph/graph.ts';
import type { Terminal } from '../graph/hub-search.ts';
import type { Position } from '../types.ts';
import type { GoalArea } from './goal-area.ts';

/** A point to be joined to the graph. */
export interface Site extends Position {
  /** A place or a connector's stop, as opposed to where somebody happens to stand. */
  isFixed?: boolean;
  /** The id of the drawn node at which it joins. */
  node?: string;
  /** A walk to the site ends at the nearest part of this, except on a drawn roadmap. */
  area?: Ring;
}

/** A site, joined to the graph. */
export interface Anchor {
  site: Site;
  /** Where it joins: the nearest point of the free space, or of the drawn roadmap. */
  joint: Position;
  /** What the step from the site to the joint adds to a distance. */
  stepMetres: number;
  /** The triangle or the drawn edge that the joint is in, or -1 at a drawn node. */
  cell: number;
  /** How far along its drawn edge, from 0 to 1. */
  share: number;
  /** The cells in which another anchor may be reached directly. */
  nearCells: number[];
  /** With an `area`, it arrives at the nearest part of that and leaves from the joint. */
  terminal: Terminal;
  area?: GoalArea;
  /** The nodes in sight of the area, if one-way doors make them more than those from which it is reached. */
  outwards?: Reach;
}

export type Portal = [leftX: number, leftY: number, rightX: number, rightY: number];

/** What people walk on between connectors: the open ground, or a drawn roadmap. */
export interface Surface {
  readonly nodeCount: number;
  /** Adds its nodes, from 0 on, and the arcs between them. */
  addTo(builder: GraphBuilder): void;
  anchor(site: Site): Anchor | undefined;
  /** The distance without passing a node, or infinity. To an area, a way by the nodes may be shorter. */
  directMetres(from: Anchor, to: Anchor): number;
  /** Where a body stands to be at the anchor. */
  standingPoint(anchor: Anchor): Position;
  /** The line across the passage at one of its nodes, for a route that comes from `before` and goes on to `after`. */
  portalAt(node: number, before: Position, after: Position): Portal;
}

/** Finds the anchors that may be reached directly from another. */
export class AnchorsByCell {
  private readonly byCell = new Map<number, number[]>();

  constructor(anchors: readonly (Anchor | undefined)[]) {
    anchors.forEach((anchor, index) => {
      if (!anchor) return;
      if (!this.byCell.has(anchor.cell)) this.byCell.set(anchor.cell, []);
      this.byCell.get(anchor.cell)?.push(index);
    });
  }

  near(anchor: Anchor): number[] {
    const found = new Set<number>();
    for (const cell of anchor.nearCells) {
      const indices = this.byCell.get(cell);
      if (indices) for (const index of indices) found.add(index);
    }
    return [...found];
  }
}
