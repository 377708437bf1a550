/** Lays an activity out from left to right: leaves in a column, each parent level with the middle of its children. */
import {
  canMove,
  childrenOf,
  isParent,
  type NodePath,
  parentKindOf,
  parentPath,
  pathKey,
  type Slot,
} from '../../core/scenario/edits/activity-tree.ts';
import type { ActivityNode } from '../../core/scenario/scenario.ts';

/** A position and a size on the page, as CSS takes them. */
export interface Layout {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface PlacedNode extends Layout {
  node: ActivityNode;
  path: NodePath;
  folded: boolean;
}

const LEAF_WIDTH = 172;
/** As narrow as their titles allow, since every level adds to the tree's width. */
const PARENT_WIDTHS = { sequence: 110, either: 86, anyOrder: 110, interlace: 130, repeat: 96 };
const WIDTH_FOR_A_LINE = 110;
const COLUMN_GAP = 34;
/** So that the parent of a long list is in sight with its beginning. */
const FURTHEST_BELOW_FIRST_CHILD = 125;
const ROW_GAP = 10;
const TITLE_HEIGHT = 30;
const LINE_HEIGHT = 15;

/** A node has a line for each of its place, name, count, chance and window. */
function heightOf(node: ActivityNode, folded: boolean): number {
  const isCounted = node.kind === 'repeat' && parentKindOf(node) === 'repeat';
  const isDistinct = isCounted && node.distinct;
  const lines = [
    !isParent(node),
    node.name,
    isCounted,
    isDistinct,
    node.chance !== undefined,
    node.window,
    folded,
  ].filter(Boolean).length;
  return TITLE_HEIGHT + lines * LINE_HEIGHT;
}

function widthOf(node: ActivityNode, folded: boolean): number {
  if (!isParent(node)) return LEAF_WIDTH;
  return Math.max(PARENT_WIDTHS[node.kind], heightOf(node, folded) > TITLE_HEIGHT ? WIDTH_FOR_A_LINE : 0);
}

/** In reading order. */
export function layOutTree(root: ActivityNode, isFolded: (node: ActivityNode) => boolean): PlacedNode[] {
  const place = (node: ActivityNode, path: NodePath, x: number, top: number): { all: PlacedNode[]; bottom: number } => {
    const folded = childrenOf(node).length > 0 && isFolded(node);
    const width = widthOf(node, folded);
    const self = { node, path, folded, x, y: top, width, height: heightOf(node, folded) };
    const branches: PlacedNode[][] = [];
    let bottom = top - ROW_GAP;
    for (const [index, child] of (folded ? [] : childrenOf(node)).entries()) {
      const branch = place(child, [...path, index], x + width + COLUMN_GAP, bottom + ROW_GAP);
      branches.push(branch.all);
      bottom = branch.bottom;
    }
    if (branches.length > 0) {
      const [first, last] = [branches[0][0], branches[branches.length - 1][0]].map(middleOf);
      self.y = first + Math.min((last - first) / 2, FURTHEST_BELOW_FIRST_CHILD) - self.height / 2;
    }
    const all = [self, ...branches.flat()];
    const overhang = Math.max(0, top - self.y);
    for (const box of all) box.y += overhang;
    return { all, bottom: Math.max(bottom + overhang, self.y + self.height) };
  };
  return place(root, [], 0, 0).all;
}

const middleOf = (box: Layout): number => box.y + box.height / 2;

export function layoutAround(boxes: readonly Layout[]): Layout {
  const width = boxes.reduce((most, box) => Math.max(most, box.x + box.width), 0);
  return { x: 0, y: 0, width, height: boxes.reduce((most, box) => Math.max(most, box.y + box.height), 0) };
}

export interface Drop {
  slot: Slot;
  /** The node by which the drop is shown, and on which side of it. */
  key: string;
  side: 'before' | 'after' | 'inside';
  refused: boolean;
}

const DROP_REACH = 70;

function distanceTo(box: Layout, x: number, y: number): number {
  return Math.hypot(Math.max(box.x - x, 0, x - box.x - box.width), Math.max(box.y - y, 0, y - box.y - box.height));
}

/** Where something let go at a point lands. `moved` is the branch being dragged, if it is already in the tree. */
export function dropAt(placed: readonly PlacedNode[], x: number, y: number, moved?: NodePath): Drop | undefined {
  const near = placed.reduce((best, box) => (distanceTo(box, x, y) < distanceTo(best, x, y) ? box : best));
  const key = pathKey(near.path);
  if (distanceTo(near, x, y) > DROP_REACH || (moved && key === pathKey(moved))) return undefined;
  const offset = (y - middleOf(near)) / near.height;
  const isRoot = near.path.length === 0;
  const outside = offset < 0 ? 'before' : 'after';
  const side = isParent(near.node) && (isRoot || Math.abs(offset) < 0.35) ? 'inside' : outside;
  const slot =
    side === 'inside'
      ? { parent: near.path, index: childrenOf(near.node).length }
      : { parent: parentPath(near.path), index: (near.path.at(-1) ?? 0) + (side === 'after' ? 1 : 0) };
  return { slot, key, side, refused: moved !== undefined && !canMove(moved, slot) };
}
