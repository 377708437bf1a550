/** An activity's tree with its repeats written out, its uses replaced and its windows passed down to the tasks. */

import { InputError } from '../common/input-error.ts';
import type { Activity, ActivityNode, GroupNode, PlaceRef, RepeatNode, TaskNode } from '../scenario/scenario.ts';
import { narrowed, type Windows } from './step-windows.ts';

export const MOST_UNFOLDED_PARTS = 20_000;
const MOST_UNFOLDED_DEPTH = 512;
const NOTHING: ActivityNode = { kind: 'sequence', children: [] };

/** One round of a `distinct` repeat. Repeats are numbered as they are written out. */
export interface Round {
  repeat: number;
  round: number;
  isOneTask: boolean;
}

/** A letter of the automaton: a task with its constraints. */
export interface Step extends Windows {
  task: string;
  at?: PlaceRef;
  /** Of each `distinct` repeat that it lies in, in one person's activity. */
  rounds?: readonly Round[];
}

/** Where a node stands in the document: child indices from the root of an activity. */
export interface NodeAddress {
  activity: string;
  path: number[];
}

export const addressKey = ({ activity, path }: NodeAddress): string => `${path} ${activity}`;

export interface Part {
  kind: Exclude<ActivityNode['kind'], 'use'>;
  /** The node that it came from, after each `use` node that led to it. */
  addresses: NodeAddress[];
  /** It holds the leaves from `first` up to `end`. */
  first: number;
  end: number;
  children: Part[];
  parent?: Part;
  /** Of a task, an index into `steps`; otherwise -1. */
  step: number;
  /** How many of its children must be done. */
  least: number;
  /** What leaving all of it out counts as, in dropped tasks; 0 if the activity allows that. */
  skipDrops: number;
  /** Equal for parts that are written alike. */
  shape: number;
  /** The last earlier sibling of the same shape, where their order is free. Starting that one first loses nothing. */
  twin?: Part;
}

export interface UnfoldedActivity {
  root: Part;
  leaves: Part[];
  steps: Step[];
}

function numberOf(numbers: Map<string, number>, key: string): number {
  if (!numbers.has(key)) numbers.set(key, numbers.size);
  return numbers.get(key) as number;
}

/** The last task, going home, outweighs all the others together, so it is the last to be dropped. */
function weighDrops(part: Part, isLast: boolean): void {
  for (const child of part.children) {
    const mayEnd = part.kind === 'either' || (part.kind === 'sequence' && child === part.children.at(-1));
    weighDrops(child, isLast && mayEnd);
  }
  const drops = part.children.map((child) => child.skipDrops);
  if (part.kind === 'task') part.skipDrops = isLast ? MOST_UNFOLDED_PARTS : 1;
  else if (part.kind === 'either' && part.least > 0) part.skipDrops = Math.min(...drops);
  else part.skipDrops = drops.slice(0, part.least).reduce((sum, each) => sum + each, 0);
}

function adopt(parent: Part): void {
  const lastOfShape = new Map<number, Part>();
  for (const child of parent.children) {
    child.parent = parent;
    if (parent.kind === 'anyOrder' || parent.kind === 'interlace') child.twin = lastOfShape.get(child.shape);
    lastOfShape.set(child.shape, child);
  }
}

const isOneTask = (node: ActivityNode): boolean =>
  node.kind === 'task' || (node.kind === 'either' && node.children.every(isOneTask));

class Unfolder {
  readonly leaves: Part[] = [];
  readonly steps: Step[] = [];
  private readonly stepNumbers = new Map<string, number>();
  private readonly shapes = new Map<string, number>();
  private readonly activities: readonly Activity[];
  private readonly skipped: ReadonlySet<string> | undefined;
  private partCount = 0;
  private distinctCount = 0;
  private rounds: readonly Round[] | undefined;

  constructor(activities: readonly Activity[], skipped?: ReadonlySet<string>) {
    this.activities = activities;
    this.skipped = skipped;
  }

  activity(id: string, uses: NodeAddress[], window: Windows, depth: number): Part {
    const activity = this.activities.find((candidate) => candidate.id === id);
    if (!activity) throw new InputError(`there is no activity "${id}"`);
    if (uses.some((use) => use.activity === id)) throw new InputError(`the activity "${id}" uses itself`);
    const address = { activity: id, path: [] };
    const root = this.isSkipped(address) ? NOTHING : activity.root;
    return this.node(root, [...uses, address], window, depth);
  }

  private isSkipped(address: NodeAddress): boolean {
    return Boolean(this.skipped?.size && this.skipped.has(addressKey(address)));
  }

  private node(node: ActivityNode, addresses: NodeAddress[], outer: Windows, depth: number): Part {
    if (++this.partCount > MOST_UNFOLDED_PARTS || depth > MOST_UNFOLDED_DEPTH)
      throw new InputError(
        `with its repeats and uses written out, the activity "${addresses[0].activity}" is past the limit of ` +
          `${MOST_UNFOLDED_PARTS} nodes, nested ${MOST_UNFOLDED_DEPTH} deep`,
      );
    const window = narrowed(outer, node.window);
    if (node.kind === 'use') return this.activity(node.activity, addresses, window, depth + 1);
    const first = this.leaves.length;
    const part: Part = {
      kind: node.kind,
      addresses,
      first,
      end: first,
      children: [],
      parent: undefined,
      step: -1,
      least: 0,
      skipDrops: 0,
      shape: 0,
      twin: undefined,
    };
    if (node.kind === 'task') {
      part.step = this.stepOf(node, window);
      this.leaves.push(part);
    } else this.fill(part, node, window, depth + 1);
    part.end = this.leaves.length;
    part.shape = numberOf(this.shapes, [part.kind, part.step, part.least, ...part.children.map((c) => c.shape)].join());
    return part;
  }

  private fill(part: Part, node: GroupNode | RepeatNode, window: Windows, depth: number): void {
    const { activity, path } = part.addresses[part.addresses.length - 1];
    const isRepeat = node.kind === 'repeat';
    const length =
      isRepeat && node.children.length > 0 ? Math.min(node.max, MOST_UNFOLDED_PARTS) : node.children.length;
    const outer = this.rounds;
    const repeat = isRepeat && node.distinct && length > 1 && this.skipped ? this.distinctCount++ : undefined;
    const all: Part[] = [];
    for (let copy = 0; copy < length; copy++) {
      const at = isRepeat ? 0 : copy;
      const address = { activity, path: [...path, at] };
      if (this.isSkipped(address)) continue;
      const child = node.children[at];
      if (repeat !== undefined) this.rounds = [...(outer ?? []), { repeat, round: copy, isOneTask: isOneTask(child) }];
      all.push(this.node(child, [...part.addresses.slice(0, -1), address], window, depth));
    }
    this.rounds = outer;
    part.children = all.filter((child) => child.end > child.first);
    if (node.kind === 'either') part.least = Number(all.length > 0 && all.length === part.children.length);
    else part.least = Math.min(part.children.length, isRepeat ? node.min : Infinity);
    adopt(part);
  }

  private stepOf({ task, at }: TaskNode, { window, relative }: Windows): number {
    const where = at && ('place' in at ? ['place', at.place] : ['own', at.own]);
    const { rounds } = this;
    const key = JSON.stringify([task, where, window, relative?.leave, relative?.slot, rounds]);
    const step = numberOf(this.stepNumbers, key);
    this.steps[step] ??= { task, at, window, ...(relative && { relative }), ...(rounds && { rounds }) };
    return step;
  }
}

/**
 * As it is written; or, given the addresses of the nodes that they skip, as one person has it, with the rounds of
 * `distinct` repeats told apart. Throws an input error if the activity is missing, uses itself, or unfolds past the limit.
 */
export function unfoldActivity(
  activities: readonly Activity[],
  id: string,
  skipped?: ReadonlySet<string>,
): UnfoldedActivity {
  const unfolder = new Unfolder(activities, skipped);
  const root = unfolder.activity(id, [], {}, 0);
  weighDrops(root, true);
  return { root, leaves: unfolder.leaves, steps: unfolder.steps };
}
