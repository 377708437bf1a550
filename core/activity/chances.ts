/** The nodes that are part of an activity for only some people. */
import type { Activity, ActivityNode } from '../scenario/scenario.ts';
import { addressKey } from './unfold.ts';

export interface Chance {
  /** As `addressKey` writes it. */
  address: string;
  share: number;
  /** What its draw is made from. It holds no position, so that adding a step elsewhere keeps who takes this one. */
  stream: string;
}

function firstTaskOf(node: ActivityNode | undefined): string {
  if (!node) return '';
  if (node.kind === 'task') return node.task;
  return node.kind === 'use' ? node.activity : firstTaskOf(node.children[0]);
}

/** Those of an activity and of all that it uses. Equal nodes in two positions have a draw each. */
export function chancesOf(activities: readonly Activity[], id: string): Chance[] {
  const chances: Chance[] = [];
  const ids = new Set([id]);
  for (const activity of ids) {
    const counts = new Map<string, number>();
    const visit = (node: ActivityNode, path: number[]): void => {
      if (node.chance !== undefined) {
        const task = firstTaskOf(node);
        counts.set(task, (counts.get(task) ?? 0) + 1);
        const stream = `chance ${activity} ${task} ${counts.get(task)}`;
        if (node.chance < 1) chances.push({ address: addressKey({ activity, path }), share: node.chance, stream });
      }
      if (node.kind === 'use') ids.add(node.activity);
      else if (node.kind !== 'task') for (const [at, child] of node.children.entries()) visit(child, [...path, at]);
    };
    const root = activities.find((candidate) => candidate.id === activity)?.root;
    if (root) visit(root, []);
  }
  return chances;
}
