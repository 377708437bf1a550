/** The nodes that are part of an activity for only some people. */
import type { Activity, ActivityNode } from '../scenario/scenario.ts';
import { addressKey, type UnfoldedActivity, unfoldActivity } from './unfold.ts';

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

const isByChance = ({ chance = 1 }: ActivityNode): boolean => chance < 1;

/** A repeat's rounds are skipped together, and a choice only by those who skip all of its branches. */
function madeOptional(node: ActivityNode, mayBeSkipped = isByChance(node)): ActivityNode {
  const optional = (child: ActivityNode): ActivityNode => ({ kind: 'repeat', min: 0, max: 1, children: [child] });
  if (node.kind === 'task' || node.kind === 'use') return mayBeSkipped ? optional(node) : node;
  const goTogether = node.kind === 'repeat' || node.kind === 'either';
  const children = node.children
    .filter(({ chance }) => chance !== 0)
    .map((child) => (goTogether ? madeOptional(child, false) : madeOptional(child)));
  const revised = { ...node, children };
  return mayBeSkipped || (goTogether && node.children.every(isByChance)) ? optional(revised) : revised;
}

/** With every way that somebody may do it, whatever their chances. It is for counting: its addresses are not the document's. */
export function unfoldForEverybody(activities: readonly Activity[], id: string): UnfoldedActivity {
  if (chancesOf(activities, id).length === 0) return unfoldActivity(activities, id);
  return unfoldActivity(
    activities.map((activity) => ({ ...activity, root: madeOptional(activity.root) })),
    id,
  );
}
