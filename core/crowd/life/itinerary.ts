import type { AgentPace } from '../../agents/agent.ts';
import type { Visit } from '../../planning/schedule.ts';
import type { MomentCause, NotBoarded, VisitRecord } from '../stored-run.ts';

const NOTHING: readonly never[] = [];

/** What someone has done and still means to do. */
export class Itinerary {
  /** The visit at hand, then those after it. */
  ahead: readonly Visit[];
  readonly done: Visit[] = [];
  /** Of someone who was collected: what the collector had done by then. */
  doneBefore: readonly Visit[] = NOTHING;
  /** The place and the task of the visit at hand, as indices in the scenario's lists. */
  place = -1;
  task = 0;
  pace: AgentPace;
  /** Has a share of the place's capacity. */
  isLetIn = false;
  /** While they stand in its queue. */
  queuedSinceSeconds: number | undefined;
  /** If they have had to queue: when they would have begun with nobody before them. */
  unqueuedStartSeconds: number | undefined;
  /** What is to blame if they turn out to be late. */
  delayCause: MomentCause = 'delay';

  shunnedPlaces: Set<string> | undefined;
  learntPlaces: Set<string> | undefined;
  nextReviewSeconds = 0;
  nextReplanSeconds = 0;

  leftSeconds: number | null = null;
  lateSeconds = 0;
  /** Those made, and the one at hand. */
  readonly records: VisitRecord[] = [];
  dropped: readonly string[] = NOTHING;
  hasReplanned = false;
  notBoarded: readonly NotBoarded[] = NOTHING;

  constructor(visits: readonly Visit[], pace: AgentPace) {
    this.ahead = visits;
    this.pace = pace;
  }

  get visit(): Visit {
    return this.ahead[0];
  }

  get record(): VisitRecord {
    return this.records[this.done.length];
  }

  /** They will not plan to go there again. */
  shun(place: string): void {
    this.shunnedPlaces = (this.shunnedPlaces ?? new Set<string>()).add(place);
  }
}
