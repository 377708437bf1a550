/** Pure edits of an activity's tree. Each gives the new root, and the path of the node that was worked on. */
import { LIMITS } from '../limits.ts';
import type { Activity, ActivityNode, GroupNode, RepeatNode } from '../scenario.ts';
import { replacedAt, revised, withFields } from './immutable.ts';

/** Child indices from the root. */
export type NodePath = readonly number[];
export type ParentNode = GroupNode | RepeatNode;
/** `optional` is a repeat of none or one. */
export type ParentKind = ParentNode['kind'] | 'optional';

/** The gap before the child `index` of a parent. */
export interface Slot {
  parent: NodePath;
  index: number;
}

export interface TreeEdit {
  root: ActivityNode;
  path: NodePath;
}

export const pathKey = (path: NodePath): string => path.join('.');
export const pathOfKey = (key: string): NodePath => (key === '' ? [] : key.split('.').map(Number));
export const parentPath = (path: NodePath): NodePath => path.slice(0, -1);
export const isParent = (node: ActivityNode): node is ParentNode => node.kind !== 'task' && node.kind !== 'use';
export const childrenOf = (node: ActivityNode): ActivityNode[] => (isParent(node) ? node.children : []);

/** A path is within itself. */
export function isWithin(path: NodePath, ancestor: NodePath): boolean {
  return ancestor.length <= path.length && ancestor.every((index, depth) => path[depth] === index);
}

export function nodeAt(root: ActivityNode, path: NodePath): ActivityNode | undefined {
  return path.reduce<ActivityNode | undefined>((node, index) => node && childrenOf(node)[index], root);
}

/** Parents before their children, in reading order. */
export function nodesOf(root: ActivityNode, path: NodePath = []): { node: ActivityNode; path: NodePath }[] {
  return [{ node: root, path }, ...childrenOf(root).flatMap((child, index) => nodesOf(child, [...path, index]))];
}

export function parentKindOf(node: ParentNode): ParentKind {
  const isOptional = node.kind === 'repeat' && node.max === 1 && (node.min === 0 || node.chance !== undefined);
  return isOptional ? 'optional' : node.kind;
}

/** A repeat has one child, so several are put in order inside it. */
function withChildren(parent: ParentNode, children: ActivityNode[]): ParentNode {
  const needsGroup = parent.kind === 'repeat' && children.length > 1;
  return { ...parent, children: needsGroup ? [{ kind: 'sequence', children }] : children };
}

export function newParent(kind: ParentKind, children: ActivityNode[] = []): ParentNode {
  if (kind !== 'repeat' && kind !== 'optional') return { kind, children };
  const [min, max] = kind === 'optional' ? [0, 1] : [1, 3];
  return withChildren({ kind: 'repeat', min, max, children: [] }, children);
}

export function replaceNode(root: ActivityNode, path: NodePath, node: ActivityNode): ActivityNode {
  if (path.length === 0) return node;
  if (!isParent(root)) return root;
  const child = replaceNode(root.children[path[0]], path.slice(1), node);
  return { ...root, children: replacedAt(root.children, path[0], child) };
}

/** Maps every node, children first. A node that becomes `undefined` is dropped, and so is a parent left empty. */
export function reviseNodes(
  node: ActivityNode,
  revise: (node: ActivityNode) => ActivityNode | undefined,
): ActivityNode | undefined {
  if (!isParent(node)) return revise(node);
  const children = revised(node.children, (child) => reviseNodes(child, revise));
  if (children.length === 0 && node.children.length > 0) return undefined;
  return revise(withFields(node, { children }));
}

/** Just after a node. Beside the root there is no slot, so the root's own last one is given. */
export function slotAfter(root: ActivityNode, path: NodePath): Slot {
  if (path.length === 0) return { parent: [], index: isParent(root) ? root.children.length : 1 };
  return { parent: parentPath(path), index: path[path.length - 1] + 1 };
}

/** Where "add here" puts a step: last in a parent, or after any other node. */
export function slotAt(root: ActivityNode, path: NodePath): Slot {
  const node = nodeAt(root, path);
  return node && isParent(node) ? { parent: path, index: node.children.length } : slotAfter(root, path);
}

/** A slot in a node that can have no children (a root that is one task) puts both in order. */
export function insertNode(root: ActivityNode, slot: Slot, node: ActivityNode): TreeEdit {
  const target = nodeAt(root, slot.parent);
  if (!target) return { root, path: [] };
  const parent = isParent(target) ? target : newParent('sequence', [target]);
  const index = Math.min(slot.index, parent.children.length);
  const next = withChildren(parent, [...parent.children.slice(0, index), node, ...parent.children.slice(index)]);
  const regrouped = next.children.length <= parent.children.length;
  return { root: replaceNode(root, slot.parent, next), path: [...slot.parent, ...(regrouped ? [0] : []), index] };
}

/** Removing the root leaves an empty activity. The path is that of the nearest node left. */
export function removeNode(root: ActivityNode, path: NodePath): TreeEdit {
  const above = parentPath(path);
  const parent = nodeAt(root, above);
  if (path.length === 0 || !parent || !isParent(parent)) return { root: newParent('sequence'), path: [] };
  const index = path[path.length - 1];
  const children = replacedAt(parent.children, index);
  return {
    root: replaceNode(root, above, { ...parent, children }),
    path: children.length > 0 ? [...above, Math.min(index, children.length - 1)] : above,
  };
}

export function canMove(path: NodePath, slot: Slot): boolean {
  return !isWithin(slot.parent, path);
}

/** `slot` is as it was before the move. */
export function moveNode(root: ActivityNode, path: NodePath, slot: Slot): TreeEdit {
  const node = nodeAt(root, path);
  if (!node || !canMove(path, slot)) return { root, path };
  const depth = path.length - 1;
  const gap = [...slot.parent, slot.index];
  if (isWithin(slot.parent, parentPath(path)) && gap[depth] > path[depth]) gap[depth]--;
  if (pathKey(gap) === pathKey(path)) return { root, path };
  return insertNode(removeNode(root, path).root, { parent: parentPath(gap), index: gap[gap.length - 1] }, node);
}

export function wrapNode(root: ActivityNode, path: NodePath, kind: ParentKind): TreeEdit {
  const node = nodeAt(root, path);
  return { root: node ? replaceNode(root, path, newParent(kind, [node])) : root, path };
}

/** Several children can take their parent's place only in a group. */
export function canUnwrap(root: ActivityNode, path: NodePath): boolean {
  const node = nodeAt(root, path);
  if (!node || childrenOf(node).length === 0) return false;
  return childrenOf(node).length === 1 || (path.length > 0 && nodeAt(root, parentPath(path))?.kind !== 'repeat');
}

/** Children without a window or a chance of their own keep that of the parent they lose. */
export function unwrapNode(root: ActivityNode, path: NodePath): TreeEdit {
  const node = nodeAt(root, path);
  if (!node || !canUnwrap(root, path)) return { root, path };
  const freed = childrenOf(node).map((child) =>
    withFields(child, { window: child.window ?? node.window, chance: child.chance ?? node.chance }),
  );
  if (freed.length === 1) return { root: replaceNode(root, path, freed[0]), path };
  const parent = nodeAt(root, parentPath(path)) as ParentNode;
  const children = replacedAt(parent.children, path[path.length - 1], ...freed);
  return { root: replaceNode(root, parentPath(path), { ...parent, children }), path };
}

export function changeKind(root: ActivityNode, path: NodePath, kind: ParentKind): TreeEdit {
  const node = nodeAt(root, path);
  if (!node || !isParent(node) || parentKindOf(node) === kind) return { root, path };
  const { name, window, chance } = node;
  const parent = newParent(kind, node.children);
  const isByChance = kind === 'optional' && chance !== undefined;
  const changed = withFields(isByChance ? { ...parent, min: 1 } : parent, { name, window, chance });
  return { root: replaceNode(root, path, changed), path };
}

/** The ids of the activities that a node uses, directly or through others. */
export function activitiesUsedBy(node: ActivityNode, activities: readonly Activity[]): Set<string> {
  const roots = new Map(activities.map((activity) => [activity.id, activity.root]));
  const used = new Set<string>();
  const waiting = [node];
  for (const root of waiting) {
    for (const { node: step } of nodesOf(root)) {
      if (step.kind !== 'use' || used.has(step.activity)) continue;
      used.add(step.activity);
      const next = roots.get(step.activity);
      if (next) waiting.push(next);
    }
  }
  return used;
}

export function withThoseUsed(ids: string[], activities: readonly Activity[]): Set<string> {
  const children = ids.map((activity): ActivityNode => ({ kind: 'use', activity }));
  return activitiesUsedBy({ kind: 'either', children }, activities);
}

/** The ids of an activity and of those that use it, directly or through others. */
export function activitiesHolding(id: string, activities: readonly Activity[]): Set<string> {
  const users = activities.filter(({ root }) => activitiesUsedBy(root, activities).has(id));
  return new Set([id, ...users.map((user) => user.id)]);
}

/** Why `root` cannot be the tree of the activity `id`, if it cannot. */
export function treeRefusal(root: ActivityNode, id: string, activities: readonly Activity[]): string | undefined {
  const nodes = nodesOf(root);
  if (nodes.length > LIMITS.activityNodes) return `An activity can have at most ${LIMITS.activityNodes} steps.`;
  if (nodes.some(({ path }) => path.length >= LIMITS.activityNesting))
    return `Steps can be nested at most ${LIMITS.activityNesting} deep.`;
  return activitiesUsedBy(root, activities).has(id) ? 'An activity cannot be used inside itself.' : undefined;
}
