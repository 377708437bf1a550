import { BitsetTable } from './bitset-table.ts';
import type { Machine, Transition } from './machine.ts';
import type { Part, UnfoldedActivity } from './unfold.ts';

/**
 * An automaton whose situations are made as they are reached, for activities with too many to list. A situation is the
 * set of leaves that are closed: done, or no longer possible. It is neither deterministic nor minimal.
 *
 * A lenient one may also pass over tasks that the activity asks for, and counts them as drops.
 */
export class LazyAutomaton implements Machine {
  /** After `listNext`: the leaves that can come next, and the drops that each implies. */
  readonly nextLeaves: Int32Array;
  readonly nextDrops: Float64Array;
  private nextCount = 0;
  private readonly activity: UnfoldedActivity;
  private readonly isLenient: boolean;
  private readonly situations: BitsetTable;
  private readonly draft: Int32Array;
  private current = -1;
  /** Of the current situation: how many of the leaves before each are closed. */
  private readonly closedBefore: Int32Array;

  constructor(activity: UnfoldedActivity, isLenient = false) {
    const leafCount = activity.leaves.length;
    this.activity = activity;
    this.isLenient = isLenient;
    this.nextLeaves = new Int32Array(leafCount);
    this.nextDrops = new Float64Array(leafCount);
    this.closedBefore = new Int32Array(leafCount + 1);
    this.situations = new BitsetTable(leafCount);
    this.draft = new Int32Array(this.situations.wordsEach);
    this.situations.numberOf(this.draft);
  }

  get bytes(): number {
    return this.situations.bytes;
  }

  transitionsFrom(situation: number): (Transition & { leaf: number })[] {
    return Array.from(this.nextLeaves.subarray(0, this.listNext(situation)), (leaf, at) => ({
      leaf,
      step: this.activity.leaves[leaf].step,
      to: this.after(situation, leaf),
      drops: this.nextDrops[at],
    }));
  }

  dropsToEnd(situation: number): number {
    this.read(situation);
    const drops = this.dropsToFinish(this.activity.root);
    return drops === 0 || this.isLenient ? drops : Infinity;
  }

  rankOf(situation: number): number {
    const { words, wordsEach } = this.situations;
    let count = 0;
    for (let word = 0; word < wordsEach; word++) count += bitCount(words[situation * wordsEach + word]);
    return count;
  }

  isClosed(situation: number, leaf: number): boolean {
    this.read(situation);
    return this.closedBefore[leaf + 1] > this.closedBefore[leaf];
  }

  /** Whether a leaf would begin something that the activity does not ask for. */
  isOptional(situation: number, leaf: number): boolean {
    this.read(situation);
    for (let part = this.activity.leaves[leaf]; part.parent && this.isUntouched(part); part = part.parent) {
      const { kind, children, least } = part.parent;
      if (part.skipDrops === 0 || (kind === 'repeat' && children.indexOf(part) >= least)) return true;
    }
    return false;
  }

  /** Fills `nextLeaves` and `nextDrops`, and returns how many there are. */
  listNext(situation: number): number {
    this.read(situation);
    this.nextCount = 0;
    this.listWithin(this.activity.root, 0);
    return this.nextCount;
  }

  after(situation: number, leaf: number): number {
    this.read(situation);
    const { words, wordsEach } = this.situations;
    for (let word = 0; word < wordsEach; word++) this.draft[word] = words[situation * wordsEach + word];
    this.close(leaf, leaf + 1);
    for (let part = this.activity.leaves[leaf]; part.parent; part = part.parent) {
      const { parent } = part;
      if (parent.kind === 'anyOrder') {
        const left = this.childUnderWay(parent);
        if (left && left !== part) this.close(left.first, left.end);
      } else if (parent.kind !== 'interlace') {
        this.close(parent.first, part.first);
        if (parent.kind === 'either') this.close(part.end, parent.end);
      }
    }
    return this.situations.numberOf(this.draft);
  }

  private read(situation: number): void {
    if (situation === this.current) return;
    this.current = situation;
    const { closedBefore } = this;
    const { words, wordsEach } = this.situations;
    for (let leaf = 0; leaf < closedBefore.length - 1; leaf++)
      closedBefore[leaf + 1] = closedBefore[leaf] + ((words[situation * wordsEach + (leaf >> 5)] >>> leaf) & 1);
  }

  private close(first: number, end: number): void {
    for (let leaf = first; leaf < end; ) {
      const bits = Math.min(end - leaf, 32 - (leaf & 31));
      this.draft[leaf >> 5] |= (-1 >>> (32 - bits)) << leaf;
      leaf += bits;
    }
  }

  private isUntouched(part: Part): boolean {
    return this.closedBefore[part.end] === this.closedBefore[part.first];
  }

  private isOver(part: Part): boolean {
    return this.closedBefore[part.end] - this.closedBefore[part.first] === part.end - part.first;
  }

  private childUnderWay(part: Part): Part | undefined {
    const holdsOnlyTasks = part.children.length === part.end - part.first;
    return holdsOnlyTasks ? undefined : part.children.find((child) => !this.isUntouched(child) && !this.isOver(child));
  }

  private dropsToFinish(part: Part): number {
    if (this.isOver(part)) return 0;
    if (this.isUntouched(part)) return part.skipDrops;
    let drops = 0;
    for (let at = 0; at < part.children.length; at++) {
      const child = part.children[at];
      if (at < part.least || !this.isUntouched(child)) drops += this.dropsToFinish(child);
    }
    return drops;
  }

  private listWithin(part: Part, drops: number): void {
    if (this.isOver(part) || (drops > 0 && !this.isLenient)) return;
    if (part.step >= 0) {
      this.nextLeaves[this.nextCount] = part.first;
      this.nextDrops[this.nextCount++] = drops;
    } else if (part.kind === 'sequence' || part.kind === 'repeat') {
      this.listInOrder(part, drops);
    } else {
      const underWay = part.kind === 'anyOrder' ? this.childUnderWay(part) : undefined;
      const dropsToLeave = underWay ? this.dropsToFinish(underWay) : 0;
      for (const child of part.children)
        if (!child.twin || !this.isUntouched(child.twin))
          this.listWithin(child, child === underWay ? drops : drops + dropsToLeave);
    }
  }

  private listInOrder(part: Part, dropsBefore: number): void {
    let drops = dropsBefore;
    for (const child of part.children) {
      this.listWithin(child, drops);
      if (part.kind === 'repeat' && this.isUntouched(child)) return;
      drops += this.dropsToFinish(child);
      if (drops > 0 && !this.isLenient) return;
    }
  }
}

function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
