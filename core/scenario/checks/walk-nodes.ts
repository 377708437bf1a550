import type { ActivityNode } from '../scenario.ts';

/** Visits a node and all below it, each with its path in the file. Does not follow `use`. */
export function walkNodes(
  node: ActivityNode,
  visit: (node: ActivityNode, field: string) => void,
  field = 'root',
): void {
  visit(node, field);
  if (node.kind === 'task' || node.kind === 'use') return;
  for (const [index, child] of node.children.entries()) walkNodes(child, visit, `${field}.children[${index}]`);
}
