import { sumBy } from '../../common/numbers.ts';
import { LIMITS } from '../limits.ts';
import type { ActivityNode } from '../scenario.ts';
import { runsBackwards } from '../windows.ts';
import type { Findings, Flag } from './findings.ts';
import { walkNodes } from './walk-nodes.ts';

interface Size {
  depth: number;
  nodes: number;
}

const ENDLESS: Size = { depth: Infinity, nodes: Infinity };

/** Sizes with every `use` written out. An activity that comes round to itself has an endless one. */
function measurer(roots: Map<string, ActivityNode>): (id: string) => Size {
  const known = new Map<string, Size>();
  function ofActivity(id: string, depth: number): Size {
    const root = roots.get(id);
    if (!root) return { depth: 0, nodes: 0 };
    if (!known.has(id)) {
      known.set(id, ENDLESS);
      known.set(id, ofNode(root, depth));
    }
    return known.get(id) ?? ENDLESS;
  }
  function ofNode(node: ActivityNode, depth: number): Size {
    if (depth > LIMITS.jsonNesting) return { depth, nodes: 1 };
    if (node.kind === 'task') return { depth: 1, nodes: 1 };
    const parts =
      node.kind === 'use'
        ? [ofActivity(node.activity, depth + 1)]
        : node.children.map((child) => ofNode(child, depth + 1));
    return {
      depth: 1 + parts.reduce((deepest, part) => Math.max(deepest, part.depth), 0),
      nodes: 1 + sumBy(parts, (part) => part.nodes),
    };
  }
  return (id) => ofActivity(id, 0);
}

function checkNode(node: ActivityNode, field: string, flag: Flag): void {
  if (node.window && runsBackwards(node.window)) {
    flag(`${field}.window`, `a window runs backwards, from ${node.window[0]} to ${node.window[1]}`);
  }
  if (node.chance !== undefined && !(node.chance >= 0 && node.chance <= 1))
    flag(`${field}.chance`, `a step's chance must be from 0 to 1, not ${node.chance}`);
  if (node.kind === 'task' || node.kind === 'use') return;
  if (node.kind !== 'repeat') {
    const severity = node.kind === 'either' ? 'error' : 'warning';
    if (node.children.length === 0) flag(`${field}.children`, 'a group has nothing in it', { severity });
    return;
  }
  if (node.children.length === 0 && node.min === 0 && node.max === 1)
    flag(`${field}.children`, 'an optional step is empty: put a task in it, or remove it');
  else if (node.children.length !== 1)
    flag(`${field}.children`, `a repeat needs exactly one child, not ${node.children.length}`);
  if (!Number.isInteger(node.min) || node.min < 0)
    flag(`${field}.min`, `a repeat's min must be a whole number, 0 or more`);
  if (!Number.isInteger(node.max) || node.max < node.min)
    flag(`${field}.max`, `a repeat's max must be a whole number, at least its min`);
  if (node.max > LIMITS.repeats) flag(`${field}.max`, `a repeat's max is past the limit of ${LIMITS.repeats}`);
}

export function activityShape(findings: Findings): void {
  const sizeOf = measurer(new Map(findings.scenario.activities.map(({ id, root }) => [id, root])));
  findings.each('activity', ({ id, root }, flag) => {
    walkNodes(root, (node, field) => checkNode(node, field, flag));
    const { depth, nodes } = sizeOf(id);
    if (depth === Infinity) flag('root', 'it uses an activity that uses itself');
    else if (depth > LIMITS.activityNesting)
      flag('root', `it is nested deeper than the limit of ${LIMITS.activityNesting}`);
    else if (nodes > LIMITS.activityNodes) flag('root', `it has more nodes than the limit of ${LIMITS.activityNodes}`);
  });
}
