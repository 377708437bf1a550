/** The places that earlier rounds of a `distinct` repeat have taken. */
import type { Part, Step, UnfoldedActivity } from '../activity/unfold.ts';
import { mixKeys } from '../agents/random.ts';

/** The number of the empty set. */
export const NONE_USED = 0;
/** Of a use that no later visit can share a round with. */
const ROUND_OVER = -1;

interface Use {
  repeat: number;
  round: number;
  place: number;
  /** The set without this use. */
  rest: number;
  /** The same for equal sets, in whatever order they were filled. */
  hash: number;
}

const isInterlaced = ({ parent }: Part): boolean =>
  parent !== undefined && (parent.kind === 'interlace' || isInterlaced(parent));

/** Numbers each set of uses, so that a search can compare them. */
export class UsedPlaces {
  private readonly steps: readonly Step[];
  /** Whether a repeat may be taken up again after a task outside it. */
  private readonly mayResume: boolean;
  private readonly uses: Use[] = [{ repeat: -1, round: 0, place: -1, rest: NONE_USED, hash: 0 }];
  private readonly numbers = new Map<number, number>();

  constructor({ steps, leaves }: UnfoldedActivity) {
    this.steps = steps;
    this.mayResume = leaves.some((leaf) => steps[leaf.step].rounds && isInterlaced(leaf));
  }

  get size(): number {
    return this.uses.length;
  }

  forbids(used: number, step: number, place: number): boolean {
    for (let at = used; at !== NONE_USED; at = this.uses[at].rest) {
      const use = this.uses[at];
      if (use.place !== place) continue;
      const { rounds, at: tiedTo } = this.steps[step];
      if (!tiedTo && rounds?.some(({ repeat, round }) => repeat === use.repeat && round !== use.round)) return true;
    }
    return false;
  }

  after(used: number, step: number, place: number): number {
    const { rounds, at } = this.steps[step];
    if (!rounds) return this.mayResume ? used : NONE_USED;
    if (at) return used;
    let set = used;
    for (const { repeat, round, isOneTask } of rounds)
      set = this.with(set, repeat, isOneTask ? ROUND_OVER : round, place);
    return set;
  }

  private with(rest: number, repeat: number, round: number, place: number): number {
    const key = mixKeys(repeat, round);
    const hash = (this.uses[rest].hash + mixKeys(key, place) * 2 ** 20 + (mixKeys(place, key) >>> 12)) % 2 ** 52;
    let number = this.numbers.get(hash);
    if (number === undefined) {
      number = this.uses.push({ repeat, round, place, rest, hash }) - 1;
      this.numbers.set(hash, number);
    }
    return number;
  }
}

/** Whether two steps, one after the other, may not be at the same place. */
export function mustDiffer(first: Step, second: Step): boolean {
  if (first.at || second.at || !first.rounds) return false;
  return first.rounds.some((one) =>
    second.rounds?.some(({ repeat, round }) => repeat === one.repeat && round !== one.round),
  );
}
