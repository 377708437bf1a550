import { clamp } from '../../common/numbers.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';

const { choice } = CROWD_PARAMETERS;
/** What someone has seen and decided since their last task. A crowd that is out of sight is taken to stay as it was. */
export class Memory {
  /** Seconds, by passage and by place. */
  readonly passageWaits = new Map<number, number>();
  readonly placeWaits = new Map<number, number>();
  /** Those from which they turned away. */
  readonly leftPassages = new Set<number>();
  changes = 0;
  nextChoiceSeconds = 0;
  /** From 0.5 to 1.5, so that a crowd does not change its mind as one. */
  private readonly steadiness: number;

  constructor(steadiness: number) {
    this.steadiness = steadiness;
  }

  /** What a change must save someone who faces that wait. */
  leastGainSeconds(waitSeconds: number): number {
    const { leastGainSeconds: seconds, leastGainShare: share } = choice;
    return (
      this.steadiness * 2 ** this.changes * (seconds + share * Math.min(waitSeconds, choice.longestWeighedSeconds))
    );
  }

  putOffChoice(seconds: number, waitSeconds: number): void {
    const { patienceShare: share, leastPatienceSeconds: leastSeconds, mostPatienceSeconds: mostSeconds } = choice;
    this.nextChoiceSeconds = seconds + this.steadiness * clamp(share * waitSeconds, leastSeconds, mostSeconds);
  }
}
