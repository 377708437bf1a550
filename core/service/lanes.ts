import { type Assignment, LaneThread } from './lane.ts';
import type { Lane } from './query.ts';

/** The service's threads: one for each lane that keeps its caches, and one for each job while it lasts. */
export class Lanes {
  private readonly standing = new Map<Lane, LaneThread>();
  private readonly jobs = new Set<LaneThread>();

  async assign(lane: Lane, assignment: Assignment): Promise<unknown> {
    if (lane !== 'job') return this.thread(lane).assign(assignment);
    const thread = new LaneThread();
    this.jobs.add(thread);
    try {
      return await thread.assign(assignment);
    } finally {
      this.jobs.delete(thread);
      await thread.stop();
    }
  }

  private thread(lane: Lane): LaneThread {
    const thread = this.standing.get(lane) ?? new LaneThread();
    this.standing.set(lane, thread);
    return thread;
  }

  warmUp(): void {
    this.thread('instant').warmUp();
  }

  /** Cancels all work, and frees what it had cached. */
  async stop(): Promise<void> {
    const threads = [...this.standing.values(), ...this.jobs];
    this.standing.clear();
    await Promise.all(threads.map((thread) => thread.stop()));
  }
}
